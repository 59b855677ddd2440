//! The shape of the repository, and docs that must keep up with the code.

use std::{collections::BTreeSet, fs, path::Path};

use lanyard_interceptor::Access;
use lanyard_testkit::tools;
use lanyard_types::{EventType, Reason, Service};
use tokio::process::Command;

/// Everything that a package depends on, directly or not.
async fn dependencies(package: &str, kinds: &str) -> BTreeSet<String> {
    let mut tree = Command::new(env!("CARGO"));
    tree.current_dir(tools::repository()).args([
        "tree",
        "--frozen",
        "--prefix=none",
        "--edges",
        kinds,
        "--package",
        package,
    ]);
    tools::succeed(&mut tree)
        .await
        .lines()
        .skip(1)
        .filter_map(|line| line.split(' ').next())
        .map(String::from)
        .collect()
}

#[tokio::test]
async fn no_service_depends_on_another() {
    for service in Service::ALL {
        let dependencies = dependencies(&format!("lanyard-{service}"), "all").await;
        assert!(dependencies.contains("lanyard-runtime"));
        for other in Service::ALL {
            assert!(
                !dependencies.contains(&format!("lanyard-{other}")),
                "{service} depends on {other}"
            );
        }
    }
}

#[tokio::test]
async fn the_crates_that_store_nothing_bring_no_database_along() {
    for name in ["interceptor", "authority", "web", "cli"] {
        let dependencies = dependencies(&format!("lanyard-{name}"), "normal").await;
        let is_database = |name: &String| name.contains("diesel") || name.contains("postgres");
        assert!(dependencies.contains("tonic") && !dependencies.iter().any(is_database), "{name}");
    }
}

fn sources(directory: &Path) -> String {
    let read =
        |path: &Path| if path.is_dir() { sources(path) } else { fs::read_to_string(path).unwrap() };
    fs::read_dir(directory).unwrap().map(|entry| read(&entry.unwrap().path())).collect()
}

fn product_code() -> String {
    let crates =
        Service::ALL.map(Service::as_str).into_iter().chain(["store", "runtime", "authority"]);
    crates.map(|name| sources(&tools::repository().join(format!("crates/{name}/src")))).collect()
}

/// The string literals of the product that have the form `resource:action`.
fn permissions_in_code() -> BTreeSet<String> {
    let code = product_code();
    let is_word =
        |part: &str| !part.is_empty() && part.chars().all(|c| c.is_ascii_lowercase() || c == '_');
    let is_name = |text: &&str| text.split_once(':').is_some_and(|(a, b)| is_word(a) && is_word(b));
    code.split('"').filter(is_name).map(String::from).collect()
}

fn doc(name: &str) -> String {
    fs::read_to_string(tools::repository().join("docs").join(name)).unwrap()
}

#[test]
fn every_reason_and_permission_is_in_the_api_guide() {
    let declared = crate::access::rpcs().into_iter().filter_map(|(_, access)| {
        if let Access::Permission(needed) = access { Some(needed.to_string()) } else { None }
    });
    let githubs_scopes = ["read:org", "user:email"];
    let names = permissions_in_code()
        .into_iter()
        .filter(|name| !githubs_scopes.contains(&name.as_str()))
        .chain(declared)
        .chain(Reason::ALL.iter().map(|reason| reason.as_str().to_owned()));
    let guide = doc("api.md");
    let (documented, missing): (BTreeSet<_>, BTreeSet<_>) =
        names.partition(|name| guide.contains(&format!("`{name}`")));
    assert_eq!(missing, BTreeSet::new());
    assert!(documented.len() > 80, "{documented:?}");
}

/// The compiler knows that each event is in the catalogue, and not that each entry is still used.
#[test]
fn every_event_type_is_used() {
    let code = product_code() + &sources(&tools::repository().join("crates/crypto/src"));
    let words: BTreeSet<_> = code.split(|c: char| !c.is_alphanumeric()).collect();
    let swept =
        fs::read_to_string(tools::repository().join("migrations/classification.toml")).unwrap();
    let is_used = |event: &EventType| {
        words.contains(&*format!("{event:?}")) || swept.contains(event.as_str())
    };
    assert_eq!(EventType::all().filter(|event| !is_used(event)).collect::<Vec<_>>(), []);
}

