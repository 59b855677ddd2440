//! CSV as spreadsheets save it.

use std::collections::VecDeque;

use anyhow::{Context, Result, ensure};
use csv::{ReaderBuilder, StringRecord};
use lanyard_types::{Email, spreadsheet::unguard};

use super::{
    record::EMAIL,
    row::{Fault, LONGEST_ROW, Row, Sink, key},
    text::Text,
    written_rows::{WrittenRow, WrittenRows},
};

/// How many rows may stand above the header.
const MOST_ABOVE: usize = 50;

/// Auth0 puts an apostrophe before all text. An address alone might really start with one.
fn is_auth0(header: &StringRecord, cells: &StringRecord) -> bool {
    let marked = || header.iter().zip(cells).filter(|(_, cell)| cell.starts_with('\''));
    marked().any(|(name, _)| is_email(name))
        && marked()
            .any(|(name, cell)| key(name) == "userid" || key(name) == "id" && cell.contains('|'))
}

fn reader(delimiter: u8) -> ReaderBuilder {
    let mut builder = ReaderBuilder::new();
    builder.delimiter(delimiter).has_headers(false).flexible(true);
    builder
}

fn is_email(name: &str) -> bool {
    EMAIL.contains(&key(name).as_str())
}

/// The delimiter, the number of rows above the header, and the header.
fn find_header(start: &str) -> Option<(u8, usize, StringRecord)> {
    let found = [b'|', b'\t', b';', b','].into_iter().filter_map(|delimiter| {
        let rows =
            reader(delimiter).from_reader(start.as_bytes()).into_records().map_while(Result::ok);
        let mut rows = rows.take(MOST_ABOVE).enumerate();
        rows.find(|(_, row)| row.iter().any(is_email)).map(|(above, row)| (delimiter, above, row))
    });
    found.max_by_key(|(.., header)| header.len())
}

const MISQUOTED: &str = "has a quote that is not closed, or text after one that is; put quotes around \
    the whole cell, and double each quote within it";

/// Whether a line within a row reads as a row of its own, as it does between two stray quotes.
fn holds_other_rows(written: &WrittenRow, header: &StringRecord, delimiter: u8) -> bool {
    let place = header.iter().position(is_email).unwrap_or_default();
    written.bytes.split(|byte| matches!(byte, b'\r' | b'\n')).skip(1).any(|line| {
        let mut cells = line.split(|byte| *byte == delimiter);
        cells.clone().count() >= header.len()
            && cells.nth(place).is_some_and(|cell| {
                String::from_utf8_lossy(cell).trim_matches(['"', ' ']).parse::<Email>().is_ok()
            })
    })
}

/// What keeps a row from being split into cells.
fn unreadable(written: &WrittenRow, header: &StringRecord, delimiter: u8) -> Option<String> {
    let (next, last) = (written.first_line + 1, written.last_line);
    if written.is_misquoted || next <= last && holds_other_rows(written, header, delimiter) {
        return Some(match () {
            () if last < next => MISQUOTED.to_owned(),
            () if written.is_open => {
                format!("{MISQUOTED}. The rest of the file, lines {next} to {last}, was not read")
            }
            () => format!("{MISQUOTED}. Lines {next} to {last} were not read"),
        });
    }
    (written.bytes.len() > LONGEST_ROW).then(|| "is over 1 MiB".to_owned())
}

fn row(header: &StringRecord, cells: &StringRecord, is_open: bool) -> Result<Row, Fault> {
    if cells.len() < header.len() && is_open {
        return Err(Fault::new(
            "",
            "has fewer cells than the header, and the file ends in it; was it cut short?",
        ));
    }
    if cells.iter().skip(header.len()).any(|cell| !cell.trim().is_empty()) {
        return Err(Fault::new(
            "",
            format!(
                "has {} cells, and the header has {}; put quotes around a cell that holds the delimiter",
                cells.len(),
                header.len()
            ),
        ));
    }
    let is_auth0 = is_auth0(header, cells);
    let values = cells.iter().map(|cell| match cell.strip_prefix('\'') {
        Some(text) if is_auth0 => text.to_owned(),
        _ => unguard(cell),
    });
    Ok(Row::new(header.iter().map(|name| name.trim().to_owned()).zip(values.map(Into::into))))
}

pub(super) fn read(text: &Text, sink: &mut Sink<'_>) -> Result<()> {
    let (delimiter, above, header) = find_header(&text.start()?).context(
        "it is not JSON, and has no header with a column named `email`; if it is a spreadsheet, save it as CSV",
    )?;
    let mut rows = WrittenRows::new(text.read()?, delimiter);
    for _ in 0..above {
        rows.next_row()?;
    }
    let written = rows.next_row()?.unwrap_or_default();
    ensure!(!written.is_misquoted, "its header {MISQUOTED}");
    ensure!(written.bytes.len() < 60 * 1024, "its header is over 60 KiB");
    let (mut splitter, mut cells) =
        (reader(delimiter).from_reader(VecDeque::<u8>::new()), StringRecord::new());
    while let Some(written) = rows.next_row()? {
        if let Some(problem) = unreadable(&written, &header, delimiter) {
            sink(written.first_line, Err(Fault::new("", problem)))?;
            continue;
        }
        splitter.get_mut().extend(written.bytes.iter().chain(b"\n"));
        ensure!(splitter.read_record(&mut cells)?, "line {} cannot be read", written.first_line);
        if cells != header && cells.iter().any(|cell| !cell.trim().is_empty()) {
            sink(written.first_line, row(&header, &cells, written.is_open))?;
        }
    }
    Ok(())
}
