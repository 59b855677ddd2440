//! The pages of individuals: redeeming an invite, and the hand-over of a sign-in from their home workspace.
//! The browser goes to `enter` on the platform's own host, and then to `arrive` on the workspace's.

use axum::{extract::State, http::StatusCode, response::Response};
use base64::{Engine, prelude::BASE64_URL_SAFE_NO_PAD as BASE64};
use chrono::TimeDelta;
use lanyard_authority::{SignIn, Workspace};
use lanyard_crypto::SecretHash;
use lanyard_proto::identity::internal::v1::{LookUpInviteRequest, RedeemInviteRequest};
use lanyard_types::{Decision, Error, Field, Method, Result, Timestamp, WorkspaceId};
use lanyard_web::{ASKED_AT, NEEDS_MFA, Notice, Params, Site, encode_form};

use super::{
    Shared,
    form::{Kind, onward},
    steps, way,
};
use crate::{
    Auth,
    flows::{MfaRequirement, Progress, SignInContext, methods_to_hand_over},
};

fn require_home(site: &Site) -> Result<()> {
    (site.workspace.id == WorkspaceId::INDIVIDUALS)
        .then_some(())
        .ok_or_else(|| Error::not_found("page"))
}

pub(super) async fn join(State(auth): Shared, site: Site, query: Params) -> Response {
    let show = async {
        require_home(&site)?;
        auth.cx.rate_limit.admit(&lanyard_authority::request_meta())?;
        let request = LookUpInviteRequest { token: query.text("token").to_owned() };
        let invite = auth.cx.peers.identity().look_up_invite(request).await?.into_inner();
        let shown = [
            ("inviter", &*invite.inviter),
            ("email", &invite.email),
            ("public", if invite.public_proof { "1" } else { "" }),
        ];
        Ok(auth
            .form(Kind::Join, &site, &Params::parse(&encode_form(shown)), query.text("token"), None)
            .await)
    };
    site.respond(show.await)
}

pub(super) async fn enter(State(auth): Shared, site: Site, query: Params) -> Response {
    site.respond(auth.enter(&site, &query).await)
}

pub(super) async fn arrive(State(auth): Shared, site: Site, query: Params) -> Response {
    let arrive = async {
        let (sign_in_context, token) =
            (auth.sign_in_context(&site, &query).await?, steps::token(&site, &query)?);
        let progress = auth
            .take_hand_over(&sign_in_context, token, &SecretHash::of(site.form_token()))
            .await?;
        auth.show(&site, &query, progress, &[], None).await
    };
    match arrive.await {
        Ok(response) => response,
        Err(error) => auth.form(Kind::SignIn, &site, &query, "", Some(error)).await,
    }
}

/// The earliest sign-in time that an authorization request accepts, if it has `prompt` or `max_age`.
fn earliest_sign_in(request: &Params) -> Option<Timestamp> {
    let asked_at = Timestamp::from_timestamp_micros(request.text(ASKED_AT).parse().ok()?)?;
    let is_prompted = request
        .text("prompt")
        .split_whitespace()
        .any(|prompt| matches!(prompt, "login" | "select_account"));
    let max_age: u32 = if is_prompted { 0 } else { request.text("max_age").parse().ok()? };
    asked_at.checked_sub_signed(TimeDelta::seconds(max_age.into()))
}

impl Auth {
    /// The URL to which a workspace's sign-in page sends an individual. `state` binds the hand-over to this browser.
    pub(super) async fn way_home(&self, site: &Site, params: &Params) -> Result<String> {
        let home = self.cx.peer_cache.workspace(WorkspaceId::INDIVIDUALS).await?;
        let state = BASE64.encode(SecretHash::of(site.form_token()).to_vec());
        let own = encode_form([("workspace", &*site.workspace.slug), ("state", &state)]);
        Ok(format!("{}/login/{}/enter?{own}&{}", home.base_url(), home.slug, onward(params)))
    }

    pub(super) async fn send_home(&self, site: &Site, params: &Params) -> Response {
        let way = self.way_home(site, params).await;
        site.respond(way.map(|url| site.with_form_cookie(site.redirect(&url))))
    }

    pub(super) async fn redeem_on_page(
        &self,
        site: &Site,
        sign_in_context: &SignInContext,
        form: &Params,
    ) -> Result<Progress> {
        require_home(site)?;
        let [token, handle, email, password, display_name] =
            ["token", "handle", "email", "password", "display_name"]
                .map(|name| form.text(name).to_owned());
        self.redeem_invite(
            sign_in_context,
            RedeemInviteRequest { token, handle, email, password, display_name },
        )
        .await
    }

