//! One-time links, which prove that somebody reads the mail of an address.

pub(crate) mod store;

use chrono::TimeDelta;
use lanyard_store::Tx;
use lanyard_types::{Error, InvitationId, Result, Timestamp, UserId};
use serde::{Deserialize, Serialize};

use crate::tenancy::workspaces::Workspace;

/// An account as it was. A link dies with any change to its address, password or status.
#[derive(Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Stamp {
    pub(crate) user: UserId,
    pub(crate) credential_epoch: i64,
    pub(crate) email_epoch: i64,
}

/// What a link allows.
#[derive(Serialize, Deserialize)]
pub(crate) enum Grant {
    SignUp,
    ResetPassword(Stamp),
    VerifyEmail(Stamp),
    ChangeEmail(Stamp),
    Invitation(Ticket),
}

#[derive(Serialize, Deserialize)]
pub(crate) struct Terms {
    pub(crate) grant: Grant,
    /// Where the link was sent.
    pub(crate) email: String,
    pub(crate) continuation: String,
}

pub(crate) struct Issued {
    pub(crate) url: String,
    pub(crate) lifetime: TimeDelta,
}

/// A link lasts as the settings say, and that of an invitation until `invitation_ends_at`.
pub(crate) async fn issue(
    tx: &mut Tx,
    workspace: &Workspace,
    terms: &Terms,
    invitation_ends_at: Option<Timestamp>,
) -> Result<Issued> {
    let settings = &workspace.settings;
    let (purpose, lifetime) = match terms.grant {
        Grant::SignUp => ("sign_up", settings.verification_link_lifetime()),
        Grant::ResetPassword(_) => ("reset_password", settings.reset_link_lifetime()),
        Grant::VerifyEmail(_) => ("verify_email", settings.verification_link_lifetime()),
        Grant::ChangeEmail(_) => ("change_email", settings.verification_link_lifetime()),
        Grant::Invitation(_) => (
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
pub(crate) struct Ticket {
    pub(crate) id: InvitationId,
    pub(crate) version: i64,
}
