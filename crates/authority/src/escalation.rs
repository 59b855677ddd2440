//! Checks against gaining something other than permissions: another's grants, or access that lasts longer.
//!
//! These ask other services, so call them outside a transaction.

use lanyard_interceptor::{Caller, Principal};
use lanyard_types::{
    Decision, Error, Grantee, Permission, RECENT_SIGN_IN, Reason, Result, UserRef,
};

use crate::{
    PeerCache,
    access_token::{CONTROL_PLANE, LOGIN_CLIENT},
};

impl PeerCache {
    /// Requires a user's token to be of a recent sign-in that the workspace's policies still allow. It guards calls
    /// that make a key, a secret or a way into an account, which would outlive the caller's session.
    pub async fn require_recent_sign_in(&self, caller: &Caller) -> Result<()> {
        let (client, session) = match caller.principal() {
            Principal::User { session, .. } => (None, Some(session)),
            Principal::Client { id, user: Some(_) } => {
                (Some(id.to_string()), caller.resolution().and_then(|it| it.client_session))
            }
            _ => return Ok(()),
        };
        let workspace = self.workspace(caller.credential_workspace()?).await?;
        let session = session.ok_or_else(Error::invalid_credential)?;
        let state = self.shared.peers.find_session(workspace.id, session).await?;
        let state = state.ok_or_else(Error::revoked_credential)?;
        // A client may call from its own server, which says nothing of where the user is.
        let address = if client.is_some() { state.address } else { crate::request_meta().address };
        let (client, sign_in) = (client.as_deref().unwrap_or(LOGIN_CLIENT), state.sign_in);
        let signed_in_at = state.session.authenticated_at;
        match self
            .evaluate_grant_policy(&workspace, &sign_in, client, CONTROL_PLANE, address)
            .await?
        {
            Decision::Allow if self.shared.clock.now() <= signed_in_at + RECENT_SIGN_IN => Ok(()),
            Decision::Allow | Decision::RequireMfa => Err(Error::sign_in_again()),
            denied => denied.into_result(),
        }
    }

    /// Refuses guests and old sign-ins. It guards calls that make a secret or a way into an account which is not the
    /// caller's own, and so outlives both their session and their membership.
    pub async fn require_may_issue(&self, caller: &Caller) -> Result<()> {
        self.require_no_guest(caller).await?;
        self.require_recent_sign_in(caller).await
    }

    /// Refuses a guest. It guards calls that make an account, a key or a secret which would outlast a guest's access.
    pub async fn require_no_guest(&self, caller: &Caller) -> Result<()> {
        let Some(user) = caller.principal().user() else { return Ok(()) };
        let member = self.member(caller.credential_workspace()?, user.id).await?;
        if member.is_some_and(|member| member.expires_at.is_none()) {
            return Ok(());
        }
        Err(Error::new(
            Reason::EscalationRefused,
            "this would outlast a guest's access, so a guest cannot do it",
        ))
    }

    /// Refuses if any of `grantees` has a grant, unless the caller could give themselves every grant.
    pub async fn require_grants_of(&self, caller: &Caller, grantees: &[Grantee]) -> Result<()> {
        if caller.has(&Permission::named("grants:write")) {
            return Ok(());
        }
        if !self.shared.peers.have_grants(caller.workspace()?, grantees).await? {
            return Ok(());
        }
        Err(Error::new(
            Reason::EscalationRefused,
            "this involves another's grants, so you must hold grants:write",
        ))
    }

    /// Refuses unless the caller may take over `user`'s account. It guards calls after which they
    /// could sign in as `user`.
    pub async fn require_may_act_for(&self, caller: &Caller, user: UserRef) -> Result<()> {
        if caller.principal().user() == Some(user) && caller.session().is_ok() {
            return Ok(());
        }
        self.require_may_issue(caller).await?;
        let member = self.member(caller.workspace()?, user.id).await?;
        let teams = member.iter().flat_map(|member| &member.teams).copied().map(Grantee::Team);
        self.require_grants_of(caller, &teams.chain([Grantee::User(user.id)]).collect::<Vec<_>>())
            .await
    }
}
