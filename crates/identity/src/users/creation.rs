//! Every way of making a user ends here.

use lanyard_crypto::PasswordHash;
use lanyard_runtime::Call;
use lanyard_store::{Event, Tx};
use lanyard_types::{Error, EventType, Permissions, Result, Timestamp};

use super::{Disabled, Profile, Setters, Status, User, store};
use crate::{
    invitations,
    members::{self, Kind, Terms},
    passwords,
};

pub(crate) struct Newcomer {
    pub(crate) profile: Profile,
    /// With whether it is temporary.
    pub(crate) password: Option<(PasswordHash, bool)>,
    pub(crate) terms: Option<Terms>,
    /// The reason, if they are disabled from the start.
    pub(crate) disabled: Option<String>,
    /// When another system made them.
    pub(crate) since: Option<Timestamp>,
    pub(crate) must_enroll_factor: bool,
    /// A SCIM directory is making them.
    pub(crate) provisioned: bool,
    /// The permissions of whoever chose the email and any password, unless that was the user.
    pub(crate) creator: Option<Permissions>,
}

impl Newcomer {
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

    /// For a user whom the caller makes, and whose password the caller may therefore know or be able to reset.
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
    terms: Option<Terms>,
) -> Result<(User, Vec<Event>)> {
    Newcomer { password, terms, ..Newcomer::new(profile) }.insert(tx).await
}

/// Adds up to 1,000 users to the transaction's workspace, in as many statements as one takes.
pub(crate) async fn insert_all(
    tx: &mut Tx,
    newcomers: Vec<Newcomer>,
) -> Result<(Vec<User>, Vec<Event>)> {
    let (mut users, mut places, mut hashes) = (Vec::new(), Vec::new(), Vec::new());
    for newcomer in newcomers {
        let Newcomer { profile, password, terms, disabled, since, .. } = newcomer;
        let user = User {
            id: tx.new_id(),
            home: tx.tenant(),
            profile,
            status: if disabled.is_some() { Status::Disabled } else { Status::Active },
            disabled: disabled.map(Disabled::from_reason),
            must_enroll_factor: newcomer.must_enroll_factor,
            provisioned: newcomer.provisioned,
            setters: Setters {
                password: newcomer
                    .creator
                    .clone()
                    .filter(|_| password.is_some())
                    .map(|setter| (setter, tx.now())),
                email: None,
                creator: newcomer.creator,
            },
            credential_epoch: 1,
            deletion_epoch: 0,
            email_epoch: 0,
            last_sign_in_at: None,
            sign_in_count: 0,
            version: 1,
            created_at: since.unwrap_or(tx.now()),
            updated_at: tx.now(),
            deleted_at: None,
        };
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
