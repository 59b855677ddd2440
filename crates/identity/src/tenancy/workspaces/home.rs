//! The reserved workspace `individuals`, as the rest of identity knows it: its id, and the domain of its addresses.

use lanyard_types::{Email, Error, Reason, Result, WorkspaceId};

use crate::Identity;

pub(crate) const HOME: WorkspaceId = WorkspaceId::INDIVIDUALS;

pub(crate) fn not_found() -> Error {
    Error::not_found("individual")
}

/// Refuses the workspace `individuals`, for the ways of creating a user that claim no global handle.
pub(crate) fn refuse_at_home(workspace: WorkspaceId) -> Result<()> {
    if workspace == HOME {
        return Err(Error::new(
            Reason::BuiltIn,
            "individuals come in by CreateIndividual, an invite or a sign-up",
        ));
    }
    Ok(())
}

impl Identity {
    /// The domain of individuals' addresses. Empty while individuals are off.
    pub(crate) fn handle_domain(&self) -> &str {
        self.config
            .individuals_config
            .as_ref()
            .map_or("", |individuals_config| individuals_config.handle_domain.as_str())
    }

    /// An individual's address. While individuals are off, any that remain get one at a domain that leads nowhere.
    pub(crate) fn address_of(&self, handle: &str) -> String {
        let domain = Some(self.handle_domain()).filter(|domain| !domain.is_empty());
        format!("{handle}@{}", domain.unwrap_or("individuals.invalid"))
    }

    /// Refuses an email at the handle domain: no mailbox is there, and nobody else may pass for an individual.
    pub(crate) fn refuse_handle_address(&self, email: &Email, field: &str) -> Result<()> {
        if email.domain().as_str() == self.handle_domain() {
            return Err(Error::invalid(field, "cannot be at the domain of individuals' handles"));
        }
        Ok(())
    }
}