#[test]
fn every_setting_is_documented() {
    let manual = ["settings.md", "individuals.md", "invite-chain.md"].map(doc).concat();
    for name in lanyard_runtime::config::Source::new(&lanyard::SERVICES).names() {
        let of_service = Service::ALL.iter().find_map(|it| name.strip_prefix(&format!("{it}.")));
        let name = of_service.map_or(name.clone(), |rest| format!("<service>.{rest}"));
        assert!(manual.contains(&format!("`{name}`")), "{name}");
    }
}

/// Each source file of a service, with its path below `src`.
fn files_of(service: Service) -> Vec<(String, String)> {
    let root = tools::repository().join(format!("crates/{service}/src"));
    let (mut open, mut files) = (vec![root.clone()], Vec::new());
    while let Some(path) = open.pop() {
        if path.is_dir() {
            open.extend(fs::read_dir(path).unwrap().map(|entry| entry.unwrap().path()));
        } else if path.extension().is_some_and(|it| it == "rs") {
            let name = path.strip_prefix(&root).unwrap().to_str().unwrap().to_owned();
            files.push((name, fs::read_to_string(path).unwrap()));
        }
    }
    assert!(files.len() > 10);
    files
}

#[test]
fn queries_are_only_in_store_rs_and_protobuf_is_in_no_mod_rs() {
    for service in Service::ALL {
        for (path, code) in files_of(service) {
            let has_query = code.contains(".conn()");
            assert!(!has_query || path.ends_with("/store.rs"), "{service}'s {path} runs a query");
            let has_protobuf = code.contains("lanyard_proto") || code.contains("tonic");
            assert!(
                !has_protobuf || !path.ends_with("/mod.rs"),
                "{service}'s {path} uses protobuf"
            );
        }
    }
}

/// The names of the methods that a file adds to the service, other than private ones.
fn operations_in(code: &str) -> Vec<&str> {
    let blocks =
        code.split("\nimpl Identity {").skip(1).filter_map(|rest| rest.split("\n}").next());
    let signatures = blocks.flat_map(str::lines).filter(|line| line.starts_with("    pub"));
    signatures.filter_map(|line| line.split_once("fn ")?.1.split(['(', '<']).next()).collect()
}

#[test]
fn a_group_of_identity_uses_only_those_below_it() {
    const GROUPS: [&str; 6] =
        ["tenancy", "messaging", "accounts", "membership", "individuals", "provisioning"];
    let files = files_of(Service::Identity);
    let of_group =
        |group: &'static str| files.iter().filter(move |(path, _)| path.starts_with(group));
    for (rank, group) in GROUPS.into_iter().enumerate() {
        assert!(of_group(group).count() > 5, "{group}");
        for (path, code) in of_group(group).filter(|(path, _)| !path.ends_with("/rpc.rs")) {
            let uses = code.split("use crate::").skip(1).filter_map(|rest| rest.split(';').next());
            let imported: BTreeSet<_> =
                uses.flat_map(|it| it.split(|c: char| !c.is_alphanumeric() && c != '_')).collect();
            let code: String = code.split_whitespace().collect();
            for higher in GROUPS.into_iter().skip(rank + 1) {
                assert!(
                    !imported.contains(higher) && !code.contains(&format!("crate::{higher}")),
                    "{path} imports {higher}"
                );
                for operation in of_group(higher).flat_map(|(_, code)| operations_in(code)) {
                    let calls = |receiver| code.contains(&format!("{receiver}.{operation}("));
                    assert!(
                        !calls("self") && !calls("identity"),
                        "{path} calls {operation} of {higher}"
                    );
                }
            }
        }
    }
}

/// Otherwise two columns of one type could swap places, and it would still compile.
#[test]
fn rows_are_read_by_column_name() {
    for (path, code) in Service::ALL.into_iter().flat_map(files_of) {
        let is_positional = |line: &str| {
            line.contains("Queryable")
                && line.contains("#[derive(")
                && !line.contains("QueryableByName")
                && !line.contains("Selectable")
        };
        assert!(!code.lines().any(is_positional) && !code.contains("all_columns"), "{path}");
    }
}
