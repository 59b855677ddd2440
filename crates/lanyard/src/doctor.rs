//! `lanyard doctor`: what would keep a deployment from working, or from being safe.

use std::fmt::Display;

use anyhow::{Result, ensure};
use lanyard_cli::terminal::say;
use lanyard_runtime::{Config, ServiceDefinition};
use lanyard_store::{Examination, Role};
use lanyard_types::{Clock, Service};

/// One-time codes are the first thing to fail, at 30 s.
const MOST_SKEW_MILLIS: i64 = 5000;

#[derive(Default)]
struct Report {
    failures: usize,
}

impl Report {
    fn line(&self, verdict: &str, subject: &str, text: impl Display) -> Result<()> {
        say(format!("{verdict:5} {subject:22} {text}"))
    }

    /// Returns the value of a check that has passed.
    fn check<T>(
        &mut self,
        subject: &str,
        outcome: Result<T, impl Into<anyhow::Error>>,
        passed: impl FnOnce(&T) -> String,
    ) -> Result<Option<T>> {
        let outcome = outcome.map_err(Into::into);
        match &outcome {
            Ok(value) => self.line("ok", subject, passed(value))?,
            Err(error) => {
                self.failures += 1;
                self.line("FAIL", subject, format!("{error:#}"))?;
            }
        }
        Ok(outcome.ok())
    }

    async fn service(
        &mut self,
        config: &Config,
        definition: &ServiceDefinition,
    ) -> Result<Option<Examination>> {
        let service = definition.store.service;
        let subject = |part| format!("{service} {part}");
        let keys = Service::ALL
            .into_iter()
            .try_for_each(|other| config.public_keys(other).map(drop))
            .and_then(|()| config.private_key(service));
        self.check(&subject("keys"), keys, |_| "its private key is one of its public keys".into())?;
        let Some(store) = self.check(&subject("config"), config.store(service), |_| {
            "has a database, passwords and a master key".into()
        })?
        else {
            return Ok(None);
        };
        let mut runtime = None;
        for (role, name) in [(Role::Worker, "worker role"), (Role::Runtime, "role")] {
            let confined = async {
                let mut examination = Examination::begin(service, &store, role).await?;
                examination.confinement().await.map(|()| examination)
            };
            runtime = self.check(&subject(name), confined.await, |_| {
                format!("{} signs in, and is confined", store.database.role_name(service, role))
            })?;
        }
        let Some(mut database) = runtime else { return Ok(None) };
        self.check(&subject("schema"), database.schema().await, |()| "is up to date".into())?;
        let opens = |has_keys: &bool| {
            if *has_keys {
                "opens the data keys"
            } else {
                "will wrap the data keys at the first start"
            }
            .into()
        };
        self.check(&subject("master key"), database.master_key(&store).await, opens)?;
        Ok(Some(database))
    }
}

async fn skew(database: &mut Examination) -> Result<i64> {
    let millis = (database.time().await? - Clock::system().now()).num_milliseconds().abs();
    ensure!(
        millis <= MOST_SKEW_MILLIS,
        "is {} s from that of Postgres; run NTP on both",
        millis / 1000
    );
    Ok(millis)
}

pub async fn run(config: Result<Config>, definitions: &[&'static ServiceDefinition]) -> Result<()> {
    let mut report = Report::default();
    if let Some(config) =
        report.check("config", config, |_| "every setting is known and well formed".into())?
    {
        for variable in config.ignored_variables() {
            report.line(
                "warn",
                "config",
                format!("{variable} is not a setting, and is ignored"),
            )?;
        }
        let url = report.check("public_url", config.public_url(), Clone::clone)?;
        if url.is_some_and(|url| url.starts_with("http:") && !url.starts_with("http://localhost")) {
            report.line(
                "warn",
                "public_url",
                "is not https, so cookies and passwords travel in the clear",
            )?;
        }
        let on = |is_on| if is_on { "on" } else { "off" };
        report.check("tls", config.check_tls(), |[public, internal]| {
            format!(
                "is {} for the public listener, and {} for the internal",
                on(*public),
                on(*internal)
            )
        })?;
        let mut database = None;
        for definition in definitions {
            database = report.service(&config, definition).await?.or(database);
        }
        if let Some(database) = &mut database {
            report.check("clock", skew(database).await, |millis| {
                format!("is within {millis} ms of that of Postgres")
            })?;
        }
        match definitions
            .iter()
            .any(|definition| definition.store.service == Service::Identity)
            .then(|| lanyard_identity::mailer(&config))
        {
            None => {}
            Some(Ok(None)) => report.line(
                "warn",
                "mail",
                "is not set up, so there is no sign-up, invitation or password reset",
            )?,
            Some(Ok(Some(mailer))) => {
                drop(report.check("mail", mailer.probe().await, Clone::clone)?)
            }
            Some(Err(error)) => {
                drop(report.check("mail", Err::<String, _>(error), Clone::clone)?)
            }
        }
    }
    ensure!(report.failures == 0, "{} of the checks failed", report.failures);
    Ok(())
}
