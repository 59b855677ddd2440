//! Whether single sign-on has ended a session: its connection is gone, or its user must use another.

use std::collections::HashMap;

use lanyard_proto::{convert, feed::v1::ResourceVersion, identity::internal::v1 as identity};
use lanyard_types::{ConnectionId, Invalid, Method, Timestamp, WorkspaceId};
use serde::{Deserialize, Serialize};

use crate::{Member, PeerCache, Session, member::is_no_later};

/// The resource type on which every cached member depends for the SSO connections that they must use. Its id and its
/// versions are the workspace's, and it is invalidated only when a connection or a domain changes.
pub const SSO_REQUIREMENTS: &str = "sso_requirements";

/// Which connection a sign-in came through.
#[derive(Clone, Copy, Debug, Default, Serialize, Deserialize)]
pub enum SsoOrigin {
    #[default]
    None,
    Connection {
        id: ConnectionId,
        version: i64,
    },
    /// An SSO sign-in whose connection is unknown, as in sessions stored by release 0.1.0.
    Unrecorded,
}

impl SsoOrigin {
    pub fn new(methods: &[String], connection: Option<ConnectionId>, version: i64) -> Self {
        match (methods.iter().any(|method| method == Method::Sso.as_str()), connection) {
            (false, _) => Self::None,
            (true, Some(id)) => Self::Connection { id, version },
            (true, None) => Self::Unrecorded,
        }
    }
}

/// A workspace's domains and connections.
#[derive(Default)]
pub struct SsoState {
    pub verified_domains: Vec<String>,
    ended_versions: HashMap<ConnectionId, i64>,
    has_ended_any: bool,
}

impl SsoState {
    pub(super) fn parse(state: identity::SsoState) -> Result<Self, Invalid> {
        let ended = state
            .ended_versions
            .into_iter()
            .map(|(id, end)| Ok((id.parse::<ConnectionId>()?, end)));
        Ok(Self {
            ended_versions: ended.collect::<Result<_, Invalid>>()?,
            verified_domains: state.verified_domains,
            has_ended_any: state.has_ended_any,
        })
    }

    pub fn has_connections(&self) -> bool {
        !self.ended_versions.is_empty()
    }

    /// False if the sign-in's connection is unknown: it has been deleted, or is newer than this state.
    pub(super) fn knows(&self, origin: SsoOrigin) -> bool {
        !matches!(origin, SsoOrigin::Connection { id, .. } if !self.ended_versions.contains_key(&id))
    }

    /// Whether the connection has been disabled, deleted or pointed at another provider since the sign-in.
    pub fn has_ended(&self, origin: SsoOrigin) -> bool {
        match origin {
            SsoOrigin::None => false,
            SsoOrigin::Connection { id, version } => {
                self.ended_versions.get(&id).is_none_or(|ended| version < *ended)
            }
            SsoOrigin::Unrecorded => self.has_ended_any,
        }
    }
}

/// The connections through one of which a user's sessions must have come.
pub struct SsoRequirement {
    connections: Vec<ConnectionId>,
    has_only_these_links: bool,
    lifted_at: Option<Timestamp>,
}

impl SsoRequirement {
    pub(super) fn parse(state: &identity::SsoRequirement) -> Result<Self, Invalid> {
        let connections = state.connection_ids.iter().map(|id| id.parse::<ConnectionId>());
        Ok(Self {
            connections: connections.collect::<Result<_, _>>()?,
            has_only_these_links: state.has_only_these_links,
            lifted_at: convert::parse_time(state.lift_time)?,
        })
    }

    fn is_met_by(&self, origin: SsoOrigin) -> bool {
        match origin {
            SsoOrigin::None => false,
            SsoOrigin::Connection { id, .. } => self.connections.contains(&id),
            SsoOrigin::Unrecorded => self.has_only_these_links,
        }
    }
}

impl Session {
    /// Whether the last sign-in was no later than `time`. A browser keeps its session when its user signs in again.
    pub(super) fn signed_in_by(&self, time: Timestamp) -> bool {
        is_no_later(self.id, time) && self.authenticated_at <= time
    }
}

impl Member {
    /// Whether the user must come through another connection than the session did, or had to while it existed.
    pub fn requires_other_sso_than(&self, session: &Session) -> bool {
        self.sso_requirements.iter().any(|requirement| {
            !requirement.is_met_by(session.sso)
                && requirement.lifted_at.is_none_or(|lifted| session.signed_in_by(lifted))
        })
    }
}

impl PeerCache {
    /// Makes this process's next call see a change to a connection that identity has just committed.
    pub fn note_sso_change(&self, workspace: WorkspaceId, version: i64) {
        let changed = ["workspace", SSO_REQUIREMENTS]
            .map(|resource| ResourceVersion::new(workspace, resource, workspace, version));
        self.shared.coherence.invalidate(&changed);
    }
}
