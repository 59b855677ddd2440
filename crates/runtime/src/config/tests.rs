use std::fs;

use super::*;

fn load(file: &str, variables: &[(&str, &str)]) -> Result<(Config, tempfile::TempDir)> {
    let directory = tempfile::tempdir()?;
    fs::write(directory.path().join("lanyard.toml"), file)?;
    fs::write(directory.path().join("password"), "\u{feff} s3cret \r\n")?;
    let mut source = Source::new(&[]);
    source.add_file(&directory.path().join("lanyard.toml"))?;
    source
        .add_variables(variables.iter().map(|(key, value)| (key.to_string(), value.to_string())))?;
    Ok((Config::new(source)?, directory))
}

fn problem(file: &str, variables: &[(&str, &str)]) -> String {
    format!("{:#}", load(file, variables).err().expect("the config should be refused"))
}

#[test]
fn variables_override_the_file() {
    let file = "\u{feff}[limits]\r\nrequest_bytes = 2048\r\ncache_entries = 500\r\n[server]\r\ntrusted_proxies = ['10.0.0.0/8', '::1']";
    let (config, _directory) = load(file, &[("LANYARD_LIMITS_REQUEST_BYTES", "4096")]).unwrap();
    assert_eq!((config.limits.request_bytes, config.limits.cache_entries), (4096, 500));
    assert_eq!(
        config.server.trusted_proxies,
        ["10.0.0.0/8".parse().unwrap(), "::1/128".parse().unwrap()]
    );
}

#[test]
fn a_secret_file_is_read_only_when_needed_and_loses_only_its_line_end() {
    let file = "[auth]\ndatabase_password_file = 'password'\nworker_password = 'w'\n[admin]\ndatabase_password_file = 'absent'";
    let (config, _directory) = load(file, &[]).unwrap();
    assert_eq!(config.passwords(Service::Auth).unwrap().runtime, " s3cret ");
    assert!(
        config
            .passwords(Service::Admin)
            .err()
            .unwrap()
            .to_string()
            .starts_with("admin.database_password (in ")
    );
}

#[test]
fn a_bad_setting_is_named() {
    assert!(problem("[server]\nlisen = 'x'", &[]).ends_with("server.lisen is not a setting"));
    assert!(problem("[server]\nlisten = 8080", &[]).starts_with("server.listen (in "));
    assert!(
        problem("[log]\nlevel = 'info'\nlevel_file = 'x'", &[])
            .starts_with("log.level is set both")
    );
    assert_eq!(
        problem("", &[("LANYARD_SERVER_LISEN", "x")]),
        "LANYARD_SERVER_LISEN is not a setting"
    );
    assert_eq!(
        problem("", &[("LANYARD_LIMITS_HASH_THREADS", "0")]),
        "limits.hash_threads (from LANYARD_LIMITS_HASH_THREADS): must be a number from 1 to 256"
    );
    let (config, _directory) = load("", &[]).unwrap();
    assert!(config.public_url().unwrap_err().to_string().ends_with("as LANYARD_PUBLIC_URL"));
}

#[test]
fn a_syntax_error_gives_its_line_and_not_its_text() {
    let problem = problem("[auth]\nmaster_key = hunter2", &[]);
    assert!(problem.contains("line 2") && !problem.contains("hunter2"), "{problem}");
}

#[test]
fn the_variables_of_kubernetes_and_of_clients_are_left_alone() {
    let variables = [
        "LANYARD_AUTH_PORT",
        "LANYARD_AUTH_SERVICE_HOST",
        "LANYARD_AUTH_SERVICE_PORT",
        "LANYARD_AUTH_PORT_80_TCP",
        "LANYARD_API_KEY",
        "LANYARD_SHOP",
    ];
    let (config, _directory) = load("", &variables.map(|key| (key, "tcp://10.0.0.1:80"))).unwrap();
    assert_eq!(config.ignored_variables(), ["LANYARD_SHOP"]);
    assert_eq!(
        problem("", &[("LANYARD_SERVER_PORT", "80")]),
        "LANYARD_SERVER_PORT is not a setting"
    );
}
