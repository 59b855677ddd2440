//! The commands that are clients of the API, but for those that `commands` makes from its descriptors.

use std::path::PathBuf;

use anyhow::{Context, Result};
use clap::Subcommand;
use lanyard_types::Clock;

use crate::{
    apply::Apply,
    audit,
    client::{
        Target,
        login::{self, Login, ProfileCommand},
    },
    commands, seed, terminal, transfer,
};

#[derive(Subcommand)]
pub enum Remote {
    /// Sign in through a browser, and keep that as a profile
    Login(Login),
    /// End a profile's session, and remove it
    Logout {
        /// By default the one in use
        #[arg(long, env = "LANYARD_PROFILE")]
        profile: Option<String>,
        /// Remove it without telling the server
        #[arg(long)]
        forget: bool,
    },
    /// The deployments and workspaces that you are signed in to
    #[command(subcommand)]
    Profiles(ProfileCommand),
    /// Show who you are, where, and what you may do
    Whoami {
        /// Print JSON, for scripts
        #[arg(long)]
        json: bool,
        #[command(flatten)]
        target: Target,
    },
    /// Make workspaces and their configuration match a YAML file
    Apply(Apply),
    /// Bring data in from a file
    Import {
        #[command(subcommand)]
        command: transfer::Import,
        #[command(flatten)]
        target: Target,
    },
    /// Print data as `import` or `apply` reads it
    Export {
        #[command(subcommand)]
        command: transfer::Export,
        #[command(flatten)]
        target: Target,
    },
    /// Add sample data as an operator, and print its new API keys
    Seed {
        package: seed::Package,
        /// A file with a password for the new users, or - for standard input. Without it they have none
        #[arg(long, value_name = "FILE")]
        password_file: Option<PathBuf>,
        /// From `lanyard login`
        #[arg(long, env = "LANYARD_PROFILE")]
        profile: Option<String>,
    },
    /// Call any unary RPC with JSON
    Call {
        /// Such as ListSigningKeys
        rpc: String,
        /// Or - for standard input, as any secret should come
        #[arg(default_value = "{}")]
        request: String,
        #[command(flatten)]
        target: Target,
    },
    /// Read, follow, export or verify the audit log
    Audit {
        #[command(subcommand)]
        command: audit::Command,
        #[command(flatten)]
        target: Target,
    },
}

impl Remote {
    pub async fn run(self) -> Result<()> {
        match self {
            Self::Login(login) => login.run().await,
            Self::Logout { profile, forget } => login::logout(profile.as_deref(), forget).await,
            Self::Profiles(command) => command.run(),
            Self::Whoami { json, target } => commands::whoami(&target, json).await,
            Self::Apply(apply) => apply.run().await,
            Self::Import { command, target } => command.run(&target).await,
            Self::Export { command, target } => command.run(&target).await,
            Self::Call { rpc, request, target } => {
                commands::call_any(&target, &rpc, &request).await
            }
            Self::Audit { command, target } => audit::run(&target, command).await,
            Self::Seed { package, password_file, profile } => {
                let password = password_file
                    .as_deref()
                    .map(terminal::read_password)
                    .transpose()
                    .context("cannot read --password-file")?;
                let client = Target { profile, workspace: None }.client().await?;
                seed::run(&client, package, password.as_deref(), Clock::system().now().date_naive())
                    .await
            }
        }
    }
}
