//! Where the database is, and the three roles that each service has in it.

use std::time::Duration;

use lanyard_types::{Invalid, Service};
use tokio_postgres::config::TargetSessionAttrs;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    /// Owns the schema and runs its migrations. It cannot log in.
    Owner,
    /// Serves requests, one tenant at a time.
    Runtime,
    /// Relays the outbox and sweeps, across tenants, with few privileges.
    Worker,
}

/// Those of one service's two roles that can log in.
#[derive(Clone)]
pub struct Passwords {
    pub runtime: String,
    pub worker: String,
}

#[derive(Clone)]
pub struct Database {
    server: tokio_postgres::Config,
    role_prefix: String,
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
            server.connect_timeout(Duration::from_secs(3));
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
        Ok(Self { server, role_prefix: role_prefix.to_owned() })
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
