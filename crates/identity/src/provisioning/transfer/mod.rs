//! Importing and exporting users in bulk.

mod export;
mod import;
mod names;
mod rpc;
