//! No order of calls, and no other entrance, gets round a required factor.

use lanyard_testkit::{Authenticator, Deployment, Mailbox, PASSWORD, Passkey, Tenant};
use proptest::{collection::vec, prelude::*, strategy::ValueTree, test_runner::TestRunner};
use serde_json::{Value, json};

/// What is sent to a flow.
#[derive(Clone, Copy, Debug, PartialEq)]
enum Reply {
    RightCode,
    WrongCode,
    OwnPasskey,
    OthersPasskey,
    /// One that the caller makes on the spot, as if to set it up.
    NewPasskey,
    /// A code that is asked for, and read in the user's mailbox.
    MailedCode,
    NewPassword,
}

#[derive(Clone, Copy, Debug)]
enum Move {
    Login {
        with_device: bool,
    },
    /// `flow` counts from the newest.
    Continue {
        flow: usize,
        reply: Reply,
        trust: bool,
    },
    ResetByMail,
    MakeTemporary,
    RevokeDevices,
    UseOldSession,
}

fn any_moves() -> impl Strategy<Value = Vec<Move>> {
    use Reply::*;
    let replies = prop::sample::select(
        &[
            RightCode,
            RightCode,
            WrongCode,
            OwnPasskey,
            OthersPasskey,
            NewPasskey,
            MailedCode,
            NewPassword,
            NewPassword,
        ][..],
    );
    let one = prop_oneof![
        8 => prop::bool::weighted(0.8).prop_map(|with_device| Move::Login { with_device }),
        14 => (0..2_usize, replies, prop::bool::weighted(0.7)).prop_map(|(flow, reply, trust)| Move::Continue { flow, reply, trust }),
        1 => Just(Move::ResetByMail),
        1 => Just(Move::MakeTemporary),
        1 => Just(Move::RevokeDevices),
        1 => Just(Move::UseOldSession),
    ];
    vec(one, 18)
}

struct Flow {
    shown: Value,
    has_passed: bool,
    wants_trust: bool,
}

/// One user, and what the model believes about them.
struct Walker<'a> {
    acme: &'a Tenant,
    mailbox: &'a Mailbox,
    email: String,
    password: String,
    app: Authenticator,
    passkey: Passkey,
    others: &'a Passkey,
    flows: Vec<Flow>,
    device_token: Value,
    device_is_trusted: bool,
    /// The password came from the mailbox, which has proved nothing else since.
    mailbox_is_spent: bool,
}

impl Walker<'_> {
    fn set_password(&mut self, password: String) {
        (self.password, self.device_is_trusted) = (password, false);
    }

    /// Returns whether it ended in tokens.
    async fn login(&mut self, with_device: bool) -> Result<bool, &'static str> {
        let device_token = if with_device { self.device_token.clone() } else { json!("") };
        let request = json!({ "identifier": self.email, "password": self.password, "device_token": device_token });
        let mut response = self.acme.door.ok("Login", request).await;
        if response["tokens"].is_object() {
            return (with_device && self.device_is_trusted)
                .then_some(true)
                .ok_or("a password was enough");
        }
        (response["flow"]["next_step"] == "STEP_FACTOR")
            .then_some(())
            .ok_or("the factor was not first")?;
        self.flows.insert(
            0,
            Flow { shown: response["flow"].take(), has_passed: false, wants_trust: false },
        );
        Ok(false)
    }

    async fn reply(
        &mut self,
        which: usize,
        reply: Reply,
        trust: bool,
        new: String,
    ) -> Result<bool, &'static str> {
        let Some(flow) = self.flows.get_mut(which) else { return Ok(false) };
        let (door, challenge) = (&self.acme.door, &flow.shown["prompt"]["passkey_challenge"]);
        let mut request = json!({ "flow_token": flow.shown["token"], "trust_device": trust });
        match reply {
            Reply::RightCode => request["code"] = json!(self.app.next_code()),
            Reply::WrongCode => request["code"] = json!(self.app.code(7)),
            Reply::OwnPasskey => request["passkey"] = self.passkey.get(challenge),
            Reply::OthersPasskey => request["passkey"] = self.others.get(challenge),
            Reply::NewPasskey => {
                let mut options = Passkey::options(challenge);
                (options["rp"], options["user"]) = (json!({ "id": options["rpId"] }), json!({}));
                request["passkey"] = Passkey::default().create(
                    &json!({ "options": options.to_string(), "token": challenge["token"] }),
                );
            }
            Reply::MailedCode => {
                let send = json!({ "flow_token": flow.shown["token"], "send_code": { "kind": "FACTOR_KIND_EMAIL" } });
                if door.call("ContinueLogin", send).await.is_err() {
                    return Ok(false);
                }
                request["code"] =
                    json!(self.mailbox.take(&self.email, "Your sign-in code").await.code());
            }
            Reply::NewPassword => request["new_password"] = json!(new),
        }
        let Ok(mut response) = door.call("ContinueLogin", request).await else { return Ok(false) };
        match reply {
            Reply::NewPassword if flow.has_passed => {}
            Reply::MailedCode if !self.mailbox_is_spent => {
                (flow.has_passed, flow.wants_trust) = (true, trust)
            }
            Reply::RightCode | Reply::OwnPasskey => {
                (flow.has_passed, flow.wants_trust, self.mailbox_is_spent) = (true, trust, false)
            }
            _ => return Err("this was accepted"),
        }
        let (is_done, wants_trust) = (response["tokens"].is_object(), flow.wants_trust);
        if reply == Reply::NewPassword {
            self.set_password(new);
        }
        if is_done && response["device_token"] != "" {
            (self.device_token, self.device_is_trusted) =
                (response["device_token"].take(), wants_trust);
        }
        Ok(is_done)
    }
}

