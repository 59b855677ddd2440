//! Queries of sessions.

use diesel::{pg::Pg, prelude::*};
use diesel_async::RunQueryDsl;
use lanyard_store::{Page, PageRequest, Tx};
use lanyard_types::{Result, SessionId, Settings, UserId};

use super::{Cause, Session};
use crate::schema::sessions;

pub(super) const BATCH: usize = 500;

/// Which sessions to revoke.
#[derive(Clone, Copy)]
pub(super) enum Selection {
    One(SessionId),
    User {
        user: UserId,
        except: Option<SessionId>,
    },
    /// A user's, from before a credential epoch.
    UserBefore {
        user: UserId,
        epoch: i64,
    },
    /// Everybody's, from before a workspace epoch.
    WorkspaceBefore {
        epoch: i64,
    },
}

fn all(tx: &Tx) -> sessions::BoxedQuery<'static, Pg> {
    sessions::table.filter(sessions::tenant_id.eq(tx.tenant())).into_boxed()
}

fn active(tx: &Tx) -> sessions::BoxedQuery<'static, Pg> {
    all(tx).filter(sessions::revoked_at.is_null().and(sessions::idle_expires_at.gt(tx.now())))
}

pub(super) async fn insert(tx: &mut Tx, session: &Session) -> Result<()> {
    diesel::insert_into(sessions::table).values(session).execute(tx.conn()).await?;
    Ok(())
}

pub(super) async fn get(tx: &mut Tx, id: SessionId) -> Result<Option<Session>> {
    Ok(sessions::table.find((tx.tenant(), id)).first(tx.conn()).await.optional()?)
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

/// The next batch of a selection, in the order of ids.
///
/// It takes in sessions that expired only lately: if the idle timeout was shortened, one of those
/// can still have a good access token.
pub(super) async fn select(
    tx: &mut Tx,
    selection: Selection,
    after: Option<SessionId>,
) -> Result<Vec<SessionId>> {
    let mut query = all(tx).filter(
        sessions::revoked_at
            .is_null()
            .and(sessions::idle_expires_at.gt(tx.now() - Settings::LONGEST_TOKEN)),
    );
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
        Selection::WorkspaceBefore { epoch } => query.filter(sessions::workspace_epoch.lt(epoch)),
    };
    Ok(query
        .select(sessions::id)
        .order(sessions::id)
        .limit(BATCH.try_into().unwrap_or(i64::MAX))
        .load(tx.conn())
        .await?)
}

/// Returns those that were not revoked yet.
pub(crate) async fn revoke(tx: &mut Tx, ids: &[SessionId], cause: Cause) -> Result<Vec<Session>> {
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
    let rows = query.load(tx.conn()).await?;
    Ok(page.finish(tx, rows, |session: &Session| session.id))
}
