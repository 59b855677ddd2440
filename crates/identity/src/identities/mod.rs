//! Linked identities: the accounts at identity providers by which users sign in.

mod admission;
mod rpc;
mod store;

use diesel::prelude::*;
use lanyard_proto::identity::internal::v1::ConnectionRules;
use lanyard_runtime::{Call, Delivered};
use lanyard_store::{Event, Tx};
use lanyard_types::{
    ConnectionId, Error, Field, IdentityId, Permission, Reason, Result, Service, Timestamp, UserId,
    UserRef, WorkspaceId,
};

use crate::{
    Identity, factors, members, passwords, roles::assignments, schema::linked_identities, users,
};

const SUBJECT: &str = "linked_identities.subject";
const EMAIL: &str = "linked_identities.email";

#[derive(Queryable, Insertable, AsChangeset)]
#[diesel(table_name = linked_identities, primary_key(tenant_id, id), treat_none_as_null = true, treat_none_as_default_value = false)]
struct Link {
    tenant_id: WorkspaceId,
    id: IdentityId,
    user_id: UserId,
    connection_id: ConnectionId,
    subject_hash: Vec<u8>,
    subject: Vec<u8>,
    email: Option<Vec<u8>>,
    created_at: Timestamp,
    last_used_at: Timestamp,
}

impl Link {
    fn event(&self, action: &'static str) -> Event {
        Event::new(action, self.id)
            .with("user_id", self.user_id)
            .with("connection_id", self.connection_id)
    }
}

fn not_found() -> Error {
    Error::not_found("linked identity")
}

async fn unlink(tx: &mut Tx, links: &[Link]) -> Result<Vec<Event>> {
    let gone = store::delete(tx, links.iter().map(|link| link.id).collect()).await?;
    Ok(gone.iter().map(|link| link.event("linked_identity.deleted")).collect())
}

pub(crate) async fn sso_state(
    _: &mut Tx,
) -> Result<lanyard_proto::identity::internal::v1::SsoState> {
    Ok(Default::default())
}

/// The user is locked.
pub(crate) async fn unlink_all(tx: &mut Tx, user: UserId) -> Result<Vec<Event>> {
    let links = store::of_user(tx, user).await?;
    unlink(tx, &links).await
}

async fn require_another_way_in(tx: &mut Tx, link: &Link) -> Result<()> {
    let user = link.user_id;
    if store::required(tx).await?.iter().any(|(id, _)| *id == link.connection_id) {
        return Err(Error::new(
            Reason::WouldLockOut,
            "the workspace requires this way of signing in",
        ));
    }
    if store::of_user(tx, user).await?.len() > 1
        || !passwords::store::among(tx, &[user]).await?.is_empty()
        || factors::has_passkey(tx, user).await?
    {
        return Ok(());
    }
    Err(Error::new(
        Reason::WouldLockOut,
        "this is your only way to sign in; add a passkey or another account first",
    ))
}

/// A user cannot leave a required connection by giving themselves another address.
pub(crate) async fn require_free_address(tx: &mut Tx, user: &users::User) -> Result<()> {
    let domain = user.profile.email.domain().as_str();
    let is_bound = store::required(tx)
        .await?
        .iter()
        .any(|(_, domains)| domains.iter().any(|name| name == domain));
    if is_bound && assignments::ownership_of(tx, user.id).await?.is_none() {
        return Err(Error::new(
            Reason::SsoRequired,
            "this address signs in through an identity provider, so only an administrator can change it",
        ));
    }
    Ok(())
}

impl Identity {
    async fn delete_link(&self, call: &Call, id: IdentityId) -> Result<()> {
        let (workspace, needed) = (call.workspace()?, Permission::named("users:update"));
        let owner = store::get(&mut self.cx.store.read(workspace).await?, id)
            .await?
            .map(|link| link.user_id);
        call.require_self_or(owner, &needed)?;
        let owner = owner.ok_or_else(not_found)?;
        let is_own = call.is_from(owner);
        let mut tx = if is_own {
            self.lock_recently_proven(call).await?.0
        } else {
            self.cx.store.write(workspace).await?
        };
        users::lock(&mut tx, owner).await?;
        let link = store::get(&mut tx, id).await?.ok_or_else(not_found)?;
        if is_own {
            require_another_way_in(&mut tx, &link).await?
        } else {
            members::require_peer(&mut tx, call, owner).await?
        }
        let events = unlink(&mut tx, &[link]).await?;
        tx.commit_any(&call.author(), events).await
    }

    /// That of their domain, or else those that they are linked to, so that changing their address frees nobody.
    async fn required_connections(
        &self,
        user: UserRef,
        connections: Vec<ConnectionRules>,
    ) -> Result<Vec<String>> {
        let mut tx = self.cx.store.read(user.home).await?;
        let Some(found) = users::store::get(&mut tx, user.id).await? else { return Ok(Vec::new()) };
        if assignments::ownership_of(&mut tx, user.id).await?.is_some() {
            return Ok(Vec::new());
        }
        let domain = found.profile.email.domain();
        if let Some(own) = connections
            .iter()
            .find(|connection| connection.domains.iter().any(|name| name == domain.as_str()))
        {
            return Ok(vec![own.id.clone()]);
        }
        let linked: Vec<_> = store::of_user(&mut tx, user.id)
            .await?
            .iter()
            .map(|link| link.connection_id.to_string())
            .collect();
        Ok(connections
            .into_iter()
            .map(|connection| connection.id)
            .filter(|id| linked.contains(id))
            .collect())
    }

    /// Follows auth's feed.
    pub(crate) async fn follow_connections(&self, batch: &[Delivered]) -> Result<()> {
        for change in
            batch.iter().filter(|delivered| delivered.event.action.starts_with("sso_connection."))
        {
            let (id, mut tx) = (
                change.event.resource_id.parse().trusted()?,
                self.cx.store.write(change.workspace).await?,
            );
            let domains = change.details.changes.get("required_for").map_or("", String::as_str);
            let domains = domains.split_whitespace().collect();
            store::set_required(&mut tx, id, change.event.resource_version, domains).await?;
            tx.commit_bookkeeping().await?;
            if change.event.action != "sso_connection.deleted" {
                continue;
            }
            loop {
                let mut tx = self.cx.store.write(change.workspace).await?;
                let some = store::some_of_connection(&mut tx, id).await?;
                if some.is_empty() {
                    break;
                }
                let events = unlink(&mut tx, &some).await?;
                tx.commit_any(&change.reaction_of(Service::Identity), events).await?;
            }
        }
        Ok(())
    }
}
