//! What an import tells its user.

use std::collections::{BTreeMap, BTreeSet};

use anyhow::{Context, Result, ensure};
use indicatif::ProgressBar;
use lanyard_proto::identity::v1::{ImportOutcome, ImportResult};

use super::{import::Entry, record::Loss, row::Fault};

/// What of a file was not sent, although nothing is wrong with it.
#[derive(Default)]
pub(super) struct LeftOut {
    pub(super) columns: BTreeSet<String>,
    pub(super) service_accounts: u64,
    /// Rows that another with the same address stands for.
    pub(super) merged: u64,
}

pub(super) struct Report {
    pub(super) bar: ProgressBar,
    pub(super) answered: u64,
    created: u64,
    existing: u64,
    failed: u64,
    /// How many users had each, and the first one's row.
    losses: BTreeMap<Loss, (u64, u64)>,
}

impl Report {
    pub(super) fn new(bar: ProgressBar) -> Self {
        Self { bar, answered: 0, created: 0, existing: 0, failed: 0, losses: BTreeMap::new() }
    }

    pub(super) fn add(&mut self, entries: Vec<Entry>, results: Vec<ImportResult>) -> Result<()> {
        let mut results = results.into_iter();
        for (number, entry) in entries {
            self.answered += 1;
            let fault = match entry {
                Err(fault) => fault,
                Ok(sent) => match results.next().context("the server answered too few records")? {
                    result if result.outcome() == ImportOutcome::Exists => {
                        self.existing += 1;
                        continue;
                    }
                    result if result.outcome() == ImportOutcome::Created => {
                        self.created += 1;
                        for loss in BTreeSet::from_iter(sent.losses) {
                            self.losses.entry(loss).or_insert((0, number)).0 += 1;
                        }
                        continue;
                    }
                    result => Fault::new(sent.column(&result.field), result.problem),
                },
            };
            self.failed += 1;
            let column = if fault.column.is_empty() {
                String::new()
            } else {
                format!(", column {:?}", fault.column)
            };
            self.bar.suspend(|| eprintln!("row {number}{column}: {}", fault.problem));
        }
        self.bar.set_position(self.answered);
        Ok(())
    }

    pub(super) fn finish(self, left_out: &LeftOut, dry_run: bool) -> Result<()> {
        let Self { created, existing, failed, .. } = self;
        let LeftOut { columns: unread, service_accounts, merged } = left_out;
        if !unread.is_empty() {
            eprintln!(
                "note: these columns were not imported: {}",
                unread.iter().map(|name| format!("{name:?}")).collect::<Vec<_>>().join(", ")
            );
        }
        for (loss, (count, first)) in self.losses {
            eprintln!("note: {count} had {loss}; the first is in row {first}");
        }
        if *service_accounts > 0 {
            eprintln!("note: {service_accounts} service accounts were left out");
        }
        if *merged > 0 {
            eprintln!("note: {merged} rows were merged into another with the same address");
        }
        let verb = if dry_run { "would be created" } else { "created" };
        println!("{created} {verb}, {existing} there already, {failed} failed");
        ensure!(failed == 0, "some rows failed; correct them and run it again");
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_bar_counts_a_row_that_failed_as_done() {
        let mut report = Report::new(ProgressBar::hidden());
        for number in 1..=2 {
            report
                .add(vec![(number, Err(Fault::new("email", "is required")))], Vec::new())
                .unwrap();
            assert_eq!(report.bar.position(), number);
        }
    }
}
