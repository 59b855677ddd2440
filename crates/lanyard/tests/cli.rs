//! What the binary does without a database.

use std::{fs, os::unix::fs::PermissionsExt, process::Command};

fn lanyard(arguments: &[&str]) -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_lanyard"));
    command.env_clear().args(arguments);
    command
}

#[test]
fn keygen_writes_private_files_once() {
    let directory = tempfile::tempdir().unwrap();
    let master_key = directory.path().join("identity/master_key");
    let keygen = || {
        assert!(lanyard(&["keygen"]).arg(directory.path()).output().unwrap().status.success());
        fs::read_to_string(&master_key).unwrap()
    };
    let first = keygen();
    assert_eq!(keygen(), first);

    let authority = directory.path().join("ca.key");
    fs::rename(&authority, directory.path().join("elsewhere")).unwrap();
    let refused = lanyard(&["keygen"]).arg(directory.path()).output().unwrap();
    assert!(!refused.status.success() && !authority.exists());
    assert!(String::from_utf8(refused.stderr).unwrap().contains("ca.key is missing"));
    assert_eq!(fs::metadata(&master_key).unwrap().permissions().mode() & 0o777, 0o600);
    assert_ne!(fs::read_to_string(directory.path().join("auth/master_key")).unwrap(), first);
    assert!(!fs::read_to_string(directory.path().join("keys.toml")).unwrap().contains(&first));
}

#[test]
fn a_bad_setting_stops_start_up_and_is_named_without_its_value() {
    let directory = tempfile::tempdir().unwrap();
    assert!(lanyard(&["keygen"]).arg(directory.path()).output().unwrap().status.success());
    for (variable, value, named) in [
        ("LANYARD_PUBLIC_URL", "", "public_url is required"),
        (
            "LANYARD_PUBLIC_URL",
            "https://hunter2.example.com/path",
            "public_url (from LANYARD_PUBLIC_URL)",
        ),
        (
            "LANYARD_DATABASE_URL",
            "postgres://me:hunter2@localhost:port/db",
            "database.url (from LANYARD_DATABASE_URL)",
        ),
        ("LANYARD_DATABASE_ROLE_PREFIX", "hunter2; DROP", "database.role_prefix"),
        ("LANYARD_AUTH_MASTER_KEY", "hunter2", "auth.master_key"),
        ("LANYARD_AUTH_PRIVATE_KEY", &"A".repeat(43), "auth.private_key does not belong"),
        ("LANYARD_LOG_LEVLE", "hunter2", "LANYARD_LOG_LEVLE is not a setting"),
    ] {
        let mut serve = lanyard(&["serve", "all"]);
        serve
            .env("LANYARD_CONFIG", directory.path().join("keys.toml"))
            .env("LANYARD_PUBLIC_URL", "https://id.example.com");
        serve.env("LANYARD_DATABASE_URL", format!("host={}", directory.path().display()));
        serve.envs(
            ["LANYARD_SERVER_LISTEN", "LANYARD_SERVER_INTERNAL_LISTEN"]
                .map(|name| (name, "127.0.0.1:0")),
        );
        let output = serve.env(variable, value).output().unwrap();
        let errors = String::from_utf8(output.stderr).unwrap();
        assert!(
            output.status.code() == Some(1)
                && errors.contains(named)
                && !errors.contains("hunter2"),
            "{variable}: {errors}"
        );
    }
}
