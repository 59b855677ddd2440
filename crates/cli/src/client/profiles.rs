//! The file in which `lanyard login` keeps its credentials.

use std::{
    collections::BTreeMap,
    env,
    fs::{self, File},
    io::ErrorKind,
    path::PathBuf,
};

use anyhow::{Context, Result, anyhow};
use serde::{Deserialize, Serialize};
use tonic::Status;

use crate::private_file;

#[derive(Clone, Serialize, Deserialize)]
pub(super) struct Profile {
    pub(super) url: String,
    pub(super) workspace: String,
    pub(super) credential: Credential,
}

#[derive(Clone, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub(super) enum Credential {
    ApiKey(String),
    Tokens { access: String, refresh: String, renew_at: i64 },
}

#[derive(Default, Serialize, Deserialize)]
pub(super) struct Profiles {
    pub(super) current: String,
    pub(super) profiles: BTreeMap<String, Profile>,
    /// Held for as long as this is, so that two commands never spend one refresh token.
    #[serde(skip)]
    lock: Option<File>,
}

fn directory() -> Result<PathBuf> {
    let configured =
        env::var_os("XDG_CONFIG_HOME").filter(|path| !path.is_empty()).map(PathBuf::from);
    let home = configured.or_else(|| Some(env::home_dir()?.join(".config")));
    Ok(home.context("neither HOME nor XDG_CONFIG_HOME is set")?.join("lanyard"))
}

impl Profiles {
    pub(super) fn open() -> Result<Self> {
        let file = directory()?.join("profiles.json");
        let lock = match File::open(directory()?) {
            Err(error) if error.kind() == ErrorKind::NotFound => return Ok(Self::default()),
            opened => opened.and_then(|lock| lock.lock().map(|()| lock)),
        };
        let lock = Some(lock.with_context(|| format!("cannot lock {}", file.display()))?);
        let stored = match fs::read(&file) {
            Err(error) if error.kind() == ErrorKind::NotFound => Self::default(),
            // Not the parser's own words, which can quote a token.
            read => serde_json::from_slice(
                &read.with_context(|| format!("cannot read {}", file.display()))?,
            )
            .map_err(|error| {
                anyhow!(
                    "{} is damaged at line {}; delete it, and sign in again",
                    file.display(),
                    error.line()
                )
            })?,
        };
        Ok(Self { lock, ..stored })
    }

    pub(super) fn save(&self) -> Result<()> {
        if self.lock.is_none() {
            private_file::create_directory(&directory()?)?;
        }
        private_file::write(
            &directory()?.join("profiles.json"),
            &serde_json::to_string_pretty(self)?,
        )
    }

    /// With `None`, the one in use.
    pub(super) fn named(&self, name: Option<&str>) -> Result<(String, Profile), Status> {
        let found = self.profiles.get_key_value(name.unwrap_or(&self.current));
        found.map(|(name, profile)| (name.clone(), profile.clone())).ok_or_else(|| {
            Status::unauthenticated(match name {
                Some(name) => format!(
                    "there is no profile {name}; `lanyard profiles list` shows those that exist"
                ),
                None => {
                    "not signed in; run `lanyard login`, or set LANYARD_URL and LANYARD_API_KEY"
                        .to_owned()
                }
            })
        })
    }
}
