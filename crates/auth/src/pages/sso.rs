//! The pages under `/login/{slug}/sso/{connection}`, by which a browser goes to a provider and comes back.

use std::sync::Arc;

use askama::Template;
use axum::{
    Router,
    body::Bytes,
    extract::{Path, State},
    http::{StatusCode, header},
    response::{IntoResponse, Response},
    routing::get,
};
use chrono::TimeDelta;
use lanyard_authority::Workspace;
use lanyard_types::{Error, Identifier, Result};
use lanyard_web::{Notice, Params, Site, decode_component};

use super::{
    Shared,
    form::{Kind, onward},
    way,
};
use crate::{
    Auth,
    sso::{Connection, Provider, ProviderCallback, ProviderRedirect, Purpose, SsoError},
};

/// The workspace's slug, and the connection's.
type Names = Path<(String, String)>;

pub(super) fn routes() -> Router<Arc<Auth>> {
    Router::new()
        .route("/login/{slug}/sso/{connection}", get(start))
        .route("/login/{slug}/sso/{connection}/callback", get(callback).post(consume_assertion))
        .route("/login/{slug}/sso/{connection}/metadata", get(metadata))
}

/// The connection that a typed name leads to.
pub(super) fn route_of<'a>(
    workspace: &Workspace,
    connections: &'a [Connection],
    name: &Identifier,
) -> Option<&'a Connection> {
    let Identifier::Email(email) = name else { return None };
    connections.iter().find(|connection| connection.serves(workspace, email))
}

#[derive(Template)]
#[template(path = "saml_request.html")]
struct SamlRequest<'a> {
    provider: &'a str,
    url: &'a str,
    saml_request: &'a str,
}

fn depart(site: &Site, connection: &Connection, departure: &ProviderRedirect) -> Response {
    site.with_form_cookie(match departure {
        ProviderRedirect::Redirect(url) => site.redirect(url),
        ProviderRedirect::Post { url, saml_request } => {
            let form = SamlRequest { provider: &connection.name, url, saml_request };
            site.page(StatusCode::OK, "One moment", &form)
        }
    })
}

async fn start(State(auth): Shared, site: Site, Path((_, slug)): Names, query: Params) -> Response {
    let start = async {
        auth.send_to(&site, &auth.connection(&site, &slug).await?, Purpose::SignIn, &query).await
    };
    site.respond(start.await)
}

async fn metadata(State(auth): Shared, site: Site, Path((_, slug)): Names) -> Response {
    let found = auth.connections(site.workspace.id).await.and_then(|all| {
        all.iter()
            .find(|connection| connection.slug == slug)
            .and_then(|connection| connection.own_metadata(&site.workspace))
            .ok_or_else(|| Error::not_found("connection"))
    });
    site.respond(
        found.map(|xml| {
            ([(header::CONTENT_TYPE, "application/samlmetadata+xml")], xml).into_response()
        }),
    )
}

async fn callback(
    State(auth): Shared,
    site: Site,
    Path((_, slug)): Names,
    query: Params,
) -> Response {
    let finish = async {
        auth.cx.rate_limit.admit(&lanyard_authority::request_meta())?;
        let (connection, mut onward) = (auth.connection(&site, &slug).await?, Params::default());
        let arrival = match connection.provider {
            Provider::Saml => {
                auth.arrive_with_token(&site, &connection, query.text("token"), &mut onward).await
            }
            _ => auth.arrive_with_code(&site, &connection, &query, &mut onward).await,
        };
        let outcome =
            async { Box::pin(auth.finish_sso(&site, &connection, arrival?, &onward)).await }.await;
        auth.explain(&site, &connection, &onward, outcome).await
    };
    site.respond(finish.await)
}

