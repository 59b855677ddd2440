//! The SCIM server.

mod directories;
mod protocol;
mod removals;
mod takeovers;

use std::net::SocketAddr;

use lanyard_testkit::{
    Account, Database, Deployment, Fleet, HttpResponse, Tenant, http, text, tools,
};
use lanyard_types::Service;
use lanyard_web::encode_form;
use serde_json::{Value, json};

const PERMISSIONS: [&str; 2] = ["users:*", "teams:*"];
const ENTERPRISE: &str = "urn:ietf:params:scim:schemas:extension:enterprise:2.0:User";

#[derive(Clone)]
pub(crate) struct Directory {
    address: SocketAddr,
    slug: &'static str,
    key: String,
}

impl Directory {
    pub(crate) async fn of(deployment: &Deployment, acme: &Tenant) -> Self {
        let key = acme.mint(json!({ "name": "SCIM", "permissions": PERMISSIONS })).await.secret;
        Self { address: deployment.address, slug: "acme", key }
    }

    /// `request` is the method, and the path after `/v2`.
    async fn send(&self, request: &str, headers: &[(&str, &str)], body: Value) -> HttpResponse {
        let (request, bearer) = (
            request.replacen(' ', &format!(" /scim/{}/v2", self.slug), 1),
            format!("Bearer {}", self.key),
        );
        let headers =
            [&[("authorization", &*bearer), ("content-type", "application/scim+json")], headers]
                .concat();
        http(
            self.address,
            &request,
            &headers,
            if body.is_null() { String::new() } else { body.to_string() }.as_bytes(),
        )
        .await
    }

    /// The new resource's path.
    pub(crate) async fn create(&self, kind: &str, resource: Value) -> String {
        let response = self.send(&format!("POST /{kind}"), &[], resource).await;
        assert_eq!(response.status, 201, "{response:?}");
        format!("/{kind}/{}", text(&response.json()["id"]))
    }

    async fn get(&self, path: &str) -> Value {
        let response = self.send(&format!("GET {path}"), &[], Value::Null).await;
        assert_eq!(response.status, 200, "{response:?}");
        response.json()
    }

    async fn find(&self, kind: &str, filter: &str) -> Vec<Value> {
        self.get(&format!("/{kind}?{}", encode_form([("filter", filter)]))).await["Resources"]
            .as_array()
            .unwrap()
            .clone()
    }

    /// The status, and the `scimType` if there is one.
    async fn outcome(&self, request: &str, body: Value) -> String {
        let response = self.send(request, &[], body).await;
        let kind = serde_json::from_str::<Value>(&response.body)
            .ok()
            .and_then(|body| Some(format!(" {}", body["scimType"].as_str()?)));
        format!("{}{}", response.status, kind.unwrap_or_default())
    }

    async fn patch(&self, path: &str, operations: Value) -> String {
        self.outcome(&format!("PATCH {path}"), json!({ "schemas": ["urn:ietf:params:scim:api:messages:2.0:PatchOp"], "Operations": operations })).await
    }
}

fn add_member(user: &str) -> Value {
    json!([{ "op": "add", "path": "members", "value": [{ "value": user }] }])
}

async fn user(acme: &Tenant, id: &str) -> Value {
    acme.ok("GetUser", json!({ "id": id })).await["user"].take()
}

/// A user with a password and a verified address.
async fn verified(acme: &Tenant, name: &str, roles: &[&str]) -> Account {
    let account = acme.user(name, roles).await;
    acme.ok("UpdateUser", json!({ "user": { "id": account.id, "email_verified": true } })).await;
    account
}

fn id(path: &str) -> &str {
    path.rsplit('/').next().unwrap()
}

async fn start() -> (Deployment, Tenant, Directory) {
    let (deployment, acme) = Deployment::with_acme().await;
    let directory = Directory::of(&deployment, &acme).await;
    (deployment, acme, directory)
}

#[tokio::test(flavor = "multi_thread")]
async fn scim2_tester_finds_no_failure() {
    let fleet = Fleet::reachable(Database::migrated().await, &[]).await;
    let acme = Tenant::create(&fleet.operator(), "acme").await;
    let key = acme.mint(json!({ "name": "SCIM", "permissions": PERMISSIONS })).await;
    let url = format!("http://localhost:{}/scim/acme/v2", fleet.address(Service::Identity).port());
    let report =
        tools::succeed(tools::outside_client("python", "scim_check.py").args([&url, &key.secret]))
            .await;
    assert!(report.trim().parse().is_ok_and(|passed: u32| passed > 100), "{report}");
}

#[tokio::test]
async fn a_filter_finds_every_address_of_a_user_also_in_a_document_of_an_earlier_release() {
    let (deployment, _acme, directory) = start().await;
    let with = |other: &str| json!({ "userName": "ann", "emails": [{ "value": "ann@example.com", "primary": true }, { "value": other, "type": "home" }] });
    let ann = directory.create("Users", with("Old@example.org")).await;
    let count = async |email: &str| {
        directory.find("Users", &format!(r#"emails.value eq "{email}""#)).await.len()
    };
    assert_eq!([count("ann@example.com").await, count("old@example.org").await], [1, 1]);
    assert_eq!(directory.outcome(&format!("PUT {ann}"), with("new@example.org")).await, "200");
    assert_eq!([count("old@example.org").await, count("new@example.org").await], [0, 1]);

    let as_released =
        "DELETE FROM identity.scim_emails; UPDATE identity.scim_records SET emails_indexed = false";
    deployment.database.connect().await.batch_execute(as_released).await.unwrap();
    assert_eq!(count("new@example.org").await, 1);
}

#[tokio::test]
async fn a_group_is_modified_when_its_members_change() {
    let (deployment, acme, directory) = start().await;
    let ann = directory.create("Users", json!({ "userName": "ann@example.com" })).await;
    let group = directory.create("Groups", json!({ "displayName": "Leads" })).await;
    let (place, user) =
        (json!({ "team_id": id(&group), "user_id": id(&ann) }), json!({ "id": id(&ann) }));
    for (rpc, request) in [
        ("AddTeamMember", &place),
        ("DeleteUser", &user),
        ("RestoreUser", &user),
        ("RemoveTeamMember", &place),
        ("PATCH", &add_member(id(&ann))),
    ] {
        let before = directory.get(&group).await["meta"]["lastModified"].take();
        let since = format!("meta.lastModified gt {before}");
        assert!(directory.find("Groups", &since).await.is_empty());
        deployment.advance(chrono::TimeDelta::seconds(1));
        match rpc {
            "PATCH" => assert_eq!(directory.patch(&group, request.clone()).await, "204"),
            _ => drop(acme.ok(rpc, request.clone()).await),
        }
        assert_eq!(directory.find("Groups", &since).await.len(), 1, "{rpc}");
    }
}