#[tokio::test]
async fn only_a_factor_or_a_device_that_one_made_trusted_changes_the_password_or_ends_in_tokens() {
    let (deployment, acme, mailbox, _hook) = Deployment::with_codes().await;
    acme.configure(json!({ "lockout_threshold": 100, "sign_in_flow_lifetime": "3600s" })).await;
    let (client, others) = (
        deployment.app(&acme, json!({})).await,
        Passkey::enroll(&*acme.user("other", &[]).await).await,
    );
    let (mut runner, mut by_factor, mut by_device, mut renewals) =
        (TestRunner::deterministic(), 0, 0, 0);
    for case in 0..16 {
        acme.configure(json!({ "require_mfa": false })).await;
        let (user, mut browser) =
            (acme.user(&format!("user{case}"), &[]).await, deployment.browser());
        // Or a reset by mail would take the passkey for an earlier holder's, and suspend it.
        acme.ok("UpdateUser", json!({ "user": { "id": user.id, "email_verified": true } })).await;
        let granted = client.tokens(&mut browser, &user.email, &[]).await;
        let passkey = Passkey::enroll(&user).await;
        let strong = acme.signed_in(&passkey.login(&acme).await.unwrap());
        let by_email = strong.ok("CreateEmailFactor", json!({})).await["factor"]["id"].take();
        strong.ok("ConfirmFactor", json!({ "id": by_email, "code": mailbox.take(&user.email, "Your sign-in code").await.code() })).await;
        let mut walker = Walker {
            acme: &acme,
            mailbox: &mailbox,
            email: user.email.clone(),
            password: PASSWORD.to_owned(),
            app: Authenticator::enroll(&deployment, &strong).await,
            passkey,
            others: &others,
            flows: Vec::new(),
            device_token: json!(""),
            device_is_trusted: false,
            mailbox_is_spent: false,
        };
        // It is required by a setting, or by a policy.
        acme.configure(json!({ "require_mfa": case % 4 != 0 })).await;
        if case % 4 == 0 {
            acme.policy(&format!(
                r#"@require_mfa forbid (principal == User::"{}", action, resource);"#,
                user.id
            ))
            .await;
        }

        let mut moves = vec![Move::MakeTemporary; case % 2];
        moves.push(Move::Login { with_device: false });
        moves.extend(any_moves().new_tree(&mut runner).unwrap().current());
        for (number, next) in moves.iter().enumerate() {
            let (new, before) = (format!("{PASSWORD} {number}"), walker.password.clone());
            let check = |outcome: Result<bool, _>| {
                i32::from(
                    outcome
                        .map_err(|fault| format!("{fault}: move {number} of {moves:?}"))
                        .unwrap(),
                )
            };
            match *next {
                Move::Login { with_device } => {
                    let signed_in = check(walker.login(with_device).await);
                    assert!(
                        signed_in == 0 || case % 4 != 0,
                        "a device satisfied a policy: {moves:?}"
                    );
                    by_device += signed_in;
                }
                Move::Continue { flow, reply, trust } => {
                    by_factor += check(walker.reply(flow, reply, trust, new).await);
                    renewals += i32::from(walker.password != before);
                }
                Move::ResetByMail => {
                    acme.door.ok("RequestPasswordReset", json!({ "email": user.email })).await;
                    let request = json!({ "token": mailbox.take(&user.email, "Reset").await.token(), "new_password": new });
                    assert_eq!(acme.door.ok("ResetPassword", request).await, json!({}));
                    walker.set_password(new);
                    walker.mailbox_is_spent = true;
                }
                Move::MakeTemporary => {
                    acme.ok("SetPassword", json!({ "id": user.id, "password": before, "require_password_change": true })).await;
                    walker.set_password(before);
                }
                Move::RevokeDevices => {
                    for device in acme.list("ListDevices", json!({ "user_id": user.id })).await {
                        acme.ok("RevokeDevice", json!({ "id": device["id"] })).await;
                    }
                    walker.device_is_trusted = false;
                }
                Move::UseOldSession => {
                    assert!(acme.refresh(&user.refresh_token).await.is_err());
                    assert_eq!(client.refresh(&granted).await.outcome(), "400 invalid_grant");
                    for page in [client.request(&[]), "/account/acme".to_owned()] {
                        assert_eq!(browser.get(&page).await.heading(), "Sign in");
                    }
                }
            }
        }
    }
    assert!(
        by_factor > 10 && by_device > 2 && renewals > 0,
        "the walk went nowhere: {by_factor}, {by_device}, {renewals}"
    );
}
