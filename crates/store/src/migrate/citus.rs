//! Spreads the tenants' tables over the workers of a Citus cluster.

use diesel_async::SimpleAsyncConnection;
use lanyard_types::{Error, Result, Service};

use super::Migrator;
use crate::Role;

/// A table comes after those that it refers to. Queues stay on the coordinator, since `SKIP LOCKED` cannot span
/// shards. The global tables under row security are copied to every worker, for the foreign keys to them.
const DISTRIBUTE: &str = "
    SET LOCAL citus.multi_shard_modify_mode = sequential;
    SET LOCAL citus.enable_unsafe_triggers = on;
    SET LOCAL citus.enable_local_reference_table_foreign_keys = off;
    DO $$
    DECLARE
        target regclass;
    BEGIN
        FOR target IN
            WITH RECURSIVE depths (id, depth) AS (
                SELECT oid, 0 FROM pg_class
                WHERE relnamespace = current_schema()::regnamespace AND relrowsecurity AND relname NOT IN ('outbox', 'jobs', 'purges')
                UNION
                SELECT conrelid, depth + 1 FROM depths JOIN pg_constraint ON confrelid = id AND conrelid <> id)
            SELECT id FROM depths JOIN pg_class ON oid = id
            WHERE NOT relispartition AND id NOT IN (SELECT logicalrelid FROM pg_dist_partition)
            GROUP BY id ORDER BY max(depth), id
        LOOP
            IF EXISTS (SELECT FROM pg_attribute WHERE attrelid = target AND attname = 'tenant_id') THEN
                PERFORM create_distributed_table(target, 'tenant_id');
            ELSE
                PERFORM create_reference_table(target);
            END IF;
        END LOOP;
    END $$";

impl Migrator {
    async fn has_citus(&mut self) -> Result<bool> {
        self.holds("EXISTS (SELECT FROM pg_extension WHERE extname = 'citus')").await
    }

    /// Propagates DDL to the workers only if the schema is distributed. Until then they do not know its roles.
    pub(super) async fn propagate_if_distributed(&mut self, service: Service) -> Result<()> {
        if self.has_citus().await? {
            let is_distributed = format!(
                "EXISTS (SELECT FROM pg_dist_partition JOIN pg_class ON oid = logicalrelid WHERE relnamespace = to_regnamespace('{service}'))"
            );
            let is_distributed = self.holds(&is_distributed).await?;
            self.conn
                .batch_execute(&format!(
                    "SET LOCAL citus.enable_ddl_propagation = {is_distributed}"
                ))
                .await?;
        }
        Ok(())
    }

    /// Distributes a schema, which must be up to date. Tables that are already distributed are left alone.
    pub async fn distribute(mut self, service: Service) -> Result<()> {
        if !self.has_citus().await?
            || !self.holds("EXISTS (SELECT FROM citus_get_active_worker_nodes())").await?
        {
            return Err(Error::internal(
                "--distribute needs the extension citus in this database, and a worker",
            ));
        }
        self.conn
            .batch_execute(&format!(r#"SET LOCAL search_path = "{service}"; {DISTRIBUTE}"#))
            .await?;
        for role in [Role::Owner, Role::Runtime, Role::Worker] {
            // The coordinator connects to the workers as the current role. An owner still has no password.
            let name = self.database.role_name(service, role);
            self.conn.batch_execute(&format!("ALTER ROLE {name} LOGIN; ALTER ROLE {name} SET citus.propagate_set_commands = local")).await?;
        }
        self.finish(false).await
    }
}
