//! The attributes of Users and Groups. Discovery, filters, paths and the reading of a body all go by these.

use std::{collections::BTreeSet, slice};

use lanyard_types::{UserId, text};
use serde_json::{Map, Value};

use super::refusal::{Outcome, Refusal};

/// A resource as JSON, with attribute names in the schema's spelling and values of the schema's types.
pub(super) type Document = Map<String, Value>;
/// The path to an attribute, outermost first.
pub(super) type Path = Vec<&'static Attribute>;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Kind {
    Text,
    Boolean,
    Time,
    /// A reference to the named type of resource.
    Reference(&'static str),
    Complex,
}

#[derive(Debug, PartialEq, Eq)]
pub(super) struct Attribute {
    pub(super) name: &'static str,
    pub(super) kind: Kind,
    pub(super) many: bool,
    pub(super) required: bool,
    pub(super) case_exact: bool,
    pub(super) read_only: bool,
    pub(super) unique: bool,
    pub(super) parts: &'static [Attribute],
}

const fn plain(name: &'static str) -> Attribute {
    Attribute {
        name,
        kind: Kind::Text,
        many: false,
        required: false,
        case_exact: false,
        read_only: false,
        unique: false,
        parts: &[],
    }
}

const fn typed(name: &'static str, kind: Kind) -> Attribute {
    Attribute { kind, case_exact: matches!(kind, Kind::Reference(_)), ..plain(name) }
}

const fn complex(name: &'static str, parts: &'static [Attribute]) -> Attribute {
    Attribute { parts, ..typed(name, Kind::Complex) }
}

const fn list(name: &'static str, parts: &'static [Attribute]) -> Attribute {
    Attribute { many: true, ..complex(name, parts) }
}

const fn read_only(attribute: Attribute) -> Attribute {
    Attribute { read_only: true, ..attribute }
}

const fn required(attribute: Attribute) -> Attribute {
    Attribute { required: true, ..attribute }
}

/// These attributes are shown on one line, and directories send them with stray tabs and line breaks.
const NAMES: [&str; 4] = ["displayName", "givenName", "middleName", "familyName"];
const LONGEST_LIST: usize = 100;
/// How many attributes every resource starts with (`id`, `externalId` and `meta`). No schema lists them.
pub(super) const COMMON: usize = 3;
const ID: Attribute = read_only(plain("id"));
const EXTERNAL_ID: Attribute = Attribute { case_exact: true, ..plain("externalId") };
const META_PARTS: &[Attribute] = &[
    plain("resourceType"),
    typed("created", Kind::Time),
    typed("lastModified", Kind::Time),
    plain("location"),
    plain("version"),
];
const META: Attribute = read_only(complex("meta", META_PARTS));
const LABELLED: &[Attribute] =
    &[plain("value"), plain("display"), plain("type"), typed("primary", Kind::Boolean)];
const EMAIL: &[Attribute] =
    &[required(plain("value")), plain("display"), plain("type"), typed("primary", Kind::Boolean)];
const PHOTO: &[Attribute] = &[
    typed("value", Kind::Reference("external")),
    plain("display"),
    plain("type"),
    typed("primary", Kind::Boolean),
];
const NAME: &[Attribute] = &[
    plain("formatted"),
    plain("familyName"),
    plain("givenName"),
    plain("middleName"),
    plain("honorificPrefix"),
    plain("honorificSuffix"),
];
const ADDRESS: &[Attribute] = &[
    plain("formatted"),
    plain("streetAddress"),
    plain("locality"),
    plain("region"),
    plain("postalCode"),
    plain("country"),
    plain("type"),
    typed("primary", Kind::Boolean),
];
const MEMBERSHIP: &[Attribute] = &[
    read_only(plain("value")),
    read_only(typed("$ref", Kind::Reference("Group"))),
    read_only(plain("display")),
];
const MANAGER: &[Attribute] =
    &[plain("value"), typed("$ref", Kind::Reference("User")), plain("displayName")];
const ENTERPRISE: &[Attribute] = &[
    plain("employeeNumber"),
    plain("costCenter"),
    plain("organization"),
    plain("division"),
    plain("department"),
    complex("manager", MANAGER),
];
const MEMBER: &[Attribute] = &[plain("value"), typed("$ref", Kind::Reference("User"))];

