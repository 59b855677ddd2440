//! The commands for daily work, such as `lanyard users list`, and `lanyard call` for any other RPC.

mod flags;
mod nouns;
mod output;

use std::io;

use anyhow::{Result, ensure};
use clap::{ArgMatches, Args, Command, FromArgMatches};
use flags::Flag;
use lanyard_proto::dynamic::{self, text};
use lanyard_types::parse_uuid;
use nouns::{DESTRUCTIVE, NOUNS, Noun, Verb};
use serde_json::{Value, json};
use tonic::Status;

use crate::{
    client::{Connection, Pages, Target, call, fetch},
    terminal,
};

/// Adds them to the command line. That reads all of the API's comments, so a server leaves it out.
pub fn add_to(mut cli: Command) -> Result<Command> {
    for noun in NOUNS {
        let verbs = noun.verbs.iter().map(flags::command).collect::<Result<Vec<_>>>()?;
        cli = match cli.find_subcommand(noun.name) {
            Some(_) => cli.mut_subcommand(noun.name, |command| command.subcommands(verbs)),
            None => cli.subcommand(
                Target::augment_args(Command::new(noun.name))
                    .about(noun.about)
                    .subcommand_required(true)
                    .arg_required_else_help(true)
                    .subcommands(verbs),
            ),
        };
    }
    Ok(cli)
}

/// `None` if the command is not one of these.
pub async fn run(matches: &ArgMatches) -> Option<Result<()>> {
    let (noun, matches) = matches.subcommand()?;
    let (verb, matches) = matches.subcommand()?;
    let noun = NOUNS.iter().find(|known| known.name == noun)?;
    Some(perform(noun, noun.verbs.iter().find(|(name, ..)| *name == verb)?, matches).await)
}

/// The id of what the user has named by its key.
async fn resolve(
    connection: &Connection,
    noun: &Noun,
    rpc: &str,
    name: &str,
) -> Result<Value, Status> {
    let Some((_, list, _)) = noun.verbs.first().filter(|_| {
        !["", "slug"].contains(&noun.key) && !name.is_empty() && parse_uuid(name).is_err()
    }) else {
        return Ok(name.into());
    };
    let found = if noun.name == "users" {
        let by = if name.contains('@') { "email" } else { "handle" };
        let mut found = Pages::new(connection, list, json!({ by: name })).all().await?;
        // Whoever has taken a deleted user's name must not be erased in their place.
        if found.is_empty() || rpc == "EraseUser" {
            let deleted = json!({ by: name, "status": "USER_STATUS_DELETED" });
            found.extend(Pages::new(connection, list, deleted).all().await?);
        }
        found
    } else {
        Pages::new(connection, list, json!({}))
            .all()
            .await?
            .into_iter()
            .filter(|item| text(item, noun.key) == name)
            .collect()
    };
    match found.as_slice() {
        [only] => Ok(text(only, "id").into()),
        [] => Err(Status::not_found(format!("none of the {} is {name}", noun.name))),
        several => Err(Status::invalid_argument(format!(
            "{} {} are {name}; name one by its id",
            several.len(),
            noun.name
        ))),
    }
}

/// `None` if the flag was not given.
async fn value_of(
    connection: &Connection,
    noun: &Noun,
    rpc: &str,
    flag: &Flag,
    matches: &ArgMatches,
) -> Result<Option<Value>> {
    if flag.is_secret() {
        let is_wanted = matches.get_flag(&flag.path) || rpc == "SetPassword";
        return is_wanted
            .then(|| Ok(terminal::secret(&format!("The {}", flag.path.replace('_', " ")))?.into()))
            .transpose();
    }
    let Some(typed) = matches.get_many::<String>(&flag.path) else { return Ok(None) };
    let mut values = Vec::new();
    for typed in typed.filter(|typed| !(typed.is_empty() && flag.field.0.is_list())) {
        values.push(match flag.noun().or((flag.path == "id").then_some(noun)) {
            Some(noun) => resolve(connection, noun, rpc, typed).await?,
            None => flag.field.parse(typed).map_err(|problem| {
                Status::invalid_argument(format!("--{} {problem}", flag.name()))
            })?,
        });
    }
    Ok(if flag.field.0.is_list() { Some(values.into()) } else { values.pop() })
}

async fn perform(noun: &Noun, (verb, rpc, positional): &Verb, matches: &ArgMatches) -> Result<()> {
    let (method, connection) =
        (dynamic::method(rpc)?, Target::from_arg_matches(matches)?.open().await?);
    let (mut request, mut given) = (json!({}), Vec::new());
    for flag in flags::of(&method) {
        if let Some(value) = value_of(&connection, noun, rpc, &flag, matches).await? {
            dynamic::set(&mut request, &flag.path, value);
            given.push(flag.path);
        }
    }
    if let Some(resource) = dynamic::updated(&method) {
        given.retain(|path| path != "etag" && !positional.contains(&path.as_str()));
        ensure!(
            !given.is_empty(),
            Status::invalid_argument("name something to change; --help lists the flags")
        );
        request = json!({ resource.0.name(): request, "update_mask": dynamic::mask(given.iter().map(String::as_str)) });
    }
    if DESTRUCTIVE.contains(verb) && !matches.get_flag("yes") {
        let named: Vec<_> =
            positional.iter().filter_map(|path| matches.get_one::<String>(path).cloned()).collect();
        terminal::confirm(&format!("Really run {} {verb} {}?", noun.name, named.join(" ")))?;
    }
    let as_json = matches.get_flag("json");
    if flags::is_paged(&method) {
        let limit = matches.get_one("limit").copied().unwrap_or(usize::MAX);
        return output::list(
            &method,
            noun.columns,
            Pages::new(&connection, rpc, request),
            limit,
            as_json,
        )
        .await;
    }
    output::response(&method, noun.columns, &call(&connection, rpc, request).await?, as_json)
}

pub async fn whoami(target: &Target, as_json: bool) -> Result<()> {
    let client = target.client().await?;
    let mut caller =
        call(&client.within(target.workspace.as_deref())?, "GetCaller", json!({})).await?;
    if text(&caller, "actor.type") == "ACTOR_TYPE_USER"
        && let Ok(me) = fetch(&client.within(None)?, "GetMe", json!({})).await
    {
        dynamic::set(&mut caller, "email", text(&me, "email").into());
    }
    output::response(&dynamic::method("GetCaller")?, &[], &caller, as_json)
}

/// The request is JSON, or `-` for standard input.
pub(crate) async fn call_any(target: &Target, rpc: &str, request: &str) -> Result<()> {
    let name = rpc.rsplit(['/', '.']).next().unwrap_or_default();
    let is_unary = dynamic::method(name)
        .is_ok_and(|method| !method.is_client_streaming() && !method.is_server_streaming());
    ensure!(is_unary, Status::invalid_argument(format!("there is no unary RPC {name}")));
    let request =
        if request == "-" { io::read_to_string(io::stdin())? } else { request.to_owned() };
    let request = serde_json::from_str(&request)
        .map_err(|error| Status::invalid_argument(format!("the request is not JSON: {error}")))?;
    output::json(&call(&target.open().await?, name, request).await?)
}
