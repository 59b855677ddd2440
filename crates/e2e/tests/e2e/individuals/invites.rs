//! Invites, quotas and the trust score.

use chrono::TimeDelta;
use futures_util::future::join_all;
use lanyard_testkit::{Authenticator, Client, PASSWORD, Platform, Tenant, column};
use serde_json::{Value, json};

async fn issued(inviter: &Client, attempts: usize) -> usize {
    let outcomes =
        join_all((0..attempts).map(|_| inviter.outcome("CreateInvite", json!({})))).await;
    assert!(
        outcomes.iter().all(|outcome| ["OK", "LIMIT_REACHED"].contains(&outcome.as_str())),
        "{outcomes:?}"
    );
    outcomes.iter().filter(|outcome| *outcome == "OK").count()
}

#[tokio::test(flavor = "multi_thread")]
async fn an_invite_is_redeemed_once_under_a_race_and_a_failure_leaves_nothing() {
    let platform = Platform::start(&[]).await;
    let (home, (_replica, address)) = (&platform.home, platform.replica().await);
    let ann = home.individual("ann").await;
    let invite = ann
        .ok("CreateInvite", json!({ "public_proof": true, "reason": "INVITE_REASON_FRIEND" }))
        .await;
    let mut taken_email = Tenant::redemption(&invite, "bob");
    taken_email["email"] = json!("ANN@mail.example");
    for (request, field) in
        [(Tenant::redemption(&invite, "a-n-n"), "handle"), (taken_email, "email")]
    {
        assert_eq!(home.door.fail("RedeemInvite", request).await.field, field);
    }
    assert_eq!(super::availability(home, "bob").await, "AVAILABLE");

    let doors = [home.door.clone(), home.door.at(address)];
    let racers = ('a'..='t').enumerate().map(|(number, letter)| {
        doors[number % 2].outcome(
            "RedeemInvite",
            Tenant::redemption(&invite, &format!("racer-{letter}x{letter}{number}")),
        )
    });
    let mut outcomes = join_all(racers).await;
    outcomes.sort();
    assert_eq!(outcomes, [vec!["LINK_INVALID"; 19], vec!["OK"]].concat());
    let [winner] = &ann.list("ListDescendants", json!({})).await.try_into().unwrap();
    assert_eq!(platform.database.count("SELECT count(*) FROM identity.handles").await, 2);
    let redeemed = &ann.list("ListInvites", json!({})).await[0];
    assert_eq!(
        [&redeemed["status"], &redeemed["invitee_id"]],
        [&json!("INVITE_STATUS_REDEEMED"), &winner["id"]]
    );
    assert_eq!(ann.outcome("RevokeInvite", json!({ "id": redeemed["id"] })).await, "WRONG_STATE");
    assert_eq!(
        home.door.ok("LookUpHandle", json!({ "handle": winner["handle"] })).await["invite_proof"]["inviter_handle"],
        "ann"
    );

    home.invitee(&ann, "private").await;
    assert_eq!(
        home.door.ok("LookUpHandle", json!({ "handle": "private" })).await["invite_proof"],
        Value::Null
    );
    platform.mailbox.take("private@mail.example", "Confirm").await;
}

#[tokio::test]
async fn an_invite_ends_when_it_is_revoked_or_14_days_old() {
    let platform = Platform::start(&[]).await;
    let (home, ann, bob) = (
        &platform.home,
        platform.home.individual("ann").await,
        platform.home.individual("bob").await,
    );
    let (revoked, old) =
        (ann.ok("CreateInvite", json!({})).await, ann.ok("CreateInvite", json!({})).await);
    let id = json!({ "id": revoked["invite"]["id"] });
    assert_eq!(bob.outcome("RevokeInvite", id.clone()).await, "NOT_FOUND");
    assert_eq!(
        bob.outcome("ListInvites", json!({ "user_id": ann.id })).await,
        "PERMISSION_MISSING"
    );
    ann.ok("RevokeInvite", id).await;
    assert_eq!(
        home.door.outcome("RedeemInvite", Tenant::redemption(&revoked, "cy")).await,
        "LINK_INVALID"
    );
    platform.advance(TimeDelta::days(14));
    assert_eq!(
        home.door.outcome("RedeemInvite", Tenant::redemption(&old, "cy")).await,
        "LINK_INVALID"
    );
    assert_eq!(
        column(&home.list("ListInvites", json!({ "user_id": ann.id })).await, "status"),
        ["INVITE_STATUS_EXPIRED", "INVITE_STATUS_REVOKED"]
    );
}

