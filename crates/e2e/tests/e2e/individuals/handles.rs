//! The registry, and the dictionary.

use chrono::TimeDelta;
use futures_util::future::join_all;
use lanyard_testkit::{Client, PASSWORD, Platform, Tenant, text};
use serde_json::json;

use super::availability;

async fn claim(operator: &Client, handle: &str, number: usize) -> String {
    operator
        .outcome(
            "CreateIndividual",
            json!({ "handle": handle, "recovery_email": format!("{number}@mail.example") }),
        )
        .await
}

#[tokio::test(flavor = "multi_thread")]
async fn of_100_claims_at_once_of_one_handle_or_of_its_lookalikes_one_wins() {
    let platform = Platform::start(&[]).await;
    let (_replica, address) = platform.replica().await;
    let operators = [platform.operator.clone(), platform.operator.at(address)];
    let parts: [&[&str]; 5] =
        [&["m", "rn"], &["", ".", "-"], &["i", "l", "1"], &["l", "1", "I"], &["o", "0"]];
    let lookalikes = parts.iter().fold(vec![String::new()], |starts, ends| {
        starts
            .iter()
            .flat_map(|start| ends.iter().map(move |end| format!("{start}{end}")))
            .collect()
    });

    for (round, handles) in
        [vec!["Ann".to_owned(); 100], lookalikes[..100].to_vec()].iter().enumerate()
    {
        let claim_of =
            |number: usize| claim(&operators[number % 2], &handles[number], round * 100 + number);
        let mut outcomes = join_all((0..100).map(claim_of)).await;
        // On a slow machine a call can run out of time, even after its commit. It is then repeated alone.
        let late: Vec<_> = (0..100).filter(|number| outcomes[*number] == "UNAVAILABLE").collect();
        for number in &late {
            outcomes[*number] = claim_of(*number).await;
        }
        let count = |wanted: &str| outcomes.iter().filter(|outcome| *outcome == wanted).count();
        assert_eq!(count("OK") + count("ALREADY_EXISTS"), 100, "{outcomes:?}");
        assert!(count("OK") == 1 || count("OK") == 0 && !late.is_empty(), "{outcomes:?}");
    }
    for table in ["handles", "individuals"] {
        assert_eq!(
            platform.database.count(&format!("SELECT count(*) FROM identity.{table}")).await,
            2
        );
    }
    assert_eq!(platform.home.list("ListUsers", json!({})).await.len(), 2);
}

#[tokio::test]
async fn a_changed_handle_is_frozen_and_a_check_says_why_one_cannot_be_had() {
    let platform = Platform::start(&[]).await;
    let (home, acme) = (&platform.home, platform.tenant("acme").await);
    let ann = home.individual("ann.lee").await;
    let look_up = async |handle: &str| {
        home.door
            .call("LookUpHandle", json!({ "handle": handle }))
            .await
            .map_or_else(|failure| failure.reason, |found| text(&found["user_id"]).to_owned())
    };
    assert_eq!([look_up("Ann.Lee").await, look_up("annlee").await], [&ann.id, "NOT_FOUND"]);

    let blocker = platform.database.connect().await;
    blocker.batch_execute("BEGIN; LOCK identity.handles").await.unwrap();
    assert_eq!(look_up("ann.lee").await, ann.id, "from memory");
    blocker.batch_execute("COMMIT").await.unwrap();

    assert_eq!(
        ann.ok("ChangeHandle", json!({ "handle": "Annie" })).await["individual"]["address"],
        "annie@people.example"
    );
    assert_eq!([look_up("ann.lee").await, look_up("annie").await], ["NOT_FOUND", &ann.id]);
    assert_eq!(
        [home.try_login("ann.lee", PASSWORD).await, home.try_login("annie", PASSWORD).await],
        ["SIGN_IN_FAILED", "OK"]
    );
    let bot = acme.create("ServiceIdentity", json!({ "handle": "sync.bot" })).await;
    for (handle, expected) in [
        ("free", "AVAILABLE"),
        ("ANNIE", "TAKEN"),
        ("ann-1e", "LOOKALIKE"),
        ("ann.lee", "FROZEN"),
        ("syncbot", "LOOKALIKE"),
        ("my.bot", "FOR_SERVICES"),
        ("postmaster", "RESERVED"),
        ("adm1n", "RESERVED"),
        ("a", "INVALID"),
        ("a..b", "INVALID"),
    ] {
        assert_eq!(availability(home, handle).await, expected, "{handle}");
        assert_eq!(claim(home, handle, 0).await == "OK", expected == "AVAILABLE", "{handle}");
    }
    assert_eq!(
        home.door.ok("LookUpHandle", json!({ "handle": "sync.bot" })).await["service_identity_id"],
        bot
    );
    acme.ok("DeleteServiceIdentity", json!({ "id": bot })).await;
    assert_eq!(look_up("sync.bot").await, "NOT_FOUND");
    assert_eq!(
        platform
            .tenant("rival")
            .await
            .outcome("CreateServiceIdentity", json!({ "handle": "sync.bot" }))
            .await,
        "ALREADY_EXISTS"
    );

    for (days, handle, outcome) in
        [(89, "anna", "LIMIT_REACHED"), (1, "ann.lee", "ALREADY_EXISTS"), (0, "anna", "OK")]
    {
        platform.advance(TimeDelta::days(days));
        assert_eq!(
            home.sign_in("annie").await.outcome("ChangeHandle", json!({ "handle": handle })).await,
            outcome
        );
    }
    for (rpc, request) in [
        ("UpdateUser", json!({ "user": { "id": ann.id, "handle": "root" } })),
        ("CreateUser", json!({ "email": "x@mail.example", "handle": "root" })),
    ] {
        assert_ne!(home.outcome(rpc, request).await, "OK", "{rpc} goes round the registry");
    }
    for change in ["kind = 'individual'", "handle = 'other'"] {
        let error = blocker
            .batch_execute(&format!("UPDATE identity.handles SET {change} WHERE kind = 'frozen'"))
            .await
            .unwrap_err();
        assert!(format!("{error:?}").contains("can only be frozen"), "{error:?}");
    }
}

