//! An invitation lasts as long as its sender's right to send it.

use chrono::TimeDelta;
use lanyard_testkit::{Client, Deployment, Mailbox, PASSWORD, Tenant, column, text};
use serde_json::{Value, json};

struct Sent {
    id: String,
    token: String,
}

async fn send(sender: &Client, mailbox: &Mailbox, name: &str, mut offer: Value) -> Sent {
    let email = format!("{name}@invited.example");
    offer["email"] = json!(email);
    let id = sender.create("Invitation", offer).await;
    Sent { id, token: mailbox.take(&email, "You have been invited").await.token().to_owned() }
}

impl Sent {
    /// Its status, and then the outcome of accepting it.
    async fn outcome(&self, acme: &Tenant) -> String {
        let found = acme.ok("GetInvitation", json!({ "id": self.id })).await;
        let status = text(&found["invitation"]["status"]);
        let listed = acme.list("ListInvitations", json!({ "status": status })).await;
        assert!(column(&listed, "id").contains(&self.id.as_str()));
        let request = json!({ "token": self.token, "password": PASSWORD });
        let accepted = acme.door.outcome("AcceptInvitation", request).await;
        format!("{} {accepted}", status.trim_start_matches("INVITATION_STATUS_"))
    }
}

const ENDED: &str = "SUSPENDED LINK_INVALID";

#[tokio::test]
async fn a_keys_invitation_ends_when_it_is_revoked_paused_expired_or_narrowed() {
    let (deployment, acme, mailbox) = Deployment::with_mail().await;
    let (owner, developer) =
        (json!({ "role_ids": ["owner"] }), json!({ "role_ids": ["developer"] }));
    let (id, key) = acme.api_key("revoked", &["*"]).await;
    let sent = send(&key, &mailbox, "revoked", owner.clone()).await;
    acme.ok("RevokeApiKey", json!({ "id": id })).await;
    assert_eq!(sent.outcome(&acme).await, ENDED);
    assert!(
        acme.list("ListInvitations", json!({ "status": "INVITATION_STATUS_PENDING" }))
            .await
            .is_empty()
    );
    let replacement = send(&acme, &mailbox, "revoked", developer.clone()).await;
    assert_eq!(sent.outcome(&acme).await, "REVOKED LINK_INVALID");
    assert_eq!(replacement.outcome(&acme).await, "PENDING OK");

    let (id, key) = acme.api_key("paused", &["*"]).await;
    let sent = send(&key, &mailbox, "paused", owner.clone()).await;
    acme.ok("PauseApiKey", json!({ "id": id })).await;
    assert_eq!(sent.outcome(&acme).await, ENDED);
    acme.ok("ResumeApiKey", json!({ "id": id })).await;
    assert_eq!(sent.outcome(&acme).await, "PENDING OK");

    let service = acme.create("ServiceIdentity", json!({ "handle": "hr" })).await;
    let held = json!({ "service_identity_id": service, "role_id": "admin" });
    acme.ok("AssignRole", held.clone()).await;
    let request = json!({ "name": "HR", "service_identity_id": service, "permissions": ["invitations:create"] });
    let sent = send(&*acme.mint(request).await, &mailbox, "narrowed", json!({})).await;
    acme.ok("UnassignRole", held).await;
    assert_eq!(sent.outcome(&acme).await, ENDED);

    let key = acme.mint(json!({ "name": "short", "permissions": ["*"], "ttl": "600s" })).await;
    let sent = send(&key, &mailbox, "expired", owner).await;
    deployment.advance(TimeDelta::minutes(11));
    assert_eq!(sent.outcome(&acme).await, ENDED);
}

#[tokio::test]
async fn an_invitation_ends_with_the_right_of_its_user_operator_or_client() {
    let (deployment, acme, mailbox) = Deployment::with_mail().await;
    let admin = acme.user("admin", &["admin"]).await;
    let sent = send(&admin, &mailbox, "by-user", json!({})).await;
    acme.ok("DisableUser", json!({ "id": admin.id })).await;
    assert_eq!(sent.outcome(&acme).await, ENDED);

    let system = Tenant::enter(&deployment.operator, "system").await;
    let may_enter = json!({ "slug": "visitor", "permissions": ["platform:enter_workspaces"] });
    system.ok("CreateRole", may_enter).await;
    let operator = system.user("op", &["admin", "visitor"]).await;
    let sent = send(&operator.naming("acme"), &mailbox, "by-operator", json!({})).await;
    system.ok("UnassignRole", json!({ "user_id": operator.id, "role_id": "visitor" })).await;
    assert_eq!(sent.outcome(&acme).await, ENDED);

    let owner = acme.create("ServiceIdentity", json!({ "handle": "sync" })).await;
    acme.ok("AssignRole", json!({ "service_identity_id": owner, "role_id": "admin" })).await;
    let fields = json!({ "grant_types": ["client_credentials"], "scopes": ["invitations:create"], "service_identity_id": owner, "control_plane": true });
    let app = deployment.app(&acme, fields).await;
    let request = [("grant_type", "client_credentials"), ("resource", "urn:lanyard:control-plane")];
    let client =
        acme.nobody().bearing(text(&app.post("token", &request).await.json()["access_token"]));
    let sent = send(&client, &mailbox, "by-client", json!({})).await;
    acme.ok("DisableClient", json!({ "id": app.id })).await;
    assert_eq!(sent.outcome(&acme).await, ENDED);
    acme.ok("EnableClient", json!({ "id": app.id })).await;
    for (scope, outcome) in [("users:read", ENDED), ("invitations:*", "PENDING OK")] {
        acme.ok("UpdateClient", json!({ "client": { "id": app.id, "scopes": [scope] } })).await;
        assert_eq!(sent.outcome(&acme).await, outcome);
    }
}

#[tokio::test]
async fn an_invitation_gives_no_team_grant_that_its_sender_could_not_give_now() {
    let (_deployment, acme, mailbox) = Deployment::with_mail().await;
    let team = acme.create("Team", json!({ "name": "Board" })).await;
    let (_, key) = acme.api_key("host", &["invitations:create", "teams:update"]).await;
    let sent = send(&key, &mailbox, "new", json!({ "team_ids": [team] })).await;
    let grant = json!({ "resource": { "type": "post", "id": "1" }, "subject": { "team_id": team }, "mask": 1 });
    acme.ok("SetGrant", grant).await;
    assert_eq!(sent.outcome(&acme).await, ENDED);
    assert!(acme.list("ListMembers", json!({})).await.is_empty());
}

#[tokio::test]
async fn an_invitation_of_the_first_release_goes_by_its_creator() {
    let (deployment, acme, mailbox) = Deployment::with_mail().await;
    let ((id, key), admin) =
        (acme.api_key("key", &["*"]).await, acme.user("admin", &["admin"]).await);
    let of_key = send(&key, &mailbox, "a", json!({})).await;
    let of_admin = send(&admin, &mailbox, "b", json!({})).await;
    let of_operator = send(&acme, &mailbox, "c", json!({})).await;
    let forget = "UPDATE identity.invitations SET sender_workspace_id = NULL, sender_user_id = NULL, sender_key_id = NULL RETURNING id::text";
    deployment.database.strings(forget).await;
    acme.ok("RevokeApiKey", json!({ "id": id })).await;
    assert_eq!(of_key.outcome(&acme).await, ENDED);
    for sent in [of_admin, of_operator] {
        assert_eq!(sent.outcome(&acme).await, "PENDING OK");
    }
}
