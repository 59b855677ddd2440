//! People other than the user who could sign in to an account, and when they are put out of it.
//!
//! There are two kinds: whoever held an address before its owner proved it, and an administrator or key that chose
//! the password or the email. Neither may gain what the owner or a directory brings to the account.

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

/// What others who could sign in as a user held when they became able to. For several, it is what all of them held.
#[derive(Default)]
pub(crate) struct Setters {
    /// Whoever chose the password, and since when they could add factors and link identities with it.
    pub(crate) password: Option<(Permissions, Timestamp)>,
    /// Whoever chose the email, and so could reset the password.
    pub(crate) email: Option<EmailSetter>,
    /// Whoever made the account, while it has the email that they gave it. That email is believed until it is replaced,
    /// or a directory whose key was replaced by a stronger one could add none of its users to a team.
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
    /// `held` is what the account holds already, which its setters gain nothing by.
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
    /// For a password that is about to replace the old one. `setter` is `None` if only the user knows it.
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

    /// For a password that is about to be reset by mail.
    pub(crate) async fn note_password_reset(&mut self, tx: &mut Tx) -> Result<()> {
        let setter = self.setters.email.clone().filter(|it| !it.is_vouched_for);
        self.note_password_setter(tx, setter.map(|it| it.permissions)).await
    }

    /// An email that is being replaced may have been its chooser's, who could then reset the password, or sign in
    /// by a code or a provider and add a way back in.
    fn distrust_old_email(&mut self) {
        let creator = self.setters.creator.take().map(|it| (it, self.created_at));
        let later = self.setters.email.take().map(|it| (it.permissions, it.since));
        // Whoever holds everything gains by no team, and so is no reason to distrust what is older.
        let could_gain = |(held, _): &(Permissions, _)| {
            self.home == WorkspaceId::SYSTEM || !held.allows(&Permission::named("*"))
        };
        let all =
            [self.setters.password.take(), creator, later].into_iter().flatten().filter(could_gain);
        self.setters.password = all.reduce(|(held, since), (other, other_since)| {
            (held.intersection(&other), since.min(other_since))
        });
    }

    /// For an email that somebody else has chosen.
    pub(crate) fn note_email_setter(&mut self, setter: &Permissions, now: Timestamp) {
        self.distrust_old_email();
        self.setters.email = Some(EmailSetter::new(setter.clone(), now));
    }

    /// For an email that was changed by giving the password, which others may know.
    pub(crate) fn note_own_email_change(&mut self) {
        self.distrust_old_email();
        self.setters.email =
            self.setters.password.clone().map(|(setter, since)| EmailSetter::new(setter, since));
    }

    /// Leaves whoever held an unproven address no way in but the password, which the caller replaces or deletes.
    ///
    /// The caller has raised the epoch. It stores the user, and marks the event of the new epoch as `reclaimed`.
    pub(crate) async fn reclaim(&mut self, tx: &mut Tx) -> Result<Vec<Event>> {
        self.deletion_epoch = self.credential_epoch;
        store::suspend_passkeys(tx, self.id).await?;
        linked_identities::unlink_all(tx, self.id).await
    }

    /// Whether anybody else has chosen their password or email.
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
        // They may have been the user's own, and a password alone must not be enough from now on.
        user.must_enroll_factor |= !ended.is_empty();
        // The linked identity that is signing in stays, so a later team must still be weighed against its setter.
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
