//! JSON from outside. A parsed value takes up to a hundred times the memory of its text, so values are counted first.

use serde::de::DeserializeOwned;

use crate::Invalid;

/// JSON with up to this many values is always accepted.
pub const MOST_VALUES: usize = 20_000;
/// JSON with over `MOST_VALUES` must average this many bytes per value and per object, as a list of ids does.
const BYTES_PER_VALUE: usize = 12;
const BYTES_PER_OBJECT: usize = 40;

/// About how many values some JSON has, and how many of them are objects.
#[derive(Default)]
pub struct Counts {
    pub values: usize,
    objects: usize,
}

impl Counts {
    /// Counts without parsing or allocating.
    pub fn of(json: &[u8]) -> Self {
        let (mut counts, mut in_string, mut is_escaped) = (Self::default(), false, false);
        for byte in json {
            in_string ^= *byte == b'"' && !is_escaped;
            is_escaped = *byte == b'\\' && !is_escaped;
            if !in_string {
                counts.values += usize::from(matches!(byte, b',' | b'[' | b'{'));
                counts.objects += usize::from(*byte == b'{');
            }
        }
        counts
    }
}

/// Parses JSON whose length the caller has limited. The error never quotes it.
pub fn parse<T: DeserializeOwned>(json: &[u8]) -> Result<T, Invalid> {
    if json.len() > MOST_VALUES {
        let Counts { values, objects } = Counts::of(json);
        if values > MOST_VALUES
            && (values > json.len() / BYTES_PER_VALUE || objects > json.len() / BYTES_PER_OBJECT)
        {
            return Err(Invalid::new(format!("must have at most {MOST_VALUES} values")));
        }
    }
    serde_json::from_slice(json).map_err(|_| Invalid::new("must be JSON"))
}

#[cfg(test)]
mod tests {
    use serde_json::Value;

    use super::*;

    fn takes(item: &str, count: usize) -> bool {
        parse::<Value>(format!("[{}]", vec![item; count].join(",")).as_bytes()).is_ok()
    }

    #[test]
    fn many_values_are_refused_only_if_they_are_tiny() {
        assert!(takes("1", 20_000) && !takes("1", 20_001));
        assert!(!takes(r#"{"a":"a value of middling length"}"#, 20_000));
        assert!(takes(r#"{"value":"0198c0de00007000800000000000abcd","display":"Bo"}"#, 20_000));
        assert!(takes(&format!(r#""\"{}""#, ",".repeat(30_000)), 1));
    }
}
