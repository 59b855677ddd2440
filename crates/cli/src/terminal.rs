//! What the commands read from a person and show them, and how they end.

use std::{
    fs,
    io::{self, ErrorKind, IsTerminal, Write},
    path::Path,
    process::ExitCode,
};

use anyhow::{Result, ensure};
use comfy_table::{Table, presets::NOTHING};
use tonic::{Code, Status};

/// Users' text must not move the cursor, recolour the screen or reverse a line.
pub(crate) fn printable(text: &str) -> String {
    let is_harmful =
        |c: char| c.is_control() || matches!(c, '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}');
    text.chars()
        .map(|c| if is_harmful(c) { c.escape_default().to_string() } else { c.to_string() })
        .collect()
}

/// Unlike `println!`, it does not panic when the reader has gone.
pub fn say(line: impl AsRef<str>) -> Result<()> {
    Ok(writeln!(io::stdout(), "{}", line.as_ref())?)
}

/// For the person, and not for what reads the output.
pub(crate) fn note(line: impl AsRef<str>) -> Result<()> {
    Ok(writeln!(io::stderr(), "{}", printable(line.as_ref()))?)
}

/// With no header if there are no names.
pub(crate) fn table(names: &[&str], rows: impl Iterator<Item = Vec<String>>) -> Result<()> {
    let mut table = Table::new();
    table.load_style(NOTHING);
    if !names.is_empty() {
        table.set_header(names.iter().map(|name| name.to_uppercase().replace(['_', '.'], " ")));
    }
    table.add_rows(rows.map(|row| row.iter().map(|cell| printable(cell)).collect::<Vec<_>>()));
    for column in table.column_iter_mut() {
        column.set_padding((0, 2));
    }
    say(table.trim_fmt())
}

/// Takes off the line end, and the byte-order mark of Windows editors, and nothing else.
pub fn read_password(file: &Path) -> io::Result<String> {
    let text = if file == Path::new("-") {
        io::read_to_string(io::stdin())?
    } else {
        fs::read_to_string(file)?
    };
    Ok(text.trim_start_matches('\u{feff}').trim_end_matches(['\r', '\n']).to_owned())
}

/// From a prompt that does not echo, or from standard input. An argument would be in the shell's history.
pub(crate) fn secret(what: &str) -> Result<String> {
    let secret = match io::stdin().is_terminal() {
        true => rpassword::prompt_password(format!("{what}: "))?,
        false => read_password(Path::new("-"))?,
    };
    ensure!(
        !secret.is_empty(),
        Status::invalid_argument(format!("{what} is empty; type it, or send it to standard input"))
    );
    Ok(secret)
}

/// A script is not asked.
pub(crate) fn confirm(question: &str) -> Result<()> {
    if io::stdin().is_terminal() {
        eprint!("{} [y/N] ", printable(question));
        let answer = io::stdin().lines().next().transpose()?.unwrap_or_default();
        ensure!(
            ["y", "yes"].contains(&answer.trim().to_lowercase().as_str()),
            "nothing was changed"
        );
    }
    Ok(())
}

/// Says what went wrong, in the server's own words if it was the server. `docs/cli.md` lists the codes.
pub fn fail(error: &anyhow::Error) -> ExitCode {
    if error.downcast_ref::<io::Error>().is_some_and(|error| error.kind() == ErrorKind::BrokenPipe)
    {
        return ExitCode::SUCCESS;
    }
    let mut parts = Vec::new();
    for cause in error.chain() {
        match cause.downcast_ref::<Status>() {
            Some(status) => {
                parts.push(format!("{} ({:?})", status.message(), status.code()));
                break;
            }
            None => parts.push(cause.to_string()),
        }
    }
    eprintln!("error: {}", parts.join(": ").lines().map(printable).collect::<Vec<_>>().join("\n"));
    ExitCode::from(match error.downcast_ref().map(Status::code) {
        Some(Code::InvalidArgument) => 2,
        Some(Code::Unauthenticated) => 3,
        Some(Code::PermissionDenied) => 4,
        Some(Code::NotFound) => 5,
        Some(Code::AlreadyExists | Code::FailedPrecondition | Code::Aborted) => 6,
        Some(Code::Unavailable | Code::ResourceExhausted | Code::DeadlineExceeded) => 7,
        _ => 1,
    })
}