#[tokio::test]
async fn the_phase_decides_who_can_come_in() {
    for (phase, invite, sign_up) in [
        ("closed", "SIGN_UP_CLOSED", "SIGN_UP_CLOSED"),
        ("invite-only", "OK", "SIGN_UP_CLOSED"),
        ("open", "OK", "OK"),
    ] {
        let platform = Platform::start(&[("individuals.sign_up", phase)]).await;
        let home = &platform.home;
        assert_eq!(home.individual("ann").await.outcome("CreateInvite", json!({})).await, invite);
        assert_eq!(
            home.door.outcome("SignUp", json!({ "email": "new@mail.example" })).await,
            sign_up
        );
        assert_eq!(
            home.invalid(
                "UpdateWorkspace",
                json!({ "workspace": { "settings": { "allow_sign_up": true } } })
            )
            .await,
            "settings.allow_sign_up"
        );
        if sign_up == "OK" {
            let mut request = json!({ "token": platform.mailbox.take("new@mail.example", "Finish").await.token(), "password": PASSWORD });
            assert_eq!(home.door.invalid("CompleteSignUp", request.clone()).await, "handle");
            request["handle"] = json!("newcomer");
            let me = home
                .signed_in(&home.door.ok("CompleteSignUp", request).await)
                .ok("GetIndividual", json!({}))
                .await;
            assert_eq!(me["individual"]["trust_score"], 2300);
        }
    }
}

#[tokio::test(flavor = "multi_thread")]
async fn quotas_go_by_the_score_and_are_exact_under_concurrency() {
    let platform = Platform::start(&[("individuals.lineage_cap", "24")]).await;
    let (home, staff) = (&platform.home, platform.tenant("staff").await);
    let (founder, direct) =
        (platform.staff(&staff, "founder").await, home.individual("direct").await);
    let child = home.invitee(&founder, "child").await;
    let low = home.invitee(&direct, "low").await;
    assert_eq!(
        [issued(&low, 3).await, issued(&direct, 10).await, issued(&founder, 40).await],
        [0, 1, 19]
    );
    assert_eq!(issued(&child, 10).await, 4, "of their own 5, the lineage has 4 left");
    assert!(child.fail("CreateInvite", json!({})).await.message.contains("lineage"));

    for expected in [2, 2, 2, 2, 0] {
        platform.advance(TimeDelta::days(30));
        assert_eq!(issued(&*home.sign_in("direct").await, 4).await, expected);
    }
}

