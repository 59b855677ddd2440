//! One user of a file, as named values.

use lanyard_types::json;
use serde_json::Value;
use sha2::{Digest as _, Sha256};

/// In bytes. A longer row fails without being held in memory.
pub(super) const LONGEST_ROW: usize = 1 << 20;

/// What is wrong with a row, and in which of its columns, if in one.
pub(super) struct Fault {
    pub(super) column: String,
    pub(super) problem: String,
}

impl Fault {
    pub(super) fn new(column: &str, problem: impl ToString) -> Self {
        Self { column: column.to_owned(), problem: problem.to_string() }
    }
}

/// Takes each row's number, which in a table is its line.
pub(super) type Sink<'a> = dyn FnMut(u64, Result<Row, Fault>) -> anyhow::Result<()> + 'a;

/// Case, spaces and punctuation make no difference to a column's name.
pub(super) fn key(name: &str) -> String {
    name.chars().filter(|c| c.is_alphanumeric()).flat_map(char::to_lowercase).collect()
}

/// Stands for a user's name, so that those of a large file fit in memory.
pub(super) type Digest = [u8; 12];

pub(super) fn digest(field: &str, name: &str) -> Digest {
    let hash = Sha256::new().chain_update(field).chain_update(name).finalize();
    hash.first_chunk().copied().unwrap_or_default()
}

/// A number or text, or as Keycloak has it, a list of one.
pub(super) fn scalar(value: &Value) -> String {
    match value {
        Value::Array(items) => items.first().map(scalar).unwrap_or_default(),
        Value::String(text) => text.clone(),
        // Some tools write every number with a point.
        Value::Number(number) => number.to_string().trim_end_matches(".0").to_owned(),
        _ => String::new(),
    }
}

/// The [`scalar`] at a JSON pointer.
pub(super) fn at(value: &Value, pointer: &str) -> String {
    value.pointer(pointer).map(scalar).unwrap_or_default()
}

pub(super) struct Cell {
    /// As the file spells it.
    pub(super) column: String,
    pub(super) value: Value,
}

pub(super) struct Row {
    /// Those that have a value and have not been taken, by [`key`].
    cells: Vec<(String, Cell)>,
    /// The keys of those that have none.
    empty: Vec<String>,
}

impl Row {
    pub(super) fn new(cells: impl IntoIterator<Item = (String, Value)>) -> Self {
        let has_value = |value: &Value| match value {
            Value::Null => false,
            Value::String(text) => !text.is_empty(),
            Value::Array(items) => !items.is_empty(),
            Value::Object(members) => !members.is_empty(),
            Value::Bool(_) | Value::Number(_) => true,
        };
        let mut row = Self { cells: Vec::new(), empty: Vec::new() };
        for (column, value) in cells {
            if has_value(&value) {
                row.cells.push((key(&column), Cell { column, value }));
            } else {
                row.empty.push(key(&column));
            }
        }
        row
    }

    pub(super) fn has(&self, key: &str) -> bool {
        self.get(key).is_some()
    }

    /// Whether it has the column, with a value or without.
    pub(super) fn mentions(&self, key: &str) -> bool {
        self.has(key) || self.empty.iter().any(|other| other == key)
    }

    pub(super) fn get(&self, key: &str) -> Option<&Value> {
        self.cells.iter().find(|(other, _)| other == key).map(|(_, cell)| &cell.value)
    }

    /// The cell with the first of these keys that any has.
    pub(super) fn take(&mut self, keys: &[&str]) -> Result<Option<Cell>, Fault> {
        let Some(key) = keys.iter().find(|key| self.has(key)) else { return Ok(None) };
        let mut cells = self.cells.extract_if(.., |(other, _)| other == key).map(|(_, cell)| cell);
        let first = cells.next();
        match cells.find(|other| first.as_ref().is_some_and(|first| first.value != other.value)) {
            Some(other) => Err(Fault::new(&other.column, "is given twice, with different values")),
            None => Ok(first),
        }
    }

    /// The items of a list, which a table has as JSON.
    pub(super) fn take_list(&mut self, key: &str) -> Result<Vec<Value>, Fault> {
        self.take(&[key])?.map_or(Ok(Vec::new()), |cell| cell.list())
    }

    pub(super) fn put(&mut self, key: &str, column: &str, value: impl Into<Value>) {
        self.cells.push((key.to_owned(), Cell { column: column.to_owned(), value: value.into() }));
    }

    pub(super) fn into_columns(self) -> impl Iterator<Item = String> {
        self.cells.into_iter().map(|(_, cell)| cell.column)
    }
}

impl Cell {
    pub(super) fn fault(&self, problem: impl ToString) -> Fault {
        Fault::new(&self.column, problem)
    }

    pub(super) fn text(&self) -> Result<String, Fault> {
        match &self.value {
            Value::String(_) | Value::Number(_) => Ok(scalar(&self.value)),
            _ => Err(self.fault("must be text")),
        }
    }

    pub(super) fn flag(&self) -> Result<bool, Fault> {
        let word = self
            .value
            .as_str()
            .map_or_else(|| self.value.to_string(), |word| word.trim().to_lowercase());
        match word.as_str() {
            "true" | "t" | "yes" | "y" | "1" => Ok(true),
            "false" | "f" | "no" | "n" | "0" => Ok(false),
            _ => Err(self.fault("must be true or false")),
        }
    }

    pub(super) fn list(&self) -> Result<Vec<Value>, Fault> {
        match self.json() {
            Ok(Value::Array(items)) => Ok(items),
            _ => Err(self.fault("must be a list")),
        }
    }

    /// The value, or the JSON that its text is.
    pub(super) fn json(&self) -> Result<Value, Fault> {
        match &self.value {
            Value::String(text) => {
                json::parse(text.as_bytes()).map_err(|problem| self.fault(problem))
            }
            other => Ok(other.clone()),
        }
    }
}
