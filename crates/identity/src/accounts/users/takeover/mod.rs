//! Account takeover: who other than the user could sign in to an account, and when they lose that access.
//!
//! There are two kinds: whoever registered an address before its owner proved it, and a setter, which
//! is an administrator or API key that chose the password or the email. Neither may gain what the owner
//! or a directory brings to the account.

mod store;

use lanyard_store::{Event, Tx};
use lanyard_types::{
    Error, EventType, IdentityId, Permission, Permissions, Reason, Result, Timestamp, WorkspaceId,
};

use super::User;
use crate::{
    Identity,
    accounts::{linked_identities, passwords},
    messaging::mail::MailKind,
};

/// The permissions that others had when they became able to sign in as a user. For several, it is the intersection.
#[derive(Default)]
pub(crate) struct Setters {
    /// Whoever chose the password, and since when they could add factors and link identities with it.
    pub(crate) password: Option<(Permissions, Timestamp)>,
    /// Whoever chose the email, and so could reset the password.
    pub(crate) email: Option<EmailSetter>,
    /// Whoever made the account, while it has the email that they gave it. That email is trusted until it is replaced.
    /// Otherwise a directory whose API key was replaced by a stronger one could add none of its users to a team.
    pub(crate) creator: Option<Permissions>,
}

#[derive(Clone)]
pub(crate) struct EmailSetter {
    pub(super) permissions: Permissions,
    pub(super) since: Timestamp,
    /// The user's provider has since said that the address is theirs, so a reset by mail is their own.
    pub(crate) is_vouched_for: bool,
}

impl EmailSetter {
    fn new(permissions: Permissions, since: Timestamp) -> Self {
        Self { permissions, since, is_vouched_for: false }
    }
}

/// What the members of a team get.
pub(crate) struct TeamAccess {
    pub(crate) permissions: Permissions,
    pub(crate) has_grants: bool,
}

impl TeamAccess {
    pub(crate) fn exceeds(&self, held: &Permissions) -> bool {
        held.require_may_give(&self.permissions).is_err()
            || self.has_grants && !held.allows(&Permission::named("grants:write"))
    }
}

/// What must happen before a directory puts a user into a team.
#[derive(Debug, PartialEq, Eq)]
pub(crate) enum Precaution {
    None,
    EndPassword,
    /// Ending the password would not help, since whoever chose the email can reset it.
    Refuse,
}

impl Setters {
    /// The precaution for joining `team`. `held` is what the account has already, which is no gain to its setters.
    pub(crate) fn precaution(&self, team: &TeamAccess, held: &Permissions) -> Precaution {
        let gains = |setter: &Permissions| {
            team.exceeds(&setter.iter().chain(held.iter()).cloned().collect())
        };
        match (&self.email, &self.password) {
            (Some(setter), _) if gains(&setter.permissions) => Precaution::Refuse,
            (_, Some((setter, _))) if gains(setter) => Precaution::EndPassword,
            _ => Precaution::None,
        }
    }
}

impl User {
    /// Records who chose the password that is about to be stored. `setter` is `None` if only the user knows it.
    pub(crate) async fn note_password_setter(
        &mut self,
        tx: &mut Tx,
        setter: Option<Permissions>,
    ) -> Result<()> {
        self.setters.password = match self.setters.password.take() {
            Some((earlier, since)) if store::has_added_way_in(tx, self.id, since).await? => {
                Some((setter.map(|it| it.intersection(&earlier)).unwrap_or(earlier), since))
            }
            _ => setter.map(|setter| (setter, tx.now())),
        };
        Ok(())
    }

    /// Records that the password is about to be reset by mail, which whoever chose the email could be doing.
    pub(crate) async fn note_password_reset(&mut self, tx: &mut Tx) -> Result<()> {
        let setter = self.setters.email.clone().filter(|it| !it.is_vouched_for);
        self.note_password_setter(tx, setter.map(|it| it.permissions)).await
    }

    /// Counts whoever chose the old email as a password setter. The mailbox may have been theirs, so they could have
    /// reset the password, or signed in by a code or a provider and added a credential.
    fn distrust_old_email(&mut self) {
        let creator = self.setters.creator.take().map(|it| (it, self.created_at));
        let later = self.setters.email.take().map(|it| (it.permissions, it.since));
        // A setter with every permission gains nothing from a team, and so is no reason to distrust older credentials.
        let could_gain = |(held, _): &(Permissions, _)| {
            self.home == WorkspaceId::SYSTEM || !held.allows(&Permission::named("*"))
        };
        let all =
            [self.setters.password.take(), creator, later].into_iter().flatten().filter(could_gain);
        self.setters.password = all.reduce(|(held, since), (other, other_since)| {
            (held.intersection(&other), since.min(other_since))
        });
    }

