//! Where a browser is going once it has signed in, and what that asks of the sign-in.

use lanyard_authority::{ACCOUNT_PAGE, Workspace};
use lanyard_types::{ClientId, Result};
use lanyard_web::{NEEDS_MFA, Params, Site};

use crate::{
    Auth,
    flows::{MfaRequirement, SignInContext},
};

/// A parameter in the query of a `return_to`: ask for the user's second factor even on a trusted device.
pub(crate) const NEEDS_OWN_FACTOR: &str = "lanyard_needs_factor";

/// The `return_to` parameter, if it is a page of this workspace, so that a sign-in is never an open redirect.
fn return_to<'a>(workspace: &Workspace, params: &'a Params) -> Option<&'a str> {
    let slug = &workspace.slug;
    params.get("return_to").filter(|target| {
        let path = target.split('?').next().unwrap_or_default();
        let page_of = |root: &str| path.strip_prefix(&format!("/{root}/{slug}/"));
        let is_page_of = |root| {
            page_of(root).is_some_and(|name| name.bytes().all(|byte| byte.is_ascii_lowercase()))
        };
        (is_page_of("oauth") || is_page_of("account") || page_of("login") == Some("enter"))
            && target.bytes().all(|byte| byte.is_ascii_graphic())
    })
}

/// The query of the `return_to` page.
pub(super) fn request(workspace: &Workspace, params: &Params) -> Params {
    Params::parse(
        return_to(workspace, params)
            .and_then(|target| target.split_once('?'))
            .unwrap_or_default()
            .1,
    )
}

pub(super) fn destination(site: &Site, params: &Params) -> String {
    let (base, slug) = (site.workspace.base_url(), &site.workspace.slug);
    return_to(&site.workspace, params)
        .map_or_else(|| format!("{base}/account/{slug}"), |path| format!("{base}{path}"))
}

impl Auth {
    /// The client and MFA requirement of the user's destination. The user can edit both, and gains nothing,
    /// since the destination checks for itself. The client must exist, since no policy names a made-up one.
    pub(super) async fn destination_of(
        &self,
        workspace: &Workspace,
        params: &Params,
    ) -> Result<(String, MfaRequirement)> {
        let request = request(workspace, params);
        // If `client_id` is a metadata URL, the client's id is in the `client` parameter, outside the request.
        let named = request.text("client_id");
        let client = match if named.contains("://") { params.text("client") } else { named }
            .parse::<ClientId>()
        {
            Ok(id) => self
                .cx
                .peer_cache
                .client(workspace.id, id)
                .await?
                .filter(|client| client.active)
                .map(|_| id.to_string()),
            Err(_) => None,
        };
        let mfa_requirement = match () {
            () if request.has(NEEDS_MFA) => MfaRequirement::Mfa,
            () if request.has(NEEDS_OWN_FACTOR) => MfaRequirement::OwnFactor,
            () => MfaRequirement::Nothing,
        };
        Ok((client.unwrap_or_else(|| ACCOUNT_PAGE.to_owned()), mfa_requirement))
    }

    pub(super) async fn sign_in_context(
        &self,
        site: &Site,
        form: &Params,
    ) -> Result<SignInContext> {
        let (client, mfa_requirement) = self.destination_of(&site.workspace, form).await?;
        Ok(SignInContext {
            origin: lanyard_authority::request_meta(),
            browser: Some(site.session_cookie()),
            device_tokens: site.device_tokens(),
            client,
            mfa_requirement,
        })
    }
}
