//! Rate limits of keys. A replica admits calls from memory, out of leases that it takes in the database.

mod lease;
mod store;

use std::{collections::HashMap, sync::Arc};

use lanyard_runtime::Context;
use lanyard_types::{ApiKeyId, Error, Reason, Result, Timestamp, WorkspaceId};
use lease::{Lease, Verdict};
use parking_lot::Mutex;
use uuid::Uuid;

use crate::Admin;

/// A key, and its limit in calls a minute.
pub(super) type Rate = (ApiKeyId, i32);

#[derive(Default)]
struct Share {
    lease: Option<Lease>,
    /// Held while the lease is renewed, so that the calls which wait for that cost one write.
    renewing: Arc<tokio::sync::Mutex<()>>,
}

impl Share {
    fn verdict(&self, rate: i32, now: Timestamp) -> Verdict {
        self.lease.map_or(Verdict::Renew, |lease| lease.verdict(rate, now))
    }
}

pub(crate) struct Rates {
    replica: Uuid,
    shares: Mutex<HashMap<ApiKeyId, Share>>,
}

impl Rates {
    pub(crate) fn new(cx: &Context) -> Self {
        Self { replica: cx.clock.new_id(), shares: Mutex::default() }
    }

    /// Counts a call against all the limits, or against none. Returns a limit whose lease must be
    /// renewed first, if any.
    fn try_admit(&self, rates: &[Rate], now: Timestamp) -> Result<Option<Rate>> {
        let (mut shares, mut longest_wait, mut due) = (self.shares.lock(), None, None);
        for &(id, rate) in rates {
            match shares.entry(id).or_default().verdict(rate, now) {
                Verdict::Admit => {}
                Verdict::Wait(wait) => longest_wait = longest_wait.max(Some(wait)),
                Verdict::Renew => due = Some((id, rate)),
            }
        }
        if let Some(wait) = longest_wait {
            let error =
                Error::new(Reason::RateLimited, "the key, or one above it, is over its rate limit");
            return Err(error.retry_after(wait.to_std().unwrap_or_default()));
        }
        if due.is_none() {
            count(&mut shares, rates, 1);
        }
        Ok(due)
    }

    /// Gives back a call that was admitted here, and then refused for another reason.
    pub(super) fn give_back(&self, rates: &[Rate]) {
        count(&mut self.shares.lock(), rates, -1);
    }
}

fn count(shares: &mut HashMap<ApiKeyId, Share>, rates: &[Rate], calls: i32) {
    for (id, _) in rates {
        if let Some(lease) = shares.get_mut(id).and_then(|share| share.lease.as_mut()) {
            lease.count(calls);
        }
    }
}

impl Admin {
    /// Counts a call against the rate limits. It may write, so call it outside a transaction.
    pub(super) async fn admit_rates(&self, workspace: WorkspaceId, rates: &[Rate]) -> Result<()> {
        while let Some(rate) = self.rates.try_admit(rates, self.cx.clock.now())? {
            self.renew_lease(workspace, rate).await?;
        }
        Ok(())
    }

    async fn renew_lease(&self, workspace: WorkspaceId, (id, rate): Rate) -> Result<()> {
        let Rates { replica, shares } = &*self.rates;
        let renewing = shares.lock().entry(id).or_default().renewing.clone();
        let _turn = renewing.lock().await;
        if shares.lock().entry(id).or_default().verdict(rate, self.cx.clock.now()) != Verdict::Renew
        {
            return Ok(());
        }
        let mut tx = self.cx.store.write(workspace).await?;
        tx.lock_id(id).await?;
        let stored = store::of_key(&mut tx, id).await?;
        let own = stored.iter().find(|(holder, _)| holder == replica).map(|(_, taken)| *taken);
        let others = stored.iter().filter(|(holder, _)| holder != replica);
        let others: Vec<_> = others.map(|(_, taken)| *taken).collect();
        let (lease, taken) = Lease::take(rate, own, &others, self.cx.clock.now());
        if let Some(taken) = taken {
            store::put(&mut tx, id, *replica, taken).await?;
            tx.commit_bookkeeping().await?;
        }
        shares.lock().entry(id).or_default().lease = Some(lease);
        Ok(())
    }

    pub(crate) async fn forget_expired_leases(self) -> Result<()> {
        let now = self.cx.clock.now();
        self.rates.shares.lock().retain(|_, share| {
            Arc::strong_count(&share.renewing) > 1
                || share.lease.is_some_and(|lease| now < lease.expires_at)
        });
        Ok(())
    }
}
