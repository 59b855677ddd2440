//! One-time links, which prove that somebody reads the mail of an address.

pub(crate) mod store;

use chrono::TimeDelta;
use lanyard_store::Tx;
use lanyard_types::{Error, InvitationId, Result, Timestamp, UserId};
use serde::{Deserialize, Serialize};

use crate::tenancy::workspaces::Workspace;

/// An account's state when a link was made. Any change to its address, password or status invalidates the link.
#[derive(Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct AccountVersion {
    pub(crate) user: UserId,
    pub(crate) credential_epoch: i64,
    pub(crate) email_epoch: i64,
}

/// What a link allows.
#[derive(Serialize, Deserialize)]
pub(crate) enum LinkAction {
    SignUp,
    ResetPassword(AccountVersion),
    VerifyEmail(AccountVersion),
    ChangeEmail(AccountVersion),
    Invitation(InvitationRef),
}

#[derive(Serialize, Deserialize)]
pub(crate) struct LinkContents {
    pub(crate) grant: LinkAction,
    /// Where the link was sent.
    pub(crate) email: String,
    pub(crate) continuation: String,
}

pub(crate) struct Issued {
    pub(crate) url: String,
    pub(crate) lifetime: TimeDelta,
}

/// Creates a link. It lasts as long as the settings say, or for an invitation until `invitation_ends_at`.
pub(crate) async fn issue(
    tx: &mut Tx,
    workspace: &Workspace,
    terms: &LinkContents,
    invitation_ends_at: Option<Timestamp>,
) -> Result<Issued> {
    let settings = &workspace.settings;
    let (purpose, lifetime) = match terms.grant {
        LinkAction::SignUp => ("sign_up", settings.verification_link_lifetime()),
        LinkAction::ResetPassword(_) => ("reset_password", settings.reset_link_lifetime()),
        LinkAction::VerifyEmail(_) => ("verify_email", settings.verification_link_lifetime()),
        LinkAction::ChangeEmail(_) => ("change_email", settings.verification_link_lifetime()),
        LinkAction::Invitation(_) => (
            "invitation",
            invitation_ends_at.ok_or_else(|| Error::not_found("open invitation"))? - tx.now(),
        ),
    };
    let expires_at = tx.now() + lifetime;
    let token = store::insert(tx, terms, expires_at).await?;
    let page = match workspace.branding.link_url.as_str() {
        "" => {
            let (base, slug) = workspace.issuer.rsplit_once("/oauth/").unwrap_or_default();
            format!("{base}/login/{slug}/link?")
        }
        own => format!("{own}{}purpose={purpose}&", if own.contains('?') { '&' } else { '?' }),
    };
    Ok(Issued { url: format!("{page}token={}", token.expose()), lifetime })
}

/// An invitation as it was when its mail was asked for.
#[derive(Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct InvitationRef {
    pub(crate) id: InvitationId,
    pub(crate) version: i64,
}
