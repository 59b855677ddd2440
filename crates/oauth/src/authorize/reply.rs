//! Where and how the answer to an authorization request goes back.

use askama::Template;
use axum::{http::StatusCode, response::Response};
use lanyard_authority::{Cached, Workspace};
use lanyard_types::{ClientId, Error, Result, uri};
use lanyard_web::{Notice, Params, Site, encode_form};

use crate::{Oauth, clients::Client, endpoints::Refusal, scopes};

lanyard_types::text_enum! {
    pub(super) enum Mode {
        Query = "query",
        Fragment = "fragment",
        FormPost = "form_post",
    }
}

/// A client and one of its registered redirect URIs. Until both are known, nothing is redirected.
pub(super) struct Target<'a> {
    pub(super) client: Cached<Client>,
    pub(super) redirect_uri: String,
    mode: Mode,
    state: &'a str,
}

#[derive(Template)]
#[template(path = "form_post.html")]
struct FormPost<'a> {
    client: &'a str,
    action: &'a str,
    fields: Vec<(&'a str, &'a str)>,
}

impl Oauth {
    pub(super) async fn target<'a>(
        &self,
        workspace: &Workspace,
        params: &'a Params,
    ) -> Result<Target<'a>> {
        let unreadable = |name| {
            Error::invalid(
                name,
                params
                    .fault()
                    .map_or("is required".to_owned(), |fault| format!("cannot be read: {fault}")),
            )
        };
        let client_id = params.get("client_id").ok_or_else(|| unreadable("client_id"))?;
        let client = self.arriving_client(workspace, client_id, |_| true).await?;
        let client = client.ok_or_else(|| {
            Error::invalid("client_id", "is not that of an active client of this workspace")
        })?;

        let is_openid = params.text("scope").split(' ').any(|scope| scope == scopes::OPENID);
        let console = (client.id == ClientId::CONSOLE).then(|| vec![workspace.console_callback()]);
        let registered = console.as_ref().unwrap_or(&client.registration.redirect_uris);
        let redirect_uri = match (params.get("redirect_uri"), registered.as_slice()) {
            // The console's URI must match exactly, since the loopback rule would let any port receive its code.
            (Some(sent), [only]) if console.is_some() && sent != only => {
                return Err(Error::invalid("redirect_uri", "is not the console's"));
            }
            (Some(sent), [only]) if console.is_some() && sent == only => only,
            (Some(sent), registered)
                if registered.iter().any(|own| uri::redirect_matches(own, sent))
                    && uri::redirect(sent.to_owned()).is_ok() =>
            {
                sent
            }
            (Some(_), _) => {
                return Err(Error::invalid("redirect_uri", "is not registered for this client"));
            }
            // OAuth lets a client with one redirect URI leave it out. OpenID Connect does not.
            (None, [only]) if !is_openid && !params.has("redirect_uri") => only,
            (None, _) => return Err(unreadable("redirect_uri")),
        }
        .to_owned();
        if !client.id.is_built_in() {
            crate::clients::policy::require_redirect(
                &workspace.client_policy,
                registered,
                &redirect_uri,
                "redirect_uri",
            )?;
        }

        // A client that asks for a token here looks for the refusal in the fragment.
        let usual = if params.text("response_type").contains("token") {
            Mode::Fragment
        } else {
            Mode::Query
        };
        Ok(Target {
            client,
            redirect_uri,
            mode: params.text("response_mode").parse().unwrap_or(usual),
            state: params.text("state"),
        })
    }
}

impl Target<'_> {
    /// Sends `fields` to the client, with its `state`, and our `iss` against mix-up attacks (RFC 9207).
    pub(super) fn reply(&self, site: &Site, fields: &[(&str, &str)]) -> Response {
        let fields =
            fields.iter().copied().chain([("state", self.state), ("iss", &site.workspace.issuer)]);
        let fields: Vec<_> = fields.filter(|(_, value)| !value.is_empty()).collect();
        match self.mode {
            Mode::Query => site.redirect(&with_query(&self.redirect_uri, fields)),
            Mode::Fragment => {
                site.redirect(&format!("{}#{}", self.redirect_uri, encode_form(fields)))
            }
            Mode::FormPost => site.page(
                StatusCode::OK,
                "One moment",
                &FormPost {
                    client: &self.client.registration.name,
                    action: &self.redirect_uri,
                    fields,
                },
            ),
        }
    }

    pub(super) fn refuse(&self, site: &Site, refusal: &Refusal, was_answered: bool) -> Response {
        let fields = [("error", refusal.error), ("error_description", &refusal.description)];
        if was_answered || !self.client.is_dynamic() {
            return self.reply(site, &fields);
        }
        // Anybody could have registered this redirect URI, so the user gets a link, not a redirect (RFC 9700 §4.11.2).
        let url = with_query(
            &self.redirect_uri,
            fields.into_iter().chain([("state", self.state), ("iss", &site.workspace.issuer)]),
        );
        let (label, text) = (
            format!("Go to {}", self.destination()),
            "The application has sent a request that cannot be served.",
        );
        site.notice(
            StatusCode::BAD_REQUEST,
            &Notice {
                title: "That did not work",
                text,
                detail: &refusal.description,
                link: Some((&label, &url)),
            },
        )
    }

    /// The host, or an app's scheme, for the consent page.
    pub(super) fn destination(&self) -> &str {
        let (scheme, rest) = self.redirect_uri.split_once(':').unwrap_or_default();
        let host = rest.trim_start_matches('/').split(['/', '?']).next().filter(|_| {
            scheme.eq_ignore_ascii_case("https") || scheme.eq_ignore_ascii_case("http")
        });
        host.unwrap_or(scheme)
    }
}

/// Appends fields to a URI, keeping any query that it already has.
pub(crate) fn with_query<'a>(
    uri: &str,
    fields: impl IntoIterator<Item = (&'a str, &'a str)>,
) -> String {
    match encode_form(fields) {
        query if query.is_empty() => uri.to_owned(),
        query => format!("{uri}{}{query}", if uri.contains('?') { '&' } else { '?' }),
    }
}
