//! Reads and checks the Cedar text of one policy.

use std::{
    collections::{BTreeMap, BTreeSet},
    sync::LazyLock,
};

use cedar_policy::{Effect, EntityUid, Policy, PolicySet, Schema, ValidationMode, Validator};
use lanyard_types::{Invalid, text};
use miette::Diagnostic;
use serde_json::Value;

/// The annotation that makes a `forbid` ask for a second factor instead of denying.
pub(super) const REQUIRE_MFA: &str = "require_mfa";
const LONGEST: usize = 8192;
/// The nesting limit. Cedar recurses, and in a debug build this many levels take more stack than a worker thread has.
const DEEPEST: usize = 48;
const STACK_BYTES: usize = 16 << 20;
/// The limit on `is` tests. Cedar expands `a is T in b` to hold `a` twice, so each nested one doubles the work.
const MOST_TYPE_TESTS: usize = 6;

static VALIDATOR: LazyLock<Option<Validator>> = LazyLock::new(|| {
    let (schema, _warnings) =
        Schema::from_cedarschema_str(include_str!("schema.cedarschema")).ok()?;
    Some(Validator::new(schema))
});

/// An entity that a text names, such as `Role::"admin"`.
pub(super) struct Reference {
    pub(super) kind: String,
    pub(super) id: String,
    /// The line and column of its first use, in words.
    pub(super) place: String,
}

/// The statements of a text, in its order, with each entity in `replaced` replaced.
pub(super) fn parse(
    text: &str,
    replaced: &BTreeMap<EntityUid, EntityUid>,
) -> Result<Vec<Policy>, Invalid> {
    let replace = |statement: &Policy| match replaced.is_empty() {
        true => Ok(statement.clone()),
        false => statement
            .sub_entity_literals(replaced.clone())
            .map_err(|_| Invalid::new("cannot be compiled")),
    };
    stacker::grow(STACK_BYTES, || read(text)?.policies().map(replace).collect())
}

/// Each entity that a checked text names, in the order of their first use.
pub(super) fn references(text: &str) -> Result<Vec<Reference>, Invalid> {
    let named: BTreeSet<EntityUid> = stacker::grow(STACK_BYTES, || {
        read(text).map(|set| set.policies().flat_map(Policy::entity_literals).collect())
    })?;
    let (code, mut found) = (code_of(text), Vec::new());
    for entity in named {
        let (kind, id) = (entity.type_name().to_string(), entity.id().unescaped().to_owned());
        // Cedar does not say where an entity is. One that has an unusual escape is placed at the text's start.
        let spellings =
            [id.replace('\\', "\\\\").replace('"', "\\\""), entity.id().escaped().to_string()];
        let is_it = |start: &usize| {
            let mut quotes = code.get(*start..).unwrap_or_default().match_indices('"');
            let inside = quotes.next().zip(quotes.next()).and_then(|((open, _), (close, _))| {
                let between = code.get(start + kind.len()..start + open)?;
                text.get(start + open + 1..start + close).filter(|_| between.trim() == "::")
            });
            inside.is_some_and(|inside| spellings.iter().any(|own| own == inside))
        };
        let start = code.match_indices(&kind).map(|(start, _)| start).find(is_it).unwrap_or(0);
        found.push((start, Reference { kind, id, place: place(text, start) }));
    }
    found.sort_by_key(|(start, _)| *start);
    Ok(found.into_iter().map(|(_, reference)| reference).collect())
}

fn read(text: &str) -> Result<PolicySet, Invalid> {
    PolicySet::from_str_with_depth_limit(text, DEEPEST).map_err(|errors| located(text, &errors))
}

/// Returns the text if it is fit to store.
pub(super) fn check(text: String) -> Result<String, Invalid> {
    stacker::grow(STACK_BYTES, || validate(text))
}

fn validate(text: String) -> Result<String, Invalid> {
    let text = text::prose(text, LONGEST)?;
    if type_tests(&text) > MOST_TYPE_TESTS {
        return Err(Invalid::new(format!("can use `is` at most {MOST_TYPE_TESTS} times")));
    }
    let set = read(&text)?;
    if set.templates().next().is_some() {
        return Err(Invalid::new("must not have slots such as ?principal"));
    }
    if set.is_empty() {
        return Err(Invalid::new("must have a permit or a forbid"));
    }
    let validator = VALIDATOR.as_ref().ok_or(Invalid::new("cannot be checked"))?;
    if let Some(error) = validator
        .validate(&set, ValidationMode::Strict)
        .validation_errors()
        .min_by_key(|error| offset(*error))
    {
        return Err(located(&text, error));
    }
    // A misspelt annotation would turn a request for a factor into a denial.
    for (statement, number) in set.policies().zip(1..) {
        let is_known = |(name, value): (&str, &str)| match name {
            REQUIRE_MFA => statement.effect() == Effect::Forbid && value.is_empty(),
            _ => name == "id",
        };
        // Any factor satisfies `@require_mfa`, whichever method the statement tests for.
        if statement.annotation(REQUIRE_MFA).is_some()
            && reads_methods(&statement.to_json().unwrap_or_default())
        {
            return Err(Invalid::new(format!(
                "statement {number}: @{REQUIRE_MFA} cannot depend on context.methods; use a plain forbid"
            )));
        }
        if !statement.annotations().all(is_known) {
            return Err(Invalid::new(format!(
                "statement {number}: the annotations are @id, and on a forbid a bare @{REQUIRE_MFA}"
            )));
        }
    }
    Ok(text)
}

fn reads_methods(part: &Value) -> bool {
    match part {
        Value::Object(members) => {
            members.get("attr").is_some_and(|name| name == "methods")
                || members.values().any(reads_methods)
        }
        Value::Array(items) => items.iter().any(reads_methods),
        _ => false,
    }
}

