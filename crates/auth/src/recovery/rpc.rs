//! `RecoveryService`.

use lanyard_proto::auth::v1::{self as pb, recovery_service_server::RecoveryService};
use lanyard_runtime::{Call, Reply, reply};
use lanyard_types::{Field, LinkPurpose, text};
use tonic::Request;

use super::link_token;
use crate::Auth;

#[tonic::async_trait]
impl RecoveryService for Auth {
    async fn request_password_reset(
        &self,
        request: Request<pb::RequestPasswordResetRequest>,
    ) -> Reply<pb::RequestPasswordResetResponse> {
        let (call, request) = Call::split(request)?;
        let email = request.email.parse().field("email")?;
        self.request_link(call.workspace()?, LinkPurpose::ResetPassword, &email, String::new())
            .await?;
        reply(pb::RequestPasswordResetResponse {})
    }

    async fn reset_password(
        &self,
        request: Request<pb::ResetPasswordRequest>,
    ) -> Reply<pb::ResetPasswordResponse> {
        let (call, request) = Call::split(request)?;
        let password = request.new_password.parse().field("new_password")?;
        self.reset_password(
            &link_token(&request.token, |workspace| call.admits(workspace))?,
            &password,
        )
        .await?;
        reply(pb::ResetPasswordResponse {})
    }

    async fn confirm_email(
        &self,
        request: Request<pb::ConfirmEmailRequest>,
    ) -> Reply<pb::ConfirmEmailResponse> {
        let (call, request) = Call::split(request)?;
        let password = text::optional(&request.current_password).field("current_password")?;
        self.confirm_email(
            &link_token(&request.token, |workspace| call.admits(workspace))?,
            password,
        )
        .await?;
        reply(pb::ConfirmEmailResponse {})
    }
}
