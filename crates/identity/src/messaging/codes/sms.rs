//! Text messages. Each is queued in the transaction that makes its code.

use lanyard_store::{Event, Tx};
use lanyard_types::{Error, EventType, MailId, Reason, Result, WorkspaceId};
use serde::{Deserialize, Serialize};

use super::{Code, CodeRecipient, HOURLY};
use crate::{
    Identity,
    messaging::{
        codes::sms_sender::{SmsSender, Text},
        quotas::{self, HOUR},
    },
};

const JOB: &str = "sms";

#[derive(Clone, Serialize, Deserialize)]
struct Message {
    id: MailId,
    to: String,
    locale: String,
    code: Code,
}

impl Message {
    fn event(&self, action: EventType) -> Event {
        Event::new(action, self.id).with("user_id", self.code.user)
    }
}

pub(crate) fn start(identity: Identity) {
    if identity.config.sms_sender.is_some() {
        let cx = identity.cx.clone();
        let send = move |workspace, message| {
            let identity = identity.clone();
            async move { identity.send_text(workspace, message).await }
        };
        cx.work(JOB, send, |message: &Message| message.event(EventType::SmsFailed));
    }
}

impl Identity {
    pub(crate) fn sms_sender(&self) -> Result<&SmsSender> {
        self.config.sms_sender.as_ref().ok_or_else(|| {
            Error::new(
                Reason::SmsNotConfigured,
                "this deployment sends no text messages; set sms.hook_url",
            )
        })
    }

    /// Queues a code, and returns the event. Anybody can name a number, so unconfirmed numbers have separate quotas,
    /// and cannot crowd out another user's sign-in.
    pub(crate) async fn text_code(
        &self,
        tx: &mut Tx,
        claim: &CodeRecipient<'_>,
        is_confirmed: bool,
    ) -> Result<Event> {
        self.sms_sender()?;
        let kind = if is_confirmed { "sms" } else { "unconfirmed sms" };
        quotas::consume(tx, &format!("{kind} {}", claim.user), HOURLY, HOUR).await?;
        quotas::consume(tx, &format!("{kind} {}", claim.destination), HOURLY, HOUR).await?;
        quotas::consume(tx, kind, self.cx.limits.sms_per_hour, HOUR).await?;
        let message = Message {
            id: tx.new_id(),
            to: claim.destination.to_owned(),
            locale: claim.locale.to_owned(),
            code: claim.issue(tx).await?,
        };
        tx.enqueue(JOB, &message).await?;
        Ok(message.event(EventType::SmsRequested))
    }

    async fn send_text(&self, workspace_id: WorkspaceId, message: Message) -> Result<Event> {
        let now = self.cx.clock.now();
        if !message.code.is_fresh(now) {
            return Ok(message.event(EventType::SmsFailed).refused());
        }
        let sender: String =
            self.cx.peer_cache.brand(workspace_id).await?.name.chars().take(32).collect();
        let (sent, Message { id, to, locale, code }) = (message.event(EventType::SmsSent), message);
        let text = Text {
            to,
            text: format!("{} is your code for {sender}.", code.digits),
            code: code.digits,
            locale,
            workspace_id,
        };
        self.sms_sender()?.send(&self.cx.outbound, id, now, text).await.map(|()| sent)
    }
}
