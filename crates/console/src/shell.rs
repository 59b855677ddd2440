//! What is around every page: the navigation, the workspace switcher and the user's menu.

use std::sync::Arc;

use askama::Template;
use axum::{
    extract::State,
    http::{StatusCode, request::Parts},
    response::Response,
};
use lanyard_proto::dynamic::text;
use lanyard_runtime::Context;
use lanyard_types::{Reason, Result, Slug, WorkspaceId, color};
use lanyard_web::{Params, Site, guarded, http_status};
use serde_json::{Value, json};

use crate::{
    ENTERING, sections,
    session::TOKENS,
    spec::Section,
    view::{Answer, Block, Button, Cell, Page, Tone, explain},
    visit::PageContext,
};

/// How many workspaces the switcher fetches. An operator finds the others under Workspaces.
const IN_SWITCHER: u8 = 8;

#[derive(Template)]
#[template(path = "shell.html")]
struct Shell<'a> {
    nonce: &'a str,
    visit: &'a PageContext<'a>,
    page: &'a Page,
    workspace: &'a str,
    user: &'a str,
    current: &'a str,
    navigation: Vec<(&'static str, Vec<&'static Section>)>,
    others: Vec<Button>,
    colors: (&'a str, &'a str),
}

fn initial(name: &str) -> String {
    name.chars()
        .find(|letter| letter.is_alphanumeric())
        .map(|letter| letter.to_uppercase().collect())
        .unwrap_or_default()
}

/// The other workspaces that the browser is signed in to, that the user is a member of, or that they can enter.
async fn others(visit: &PageContext<'_>) -> Vec<Button> {
    let home = &visit.site.workspace;
    let (rpc, root, prefix) = match home.id {
        WorkspaceId::SYSTEM if visit.may("ListWorkspaces", "platform:enter_workspaces") => {
            ("ListWorkspaces", format!("system{ENTERING}"), "")
        }
        WorkspaceId::INDIVIDUALS => ("ListMemberships", String::new(), "workspace_"),
        _ => ("", String::new(), ""),
    };
    let listed = if rpc.is_empty() {
        Value::Null
    } else {
        visit.fetch(rpc, json!({ "page_size": IN_SWITCHER })).await.unwrap_or_default()
    };
    let listed = listed
        .as_array()
        .into_iter()
        .flatten()
        .map(|it| (text(it, &format!("{prefix}slug")), text(it, &format!("{prefix}name"))));
    let mut buttons: Vec<_> = visit
        .site
        .keepers(TOKENS)
        .into_iter()
        .map(|slug| Button::new(&slug, format!("/console/{slug}")))
        .collect();
    for (slug, name) in listed.filter(|(slug, _)| *slug != home.slug) {
        let url = format!("/console/{root}{slug}");
        buttons.retain(|button| button.url != url);
        buttons.push(Button::new(name, url));
    }
    buttons.retain(|button| button.url != visit.url(&[]));
    buttons
}

pub(crate) async fn respond(
    visit: &PageContext<'_>,
    current: &str,
    answer: Result<Answer>,
) -> Response {
    let page = match answer {
        Ok(Answer::Redirect(url)) => return visit.site.redirect(&url),
        Ok(Answer::SignInAgain(draft)) => return visit.site.respond(draft.sign_in(visit.site)),
        Ok(Answer::Page(page)) => page,
        Err(error) => {
            let (status, title) = match error.reason() {
                Reason::NotFound => (StatusCode::NOT_FOUND, "Not found"),
                Reason::PermissionMissing => (StatusCode::FORBIDDEN, "No access"),
                _ => (http_status(&error), "Something went wrong"),
            };
            Page {
                status,
                title: title.to_owned(),
                blocks: vec![Block::notice(Tone::Neutral, explain(&error), [])],
                ..Page::default()
            }
        }
    };
    let (me, others) = futures_util::join!(visit.call_in("", "GetMe", json!({})), others(visit));
    let (me, mut navigation) = (me.unwrap_or_default(), Vec::new());
    for (title, group) in sections::ALL.iter() {
        let open: Vec<_> = group.iter().filter(|section| section.is_open_to(visit)).collect();
        navigation.extend((!open.is_empty()).then_some((*title, open)));
    }
    let brand = match text(&visit.caller, "workspace_id").parse() {
        Ok(id) => visit.cx.peer_cache.brand(id).await.ok(),
        Err(_) => None,
    };
    let colors = color::of_buttons(brand.as_ref().map_or("", |brand| &brand.color));
    let (workspace, user) = (text(&visit.caller, "workspace_name"), text(&me, "user.email"));
    let render = |nonce: &str| {
        Shell { nonce, visit, page: &page, workspace, user, current, navigation, others, colors }
            .render()
    };
    crate::drafts::discard(visit.site, visit.site.with_form_cookie(guarded(page.status, render)))
}

#[derive(Template)]
#[template(path = "choose.html")]
struct Choose<'a> {
    nonce: &'a str,
    signed_in: Vec<String>,
    typed: &'a str,
    is_unknown: bool,
}

/// The page at `/console` itself, which asks which workspace to open.
pub(crate) async fn choose(State(cx): State<Arc<Context>>, request: Parts) -> Response {
    let site = match Site::named(&crate::site_context(&cx), &request, "system").await {
        Ok(site) => site,
        Err(response) => return response,
    };
    let query = Params::parse(request.uri.query().unwrap_or_default());
    let typed = query.text("workspace").trim().to_lowercase();
    if let Ok(slug) = typed.parse::<Slug>()
        && !matches!(Site::named(&crate::site_context(&cx), &request, &typed).await, Err(page) if page.status() == StatusCode::NOT_FOUND)
    {
        return site.redirect(&format!("/console/{}", slug.as_str()));
    }
    let (signed_in, is_unknown) = (site.keepers(TOKENS), !typed.is_empty());
    guarded(if is_unknown { StatusCode::NOT_FOUND } else { StatusCode::OK }, |nonce| {
        Choose { nonce, signed_in, typed: &typed, is_unknown }.render()
    })
}