#[derive(PartialEq, Eq)]
pub(super) struct Resource {
    pub(super) name: &'static str,
    pub(super) endpoint: &'static str,
    pub(super) urn: &'static str,
    /// An extension is a complex attribute that has its URN for a name.
    pub(super) attributes: &'static [Attribute],
}

pub(super) static USER: Resource = Resource {
    name: "User",
    endpoint: "/Users",
    urn: "urn:ietf:params:scim:schemas:core:2.0:User",
    attributes: &[
        ID,
        EXTERNAL_ID,
        META,
        Attribute { unique: true, ..required(plain("userName")) },
        typed("active", Kind::Boolean),
        required(list("emails", EMAIL)),
        complex("name", NAME),
        plain("displayName"),
        plain("nickName"),
        typed("profileUrl", Kind::Reference("external")),
        plain("title"),
        plain("userType"),
        plain("preferredLanguage"),
        plain("locale"),
        plain("timezone"),
        list("phoneNumbers", LABELLED),
        list("ims", LABELLED),
        list("photos", PHOTO),
        list("x509Certificates", LABELLED),
        list("addresses", ADDRESS),
        list("entitlements", LABELLED),
        list("roles", LABELLED),
        read_only(list("groups", MEMBERSHIP)),
        complex("urn:ietf:params:scim:schemas:extension:enterprise:2.0:User", ENTERPRISE),
    ],
};

pub(super) static GROUP: Resource = Resource {
    name: "Group",
    endpoint: "/Groups",
    urn: "urn:ietf:params:scim:schemas:core:2.0:Group",
    attributes: &[
        ID,
        EXTERNAL_ID,
        META,
        Attribute { unique: true, ..required(plain("displayName")) },
        list("members", MEMBER),
    ],
};

pub(super) fn find(attributes: &'static [Attribute], name: &str) -> Option<&'static Attribute> {
    attributes.iter().find(|attribute| attribute.name.eq_ignore_ascii_case(name))
}

/// Resolves a dotted path, such as `name.givenName`.
pub(super) fn descend(mut attributes: &'static [Attribute], names: &str) -> Option<Path> {
    names
        .split('.')
        .map(|name| find(attributes, name).inspect(|found| attributes = found.parts))
        .collect()
}

/// Finds a member of a JSON object by name, ignoring case.
pub(super) fn member<'a>(object: &'a Value, name: &str) -> Option<&'a Value> {
    object
        .as_object()?
        .iter()
        .find(|(key, _)| key.eq_ignore_ascii_case(name))
        .map(|(_, value)| value)
}

pub(super) fn no_such_member() -> Refusal {
    Refusal::new(
        "invalidValue",
        "each of members must have the id of a User as its value; a Group cannot be in a Group",
    )
}

/// Parses a member's id, only in the form that SCIM shows. By another spelling a member could join, and then not be
/// found to be removed.
pub(super) fn member_id(value: Option<&Value>) -> Outcome<UserId> {
    let text = value.and_then(Value::as_str).unwrap_or_default();
    let id = text.parse().ok().filter(|id: &UserId| id.to_string().eq_ignore_ascii_case(text));
    id.ok_or_else(no_such_member)
}

/// The ids in a list of members that may have faults. `None` if it has entries and none of them is an id.
pub(super) fn readable_members(list: &Value) -> Option<BTreeSet<UserId>> {
    let entries = list.as_array().map_or(slice::from_ref(list), Vec::as_slice);
    let id = |entry: &Value| member(entry, "value").unwrap_or(entry).as_str()?.parse().ok();
    let ids: BTreeSet<_> = entries.iter().filter_map(id).collect();
    (entries.is_empty() || !ids.is_empty()).then_some(ids)
}

/// Puts a space in place of each run of tabs and line breaks, and drops those at the ends.
pub(super) fn on_one_line(text: &str) -> String {
    text.split(char::is_control).filter(|part| !part.is_empty()).collect::<Vec<_>>().join(" ")
}

