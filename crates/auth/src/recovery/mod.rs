//! What users do with a link from their mail. identity keeps the links; this limits the anonymous
//! calls, and lifts the lockout of a user who has reset their password.

mod rpc;

use lanyard_authority::origin;
use lanyard_crypto::{Secret, SecretKind};
use lanyard_proto::identity::internal::v1::{
    ConfirmEmailRequest, LinkPurpose, LookUpLinkRequest, LookUpLinkResponse, RequestLinkRequest,
    ResetPasswordRequest, UserRef,
};
use lanyard_types::{Actor, Email, Error, Field, Password, Result, WorkspaceId, text};

use crate::Auth;

/// A link's token, if it has the shape of one of a workspace that `admits` lets through.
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
        self.cx.rate_limit.admit(&origin())?;
        let request = RequestLinkRequest {
            workspace_id: workspace.to_string(),
            purpose: purpose.into(),
            email: email.as_typed().to_owned(),
            continuation,
        };
        self.cx.peers.identity().request_link(request).await?;
        Ok(())
    }

    pub(crate) async fn look_up_link(&self, token: &Secret) -> Result<LookUpLinkResponse> {
        self.cx.rate_limit.admit(&origin())?;
        let request = LookUpLinkRequest { token: token.expose().to_owned() };
        Ok(self.cx.peers.identity().look_up_link(request).await?.into_inner())
    }

    /// It starts no session, so that a mailbox is never a way round the steps of a sign-in.
    pub(crate) async fn reset_password(&self, token: &Secret, password: &Password) -> Result<()> {
        self.cx.rate_limit.admit(&origin())?;
        let request = ResetPasswordRequest {
            token: token.expose().to_owned(),
            new_password: password.expose().to_owned(),
        };
        let reset = self.cx.peers.identity().reset_password(request).await?.into_inner();
        let user = UserRef::required(reset.user.as_ref()).trusted()?;
        let unlock = async {
            let (_, names) = self.names_of(user.home, user.id).await?;
            self.lift_lockouts(
                &origin().author(Actor::User(user)),
                user.home,
                user.id,
                &names,
                false,
            )
            .await
        };
        // The password has changed and the link is spent. A lock that stays ends by itself.
        unlock.await.unwrap_or_else(|error| error.log());
        Ok(())
    }

    pub(crate) async fn confirm_email(
        &self,
        token: &Secret,
        password: Option<Password>,
    ) -> Result<()> {
        self.cx.rate_limit.admit(&origin())?;
        self.cx
            .peers
            .identity()
            .confirm_email(ConfirmEmailRequest {
                token: token.expose().to_owned(),
                current_password: text::or_empty(password.as_ref().map(Password::expose)),
            })
            .await?;
        Ok(())
    }
}
