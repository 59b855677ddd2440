//! Keeps users' text from running as a formula when a CSV file is opened in a spreadsheet.

/// A spreadsheet that expects another delimiter starts a cell after each of these, whatever the quotes.
const BREAKS: [char; 4] = [';', '\t', '\r', '\n'];

fn is_formula(text: &str) -> bool {
    text.trim_start_matches(['\'', '"', ' ']).starts_with(['=', '+', '-', '@'])
}

/// Whether reading a cell back would trim it.
fn is_padded(cell: &str) -> bool {
    let bare = cell.trim_start_matches('\'');
    bare.trim() != bare
}

/// Puts an apostrophe before formulas and padded cells, which keeps them as text. An import removes it again.
pub fn guard(cell: String) -> String {
    let parts = cell.split_inclusive(BREAKS).enumerate().flat_map(|(place, part)| {
        [if is_formula(part) || place == 0 && is_padded(&cell) { "'" } else { "" }, part]
    });
    parts.collect()
}

/// Undoes [`guard`], and trims a cell that has no guard.
pub fn unguard(cell: &str) -> String {
    let (cell, is_bare) = match cell.strip_prefix('\'').filter(|rest| is_padded(rest)) {
        Some(rest) => (rest, true),
        None => (cell.trim(), false),
    };
    let parts = cell.split_inclusive(BREAKS).enumerate().map(|(place, part)| {
        let is_guarded = is_formula(part) && !(place == 0 && is_bare);
        part.strip_prefix('\'').filter(|_| is_guarded).unwrap_or(part)
    });
    parts.collect()
}

/// [`guard`] for a file that is never read back. It also keeps a spreadsheet from rounding what looks like a number,
/// as a trace id can.
pub fn guard_digits_too(cell: String) -> String {
    if cell.trim().parse::<f64>().is_ok() { format!("'{cell}") } else { guard(cell) }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn what_a_spreadsheet_would_evaluate_gets_an_apostrophe() {
        for cell in ["=1+1", "+x", "-x", "@SUM(A1)", " =1", "0012", "12e34"] {
            assert_eq!(guard_digits_too(cell.to_owned()), format!("'{cell}"));
        }
        assert_eq!(guard_digits_too("a;=1".to_owned()), "a;'=1");
        assert_eq!(guard_digits_too("\t=1".to_owned()), "'\t'=1");
        for cell in ["", "user.created", "192.0.2.1", "Mozilla/5.0 (X11; Linux)"] {
            assert_eq!(guard_digits_too(cell.to_owned()), cell);
        }
    }

    #[test]
    fn a_guarded_cell_is_no_formula_and_reads_back_the_same() {
        let signs = ["", "a", "=", "+", "'", "\"", " ", ";", "\t", "\n"];
        let cells = (0..5).fold(vec![String::new()], |cells, _| {
            cells.iter().flat_map(|cell| signs.map(|sign| format!("{cell}{sign}"))).collect()
        });
        for cell in cells {
            let guarded = guard(cell.clone());
            let runs = |part: &str| part.trim_start_matches(['"', ' ']).starts_with(['=', '+']);
            assert!(!guarded.split(BREAKS).any(runs) && !guarded.starts_with('\t'), "{cell:?}");
            assert_eq!(unguard(&guarded), cell);
        }
        assert_eq!(guard("'t Hooft; O'Neil".to_owned()), "'t Hooft; O'Neil");
    }
}
