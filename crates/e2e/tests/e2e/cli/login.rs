//! `lanyard login` and its profiles.

use std::{fs, os::unix::fs::PermissionsExt, path::Path};

use chrono::TimeDelta;
use lanyard_testkit::{Child, Deployment, column, tools};
use serde_json::{Value, json};
use tokio::process::Command;

use super::run;

fn lanyard(home: &Path, arguments: &[&str]) -> Command {
    let mut command = tools::lanyard();
    command.env("XDG_CONFIG_HOME", home).env("no_proxy", "127.0.0.1").args(arguments);
    command
}

/// Returns whether the command succeeded.
async fn log_in(deployment: &Deployment, home: &Path, decision: &str) -> bool {
    let mut login = Child::spawn(&mut lanyard(
        home,
        &["login", &format!("http://{}", deployment.address), "-w", "acme"],
    ));
    answer(deployment, &mut login, "ann@example.com", decision).await
}

/// Opens the address that a command prints, and returns whether the command then succeeded.
async fn answer(deployment: &Deployment, login: &mut Child, email: &str, decision: &str) -> bool {
    login.wait_for_output("shows the code").await;
    let (mut browser, said) = (deployment.browser(), login.output());
    let page = browser
        .visit(said.split_whitespace().find(|word| word.contains("user_code=")).unwrap(), email)
        .await;
    page.says("Lanyard CLI").says("Administer this workspace as you");
    browser.submit(&page, &[("decision", decision)]).await;
    login.wait().await.success()
}

#[tokio::test]
async fn a_sign_in_is_the_users_own_renews_itself_and_ends_with_logout() {
    let ((deployment, acme), home) = (Deployment::with_acme().await, tempfile::tempdir().unwrap());
    let (ann, home) = (acme.user("ann", &["developer"]).await, home.path());
    let cli = async |arguments: &[&str]| run(&mut lanyard(home, arguments), "").await;
    assert_eq!(cli(&["whoami"]).await.0, 3);
    assert!(!log_in(&deployment, home, "deny").await);
    assert!(log_in(&deployment, home, "allow").await);

    let file = home.join("lanyard/profiles.json");
    assert_eq!(fs::metadata(&file).unwrap().permissions().mode() & 0o777, 0o600);
    assert!(cli(&["whoami"]).await.1.contains("ann@example.com"));
    assert_eq!(cli(&["users", "create", "bob@example.com"]).await.0, 4);
    let key: Value =
        serde_json::from_str(&cli(&["keys", "create", "mine", "--json"]).await.1).unwrap();
    assert_eq!(key["owner_user_id"], ann.id.as_str());
    let (exited, _, said) =
        run(lanyard(home, &["whoami"]).env("LANYARD_URL", "https://other.example.com"), "").await;
    assert!(exited == 1 && said.contains("not for LANYARD_URL"), "{said}");

    // With no grace, two commands that both spent the token would end the session.
    acme.configure(json!({ "refresh_grace_period": "0s" })).await;
    let stored = || serde_json::from_slice::<Value>(&fs::read(&file).unwrap()).unwrap();
    let mut due = stored();
    due["profiles"]["acme"]["credential"]["tokens"]["renew_at"] = json!(0);
    fs::write(&file, due.to_string()).unwrap();
    let (first, second) = tokio::join!(cli(&["users", "list"]), cli(&["users", "list"]));
    assert_eq!((first.0, second.0), (0, 0), "{first:?} {second:?}");
    let tokens = stored()["profiles"]["acme"]["credential"]["tokens"].take();
    assert_ne!(tokens["refresh"], due["profiles"]["acme"]["credential"]["tokens"]["refresh"]);

    let url = format!("http://{}", deployment.address);
    assert_eq!(
        run(
            &mut lanyard(home, &["login", &url, "--with-key", "--profile", "root"]),
            &deployment.operator_key
        )
        .await
        .0,
        0
    );
    assert!(cli(&["workspaces", "list"]).await.1.contains("system"));
    assert_eq!(cli(&["workspaces", "list", "--profile", "acme"]).await.0, 4);
    assert_eq!(cli(&["profiles", "use", "acme"]).await.0, 0);
    assert_eq!(cli(&["logout"]).await.0, 0);
    assert_eq!(
        acme.nobody().bearing(tokens["access"].as_str().unwrap()).me().await,
        "CREDENTIAL_REVOKED"
    );
    assert_eq!(cli(&["profiles", "list"]).await.1.lines().count(), 2);
}

#[tokio::test]
async fn a_command_that_takes_a_recent_sign_in_asks_its_user_for_one_and_carries_on() {
    let ((deployment, acme), home) = (Deployment::with_acme().await, tempfile::tempdir().unwrap());
    let (ann, home) = (acme.user("ann", &["developer"]).await, home.path());
    acme.user("bob", &["developer"]).await;
    assert!(log_in(&deployment, home, "allow").await);
    deployment.advance(TimeDelta::minutes(11));
    for (email, succeeds) in [("bob@example.com", false), ("ann@example.com", true)] {
        let mut command = Child::spawn(&mut lanyard(home, &["keys", "create", "first"]));
        assert_eq!(
            answer(&deployment, &mut command, email, "allow").await,
            succeeds,
            "{}",
            command.output()
        );
    }
    assert_eq!(run(&mut lanyard(home, &["keys", "create", "second"]), "").await.0, 0);
    assert_eq!(column(&acme.list("ListApiKeys", json!({})).await, "owner_user_id"), [&ann.id; 2]);
}
