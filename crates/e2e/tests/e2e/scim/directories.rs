//! Requests in the forms that Entra and Okta document.

use lanyard_testkit::{PASSWORD, column};
use serde_json::{Value, json};

use super::{ENTERPRISE, id, start};

#[tokio::test]
async fn entra_provisions_changes_and_deactivates_a_user() {
    let (_deployment, acme, entra) = start().await;
    let none = entra.get("/Users?aadOptscim062020&filter=externalId+eq+%22e-17%22").await;
    assert_eq!((&none["totalResults"], &none["Resources"]), (&json!(0), &json!([])));
    let boss = entra.create("Users", json!({ "userName": "boss@acme.example" })).await;
    let ann = entra.create("Users", json!({
        "schemas": ["urn:ietf:params:scim:schemas:core:2.0:User", ENTERPRISE], "meta": { "resourceType": "User" },
        "externalId": "e-17", "userName": "Ann_Lee@corp.example", "active": true, "roles": [], "title": null,
        "emails": [{ "primary": true, "type": "work", "value": "ann@acme.example" }],
        "name": { "formatted": "Ann Lee", "familyName": "Lee", "givenName": "Ann" },
    })).await;
    for filter in [
        r#"externalId eq "e-17""#,
        r#"userName eq "ann_lee@CORP.example""#,
        r#"emails[type eq "work"].value eq "ann@acme.example""#,
    ] {
        assert_eq!(column(&entra.find("Users", filter).await, "id"), [id(&ann)], "{filter}");
    }

    let changes = json!([
        { "op": "Replace", "path": "emails[type eq \"work\"].value", "value": "lee@acme.example" },
        { "op": "Add", "path": "phoneNumbers[type eq \"mobile\"].value", "value": "+442079460000" },
        { "op": "Add", "path": format!("{ENTERPRISE}:manager"), "value": id(&boss) },
        { "op": "replace", "value": { "name.familyName": "Li", format!("{ENTERPRISE}:department"): "Sales" } },
    ]);
    assert_eq!(entra.patch(&ann, changes).await, "200");
    let misspelt =
        json!([{ "op": "replace", "path": "emails", "value": [{ "address": "li@acme.example" }] }]);
    assert_eq!(entra.patch(&ann, misspelt).await, "400 invalidValue");
    let (shown, user) =
        (entra.get(&ann).await, acme.ok("GetUser", json!({ "id": id(&ann) })).await["user"].take());
    assert_eq!(
        [&shown[ENTERPRISE]["manager"]["value"], &shown[ENTERPRISE]["department"]],
        [id(&boss), "Sales"]
    );
    assert_eq!(
        ["email", "given_name", "family_name", "phone", "external_id"].map(|name| &user[name]),
        ["lee@acme.example", "Ann", "Li", "+442079460000", "e-17"]
    );

    let bob = acme.user("bob", &[]).await;
    let role = acme.create("Role", json!({ "slug": "keys", "permissions": ["keys:issue"] })).await;
    acme.ok("AssignRole", json!({ "user_id": bob.id, "role_id": role })).await;
    let (_, key) = bob.api_key("his", &[]).await;
    let (path, set_active) = (
        format!("/Users/{}", bob.id),
        |value| json!([{ "op": "Replace", "path": "active", "value": value }]),
    );
    let entra = super::Directory {
        key: acme.mint(json!({ "name": "All", "permissions": ["*"] })).await.secret,
        ..entra
    };
    assert_eq!(
        [bob.me().await, key.outcome("ListApiKeys", json!({})).await]
            .map(|outcome| outcome.starts_with("CREDENTIAL")),
        [false; 2]
    );
    assert_eq!(entra.patch(&path, set_active("False")).await, "200");
    assert_eq!(entra.get(&path).await["active"], false);
    let are_ended = async || {
        assert!(acme.refresh(&bob.refresh_token).await.is_err());
        [bob.me().await, key.outcome("ListApiKeys", json!({})).await]
    };
    assert_eq!(are_ended().await, ["CREDENTIAL_REVOKED"; 2]);
    assert_ne!(acme.try_login(&bob.email, PASSWORD).await, "OK");
    assert_eq!(entra.patch(&path, set_active("True")).await, "200");
    assert_eq!(are_ended().await, ["CREDENTIAL_REVOKED"; 2]);
    assert_eq!(acme.try_login(&bob.email, PASSWORD).await, "OK");

    assert_eq!(entra.outcome(&format!("DELETE {ann}"), Value::Null).await, "204");
    assert_eq!(entra.outcome(&format!("GET {ann}"), Value::Null).await, "404");
    entra.create("Users", json!({ "userName": "Ann_Lee@corp.example", "externalId": "e-17", "emails": [{ "value": "lee@acme.example" }] })).await;
}