/// The text with a space for each byte of a comment, and for each between the quotes of a string.
fn code_of(text: &str) -> String {
    #[derive(Clone, Copy, PartialEq)]
    enum Within {
        Code,
        Comment,
        String,
        Escape,
    }
    let (mut code, mut within, mut rest) = (String::new(), Within::Code, text.chars().peekable());
    while let Some(next) = rest.next() {
        let before = within;
        within = match (within, next) {
            (Within::Code, '/') if rest.peek() == Some(&'/') => Within::Comment,
            (Within::Comment, '\n' | '\r') | (Within::String, '"') => Within::Code,
            (Within::Code, '"') | (Within::Escape, _) => Within::String,
            (Within::String, '\\') => Within::Escape,
            _ => within,
        };
        if within == Within::Code || before == Within::Code && next == '"' {
            code.push(next);
        } else {
            code.push_str(&" ".repeat(next.len_utf8()));
        }
    }
    code
}

/// Counts the keyword `is`, outside strings and comments.
fn type_tests(text: &str) -> usize {
    let code = code_of(text);
    code.split(|next: char| !next.is_ascii_alphabetic()).filter(|word| *word == "is").count()
}

fn offset(error: &dyn Diagnostic) -> usize {
    error.labels().and_then(|mut labels| labels.next()).map_or(0, |label| label.offset())
}

fn place(text: &str, offset: usize) -> String {
    let before = text.get(..offset).unwrap_or_default();
    let (line, column) = (
        before.matches('\n').count() + 1,
        before.chars().rev().take_while(|next| *next != '\n').count() + 1,
    );
    format!("line {line}, column {column}")
}

fn located(text: &str, error: &dyn Diagnostic) -> Invalid {
    let expected = error.labels().and_then(|mut labels| labels.next()?.label().map(String::from));
    let advice = expected.or_else(|| error.help().map(|help| help.to_string()));
    let problem = error.to_string();
    // Cedar's own name for the statement means nothing to its author.
    let problem = problem
        .strip_prefix("for policy `")
        .and_then(|rest| rest.split_once("`, "))
        .map_or(problem.as_str(), |(_, rest)| rest);
    let words = advice.map_or(problem.to_owned(), |advice| format!("{problem}; {advice}"));
    Invalid::new(format!(
        "{}: {}",
        place(text, offset(error)),
        words.chars().take(300).collect::<String>()
    ))
}

#[cfg(test)]
mod tests {
    use super::*;

    fn when(condition: &str) -> Result<String, String> {
        check(format!("// é\nforbid (principal, action, resource)\nwhen {{ {condition} }};"))
            .map_err(|problem| problem.to_string())
    }

    #[test]
    fn a_fault_is_given_its_line_and_column() {
        for (condition, start) in [
            ("\"é\" == && true", "line 3, column 15: unexpected token `&&`"),
            ("true && context.trusted", "line 3, column 16: attribute `trusted`"),
            ("context.ip.isInRange(ip(\"10.0.0.0/88\"))", "line 3, column 29: "),
            ("principal in Group::\"a\"", "line 3, column 21: unrecognized entity type `Group`"),
        ] {
            let problem = when(condition).unwrap_err();
            assert!(problem.starts_with(start), "{problem}");
        }
    }

    #[test]
    fn an_entity_is_placed_at_its_first_use_in_code() {
        let text = concat!(
            "// Role::\"a\" é\n",
            "forbid (principal, action, resource == Client::\"Ann's \\\"app\\\"\")\n",
            "when { principal.handle == \"Role::\\\"a\\\"\" || principal in Role::\"b\" }\n",
            "unless { principal in [Role :: \"a\", Role::\"b\"] };",
        );
        let found: Vec<_> = references(text)
            .unwrap()
            .iter()
            .map(|it| format!("{} {} {}", it.place, it.kind, it.id))
            .collect();
        assert_eq!(
            found,
            [
                "line 2, column 40 Client Ann's \"app\"",
                "line 3, column 58 Role b",
                "line 4, column 24 Role a"
            ]
        );
    }

    #[test]
    fn what_would_be_ignored_is_refused() {
        for text in [
            "// nothing",
            "@require_mfa forbid (principal, action, resource) unless { context.methods.contains(\"passkey\") };",
            "@require_mfa permit (principal, action, resource);",
            "@requireMfa forbid (principal, action, resource);",
            "@require_mfa(\"false\") forbid (principal, action, resource);",
            "forbid (principal == ?principal, action, resource);",
        ] {
            assert!(check(text.to_owned()).is_err(), "{text}");
        }
    }

    #[test]
    fn no_text_within_the_length_exhausts_the_stack() {
        for (open, close) in [
            ("(", ")"),
            ("[", "].isEmpty()"),
            ("{a:", "}.a"),
            ("!(", ")"),
            ("true&&", ""),
            ("if ", " then true else true"),
        ] {
            let nested =
                |levels| when(&format!("{}true{}", open.repeat(levels), close.repeat(levels)));
            assert!(
                nested(8000 / (open.len() + close.len())).unwrap_err().contains("depth"),
                "{open}"
            );
            assert!((1..=DEEPEST).filter(|levels| nested(*levels).is_ok()).count() > 10, "{open}");
        }
        assert!(
            when(&"(".repeat(8000)).is_err()
                && when(&format!("{}true{}+", "(".repeat(4000), ")".repeat(4000))).is_err()
        );
    }

    #[test]
    fn type_tests_are_counted_in_code_only() {
        assert_eq!(type_tests("a is B // this is \"\n \"it \\\" is //\" (1)is/**/ this"), 2);
        assert!(when(&["principal is User"; 7].join(" && ")).unwrap_err().contains("at most 6"));
    }
}
