//! The YAML parser's events, with a limit on what it reads ahead. Brackets could turn out to be a key, so the parser
//! holds every token within them, at about a hundred bytes each, until they close.

use std::{cell::Cell, rc::Rc};

use saphyr_parser::{Event, Parser};

use super::Problem;

const MOST_TOKENS_AHEAD: usize = 250_000;

/// How many tokens a character can stand for, with the plain scalar that may follow it.
fn tokens(character: char) -> usize {
    match character {
        ':' => 3,
        ',' | '[' | '{' | '?' => 2,
        ']' | '}' | '&' | '*' | '!' | '"' | '\'' | '#' => 1,
        _ => 0,
    }
}

/// The events of nodes, each with its line. It ends after a problem.
pub(super) fn of(text: &str) -> impl Iterator<Item = Result<(Event<'_>, usize), Problem>> {
    let ahead = Rc::new(Cell::new(0));
    // After a document's marker there can be no key, so a file of JSON is not held whole.
    let marker = if text.starts_with('{') { "--- " } else { "" };
    let characters = marker.chars().chain(text.chars()).take_while({
        let ahead = ahead.clone();
        move |character| {
            ahead.set(ahead.get() + tokens(*character));
            ahead.get() <= MOST_TOKENS_AHEAD
        }
    });
    let (mut parser, mut line, mut has_failed) = (Parser::new_from_iter(characters), 1, false);
    let events = std::iter::from_fn(move || {
        if has_failed {
            return None;
        }
        let event = parser.next()?;
        let event = match event {
            _ if ahead.replace(0) > MOST_TOKENS_AHEAD => Err(Problem::new(
                line,
                "the brackets that follow hold too many values; write that part as indented YAML",
            )),
            Ok((event, span)) => {
                line = span.start.line();
                Ok((event, line))
            }
            Err(error) => Err(Problem::new(
                error.marker().line(),
                format!("this is not YAML: {}", error.info()),
            )),
        };
        has_failed = event.is_err();
        Some(event)
    });
    events.filter(|event| {
        !matches!(event, Ok((Event::StreamStart | Event::DocumentStart(_) | Event::DocumentEnd, _)))
    })
}
