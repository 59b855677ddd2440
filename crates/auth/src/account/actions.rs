//! What the forms of the account page do.

use axum::{http::StatusCode, response::Response};
use lanyard_proto::{
    identity::v1 as identity,
    oauth::v1::RevokeConsentRequest,
    session::v1::{
        RevokeDeviceRequest, RevokeSessionRequest, RevokeUserSessionsRequest, SignOutRequest,
    },
};
use lanyard_types::{Error, Result};
use lanyard_web::Notice;
use prost_types::FieldMask;

use super::{PageContext, dialogs::Dialog, sections::MOST_SESSIONS};

const NAMES: [&str; 5] = ["display_name", "given_name", "family_name", "locale", "time_zone"];

impl PageContext<'_> {
    pub(super) async fn act(&self) -> Result<Response> {
        let (action, id) = (self.params.text("action"), self.field("id"));
        match action {
            "profile" => self.save_profile().await?,
            "verify" => drop(
                self.users()
                    .send_verification_email(identity::SendVerificationEmailRequest::default())
                    .await?,
            ),
            "email" => {
                let request = identity::ChangeEmailRequest {
                    email: self.field("email"),
                    current_password: self.field("current_password"),
                };
                self.users().change_email(request).await?;
            }
            "phone" | "phone_code" => return self.verify_phone(action == "phone").await,
            "password" => return self.change_password().await,
            "device" => drop(self.devices().revoke_device(RevokeDeviceRequest { id }).await?),
            "session" => drop(self.sessions().revoke_session(RevokeSessionRequest { id }).await?),
            "others" => drop(
                self.sessions()
                    .revoke_user_sessions(RevokeUserSessionsRequest {
                        keep_current: true,
                        ..Default::default()
                    })
                    .await?,
            ),
            "app" => self.disconnect(&id).await?,
            "handle" | "join" | "leave" | "invite" | "uninvite" => {
                return self.act_as_individual(action).await;
            }
            "link" => return self.link(&id).await,
            "unlink" => self.unlink(id).await?,
            "export" => return self.export().await,
            "delete" => return self.delete_account().await,
            "sign_out" => {
                self.sessions().sign_out(SignOutRequest {}).await?;
                return Ok(self.farewell("You are signed out", "You can close this page.", true));
            }
            _ => return self.change_factors(action).await,
        }
        Ok(self.done(action))
    }

    /// Saves only what was edited in the form, which may be older than the profile.
    async fn save_profile(&self) -> Result<()> {
        let is_edited =
            |name: &&str| self.params.text(name) != self.params.text(&format!("shown_{name}"));
        let paths: Vec<_> = NAMES.into_iter().filter(is_edited).map(String::from).collect();
        if paths.is_empty() {
            return Ok(());
        }
        let [display_name, given_name, family_name, locale, time_zone] =
            NAMES.map(|name| self.field(name));
        let user = identity::User {
            display_name,
            given_name,
            family_name,
            locale,
            time_zone,
            ..Default::default()
        };
        let update_mask = Some(FieldMask { paths });
        self.users().update_me(identity::UpdateMeRequest { user: Some(user), update_mask }).await?;
        Ok(())
    }

    async fn verify_phone(&self, is_first_step: bool) -> Result<Response> {
        let phone = self.field("phone");
        let dialog = Dialog::Code { action: "phone_code", id: "", sent_to: &phone, setup: None };
        if is_first_step {
            self.users()
                .send_phone_code(identity::SendPhoneCodeRequest { phone: phone.clone() })
                .await?;
            return Ok(self.dialog(&dialog, None));
        }
        let request =
            identity::ConfirmPhoneRequest { phone: phone.clone(), code: self.field("code") };
        match self.users().confirm_phone(request).await.map_err(Error::from) {
            Err(error) if error.field() == Some("code") => Ok(self.dialog(&dialog, Some(&error))),
            confirmed => confirmed.map(|_| self.done("phone")),
        }
    }

    async fn change_password(&self) -> Result<Response> {
        let request = identity::ChangePasswordRequest {
            current_password: self.field("current_password"),
            new_password: self.field("new_password"),
        };
        self.users().change_password(request).await?;
        Ok(self.farewell(
            "Password changed",
            "You have been signed out everywhere. Sign in with your new password.",
            true,
        ))
    }

    /// Revokes a client's consents and its sessions, since a first-party application has sessions but no consent.
    async fn disconnect(&self, client: &str) -> Result<()> {
        if client.is_empty() {
            return Err(Error::not_found("application"));
        }
        for consent in self
            .list_consents(MOST_SESSIONS)
            .await?
            .items
            .into_iter()
            .filter(|consent| consent.client_id == client)
        {
            self.consents().revoke_consent(RevokeConsentRequest { id: consent.id }).await?;
        }
        for session in self
            .list_sessions(MOST_SESSIONS, false)
            .await?
            .items
            .into_iter()
            .filter(|session| session.client_id == client)
        {
            self.sessions().revoke_session(RevokeSessionRequest { id: session.id }).await?;
        }
        Ok(())
    }

    async fn delete_account(&self) -> Result<Response> {
        if !self.params.has("sure") {
            return Err(Error::invalid("sure", "must be ticked"));
        }
        self.users().delete_me(identity::DeleteMeRequest::default()).await?;
        Ok(self.farewell(
            "Your account has been deleted",
            "You have been signed out everywhere.",
            false,
        ))
    }

    /// The page for a browser whose session has just ended. It removes the session cookie.
    fn farewell(&self, title: &str, text: &str, can_return: bool) -> Response {
        let back = self.path(self.section);
        let notice = Notice {
            title,
            text,
            detail: "",
            link: can_return.then_some(("Sign in", back.as_str())),
        };
        self.site.with_session_cookie(self.site.notice(StatusCode::OK, &notice), "", 0)
    }
}
