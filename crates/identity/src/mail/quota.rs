//! Keeps anybody from flooding an inbox. It counts requests, whether or not they lead to mail, so it
//! says nothing about accounts.

use chrono::TimeDelta;
use diesel::{dsl::case_when, prelude::*};
use diesel_async::RunQueryDsl;
use lanyard_store::Tx;
use lanyard_types::{Email, Error, QuotaId, Reason, Result, Settings, Timestamp};

use super::About;
use crate::schema::mail_quotas as quotas;

const LETTERS: i32 = 5;
const PERIOD: TimeDelta = TimeDelta::hours(1);

/// Each kind of letter has a quota of its own, so that none can crowd out a reset or a notice.
pub(super) async fn spend(
    tx: &mut Tx,
    to: &Email,
    about: &About,
    settings: &Settings,
) -> Result<()> {
    // Whoever has used up another's resets has then sent them a link that works.
    let period = match about {
        About::ResetPassword { .. } => PERIOD.min(settings.reset_link_lifetime()),
        _ => PERIOD,
    };
    // Where the sender chooses the address, its variants count as one. Elsewhere they reach nobody,
    // and must not use up what belongs to the user.
    let subjects = match about {
        About::SignUp { .. } => vec![inbox(to)],
        About::ChangeEmail(stamp) => vec![stamp.user.to_string(), inbox(to)],
        _ => vec![to.canonical().to_owned()],
    };
    for subject in subjects {
        let subject = tx.blind_index("mail_quotas.subject", &format!("{} {subject}", about.name()));
        let (used, renews_at) = count(tx, subject, period).await?;
        if used > LETTERS {
            let error = Error::new(
                Reason::RateLimited,
                "too much mail has been asked for; try again later",
            );
            return Err(error.retry_after((renews_at - tx.now()).to_std().unwrap_or_default()));
        }
    }
    Ok(())
}

/// One name for all the `+tags` of an address, and another for the address without one, which they
/// therefore cannot block. Gmail also ignores dots.
fn inbox(email: &Email) -> String {
    let (local, domain) = email.canonical().split_once('@').unwrap_or_default();
    let local = local.split_inclusive('+').next().unwrap_or_default();
    match domain {
        "gmail.com" | "googlemail.com" => format!("{}@gmail.com", local.replace('.', "")),
        _ => format!("{local}@{domain}"),
    }
}

async fn count(tx: &mut Tx, subject: Vec<u8>, period: TimeDelta) -> Result<(i32, Timestamp)> {
    let (running, next) = (quotas::renews_at.gt(tx.now()), tx.now() + period);
    let first = (
        quotas::tenant_id.eq(tx.tenant()),
        quotas::id.eq(tx.new_id::<QuotaId>()),
        quotas::subject_hash.eq(subject),
        quotas::used.eq(1),
        quotas::renews_at.eq(next),
    );
    Ok(diesel::insert_into(quotas::table)
        .values(first)
        .on_conflict((quotas::tenant_id, quotas::subject_hash))
        .do_update()
        .set((
            quotas::used.eq(case_when(running, quotas::used + 1).otherwise(1)),
            quotas::renews_at.eq(case_when(running, quotas::renews_at).otherwise(next)),
        ))
        .returning((quotas::used, quotas::renews_at))
        .get_result(tx.conn())
        .await?)
}
