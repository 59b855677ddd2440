//! The settings of a deployment that only identity reads. `docs/settings.md` describes them.

mod individuals;
mod mail;

pub(crate) use individuals::{Dormancy, IndividualsConfig, InviteQuota, Phase, Weights};
use lanyard_runtime::{Config, config::within};
use lanyard_types::Domain;
pub use mail::mailer;

use crate::messaging::{codes::sms_sender::SmsSender, mail::mailer::Mailer};

pub(crate) const NAMES: &[&str] = &[
    "domains.reserved",
    "domains.http_port",
    "mail.smtp_url",
    "mail.ca_certificate",
    "mail.directory",
    "mail.from",
    "sms.hook_url",
    "sms.hook_secret",
    "individuals.handle_domain",
    "individuals.sign_up",
    "individuals.staff_workspace",
    "individuals.handle_change_interval",
    "individuals.invite_lifetime",
    "individuals.invite_quotas",
    "individuals.lineage_cap",
    "individuals.reversal_window",
    "individuals.badge_lifetime",
    "individuals.dormancy_months",
    "trust_score.staff",
    "trust_score.direct",
    "trust_score.inherited_percent",
    "trust_score.per_month",
    "trust_score.most_for_age",
    "trust_score.verified_email",
    "trust_score.mfa",
    "trust_score.abusive_invitee",
];

pub struct IdentityConfig {
    /// `None` if the deployment sends no mail.
    pub(crate) mailer: Option<Mailer>,
    /// `None` if the deployment sends no text messages.
    pub(crate) sms_sender: Option<SmsSender>,
    /// `None` while individuals are off.
    pub(crate) individuals_config: Option<std::sync::Arc<IndividualsConfig>>,
    /// The deployment's own domains, beside the host of `public_url`.
    pub(crate) reserved_domains: Vec<Domain>,
    /// The port on which a domain's proof is fetched.
    pub(crate) domain_http_port: u16,
}

impl IdentityConfig {
    pub fn read(config: &Config) -> anyhow::Result<Self> {
        let (source, mailer) = (config.source(), mailer(config)?);
        Ok(Self {
            individuals_config: IndividualsConfig::read(config, mailer.is_some())?.map(Into::into),
            mailer,
            sms_sender: mail::sms_sender(config)?,
            reserved_domains: source.list("domains.reserved", str::parse)?,
            domain_http_port: source.get("domains.http_port", within(1..=u16::MAX))?.unwrap_or(80),
        })
    }
}
