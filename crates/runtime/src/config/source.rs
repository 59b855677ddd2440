//! Where settings come from: a TOML file, overridden by `LANYARD_*` variables.
//!
//! `a.b` is `b` in the table `[a]`, or `LANYARD_A_B`. Any setting can instead name a file that holds
//! its value, as `b_file` or `LANYARD_A_B_FILE`. A file is read only if its setting is needed, so
//! five services can share one config while each mounts only its own secrets.

use std::{
    collections::BTreeMap,
    fmt::Display,
    fs,
    path::{Path, PathBuf},
};

use anyhow::{Context, Result, anyhow, bail};

use crate::ServiceDefinition;

#[derive(Clone)]
enum Value {
    Text(String),
    File(PathBuf),
}

#[derive(Clone)]
pub struct Source {
    names: Vec<String>,
    /// By setting: the value, and where it was set.
    values: BTreeMap<String, (Value, String)>,
    /// `LANYARD_*` variables that are not settings, and do not look like misspelt ones.
    pub ignored: Vec<String>,
}

pub(super) fn variable(name: &str) -> String {
    format!("LANYARD_{}", name.replace('.', "_").to_uppercase())
}

impl Source {
    /// Accepts the settings of all these services, so that processes which run different ones can share a file.
    pub fn new(services: &[&ServiceDefinition]) -> Self {
        let own = services.iter().flat_map(|service| service.settings).map(ToString::to_string);
        Self {
            names: super::shared_names().into_iter().chain(own).collect(),
            values: BTreeMap::new(),
            ignored: Vec::new(),
        }
    }

    /// The name of every setting.
    pub fn names(&self) -> &[String] {
        &self.names
    }

    /// Adds the settings of a TOML file. Relative paths in it start at its directory.
    pub fn add_file(&mut self, path: &Path) -> Result<()> {
        let place = path.display().to_string();
        let text = read(path).with_context(|| format!("cannot read the config file {place}"))?;
        // Avoid the parser's own report, which quotes the line and so may quote a secret.
        let table: toml::Table = text.parse().map_err(|error: toml::de::Error| {
            let before = error.span().and_then(|span| text.get(..span.start)).unwrap_or_default();
            anyhow!("{place}, line {}: {}", before.matches('\n').count() + 1, error.message())
        })?;
        let mut flat = Vec::new();
        flatten("", table, &mut flat);

        let mut layer = Self::new(&[]);
        for (key, text) in flat {
            let (name, value) = match key.strip_suffix("_file") {
                Some(name) => (name, Value::File(path.with_file_name("").join(text))),
                None => (key.as_str(), Value::Text(text)),
            };
            if !self.names.iter().any(|known| known == name) {
                bail!("{place}: {key} is not a setting");
            }
            layer.add_once(name, value, format!("in {place}"))?;
        }
        self.values.extend(layer.values);
        Ok(())
    }

    /// Adds the settings among these environment variables.
    pub fn add_variables(
        &mut self,
        variables: impl IntoIterator<Item = (String, String)>,
    ) -> Result<()> {
        let by_variable: BTreeMap<_, _> =
            self.names.clone().into_iter().map(|name| (variable(&name), name)).collect();
        let mut layer = Self::new(&[]);
        for (key, text) in variables.into_iter().filter(|(key, _)| key.starts_with("LANYARD_")) {
            let place = format!("from {key}");
            if let Some(name) = by_variable.get(&key) {
                layer.add_once(name, Value::Text(text), place)?;
            } else if let Some(name) =
                key.strip_suffix("_FILE").and_then(|key| by_variable.get(key))
            {
                layer.add_once(name, Value::File(text.into()), place)?;
            } else if !is_for_others(&key, &text) {
                let mut sections = by_variable.values().filter_map(|name| name.split_once('.'));
                if sections.any(|(section, _)| key.starts_with(&format!("{}_", variable(section))))
                {
                    bail!("{key} is not a setting");
                }
                self.ignored.push(key);
            }
        }
        self.values.extend(layer.values);
        Ok(())
    }

