//! Keeps the planner's statistics in step with tables that grow quickly.
//!
//! A connection keeps its plans, also those of foreign keys, until their table is analyzed. A plan made for an empty
//! table reads all of a tenant's rows to find one, and autovacuum comes only once a minute.

use std::sync::atomic::Ordering;

use diesel::{dsl::sql, sql_types::BigInt};
use diesel_async::RunQueryDsl;
use lanyard_types::Result;

use crate::Store;

/// The limit for one run. A table that autovacuum holds is skipped and found again, so a run might never end.
const TABLES_AT_ONCE: usize = 8;

impl Store {
    /// Analyzes tables that have grown. It does nothing unless this process has written since the last call.
    pub async fn refresh_statistics(&self) -> Result<()> {
        if !self.0.written.swap(false, Ordering::Relaxed) {
            return Ok(());
        }
        for _ in 0..TABLES_AT_ONCE {
            let mut lease = self.0.worker.borrow().await?;
            let analyze = diesel::select(sql::<BigInt>("analyze_grown_table()"));
            let analyzed: i64 = analyze.get_result(lease.connection()).await?;
            lease.give_back().await?;
            if analyzed == 0 {
                return Ok(());
            }
        }
        self.0.written.store(true, Ordering::Relaxed);
        Ok(())
    }
}
