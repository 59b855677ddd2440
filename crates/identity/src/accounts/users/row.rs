//! A user as the tables hold them, with their encrypted columns.

use diesel::prelude::*;
use lanyard_proto::identity::v1::Address;
use lanyard_store::Tx;
use lanyard_types::{
    Email, Error, Field, Metadata, Permissions, Result, Timestamp, UserId, WorkspaceId,
};

use super::{
    Disabled, Profile, Setters, Status, User, legacy_metadata, search, takeover::EmailSetter,
};
use crate::schema::{user_safeguards, users};

const EMAIL: &str = "users.email";
pub(super) const EMAIL_DOMAIN: &str = "users.email_domain";
const PHONE: &str = "users.phone";
const ADDRESS: &str = "users.address";
pub(super) const EXTERNAL_ID: &str = "users.external_id";
const METADATA: &str = "users.metadata";
const PRIVATE_METADATA: &str = "user_safeguards.private_metadata";
const DISABLED_REASON: &str = "users.disabled_reason";

#[derive(Queryable, Selectable, Insertable, AsChangeset)]
#[diesel(table_name = users, primary_key(tenant_id, id), treat_none_as_null = true, treat_none_as_default_value = false)]
pub(super) struct Row {
    tenant_id: WorkspaceId,
    id: UserId,
    email: Vec<u8>,
    email_hash: Vec<u8>,
    email_domain_hash: Vec<u8>,
    email_verified: bool,
    handle: Option<String>,
    display_name: String,
    given_name: String,
    middle_name: String,
    family_name: String,
    phone: Option<Vec<u8>>,
    phone_verified: bool,
    avatar_url: String,
    locale: String,
    time_zone: String,
    address: Option<Vec<u8>>,
    external_id: Option<Vec<u8>>,
    external_id_hash: Option<Vec<u8>>,
    metadata: Option<Vec<u8>>,
    status: Status,
    disabled_reason: Option<Vec<u8>>,
    credential_epoch: i64,
    deletion_epoch: i64,
    version: i64,
    created_at: Timestamp,
    updated_at: Timestamp,
    deleted_at: Option<Timestamp>,
    email_epoch: i64,
    name_key: Option<String>,
    last_name_key: Option<String>,
}

#[derive(Queryable, Selectable, Insertable, AsChangeset)]
#[diesel(table_name = user_safeguards, primary_key(tenant_id, id), treat_none_as_null = true, treat_none_as_default_value = false)]
pub(super) struct Safeguards {
    tenant_id: WorkspaceId,
    id: UserId,
    private_metadata: Option<Vec<u8>>,
    must_enroll_factor: bool,
    disabled_by_admin: bool,
    provisioned: bool,
    password_setter_permissions: Option<Vec<String>>,
    password_setter_since: Option<Timestamp>,
    email_setter_permissions: Option<Vec<String>>,
    email_setter_since: Option<Timestamp>,
    email_vouched_for: bool,
}

/// A user's rows, with the time of their last sign-in and their sign-in count in their home workspace.
pub(super) type Joined = (Row, Option<Safeguards>, Option<Timestamp>, i64);

pub(crate) fn email_hash(tx: &Tx, email: &Email) -> Vec<u8> {
    tx.blind_index(EMAIL, email.canonical())
}

pub(super) fn seal(tx: &Tx, user: &User) -> Result<Row> {
    let (id, profile) = (user.id, &user.profile);
    let it = &profile.address;
    let lines = [&it.street_address, &it.locality, &it.region, &it.postal_code, &it.country];
    let address = (*it != Address::default())
        .then(|| serde_json::to_vec(&lines))
        .transpose()
        .map_err(Error::internal)?;
    let (name_key, last_name_key) = search::keys(profile);
    Ok(Row {
        name_key,
        last_name_key,
        tenant_id: user.home,
        id,
        email: tx.seal(EMAIL, id, profile.email.as_typed())?.unwrap_or_default(),
        email_hash: email_hash(tx, &profile.email),
        email_domain_hash: tx.blind_index(EMAIL_DOMAIN, profile.email.domain().as_str()),
        email_verified: profile.email_verified,
        handle: profile.handle.clone().map(String::from),
        display_name: profile.display_name.clone(),
        given_name: profile.given_name.clone(),
        middle_name: profile.middle_name.clone(),
        family_name: profile.family_name.clone(),
        phone: tx.seal(PHONE, id, &profile.phone)?,
        phone_verified: profile.phone_verified,
        avatar_url: profile.avatar_url.clone(),
        locale: profile.locale.clone(),
        time_zone: profile.time_zone.clone(),
        address: address
            .map(|bytes| tx.keyring().cipher.seal(tx.binding(ADDRESS, id), &bytes))
            .transpose()?,
        external_id: tx.seal(EXTERNAL_ID, id, &profile.external_id)?,
        external_id_hash: (!profile.external_id.is_empty())
            .then(|| tx.blind_index(EXTERNAL_ID, &profile.external_id)),
        metadata: tx.seal(METADATA, id, profile.metadata.as_json())?,
        status: user.status,
        disabled_reason: tx.seal(DISABLED_REASON, id, user.disabled_reason())?,
        credential_epoch: user.credential_epoch,
        deletion_epoch: user.deletion_epoch,
        version: user.version,
        created_at: user.created_at,
        updated_at: user.updated_at,
        deleted_at: user.deleted_at,
        email_epoch: user.email_epoch,
    })
}

