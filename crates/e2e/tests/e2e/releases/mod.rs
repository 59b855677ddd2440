//! What each release has promised. `crates/e2e/releases/<version>` has its names, and a dump with the keys and
//! credentials that go with it, which are good for nothing else.

mod exceptions;
mod names;
mod scene;

use std::{collections::BTreeSet, fs, path::Path};

use exceptions::Exceptions;
use lanyard::SERVICES;
use lanyard_testkit::{
    App, Authenticator, Database, Deployment, Mailbox, PASSWORD, Platform, Tenant, descriptors,
    http, text, tools,
};
use lanyard_types::{Clock, Service, Timestamp};
use serde_json::{Map, Value, json};

use crate::{audit::verify, governance::classification::assert_stored_as_classified};

const WORKSPACES: [&str; 3] = ["system", "individuals", "acme"];

/// The issuers' discovery documents, and every list that needs no argument, by `<workspace> <what>`.
async fn answers(deployment: &Deployment) -> Map<String, Value> {
    let mut answers = Map::new();
    for slug in WORKSPACES {
        let path = format!("GET /oauth/{slug}/.well-known/openid-configuration");
        answers.insert(
            format!("{slug} discovery"),
            http(deployment.address, &path, &[], b"").await.json(),
        );
        let operator = deployment.operator.naming(slug);
        for service in
            descriptors().services().filter(|service| !service.full_name().contains(".internal."))
        {
            for method in service.methods().filter(|method| method.name().starts_with("List")) {
                if operator.call(method.name(), json!({})).await.is_ok() {
                    answers.insert(
                        format!("{slug} {}", method.name()),
                        operator.list(method.name(), json!({})).await.into(),
                    );
                }
            }
        }
    }
    answers
}

/// A later version may add fields and items. Asking is itself a use of the operator's key.
fn includes(later: &Value, earlier: &Value) -> bool {
    match (later, earlier) {
        (Value::Object(later), Value::Object(earlier)) => earlier.iter().all(|(name, value)| {
            name == "last_use_time" || later.get(name).is_some_and(|now| includes(now, value))
        }),
        (Value::Array(later), Value::Array(earlier)) => {
            earlier.iter().all(|item| later.iter().any(|now| includes(now, item)))
        }
        _ => later == earlier,
    }
}

/// What every schema has counts as filled if one of them has rows in it.
async fn empty_tables(database: &Database) -> Vec<String> {
    let tables = Service::ALL
        .map(|service| (service, lanyard_store::classification::tables(service).unwrap()));
    let (mut all, mut filled) = (BTreeSet::new(), BTreeSet::new());
    for (service, own) in &tables {
        for (table, _) in own {
            let is_shared =
                tables.iter().all(|(_, theirs)| theirs.iter().any(|(name, _)| name == table));
            let name = if is_shared { table.to_string() } else { format!("{service}.{table}") };
            if database.count(&format!("SELECT count(*) FROM {service}.{table}")).await > 0 {
                filled.insert(name.clone());
            }
            all.insert(name);
        }
    }
    all.difference(&filled).cloned().collect()
}

async fn record(directory: &Path) {
    let (company, credentials) = scene::make().await;
    let deployment = &company.deployment;
    let mut checkpoints = Map::new();
    for slug in WORKSPACES {
        let mut answer = deployment.operator.naming(slug).ok("GetAuditCheckpoint", json!({})).await;
        checkpoints.insert(slug.to_owned(), answer["audit_checkpoint"].take());
    }
    let master_keys: Map<_, _> = Service::ALL
        .into_iter()
        .map(|service| {
            let key = deployment.config.store(service).unwrap().master_key;
            (format!("{service}.master_key"), json!(key.expose().to_string()))
        })
        .collect();
    let state = json!({
        "answers": answers(deployment).await, "time": deployment.clock.now().to_rfc3339(), "checkpoints": checkpoints,
        "credentials": credentials, "operator_key": deployment.operator_key, "settings": master_keys,
    });
    let dump = tools::succeed(&mut deployment.database.program("pg_dump")).await;
    assert_eq!(empty_tables(&deployment.database).await, [""; 0], "scene.rs must fill these");
    // These differ between versions of Postgres, and older ones refuse them.
    let is_portable = |line: &&str| {
        !["\\restrict", "\\unrestrict", "SET transaction_timeout", "--"]
            .iter()
            .any(|start| line.starts_with(start))
    };
    let lines: Vec<_> = dump.lines().filter(is_portable).filter(|line| !line.is_empty()).collect();
    fs::write(directory.join("dump.sql"), lines.join("\n") + "\n").unwrap();
    fs::write(directory.join("state.json"), state.to_string() + "\n").unwrap();
    fs::write(directory.join("names.txt"), Vec::from_iter(names::all().await).join("\n") + "\n")
        .unwrap();
}

