//! A field's value as people type and read it.

use chrono::{DateTime, NaiveDate, NaiveDateTime, NaiveTime, SecondsFormat};
use lanyard_types::{Error, Invalid, Result};
use prost_reflect::{FieldDescriptor, Kind, MessageDescriptor};
use serde_json::Value;

/// Of one value, also in a repeated field.
#[derive(Clone, PartialEq)]
pub enum Shape {
    Text,
    Flag,
    Number,
    Duration,
    Time,
    /// Free-form.
    Json,
    /// The values of an enum in lowercase, without their prefix or the unspecified one.
    Choice(Vec<String>),
    Message(MessageDescriptor),
}

#[derive(Clone)]
pub struct Field(pub FieldDescriptor);

impl Field {
    /// By a path such as `settings.require_mfa`.
    pub fn of(message: &MessageDescriptor, path: &str) -> Result<Self> {
        let (name, rest) = path.split_once('.').unwrap_or((path, ""));
        match message.get_field_by_name(name).map(|field| (field.kind(), field)) {
            Some((_, field)) if rest.is_empty() => Ok(Self(field)),
            Some((Kind::Message(inner), _)) => Self::of(&inner, rest),
            _ => Err(Error::internal(format!("{} has no field {path}", message.name()))),
        }
    }

    pub fn shape(&self) -> Shape {
        match self.0.kind() {
            Kind::String | Kind::Bytes => Shape::Text,
            Kind::Bool => Shape::Flag,
            Kind::Enum(kind) => {
                Shape::Choice(kind.values().skip(1).map(|value| self.short(value.name())).collect())
            }
            Kind::Message(message) => match message.full_name() {
                "google.protobuf.Duration" => Shape::Duration,
                "google.protobuf.Timestamp" => Shape::Time,
                "google.protobuf.FieldMask" => Shape::Text,
                name if name == "google.protobuf.Struct" || message.is_map_entry() => Shape::Json,
                _ => Shape::Message(message),
            },
            _ => Shape::Number,
        }
    }

    /// The type of a field that is a message of ours, or a list of them.
    pub fn message(&self) -> Option<MessageDescriptor> {
        if let Shape::Message(message) = self.shape() { Some(message) } else { None }
    }

    fn prefix(&self) -> String {
        let first = self.0.kind().as_enum().map(|kind| kind.default_value().name().to_owned());
        first.unwrap_or_default().trim_end_matches("UNSPECIFIED").to_owned()
    }

    fn short(&self, name: &str) -> String {
        name.trim_start_matches(&self.prefix()).trim_start_matches("UNSPECIFIED").to_lowercase()
    }

    /// One value, as JSON. Empty text is null, which leaves the field unset.
    pub fn parse(&self, typed: &str) -> Result<Value, Invalid> {
        let text = typed.trim();
        let (parsed, wanted) = match self.shape() {
            Shape::Text => return Ok(typed.into()),
            _ if text.is_empty() => return Ok(Value::Null),
            Shape::Flag => {
                (text.to_lowercase().parse().ok().map(Value::Bool), "true or false".to_owned())
            }
            Shape::Number => {
                let fits =
                    |number: &i64| self.0.kind() == Kind::Int64 || i32::try_from(*number).is_ok();
                (
                    text.parse().ok().filter(fits).map(Value::from),
                    "a whole number, within its range".into(),
                )
            }
            Shape::Duration => {
                let parsed =
                    humantime::parse_duration(text).ok().filter(|it| it.as_secs() < 1 << 32);
                (
                    parsed.map(|it| format!("{}s", it.as_secs_f64()).into()),
                    "a duration with its unit, such as 90s, 15m, 12h or 30d".into(),
                )
            }
            Shape::Time => (
                parse_time(text).map(Value::from),
                "a date or time, such as 2030-01-31 or 2030-01-31T09:00:00Z".into(),
            ),
            Shape::Json | Shape::Message(_) => (
                lanyard_types::json::parse(text.as_bytes()).ok().filter(Value::is_object),
                "a JSON object".into(),
            ),
            Shape::Choice(names) => {
                let name = self.short(&text.to_uppercase().replace(['-', ' '], "_"));
                (
                    names.contains(&name).then(|| (self.prefix() + &name.to_uppercase()).into()),
                    format!("one of {}", names.join(", ")),
                )
            }
        };
        parsed.ok_or_else(|| Invalid::new(format!("must be {wanted}")))
    }

    /// What [`Self::parse`] reads back. The items of a list are on a line each.
    pub fn show(&self, value: &Value) -> String {
        match (value, self.shape()) {
            (Value::Null, _) => String::new(),
            (Value::Array(items), _) => {
                items.iter().map(|item| self.show(item)).collect::<Vec<_>>().join("\n")
            }
            (Value::String(name), Shape::Choice(_)) => self.short(name),
            (Value::String(text), Shape::Duration) => {
                show_duration(text).unwrap_or_else(|| text.clone())
            }
            (Value::String(text), _) => text.clone(),
            (Value::Object(members), _) if members.is_empty() => String::new(),
            (other, _) => other.to_string(),
        }
    }
}

/// In UTC unless it says otherwise.
fn parse_time(text: &str) -> Option<String> {
    let local = |format| NaiveDateTime::parse_from_str(&text.replace(' ', "T"), format).ok();
    let time = DateTime::parse_from_rfc3339(text).ok().map(|time| time.naive_utc());
    let time = time.or_else(|| local("%FT%T")).or_else(|| local("%FT%R"));
    let time = time
        .or_else(|| Some(NaiveDate::parse_from_str(text, "%F").ok()?.and_time(NaiveTime::MIN)))?;
    Some(time.and_utc().to_rfc3339_opts(SecondsFormat::AutoSi, true))
}

/// In the largest unit that leaves no rest.
fn show_duration(text: &str) -> Option<String> {
    let seconds: i64 = text.strip_suffix('s')?.parse().ok().filter(|seconds| *seconds > 0)?;
    let (size, unit) = [(86_400, 'd'), (3600, 'h'), (60, 'm')]
        .into_iter()
        .find(|(size, _)| seconds % size == 0)?;
    Some(format!("{}{unit}", seconds / size))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::dynamic::method;

    #[test]
    fn what_is_shown_reads_back_and_a_slip_is_refused() {
        let request = method("CreateApiKey").unwrap().input();
        for (path, typed, json, shown, slip) in [
            ("ttl", "1h 30m", "5400s", "90m", "15"),
            ("ttl", "0s", "0s", "0s", "-1s"),
            (
                "expire_time",
                "2030-01-31 09:00",
                "2030-01-31T09:00:00Z",
                "2030-01-31T09:00:00Z",
                "31/01/2030",
            ),
            ("kind", "Use", "API_KEY_KIND_USE", "use", "unspecified"),
        ] {
            let field = Field::of(&request, path).unwrap();
            assert_eq!(field.parse(typed).unwrap(), json);
            assert_eq!(field.show(&json.into()), shown);
            assert_eq!(field.parse(shown).unwrap(), json);
            assert!(field.parse(slip).is_err(), "{slip}");
        }
    }
}
