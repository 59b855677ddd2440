//! `lanyard login`, `logout` and `profiles`. Signing in is the device grant (RFC 8628).

use std::time::Duration;

use anyhow::{Context, Result, bail};
use clap::{Args, Subcommand};
use lanyard_authority::access_token::{self, CONTROL_PLANE, Claims};
use lanyard_crypto::UnverifiedJwt;
use lanyard_proto::dynamic::{get, text};
use lanyard_types::{ClientId, Clock, Slug};
use serde_json::{Value, json};
use tonic::Status;
use url::{Url, form_urlencoded};

use super::{
    Client, PATIENCE, call,
    profiles::{Credential, Profile, Profiles},
    unreachable,
};
use crate::terminal::{self, printable};

#[derive(Args)]
pub struct Login {
    /// The deployment, such as https://id.example.com
    #[arg(env = "LANYARD_URL")]
    url: Url,
    /// The slug of the workspace that your account is in. Operators are in `system`
    #[arg(long, short, required_unless_present = "with_key")]
    workspace: Option<Slug>,
    /// The name to keep it under. By default the workspace's slug, with the host if another deployment has that
    #[arg(long)]
    profile: Option<String>,
    /// Keep an API key instead, which is read from a prompt or standard input
    #[arg(long, conflicts_with = "workspace")]
    with_key: bool,
}

#[derive(Subcommand)]
pub enum ProfileCommand {
    /// List them
    List,
    /// Make one the profile that commands use
    Use { name: String },
}

/// Posts to an endpoint of the issuer. A refusal is an answer, with an `error`.
async fn post(url: &str, workspace: &str, endpoint: &str, form: &[(&str, &str)]) -> Result<Value> {
    let form = form_urlencoded::Serializer::new(String::new())
        .extend_pairs(form)
        .append_pair("client_id", &ClientId::CLI.to_string())
        .finish();
    let client = reqwest::Client::builder()
        .timeout(PATIENCE)
        .redirect(reqwest::redirect::Policy::none())
        .build()?;
    let request = client
        .post(format!("{url}/oauth/{workspace}/{endpoint}"))
        .header("content-type", "application/x-www-form-urlencoded");
    let response = request.body(form).send().await.map_err(|error| unreachable(url, &error))?;
    let (status, body) =
        (response.status(), response.bytes().await.map_err(|error| unreachable(url, &error))?);
    let answer: Value = serde_json::from_slice(&body).unwrap_or_default();
    match status.as_u16() {
        429 | 500.. => Err(Status::unavailable(format!("{url} answered {status}")).into()),
        404 if answer.is_object() => {
            Err(Status::not_found(format!("{url} has no workspace {workspace}")).into())
        }
        code if code != 200 && text(&answer, "error").is_empty() => {
            bail!("{url} answered {status}, and does not seem to be Lanyard")
        }
        _ => Ok(answer),
    }
}

fn tokens_in(answer: &Value) -> Option<Credential> {
    Some(Credential::Tokens {
        access: text(answer, "access_token").to_owned(),
        refresh: text(answer, "refresh_token").to_owned(),
        // Early, so that a command which takes a while has time left.
        renew_at: Clock::system().now().timestamp() + get(answer, "expires_in").as_i64()? / 3,
    })
}

async fn ask_the_user(url: &str, workspace: &str) -> Result<Credential> {
    let begun = post(
        url,
        workspace,
        "device_authorization",
        &[("resource", CONTROL_PLANE), ("scope", "offline_access")],
    )
    .await?;
    let mut interval = get(&begun, "interval")
        .as_u64()
        .with_context(|| printable(text(&begun, "error_description")))?;
    eprintln!(
        "Open {}\nand allow it if the page shows the code {}.",
        printable(text(&begun, "verification_uri_complete")),
        printable(text(&begun, "user_code"))
    );
    let poll = [
        ("grant_type", "urn:ietf:params:oauth:grant-type:device_code"),
        ("device_code", text(&begun, "device_code")),
    ];
    loop {
        tokio::time::sleep(Duration::from_secs(interval.max(1))).await;
        let answer = post(url, workspace, "token", &poll).await?;
        match (tokens_in(&answer), text(&answer, "error")) {
            (Some(tokens), _) => return Ok(tokens),
            (None, "authorization_pending") => {}
            (None, "slow_down") => interval += 5,
            (None, _) => {
                return Err(Status::unauthenticated(text(&answer, "error_description")).into());
            }
        }
    }
}

impl Credential {
    fn bearer(&self) -> &str {
        let (Self::ApiKey(bearer) | Self::Tokens { access: bearer, .. }) = self;
        bearer
    }
}

