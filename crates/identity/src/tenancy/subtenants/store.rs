//! Queries of subtenants.

use diesel::prelude::*;
use diesel_async::RunQueryDsl;
use lanyard_store::Tx;
use lanyard_types::{IdOrSlug, Result, SubtenantId};

use super::Subtenant;
use crate::schema::subtenants;

lanyard_store::records!(Subtenant in subtenants by SubtenantId, unique &[("subtenants_slug", "slug")]);

pub(crate) async fn find(tx: &mut Tx, name: &IdOrSlug<SubtenantId>) -> Result<Option<Subtenant>> {
    match name {
        IdOrSlug::Id(id) => get(tx, *id).await,
        IdOrSlug::Slug(slug) => Ok(live(tx)
            .filter(subtenants::slug.eq(slug.as_str().to_owned()))
            .select(Subtenant::as_select())
            .first(tx.conn())
            .await
            .optional()?),
    }
}
