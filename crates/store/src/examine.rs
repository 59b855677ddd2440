//! What `lanyard doctor` asks the database. Nothing is written.

use diesel::{
    dsl::sql,
    prelude::*,
    sql_types::{Bool, Timestamptz},
};
use diesel_async::{AsyncPgConnection, RunQueryDsl};
use lanyard_types::{Error, Result, Service, Timestamp};

use crate::{
    Role, StoreConfig,
    keyring::{PURPOSES, Wrapping},
    migrate,
    schema::data_keys,
};

/// A connection as one of a service's roles.
pub struct Examination {
    conn: AsyncPgConnection,
    service: Service,
}

impl Examination {
    pub async fn begin(service: Service, config: &StoreConfig, role: Role) -> Result<Self> {
        let password =
            if role == Role::Worker { &config.passwords.worker } else { &config.passwords.runtime };
        Ok(Self {
            conn: config
                .database
                .connect(&config.database.as_role(service, role, password))
                .await?,
            service,
        })
    }

    /// Fails with the first way in which the role can do more than it should.
    pub async fn confinement(&mut self) -> Result<()> {
        let (own, all) =
            (self.service, Service::ALL.map(|service| format!("'{service}'")).join(", "));
        let faults = [
            ("SELECT FROM pg_roles WHERE pg_has_role(oid, 'MEMBER') AND (rolsuper OR rolbypassrls)".to_owned(), "can bypass row security; make it NOSUPERUSER NOBYPASSRLS"),
            ("SELECT FROM pg_class WHERE relpersistence <> 't' AND pg_has_role(relowner, 'MEMBER')".to_owned(), "owns tables, or is a member of a role that does"),
            (format!("SELECT FROM pg_namespace WHERE nspname IN ({all}) AND nspname <> '{own}' AND has_schema_privilege(oid, 'USAGE')"), "can use another service's schema"),
            (
                format!(
                    "SELECT FROM pg_class c JOIN pg_attribute ON attrelid = c.oid AND attname = 'tenant_id' WHERE relnamespace = to_regnamespace('{own}')
                    AND relkind IN ('r', 'p') AND relname <> 'verified_domains' AND NOT (relrowsecurity AND relforcerowsecurity)"
                ),
                "reaches a table whose row security has been switched off",
            ),
        ];
        for (rows, fault) in faults {
            if diesel::select(sql::<Bool>(&format!("EXISTS ({rows})")))
                .get_result(&mut self.conn)
                .await?
            {
                return Err(Error::internal(fault));
            }
        }
        Ok(())
    }

    pub async fn schema(&mut self) -> Result<()> {
        migrate::require_fit(&mut self.conn, self.service).await
    }

    /// Checks that the master key opens the data keys. Returns false if the service has yet to make them.
    pub async fn master_key(&mut self, config: &StoreConfig) -> Result<bool> {
        let has_keys = data_keys::table.count().get_result::<i64>(&mut self.conn).await? > 0;
        for purpose in PURPOSES.into_iter().filter(|_| has_keys) {
            Wrapping { service: self.service, purpose }
                .unwrap(&mut self.conn, &config.master_key)
                .await?;
        }
        Ok(has_keys)
    }

    pub async fn time(&mut self) -> Result<Timestamp> {
        Ok(diesel::select(sql::<Timestamptz>("clock_timestamp()"))
            .get_result(&mut self.conn)
            .await?)
    }
}
