//! Who must sign in through which connection. Sign-ins and existing sessions are judged by the same rule.

use chrono::TimeDelta;
use lanyard_proto::{convert, identity::internal::v1::SsoRequirement};
use lanyard_store::Tx;
use lanyard_types::{ConnectionId, Error, Reason, Result, UserId};

use crate::{
    accounts::{
        linked_identities::{
            requirements::{Required, is_required_for},
            store,
        },
        users,
    },
    membership::roles::assignments,
    tenancy::domains,
};

/// For how long a requirement that has been lifted still refuses the sessions from before. By then the session
/// service has recorded their end.
const AFTER_LIFTING: TimeDelta = TimeDelta::hours(1);

/// What decides whether a requirement applies to a user.
struct Subject {
    domain: String,
    links: Vec<ConnectionId>,
}

impl Subject {
    /// `None` for an owner, to whom no requirement applies.
    async fn load(tx: &mut Tx, id: UserId) -> Result<Option<Self>> {
        let Some(user) = users::store::get(tx, id).await? else { return Ok(None) };
        if assignments::ownership_of(tx, id).await?.is_some() {
            return Ok(None);
        }
        Ok(Some(Self {
            domain: user.profile.email.domain().as_str().to_owned(),
            links: store::of_user(tx, id).await?.iter().map(|link| link.connection_id).collect(),
        }))
    }

    /// The connections of which the user must use one: that of their domain, or else the required ones that they are
    /// linked to, so that changing an address frees nobody.
    fn must_use(&self, required: &[Required]) -> Vec<ConnectionId> {
        if let Some((own, _)) = required.iter().find(|(_, domains)| domains.contains(&self.domain))
        {
            return vec![*own];
        }
        let linked =
            required.iter().filter(|(id, domains)| !domains.is_empty() && self.links.contains(id));
        linked.map(|(id, _)| *id).collect()
    }
}

/// Those of auth's required connections of which a user must use one to sign in.
pub(crate) async fn for_sign_in(
    tx: &mut Tx,
    user: UserId,
    mut required: Vec<Required>,
) -> Result<Vec<ConnectionId>> {
    let verified = domains::store::verified(tx).await?;
    for (_, domains) in &mut required {
        domains.retain(|domain| verified.contains(domain));
    }
    Ok(Subject::load(tx, user).await?.map(|user| user.must_use(&required)).unwrap_or_default())
}

/// The SSO requirements that a user's sessions in their home workspace must meet.
pub(crate) async fn for_sessions(tx: &mut Tx, user: UserId) -> Result<Vec<SsoRequirement>> {
    let connections = store::required_since(tx, tx.now() - AFTER_LIFTING).await?;
    if connections.is_empty() {
        return Ok(Vec::new());
    }
    let Some(user) = Subject::load(tx, user).await? else { return Ok(Vec::new()) };
    let (verified, now) = (domains::store::verified(tx).await?, tx.now());
    let current: Vec<Required> = connections
        .iter()
        .map(|connection| (connection.id, connection.required_for(&verified)))
        .collect();
    let lifted = connections.into_iter().filter_map(|connection| {
        let lifted_at = connection.lifted_at.filter(|at| now - AFTER_LIFTING < *at)?;
        let others = current.iter().filter(|(id, _)| *id != connection.id).cloned();
        let former: Vec<_> = [(connection.id, connection.former_domains.clone())]
            .into_iter()
            .chain(others)
            .collect();
        Some((user.must_use(&former), Some(lifted_at)))
    });
    let all = lifted.chain([(user.must_use(&current), None)]).filter(|(ids, _)| !ids.is_empty());
    Ok(all
        .map(|(ids, lifted_at)| SsoRequirement {
            has_only_these_links: !user.links.is_empty()
                && user.links.iter().all(|link| ids.contains(link)),
            connection_ids: ids.iter().map(ToString::to_string).collect(),
            lift_time: convert::time(lifted_at),
        })
        .collect())
}

/// A user cannot leave a required connection by giving themselves another address.
pub(crate) async fn require_free_address(tx: &mut Tx, user: &users::User) -> Result<()> {
    let domain = user.profile.email.domain().as_str();
    if is_required_for(tx, domain).await? && assignments::ownership_of(tx, user.id).await?.is_none()
    {
        return Err(Error::new(
            Reason::SsoRequired,
            "this address signs in through an identity provider, so only an administrator can change it",
        ));
    }
    Ok(())
}

#[cfg(test)]
mod tests {
    use uuid::Uuid;

    use super::*;

    #[test]
    fn the_domain_decides_before_the_links_and_a_connection_without_domains_binds_nobody() {
        let [a, b, bare] = [1, 2, 3].map(|id| ConnectionId::from(Uuid::from_u128(id)));
        let required =
            [(a, vec!["a.example".to_owned()]), (b, vec!["b.example".to_owned()]), (bare, vec![])];
        for (domain, links, expected) in [
            ("a.example", vec![], vec![a]),
            ("a.example", vec![b], vec![a]),
            ("other.example", vec![], vec![]),
            ("other.example", vec![a, b], vec![a, b]),
            ("other.example", vec![bare], vec![]),
        ] {
            assert_eq!(Subject { domain: domain.to_owned(), links }.must_use(&required), expected);
        }
    }
}
