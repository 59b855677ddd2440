//! Conversions for the messages that more than one service reads or writes.

use lanyard_types::{
    Actor, Decision, Error, Field, Grantee, Invalid, Method, Resource, Result, Settings, UserRef,
    WorkspaceId, WorkspaceStatus, with_settings,
};

use crate::{
    admin::v1::{self as admin, subject},
    convert,
    feed::v1::{self as feed, ActorType, ResourceVersion},
    identity::{internal::v1 as internal, v1 as identity},
};

impl From<Actor> for feed::Actor {
    fn from(actor: Actor) -> Self {
        let (kind, id, workspace_id) = match actor {
            Actor::Anonymous => (ActorType::Anonymous, String::new(), String::new()),
            Actor::User(user) => (ActorType::User, user.id.to_string(), user.home.to_string()),
            Actor::ApiKey { id, workspace } => {
                (ActorType::ApiKey, id.to_string(), workspace.to_string())
            }
            Actor::Client { id, workspace } => {
                (ActorType::Client, id.to_string(), workspace.to_string())
            }
            Actor::Service(service) => (ActorType::Service, service.to_string(), String::new()),
        };
        Self { r#type: kind.into(), id, workspace_id }
    }
}

impl feed::Actor {
    pub fn parse(&self) -> Result<Actor, Invalid> {
        let workspace = || self.workspace_id.parse();
        Ok(match self.r#type() {
            ActorType::Unspecified => return Err(Invalid::required()),
            ActorType::Anonymous => Actor::Anonymous,
            ActorType::User => Actor::User(UserRef { id: self.id.parse()?, home: workspace()? }),
            ActorType::ApiKey => Actor::ApiKey { id: self.id.parse()?, workspace: workspace()? },
            ActorType::Client => Actor::Client { id: self.id.parse()?, workspace: workspace()? },
            ActorType::Service => Actor::Service(self.id.parse()?),
        })
    }
}

impl ResourceVersion {
    pub fn new(
        workspace: WorkspaceId,
        resource_type: &str,
        id: impl ToString,
        version: i64,
    ) -> Self {
        Self {
            workspace_id: workspace.to_string(),
            resource_type: resource_type.to_owned(),
            resource_id: id.to_string(),
            version,
        }
    }
}

impl From<UserRef> for internal::UserRef {
    fn from(user: UserRef) -> Self {
        Self { id: user.id.to_string(), home_id: user.home.to_string() }
    }
}

impl internal::UserRef {
    pub fn parse(&self) -> Result<UserRef, Invalid> {
        Ok(UserRef { id: self.id.parse()?, home: self.home_id.parse()? })
    }

    pub fn required(user: Option<&Self>) -> Result<UserRef, Invalid> {
        user.ok_or_else(Invalid::required)?.parse()
    }
}

impl From<WorkspaceStatus> for identity::WorkspaceStatus {
    fn from(status: WorkspaceStatus) -> Self {
        match status {
            WorkspaceStatus::Active => Self::Active,
            WorkspaceStatus::Suspended => Self::Suspended,
            WorkspaceStatus::Closed => Self::Closed,
        }
    }
}

impl identity::WorkspaceStatus {
    pub fn specified(self) -> Option<WorkspaceStatus> {
        match self {
            Self::Unspecified => None,
            Self::Active => Some(WorkspaceStatus::Active),
            Self::Suspended => Some(WorkspaceStatus::Suspended),
            Self::Closed => Some(WorkspaceStatus::Closed),
        }
    }
}

impl identity::FactorKind {
    pub const ALL: [Self; 4] = [Self::Passkey, Self::Totp, Self::Email, Self::Sms];

    pub fn method(self) -> Option<Method> {
        match self {
            Self::Unspecified => None,
            Self::Passkey => Some(Method::Passkey),
            Self::Totp => Some(Method::Totp),
            Self::Email => Some(Method::EmailCode),
            Self::Sms => Some(Method::SmsCode),
        }
    }

    pub fn of(method: Method) -> Self {
        Self::ALL.into_iter().find(|kind| kind.method() == Some(method)).unwrap_or_default()
    }
}

