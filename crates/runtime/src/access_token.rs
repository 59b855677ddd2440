//! The claims of an access token (RFC 9068). oauth signs them, and every process reads them.

use lanyard_types::{SessionId, TokenId, UserId, WorkspaceId};
use serde::{Deserialize, Serialize};

/// The header's `typ`.
pub const KIND: &str = "at+jwt";
/// The audience of Lanyard's own API.
pub const CONTROL_PLANE: &str = "urn:lanyard:control-plane";
/// The `client_id` of the tokens that `Login` issues.
pub const LOGIN_CLIENT: &str = "lanyard";

/// Permissions are not among them: they are looked up, so that a change of role applies at once.
#[derive(Serialize, Deserialize)]
pub struct Claims {
    pub iss: String,
    pub sub: UserId,
    pub aud: String,
    pub client_id: String,
    pub iat: i64,
    pub exp: i64,
    pub jti: TokenId,
    pub sid: SessionId,
    pub auth_time: i64,
    pub amr: Vec<String>,
    pub workspace_id: WorkspaceId,
    pub home_workspace_id: WorkspaceId,
}
