//! Replacing a master key. For a while the data keys are wrapped by both, so a replica starts with either.

use diesel::{dsl::max, prelude::*};
use diesel_async::RunQueryDsl;
use lanyard_crypto::Key;
use lanyard_types::{EventType, Result, Service};

use super::Migrator;
use crate::{
    Event,
    keyring::{PURPOSES, Wrapping},
    schema::data_keys,
};

impl Migrator {
    /// Wraps the data keys with `new` as well. Returns false if `new` opens them already.
    pub async fn add_master_key(
        mut self,
        service: Service,
        current: &Key,
        new: &Key,
    ) -> Result<bool> {
        self.act_as_owner(service).await?;
        let last: Option<i32> =
            data_keys::table.select(max(data_keys::generation)).first(&mut self.conn).await?;
        let generation = last.unwrap_or_default() + 1;
        for wrapping in PURPOSES.map(|purpose| Wrapping { service, purpose }) {
            let (_, key) = wrapping.unwrap(&mut self.conn, current).await?;
            if wrapping.find(&mut self.conn, new).await?.is_some() {
                return Ok(false);
            }
            wrapping.store(&mut self.conn, new, &key, generation, self.clock.now()).await?;
        }
        self.conclude(service, EventType::MasterKeyAdded, generation).await.map(|()| true)
    }

    /// Deletes the copies of the data keys that `current` does not open. Returns whether there were any.
    pub async fn retire_master_keys(mut self, service: Service, current: &Key) -> Result<bool> {
        self.act_as_owner(service).await?;
        let [purpose, _] = PURPOSES;
        let (generation, _) = Wrapping { service, purpose }.unwrap(&mut self.conn, current).await?;
        let others = data_keys::table.filter(data_keys::generation.ne(generation));
        // A config that still has the old key would otherwise shut out the replicas that have the new one.
        if others
            .filter(data_keys::generation.gt(generation))
            .count()
            .get_result::<i64>(&mut self.conn)
            .await?
            > 0
        {
            return Err(lanyard_types::Error::internal(format!(
                "{service}.master_key is not the newest that was added; set it to that one first"
            )));
        }
        if diesel::delete(others).execute(&mut self.conn).await? == 0 {
            return Ok(false);
        }
        self.conclude(service, EventType::MasterKeyRetired, generation).await.map(|()| true)
    }

    async fn conclude(
        mut self,
        service: Service,
        action: EventType,
        generation: i32,
    ) -> Result<()> {
        let event = Event::new(action, "")
            .with("generation", generation)
            .with("run_by", self.runner().await?);
        self.emit(service, event, self.clock.now()).await?;
        self.finish(false).await
    }
}
