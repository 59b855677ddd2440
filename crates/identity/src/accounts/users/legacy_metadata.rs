//! Rows from release 0.1.0 can hold other providers' private data in `metadata`. That column is encrypted, so no
//! migration can move the data: it is split off when the user is read, and stored apart at their next change.

use lanyard_types::{Field, Metadata, Result};
use serde_json::{Map, Value};

/// Keycloak writes each attribute as a list.
fn is_from_keycloak(attributes: &Value) -> bool {
    attributes.as_object().is_some_and(|attributes| attributes.values().all(Value::is_array))
}

/// Returns `metadata` and `private_metadata`. An application may have chosen the key `attributes` itself, so that
/// one stays unless its value has Keycloak's form.
pub(super) fn split(stored: Metadata) -> Result<(Metadata, Metadata)> {
    let (private, public): (Map<_, _>, Map<_, _>) =
        stored.to_object().into_iter().flatten().partition(|(key, value)| {
            key == "app_metadata" || key == "attributes" && is_from_keycloak(value)
        });
    if private.is_empty() {
        return Ok((stored, Metadata::default()));
    }
    Ok((Metadata::new(public).trusted()?, Metadata::new(private).trusted()?))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_what_its_provider_kept_from_the_user_moves() {
        for (stored, public, private) in [
            ("", "", ""),
            (
                r#"{"app_metadata":1,"user_metadata":2}"#,
                r#"{"user_metadata":2}"#,
                r#"{"app_metadata":1}"#,
            ),
            (r#"{"attributes":{"a":["b"]}}"#, "", r#"{"attributes":{"a":["b"]}}"#),
            (r#"{"attributes":{"a":"b"}}"#, r#"{"attributes":{"a":"b"}}"#, ""),
        ] {
            let split = split(Metadata::from_stored(stored.to_owned())).unwrap();
            assert_eq!((split.0.as_json(), split.1.as_json()), (public, private));
        }
    }
}
