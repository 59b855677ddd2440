//! One workspace's organisation and keys, as another sees them.

use lanyard_testkit::{Client, Deployment};
use serde_json::{Value, json};
use tonic::Code;

/// Each kind of record, and what creates one with a name.
pub(crate) fn records(name: &str) -> [(&'static str, Value); 8] {
    [
        ("Team", json!({ "name": name })),
        ("Subtenant", json!({ "slug": name })),
        ("ServiceIdentity", json!({ "handle": name })),
        ("Permission", json!({ "name": format!("{name}:read") })),
        ("KeyGroup", json!({ "name": name })),
        ("Keychain", json!({ "name": name })),
        ("Domain", json!({ "name": format!("{name}.example") })),
        ("Invitation", json!({ "email": format!("{name}@invited.example") })),
    ]
}

/// Such as `key_group`.
pub(crate) fn field_of(thing: &str) -> String {
    let words = thing.char_indices().map(|(place, letter)| match letter.to_ascii_lowercase() {
        lower if lower != letter && place > 0 => format!("_{lower}"),
        lower => lower.to_string(),
    });
    words.collect()
}

async fn assert_unknown(intruder: &Client, rpc: &str, request: Value, id: &str) {
    let imaginary = request.to_string().replace(id, "01900000-0000-7000-8000-000000000000");
    let failure = intruder.fail(rpc, request).await;
    assert_eq!(failure.code, Code::NotFound, "{rpc}");
    assert_eq!(failure, intruder.fail(rpc, imaginary.parse().unwrap()).await, "{rpc}");
}

#[tokio::test]
async fn another_workspaces_records_cannot_be_read_changed_or_referred_to() {
    let (deployment, acme, _mailbox) = Deployment::with_mail().await;
    let intruder = deployment.tenant("rival").await.user("intruder", &["owner"]).await;
    let (own_key, post) =
        (intruder.api_key("own", &[]).await.0, json!({ "type": "post", "id": "1" }));
    let grant = |field: &str, id: &str| {
        ("SetGrant", json!({ "resource": post, "subject": { field: id }, "mask": 1 }))
    };
    let others =
        [("ApiKey", json!({ "name": "theirs" })), ("User", json!({ "email": "ann@example.com" }))];

    for (thing, request) in records("theirs").into_iter().chain(others) {
        let (id, field) = (acme.create(thing, request).await, field_of(thing));
        let (by_id, reference) = (|rpc| (rpc, json!({ "id": id })), &*format!("{field}_id"));
        let role = ("AssignRole", json!({ reference: id, "role_id": "member" }));
        let uses = match thing {
            "Team" => vec![
                role,
                grant(reference, &id),
                ("AddTeamMember", json!({ "team_id": id, "user_id": intruder.id })),
                ("CreateInvitation", json!({ "email": "new@example.com", "team_ids": [id] })),
            ],
            "Subtenant" => vec![(
                "AssignRole",
                json!({ "user_id": intruder.id, "role_id": "member", "subtenant_id": id }),
            )],
            "ServiceIdentity" => vec![
                role,
                grant(reference, &id),
                ("CreateApiKey", json!({ "name": "x", reference: id })),
                ("CreateClient", json!({ "name": "x", reference: id })),
            ],
            "KeyGroup" => vec![
                grant(reference, &id),
                ("AddKeyGroupKey", json!({ reference: id, "api_key_id": own_key })),
            ],
            "Keychain" => vec![
                ("ListApiKeys", json!({ reference: id })),
                ("AddKeychainKey", json!({ reference: id, "api_key_id": own_key })),
            ],
            "Domain" => {
                ["GetDomain", "VerifyDomain", "SendDomainCode", "SetIssuerDomain", "DeleteDomain"]
                    .map(by_id)
                    .into()
            }
            "Invitation" => {
                ["GetInvitation", "ResendInvitation", "RevokeInvitation"].map(by_id).into()
            }
            "ApiKey" => ["ListApiKeyTree", "RotateApiKey", "PauseApiKey", "ResumeApiKey"]
                .map(by_id)
                .into_iter()
                .chain([grant(reference, &id)])
                .collect(),
            "User" => vec![
                grant(reference, &id),
                ("GetMember", json!({ reference: id })),
                ("TransferOwnership", json!({ reference: id })),
                (
                    "UpdateMember",
                    json!({ "member": { reference: id, "kind": "MEMBER_KIND_BOARD" } }),
                ),
            ],
            _ => Vec::new(),
        };
        for (rpc, request) in uses {
            assert_unknown(&intruder, rpc, request, &id).await;
        }
        if records("theirs")[..6].iter().any(|(editable, _)| *editable == thing) {
            let editable = if thing == "Subtenant" { "name" } else { "description" };
            for (verb, request) in [
                ("Get", json!({ "id": id })),
                ("Update", json!({ field: { "id": id, editable: "x" } })),
                ("Delete", json!({ "id": id })),
            ] {
                assert_unknown(&intruder, &format!("{verb}{thing}"), request, &id).await;
            }
        }
    }
}
