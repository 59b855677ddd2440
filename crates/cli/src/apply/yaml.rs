//! YAML with the line of every value, and each scalar as it was written: a field's type says whether
//! `1.10` or `no` is text.

use std::{collections::HashMap, rc::Rc};

use saphyr::{Mapping, Scalar, Yaml, YamlEmitter};
use saphyr_parser::{Event, ScalarStyle};
use serde_json::Value;

use super::{Problem, yaml_events};

const DEEPEST: usize = 32;
/// Keys count as values. Both limits count what aliases repeat.
const MOST_VALUES: usize = 1_000_000;
const MOST_TEXT: usize = 32 << 20;

/// A clone shares its content, so an alias takes no memory until it is used.
#[derive(Clone)]
pub(super) struct Node {
    pub(super) line: usize,
    pub(super) content: Content,
}

#[derive(Clone)]
pub(super) enum Content {
    Null,
    /// With whether it had no quotes.
    Scalar(Rc<str>, bool),
    List(Rc<[Node]>),
    /// Each value has the line of its key.
    Map(Rc<[(Rc<str>, Node)]>),
}

/// Measures a file with its aliases written out, and keeps none of it.
fn check_size(text: &str) -> Result<(), Problem> {
    let (mut values, mut bytes) = (0, 0);
    let (mut open, mut anchors) = (Vec::new(), HashMap::new());
    for event in yaml_events::of(text) {
        let (event, line) = event?;
        let (anchor, before) = match event {
            Event::SequenceEnd | Event::MappingEnd => open.pop().unwrap_or_default(),
            Event::SequenceStart(anchor, _) | Event::MappingStart(anchor, _) => {
                open.push((anchor, (values, bytes)));
                values += 1;
                (0, (0, 0))
            }
            Event::Scalar(text, _, anchor, _) => {
                let before = (values, bytes);
                (values, bytes) = (values + 1, bytes + text.len());
                (anchor, before)
            }
            Event::Alias(anchor) => {
                let (its_values, its_bytes) = anchors.get(&anchor).copied().unwrap_or((1, 0));
                (values, bytes) = (values + its_values, bytes + its_bytes);
                (0, (0, 0))
            }
            _ => continue,
        };
        if anchor > 0 {
            anchors.insert(anchor, (values - before.0, bytes - before.1));
        }
        if open.len() > DEEPEST {
            return Err(Problem::new(line, "this nests too deeply"));
        }
        if values > MOST_VALUES || bytes > MOST_TEXT {
            return Err(Problem::new(
                line,
                "the file has over 1,000,000 keys and values, or its aliases repeat too much; split it by workspace",
            ));
        }
    }
    Ok(())
}

struct Reader<I> {
    events: I,
    anchors: HashMap<usize, Content>,
}

impl<'a, I: Iterator<Item = Result<(Event<'a>, usize), Problem>>> Reader<I> {
    /// `None` at the end of a list or a map.
    fn node(&mut self) -> Result<Option<Node>, Problem> {
        let Some((event, line)) = self.events.next().transpose()? else { return Ok(None) };
        let (content, anchor) = match event {
            Event::Scalar(.., Some(_))
            | Event::SequenceStart(_, Some(_))
            | Event::MappingStart(_, Some(_)) => {
                return Err(Problem::new(
                    line,
                    "tags are not supported; quote a value that starts with !",
                ));
            }
            Event::Scalar(text, ScalarStyle::Plain, anchor, _)
                if ["", "~", "null", "Null", "NULL"].contains(&&*text) =>
            {
                (Content::Null, anchor)
            }
            Event::Scalar(text, style, anchor, _) => {
                (Content::Scalar(text.into(), style == ScalarStyle::Plain), anchor)
            }
            Event::Alias(anchor) => {
                let content = self
                    .anchors
                    .get(&anchor)
                    .ok_or_else(|| Problem::new(line, "this alias is within its own anchor"))?;
                (content.clone(), 0)
            }
            Event::SequenceStart(anchor, _) => (
                Content::List(
                    std::iter::from_fn(|| self.node().transpose()).collect::<Result<_, _>>()?,
                ),
                anchor,
            ),
            Event::MappingStart(anchor, _) => (Content::Map(self.members()?.into()), anchor),
            _ => return Ok(None),
        };
        if anchor > 0 {
            self.anchors.insert(anchor, content.clone());
        }
        Ok(Some(Node { line, content }))
    }

