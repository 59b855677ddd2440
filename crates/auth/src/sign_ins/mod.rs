//! The history of sign-in attempts. Users can read their own.

mod rpc;
mod store;

use std::sync::LazyLock;

use diesel::prelude::*;
use lanyard_store::{Event, Tx};
use lanyard_types::{
    EventType, RequestMeta, Result, SessionId, SignInId, Timestamp, UserId, UserRef, WorkspaceId,
    text,
};
use opentelemetry::{KeyValue, global, metrics::Counter};

use crate::schema::sign_in_events;

static ATTEMPTS: LazyLock<Counter<u64>> = LazyLock::new(|| {
    global::meter("lanyard")
        .u64_counter("lanyard.sign_ins")
        .with_description("Attempts to sign in")
        .build()
});

lanyard_types::text_enum! {
    pub(crate) enum Outcome {
        Succeeded = "succeeded",
        UnknownUser = "unknown_user",
        WrongPassword = "wrong_password",
        UserDisabled = "user_disabled",
        LockedOut = "locked_out",
        WrongCode = "wrong_code",
        WrongPasskey = "wrong_passkey",
        Denied = "denied",
        SsoRequired = "sso_required",
        SsoFailed = "sso_failed",
    }
}

#[derive(Queryable, Selectable, Insertable)]
#[diesel(table_name = sign_in_events, treat_none_as_default_value = false)]
struct SignIn {
    tenant_id: WorkspaceId,
    id: SignInId,
    user_id: Option<UserId>,
    user_home_id: Option<WorkspaceId>,
    result: Outcome,
    session_id: Option<SessionId>,
    address: String,
    user_agent: String,
    created_at: Timestamp,
}

/// Stores an attempt and returns its event. The name that was typed is in neither: it may be an
/// address, or a password in the wrong field.
pub(crate) async fn record(
    tx: &mut Tx,
    origin: &RequestMeta,
    result: Outcome,
    user: Option<UserRef>,
    session_id: Option<SessionId>,
) -> Result<Event> {
    let user_id = user.map(|user| user.id);
    let attempt = SignIn {
        tenant_id: tx.tenant(),
        id: tx.new_id(),
        user_id,
        user_home_id: user.map(|user| user.home),
        result,
        session_id,
        address: origin.address_text(),
        user_agent: origin.user_agent.clone(),
        created_at: tx.now(),
    };
    store::insert(tx, &attempt).await?;
    ATTEMPTS.add(1, &[KeyValue::new("lanyard.sign_in.result", result.as_str())]);
    store::count_attempt(tx, result == Outcome::Succeeded).await?;
    Ok(match result {
        Outcome::Succeeded => Event::new(EventType::UserSignedIn, text::or_empty(user_id))
            .with("session_id", text::or_empty(session_id)),
        _ => Event::new(EventType::UserSignInFailed, text::or_empty(user_id))
            .refused()
            .with("reason", result),
    })
}

struct DailyCount {
    day: Timestamp,
    succeeded: i64,
    failed: i64,
}
