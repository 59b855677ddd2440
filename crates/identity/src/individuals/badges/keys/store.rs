//! Queries of the keys that sign badges.

use diesel::prelude::*;
use diesel_async::RunQueryDsl;
use lanyard_store::{Page, PageRequest, Tx};
use lanyard_types::{Result, SigningKeyId};
use serde_json::Value;

use super::IssuerKey;
use crate::{individuals::badges::LONGEST, schema::badge_keys as keys};

pub(crate) async fn current(tx: &mut Tx, kind: &str) -> Result<Option<IssuerKey>> {
    let signing =
        keys::tenant_id.eq(tx.tenant()).and(keys::kind.eq(kind)).and(keys::retired_at.is_null());
    Ok(keys::table
        .filter(signing)
        .select(IssuerKey::as_select())
        .first(tx.conn())
        .await
        .optional()?)
}

/// The public keys, as JWKs, that can have signed an unexpired badge of this kind. Revoked keys are left out.
pub(crate) async fn published(tx: &mut Tx, kind: &str) -> Result<Vec<Value>> {
    let unrevoked = keys::table.filter(
        keys::tenant_id.eq(tx.tenant()).and(keys::kind.eq(kind)).and(keys::revoked_at.is_null()),
    );
    let in_use =
        unrevoked.filter(keys::retired_at.is_null().or(keys::retired_at.gt(tx.now() - LONGEST)));
    Ok(in_use.select(keys::jwk).order(keys::id.desc()).load(tx.conn()).await?)
}

pub(crate) async fn list(tx: &mut Tx, page: &PageRequest) -> Result<Page<IssuerKey>> {
    let rest = keys::table
        .filter(keys::tenant_id.eq(tx.tenant()).and(keys::id.gt(page.after::<SigningKeyId>(tx)?)));
    let rows = rest
        .order(keys::id)
        .limit(page.limit())
        .select(IssuerKey::as_select())
        .load(tx.conn())
        .await?;
    Ok(page.finish(tx, rows, |key: &IssuerKey| key.id))
}

pub(super) async fn get(tx: &mut Tx, id: SigningKeyId) -> Result<Option<IssuerKey>> {
    Ok(keys::table
        .find((tx.tenant(), id))
        .select(IssuerKey::as_select())
        .first(tx.conn())
        .await
        .optional()?)
}

pub(super) async fn insert(tx: &mut Tx, key: &IssuerKey) -> Result<()> {
    diesel::insert_into(keys::table).values(key).execute(tx.conn()).await?;
    Ok(())
}

/// Retires a key. It signs no more, so its private key is deleted.
pub(super) async fn retire(tx: &mut Tx, id: SigningKeyId) -> Result<()> {
    let retired = (keys::retired_at.eq(tx.now()), keys::private_key.eq(None::<Vec<u8>>));
    diesel::update(keys::table.find((tx.tenant(), id))).set(retired).execute(tx.conn()).await?;
    Ok(())
}

pub(super) async fn revoke(tx: &mut Tx, id: SigningKeyId) -> Result<()> {
    diesel::update(keys::table.find((tx.tenant(), id)))
        .set(keys::revoked_at.eq(tx.now()))
        .execute(tx.conn())
        .await?;
    Ok(())
}
