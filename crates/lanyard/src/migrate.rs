//! `lanyard migrate`.

use anyhow::Result;
use lanyard_runtime::{Blueprint, Config};
use lanyard_store::migrate::Migrator;
use lanyard_types::Service;

/// Returns how many migrations each service needed. All are applied, or none.
pub async fn run(
    config: &Config,
    blueprints: &[&'static Blueprint],
) -> Result<Vec<(Service, usize)>> {
    let passwords = blueprints
        .iter()
        .map(|blueprint| config.passwords(blueprint.store.service))
        .collect::<Result<Vec<_>>>()?;
    let mut migrator = Migrator::begin(&config.database()?).await?;
    let mut report = Vec::new();
    for (blueprint, passwords) in blueprints.iter().zip(passwords) {
        migrator.provision(blueprint.store.service, &passwords).await?;
        let applied;
        (migrator, applied) = migrator.apply(&blueprint.store).await?;
        report.push((blueprint.store.service, applied));
    }
    migrator.commit().await?;
    Ok(report)
}