/// As an operator would: onto a cluster that has the roles, and then migrated. Time goes on from the dump.
async fn restore(directory: &Path, state: &Value, mailbox: &Mailbox) -> (Deployment, Database) {
    let scratch = Database::empty().await;
    lanyard::migrate::run(&scratch.config(&[]), &SERVICES).await.unwrap();
    let (database, file) = (scratch.sibling().await, tempfile::NamedTempFile::new().unwrap());
    let dump = Service::ALL.iter().fold(
        fs::read_to_string(directory.join("dump.sql")).unwrap(),
        |dump, service| {
            dump.replace(
                &format!(" lanyard_{service}"),
                &format!(" {}_{service}", database.role_prefix),
            )
        },
    );
    fs::write(&file, dump).unwrap();
    tools::succeed(
        database
            .program("psql")
            .args(["--quiet", "--set=ON_ERROR_STOP=1", "--file"])
            .arg(file.path()),
    )
    .await;

    let keys =
        state["settings"].as_object().unwrap().iter().map(|(name, key)| (name.as_str(), text(key)));
    let settings: Vec<_> = keys.chain(Platform::SETTINGS).chain(mailbox.settings()).collect();
    let (config, clock) = (database.config(&settings), Clock::system());
    lanyard::migrate::run(&config, &SERVICES).await.unwrap();
    clock.advance(text(&state["time"]).parse::<Timestamp>().unwrap() - clock.now());
    (
        Deployment::resume(database, config, clock, text(&state["operator_key"]).to_owned()).await,
        scratch,
    )
}

async fn carry_on_from(directory: &Path) {
    let mut state: Value =
        serde_json::from_slice(&fs::read(directory.join("state.json")).unwrap()).unwrap();
    Exceptions::beside(directory).apply_to(&mut state["answers"]);
    let mailbox = Mailbox::default();
    let (deployment, _scratch) = restore(directory, &state, &mailbox).await;
    let now = answers(&deployment).await;
    for (what, then) in state["answers"].as_object().unwrap() {
        assert!(includes(&now[what], then), "{what} was {then}\nand is {}", now[what]);
    }
    assert_stored_as_classified(&deployment, 25).await;

    let (acme, held) = (Tenant::enter(&deployment.operator, "acme").await, &state["credentials"]);
    let secret = |name: &str| text(&held[name]);
    assert!(acme.nobody().bearing(secret("access_token")).may("users:read").await);
    assert!(acme.nobody().bearing(secret("api_key")).may("users:read").await);
    acme.refresh(secret("refresh_token")).await.unwrap();
    for name in ["ann@example.com", "ivy@people.example"] {
        assert_eq!(acme.sign_in(name).await.me().await, "OK");
    }
    let code = Authenticator::new(&deployment, secret("totp_secret")).code(1);
    for code in [&code, secret("recovery_code")] {
        assert_eq!(crate::factors::sign_in(&acme, "tom@example.com", code).await.me().await, "OK");
    }
    acme.door
        .ok("ResetPassword", json!({ "token": held["reset_link"], "new_password": PASSWORD }))
        .await;

    let (id, client_secret) = (secret("client_id").to_owned(), secret("client_secret").to_owned());
    let app =
        App { id, secret: client_secret, path: "/oauth/acme".into(), oauth: deployment.address };
    assert_eq!(app.try_out(&held["client_tokens"]).await, ["200", "200"]);
    assert_eq!(app.introspect(&held["revoked_token"]).await["active"], false);
    let mut browser = deployment.browser();
    browser.cookies = serde_json::from_value(held["cookies"].clone()).unwrap();
    let silent = browser.get(&app.request(&[("prompt", "none")])).await;
    assert_eq!(app.redeem(&silent, &[]).await.status, 200);

    let team = acme.create("Team", json!({ "name": "After the upgrade" })).await;
    acme.audit(json!({ "resource_id": team }), 1).await;
    for slug in WORKSPACES {
        let checkpoint = tempfile::NamedTempFile::new().unwrap();
        fs::write(&checkpoint, state["checkpoints"][slug].to_string()).unwrap();
        verify(&deployment, slug, &["--checkpoint", checkpoint.path().to_str().unwrap()])
            .await
            .unwrap();
    }
}

fn releases() -> std::path::PathBuf {
    tools::repository().join("crates/e2e/releases")
}

#[tokio::test(flavor = "multi_thread")]
async fn every_releases_data_opens_whole_and_its_names_are_still_there() {
    let (names, mut count) = (names::all().await, 0);
    let entries = fs::read_dir(releases()).unwrap().map(|entry| entry.unwrap().path());
    for release in entries.filter(|path| path.is_dir()) {
        let promised = fs::read_to_string(release.join("names.txt")).unwrap();
        assert_eq!(
            promised.lines().filter(|name| !names.contains(*name)).collect::<Vec<_>>(),
            Exceptions::beside(&release).names()
        );
        carry_on_from(&release).await;
        count += 1;
    }
    assert_ne!(count, 0);
}

#[tokio::test(flavor = "multi_thread")]
async fn this_version_can_be_recorded_with_rows_in_every_table() {
    let scratch = tempfile::tempdir().unwrap();
    let directory = std::env::var("RECORD_RELEASE")
        .map_or(scratch.path().to_owned(), |version| releases().join(version));
    record(&directory).await;
    carry_on_from(&directory).await;
}
