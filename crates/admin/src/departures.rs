//! When a member left, for ending their keys and grants.

use lanyard_runtime::{Context, FeedEvent};
use lanyard_types::{Field, Result, Timestamp};

/// The cut-off for the keys and grants of the membership that `member.removed` has ended. The event's own time is when
/// the removal began, and a key or a grant can be from just after that.
pub(crate) async fn membership_ended_at(cx: &Context, removal: &FeedEvent) -> Result<Timestamp> {
    let (user, now) = (removal.event.resource_id.parse().trusted()?, cx.clock.now());
    match cx.peer_cache.fresh().member(removal.workspace, user).await? {
        Some(_joined_again) => removal.time(),
        None => Ok(now.max(removal.time()?)),
    }
}
