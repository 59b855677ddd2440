//! What a page is made of. The templates escape every string in here.

use askama::Template;
use axum::http::StatusCode;
use lanyard_types::Error;

use crate::charts::Chart;

pub(crate) enum Answer {
    Page(Page),
    Redirect(String),
    SignInAgain(crate::drafts::Draft),
}

#[derive(Default)]
pub(crate) struct Page {
    pub(crate) status: StatusCode,
    pub(crate) title: String,
    pub(crate) about: String,
    pub(crate) trail: Vec<Button>,
    pub(crate) tags: Vec<Cell>,
    pub(crate) buttons: Vec<Button>,
    pub(crate) menu: Vec<Button>,
    pub(crate) blocks: Vec<Block>,
    /// Where a reload should lead instead of posting again.
    pub(crate) settled_at: String,
}

#[derive(Clone, Default)]
pub(crate) struct Button {
    pub(crate) label: String,
    pub(crate) url: String,
    pub(crate) is_dangerous: bool,
}

impl Button {
    pub(crate) fn new(label: impl Into<String>, url: String) -> Self {
        Self { label: label.into(), url, is_dangerous: false }
    }
}

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Tone {
    Neutral,
    Good,
    Warning,
    Bad,
}

impl Tone {
    pub(crate) fn class(&self) -> &'static str {
        match self {
            Self::Neutral => "neutral",
            Self::Good => "good",
            Self::Warning => "warning",
            Self::Bad => "bad",
        }
    }
}

#[derive(Clone)]
pub(crate) enum Cell {
    Empty,
    Text(String),
    Code(String),
    Lines(String),
    /// Lines that are shown on request.
    Folded(String),
    Copy(String),
    /// A time in RFC 3339, and as it is shown without JavaScript.
    Time(String, String),
    Tag(Tone, String),
    Chips(Vec<String>),
    /// With an empty `url` it is plain text.
    Link {
        url: String,
        name: String,
        note: String,
    },
    Links(Vec<Button>),
    Meter {
        percent: u8,
        note: String,
    },
    Image(String),
}

impl Cell {
    pub(crate) fn tag(tone: Tone, text: &str) -> Self {
        Self::Tag(tone, text.to_owned())
    }
}

pub(crate) enum Block {
    Notice(Notice),
    Facts(Facts),
    Table(Table),
    Form(Form),
    Charts(Vec<Chart>),
    /// The sign-in page as a brand makes it look.
    Preview {
        name: String,
        logo: String,
    },
}

pub(crate) struct Notice {
    pub(crate) tone: Tone,
    pub(crate) title: String,
    pub(crate) lines: Vec<String>,
    /// Work goes on, so the page reloads.
    pub(crate) is_busy: bool,
}

impl Block {
    pub(crate) fn notice(
        tone: Tone,
        title: impl Into<String>,
        lines: impl Into<Vec<String>>,
    ) -> Self {
        Self::Notice(Notice { tone, title: title.into(), lines: lines.into(), is_busy: false })
    }

    pub(crate) fn facts(title: &str, rows: impl Into<Vec<(&'static str, Cell)>>) -> Self {
        Self::Facts(Facts { title: title.to_owned(), rows: rows.into(), buttons: Vec::new() })
    }
}

#[derive(Default)]
pub(crate) struct Facts {
    pub(crate) title: String,
    pub(crate) rows: Vec<(&'static str, Cell)>,
    pub(crate) buttons: Vec<Button>,
}

#[derive(Default)]
pub(crate) struct Table {
    /// Empty if the table is the page's main list.
    pub(crate) title: &'static str,
    pub(crate) buttons: Vec<Button>,
    pub(crate) filters: Vec<Control>,
    /// The address without the filters, or empty if none is applied.
    pub(crate) unfiltered: String,
    pub(crate) labels: Vec<&'static str>,
    pub(crate) rows: Vec<Row>,
    /// The text to show when there are no rows.
    pub(crate) empty: String,
    pub(crate) pages: Vec<Button>,
}

impl Table {
    pub(crate) fn has_buttons(&self) -> bool {
        self.rows.iter().any(|row| !row.buttons.is_empty())
    }
}

pub(crate) struct Row {
    pub(crate) depth: usize,
    pub(crate) cells: Vec<Cell>,
    pub(crate) buttons: Vec<Button>,
}

#[derive(Default)]
pub(crate) struct Form {
    /// Empty if the form is the page's main content.
    pub(crate) title: &'static str,
    pub(crate) about: &'static str,
    pub(crate) hidden: Vec<(&'static str, String)>,
    pub(crate) groups: Vec<Group>,
    pub(crate) submit: Button,
    /// The address of the Cancel button, or empty for no such button.
    pub(crate) cancel: String,
}

#[derive(Default)]
pub(crate) struct Group {
    pub(crate) title: &'static str,
    pub(crate) is_folded: bool,
    pub(crate) controls: Vec<Control>,
}

#[derive(Default, Template)]
#[template(path = "control.html")]
pub(crate) struct Control {
    pub(crate) name: &'static str,
    pub(crate) label: &'static str,
    pub(crate) hint: String,
    /// An input's `type`, or `textarea`, `select`, `checks`, `permissions` or `image`.
    pub(crate) kind: &'static str,
    pub(crate) required: bool,
    pub(crate) value: String,
    pub(crate) options: Vec<Choice>,
    pub(crate) fault: String,
}

impl Control {
    /// The options of `permissions`, by their resource.
    pub(crate) fn rows(&self) -> Vec<(&str, &[Choice])> {
        let rows = self.options.chunk_by(|a, b| a.group == b.group);
        rows.filter_map(|row| Some((row.first()?.group.as_str(), row))).collect()
    }
}

#[derive(Default)]
pub(crate) struct Choice {
    pub(crate) value: String,
    pub(crate) label: String,
    pub(crate) group: String,
    pub(crate) about: String,
    pub(crate) is_chosen: bool,
}

/// Turns a name into words, with a capital and with spaces for underscores.
pub(crate) fn words(name: &str) -> String {
    const SPELT: [&str; 9] = ["API", "DNS", "GitHub", "HTTP", "OIDC", "SAML", "SMS", "SSO", "TOTP"];
    let spell =
        |word| SPELT.into_iter().find(|known| known.eq_ignore_ascii_case(word)).unwrap_or(word);
    capitalised(&name.split('_').map(spell).collect::<Vec<_>>().join(" "))
}

fn capitalised(text: &str) -> String {
    let mut letters = text.chars();
    letters.next().into_iter().flat_map(char::to_uppercase).chain(letters).collect()
}

/// An error as a sentence. A server error comes with its trace id.
pub(crate) fn explain(error: &Error) -> String {
    error.log();
    let sentence = capitalised(error.message());
    match lanyard_web::http_status(error).is_server_error() {
        true => format!("{sentence}. Trace {}.", lanyard_authority::request_meta().trace_id),
        false => sentence + ".",
    }
}
