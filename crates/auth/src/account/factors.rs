//! The forms of the account page that change factors.

use axum::response::Response;
use lanyard_proto::identity::v1 as pb;
use lanyard_types::{Error, Field, Invalid, Result};

use super::{PageContext, dialogs::Dialog};
use crate::pages;

impl PageContext<'_> {
    pub(super) async fn change_factors(&self, action: &str) -> Result<Response> {
        let (mut factors, id, name) = (self.factors(), self.field("id"), self.field("name"));
        let ask_for_code = |factor: Option<pb::Factor>, setup| {
            let factor = factor.unwrap_or_default();
            self.dialog(
                &Dialog::Code { action: "confirm", id: &factor.id, sent_to: &factor.hint, setup },
                None,
            )
        };
        Ok(match action {
            "add_passkey" => {
                let begun = factors
                    .begin_passkey_factor(pb::BeginPasskeyFactorRequest {})
                    .await?
                    .into_inner();
                self.dialog(
                    &Dialog::Passkey(&begun.challenge.ok_or_else(Invalid::required).trusted()?),
                    None,
                )
            }
            "add_app" => {
                let begun = factors
                    .create_totp_factor(pb::CreateTotpFactorRequest { name })
                    .await?
                    .into_inner();
                ask_for_code(begun.factor, begun.setup)
            }
            "add_email" => ask_for_code(
                factors
                    .create_email_factor(pb::CreateEmailFactorRequest { name })
                    .await?
                    .into_inner()
                    .factor,
                None,
            ),
            "add_sms" => {
                let request = pb::CreateSmsFactorRequest { name, phone: self.field("phone") };
                ask_for_code(factors.create_sms_factor(request).await?.into_inner().factor, None)
            }
            "passkey" => {
                let request =
                    pb::CreatePasskeyFactorRequest { name, passkey: pages::passkey(self.params)? };
                self.added(
                    &factors.create_passkey_factor(request).await?.into_inner().recovery_codes,
                )
            }
            "confirm" => {
                let request = pb::ConfirmFactorRequest { id: id.clone(), code: self.field("code") };
                match factors.confirm_factor(request).await.map_err(Error::from) {
                    // Ask again without the TOTP secret: it is shown only once, and by now it is in the app.
                    Err(error) if error.field() == Some("code") => self.dialog(
                        &Dialog::Code {
                            action: "confirm",
                            id: &id,
                            sent_to: self.params.text("sent_to"),
                            setup: None,
                        },
                        Some(&error),
                    ),
                    confirmed => self.added(&confirmed?.into_inner().recovery_codes),
                }
            }
            "rename" => factors
                .rename_factor(pb::RenameFactorRequest { id, name })
                .await
                .map(|_| self.done(action))?,
            "remove" => factors
                .delete_factor(pb::DeleteFactorRequest { id })
                .await
                .map(|_| self.done(action))?,
            "codes" => self.added(
                &factors
                    .replace_recovery_codes(pb::ReplaceRecoveryCodesRequest {})
                    .await?
                    .into_inner()
                    .recovery_codes,
            ),
            _ => return Err(Error::not_found("action")),
        })
    }

    fn added(&self, recovery_codes: &[String]) -> Response {
        if recovery_codes.is_empty() {
            self.done("added")
        } else {
            pages::recovery_codes(self.site, recovery_codes, &self.path(self.section))
        }
    }
}