#[tokio::test]
async fn a_reservation_takes_a_second_operator_and_leaves_a_holder_be() {
    let platform = Platform::start(&[]).await;
    let (operator, system) =
        (&platform.operator, Tenant::enter(&platform.operator, "system").await);
    let (early, second) =
        (platform.home.individual("acme").await, system.user("second", &["owner"]).await);
    let (first_by_session, shared) = (
        system.sign_in(lanyard_testkit::Deployment::OPERATOR).await,
        second
            .mint(
                json!({ "name": "shared", "permissions": ["platform:*"], "workspace_owned": true }),
            )
            .await,
    );
    for (handle, version) in [("acme", 2), ("widget", 3)] {
        let proposal = json!({ "handle": handle, "category": "RESERVATION_CATEGORY_BRAND" });
        let id = json!({ "id": operator.ok("ProposeHandleReservation", proposal.clone()).await["handle_reservation"]["id"] });
        assert_eq!(availability(operator, "w1dget").await, "AVAILABLE");
        assert_eq!(
            first_by_session.outcome("ApproveHandleReservation", id.clone()).await,
            "ESCALATION_REFUSED"
        );
        assert_eq!(
            shared.outcome("ApproveHandleReservation", id.clone()).await,
            "SESSION_REQUIRED"
        );
        assert_eq!(
            second.ok("ApproveHandleReservation", id).await["handle_reservation"]["version"],
            version
        );
        assert_eq!(operator.outcome("ProposeHandleReservation", proposal).await, "ALREADY_EXISTS");
    }
    assert_eq!(availability(operator, "w1dget").await, "RESERVED");
    assert_eq!(platform.home.sign_in("acme").await.id, early.id);
    let writable = "SELECT count(*) FROM information_schema.column_privileges WHERE table_name LIKE 'reservation%' AND privilege_type = 'UPDATE' AND grantee NOT LIKE '%owner'";
    assert_eq!(platform.database.count(writable).await, 0);
}

#[tokio::test]
async fn a_workspace_cannot_pass_for_the_platform_or_use_up_handles_with_bots() {
    let platform = Platform::start(&[]).await;
    let owner = platform.tenant("acme").await.user("owner", &["owner"]).await;
    let claim = async |handle: &str| {
        owner.outcome("CreateServiceIdentity", json!({ "handle": handle })).await
    };
    assert_eq!(claim("adm1n.bot").await, "ALREADY_EXISTS");
    for letter in 'a'..='t' {
        assert_eq!(claim(&format!("x{letter}{}.bot", u32::from(letter))).await, "OK");
    }
    assert_eq!([claim("more.bot").await, claim("local").await], ["LIMIT_REACHED", "OK"]);
}
