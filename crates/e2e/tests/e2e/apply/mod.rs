//! `lanyard apply` and `lanyard export config`.

use lanyard_testkit::{App, Deployment, Tenant, column, text, tools};
use serde_json::json;

use crate::{audit::command, cli::run};

const EVERYTHING: &str = include_str!("everything.yaml");
const SECRETS: [(&str, &str); 2] = [
    ("WEB_SECRET", "a secret of the web client, long enough"),
    ("ACME_GITHUB_CLIENT_SECRET", "hunter2"),
];

async fn apply(deployment: &Deployment, file: &str, more: &[&str]) -> (i32, String, String) {
    run(command(deployment, &["apply", "-f", "-"]).args(more).envs(SECRETS), file).await
}

async fn applied(deployment: &Deployment, file: &str, more: &[&str]) -> String {
    let (exited, printed, said) = apply(deployment, file, more).await;
    assert_eq!(exited, 0, "{printed}{said}");
    printed
}

async fn export(deployment: &Deployment) -> String {
    tools::succeed(&mut command(deployment, &["export", "config"])).await
}

/// No change is without its event, so this stands still if nothing has changed.
async fn entries(deployment: &Deployment) -> i64 {
    deployment.settle().await;
    deployment
        .database
        .count("SELECT count(*) FROM admin.audit_events WHERE action <> 'call.refused'")
        .await
}

#[tokio::test]
async fn an_export_applied_to_an_empty_deployment_exports_the_same_and_a_second_run_changes_nothing()
 {
    let deployment = Deployment::start().await;
    let before = entries(&deployment).await;
    let plan = applied(&deployment, EVERYTHING, &["--dry-run"]).await;
    assert!(plan.ends_with("14 to create, 1 to change, 0 to delete.\n"), "{plan}");
    assert_eq!(entries(&deployment).await, before);
    assert_eq!(
        deployment.operator.outcome("GetWorkspace", json!({ "id": "acme" })).await,
        "NOT_FOUND"
    );

    let done = applied(&deployment, EVERYTHING, &[]).await;
    let steps = |text: &str| {
        text.lines()
            .filter(|line| line.starts_with(['+', '~', '-']))
            .map(String::from)
            .collect::<Vec<_>>()
    };
    assert_eq!(steps(&done), steps(&plan));
    assert!(
        SECRETS.iter().all(|(_, secret)| !done.contains(secret))
            && done.contains("    secret: whsec_"),
        "{done}"
    );
    let acme = Tenant::enter(&deployment.operator, "acme").await;
    let clients = acme.list("ListClients", json!({})).await;
    let web = App {
        id: text(&clients[0]["id"]).into(),
        secret: SECRETS[0].1.into(),
        path: "/oauth/acme".into(),
        oauth: deployment.address,
    };
    assert_eq!(web.post("introspect", &[("token", "none")]).await.outcome(), "200");
    assert_eq!(
        (&clients[1]["disabled"], &clients[0]["access_token_lifetime"]),
        (&json!(true), &json!("300s"))
    );

    let (exported, settled) = (export(&deployment).await, entries(&deployment).await);
    for words in [
        "access_token_lifetime: 90m",
        "team: Support",
        "server_client: Sync",
        "is_fork: false",
        "- viewer",
        "subtenant_roles:",
        "env: ACME_GITHUB_CLIENT_SECRET",
        "    and the second is indented.",
    ] {
        assert!(exported.contains(words), "{words} is not in {exported}");
    }
    for file in [EVERYTHING, &exported] {
        assert_eq!(applied(&deployment, file, &["--prune"]).await, "Nothing to change.\n");
    }
    assert_eq!(entries(&deployment).await, settled);

    let empty = Deployment::start().await;
    applied(&empty, &exported, &[]).await;
    assert_eq!(export(&empty).await, exported);
}

