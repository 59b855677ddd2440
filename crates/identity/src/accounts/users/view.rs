//! A user as the API shows them, which depends on who is looking.

use lanyard_proto::{convert, identity::v1 as pb};
use lanyard_runtime::Call;
use lanyard_store::etag;
use lanyard_types::{Permission, WorkspaceId};

use super::{Status, User};
use crate::{Identity, tenancy::workspaces::home::HOME};

pub(crate) const STATUSES: [(Status, pb::UserStatus); 4] = [
    (Status::Active, pb::UserStatus::Active),
    (Status::Disabled, pb::UserStatus::Disabled),
    (Status::Suspended, pb::UserStatus::Suspended),
    (Status::Deleted, pb::UserStatus::Deleted),
];

impl Identity {
    /// The email that others see: for an individual, the address made from their handle.
    pub(crate) fn email_of(&self, user: &User) -> String {
        if user.home == HOME {
            self.address_of(user.handle())
        } else {
            user.profile.email.as_typed().to_owned()
        }
    }

    /// The user as an administrator of their home workspace sees them. No other view has `private_metadata`.
    pub(crate) fn show_user_to_admin(&self, user: User) -> pb::User {
        let private_metadata = convert::metadata(&user.profile.private_metadata);
        pb::User { private_metadata, ..self.show_user(user) }
    }

    /// The user as shown to a caller who has just created or changed them, which does not take `users:read`.
    pub(super) fn show_changed_user(&self, call: &Call, user: User) -> pb::User {
        match call.has(&Permission::READ_USERS) {
            true => self.show_user_to_admin(user),
            false => self.show_user(user),
        }
    }

    /// The user as shown to a caller who holds at least `users:read_names`.
    pub(super) fn show_user_to(&self, call: &Call, user: User) -> pb::User {
        match call.has(&Permission::READ_USERS) {
            true => self.show_user_to_admin(user),
            false => names_only(self.show_user(user)),
        }
    }

    /// The user as they see themselves in their home workspace.
    pub(crate) fn show_user(&self, user: User) -> pb::User {
        let (is_individual, stored) = (user.home == HOME, as_stored(user));
        if !is_individual {
            return stored;
        }
        pb::User {
            email: self.address_of(&stored.handle),
            email_verified: true,
            recovery_email: stored.email,
            recovery_email_verified: stored.email_verified,
            ..stored
        }
    }

    /// The user as `workspace` sees them. Away from home, that is an individual's handle address and
    /// names, and no way to contact them.
    pub(crate) fn show_user_in(&self, workspace: WorkspaceId, user: User) -> pb::User {
        let (is_at_home, user) = (user.home == workspace, self.show_user(user));
        if is_at_home {
            return user;
        }
        pb::User {
            id: user.id,
            home_workspace_id: user.home_workspace_id,
            // The bare handle is theirs to choose, and could be that of one of the workspace's own users.
            handle: user.email.clone(),
            email: user.email,
            email_verified: user.email_verified,
            display_name: user.display_name,
            given_name: user.given_name,
            middle_name: user.middle_name,
            family_name: user.family_name,
            avatar_url: user.avatar_url,
            locale: user.locale,
            time_zone: user.time_zone,
            status: user.status,
            ..Default::default()
        }
    }
}

pub(super) fn names_only(user: pb::User) -> pb::User {
    pb::User {
        id: user.id,
        home_workspace_id: user.home_workspace_id,
        email: user.email,
        handle: user.handle,
        display_name: user.display_name,
        given_name: user.given_name,
        middle_name: user.middle_name,
        family_name: user.family_name,
        ..Default::default()
    }
}

fn as_stored(user: User) -> pb::User {
    let disabled_reason = user.disabled_reason().to_owned();
    let profile = user.profile;
    pb::User {
        id: user.id.to_string(),
        home_workspace_id: user.home.to_string(),
        email: profile.email.as_typed().to_owned(),
        email_verified: profile.email_verified,
        handle: profile.handle.map(String::from).unwrap_or_default(),
        display_name: profile.display_name,
        given_name: profile.given_name,
        middle_name: profile.middle_name,
        family_name: profile.family_name,
        phone: profile.phone,
        phone_verified: profile.phone_verified,
        avatar_url: profile.avatar_url,
        locale: profile.locale,
        time_zone: profile.time_zone,
        external_id: profile.external_id,
        metadata: convert::metadata(&profile.metadata),
        private_metadata: None,
        status: convert::to_enum(&STATUSES, user.status),
        recovery_email: String::new(),
        recovery_email_verified: false,
        disabled_reason,
        last_sign_in_time: convert::time(user.last_sign_in_at),
        sign_in_count: user.sign_in_count,
        create_time: convert::time(user.created_at),
        update_time: convert::time(user.updated_at),
        delete_time: convert::time(user.deleted_at),
        address: Some(profile.address).filter(|address| *address != pb::Address::default()),
        etag: etag(user.version),
    }
}
