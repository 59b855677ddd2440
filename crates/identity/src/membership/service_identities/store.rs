//! Queries of service identities.

use diesel::prelude::*;
use diesel_async::RunQueryDsl;
use lanyard_store::Tx;
use lanyard_types::{Result, ServiceIdentityId};

use super::ServiceIdentity;
use crate::schema::service_identities;

lanyard_store::records!(ServiceIdentity in service_identities by ServiceIdentityId, unique &[("service_identities_handle", "handle")]);

/// The service identities whose handle is also a global one.
pub(crate) async fn with_global_handles(tx: &mut Tx) -> Result<Vec<ServiceIdentityId>> {
    let global = live(tx).filter(service_identities::handle.like("%.bot"));
    Ok(global.select(service_identities::id).load(tx.conn()).await?)
}
