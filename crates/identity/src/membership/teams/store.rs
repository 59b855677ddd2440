//! Queries of teams, and of who is in them.

use diesel::{pg::Pg, prelude::*};
use diesel_async::RunQueryDsl;
use lanyard_store::Tx;
use lanyard_types::{Result, TeamId, UserId, UserRef};

use super::Team;
use crate::schema::{team_members, teams};

lanyard_store::records!(Team in teams by TeamId, unique &[("teams_name", "name")]);

pub(super) fn with_member(tx: &Tx, user: UserId) -> teams::BoxedQuery<'static, Pg> {
    let places = team_members::table
        .filter(team_members::tenant_id.eq(tx.tenant()).and(team_members::user_id.eq(user)));
    live(tx).filter(teams::id.eq_any(places.select(team_members::team_id)))
}

/// The id and version of each of a user's teams.
pub(crate) async fn of_user(tx: &mut Tx, user: UserId) -> Result<Vec<(TeamId, i64)>> {
    Ok(with_member(tx, user).select((teams::id, teams::version)).load(tx.conn()).await?)
}

/// The teams among `ids` that have not been deleted.
pub(crate) async fn existing(tx: &mut Tx, ids: &[TeamId]) -> Result<Vec<TeamId>> {
    Ok(live(tx).filter(teams::id.eq_any(ids.to_vec())).select(teams::id).load(tx.conn()).await?)
}

pub(crate) async fn joined_by(tx: &mut Tx, user: UserId) -> Result<Vec<Team>> {
    Ok(with_member(tx, user).order(teams::id).select(Team::as_select()).load(tx.conn()).await?)
}

/// Notes that the members of these teams change. A transaction calls it once, with every team that it adds
/// members to or removes them from, so that teams are always locked in one order.
pub(crate) async fn touch(tx: &mut Tx, ids: &[TeamId]) -> Result<()> {
    let tenant = tx.tenant();
    let listed = || teams::table.filter(teams::tenant_id.eq(tenant).and(teams::id.eq_any(ids)));
    if ids.len() > 1 {
        listed().select(teams::id).order(teams::id).for_no_key_update().execute(tx.conn()).await?;
    }
    if !ids.is_empty() {
        let outdated = diesel::update(listed().filter(teams::updated_at.lt(tx.now())));
        outdated.set(teams::updated_at.eq(tx.now())).execute(tx.conn()).await?;
    }
    Ok(())
}

/// Returns whether the user was not in the team yet.
pub(super) async fn insert_member(tx: &mut Tx, team: TeamId, user: UserRef) -> Result<bool> {
    let row = (
        team_members::tenant_id.eq(tx.tenant()),
        team_members::team_id.eq(team),
        team_members::user_id.eq(user.id),
        team_members::user_home_id.eq(user.home),
    );
    Ok(diesel::insert_into(team_members::table)
        .values(row)
        .on_conflict_do_nothing()
        .execute(tx.conn())
        .await?
        > 0)
}

/// Returns whether the user was in the team.
pub(super) async fn delete_member(tx: &mut Tx, team: TeamId, user: UserId) -> Result<bool> {
    Ok(diesel::delete(team_members::table.find((tx.tenant(), team, user)))
        .execute(tx.conn())
        .await?
        > 0)
}