#[tokio::test]
async fn roles_in_a_subtenant_are_exported_and_change_only_if_the_file_lists_them() {
    let (deployment, acme) = Deployment::with_acme().await;
    acme.create("Subtenant", json!({ "slug": "staging", "name": "Staging" })).await;
    // Naming this permission puts it in the catalogue, which neither an export nor --prune concerns itself with.
    acme.create("Role", json!({ "slug": "writer", "permissions": ["posts:write"] })).await;
    let bot = acme.create("ServiceIdentity", json!({ "handle": "bot" })).await;
    let in_staging =
        json!({ "service_identity_id": bot, "role_id": "writer", "subtenant_id": "staging" });
    acme.ok("AssignRole", in_staging).await;
    let exported = export(&deployment).await;
    let words = exported.split_whitespace().collect::<Vec<_>>().join(" ");
    assert!(words.contains("subtenant_roles: staging: - writer"), "{exported}");
    assert!(!words.contains("name: posts:write") && !words.contains(r#"name: "posts:write"#));
    assert_eq!(applied(&deployment, &exported, &["--prune"]).await, "Nothing to change.\n");

    let file = |fields: &str| {
        format!("workspaces: [{{slug: acme, service_identities: [{{handle: bot, {fields}}}]}}]")
    };
    for (fields, expected) in [
        ("roles: []", &["writer"][..]),
        ("subtenant_roles: {default: [viewer]}", &["viewer"]),
        ("subtenant_roles: {}", &[]),
    ] {
        applied(&deployment, &file(fields), &[]).await;
        let held = acme.list("ListRoleAssignments", json!({ "service_identity_id": bot })).await;
        assert_eq!(column(&held, "role_slug"), expected);
        assert!(!column(&held, "subtenant_id").contains(&""));
    }
    let (exited, _, said) =
        apply(&deployment, &file("subtenant_roles: {ghost: [viewer]}"), &[]).await;
    assert!(exited == 2 && said.contains("-:1: subtenant_roles names ghost"), "{said}");

    let assign = ["roles", "assign", "viewer", "--service-identity", "bot", "--workspace", "acme"];
    tools::succeed(&mut command(&deployment, &assign)).await;
    assert_eq!(
        acme.list("ListRoleAssignments", json!({ "service_identity_id": bot })).await.len(),
        1
    );
}

#[tokio::test]
async fn a_secret_that_is_not_the_current_one_is_refused_and_never_stored() {
    let (deployment, acme) = Deployment::with_acme().await;
    let hook = "url: https://example.com/hook, event_types: [master_key.added]";
    let whsec = |letter: &str| format!("whsec_{}", letter.repeat(32));
    for (kind, fields, name, list, [first, second]) in [
        (
            "clients",
            "name: Job, grant_types: [client_credentials]",
            "client_secret",
            "ListClients",
            ["a".repeat(32), "b".repeat(32)],
        ),
        ("webhooks", hook, "secret", "ListWebhookEndpoints", [whsec("A"), whsec("B")]),
    ] {
        let file = format!(
            "workspaces:\n- slug: acme\n  {kind}:\n  - {{{fields}, {name}: {{env: SECRET}}}}"
        );
        let apply = async |secret: &str| {
            run(command(&deployment, &["apply", "-f", "-"]).env("SECRET", secret), &file).await
        };
        assert_eq!(apply(&first).await.0, 0);
        let id = acme.list(list, json!({})).await[0]["id"].take();
        let (exited, _, said) = apply(&second).await;
        let advice = format!("lanyard {kind} rotate-secret {}", text(&id));
        assert!(exited == 2 && said.contains("-:4: ") && said.contains(&advice), "{said}");
        assert!(!said.contains(&second));
        assert_eq!(apply(&first).await.1, "Nothing to change.\n");

        let rotate = [kind, "rotate-secret", text(&id), "--workspace", "acme", "--json"];
        let rotated: serde_json::Value =
            serde_json::from_str(&tools::succeed(&mut command(&deployment, &rotate)).await)
                .unwrap();
        assert_eq!(apply(&first).await.0, 2, "the old secret still works, and is not current");
        assert_eq!(apply(text(&rotated[name])).await.1, "Nothing to change.\n");
    }
}

#[tokio::test]
async fn a_permission_that_no_role_names_any_more_is_exported_and_not_pruned() {
    let (deployment, acme) = Deployment::with_acme().await;
    acme.create("Role", json!({ "slug": "writer", "permissions": ["posts:write"] })).await;
    acme.ok("DeleteRole", json!({ "id": "writer" })).await;
    let exported = export(&deployment).await;
    for file in [&exported, "workspaces: [{slug: acme, permissions: []}]"] {
        assert_eq!(applied(&deployment, file, &["--prune"]).await, "Nothing to change.\n");
    }
    let copy = Deployment::start().await;
    applied(&copy, &exported, &[]).await;
    let catalogue =
        Tenant::enter(&copy.operator, "acme").await.list("ListPermissions", json!({})).await;
    assert!(column(&catalogue, "name").contains(&"posts:write"));
}

#[tokio::test]
async fn what_the_file_leaves_out_stays_and_only_prune_deletes() {
    let deployment = Deployment::start().await;
    applied(&deployment, EVERYTHING, &[]).await;
    let acme = Tenant::enter(&deployment.operator, "acme").await;
    let file = "
workspaces:
  - slug: acme
    settings: {access_token_lifetime: null}
    client_policy: {allowed_redirect_uris: []}
    roles: []
    teams: [{name: Support, roles: [viewer]}]
    clients: [{name: Web, redirect_uris: [https://new.example.com/cb], metadata: {beta: false}}]
    connections: [{slug: github, name: Code, client_secret: {env: WEB_SECRET}}]";
    let changes =
        "~ workspace acme: client_policy.allowed_redirect_uris, settings.access_token_lifetime
~ acme teams Support: roles
~ acme clients Web: metadata, redirect_uris
~ acme connections github: client_secret, name
0 created, 4 changed, 0 deleted.
";
    assert_eq!(applied(&deployment, file, &[]).await, changes);
    let settings = acme.ok("GetWorkspace", json!({})).await["workspace"]["settings"].take();
    assert_eq!(
        (&settings["access_token_lifetime"], &settings["allow_totp"]),
        (&json!("900s"), &json!(false))
    );
    assert_eq!(acme.list("ListClients", json!({})).await.len(), 3);

    let pruned = "- acme clients Old\n- acme clients Sync\n- acme roles support\n0 created, 0 changed, 3 deleted.\n";
    assert_eq!(applied(&deployment, file, &["--prune"]).await, pruned);
    assert_eq!(column(&acme.list("ListClients", json!({})).await, "name"), ["Web"]);
    assert_eq!(
        (
            acme.list("ListRoles", json!({})).await.len(),
            acme.list("ListScopes", json!({})).await.len()
        ),
        (6, 1)
    );
}

#[tokio::test]
async fn every_fault_is_given_with_its_line_before_anything_changes() {
    let (deployment, _) = Deployment::with_acme().await;
    let before = entries(&deployment).await;
    let in_the_file = [
        ("    nmae: Acme", "nmae is not a field of workspaces"),
        ("    settings: {require_mfa: maybe}", "settings.require_mfa must be true or false"),
        (
            "    clients: [{name: A, client_secret: hunter2}]",
            "client_secret must be {env: VARIABLE}",
        ),
        ("    roles: [{slug: a1}, {slug: a1}]", "a1 is also on line"),
        ("    scopes:", "scopes must be a list"),
    ];
    let at_the_server = [
        ("    roles: [{slug: ok, permissions: [Users]}]", "permissions must be resource:action"),
        ("    clients: [{name: A, redirect_uris: [nowhere]}]", "redirect_uris"),
        ("    policies: [{name: P, text: permit(}]", "policies P: text"),
        ("    service_identities: [{handle: bot, roles: [ghost]}]", "roles names ghost"),
        (
            "    webhooks: [{url: https://example.com, event_types: ['*'], secret: {env: UNSET}}]",
            "the variable UNSET is not set",
        ),
    ];
    for slug in ["acme", "new"] {
        for faults in [in_the_file, at_the_server] {
            let file = format!(
                "workspaces:\n  - slug: {slug}\n    name: Changed\n    teams: [{{name: Fine}}]\n{}",
                faults.map(|(line, _)| line).join("\n")
            );
            let (exited, printed, said) = apply(&deployment, &file, &[]).await;
            assert!(
                exited == 2 && printed.is_empty() && !said.contains("hunter2"),
                "{exited} {printed} {said}"
            );
            for (number, (_, words)) in (5..).zip(faults) {
                assert!(
                    said.lines()
                        .any(|line| line.starts_with(&format!("-:{number}: "))
                            && line.contains(words)),
                    "{words}: {said}"
                );
            }
        }
    }
    let laughs = (1..30).fold("x-0: &a0 [ha]\n".to_owned(), |file, n| {
        format!("{file}x-{n}: &a{n} [*a{m}, *a{m}, *a{m}]\n", m = n - 1)
    });
    for (file, words) in [
        ("workspaces:\n\t- slug: a", "-:2: this is not YAML"),
        ("a: 1\na: 2", "-:2: a is also on line 1"),
        (&laughs, "repeat too much"),
        ("", "no workspaces"),
    ] {
        let (exited, _, said) = apply(&deployment, file, &[]).await;
        assert!(exited == 2 && said.contains(words), "{said}");
    }
    assert_eq!(entries(&deployment).await, before);
}

#[tokio::test]
async fn apply_has_only_the_callers_permissions() {
    let (deployment, acme) = Deployment::with_acme().await;
    acme.create("Team", json!({ "name": "Old" })).await;
    let key = acme.mint(json!({ "name": "ci", "permissions": ["workspace:read", "roles:*", "teams:read", "teams:create"] })).await;
    for (contents, words) in [
        ("roles: [{slug: boss, permissions: ['*']}]", "an owner's permissions (*)"),
        ("teams: [{name: New}]", "teams:delete"),
    ] {
        let mut apply = command(&deployment, &["apply", "-f", "-", "--prune"]);
        let (exited, _, said) = run(
            apply.env("LANYARD_API_KEY", &key.secret),
            &format!("workspaces: [{{slug: acme, {contents}}}]"),
        )
        .await;
        assert!(exited == 4 && said.contains(words), "{said}");
    }
    assert_eq!(column(&acme.list("ListTeams", json!({})).await, "name"), ["Old"]);
}
