//! A workspace's rules for new passwords.

use lanyard_types::{Invalid, Password, Settings};
use passwords::analyzer::is_common_password;

/// How many letters and digits must be left of a password once the user's names are removed from it.
const BESIDE_NAMES: usize = 8;

pub(super) fn check(
    password: Password,
    settings: &Settings,
    names: &[&str],
) -> Result<Password, Invalid> {
    let password = password.at_least(settings.password_min_length())?;
    let (text, needed) = (password.expose(), settings.password_character_classes());
    if classes(text) < needed {
        return Err(Invalid::new(format!(
            "must have at least {needed} of lowercase letters, uppercase letters, digits and other characters"
        )));
    }
    if !settings.allow_guessable_passwords() {
        let lowercase = text.to_lowercase();
        if is_common_password(text) || is_common_password(&lowercase) {
            return Err(Invalid::new("is one of the most common passwords"));
        }
        if is_mostly(&lowercase, names) {
            return Err(Invalid::new("is too close to the account's name or email"));
        }
    }
    Ok(password)
}

fn classes(text: &str) -> i32 {
    let other = |c: char| !(c.is_lowercase() || c.is_uppercase() || c.is_numeric());
    let classes: [fn(char) -> bool; 4] =
        [char::is_lowercase, char::is_uppercase, char::is_numeric, other];
    classes.into_iter().map(|class| i32::from(text.contains(class))).sum()
}

/// Whether a password is mostly the user's names. Containing one is not enough: a short name can turn up by chance.
fn is_mostly(lowercase: &str, names: &[&str]) -> bool {
    let names = names.join(" ").to_lowercase();
    let mut words: Vec<_> = names
        .split(|c: char| !c.is_alphanumeric())
        .filter(|word| word.chars().count() >= 3)
        .collect();
    words.sort_by_key(|word| std::cmp::Reverse(word.len()));
    let rest = words.iter().fold(lowercase.to_owned(), |rest, word| rest.replace(word, ""));
    rest != lowercase && rest.chars().filter(|c| c.is_alphanumeric()).count() < BESIDE_NAMES
}

#[cfg(test)]
mod tests {
    use super::*;

    fn accepts(text: &str, changes: &[(&str, i64)]) -> bool {
        let mut settings = Settings::default();
        for (name, value) in changes {
            settings.set(name, Some(*value)).unwrap();
        }
        check(text.parse().unwrap(), &settings, &["Ann.Lee@example.com", "Annika Öberg"]).is_ok()
    }

    #[test]
    fn common_passwords_and_the_users_own_names_are_refused_unless_allowed() {
        for guessable in [
            "password1234",
            "QWERTYUIOP123",
            "ann.lee@example.com",
            "AnnikaÖBERG-2026!",
            "leeleeleelee",
        ] {
            assert!(!accepts(guessable, &[]), "{guessable}");
            assert!(accepts(guessable, &[("allow_guessable_passwords", 1)]));
        }
        assert!(accepts("planning sleepless harbours", &[]));
    }

    #[test]
    fn classes_count_in_any_script() {
        let has = |text, classes| accepts(text, &[("password_character_classes", classes)]);
        assert!(has("тихаягаваньутром", 1) && !has("тихаягаваньутром", 2));
        assert!(has("Тихая гавань 7", 4) && !has("Тихая гавань утром", 4));
    }
}
