//! Domains: claims, their proofs, and the one workspace that holds each.

mod issuer;
mod rpc;
pub(crate) mod store;

use diesel::prelude::*;
use lanyard_crypto::Key;
use lanyard_runtime::Call;
use lanyard_store::{Event, Tx};
use lanyard_types::{Domain, DomainId, Error, EventType, Reason, Result, Timestamp, WorkspaceId};

use crate::{Identity, schema::domains};

const MOST: i64 = 100;
/// The mailboxes that certificate authorities accept as those of a domain's administrator.
const MAILBOXES: [&str; 5] = ["admin", "administrator", "hostmaster", "postmaster", "webmaster"];

lanyard_types::text_enum! {
    pub(crate) enum Proof {
        Dns = "dns",
        Http = "http",
        Email = "email",
    }
}

#[derive(Queryable, Selectable, Insertable, AsChangeset)]
#[diesel(table_name = domains, primary_key(tenant_id, id), treat_none_as_null = true, treat_none_as_default_value = false)]
pub(crate) struct DomainClaim {
    pub(crate) tenant_id: WorkspaceId,
    pub(crate) id: DomainId,
    pub(crate) name: String,
    token: String,
    pub(crate) code_hash: Option<Vec<u8>>,
    pub(crate) code_expires_at: Option<Timestamp>,
    pub(crate) proof: Option<Proof>,
    pub(crate) verified_at: Option<Timestamp>,
    version: i64,
    created_at: Timestamp,
    updated_at: Timestamp,
    pub(crate) deleted_at: Option<Timestamp>,
}

impl DomainClaim {
    fn txt_record_name(&self) -> String {
        format!("_lanyard-challenge.{}", self.name)
    }

    fn file_url(&self, port: u16) -> String {
        let port = if port == 80 { String::new() } else { format!(":{port}") };
        format!("http://{}{port}/.well-known/lanyard-challenge.txt", self.name)
    }

    pub(crate) fn is_host_of(&self, issuer: &str) -> bool {
        issuer.starts_with(&format!("https://{}/", self.name))
    }

    pub(crate) fn event(&self, action: EventType) -> Event {
        Event::new(action, self.id)
            .version(self.version)
            .without_invalidation()
            .with("name", &self.name)
    }
}

fn not_found() -> Error {
    Error::not_found("domain")
}

pub(crate) fn unproved(finding: String) -> Error {
    Error::new(Reason::DomainNotVerified, finding)
}

pub(crate) async fn lock(tx: &mut Tx, id: DomainId) -> Result<DomainClaim> {
    store::lock(tx, id).await?.ok_or_else(not_found)
}

impl Identity {
    /// Refuses the deployment's own domains. Verification checks again, since the list can grow after a claim is made.
    pub(crate) fn refuse_own(&self, name: &str) -> Result<()> {
        let public_host =
            self.cx.public_url.split(['/', ':']).nth(3).unwrap_or_default().trim_end_matches('.');
        let mut own = self
            .config
            .reserved_domains
            .iter()
            .map(Domain::as_str)
            .chain([public_host, self.handle_domain()])
            .filter(|own| !own.is_empty());
        if own.any(|own| {
            name.strip_suffix(own).is_some_and(|rest| rest.is_empty() || rest.ends_with('.'))
        }) {
            return Err(Error::invalid("name", "is within one of this deployment's own domains"));
        }
        Ok(())
    }

    async fn create_domain(&self, call: &Call, name: Domain) -> Result<DomainClaim> {
        let (name, top) =
            (name.as_str().to_owned(), name.as_str().rsplit_once('.').map(|(_, top)| top));
        if !top.is_some_and(|top| top.starts_with(|first: char| first.is_ascii_alphabetic()))
            || name.len() > 230
        {
            return Err(Error::invalid(
                "name",
                "must be a domain such as example.com, of at most 230 characters",
            ));
        }
        self.refuse_own(&name)?;
        let mut tx = self.cx.store.write(call.workspace()?).await?;
        let token = format!("lanyard-verification={}", Key::generate()?.expose());
        let mut claim = DomainClaim {
            tenant_id: tx.tenant(),
            id: tx.new_id(),
            name,
            token,
            code_hash: None,
            code_expires_at: None,
            proof: None,
            verified_at: None,
            version: 0,
            created_at: tx.now(),
            updated_at: tx.now(),
            deleted_at: None,
        };
        store::put(&mut tx, &mut claim).await?;
        store::require_at_most(&mut tx, MOST, "domains").await?;
        tx.commit(&call.author(), [claim.event(EventType::DomainCreated)]).await?;
        Ok(claim)
    }

    /// Looks for a claim's token in DNS or over HTTP. Errors give few details, which could reveal our own network.
    pub(crate) async fn look_for_token(&self, claim: &DomainClaim, proof: Proof) -> Result<()> {
        let has_token = |text: &str| {
            text.lines().any(|line| line.trim_start_matches('\u{feff}').trim() == claim.token)
        };
        let finding = if proof == Proof::Dns {
            let name = claim.txt_record_name();
            match self.cx.dns.txt_records(&name).await.inspect_err(Error::log) {
                Ok(records) if records.iter().any(|record| has_token(record)) => return Ok(()),
                Ok(records) if records.is_empty() => {
                    format!("{name} has no TXT record; a new one can take a while to show")
                }
                Ok(_) => format!("no TXT record of {name} is this claim's token"),
                Err(_) => format!("the DNS gave no answer for {name}"),
            }
        } else {
            let url = claim.file_url(self.config.domain_http_port);
            match self.cx.outbound.get(&url).await.inspect_err(Error::log) {
                Ok((status, _)) if status != 200 => format!("{url} answered {status}"),
                Ok((_, body)) if has_token(&String::from_utf8_lossy(&body)) => return Ok(()),
                Ok(_) => format!("no line of {url} is this claim's token"),
                Err(_) => format!(
                    "{url} could not be fetched: it must be at a public address, not redirect from https to http, and answer within 10 seconds and 1 MiB"
                ),
            }
        };
        Err(unproved(finding))
    }
}
