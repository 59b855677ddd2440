//! The cache's rules, on a paused clock. The running product is tested in `lanyard-e2e`.

use std::{
    path::Path,
    sync::{
        Arc,
        atomic::{AtomicI64, Ordering::SeqCst},
    },
    time::Duration,
};

use lanyard_proto::feed::v1::{Invalidations, ResourceVersion};
use lanyard_types::{Reason, WorkspaceId};
use protox::file::{
    ChainFileResolver, File, FileResolver, GoogleFileResolver, IncludeFileResolver,
};
use tokio::time::advance;

use crate::{
    cache::MAX_AGE,
    coherence::{GENERATION, TRUST},
    *,
};

fn user(id: usize, version: i64) -> ResourceVersion {
    ResourceVersion::new(WorkspaceId::SYSTEM, "user", id, version)
}

fn at_version(version: i64) -> Option<Loaded<i64>> {
    Some(Loaded { value: version, sources: vec![Source::new(0, user(0, version))] })
}

fn heartbeat() -> Invalidations {
    Invalidations { caught_up: true, ..Default::default() }
}

/// A cache that holds version 1 of user 0 under the key `()`, from the first of two feeds.
async fn warm() -> (Arc<Coherence>, Cache<(), i64>) {
    let coherence = Arc::new(Coherence::new(2));
    coherence.apply(0, &heartbeat());
    let cache = Cache::new(10, coherence.clone());
    cache.load(&(), || async { Ok(at_version(1)) }).await.unwrap();
    assert!(cache.get(&()).is_some());
    (coherence, cache)
}

#[tokio::test(start_paused = true)]
async fn only_a_newer_version_of_a_source_outdates_an_entry() {
    let (coherence, cache) = warm().await;
    coherence.invalidate(&[user(0, 1), user(1, 9)]);
    assert!(cache.get(&()).is_some());
    coherence.invalidate(&[user(0, 2), user(0, 1)]);
    assert!(cache.get(&()).is_none());
}

#[tokio::test(start_paused = true)]
async fn a_load_that_a_change_overtook_is_discarded() {
    let (coherence, cache) = warm().await;
    let version = AtomicI64::new(1);
    let load = || async {
        let read = version.swap(2, SeqCst);
        coherence.invalidate(&[user(0, 2)]);
        Ok(at_version(read))
    };
    assert_eq!(cache.load(&(), load).await.unwrap().unwrap().value, 2);

    let stuck = cache.load(&(), || async { Ok(at_version(1)) }).await;
    assert_eq!(stuck.unwrap_err().reason(), Reason::Unavailable);
}

#[tokio::test(start_paused = true)]
async fn a_silent_feed_suspends_trust_until_its_next_heartbeat() {
    let (coherence, cache) = warm().await;
    assert!(TRUST < Duration::from_secs(5));
    advance(TRUST).await;
    coherence.apply(1, &heartbeat());
    coherence.apply(0, &Invalidations { changed: vec![user(1, 2)], ..Default::default() });
    assert!(cache.get(&()).is_none());
    coherence.apply(0, &heartbeat());
    assert!(cache.get(&()).is_some());
}

#[tokio::test(start_paused = true)]
async fn a_reset_empties_the_cache_even_of_what_is_still_loading() {
    let (coherence, cache) = warm().await;
    let reset = Invalidations { reset_cache: true, ..heartbeat() };
    coherence.apply(0, &reset);
    assert!(cache.get(&()).is_none());
    let load = || async {
        coherence.apply(0, &reset);
        Ok(at_version(1))
    };
    cache.load(&(), load).await.unwrap();
    assert!(cache.get(&()).is_none());
}

#[tokio::test(start_paused = true)]
async fn a_database_that_went_back_in_time_is_believed_after_a_reset_or_a_while() {
    let (coherence, cache) = warm().await;
    let loads = async || cache.load(&(), || async { Ok(at_version(1)) }).await.is_ok();
    coherence.invalidate(&[user(0, 2)]);
    coherence.apply(0, &Invalidations { reset_cache: true, ..heartbeat() });
    assert!(loads().await);

    coherence.invalidate(&[user(0, 2)]);
    for believed in [false, true] {
        advance(MAX_AGE).await;
        coherence.apply(0, &heartbeat());
        assert_eq!(loads().await, believed);
    }
}

#[tokio::test(start_paused = true)]
async fn a_flood_of_changes_cannot_bring_an_outdated_entry_back() {
    let (coherence, cache) = warm().await;
    coherence.invalidate(&[user(0, 2)]);
    for id in 1..=3 * GENERATION {
        coherence.invalidate(&[user(id, 2)]);
        assert!(cache.get(&()).is_none());
    }
    cache.load(&(), || async { Ok(at_version(2)) }).await.unwrap();
    assert!(cache.get(&()).is_some());
}

#[tokio::test(start_paused = true)]
async fn every_entry_has_a_maximum_age() {
    let (coherence, cache) = warm().await;
    advance(MAX_AGE).await;
    coherence.apply(0, &heartbeat());
    assert!(cache.get(&()).is_none());
}

fn policy_of(option: &str) -> Result<Policy, String> {
    struct Inline(String);
    impl FileResolver for Inline {
        fn open_file(&self, name: &str) -> Result<File, protox::Error> {
            match name {
                "shop.proto" => File::from_source(name, &self.0),
                _ => Err(protox::Error::file_not_found(name)),
            }
        }
    }
    let mut files = ChainFileResolver::new();
    files.add(Inline(format!(
        r#"syntax = "proto3"; package shop; import "lanyard/options/v1/access.proto";
        message M {{}} service Till {{ rpc Open(M) returns (M) {{ {option} }} }}"#
    )));
    files.add(IncludeFileResolver::new(Path::new(env!("CARGO_MANIFEST_DIR")).join("../../proto")));
    files.add(GoogleFileResolver::new());
    let mut compiler = protox::Compiler::with_file_resolver(files);
    compiler.include_imports(true).open_file("shop.proto").unwrap();
    Policy::from_descriptors(&compiler.encode_file_descriptor_set())
        .map_err(|problem| problem.to_string())
}

#[test]
fn an_rpc_must_declare_exactly_one_kind_of_access() {
    let policy =
        policy_of(r#"option (lanyard.options.v1.access).permission = "till:open";"#).unwrap();
    assert_eq!(
        policy.get("/shop.Till/Open").unwrap().access,
        Access::Permission("till:open".parse().unwrap())
    );

    assert_eq!(
        policy_of("").unwrap_err(),
        "the option lanyard.options.v1.access of /shop.Till/Open is required"
    );
    for option in
        ["{anonymous: false}", "{anonymous: true, signed_in: true}", r#"{permission: "open"}"#]
    {
        assert!(
            policy_of(&format!("option (lanyard.options.v1.access) = {option};")).is_err(),
            "{option}"
        );
    }
}
