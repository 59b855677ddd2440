//! Splits a table into rows as they are written. The CSV reader would hold a row of any length, forgive a quote that
//! is out of place, and leave empty lines out of its count.

use std::io::{self, BufRead, Bytes};

use super::row::LONGEST_ROW;
use crate::decode::Lines;

#[derive(Default)]
pub(super) struct WrittenRow {
    /// Without its line end. It stops one byte past [`LONGEST_ROW`].
    pub(super) bytes: Vec<u8>,
    pub(super) first_line: u64,
    pub(super) last_line: u64,
    /// It has a quote that is not closed, or text after one that is.
    pub(super) is_misquoted: bool,
    /// The file ends in it, with no line end.
    pub(super) is_open: bool,
}

#[derive(Clone, Copy, PartialEq)]
enum At {
    Start,
    Bare,
    Quoted,
    Closed,
    Padding,
}

pub(super) struct WrittenRows<R> {
    bytes: Bytes<R>,
    delimiter: u8,
    lines: Lines,
}

impl<R: BufRead> WrittenRows<R> {
    pub(super) fn new(text: R, delimiter: u8) -> Self {
        Self { bytes: text.bytes(), delimiter, lines: Lines::default() }
    }

    /// Passes over empty lines.
    pub(super) fn next_row(&mut self) -> io::Result<Option<WrittenRow>> {
        let (mut row, mut at) = (WrittenRow::default(), At::Start);
        for byte in &mut self.bytes {
            let (byte, line) = (byte?, self.lines.current());
            self.lines.pass(byte);
            let is_line_end = byte == b'\r' || byte == b'\n';
            at = match (at, byte) {
                (At::Quoted, b'"') => At::Closed,
                (At::Quoted, _) | (At::Start | At::Closed, b'"') => At::Quoted,
                _ if is_line_end && row.bytes.is_empty() => continue,
                _ if is_line_end => return Ok(Some(row)),
                _ if byte == self.delimiter => At::Start,
                (At::Closed | At::Padding, b' ' | b'\t') => At::Padding,
                (At::Closed | At::Padding, _) => {
                    row.is_misquoted = true;
                    At::Bare
                }
                (At::Start | At::Bare, _) => At::Bare,
            };
            if row.bytes.is_empty() {
                row.first_line = line;
            }
            if !is_line_end {
                row.last_line = line;
            }
            if row.bytes.len() <= LONGEST_ROW {
                row.bytes.push(byte);
            }
        }
        row.is_misquoted |= at == At::Quoted;
        row.is_open = true;
        Ok(Some(row).filter(|row| !row.bytes.is_empty()))
    }
}
