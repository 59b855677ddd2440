//! `lanyard apply`: configuration as code.

mod document;
mod export;
mod kinds;
mod reconcile;
mod roles;
mod state;
mod yaml;
mod yaml_events;

use std::{
    fs::File,
    io::{self, Read},
    path::PathBuf,
};

use anyhow::{Context, Result, ensure};
use clap::Args;
pub use export::export;
use kinds::{Kind, WORKSPACES};
use tonic::{Code, Status};

use crate::{
    client::Target,
    decode::FileEncoding,
    terminal::{note, printable, say},
};

const MOST_MIB: u64 = 16;

#[derive(Args)]
pub struct Apply {
    /// As `lanyard export config` writes it, or - for standard input
    #[arg(long, short)]
    file: PathBuf,
    /// Validate it and print the plan, and change nothing
    #[arg(long)]
    dry_run: bool,
    /// Also delete what is missing from a list in the file. No workspace is ever deleted
    #[arg(long)]
    prune: bool,
    #[command(flatten)]
    encoding: FileEncoding,
    #[command(flatten)]
    target: Target,
}

/// Something that is wrong at a line of the file.
#[derive(Clone)]
struct Problem {
    line: usize,
    message: String,
    code: Code,
}

impl Problem {
    fn new(line: usize, message: impl Into<String>) -> Self {
        Self { line, message: message.into(), code: Code::InvalidArgument }
    }
}

enum Change {
    Create,
    /// With the fields' names. Their values may be secret.
    Update(Vec<String>),
    Delete,
}

/// What one pass over the file has done or found.
#[derive(Default)]
struct Progress {
    is_rehearsal: bool,
    /// A line for each change. The real pass prints each at once, in case a later one fails.
    changes: Vec<String>,
    problems: Vec<Problem>,
    warnings: Vec<Problem>,
}

impl Progress {
    fn change(&mut self, workspace: &str, kind: &Kind, key: &str, change: Change) -> Result<()> {
        let place = if kind.name == WORKSPACES.name {
            format!("workspace {key}")
        } else {
            format!("{workspace} {} {key}", kind.name)
        };
        let line = printable(&match change {
            Change::Create => format!("+ {place}"),
            Change::Update(fields) => format!("~ {place}: {}", fields.join(", ")),
            Change::Delete => format!("- {place}"),
        });
        // Not `say`'s own error, which would end the command quietly when its reader has gone.
        ensure!(self.is_rehearsal || say(&line).is_ok(), "cannot write to standard output");
        self.changes.push(line);
        Ok(())
    }

    /// For what the server has made, and will not show again.
    fn reveal(&self, name: &str, value: &str) -> Result<()> {
        ensure!(say(format!("    {name}: {value}")).is_ok(), "cannot write to standard output");
        Ok(())
    }

    /// A rehearsal collects them all, and the real pass stops at the first.
    fn problem(&mut self, problem: Problem) -> Result<()> {
        ensure!(
            self.is_rehearsal,
            Status::new(problem.code, format!("line {}: {}", problem.line, problem.message))
        );
        self.problems.push(problem);
        Ok(())
    }

    fn summary(&self, verbs: [&str; 3]) -> String {
        let counts = ['+', '~', '-']
            .map(|sign| self.changes.iter().filter(|line| line.starts_with(sign)).count());
        let parts: Vec<_> =
            counts.iter().zip(verbs).map(|(count, verb)| format!("{count} {verb}")).collect();
        if self.changes.is_empty() {
            "Nothing to change.".to_owned()
        } else {
            parts.join(", ") + "."
        }
    }
}

impl Apply {
    fn text(&self) -> Result<String> {
        let source: Box<dyn Read> = if self.file.as_os_str() == "-" {
            Box::new(io::stdin())
        } else {
            Box::new(File::open(&self.file)?)
        };
        let mut bytes = Vec::new();
        self.encoding.decode(source).take((MOST_MIB << 20) + 1).read_to_end(&mut bytes)?;
        ensure!(
            bytes.len() as u64 <= MOST_MIB << 20,
            "it is over {MOST_MIB} MiB; split it by workspace"
        );
        Ok(String::from_utf8(bytes)?)
    }

    fn refuse(&self, mut problems: Vec<Problem>) -> Result<()> {
        problems.sort_by_key(|problem| problem.line);
        problems.iter().try_for_each(|problem| {
            note(format!("{}:{}: {}", self.file.display(), problem.line, problem.message))
        })?;
        problems.first().map_or(Ok(()), |first| {
            Err(Status::new(first.code, "the file cannot be applied; nothing was changed").into())
        })
    }

    pub async fn run(self) -> Result<()> {
        let text = self.text().map_err(|error| {
            Status::invalid_argument(format!("cannot read {}: {error}", self.file.display()))
        })?;
        let (mut workspaces, problems) = document::read(&self.file, &text);
        self.refuse(problems)?;
        if let Some(only) = &self.target.workspace {
            workspaces.retain(|workspace| workspace.key == *only);
            ensure!(
                !workspaces.is_empty(),
                Status::invalid_argument(format!("the file has no workspace with the slug {only}"))
            );
        }
        let mut plan = Progress { is_rehearsal: true, ..Progress::default() };
        for workspace in &workspaces {
            // Anew for each, so that a long file does not outlast a token.
            let client = self.target.client().await?;
            reconcile::run(&client, workspace, self.prune, &mut plan)
                .await
                .with_context(|| format!("{}; nothing was changed", workspace.key))?;
        }
        for warning in &plan.warnings {
            note(format!(
                "{}:{}: warning: {}, so it is left as it is",
                self.file.display(),
                warning.line,
                warning.message
            ))?;
        }
        self.refuse(plan.problems.clone())?;
        if self.dry_run || plan.changes.is_empty() {
            plan.changes.iter().try_for_each(say)?;
            return say(plan.summary(["to create", "to change", "to delete"]));
        }
        let mut done = Progress::default();
        for workspace in &workspaces {
            let client = self.target.client().await?;
            reconcile::run(&client, workspace, self.prune, &mut done)
                .await
                .context("stopped after the changes above; applying again goes on from there")?;
        }
        say(done.summary(["created", "changed", "deleted"]))
    }
}
