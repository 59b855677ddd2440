//! What a client's owner sets, and the rules that it must meet as a whole.

use chrono::TimeDelta;
use lanyard_proto::identity::v1::ClientPolicy;
use lanyard_store::Changes;
use lanyard_types::{Algorithm, Invalid, Metadata, Settings, text_enum};
use serde::{Deserialize, Serialize};

use super::{Client, WorkloadTrust, policy};
use crate::scopes;

text_enum! {
    pub(crate) enum Grant {
        AuthorizationCode = "authorization_code",
        RefreshToken = "refresh_token",
        ClientCredentials = "client_credentials",
        DeviceCode = "urn:ietf:params:oauth:grant-type:device_code",
        TokenExchange = "urn:ietf:params:oauth:grant-type:token-exchange",
    }
}

text_enum! {
    pub(crate) enum AuthMethod {
        Basic = "client_secret_basic",
        Post = "client_secret_post",
        PrivateKeyJwt = "private_key_jwt",
        None = "none",
    }
}

/// Declares the registration and the patch that changes it, from one list of fields.
macro_rules! registration {
    ($($(#[$doc:meta])* $field:ident: $kind:ty = $default:expr,)*) => {
        /// Stored as JSON, in which a field that is missing has its default.
        #[derive(Serialize, Deserialize)]
        #[serde(default)]
        pub(crate) struct Registration {
            $($(#[$doc])* pub(crate) $field: $kind,)*
        }

        impl Default for Registration {
            fn default() -> Self {
                Self { $($field: $default,)* }
            }
        }

        /// The fields that a creation or an update sets.
        #[derive(Default)]
        pub(super) struct Patch {
            $(pub(super) $field: Option<$kind>,)*
            pub(super) metadata: Option<Metadata>,
        }

        impl Patch {
            pub(super) fn apply(self, registration: &mut Registration, metadata: &mut Metadata) -> Changes {
                let mut changes = Changes::default();
                $(changes.set(stringify!($field), &mut registration.$field, self.$field);)*
                changes.set("metadata", metadata, self.metadata);
                changes
            }
        }
    };
}

registration! {
    name: String = String::new(),
    description: String = String::new(),
    first_party: bool = false,
    redirect_uris: Vec<String> = Vec::new(),
    post_logout_redirect_uris: Vec<String> = Vec::new(),
    allowed_origins: Vec<String> = Vec::new(),
    grant_types: Vec<Grant> = vec![Grant::AuthorizationCode, Grant::RefreshToken],
    scopes: Vec<String> = [scopes::OPENID, "profile", "email", scopes::OFFLINE].map(String::from).into(),
    /// With `None`, a confidential client may send its secret in the header or in the body.
    token_endpoint_auth_method: Option<AuthMethod> = None,
    pkce_optional: bool = false,
    /// In seconds, like the other lifetimes. `None` follows the workspace.
    access_token_lifetime: Option<i64> = None,
    id_token_lifetime: Option<i64> = None,
    refresh_idle_timeout: Option<i64> = None,
    refresh_lifetime: Option<i64> = None,
    consent_lifetime: Option<i64> = None,
    access_token_algorithm: Algorithm = Algorithm::EdDsa,
    id_token_algorithm: Algorithm = Algorithm::Rs256,
    minimal_id_token: bool = false,
    backchannel_logout_uri: String = String::new(),
    logo_uri: String = String::new(),
    tos_uri: String = String::new(),
    policy_uri: String = String::new(),
    /// The client's JWKS as JSON, or empty.
    jwks: String = String::new(),
    jwks_uri: String = String::new(),
    workload_trust: Option<WorkloadTrust> = None,
    require_pushed_requests: bool = false,
    require_dpop: bool = false,
    control_plane: bool = false,
}

/// How long a client's tokens last.
pub(crate) struct Lifetimes {
    pub(crate) access_token: TimeDelta,
    pub(crate) id_token: TimeDelta,
    pub(crate) refresh_idle: TimeDelta,
    pub(crate) refresh: TimeDelta,
}

impl Registration {
    pub(crate) fn may(&self, grant: Grant) -> bool {
        self.grant_types.contains(&grant)
    }

    pub(crate) fn has_scope(&self, scope: &str) -> bool {
        self.scopes.iter().any(|own| own == scope)
    }

    pub(crate) fn lifetimes(&self, settings: &Settings) -> Lifetimes {
        let or = |own: Option<i64>, otherwise| own.map_or(otherwise, TimeDelta::seconds);
        let access_token = or(self.access_token_lifetime, settings.access_token_lifetime());
        Lifetimes {
            access_token,
            id_token: or(self.id_token_lifetime, access_token),
            refresh_idle: or(self.refresh_idle_timeout, settings.refresh_idle_timeout()),
            refresh: or(self.refresh_lifetime, settings.refresh_lifetime()),
        }
    }

    pub(super) fn has_no_secret(&self) -> bool {
        self.token_endpoint_auth_method == Some(AuthMethod::PrivateKeyJwt)
    }

    /// Returns the first field that does not fit the others, or that has changed and does not fit the
    /// workspace's policy.
    pub(super) fn fault(
        &self,
        client: &Client,
        policy: &ClientPolicy,
        changes: &Changes,
    ) -> Option<(&'static str, Invalid)> {
        let outside = |field, own: &[String], allows: fn(&ClientPolicy, &str) -> bool| {
            changes.0.contains(&field) && !own.iter().all(|item| allows(policy, item))
        };
        let (code, method, uris) = (
            self.may(Grant::AuthorizationCode),
            self.token_endpoint_auth_method,
            &policy.allowed_redirect_uris,
        );
        let (public, dynamic, has_keys) = (
            client.is_public(),
            client.is_dynamic(),
            !self.jwks.is_empty() || !self.jwks_uri.is_empty(),
        );
        let (acts_alone, is_workload) = (
            self.may(Grant::ClientCredentials) || self.may(Grant::TokenExchange),
            self.workload_trust.is_some(),
        );
        let rules = [
            (
                code && self.redirect_uris.is_empty(),
                "redirect_uris",
                "is required for the grant authorization_code",
            ),
            (
                !code && !self.may(Grant::DeviceCode) && self.may(Grant::RefreshToken),
                "grant_types",
                "can have refresh_token only with authorization_code or device_code",
            ),
            (
                (public || dynamic) && acts_alone,
                "grant_types",
                "cannot have client_credentials or token-exchange for a public or dynamic client",
            ),
            (
                dynamic && self.may(Grant::DeviceCode) && !uris.is_empty(),
                "grant_types",
                "cannot have device_code where client_policy limits redirect URIs",
            ),
            (dynamic && self.first_party, "first_party", "cannot be set for a dynamic client"),
            (dynamic && self.control_plane, "control_plane", "cannot be set for a dynamic client"),
            (
                !self.jwks.is_empty() && !self.jwks_uri.is_empty(),
                "jwks_uri",
                "cannot be combined with jwks",
            ),
            (
                self.has_no_secret() && !has_keys && !is_workload,
                "jwks",
                "or jwks_uri is required for private_key_jwt",
            ),
            (
                is_workload && (client.owner.is_none() || !self.has_no_secret()),
                "workload_trust",
                "needs a service_identity_id, and private_key_jwt",
            ),
            (public && self.pkce_optional, "pkce_optional", "cannot be set for a public client"),
            (
                method.is_some_and(|method| public != (method == AuthMethod::None)),
                "token_endpoint_auth_method",
                "must be none for a public client, and only then",
            ),
            (
                outside("redirect_uris", &self.redirect_uris, policy::allows_redirect),
                "redirect_uris",
                policy::VIOLATION,
            ),
            (
                outside(
                    "post_logout_redirect_uris",
                    &self.post_logout_redirect_uris,
                    policy::allows_redirect,
                ),
                "post_logout_redirect_uris",
                policy::VIOLATION,
            ),
            (
                outside("allowed_origins", &self.allowed_origins, policy::allows_origin),
                "allowed_origins",
                policy::VIOLATION,
            ),
        ];
        rules
            .into_iter()
            .find(|(broken, ..)| *broken)
            .map(|(_, field, problem)| (field, Invalid::new(problem)))
    }
}
