//! A cache of providers' discovery documents and SAML metadata. A copy is fetched again when it is
//! an hour old. While a provider does not answer, the last copy serves for up to a day.

use chrono::TimeDelta;
use lanyard_types::{ConnectionId, Timestamp};
use quick_cache::sync::Cache;

use super::{Connection, SamlOption, oidc::Discovery, saml::metadata::Idp};
use crate::Auth;

const FRESH_FOR: TimeDelta = TimeDelta::hours(1);
const USABLE_FOR: TimeDelta = TimeDelta::days(1);

/// Cached documents, by connection id and version.
struct Copies<T>(Cache<(ConnectionId, i64), (Timestamp, T)>);

impl<T: Clone> Default for Copies<T> {
    fn default() -> Self {
        Self(Cache::new(1000))
    }
}

impl<T: Clone> Copies<T> {
    async fn get(
        &self,
        connection: &Connection,
        now: Timestamp,
        fetch: impl Future<Output = Result<T, String>>,
    ) -> Result<T, String> {
        let key = (connection.id, connection.version);
        let last = self.0.get(&key).filter(|(fetched_at, _)| now < *fetched_at + USABLE_FOR);
        match last {
            Some((fetched_at, copy)) if now < fetched_at + FRESH_FOR => Ok(copy),
            stale => fetch
                .await
                .inspect(|copy| self.0.insert(key, (now, copy.clone())))
                .or_else(|problem| stale.map(|(_, copy)| copy).ok_or(problem)),
        }
    }
}

#[derive(Default)]
pub(crate) struct Published {
    discoveries: Copies<Discovery>,
    idps: Copies<Idp>,
}

impl Auth {
    pub(super) async fn discovery_of(&self, connection: &Connection) -> Result<Discovery, String> {
        self.published
            .discoveries
            .get(connection, self.cx.clock.now(), Discovery::fetch(&self.cx.outbound, connection))
            .await
    }

    pub(super) async fn idp_of(&self, connection: &Connection) -> Result<Idp, String> {
        let stored = Idp {
            entity_id: connection.issuer.clone(),
            sign_on_url: connection.sign_on_url.clone(),
            posts_requests: connection.uses(SamlOption::PostBinding),
            certificates: connection.certificates.clone(),
        };
        if connection.metadata_url.is_empty() {
            return Ok(stored);
        }
        let fetch = async {
            let idp = Idp::fetch(&self.cx.outbound, &connection.metadata_url).await?;
            if idp.entity_id == connection.issuer {
                Ok(idp)
            } else {
                Err("the metadata has another entity id".to_owned())
            }
        };
        self.published.idps.get(connection, self.cx.clock.now(), fetch).await
    }
}
