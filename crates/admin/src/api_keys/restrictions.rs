//! Who paused a key or set its rate limit, so that nobody below them can undo that.

use lanyard_interceptor::Principal;
use lanyard_runtime::Call;
use lanyard_types::{Error, Reason, Result};
use serde::{Deserialize, Serialize};

use super::{ApiKey, UPDATE};

/// A caller's authority over a key. The lower the number, the higher the rank: 0 is a holder of `keys:update`, 1 the
/// key's owner, and from 2 on the keys of its lineage, with the primary key first.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub(super) struct Rank(usize);

impl Rank {
    const ADMINISTRATOR: Self = Self(0);

    /// Refuses unless `caller` ranks high enough to undo a restriction that this rank has set.
    pub(super) fn require_of(self, caller: Self, restriction: &str) -> Result<()> {
        if caller <= self {
            return Ok(());
        }
        let who =
            if self == Self::ADMINISTRATOR { "an administrator" } else { "somebody above you" };
        Err(Error::new(
            Reason::PermissionMissing,
            format!(
                "{who} has set this key's {restriction}; lifting it needs the permission {UPDATE}"
            ),
        ))
    }
}

/// The ranks that set a key's pause and rate limit. A missing rank counts as an administrator's.
#[derive(Default, Serialize, Deserialize)]
#[serde(default)]
pub(super) struct RestrictedBy {
    pub(super) pause: Rank,
    pub(super) rate_limit: Rank,
}

impl ApiKey {
    pub(super) fn rank_of(&self, call: &Call) -> Rank {
        let lineage = self.ancestors.iter().chain([&self.id]);
        match call.principal() {
            _ if call.permissions_in(None).allows(&UPDATE) => Rank::ADMINISTRATOR,
            Principal::User { user, .. } if Some(user.id) == self.owner_id => Rank(1),
            Principal::ApiKey { id, .. } => lineage
                .zip(2..)
                .find(|(key, _)| **key == id)
                .map_or(Rank(1), |(_, rank)| Rank(rank)),
            // Whoever makes a key for a service identity or the workspace stands in for its owner.
            _ => Rank(1),
        }
    }

    pub(super) fn restricted_by(&self) -> Result<RestrictedBy> {
        RestrictedBy::deserialize(&self.restricted_by).map_err(Error::internal)
    }

    pub(super) fn set_restricted_by(&mut self, by: &RestrictedBy) -> Result<()> {
        self.restricted_by = serde_json::to_value(by).map_err(Error::internal)?;
        Ok(())
    }
}
