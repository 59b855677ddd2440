//! The commands of `lanyard` that are only clients of the API: `login`, the nouns and verbs, `apply`, `import`,
//! `export` and `audit`.

pub mod apply;
pub mod audit;
pub mod client;
pub mod commands;
mod decode;
pub mod private_file;
pub mod remote;
pub mod seed;
pub mod terminal;
pub mod transfer;
