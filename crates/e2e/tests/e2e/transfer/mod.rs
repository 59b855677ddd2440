//! `lanyard import users` and `lanyard export users`.

mod credentials;
mod files;
mod providers;

use std::fs;

use lanyard_proto::identity::v1::{
    ImportUsersRequest, user_transfer_service_client::UserTransferServiceClient,
};
use lanyard_testkit::{Deployment, PASSWORD, column, tools};
use serde_json::{Value, json};
use tempfile::NamedTempFile;

use crate::audit::command;

#[derive(Debug)]
struct Run {
    succeeded: bool,
    summary: String,
    /// Standard error.
    said: String,
}

async fn import(
    deployment: &Deployment,
    workspace: &str,
    content: impl AsRef<[u8]>,
    more: &[&str],
) -> Run {
    let file = NamedTempFile::new().unwrap();
    fs::write(&file, content).unwrap();
    let output = command(deployment, &["import", "users", "--workspace", workspace])
        .arg(file.path())
        .args(more)
        .output()
        .await
        .unwrap();
    let [summary, said] = [output.stdout, output.stderr]
        .map(|bytes| String::from_utf8(bytes).unwrap().trim().to_owned());
    Run { succeeded: output.status.success(), summary, said }
}

impl Run {
    #[track_caller]
    fn created(&self, count: usize) -> &Self {
        assert!(
            self.succeeded && self.summary == format!("{count} created, 0 there already, 0 failed"),
            "{self:?}"
        );
        self
    }

    #[track_caller]
    fn says(&self, words: &str) -> &Self {
        assert!(self.said.contains(words), "{words:?} is not in {self:?}");
        self
    }
}

async fn export(deployment: &Deployment, workspace: &str, more: &[&str]) -> String {
    tools::succeed(command(deployment, &["export", "users", "--workspace", workspace]).args(more))
        .await
}

/// All that an export has of each user, but for these columns.
async fn contents(deployment: &Deployment, workspace: &str, without: &[&str]) -> Vec<Value> {
    let parse = |line| {
        let mut user: Value = serde_json::from_str(line).unwrap();
        user.as_object_mut().unwrap().retain(|name, _| !without.contains(&name.as_str()));
        user
    };
    export(deployment, workspace, &["--password-hashes"]).await.lines().map(parse).collect()
}

