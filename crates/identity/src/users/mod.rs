//! Users: their profile and their life cycle.

mod creation;
mod details;
mod legacy_metadata;
mod profile;
mod row;
mod rpc;
mod search;
mod status;
pub(crate) mod store;
pub(crate) mod takeover;
mod view;

pub(crate) use creation::{Newcomer, insert, insert_all};
use lanyard_runtime::Call;
use lanyard_store::{Changes, Event, Tx, check_etag};
use lanyard_types::{
    Error, EventType, Handle, Password, Reason, Result, Timestamp, UserId, UserRef, WorkspaceId,
};
pub(crate) use profile::{Patch, Profile};
pub(crate) use rpc::parse_patch;
use status::Disabled;
pub(crate) use status::{DEPROVISIONED, Status, Transition, set_status};
use takeover::Setters;
pub(crate) use view::STATUSES;

use crate::{
    Identity,
    individuals::{self, HOME},
    invitations, members, roles,
};

/// What users may change about themselves. Others rely on the rest: to find them, to reach them, or
/// to decide what they get.
const SELF_SERVICE: [&str; 8] = [
    "display_name",
    "given_name",
    "middle_name",
    "family_name",
    "avatar_url",
    "locale",
    "time_zone",
    "address",
];

pub(crate) struct User {
    pub(crate) id: UserId,
    home: WorkspaceId,
    pub(crate) profile: Profile,
    pub(crate) status: Status,
    disabled: Option<Disabled>,
    /// They had a second factor and lost it, so a password alone does not sign them in.
    pub(crate) must_enroll_factor: bool,
    /// A SCIM directory has created the account, or has taken it over.
    pub(crate) provisioned: bool,
    setters: Setters,
    /// Stamped on sessions, and raised with every change of password or status.
    pub(crate) credential_epoch: i64,
    /// The epoch of the last deletion, deprovisioning or change of holder, so that the API keys from before it stay dead.
    deletion_epoch: i64,
    /// Stamped on links, and raised with every change of address.
    pub(crate) email_epoch: i64,
    last_sign_in_at: Option<Timestamp>,
    sign_in_count: i64,
    pub(crate) version: i64,
    pub(crate) created_at: Timestamp,
    pub(crate) updated_at: Timestamp,
    deleted_at: Option<Timestamp>,
}

pub(crate) fn not_found() -> Error {
    Error::not_found("user")
}

impl User {
    pub(crate) fn reference(&self) -> UserRef {
        UserRef { id: self.id, home: self.home }
    }

    /// Empty if they have none.
    pub(crate) fn handle(&self) -> &str {
        self.profile.handle.as_ref().map_or("", Handle::as_str)
    }
}

fn not_self_service(field: &str) -> Error {
    Error::invalid(&format!("user.{field}"), "can be changed only with UpdateUser")
}

/// Locks a user who is not deleted.
pub(crate) async fn lock(tx: &mut Tx, id: UserId) -> Result<User> {
    store::lock(tx, id).await?.filter(|user| user.status != Status::Deleted).ok_or_else(not_found)
}

async fn save_profile(mut tx: Tx, call: &Call, mut user: User, changes: &Changes) -> Result<User> {
    if !changes.0.is_empty() {
        store::update(&mut tx, &mut user).await?;
        tx.commit(
            &call.author(),
            [Event::new(EventType::UserUpdated, user.id)
                .version(user.version)
                .with_fields(changes)],
        )
        .await?;
    }
    Ok(user)
}

async fn save_status(
    mut tx: Tx,
    call: &Call,
    mut user: User,
    transition: Transition,
) -> Result<User> {
    let events = set_status(&mut tx, call, &mut user, transition).await?;
    if !events.is_empty() {
        tx.commit(&call.author(), events).await?;
    }
    Ok(user)
}

/// Does now what a sweep would do later. The other services follow its event.
async fn erase(mut tx: Tx, call: &Call, mut user: User) -> Result<()> {
    let deleted = match user.status {
        Status::Deleted => Vec::new(),
        _ => set_status(&mut tx, call, &mut user, Transition::Delete).await?,
    };
    store::delete(&mut tx, user.id).await?;
    tx.commit(
        &call.author(),
        deleted.into_iter().chain([Event::new(EventType::UserErased, user.id)]),
    )
    .await
}

impl Identity {
    async fn create_user(
        &self,
        call: &Call,
        profile: Profile,
        password: Option<Password>,
        temporary: bool,
    ) -> Result<User> {
        let workspace = call.workspace()?;
        self.cx.directory.require_may_issue(call).await?;
        self.refuse_handle_address(&profile.email, "email")?;
        individuals::refuse_at_home(workspace)?;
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
        let newcomer = Newcomer { password, ..Newcomer::new(profile) }.made_by(call);
        let (user, events) = invitations::admit(&mut tx, newcomer, invitation).await?;
        tx.commit(&call.author(), events).await?;
        Ok(user)
    }

