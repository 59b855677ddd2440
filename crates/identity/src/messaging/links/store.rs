//! Queries of links.

use diesel::prelude::*;
use diesel_async::RunQueryDsl;
use lanyard_crypto::{Secret, SecretKind};
use lanyard_store::Tx;
use lanyard_types::{Error, LinkId, Result, Timestamp};

use super::{LinkAction, LinkContents};
use crate::schema::links;

const TERMS: &str = "links.terms";

pub(super) async fn insert(
    tx: &mut Tx,
    terms: &LinkContents,
    expires_at: Timestamp,
) -> Result<Secret> {
    let id: LinkId = tx.new_id();
    let token = Secret::generate(SecretKind::Link, tx.tenant(), id)?;
    let holder = match &terms.grant {
        LinkAction::ResetPassword(holder)
        | LinkAction::VerifyEmail(holder)
        | LinkAction::ChangeEmail(holder) => Some(holder.user),
        LinkAction::SignUp | LinkAction::Invitation(_) => None,
    };
    let terms = tx
        .keyring()
        .cipher
        .seal(tx.binding(TERMS, id), &serde_json::to_vec(terms).map_err(Error::internal)?)?;
    let row = (
        links::tenant_id.eq(tx.tenant()),
        links::id.eq(id),
        links::secret_hash.eq(token.hash().to_vec()),
        links::terms.eq(terms),
        links::holder_id.eq(holder),
        links::expires_at.eq(expires_at),
    );
    diesel::insert_into(links::table).values(row).execute(tx.conn()).await?;
    Ok(token)
}

/// Deletes a link that has not expired, and returns its contents. Of two concurrent calls, only one gets them.
pub(crate) async fn take(tx: &mut Tx, token: &Secret) -> Result<Option<LinkContents>> {
    let id: LinkId = token.record();
    let link = links::table
        .find((tx.tenant(), id))
        .filter(links::secret_hash.eq(token.hash().to_vec()).and(links::expires_at.gt(tx.now())));
    let sealed: Option<Vec<u8>> =
        diesel::delete(link).returning(links::terms).get_result(tx.conn()).await.optional()?;
    let open = |sealed: Vec<u8>| {
        serde_json::from_slice(&tx.keyring().cipher.open(tx.binding(TERMS, id), &sealed)?)
            .map_err(Error::internal)
    };
    sealed.map(open).transpose()
}
