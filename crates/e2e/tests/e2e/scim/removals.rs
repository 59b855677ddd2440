//! Taking access away always works.

use lanyard_testkit::{PASSWORD, column};
use serde_json::{Value, json};

use super::{add_member, id, start, user, verified};

fn set_active(active: bool) -> Value {
    json!({ "op": "replace", "path": "active", "value": active })
}

#[tokio::test]
async fn a_key_for_users_and_teams_deprovisions_a_user_with_an_applications_role_and_grants() {
    let (_deployment, acme, directory) = start().await;
    acme.ok("CreateRole", json!({ "slug": "reader", "permissions": ["posts:read"] })).await;
    let ann = verified(&acme, "ann", &["reader"]).await;
    let group = directory
        .create("Groups", json!({ "displayName": "Eng", "members": [{ "value": ann.id }] }))
        .await;
    acme.ok("AssignRole", json!({ "team_id": id(&group), "role_id": "reader" })).await;
    let grant = json!({ "resource": { "type": "post", "id": "1" }, "subject": { "team_id": id(&group) }, "mask": 1 });
    acme.ok("SetGrant", grant).await;
    let path = format!("/Users/{}", ann.id);
    for active in [false, true] {
        let rename =
            json!({ "op": "add", "path": "displayName", "value": format!("Ann {active}") });
        assert_eq!(directory.patch(&path, json!([rename, set_active(active)])).await, "200");
        assert_eq!(acme.try_login(&ann.email, PASSWORD).await == "OK", active);
    }
    assert_eq!(
        directory.patch(&group, json!([{ "op": "remove", "path": "members" }])).await,
        "204"
    );
    assert_eq!(directory.patch(&group, add_member(&ann.id)).await, "403");
    assert_eq!(directory.get(&group).await["members"], json!([]));
    assert_eq!(directory.outcome(&format!("DELETE {path}"), Value::Null).await, "204");
    assert_eq!(acme.outcome("GetUser", json!({ "id": ann.id })).await, "NOT_FOUND");
}

#[tokio::test]
async fn nothing_else_in_a_request_keeps_a_user_from_being_deactivated() {
    let (_deployment, acme, directory) = start().await;
    directory.create("Users", json!({ "userName": "taken@acme.example" })).await;
    let ann = directory.create("Users", json!({ "userName": "ann@acme.example" })).await;
    let replace =
        |path: &str, value: Value| json!({ "op": "Replace", "path": path, "value": value });
    let check = async |request: &str, body: Value| {
        assert_eq!(
            directory.outcome(&format!("{request} {ann}"), body.clone()).await,
            "200",
            "{body}"
        );
        let now = user(&acme, id(&ann)).await;
        let expected = ["USER_STATUS_DISABLED", "ann@acme.example", "Ann Lee"];
        assert_eq!([&now["status"], &now["email"], &now["display_name"]], expected, "{body}");
        assert_eq!(directory.patch(&ann, json!([set_active(true)])).await, "200");
    };
    for other in [
        replace("displayName", json!("Ann\r\nLee\t")),
        replace("displayName", json!("a\u{0}b")),
        replace("title", json!("x".repeat(3000))),
        replace("shoeSize", json!(9)),
        replace("userName", json!("taken@acme.example")),
        replace("emails", json!([{ "value": "no address" }])),
        json!({ "op": "move" }),
    ] {
        check("PATCH", json!({ "Operations": [other, replace("active", json!("False"))] })).await;
    }
    check("PUT", json!({ "active": false, "name": 7 })).await;
}

#[tokio::test]
async fn nothing_else_in_a_request_keeps_a_member_from_leaving() {
    let (_deployment, acme, directory) = start().await;
    let mut users = Vec::new();
    for name in ["a", "b", "c"] {
        let path =
            directory.create("Users", json!({ "userName": format!("{name}@acme.example") })).await;
        users.push(id(&path).to_owned());
    }
    let [a, b, c] = [0, 1, 2].map(|place| json!({ "value": users[place] }));
    let group =
        directory.create("Groups", json!({ "displayName": "Eng", "members": [a, b, c] })).await;
    directory.create("Groups", json!({ "displayName": "Taken" })).await;
    acme.ok("DeleteUser", json!({ "id": users[1] })).await;
    let whole =
        |name: &str, members: Value| ("PUT", json!({ "displayName": name, "members": members }));
    let unknown = json!({ "value": "01900000-0000-7000-8000-000000000000" });
    let removal = json!({ "op": "remove", "path": format!("members[value eq \"{}\"]", users[0]) });
    for ((method, body), outcome) in [
        (whole("Eng", json!([b, c])), "200"),
        (whole("Eng\t", json!([unknown, c])), "200"),
        (whole("Eng", json!([{ "value": "e-17" }, c])), "400 invalidValue"),
        (whole("Taken", json!([c])), "409 uniqueness"),
        (
            (
                "PATCH",
                json!({ "Operations": [{ "op": "add", "path": "owner", "value": "x" }, removal] }),
            ),
            "400 invalidPath",
        ),
    ] {
        assert_eq!(
            directory.outcome(&format!("{method} {group}"), body.clone()).await,
            outcome,
            "{body}"
        );
        let members = acme.list("ListMembers", json!({ "team_id": id(&group) })).await;
        assert_eq!(column(&members, "user_id"), [&users[2]], "{body}");
        assert_eq!(directory.patch(&group, add_member(&users[0])).await, "204");
    }
}

#[tokio::test]
async fn a_directory_enables_only_those_whom_it_alone_deactivated() {
    let (_deployment, acme, directory) = start().await;
    let routine = json!({ "userName": "ann@acme.example", "active": true });
    let ann = directory.create("Users", routine.clone()).await;
    let sync = async || {
        assert_eq!(directory.outcome(&format!("PUT {ann}"), routine.clone()).await, "200");
        assert_eq!(directory.patch(&ann, json!([set_active(true)])).await, "200");
        let now = user(&acme, id(&ann)).await;
        json!([now["status"], now["disabled_reason"]])
    };
    let deactivate =
        async || assert_eq!(directory.patch(&ann, json!([set_active(false)])).await, "200");
    deactivate().await;
    assert_eq!(sync().await, json!(["USER_STATUS_ACTIVE", ""]));

    acme.ok("DisableUser", json!({ "id": id(&ann), "reason": "Fraud" })).await;
    assert_eq!(sync().await, json!(["USER_STATUS_DISABLED", "Fraud"]));
    deactivate().await;
    assert_eq!(sync().await, json!(["USER_STATUS_DISABLED", "Fraud"]));

    acme.ok("EnableUser", json!({ "id": id(&ann) })).await;
    deactivate().await;
    acme.ok("DisableUser", json!({ "id": id(&ann) })).await;
    assert_eq!(sync().await, json!(["USER_STATUS_DISABLED", ""]));
}
