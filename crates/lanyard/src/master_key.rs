//! `lanyard master-key`.

use std::path::Path;

use anyhow::{Result, anyhow};
use lanyard_cli::private_file;
use lanyard_runtime::Config;
use lanyard_store::migrate::Migrator;
use lanyard_types::Service;

use crate::keygen;

/// Returns what to tell the operator.
pub async fn add(config: &Config, service: Service, file: &Path) -> Result<String> {
    let current = config.master_key(service)?;
    let new = private_file::read_or_create(file, keygen::random_text)?;
    let new = new.parse().map_err(|problem| anyhow!("{}: {problem}", file.display()))?;
    let is_new =
        Migrator::begin(&config.database()?).await?.add_master_key(service, &current, &new).await?;
    Ok(format!(
        "{service} {} opens with the key in {}. Back it up, make it {service}.master_key on every replica, and then run `lanyard master-key retire {service}`.",
        if is_new { "now also" } else { "already" },
        file.display()
    ))
}

pub async fn retire(config: &Config, service: Service) -> Result<String> {
    let current = config.master_key(service)?;
    let had_others =
        Migrator::begin(&config.database()?).await?.retire_master_keys(service, &current).await?;
    Ok(match had_others {
        true => format!(
            "{service} now opens only with {service}.master_key. Backups from before `master-key add` still need the old one."
        ),
        false => format!("{service} has no other master key. Nothing was changed."),
    })
}
