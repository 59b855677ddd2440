//! Queries of sessions.

use std::collections::HashSet;

use diesel::{dsl::not, pg::Pg, prelude::*};
use diesel_async::RunQueryDsl;
use lanyard_store::{Page, PageRequest, Tx};
use lanyard_types::{
    ClientId, ConsentId, DeviceId, Result, SessionId, Settings, Timestamp, UserId,
};

use super::{RevokeReason, Session};
use crate::schema::sessions;

pub(super) const BATCH: usize = 500;

/// Which sessions to revoke.
#[derive(Clone, Copy)]
pub(crate) enum Selection {
    One(SessionId),
    User {
        user: UserId,
        except: Option<SessionId>,
    },
    /// A user's sessions from before a credential epoch.
    UserBefore {
        user: UserId,
        epoch: i64,
    },
    /// A user's sessions from before they left the workspace.
    UserUntil {
        user: UserId,
        time: Timestamp,
    },
    /// All sessions from before a workspace epoch.
    WorkspaceBefore {
        epoch: i64,
    },
    /// A client's sessions from before a client epoch.
    ClientBefore {
        client: ClientId,
        epoch: i64,
    },
    Device {
        user: UserId,
        device: DeviceId,
    },
    /// The sessions that were granted under one of a user's consents.
    Granted {
        user: UserId,
        consent: ConsentId,
    },
}

impl Selection {
    /// Whether the sessions are already invalid, so that revoking them only updates their rows.
    pub(super) fn is_by_epoch(self) -> bool {
        matches!(
            self,
            Self::UserBefore { .. }
                | Self::UserUntil { .. }
                | Self::WorkspaceBefore { .. }
                | Self::ClientBefore { .. }
        )
    }
}

fn all(tx: &Tx) -> sessions::BoxedQuery<'static, Pg> {
    sessions::table.filter(sessions::tenant_id.eq(tx.tenant())).into_boxed()
}

fn active(tx: &Tx) -> sessions::BoxedQuery<'static, Pg> {
    all(tx).filter(sessions::revoked_at.is_null().and(sessions::idle_expires_at.gt(tx.now())))
}

pub(crate) async fn insert(tx: &mut Tx, session: &Session) -> Result<()> {
    diesel::insert_into(sessions::table).values(session).execute(tx.conn()).await?;
    Ok(())
}

pub(crate) async fn get(tx: &mut Tx, id: SessionId) -> Result<Option<Session>> {
    Ok(sessions::table
        .find((tx.tenant(), id))
        .select(Session::as_select())
        .first(tx.conn())
        .await
        .optional()?)
}

pub(crate) async fn lock(tx: &mut Tx, id: SessionId) -> Result<Option<Session>> {
    Ok(sessions::table
        .find((tx.tenant(), id))
        .for_no_key_update()
        .select(Session::as_select())
        .first(tx.conn())
        .await
        .optional()?)
}

pub(crate) async fn reauthenticate(tx: &mut Tx, session: &Session) -> Result<()> {
    let proof = (
        sessions::authenticated_at.eq(session.authenticated_at),
        sessions::methods.eq(&session.methods),
        sessions::cookie_hash.eq(&session.cookie_hash),
        sessions::device_id.eq(session.device_id),
        sessions::device_trusted_at.eq(session.device_trusted_at),
        sessions::connection_id.eq(session.connection_id),
        sessions::connection_version.eq(session.connection_version),
        sessions::version.eq(session.version),
    );
    diesel::update(sessions::table.find((tx.tenant(), session.id)))
        .set(proof)
        .execute(tx.conn())
        .await?;
    touch(tx, session).await
}

pub(crate) async fn touch(tx: &mut Tx, session: &Session) -> Result<()> {
    diesel::update(sessions::table.find((tx.tenant(), session.id)))
        .set((
            sessions::last_active_at.eq(session.last_active_at),
            sessions::idle_expires_at.eq(session.idle_expires_at),
        ))
        .execute(tx.conn())
        .await?;
    Ok(())
}

/// The sessions worth revoking. That includes recently expired ones: if the idle timeout was
/// shortened, they can still have a valid access token. It also includes idle browser sessions,
/// whose applications may be in use and need to be told of the logout.
fn revocable(tx: &Tx) -> sessions::BoxedQuery<'static, Pg> {
    let lately = sessions::idle_expires_at.gt(tx.now() - Settings::LONGEST_TOKEN);
    let idle_browser = sessions::cookie_hash.is_not_null().and(sessions::expires_at.gt(tx.now()));
    all(tx).filter(sessions::revoked_at.is_null().and(lately.or(idle_browser)))
}

pub(super) async fn children(
    tx: &mut Tx,
    parents: &[SessionId],
    spare_offline: bool,
) -> Result<Vec<SessionId>> {
    let mut query = revocable(tx).filter(sessions::parent_id.eq_any(parents.to_vec()));
    if spare_offline {
        query = query.filter(not(sessions::scopes.contains(vec!["offline_access"])));
    }
    Ok(query.select(sessions::id).load(tx.conn()).await?)
}

pub(super) async fn users_with_any(tx: &mut Tx, users: Vec<UserId>) -> Result<Vec<UserId>> {
    Ok(revocable(tx)
        .filter(sessions::user_id.eq_any(users))
        .select(sessions::user_id)
        .distinct()
        .load(tx.conn())
        .await?)
}

