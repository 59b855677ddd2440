//! Maps between a SCIM User and a profile. The directory's document is kept as it was sent, and the profile takes from
//! it what it has a field for. Where the profile has been changed since, SCIM shows the profile's value.

use lanyard_proto::identity::v1::{Address, User};
use lanyard_types::text;
use serde_json::{Value, json};

use super::schema::{Document, on_one_line};

/// The fields of a profile that a document decides.
pub(super) const FIELDS: [&str; 11] = [
    "email",
    "external_id",
    "display_name",
    "given_name",
    "middle_name",
    "family_name",
    "phone",
    "locale",
    "time_zone",
    "address",
    "avatar_url",
];

/// The index of the list value that the profile takes: the primary one, or else the one of type `work`
/// or `photo`, or else the first.
fn chosen(items: &[Value]) -> usize {
    let with = |name, value: Value| items.iter().position(|item| item.get(name) == Some(&value));
    with("primary", true.into())
        .or_else(|| with("type", "work".into()))
        .or_else(|| with("type", "photo".into()))
        .unwrap_or(0)
}

fn get(document: &Document, path: &[&str]) -> String {
    let Some((first, rest)) = path.split_first() else { return String::new() };
    let outer = document
        .get(*first)
        .and_then(|value| value.as_array().map_or(Some(value), |items| items.get(chosen(items))));
    rest.iter()
        .fold(outer, |value, name| value?.get(name))
        .and_then(Value::as_str)
        .unwrap_or_default()
        .to_owned()
}

/// RFC 7643 §4.1.2 writes a number as an RFC 3966 URI, such as `tel:+1-201-555-0123;ext=1`.
fn phone_in_uri(value: &str) -> Option<&str> {
    let (scheme, rest) = value.split_once(':')?;
    rest.split(';').next().filter(|_| scheme.eq_ignore_ascii_case("tel"))
}

/// The first language with the highest weight in a `preferredLanguage`, such as `da, en-gb;q=0.8`.
fn best_language(value: &str) -> String {
    let weighted = value.split(',').filter_map(|range| {
        let (tag, weight) = range.split_once(';').unwrap_or((range, "q=1"));
        let weight: f32 = weight.split_once('=')?.1.trim().parse().ok()?;
        Some((text::locale(tag.trim().to_owned()).ok()?, weight)).filter(|_| weight > 0.0)
    });
    weighted.min_by(|a, b| b.1.total_cmp(&a.1)).map(|(tag, _)| tag).unwrap_or_default()
}

/// The profile fields of a document. A phone number, language or time zone that the profile cannot hold stays only in
/// the document. So does the end of a long name or address: Entra allows longer ones, and a refusal would also refuse a
/// deactivation sent with it.
pub(super) fn fields_of(document: &Document) -> User {
    let get = |path: &[&str]| get(document, path);
    let cut = |text: &str| text.chars().take(text::LONGEST_NAME).collect::<String>();
    let start = |path: &[&str]| cut(&get(path));
    // `formatted` counts only where the parts are missing.
    let (mut display_name, given_name, family_name) =
        (start(&["displayName"]), start(&["name", "givenName"]), start(&["name", "familyName"]));
    if [&display_name, &given_name, &family_name].iter().all(|part| part.is_empty()) {
        display_name = cut(&on_one_line(&get(&["name", "formatted"])));
    }
    let [mut street_address, locality, region, postal_code, country] =
        ["streetAddress", "locality", "region", "postalCode", "country"]
            .map(|part| start(&["addresses", part]));
    if [&street_address, &locality, &region, &postal_code, &country]
        .iter()
        .all(|part| part.is_empty())
    {
        street_address = start(&["addresses", "formatted"]);
    }
    let locales = [
        text::locale(get(&["locale"])).unwrap_or_default(),
        best_language(&get(&["preferredLanguage"])),
    ];
    let phone = get(&["phoneNumbers", "value"]);
    User {
        email: Some(get(&["emails", "value"]))
            .filter(|email| !email.is_empty())
            .unwrap_or_else(|| get(&["userName"])),
        external_id: get(&["externalId"]),
        display_name,
        given_name,
        middle_name: start(&["name", "middleName"]),
        family_name,
        phone: text::phone(phone_in_uri(&phone).unwrap_or(&phone).to_owned()).unwrap_or_default(),
        avatar_url: text::web_url(get(&["photos", "value"])).unwrap_or_default(),
        locale: locales.into_iter().find(|locale| !locale.is_empty()).unwrap_or_default(),
        time_zone: text::time_zone(get(&["timezone"])).unwrap_or_default(),
        address: Some(Address { street_address, locality, region, postal_code, country })
            .filter(|address| *address != Address::default()),
        ..User::default()
    }
}

