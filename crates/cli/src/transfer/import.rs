//! Reads a file through once, so that one which is cut short imports nobody, and then sends it in batches.

use std::{collections::HashMap, mem, path::Path};

use anyhow::{Context, Result, bail, ensure};
use futures_util::stream;
use indicatif::{ProgressBar, ProgressStyle};
use lanyard_proto::{
    identity::v1::{
        ImportUsersRequest, UserRecord, user_transfer_service_client::UserTransferServiceClient,
    },
    size,
};
use lanyard_types::Email;
use prost::Message;
use prost_types::value::Kind;
use tokio::sync::mpsc;

use super::{
    json,
    providers::{self, Companions},
    record::{EMAIL, Loss, Reading},
    report::{LeftOut, Report},
    row::{Digest, Fault, Row, Sink, digest, scalar},
    shared_addresses::SharedAddresses,
    table,
    text::Text,
};
use crate::{client::Connection, decode::FileEncoding};

const BATCH_ROWS: usize = 500;
/// A batch stays under twice this, and so under the server's limit on a request.
const BATCH_BYTES: usize = 256 * 1024;
const MOST_COLUMNS_NAMED: usize = 40;

pub(super) struct Source {
    text: Text,
    is_json: bool,
    companions: Companions,
    addresses: SharedAddresses,
    rows: u64,
}

/// A row's number, and what stopped it here, or else what it takes to explain the server's answer.
pub(super) type Entry = (u64, Result<Sent, Fault>);

pub(super) struct Sent {
    columns: Vec<(&'static str, String)>,
    pub(super) losses: Vec<Loss>,
}

/// What the reading thread keeps.
#[derive(Default)]
struct Seen {
    /// The row that first had each name, by a digest. The server would take a second for a rerun.
    names: HashMap<Digest, u32>,
    left_out: LeftOut,
}

impl Seen {
    fn accept(&mut self, number: u64, reading: Reading) -> Result<(UserRecord, Sent), Fault> {
        let Reading { row, record, columns, mut losses, .. } = reading;
        let unread = &mut self.left_out.columns;
        unread.extend(row.into_columns().take(MOST_COLUMNS_NAMED.saturating_sub(unread.len())));
        if record.must_enroll_factor && record.totp_secrets.is_empty() {
            losses.push("a second factor that cannot be moved or was still to set up, and must set one up when they next sign in".into());
        }
        let sent = Sent { columns, losses };
        if record.encoded_len() > BATCH_BYTES {
            return Err(Fault::new("", "is over 256 KiB"));
        }
        if record.totp_secrets.len() > 10 {
            return Err(Fault::new(sent.column("totp_secrets"), "must have at most 10 items"));
        }
        let names = record.user.iter().flat_map(|user| {
            let email = user
                .email
                .parse::<Email>()
                .map(|email| email.canonical().to_owned())
                .unwrap_or_default();
            [
                ("user.email", email),
                ("user.external_id", user.external_id.clone()),
                ("user.handle", user.handle.to_lowercase()),
            ]
        });
        for (field, name) in names.filter(|(_, name)| !name.is_empty()) {
            let first = *self
                .names
                .entry(digest(field, &name))
                .or_insert(u32::try_from(number).unwrap_or(u32::MAX));
            if u64::from(first) != number {
                return Err(Fault::new(
                    sent.column(field),
                    format!("is the same as in row {first}"),
                ));
            }
        }
        Ok((record, sent))
    }
}

impl Sent {
    pub(super) fn column<'a>(&'a self, field: &'a str) -> &'a str {
        self.columns
            .iter()
            .find(|(own, _)| *own == field)
            .map_or(field.trim_start_matches("user."), |(_, column)| column)
    }
}

/// Records on their way to one request.
#[derive(Default)]
struct Batch {
    entries: Vec<Entry>,
    records: Vec<UserRecord>,
    bytes: usize,
    items: usize,
    values: usize,
}

/// How many objects and how many values some JSON has.
fn count(kind: &Kind) -> (usize, usize) {
    let add = |(objects, values), value: &prost_types::Value| {
        let inner = value.kind.as_ref().map_or((0, 0), count);
        (objects + inner.0, values + inner.1 + 1)
    };
    match kind {
        Kind::StructValue(object) => object.fields.values().fold((1, 0), add),
        Kind::ListValue(list) => list.values.iter().fold((0, 0), add),
        _ => (0, 0),
    }
}

/// What a record takes of the items and the JSON values that a request can have.
fn size_of_record(record: &UserRecord) -> (usize, usize) {
    let objects = record.user.iter().flat_map(|user| [&user.metadata, &user.private_metadata]);
    objects
        .flatten()
        .map(|object| count(&Kind::StructValue(object.clone())))
        .fold((1 + record.totp_secrets.len(), 0), |(items, values), more| {
            (items + more.0, values + more.1)
        })
}

/// Keycloak lists each client's service account among its users.
fn is_service_account(row: &Result<Row, Fault>) -> bool {
    row.as_ref().is_ok_and(|row| row.has("serviceaccountclientid"))
}

impl Source {
    pub(super) fn open(
        file: &Path,
        encoding: FileEncoding,
        companions: Companions,
        none_blocked: bool,
    ) -> Result<Self> {
        let open = || {
            let text = Text::open(file, encoding)?;
            let start = text.start()?;
            ensure!(!start.trim().is_empty(), "it is empty");
            let is_json = start.trim_start().starts_with(['[', '{']);
            Self { is_json, text, companions, addresses: SharedAddresses::default(), rows: 0 }
                .survey(none_blocked)
        };
        open().with_context(|| format!("nobody was imported from {}", file.display()))
    }

