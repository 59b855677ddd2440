//! Invitations.

use chrono::TimeDelta;
use futures_util::future::join_all;
use lanyard_testkit::{Deployment, PASSWORD, Tenant, column, text};
use serde_json::{Value, json};

use super::in_minutes;

const SUBJECT: &str = "You have been invited";
const NEW: &str = "New.One@Example.com";

async fn accept(acme: &Tenant, token: &str) -> String {
    acme.door.outcome("AcceptInvitation", json!({ "token": token, "password": PASSWORD })).await
}

#[tokio::test]
async fn accepting_on_the_page_makes_a_member_with_the_roles_teams_and_terms() {
    let (deployment, acme, mailbox) = Deployment::with_mail().await;
    let team = acme.create("Team", json!({ "name": "Auditors" })).await;
    acme.ok("AssignRole", json!({ "team_id": team, "role_id": "viewer" })).await;
    let offer = json!({ "email": NEW, "role_ids": ["developer"], "team_ids": [team], "kind": "MEMBER_KIND_GUEST", "member_expire_time": in_minutes(&deployment, 600) });
    let id = acme.create("Invitation", offer).await;
    assert_eq!(
        acme.outcome("CreateInvitation", json!({ "email": NEW.to_lowercase() })).await,
        "ALREADY_EXISTS"
    );

    let (mail, mut browser) = (mailbox.take(NEW, SUBJECT).await, deployment.browser());
    deployment.browser().get(mail.link()).await;
    let page = browser.get(mail.link()).await;
    assert_eq!(page.heading(), "Accept your invitation", "a scanner's visit spends nothing");
    let page = browser.submit(&page, &[("password", "short")]).await;
    page.says("12 characters");
    browser.submit(&page, &[("display_name", "Newcomer"), ("password", PASSWORD)]).await;
    browser.get("/account/acme").await.says("Newcomer");

    let user = acme.sign_in(NEW).await;
    assert!(user.may("keys:issue").await && user.may("audit:read").await);
    assert_eq!(user.ok("GetMe", json!({})).await["user"]["email_verified"], true);
    assert_eq!(
        acme.ok("GetMember", json!({ "user_id": user.id })).await["member"]["kind"],
        "MEMBER_KIND_GUEST"
    );
    let invitation = &acme.ok("GetInvitation", json!({ "id": id })).await["invitation"];
    assert_eq!(
        [&invitation["status"], &invitation["user_id"]],
        ["INVITATION_STATUS_ACCEPTED", &user.id]
    );
    assert_eq!(accept(&acme, mail.token()).await, "LINK_INVALID");
    assert_eq!(
        acme.outcome("CreateInvitation", json!({ "email": NEW.to_uppercase() })).await,
        "ALREADY_EXISTS"
    );
    for rpc in ["ResendInvitation", "RevokeInvitation"] {
        assert_eq!(acme.outcome(rpc, json!({ "id": id })).await, "WRONG_STATE");
    }
}

#[tokio::test]
async fn only_the_latest_link_of_an_open_invitation_works_and_only_once() {
    let (deployment, acme, mailbox) = Deployment::with_mail().await;
    let id = json!({ "id": acme.create("Invitation", json!({ "email": NEW })).await });
    let first = mailbox.take(NEW, SUBJECT).await;
    acme.ok("ResendInvitation", id.clone()).await;
    assert_eq!(accept(&acme, first.token()).await, "LINK_INVALID");
    let second = mailbox.take(NEW, SUBJECT).await;
    assert_eq!(accept(&deployment.tenant("rival").await, second.token()).await, "LINK_INVALID");

    deployment.advance(TimeDelta::days(7));
    assert_eq!(accept(&acme, second.token()).await, "LINK_INVALID");
    assert_eq!(
        column(
            &acme.list("ListInvitations", json!({ "status": "INVITATION_STATUS_EXPIRED" })).await,
            "email"
        ),
        [NEW]
    );
    acme.ok("ResendInvitation", id.clone()).await;
    let third = mailbox.take(NEW, SUBJECT).await;
    acme.ok("RevokeInvitation", id).await;
    assert_eq!(accept(&acme, third.token()).await, "LINK_INVALID");

    acme.create("Invitation", json!({ "email": NEW })).await;
    let last = mailbox.take(NEW, SUBJECT).await;
    let outcomes = join_all((0..4).map(|_| accept(&acme, last.token()))).await;
    assert_eq!(outcomes.iter().filter(|outcome| *outcome == "OK").count(), 1, "{outcomes:?}");
    assert_eq!(acme.list("ListMembers", json!({})).await.len(), 1);
}

