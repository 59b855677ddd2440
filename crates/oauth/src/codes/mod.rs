//! Authorization codes, and what each stands for.

pub(crate) mod store;

use base64::{Engine, prelude::BASE64_URL_SAFE_NO_PAD as BASE64};
use chrono::TimeDelta;
use lanyard_authority::{Session, SsoOrigin};
use lanyard_types::{ClientId, ConsentId, SessionId, Timestamp, UserRef, WorkspaceId};
use serde::{Deserialize, Serialize};

pub(crate) const LIFETIME: TimeDelta = TimeDelta::seconds(60);

pub(crate) struct Code {
    pub(crate) workspace: WorkspaceId,
    pub(crate) client: ClientId,
    pub(crate) user: UserRef,
    pub(crate) authorization: Authorization,
    pub(crate) expires_at: Timestamp,
}

#[derive(Serialize, Deserialize)]
pub(crate) struct Authorization {
    /// The browser session, and the epochs that it had.
    pub(crate) session: SessionId,
    pub(crate) credential_epoch: i64,
    pub(crate) workspace_epoch: i64,
    #[serde(default)]
    pub(crate) sso: SsoOrigin,
    /// When the user last signed in, in microseconds since 1970.
    pub(crate) authenticated_at: i64,
    pub(crate) client_epoch: i64,
    pub(crate) redirect_uri: String,
    /// Whether the authorization request named the redirect URI, in which case the token request must too.
    pub(crate) redirect_uri_sent: bool,
    pub(crate) code_challenge: Option<String>,
    pub(crate) nonce: Option<String>,
    pub(crate) scopes: Vec<String>,
    /// The claims asked for by name, each as `userinfo:<name>` or `id_token:<name>`.
    pub(crate) claims: Vec<String>,
    /// The identifier of an API.
    pub(crate) resource: Option<String>,
    /// The thumbprint of the only DPoP key that can redeem the code.
    pub(crate) key: Option<String>,
    /// The consent that the code was issued under, if any, and when that expires, in seconds since 1970.
    pub(crate) consent: Option<ConsentId>,
    pub(crate) consent_ends: Option<i64>,
    /// The user's IP address.
    pub(crate) address: Option<std::net::IpAddr>,
}

impl Code {
    /// The browser session as it was when the code was issued.
    pub(crate) fn session(&self) -> Session {
        let Authorization { session: id, credential_epoch, workspace_epoch, sso, .. } =
            self.authorization;
        Session {
            id,
            workspace: self.workspace,
            user: self.user,
            credential_epoch,
            workspace_epoch,
            sso,
            authenticated_at: Timestamp::from_timestamp_micros(self.authorization.authenticated_at)
                .unwrap_or(Timestamp::UNIX_EPOCH),
            revoked: false,
        }
    }

    /// RFC 7636 §4.6. A verifier for a code that had no challenge fails too, or an attacker could
    /// strip the challenge from the request (RFC 9700 §4.8).
    pub(crate) fn accepts_verifier(&self, verifier: Option<&str>) -> bool {
        let well_formed = |verifier: &str| {
            (43..=128).contains(&verifier.len())
                && verifier
                    .bytes()
                    .all(|byte| byte.is_ascii_alphanumeric() || b"-._~".contains(&byte))
        };
        verifier.is_none_or(well_formed)
            && verifier.map(lanyard_crypto::s256) == self.authorization.code_challenge
    }
}

/// Whether text could be an S256 challenge.
pub(crate) fn is_challenge(text: &str) -> bool {
    BASE64.decode(text).is_ok_and(|hash| hash.len() == 32)
}