#[tokio::test]
async fn a_long_name_does_not_keep_a_user_from_being_deactivated() {
    let (_deployment, acme, entra) = start().await;
    let (ann, name) =
        (entra.create("Users", json!({ "userName": "ann@acme.example" })).await, "é".repeat(256));
    let changes = json!([
        { "op": "Replace", "path": "displayName", "value": name },
        { "op": "Replace", "path": "active", "value": "False" },
    ]);
    assert_eq!(entra.patch(&ann, changes).await, "200");
    let shown = entra.get(&ann).await;
    assert_eq!([&shown["displayName"], &shown["active"]], [&json!(name), &json!(false)]);
    let user = acme.ok("GetUser", json!({ "id": id(&ann) })).await["user"].take();
    assert_eq!(user["display_name"], "é".repeat(200));
}

#[tokio::test]
async fn okta_replaces_a_user_whole_and_its_made_up_password_opens_nothing() {
    let (_deployment, acme, okta) = start().await;
    let sent = json!({ "userName": "ann@acme.example", "displayName": "Ann", "locale": "en_US", "groups": [], "password": PASSWORD, "active": true });
    let ann = okta.create("Users", sent.clone()).await;
    assert_ne!(acme.try_login("ann@acme.example", PASSWORD).await, "OK");
    assert_eq!(okta.outcome("POST /Users", sent).await, "409 uniqueness");

    let mut whole = okta.get(&ann).await;
    assert!(whole["password"].is_null());
    (whole["displayName"], whole["name"]) = (Value::Null, json!({ "middleName": "M" }));
    assert_eq!(okta.outcome(&format!("PUT {ann}"), whole).await, "200");
    assert_eq!(
        okta.patch(&ann, json!([{ "op": "replace", "value": { "active": false } }])).await,
        "200"
    );
    let user = acme.ok("GetUser", json!({ "id": id(&ann) })).await["user"].take();
    assert_eq!(
        ["display_name", "middle_name", "locale", "status"].map(|name| &user[name]),
        ["", "M", "en-US", "USER_STATUS_DISABLED"]
    );

    // What an admin changes is what the directory reads.
    acme.ok("UpdateUser", json!({ "user": { "id": id(&ann), "given_name": "Anne" } })).await;
    assert_eq!(okta.get(&ann).await["name"], json!({ "givenName": "Anne", "middleName": "M" }));
}