    async fn enter(&self, home: &Site, query: &Params) -> Result<Response> {
        require_home(home)?;
        self.cx.rate_limit.admit(&lanyard_authority::request_meta())?;
        let found = self
            .cx
            .peer_cache
            .find_workspace(&query.text("workspace").parse().field("workspace")?)
            .await?;
        let workspace = found
            .filter(|found| found.id != home.workspace.id)
            .ok_or_else(|| Error::not_found("workspace"))?;
        workspace.require_active()?;
        let browser = BASE64
            .decode(query.text("state"))
            .ok()
            .and_then(|bytes| SecretHash::from_bytes(&bytes));
        let browser =
            browser.ok_or_else(|| Error::invalid("state", "is not as the sign-in page gave it"))?;

        let oldest = self.cx.clock.now() - workspace.settings.browser_lifetime();
        let earliest = earliest_sign_in(&way::request(&workspace, query))
            .map_or(oldest, |asked| asked.max(oldest));
        let signed_in = home.signed_in().await?;
        let Some(session) = signed_in.filter(|session| earliest <= session.authenticated_at) else {
            return Ok(sign_in_at_home(home, query, false));
        };
        if self.cx.peer_cache.member(workspace.id, session.session.user.id).await?.is_none() {
            return Ok(no_member(home, &workspace));
        }
        let (client, mfa_requirement) = self.destination_of(&workspace, query).await?;
        let evaluate_policy = async |methods| {
            let sign_in = SignIn { user: session.session.user, methods, device_trusted_at: None };
            let address = lanyard_authority::request_meta().address;
            self.cx
                .peer_cache
                .evaluate_policy(&workspace, &sign_in, &client, address)
                .await
                .map(|it| it.decision)
        };
        let (methods, has_tried) = (methods_to_hand_over(&session), query.has(NEEDS_MFA));
        let is_too_weak = match evaluate_policy(methods.clone()).await? {
            Decision::Allow => {
                mfa_requirement == MfaRequirement::Mfa
                    && !methods.allowed_by(&workspace.settings).passed_mfa()
            }
            Decision::RequireMfa => true,
            // The policy may deny only the method, so try a stronger one. Otherwise the workspace
            // refuses and records it.
            Decision::Deny => {
                !has_tried && evaluate_policy(vec![Method::Passkey].into()).await? != Decision::Deny
            }
        };
        if is_too_weak {
            return Ok(if has_tried {
                too_weak(home, &workspace)
            } else {
                sign_in_at_home(home, query, true)
            });
        }
        let token = self.offer_hand_over(&workspace, &session, &browser).await?;
        Ok(home.redirect(&format!(
            "{}/login/{}/arrive?token={}&{}",
            workspace.base_url(),
            workspace.slug,
            token.expose(),
            onward(query)
        )))
    }
}

/// Redirects to the home workspace's sign-in page, which leads back to `enter`.
fn sign_in_at_home(home: &Site, query: &Params, with_factor: bool) -> Response {
    let (base, slug) = (home.workspace.base_url(), &home.workspace.slug);
    let same = query.pairs().filter(|(name, _)| *name != NEEDS_MFA);
    let back = format!(
        "/login/{slug}/enter?{}",
        encode_form(same.chain(with_factor.then_some((NEEDS_MFA, "1"))))
    );
    home.redirect(&format!("{base}/login/{slug}?{}", encode_form([("return_to", &*back)])))
}

fn no_member(home: &Site, workspace: &Workspace) -> Response {
    let text = format!(
        "The account that you are signed in with is not in the workspace {}. If it has invited you, accept that first.",
        workspace.slug
    );
    let account = format!("/account/{}/workspaces", home.workspace.slug);
    home.notice(
        StatusCode::FORBIDDEN,
        &Notice {
            title: "You are not a member",
            text: &text,
            detail: "",
            link: Some(("See your workspaces", &account)),
        },
    )
}

fn too_weak(home: &Site, workspace: &Workspace) -> Response {
    let text = format!(
        "The workspace {} does not accept the way in which you signed in. Try a passkey, or another second step.",
        workspace.slug
    );
    let security = format!("/account/{}/security", home.workspace.slug);
    home.notice(
        StatusCode::FORBIDDEN,
        &Notice {
            title: "A stronger sign-in is needed",
            text: &text,
            detail: "",
            link: Some(("See your ways of signing in", &security)),
        },
    )
}
