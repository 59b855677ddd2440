//! Carries an individual's sign-in from their home to a workspace, whose pages may be on another host and
//! so must never see their credentials.

use chrono::TimeDelta;
use lanyard_authority::Workspace;
use lanyard_crypto::{Secret, SecretHash};
use lanyard_types::{Method, Methods, Result};
use lanyard_web::BrowserSession;

use super::{Flow, SignInContext, first_factor::Proof, invalid_flow, steps::Progress, store};
use crate::Auth;

const LIFETIME: TimeDelta = TimeDelta::seconds(60);

/// The home session's methods, without `TrustedDevice`: a device trusted at home is not trusted in the workspace.
pub(crate) fn methods_to_hand_over(home: &BrowserSession) -> Methods {
    home.sign_in
        .methods
        .iter()
        .copied()
        .filter(|method| *method != Method::TrustedDevice)
        .collect::<Vec<_>>()
        .into()
}

impl Auth {
    /// Returns a single-use token for the browser whose form token has the hash `browser`.
    pub(crate) async fn offer_hand_over(
        &self,
        workspace: &Workspace,
        home: &BrowserSession,
        browser: &SecretHash,
    ) -> Result<Secret> {
        let proof = Proof::new(
            Method::Password,
            home.session.user,
            home.session.credential_epoch,
            Vec::new(),
        );
        let (flow, token) = self.new_flow(workspace, &[], proof)?;
        let mut flow = Flow {
            methods: methods_to_hand_over(home).to_vec(),
            browser_hash: Some(browser.to_vec()),
            authenticated_at: Some(home.authenticated_at),
            home_session_id: Some(home.session.id),
            expires_at: self.cx.clock.now() + LIFETIME,
            ..flow
        };
        let mut tx = self.cx.store.write(workspace.id).await?;
        store::save(&mut tx, &mut flow).await?;
        tx.commit_bookkeeping().await.map(|()| token)
    }

    /// Consumes a hand-over token. The workspace's policy then applies as to any other sign-in.
    pub(crate) async fn take_hand_over(
        &self,
        sign_in_context: &SignInContext,
        token: Secret,
        browser: &SecretHash,
    ) -> Result<Progress> {
        self.cx.rate_limit.admit(&sign_in_context.origin)?;
        let mut tx = self.cx.store.write(token.workspace()).await?;
        let found = store::get(&mut tx, token.record()).await?;
        let mut flow = found
            .filter(|flow| token.hash().matches(&flow.token_hash) && tx.now() < flow.expires_at)
            .ok_or_else(invalid_flow)?;
        // Consume the token even in the wrong browser, or whoever began the hand-over could take it from there.
        let meant_for = flow.browser_hash.take().ok_or_else(invalid_flow)?;
        if !store::save(&mut tx, &mut flow).await? {
            return Err(invalid_flow());
        }
        tx.commit_bookkeeping().await?;
        if !browser.matches(&meant_for) {
            return Err(invalid_flow());
        }
        let workspace = self.cx.peer_cache.workspace(flow.tenant_id).await?;
        let devices = self.devices(sign_in_context, &workspace).await?;
        flow.device_id =
            devices.iter().find(|device| device.user == flow.user()).map(|device| device.id);
        self.advance(sign_in_context, flow, token).await
    }
}
