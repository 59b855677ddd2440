//! `embed_migrations!` does not notice a new migration by itself. Every service depends on this
//! crate, so watching the directory here rebuilds them all.

fn main() {
    println!("cargo::rerun-if-changed=../../migrations");
}
