//! `lanyard audit`.

mod tail;

use std::{
    fs::{self, File},
    io::{self, BufRead, BufReader, Write},
    path::{Path, PathBuf},
};

use anyhow::{Context, Result, anyhow, bail, ensure};
use clap::{Subcommand, ValueEnum};
use lanyard_crypto::audit::{Checkpoint, Summary, Verifier};
use lanyard_proto::admin::v1::{
    AuditCheckpoint, AuditFormat, ExportAuditEventsRequest, GetAuditCheckpointRequest,
    audit_service_client::AuditServiceClient,
};

use crate::client::{Connection, Target};

#[derive(Subcommand)]
pub enum Command {
    /// Print the last entries, and then each new one
    Tail(tail::Tail),
    /// Print the log, oldest first
    Export {
        /// Only JSON Lines can be verified
        #[arg(long, default_value = "jsonl")]
        format: Format,
    },
    /// Print the signed head of the log. Keep it where the database's administrators cannot reach it
    Checkpoint,
    /// Check the live log or an export, and name the first entry that was altered, removed or reordered
    Verify {
        /// An export as JSON Lines. It needs --checkpoint or --public-key, and no server
        #[arg(long, value_name = "FILE")]
        file: Option<PathBuf>,
        /// An earlier checkpoint, which also shows whether the end was cut off
        #[arg(long, value_name = "FILE")]
        checkpoint: Option<PathBuf>,
        /// The log's key, in hex
        #[arg(long, value_name = "KEY")]
        public_key: Option<String>,
    },
}

#[derive(Clone, Copy, ValueEnum)]
pub enum Format {
    Jsonl,
    Csv,
}

struct Log(AuditServiceClient<Connection>);

impl Log {
    async fn open(target: &Target) -> Result<Self> {
        let client = AuditServiceClient::new(target.open().await?);
        Ok(Self(client.max_decoding_message_size(usize::MAX)))
    }

    async fn checkpoint(&mut self) -> Result<Checkpoint> {
        let found = self
            .0
            .get_audit_checkpoint(GetAuditCheckpointRequest {})
            .await?
            .into_inner()
            .audit_checkpoint;
        let AuditCheckpoint { workspace_id, sequence, hash, signature, public_key } =
            found.unwrap_or_default();
        Ok(Checkpoint { workspace_id, sequence, hash, signature, public_key })
    }

    async fn export(
        &mut self,
        format: AuditFormat,
        mut take: impl FnMut(&str) -> Result<()>,
    ) -> Result<()> {
        let request = ExportAuditEventsRequest { format: format.into(), ..Default::default() };
        let mut parts = self.0.export_audit_events(request).await?.into_inner();
        while let Some(part) = parts.message().await? {
            take(&part.text)?;
        }
        Ok(())
    }
}

pub async fn run(target: &Target, command: Command) -> Result<()> {
    match command {
        Command::Tail(tail) => tail.run(target).await,
        Command::Export { format } => {
            let format = if matches!(format, Format::Csv) {
                AuditFormat::Csv
            } else {
                AuditFormat::JsonLines
            };
            Log::open(target)
                .await?
                .export(format, |text| Ok(io::stdout().write_all(text.as_bytes())?))
                .await
        }
        Command::Checkpoint => {
            let checkpoint = Log::open(target).await?.checkpoint().await?;
            ensure!(
                checkpoint.is_signed(),
                "the log's last entry has been altered; run `lanyard audit verify`"
            );
            println!("{}", serde_json::to_string_pretty(&checkpoint)?);
            Ok(())
        }
        Command::Verify { file, checkpoint, public_key } => {
            let earlier = checkpoint.as_deref().map(read_checkpoint).transpose()?;
            let summary = verify(target, file.as_deref(), earlier.clone(), public_key).await?;
            report(&summary, earlier.as_ref());
            Ok(())
        }
    }
}

/// Editors on Windows put a mark before the text.
fn unmarked(text: &str) -> &str {
    text.trim_start_matches('\u{feff}')
}

fn read_checkpoint(file: &Path) -> Result<Checkpoint> {
    let text =
        fs::read_to_string(file).with_context(|| format!("cannot read {}", file.display()))?;
    serde_json::from_str(unmarked(&text)).with_context(|| {
        format!("{} is not a checkpoint as `lanyard audit checkpoint` prints it", file.display())
    })
}

async fn verify(
    target: &Target,
    file: Option<&Path>,
    earlier: Option<Checkpoint>,
    key: Option<String>,
) -> Result<Summary> {
    let Some(file) = file else {
        let mut log = Log::open(target).await?;
        let own = log.checkpoint().await?.public_key;
        let mut verifier = Verifier::new(&key.unwrap_or(own), earlier.into_iter().collect())?;
        let take = |text: &str| {
            text.lines().try_for_each(|line| {
                Ok(serde_json::from_str(line).map(|record| verifier.push(&record))?)
            })
        };
        log.export(AuditFormat::JsonLines, take).await?;
        return Ok(verifier.finish()?);
    };
    // Whoever altered a file could have signed it anew, so it cannot name its own key.
    let Some(key) =
        key.or_else(|| earlier.as_ref().map(|checkpoint| checkpoint.public_key.clone()))
    else {
        bail!("--file needs --checkpoint or --public-key; `lanyard audit checkpoint` prints both");
    };
    let mut verifier = Verifier::new(&key, earlier.into_iter().collect())?;
    let lines = BufReader::new(
        File::open(file).with_context(|| format!("cannot read {}", file.display()))?,
    )
    .lines();
    for (line, number) in lines.zip(1..) {
        let place = || format!("{}, line {number}", file.display());
        let line = line.with_context(|| format!("{}: cannot read it as UTF-8", place()))?;
        if !unmarked(&line).trim().is_empty() {
            let record = serde_json::from_str(unmarked(&line));
            verifier.push(&record.map_err(|error| {
                anyhow!(
                    "{}: not an entry of an export as JSON Lines, from column {}",
                    place(),
                    error.column()
                )
            })?);
        }
    }
    Ok(verifier.finish()?)
}

fn report(Summary { first, last, erased }: &Summary, earlier: Option<&Checkpoint>) {
    println!("Entries {first} to {last} are intact.");
    if *first > 1 {
        println!("Retention has removed those before, as the log itself records.");
    }
    if *erased > 0 {
        println!("Erasures have removed the origin of {erased}, as the log itself records.");
    }
    match earlier.map(|checkpoint| checkpoint.sequence) {
        Some(sequence) if *first <= sequence => {
            println!("Entry {sequence} is that of the checkpoint.")
        }
        Some(sequence) => println!(
            "The checkpoint's entry {sequence} is older than those, so it could not be compared."
        ),
        None => println!("Only an earlier --checkpoint can show that none was cut off the end."),
    }
}
