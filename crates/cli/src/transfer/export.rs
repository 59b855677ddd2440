//! Records as the columns that an import reads.

use std::io::{self, BufWriter, Write};

use anyhow::Result;
use chrono::SecondsFormat;
use lanyard_proto::{
    convert,
    identity::v1::{
        ExportUsersRequest, UserRecord, UserStatus,
        user_transfer_service_client::UserTransferServiceClient,
    },
};
use lanyard_types::spreadsheet;
use serde_json::{Map, Value, json};

use crate::{audit::Format, client::Connection};

fn columns(record: UserRecord) -> Result<Vec<(&'static str, Value)>> {
    let time = |time| {
        anyhow::Ok(
            convert::parse_time(time)?
                .map(|time| time.to_rfc3339_opts(SecondsFormat::AutoSi, true))
                .into(),
        )
    };
    let kind = record.member_kind().as_str_name().trim_start_matches("MEMBER_KIND_").to_lowercase();
    let user = record.user.unwrap_or_default();
    let (disabled, address) =
        (user.status() != UserStatus::Active, user.address.unwrap_or_default());
    let apps = record.totp_secrets.iter().map(|app| {
        json!({ "secret": app.secret, "algorithm": app.algorithm, "digits": app.digits, "period_seconds": app.period_seconds })
    });
    let apps = Some(Vec::from_iter(apps)).filter(|apps| !apps.is_empty());
    // Written even when empty, which tells an import that nothing in `metadata` is private.
    let private = convert::parse_metadata(user.private_metadata)?.to_object().unwrap_or_default();
    Ok(vec![
        ("id", user.id.into()),
        ("email", user.email.into()),
        ("email_verified", user.email_verified.into()),
        ("handle", user.handle.into()),
        ("external_id", user.external_id.into()),
        ("display_name", user.display_name.into()),
        ("given_name", user.given_name.into()),
        ("middle_name", user.middle_name.into()),
        ("family_name", user.family_name.into()),
        ("phone", user.phone.into()),
        ("phone_verified", user.phone_verified.into()),
        ("avatar_url", user.avatar_url.into()),
        ("locale", user.locale.into()),
        ("time_zone", user.time_zone.into()),
        ("street_address", address.street_address.into()),
        ("locality", address.locality.into()),
        ("region", address.region.into()),
        ("postal_code", address.postal_code.into()),
        ("country", address.country.into()),
        ("metadata", convert::parse_metadata(user.metadata)?.to_object().into()),
        ("private_metadata", private.into()),
        ("disabled", disabled.into()),
        ("disabled_reason", user.disabled_reason.into()),
        ("create_time", time(user.create_time)?),
        ("member_kind", kind.into()),
        ("member_expire_time", time(record.member_expire_time)?),
        ("password_hash", record.password_hash.into()),
        ("require_password_change", record.require_password_change.into()),
        ("has_factors", record.has_factors.into()),
        ("totp_secrets", apps.into()),
        ("must_enroll_factor", record.must_enroll_factor.into()),
    ])
}

fn write_row(out: &mut impl Write, cells: impl Iterator<Item = String>) -> Result<()> {
    let mut table = csv::Writer::from_writer(Vec::new());
    table.write_record(cells.map(spreadsheet::guard))?;
    Ok(out.write_all(&table.into_inner()?)?)
}

pub(super) async fn print(
    connection: Connection,
    format: Format,
    password_hashes: bool,
) -> Result<()> {
    let request = ExportUsersRequest { include_password_hashes: password_hashes };
    let begin =
        || async { UserTransferServiceClient::new(connection.clone()).export_users(request).await };
    let mut responses = connection.signing_in_if_asked(begin).await?.into_inner();
    let (mut out, mut count, mut with_factors) = (BufWriter::new(io::stdout()), 0_u64, 0);
    if matches!(format, Format::Csv) {
        write_row(
            &mut out,
            columns(UserRecord::default())?.into_iter().map(|(name, _)| name.to_owned()),
        )?;
    }
    while let Some(response) = responses.message().await? {
        for record in response.records {
            (count, with_factors) = (
                count + 1,
                with_factors + u64::from(record.has_factors && record.must_enroll_factor),
            );
            let columns = columns(record)?.into_iter();
            match format {
                Format::Csv => write_row(
                    &mut out,
                    columns.map(|(_, value)| match value {
                        Value::String(text) => text,
                        Value::Null => String::new(),
                        other => other.to_string(),
                    }),
                )?,
                Format::Jsonl => {
                    let set = columns.filter(|(_, value)| !value.is_null() && value != "");
                    writeln!(
                        out,
                        "{}",
                        Value::from(
                            set.map(|(name, value)| (name.to_owned(), value))
                                .collect::<Map<_, _>>()
                        )
                    )?;
                }
            }
        }
    }
    out.flush()?;
    eprintln!(
        "{count} exported, {} their password hashes",
        if password_hashes { "with" } else { "without" }
    );
    if with_factors > 0 {
        eprintln!("note: {with_factors} have second factors, which this export does not hold");
    }
    Ok(())
}
