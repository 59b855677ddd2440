//! A form that was refused for want of a recent sign-in waits in a cookie until the user has signed in again.

use axum::response::Response;
use lanyard_types::Result;
use lanyard_web::{Params, Site, encode_form};

use crate::session;

const COOKIE: &str = "draft";
/// The name of the draft's field that holds the address of the form.
const ADDRESS: &str = "draft_of";
/// A browser keeps 4,096 bytes of a cookie, with its name.
const MOST_BYTES: usize = 3900;

pub(crate) struct Draft {
    address: String,
    cookie: String,
}

impl Draft {
    /// `None` if the draft is too large for a cookie.
    pub(crate) fn new<'a>(
        address: &'a str,
        fields: impl Iterator<Item = (&'a str, &'a str)>,
    ) -> Option<Self> {
        let filled = fields.filter(|(_, value)| !value.is_empty());
        let cookie = encode_form(filled.chain([(ADDRESS, address)]));
        (cookie.len() <= MOST_BYTES).then(|| Self { address: address.to_owned(), cookie })
    }

    /// Sends the browser to sign in, and then back to the form.
    pub(crate) fn sign_in(&self, site: &Site) -> Result<Response> {
        Ok(site.keep(session::start_afresh(site, &self.address)?, COOKIE, &self.cookie))
    }
}

/// What this user had typed into the form at `address`.
pub(crate) fn find(site: &Site, address: &str, user: &str) -> Option<Params> {
    Some(Params::parse(&site.kept(COOKIE)?))
        .filter(|draft| draft.text(ADDRESS) == address && draft.text("user") == user)
}

/// Clears the draft's cookie, so that a draft is offered only once.
pub(crate) fn discard(site: &Site, response: Response) -> Response {
    if site.kept(COOKIE).is_some() { site.keep(response, COOKIE, "") } else { response }
}
