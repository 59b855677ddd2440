//! Users: their profile and their life cycle.

mod legacy_metadata;
pub(crate) mod phone;
pub(crate) mod profile;
mod row;
mod rpc;
mod search;
mod status;
pub(crate) mod store;
pub(crate) mod takeover;
mod view;

use lanyard_runtime::Call;
use lanyard_store::{Changes, Event, Tx, check_etag};
use lanyard_types::{
    Error, EventType, Handle, Permissions, Result, Timestamp, UserId, UserRef, WorkspaceId,
};
pub(crate) use profile::{Patch, Profile};
pub(crate) use rpc::parse_patch;
use status::Disabled;
pub(crate) use status::{DEPROVISIONED, Status, Transition};
use takeover::Setters;
pub(crate) use view::STATUSES;

use crate::{
    Identity,
    messaging::{codes, links::AccountVersion},
    tenancy::workspaces::home::HOME,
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
    /// The user had a second factor and lost it, so a password alone does not sign them in.
    pub(crate) must_enroll_factor: bool,
    /// A SCIM directory has created the account, or has taken it over.
    pub(crate) provisioned: bool,
    pub(crate) setters: Setters,
    /// Copied into each session, and raised with every change of password or status, which ends those sessions.
    pub(crate) credential_epoch: i64,
    /// The credential epoch of the last deletion, deprovisioning or reclaiming. API keys from before it stay invalid.
    deletion_epoch: i64,
    /// Copied into each mailed link, and raised with every change of address, which invalidates those links.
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
    /// `disabled` is the reason, and `creator` the permissions of whoever chose the email and any password.
    pub(crate) fn new(
        tx: &Tx,
        profile: Profile,
        disabled: Option<String>,
        creator: Option<Permissions>,
        has_password: bool,
    ) -> Self {
        Self {
            id: tx.new_id(),
            home: tx.tenant(),
            profile,
            status: if disabled.is_some() { Status::Disabled } else { Status::Active },
            disabled: disabled.map(Disabled::from_reason),
            must_enroll_factor: false,
            provisioned: false,
            setters: Setters {
                password: creator.clone().filter(|_| has_password).map(|setter| (setter, tx.now())),
                email: None,
                creator,
            },
            credential_epoch: 1,
            deletion_epoch: 0,
            email_epoch: 0,
            last_sign_in_at: None,
            sign_in_count: 0,
            version: 1,
            created_at: tx.now(),
            updated_at: tx.now(),
            deleted_at: None,
        }
    }

    pub(crate) fn reference(&self) -> UserRef {
        UserRef { id: self.id, home: self.home }
    }

    /// The state that a mailed link is bound to. Any change of address, password or status invalidates the link.
    pub(crate) fn account_version(&self) -> AccountVersion {
        AccountVersion {
            user: self.id,
            credential_epoch: self.credential_epoch,
            email_epoch: self.email_epoch,
        }
    }

    /// The user as the recipient of a one-time code that is sent to `destination`.
    pub(crate) fn code_recipient<'a>(
        &'a self,
        id: uuid::Uuid,
        destination: &'a str,
    ) -> codes::CodeRecipient<'a> {
        codes::CodeRecipient {
            id,
            user: self.id,
            credential_epoch: self.credential_epoch,
            locale: &self.profile.locale,
            destination,
        }
    }

    /// The user's handle, or an empty string if they have none.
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

pub(crate) async fn save_profile(
    mut tx: Tx,
    call: &Call,
    mut user: User,
    changes: &Changes,
) -> Result<User> {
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

impl Identity {
    pub(crate) async fn find_user(
        &self,
        workspace: WorkspaceId,
        id: UserId,
    ) -> Result<Option<User>> {
        let user = store::get(&mut self.cx.store.read(workspace).await?, id).await?;
        Ok(user.filter(|user| user.status != Status::Deleted))
    }

    /// Applies a patch to a profile. An individual's `email` follows their handle, which only `ChangeHandle` changes.
    pub(crate) fn edit_profile(&self, user: &mut User, mut patch: Patch) -> Result<Changes> {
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

    /// Authorizes a change after which the caller could sign in as the user. On one's own account it takes a recent
    /// sign-in even with the permission, so that a stolen credential cannot bypass that rule.
    pub(crate) async fn require_takeover(&self, call: &Call, id: UserId) -> Result<()> {
        if call.is_from(id) {
            return self.lock_recently_proven(call).await.map(drop);
        }
        self.cx.peer_cache.require_may_act_for(call, UserRef { id, home: call.workspace()? }).await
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
}
