//! A file, checked against the API's descriptors.

use std::{
    collections::{BTreeMap, HashMap},
    env,
    fs::File,
    io::{self, Read},
    path::{Path, PathBuf},
    rc::Rc,
};

use anyhow::Result;
use lanyard_proto::dynamic::{Field, Shape};
use lanyard_types::Slug;
use serde_json::Value;

use super::{
    Problem,
    kinds::{GROUPS, KINDS, Kind, WORKSPACES},
    roles::{self, SUBTENANT_ROLES},
    yaml::{self, Content, Node},
};

/// The checking stops after this many.
const MOST_PROBLEMS: usize = 100;
/// In bytes. No field of the API takes more than these, as a secret, as any other value, and as free-form JSON.
const LONGEST_SECRET: u64 = 1 << 20;
const LONGEST_VALUE: usize = 256 * 1024;
const LONGEST_JSON: usize = 32 * 1024;

/// Values by their names in the file, with names where the API has ids.
pub(super) type Fields = BTreeMap<String, Value>;

/// One thing that the file describes.
#[derive(Default)]
pub(super) struct Entry {
    pub(super) line: usize,
    pub(super) key: String,
    pub(super) fields: Fields,
    pub(super) lines: BTreeMap<String, usize>,
    /// The secrets whose variable or file is missing. Only creating it needs them.
    pub(super) unresolved: Vec<Problem>,
    /// For a workspace, the kinds that the file lists.
    pub(super) contents: BTreeMap<&'static str, Vec<Entry>>,
}

impl Entry {
    /// The line of the field that an error names, or else the entry's own.
    pub(super) fn line_of(&self, field: &str) -> usize {
        let is_it = |name: &str| {
            field
                .split('[')
                .next()
                .is_some_and(|field| field == name || field.starts_with(&format!("{name}.")))
        };
        self.lines.iter().find(|(name, _)| is_it(name)).map_or(self.line, |(_, line)| *line)
    }
}

struct Checker {
    directory: PathBuf,
    problems: Vec<Problem>,
}

fn unknown<'a>(
    line: usize,
    key: &str,
    place: &str,
    known: impl Iterator<Item = &'a str>,
) -> Problem {
    let mut known: Vec<_> = known.collect();
    known.dedup();
    Problem::new(line, format!("{key} is not a field of {place}, which has {}", known.join(", ")))
}

fn members<'a>(node: &'a Node, name: &str) -> Result<&'a [(Rc<str>, Node)], Problem> {
    match &node.content {
        Content::Map(members) => Ok(members),
        Content::Null => Ok(&[]),
        _ => Err(Problem::new(node.line, format!("{name} must be a mapping of fields"))),
    }
}

/// An empty value is not taken for an empty list, since with --prune that deletes everything.
fn items<'a>(node: &'a Node, name: &str) -> Result<&'a [Node], Problem> {
    match &node.content {
        Content::List(items) => Ok(items),
        _ => Err(Problem::new(
            node.line,
            format!("{name} must be a list; write [] for an empty one"),
        )),
    }
}

/// Comes before a value is copied, since aliases can make a short one huge.
fn check_length(node: &Node, name: &str, longest: usize) -> Result<(), Problem> {
    match node.measure(32) {
        Some(bytes) if bytes <= longest => Ok(()),
        _ => Err(Problem::new(node.line, format!("{name} is too large, or nests too deeply"))),
    }
}

fn slugs(node: &Node, name: &str) -> Result<Value, Problem> {
    let slug = |item: &Node| match &item.content {
        Content::Scalar(slug, _) => Ok(Value::from(&**slug)),
        _ => Err(Problem::new(item.line, format!("{name} must list the slugs of roles"))),
    };
    items(node, name)?.iter().map(slug).collect()
}

/// The value of `roles` or `subtenant_roles`.
fn held_roles(node: &Node, name: &str) -> Result<Value, Problem> {
    check_length(node, name, LONGEST_VALUE)?;
    match &node.content {
        _ if name != SUBTENANT_ROLES => slugs(node, name),
        Content::Map(lists) => {
            lists.iter().map(|(slug, list)| Ok((slug.to_string(), slugs(list, name)?))).collect()
        }
        _ => Err(Problem::new(
            node.line,
            format!(
                "{name} must be lists of roles by subtenant, such as {{staging: [admin]}}, or {{}} for none"
            ),
        )),
    }
}

