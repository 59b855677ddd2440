//! The admin console under `/console`. It has no access rules or privileges of its own: it signs in as an OAuth client,
//! and whatever it shows or does is a public RPC, called with the user's token.
//!
//! `sections` declares each page by its RPCs, in the terms of `spec`. The other modules turn that into HTML.

mod buttons;
mod charts;
mod drafts;
mod forms;
mod inputs;
mod items;
mod pages;
mod sections;
mod session;
mod shell;
mod spec;
mod tables;
mod view;
mod visit;

use std::{collections::HashMap, sync::Arc};

use axum::{
    Router,
    body::Bytes,
    extract::{Path, State},
    http::{Method, request::Parts},
    response::Response,
    routing::get,
};
use lanyard_runtime::Context;
use lanyard_types::{Error, Result};
use lanyard_web::{Params, Site, SiteContext};
use visit::PageContext;

/// In `/console/system~acme`, an operator is signed in to `system` and acts in `acme`.
const ENTERING: char = '~';

/// The page, in place of a section, that asks for a new sign-in.
const SIGN_IN_AGAIN: &str = "sign-in-again";

pub fn routes(cx: Context) -> Router {
    Router::new()
        .route("/console", get(shell::choose))
        .route("/console/", get(shell::choose))
        .route("/console/{place}", get(serve))
        .route("/console/{place}/", get(serve))
        .route("/console/{place}/{section}", get(serve).post(serve))
        .route("/console/{place}/{section}/{id}", get(serve))
        .route("/console/{place}/{section}/{id}/{action}", get(serve).post(serve))
        .with_state(Arc::new(cx))
}

async fn serve(
    State(cx): State<Arc<Context>>,
    Path(path): Path<HashMap<String, String>>,
    request: Parts,
    body: Bytes,
) -> Response {
    let [place, section, id, action] =
        ["place", "section", "id", "action"].map(|name| path.get(name).map_or("", String::as_str));
    let home = place.split(ENTERING).next().unwrap_or_default();
    let site = match Site::named(&site_context(&cx), &request, home).await {
        Ok(site) => site,
        Err(response) => return response,
    };
    let query = Params::parse(request.uri.query().unwrap_or_default());
    let form = (request.method == Method::POST)
        .then(|| Params::parse_any_size(&String::from_utf8_lossy(&body)));
    let mut renewed = None;
    let answer = async {
        match (section, &form) {
            ("callback", None) => return session::finish(&cx, &site, &query).await,
            (SIGN_IN_AGAIN, None) => return session::start_afresh(&site, ""),
            ("sign-out", Some(form)) if site.is_own_form(form) => {
                return session::end(&cx, &site).await;
            }
            _ => {}
        }
        let Some(visit) =
            PageContext::begin(&cx, &site, &sections::ALL, place, &query, &mut renewed).await?
        else {
            let path = request.uri.path_and_query().map_or("", |rest| rest.as_str());
            // Another site's POST comes without the cookies, and must not replace them.
            return if form.is_some() {
                Ok(site.redirect(path))
            } else {
                session::start(&site, path)
            };
        };
        let page = Box::pin(route(&visit, section, id, action, form.as_ref())).await;
        Ok(shell::respond(&visit, section, page).await)
    };
    let response = site.respond(Box::pin(answer).await);
    match renewed {
        Some(tokens) => tokens.keep(&site, response),
        None => response,
    }
}

async fn route(
    visit: &PageContext<'_>,
    section: &str,
    id: &str,
    action: &str,
    form: Option<&Params>,
) -> Result<view::Answer> {
    let section = sections::named(section).ok_or_else(|| Error::not_found("page"))?;
    if !section.is_open_to(visit) {
        return Err(visit::not_allowed());
    }
    match (id, action) {
        ("", _) => pages::section(visit, section).await.map(view::Answer::Page),
        (id, "") => pages::item(visit, section, id).await.map(view::Answer::Page),
        (id, action) => forms::answer(visit, section, id, action, form).await,
    }
}

fn site_context(cx: &Context) -> SiteContext {
    SiteContext::new(&cx.peer_cache, &cx.peers, &cx.public_url)
}
