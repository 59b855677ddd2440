//! Counts what a request holds before it is decoded. An empty item is two bytes on the wire and hundreds in
//! memory, so the limit on a request's length is not enough.

use lanyard_types::{Error, Reason, Result, json};
use prost::{
    Name,
    encoding::{DecodeContext, WireType, decode_key, decode_length_delimiter, skip_field},
};
use prost_reflect::{Kind, MessageDescriptor};

use crate::{dynamic, identity::v1::ImportUsersRequest};

/// The items of all lists and maps, at any depth. Each object in free-form JSON is one item.
pub const MOST_ITEMS: usize = 12_000;
/// The values in the free-form JSON of an `ImportUsersRequest`. Any other request has `json::MOST_VALUES`.
pub const MOST_IMPORTED_VALUES: usize = 100_000;
/// An item takes two bytes or more, so a request this short is within both limits.
const SHORT: usize = 2 * MOST_ITEMS;
/// prost refuses anything deeper.
const DEEPEST: usize = 100;

/// What the rest of a request may still hold.
struct Allowance {
    items: usize,
    values: usize,
}

enum Excess {
    /// With the path of the field at which the allowance ran out.
    At(String),
    Malformed,
}

/// Passes responses and the messages between services, which come from Lanyard itself.
pub(crate) fn check<M: Name>(bytes: &[u8]) -> Result<()> {
    if bytes.len() <= SHORT || !M::NAME.ends_with("Request") || M::PACKAGE.contains(".internal.") {
        return Ok(());
    }
    let values =
        if M::NAME == ImportUsersRequest::NAME { MOST_IMPORTED_VALUES } else { json::MOST_VALUES };
    let mut allowance = Allowance { items: MOST_ITEMS, values };
    allowance.scan(&dynamic::message(&M::full_name())?, bytes, 0).map_err(|excess| match excess {
        Excess::At(path) => Error::invalid(
            &path,
            format!(
                "has too many items; a request can have {MOST_ITEMS} list items and JSON objects, and {values} JSON values"
            ),
        ),
        Excess::Malformed => {
            Error::new(Reason::InvalidArgument, "the request is not protobuf, or nests too deeply")
        }
    })
}

fn take(left: &mut usize, count: usize) -> Result<(), Excess> {
    *left = left.checked_sub(count).ok_or_else(|| Excess::At(String::new()))?;
    Ok(())
}

/// The next field's number, and its content if it is length-delimited.
fn next_field<'a>(bytes: &mut &'a [u8]) -> Option<(u32, Option<&'a [u8]>)> {
    let (number, wire_type) = decode_key(bytes).ok()?;
    if wire_type != WireType::LengthDelimited {
        skip_field(wire_type, number, bytes, DecodeContext::default()).ok()?;
        return Some((number, None));
    }
    let length = decode_length_delimiter(&mut *bytes).ok()?;
    Some((number, Some(bytes.split_off(..length)?)))
}

impl Allowance {
    /// Malformed bytes are refused here, since prost may decode much of them before it notices.
    fn scan(
        &mut self,
        message: &MessageDescriptor,
        mut bytes: &[u8],
        depth: usize,
    ) -> Result<(), Excess> {
        if depth > DEEPEST {
            return Err(Excess::Malformed);
        }
        let name = message.full_name();
        let is_json = matches!(name, "google.protobuf.Struct" | "google.protobuf.ListValue");
        if name == "google.protobuf.Struct" {
            take(&mut self.items, 1)?;
        }
        while !bytes.is_empty() {
            let (number, content) = next_field(&mut bytes).ok_or(Excess::Malformed)?;
            let Some(field) = message.get_field(number) else { continue };
            let kind = field.kind();
            let count = match (&kind, content) {
                _ if !field.is_list() && !field.is_map() => 0,
                (Kind::Message(_) | Kind::String | Kind::Bytes, _) | (_, None) => 1,
                // Packed numbers take a byte or more each.
                (_, Some(packed)) => packed.len(),
            };
            let outcome = take(if is_json { &mut self.values } else { &mut self.items }, count)
                .and_then(|()| match (kind, content) {
                    (Kind::Message(inner), Some(content)) => self.scan(&inner, content, depth + 1),
                    _ => Ok(()),
                });
            outcome.map_err(|excess| match excess {
                Excess::At(rest) if !name.starts_with("google.") => {
                    let dot = if rest.is_empty() { "" } else { "." };
                    Excess::At(format!("{}{dot}{rest}", field.name()))
                }
                other => other,
            })?;
        }
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use prost::Message;

    use super::*;
    use crate::{
        admin::v1::{BatchCheckRequest, BatchCheckResponse},
        identity::v1::{TotpSecret, UserRecord},
    };

    #[test]
    fn items_count_together_at_any_depth_and_only_in_requests() {
        let import = |apps| {
            let totp_secrets = vec![TotpSecret { digits: 6, ..TotpSecret::default() }; apps];
            let records = vec![UserRecord { totp_secrets, ..UserRecord::default() }; 1000];
            let request = ImportUsersRequest { records, validate_only: false };
            check::<ImportUsersRequest>(&request.encode_to_vec())
        };
        assert!(import(11).is_ok());
        assert_eq!(import(12).unwrap_err().field(), Some("records.totp_secrets"));
        let empty_items = [0x0a, 0].repeat(MOST_ITEMS + 1);
        assert_eq!(check::<BatchCheckRequest>(&empty_items).unwrap_err().field(), Some("checks"));
        assert!(check::<BatchCheckResponse>(&empty_items).is_ok());
    }

    #[test]
    fn an_item_that_overruns_its_parent_is_refused() {
        // A record of 4 bytes, whose user claims the 32,768 that follow.
        let bytes = [&[0x0a, 4, 0x0a, 0x80, 0x80, 2][..], &[0; 1 << 15]].concat();
        assert!(check::<ImportUsersRequest>(&bytes).is_err());
    }
}
