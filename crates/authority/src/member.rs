//! What a user or a service identity holds in a workspace.

use std::{
    collections::{HashMap, HashSet},
    sync::Arc,
};

use lanyard_interceptor::Loaded;
use lanyard_proto::{convert, identity::internal::v1::MemberState};
use lanyard_types::{
    Invalid, Permissions, RoleId, Service, SubtenantId, TeamId, Timestamp, WorkspaceId, text,
};
use uuid::Uuid;

use crate::{SsoRequirement, source};

pub struct Member {
    /// The user's home. For a service identity, its workspace.
    pub home: WorkspaceId,
    left_at: Option<Timestamp>,
    /// Neither disabled nor deleted. See also `expires_at`.
    pub active: bool,
    /// When a guest's access ends.
    pub expires_at: Option<Timestamp>,
    /// Raised with every change of a user's password or status.
    pub credential_epoch: i64,
    /// The credential epoch at which the user was last deleted, or 0.
    pub deletion_epoch: i64,
    /// The user has lost a second factor, and must set one up when they next sign in.
    pub must_enroll_factor: bool,
    pub holdings: Vec<Holding>,
    pub teams: Vec<TeamId>,
    pub(super) sso_requirements: Vec<SsoRequirement>,
}

/// One role, and how it came to be held.
pub struct Holding {
    pub role: RoleId,
    pub role_slug: String,
    pub permissions: Arc<Permissions>,
    pub team: Option<TeamId>,
    pub subtenant: Option<SubtenantId>,
}

impl Member {
    pub(super) fn load(state: MemberState) -> Result<Loaded<Self>, Invalid> {
        let mut roles = HashMap::new();
        let holdings = state.holdings.into_iter().map(|holding| {
            let (role, listed) =
                (holding.role_id.parse()?, Permissions::parse(&holding.permissions)?);
            Ok(Holding {
                role,
                role_slug: holding.role_slug,
                permissions: roles.entry(role).or_insert_with(|| Arc::new(listed)).clone(),
                team: text::optional(&holding.team_id)?,
                subtenant: text::optional(&holding.subtenant_id)?,
            })
        });
        let sso_requirements = state.sso_requirements.iter().map(SsoRequirement::parse);
        let value = Self {
            sso_requirements: sso_requirements.collect::<Result<_, _>>()?,
            home: state.home_id.parse()?,
            left_at: convert::parse_time(state.leave_time)?,
            active: state.active,
            must_enroll_factor: state.must_enroll_factor,
            expires_at: convert::parse_time(state.expire_time)?,
            credential_epoch: state.credential_epoch,
            deletion_epoch: state.deletion_epoch,
            holdings: holdings.collect::<Result<_, _>>()?,
            teams: state.team_ids.iter().map(|id| id.parse()).collect::<Result<_, _>>()?,
        };
        Ok(Loaded {
            value,
            sources: state
                .sources
                .into_iter()
                .map(|resource| source(Service::Identity, resource))
                .collect(),
        })
    }

    /// Whether a session or a key was made during a membership that has ended since.
    pub fn has_left_since(&self, record: impl Into<Uuid>) -> bool {
        self.left_at.is_some_and(|left| is_no_later(record, left))
    }

    pub fn has_expired(&self, now: Timestamp) -> bool {
        self.expires_at.is_some_and(|end| end <= now)
    }

    /// The roles that count in a subtenant, or with `None` throughout the workspace.
    pub fn holdings_in(&self, subtenant: Option<SubtenantId>) -> impl Iterator<Item = &Holding> {
        self.holdings
            .iter()
            .filter(move |holding| holding.subtenant.is_none() || holding.subtenant == subtenant)
    }

    pub fn permissions_in(&self, subtenant: Option<SubtenantId>) -> Permissions {
        union(self.holdings_in(subtenant))
    }

    /// The permissions of every role in any subtenant: all that somebody would gain by taking the account over.
    pub fn all_permissions(&self) -> Permissions {
        union(self.holdings.iter())
    }
}

/// Whether a record was made at or before `time`, going by the time in its id.
pub(super) fn is_no_later(record: impl Into<Uuid>, time: Timestamp) -> bool {
    let made = record.into().get_timestamp().map(|made| made.to_unix());
    made.and_then(|(seconds, nanos)| Timestamp::from_timestamp(seconds.try_into().ok()?, nanos))
        .is_none_or(|made| made <= time)
}

fn union<'a>(holdings: impl Iterator<Item = &'a Holding>) -> Permissions {
    let mut seen = HashSet::new();
    let roles = holdings.filter(|holding| seen.insert(holding.role));
    roles.flat_map(|holding| holding.permissions.iter().cloned()).collect()
}