    fn members(&mut self) -> Result<Vec<(Rc<str>, Node)>, Problem> {
        let (mut members, mut lines, mut merged) = (Vec::new(), HashMap::new(), None);
        while let Some(Node { line, content }) = self.node()? {
            let (Content::Scalar(key, _), Some(value)) = (content, self.node()?) else {
                return Err(Problem::new(line, "a key must be text"));
            };
            match (lines.insert(key.clone(), line), value.content) {
                (Some(first), _) => {
                    return Err(Problem::new(line, format!("{key} is also on line {first}")));
                }
                (None, Content::Map(defaults)) if &*key == "<<" => merged = Some(defaults),
                (None, content) => members.push((key, Node { line, content })),
            }
        }
        let defaults = merged.iter().flat_map(|defaults| defaults.iter());
        members.extend(defaults.filter(|(key, _)| !lines.contains_key(key)).cloned());
        Ok(members)
    }
}

/// One node for each document.
pub(super) fn read(text: &str) -> Result<Vec<Node>, Problem> {
    check_size(text)?;
    let mut reader = Reader { events: yaml_events::of(text), anchors: HashMap::new() };
    std::iter::from_fn(|| reader.node().transpose()).collect()
}

impl Node {
    /// About how many bytes it has as JSON, with its aliases written out. `None` if it nests deeper than `depth`.
    pub(super) fn measure(&self, depth: usize) -> Option<usize> {
        let depth = depth.checked_sub(1)?;
        match &self.content {
            Content::Null => Some(4),
            Content::Scalar(text, _) => Some(text.len()),
            Content::List(items) => items.iter().map(|item| Some(item.measure(depth)? + 1)).sum(),
            Content::Map(members) => {
                members.iter().map(|(key, value)| Some(key.len() + value.measure(depth)? + 4)).sum()
            }
        }
    }

    /// For a free-form value, whose scalars are what they look like.
    pub(super) fn to_json(&self) -> Value {
        match &self.content {
            Content::Null => Value::Null,
            Content::Scalar(text, true) => {
                serde_json::from_str(text).unwrap_or_else(|_| (**text).into())
            }
            Content::Scalar(text, false) => (**text).into(),
            Content::List(items) => items.iter().map(Self::to_json).collect(),
            Content::Map(members) => {
                members.iter().map(|(key, value)| (key.to_string(), value.to_json())).collect()
            }
        }
    }
}

pub(super) fn text(text: &str) -> Yaml<'static> {
    Yaml::Value(Scalar::String(text.to_owned().into()))
}

pub(super) fn from_json(value: &Value) -> Yaml<'static> {
    match value {
        Value::Null => Yaml::Value(Scalar::Null),
        Value::Bool(flag) => Yaml::Value(Scalar::Boolean(*flag)),
        Value::Number(number) => Yaml::Representation(
            number.to_string().trim_end_matches(".0").to_owned().into(),
            ScalarStyle::Plain,
            None,
        ),
        Value::String(string) => text(string),
        Value::Array(items) => Yaml::Sequence(items.iter().map(from_json).collect()),
        Value::Object(members) => Yaml::Mapping(
            members.iter().map(|(key, value)| (text(key), from_json(value))).collect(),
        ),
    }
}

/// Text of several lines is written as it reads, unless that would lose something, such as a carriage return.
pub(super) fn write(document: Mapping<'static>) -> anyhow::Result<String> {
    let document = Yaml::Mapping(document);
    let emit = |multiline| {
        let mut text = String::new();
        let mut emitter = YamlEmitter::new(&mut text);
        emitter.multiline(multiline);
        emitter.dump(&document).map(|()| text.trim_start_matches("---\n").to_owned())
    };
    let (readable, quoted) = (emit(true)?, emit(false)?);
    let meaning = |text: &str| {
        read(text).ok().map(|documents| documents.iter().map(Node::to_json).collect::<Vec<_>>())
    };
    let readable = if readable.ends_with('\n') { readable } else { readable + "\n" };
    Ok(if meaning(&readable).is_some_and(|it| Some(it) == meaning(&quoted)) {
        readable
    } else {
        quoted + "\n"
    })
}
