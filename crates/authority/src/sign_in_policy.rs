//! Whether a sign-in satisfies its workspace's settings and policies. auth asks before it starts a session, and oauth
//! each time before a session yields tokens.

use std::net::IpAddr;

use lanyard_proto::identity::internal::v1::EvaluateSignInRequest;
use lanyard_types::{ClientId, Decision, Methods, Reason, Result, Timestamp, UserRef, text};

use crate::access_token::{CONTROL_PLANE, LOGIN_CLIENT};
use crate::{PeerCache, Workspace};

/// The name that policies see for the account page, in place of a client id.
pub const ACCOUNT_PAGE: &str = "account";

/// A user's sign-in, finished or not.
#[derive(Clone)]
pub struct SignIn {
    pub user: UserRef,
    pub methods: Methods,
    /// When the sign-in's device became trusted, if it has.
    pub device_trusted_at: Option<Timestamp>,
}

pub struct PolicyResult {
    pub decision: Decision,
    /// The ids of the policies that led to the decision, if any did.
    pub policies: Vec<String>,
}

impl PeerCache {
    /// Decides whether a sign-in may yield a token. A token for the control plane must also pass the policies that
    /// guard the control plane.
    pub async fn evaluate_grant_policy(
        &self,
        workspace: &Workspace,
        sign_in: &SignIn,
        client: &str,
        resource: &str,
        address: Option<IpAddr>,
    ) -> Result<Decision> {
        let own = self.evaluate_policy(workspace, sign_in, client, address).await?.decision;
        if resource != CONTROL_PLANE || client.parse().is_ok_and(ClientId::is_built_in) {
            return Ok(own);
        }
        Ok(own.max(self.evaluate_policy(workspace, sign_in, LOGIN_CLIENT, address).await?.decision))
    }

    /// Decides about a sign-in, from memory unless the workspace has Cedar policies. `address` is the user's, which is
    /// not always the caller's.
    pub async fn evaluate_policy(
        &self,
        workspace: &Workspace,
        sign_in: &SignIn,
        client: &str,
        address: Option<IpAddr>,
    ) -> Result<PolicyResult> {
        let settings = &workspace.settings;
        let decision = sign_in.methods.judged_by(settings);
        if !workspace.has_policies {
            return Ok(PolicyResult { decision, policies: Vec::new() });
        }
        // The console and the CLI count as `LOGIN_CLIENT`, so a policy guards the control plane by one name.
        let client =
            if client.parse().is_ok_and(ClientId::is_built_in) { LOGIN_CLIENT } else { client };
        let request = EvaluateSignInRequest {
            workspace_id: workspace.id.to_string(),
            user: Some(sign_in.user.into()),
            client: client.to_owned(),
            address: text::or_empty(address),
            methods: sign_in.methods.allowed_by(settings).to_strings(),
            device_trusted: settings
                .trust_ends(sign_in.device_trusted_at, self.shared.clock.now())
                .is_some(),
        };
        match self
            .shared
            .peers
            .identity()
            .evaluate_sign_in(request)
            .await
            .map_err(lanyard_types::Error::from)
        {
            Ok(ruling) => {
                let ruling = ruling.into_inner();
                Ok(PolicyResult {
                    decision: decision.max(ruling.decision().into()),
                    policies: ruling.policy_ids,
                })
            }
            // The user has just been deleted.
            Err(error) if error.reason() == Reason::NotFound => {
                Ok(PolicyResult { decision: Decision::Deny, policies: Vec::new() })
            }
            Err(error) => Err(error),
        }
    }
}
