//! Turns a file's bytes into text: as its byte order mark says, or else as `--encoding` says, or else as UTF-8.

use std::io::{self, BufRead, BufReader, Cursor, Read};

use clap::Args;
use encoding_rs::{Decoder, DecoderResult, Encoding};

#[derive(Args, Clone, Copy)]
pub struct FileEncoding {
    /// The encoding of a file without a byte order mark, such as windows-1251, gbk or utf-16le
    #[arg(long, default_value = "utf-8", value_name = "NAME", value_parser = by_name)]
    encoding: &'static Encoding,
}

fn by_name(name: &str) -> Result<&'static Encoding, &'static str> {
    Encoding::for_label_no_replacement(name.as_bytes())
        .ok_or("must be the name of an encoding, such as windows-1252, shift_jis or utf-16le")
}

impl FileEncoding {
    /// Reads as UTF-8. Bytes that are not in the encoding are an error that names their line.
    pub(crate) fn decode<R: Read>(self, bytes: R) -> impl BufRead + use<R> {
        BufReader::new(Decoded {
            bytes: BufReader::new(bytes),
            decoder: self.encoding.new_decoder(),
            text: Cursor::default(),
            lines: Lines::default(),
            has_ended: false,
        })
    }
}

/// Counts lines as an editor does, whether they end in LF, CR LF or CR.
#[derive(Default)]
pub(crate) struct Lines {
    ended: u64,
    last: u8,
}

impl Lines {
    pub(crate) fn pass(&mut self, byte: u8) {
        self.ended += u64::from(byte == b'\r' || byte == b'\n' && self.last != b'\r');
        self.last = byte;
    }

    /// The line of the next byte.
    pub(crate) fn current(&self) -> u64 {
        self.ended + 1
    }
}

struct Decoded<R> {
    bytes: BufReader<R>,
    decoder: Decoder,
    text: Cursor<String>,
    lines: Lines,
    has_ended: bool,
}

impl<R: Read> Decoded<R> {
    fn decode_more(&mut self) -> io::Result<()> {
        let (bytes, mut text) = (self.bytes.fill_buf()?, String::with_capacity(32 * 1024));
        self.has_ended = bytes.is_empty();
        let (result, read) =
            self.decoder.decode_to_string_without_replacement(bytes, &mut text, self.has_ended);
        self.bytes.consume(read);
        text.bytes().take_while(|byte| *byte != 0).for_each(|byte| self.lines.pass(byte));
        // No text has a NUL, while UTF-16 that is read as UTF-8 is full of them.
        if matches!(result, DecoderResult::Malformed(..)) || text.contains('\0') {
            return Err(io::Error::other(format!(
                "line {} is not {} text; name the file's encoding with --encoding, such as --encoding windows-1252",
                self.lines.current(),
                self.decoder.encoding().name()
            )));
        }
        self.text = Cursor::new(text);
        Ok(())
    }
}

impl<R: Read> Read for Decoded<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        while self.text.fill_buf()?.is_empty() && !self.has_ended {
            self.decode_more()?;
        }
        self.text.read(buffer)
    }
}
