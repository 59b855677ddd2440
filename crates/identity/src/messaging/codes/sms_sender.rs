//! Hands text messages to the operator's hook, which passes them to a provider.

use axum::http::StatusCode;
use lanyard_crypto::WebhookKey;
use lanyard_types::{Error, MailId, Reason, Result, Timestamp, WorkspaceId};
use serde::Serialize;
use serde_json::json;

use lanyard_runtime::Outbound;

#[derive(Clone)]
pub(crate) enum SmsSender {
    Hook {
        url: String,
        key: Box<WebhookKey>,
    },
    /// Logs each message instead of sending it, for `lanyard dev`.
    Log,
}

/// The `data` of a request to the hook.
#[derive(Serialize)]
pub(crate) struct Text {
    pub(crate) to: String,
    pub(crate) text: String,
    /// The code by itself, for a hook that writes its own text.
    pub(crate) code: String,
    pub(crate) locale: String,
    pub(crate) workspace_id: WorkspaceId,
}

impl SmsSender {
    /// Sends a text message. `id` is the same for every attempt. `NotFound` if the hook refuses the number.
    pub(crate) async fn send(
        &self,
        outbound: &Outbound,
        id: MailId,
        now: Timestamp,
        text: Text,
    ) -> Result<()> {
        let Self::Hook { url, key } = self else {
            tracing::info!(text = text.text, "a text message");
            return Ok(());
        };
        let body =
            json!({ "type": "sms.code", "timestamp": now.to_rfc3339(), "data": text }).to_string();
        let signed = WebhookKey::headers([&**key], &id.to_string(), now, &body);
        match outbound.post(url, "application/json", &signed, body).await? {
            status if status.is_success() => Ok(()),
            StatusCode::UNPROCESSABLE_ENTITY => {
                Err(Error::new(Reason::NotFound, "the SMS hook refused the number"))
            }
            status => Err(Error::unavailable(format!("the SMS hook answered {status}"))),
        }
    }
}
