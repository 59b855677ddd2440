//! Where the database is, and the three roles that each service has in it.

use std::{error::Error as _, sync::Arc, time::Duration};

use diesel::{connection::CacheSize, dsl::sql, sql_types::Bool};
use diesel_async::{AsyncConnection, AsyncPgConnection, RunQueryDsl, SimpleAsyncConnection};
use lanyard_types::{Error, Invalid, Service};
use tokio::time::timeout;
use tokio_postgres::{
    Client, Connection, Socket,
    config::{SslMode, TargetSessionAttrs},
    tls::TlsStream,
};
use tokio_postgres_rustls::MakeRustlsConnect;

use crate::{hosts, unverified_tls};

/// The timeout for connecting outside a pool. A pool has a shorter one of its own.
const PATIENCE: Duration = Duration::from_secs(30);

/// Returns the current TLS config against which to verify the server.
pub type Trust = Arc<dyn Fn() -> Arc<rustls::ClientConfig> + Send + Sync>;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    /// Owns the schema and runs its migrations. It cannot log in.
    Owner,
    /// Serves requests, one tenant at a time.
    Runtime,
    /// Relays the outbox and sweeps, across tenants, with few privileges.
    Worker,
}

/// The passwords of a service's two roles that can log in.
#[derive(Clone)]
pub struct Passwords {
    pub runtime: String,
    pub worker: String,
}

#[derive(Clone)]
pub struct Database {
    server: tokio_postgres::Config,
    role_prefix: String,
    /// If `None`, TLS is used if the server offers it and `sslmode` allows, and no certificate is verified.
    trust: Option<Trust>,
    pub(crate) prepares: bool,
}

/// diesel prepares two statements on a new connection. Outside a transaction, a pooler could run them elsewhere.
async fn set_up<S: TlsStream + Unpin + Send + 'static>(
    (client, mut connection): (Client, Connection<Socket, S>),
) -> Result<AsyncPgConnection, Error> {
    tokio::select! {
        begun = client.batch_execute("BEGIN") => begun.map_err(Error::unavailable)?,
        _ = &mut connection => return Err(Error::unavailable("postgres hung up")),
    }
    let connected = AsyncPgConnection::try_from_client_and_connection(client, connection).await;
    let mut connection = connected.map_err(Error::unavailable)?;
    connection.batch_execute("COMMIT").await?;
    Ok(connection)
}

impl Database {
    /// The credentials in `server`, if it has any, are used only to migrate.
    pub fn new(mut server: tokio_postgres::Config, role_prefix: &str) -> Result<Self, Invalid> {
        // Names are spliced into SQL, and Postgres cuts them at 63 bytes.
        let allowed = |c: char| c.is_ascii_lowercase() || c.is_ascii_digit() || c == '_';
        if role_prefix.len() > 40
            || !role_prefix.starts_with(|c: char| c.is_ascii_lowercase())
            || !role_prefix.chars().all(allowed)
        {
            return Err(Invalid::new("must be up to 40 of a-z, 0-9 and _, starting with a letter"));
        }
        if server.get_connect_timeout().is_none() {
            // The timeout applies to each address of a host name, and the pool waits 3 s for all of them.
            server.connect_timeout(Duration::from_millis(1400));
        }
        // A host that vanishes in the middle of a query is otherwise noticed after two hours.
        if server.get_tcp_user_timeout().is_none() {
            let probe = Duration::from_secs(5);
            server
                .keepalives_idle(probe)
                .keepalives_interval(probe)
                .keepalives_retries(2)
                .tcp_user_timeout(3 * probe);
        }
        server.target_session_attrs(TargetSessionAttrs::ReadWrite);
        // Without a name Postgres would take the role's, which differs for every service.
        if server.get_dbname().is_none() {
            let name = server.get_user().unwrap_or("lanyard").to_owned();
            server.dbname(name);
        }
        server.application_name("lanyard");
        Ok(Self { server, role_prefix: role_prefix.to_owned(), trust: None, prepares: true })
    }

    /// Requires TLS on every connection, with a certificate for the server's name.
    pub fn with_tls(mut self, trust: Trust) -> Self {
        self.server.ssl_mode(SslMode::Require);
        Self { trust: Some(trust), ..self }
    }

    /// Pass false for a pooler that hands out a connection for each transaction, and forgets prepared statements.
    pub fn with_prepared_statements(self, prepares: bool) -> Self {
        Self { prepares, ..self }
    }

    pub async fn connect(
        &self,
        login: &tokio_postgres::Config,
    ) -> Result<AsyncPgConnection, Error> {
        timeout(PATIENCE, hosts::first_of(login, |host| self.connect_to(host)))
            .await
            .unwrap_or_else(|_| Err(Error::unavailable("postgres did not answer")))
    }

    async fn connect_to(&self, login: tokio_postgres::Config) -> Result<AsyncPgConnection, Error> {
        let failed =
            |error: tokio_postgres::Error| Error::unavailable(error.source().unwrap_or(&error));
        let tls = MakeRustlsConnect::new(match &self.trust {
            Some(trust) => Arc::unwrap_or_clone(trust()),
            None => unverified_tls::config()?,
        });
        let mut connection = set_up(login.connect(tls).await.map_err(failed)?).await?;
        if !self.prepares {
            connection.set_prepared_statement_cache_size(CacheSize::Disabled);
        }
        Ok(connection)
    }

    /// Whether Lanyard's schemas are there, and whether a role with this prefix is.
    pub async fn is_in_use(&self) -> Result<(bool, bool), Error> {
        let role = self.role_name(Service::Identity, Role::Runtime);
        let query = diesel::select((
            sql::<Bool>("to_regnamespace('identity') IS NOT NULL"),
            sql::<Bool>(&format!("to_regrole('{role}') IS NOT NULL")),
        ));
        Ok(query.get_result(&mut self.connect(&self.server).await?).await?)
    }

    pub fn role_name(&self, service: Service, role: Role) -> String {
        let suffix = match role {
            Role::Owner => "_owner",
            Role::Runtime => "",
            Role::Worker => "_worker",
        };
        format!("{}_{service}{suffix}", self.role_prefix)
    }

    pub fn as_administrator(&self) -> tokio_postgres::Config {
        self.server.clone()
    }

    pub fn as_role(&self, service: Service, role: Role, password: &str) -> tokio_postgres::Config {
        let mut config = self.server.clone();
        config.user(self.role_name(service, role)).password(password);
        config
    }
}
