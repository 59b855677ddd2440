//! Input past a limit is refused before it costs memory. Each test reads the peak resident size of the real binary.

use std::fs;

use futures_util::future::join_all;
use lanyard_testkit::{Database, Deployment, Fleet, Tenant, descriptors, http, tools};
use lanyard_types::Service;
use prost::encoding::{WireType, encode_key, encode_varint};
use prost_reflect::{Kind, MessageDescriptor};
use serde_json::json;
use tempfile::NamedTempFile;
use tokio::process::Command;

const MIB: u64 = 1 << 20;

fn field(number: u32, content: &[u8]) -> Vec<u8> {
    let mut bytes = Vec::new();
    encode_key(number, WireType::LengthDelimited, &mut bytes);
    encode_varint(content.len() as u64, &mut bytes);
    [&bytes, content].concat()
}

/// For each list or map in a message, at any depth: its path, and a message with `count` empty items there.
fn floods(message: &MessageDescriptor, count: usize) -> Vec<(String, Vec<u8>)> {
    let mut found = Vec::new();
    for member in message.fields() {
        let (name, number) = (member.name(), member.number());
        if member.is_list() || member.is_map() {
            let item: &[u8] = if member.is_packed() { &[0] } else { &[] };
            found.push((name.to_owned(), field(number, item).repeat(count)));
        }
        if let Kind::Message(inner) = member.kind()
            && !member.is_map()
        {
            found.extend(floods(&inner, count).into_iter().map(|(path, bytes)| {
                let is_ours = inner.full_name().starts_with("lanyard.");
                (
                    if is_ours { format!("{name}.{path}") } else { name.into() },
                    field(number, &bytes),
                )
            }));
        }
    }
    found
}

#[tokio::test]
async fn every_list_of_every_request_is_counted_before_it_is_decoded() {
    let (deployment, mut checked) = (Deployment::start().await, 0);
    let services = descriptors().services().filter(|it| {
        it.full_name().starts_with("lanyard.") && !it.full_name().contains(".internal.")
    });
    for method in services.flat_map(|service| service.methods().collect::<Vec<_>>()) {
        let count = if method.name() == "ImportUsers" { 100_001 } else { 20_001 };
        for (path, bytes) in floods(&method.input(), count) {
            let answer = async {
                deployment.operator.open_raw(method.full_name(), bytes).await?.next().await
            };
            let failure = answer.await.unwrap_err();
            assert!(
                failure.field == path && failure.message.contains("too many items"),
                "{} {path}: {failure:?}",
                method.name()
            );
            checked += 1;
        }
    }
    assert!(checked > 60, "only {checked} lists");
}