/// A profile's URL, what to send there, and its name if it is a sign-in. Its tokens are refreshed if that is due.
pub(super) async fn credential(name: Option<&str>) -> Result<(String, String, Option<String>)> {
    let mut profiles = Profiles::open()?;
    let (name, mut profile) = profiles.named(name)?;
    if let Credential::Tokens { refresh, renew_at, .. } = &profile.credential
        && *renew_at <= Clock::system().now().timestamp()
    {
        let answer = post(
            &profile.url,
            &profile.workspace,
            "token",
            &[("grant_type", "refresh_token"), ("refresh_token", refresh)],
        )
        .await?;
        let ended = || {
            Status::unauthenticated(format!(
                "the session has ended; run `lanyard login {} --workspace {}`",
                profile.url, profile.workspace
            ))
        };
        profile.credential = tokens_in(&answer).ok_or_else(ended)?;
        profiles.profiles.insert(name.clone(), profile.clone());
        profiles.save()?;
    }
    let is_sign_in = matches!(profile.credential, Credential::Tokens { .. });
    Ok((profile.url, profile.credential.bearer().to_owned(), is_sign_in.then_some(name)))
}

fn user_of(credential: &Credential) -> Option<String> {
    let token = UnverifiedJwt::<Claims>::parse(access_token::KIND, credential.bearer())?;
    Some(token.unverified_claims().sub.clone())
}

/// Replaces a profile's session with a new one of the same user. Returns its access token.
pub(super) async fn sign_in_again(name: &str) -> Result<String> {
    let (name, old) = Profiles::open()?.named(Some(name))?;
    eprintln!("This needs a recent sign-in.");
    let new = Profile { credential: ask_the_user(&old.url, &old.workspace).await?, ..old.clone() };
    if user_of(&new.credential) != user_of(&old.credential) {
        end_session(&new).await?;
        bail!("another user signed in than that of the profile {name}");
    }
    let access_token = new.credential.bearer().to_owned();
    keep(Profiles::open()?, name, new).await.map(|()| access_token)
}

/// Stores a profile, and ends the session of the one that it replaces.
async fn keep(mut profiles: Profiles, name: String, profile: Profile) -> Result<()> {
    let replaced = profiles.profiles.insert(name, profile);
    profiles.save()?;
    if let Some(old) = replaced
        && let Err(error) = end_session(&old).await
    {
        eprintln!("warning: the session that this replaces was not ended: {error:#}");
    }
    Ok(())
}

async fn end_session(profile: &Profile) -> Result<()> {
    let Credential::Tokens { refresh, .. } = &profile.credential else { return Ok(()) };
    post(&profile.url, &profile.workspace, "revoke", &[("token", refresh)]).await.map(drop)
}

impl Login {
    pub async fn run(self) -> Result<()> {
        if !["http", "https"].contains(&self.url.scheme()) {
            return Err(
                Status::invalid_argument("the URL must start with https:// or http://").into()
            );
        }
        let url = self.url.origin().ascii_serialization();
        let credential = match self.workspace {
            Some(workspace) => ask_the_user(&url, workspace.as_str()).await?,
            None => Credential::ApiKey(terminal::secret("API key")?),
        };
        let caller = call(
            &Client::connect(&url, credential.bearer()).await?.within(None)?,
            "GetCaller",
            json!({}),
        )
        .await?;
        let workspace = text(&caller, "workspace_slug").parse::<Slug>()?.as_str().to_owned();
        let mut profiles = Profiles::open()?;
        let is_taken = profiles.profiles.get(&workspace).is_some_and(|other| other.url != url);
        let usual = if is_taken {
            format!("{workspace}@{}", url.rsplit('/').next().unwrap_or_default())
        } else {
            workspace.clone()
        };
        let name = self.profile.unwrap_or(usual);
        profiles.current.clone_from(&name);
        keep(profiles, name.clone(), Profile { url, workspace, credential }).await?;
        eprintln!("Signed in. Commands now use the profile {name}.");
        Ok(())
    }
}

/// The profile stays if its session cannot be ended, so that this can be tried again.
pub async fn logout(name: Option<&str>, forget: bool) -> Result<()> {
    let mut profiles = Profiles::open()?;
    let (name, profile) = profiles.named(name)?;
    if !forget {
        end_session(&profile)
            .await
            .context("the session was not ended; try again, or use --forget")?;
    }
    profiles.profiles.remove(&name);
    profiles.save()?;
    eprintln!("The profile {name} has been removed.");
    Ok(())
}

impl ProfileCommand {
    pub fn run(self) -> Result<()> {
        let mut profiles = Profiles::open()?;
        match self {
            Self::Use { name } => {
                profiles.current = profiles.named(Some(&name))?.0;
                profiles.save()
            }
            Self::List => {
                let row = |(name, profile): (&String, &Profile)| {
                    let kind = if matches!(profile.credential, Credential::ApiKey(_)) {
                        "API key"
                    } else {
                        "sign-in"
                    };
                    [
                        name.as_str(),
                        &profile.url,
                        &profile.workspace,
                        kind,
                        if *name == profiles.current { "yes" } else { "" },
                    ]
                    .map(String::from)
                    .into()
                };
                terminal::table(
                    &["name", "url", "workspace", "credential", "in use"],
                    profiles.profiles.iter().map(row),
                )
            }
        }
    }
}