#[tokio::test]
async fn an_invitation_carries_no_more_than_its_sender_holds_and_skips_no_factor() {
    let (_deployment, acme, mailbox) = Deployment::with_mail().await;
    let (admin, team) = (
        acme.user("admin", &["admin"]).await,
        acme.create("Team", json!({ "name": "Closers" })).await,
    );
    acme.create("Role", json!({ "slug": "closer", "permissions": ["workspace:close"] })).await;
    acme.ok("AssignRole", json!({ "team_id": team, "role_id": "closer" })).await;
    for offer in [
        json!({ "email": NEW, "role_ids": ["owner"] }),
        json!({ "email": NEW, "team_ids": [team] }),
    ] {
        assert_eq!(admin.outcome("CreateInvitation", offer).await, "ESCALATION_REFUSED");
    }
    let id = acme.create("Invitation", json!({ "email": NEW, "role_ids": ["owner"] })).await;
    assert_eq!(admin.outcome("ResendInvitation", json!({ "id": id })).await, "ESCALATION_REFUSED");

    acme.configure(json!({ "require_mfa": true })).await;
    let request =
        json!({ "token": mailbox.take(NEW, SUBJECT).await.token(), "password": PASSWORD });
    let accepted = acme.door.ok("AcceptInvitation", request).await;
    assert!(accepted["tokens"].is_null() && accepted["flow"].is_object(), "{accepted}");
}

#[tokio::test]
async fn a_deployment_without_mail_says_so_and_keeps_no_invitation() {
    let (_deployment, acme) = Deployment::with_acme().await;
    assert_eq!(
        acme.outcome("CreateInvitation", json!({ "email": NEW })).await,
        "MAIL_NOT_CONFIGURED"
    );
    assert!(acme.list("ListInvitations", json!({})).await.is_empty());
}

#[tokio::test]
async fn a_link_dies_with_its_senders_authority_and_with_another_account_for_the_address() {
    let (_deployment, acme, mailbox) = Deployment::with_mail().await;
    let admin = acme.user("admin", &["admin"]).await;
    let id = admin.create("Invitation", json!({ "email": NEW, "role_ids": ["admin"] })).await;
    let link = mailbox.take(NEW, SUBJECT).await;
    acme.ok("UnassignRole", json!({ "user_id": admin.id, "role_id": "admin" })).await;
    assert_eq!(accept(&acme, link.token()).await, "LINK_INVALID");

    let (sender, team) = (
        acme.user("sender", &["admin"]).await,
        acme.create("Team", json!({ "name": "Leads" })).await,
    );
    let lesser =
        json!({ "slug": "inviter", "permissions": ["invitations:create", "teams:update"] });
    acme.ok(
        "AssignRole",
        json!({ "user_id": sender.id, "role_id": acme.create("Role", lesser).await }),
    )
    .await;
    acme.ok("AssignRole", json!({ "team_id": team, "role_id": "admin" })).await;
    sender.create("Invitation", json!({ "email": "lead@example.com", "team_ids": [team] })).await;
    let link = mailbox.take("lead@example.com", SUBJECT).await;
    acme.ok("UnassignRole", json!({ "user_id": sender.id, "role_id": "admin" })).await;
    assert_eq!(accept(&acme, link.token()).await, "LINK_INVALID");

    acme.ok("ResendInvitation", json!({ "id": id })).await;
    let link = mailbox.take(NEW, SUBJECT).await;
    let user = acme.create("User", json!({ "email": NEW, "email_verified": true })).await;
    acme.ok("DeleteUser", json!({ "id": user })).await;
    assert_eq!(accept(&acme, link.token()).await, "LINK_INVALID");
}

