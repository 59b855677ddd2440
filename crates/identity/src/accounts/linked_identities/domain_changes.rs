//! Verifying and deleting a domain, which can change who must sign in through a connection.

use lanyard_crypto::SecretHash;
use lanyard_runtime::Call;
use lanyard_types::{DomainId, Error, EventType, Permission, Reason, Result};

use crate::{
    Identity,
    accounts::linked_identities,
    messaging::{domain_codes::code_hash, quotas},
    tenancy::{
        domains::{DomainClaim, Proof, lock, store, unproved},
        workspaces,
    },
};

/// Checks of a domain are limited, since each can make a request to somebody else's server.
const CHECKS_AN_HOUR: i32 = 300;

impl Identity {
    pub(crate) async fn verify_domain(
        &self,
        call: &Call,
        id: DomainId,
        proof: Proof,
        code: &str,
    ) -> Result<DomainClaim> {
        let mut tx = self.cx.store.write(call.workspace()?).await?;
        let claim = lock(&mut tx, id).await?;
        if claim.verified_at.is_some() {
            return Ok(claim);
        }
        self.refuse_own(&claim.name)?;
        quotas::consume(&mut tx, "domain checks", CHECKS_AN_HOUR, quotas::HOUR).await?;
        let code_is_right = claim
            .code_hash
            .as_ref()
            .zip(SecretHash::from_bytes(&code_hash(&tx, &claim, code)))
            .is_some_and(|(stored, given)| given.matches(stored))
            && claim.code_expires_at.is_some_and(|end| tx.now() < end);
        tx.commit_bookkeeping().await?;
        match proof {
            Proof::Email if code_is_right => {}
            Proof::Email => return Err(unproved("the code is wrong, or has expired".to_owned())),
            Proof::Dns | Proof::Http => self.look_for_token(&claim, proof).await?,
        }

        let mut tx = self.cx.store.write(claim.tenant_id).await?;
        let (mut workspace, mut claim) =
            (workspaces::store::lock(&mut tx).await?, lock(&mut tx, id).await?);
        if claim.verified_at.is_none() {
            if !store::register(&mut tx, &claim.name).await? {
                let holder = store::holder(&mut tx, &claim.name)
                    .await?
                    .filter(|_| call.has(&Permission::ENTER_WORKSPACES));
                let holder = holder
                    .map_or("another workspace".to_owned(), |id| format!("the workspace {id}"));
                return Err(Error::new(
                    Reason::AlreadyExists,
                    format!("{holder} holds this domain; it must give it up first"),
                ));
            }
            (claim.proof, claim.verified_at, claim.code_hash) = (Some(proof), Some(tx.now()), None);
            store::put(&mut tx, &mut claim).await?;
            linked_identities::invalidate_sso(&mut tx, &mut workspace).await?;
            let mut event = claim.event(EventType::DomainVerified).with("proof", proof);
            if linked_identities::requirements::is_required_for(&mut tx, &claim.name).await? {
                event = event.with("changes_sso_requirement", true);
            }
            tx.commit(&call.author(), [event]).await?;
        }
        Ok(claim)
    }

    pub(crate) async fn delete_domain(&self, call: &Call, id: DomainId) -> Result<()> {
        let mut tx = self.cx.store.write(call.workspace()?).await?;
        let (mut workspace, mut claim) =
            (workspaces::store::lock(&mut tx).await?, lock(&mut tx, id).await?);
        if claim.verified_at.is_some() && claim.is_host_of(&workspace.issuer) {
            return Err(Error::new(
                Reason::WrongState,
                "the workspace's issuer is on this domain; move it with SetIssuerDomain first",
            ));
        }
        let mut was_required = false;
        if claim.verified_at.is_some() {
            // Only an owner decides who can sign in without the connection.
            was_required = linked_identities::lift_requirement(&mut tx, &claim.name).await?;
            if was_required {
                call.require_all(&workspaces::owner_permissions(workspace.id))?;
            }
            linked_identities::invalidate_sso(&mut tx, &mut workspace).await?;
        }
        store::release(&mut tx, &claim.name).await?;
        claim.deleted_at = Some(tx.now());
        store::put(&mut tx, &mut claim).await?;
        let event = claim.event(EventType::DomainDeleted);
        let event = if was_required { event.with("changes_sso_requirement", true) } else { event };
        tx.commit(&call.author(), [event]).await
    }
}
