//! What users do with a mailed link. The identity service stores the links; this module rate-limits
//! the anonymous calls, and lifts the lockout of a user who has reset their password.

mod rpc;

use lanyard_authority::{MailedLink, request_meta};
use lanyard_crypto::{Secret, SecretKind};
use lanyard_types::{Actor, Email, Error, Field, LinkPurpose, Password, Result, WorkspaceId, text};

use crate::Auth;

/// Parses a link's token, which must name a workspace that `admits` accepts.
pub(crate) fn link_token(token: &str, admits: impl Fn(WorkspaceId) -> bool) -> Result<Secret> {
    Secret::parse(SecretKind::Link, text::credential(token).field("token")?)
        .filter(|token| admits(token.workspace()))
        .ok_or_else(Error::invalid_link)
}

impl Auth {
    pub(crate) async fn request_link(
        &self,
        workspace: WorkspaceId,
        purpose: LinkPurpose,
        email: &Email,
        continuation: String,
    ) -> Result<()> {
        self.cx.rate_limit.admit(&request_meta())?;
        self.cx.peers.request_link(workspace, purpose, email, continuation).await
    }

    pub(crate) async fn look_up_link(&self, token: &Secret) -> Result<MailedLink> {
        self.cx.rate_limit.admit(&request_meta())?;
        self.cx.peers.look_up_link(token).await
    }

    /// Resets the password but starts no session, so that a mailbox is never a way round the steps of a sign-in.
    pub(crate) async fn reset_password(&self, token: &Secret, password: &Password) -> Result<()> {
        self.cx.rate_limit.admit(&request_meta())?;
        let user = self.cx.peers.reset_password(token, password).await?;
        let unlock = async {
            let (_, names) = self.cx.peers.sign_in_names(user.home, user.id).await?;
            self.lift_lockouts(
                &request_meta().author(Actor::User(user)),
                user.home,
                user.id,
                &names,
                false,
            )
            .await
        };
        // The password has changed and the link is consumed, so only log a failure. The lockout expires by itself.
        unlock.await.unwrap_or_else(|error| error.log());
        Ok(())
    }

    pub(crate) async fn confirm_email(
        &self,
        token: &Secret,
        password: Option<Password>,
    ) -> Result<()> {
        self.cx.rate_limit.admit(&request_meta())?;
        self.cx.peers.confirm_email(token, password.as_ref()).await
    }
}
