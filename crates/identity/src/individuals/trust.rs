//! The trust score: one pure function, and the gathering of its facts.

use std::{
    collections::{HashMap, HashSet},
    slice,
};

use chrono::{Datelike, Months};
use lanyard_store::{Event, Tx};
use lanyard_types::{Error, EventType, Result, Timestamp, UserId, WorkspaceStatus};

use super::{Individual, store};
use crate::{
    accounts::{factors, users},
    config::{IndividualsConfig, InviteQuota, Weights},
    individuals::suspensions,
    membership::members::{self, Kind},
    tenancy::workspaces,
};

const HIGHEST: i32 = 10_000;

#[derive(Clone, Copy, Default)]
pub(super) struct Facts {
    /// Whether the base comes from somebody who is staff, and not from a direct sign-up.
    from_staff: bool,
    /// How many invites lie between that staff member or direct sign-up and this individual.
    distance: usize,
    months: i32,
    verified_email: bool,
    mfa: bool,
    /// Direct invitees who have been revoked for abuse or fraud.
    abusive_invitees: i32,
}

/// Each part's name, points and explanation.
pub(crate) struct Score(pub(super) [(&'static str, i32, String); 5]);

impl Score {
    pub(super) fn total(&self) -> i32 {
        self.0
            .iter()
            .fold(0_i32, |sum, (_, points, _)| sum.saturating_add(*points))
            .clamp(0, HIGHEST)
    }
}

/// The base is that of staff or of a direct sign-up, of which each invite passes on a share, rounded down.
/// Only the base is passed on: age, a verified email, a factor and penalties are the individual's own.
fn score(weights: &Weights, facts: Facts) -> Score {
    let Facts { from_staff, distance, months, verified_email, mfa, abusive_invitees } = facts;
    let (origin, points) =
        if from_staff { ("staff", weights.staff) } else { ("a direct sign-up", weights.direct) };
    let base = (0..distance).fold(points, |base, _| base * weights.inherited_percent / 100);
    let has = |has: bool, points, what: &str| {
        (points * i32::from(has), format!("{what} is worth {points}."))
    };
    let (email, factor) = (
        has(verified_email, weights.verified_email, "A verified recovery email"),
        has(mfa, weights.mfa, "A second factor"),
    );
    Score([
        (
            "base",
            base,
            format!(
                "{points} for {origin}, of which each invite passes on {}%. Invites between: {distance}.",
                weights.inherited_percent
            ),
        ),
        (
            "age",
            months.saturating_mul(weights.per_month).min(weights.most_for_age),
            format!(
                "{} a month, up to {}. Months: {months}.",
                weights.per_month, weights.most_for_age
            ),
        ),
        ("verified_email", email.0, email.1),
        ("mfa", factor.0, factor.1),
        (
            "abusive_invitees",
            -abusive_invitees.saturating_mul(weights.abusive_invitee),
            format!(
                "Each invitee revoked for abuse or fraud costs {}. Such invitees: {abusive_invitees}.",
                weights.abusive_invitee
            ),
        ),
    ])
}

fn whole_months(from: Timestamp, to: Timestamp) -> i32 {
    let begun =
        (to.year() - from.year()) * 12 + to.month().cast_signed() - from.month().cast_signed();
    let is_whole = u32::try_from(begun)
        .ok()
        .and_then(|months| from.checked_add_months(Months::new(months)))
        .is_some_and(|day| day <= to);
    (begun - i32::from(!is_whole)).max(0)
}

pub(crate) fn quota(individuals_config: &IndividualsConfig, score: i32) -> InviteQuota {
    individuals_config
        .invite_quotas
        .iter()
        .rfind(|quota| quota.from_score <= score)
        .copied()
        .unwrap_or_default()
}

/// The member kind of each of `ids` who is in the staff workspace.
pub(crate) async fn staff_kinds(
    tx: &mut Tx,
    individuals_config: &IndividualsConfig,
    ids: Vec<UserId>,
) -> Result<HashMap<UserId, Kind>> {
    let Some(name) = &individuals_config.staff_workspace else { return Ok(HashMap::new()) };
    let found = workspaces::store::find(tx, name).await?;
    let Some(staff) = found.filter(|staff| staff.status == WorkspaceStatus::Active) else {
        return Ok(HashMap::new());
    };
    let home = tx.enter(staff.id).await?;
    let kinds = members::store::kinds_of_visitors(tx, ids).await?;
    tx.enter(home).await?;
    Ok(kinds.into_iter().collect())
}

async fn assess_all(
    tx: &mut Tx,
    individuals_config: &IndividualsConfig,
    all: &[Individual],
) -> Result<Vec<Score>> {
    let ids: Vec<_> = all.iter().map(|individual| individual.id).collect();
    let lines: HashSet<_> = all.iter().flat_map(Individual::line).collect();
    let kinds = staff_kinds(tx, individuals_config, lines.into_iter().collect()).await?;
    let (verified, with_factors) =
        (users::store::verified_among(tx, &ids).await?, factors::holders_among(tx, &ids).await?);
    let abusers = suspensions::store::abusive_invitees(tx, &ids).await?;
    let facts = all.iter().map(|individual| {
        let to_staff = individual.line().position(|id| kinds.get(&id) == Some(&Kind::Staff));
        Facts {
            from_staff: to_staff.is_some(),
            distance: to_staff.unwrap_or(individual.depth()),
            months: whole_months(individual.created_at, tx.now()),
            verified_email: verified.contains(&individual.id),
            mfa: with_factors.contains(&individual.id),
            abusive_invitees: abusers
                .iter()
                .filter(|(inviter, _)| *inviter == Some(individual.id))
                .count()
                .try_into()
                .unwrap_or(i32::MAX),
        }
    });
    Ok(facts.map(|facts| score(&individuals_config.weights, facts)).collect())
}

/// Computes an individual's current score, without storing it.
pub(super) async fn assess(
    tx: &mut Tx,
    individuals_config: &IndividualsConfig,
    individual: &Individual,
) -> Result<Score> {
    assess_all(tx, individuals_config, slice::from_ref(individual))
        .await?
        .pop()
        .ok_or_else(|| Error::internal("a score went missing"))
}

/// Stores the scores of individuals who are locked. Returns an event for each that has changed.
pub(crate) async fn recompute(
    tx: &mut Tx,
    individuals_config: &IndividualsConfig,
    all: &mut [Individual],
) -> Result<Vec<Event>> {
    let mut events = Vec::new();
    for (score, individual) in assess_all(tx, individuals_config, all).await?.iter().zip(all) {
        if individual.trust_score != score.total() {
            individual.trust_score = score.total();
            store::update(tx, individual).await?;
            events.push(
                Event::new(EventType::UserTrustChanged, individual.id)
                    .with("trust_score", individual.trust_score),
            );
        }
    }
    Ok(events)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_score_is_as_documented() {
        let total = |facts| score(&Weights::DEFAULT, facts).total();
        let (direct, staff) = (Facts::default(), Facts { from_staff: true, ..Facts::default() });
        assert_eq!(
            [0, 1, 2, 3, 5].map(|distance| total(Facts { distance, ..staff })),
            [10_000, 7000, 4900, 3430, 1680]
        );
        assert_eq!([0, 1].map(|distance| total(Facts { distance, ..direct })), [2000, 1400]);
        assert_eq!([1, 12, 13].map(|months| total(Facts { months, ..direct })), [2100, 3200, 3200]);
        assert_eq!(total(Facts { verified_email: true, mfa: true, ..direct }), 2800);
        assert_eq!(
            [1, 2, i32::MAX].map(|abusive_invitees| total(Facts { abusive_invitees, ..direct })),
            [500, 0, 0]
        );
        assert_eq!(
            [0, 1].map(|abusive_invitees| total(Facts { abusive_invitees, mfa: true, ..staff })),
            [10_000, 9000]
        );
    }

    #[test]
    fn a_month_counts_once_it_is_over() {
        let months = |to: &str| {
            whole_months(
                "2026-01-31T12:00:00Z".parse().unwrap(),
                format!("{to}T12:00:00Z").parse().unwrap(),
            )
        };
        assert_eq!(
            ["2025-12-01", "2026-02-27", "2026-02-28", "2026-03-30", "2027-01-31"].map(months),
            [0, 0, 1, 1, 12]
        );
    }
}
