//! The columns that a row can have, by every name that they go by.

use std::borrow::Cow;

use lanyard_proto::{
    convert,
    identity::v1::{Address, MemberKind, TotpSecret, User, UserRecord, UserStatus},
};
use lanyard_types::{Handle, Metadata, text};
use serde_json::{Map, Value};

use super::{
    cosmetics::Cosmetic,
    dates,
    providers::{self, Companions},
    row::{Cell, Fault, Row, at},
};

pub(super) const EMAIL: &[&str] = &["email", "emailaddress", "mail"];
/// Where other systems keep what has no field of its own and a user can read. Each becomes a key of `metadata`.
const EXTRAS: [(&str, &str); 2] =
    [("usermetadata", "user_metadata"), ("customattributes", "custom_claims")];
/// Where they keep what is for administrators. Each becomes a key of `private_metadata`.
const PRIVATE_EXTRAS: [(&str, &str); 2] =
    [("attributes", "attributes"), ("appmetadata", "app_metadata")];

/// Completes "12 had …".
pub(super) type Loss = Cow<'static, str>;

/// A row on its way to becoming a record.
pub(super) struct Reading {
    pub(super) row: Row,
    pub(super) record: UserRecord,
    /// The column behind each field of the record.
    pub(super) columns: Vec<(&'static str, String)>,
    /// What of the user could not be brought along.
    pub(super) losses: Vec<Loss>,
    pub(super) is_firebase: bool,
}

impl Reading {
    pub(super) fn of(row: Row, companions: &Companions) -> Result<Self, Fault> {
        let mut reading = Self {
            is_firebase: row.has("localid"),
            row,
            record: UserRecord::default(),
            columns: Vec::new(),
            losses: Vec::new(),
        };
        reading.record.totp_secrets = reading.totp_secrets()?;
        providers::translate(&mut reading, companions)?;
        reading.record.user = Some(reading.user()?);
        reading.record.password_hash = reading
            .text("password_hash", &["passwordhash", "encryptedpassword", "passworddigest"])?
            .trim()
            .to_owned();
        reading.record.require_password_change |=
            reading.flag("require_password_change", &["requirepasswordchange"])?;
        if let Some(cell) = reading.cell("member_kind", &["memberkind"])? {
            let kind =
                MemberKind::from_str_name(&format!("MEMBER_KIND_{}", cell.text()?.to_uppercase()));
            reading.record.member_kind = kind
                .ok_or_else(|| {
                    cell.fault(
                        "must be staff, contractor, alumni, intern, board, external or guest",
                    )
                })?
                .into();
        }
        reading.record.member_expire_time =
            reading.time("member_expire_time", &["memberexpiretime"])?;
        // An export has it beside `external_id`.
        reading.row.take(&["id"])?;
        if reading.flag("must_enroll_factor", &["mustenrollfactor"])? {
            reading.lose_factor();
        }
        let has_app = !reading.record.totp_secrets.is_empty();
        if reading.record.must_enroll_factor && has_app {
            reading.losses.push(
                "a second factor that cannot be moved, and keep their authenticator app".into(),
            );
        }
        Ok(reading)
    }

    /// The user had a second factor, or had to set one up, and the record cannot bring it.
    pub(super) fn lose_factor(&mut self) {
        self.record.must_enroll_factor = true;
    }

    /// The one of `totp_secret`, and the list that an export writes as `totp_secrets`.
    fn totp_secrets(&mut self) -> Result<Vec<TotpSecret>, Fault> {
        let secret = self.text("totp_secrets", &["totpsecret"])?;
        let mut apps = Vec::from_iter(
            (!secret.is_empty()).then(|| TotpSecret { secret, ..TotpSecret::default() }),
        );
        let Some(cell) = self.cell("totp_secrets", &["totpsecrets"])? else { return Ok(apps) };
        for app in &cell.list()? {
            let number = |name: &str| match at(app, &format!("/{name}")).as_str() {
                "" => Ok(0),
                text => {
                    text.parse().map_err(|_| cell.fault(format!("must have a number as {name}")))
                }
            };
            apps.push(TotpSecret {
                secret: at(app, "/secret"),
                algorithm: at(app, "/algorithm"),
                digits: number("digits")?,
                period_seconds: number("period_seconds")?,
            });
        }
        Ok(apps)
    }

    pub(super) fn cell(
        &mut self,
        field: &'static str,
        keys: &[&str],
    ) -> Result<Option<Cell>, Fault> {
        Ok(self.row.take(keys)?.inspect(|cell| self.columns.push((field, cell.column.clone()))))
    }

    fn text(&mut self, field: &'static str, keys: &[&str]) -> Result<String, Fault> {
        self.cell(field, keys)?.map_or(Ok(String::new()), |cell| cell.text())
    }

    fn flag(&mut self, field: &'static str, keys: &[&str]) -> Result<bool, Fault> {
        self.cell(field, keys)?.map_or(Ok(false), |cell| cell.flag())
    }

    fn time(
        &mut self,
        field: &'static str,
        keys: &[&str],
    ) -> Result<Option<prost_types::Timestamp>, Fault> {
        let Some(cell) = self.cell(field, keys)? else { return Ok(None) };
        dates::parse(&cell.text()?).map(convert::time).map_err(|problem| cell.fault(problem))
    }

    fn cosmetic(&mut self, kind: Cosmetic, keys: &[&str]) -> Result<String, Fault> {
        let Some(cell) = self.row.take(keys)? else { return Ok(String::new()) };
        let repaired = match cell.text() {
            Ok(given) => match kind.repair(&given) {
                Some(repaired) => repaired,
                None => return Ok(given),
            },
            Err(_) => String::new(),
        };
        let fate = if repaired.is_empty() { "dropped" } else { "cleaned" };
        self.losses
            .push(format!("a value in {:?} that is not valid, and was {fate}", cell.column).into());
        Ok(repaired)
    }