pub(super) fn seal_safeguards(tx: &Tx, user: &User) -> Result<Safeguards> {
    let (password_setter, email_setter) =
        (user.setters.password.as_ref(), user.setters.email.as_ref());
    Ok(Safeguards {
        tenant_id: user.home,
        id: user.id,
        private_metadata: tx.seal(
            PRIVATE_METADATA,
            user.id,
            user.profile.private_metadata.as_json(),
        )?,
        must_enroll_factor: user.must_enroll_factor,
        disabled_by_admin: matches!(user.disabled, Some(Disabled::ByAdmin { .. })),
        provisioned: user.provisioned,
        password_setter_permissions: password_setter.map(|(setter, _)| setter.to_strings()),
        password_setter_since: password_setter.map(|(_, since)| *since),
        email_setter_permissions: email_setter
            .map(|it| &it.permissions)
            .or(user.setters.creator.as_ref())
            .map(Permissions::to_strings),
        email_setter_since: email_setter.map(|it| it.since),
        email_vouched_for: email_setter.is_some_and(|it| it.is_vouched_for),
    })
}

impl Safeguards {
    fn setters(&self) -> Result<Setters> {
        let parse = |names: Option<&[String]>| names.map(Permissions::parse).transpose().trusted();
        let of_email = parse(self.email_setter_permissions.as_deref())?;
        let is_vouched_for = self.email_vouched_for;
        let (creator, email) = match self.email_setter_since {
            None => (of_email, None),
            Some(since) => (
                None,
                of_email.map(|permissions| EmailSetter { permissions, since, is_vouched_for }),
            ),
        };
        Ok(Setters {
            password: parse(self.password_setter_permissions.as_deref())?
                .zip(self.password_setter_since),
            email,
            creator,
        })
    }
}

pub(super) fn open(
    tx: &Tx,
    (row, safeguards, last_sign_in_at, sign_in_count): Joined,
) -> Result<User> {
    let open = |column, sealed: Option<Vec<u8>>| tx.open(column, row.id, sealed.as_deref());
    let address = row
        .address
        .map(|sealed| tx.keyring().cipher.open(tx.binding(ADDRESS, row.id), &sealed))
        .transpose()?;
    let lines: Option<[String; 5]> =
        address.map(|json| serde_json::from_slice(&json)).transpose().map_err(Error::internal)?;
    let [street_address, locality, region, postal_code, country] = lines.unwrap_or_default();
    let metadata = Metadata::from_stored(open(METADATA, row.metadata)?);
    let safeguards = safeguards.as_ref();
    let (metadata, private_metadata) = match safeguards {
        Some(it) => {
            (metadata, Metadata::from_stored(open(PRIVATE_METADATA, it.private_metadata.clone())?))
        }
        None => legacy_metadata::split(metadata)?,
    };
    let profile = Profile {
        address: Address { street_address, locality, region, postal_code, country },
        email: open(EMAIL, Some(row.email))?.parse().trusted()?,
        email_verified: row.email_verified,
        handle: row.handle.map(|handle| handle.parse()).transpose().trusted()?,
        display_name: row.display_name,
        given_name: row.given_name,
        middle_name: row.middle_name,
        family_name: row.family_name,
        phone: open(PHONE, row.phone)?,
        phone_verified: row.phone_verified,
        avatar_url: row.avatar_url,
        locale: row.locale,
        time_zone: row.time_zone,
        external_id: open(EXTERNAL_ID, row.external_id)?,
        metadata,
        private_metadata,
    };
    Ok(User {
        id: row.id,
        home: row.tenant_id,
        profile,
        status: row.status,
        disabled: Disabled::from_stored(
            row.status,
            safeguards.is_some_and(|it| it.disabled_by_admin),
            open(DISABLED_REASON, row.disabled_reason)?,
        ),
        must_enroll_factor: safeguards.is_some_and(|it| it.must_enroll_factor),
        provisioned: safeguards.is_some_and(|it| it.provisioned),
        setters: safeguards.map(Safeguards::setters).transpose()?.unwrap_or_default(),
        credential_epoch: row.credential_epoch,
        deletion_epoch: row.deletion_epoch,
        last_sign_in_at,
        sign_in_count,
        version: row.version,
        created_at: row.created_at,
        updated_at: row.updated_at,
        deleted_at: row.deleted_at,
        email_epoch: row.email_epoch,
    })
}
