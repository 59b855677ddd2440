//! `lanyard migrate`.

use anyhow::Result;
use lanyard_runtime::{Config, ServiceDefinition};
use lanyard_store::migrate::{Migrator, State};
use lanyard_types::Service;

/// The names of the migrations that each service needed.
pub type Report = Vec<(Service, Vec<&'static str>)>;

async fn provision(
    config: &Config,
    definitions: &[&'static ServiceDefinition],
) -> Result<Migrator> {
    let passwords = definitions
        .iter()
        .map(|definition| config.passwords(definition.store.service))
        .collect::<Result<Vec<_>>>()?;
    let mut migrator = Migrator::begin(&config.database()?).await?;
    for (definition, passwords) in definitions.iter().zip(passwords) {
        migrator.provision(definition.store.service, &passwords).await?;
    }
    Ok(migrator)
}

/// All are applied, or none.
pub async fn run(config: &Config, definitions: &[&'static ServiceDefinition]) -> Result<Report> {
    apply(config, definitions, false).await
}

/// A dry run does all the work, and then rolls it back.
pub async fn apply(
    config: &Config,
    definitions: &[&'static ServiceDefinition],
    dry_run: bool,
) -> Result<Report> {
    let stores: Vec<_> = definitions.iter().map(|definition| &definition.store).collect();
    Ok(provision(config, definitions).await?.apply(&stores, dry_run).await?)
}

/// On Citus, after [`run`].
pub async fn distribute(config: &Config, definitions: &[&'static ServiceDefinition]) -> Result<()> {
    for definition in definitions {
        Migrator::begin(&config.database()?).await?.distribute(definition.store.service).await?;
    }
    Ok(())
}

pub async fn revert(
    config: &Config,
    definition: &'static ServiceDefinition,
    name: &str,
    dry_run: bool,
) -> Result<()> {
    Ok(provision(config, &[definition]).await?.revert(&definition.store, name, dry_run).await?)
}

/// A line for each migration.
pub async fn status(
    config: &Config,
    definitions: &[&'static ServiceDefinition],
) -> Result<Vec<String>> {
    let (mut migrator, mut lines) = (Migrator::begin(&config.database()?).await?, Vec::new());
    for service in definitions.iter().map(|definition| definition.store.service) {
        for status in migrator.status(service).await? {
            let state = match status.state {
                State::Pending => "pending",
                State::Applied => "applied",
                State::Changed => "changed",
                State::Unknown => "unknown",
            };
            let last = status.last_run.map(|run| {
                format!(
                    "last run {} by {}: {}, sha256 {}",
                    run.run_at.format("%Y-%m-%d %H:%M UTC"),
                    run.run_by,
                    run.outcome,
                    run.sha256
                )
            });
            lines.push(
                format!(
                    "{:8}  {state}  {:41}  {}",
                    service.as_str(),
                    status.name,
                    last.unwrap_or_default()
                )
                .trim_end()
                .to_owned(),
            );
        }
    }
    Ok(lines)
}