impl Resource {
    pub(super) fn extensions(&self) -> impl Iterator<Item = &'static Attribute> + use<> {
        self.attributes.iter().filter(|attribute| attribute.name.starts_with("urn:"))
    }

    /// Resolves an attribute's path, with or without the URN of its schema.
    pub(super) fn path(&self, text: &str) -> Option<Path> {
        if let Some(whole) = find(self.attributes, text) {
            return Some(vec![whole]);
        }
        let (urn, names) =
            text.rsplit_once(':').map_or((None, text), |(urn, names)| (Some(urn), names));
        let is_in = |schema: &str| urn.is_none_or(|urn| urn.eq_ignore_ascii_case(schema));
        let extended = || {
            self.extensions().filter(|extension| is_in(extension.name)).find_map(|extension| {
                Some([vec![extension], descend(extension.parts, names)?].concat())
            })
        };
        descend(self.attributes, names).filter(|_| is_in(self.urn)).or_else(extended)
    }

    /// Parses a request body. Unknown and read-only attributes are left out, as RFC 7644 §3.3 allows.
    pub(super) fn read(&self, body: Value) -> Outcome<Document> {
        let Value::Object(members) = body else { return Ok(Document::new()) };
        read_members(self.attributes, members)
    }
}

fn read_members(attributes: &'static [Attribute], members: Document) -> Outcome<Document> {
    let mut document = Document::new();
    for (name, value) in members {
        if let Some(attribute) = find(attributes, &name).filter(|attribute| !attribute.read_only) {
            document.extend(attribute.read(value)?.map(|value| (attribute.name.to_owned(), value)));
        }
    }
    Ok(document)
}

impl Attribute {
    /// Limits every list but `members`, since one PATCH operation can change every value of a list.
    pub(super) fn check_length(&self, length: usize) -> Outcome<()> {
        match self.name {
            name if name != "members" && length > LONGEST_LIST => {
                Err(Refusal::new("tooMany", format!("{name} can have {LONGEST_LIST} values")))
            }
            _ => Ok(()),
        }
    }

    /// Parses the attribute's value. An empty value counts as absent, and gives `None`.
    pub(super) fn read(&self, value: Value) -> Outcome<Option<Value>> {
        let items = match value {
            Value::Array(items) if self.many || items.len() <= 1 => items,
            one => vec![one],
        };
        self.check_length(items.len())?;
        let mut read = Vec::new();
        for item in items {
            read.extend(self.read_one(item)?);
        }
        Ok(if self.many && !read.is_empty() { Some(read.into()) } else { read.pop() })
    }

    /// Parses one value leniently: Entra sends a boolean as `"False"`, and a manager as a bare id.
    pub(super) fn read_one(&self, value: Value) -> Outcome<Option<Value>> {
        let wrong = |problem: &dyn std::fmt::Display| {
            Refusal::new("invalidValue", format!("{} {problem}", self.name))
        };
        Ok(match (self.kind, value) {
            (_, Value::Null) => None,
            (Kind::Boolean, value @ Value::Bool(_)) => Some(value),
            (Kind::Boolean, value) => {
                match value.as_str().and_then(|word| word.to_ascii_lowercase().parse::<bool>().ok())
                {
                    Some(truth) => Some(truth.into()),
                    None => return Err(wrong(&"must be true or false")),
                }
            }
            (Kind::Complex, Value::Object(members)) => {
                let read = read_members(self.parts, members)?;
                // Refuse an unreadable member: skipping it would remove the user, or keep one who was to be removed.
                if self.name == "members" {
                    member_id(read.get("value"))?;
                }
                (!read.is_empty()).then(|| read.into())
            }
            (Kind::Complex, bare @ Value::String(_)) if find(self.parts, "value").is_some() => {
                self.read_one(serde_json::json!({ "value": bare }))?
            }
            (Kind::Complex, _) => return Err(wrong(&"must be an object")),
            (_, Value::String(text)) => {
                Some(text::prose(text, 2048).map_err(|problem| wrong(&problem))?)
                    .map(|text| if NAMES.contains(&self.name) { on_one_line(&text) } else { text })
                    .filter(|text| !text.is_empty())
                    .map(Into::into)
            }
            (_, Value::Number(number)) => Some(number.to_string().into()),
            _ => return Err(wrong(&"must be a string")),
        })
    }
}
