//! The settings under `mail` and `sms`.

use std::{path::PathBuf, str::FromStr};

use anyhow::{Context, Result, bail};
use lanyard_runtime::Config;
use lettre::{
    AsyncSmtpTransport, Tokio1Executor,
    transport::smtp::{
        authentication::Credentials,
        client::{Certificate, Tls, TlsParameters},
        extension::ClientId,
    },
};
use percent_encoding::percent_decode_str;
use url::{Host, Url};

use crate::messaging::{
    codes::sms_sender::SmsSender,
    mail::mailer::{Mailer, Route},
};

/// `None` if the deployment sends no mail.
pub fn mailer(config: &Config) -> Result<Option<Mailer>> {
    let url = config.source().get("mail.smtp_url", smtp_url)?;
    let route = match (url, config.source().get("mail.directory", PathBuf::from_str)?) {
        (None, None) => return Ok(None),
        (Some(url), None) => Route::Smtp(smtp_server(config, &url)?),
        (None, Some(path)) => Route::Directory { path, log_secrets: config.log_sent_secrets },
        (Some(_), Some(_)) => bail!("mail.smtp_url and mail.directory cannot both be set"),
    };
    Ok(Some(Mailer { from: config.source().require("mail.from", str::parse)?, route }))
}

/// `None` if the deployment sends no text messages.
pub(super) fn sms_sender(config: &Config) -> Result<Option<SmsSender>> {
    Ok(
        match config
            .source()
            .get("sms.hook_url", |url| lanyard_types::text::web_url(url.to_owned()))?
        {
            Some(url) => Some(SmsSender::Hook {
                url,
                key: Box::new(config.source().require("sms.hook_secret", str::parse)?),
            }),
            None => config.log_sent_secrets.then_some(SmsSender::Log),
        },
    )
}

fn smtp_server(config: &Config, url: &Url) -> Result<AsyncSmtpTransport<Tokio1Executor>> {
    let host = url.host_str().unwrap_or_default().trim_matches(['[', ']']);
    let parameters = || {
        let trusted = config.source().get("mail.ca_certificate", |pem| {
            // lettre reads any text without a certificate as an empty list.
            let parsed = Certificate::from_pem(pem.as_bytes()).ok();
            parsed
                .filter(|_| pem.contains("-----BEGIN CERTIFICATE-----"))
                .ok_or("must be a certificate in PEM")
        })?;
        let builder = TlsParameters::builder(host.to_owned());
        let builder =
            trusted.into_iter().fold(builder, |builder, root| builder.add_root_certificate(root));
        builder.build().context("mail.smtp_url: cannot set up TLS; check the system's certificates and mail.ca_certificate")
    };
    let (tls, port) = match (url.scheme(), url.query()) {
        ("smtps", _) => (Tls::Wrapper(parameters()?), 465),
        (_, None) => (Tls::Required(parameters()?), 587),
        (_, Some(_)) => (Tls::None, 25),
    };
    let mut server = AsyncSmtpTransport::<Tokio1Executor>::builder_dangerous(host)
        .port(url.port().unwrap_or(port))
        .tls(tls)
        // This limits only the wait for each address of the host. The default would outlast a whole delivery.
        .timeout(Some(std::time::Duration::from_secs(5)));
    if let Some(Host::Domain(name)) = Url::parse(&config.public_url()?)?.host() {
        server = server.hello_name(ClientId::Domain(name.to_owned()));
    }
    if let Some(password) = url.password() {
        let decode = |text| percent_decode_str(text).decode_utf8_lossy().into_owned();
        server = server.credentials(Credentials::new(decode(url.username()), decode(password)));
    }
    Ok(server.build())
}

fn smtp_url(text: &str) -> Result<Url, &'static str> {
    let is_usable = |url: &Url| {
        matches!((url.scheme(), url.query()), ("smtp" | "smtps", None) | ("smtp", Some("tls=none")))
            && url.has_host()
            && matches!(url.path(), "" | "/")
            && url.fragment().is_none()
            && url.username().is_empty() == url.password().is_none()
    };
    Url::parse(text).ok().filter(is_usable).ok_or(
        "must be a URL such as smtp://user:password@host:587, smtps://host or smtp://host?tls=none",
    )
}
