//! The workspace's `client_policy`. It is checked when a client is saved, and again when a redirect
//! URI or origin is used, so that tightening it takes effect at once.

use lanyard_proto::identity::v1::ClientPolicy;
use lanyard_types::{Error, Result, uri};

pub(super) const VIOLATION: &str = "must be allowed by the workspace's client_policy";

pub(super) fn allows_redirect(policy: &ClientPolicy, target: &str) -> bool {
    let rules = &policy.allowed_redirect_uris;
    rules.is_empty() || rules.iter().any(|rule| uri::pattern_allows(rule, target))
}

pub(crate) fn allows_origin(policy: &ClientPolicy, origin: &str) -> bool {
    policy.allowed_origins.is_empty() || policy.allowed_origins.iter().any(|rule| rule == origin)
}

/// Checks the redirect URI that a request has `chosen` from a client's `registered` ones. The policy
/// is applied to the registered form, since a request may change the port of a loopback address.
pub(crate) fn require_redirect(
    policy: &ClientPolicy,
    registered: &[String],
    chosen: &str,
    field: &str,
) -> Result<()> {
    let is_allowed =
        |own: &String| uri::redirect_matches(own, chosen) && allows_redirect(policy, own);
    if registered.iter().any(is_allowed) { Ok(()) } else { Err(Error::invalid(field, VIOLATION)) }
}