/// The SAML assertion consumer service. It reads the raw body, since a response can be far larger than other forms.
async fn consume_assertion(
    State(auth): Shared,
    site: Site,
    Path((_, slug)): Names,
    body: Bytes,
) -> Response {
    let consume = async {
        auth.cx.rate_limit.admit(&lanyard_authority::request_meta())?;
        let connection = Some(auth.connection(&site, &slug).await?)
            .filter(|connection| connection.provider == Provider::Saml)
            .ok_or_else(|| Error::not_found("connection"))?;
        let posted = String::from_utf8_lossy(&body)
            .split('&')
            .find_map(|pair| decode_component(pair.strip_prefix("SAMLResponse=")?));
        let token =
            auth.take_response(&site.workspace, &connection, posted.unwrap_or_default()).await;
        let onward = token.map(|token| {
            site.redirect(&format!(
                "{}/callback?token={}",
                connection.urls(&site.workspace).sign_in,
                token.expose()
            ))
        });
        auth.explain(&site, &connection, &Params::default(), onward).await
    };
    site.respond(consume.await)
}

impl Auth {
    async fn connection(&self, site: &Site, slug: &str) -> Result<Connection> {
        let usable = self.usable_connections(site.workspace.id).await?;
        usable
            .into_iter()
            .find(|connection| connection.slug == slug)
            .ok_or_else(|| Error::not_found("connection"))
    }

    pub(crate) async fn send_to(
        &self,
        site: &Site,
        connection: &Connection,
        purpose: Purpose,
        params: &Params,
    ) -> Result<Response> {
        self.cx.rate_limit.admit(&lanyard_authority::request_meta())?;
        // Make a signed-in user authenticate again: they come here only if their sign-in was too old or too weak.
        let request = way::request(&site.workspace, params);
        let wants_login = request.text("prompt").split(' ').any(|prompt| prompt == "login");
        let max_age = match request.text("max_age").parse::<u32>() {
            Ok(seconds) if !wants_login => Some(TimeDelta::seconds(seconds.into())),
            _ => (wants_login || site.signed_in().await?.is_some()).then_some(TimeDelta::zero()),
        };
        let hint = ["identifier", "login_hint"]
            .into_iter()
            .find_map(|name| params.get(name))
            .filter(|hint| hint.len() <= 320);
        let departure = self
            .redirect_to_provider(
                site,
                connection,
                purpose,
                onward(params),
                hint.unwrap_or_default(),
                max_age,
            )
            .await;
        self.explain(
            site,
            connection,
            params,
            departure.map(|departure| depart(site, connection, &departure)),
        )
        .await
    }

    async fn finish_sso(
        &self,
        site: &Site,
        connection: &Connection,
        arrival: ProviderCallback,
        onward: &Params,
    ) -> Result<Response, SsoError> {
        let linking = arrival.linking_user();
        if linking.is_some()
            && linking != site.signed_in().await?.map(|browser| browser.session.user.id)
        {
            return Err("the user who began a link has signed out".into());
        }
        let admitted = self.admit(connection, arrival).await?;
        if linking.is_some() {
            return Ok(site.redirect(&format!(
                "{}/account/{}/security?done=link",
                site.workspace.base_url(),
                site.workspace.slug
            )));
        }
        let sign_in_context = self.sign_in_context(site, onward).await?;
        Ok(
            match self
                .sign_in_with_sso(&sign_in_context, &site.workspace, connection, admitted)
                .await
            {
                Ok(progress) => self.show(site, onward, progress, &[], None).await?,
                Err(error) => self.form(Kind::SignIn, site, onward, "", Some(error)).await,
            },
        )
    }

    /// Records a refusal, and shows the user advice. The page omits the cause, which could help to forge a response.
    async fn explain(
        &self,
        site: &Site,
        connection: &Connection,
        params: &Params,
        outcome: Result<Response, SsoError>,
    ) -> Result<Response> {
        let advice = match outcome {
            Ok(response) => return Ok(response),
            Err(SsoError::Failed(error)) => return Err(error),
            Err(SsoError::Refused { problem, advice, user }) => {
                self.note_failure(connection, &problem, user).await.map(|()| advice)?
            }
        };
        let (trace, back) = (
            format!("Trace {}", lanyard_authority::request_meta().trace_id),
            format!("/login/{}?{}", site.workspace.slug, onward(params)),
        );
        Ok(site.notice(
            StatusCode::FORBIDDEN,
            &Notice {
                title: "That sign-in did not work",
                text: advice,
                detail: &trace,
                link: Some(("Go back", &back)),
            },
        ))
    }
}
