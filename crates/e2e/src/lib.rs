//! This crate is its tests, in `tests/e2e`, and the outside clients that they run, in `clients`.