    fn add_once(&mut self, name: &str, value: Value, place: String) -> Result<()> {
        match self.values.insert(name.to_owned(), (value, place)) {
            Some(_) => bail!("{name} is set both as a value and as a file; keep one"),
            None => Ok(()),
        }
    }

    /// Overrides a setting.
    pub fn set(&mut self, name: &str, value: impl ToString) {
        self.values.insert(
            name.to_owned(),
            (Value::Text(value.to_string()), "from the command line".into()),
        );
    }

    /// `None` if the setting is unset or empty.
    pub fn get<T, E: Display>(
        &self,
        name: &str,
        parse: impl FnOnce(&str) -> Result<T, E>,
    ) -> Result<Option<T>> {
        let Some((value, place)) = self.values.get(name) else { return Ok(None) };
        let text = match value {
            Value::Text(text) => text.clone(),
            Value::File(path) => read(path)
                .with_context(|| format!("{name} ({place}): cannot read {}", path.display()))?,
        };
        // Kubernetes keeps the trailing newline when it passes a file on as a variable.
        let text = text.trim_end_matches(['\r', '\n']);
        // If an empty file counted as unset, it would turn TLS off, or trust the system's roots.
        if text.is_empty() && matches!(value, Value::File(_)) && super::tls::NAMES.contains(&name) {
            bail!("{name} ({place}): the file is empty");
        }
        let parsed = (!text.is_empty()).then(|| parse(text)).transpose();
        parsed.map_err(|problem| anyhow!("{name} ({place}): {problem}"))
    }

    pub fn require<T, E: Display>(
        &self,
        name: &str,
        parse: impl FnOnce(&str) -> Result<T, E>,
    ) -> Result<T> {
        self.get(name, parse)?.with_context(|| {
            format!("{name} is required; set it in the config file or as {}", variable(name))
        })
    }

    /// A TOML array, or items between commas.
    pub fn list<T, E: Display>(
        &self,
        name: &str,
        parse: impl Fn(&str) -> Result<T, E>,
    ) -> Result<Vec<T>> {
        let items = |text: &str| {
            text.split([',', '\n'])
                .map(str::trim)
                .filter(|item| !item.is_empty())
                .map(&parse)
                .collect()
        };
        Ok(self.get::<Vec<T>, E>(name, items)?.unwrap_or_default())
    }
}

/// The variables of clients and of `lanyard dev`, and those that Kubernetes adds for each Service
/// whose name starts with "lanyard".
fn is_for_others(key: &str, value: &str) -> bool {
    ["LANYARD_URL", "LANYARD_API_KEY", "LANYARD_PROFILE", "LANYARD_CONFIG", "LANYARD_POSTGRES_BIN"]
        .contains(&key)
        || key.ends_with("_SERVICE_HOST")
        || key.ends_with("_SERVICE_PORT")
        || key.ends_with("_PORT") && value.contains("://")
        || key.contains("_PORT_")
}

/// Reads UTF-8, with or without the byte-order mark that Windows editors add.
fn read(path: &Path) -> Result<String> {
    let text = String::from_utf8(fs::read(path)?).ok().filter(|text| !text.contains('\0'));
    let text = text.context("it is not UTF-8 text; save it as UTF-8")?;
    Ok(text.trim_start_matches('\u{feff}').to_owned())
}

fn flatten(prefix: &str, table: toml::Table, flat: &mut Vec<(String, String)>) {
    for (key, value) in table {
        match value {
            toml::Value::Table(inner) => flatten(&format!("{prefix}{key}."), inner, flat),
            value => flat.push((format!("{prefix}{key}"), as_text(&value))),
        }
    }
}

fn as_text(value: &toml::Value) -> String {
    match value {
        toml::Value::String(text) => text.clone(),
        toml::Value::Integer(number) => number.to_string(),
        toml::Value::Float(number) => number.to_string(),
        toml::Value::Boolean(flag) => flag.to_string(),
        toml::Value::Datetime(time) => time.to_string(),
        toml::Value::Array(items) => items.iter().map(as_text).collect::<Vec<_>>().join(","),
        toml::Value::Table(_) => "a table".into(),
    }
}
