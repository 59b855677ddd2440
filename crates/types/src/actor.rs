//! Who did something, and from where.

use std::net::IpAddr;

use crate::{ApiKeyId, ClientId, Service, UserId, WorkspaceId};

/// A user of any workspace. The id alone is not enough, since a user's records are in their home workspace.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct UserRef {
    pub id: UserId,
    pub home: WorkspaceId,
}

/// Who caused an event.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Actor {
    Anonymous,
    User(UserRef),
    ApiKey { id: ApiKeyId, workspace: WorkspaceId },
    Client { id: ClientId, workspace: WorkspaceId },
    Service(Service),
}

/// Where a call came from. It follows the call from service to service.
#[derive(Clone, Debug, Default)]
pub struct RequestMeta {
    pub address: Option<IpAddr>,
    pub user_agent: String,
    /// The W3C trace id, in hex.
    pub trace_id: String,
    /// The call is a dry run, so its commits roll back. This flag is not passed on to other services.
    pub validate_only: bool,
}

impl RequestMeta {
    /// Makes a `User-Agent` fit to store: printable ASCII, bounded, and without the contact
    /// addresses that some programs put there.
    pub fn clean_user_agent(raw: &[u8]) -> String {
        const MAX: usize = 512;
        let printable = |&byte: &u8| if byte.is_ascii_graphic() { char::from(byte) } else { ' ' };
        let text: String = raw.iter().take(MAX).map(printable).collect();
        let words: Vec<_> =
            text.split(' ').filter(|word| !word.is_empty() && !word.contains('@')).collect();
        words.join(" ")
    }

    pub fn author(&self, actor: Actor) -> Author {
        Author { actor, origin: self.clone() }
    }

    /// The address as text, empty if unknown.
    pub fn address_text(&self) -> String {
        self.address.map(|address| address.to_string()).unwrap_or_default()
    }
}

/// What the events of one transaction have in common.
#[derive(Clone, Debug)]
pub struct Author {
    pub actor: Actor,
    pub origin: RequestMeta,
}

impl Author {
    /// A service acting by itself, with no call behind it.
    pub fn service(service: Service) -> Self {
        Self { actor: Actor::Service(service), origin: RequestMeta::default() }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_user_agent_loses_addresses_and_control_characters() {
        assert_eq!(
            RequestMeta::clean_user_agent(b"sync/1.0\t(ann@example.com) \xff ok"),
            "sync/1.0 ok"
        );
        assert_eq!(RequestMeta::clean_user_agent(&[b'a'; 9000]).len(), 512);
    }
}
