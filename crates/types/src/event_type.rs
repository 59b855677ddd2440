//! Every type of event. The filters that webhooks accept and `docs/events.md` follow from this list.
//!
//! A name is `<resource type>.<verb>`. It is stored in audit logs, so it never changes.

use std::fmt;

macro_rules! event_types {
    ($($topic:literal { $($variant:ident = $name:literal $(: $note:literal)?,)+ })+) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        pub enum EventType {
            $($($variant,)+)+
        }

        impl EventType {
            /// Each topic of the docs, with its events.
            pub const BY_TOPIC: &[(&str, &[Self])] = &[$(($topic, &[$(Self::$variant),+])),+];

            pub const fn as_str(self) -> &'static str {
                match self {
                    $($(Self::$variant => $name,)+)+
                }
            }

            /// `None` for a name that this release does not know, such as one from a newer replica.
            pub fn from_name(name: &str) -> Option<Self> {
                match name {
                    $($($name => Some(Self::$variant),)+)+
                    _ => None,
                }
            }

            /// The Markdown note beside the event's name in the docs. It is empty for most events.
            pub fn note(self) -> &'static str {
                match self {
                    $($(Self::$variant => concat!($($note)?),)+)+
                }
            }
        }
    };
}

event_types! {
    "Workspace" {
        WorkspaceCreated = "workspace.created",
        WorkspaceUpdated = "workspace.updated",
        WorkspaceIssuerReset = "workspace.issuer_reset",
        WorkspaceIssuerChanged = "workspace.issuer_changed",
        WorkspaceOwnershipTransferred = "workspace.ownership_transferred",
        WorkspaceUsersExported = "workspace.users_exported",
        WorkspaceSuspended = "workspace.suspended",
        WorkspaceClosed = "workspace.closed",
        WorkspaceRestored = "workspace.restored",
        WorkspacePurged = "workspace.purged": "in `system`",
    }
    "User" {
        UserCreated = "user.created",
        UserUpdated = "user.updated",
        UserDisabled = "user.disabled",
        UserEnabled = "user.enabled",
        UserDeleted = "user.deleted",
        UserRestored = "user.restored",
        UserErased = "user.erased",
        UserPasswordChanged = "user.password_changed",
        UserPasswordChangeFailed = "user.password_change_failed",
        UserPasswordRehashed = "user.password_rehashed",
        UserEmailVerified = "user.email_verified",
        UserEmailChanged = "user.email_changed",
        UserPhoneVerified = "user.phone_verified",
        UserSignedOut = "user.signed_out": "at their first [SSO link](sso.md)",
    }
    "Individual" {
        UserHandleChanged = "user.handle_changed",
        UserTrustChanged = "user.trust_changed",
        UserSuspended = "user.suspended",
        UserReinstated = "user.reinstated",
        UserWarnedOfDormancy = "user.warned_of_dormancy",
        UserMarkedDeceased = "user.marked_deceased",
    }
    "Handle" {
        HandleClaimed = "handle.claimed",
        HandleFrozen = "handle.frozen",
        HandleReleased = "handle.released",
        HandleErased = "handle.erased",
        HandleReservationProposed = "handle_reservation.proposed",
        HandleReservationApproved = "handle_reservation.approved",
    }
    "Invite chain" {
        InviteCreated = "invite.created",
        InviteRedeemed = "invite.redeemed",
        InviteRevoked = "invite.revoked",
        RevocationCreated = "revocation.created",
        RevocationCompleted = "revocation.completed",
        RevocationReversalBegun = "revocation.reversal_begun",
        RevocationReversed = "revocation.reversed",
    }
    "Badge" {
        BadgeIssued = "badge.issued",
        BadgeRevoked = "badge.revoked",
        BadgeKeyCreated = "badge_key.created",
        BadgeKeyRevoked = "badge_key.revoked",
    }
    "Factor" {
        FactorCreated = "factor.created",
        FactorConfirmed = "factor.confirmed",
        FactorUsed = "factor.used",
        FactorRenamed = "factor.renamed",
        FactorDeleted = "factor.deleted",
        UserFactorsReset = "user.factors_reset",
        UserRecoveryCodeUsed = "user.recovery_code_used",
        UserRecoveryCodesReplaced = "user.recovery_codes_replaced",
    }
    "Mail" {
        MailRequested = "mail.requested",
        MailSent = "mail.sent",
        MailFailed = "mail.failed",
        MailWithheld = "mail.withheld": "there was no active account to write to, or its code had expired",
    }
    "Text message" {
        SmsRequested = "sms.requested",
        SmsSent = "sms.sent",
        SmsFailed = "sms.failed",
    }
    "Sign-in policy" {
        SignInPolicyCreated = "sign_in_policy.created",
        SignInPolicyUpdated = "sign_in_policy.updated",
        SignInPolicyDeleted = "sign_in_policy.deleted",
    }
    "Single sign-on" {
        SsoConnectionCreated = "sso_connection.created",
        SsoConnectionUpdated = "sso_connection.updated",
        SsoConnectionDeleted = "sso_connection.deleted",
        LinkedIdentityCreated = "linked_identity.created",
        LinkedIdentityDeleted = "linked_identity.deleted",
    }
    "Device" {
        DeviceCreated = "device.created",
        DeviceTrusted = "device.trusted",
        DeviceRevoked = "device.revoked",
    }
    "Sign-in" {
        UserSignedIn = "user.signed_in",
        UserSignInFailed = "user.sign_in_failed",
        UserSignInChallenged = "user.sign_in_challenged",
        UserSignInStepCompleted = "user.sign_in_step_completed",
        UserLockedOut = "user.locked_out",
        UserUnlocked = "user.unlocked",
    }
    "Role" {
        RoleCreated = "role.created",
        RoleUpdated = "role.updated",
        RoleDeleted = "role.deleted",
        RolePurged = "role.purged",
        PermissionCreated = "permission.created",
        PermissionUpdated = "permission.updated",
        PermissionDeleted = "permission.deleted",
    }
    "Member" {
        MemberUpdated = "member.updated",
        MemberJoined = "member.joined",
        MemberRemoved = "member.removed",
        MemberSignedOut = "member.signed_out": "an individual",
        MemberErased = "member.erased": "an individual",
        MemberRoleAssigned = "member.role_assigned",
        MemberRoleUnassigned = "member.role_unassigned",
        MemberTeamJoined = "member.team_joined",
        MemberTeamLeft = "member.team_left",
    }
    "Invitation" {
        InvitationCreated = "invitation.created",
        InvitationResent = "invitation.resent",
        InvitationRevoked = "invitation.revoked",
        InvitationAccepted = "invitation.accepted",
    }
    "Team" {
        TeamCreated = "team.created",
        TeamUpdated = "team.updated",
        TeamDeleted = "team.deleted",
        TeamRoleAssigned = "team.role_assigned",
        TeamRoleUnassigned = "team.role_unassigned",
    }
    "Service identity" {
        ServiceIdentityCreated = "service_identity.created",
        ServiceIdentityUpdated = "service_identity.updated",
        ServiceIdentityDeleted = "service_identity.deleted",
        ServiceIdentityRoleAssigned = "service_identity.role_assigned",
        ServiceIdentityRoleUnassigned = "service_identity.role_unassigned",
    }
    "Subtenant and domain" {
        SubtenantCreated = "subtenant.created",
        SubtenantUpdated = "subtenant.updated",
        SubtenantDeleted = "subtenant.deleted",
        DomainCreated = "domain.created",
        DomainVerified = "domain.verified",
        DomainDeleted = "domain.deleted",
    }
    "Session" {
        SessionCreated = "session.created",
        SessionRefreshed = "session.refreshed",
        SessionReauthenticated = "session.reauthenticated",
        SessionRevoked = "session.revoked",
        SessionSsoChecked = "session.sso_checked": "500 more of a large workspace's, after a change to [SSO](sso.md)",
        AccessTokenRevoked = "access_token.revoked",
    }
    "Client" {
        ClientCreated = "client.created",
        ClientUpdated = "client.updated",
        ClientSecretRotated = "client.secret_rotated",
        ClientDisabled = "client.disabled",
        ClientEnabled = "client.enabled",
        ClientDeleted = "client.deleted",
        ClientPurged = "client.purged",
        ClientAuthorized = "client.authorized",
        ClientDenied = "client.denied",
        ClientLogoutSent = "client.logout_sent",
        ClientLogoutFailed = "client.logout_failed",
    }
    "Scope and consent" {
        ScopeCreated = "scope.created",
        ScopeUpdated = "scope.updated",
        ScopeDeleted = "scope.deleted",
        ConsentGranted = "consent.granted",
        ConsentRevoked = "consent.revoked",
    }
    "Signing key" {
        SigningKeyCreated = "signing_key.created",
        SigningKeyRotated = "signing_key.rotated",
        SigningKeyActivated = "signing_key.activated",
        SigningKeyRevoked = "signing_key.revoked",
    }
    "API" {
        ApiCreated = "api.created",
        ApiUpdated = "api.updated",
        ApiDeleted = "api.deleted",
    }
    "API key" {
        ApiKeyCreated = "api_key.created",
        ApiKeyRotated = "api_key.rotated",
        ApiKeyPaused = "api_key.paused",
        ApiKeyResumed = "api_key.resumed",
        ApiKeyRevoked = "api_key.revoked",
        ApiKeyRateLimitSet = "api_key.rate_limit_set",
        ApiKeyGroupJoined = "api_key.group_joined",
        ApiKeyGroupLeft = "api_key.group_left",
        ApiKeyUsed = "api_key.used": "a key whose uses or devices are counted",
    }
    "Key group and keychain" {
        KeyGroupCreated = "key_group.created",
        KeyGroupUpdated = "key_group.updated",
        KeyGroupDeleted = "key_group.deleted",
        KeychainCreated = "keychain.created",
        KeychainUpdated = "keychain.updated",
        KeychainDeleted = "keychain.deleted",
        KeychainKeyAdded = "keychain.key_added",
        KeychainKeyRemoved = "keychain.key_removed",
    }
    "Grant" {
        GrantSet = "grant.set",
        GrantRemoved = "grant.removed",
    }
    "Refusal" {
        CallRefused = "call.refused": "with the `rpc` and the `reason`",
    }
    "Audit log" {
        AuditTrimmed = "audit.trimmed",
        AuditOriginsErased = "audit.origins_erased",
    }
    "Webhook" {
        WebhookCreated = "webhook.created",
        WebhookUpdated = "webhook.updated",
        WebhookDeleted = "webhook.deleted",
        WebhookSecretRotated = "webhook.secret_rotated",
        WebhookTested = "webhook.tested",
        WebhookReplayed = "webhook.replayed",
        WebhookDisabled = "webhook.disabled": "by Lanyard, with the `reason`",
    }
    "Usage" {
        MeteredItemCreated = "metered_item.created",
        UsageRecorded = "usage.recorded": "one for each batch",
    }
    "Budget" {
        BudgetCreated = "budget.created",
        BudgetUpdated = "budget.updated",
        BudgetDeleted = "budget.deleted",
        BudgetThresholdReached = "budget.threshold_reached",
        BudgetExceeded = "budget.exceeded",
    }
    "Deployment, in `system`" {
        MigrationApplied = "migration.applied",
        MigrationReverted = "migration.reverted",
        MigrationFailed = "migration.failed",
        MigrationRefused = "migration.refused",
        MasterKeyAdded = "master_key.added",
        MasterKeyRetired = "master_key.retired",
    }
}

impl EventType {
    pub fn all() -> impl Iterator<Item = Self> {
        Self::BY_TOPIC.iter().flat_map(|(_, types)| types.iter().copied())
    }

    pub fn resource_type(self) -> &'static str {
        self.as_str().split('.').next().unwrap_or_default()
    }
}

impl fmt::Display for EventType {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.as_str())
    }
}

impl<'de> serde::Deserialize<'de> for EventType {
    fn deserialize<D: serde::Deserializer<'de>>(name: D) -> Result<Self, D::Error> {
        let name = String::deserialize(name)?;
        Self::from_name(&name)
            .ok_or_else(|| serde::de::Error::custom(format!("{name} is no event type")))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_variant_is_named_after_its_event() {
        for event in EventType::all() {
            let (resource, verb) = event.as_str().split_once('.').unwrap();
            let words = format!("{resource}{verb}").replace('_', "");
            assert_eq!(format!("{event:?}").to_lowercase(), words);
            assert_eq!(EventType::from_name(event.as_str()), Some(event));
        }
    }
}
