//! OpenID Connect Back-Channel Logout: tells clients that a sign-in or its offline grant has ended, for any cause.

use std::{
    collections::{HashMap, HashSet},
    sync::Arc,
};

use chrono::TimeDelta;
use lanyard_runtime::{Context, FeedEvent};
use lanyard_store::{Event, Tx};
use lanyard_types::{
    ClientId, Error, EventType, Field, Result, Service, SessionId, Timestamp, TokenId, UserId,
    UserRef, WorkspaceId,
};
use lanyard_web::{BrowserSession, encode_form};
use serde::{Deserialize, Serialize};
use serde_json::json;

use super::store;
use crate::{Oauth, clients::Client};

const JOB: &str = "backchannel_logout";
/// The lifetime of a logout token. Each delivery attempt gets a new token.
const TOKEN_LIFETIME: TimeDelta = TimeDelta::minutes(2);

/// A logout notification to send: one client, about one session.
#[derive(
    Clone, PartialEq, Eq, Hash, Serialize, Deserialize, diesel::Queryable, diesel::Selectable,
)]
#[diesel(table_name = crate::schema::logout_subscriptions)]
pub(super) struct Notice {
    #[diesel(column_name = client_id)]
    client: ClientId,
    #[diesel(column_name = session_id)]
    session: SessionId,
    #[diesel(column_name = user_id)]
    user: UserId,
}

impl Notice {
    fn event(&self, action: EventType) -> Event {
        Event::new(action, self.client).with("session_id", self.session)
    }
}

pub(crate) fn start(oauth: Arc<Oauth>) {
    let cx = oauth.cx.clone();
    cx.consume(Service::Session, queue_notices);
    let send = move |workspace, notice| {
        let oauth = oauth.clone();
        async move { oauth.send_notice(workspace, notice).await }
    };
    cx.work(JOB, send, |notice: &Notice| notice.event(EventType::ClientLogoutFailed));
}

/// Subscribes a client to the end of a browser session. Call it with every code, before the client
/// can have a session of its own.
pub(crate) async fn subscribe(
    tx: &mut Tx,
    client: &Client,
    browser: &BrowserSession,
) -> Result<()> {
    if client.registration.backchannel_logout_uri.is_empty() {
        Ok(())
    } else {
        store::insert(tx, client.id, browser.session.id, browser.session.user, browser.expires_at)
            .await
    }
}

/// Whether a grant ended because of its own tokens or its client, which says nothing of the user's sign-in.
fn concerns_only_the_grant(ended: &FeedEvent) -> bool {
    let change = |name| ended.details.changes.get(name).map_or("", String::as_str);
    ["refresh_token_reused", "code_reused", "client_disabled", "client_deleted"]
        .contains(&change("reason"))
        || ended.event.actor.as_ref().is_some_and(|actor| actor.id == change("client_id"))
}

/// A subscription becomes a job in one transaction, so an event that comes twice queues it once.
async fn queue_notices(cx: Context, batch: Vec<FeedEvent>) -> Result<()> {
    for (workspace, ended) in FeedEvent::by_workspace(
        batch.into_iter().filter(|delivered| delivered.is(EventType::SessionRevoked)),
    ) {
        // The `sid` that a client knows is that of the sign-in.
        let mut sids = HashMap::new();
        for delivered in &ended {
            let session: SessionId = delivered.event.resource_id.parse().trusted()?;
            if !delivered.details.changes.contains_key("parent_id") {
                sids.insert(session, session);
            } else if !concerns_only_the_grant(delivered) {
                sids.insert(session, delivered.change("parent_id")?);
            }
        }
        let mut tx = cx.store.write(workspace).await?;
        let taken = store::take(&mut tx, &Vec::from_iter(sids.keys().copied())).await?;
        let notices = taken
            .into_iter()
            .filter_map(|it| Some(Notice { session: *sids.get(&it.session)?, ..it }));
        for notice in notices.collect::<HashSet<_>>() {
            tx.enqueue(JOB, &notice).await?;
        }
        tx.commit_bookkeeping().await?;
    }
    Ok(())
}

impl Oauth {
    /// A grant with offline access outlives its sign-in, and so needs a subscription of its own. Call it before the
    /// grant's session starts.
    pub(crate) async fn subscribe_offline(
        &self,
        client: &Client,
        grant: SessionId,
        user: UserRef,
        expires_at: Timestamp,
    ) -> Result<()> {
        if client.registration.backchannel_logout_uri.is_empty() {
            return Ok(());
        }
        let mut tx = self.cx.store.write(client.workspace).await?;
        store::insert(&mut tx, client.id, grant, user, expires_at).await?;
        tx.commit_bookkeeping().await
    }

    async fn send_notice(&self, workspace: WorkspaceId, notice: Notice) -> Result<Event> {
        let client = self.active_client(workspace, &notice.client.to_string(), |_| true).await?;
        let Some(client) =
            client.filter(|client| !client.registration.backchannel_logout_uri.is_empty())
        else {
            return Err(Error::not_found("client that takes logout tokens"));
        };
        let workspace = self.cx.peer_cache.workspace(workspace).await?;
        let (keys, now) = (
            self.key_set(&workspace, client.registration.id_token_algorithm).await?,
            self.cx.clock.now(),
        );
        let claims = json!({
            "iss": workspace.issuer, "aud": client.public_id(), "sub": notice.user, "sid": notice.session,
            "iat": now.timestamp(), "exp": (now + TOKEN_LIFETIME).timestamp(), "jti": self.cx.clock.new_id::<TokenId>(),
            "events": { "http://schemas.openid.net/event/backchannel-logout": {} },
        });
        let body = encode_form([("logout_token", keys.sign(now, "logout+jwt", &claims)?.as_str())]);
        match self
            .cx
            .outbound
            .post(
                &client.registration.backchannel_logout_uri,
                "application/x-www-form-urlencoded",
                &[],
                body,
            )
            .await?
        {
            status if status.is_success() => Ok(notice.event(EventType::ClientLogoutSent)),
            status => Err(Error::unavailable(format!("the client answered {status}"))),
        }
    }
}