#[tokio::test]
async fn exactly_the_members_that_an_operation_names_join_or_leave() {
    let (_deployment, acme, directory) = start().await;
    let mut users = Vec::new();
    for number in 0..4 {
        users.push(
            id(&directory
                .create("Users", json!({ "userName": format!("u{number}@acme.example") }))
                .await)
            .to_owned(),
        );
    }
    let listed = |places: &[usize]| {
        Value::from_iter(places.iter().map(|place| json!({ "$ref": null, "value": users[*place] })))
    };
    let group = directory
        .create("Groups", json!({ "displayName": "Eng", "externalId": "g-1", "members": [] }))
        .await;
    for (operation, outcome, left) in [
        (
            json!({ "op": "Add", "path": "members", "value": listed(&[0, 1, 2, 3]) }),
            "204",
            &[0, 1, 2, 3][..],
        ),
        (
            json!({ "op": "remove", "path": format!("members[value eq \"{}\"]", users[1]) }),
            "204",
            &[0, 2, 3],
        ),
        (json!({ "op": "Remove", "path": "members", "value": listed(&[2]) }), "204", &[0, 3]),
        (json!({ "op": "add", "path": "members", "value": listed(&[3]) }), "204", &[0, 3]),
        (
            json!({ "op": "replace", "value": { "id": id(&group), "displayName": "Engineers" } }),
            "204",
            &[0, 3],
        ),
        (
            json!({ "op": "add", "path": "members", "value": [{ "value": users[1] }, { "value": id(&group) }] }),
            "400 invalidValue",
            &[0, 3],
        ),
        (
            json!({ "op": "remove", "path": "members", "value": [{ "$ref": format!("../Users/{}", users[0]) }] }),
            "400 invalidValue",
            &[0, 3],
        ),
        (
            json!({ "op": "remove", "path": format!("members[value eq \"{}\"]", users[0].replace('-', "")) }),
            "400 invalidValue",
            &[0, 3],
        ),
        (
            json!({ "op": "replace", "path": "members", "value": [{ "id": users[0] }] }),
            "400 invalidValue",
            &[0, 3],
        ),
        (json!({ "op": "remove", "path": "member" }), "400 invalidPath", &[0, 3]),
        (json!({ "op": "move", "path": "members" }), "400 invalidSyntax", &[0, 3]),
        (json!({ "op": "replace", "path": "members", "value": listed(&[1]) }), "204", &[1]),
        (json!({ "op": "remove", "path": "members" }), "204", &[]),
    ] {
        assert_eq!(directory.patch(&group, json!([operation])).await, outcome, "{operation}");
        let members = acme.list("ListMembers", json!({ "team_id": id(&group) })).await;
        assert_eq!(
            column(&members, "user_id"),
            left.iter().map(|place| &users[*place]).collect::<Vec<_>>(),
            "{operation}"
        );
    }
    let found = directory
        .get("/Groups?excludedAttributes=members&filter=displayName+eq+%22engineers%22")
        .await["Resources"][0]
        .take();
    assert!(found["externalId"] == "g-1" && found["members"].is_null(), "{found}");
}

