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
    assert!(path.exists(), "{name} is not installed; run the tests with ./just test");
    path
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
