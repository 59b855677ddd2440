//! One id type for each kind of record, so that two cannot be swapped.

use std::{fmt, str::FromStr};

use uuid::Uuid;

use crate::Invalid;

/// Parses a UUID with or without hyphens, and in no other spelling.
pub fn parse_uuid(text: &str) -> Result<Uuid, Invalid> {
    match text.len() {
        0 => Err(Invalid::required()),
        32 | 36 => Uuid::try_parse(text).map_err(|_| Invalid::new("must be a UUID")),
        _ => Err(Invalid::new("must be a UUID")),
    }
}

macro_rules! ids {
    ($($(#[$doc:meta])* $name:ident,)*) => {$(
        $(#[$doc])*
        #[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
        #[derive(serde::Serialize, serde::Deserialize)]
        #[cfg_attr(feature = "diesel", derive(diesel::expression::AsExpression, diesel::deserialize::FromSqlRow))]
        #[cfg_attr(feature = "diesel", diesel(sql_type = diesel::sql_types::Uuid))]
        pub struct $name(Uuid);

        impl From<Uuid> for $name {
            fn from(id: Uuid) -> Self {
                Self(id)
            }
        }

        impl From<$name> for Uuid {
            fn from(id: $name) -> Self {
                id.0
            }
        }

        impl FromStr for $name {
            type Err = Invalid;

            fn from_str(text: &str) -> Result<Self, Invalid> {
                parse_uuid(text).map(Self)
            }
        }

        impl fmt::Display for $name {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                self.0.fmt(f)
            }
        }

        impl fmt::Debug for $name {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                fmt::Display::fmt(self, f)
            }
        }

        #[cfg(feature = "diesel")]
        const _: () = {
            use diesel::{deserialize, pg::{Pg, PgValue}, serialize, sql_types};

            impl serialize::ToSql<sql_types::Uuid, Pg> for $name {
                fn to_sql<'b>(&'b self, out: &mut serialize::Output<'b, '_, Pg>) -> serialize::Result {
                    serialize::ToSql::<sql_types::Uuid, Pg>::to_sql(&self.0, out)
                }
            }

            impl deserialize::FromSql<sql_types::Uuid, Pg> for $name {
                fn from_sql(value: PgValue<'_>) -> deserialize::Result<Self> {
                    deserialize::FromSql::<sql_types::Uuid, Pg>::from_sql(value).map(Self)
                }
            }
        };
    )*};
}

ids! {
    ApiKeyId,
    AssignmentId,
    BadgeId,
    BudgetId,
    /// A WebAuthn challenge, which a passkey signs.
    ChallengeId,
    ClientId,
    /// An SSO connection to an identity provider.
    ConnectionId,
    ConsentId,
    /// The delivery of one event to one webhook endpoint.
    DeliveryId,
    DeviceId,
    /// A claim to a domain.
    DomainId,
    /// A webhook endpoint.
    EndpointId,
    EventId,
    /// A chain of refresh tokens.
    FamilyId,
    /// A second factor.
    FactorId,
    /// A sign-in in progress.
    FlowId,
    GrantId,
    /// A user's linked account at an identity provider.
    IdentityId,
    InvitationId,
    /// An invite to become an individual. An invitation is to a workspace.
    InviteId,
    /// One revision of a metered item.
    ItemId,
    JobId,
    /// A key group or a keychain.
    KeySetId,
    /// A one-time link.
    LinkId,
    LockoutId,
    MailId,
    /// An entry of the permission catalogue.
    PermissionId,
    /// A sign-in policy.
    PolicyId,
    QuotaId,
    /// An entry of the dictionary of reserved handles.
    ReservationId,
    /// The revocation of an individual in the invite chain.
    RevocationId,
    RoleId,
    ScopeId,
    /// An API that a workspace has registered.
    ApiId,
    ServiceIdentityId,
    SessionId,
    SignInId,
    SigningKeyId,
    SubscriptionId,
    SubtenantId,
    TeamId,
    /// The `jti` of an access token.
    TokenId,
    UserId,
    /// The tenant: `tenant_id` in every table.
    WorkspaceId,
}

impl WorkspaceId {
    /// The operators' workspace. It has the same id in every deployment, so that no service has to
    /// ask which one it is.
    pub const SYSTEM: Self = Self(Uuid::from_u128(0x0000_0000_0000_7000_8000_0000_0000_0001));
    /// The home workspace of individuals. It has the same id in every deployment.
    pub const INDIVIDUALS: Self = Self(Uuid::from_u128(0x0000_0000_0000_7000_8000_0000_0000_0002));
}

impl ClientId {
    /// The admin console. Every workspace has this client, under this id.
    pub const CONSOLE: Self = Self(Uuid::from_u128(0x0000_0000_0000_7000_8000_0000_0000_00c1));
    /// The client of `lanyard login`. Every workspace has it, under this id.
    pub const CLI: Self = Self(Uuid::from_u128(0x0000_0000_0000_7000_8000_0000_0000_00c2));

    /// Whether this is the console or the CLI, whose tokens are the user's own, as those of `Login` are.
    pub fn is_built_in(self) -> bool {
        self == Self::CONSOLE || self == Self::CLI
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn hyphens_are_optional_and_nothing_else_is() {
        let id: UserId = "0192f1c2-7a3b-7c4d-8e5f-0123456789ab".parse().unwrap();
        assert_eq!("0192F1C27A3B7C4D8E5F0123456789AB".parse(), Ok(id));
        for wrong in
            [String::new(), format!("{{{id}}}"), format!("urn:uuid:{id}"), format!(" {id}")]
        {
            assert!(wrong.parse::<UserId>().is_err(), "{wrong:?}");
        }
    }
}
