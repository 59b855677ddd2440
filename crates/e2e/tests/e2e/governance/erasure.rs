//! A person's data: exporting it and erasing it. And the end of a workspace.

use std::collections::BTreeSet;

use chrono::TimeDelta;
use lanyard_store::classification;
use lanyard_testkit::{Authenticator, Client, Deployment, PASSWORD, Platform, Tenant, text, tools};
use lanyard_types::Service;
use serde_json::{Value, json};

use crate::audit::verify;

const ADDRESS: &str = "198.51.100.77";
/// In all that the person types or sends.
const MARK: &str = "zqxj";
const PROXIED: [(&str, &str); 1] = [("server.trusted_proxies", "127.0.0.1")];

fn from_afar(client: &Client) -> Client {
    client.with("x-forwarded-for", ADDRESS)
}

/// Signs in over gRPC and in a browser, fails once, and makes a key and a keychain.
async fn leave_traces(deployment: &Deployment, workspace: &Tenant, email: &str) -> Client {
    let door = from_afar(&workspace.door);
    door.fail("Login", json!({ "identifier": email, "password": "wrong" })).await;
    let (app, mut browser) = (deployment.app(workspace, json!({})).await, deployment.browser());
    browser.headers.extend([("user-agent", MARK), ("x-forwarded-for", ADDRESS)]);
    assert_eq!(app.redeem(&browser.visit(&app.request(&[]), email).await, &[]).await.status, 200);
    let me =
        from_afar(&door.signed_in(
            &door.ok("Login", json!({ "identifier": email, "password": PASSWORD })).await,
        ));
    let key = me.mint(json!({ "name": format!("{MARK}'s laptop"), "permissions": ["keys:issue"], "metadata": { "a": MARK } })).await;
    from_afar(&key).mint(json!({ "name": MARK })).await;
    me.create("Keychain", json!({ "name": MARK, "description": MARK })).await;
    me
}

async fn dump(deployment: &Deployment) -> String {
    for _ in 0..2 {
        deployment.settle().await;
        deployment.sweep().await;
    }
    tools::succeed(&mut deployment.database.program("pg_dump")).await.to_lowercase()
}

/// No trace in plain text, and no row about them that has anything encrypted or hashed but a dead key's secret.
async fn assert_gone(deployment: &Deployment, id: &str) {
    let dump = dump(deployment).await;
    for trace in [ADDRESS, MARK] {
        let hex: String = trace.bytes().map(|byte| format!("{byte:02x}")).collect();
        assert_eq!(dump.lines().find(|line| line.contains(trace) || line.contains(&hex)), None);
    }
    for service in Service::ALL {
        for (name, table) in classification::tables(service).unwrap() {
            let kept = |column: &&String| {
                ["api_keys", "handles"].contains(&name) && column.ends_with("_hash")
            };
            for column in table.restricted.iter().filter(|column| !kept(column)) {
                let query = format!(
                    "SELECT count(*) FROM {service}.{name} t WHERE {column} IS NOT NULL AND t::text LIKE '%{id}%'"
                );
                assert_eq!(deployment.database.count(&query).await, 0, "{service}.{name}.{column}");
            }
        }
    }
}

async fn export(client: &Client, id: &str) -> Vec<Value> {
    let (mut stream, mut records) =
        (client.open("ExportUserData", json!({ "user_id": id })).await.unwrap(), Vec::new());
    while let Some(record) = stream.next().await.unwrap() {
        records.push(record);
    }
    records
}

