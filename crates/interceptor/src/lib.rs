//! Authentication and authorization for every RPC of a tonic server.
//!
//! Each RPC declares who may call it with the `lanyard.options.v1.access` option. The [`Interceptor`]
//! enforces that before the handler runs, and hands it a [`Caller`]. Credentials are checked against
//! a cache that a stream of invalidations keeps true, so a warm call costs no I/O.
//!
//! ```no_run
//! # async fn serve(descriptors: &[u8], api_key: &str) -> Result<(), Box<dyn std::error::Error>> {
//! use lanyard_interceptor::{Lanyard, Policy};
//! use tonic::transport::Endpoint;
//!
//! let lanyard = Lanyard::new(Endpoint::from_static("http://localhost:8080"), api_key)?;
//! let layer = lanyard.interceptor(Policy::from_descriptors(descriptors)?, "https://api.example.com");
//! // tonic::transport::Server::builder().layer(layer).add_service(…)
//! # Ok(())
//! # }
//! ```
//!
//! [`Lanyard`] also answers, from the same kind of cache, what a caller may do to one resource.

mod authority;
mod cache;
mod caller;
mod check;
mod coherence;
mod grants;
mod layer;
mod message;
mod policy;
mod remote;
mod resending;
#[cfg(test)]
mod tests;

pub use authority::{Authority, KeyFacts, Presented, Principal, Resolution};
pub use cache::{Cache, Loaded};
pub use caller::Caller;
pub use check::{Interceptor, ServiceAuthority, bearer, header};
pub use coherence::{Coherence, Source};
pub use lanyard_types::{AccessMask, Error, Grantee, Permission, Resource};
pub use layer::{Denied, Intercepted};
pub use policy::{Access, Method, Policy};
pub use remote::Lanyard;
pub use resending::Resending;

/// The metadata entry in which an anonymous caller or an operator names a workspace.
pub const WORKSPACE_HEADER: &str = "lanyard-workspace";
/// The metadata entry that names a subtenant.
pub const SUBTENANT_HEADER: &str = "lanyard-subtenant";
/// The metadata entry that names a device, for an API key that limits them.
pub const DEVICE_HEADER: &str = "lanyard-device";
/// The metadata entry for the token with which one Lanyard service authenticates to another.
pub const SERVICE_TOKEN_HEADER: &str = "lanyard-service-token";
