//! JSON, a user at a time: a list of users, an object with that list as `users`, or one user after another.

use std::fmt;

use anyhow::{Result, anyhow};
use lanyard_types::json::MOST_VALUES;
use serde::de::{self, DeserializeSeed, MapAccess, SeqAccess, Visitor};
use serde_json::{Map, Value, error::Category};

use super::{
    row::{Fault, LONGEST_ROW, Row, Sink, key},
    text::Text,
};

/// The members that hold users, by [`key`]. The second is Keycloak's, for those of LDAP and other user storage.
const LISTS: [&str; 2] = ["users", "federatedusers"];

struct Users<'a, 'b> {
    sink: &'a mut Sink<'b>,
    count: u64,
    /// Why the sink has stopped the reading.
    stop: Option<anyhow::Error>,
}

pub(super) fn read(text: &Text, sink: &mut Sink<'_>) -> Result<()> {
    let (mut json, mut users) =
        (serde_json::Deserializer::from_reader(text.read()?), Users { sink, count: 0, stop: None });
    loop {
        let outcome = match json.end() {
            Ok(()) => return Ok(()),
            Err(error) if error.is_io() => Err(error),
            Err(_) => users.deserialize(&mut json),
        };
        if let Err(error) = outcome {
            // The parser's own words could quote a secret.
            let what = match error.classify() {
                Category::Io => return Err(std::io::Error::from(error).into()),
                Category::Eof => "it ends before its JSON does",
                Category::Data => "a user or a list of users was expected",
                Category::Syntax => "it is not valid JSON",
            };
            return Err(users.stop.unwrap_or_else(|| {
                anyhow!("{what}, at line {}, column {}", error.line(), error.column())
            }));
        }
    }
}

impl Users<'_, '_> {
    fn push<E: de::Error>(&mut self, user: Value, size: &RowSize) -> Result<(), E> {
        self.count += 1;
        let outcome = match user {
            Value::Object(realm) if realm.contains_key("realm") && !realm.contains_key("email") => {
                Err(anyhow!(
                    "it has several Keycloak realms, or one without its users; export one with `--realm`, and import its file of users"
                ))
            }
            _ if size.is_over() => (self.sink)(
                self.count,
                Err(Fault::new("", format!("is over 1 MiB, or has over {MOST_VALUES} values"))),
            ),
            Value::Object(members)
                if members.keys().any(|name| key(name) == "users")
                    && !members.contains_key("email") =>
            {
                Err(anyhow!(
                    "row {} holds a list of users; import each such list as a file of its own",
                    self.count
                ))
            }
            Value::Object(members) => (self.sink)(self.count, Ok(Row::new(members))),
            _ => (self.sink)(self.count, Err(Fault::new("", "must be an object"))),
        };
        self.stop = outcome.err();
        self.stop.as_ref().map_or(Ok(()), |_| Err(E::custom("stopped")))
    }
}

impl<'de> DeserializeSeed<'de> for &mut Users<'_, '_> {
    type Value = ();

    fn deserialize<D: de::Deserializer<'de>>(self, json: D) -> Result<(), D::Error> {
        json.deserialize_any(self)
    }
}

impl<'de> Visitor<'de> for &mut Users<'_, '_> {
    type Value = ();

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("users")
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut list: A) -> Result<(), A::Error> {
        loop {
            let mut size = RowSize::default();
            let Some(user) = list.next_element_seed(&mut size)? else { return Ok(()) };
            self.push(user, &size)?;
        }
    }

    fn visit_map<A: MapAccess<'de>>(self, mut object: A) -> Result<(), A::Error> {
        let (mut members, mut size, mut has_list) = (Map::new(), RowSize::default(), false);
        while let Some(name) = object.next_key::<String>()? {
            if name.len() < 32 && LISTS.contains(&key(&name).as_str()) {
                has_list = true;
                object.next_value_seed(&mut *self)?;
            } else {
                size.add_member(&mut members, name, &mut object)?;
            }
        }
        if has_list { Ok(()) } else { self.push(members.into(), &size) }
    }
}

/// Builds one row's values and measures them. What comes after the limit is read and not kept.
#[derive(Default)]
struct RowSize {
    values: usize,
    bytes: usize,
}

impl RowSize {
    fn is_over(&self) -> bool {
        self.values > MOST_VALUES || self.bytes > LONGEST_ROW
    }

    fn add_member<'de, A: MapAccess<'de>>(
        &mut self,
        members: &mut Map<String, Value>,
        name: String,
        object: &mut A,
    ) -> Result<(), A::Error> {
        self.bytes += name.len();
        let value = object.next_value_seed(&mut *self)?;
        if !self.is_over() {
            members.insert(name, value);
        }
        Ok(())
    }
}

impl<'de> DeserializeSeed<'de> for &mut RowSize {
    type Value = Value;

    fn deserialize<D: de::Deserializer<'de>>(self, json: D) -> Result<Value, D::Error> {
        self.values += 1;
        json.deserialize_any(self)
    }
}

impl<'de> Visitor<'de> for &mut RowSize {
    type Value = Value;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a value")
    }

    fn visit_unit<E>(self) -> Result<Value, E> {
        Ok(Value::Null)
    }

    fn visit_bool<E>(self, flag: bool) -> Result<Value, E> {
        Ok(flag.into())
    }

    fn visit_i64<E>(self, number: i64) -> Result<Value, E> {
        Ok(number.into())
    }

    fn visit_u64<E>(self, number: u64) -> Result<Value, E> {
        Ok(number.into())
    }

    fn visit_f64<E>(self, number: f64) -> Result<Value, E> {
        Ok(number.into())
    }

    fn visit_str<E>(self, text: &str) -> Result<Value, E> {
        self.bytes += text.len();
        Ok(if self.is_over() { Value::Null } else { text.into() })
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut list: A) -> Result<Value, A::Error> {
        let mut items = Vec::new();
        while let Some(item) = list.next_element_seed(&mut *self)? {
            if !self.is_over() {
                items.push(item);
            }
        }
        Ok(items.into())
    }

    fn visit_map<A: MapAccess<'de>>(self, mut object: A) -> Result<Value, A::Error> {
        let mut members = Map::new();
        while let Some(name) = object.next_key()? {
            self.add_member(&mut members, name, &mut object)?;
        }
        Ok(members.into())
    }
}
