//! The connections that a workspace requires, and for which of its domains.

use lanyard_authority::SSO_REQUIREMENTS;
use lanyard_store::{ResourceVersion, Tx};
use lanyard_types::{ConnectionId, Result};

use super::store;
use crate::tenancy::domains;

/// A connection, and the verified domains for which it is required. With none, it is not required at all.
pub(crate) type Required = (ConnectionId, Vec<String>);

pub(crate) async fn in_force(tx: &mut Tx) -> Result<Vec<Required>> {
    let verified = domains::store::verified(tx).await?;
    let all = store::connections(tx).await?.into_iter();
    Ok(all
        .map(|connection| (connection.id, connection.required_for(&verified)))
        .filter(|(_, domains)| !domains.is_empty())
        .collect())
}

pub(crate) async fn is_required_for(tx: &mut Tx, domain: &str) -> Result<bool> {
    Ok(in_force(tx).await?.iter().any(|(_, domains)| domains.iter().any(|name| name == domain)))
}

/// The version that a user's cached SSO requirements depend on, apart from the user's own. Read it before the
/// requirements, so that it is never newer than they are.
pub(crate) async fn source(tx: &mut Tx) -> Result<ResourceVersion> {
    let version = store::workspace_version(tx).await?;
    Ok(ResourceVersion::new(tx.tenant(), SSO_REQUIREMENTS, tx.tenant(), version))
}
