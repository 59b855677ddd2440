//! Whether a handle is free, and whose it is.

use lanyard_authority::source;
use lanyard_interceptor::{Cache, Loaded};
use lanyard_proto::{
    convert,
    identity::v1::{HandleAvailability as Availability, InviteProof, LookUpHandleResponse},
};
use lanyard_store::{ResourceVersion, Tx};
use lanyard_types::{Error, Reason, Result, Service, text};

use super::{HELD, Kind, name::GlobalHandle, reservations, store};
use crate::{
    Identity,
    accounts::users::{self, Status},
    individuals,
    tenancy::workspaces::home::HOME,
};

pub(crate) type Holders = Cache<GlobalHandle, LookUpHandleResponse>;

/// Whether a handle is available. If it is not, the text completes the sentence "This handle …".
pub(crate) async fn availability(
    tx: &mut Tx,
    handle: &GlobalHandle,
) -> Result<(Availability, &'static str)> {
    let frozen = (Availability::Frozen, "has been somebody else's, and is never given out again");
    Ok(match store::find(tx, handle).await? {
        Some(entry) if !entry.is_exactly(tx, handle) => {
            (Availability::Lookalike, "looks too much like one that is taken")
        }
        Some(entry) if entry.kind == Kind::Frozen => frozen,
        Some(entry) => match users::store::get(tx, entry.holder.into()).await? {
            Some(user) if user.status == Status::Deleted => frozen,
            _ => (Availability::Taken, "is taken"),
        },
        None if reservations::store::covers(tx, handle).await? => {
            (Availability::Reserved, "is reserved")
        }
        None => (Availability::Available, ""),
    })
}

pub(crate) async fn require_available(tx: &mut Tx, handle: &GlobalHandle) -> Result<()> {
    match availability(tx, handle).await? {
        (Availability::Available, _) => Ok(()),
        (_, problem) => {
            Err(Error::new(Reason::AlreadyExists, format!("handle {problem}")).at("handle"))
        }
    }
}

impl Identity {
    pub(crate) async fn load_holder(
        &self,
        handle: &GlobalHandle,
    ) -> Result<Option<Loaded<LookUpHandleResponse>>> {
        let mut tx = self.read_at_home().await?;
        let found = store::find(&mut tx, handle).await?;
        let Some(entry) =
            found.filter(|entry| entry.is_exactly(&tx, handle) && entry.kind != Kind::Frozen)
        else {
            return Ok(None);
        };
        let mut value = LookUpHandleResponse {
            address: self.address_of(handle.as_str()),
            ..Default::default()
        };
        let mut sources = vec![ResourceVersion::new(HOME, "handle", entry.id, HELD)];
        if entry.kind == Kind::Service {
            value.service_identity_id = entry.holder.to_string();
        } else {
            let individual = individuals::get(&mut tx, entry.holder.into()).await?;
            let inviter = individual.inviter().filter(|_| individual.public_proof);
            let named = users::store::among(
                &mut tx,
                &inviter.into_iter().chain([individual.id]).collect::<Vec<_>>(),
            )
            .await?;
            let handle_of = |id| {
                named
                    .iter()
                    .find(|user| user.id == id && user.status != Status::Deleted)
                    .map(|user| user.handle())
            };
            if handle_of(individual.id).is_none() {
                return Ok(None);
            }
            value.user_id = individual.id.to_string();
            value.invite_proof = inviter.map(|id| InviteProof {
                inviter_id: id.to_string(),
                inviter_handle: text::or_empty(handle_of(id)),
                redeem_time: convert::time(individual.created_at),
            });
            sources.extend(
                named.iter().map(|user| ResourceVersion::new(HOME, "user", user.id, user.version)),
            );
        }
        Ok(Some(Loaded {
            value,
            sources: sources
                .into_iter()
                .map(|resource| source(Service::Identity, resource))
                .collect(),
        }))
    }
}
