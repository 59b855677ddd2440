//! The rows that are about one user, as the classification names them: exporting and erasing them.

use async_stream::try_stream;
use diesel::{
    QueryableByName,
    sql_types::{self, Array, BigInt, Jsonb, Text},
};
use diesel_async::RunQueryDsl;
use futures_util::Stream;
use lanyard_types::{Error, Field, Result, UserId, WorkspaceId, parse_uuid};
use serde_json::Value;

use crate::{
    Store, Tx,
    classification::{self, Table},
    sweep::{BATCH, until_done},
};

#[derive(QueryableByName)]
struct Row {
    #[diesel(sql_type = Jsonb)]
    fields: Value,
}

fn decrypt(tx: &Tx, name: &str, table: &Table, Row { mut fields }: Row) -> Result<Value> {
    let id = fields.get("id").and_then(Value::as_str).unwrap_or_default().to_owned();
    for column in &table.encrypted {
        let Some(Value::String(text)) = fields.get_mut(column) else { continue };
        let sealed = hex::decode(text.trim_start_matches("\\x")).map_err(Error::internal)?;
        let column = format!("{name}.{column}");
        let binding = lanyard_crypto::Binding {
            tenant: tx.tenant(),
            column: &column,
            row: parse_uuid(&id).trusted()?,
        };
        *text = tx.keyring().open(binding, Some(&sealed))?;
    }
    Ok(fields)
}

impl Store {
    /// Streams a user's rows in batches, each with its table's name. Hashes and secrets are left out.
    pub fn export_user(
        self,
        tenant: WorkspaceId,
        user: UserId,
    ) -> impl Stream<Item = Result<(&'static str, Vec<Value>)>> {
        try_stream! {
            for (name, table) in classification::tables(self.service())? {
                let Some(subject) = &table.subject else { continue };
                for offset in (0..).map(|page| page * BATCH) {
                    let rows = self.export_page(tenant, user, name, table, subject, offset).await?;
                    if rows.is_empty() {
                        break;
                    }
                    yield (name, rows);
                }
            }
        }
    }

    async fn export_page(
        &self,
        tenant: WorkspaceId,
        user: UserId,
        name: &str,
        table: &Table,
        subject: &str,
        offset: i64,
    ) -> Result<Vec<Value>> {
        let query = format!(
            "SELECT to_jsonb(t) - $3 AS fields FROM {name} t WHERE tenant_id = $1 AND {subject} = $2
            ORDER BY {} LIMIT {BATCH} OFFSET $4",
            table.key
        );
        let mut tx = self.read(tenant).await?;
        let rows: Vec<Row> = diesel::sql_query(query)
            .bind::<sql_types::Uuid, _>(tenant)
            .bind::<sql_types::Uuid, _>(user)
            .bind::<Array<Text>, _>([&table.hashed[..], &table.secret].concat())
            .bind::<BigInt, _>(offset)
            .load(tx.conn())
            .await?;
        rows.into_iter().map(|row| decrypt(&tx, name, table, row)).collect()
    }

    /// Deletes a user's rows. It follows from the event of the user's erasure, so it emits no event.
    pub async fn erase_user(&self, tenant: WorkspaceId, user: UserId) -> Result<()> {
        for (name, table) in classification::tables(self.service())? {
            let Some(subject) = table.subject.as_ref().filter(|_| table.erase) else { continue };
            let delete = format!(
                "DELETE FROM {name} WHERE tenant_id = $1 AND ({0}) IN (
                    SELECT {0} FROM {name} WHERE tenant_id = $1 AND {subject} = $2 LIMIT {BATCH})",
                table.key
            );
            until_done(|| async {
                let mut tx = self.write(tenant).await?;
                let delete = diesel::sql_query(&delete)
                    .bind::<sql_types::Uuid, _>(tenant)
                    .bind::<sql_types::Uuid, _>(user);
                let deleted = delete.execute(tx.conn()).await?;
                tx.commit_bookkeeping().await.map(|()| deleted)
            })
            .await?;
        }
        Ok(())
    }
}
