//! Programs that tests run. One that is missing fails the test.

use std::path::{Path, PathBuf};

use tokio::process::Command;

pub fn repository() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).ancestors().nth(2).unwrap().to_owned()
}

/// `target/debug`, or its like.
pub fn build_directory() -> PathBuf {
    std::env::current_exe().unwrap().ancestors().nth(2).unwrap().to_owned()
}

/// One of the outside clients in `.tools`.
pub fn installed(name: &str) -> PathBuf {
    let path = repository().join(".tools/bin").join(name);
    assert!(path.exists(), "{name} is not installed; run ./just tools");
    path
}

/// A program of the system, on `PATH`, where Debian keeps servers, or unpacked into `.tools`.
pub fn system(name: &str) -> PathBuf {
    let path = std::env::var_os("PATH").unwrap_or_default();
    let found = std::env::split_paths(&path)
        .chain(["/usr/sbin".into(), repository().join(".tools/bin")])
        .map(|directory| directory.join(name))
        .find(|path| path.exists());
    found.unwrap_or_else(|| panic!("{name} is not installed; run ./just tools"))
}

/// The binary, with none of this process's `LANYARD_*` settings but where Postgres is.
pub fn lanyard() -> Command {
    let path = build_directory().join("lanyard");
    assert!(path.exists(), "the binary is not built; run the tests with ./just test");
    let mut command = Command::new(path);
    for (key, _) in std::env::vars()
        .filter(|(key, _)| key.starts_with("LANYARD_") && key != "LANYARD_POSTGRES_BIN")
    {
        command.env_remove(key);
    }
    command.kill_on_drop(true);
    command
}

/// The variable for a setting.
pub fn variable(setting: &str) -> String {
    format!("LANYARD_{}", setting.replace('.', "_").to_uppercase())
}

/// Runs a command that must succeed, and returns its standard output.
pub async fn succeed(command: &mut Command) -> String {
    let output = command.output().await.unwrap();
    let stdout = String::from_utf8(output.stdout).unwrap();
    assert!(
        output.status.success(),
        "{:?} failed:\n{stdout}\n{}",
        command.as_std(),
        String::from_utf8_lossy(&output.stderr)
    );
    stdout
}

/// Runs a command that must fail, and returns its standard error.
pub async fn fail(command: &mut Command) -> String {
    let output = command.output().await.unwrap();
    assert!(!output.status.success(), "{:?} succeeded", command.as_std());
    String::from_utf8(output.stderr).unwrap()
}

/// One of the programs in `crates/e2e/clients`.
pub fn outside_client(interpreter: &str, script: &str) -> Command {
    let mut command = Command::new(installed(interpreter));
    command
        .arg(repository().join("crates/e2e/clients").join(script))
        .env("CHROMIUM", system("chromium"))
        .env("no_proxy", "localhost,127.0.0.1")
        .kill_on_drop(true);
    command
}

/// Node.js itself. The installed command is a wrapper, which would not pass a signal on.
pub async fn node() -> PathBuf {
    succeed(Command::new(installed("node")).args(["-p", "process.execPath"]))
        .await
        .trim_end()
        .into()
}

/// One of the programs in `crates/e2e/clients` that runs until it is killed.
pub async fn node_server(script: &str) -> Command {
    let mut command = Command::new(node().await);
    command.arg(repository().join("crates/e2e/clients").join(script));
    command
}