/// The next batch of a user's sessions, or with `None` of everybody's, in the order of ids.
pub(super) async fn next_revocable(
    tx: &mut Tx,
    user: Option<UserId>,
    after: Option<SessionId>,
) -> Result<Vec<Session>> {
    let mut query = revocable(tx);
    if let Some(user) = user {
        query = query.filter(sessions::user_id.eq(user));
    }
    if let Some(after) = after {
        query = query.filter(sessions::id.gt(after));
    }
    Ok(query
        .order(sessions::id)
        .limit(BATCH.try_into().unwrap_or(i64::MAX))
        .select(Session::as_select())
        .load(tx.conn())
        .await?)
}

/// The next batch of a selection, in the order of ids.
pub(crate) async fn select(
    tx: &mut Tx,
    selection: Selection,
    after: Option<SessionId>,
) -> Result<Vec<SessionId>> {
    let mut query = revocable(tx);
    if let Some(after) = after {
        query = query.filter(sessions::id.gt(after));
    }
    let query = match selection {
        Selection::One(id) => query.filter(sessions::id.eq(id)),
        Selection::User { user, except } => query.filter(
            sessions::user_id.eq(user).and(sessions::id.nullable().is_distinct_from(except)),
        ),
        Selection::UserBefore { user, epoch } => {
            query.filter(sessions::user_id.eq(user).and(sessions::credential_epoch.lt(epoch)))
        }
        Selection::UserUntil { user, time } => {
            query.filter(sessions::user_id.eq(user).and(sessions::created_at.le(time)))
        }
        Selection::WorkspaceBefore { epoch } => query.filter(sessions::workspace_epoch.lt(epoch)),
        Selection::ClientBefore { client, epoch } => {
            query.filter(sessions::client_id.eq(client).and(sessions::client_epoch.lt(epoch)))
        }
        Selection::Device { user, device } => {
            query.filter(sessions::user_id.eq(user).and(sessions::device_id.eq(device)))
        }
        Selection::Granted { user, consent } => {
            query.filter(sessions::user_id.eq(user).and(sessions::consent_id.eq(consent)))
        }
    };
    Ok(query
        .select(sessions::id)
        .order(sessions::id)
        .limit(BATCH.try_into().unwrap_or(i64::MAX))
        .load(tx.conn())
        .await?)
}

/// The user's least recently used sessions that exceed `limit`, counting `newest`. Use of an
/// application session counts as use of its parent.
pub(crate) async fn beyond_limit(
    tx: &mut Tx,
    newest: &Session,
    limit: i32,
) -> Result<Vec<SessionId>> {
    let by_use: Vec<(SessionId, Option<SessionId>)> = active(tx)
        .filter(
            sessions::user_id
                .eq(newest.user_id)
                .and(sessions::credential_epoch.eq(newest.credential_epoch)),
        )
        .select((sessions::id, sessions::parent_id))
        .order(sessions::last_active_at.desc())
        .load(tx.conn())
        .await?;
    let mut counted: HashSet<_> = by_use
        .iter()
        .filter(|(id, parent)| parent.is_none() && *id != newest.id)
        .map(|(id, _)| *id)
        .collect();
    let others =
        by_use.iter().map(|(id, parent)| parent.unwrap_or(*id)).filter(|id| counted.remove(id));
    Ok(others.skip(usize::try_from(limit - 1).unwrap_or_default()).collect())
}

/// Revokes sessions, and returns those that were not already revoked.
pub(crate) async fn revoke(
    tx: &mut Tx,
    ids: &[SessionId],
    cause: RevokeReason,
) -> Result<Vec<Session>> {
    if ids.is_empty() {
        return Ok(Vec::new());
    }
    let tenant = tx.tenant();
    let unrevoked = || {
        sessions::table.filter(
            sessions::tenant_id
                .eq(tenant)
                .and(sessions::id.eq_any(ids))
                .and(sessions::revoked_at.is_null()),
        )
    };
    // Locked in one order, so that overlapping revocations cannot deadlock.
    unrevoked()
        .select(sessions::id)
        .order(sessions::id)
        .for_no_key_update()
        .execute(tx.conn())
        .await?;
    let revoked = (
        sessions::revoked_at.eq(tx.now()),
        sessions::revoke_reason.eq(cause),
        sessions::version.eq(sessions::version + 1),
    );
    Ok(diesel::update(unrevoked()).set(revoked).get_results(tx.conn()).await?)
}

pub(super) async fn list(
    tx: &mut Tx,
    user: Option<UserId>,
    include_ended: bool,
    page: &PageRequest,
) -> Result<Page<Session>> {
    let mut query = if include_ended { all(tx) } else { active(tx) };
    if let Some(user) = user {
        query = query.filter(sessions::user_id.eq(user));
    }
    let query = query
        .filter(sessions::id.lt(page.before::<SessionId>(tx)?))
        .order(sessions::id.desc())
        .limit(page.limit());
    let rows = query.select(Session::as_select()).load(tx.conn()).await?;
    Ok(page.finish(tx, rows, |session: &Session| session.id))
}