    pub(crate) async fn find_user(
        &self,
        workspace: WorkspaceId,
        id: UserId,
    ) -> Result<Option<User>> {
        let user = store::get(&mut self.cx.store.read(workspace).await?, id).await?;
        Ok(user.filter(|user| user.status != Status::Deleted))
    }

    /// An individual's `email` is their address, which like their handle only `ChangeHandle` changes.
    fn edit_profile(&self, user: &mut User, mut patch: Patch) -> Result<Changes> {
        if user.home == HOME {
            let address = self.address_of(user.handle());
            let unchanged = [
                ("user.email", patch.email.take().is_none_or(|email| email.canonical() == address)),
                ("user.email_verified", patch.email_verified.take() != Some(false)),
                (
                    "user.handle",
                    patch.handle.take().is_none_or(|handle| handle == user.profile.handle),
                ),
            ];
            if let Some((field, _)) = unchanged.iter().find(|(_, is_unchanged)| !is_unchanged) {
                return Err(Error::invalid(field, "cannot be changed here for an individual"));
            }
        }
        user.profile.apply(patch)
    }

    /// For a change after which the caller could sign in as the user. The permission is no way for a stolen
    /// credential round the rule for one's own account.
    pub(crate) async fn require_takeover(&self, call: &Call, id: UserId) -> Result<()> {
        if call.is_from(id) {
            return self.lock_recently_proven(call).await.map(drop);
        }
        self.cx.directory.require_stand_in(call, UserRef { id, home: call.workspace()? }).await
    }

    async fn update_user(&self, call: &Call, id: UserId, patch: Patch, etag: &str) -> Result<User> {
        let home = call.workspace()?;
        let may_redirect_mail = match patch.email {
            Some(_) => self.require_takeover(call, id).await,
            None => Ok(()),
        };
        let mut tx = self.cx.store.write(home).await?;
        let mut user = lock(&mut tx, id).await?;
        members::require_may_restrict(&mut tx, call, id).await?;
        check_etag(etag, user.version)?;
        let email = user.profile.email.clone();
        let changes = self.edit_profile(&mut user, patch)?;
        if changes.0.contains(&"email") {
            self.refuse_handle_address(&user.profile.email, "user.email")?;
            may_redirect_mail?;
        }
        // These decide who can sign in to the account, or whom applications take it for.
        if ["email", "email_verified", "external_id"].iter().any(|name| changes.0.contains(name)) {
            members::require_peer(&mut tx, call, id).await?;
        }
        match email.is_same_mailbox(&user.profile.email) {
            true => {}
            false if call.is_from(id) => user.note_own_email_change(),
            false => user.note_email_setter(call.permissions_in(None), tx.now()),
        }
        self.note_new_email(&mut tx, &mut user, &email).await?;
        save_profile(tx, call, user, &changes).await
    }

    async fn update_me(&self, call: &Call, me: UserRef, patch: Patch, etag: &str) -> Result<User> {
        // Refused even if it is no change, or the answer would confirm a guess.
        if patch.private_metadata.is_some() {
            return Err(not_self_service("private_metadata"));
        }
        let mut tx = self.cx.store.write(me.home).await?;
        let mut user = lock(&mut tx, me.id).await?;
        check_etag(etag, user.version)?;
        let changes = self.edit_profile(&mut user, patch)?;
        if let Some(field) = changes.0.iter().find(|field| !SELF_SERVICE.contains(field)) {
            return Err(not_self_service(field));
        }
        save_profile(tx, call, user, &changes).await
    }

    async fn transition_user(
        &self,
        call: &Call,
        id: UserId,
        transition: Transition,
    ) -> Result<User> {
        let gives_access = matches!(transition, Transition::Enable | Transition::Restore);
        if gives_access {
            self.cx.directory.require_may_issue(call).await?;
        }
        let mut tx = self.cx.store.write(call.workspace()?).await?;
        let user = store::lock(&mut tx, id).await?.ok_or_else(not_found)?;
        if user.status == Status::Deleted && !matches!(transition, Transition::Restore) {
            return Err(not_found());
        }
        match gives_access {
            true => members::require_peer(&mut tx, call, id).await?,
            false => members::require_may_restrict(&mut tx, call, id).await?,
        }
        save_status(tx, call, user, transition).await
    }

    async fn erase_user(&self, call: &Call, id: UserId) -> Result<()> {
        let mut tx = self.cx.store.write(call.workspace()?).await?;
        let user = store::lock(&mut tx, id).await?.ok_or_else(not_found)?;
        members::require_may_restrict(&mut tx, call, id).await?;
        erase(tx, call, user).await
    }

    async fn delete_me(&self, call: &Call, at_once: bool) -> Result<()> {
        if !self
            .cx
            .directory
            .workspace(call.home_session()?.0.home)
            .await?
            .settings
            .allow_self_deletion()
        {
            return Err(Error::new(
                Reason::PermissionMissing,
                "in this workspace only an admin can delete an account",
            ));
        }
        let (tx, me) = self.lock_recently_proven(call).await?;
        if at_once {
            erase(tx, call, me).await
        } else {
            save_status(tx, call, me, Transition::Delete).await.map(drop)
        }
    }
}