    /// Records that somebody other than the user has chosen the new email.
    pub(crate) fn note_email_setter(&mut self, setter: &Permissions, now: Timestamp) {
        self.distrust_old_email();
        self.setters.email = Some(EmailSetter::new(setter.clone(), now));
    }

    /// Records an email change that was authorized by the password, which its setters may know too.
    pub(crate) fn note_own_email_change(&mut self) {
        self.distrust_old_email();
        self.setters.email =
            self.setters.password.clone().map(|(setter, since)| EmailSetter::new(setter, since));
    }

    /// Takes an account back from whoever registered its unverified address: ends its API keys, suspends its passkeys
    /// and removes its linked identities. The caller replaces or deletes the password.
    ///
    /// The caller has raised the epoch. It must store the user, and mark the event of the new epoch as `reclaimed`.
    pub(crate) async fn reclaim(&mut self, tx: &mut Tx) -> Result<Vec<Event>> {
        self.deletion_epoch = self.credential_epoch;
        store::suspend_passkeys(tx, self.id).await?;
        linked_identities::unlink_all(tx, self.id).await
    }

    /// Whether anybody else has chosen the user's password or email.
    pub(crate) fn has_setters(&self) -> bool {
        self.setters.password.is_some() || self.setters.email.is_some()
    }
}

pub(crate) fn email_in_doubt(user: &User) -> Error {
    Error::new(
        Reason::EscalationRefused,
        format!(
            "the email of the user {} was set by somebody who could not give what this team has; check it, and add them with AddTeamMember",
            user.id
        ),
    )
}

impl Identity {
    /// Ends a locked user's password and sessions, and whatever its setters may have added with it. `signing_in` is
    /// the linked identity, if any, whose provider is bringing the team.
    pub(crate) async fn end_password(
        &self,
        tx: &mut Tx,
        user: &mut User,
        signing_in: Option<IdentityId>,
    ) -> Result<Vec<Event>> {
        let Some((_, since)) = user.setters.password else { return Ok(Vec::new()) };
        user.credential_epoch += 1;
        let mut events = store::delete_links(tx, user.id, since, signing_in).await?;
        events.extend(self.end_credentials(tx, user, since).await?);
        events.push(user.epoch_event(EventType::UserSignedOut));
        Ok(events)
    }

    /// Ends the password and the factors added `since`, and stores the user.
    pub(crate) async fn end_credentials(
        &self,
        tx: &mut Tx,
        user: &mut User,
        since: Timestamp,
    ) -> Result<Vec<Event>> {
        let ended = store::end_factors(tx, user.id, since).await?;
        // The ended factors may have been the user's own, and a password alone must not be enough from now on.
        user.must_enroll_factor |= !ended.is_empty();
        // The linked identity that is signing in stays, so a later team must still be checked against the setter.
        user.note_password_setter(tx, None).await?;
        if passwords::store::delete(tx, user.id).await? {
            self.notify(tx, &user.profile.email, MailKind::PasswordChanged { user: user.id })
                .await?;
        }
        super::store::update(tx, user).await.map(|()| ended)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn set(names: &str) -> Permissions {
        Permissions::parse(&names.split_whitespace().collect::<Vec<_>>()).unwrap()
    }

    #[test]
    fn a_setter_is_put_out_only_by_a_team_that_gives_more_than_they_could() {
        use Precaution::{EndPassword, Refuse};
        for (password, email, held, team, has_grants, expected) in [
            (None, None, "", "roles:*", true, Precaution::None),
            (Some("*"), Some("*"), "", "roles:* posts:read", true, Precaution::None),
            (Some("users:*"), None, "", "users:read", false, Precaution::None),
            (Some("users:*"), None, "", "roles:assign", false, EndPassword),
            (Some("users:*"), None, "roles:*", "roles:assign", false, Precaution::None),
            (Some("users:*"), None, "", "posts:read", false, EndPassword),
            (
                Some("lanyard_app_permissions:manage"),
                None,
                "",
                "posts:read",
                false,
                Precaution::None,
            ),
            (Some("users:*"), None, "", "", true, EndPassword),
            (Some("grants:write"), None, "", "", true, Precaution::None),
            (Some("*"), Some("users:*"), "", "roles:assign", false, Refuse),
        ] {
            let setters = Setters {
                password: password.map(|names| (set(names), Timestamp::UNIX_EPOCH)),
                email: email.map(|names| EmailSetter::new(set(names), Timestamp::UNIX_EPOCH)),
                creator: None,
            };
            let access = TeamAccess { permissions: set(team), has_grants };
            assert_eq!(setters.precaution(&access, &set(held)), expected, "{password:?} {team}");
        }
    }
}
