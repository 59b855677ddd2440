//! Free-form JSON that callers attach to a record.

use serde_json::{Map, Value};

use crate::Invalid;

const MAX_BYTES: usize = 16 * 1024;
const MAX_DEPTH: usize = 16;

/// A JSON object within the limits, held as its text. The empty object is the empty text.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Metadata(String);

impl Metadata {
    pub fn new(object: Map<String, Value>) -> Result<Self, Invalid> {
        if object.is_empty() {
            return Ok(Self::default());
        }
        let value = Value::Object(object);
        check(&value, 1)?;
        let json = value.to_string();
        if json.len() > MAX_BYTES {
            return Err(Invalid::new("must be at most 16 KiB as JSON"));
        }
        Ok(Self(json))
    }

    /// Wraps text that came from [`Self::as_json`], without checking it again.
    pub fn from_stored(json: String) -> Self {
        Self(json)
    }

    pub fn as_json(&self) -> &str {
        &self.0
    }

    pub fn to_object(&self) -> Option<Map<String, Value>> {
        serde_json::from_str(&self.0).ok()
    }
}

fn check(value: &Value, depth: usize) -> Result<(), Invalid> {
    let nul = || Err(Invalid::new("must not contain NUL characters"));
    match value {
        Value::Array(_) | Value::Object(_) if depth > MAX_DEPTH => {
            Err(Invalid::new("must nest at most 16 levels"))
        }
        Value::String(text) if text.contains('\0') => nul(),
        Value::Object(fields) if fields.keys().any(|key| key.contains('\0')) => nul(),
        Value::Object(fields) => fields.values().try_for_each(|value| check(value, depth + 1)),
        Value::Array(items) => items.iter().try_for_each(|value| check(value, depth + 1)),
        _ => Ok(()),
    }
}

#[cfg(test)]
mod tests {
    use serde_json::json;

    use super::*;

    fn metadata(value: &Value) -> Result<Metadata, Invalid> {
        Metadata::new(value.as_object().unwrap().clone())
    }

    #[test]
    fn the_limits_are_exact() {
        let nested = |levels| (0..levels).fold(json!(1), |inner, _| json!({ "a": inner }));
        assert!(metadata(&nested(16)).is_ok());
        assert!(metadata(&nested(17)).is_err());
        let sized = |bytes: usize| json!({ "a": "x".repeat(bytes - r#"{"a":""}"#.len()) });
        assert!(metadata(&sized(16_384)).is_ok());
        assert!(metadata(&sized(16_385)).is_err());
        assert!(metadata(&json!({ "a": ["\0"] })).is_err());
    }
}