#[tokio::test]
async fn the_score_is_explained_and_changes_only_at_night_and_on_a_revocation() {
    let platform = Platform::start(&[]).await;
    let (home, staff) = (&platform.home, platform.tenant("staff").await);
    let founder = platform.staff(&staff, "founder").await;
    let ann = home.invitee(&founder, "ann").await;
    let (bob, cy) = (home.invitee(&ann, "bob").await, home.invitee(&ann, "cy").await);
    let explain = async |id: &str| {
        let answer = home.ok("ExplainTrustScore", json!({ "user_id": id })).await;
        json!([
            answer["trust_score"],
            answer["parts"]
                .as_array()
                .unwrap()
                .iter()
                .map(|part| &part["points"])
                .collect::<Vec<_>>(),
            answer["quota_in_30_days"]
        ])
    };
    assert_eq!(explain(&bob.id).await, json!([4900, [4900, 0, 0, 0, 0], 2]));
    Authenticator::enroll(&platform, &bob).await;
    home.door
        .ok(
            "ConfirmEmail",
            json!({ "token": platform.mailbox.take("bob@mail.example", "Confirm").await.token(), "current_password": PASSWORD }),
        )
        .await;
    assert_eq!(issued(&bob, 3).await, 2);
    assert_eq!(explain(&bob.id).await, json!([4900, [4900, 0, 300, 500, 0], 2]));
    platform.night_after(63).await;
    assert_eq!(explain(&bob.id).await, json!([5900, [4900, 200, 300, 500, 0], 5]));

    home.cascade(&bob.id, "POLICY").await;
    home.cascade(&cy.id, "ABUSE").await;
    let second = home.cascade(&cy.id, "FRAUD").await;
    assert_eq!(explain(&ann.id).await, json!([5700, [7000, 200, 0, 0, -1500], 5]));
    let third = home.cascade(&bob.id, "FRAUD").await;
    assert_eq!(explain(&ann.id).await[0], 4200);
    for id in [second, third] {
        home.ok("ReverseRevocation", json!({ "id": id })).await;
    }
    assert_eq!(explain(&ann.id).await[0], 5700);

    staff
        .ok(
            "UpdateMember",
            json!({ "member": { "user_id": founder.id, "kind": "MEMBER_KIND_ALUMNI" } }),
        )
        .await;
    platform.night_after(1).await;
    assert_eq!(explain(&ann.id).await, json!([100, [1400, 200, 0, 0, -1500], 0]));
}

#[tokio::test]
async fn every_list_pages_and_the_chain_shows_relatives_no_more_than_their_handles() {
    let platform = Platform::start(&[]).await;
    let (home, staff) = (&platform.home, platform.tenant("staff").await);
    let founder = platform.staff(&staff, "founder").await;
    let (parent, uncle) =
        (home.invitee(&founder, "parent").await, home.invitee(&founder, "uncle").await);
    let ann = home.invitee(&parent, "ann").await;
    for name in ["one", "two"] {
        home.invitee(&ann, name).await;
        platform.tenant(name).await.admit(&ann, &[]).await;
        home.ok("IssueBadge", json!({ "user_id": ann.id, "kind": name })).await;
        home.job(&home.cascade(&uncle.id, "OTHER").await, "COMPLETED").await;
    }
    assert_eq!(
        column(&ann.list("ListAncestors", json!({})).await, "handle"),
        ["parent", "founder"]
    );
    let descendants = founder.list("ListDescendants", json!({})).await;
    assert_eq!(column(&descendants, "handle"), ["parent", "ann", "one", "two", "uncle"]);
    assert!(
        descendants
            .iter()
            .all(|it| it["trust_score"] == 0 && it["status"] == "USER_STATUS_UNSPECIFIED")
    );
    assert_eq!(
        ann.outcome("ListDescendants", json!({ "user_id": founder.id })).await,
        "PERMISSION_MISSING"
    );

    let lists = crate::access::rpcs()
        .into_iter()
        .filter(|(name, _)| name.contains(".List") && super::is_about_them(name));
    let mut foreign =
        home.ok("ListUsers", json!({ "page_size": 1 })).await["next_page_token"].take();
    for (list, access) in lists {
        let caller: &Client =
            if access == lanyard_interceptor::Access::SignedIn { &ann } else { home };
        let all = caller.list(&list, json!({})).await;
        assert!(all.len() > 1, "{list}");
        assert_eq!(caller.list(&list, json!({ "page_size": 1 })).await, all, "{list}");
        assert_eq!(
            caller.invalid(&list, json!({ "page_token": foreign })).await,
            "page_token",
            "{list}"
        );
        foreign = caller.ok(&list, json!({ "page_size": 1 })).await["next_page_token"].take();
    }
}