    fn user(&mut self) -> Result<User, Fault> {
        let (email, handle) = self.names()?;
        let (name, part, checked) = (Cosmetic::Name, Cosmetic::Prose(200), Cosmetic::Checked);
        let address = Address {
            street_address: self.cosmetic(part, &["streetaddress", "street"])?,
            locality: self.cosmetic(part, &["locality", "city"])?,
            region: self.cosmetic(part, &["region"])?,
            postal_code: self.cosmetic(part, &["postalcode", "zip"])?,
            country: self.cosmetic(part, &["country"])?,
        };
        let phone = self.cosmetic(checked(text::phone), &["phone", "phonenumber"])?;
        let [metadata, private_metadata] = self.metadata()?;
        Ok(User {
            email,
            handle,
            email_verified: self.flag("user.email_verified", &["emailverified"])?,
            external_id: self
                .text("user.external_id", &["externalid", "userid", "localid", "id"])?,
            display_name: self.cosmetic(name, &["displayname", "fullname", "name"])?,
            given_name: self.cosmetic(name, &["givenname", "firstname"])?,
            middle_name: self.cosmetic(name, &["middlename"])?,
            family_name: self.cosmetic(name, &["familyname", "lastname", "surname"])?,
            phone_verified: self
                .flag("user.phone_verified", &["phoneverified", "phonenumberverified"])?
                && !phone.is_empty(),
            phone,
            avatar_url: self
                .cosmetic(checked(text::web_url), &["avatarurl", "picture", "photourl"])?,
            locale: self.cosmetic(checked(text::locale), &["locale"])?,
            time_zone: self.cosmetic(checked(text::time_zone), &["timezone", "zoneinfo"])?,
            metadata,
            private_metadata,
            status: if self.is_disabled()? { UserStatus::Disabled } else { UserStatus::Active }
                .into(),
            disabled_reason: self.cosmetic(Cosmetic::Prose(500), &["disabledreason"])?,
            create_time: self.time(
                "user.create_time",
                &["createtime", "createdat", "createdtimestamp", "created"],
            )?,
            address: Some(address).filter(|address| *address != Address::default()),
            ..User::default()
        })
    }

    /// The email and the handle. Elsewhere a user name can be either, or neither.
    fn names(&mut self) -> Result<(String, String), Fault> {
        let (email, handle) = (
            self.text("user.email", EMAIL)?.trim().to_owned(),
            self.text("user.handle", &["handle"])?,
        );
        let name = if handle.is_empty() {
            self.text("user.handle", &["username"])?
        } else {
            String::new()
        };
        Ok(match name {
            _ if name.is_empty() || name.to_lowercase() == email.to_lowercase() => (email, handle),
            _ if email.is_empty() && name.contains('@') => (name, handle),
            _ if name.parse::<Handle>().is_ok() => (email, name),
            _ => {
                self.losses
                    .push("a user name that cannot be a handle, so they sign in by email".into());
                (email, handle)
            }
        })
    }

    /// If any column says so.
    fn is_disabled(&mut self) -> Result<bool, Fault> {
        let mut disabled = false;
        for (key, when) in [
            ("disabled", true),
            ("blocked", true),
            ("enabled", false),
            ("active", false),
            ("isactive", false),
        ] {
            disabled |= self.row.take(&[key])?.map(|cell| cell.flag()).transpose()? == Some(when);
        }
        let Some(cell) = self.row.take(&["status"])? else { return Ok(disabled) };
        match cell.text()?.to_lowercase().trim_start_matches("user_status_") {
            "active" | "enabled" => Ok(disabled),
            "disabled" | "inactive" | "blocked" | "suspended" => Ok(true),
            _ => Err(cell.fault("must be active or disabled")),
        }
    }

    /// A column that is a JSON object, with each of `extras` as one more key.
    fn object(
        &mut self,
        (field, key): (&'static str, &str),
        extras: [(&str, &str); 2],
    ) -> Result<Map<String, Value>, Fault> {
        let mut object = match self.cell(field, &[key])? {
            Some(cell) => match cell.json()? {
                Value::Object(object) => object,
                _ => return Err(cell.fault("must be a JSON object")),
            },
            None => Map::new(),
        };
        for (key, name) in extras {
            if let Some(cell) = self.cell(field, &[key])? {
                object.insert(name.to_owned(), cell.json()?);
            }
        }
        Ok(object)
    }

    /// `metadata` and `private_metadata`.
    fn metadata(&mut self) -> Result<[Option<prost_types::Struct>; 2], Fault> {
        let tells_them_apart = self.row.mentions("privatemetadata");
        let mut public = self.object(("user.metadata", "metadata"), EXTRAS)?;
        let mut private =
            self.object(("user.private_metadata", "privatemetadata"), PRIVATE_EXTRAS)?;
        // An export of Lanyard 0.1.0 has these in `metadata`.
        for (_, name) in PRIVATE_EXTRAS.into_iter().filter(|_| !tells_them_apart) {
            if let Some(value) = public.remove(name) {
                private.entry(name).or_insert(value);
            }
        }
        let checked = |column, object| {
            let metadata = Metadata::new(object).map_err(|problem| Fault::new(column, problem))?;
            Ok(convert::metadata(&metadata))
        };
        Ok([checked("metadata", public)?, checked("private_metadata", private)?])
    }
}
