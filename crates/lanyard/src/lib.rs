//! The server commands of the `lanyard` binary. It is wiring; the rules are in the services.

pub mod bootstrap;
pub mod dev;
pub mod doctor;
pub mod keygen;
pub mod master_key;
pub mod migrate;
pub mod serve;

use lanyard_runtime::Blueprint;

pub static BLUEPRINTS: [&Blueprint; 5] = [
    &lanyard_identity::BLUEPRINT,
    &lanyard_auth::BLUEPRINT,
    &lanyard_oauth::BLUEPRINT,
    &lanyard_session::BLUEPRINT,
    &lanyard_admin::BLUEPRINT,
];
