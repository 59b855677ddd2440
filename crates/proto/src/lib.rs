//! The code generated from `proto/`, its descriptors, and conversions to and from `lanyard_types`.

mod codec;
pub mod convert;
pub mod dynamic;
mod shared;
pub mod size;

#[expect(
    clippy::allow_attributes,
    clippy::allow_attributes_without_reason,
    clippy::large_enum_variant,
    unreachable_pub,
    unused_qualifications,
    reason = "generated"
)]
mod generated {
    include!(concat!(env!("OUT_DIR"), "/packages.rs"));
}

pub use generated::lanyard::*;

/// Every file as an encoded `FileDescriptorSet`, with custom options and without comments.
pub const DESCRIPTORS: &[u8] = include_bytes!(concat!(env!("OUT_DIR"), "/all.bin"));

/// The public API alone, with comments, for reflection.
pub const PUBLIC_DESCRIPTORS: &[u8] = include_bytes!(concat!(env!("OUT_DIR"), "/public.bin"));