#[tokio::test]
async fn a_link_outlasts_neither_an_account_at_its_address_nor_a_new_default_role() {
    let (_deployment, acme, mailbox) = Deployment::with_mail().await;
    let accept = async |email: &str| {
        let request =
            json!({ "token": mailbox.take(email, SUBJECT).await.token(), "password": PASSWORD });
        async move |acme: &Tenant| acme.door.outcome("AcceptInvitation", request).await
    };
    let bob = acme.user("bob", &[]).await;
    acme.ok("DeleteUser", json!({ "id": bob.id })).await;
    acme.create("Invitation", json!({ "email": bob.email, "role_ids": ["admin"] })).await;
    let late = accept(&bob.email).await;
    for rpc in ["RestoreUser", "DeleteUser"] {
        acme.ok(rpc, json!({ "id": bob.id })).await;
    }
    assert_eq!(late(&acme).await, "LINK_INVALID");
    acme.audit(json!({ "action": "invitation.revoked" }), 1).await;

    acme.ok("CreateRole", json!({ "slug": "host", "permissions": ["invitations:create"] })).await;
    acme.user("ann", &["host"])
        .await
        .create("Invitation", json!({ "email": "own@example.com" }))
        .await;
    let late = accept("own@example.com").await;
    acme.ok("UpdateRole", json!({ "role": { "id": "developer", "is_default": true } })).await;
    assert_eq!(late(&acme).await, "LINK_INVALID");
}

#[tokio::test]
async fn an_account_made_for_a_proven_address_gets_what_its_invitation_gives() {
    let (deployment, acme, mailbox) = Deployment::with_mail().await;
    acme.configure(json!({ "allow_sign_up": true })).await;
    let invite = async |email: &str| {
        acme.create("Invitation", json!({ "email": email, "role_ids": ["developer"] })).await
    };
    let result = async |invitation: &str, email: &str| {
        let user = acme.list("ListUsers", json!({ "email": email })).await.remove(0);
        let roles = acme.list("ListRoleAssignments", json!({ "user_id": user["id"] })).await;
        let found = acme.ok("GetInvitation", json!({ "id": invitation })).await;
        format!(
            "{} {}",
            text(&found["invitation"]["status"]),
            column(&roles, "role_slug").join(" ")
        )
    };
    let accepted = "INVITATION_STATUS_ACCEPTED developer";
    let is_refused = async |creator: &lanyard_testkit::Client, invitation: &str, user: Value| {
        let failure = creator.fail("CreateUser", user.clone()).await;
        assert!(failure.message.contains("has a pending invitation"), "{failure:?}");
        let found = acme.ok("GetInvitation", json!({ "id": invitation })).await;
        assert_eq!(found["invitation"]["status"], "INVITATION_STATUS_PENDING");
        acme.ok("RevokeInvitation", json!({ "id": invitation })).await;
        creator.ok("CreateUser", user).await;
    };

    let id = invite(NEW).await;
    acme.door.ok("SignUp", json!({ "email": NEW })).await;
    let request =
        json!({ "token": mailbox.take(NEW, "Finish").await.token(), "password": PASSWORD });
    assert!(acme.signed_in(&acme.door.ok("CompleteSignUp", request).await).may("keys:issue").await);
    assert_eq!(result(&id, NEW).await, accepted);

    // The two spellings are one address to Lanyard, and can be two mailboxes.
    let id = invite("strasse@example.com").await;
    is_refused(&acme, &id, json!({ "email": "straße@example.com", "email_verified": true })).await;

    let id = invite("scim@example.com").await;
    let directory = crate::scim::Directory::of(&deployment, &acme).await;
    directory.create("Users", json!({ "userName": "scim@example.com" })).await;
    assert_eq!(result(&id, "scim@example.com").await, accepted);

    let ((_, weak), (_, strong)) =
        (acme.api_key("weak", &["users:create"]).await, acme.api_key("strong", &["*"]).await);
    let user = |email: &str, email_verified: bool| json!({ "email": email, "email_verified": email_verified, "password": PASSWORD });
    let id = invite("a@example.com").await;
    strong.ok("CreateUser", user("a@example.com", true)).await;
    assert_eq!(result(&id, "a@example.com").await, accepted);
    for (email, creator, email_verified) in
        [("b@example.com", &strong, false), ("c@example.com", &weak, true)]
    {
        is_refused(creator, &invite(email).await, user(email, email_verified)).await;
    }
}