impl identity::PasskeyAnswer {
    /// For the field `passkey` of a request.
    pub fn required(answer: Option<Self>) -> Result<Self> {
        let answer = answer.ok_or_else(Invalid::required).field("passkey")?;
        for (field, text) in
            [("passkey.token", &answer.token), ("passkey.credential", &answer.credential)]
        {
            if !(1..=16 * 1024).contains(&text.len()) || text.contains('\0') {
                return Err(Error::invalid(field, "must be 1 byte to 16 KiB, with no NUL"));
            }
        }
        Ok(answer)
    }
}

impl From<Grantee> for admin::Subject {
    fn from(grantee: Grantee) -> Self {
        let id = grantee.id().to_string();
        let id = match grantee {
            Grantee::User(_) => subject::Id::UserId(id),
            Grantee::Team(_) => subject::Id::TeamId(id),
            Grantee::ApiKey(_) => subject::Id::ApiKeyId(id),
            Grantee::KeyGroup(_) => subject::Id::KeyGroupId(id),
            Grantee::ServiceIdentity(_) => subject::Id::ServiceIdentityId(id),
        };
        Self { id: Some(id) }
    }
}

impl admin::Subject {
    /// For the request's `field`. One that is there and empty is a mistake, and never "the caller".
    pub fn parse(subject: Option<&Self>, field: &str) -> Result<Option<Grantee>> {
        let Some(subject) = subject else { return Ok(None) };
        let (name, parsed) =
            match subject.id.as_ref().ok_or_else(|| Error::invalid(field, "must have an id"))? {
                subject::Id::UserId(id) => ("user_id", id.parse().map(Grantee::User)),
                subject::Id::TeamId(id) => ("team_id", id.parse().map(Grantee::Team)),
                subject::Id::ApiKeyId(id) => ("api_key_id", id.parse().map(Grantee::ApiKey)),
                subject::Id::KeyGroupId(id) => ("key_group_id", id.parse().map(Grantee::KeyGroup)),
                subject::Id::ServiceIdentityId(id) => {
                    ("service_identity_id", id.parse().map(Grantee::ServiceIdentity))
                }
            };
        parsed.map(Some).map_err(|problem| Error::invalid(&format!("{field}.{name}"), problem))
    }
}

impl From<&Resource> for admin::Resource {
    fn from(resource: &Resource) -> Self {
        Self { r#type: resource.kind().to_owned(), id: resource.id().to_owned() }
    }
}

impl admin::Resource {
    pub fn parse(resource: Option<&Self>) -> Result<Option<Resource>> {
        resource.map(|resource| Resource::new(&resource.r#type, &resource.id)).transpose()
    }
}

impl From<Decision> for identity::SignInDecision {
    fn from(decision: Decision) -> Self {
        match decision {
            Decision::Allow => Self::Allow,
            Decision::RequireMfa => Self::RequireMfa,
            Decision::Deny => Self::Deny,
        }
    }
}

impl From<identity::SignInDecision> for Decision {
    fn from(decision: identity::SignInDecision) -> Self {
        match decision {
            identity::SignInDecision::Allow => Self::Allow,
            identity::SignInDecision::RequireMfa => Self::RequireMfa,
            identity::SignInDecision::Deny | identity::SignInDecision::Unspecified => Self::Deny,
        }
    }
}

macro_rules! encode {
    (duration $value:expr) => {
        convert::duration($value)
    };
    ($count_or_flag:ident $value:expr) => {
        Some($value)
    };
}

macro_rules! decode {
    (duration $value:expr) => {
        convert::whole_seconds($value)
    };
    ($count_or_flag:ident $value:expr) => {
        Ok::<_, Invalid>($value.map(i64::from))
    };
}

macro_rules! conversions {
    ($($kind:ident $name:ident = $default:expr, $min:expr, $max:expr $(, $owner:ident)?;)*) => {
        impl From<&Settings> for identity::WorkspaceSettings {
            fn from(settings: &Settings) -> Self {
                Self { $($name: encode!($kind settings.$name()),)* }
            }
        }

        impl identity::WorkspaceSettings {
            /// Each setting's name, and its value if it has one.
            pub fn values(&self) -> Vec<(&'static str, Result<Option<i64>, Invalid>)> {
                vec![$((stringify!($name), decode!($kind self.$name)),)*]
            }
        }
    };
}

with_settings!(conversions);

impl identity::WorkspaceSettings {
    pub fn parse(&self) -> Result<Settings, Invalid> {
        let mut settings = Settings::default();
        for (name, value) in self.values() {
            settings.set(name, value?)?;
        }
        Ok(settings)
    }
}
