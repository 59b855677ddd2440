//! Makes `docs/reference` from the protos, and holds the committed pages against that.

use std::fs;

use lanyard_interceptor::Access;
use lanyard_testkit::tools;
use lanyard_types::EventType;
use prost_reflect::{
    DescriptorPool, FieldDescriptor, FileDescriptor, Kind, MessageDescriptor, MethodDescriptor,
};

const PACKAGES: [&str; 6] = ["identity", "auth", "oauth", "session", "admin", "feed"];

fn comment(file: &FileDescriptor, path: &[i32]) -> String {
    let mut places =
        file.file_descriptor_proto().source_code_info.iter().flat_map(|info| &info.location);
    let text = places.find(|place| place.path == path).map_or("", |place| place.leading_comments());
    text.lines().map(|line| line.strip_prefix(' ').unwrap_or(line)).collect::<Vec<_>>().join("\n")
}

fn cell(text: &str) -> String {
    text.replace('\n', " ").replace('|', "\\|")
}

fn type_name(field: &FieldDescriptor) -> String {
    let link = |full_name: &str| match full_name.split('.').collect::<Vec<_>>()[..] {
        ["lanyard", package, _, name] => format!("[{name}]({package}.md#{})", name.to_lowercase()),
        _ => full_name.trim_start_matches("google.protobuf.").to_owned(),
    };
    let name = match field.kind() {
        Kind::Message(entry) if field.is_map() => {
            let [key, value] = [entry.map_entry_key_field(), entry.map_entry_value_field()];
            return format!("map of {} to {}", type_name(&key), type_name(&value));
        }
        Kind::Message(message) => link(message.full_name()),
        Kind::Enum(values) => link(values.full_name()),
        scalar => format!("{scalar:?}"),
    };
    match field.containing_oneof() {
        _ if field.is_list() => format!("repeated {name}"),
        Some(oneof) if oneof.is_synthetic() => format!("optional {name}"),
        Some(oneof) => format!("{name}, one of `{}`", oneof.name()),
        None => name,
    }
}

fn fields(heading: &str, message: &MessageDescriptor) -> Option<String> {
    let rows = message.fields().map(|field| {
        let about = comment(&message.parent_file(), field.path());
        format!("\n| `{}` | {} | {} |", field.name(), type_name(&field), cell(&about))
    });
    Some(rows.collect::<String>())
        .filter(|rows| !rows.is_empty())
        .map(|rows| format!("| {heading} | Type | |\n|---|---|---|{rows}"))
}

fn rpc(method: &MethodDescriptor, access: &Access) -> Vec<String> {
    let callers = match access {
        Access::Anonymous => "Needs no credential.".to_owned(),
        Access::Permission(needed) => format!("Needs `{needed}`."),
        _ => "Needs a credential.".to_owned(),
    };
    let request = if method.is_client_streaming() { "Each request" } else { "Request" };
    let response = if method.is_server_streaming() { "Each response" } else { "Response" };
    [format!("### {}", method.name()), comment(&method.parent_file(), method.path()), callers]
        .into_iter()
        .chain(fields(request, &method.input()))
        .chain(fields(response, &method.output()))
        .collect()
}

fn page(pool: &DescriptorPool, package: &str) -> String {
    let (name, rpcs) = (format!("lanyard.{package}.v1"), crate::access::rpcs());
    let services: Vec<_> =
        pool.services().filter(|service| service.package_name() == name).collect();
    let contents =
        services.iter().map(|it| format!("[{}](#{})", it.name(), it.name().to_lowercase()));
    let mut blocks = vec![
        format!("# {name}"),
        "Made from the protos by `./just reference`. [The API page](../api.md) has what all RPCs share.".to_owned(),
        contents.chain(["[Types](#types)".to_owned()]).collect::<Vec<_>>().join(" ·\n"),
    ];
    for service in &services {
        blocks.extend([
            format!("## {}", service.name()),
            comment(&service.parent_file(), service.path()),
        ]);
        for method in service.methods() {
            let (_, access) = rpcs.iter().find(|(name, _)| name == method.full_name()).unwrap();
            blocks.extend(rpc(&method, access));
        }
    }

    blocks.push("## Types".to_owned());
    let is_a_field = |message: &MessageDescriptor| {
        pool.all_messages()
            .any(|other| other.fields().any(|field| field.kind().as_message() == Some(message)))
    };
    for file in pool.files().filter(|file| file.package_name() == name) {
        for message in file.messages().filter(is_a_field) {
            blocks.extend([format!("### {}", message.name()), comment(&file, message.path())]);
            blocks.extend(fields("Field", &message));
        }
        for kind in file.enums() {
            let rows = kind.values().filter(|value| value.number() != 0);
            let rows: String = rows
                .map(|it| format!("\n| `{}` | {} |", it.name(), cell(&comment(&file, it.path()))))
                .collect();
            blocks.extend([
                format!("### {}", kind.name()),
                comment(&file, kind.path()),
                format!("| Value | |\n|---|---|{rows}"),
            ]);
        }
    }
    blocks.retain(|block| !block.is_empty());
    blocks.join("\n\n") + "\n"
}

/// Writes the file first, if `./just reference` is running.
fn assert_is_current(name: &str, page: &str) {
    let file = tools::repository().join("docs").join(name);
    if std::env::var_os("WRITE_REFERENCE").is_some() {
        fs::write(&file, page).unwrap();
    }
    assert!(
        fs::read_to_string(file).unwrap() == page,
        "{name} is out of date; run ./just reference"
    );
}

#[test]
fn the_reference_is_what_the_protos_say() {
    let pool = DescriptorPool::decode(lanyard_proto::PUBLIC_DESCRIPTORS).unwrap();
    for package in PACKAGES {
        assert_is_current(&format!("reference/{package}.md"), &page(&pool, package));
    }
}

#[test]
fn the_page_of_events_lists_every_event_type() {
    let written = fs::read_to_string(tools::repository().join("docs/events.md")).unwrap();
    let (introduction, _) = written.split_once("| About |").unwrap();
    let show = |event: &EventType| match event.note() {
        "" => format!("`{event}`"),
        note => format!("`{event}` ({note})"),
    };
    let rows = EventType::BY_TOPIC.iter().map(|(topic, events)| {
        format!("| {topic} | {} |\n", events.iter().map(show).collect::<Vec<_>>().join(", "))
    });
    let rows: String = rows.collect();
    assert_is_current("events.md", &format!("{introduction}| About | Events |\n|---|---|\n{rows}"));
}
