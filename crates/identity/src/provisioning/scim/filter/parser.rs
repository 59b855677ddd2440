//! Reads a filter, or the path of a PATCH. An error says what was expected, and quotes nothing.

use lanyard_types::Timestamp;
use serde_json::Value;

use super::{Filter, Operator};
use crate::provisioning::scim::{
    patch::Target,
    schema::{self, Attribute, Kind, Path, Resource},
};

const LONGEST: usize = 4096;
const DEEPEST: usize = 16;

type Parsed<T> = Result<T, &'static str>;

pub(in crate::provisioning::scim) fn parse(
    resource: &'static Resource,
    text: &str,
) -> Parsed<Filter> {
    Parser::read(resource, text, |parser| parser.any(None))
}

pub(in crate::provisioning::scim) fn parse_target(
    resource: &'static Resource,
    text: &str,
) -> Parsed<Target> {
    Parser::read(resource, text, |parser| {
        let path = parser.path(None)?;
        let (filter, part) = parser.selection(&path)?.unzip();
        Ok(Target::new(path, filter, part.flatten()))
    })
}

struct Parser<'a> {
    resource: &'static Resource,
    rest: &'a str,
    depth: usize,
}

/// Inside square brackets, the attribute whose sub-attributes are being named.
type Scope = Option<&'static Attribute>;

fn one_or(mut filters: Vec<Filter>, several: fn(Vec<Filter>) -> Filter) -> Filter {
    if filters.len() == 1
        && let Some(only) = filters.pop()
    {
        only
    } else {
        several(filters)
    }
}

impl<'a> Parser<'a> {
    fn read<T>(
        resource: &'static Resource,
        text: &'a str,
        whole: impl FnOnce(&mut Self) -> Parsed<T>,
    ) -> Parsed<T> {
        if text.len() > LONGEST {
            return Err("is over 4,096 bytes");
        }
        let mut parser = Self { resource, rest: text, depth: 0 };
        let parsed = whole(&mut parser)?;
        if parser.rest.trim().is_empty() { Ok(parsed) } else { Err("goes on after its end") }
    }

    fn eat(&mut self, sign: char) -> bool {
        self.rest.trim_start().strip_prefix(sign).inspect(|rest| self.rest = rest).is_some()
    }

