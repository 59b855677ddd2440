//! Finds PostgreSQL's server programs, and an account that can run them.

use std::{
    env, fs,
    os::unix::{fs::MetadataExt, process::CommandExt},
    path::{Path, PathBuf},
    process::Command,
};

use anyhow::{Context, Result, bail};

const OLDEST_VERSION: u32 = 15;

/// Postgres refuses to run as root, so root has it run as somebody else.
#[derive(Clone, Copy)]
pub(super) struct Account {
    pub(super) uid: u32,
    pub(super) gid: u32,
}

impl Account {
    /// `None` unless we are root. Then it is the owner of `home`, or `postgres`, or `nobody`.
    pub(super) fn for_home(home: &Path) -> Result<Option<Self>> {
        if !rustix::process::geteuid().is_root() {
            return Ok(None);
        }
        if let Some(home) = fs::metadata(home).ok().filter(|home| home.uid() != 0) {
            return Ok(Some(Self { uid: home.uid(), gid: home.gid() }));
        }
        let id = |flag, name| output(Command::new("id").args([flag, name]))?.trim().parse().ok();
        let account = ["postgres", "nobody"]
            .into_iter()
            .find_map(|name| Some(Self { uid: id("-u", name)?, gid: id("-g", name)? }));
        account.map(Some).context("Postgres cannot run as root, and there is no `postgres` or `nobody` account; run as another user")
    }

    pub(super) fn command(account: Option<Self>, program: impl AsRef<Path>) -> Command {
        let mut command = Command::new(program.as_ref());
        command.current_dir("/");
        if let Some(Self { uid, gid }) = account {
            command.uid(uid).gid(gid);
        }
        command
    }
}

fn output(command: &mut Command) -> Option<String> {
    let output = command.output().ok().filter(|output| output.status.success())?;
    String::from_utf8(output.stdout).ok()
}

/// The directory with `initdb` and `postgres`. `wanted` is the major version of existing data.
pub(super) fn find(
    setting: Option<&Path>,
    wanted: Option<u32>,
    account: Option<Account>,
) -> Result<PathBuf> {
    let candidates = setting.map_or_else(usual_places, |directory| vec![directory.to_owned()]);
    let mut passed_over = Vec::new();
    for candidate in candidates {
        // The other programs are beside the real one, not beside a link to it.
        let Ok(postgres) = fs::canonicalize(candidate.join("postgres")) else { continue };
        let directory = postgres.with_file_name("");
        let version = output(Account::command(account, &postgres).arg("--version"))
            .and_then(|text| major_version(&text));
        let problem = match (version, wanted) {
            _ if !directory.join("initdb").is_file() => "has no initdb".to_owned(),
            (None, _) if account.is_some() => {
                "cannot be run by an account other than root".to_owned()
            }
            (None, _) => "cannot be run".to_owned(),
            (Some(version), _) if version < OLDEST_VERSION => format!("is version {version}"),
            (Some(version), Some(wanted)) if version != wanted => {
                format!("is version {version}, and the data is from {wanted}")
            }
            (Some(_), _) => return Ok(directory),
        };
        passed_over.push(format!("\n  {} {problem}", directory.display()));
    }
    passed_over.dedup();
    bail!(
        "found no usable PostgreSQL {OLDEST_VERSION} or newer{}{}\n\
         Install it (`apt install postgresql` or `brew install postgresql@18`), name the directory that has \
         `initdb` with --postgres-bin, or use a running server with --database-url.",
        setting.map(|directory| format!(" in {}", directory.display())).unwrap_or_default(),
        passed_over.concat(),
    )
}

/// From text such as `postgres (PostgreSQL) 15.4 (Debian 15.4-1)`.
fn major_version(text: &str) -> Option<u32> {
    text.split_whitespace().nth(2)?.split(|c: char| !c.is_ascii_digit()).next()?.parse().ok()
}

fn usual_places() -> Vec<PathBuf> {
    let mut places: Vec<_> = env::split_paths(&env::var_os("PATH").unwrap_or_default()).collect();
    places.extend(
        output(Command::new("pg_config").arg("--bindir")).map(|directory| directory.trim().into()),
    );
    // Debian, Homebrew on both kinds of Mac and on Linux, and the PGDG packages for Red Hat.
    for (parent, prefix) in [
        ("/usr/lib/postgresql", ""),
        ("/opt/homebrew/opt", "postgresql"),
        ("/usr/local/opt", "postgresql"),
        ("/home/linuxbrew/.linuxbrew/opt", "postgresql"),
        ("/usr", "pgsql-"),
    ] {
        let entries = fs::read_dir(parent).into_iter().flatten().flatten();
        let mut versions: Vec<_> = entries
            .filter(|entry| entry.file_name().to_string_lossy().starts_with(prefix))
            .map(|entry| entry.path())
            .collect();
        versions.sort();
        places.extend(versions.iter().rev().map(|version| version.join("bin")));
    }
    places
}
