//! `lanyard audit tail`.

use std::time::Duration;

use anyhow::Result;
use clap::Args;
use lanyard_proto::{
    admin::v1::{AuditEvent, ListAuditEventsRequest, WatchAuditEventsRequest},
    dynamic::{self, text},
};
use lanyard_types::{Error, Reason};
use prost_reflect::DynamicMessage;
use tonic::{Code, Status};

use super::Log;
use crate::{
    client::Target,
    terminal::{note, printable, say},
};

#[derive(Args)]
pub struct Tail {
    /// How many earlier entries to start with
    #[arg(long, short = 'n', default_value_t = 10, value_parser = clap::value_parser!(i32).range(0..=1000))]
    lines: i32,
    /// Only this action, such as user.created
    #[arg(long, default_value = "", hide_default_value = true)]
    action: String,
    /// Only what the user, key or client with this id did
    #[arg(long, default_value = "", hide_default_value = true, value_name = "ID")]
    actor_id: String,
    /// Print a line of JSON for each
    #[arg(long)]
    json: bool,
}

impl Tail {
    fn print(&self, event: &AuditEvent) -> Result<()> {
        let mut message =
            DynamicMessage::new(dynamic::resource(&dynamic::method("ListAuditEvents")?));
        message.transcode_from(event)?;
        let entry = dynamic::to_json(&message)?;
        if self.json {
            return say(entry.to_string());
        }
        let refused = if text(&entry, "outcome") == "OUTCOME_REFUSED" { " (refused)" } else { "" };
        let (time, actor) = (
            text(&entry, "time").get(..19).unwrap_or_default().replace('T', " "),
            text(&entry, "actor.id"),
        );
        let line = format!(
            "{time}  {:28}  {:36}  by {}",
            format!("{}{refused}", event.action),
            event.resource_id,
            if actor.is_empty() { "nobody" } else { actor }
        );
        say(printable(&line))
    }

    /// Until the stream ends. `last` is how far it has come.
    async fn follow(&self, target: &Target, last: &mut Option<i64>) -> Result<()> {
        let (Log(mut log), action, actor_id) =
            (Log::open(target).await?, self.action.clone(), self.actor_id.clone());
        let watch = WatchAuditEventsRequest {
            after_sequence: *last,
            action: action.clone(),
            actor_id: actor_id.clone(),
            ..Default::default()
        };
        let mut stream = log.watch_audit_events(watch).await?.into_inner();
        while let Some(batch) = stream.message().await? {
            if last.is_none() && self.lines > 0 {
                let earlier = ListAuditEventsRequest {
                    page_size: self.lines,
                    action: action.clone(),
                    actor_id: actor_id.clone(),
                    ..Default::default()
                };
                let mut earlier = log.list_audit_events(earlier).await?.into_inner().audit_events;
                earlier.retain(|event| event.sequence <= batch.sequence);
                earlier.sort_by_key(|event| event.sequence);
                earlier.iter().try_for_each(|event| self.print(event))?;
            }
            batch.audit_events.iter().try_for_each(|event| self.print(event))?;
            *last = Some(batch.sequence);
        }
        Ok(())
    }

    /// It goes on past a restart of the server and the end of a token, and misses no entry.
    pub(super) async fn run(self, target: &Target) -> Result<()> {
        let (mut last, mut noted) = (None, None);
        loop {
            if let Err(error) = self.follow(target, &mut last).await {
                let passes =
                    error.downcast_ref::<Status>().is_some_and(|status| match status.code() {
                        Code::Unauthenticated => {
                            Error::from(status.clone()).reason() == Reason::CredentialExpired
                        }
                        code => [Code::Unavailable, Code::Unknown, Code::Internal, Code::Cancelled]
                            .contains(&code),
                    });
                if last.is_none() || !passes {
                    return Err(error);
                }
                if error.downcast_ref().map(Status::code) == Some(Code::Unauthenticated) {
                    // An API key that has expired is refused again at once, and a sign-in is renewed.
                    Log::open(target).await?.checkpoint().await?;
                } else if std::mem::replace(&mut noted, last) != last {
                    note("The connection was lost. Trying again.")?;
                }
            }
            tokio::time::sleep(Duration::from_secs(1)).await;
        }
    }
}
