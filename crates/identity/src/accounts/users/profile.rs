//! The parts of a user that can be edited.

use lanyard_proto::identity::v1::Address;
use lanyard_store::Changes;
use lanyard_types::{Email, Error, Handle, Metadata, Result};

pub(crate) struct Profile {
    pub(crate) email: Email,
    pub(crate) email_verified: bool,
    pub(crate) handle: Option<Handle>,
    pub(crate) display_name: String,
    pub(super) given_name: String,
    pub(super) middle_name: String,
    pub(super) family_name: String,
    pub(crate) phone: String,
    pub(crate) phone_verified: bool,
    pub(crate) avatar_url: String,
    pub(crate) locale: String,
    pub(super) time_zone: String,
    pub(super) address: Address,
    pub(crate) external_id: String,
    pub(super) metadata: Metadata,
    pub(super) private_metadata: Metadata,
}

/// The fields that a creation or an update sets.
#[derive(Default)]
pub(crate) struct Patch {
    /// The update had no field mask, so a `verified` flag may only repeat what the caller read before.
    pub(super) may_echo: bool,
    pub(crate) email: Option<Email>,
    pub(super) email_verified: Option<bool>,
    pub(super) handle: Option<Option<Handle>>,
    pub(crate) display_name: Option<String>,
    pub(crate) given_name: Option<String>,
    pub(super) middle_name: Option<String>,
    pub(crate) family_name: Option<String>,
    pub(super) phone: Option<String>,
    pub(super) phone_verified: Option<bool>,
    pub(crate) avatar_url: Option<String>,
    pub(super) locale: Option<String>,
    pub(super) time_zone: Option<String>,
    pub(super) address: Option<Address>,
    pub(crate) external_id: Option<String>,
    pub(super) metadata: Option<Metadata>,
    pub(super) private_metadata: Option<Metadata>,
}

impl Profile {
    pub(crate) fn new(email: Email) -> Self {
        Self {
            email,
            email_verified: false,
            handle: None,
            display_name: String::new(),
            given_name: String::new(),
            middle_name: String::new(),
            family_name: String::new(),
            phone: String::new(),
            phone_verified: false,
            avatar_url: String::new(),
            locale: String::new(),
            time_zone: String::new(),
            address: Address::default(),
            external_id: String::new(),
            metadata: Metadata::default(),
            private_metadata: Metadata::default(),
        }
    }

    /// The user's email, handle and names, which others would try as their password.
    pub(crate) fn names(&self) -> [&str; 6] {
        let handle = self.handle.as_ref().map_or("", Handle::as_str);
        [
            self.email.as_typed(),
            handle,
            &self.display_name,
            &self.given_name,
            &self.middle_name,
            &self.family_name,
        ]
    }

    pub(crate) fn apply(&mut self, patch: Patch) -> Result<Changes> {
        let mut changes = Changes::default();
        // A new address or number does not inherit the old one's verification.
        let verified = |said: Option<bool>, moved: bool| match moved {
            true => said.filter(|_| !patch.may_echo).or(Some(false)),
            false => said,
        };
        let moved = patch.email.as_ref().is_some_and(|email| !email.is_same_mailbox(&self.email));
        changes.set("email", &mut self.email, patch.email);
        changes.set(
            "email_verified",
            &mut self.email_verified,
            verified(patch.email_verified, moved),
        );
        let moved = changes.set("phone", &mut self.phone, patch.phone);
        changes.set(
            "phone_verified",
            &mut self.phone_verified,
            verified(patch.phone_verified, moved),
        );
        if self.phone_verified && self.phone.is_empty() {
            return Err(Error::invalid("phone_verified", "needs a phone number"));
        }
        changes.set("handle", &mut self.handle, patch.handle);
        changes.set("display_name", &mut self.display_name, patch.display_name);
        changes.set("given_name", &mut self.given_name, patch.given_name);
        changes.set("middle_name", &mut self.middle_name, patch.middle_name);
        changes.set("family_name", &mut self.family_name, patch.family_name);
        changes.set("avatar_url", &mut self.avatar_url, patch.avatar_url);
        changes.set("locale", &mut self.locale, patch.locale);
        changes.set("time_zone", &mut self.time_zone, patch.time_zone);
        changes.set("address", &mut self.address, patch.address);
        changes.set("external_id", &mut self.external_id, patch.external_id);
        changes.set("metadata", &mut self.metadata, patch.metadata);
        changes.set("private_metadata", &mut self.private_metadata, patch.private_metadata);
        Ok(changes)
    }
}
