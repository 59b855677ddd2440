//! Signing in with a password, and the lockout that guards it.

use lanyard_authority::PasswordVerdict;
use lanyard_store::Tx;
use lanyard_types::{
    Error, Identifier, Method, Password, Reason, Result, Settings, UserRef, WorkspaceId,
};

use super::{SignInContext, first_factor::Proof, refuse, refuse_locked, steps::Progress};
use crate::{
    Auth,
    lockouts::{self, Counter},
    sign_ins::Outcome,
};

async fn fail(
    mut tx: Tx,
    sign_in_context: &SignInContext,
    settings: &Settings,
    counter: &Counter,
    outcome: Outcome,
    user: Option<UserRef>,
) -> Result<Progress> {
    let locked_now = match lockouts::count_failure(&mut tx, settings, counter, user).await? {
        Ok(locked_now) => locked_now,
        Err(locked_before) => return refuse_locked(tx, sign_in_context, locked_before).await,
    };
    refuse(
        tx,
        sign_in_context,
        outcome,
        user,
        locked_now,
        Error::new(Reason::SignInFailed, "the name or password is wrong"),
    )
    .await
}

impl Auth {
    /// The response, and the work done for it, are the same whether or not the name has an account.
    pub(crate) async fn sign_in_with_password(
        &self,
        sign_in_context: &SignInContext,
        workspace: WorkspaceId,
        name: &Identifier,
        password: &Password,
    ) -> Result<Progress> {
        self.cx.rate_limit.admit(&sign_in_context.origin)?;
        let workspace = self.cx.peer_cache.workspace(workspace).await?;
        let devices = self.devices(sign_in_context, &workspace).await?;
        // An individual's failures are counted at home, so no workspace's rules or admin can allow more guesses.
        let at_home = name.at_handle_domain(&workspace.handle_domain);
        let (home, counted) = match &at_home {
            Some(handle) => (self.cx.peer_cache.workspace(WorkspaceId::INDIVIDUALS).await?, handle),
            None => (workspace.clone(), name),
        };
        let known = self.known_device(&workspace, home.id, &devices, counted).await?;

        // Check the lockout first, so that a locked name costs no password hash.
        let mut tx = self.cx.store.write(home.id).await?;
        let counter = Counter::of_passwords(&tx, counted, known);
        if let Some(locked) = lockouts::find(&mut tx, &counter.hash).await? {
            return refuse_locked(tx, sign_in_context, locked).await;
        }
        drop(tx);

        let verdict = self.cx.peers.verify_password(workspace.id, name, password).await?;

        // Parallel guesses have all passed the first lockout check. Those that finish after the
        // name is locked get the lockout error, whether they were right or wrong.
        let mut tx = self.cx.store.write(home.id).await?;
        let proven = match verdict {
            PasswordVerdict::Accepted(proven) => Ok(proven),
            PasswordVerdict::UnknownUser => Err((Outcome::UnknownUser, None)),
            PasswordVerdict::WrongPassword(user) => Err((Outcome::WrongPassword, Some(user))),
            PasswordVerdict::UserDisabled(user) => Err((Outcome::UserDisabled, Some(user))),
        };
        let proven = match proven {
            Ok(proven) => proven,
            Err((outcome, user)) => {
                return fail(tx, sign_in_context, &home.settings, &counter, outcome, user).await;
            }
        };
        if let Some(locked) = lockouts::find(&mut tx, &counter.hash).await? {
            return refuse_locked(tx, sign_in_context, locked).await;
        }
        drop(tx);
        let proof = Proof {
            must_replace_password: proven.must_replace,
            has_factors: proven.has_factors,
            ..Proof::new(Method::Password, proven.user, proven.credential_epoch, counter.hash)
        };
        self.open_flow(sign_in_context, &workspace, &devices, proof).await
    }
}
