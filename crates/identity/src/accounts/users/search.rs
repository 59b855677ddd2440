//! The keys by which a user is found from the start of their name.

use unicode_normalization::{UnicodeNormalization, char::is_combining_mark};

use super::Profile;

/// A search key's length in characters: enough to tell names apart, and within what an index entry can hold.
const LONGEST: usize = 64;

/// Normalizes a name by removing case, accents and extra spaces. `None` if nothing is left.
pub(super) fn fold(name: &str) -> Option<String> {
    let plain: String =
        caseless::default_case_fold_str(name).nfkd().filter(|c| !is_combining_mark(*c)).collect();
    let words: Vec<_> = plain.split_whitespace().collect();
    (!words.is_empty()).then(|| words.join(" ").chars().take(LONGEST).collect())
}

/// The search keys of the whole name, and of the last name if that differs.
pub(super) fn keys(
    Profile { display_name, given_name, family_name, .. }: &Profile,
) -> (Option<String>, Option<String>) {
    let whole = fold(display_name).or_else(|| fold(&format!("{given_name} {family_name}")));
    let last = fold(family_name).or_else(|| fold(display_name.split_whitespace().next_back()?));
    let last = last.filter(|last| Some(last) != whole.as_ref());
    (whole, last)
}

/// The first and last key that start with a folded name.
pub(super) fn range(start: &str) -> (String, String) {
    (start.to_owned(), format!("{start}{}", char::MAX))
}