fn read_secret(file: &Path) -> io::Result<String> {
    let text = io::read_to_string(File::open(file)?.take(LONGEST_SECRET + 1))?;
    if text.len() as u64 > LONGEST_SECRET {
        Err(io::Error::other("it is over 1 MiB"))
    } else {
        Ok(text)
    }
}

/// As the API's JSON has it.
fn value(kind: &Kind, name: &str, field: &Field, node: &Node) -> Result<Value, Problem> {
    let longest = if matches!(field.shape(), Shape::Json) { LONGEST_JSON } else { LONGEST_VALUE };
    check_length(node, name, longest)?;
    if field.0.is_list() {
        return items(node, name)?.iter().map(|item| single(kind, name, field, item)).collect();
    }
    if matches!(node.content, Content::Null) {
        Ok(Value::Null)
    } else {
        single(kind, name, field, node)
    }
}

fn single(kind: &Kind, name: &str, field: &Field, node: &Node) -> Result<Value, Problem> {
    match (field.shape(), &node.content) {
        (Shape::Json, _) => members(node, name).map(|_| node.to_json()),
        (Shape::Message(message), _) => {
            let known: Vec<_> = message
                .fields()
                .map(|field| {
                    (kind.name_for(&format!("{name}.{}", field.name())).to_owned(), Field(field))
                })
                .collect();
            let member = |(key, node): &(Rc<str>, Node)| match known
                .iter()
                .find(|(path, _)| *path == format!("{name}.{key}"))
            {
                Some((path, field)) => Ok((key.to_string(), value(kind, path, field, node)?)),
                None => Err(unknown(
                    node.line,
                    key,
                    name,
                    known.iter().filter_map(|(path, _)| path.rsplit('.').next()),
                )),
            };
            members(node, name)?.iter().map(member).collect()
        }
        (_, Content::Scalar(text, _)) => field
            .parse(text)
            .map_err(|problem| Problem::new(node.line, format!("{name} {problem}"))),
        _ => Err(Problem::new(node.line, format!("{name} must be a single value"))),
    }
}

/// The entries of one list, and the line of each key.
#[derive(Default)]
struct Listed {
    entries: Vec<Entry>,
    lines: HashMap<String, usize>,
}

impl Checker {
    /// Keeps a problem so that the checking can go on, or hands it back if there are too many.
    fn note(&mut self, outcome: Result<(), Problem>) -> Result<(), Problem> {
        if self.problems.len() >= MOST_PROBLEMS {
            return outcome;
        }
        self.problems.extend(outcome.err());
        Ok(())
    }

    /// The outer error is in the file, and the inner one in what it refers to.
    fn secret(&self, name: &str, node: &Node) -> Result<Result<String, Problem>, Problem> {
        let missing = |why: String| Problem::new(node.line, format!("{name}: {why}"));
        let reference = if let Content::Map(members) = &node.content { &**members } else { &[] };
        let found = match reference {
            [(kind, Node { content: Content::Scalar(variable, _), .. })] if &**kind == "env" => {
                env::var(&**variable)
                    .map_err(|_| missing(format!("the variable {variable} is not set")))
            }
            [(kind, Node { content: Content::Scalar(file, _), .. })] if &**kind == "file" => {
                let file = self.directory.join(&**file);
                read_secret(&file)
                    .map_err(|error| missing(format!("cannot read {}: {error}", file.display())))
            }
            _ => {
                return Err(Problem::new(
                    node.line,
                    format!(
                        "{name} must be {{env: VARIABLE}} or {{file: PATH}}, so that this file holds no secret"
                    ),
                ));
            }
        };
        let found = found.map(|text| {
            text.trim_start_matches('\u{feff}').trim_end_matches(['\r', '\n']).to_owned()
        });
        Ok(found.and_then(|text| {
            if text.is_empty() { Err(missing("it is empty".to_owned())) } else { Ok(text) }
        }))
    }