    fn word(&mut self) -> &'a str {
        let text = self.rest.trim_start();
        let (word, rest) = text.split_at(
            text.find(|c: char| c.is_whitespace() || "()[]\"".contains(c)).unwrap_or(text.len()),
        );
        self.rest = rest;
        word
    }

    fn eat_word(&mut self, wanted: &str) -> bool {
        let before = self.rest;
        let is_next = self.word().eq_ignore_ascii_case(wanted);
        if !is_next {
            self.rest = before;
        }
        is_next
    }

    fn any(&mut self, scope: Scope) -> Parsed<Filter> {
        let mut any = Vec::new();
        while any.is_empty() || self.eat_word("or") {
            let mut all = Vec::new();
            while all.is_empty() || self.eat_word("and") {
                all.push(self.term(scope)?);
            }
            any.push(one_or(all, Filter::All));
        }
        Ok(one_or(any, Filter::Any))
    }

    /// Parses from just after an opening bracket through its `closing` one.
    fn enclosed(&mut self, scope: Scope, closing: char) -> Parsed<Filter> {
        self.depth += 1;
        if self.depth > DEEPEST {
            return Err("has brackets more than 16 deep");
        }
        let filter = self.any(scope)?;
        self.depth -= 1;
        if self.eat(closing) { Ok(filter) } else { Err("has a bracket that is not closed") }
    }

    fn term(&mut self, scope: Scope) -> Parsed<Filter> {
        if self.eat_word("not") {
            return if self.eat('(') {
                Ok(Filter::Not(self.enclosed(scope, ')')?.into()))
            } else {
                Err("needs brackets after not")
            };
        }
        if self.eat('(') {
            return self.enclosed(scope, ')');
        }
        let path = self.path(scope)?;
        Ok(match self.selection(&path)? {
            None => self.comparison(path)?,
            Some((filter, None)) => Filter::Within(path, filter.into()),
            // Entra writes `emails[type eq "work"].value eq "…"`.
            Some((filter, Some(part))) => {
                Filter::Within(path, Filter::All(vec![filter, self.comparison(vec![part])?]).into())
            }
        })
    }

    fn path(&mut self, scope: Scope) -> Parsed<Path> {
        let word = self.word();
        scope
            .map_or_else(|| self.resource.path(word), |outer| schema::descend(outer.parts, word))
            .ok_or("names an attribute that /Schemas does not list")
    }

    /// A filter in square brackets, and the part that is named after them.
    fn selection(&mut self, path: &Path) -> Parsed<Option<(Filter, Option<&'static Attribute>)>> {
        if !self.eat('[') {
            return Ok(None);
        }
        let outer = path
            .last()
            .copied()
            .filter(|outer| outer.many)
            .ok_or("has square brackets after an attribute that is no list")?;
        let filter = self.enclosed(Some(outer), ']')?;
        let part = if self.eat('.') { self.path(Some(outer))?.pop() } else { None };
        Ok(Some((filter, part)))
    }

    fn comparison(&mut self, mut path: Path) -> Parsed<Filter> {
        let word = self.word().to_ascii_lowercase();
        let (operator, is_negated) = match word.as_str() {
            "pr" => return Ok(Filter::Present(path)),
            "ne" => (Operator::Equal, true),
            other => (
                other.parse().map_err(
                    |_| "needs one of eq, ne, co, sw, ew, gt, ge, lt, le and pr after an attribute",
                )?,
                false,
            ),
        };
        let not = |filter: Filter, is_negated| {
            if is_negated { Filter::Not(filter.into()) } else { filter }
        };
        let Some(text) = self.value()? else {
            return if operator == Operator::Equal {
                Ok(not(Filter::Present(path), !is_negated))
            } else {
                Err("can compare null only by eq or ne")
            };
        };
        path.extend(path.last().and_then(|last| schema::find(last.parts, "value")));
        let value = match path.last().map(|last| last.kind) {
            Some(Kind::Boolean)
                if operator == Operator::Equal
                    && let Ok(truth) = text.to_ascii_lowercase().parse::<bool>() =>
            {
                Value::from(truth)
            }
            Some(Kind::Time) if text.parse::<Timestamp>().is_ok() => text.into(),
            Some(Kind::Text | Kind::Reference(_)) => text.into(),
            _ => return Err("has a comparison that does not fit the type of its attribute"),
        };
        // For a multi-valued attribute, `ne` matches if any one value differs.
        if is_negated && let Some(list) = path.iter().position(|attribute| attribute.many) {
            let differs = not(Filter::Compare(path.split_off(list + 1), operator, value), true);
            return Ok(Filter::Within(path, differs.into()));
        }
        Ok(not(Filter::Compare(path, operator, value), is_negated))
    }

    /// Parses a comparison's value, or `None` for null. Entra has been known to leave out the quotes.
    fn value(&mut self) -> Parsed<Option<String>> {
        let text = self.rest.trim_start();
        if !text.starts_with('"') {
            return match self.word() {
                "" => Err("lacks a value"),
                word => Ok(Some(word.to_owned()).filter(|word| !word.eq_ignore_ascii_case("null"))),
            };
        }
        let mut strings = serde_json::Deserializer::from_str(text).into_iter::<String>();
        let value = strings
            .next()
            .and_then(Result::ok)
            .filter(|value| !value.contains('\0'))
            .ok_or("has a string that is not closed, or is not JSON")?;
        self.rest = text.get(strings.byte_offset()..).unwrap_or_default();
        Ok(Some(value))
    }
}
