//! What the commands of the `lanyard` binary do. It is wiring; the rules are in the services.

pub mod apply;
pub mod audit;
pub mod bootstrap;
pub mod client;
pub mod commands;
mod decode;
pub mod dev;
pub mod doctor;
pub mod keygen;
pub mod master_key;
pub mod migrate;
mod private_file;
pub mod remote;
pub mod seed;
pub mod serve;
pub mod terminal;
pub mod transfer;

use lanyard_runtime::Blueprint;

pub static BLUEPRINTS: [&Blueprint; 5] = [
    &lanyard_identity::BLUEPRINT,
    &lanyard_auth::BLUEPRINT,
    &lanyard_oauth::BLUEPRINT,
    &lanyard_session::BLUEPRINT,
    &lanyard_admin::BLUEPRINT,
];
