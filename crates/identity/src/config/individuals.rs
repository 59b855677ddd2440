//! The settings under `individuals` and `trust_score`.

use std::str::FromStr;

use anyhow::{Result, bail, ensure};
use chrono::{Months, TimeDelta};
use lanyard_types::{Domain, IdOrSlug, WorkspaceId};

use lanyard_runtime::{Config, config::within};

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Phase {
    Closed,
    InviteOnly,
    Open,
}

pub(crate) struct IndividualsConfig {
    pub(crate) handle_domain: Domain,
    pub(crate) phase: Phase,
    pub(crate) staff_workspace: Option<IdOrSlug<WorkspaceId>>,
    pub(crate) handle_change_interval: TimeDelta,
    pub(crate) invite_lifetime: TimeDelta,
    /// Sorted by ascending `from_score`.
    pub(crate) invite_quotas: Vec<InviteQuota>,
    pub(crate) lineage_cap: i64,
    pub(crate) reversal_window: TimeDelta,
    pub(crate) badge_lifetime: TimeDelta,
    pub(crate) dormancy: Option<Dormancy>,
    pub(crate) weights: Weights,
}

#[derive(Clone, Copy, Default)]
pub(crate) struct InviteQuota {
    pub(crate) from_score: i32,
    pub(crate) in_30_days: i32,
    pub(crate) for_life: i32,
}

/// The delays of dormancy. Each counts from the step before it, so that switching dormancy on skips no step.
#[derive(Clone, Copy)]
pub(crate) struct Dormancy {
    pub(crate) until_warning: Months,
    pub(crate) until_disabled: Months,
    pub(crate) until_release: Months,
}

/// The parts of a trust score.
#[derive(Clone, Copy)]
pub(crate) struct Weights {
    pub(crate) staff: i32,
    pub(crate) direct: i32,
    pub(crate) inherited_percent: i32,
    pub(crate) per_month: i32,
    pub(crate) most_for_age: i32,
    pub(crate) verified_email: i32,
    pub(crate) mfa: i32,
    pub(crate) abusive_invitee: i32,
}

impl Weights {
    pub(crate) const DEFAULT: Self = Self {
        staff: 10_000,
        direct: 2000,
        inherited_percent: 70,
        per_month: 100,
        most_for_age: 1200,
        verified_email: 300,
        mfa: 500,
        abusive_invitee: 1500,
    };
}

impl FromStr for Phase {
    type Err = &'static str;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        match text {
            "closed" => Ok(Self::Closed),
            "invite-only" => Ok(Self::InviteOnly),
            "open" => Ok(Self::Open),
            _ => Err("must be closed, invite-only or open"),
        }
    }
}

fn quota(text: &str) -> Result<InviteQuota, &'static str> {
    match text.split(':').map(|number| number.trim().parse().ok()).collect::<Vec<_>>()[..] {
        [Some(from_score @ 0..=10_000), Some(in_30_days @ 0..), Some(for_life @ 0..)] => {
            Ok(InviteQuota { from_score, in_30_days, for_life })
        }
        _ => Err("must list a score, a quota for 30 days and one for life, such as 2000:2:10"),
    }
}

impl IndividualsConfig {
    /// `None` while individuals are off.
    pub(super) fn read(config: &Config, sends_mail: bool) -> Result<Option<Self>> {
        let source = config.source();
        let (handle_domain, phase) = match (
            source.get("individuals.handle_domain", str::parse)?,
            source.get("individuals.sign_up", str::parse)?,
        ) {
            (None, None) => return Ok(None),
            (Some(domain), Some(phase)) => (domain, phase),
            _ => bail!(
                "individuals.handle_domain and individuals.sign_up go together; set both or neither"
            ),
        };
        let days = |name, default| {
            let parse = |text: &str| {
                let time = humantime::parse_duration(text)
                    .ok()
                    .and_then(|time| TimeDelta::from_std(time).ok());
                time.filter(|time| (TimeDelta::hours(1)..=TimeDelta::days(730)).contains(time))
                    .ok_or("must be from 1h to 730d")
            };
            source.get(name, parse).map(|time| time.unwrap_or(TimeDelta::days(default)))
        };
        let badge_lifetime = days("individuals.badge_lifetime", 365)?;
        ensure!(
            badge_lifetime >= TimeDelta::days(3),
            "individuals.badge_lifetime must be from 3d to 730d, since badges are renewed at night"
        );
        let mut invite_quotas = source.list("individuals.invite_quotas", quota)?;
        if invite_quotas.is_empty() {
            invite_quotas = [(2000, 2, 10), (5000, 5, 50), (8000, 20, 500)]
                .map(|(from_score, in_30_days, for_life)| InviteQuota {
                    from_score,
                    in_30_days,
                    for_life,
                })
                .into();
        }
        invite_quotas.sort_by_key(|quota| quota.from_score);
        let dormancy = match source
            .list("individuals.dormancy_months", |text| within(1..=1200_u32)(text))?[..]
        {
            [] => None,
            [warn, disable, release] if warn < disable && disable < release => {
                ensure!(sends_mail, "individuals.dormancy_months needs mail, to send its warning");
                Some(Dormancy {
                    until_warning: Months::new(warn),
                    until_disabled: Months::new(disable - warn),
                    until_release: Months::new(release - disable),
                })
            }
            _ => bail!(
                "individuals.dormancy_months must be three rising numbers, such as 18, 24, 60"
            ),
        };
        let (points, usual) = (
            |name, default| {
                source.get(name, within(0..=10_000)).map(|points| points.unwrap_or(default))
            },
            Weights::DEFAULT,
        );
        Ok(Some(IndividualsConfig {
            handle_domain,
            phase,
            staff_workspace: source.get("individuals.staff_workspace", str::parse)?,
            handle_change_interval: days("individuals.handle_change_interval", 90)?,
            invite_lifetime: days("individuals.invite_lifetime", 14)?,
            invite_quotas,
            lineage_cap: source
                .get("individuals.lineage_cap", within(1..=1_000_000))?
                .unwrap_or(1000),
            reversal_window: days("individuals.reversal_window", 14)?,
            badge_lifetime,
            dormancy,
            weights: Weights {
                staff: points("trust_score.staff", usual.staff)?,
                direct: points("trust_score.direct", usual.direct)?,
                inherited_percent: source
                    .get("trust_score.inherited_percent", within(0..=100))?
                    .unwrap_or(usual.inherited_percent),
                per_month: points("trust_score.per_month", usual.per_month)?,
                most_for_age: points("trust_score.most_for_age", usual.most_for_age)?,
                verified_email: points("trust_score.verified_email", usual.verified_email)?,
                mfa: points("trust_score.mfa", usual.mfa)?,
                abusive_invitee: points("trust_score.abusive_invitee", usual.abusive_invitee)?,
            },
        }))
    }
}