    fn member(
        &mut self,
        kind: &Kind,
        known: &[(String, Field)],
        entry: &mut Entry,
        name: &str,
        node: &Node,
    ) -> Result<(), Problem> {
        entry.lines.insert(name.to_owned(), node.line);
        let inner = KINDS.iter().filter(|_| kind.name == WORKSPACES.name);
        if let Some(inner) = inner.clone().find(|inner| inner.name == name) {
            entry.contents.insert(inner.name, self.entries(inner, node)?);
        } else if roles::FIELDS.contains(&name) && !kind.holder.is_empty() {
            entry.fields.insert(name.to_owned(), held_roles(node, name)?);
        } else if kind.secrets.contains(&name) {
            match self.secret(name, node)? {
                Ok(secret) => drop(entry.fields.insert(name.to_owned(), secret.into())),
                Err(problem) => entry.unresolved.push(problem),
            }
        } else if let Some((_, field)) = known.iter().find(|(path, _)| path == name) {
            entry.fields.insert(name.to_owned(), value(kind, name, field, node)?);
        } else if GROUPS.contains(&name) && known.iter().any(|(path, _)| path.starts_with(name)) {
            entry.lines.remove(name);
            for (key, node) in members(node, name)? {
                let outcome = self.member(kind, known, entry, &format!("{name}.{key}"), node);
                self.note(outcome)?;
            }
        } else if let Some((group, key)) =
            name.split_once('.').filter(|(group, _)| GROUPS.contains(group))
        {
            return Err(unknown(
                node.line,
                key,
                group,
                known.iter().filter_map(|(path, _)| path.strip_prefix(group)?.strip_prefix('.')),
            ));
        } else {
            let names = known
                .iter()
                .filter_map(|(path, _)| path.split('.').next())
                .chain(roles::FIELDS.into_iter().filter(|_| !kind.holder.is_empty()));
            return Err(unknown(
                node.line,
                name,
                kind.name,
                names.chain(inner.map(|inner| inner.name)),
            ));
        }
        Ok(())
    }

    fn entries(&mut self, kind: &Kind, list: &Node) -> Result<Vec<Entry>, Problem> {
        let (known, mut entries) = (
            kind.fields().map_err(|error| Problem::new(list.line, error.to_string()))?,
            Listed::default(),
        );
        for node in items(list, kind.name)? {
            let mut entry = Entry { line: node.line, ..Entry::default() };
            for (name, node) in members(node, &format!("each of {}", kind.name))? {
                let outcome = self.member(kind, &known, &mut entry, name, node);
                self.note(outcome)?;
            }
            entry.key =
                entry.fields.get(kind.key).and_then(Value::as_str).unwrap_or_default().to_owned();
            self.add(kind, &mut entries, entry)?;
        }
        Ok(entries.entries)
    }

    fn add(&mut self, kind: &Kind, listed: &mut Listed, entry: Entry) -> Result<(), Problem> {
        let problem = match (listed.lines.get(&entry.key), entry.key.parse::<Slug>()) {
            _ if entry.key.is_empty() => format!("each of {} needs its {}", kind.name, kind.key),
            (Some(line), _) => format!("{} is also on line {line}", entry.key),
            (None, Err(problem)) if kind.key == "slug" => format!("slug {problem}"),
            _ => {
                listed.lines.insert(entry.key.clone(), entry.line);
                listed.entries.push(entry);
                return Ok(());
            }
        };
        self.note(Err(Problem::new(entry.line, problem)))
    }

    fn document(&mut self, document: &Node, workspaces: &mut Listed) -> Result<(), Problem> {
        for (key, node) in members(document, "the file")? {
            match &**key {
                "workspaces" => self
                    .entries(&WORKSPACES, node)?
                    .into_iter()
                    .try_for_each(|entry| self.add(&WORKSPACES, workspaces, entry))?,
                // A place for anchors.
                _ if key.starts_with("x-") => {}
                _ => return Err(unknown(node.line, key, "the file", ["workspaces"].into_iter())),
            }
        }
        Ok(())
    }
}

/// The workspaces, and every problem that shows without a server. Files of secrets are found beside `file`.
pub(super) fn read(file: &Path, text: &str) -> (Vec<Entry>, Vec<Problem>) {
    let (mut checker, mut workspaces) =
        (Checker { directory: file.with_file_name(""), problems: Vec::new() }, Listed::default());
    let outcome = yaml::read(text).and_then(|documents| {
        documents.iter().try_for_each(|document| checker.document(document, &mut workspaces))
    });
    checker.problems.extend(outcome.err());
    if workspaces.entries.is_empty() && checker.problems.is_empty() {
        checker.problems.push(Problem::new(1, "the file lists no workspaces"));
    }
    (workspaces.entries, checker.problems)
}
