//! The flags and the help of a command, from its RPC's descriptor and comments.

use std::{collections::HashMap, sync::LazyLock};

use anyhow::Result;
use clap::{Arg, ArgAction, Command, builder::NonEmptyStringValueParser, value_parser};
use lanyard_proto::dynamic::{self, Field, Shape};
use prost_reflect::{DescriptorPool, MessageDescriptor, MethodDescriptor};

use super::nouns::{DESTRUCTIVE, NOUNS, Noun, Verb};

/// Read from a prompt or standard input.
const SECRETS: [&str; 3] = ["password", "client_secret", "secret"];

/// By the full name of a method or a field.
static COMMENTS: LazyLock<HashMap<String, String>> = LazyLock::new(|| {
    let mut comments = HashMap::new();
    for file in
        DescriptorPool::decode(lanyard_proto::PUBLIC_DESCRIPTORS).unwrap_or_default().files()
    {
        let places =
            file.file_descriptor_proto().source_code_info.iter().flat_map(|info| &info.location);
        let places: HashMap<_, _> = places
            .filter_map(|place| Some((&place.path[..], place.leading_comments.as_ref()?)))
            .collect();
        let mut add = |name: &str, path: &[i32]| {
            let words = places.get(path).into_iter().flat_map(|text| text.split_whitespace());
            comments.insert(name.to_owned(), words.collect::<Vec<_>>().join(" "));
        };
        file.services().for_each(|service| {
            service.methods().for_each(|method| add(method.full_name(), method.path()))
        });
        file.messages().for_each(|message| {
            message.fields().for_each(|field| add(field.full_name(), field.path()))
        });
    }
    comments
});

fn comment(full_name: &str) -> &'static str {
    COMMENTS.get(full_name).map_or("", String::as_str)
}

/// A field of a request that the user can set.
pub(super) struct Flag {
    pub(super) path: String,
    pub(super) field: Field,
}

impl Flag {
    pub(super) fn is_secret(&self) -> bool {
        SECRETS.contains(&self.path.as_str())
    }

    /// The noun whose id it takes, if it is not the command's own.
    pub(super) fn noun(&self) -> Option<&'static Noun> {
        NOUNS.iter().find(|noun| noun.fields.contains(&self.path.as_str()))
    }

    pub(super) fn name(&self) -> String {
        let path = self.path.trim_start_matches("settings.");
        let name = match self.noun().and(path.rsplit_once('_')) {
            Some((thing, "id")) => thing.to_owned(),
            Some((thing, "ids")) => format!("{thing}s"),
            _ => path.to_owned(),
        };
        name.replace(['_', '.'], "-")
    }

    fn help(&self, package: &str) -> &'static str {
        let own = comment(self.field.0.full_name());
        let Some((message, _)) = own.strip_prefix("As in `").and_then(|rest| rest.split_once('`'))
        else {
            return own;
        };
        comment(&format!("{package}.{message}.{}", self.field.0.name()))
    }

    fn argument(&self, package: &str, is_positional: bool, is_update: bool) -> Arg {
        let argument = Arg::new(self.path.clone())
            .help(self.help(package).trim_start_matches("Required. ").trim_end_matches('.'));
        // To the API an empty id is often the caller's own, or all. In a script it is a variable that is not set.
        let is_id = self.path.ends_with("_id") && !is_update;
        let argument = if is_positional || is_id {
            argument.value_parser(NonEmptyStringValueParser::new())
        } else {
            argument
        };
        if is_positional {
            return argument.required(true).value_name(self.name().to_uppercase());
        }
        let argument = argument.long(self.name()).action(if self.field.0.is_list() {
            ArgAction::Append
        } else {
            ArgAction::Set
        });
        match self.field.shape() {
            _ if self.is_secret() => argument.action(ArgAction::SetTrue).help(format!(
                "Read a {} from a prompt or standard input",
                self.path.replace('_', " ")
            )),
            Shape::Flag => argument
                .num_args(0..=1)
                .require_equals(true)
                .default_missing_value("true")
                .value_name("false"),
            Shape::Choice(names) => argument.value_name("VALUE").value_parser(names),
            Shape::Number => argument.value_name("NUMBER"),
            Shape::Duration => argument.value_name("DURATION"),
            Shape::Time => argument.value_name("TIME"),
            Shape::Json | Shape::Message(_) => argument.value_name("JSON"),
            // A URI can have a comma.
            Shape::Text if self.field.0.is_list() && !self.path.ends_with("_uris") => {
                argument.value_name("A,B").value_delimiter(',')
            }
            Shape::Text => argument.value_name("TEXT"),
        }
    }
}

fn collect(message: &MessageDescriptor, prefix: &str, is_update: bool, flags: &mut Vec<Flag>) {
    for field in message.fields().map(Field) {
        let (path, about) = (format!("{prefix}{}", field.0.name()), comment(field.0.full_name()));
        let is_fixed = is_update
            && path != "id"
            && (about.starts_with("Output only") || about.starts_with("Immutable"));
        match field.message() {
            _ if is_fixed
                || ["page_size", "page_token", "validate_only"].contains(&path.as_str()) => {}
            Some(inner)
                if ["settings", "branding", "client_policy", "passkeys"]
                    .contains(&path.as_str()) =>
            {
                collect(&inner, &format!("{path}."), is_update, flags)
            }
            _ => flags.push(Flag { path, field }),
        }
    }
}

/// For an update, those of the resource.
pub(super) fn of(method: &MethodDescriptor) -> Vec<Flag> {
    let (resource, mut flags) =
        (dynamic::updated(method).and_then(|field| field.message()), Vec::new());
    collect(
        &resource.clone().unwrap_or_else(|| method.input()),
        "",
        resource.is_some(),
        &mut flags,
    );
    flags
}

pub(super) fn is_paged(method: &MethodDescriptor) -> bool {
    method.input().get_field_by_name("page_token").is_some()
}

pub(super) fn json() -> Arg {
    Arg::new("json")
        .long("json")
        .action(ArgAction::SetTrue)
        .help("Print JSON, for scripts")
        .help_heading("Output")
}

pub(super) fn command((name, rpc, positional): &Verb) -> Result<Command> {
    let method = dynamic::method(rpc)?;
    let (about, package) =
        (comment(method.full_name()), method.parent_service().package_name().to_owned());
    let summary = about.split(". ").next().unwrap_or_default().trim_end_matches('.');
    let needs = dynamic::permission(&method)
        .map(|permission| format!("\n\nIt needs the permission {permission}."))
        .unwrap_or_default();
    let is_update = dynamic::updated(&method).is_some();
    let arguments = of(&method)
        .into_iter()
        .map(|flag| flag.argument(&package, positional.contains(&flag.path.as_str()), is_update));
    let limit = Arg::new("limit")
        .long("limit")
        .value_name("NUMBER")
        .value_parser(value_parser!(usize))
        .help("Stop after this many. By default all are listed");
    let yes =
        Arg::new("yes").long("yes").short('y').action(ArgAction::SetTrue).help("Do not ask first");
    Ok(Command::new(*name)
        .about(summary)
        .long_about(format!("{about}{needs}"))
        .next_help_heading(None)
        .args(arguments)
        .args(DESTRUCTIVE.contains(name).then_some(yes))
        .args(is_paged(&method).then(|| limit.help_heading("Output")))
        .arg(json()))
}
