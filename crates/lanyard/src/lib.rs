//! The server commands of the `lanyard` binary. It is wiring; the rules are in the services.

pub mod bootstrap;
pub mod dev;
pub mod doctor;
pub mod keygen;
pub mod master_key;
pub mod migrate;
pub mod serve;

use lanyard_runtime::ServiceDefinition;

pub static SERVICES: [&ServiceDefinition; 5] = [
    &lanyard_identity::SERVICE,
    &lanyard_auth::SERVICE,
    &lanyard_oauth::SERVICE,
    &lanyard_session::SERVICE,
    &lanyard_admin::SERVICE,
];