#[tokio::test]
async fn a_users_data_is_exported_and_after_erasure_a_dump_has_none_of_it() {
    let (deployment, acme, mailbox, _hook) = Deployment::with_codes_and(&PROXIED).await;
    let (email, bystander) =
        (format!("{MARK}@private.example"), acme.user("bystander", &["viewer"]).await);
    let invitation = acme.create("Invitation", json!({ "email": email })).await;
    acme.ok("RevokeInvitation", json!({ "id": invitation })).await;
    let profile = json!({ "email": email, "password": PASSWORD, "handle": MARK, "display_name": MARK, "phone": "+14155550199", "metadata": { "a": MARK }, "address": { "locality": "é".repeat(100) } });
    let id = acme.create("User", profile).await;
    acme.ok("AssignRole", json!({ "user_id": id, "role_id": "developer" })).await;
    let me = leave_traces(&deployment, &acme, &email).await;
    Authenticator::enroll(&deployment, &me).await;
    acme.ok("SendVerificationEmail", json!({ "id": id })).await;
    mailbox.take(&email, "Confirm").await;
    from_afar(&acme.door).ok("RequestPasswordReset", json!({ "email": email })).await;
    assert!(dump(&deployment).await.contains(ADDRESS));

    let records = export(&bystander, &id).await;
    let kinds: BTreeSet<_> = records.iter().map(|record| text(&record["kind"])).collect();
    for kind in "identity.users identity.factors identity.role_assignments auth.sign_in_events session.sessions session.devices admin.api_keys admin.key_sets admin.audit_events".split(' ') {
        assert!(kinds.contains(kind), "{kind} is not in {kinds:?}");
    }
    let all: String = records.iter().map(|record| text(&record["json"])).collect();
    assert!([email.as_str(), "+14155550199", "éé", ADDRESS].iter().all(|part| all.contains(part)));
    assert!(
        ["argon2", "secret_hash", "\"secret\"", "\\\\x", &bystander.id]
            .iter()
            .all(|part| !all.contains(part)),
        "{all}"
    );
    let request = json!({ "user_id": id });
    assert_eq!(
        acme.api_key("partial", &["users:read", "audit:read"])
            .await
            .1
            .outcome("ExportUserData", request.clone())
            .await,
        "PERMISSION_MISSING"
    );
    assert_eq!(
        deployment.tenant("rival").await.outcome("ExportUserData", request.clone()).await,
        "NOT_FOUND"
    );

    acme.ok("EraseUser", json!({ "id": id })).await;
    assert_ne!(me.me().await, "OK");
    assert_gone(&deployment, &id).await;
    assert_eq!(deployment.database.count("SELECT count(*) FROM identity.invitations").await, 0);
    assert_eq!(
        [
            acme.outcome("RestoreUser", json!({ "id": id })).await,
            acme.outcome("ExportUserData", request).await
        ],
        ["NOT_FOUND"; 2]
    );
    assert!(
        verify(&deployment, "acme", &[])
            .await
            .unwrap()
            .contains("Erasures have removed the origin")
    );
    assert!(
        acme.audit(json!({ "actor_id": id }), 5)
            .await
            .iter()
            .all(|entry| entry["origin_erased"] == true)
    );
    acme.audit(json!({ "actor_id": id, "change": "permissions=keys:issue" }), 1).await;
    assert_eq!(
        acme.audit(json!({ "actor_id": bystander.id }), 1).await[0]["ip_address"],
        "127.0.0.1"
    );
}

#[tokio::test]
async fn a_deleted_individual_is_gone_within_30_days_also_from_a_workspace_that_they_had_left() {
    let platform = Platform::start(&PROXIED).await;
    let (person, acme, former) = (
        platform.home.individual(MARK).await,
        platform.tenant("acme").await,
        platform.tenant("former").await,
    );
    for workspace in [&acme, &former] {
        workspace.admit(&person, &["developer"]).await;
        leave_traces(&platform, workspace, &person.email).await;
    }
    let declined = platform.tenant("declined").await;
    declined.create("Invitation", json!({ "email": person.email })).await;
    from_afar(&person).ok("LeaveWorkspace", json!({ "workspace_id": "declined" })).await;
    let job = json!({ "user_id": person.id, "reason": "REVOCATION_REASON_OTHER", "note": MARK });
    from_afar(&person).ok("LeaveWorkspace", json!({ "workspace_id": "former" })).await;
    platform.home.ok("RevokeIndividual", job).await;
    platform.home.ok("DeleteUser", json!({ "id": person.id })).await;
    platform.settle().await;

    platform.advance(TimeDelta::days(30) - TimeDelta::minutes(30));
    platform.sweep().await;
    assert_gone(&platform, &person.id).await;
    assert_eq!(
        platform.database.count("SELECT count(note) FROM identity.revocation_jobs").await,
        0
    );
    for workspace in ["individuals", "acme", "former"] {
        assert!(
            verify(&platform, workspace, &[]).await.unwrap().contains("Erasures"),
            "{workspace}"
        );
    }
}

#[tokio::test]
async fn an_operator_who_erases_themselves_is_gone_from_the_logs_of_the_workspaces_that_they_entered()
 {
    let deployment = Deployment::start_with(&PROXIED).await;
    let (system, acme) =
        (Tenant::enter(&deployment.operator, "system").await, deployment.tenant("acme").await);
    let operator = system.user(MARK, &["owner"]).await;
    let team = from_afar(&operator).naming("acme").create("Team", json!({ "name": "All" })).await;
    acme.audit(json!({ "resource_id": team, "ip_address": ADDRESS }), 1).await;
    from_afar(&operator).ok("DeleteMe", json!({ "erase": true })).await;
    assert_gone(&deployment, &operator.id).await;
    for workspace in ["system", "acme"] {
        verify(&deployment, workspace, &[]).await.unwrap();
    }
}

