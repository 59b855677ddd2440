//! The claims of an access token (RFC 9068). oauth signs them, and every process reads them.

use lanyard_types::{ApiKeyId, SessionId, SigningKeyId, SubtenantId, TokenId, WorkspaceId};
use serde::{Deserialize, Serialize};

/// The header's `typ`.
pub const KIND: &str = "at+jwt";
/// The audience of Lanyard's own API.
pub const CONTROL_PLANE: &str = "urn:lanyard:control-plane";
/// The `client_id` of the tokens that `Login` issues.
pub const LOGIN_CLIENT: &str = "lanyard";

/// An access token's claims. Permissions are looked up instead, so that a change of role applies at once.
#[derive(Serialize, Deserialize)]
pub struct Claims {
    pub iss: String,
    /// The user, or the client if it acts for itself, or the API key.
    pub sub: String,
    pub aud: String,
    pub client_id: String,
    pub iat: i64,
    pub exp: i64,
    pub jti: TokenId,
    pub workspace_id: WorkspaceId,
    #[serde(default, skip_serializing_if = "String::is_empty")]
    pub scope: String,
    /// The scopes that were granted but left out of `scope`, because they are permissions that the subject
    /// did not hold throughout the workspace. Lanyard's own checks count one wherever it is held by then.
    #[serde(default, skip_serializing_if = "String::is_empty")]
    pub withheld_scope: String,
    /// Absent in a token from `Login`.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub client_epoch: Option<i64>,
    /// Set only if the client acts for itself. Otherwise the session has the epoch.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub workspace_epoch: Option<i64>,
    /// The DPoP key whose holder alone can use the token (RFC 9449).
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub cnf: Option<Confirmation>,
    /// Set only in a token that came from exchanging another token.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub act: Option<Box<Delegate>>,
    /// Absent if the client acts for itself.
    #[serde(flatten)]
    pub user: Option<UserClaims>,
    /// Set only in a token that came from exchanging an API key.
    #[serde(flatten)]
    pub key: Option<KeyClaims>,
}

#[derive(Serialize, Deserialize)]
pub struct Confirmation {
    pub jkt: String,
}

/// A client that acts for the user (RFC 8693 §4.1).
#[derive(Clone, Serialize, Deserialize)]
pub struct Delegate {
    pub sub: String,
    /// The token that the client gave in exchange. Revoking that token also ends this one.
    pub source: Issue,
    pub source_key: SigningKeyId,
    /// The previous client in the chain of delegation.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub act: Option<Box<Self>>,
}

/// Identifies one token that was issued to a client.
#[derive(Clone, Serialize, Deserialize)]
pub struct Issue {
    pub client_id: String,
    pub client_epoch: i64,
    pub jti: TokenId,
    #[serde(default)]
    pub aud: String,
}

#[derive(Serialize, Deserialize)]
pub struct KeyClaims {
    pub api_key_id: ApiKeyId,
    /// The number of the key's secret that was exchanged. The token ends with that secret.
    pub secret_number: i64,
    /// Set if the token is valid in only one subtenant.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub subtenant_id: Option<SubtenantId>,
}

#[derive(Clone, Serialize, Deserialize)]
pub struct UserClaims {
    /// The sign-in: an API or browser session.
    pub sid: SessionId,
    /// For a client, the application session. The token ends when that session does.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub grant_id: Option<SessionId>,
    pub auth_time: i64,
    pub amr: Vec<String>,
    pub home_workspace_id: WorkspaceId,
    /// The claims that the client asked the userinfo endpoint for by name.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub userinfo: Vec<String>,
    /// With the scope `roles`: the user's roles when the token was made.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub roles: Option<Vec<String>>,
    /// The user's external id, if they have one and the token has the scope `external_id`.
    #[serde(default, skip_serializing_if = "String::is_empty")]
    pub external_id: String,
}

impl Claims {
    /// Identifies the token. `None` unless it was issued to a client.
    pub fn issue(&self) -> Option<Issue> {
        Some(Issue {
            client_id: self.client_id.clone(),
            client_epoch: self.client_epoch?,
            jti: self.jti,
            aud: self.aud.clone(),
        })
    }

    /// The chain of clients that act for the user, the latest first.
    pub fn delegates(&self) -> impl Iterator<Item = &Delegate> {
        std::iter::successors(self.act.as_deref(), |delegate| delegate.act.as_deref())
    }

    /// The token's type, as a token response and introspection name it.
    pub fn token_type(&self) -> &'static str {
        if self.cnf.is_some() { "DPoP" } else { "Bearer" }
    }

    pub fn scopes(&self) -> impl Iterator<Item = &str> {
        self.scope.split_whitespace()
    }
}
