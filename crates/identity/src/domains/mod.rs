//! Domains: claims, their proofs, and the one workspace that holds each.

mod issuer;
mod rpc;
pub(crate) mod store;

use chrono::TimeDelta;
use diesel::prelude::*;
use lanyard_crypto::{Key, SecretHash};
use lanyard_runtime::Call;
use lanyard_store::{Event, Tx};
use lanyard_types::{
    Domain, DomainId, Error, EventType, Field, Permission, Reason, Result, Timestamp, WorkspaceId,
};

use crate::{
    Identity, codes::tidy, identities, mail::About, quotas, roles, schema::domains, workspaces,
};

const MOST: i64 = 100;
/// Each makes a request to somebody else's server.
const CHECKS_AN_HOUR: i32 = 300;
const CODE_LIFETIME: TimeDelta = TimeDelta::days(1);
/// Those that certificate authorities take for a domain's administrator.
const MAILBOXES: [&str; 5] = ["admin", "administrator", "hostmaster", "postmaster", "webmaster"];

lanyard_types::text_enum! {
    pub(crate) enum Proof {
        Dns = "dns",
        Http = "http",
        Email = "email",
    }
}

#[derive(Queryable, Insertable, AsChangeset)]
#[diesel(table_name = domains, primary_key(tenant_id, id), treat_none_as_null = true, treat_none_as_default_value = false)]
pub(crate) struct Claim {
    tenant_id: WorkspaceId,
    id: DomainId,
    name: String,
    token: String,
    code_hash: Option<Vec<u8>>,
    code_expires_at: Option<Timestamp>,
    proof: Option<Proof>,
    verified_at: Option<Timestamp>,
    version: i64,
    created_at: Timestamp,
    updated_at: Timestamp,
    deleted_at: Option<Timestamp>,
}

impl Claim {
    fn txt_record_name(&self) -> String {
        format!("_lanyard-challenge.{}", self.name)
    }

    fn file_url(&self, port: u16) -> String {
        let port = if port == 80 { String::new() } else { format!(":{port}") };
        format!("http://{}{port}/.well-known/lanyard-challenge.txt", self.name)
    }

    fn is_host_of(&self, issuer: &str) -> bool {
        issuer.starts_with(&format!("https://{}/", self.name))
    }

    fn event(&self, action: EventType) -> Event {
        Event::new(action, self.id)
            .version(self.version)
            .without_invalidation()
            .with("name", &self.name)
    }
}

fn not_found() -> Error {
    Error::not_found("domain")
}

fn unproved(finding: String) -> Error {
    Error::new(Reason::DomainNotVerified, finding)
}

fn code_hash(tx: &Tx, claim: &Claim, code: &str) -> Vec<u8> {
    tx.blind_index("domains.code", &format!("{} {}", claim.id, tidy(code).replace('-', "")))
}

async fn lock(tx: &mut Tx, id: DomainId) -> Result<Claim> {
    store::lock(tx, id).await?.ok_or_else(not_found)
}

impl Identity {
    /// Also asked at verification, since the list can grow after a claim was made.
    fn refuse_own(&self, name: &str) -> Result<()> {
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

    async fn create_domain(&self, call: &Call, name: Domain) -> Result<Claim> {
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
        let mut claim = Claim {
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

    /// The code has 80 bits, so wrong ones need no count.
    async fn send_domain_code(&self, call: &Call, id: DomainId, mailbox: &str) -> Result<()> {
        let mut tx = self.cx.store.write(call.workspace()?).await?;
        let mut claim = lock(&mut tx, id).await?;
        let groups: Vec<_> = lanyard_crypto::random::<10>()?.chunks(2).map(hex::encode).collect();
        let code = groups.join("-");
        (claim.code_hash, claim.code_expires_at) =
            (Some(code_hash(&tx, &claim, &code)), Some(tx.now() + CODE_LIFETIME));
        store::put(&mut tx, &mut claim).await?;
        let to = format!("{mailbox}@{}", claim.name).parse().field("mailbox")?;
        let requested = self.request_mail(&mut tx, &to, About::DomainCode { code }).await?;
        tx.commit(&call.author(), [requested.with("domain_id", id)]).await
    }

    /// What went wrong on the way is told only in outline, or it would describe our own network.
    async fn look_for_token(&self, claim: &Claim, proof: Proof) -> Result<()> {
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

    async fn verify_domain(
        &self,
        call: &Call,
        id: DomainId,
        proof: Proof,
        code: &str,
    ) -> Result<Claim> {
        let mut tx = self.cx.store.write(call.workspace()?).await?;
        let claim = lock(&mut tx, id).await?;
        if claim.verified_at.is_some() {
            return Ok(claim);
        }
        self.refuse_own(&claim.name)?;
        quotas::spend(&mut tx, "domain checks", CHECKS_AN_HOUR, quotas::HOUR).await?;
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
            identities::invalidate_sso(&mut tx, &mut workspace).await?;
            let mut event = claim.event(EventType::DomainVerified).with("proof", proof);
            if identities::requirements::is_required_for(&mut tx, &claim.name).await? {
                event = event.with("changes_sso_requirement", true);
            }
            tx.commit(&call.author(), [event]).await?;
        }
        Ok(claim)
    }

    async fn delete_domain(&self, call: &Call, id: DomainId) -> Result<()> {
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
            was_required = identities::lift_requirement(&mut tx, &claim.name).await?;
            if was_required {
                call.require_all(&roles::built_in::permissions(workspace.id, roles::OWNER))?;
            }
            identities::invalidate_sso(&mut tx, &mut workspace).await?;
        }
        store::release(&mut tx, &claim.name).await?;
        claim.deleted_at = Some(tx.now());
        store::put(&mut tx, &mut claim).await?;
        let event = claim.event(EventType::DomainDeleted);
        let event = if was_required { event.with("changes_sso_requirement", true) } else { event };
        tx.commit(&call.author(), [event]).await
    }
}
