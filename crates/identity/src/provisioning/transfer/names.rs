//! Matches import records to existing users, by external id, email and handle.

use std::collections::HashMap;

use lanyard_types::{Error, Handle, Result, UserId};

use crate::{
    accounts::users::{Profile, Status, User},
    membership::user_admin::creation::NewUser,
};

#[derive(Clone)]
struct Holder {
    /// `None` for an earlier record of the batch.
    user: Option<(UserId, Status)>,
    email: String,
    external_id: String,
}

/// Who has which name, by the field that it is in.
#[derive(Default)]
pub(super) struct Names(HashMap<(&'static str, String), Holder>);

/// A profile's identifiers with their field names, in the order in which they are matched.
fn names_of(profile: &Profile) -> impl Iterator<Item = (&'static str, String)> {
    let names = [
        ("user.external_id", profile.external_id.as_str()),
        ("user.email", profile.email.canonical()),
        ("user.handle", profile.handle.as_ref().map_or("", Handle::as_str)),
    ];
    names
        .into_iter()
        .filter(|(_, name)| !name.is_empty())
        .map(|(field, name)| (field, name.to_owned()))
}

impl Names {
    pub(super) fn of(mut users: Vec<User>) -> Self {
        let mut names = Self::default();
        // Deleted users go first, so that a name which was given out again maps to its new holder.
        users.sort_by_key(|user| user.status != Status::Deleted);
        for user in users {
            names.add(&user.profile, Some((user.id, user.status)));
        }
        names
    }

    pub(super) fn add(&mut self, profile: &Profile, user: Option<(UserId, Status)>) {
        let holder = Holder {
            user,
            email: profile.email.canonical().to_owned(),
            external_id: profile.external_id.clone(),
        };
        self.0.extend(names_of(profile).map(|name| (name, holder.clone())));
    }

    /// The existing user that a record describes, if any.
    pub(super) fn find(
        &self,
        NewUser { profile, disabled, .. }: &NewUser,
    ) -> Result<Option<UserId>> {
        let Some((field, holder)) =
            names_of(profile).find_map(|name| Some((name.0, self.0.get(&name)?)))
        else {
            return Ok(None);
        };
        let ids_agree = holder.external_id.is_empty()
            || profile.external_id.is_empty()
            || holder.external_id == profile.external_id;
        let problem = match holder.user {
            None => "is also that of an earlier record",
            // Running a file again must not bring back somebody who has left.
            Some((_, Status::Deleted)) => {
                "belongs to a deleted user; restore or erase them, or leave this one out"
            }
            Some(_) if !ids_agree || holder.email != profile.email.canonical() => {
                "belongs to another user"
            }
            Some((_, Status::Active)) if disabled.is_some() => {
                "belongs to a user who is active, and an import disables nobody who exists"
            }
            Some((id, _)) => return Ok(Some(id)),
        };
        Err(Error::invalid(field, problem))
    }
}