#[tokio::test]
async fn a_megabyte_of_tiny_items_costs_the_server_little_by_any_protocol() {
    let mut fleet = Fleet::start(Database::migrated().await, Fleet::ONE, &[]).await;
    let acme = Tenant::create(&fleet.operator(), "acme").await;
    let ann = acme.user("ann", &[]).await;
    let key = acme.mint(json!({ "name": "SCIM", "permissions": ["users:*"] })).await.secret;
    let (address, status) =
        (fleet.address(Service::Admin), format!("/proc/{}/status", fleet.child("all").id()));
    let peak = || {
        let status = fs::read_to_string(&status).unwrap();
        let kib = status.split_once("VmHWM:").unwrap().1.split_whitespace().next().unwrap();
        kib.parse::<u64>().unwrap() * 1024
    };
    let checks = field(1, &[]).repeat(500_000);
    let framed = [&[0][..], &1_000_000_u32.to_be_bytes(), &checks].concat();
    let objects = format!(r#"{{"checks": [{}{{}}]}}"#, r#"{"a":0},"#.repeat(125_000));
    let mask = format!(r#"{{"update_mask": "{}a"}}"#, "a,".repeat(500_000));
    let (batch, update) = (
        "POST /lanyard.admin.v1.AccessService/BatchCheck",
        "POST /lanyard.identity.v1.UserService/UpdateMe",
    );
    let before = peak();
    assert_eq!(ann.open_raw("BatchCheck", checks.clone()).await.err().unwrap().field, "checks");
    for (request, kind, credential, body, words) in [
        (batch, "application/grpc-web+proto", &ann.access_token, &framed[..], "many%20items"),
        (batch, "application/proto", &ann.access_token, &checks, "too many items"),
        (batch, "application/json", &ann.access_token, objects.as_bytes(), "20000 values"),
        (update, "application/json", &ann.access_token, mask.as_bytes(), "20000 values"),
        (
            "POST /scim/acme/v2/Users",
            "application/scim+json",
            &key,
            objects.as_bytes(),
            "20000 values",
        ),
    ] {
        let headers = [("content-type", kind), ("authorization", &format!("Bearer {credential}"))];
        let response = format!("{:?}", http(address, request, &headers, body).await);
        assert!(response.contains(words), "{request} {kind}: {response}");
    }
    let growth = peak() - before;
    println!("the peak grew by {} KiB", growth / 1024);
    assert!(growth < 32 * MIB, "{} MiB", growth / MIB);

    for refused in join_all((0..16).map(|_| ann.open_raw("BatchCheck", checks.clone()))).await {
        assert_eq!(refused.err().unwrap().field, "checks");
    }
    let growth = peak() - before;
    println!("with 16 at once, the peak grew by {} KiB", growth / 1024);
    assert!(growth < 80 * MIB, "{} MiB", growth / MIB);
}

/// Runs a command that fails on a file, under a cap of 256 MiB, and returns its peak resident size and its standard error.
async fn peak_of(deployment: &Deployment, arguments: &[&str], content: &str) -> (u64, String) {
    const MEASURE: &str = "import resource, subprocess, sys
resource.setrlimit(resource.RLIMIT_DATA, (256 << 20, 256 << 20))
assert subprocess.run(sys.argv[1:], stdout=subprocess.DEVNULL).returncode in (1, 2)
print(resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss)";
    let file = NamedTempFile::new().unwrap();
    fs::write(&file, content).unwrap();
    let mut command = Command::new(tools::system("python3"));
    command
        .args(["-c", MEASURE])
        .arg(tools::lanyard().as_std().get_program())
        .args(arguments)
        .arg(file.path())
        .env("LANYARD_URL", format!("http://{}", deployment.address))
        .env("LANYARD_API_KEY", &deployment.operator_key);
    let (exited, kib, said) = crate::cli::run(&mut command, "").await;
    assert_eq!(exited, 0, "{said}");
    (kib.trim().parse::<u64>().unwrap() * 1024, said)
}

#[tokio::test]
async fn a_file_of_tiny_values_costs_apply_and_import_little() {
    let (deployment, acme) = Deployment::with_acme().await;
    let (apply, import) = (&["apply", "-f"][..], &["import", "users", "--workspace", "acme"][..]);
    let (ones, good) = ("1,".repeat(2_000_000), r#"{"email": "bob@example.com"}"#);
    let laughs = (1..11).fold("x-0: &a0 [{a: 1}]\n".to_owned(), |file, n| {
        format!("{file}x-{n}: &a{n} [*a{m}, *a{m}, *a{m}]\n", m = n - 1)
    });
    let (ordinary, _) = peak_of(&deployment, import, "email\nnobody\n").await;
    for (arguments, content, words) in [
        (apply, format!("[{ones}1]"), "too many values"),
        (apply, format!(r#"{{"workspaces": [[{ones}1]]}}"#), "too many values"),
        (
            apply,
            format!("{laughs}workspaces: [{{slug: acme, metadata: {{a: *a10}}}}]"),
            "metadata is too large",
        ),
        (apply, format!("workspaces:\n{}", "- {}\n".repeat(100_000)), "needs its slug"),
        (
            import,
            format!("email\n{}\nann@example.com\n", ",".repeat(12 << 20)),
            "row 2: is over 1 MiB",
        ),
        (
            import,
            format!(r#"[{{"email": "a@example.com", "x": [{ones}1]}}, {good}]"#),
            "row 1: is over 1 MiB",
        ),
        (
            import,
            format!("email,metadata\na@example.com,\"[{}1]\"\n", r#"{"""":1},"#.repeat(100_000)),
            "20000 values",
        ),
    ] {
        let (peak, said) = peak_of(&deployment, arguments, &content).await;
        assert!(said.contains(words), "{words}: {said}");
        println!("{words}: {} KiB more", peak.saturating_sub(ordinary) / 1024);
        assert!(peak < ordinary + 64 * MIB, "{words}: {} MiB", peak / MIB);
    }
    assert_eq!(acme.list("ListUsers", json!({})).await.len(), 2, "the rows after those come in");
}
