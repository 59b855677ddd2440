//! A signed-in browser's request, and calls to the API as its user.

use lanyard_proto::dynamic::{self, items, text};
use lanyard_runtime::Context;
use lanyard_types::{Error, Field, IdOrSlug, Permission, Permissions, Reason, Result, WorkspaceId};
use lanyard_web::{Params, Site};
use serde_json::{Value, json};
use tonic::{Code, Request};

use crate::{
    ENTERING,
    session::Tokens,
    spec::{Navigation, Section},
};

pub(crate) struct PageContext<'a> {
    pub(crate) cx: &'a Context,
    pub(crate) site: &'a Site,
    pub(crate) tokens: Tokens,
    pub(crate) query: &'a Params,
    /// The workspace that an operator has entered. Otherwise empty.
    pub(crate) entered: String,
    /// The response of `GetCaller`.
    pub(crate) caller: Value,
    permissions: Permissions,
    pub(crate) sections: &'static Navigation,
}

pub(crate) fn not_allowed() -> Error {
    Error::new(Reason::PermissionMissing, "your roles do not include this")
}

impl<'a> PageContext<'a> {
    /// `None` if the browser must sign in. An outage is an error, so that it signs nobody out.
    /// Whatever the outcome, tokens that are left in `renewed` must reach the browser.
    pub(crate) async fn begin(
        cx: &'a Context,
        site: &'a Site,
        sections: &'static Navigation,
        place: &str,
        query: &'a Params,
        renewed: &mut Option<Tokens>,
    ) -> Result<Option<Self>> {
        let Some(tokens) = Tokens::in_cookie(site) else { return Ok(None) };
        let entered = match place.split_once(ENTERING) {
            Some((_, name)) => name
                .parse::<IdOrSlug<WorkspaceId>>()
                .map_err(|_| Error::not_found("workspace"))?
                .to_string(),
            None => String::new(),
        };
        let mut visit = Self {
            cx,
            site,
            tokens,
            query,
            entered,
            caller: Value::Null,
            permissions: Permissions::NONE,
            sections,
        };
        let caller = match visit.call("GetCaller", json!({})).await {
            Ok(caller) if !visit.tokens.is_stale(cx) => caller,
            Err(error) if error.reason().code() != Code::Unauthenticated => return Err(error),
            _ => {
                let Some(tokens) = visit.tokens.renewed(cx, site).await? else { return Ok(None) };
                visit.tokens = renewed.insert(tokens).clone();
                visit.call("GetCaller", json!({})).await?
            }
        };
        let names: Vec<_> =
            items(&caller, "permissions").iter().filter_map(Value::as_str).collect();
        Ok(Some(Self { permissions: Permissions::parse(&names).trusted()?, caller, ..visit }))
    }

    pub(crate) async fn call(&self, rpc: &str, request: Value) -> Result<Value> {
        self.call_in(&self.entered, rpc, request).await
    }

    /// Calls an RPC in `workspace`, or if that is empty in the one that the user is signed in to.
    pub(crate) async fn call_in(
        &self,
        workspace: &str,
        rpc: &str,
        request: Value,
    ) -> Result<Value> {
        let (method, mut request) = (dynamic::method(rpc)?, Request::new(request));
        let unreadable = |_| Error::new(Reason::CredentialInvalid, "the cookie is damaged");
        for (name, value) in [
            ("authorization", format!("Bearer {}", self.tokens.access)),
            ("lanyard-workspace", workspace.to_owned()),
        ] {
            request.metadata_mut().insert(name, value.parse().map_err(unreadable)?);
        }
        let peer = self.cx.peers.to(dynamic::owner(&method)?).with_long_timeout();
        Ok(Box::pin(dynamic::call(peer, &method, request)).await?)
    }

    /// Calls an RPC, and returns the item or list that its response wraps.
    pub(crate) async fn fetch(&self, rpc: &str, request: Value) -> Result<Value> {
        Ok(dynamic::content(&dynamic::method(rpc)?, &self.call(rpc, request).await?).clone())
    }

    pub(crate) fn has(&self, permission: &str) -> bool {
        permission.parse().is_ok_and(|permission: Permission| self.permissions.allows(&permission))
    }

    /// Whether the user holds what an RPC declares, and `also` unless that is empty.
    pub(crate) fn may(&self, rpc: &str, also: &str) -> bool {
        let declared = dynamic::method(rpc).map(|method| dynamic::permission(&method));
        declared.is_ok_and(|declared| declared.is_none_or(|it| self.permissions.allows(&it)))
            && (also.is_empty() || self.has(also))
    }

    pub(crate) fn slug(&self) -> &str {
        text(&self.caller, "workspace_slug")
    }

    /// The address of a page, from the parts of its path.
    pub(crate) fn url(&self, parts: &[&str]) -> String {
        let entered = if self.entered.is_empty() {
            String::new()
        } else {
            format!("{ENTERING}{}", self.entered)
        };
        let root = format!("/console/{}{entered}", self.site.workspace.slug);
        parts.iter().filter(|part| !part.is_empty()).fold(root, |url, part| format!("{url}/{part}"))
    }
}

impl PageContext<'_> {
    pub(crate) fn section(&self, slug: &str) -> Option<&'static Section> {
        self.sections.iter().flat_map(|(_, group)| group).find(|section| section.slug == slug)
    }
}
