//! Creating users. Every way of creating one ends here.

use lanyard_crypto::PasswordHash;
use lanyard_runtime::Call;
use lanyard_store::{Event, Tx};
use lanyard_types::{Error, EventType, Password, Permissions, Result, Timestamp};

use crate::{
    Identity,
    accounts::{
        passwords,
        users::{Profile, User, store},
    },
    membership::{
        invitations,
        members::{self, Kind, MembershipTerms},
        roles,
    },
    tenancy::workspaces::home,
};

pub(crate) struct NewUser {
    pub(crate) profile: Profile,
    /// The password's hash, and whether it is temporary.
    pub(crate) password: Option<(PasswordHash, bool)>,
    pub(crate) terms: Option<MembershipTerms>,
    /// The reason, if they are disabled from the start.
    pub(crate) disabled: Option<String>,
    /// When another system created the user, for an import.
    pub(crate) since: Option<Timestamp>,
    pub(crate) must_enroll_factor: bool,
    /// A SCIM directory is creating the user.
    pub(crate) provisioned: bool,
    /// The permissions of whoever chose the email and any password, unless that was the user.
    pub(crate) creator: Option<Permissions>,
}

impl NewUser {
    pub(crate) fn new(profile: Profile) -> Self {
        Self {
            profile,
            password: None,
            terms: None,
            disabled: None,
            since: None,
            must_enroll_factor: false,
            provisioned: false,
            creator: None,
        }
    }

    /// Records the caller as the creator, who may know the password or be able to reset it.
    pub(crate) fn made_by(self, call: &Call) -> Self {
        Self { creator: Some(call.permissions_in(None).clone()), ..self }
    }

    pub(crate) async fn insert(self, tx: &mut Tx) -> Result<(User, Vec<Event>)> {
        let (mut users, events) = insert_all(tx, vec![self]).await?;
        Ok((users.pop().ok_or_else(|| Error::internal("a new user went missing"))?, events))
    }
}

pub(crate) async fn insert(
    tx: &mut Tx,
    profile: Profile,
    password: Option<(PasswordHash, bool)>,
    terms: Option<MembershipTerms>,
) -> Result<(User, Vec<Event>)> {
    NewUser { password, terms, ..NewUser::new(profile) }.insert(tx).await
}

/// Adds up to 1,000 users to the transaction's workspace, with no more statements than one user takes.
pub(crate) async fn insert_all(
    tx: &mut Tx,
    new_users: Vec<NewUser>,
) -> Result<(Vec<User>, Vec<Event>)> {
    let (mut users, mut places, mut hashes) = (Vec::new(), Vec::new(), Vec::new());
    for new_user in new_users {
        let NewUser { profile, password, terms, disabled, since, .. } = new_user;
        let mut user = User::new(tx, profile, disabled, new_user.creator, password.is_some());
        (user.must_enroll_factor, user.provisioned) =
            (new_user.must_enroll_factor, new_user.provisioned);
        user.created_at = since.unwrap_or(tx.now());
        places.push((user.reference(), terms.unwrap_or((Kind::Staff, None))));
        hashes.extend(password.map(|password| (user.id, password)));
        users.push(user);
    }
    let mut events: Vec<_> =
        users.iter().map(|user| Event::new(EventType::UserCreated, user.id).version(1)).collect();
    let withdrawn = invitations::withdraw(tx, &users).await?;
    store::insert(tx, &users).await?;
    events.extend(members::admit(tx, &places).await?.into_iter().chain(withdrawn));
    passwords::store::insert(tx, &hashes).await?;
    Ok((users, events))
}

impl Identity {
    pub(crate) async fn create_user(
        &self,
        call: &Call,
        profile: Profile,
        password: Option<Password>,
        temporary: bool,
    ) -> Result<User> {
        let workspace = call.workspace()?;
        self.cx.peer_cache.require_may_issue(call).await?;
        self.refuse_handle_address(&profile.email, "email")?;
        home::refuse_at_home(workspace)?;
        let password = match password {
            Some(password) => Some((
                self.hash_new_password(workspace, &profile, password, "password").await?,
                temporary,
            )),
            None => None,
        };
        let invitation = match profile.email_verified {
            true => self.open_invitation_to(workspace, &profile.email).await?,
            false => None,
        };
        // A caller who chooses the password would get what the invitation gives.
        let invitation = invitation.filter(|it| password.is_none() || it.could_be_given_by(call));
        let mut tx = self.cx.store.write(workspace).await?;
        roles::require_defaults(&mut tx, call).await?;
        if invitation.is_none()
            && !invitations::invited_among(&mut tx, &[&profile.email]).await?.is_empty()
        {
            return Err(invitations::already_invited("email"));
        }
        let new_user = NewUser { password, ..NewUser::new(profile) }.made_by(call);
        let (user, events) = invitations::admit(&mut tx, new_user, invitation).await?;
        tx.commit(&call.author(), events).await?;
        Ok(user)
    }
}
