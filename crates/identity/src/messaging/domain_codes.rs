//! Proving a domain by a code that is mailed to its administrator.

use chrono::TimeDelta;
use lanyard_runtime::Call;
use lanyard_store::Tx;
use lanyard_types::{DomainId, Field, Result};

use crate::{
    Identity,
    messaging::{codes::tidy, mail::MailKind},
    tenancy::domains::{DomainClaim, lock, store},
};

const CODE_LIFETIME: TimeDelta = TimeDelta::days(1);

pub(crate) fn code_hash(tx: &Tx, claim: &DomainClaim, code: &str) -> Vec<u8> {
    tx.blind_index("domains.code", &format!("{} {}", claim.id, tidy(code).replace('-', "")))
}

impl Identity {
    /// Mails a code to a mailbox at the domain. The code has 80 bits, so wrong guesses need not be counted.
    pub(crate) async fn send_domain_code(
        &self,
        call: &Call,
        id: DomainId,
        mailbox: &str,
    ) -> Result<()> {
        let mut tx = self.cx.store.write(call.workspace()?).await?;
        let mut claim = lock(&mut tx, id).await?;
        let groups: Vec<_> = lanyard_crypto::random::<10>()?.chunks(2).map(hex::encode).collect();
        let code = groups.join("-");
        (claim.code_hash, claim.code_expires_at) =
            (Some(code_hash(&tx, &claim, &code)), Some(tx.now() + CODE_LIFETIME));
        store::put(&mut tx, &mut claim).await?;
        let to = format!("{mailbox}@{}", claim.name).parse().field("mailbox")?;
        let requested = self.request_mail(&mut tx, &to, MailKind::DomainCode { code }).await?;
        tx.commit(&call.author(), [requested.with("domain_id", id)]).await
    }
}
