//! A file as text, which can be read more than once.

use std::{
    fs::{self, File},
    io::{BufRead, Read},
    path::{Path, PathBuf},
};

use anyhow::{Result, ensure};

use crate::decode::FileEncoding;

pub(super) struct Text {
    path: PathBuf,
    encoding: FileEncoding,
}

impl Text {
    pub(super) fn open(path: &Path, encoding: FileEncoding) -> Result<Self> {
        ensure!(
            fs::metadata(path)?.is_file(),
            "it must be a regular file, since it is read more than once"
        );
        Ok(Self { path: path.to_owned(), encoding })
    }

    /// From the start, as UTF-8.
    pub(super) fn read(&self) -> Result<impl BufRead + use<>> {
        Ok(self.encoding.decode(File::open(&self.path)?))
    }

    pub(super) fn start(&self) -> Result<String> {
        let mut start = Vec::new();
        self.read()?.take(64 * 1024).read_to_end(&mut start)?;
        Ok(String::from_utf8_lossy(&start).into_owned())
    }
}
