//! Reads `migrations/classification.toml`, which drives sweeps, erasure and export.

use std::{collections::BTreeMap, sync::LazyLock};

use chrono::TimeDelta;
use lanyard_types::{Error, EventType, Result, Service};
use serde::{Deserialize, Deserializer, de};

/// The section of the tables that every schema has.
const COMMON: &str = "every";

type File = BTreeMap<String, BTreeMap<String, Table>>;

static FILE: LazyLock<Result<File, toml::de::Error>> =
    LazyLock::new(|| toml::from_str(include_str!("../../../migrations/classification.toml")));

/// One table's classification. The comment in `classification.toml` explains each field.
#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Table {
    pub purge: Purge,
    #[serde(default)]
    pub retention: BTreeMap<String, Period>,
    pub lasts: Option<String>,
    #[serde(default)]
    pub(crate) swept_by: Swept,
    #[serde(default = "id")]
    pub(crate) key: String,
    pub(crate) event: Option<EventType>,
    pub subject: Option<String>,
    #[serde(default)]
    pub(crate) erase: bool,
    pub internal: Vec<String>,
    #[serde(default)]
    pub confidential: Vec<String>,
    #[serde(default)]
    pub restricted: Vec<String>,
    #[serde(default)]
    pub encrypted: Vec<String>,
    #[serde(default)]
    pub hashed: Vec<String>,
    #[serde(default)]
    pub(crate) secret: Vec<String>,
}

fn id() -> String {
    "id".to_owned()
}

#[derive(Deserialize, PartialEq, Eq)]
#[serde(rename_all = "snake_case")]
pub enum Purge {
    Delete,
    Anonymise,
    Archive,
}

#[derive(Default, Deserialize, PartialEq, Eq)]
#[serde(rename_all = "snake_case")]
pub(crate) enum Swept {
    #[default]
    Row,
    Partition,
    Service,
}

#[derive(Clone, Copy)]
pub struct Period(pub TimeDelta);

impl<'de> Deserialize<'de> for Period {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let period = humantime::parse_duration(&String::deserialize(deserializer)?)
            .map_err(de::Error::custom)?;
        TimeDelta::from_std(period).map(Self).map_err(de::Error::custom)
    }
}

/// Every table of a service's schema, by name.
pub fn tables(service: Service) -> Result<Vec<(&'static str, &'static Table)>> {
    let file = FILE.as_ref().map_err(Error::internal)?;
    let sections = [COMMON, service.as_str()].into_iter().filter_map(|section| file.get(section));
    Ok(sections.flatten().map(|(name, table)| (name.as_str(), table)).collect())
}

/// How long a table's rows are kept after the time in `column`.
pub fn retention(service: Service, table: &str, column: &str) -> Result<TimeDelta> {
    let found = tables(service)?.into_iter().find(|(name, _)| *name == table);
    let period = found.and_then(|(_, table)| table.retention.get(column));
    period
        .map(|period| period.0)
        .ok_or_else(|| Error::internal(format!("{table}.{column} has no retention")))
}
