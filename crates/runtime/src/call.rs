//! The [`Call`] that every handler starts with, and the [`Reply`] that it ends with.

use std::ops::Deref;

use lanyard_interceptor::Caller;
use lanyard_types::{
    Actor, Author, Error, Field, Permission, RequestMeta, Result, UserId, WorkspaceId, text,
};
use tonic::{Request, Response, Status};

pub type Reply<T> = Result<Response<T>, Status>;

pub fn reply<T>(message: T) -> Reply<T> {
    Ok(Response::new(message))
}

/// A call that has passed the interceptor: who made it, and from where.
pub struct Call {
    caller: Caller,
    pub origin: RequestMeta,
}

impl Deref for Call {
    type Target = Caller;

    fn deref(&self) -> &Caller {
        &self.caller
    }
}

impl Call {
    pub(crate) fn by(&self, caller: Caller) -> Self {
        Self { caller, origin: self.origin.clone() }
    }

    pub(crate) fn of(caller: Caller) -> Self {
        Self { caller, origin: lanyard_authority::request_meta() }
    }

    pub fn split<T>(request: Request<T>) -> Result<(Self, T)> {
        Ok((Self::of(Caller::of(&request)?), request.into_inner()))
    }

    /// Makes the call a dry run if `validate_only`. Use it only for an operation whose sole effect is one commit.
    pub fn validating(mut self, validate_only: bool) -> Self {
        self.origin.validate_only = validate_only;
        self
    }

    pub fn author(&self) -> Author {
        self.author_as(self.actor())
    }

    /// An author with another actor, for the steps of a sign-in: the user is proven, but has no credential yet.
    pub fn author_as(&self, actor: Actor) -> Author {
        self.origin.author(actor)
    }

    /// Whether the credential is this user's in any way: a sign-in, their API key, or a client's for them.
    pub fn is_from(&self, id: UserId) -> bool {
        self.principal().user().is_some_and(|user| user.id == id)
    }

    /// Whether an anonymous call may use a secret of `workspace`. The caller need not name a
    /// workspace, but must not name another.
    pub fn admits(&self, workspace: WorkspaceId) -> bool {
        self.workspace().ok().is_none_or(|named| named == workspace)
    }

    /// Reads the `user_id` and `all_users` of a list request. Users may list their own records, and need `permission`
    /// for those of others. `None` means all users.
    pub fn whose(
        &self,
        user_id: &str,
        all_users: bool,
        permission: &Permission,
    ) -> Result<Option<UserId>> {
        let user = match (text::optional(user_id).field("user_id")?, all_users) {
            (Some(_), true) => {
                return Err(Error::invalid("all_users", "cannot be combined with user_id"));
            }
            (None, false) => self.session().ok().map(|(user, _)| user.id),
            (named, _) => named,
        };
        self.require_self_or(user, permission)?;
        Ok(user)
    }
}
