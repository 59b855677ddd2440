//! Every type of event, so that a misspelt filter is refused. A test holds this against the code and the docs.

use lanyard_types::{Invalid, text};

/// Only ever sent on request, and in no log.
pub(super) const TEST: &str = "webhook.test";

/// Between white space.
pub const EVENT_TYPES: &str = "
    access_token.revoked
    api.created api.deleted api.updated
    api_key.created api_key.group_joined api_key.group_left api_key.paused api_key.rate_limit_set
        api_key.resumed api_key.revoked api_key.rotated api_key.used
    audit.origins_erased audit.trimmed
    badge.issued badge.revoked
    badge_key.created badge_key.revoked
    budget.created budget.deleted budget.exceeded budget.threshold_reached budget.updated
    call.refused
    client.authorized client.created client.deleted client.disabled client.enabled client.logout_failed
        client.denied client.logout_sent client.purged client.secret_rotated client.updated
    consent.granted consent.revoked
    device.created device.revoked device.trusted
    domain.created domain.deleted domain.verified
    factor.confirmed factor.created factor.deleted factor.renamed factor.used
    grant.removed grant.set
    handle.claimed handle.erased handle.frozen handle.released
    handle_reservation.approved handle_reservation.proposed
    invitation.accepted invitation.created invitation.resent invitation.revoked
    invite.created invite.redeemed invite.revoked
    key_group.created key_group.deleted key_group.updated
    keychain.created keychain.deleted keychain.key_added keychain.key_removed keychain.updated
    mail.failed mail.requested mail.sent mail.withheld
    master_key.added master_key.retired
    member.erased member.joined member.removed member.role_assigned member.role_unassigned member.signed_out
        member.team_joined member.team_left member.updated
    linked_identity.created linked_identity.deleted
    metered_item.created
    migration.applied migration.failed migration.refused migration.reverted
    permission.created permission.deleted permission.updated
    revocation.completed revocation.created revocation.reversal_begun revocation.reversed
    role.created role.deleted role.purged role.updated
    scope.created scope.deleted scope.updated
    service_identity.created service_identity.deleted service_identity.role_assigned
        service_identity.role_unassigned service_identity.updated
    session.created session.reauthenticated session.refreshed session.revoked session.sso_checked
    sign_in_policy.created sign_in_policy.deleted sign_in_policy.updated
    signing_key.activated signing_key.created signing_key.revoked signing_key.rotated
    sms.failed sms.requested sms.sent
    sso_connection.created sso_connection.deleted sso_connection.updated
    subtenant.created subtenant.deleted subtenant.updated
    team.created team.deleted team.role_assigned team.role_unassigned team.updated
    usage.recorded
    user.created user.deleted user.disabled user.email_changed user.email_verified user.enabled user.erased
        user.factors_reset user.handle_changed user.locked_out user.marked_deceased user.password_change_failed
        user.password_changed user.password_rehashed user.phone_verified user.recovery_code_used
        user.recovery_codes_replaced user.reinstated user.restored user.sign_in_challenged user.sign_in_failed
        user.sign_in_step_completed user.signed_in user.signed_out user.suspended user.trust_changed user.unlocked
        user.updated user.warned_of_dormancy
    webhook.created webhook.deleted webhook.disabled webhook.replayed webhook.secret_rotated webhook.tested
        webhook.updated
    workspace.closed workspace.created workspace.issuer_changed workspace.issuer_reset
        workspace.ownership_transferred workspace.purged workspace.restored workspace.suspended
        workspace.updated workspace.users_exported";

pub(super) fn matches(filter: &str, event_type: &str) -> bool {
    match filter.strip_suffix('*') {
        Some(prefix) => {
            (prefix.is_empty() || prefix.ends_with('.')) && event_type.starts_with(prefix)
        }
        None => filter == event_type,
    }
}

pub(super) fn parse_filters(filters: Vec<String>) -> Result<Vec<String>, Invalid> {
    if filters.is_empty() {
        return Err(Invalid::required());
    }
    text::list(filters, |filter| {
        match EVENT_TYPES.split_whitespace().any(|known| matches(&filter, known)) {
            true => Ok(filter),
            false => Err(Invalid::new(
                "must each be a type that docs/events.md lists, a resource such as user.*, or *",
            )),
        }
    })
}