/// The tables of all schemas in which the workspace has rows.
async fn tables_with_rows(deployment: &Deployment, workspace: &Tenant) -> Vec<String> {
    let all = "SELECT table_schema || '.' || table_name FROM information_schema.columns WHERE column_name = 'tenant_id' AND table_name NOT IN ('outbox', 'purges')";
    let selects: Vec<_> = deployment
        .database
        .strings(all)
        .await
        .iter()
        .map(|table| format!("SELECT '{table}' FROM {table} WHERE tenant_id = '{}'", workspace.id))
        .collect();
    deployment.database.strings(&format!("{} ORDER BY 1", selects.join(" UNION "))).await
}

#[tokio::test]
async fn a_closed_workspace_is_purged_on_request_or_within_30_days_and_nothing_of_another() {
    let (deployment, acme, _mailbox) = Deployment::with_mail().await;
    let (later, rival) = (deployment.tenant("later").await, deployment.tenant("rival").await);
    for workspace in [&acme, &later, &rival] {
        let owner = workspace.user("owner", &["owner"]).await;
        leave_traces(&deployment, workspace, &owner.email).await;
        for (thing, request) in crate::organisations::isolation::records("ours") {
            workspace.create(thing, request).await;
        }
        workspace
            .ok(
                "UpdateWorkspace",
                json!({ "workspace": { "contact_email": "billing@private.example" } }),
            )
            .await;
        workspace.ok("SetGrant", json!({ "resource": { "type": "post", "id": "1" }, "subject": { "user_id": owner.id }, "mask": 1 })).await;
        workspace.create("MeteredItem", json!({ "name": "model", "price": "1" })).await;
        workspace.create("Budget", json!({ "amount": "1" })).await;
        let events: Vec<_> =
            (0..700).map(|id| crate::usage::event(id, deployment.clock.now(), "", 1)).collect();
        workspace.ok("RecordUsage", json!({ "events": events })).await;
    }
    let purge = json!({ "id": "acme" });
    assert_eq!(deployment.operator.outcome("PurgeWorkspace", purge.clone()).await, "WRONG_STATE");
    for workspace in [&acme, &later] {
        workspace.ok("CloseWorkspace", json!({})).await;
    }
    deployment.settle().await;
    let before = tables_with_rows(&deployment, &rival).await;
    assert!(before.len() > 30, "{before:?}");

    deployment.operator.ok("PurgeWorkspace", purge.clone()).await;
    dump(&deployment).await;
    assert_eq!(tables_with_rows(&deployment, &acme).await, [""; 0]);
    assert_eq!(
        [tables_with_rows(&deployment, &rival).await, tables_with_rows(&deployment, &later).await],
        [before.clone(), before]
    );
    let left = deployment.operator.ok("GetWorkspace", purge.clone()).await["workspace"].take();
    assert!(
        left["purge_time"].is_string() && left["contact_email"] == "" && left["name"] == "",
        "{left}"
    );
    assert_eq!(deployment.operator.outcome("RestoreWorkspace", purge).await, "WRONG_STATE");
    assert_eq!(
        deployment
            .operator
            .outcome("CreateWorkspace", json!({ "slug": "acme", "name": "Again" }))
            .await,
        "ALREADY_EXISTS"
    );

    deployment.advance(TimeDelta::days(30) - TimeDelta::minutes(30));
    dump(&deployment).await;
    assert_eq!(tables_with_rows(&deployment, &later).await, [""; 0]);
    rival.sign_in("owner@example.com").await;
    verify(&deployment, "rival", &[]).await.unwrap();
}

#[tokio::test]
async fn no_name_of_another_key_can_hold_up_an_erasure() {
    let (deployment, acme) = Deployment::with_acme().await;
    let ann = acme.user("ann", &["admin"]).await;
    let (key, _) = ann.api_key("hers", &[]).await;
    acme.ok("DeleteUser", json!({ "id": ann.id })).await;
    deployment.settle().await;
    // As if it had been made while the deletion was committing.
    let missed = format!("UPDATE admin.api_keys SET revoked_at = NULL WHERE id = '{key}'");
    deployment.database.connect().await.batch_execute(&missed).await.unwrap();
    acme.api_key(&format!("erased {key}"), &[]).await;
    acme.ok("EraseUser", json!({ "id": ann.id })).await;
    deployment.settle().await;
    assert_eq!(acme.list("ListApiKeys", json!({})).await.len(), 1);
}
