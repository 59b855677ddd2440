//! No order of calls, and no other entrance, gets round a required factor.

use lanyard_testkit::{Authenticator, Deployment, PASSWORD, text};
use proptest::{collection::vec, prelude::*, strategy::ValueTree, test_runner::TestRunner};
use serde_json::{Value, json};

use super::answer;

/// The number picks one of the flows so far, counting from the newest.
#[derive(Clone, Copy, Debug)]
enum Move {
    Login,
    RightCode(usize),
    WrongCode(usize),
    NewPassword(usize),
    ResetByMail,
    MakeTemporary,
    UseOldSession,
}

fn any_moves() -> impl Strategy<Value = Vec<Move>> {
    let flow = || 0..2_usize;
    let one = prop_oneof![
        4 => Just(Move::Login),
        4 => flow().prop_map(Move::RightCode),
        2 => flow().prop_map(Move::WrongCode),
        4 => flow().prop_map(Move::NewPassword),
        1 => Just(Move::ResetByMail),
        1 => Just(Move::MakeTemporary),
        1 => Just(Move::UseOldSession),
    ];
    vec(one, 12)
}

#[tokio::test]
async fn only_a_flow_that_was_given_a_right_code_changes_the_password_or_ends_in_tokens() {
    let (deployment, acme, mailbox) = Deployment::with_mail().await;
    let client = deployment.app(&acme, json!({})).await;
    let (mut runner, mut sign_ins, mut renewals) = (TestRunner::deterministic(), 0, 0);
    for case in 0..16 {
        acme.configure(json!({ "require_mfa": false, "lockout_threshold": 100 })).await;
        let (user, mut browser) =
            (acme.user(&format!("user{case}"), &[]).await, deployment.browser());
        let granted = client.tokens(&mut browser, &user.email, &[]).await;
        let app = Authenticator::enroll(&deployment, &user).await;
        acme.configure(json!({ "require_mfa": true })).await;

        let (mut moves, mut password) = (vec![Move::MakeTemporary; case % 2], PASSWORD.to_owned());
        moves.push(Move::Login);
        moves.extend(any_moves().new_tree(&mut runner).unwrap().current());
        // Each flow, and whether it has passed the factor.
        let mut flows: Vec<(Value, bool)> = Vec::new();
        for (number, next) in moves.iter().enumerate() {
            let new = format!("{PASSWORD} {number}");
            match *next {
                Move::Login => {
                    let mut response = acme.login(&user.email, &password).await.unwrap();
                    assert_eq!(response["flow"]["next_step"], "STEP_CODE", "{moves:?}");
                    flows.insert(0, (response["flow"].take(), false));
                }
                Move::RightCode(which) | Move::WrongCode(which) | Move::NewPassword(which) => {
                    let Some((flow, passed)) = flows.get_mut(which) else { continue };
                    let request = match next {
                        Move::RightCode(_) => answer(flow, &app.next_code()),
                        Move::WrongCode(_) => answer(flow, &app.code(7)),
                        _ => json!({ "flow_token": flow["token"], "new_password": new }),
                    };
                    let Ok(response) = acme.door.call("ContinueLogin", request).await else {
                        continue;
                    };
                    *passed |= matches!(next, Move::RightCode(_));
                    assert!(
                        *passed && !matches!(next, Move::WrongCode(_)),
                        "move {number} of {moves:?}"
                    );
                    sign_ins += i32::from(response["tokens"].is_object());
                    if matches!(next, Move::NewPassword(_)) {
                        (password, renewals) = (new, renewals + 1);
                    }
                }
                Move::ResetByMail => {
                    acme.door.ok("RequestPasswordReset", json!({ "email": user.email })).await;
                    let request = json!({ "token": mailbox.take(&user.email, "Reset").await.token(), "new_password": new });
                    assert_eq!(acme.door.ok("ResetPassword", request).await, json!({}));
                    password = new;
                }
                Move::MakeTemporary => {
                    acme.ok("SetPassword", json!({ "id": user.id, "password": password, "require_password_change": true })).await;
                }
                Move::UseOldSession => {
                    assert!(acme.refresh(&user.refresh_token).await.is_err());
                    assert_eq!(
                        text(&client.refresh(&granted).await.json()["error"]),
                        "invalid_grant"
                    );
                    assert_eq!(browser.get(&client.request(&[])).await.heading(), "Sign in");
                }
            }
        }
    }
    assert!(sign_ins > 5 && renewals > 0, "the walk went nowhere: {sign_ins}, {renewals}");
}