#[tokio::test]
async fn bad_rows_are_named_and_a_second_run_adds_only_what_was_corrected() {
    let (deployment, acme) = Deployment::with_acme().await;
    let good: String = (0..1200).map(|number| format!("u{number}@example.com,,,\n")).collect();
    let file = format!(
        "Email,Handle,Password hash,Notes\nann@example.com,ann,,x\nbob,,,\n\ncy@example.com,,hunter2,\n{good}ANN@example.com,,,\ndee@example.com,ann,,\n"
    );
    let dry = import(&deployment, "acme", &file, &["--dry-run"]).await;
    assert_eq!(
        (dry.succeeded, &*dry.summary),
        (false, "1201 would be created, 0 there already, 4 failed")
    );
    assert!(acme.list("ListUsers", json!({})).await.is_empty());

    let run = import(&deployment, "acme", &file, &[]).await;
    assert_eq!(
        (run.succeeded, &*run.summary, &run.said),
        (false, "1201 created, 0 there already, 4 failed", &dry.said)
    );
    run.says(r#"row 3, column "Email": "#)
        .says(r#"row 5, column "Password hash": "#)
        .says(r#"row 1206, column "Email": is the same as in row 2"#);
    run.says(r#"row 1207, column "Handle": "#).says(r#"not imported: "Notes""#);
    assert!(!run.said.contains("hunter2"));

    let corrected = format!("email,display_name\nann@example.com,Other\nbob@example.com\n{good}");
    assert_eq!(
        import(&deployment, "acme", corrected, &[]).await.summary,
        "1 created, 1201 there already, 0 failed"
    );
    let users = acme.list("ListUsers", json!({ "page_size": 1000 })).await;
    assert_eq!((users.len(), &column(&users, "display_name").concat()), (1202, &String::new()));
    let events =
        acme.audit(json!({ "action": "user.created", "resource_id": users[0]["id"] }), 1).await;
    assert_eq!(events.len(), 1);
}

#[tokio::test]
async fn an_export_reads_back_whole_in_both_formats() {
    let (deployment, acme) = Deployment::with_acme().await;
    let ann = json!({
        "email": "Ann@example.com", "email_verified": true, "handle": "ann", "external_id": "007", "password": PASSWORD,
        "display_name": "=Zoë \"Z\", Lee", "given_name": "'t", "middle_name": "-", "family_name": "李", "phone": "+442079460000", "phone_verified": true,
        "avatar_url": "https://example.com/a.png", "locale": "fr-CA", "time_zone": "Europe/Paris", "metadata": { "plan": { "seats": 3 }, "tags": ["a;b"], "attributes": 1 },
        "address": { "street_address": "1 Rue\nFlat 2", "locality": "Paris", "region": "IDF", "postal_code": "07500", "country": "FR" },
    });
    let ann = acme.create("User", ann).await;
    let private = json!({ "user": { "id": ann, "private_metadata": { "risk": "low" } }, "update_mask": "privateMetadata" });
    acme.ok("UpdateUser", private).await;
    let bob = acme.create("User", json!({ "email": "bob@example.com", "external_id": "b", "password": PASSWORD, "require_password_change": true })).await;
    acme.ok("UpdateMember", json!({ "member": { "user_id": bob, "kind": "MEMBER_KIND_GUEST", "expire_time": "2099-01-01T00:00:00Z" } })).await;
    acme.ok("DisableUser", json!({ "id": bob, "reason": "On leave.\nAsk HR, hr@example.com" }))
        .await;
    let original = contents(&deployment, "acme", &["id"]).await;
    assert_eq!(
        [&original[0]["street_address"], &original[1]["member_kind"]],
        ["1 Rue\nFlat 2", "guest"]
    );

    assert_eq!(original[0]["private_metadata"], json!({ "risk": "low" }));

    for format in ["csv", "jsonl"] {
        let (copy, file) = (
            deployment.tenant(format).await,
            export(&deployment, "acme", &["--format", format, "--password-hashes"]).await,
        );
        assert_eq!(file.contains("'=Zoë"), format == "csv");
        assert_eq!(import(&deployment, format, &file, &[]).await.created(2).said, "");
        assert_eq!(contents(&deployment, format, &["id"]).await, original);
        assert_eq!(copy.try_login("ann", PASSWORD).await, "OK");
        assert_eq!(
            import(&deployment, "acme", &file, &[]).await.summary,
            "0 created, 2 there already, 0 failed"
        );
    }
}

#[tokio::test]
async fn hashes_leave_only_with_their_own_permission_and_every_export_is_audited() {
    let (deployment, acme) = Deployment::with_acme().await;
    let (admin, owner) =
        (acme.user("admin", &["admin"]).await, acme.user("owner", &["owner"]).await);
    assert_eq!(
        admin.outcome("ExportUsers", json!({ "include_password_hashes": true })).await,
        "PERMISSION_MISSING"
    );
    assert_eq!(admin.ok("ExportUsers", json!({})).await["records"][0]["password_hash"], "");
    assert_ne!(
        owner.ok("ExportUsers", json!({ "include_password_hashes": true })).await["records"][0]["password_hash"],
        ""
    );
    let entries = acme.audit(json!({ "action": "workspace.users_exported" }), 2).await;
    let said = entries
        .iter()
        .map(|entry| json!([entry["actor"]["id"], entry["changes"]["include_password_hashes"]]));
    assert_eq!(Value::from_iter(said), json!([[admin.id, "false"], [owner.id, "true"]]));
    assert!(!export(&deployment, "acme", &[]).await.contains("argon2"));
}

#[tokio::test]
async fn a_row_counts_as_there_already_only_if_it_is_the_same_person_as_the_file_has_them() {
    let (deployment, acme) = Deployment::with_acme().await;
    import(
        &deployment,
        "acme",
        "id,email\n1,a@example.com\n2,b@example.com\n3,c@example.com\n",
        &[],
    )
    .await
    .created(3);
    acme.ok("DeleteUser", json!({ "id": acme.list("ListUsers", json!({})).await[1]["id"] })).await;
    let run = import(
        &deployment,
        "acme",
        "id,email,blocked\n1,other@example.com,\n2,b@example.com,\n3,c@example.com,yes\n",
        &[],
    )
    .await;
    assert_eq!(
        run.says("another user").says("a deleted user").says("who is active").summary,
        "0 created, 0 there already, 3 failed"
    );
}

#[tokio::test]
async fn an_open_import_has_only_the_authority_that_its_caller_has_now() {
    let (deployment, acme) = Deployment::with_acme().await;
    acme.create("Role", json!({ "slug": "hiring", "permissions": ["users:create"] })).await;
    let ann = acme.user("ann", &["hiring"]).await;
    let connection = lanyard_cli::client::Client::connect(
        &format!("http://{}", deployment.address),
        &ann.access_token,
    )
    .await
    .unwrap();
    let (sender, mut requests) = tokio::sync::mpsc::unbounded_channel();
    let mut client = UserTransferServiceClient::new(connection.within(None).unwrap());
    let mut responses = client
        .import_users(futures_util::stream::poll_fn(move |cx| requests.poll_recv(cx)))
        .await
        .unwrap()
        .into_inner();
    sender.send(ImportUsersRequest::default()).unwrap();
    assert!(responses.message().await.unwrap().is_some());

    acme.ok("UpdateMember", json!({ "member": { "user_id": ann.id, "kind": "MEMBER_KIND_GUEST", "expire_time": "2099-01-01T00:00:00Z" } })).await;
    sender.send(ImportUsersRequest::default()).unwrap();
    assert_eq!(responses.message().await.unwrap_err().code(), tonic::Code::PermissionDenied);
}

#[tokio::test]
async fn an_old_sign_in_neither_imports_users_nor_exports_their_credentials() {
    let (deployment, acme) = Deployment::with_acme().await;
    let owner = acme.user("owner", &["owner"]).await;
    deployment.advance(lanyard_types::RECENT_SIGN_IN + chrono::TimeDelta::seconds(1));
    let renewed = acme.refresh(&owner.refresh_token).await.unwrap();
    let old = owner.bearing(lanyard_testkit::text(&renewed["access_token"]));
    for (rpc, request, outcome) in [
        (
            "ImportUsers",
            json!({ "records": [{ "user": { "email": "new@example.com" } }] }),
            "RECENT_SIGN_IN_REQUIRED",
        ),
        ("ExportUsers", json!({ "include_password_hashes": true }), "RECENT_SIGN_IN_REQUIRED"),
        ("ExportUsers", json!({}), "OK"),
    ] {
        assert_eq!(old.outcome(rpc, request).await, outcome, "{rpc}");
    }
    assert_eq!(acme.list("ListUsers", json!({})).await.len(), 1);
}

#[tokio::test]
async fn a_row_that_would_end_an_invitation_fails_alone() {
    let (deployment, acme, _mailbox) = Deployment::with_mail().await;
    acme.create("Invitation", json!({ "email": "ann@example.com", "role_ids": ["admin"] })).await;
    let run = import(&deployment, "acme", "email\nAnn@example.com\nbob@example.com\n", &[]).await;
    assert_eq!(
        run.says("has a pending invitation").summary,
        "1 created, 0 there already, 1 failed"
    );
    let invitations = acme.list("ListInvitations", json!({})).await;
    assert_eq!(column(&invitations, "status"), ["INVITATION_STATUS_PENDING"]);
}

#[tokio::test]
async fn an_auth0_export_in_json_must_say_who_is_blocked() {
    let (deployment, _acme) = Deployment::with_acme().await;
    let line = json!({ "user_id": "auth0|1", "email": "ann@example.com" }).to_string();
    assert!(!import(&deployment, "acme", &line, &[]).await.says("--none-blocked").succeeded);
    import(&deployment, "acme", &line, &["--none-blocked"]).await.created(1);
}

/// The time is not measured here. A hash that cannot be read shows which names are checked against one.
#[tokio::test]
async fn an_unknown_name_is_checked_against_a_stored_hash_that_never_admits_it() {
    let (deployment, acme) = Deployment::with_acme().await;
    for name in 0..8 {
        acme.user(&format!("user{name}"), &[]).await;
    }
    let outcomes = async |prefix: &str| {
        let mut outcomes = Vec::new();
        for name in 0..20 {
            outcomes.push(acme.try_login(&format!("{prefix}{name}@example.com"), PASSWORD).await);
        }
        outcomes
    };
    assert_eq!(outcomes("ghost").await, ["SIGN_IN_FAILED"; 20]);
    let database = deployment.database.connect().await;
    database.batch_execute("UPDATE identity.passwords SET hash = '$unreadable'").await.unwrap();
    // A name that comes after every user in the index has no decoy, so try many.
    let known = acme.try_login("user0@example.com", PASSWORD).await;
    assert!(known != "SIGN_IN_FAILED" && outcomes("phantom").await.contains(&known));
}