#[tokio::test]
async fn a_directory_that_takes_over_a_user_changes_only_what_it_names() {
    let (_deployment, acme, directory) = start().await;
    let ann = acme
        .create("User", json!({ "email": "ann@acme.example", "external_id": "imported" }))
        .await;
    acme.ok("DisableUser", json!({ "id": ann, "reason": "On leave" })).await;
    let path = format!("/Users/{ann}");
    assert_eq!(
        directory
            .patch(&path, json!([{ "op": "add", "path": "externalId", "value": "ann" }]))
            .await,
        "200"
    );
    assert_eq!(directory.patch(&path, json!([{ "op": "remove", "path": "active" }])).await, "200");
    let user = acme.ok("GetUser", json!({ "id": ann })).await["user"].take();
    assert_eq!([&user["external_id"], &user["disabled_reason"]], ["imported", "On leave"]);
    // Entra's default is the part of the address before the @.
    let namesake = directory
        .create("Users", json!({ "userName": "ann@other.example", "externalId": "ann" }))
        .await;
    assert_eq!(
        column(&directory.find("Users", r#"externalId eq "ann""#).await, "id"),
        [&ann, id(&namesake)]
    );

    let group = directory
        .create("Groups", json!({ "displayName": "Eng", "members": [{ "value": ann }] }))
        .await;
    assert_eq!(directory.outcome(&format!("DELETE {path}"), Value::Null).await, "204");
    acme.ok("RestoreUser", json!({ "id": ann })).await;
    assert_eq!(directory.get(&group).await["members"], json!([]));
}

#[tokio::test]
async fn grants_do_not_stop_entra_deleting_a_user() {
    let (_deployment, acme, entra) = start().await;
    let name = "somebody.with.a.rather.long.name.indeed@acme.example";
    let user = entra.create("Users", json!({ "userName": name })).await;
    let board = json!({ "displayName": "Board", "members": [{ "value": id(&user) }] });
    let group = entra.create("Groups", board).await;
    let grant = json!({ "resource": { "type": "post", "id": "1" }, "subject": { "team_id": id(&group) }, "mask": 1 });
    acme.ok("SetGrant", grant).await;

    // A directory may take the address from the name.
    let short = "ann@acme.example";
    let mapped = json!({ "userName": short, "emails": [{ "type": "work", "value": short }] });
    let (mapped, email) = (entra.create("Users", mapped).await, r#"emails[type eq "work"].value"#);
    for (user, name, paths) in
        [(user, name, &["userName"][..]), (mapped, short, &["userName", email])]
    {
        let renamed = paths.iter().map(|path| json!({ "op": "Replace", "path": path, "value": format!("{}{name}", "5f".repeat(16)) }));
        let deletion =
            renamed.chain([json!({ "op": "Replace", "path": "active", "value": "False" })]);
        assert_eq!(entra.patch(&user, deletion.collect()).await, "200");
        let user = acme.ok("GetUser", json!({ "id": id(&user) })).await["user"].take();
        assert_eq!([&user["email"], &user["status"]], [name, "USER_STATUS_DISABLED"]);
    }
}

#[tokio::test]
async fn values_in_the_forms_of_the_rfcs_examples_reach_the_profile() {
    let (_deployment, acme, directory) = start().await;
    let photo = "https://photos.example.com/ann/F";
    let mut sent = json!({
        "userName": "ann@acme.example", "name": { "formatted": "Ms. Ann J Lee, III" },
        "phoneNumbers": [{ "value": "tel:+1-201-555-0123", "type": "work" }],
        "preferredLanguage": "en;q=0.7, da, en-gb;q=0.8",
        "photos": [{ "value": "https://photos.example.com/ann/T", "type": "thumbnail" }, { "value": photo, "type": "photo" }],
        "addresses": [{ "type": "work", "formatted": "1 Main St\nSpringfield" }],
    });
    let ann = directory.create("Users", sent.clone()).await;
    let user = super::user(&acme, id(&ann)).await;
    assert_eq!(
        ["display_name", "phone", "locale", "avatar_url"].map(|name| &user[name]),
        ["Ms. Ann J Lee, III", "+12015550123", "da", photo]
    );
    assert_eq!(user["address"]["street_address"], "1 Main St\nSpringfield");
    let shown = directory.get(&ann).await;
    sent.as_object().unwrap().iter().for_each(|(name, value)| assert_eq!(&shown[name], value));

    let own = "https://example.com/own.png";
    acme.ok("UpdateUser", json!({ "user": { "id": id(&ann), "avatar_url": own } })).await;
    (sent["photos"], sent["locale"]) = (Value::Null, json!("x-pig-latin"));
    assert_eq!(directory.outcome(&format!("PUT {ann}"), sent).await, "200");
    let user = super::user(&acme, id(&ann)).await;
    assert_eq!([&user["avatar_url"], &user["locale"]], [own, "x-pig-latin"]);
}

#[tokio::test]
async fn a_users_download_has_their_scim_attributes_roles_and_teams() {
    let (deployment, acme, directory) = start().await;
    let ann = super::verified(&acme, "ann", &[]).await;
    let title = json!([{ "op": "add", "path": "title", "value": "Chief" }]);
    assert_eq!(directory.patch(&format!("/Users/{}", ann.id), title).await, "200");
    let team = directory
        .create("Groups", json!({ "displayName": "Eng", "members": [{ "value": ann.id }] }))
        .await;
    acme.ok("AssignRole", json!({ "user_id": ann.id, "role_id": "member" })).await;
    acme.ok("AssignRole", json!({ "team_id": id(&team), "role_id": "billing" })).await;
    let mut browser = deployment.browser();
    let page = browser.visit("/account/acme/data", &ann.email).await;
    let file = browser.act(&page, "export", &[]).await.0.json();
    assert_eq!([&file["scim_attributes"]["title"], &file["teams"][0]["name"]], ["Chief", "Eng"]);
    assert_eq!(column(file["roles"].as_array().unwrap(), "role_slug"), ["member", "billing"]);
}
