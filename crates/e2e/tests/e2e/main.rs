//! Tests of the running product, on real Postgres.

#![expect(
    clippy::unwrap_used,
    clippy::indexing_slicing,
    clippy::string_slice,
    reason = "a test fails by panicking"
)]

mod access;
mod account_page;
mod api_keys;
mod apply;
mod audit;
mod bad_input;
mod catalog;
mod chaos;
mod cli;
mod connect;
mod console;
mod conventions;
mod dev;
mod devices;
mod doors;
mod dump;
mod factors;
mod feed;
mod governance;
mod grants;
mod guides;
mod hot_paths;
mod individuals;
mod mail;
mod migrations;
mod oidc;
mod operations;
mod organisations;
mod outside_service;
mod paging;
mod passwords;
mod policies;
mod project;
mod protocols;
mod recent_sign_in;
mod reference;
mod refresh;
mod releases;
mod retention;
mod revocation;
mod roles;
mod scim;
mod sessions;
mod sign_in;
mod signing_keys;
mod sso;
mod startup;
mod traces;
mod transfer;
mod usage;
mod users;
mod walk;
mod webhooks;
mod workspaces;
