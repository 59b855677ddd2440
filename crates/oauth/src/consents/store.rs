//! Queries of consents.

use diesel::{prelude::*, upsert::DecoratableTarget};
use diesel_async::RunQueryDsl;
use lanyard_store::{Page, PageRequest, Tx};
use lanyard_types::{ClientId, ConsentId, Result, Timestamp, UserId};

use super::Consent;
use crate::schema::{clients, consents};

/// The user's consent to the client, even if expired. It cannot be revoked until the transaction
/// ends, so a revocation finds every code that was issued under it.
pub(crate) async fn hold(tx: &mut Tx, user: UserId, client: ClientId) -> Result<Option<Consent>> {
    let given = consents::tenant_id
        .eq(tx.tenant())
        .and(consents::user_id.eq(user))
        .and(consents::client_id.eq(client));
    Ok(consents::table
        .filter(given.and(consents::revoked_at.is_null()))
        .for_share()
        .select(Consent::as_select())
        .first(tx.conn())
        .await
        .optional()?)
}

pub(super) async fn lock(tx: &mut Tx, id: ConsentId) -> Result<Option<Consent>> {
    Ok(consents::table
        .find((tx.tenant(), id))
        .for_no_key_update()
        .select(Consent::as_select())
        .first(tx.conn())
        .await
        .optional()?)
}

/// The update changes nothing. It is there to lock and return a row that exists.
pub(super) async fn lock_or_insert(tx: &mut Tx, blank: &Consent) -> Result<Consent> {
    let insert = diesel::insert_into(consents::table).values(blank).on_conflict((
        consents::tenant_id,
        consents::user_id,
        consents::client_id,
    ));
    let upsert = insert
        .filter_target(consents::revoked_at.is_null())
        .do_update()
        .set(consents::version.eq(consents::version));
    Ok(upsert.returning(Consent::as_returning()).get_result(tx.conn()).await?)
}

/// Writes the consent as its next version.
pub(super) async fn update(tx: &mut Tx, consent: &mut Consent) -> Result<()> {
    consent.version += 1;
    consent.updated_at = tx.now();
    diesel::update(consents::table.find((tx.tenant(), consent.id)))
        .set(&*consent)
        .execute(tx.conn())
        .await?;
    Ok(())
}

#[derive(Clone, Copy)]
pub(super) enum Party {
    User(UserId),
    Client(ClientId),
}

/// Revokes a batch of the party's consents that were first given by `given_by`. `None` once there are no more.
pub(super) async fn revoke_some(
    tx: &mut Tx,
    party: Party,
    given_by: Timestamp,
) -> Result<Option<Vec<Consent>>> {
    const BATCH: i64 = 500;
    let unrevoked = consents::table
        .filter(consents::tenant_id.eq(tx.tenant()).and(consents::revoked_at.is_null()));
    let old = unrevoked.filter(consents::created_at.le(given_by)).into_boxed();
    let theirs = match party {
        Party::User(user) => old.filter(consents::user_id.eq(user)),
        Party::Client(client) => old.filter(consents::client_id.eq(client)),
    };
    let ids: Vec<ConsentId> =
        theirs.select(consents::id).order(consents::id).limit(BATCH).load(tx.conn()).await?;
    if ids.is_empty() {
        return Ok(None);
    }
    let revoked = (
        consents::revoked_at.eq(tx.now()),
        consents::updated_at.eq(tx.now()),
        consents::version.eq(consents::version + 1),
    );
    Ok(Some(
        diesel::update(unrevoked.filter(consents::id.eq_any(ids)))
            .set(revoked)
            .get_results(tx.conn())
            .await?,
    ))
}

/// The consents in force, each with its client's name.
pub(super) async fn list(
    tx: &mut Tx,
    user: Option<UserId>,
    client: Option<ClientId>,
    page: &PageRequest,
) -> Result<Page<(Consent, String)>> {
    let mut query = consents::table
        .inner_join(clients::table.on(
            clients::tenant_id.eq(consents::tenant_id).and(clients::id.eq(consents::client_id)),
        ))
        .filter(
            consents::tenant_id.eq(tx.tenant()).and(consents::id.lt(page.before::<ConsentId>(tx)?)),
        )
        .filter(consents::revoked_at.is_null().and(clients::deleted_at.is_null()))
        .filter(consents::expires_at.is_null().or(consents::expires_at.gt(tx.now())))
        .select((Consent::as_select(), clients::registration.retrieve_as_text("name")))
        .into_boxed();
    if let Some(user) = user {
        query = query.filter(consents::user_id.eq(user));
    }
    if let Some(client) = client {
        query = query.filter(consents::client_id.eq(client));
    }
    let rows = query.order(consents::id.desc()).limit(page.limit()).load(tx.conn()).await?;
    Ok(page.finish(tx, rows, |(consent, _): &(Consent, String)| consent.id))
}