    /// Reads the file through, for what can only be told from all of it.
    fn survey(self, none_blocked: bool) -> Result<Self> {
        let (mut addresses, mut rows) = (SharedAddresses::default(), 0);
        let (mut says_who_is_blocked, mut is_hash_file) = (false, false);
        let mut is_auth0_export = self.companions.auth0_hashes.is_some();
        self.read(&mut |number, row| {
            rows += 1;
            let is_user = !is_service_account(&row);
            let Some(row) = row.ok().filter(|_| is_user) else { return Ok(()) };
            says_who_is_blocked |=
                ["blocked", "disabled", "status"].iter().any(|key| row.mentions(key));
            // No export has credentials. The bulk import format does, and people write that themselves.
            let is_bulk_format = self.is_json
                && ["custompasswordhash", "passwordhash", "mfafactors"]
                    .iter()
                    .any(|key| row.has(key));
            is_auth0_export |=
                !is_bulk_format && providers::auth0_user_id(&row).starts_with("auth0|");
            is_hash_file |= providers::is_auth0_hash(&row);
            ensure!(
                !(row.has("localid") && row.has("passwordhash"))
                    || self.companions.firebase.is_some(),
                "its hashes are Firebase's, which need --firebase-config"
            );
            let email = EMAIL.iter().find_map(|key| row.get(key)).map(scalar).unwrap_or_default();
            match Reading::of(row, &self.companions) {
                Ok(reading) => addresses.add(number, &reading),
                Err(_) => addresses.add_unreadable(number, &email),
            }
            Ok(())
        })?;
        ensure!(
            says_who_is_blocked || !is_hash_file,
            "it is Auth0's file of hashes, which does not say who is blocked; import a user export with the fields `blocked` and `multifactor`, and pass this file as --auth0-hashes"
        );
        ensure!(
            says_who_is_blocked || none_blocked || !is_auth0_export,
            "no row says whether its user is blocked; export the users again with the fields `blocked` and `multifactor`, or if Auth0 blocks none of them, pass --none-blocked"
        );
        Ok(Self { addresses, rows, ..self })
    }

    fn read(&self, sink: &mut Sink<'_>) -> Result<()> {
        if self.is_json { json::read(&self.text, sink) } else { table::read(&self.text, sink) }
    }

    /// Hands over each batch, and returns what went into none.
    fn read_batches(&self, mut hand_over: impl FnMut(Batch) -> Result<()>) -> Result<LeftOut> {
        let (mut seen, mut batch) = (Seen::default(), Batch::default());
        self.read(&mut |number, row: Result<Row, Fault>| {
            if is_service_account(&row) {
                seen.left_out.service_accounts += 1;
                return Ok(());
            }
            let settled = row.and_then(|row| {
                let mut reading = Reading::of(row, &self.companions)?;
                Ok(self.addresses.settle(number, &mut reading)?.then_some(reading))
            });
            let Some(reading) = settled.transpose() else {
                seen.left_out.merged += 1;
                return Ok(());
            };
            let accepted = reading.and_then(|reading| seen.accept(number, reading));
            let (items, values) = accepted.as_ref().map_or((0, 0), |(it, _)| size_of_record(it));
            if batch.entries.len() == BATCH_ROWS
                || batch.bytes > BATCH_BYTES
                || batch.items + items > size::MOST_ITEMS
                || batch.values + values > size::MOST_IMPORTED_VALUES
            {
                hand_over(mem::take(&mut batch))?;
            }
            (batch.items, batch.values) = (batch.items + items, batch.values + values);
            let entry = accepted.map(|(record, sent)| {
                batch.bytes += record.encoded_len();
                batch.records.push(record);
                sent
            });
            batch.entries.push((number, entry));
            Ok(())
        })?;
        hand_over(batch).map(|()| seen.left_out)
    }

    pub(super) async fn send(self, connection: Connection, dry_run: bool) -> Result<()> {
        // The file can be sent only once, so an import of nothing finds out whether the user must sign in again.
        let try_nothing = || async {
            let mut client = UserTransferServiceClient::new(connection.clone());
            client.import_users(stream::empty::<ImportUsersRequest>()).await.map(drop)
        };
        connection.signing_in_if_asked(try_nothing).await?;
        let mut client = UserTransferServiceClient::new(connection);
        let style =
            ProgressStyle::with_template("{wide_bar} {human_pos} of {human_len}, {eta} left")?;
        let (mut report, rows) =
            (Report::new(ProgressBar::new(self.rows).with_style(style)), self.rows);
        let ((to_server, mut requests), (to_report, mut batches)) =
            (mpsc::channel(1), mpsc::channel(2));
        let reader = tokio::task::spawn_blocking(move || {
            self.read_batches(|Batch { entries, records, .. }| {
                let sent = to_server
                    .blocking_send(ImportUsersRequest { records, validate_only: dry_run })
                    .is_ok()
                    && to_report.blocking_send(entries).is_ok();
                if sent { Ok(()) } else { bail!("the import has stopped") }
            })
        });
        let exchange = async {
            let mut responses = client
                .import_users(stream::poll_fn(move |cx| requests.poll_recv(cx)))
                .await?
                .into_inner();
            while let Some(response) = responses.message().await? {
                report.add(
                    batches
                        .recv()
                        .await
                        .context("the server answered a batch that was not sent")?,
                    response.results,
                )?;
            }
            anyhow::Ok(())
        };
        let outcome = exchange.await;
        report.bar.finish_and_clear();
        if let Err(error) = outcome {
            eprintln!(
                "It stopped after {} of {rows} rows. Running it again adds nobody twice.",
                report.answered
            );
            return Err(error);
        }
        drop(batches);
        report.finish(&reader.await??, dry_run)
    }
}
