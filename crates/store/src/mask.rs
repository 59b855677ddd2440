//! Update masks and etags.

use lanyard_types::{Error, Field, Invalid, Reason, Result, text};
use prost_types::FieldMask;

/// Picks the fields of an update. Offer it each field that can change, then call [`Self::finish`].
pub struct Mask {
    /// `None` picks every field that is set.
    paths: Option<Vec<String>>,
    /// The message that holds the fields, for errors.
    prefix: &'static str,
    offered: Vec<String>,
    has_picked: bool,
    fixed: Option<&'static str>,
}

impl Mask {
    /// A mask for the fields of the request's `message`.
    pub fn new(mask: Option<FieldMask>, message: &'static str) -> Self {
        Self {
            paths: mask.map(|mask| mask.paths).filter(|paths| !paths.is_empty()),
            prefix: message,
            offered: Vec::new(),
            has_picked: false,
            fixed: None,
        }
    }

    /// A mask for a create request, which picks every top-level field that is set.
    pub fn whatever_is_set() -> Self {
        Self::new(None, "")
    }

    /// Notes a field that cannot change. If the request sets nothing else, the refusal names that field.
    pub fn with_fixed(mut self, name: &'static str, value: &str) -> Self {
        self.fixed = (!value.is_empty()).then_some(name);
        self
    }

    pub fn is_empty(&self) -> bool {
        self.paths.is_none()
    }

    /// The parsed value, if the field is picked. Naming a message picks all its fields.
    pub fn take<V: Default + PartialEq, T>(
        &mut self,
        path: &str,
        value: V,
        parse: impl FnOnce(V) -> Result<T, Invalid>,
    ) -> Result<Option<T>> {
        self.offered.push(path.to_owned());
        let picked = match &self.paths {
            Some(paths) => paths.iter().any(|named| includes(named, path)),
            None => value != V::default(),
        };
        self.has_picked |= picked;
        picked.then(|| parse(value).field(&self.field(path))).transpose()
    }

    /// The message's `etag`, for [`check_etag`].
    pub fn etag(&self, etag: &str) -> Result<String> {
        text::line(etag.to_owned(), 64).field(&self.field("etag"))
    }

    /// The name of a field as the caller sent it.
    pub fn field(&self, path: &str) -> String {
        if self.prefix.is_empty() { path.to_owned() } else { format!("{}.{path}", self.prefix) }
    }

    /// Refuses a mask that names anything that was not offered, and an update that picks nothing. Protobuf does not
    /// send a plain `false`, so such an update was probably meant to turn something off.
    pub fn finish(self) -> Result<()> {
        if self.paths.is_none() && !self.has_picked && !self.prefix.is_empty() {
            let advice = "name in update_mask each field that is to be cleared or turned off";
            return Err(match self.fixed {
                Some(name) => Error::invalid(
                    &self.field(name),
                    format!("cannot be changed, and no other field is set; {advice}"),
                ),
                None => Error::invalid(
                    "update_mask",
                    format!("is required, since no field that can change is set; {advice}"),
                ),
            });
        }
        let offered = |named: &String| self.offered.iter().any(|path| includes(named, path));
        let Some(unknown) = self.paths.iter().flatten().find(|named| !offered(named)) else {
            return Ok(());
        };
        // List the fields of the nested message that the unknown path is in, or else the top-level fields.
        let message =
            unknown.split_once('.').map(|(message, _)| format!("{message}.")).unwrap_or_default();
        let mut names: Vec<_> = self
            .offered
            .iter()
            .filter_map(|path| path.strip_prefix(&message).filter(|_| !message.is_empty()))
            .collect();
        let place = if names.is_empty() {
            String::new()
        } else {
            format!(" of {}", message.trim_end_matches('.'))
        };
        if names.is_empty() {
            names = self.offered.iter().filter_map(|path| path.split('.').next()).collect();
            names.dedup();
        }
        Err(Error::invalid(
            "update_mask",
            format!("can name only these fields{place}: {}", names.join(", ")),
        ))
    }
}

fn includes(named: &str, path: &str) -> bool {
    path.strip_prefix(named).is_some_and(|rest| rest.is_empty() || rest.starts_with('.'))
}

/// Applies the picked fields to a record, and remembers which of them made a difference.
#[derive(Default)]
pub struct Changes(pub Vec<&'static str>);

impl Changes {
    /// Returns whether the field changed.
    pub fn set<T: PartialEq>(
        &mut self,
        name: &'static str,
        field: &mut T,
        picked: Option<T>,
    ) -> bool {
        let Some(value) = picked.filter(|value| value != field) else { return false };
        *field = value;
        self.0.push(name);
        true
    }
}

pub fn etag(version: i64) -> String {
    format!("v{version}")
}

/// An empty etag matches any version.
pub fn check_etag(sent: &str, version: i64) -> Result<()> {
    if sent.is_empty() || sent == etag(version) {
        return Ok(());
    }
    Err(Error::new(Reason::EtagMismatch, "it has changed since it was read; read it again")
        .at("etag"))
}

#[cfg(test)]
mod tests {
    use super::*;

    fn mask(paths: &[&str]) -> Mask {
        Mask::new(
            Some(FieldMask { paths: paths.iter().map(ToString::to_string).collect() }),
            "user",
        )
    }

    #[test]
    fn an_empty_mask_picks_what_is_set_and_a_named_field_can_be_cleared() {
        assert_eq!(mask(&[]).take("name", "Ann", Ok).unwrap(), Some("Ann"));
        assert_eq!(mask(&[]).take("name", "", Ok).unwrap(), None);
        assert_eq!(mask(&["name"]).take("name", "", Ok).unwrap(), Some(""));
        assert_eq!(mask(&["name"]).take("names", "Ann", Ok).unwrap(), None);
        assert_eq!(mask(&["settings"]).take("settings.limit", 0, Ok).unwrap(), Some(0));
    }

    #[test]
    fn an_update_that_sets_nothing_needs_a_mask_and_a_creation_does_not() {
        let outcomes = [
            mask(&[]),
            mask(&[]).with_fixed("slug", "own"),
            mask(&["listed"]),
            Mask::whatever_is_set(),
        ]
        .map(|mut mask| {
            mask.take("listed", false, Ok).unwrap();
            mask.finish().is_ok()
        });
        assert_eq!(outcomes, [false, false, true, true]);
    }

    #[test]
    fn a_path_that_cannot_change_is_refused() {
        let mut mask = mask(&["name", "id"]);
        mask.take("name", "Ann", Ok).unwrap();
        assert_eq!(
            mask.finish().unwrap_err().message(),
            "update_mask can name only these fields: name"
        );
        let mut nested = self::mask(&["settings.limt"]);
        for path in ["name", "settings.limit"] {
            nested.take(path, 0, Ok).unwrap();
        }
        assert_eq!(
            nested.finish().unwrap_err().message(),
            "update_mask can name only these fields of settings: limit"
        );
    }
}
