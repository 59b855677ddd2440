//! The parser against random filters, from a fixed seed.

use proptest::{prelude::*, sample::select, test_runner::RngSeed};
use serde_json::json;

use super::*;
use crate::provisioning::scim::schema::{USER, descend};

const OPERATORS: [Operator; 8] = {
    use Operator::*;
    [Equal, Contains, StartsWith, EndsWith, Greater, GreaterOrEqual, Less, LessOrEqual]
};

fn comparisons(paths: Vec<Path>) -> BoxedStrategy<Filter> {
    let compare = (
        select(paths.clone()),
        select(&OPERATORS[..]),
        "[^\0]{0,6}|[aAbB\"\\\\ ()\\[\\]]{0,3}| and | or ",
    );
    prop_oneof![
        select(paths).prop_map(Filter::Present),
        compare.prop_map(|(path, operator, text)| Filter::Compare(path, operator, text.into()))
    ]
    .boxed()
}

fn logic(leaves: BoxedStrategy<Filter>) -> BoxedStrategy<Filter> {
    let combine = |inner: BoxedStrategy<Filter>| {
        let several = || prop::collection::vec(inner.clone(), 2..4);
        prop_oneof![
            several().prop_map(Filter::All),
            several().prop_map(Filter::Any),
            inner.clone().prop_map(|filter| Filter::Not(filter.into()))
        ]
    };
    leaves.prop_recursive(3, 8, 3, combine).boxed()
}

fn filters() -> BoxedStrategy<Filter> {
    let emails = USER.path("emails").unwrap();
    let parts =
        comparisons(["value", "type"].map(|name| descend(emails[0].parts, name).unwrap()).into());
    let within = logic(parts).prop_map(move |filter| Filter::Within(emails.clone(), filter.into()));
    let paths =
        ["userName", "externalId", "name.givenName", "emails.value", "department", "manager.value"]
            .map(|name| USER.path(name).unwrap());
    logic(prop_oneof![4 => comparisons(paths.into()), 1 => within].boxed())
}

/// Prints a filter with only the brackets that precedence needs, and with words in uppercase if `loud`.
fn print(filter: &Filter, loud: bool) -> String {
    let word = |word: &str| {
        if loud { format!("  {}  ", word.to_uppercase()) } else { format!(" {word} ") }
    };
    let name = |path: &Path| {
        word(
            &path
                .iter()
                .map(|attribute| attribute.name)
                .collect::<Vec<_>>()
                .join(".")
                .replace(":User.", ":User:"),
        )
    };
    let join = |filters: &[Filter], between: &str| {
        let part = |part: &Filter| match part {
            Filter::All(_) if between == "or" => print(part, loud),
            Filter::All(_) | Filter::Any(_) => format!("({})", print(part, loud)),
            _ => print(part, loud),
        };
        filters.iter().map(part).collect::<Vec<_>>().join(&word(between))
    };
    match filter {
        Filter::All(filters) => join(filters, "and"),
        Filter::Any(filters) => join(filters, "or"),
        Filter::Not(inner) => format!("{}({})", word("not"), print(inner, loud)),
        Filter::Present(path) => format!("{}{}", name(path), word("pr")),
        Filter::Compare(path, operator, value) => {
            format!("{}{}{value}", name(path), word(operator.as_str()))
        }
        Filter::Within(path, inner) => format!("{}[{}]", name(path).trim_end(), print(inner, loud)),
    }
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 1000, rng_seed: RngSeed::Fixed(7644), failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn a_printed_filter_reads_back_the_same(filter in filters(), loud: bool) {
        let text = print(&filter, loud);
        prop_assume!(text.len() <= 4096);
        prop_assert_eq!(parse(&USER, &text), Ok(filter), "{}", text);
    }

    #[test]
    fn a_filter_that_is_cut_short_is_refused_or_is_another(filter in filters(), cut: prop::sample::Index) {
        let text = print(&filter, false);
        let kept: String = text.chars().take(cut.index(text.trim_end().chars().count())).collect();
        prop_assert_ne!(parse(&USER, &kept), Ok(filter));
        let _must_not_panic = parse_target(&USER, &kept);
    }

    #[test]
    fn whatever_matches_has_one_of_the_keys(filter in filters(), name in "[aAbB]{1,2}", email in "[aAbB]{1,2}") {
        let user = USER.read(json!({ "userName": name, "emails": [{ "value": email }] })).unwrap();
        if let Some(keys) = filter.keys(&["userName", "emails.value"]).filter(|_| filter.matches(&user)) {
            let own = |index| if index == "userName" { &name } else { &email };
            prop_assert!(keys.iter().any(|(index, value)| own(*index).eq_ignore_ascii_case(value)));
        }
    }
}

#[test]
fn filters_mean_what_the_standard_says() {
    let emails = json!([{ "type": "work", "value": "a@work.example" }, { "type": "home", "value": "a@home.example" }]);
    let mut user = USER
        .read(json!({ "userName": "Ann", "externalId": "E1", "active": "False", "emails": emails }))
        .unwrap();
    user.insert("meta".into(), json!({ "created": "2026-01-01T00:00:00+00:00" }));
    for (text, expected) in [
        (r#"USERNAME Eq "ann""#, true),
        (r#"externalId eq "e1""#, false),
        ("externalId eq E1", true),
        (r#"title pr and active eq true or userName sw "A""#, true),
        (r#"title pr and (active eq true or userName sw "A")"#, false),
        (r#"emails.type eq "home" and emails co "work""#, true),
        (r#"emails[type eq "home" and value co "work"]"#, false),
        (r#"emails[type eq "work"].value eq "A@work.example""#, true),
        (r#"emails.type ne "work""#, true),
        (r#"title eq null and title ne "x" and not (userName eq null)"#, true),
        (r#"meta.created gt "2026-01-01T00:30:00+01:00""#, true),
    ] {
        assert_eq!(parse(&USER, text).unwrap().matches(&user), expected, "{text}");
    }
    let deep = format!("{}title pr{}", "(".repeat(17), ")".repeat(17));
    for text in [
        "",
        "title",
        "nope pr",
        "active gt true",
        "name eq \"a\"",
        "title[value pr]",
        "title pr title pr",
        "not title pr",
        &deep,
    ] {
        assert!(parse(&USER, text).is_err(), "{text}");
    }
}
