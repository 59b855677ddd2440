//! Queries of sessions.

use diesel::{pg::Pg, prelude::*};
use diesel_async::RunQueryDsl;
use lanyard_store::{Page, PageRequest, Tx};
use lanyard_types::{Result, SessionId, UserId};

use super::{Cause, Session};
use crate::schema::sessions;

const BATCH: i64 = 500;

/// Which sessions to revoke.
#[derive(Clone, Copy)]
pub(crate) enum Selection {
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

/// Revokes up to a batch, and returns them. Empty only if there was none left.
pub(crate) async fn revoke(
    tx: &mut Tx,
    selection: Selection,
    cause: Cause,
) -> Result<Vec<Session>> {
    loop {
        let selected = match selection {
            Selection::One(id) => active(tx).filter(sessions::id.eq(id)),
            Selection::User { user, except } => active(tx).filter(
                sessions::user_id.eq(user).and(sessions::id.nullable().is_distinct_from(except)),
            ),
            Selection::UserBefore { user, epoch } => active(tx)
                .filter(sessions::user_id.eq(user).and(sessions::credential_epoch.lt(epoch))),
            Selection::WorkspaceBefore { epoch } => {
                active(tx).filter(sessions::workspace_epoch.lt(epoch))
            }
        };
        let ids: Vec<SessionId> =
            selected.select(sessions::id).order(sessions::id).limit(BATCH).load(tx.conn()).await?;
        if ids.is_empty() {
            return Ok(Vec::new());
        }
        // Locked in one order, so that overlapping revocations cannot deadlock.
        let tenant = tx.tenant();
        let unrevoked = || {
            sessions::tenant_id
                .eq(tenant)
                .and(sessions::id.eq_any(&ids))
                .and(sessions::revoked_at.is_null())
        };
        sessions::table
            .filter(unrevoked())
            .select(sessions::id)
            .order(sessions::id)
            .for_no_key_update()
            .execute(tx.conn())
            .await?;
        let revoked: Vec<Session> = diesel::update(sessions::table.filter(unrevoked()))
            .set((
                sessions::revoked_at.eq(tx.now()),
                sessions::revoke_reason.eq(cause),
                sessions::version.eq(sessions::version + 1),
            ))
            .get_results(tx.conn())
            .await?;
        // Otherwise somebody else got to this batch first, and there may be more behind it.
        if !revoked.is_empty() {
            return Ok(revoked);
        }
    }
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
