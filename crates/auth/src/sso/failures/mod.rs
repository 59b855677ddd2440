//! Why sign-ins through a connection failed. Its admin is told the cause, and the browser only what to do.

pub(super) mod store;

use diesel::prelude::*;
use lanyard_store::Tx;
use lanyard_types::{
    Actor, ConnectionId, Error, Result, SignInId, Timestamp, UserId, UserRef, WorkspaceId,
};

use super::Connection;
use crate::{
    Auth,
    schema::sso_failures as failures,
    sign_ins::{self, Outcome},
};

const PROBLEM: &str = "sso_failures.problem";

/// Why a sign-in through a connection failed.
pub(crate) enum SsoError {
    Refused {
        problem: String,
        advice: &'static str,
        user: Option<UserRef>,
    },
    /// An error that neither the provider nor the connection caused.
    Failed(Error),
}

impl From<Error> for SsoError {
    fn from(error: Error) -> Self {
        Self::Failed(error)
    }
}

impl From<String> for SsoError {
    fn from(problem: String) -> Self {
        Self::Refused {
            problem,
            advice: "Try again. If it keeps happening, give this to your administrator:",
            user: None,
        }
    }
}

impl From<&str> for SsoError {
    fn from(problem: &str) -> Self {
        problem.to_owned().into()
    }
}

#[derive(Queryable, Selectable, Insertable)]
#[diesel(table_name = failures, treat_none_as_default_value = false)]
pub(crate) struct Failure {
    tenant_id: WorkspaceId,
    pub(super) id: SignInId,
    pub(super) connection_id: ConnectionId,
    pub(super) user_id: Option<UserId>,
    user_home_id: Option<WorkspaceId>,
    problem: Vec<u8>,
    pub(super) trace_id: String,
    pub(super) created_at: Timestamp,
}

impl Auth {
    pub(crate) async fn note_failure(
        &self,
        connection: &Connection,
        problem: &str,
        user: Option<UserRef>,
    ) -> Result<()> {
        let (origin, mut tx) =
            (lanyard_authority::request_meta(), self.cx.store.write(connection.tenant_id).await?);
        // Sanitize the text: anybody can post to a callback, and `problem` quotes some of what they post.
        let (id, problem): (_, String) =
            (tx.new_id(), problem.chars().filter(|c| !c.is_control()).take(1000).collect());
        let failure = Failure {
            tenant_id: tx.tenant(),
            id,
            connection_id: connection.id,
            user_id: user.map(|user| user.id),
            user_home_id: user.map(|user| user.home),
            problem: tx.seal(PROBLEM, id, &problem)?.unwrap_or_default(),
            trace_id: origin.trace_id.clone(),
            created_at: tx.now(),
        };
        store::insert(&mut tx, failure).await?;
        let event = sign_ins::record(&mut tx, &origin, Outcome::SsoFailed, user, None).await?;
        tx.commit(&origin.author(Actor::Anonymous), [event.with("connection_id", connection.id)])
            .await
    }
}

impl Failure {
    pub(super) fn problem(&self, tx: &Tx) -> Result<String> {
        tx.open(PROBLEM, self.id, Some(&self.problem))
    }
}
