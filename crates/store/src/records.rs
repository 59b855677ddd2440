//! The queries that every table of editable, softly deleted records has.

/// Declares the queries for `$record`, a diesel row of `$table` with the columns `tenant_id`, `id`, `version`,
/// `updated_at` and `deleted_at`. `$unique` pairs each unique index with the field that it is about.
#[macro_export]
macro_rules! records {
    ($record:ident in $table:ident by $id:ty, unique $unique:expr) => {
        /// The tenant's records that are not deleted.
        pub(crate) fn live(tx: &$crate::Tx) -> $table::BoxedQuery<'static, diesel::pg::Pg> {
            $table::table
                .filter($table::tenant_id.eq(tx.tenant()))
                .filter($table::deleted_at.is_null())
                .into_boxed()
        }

        /// Writes the record as its next version. A new one is at version 0.
        pub(crate) async fn put(
            tx: &mut $crate::Tx,
            record: &mut $record,
        ) -> lanyard_types::Result<()> {
            (record.version, record.updated_at) = (record.version + 1, tx.now());
            let row = diesel::insert_into($table::table).values(&*record);
            let upsert = row.on_conflict(($table::tenant_id, $table::id)).do_update().set(&*record);
            $crate::Conflict::or_taken(upsert.execute(tx.conn()).await, $unique).map(drop)
        }

        pub(crate) async fn get(
            tx: &mut $crate::Tx,
            id: $id,
        ) -> lanyard_types::Result<Option<$record>> {
            let row = $table::table.find((tx.tenant(), id)).filter($table::deleted_at.is_null());
            Ok(row.select($record::as_select()).first(tx.conn()).await.optional()?)
        }

        pub(crate) async fn lock(
            tx: &mut $crate::Tx,
            id: $id,
        ) -> lanyard_types::Result<Option<$record>> {
            let row = $table::table.find((tx.tenant(), id)).filter($table::deleted_at.is_null());
            Ok(row
                .for_no_key_update()
                .select($record::as_select())
                .first(tx.conn())
                .await
                .optional()?)
        }

        /// Refuses if the tenant has more than `most` records. Call it after adding one, in the same transaction.
        pub(crate) async fn require_at_most(
            tx: &mut $crate::Tx,
            most: i64,
            what: &str,
        ) -> lanyard_types::Result<()> {
            if live(tx).count().get_result::<i64>(tx.conn()).await? > most {
                let message = format!("a workspace can have {most} {what}");
                return Err(lanyard_types::Error::new(
                    lanyard_types::Reason::LimitReached,
                    message,
                ));
            }
            Ok(())
        }

        /// One page of a query, oldest first.
        pub(crate) async fn page(
            query: $table::BoxedQuery<'static, diesel::pg::Pg>,
            tx: &mut $crate::Tx,
            page: &$crate::PageRequest,
        ) -> lanyard_types::Result<$crate::Page<$record>> {
            let query = query
                .filter($table::id.gt(page.after::<$id>(tx)?))
                .order($table::id)
                .limit(page.limit());
            let rows = query.select($record::as_select()).load(tx.conn()).await?;
            Ok(page.finish(tx, rows, |record: &$record| record.id))
        }
    };
}
