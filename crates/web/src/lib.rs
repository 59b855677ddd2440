//! What the hosted pages share: the layout and its security headers, cookies, form protection, and
//! the reading of forms and queries. Pages are rendered on the server, and work without JavaScript.

mod page;
mod params;
mod site;

pub use page::{Notice, guarded, http_status, problem};
pub use params::{Params, decode_component, encode_form};
pub use site::{BrowserSession, Site, SiteContext, workspace_of};

/// In seconds. A console session ends after being idle this long, and starts only from a sign-in this recent.
pub const CONSOLE_IDLE: i64 = 30 * 60;

/// Added to an authorization request on its way through the sign-in page, which then insists on a
/// second factor. Removing it gains nothing, since the request is checked when it comes back.
pub const NEEDS_MFA: &str = "lanyard_needs_mfa";
/// Added to an authorization request on its way through the sign-in page: the time of the request, in microseconds.
/// A user can alter it, but could as well have removed `prompt` or `max_age`; the client checks `auth_time`.
pub const ASKED_AT: &str = "lanyard_asked_at";