/// The avatar to set, if any. Few directories have photos, so a photo replaces a user's own avatar only when it is new,
/// and removing the photo leaves that avatar.
pub(super) fn new_avatar(before: &Document, after: &Document, avatar: &str) -> Option<String> {
    let [old, new] = [before, after].map(|document| fields_of(document).avatar_url);
    (avatar.is_empty() || avatar == old || !new.is_empty() && new != old).then_some(new)
}

fn put(document: &mut Document, path: &[&str], text: &str) {
    match *path {
        [name] if text.is_empty() => drop(document.remove(name)),
        [name] => drop(document.insert(name.to_owned(), text.into())),
        [name, part] => {
            let outer = document.entry(name).or_insert_with(|| {
                if name == "name" {
                    json!({})
                } else {
                    json!([{ "type": "work", "primary": true }])
                }
            });
            let inner = match outer {
                Value::Array(items) => {
                    let place = chosen(items);
                    items.get_mut(place)
                }
                one => Some(one),
            };
            if let Some(Value::Object(inner)) = inner {
                put(inner, &[part], text);
            }
        }
        _ => {}
    }
}

/// Whether an edit is Entra deleting a user: it deactivates them, and prefixes their `userName` with their id of 32 hex
/// digits. That is no address to set, and refusing it would leave them active.
pub(super) fn is_entra_deletion(before: &Document, after: &Document) -> bool {
    let [old, new] = [before, after].map(|document| get(document, &["userName"]));
    let is_id = |id: &str| id.len() == 32 && id.bytes().all(|digit| digit.is_ascii_hexdigit());
    after.get("active") == Some(&false.into()) && new.strip_suffix(&old).is_some_and(is_id)
}

/// Puts `email` into the document, so that the address follows neither `userName` nor an `emails` value that the
/// directory maps from the same attribute.
pub(super) fn keep_email(document: &mut Document, email: &str) {
    let said = get(document, &["emails", "value"]);
    if said.is_empty() || said.eq_ignore_ascii_case(&get(document, &["userName"])) {
        put(document, &["emails", "value"], email);
    }
}

/// The document to show for a user. A user whom no directory has written has their email for a `userName`.
pub(super) fn document_of(user: &User, stored: Option<Document>) -> Document {
    let mut document = stored.unwrap_or_else(|| {
        let mut document = Document::new();
        put(&mut document, &["userName"], &user.email);
        put(&mut document, &["externalId"], &user.external_id);
        put(&mut document, &["emails", "value"], &user.email);
        document
    });
    let mut said = fields_of(&document);
    // Profiles from release 0.1.0 lack values in these forms, so an empty field does not mean that it was cleared.
    if user.phone.is_empty() && phone_in_uri(&get(&document, &["phoneNumbers", "value"])).is_some()
    {
        said.phone.clear();
    }
    if user.locale.is_empty() && get(&document, &["preferredLanguage"]).contains([',', ';']) {
        said.locale.clear();
    }
    let [there, here] = [&said, user].map(|user| user.address.clone().unwrap_or_default());
    if said.locale != user.locale {
        document.remove("preferredLanguage");
    }
    let fields: [(&[&str], _, _); 13] = [
        (&["emails", "value"], &said.email, &user.email),
        (&["displayName"], &said.display_name, &user.display_name),
        (&["name", "givenName"], &said.given_name, &user.given_name),
        (&["name", "middleName"], &said.middle_name, &user.middle_name),
        (&["name", "familyName"], &said.family_name, &user.family_name),
        (&["phoneNumbers", "value"], &said.phone, &user.phone),
        (&["locale"], &said.locale, &user.locale),
        (&["timezone"], &said.time_zone, &user.time_zone),
        (&["addresses", "streetAddress"], &there.street_address, &here.street_address),
        (&["addresses", "locality"], &there.locality, &here.locality),
        (&["addresses", "region"], &there.region, &here.region),
        (&["addresses", "postalCode"], &there.postal_code, &here.postal_code),
        (&["addresses", "country"], &there.country, &here.country),
    ];
    for (path, _, now) in fields.into_iter().filter(|(_, said, now)| said != now) {
        put(&mut document, path, now);
    }
    document
}
