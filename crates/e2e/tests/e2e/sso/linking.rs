//! Whose account an identity opens, and who must come that way.

use chrono::TimeDelta;
use lanyard_testkit::{Account, Authenticator, PASSWORD, column, text, until};
use serde_json::{Value, json};

use super::{ANN, Company, DOMAIN, SIGNED_IN, Scripted};

const SECURITY: &str = "/account/acme/security";

pub(super) async fn person(company: &Company, email: &str, verified: bool) -> Account {
    company
        .create("User", json!({ "email": email, "email_verified": verified, "password": PASSWORD }))
        .await;
    company.sign_in(email).await
}

pub(super) fn vouched(email: &str) -> Value {
    json!({ "sub": email, "email": email, "email_verified": true })
}

#[tokio::test]
async fn an_account_is_linked_unasked_only_if_it_is_verified_at_a_verified_domain_and_no_admins() {
    let (company, provider) = (Company::start().await, Scripted::start().await);
    let connection = provider.connect(&company, json!({})).await;
    let ann = person(&company, ANN, true).await;
    person(&company, "unverified@acme.example", false).await;
    person(&company, "outside@example.com", true).await;
    let (admin, lead) = (
        person(&company, "admin2@acme.example", true).await,
        person(&company, "lead@acme.example", true).await,
    );
    let team = company.create("Team", json!({ "name": "Leads" })).await;
    company.ok("AssignRole", json!({ "user_id": admin.id, "role_id": "admin" })).await;
    company.ok("AssignRole", json!({ "team_id": team, "role_id": "admin" })).await;
    company.ok("AddTeamMember", json!({ "team_id": team, "user_id": lead.id })).await;

    let careful = person(&company, "careful@acme.example", true).await;
    Authenticator::enroll(&company.deployment, &careful).await;

    let mut browser = company.deployment.browser();
    for (claims, cause) in [
        (vouched(&careful.email), "second factor"),
        (vouched("unverified@acme.example"), "their email is not verified"),
        (vouched("outside@example.com"), "has not verified its domain"),
        (vouched(&admin.email), "administrative permission"),
        (vouched(&lead.email), "administrative permission"),
        (json!({ "sub": "x", "email": ANN }), "does not say that it has verified"),
    ] {
        let page = Scripted::sign_in(&mut browser, &connection, claims).await;
        company.assert_refused(page.says("is not linked"), cause).await;
    }
    assert!(company.list("ListLinkedIdentities", json!({})).await.is_empty());

    Scripted::sign_in(&mut browser, &connection, vouched(ANN)).await.says(ANN);
    company.mailbox.take(ANN, "Another account was linked").await;
    let successor = json!({ "sub": "new hire", "email": ANN, "email_verified": true });
    company
        .assert_refused(
            &Scripted::sign_in(&mut company.deployment.browser(), &connection, successor).await,
            "another identity",
        )
        .await;
    // From now on the subject counts, whatever address comes with it.
    let renamed = json!({ "sub": ANN, "email": admin.email, "email_verified": true });
    Scripted::sign_in(&mut company.deployment.browser(), &connection, renamed).await.says(ANN);
    assert_eq!(
        column(&company.list("ListLinkedIdentities", json!({})).await, "user_id"),
        [&ann.id]
    );

    company.ok("DisableUser", json!({ "id": ann.id })).await;
    company
        .assert_refused(
            &Scripted::sign_in(&mut company.deployment.browser(), &connection, vouched(ANN)).await,
            "disabled",
        )
        .await;
}

#[tokio::test]
async fn a_group_makes_no_admin_of_an_account_whose_password_somebody_else_may_have_chosen() {
    let (company, provider) = (Company::start().await, Scripted::start().await);
    let team = company.create("Team", json!({ "name": "Leads" })).await;
    company.ok("AssignRole", json!({ "team_id": team, "role_id": "admin" })).await;
    let groups = json!({ "groups": [{ "group": "leads", "team_id": team }] });
    let connection = provider.connect(&company, groups).await;
    let as_lead = async |email: &str| {
        let claims =
            json!({ "sub": email, "email": email, "email_verified": true, "groups": ["leads"] });
        Scripted::sign_in(&mut company.deployment.browser(), &connection, claims).await
    };
    let prepared = person(&company, ANN, true).await;
    company.assert_refused(&as_lead(ANN).await, "groups would give").await;
    assert!(!prepared.may("users:create").await);

    company.create("User", json!({ "email": "bob@acme.example", "email_verified": true })).await;
    as_lead("bob@acme.example").await.says("bob@acme.example");

    // Nor of a session that is left from a link which has been removed.
    let mut spare = company.deployment.browser();
    Scripted::sign_in(&mut spare, &connection, vouched("spare@acme.example")).await;
    let link = company.list("ListLinkedIdentities", json!({})).await.pop().unwrap();
    company.ok("DeleteLinkedIdentity", json!({ "id": link["id"] })).await;
    let user = json!({ "id": link["user_id"], "email": "cy@acme.example" });
    company.ok("UpdateUser", json!({ "user": user })).await;
    let user = json!({ "id": link["user_id"], "email_verified": true });
    company.ok("UpdateUser", json!({ "user": user })).await;
    assert_ne!(spare.get(SECURITY).await.heading(), "Sign in");
    as_lead("cy@acme.example").await.says("cy@acme.example");
    assert_eq!(spare.get(SECURITY).await.heading(), "Sign in");
}

#[tokio::test]
async fn a_user_links_and_unlinks_their_own_identities_and_keeps_a_way_in() {
    let (company, provider) = (Company::start().await, Scripted::start().await);
    let connection = provider.connect(&company, json!({ "listed": true })).await;
    let (ann, mut browser, mut bobs) = (
        person(&company, ANN, false).await,
        company.deployment.browser(),
        company.deployment.browser(),
    );
    assert_eq!(
        Scripted::sign_in(&mut bobs, &connection, vouched("bob@example.com")).await.heading(),
        SIGNED_IN
    );

    let page = browser.visit(SECURITY, ANN).await;
    let mut link = async |email| {
        let away = browser.act(&page, "link", &[]).await;
        browser.get(&Scripted::answer(&away, json!({ "claims": vouched(email) }))).await
    };
    link("one@example.com").await.says("one@example.com");
    link("two@example.com").await.says("one@example.com").says("two@example.com");
    company.assert_refused(&link("bob@example.com").await, "another user's").await;
    Scripted::sign_in(&mut company.deployment.browser(), &connection, vouched("two@example.com"))
        .await
        .says(ANN);

    let all = company.list("ListLinkedIdentities", json!({})).await;
    assert_eq!(ann.list("ListLinkedIdentities", json!({})).await, all[1..]);
    assert_ne!(ann.outcome("DeleteLinkedIdentity", json!({ "id": all[0]["id"] })).await, "OK");
    ann.ok("DeleteLinkedIdentity", json!({ "id": all[1]["id"] })).await;
    let his = bobs.get(SECURITY).await;
    bobs.act(&his, "unlink", &[]).await.says("That cannot be done");

    company.deployment.advance(TimeDelta::minutes(11));
    assert_eq!(browser.act(&page, "link", &[]).await.heading(), "Sign in");
    company.ok("DeleteSsoConnection", json!({ "id": connection["id"] })).await;
    until("the links to go", async || {
        company.list("ListLinkedIdentities", json!({})).await.is_empty()
    })
    .await;
}

#[tokio::test]
async fn a_provider_does_not_stand_in_for_a_users_second_factor() {
    let (company, provider) = (Company::start().await, Scripted::start().await);
    let connection = provider.connect(&company, json!({ "domains": [DOMAIN] })).await;
    let app = Authenticator::enroll(&company.deployment, &*person(&company, ANN, true).await).await;
    let mut browser = company.deployment.browser();
    let page = Scripted::sign_in(&mut browser, &connection, vouched(ANN)).await;
    assert_eq!(browser.clone().get(SECURITY).await.heading(), "Sign in");
    assert_eq!(browser.submit(&page, &[("code", &app.next_code())]).await.heading(), SIGNED_IN);
}

#[tokio::test]
async fn a_required_connection_is_the_only_way_in_for_all_but_owners() {
    let (company, provider) = (Company::start().await, Scripted::start().await);
    let owner = person(&company, "owner@acme.example", true).await;
    company.ok("AssignRole", json!({ "user_id": owner.id, "role_id": "owner" })).await;
    let (ann, guest) =
        (person(&company, ANN, false).await, person(&company, "guest@example.com", true).await);
    let change = json!({ "email": "private@example.com", "current_password": PASSWORD });
    ann.ok("ChangeEmail", change).await;
    company.ok("AssignRole", json!({ "user_id": ann.id, "role_id": "admin" })).await;
    let (_, key) = ann.api_key("hers", &["users:update"]).await;
    let other = provider.connect(&company, json!({ "slug": "social" })).await;
    Scripted::sign_in(&mut company.deployment.browser(), &other, vouched("bob@acme.example"))
        .await
        .says("bob@");
    let connection =
        provider.connect(&company, json!({ "domains": [DOMAIN], "required": true })).await;
    assert_eq!(company.try_login(ANN, PASSWORD).await, "SSO_REQUIRED");
    let token = company.mailbox.take("private@example.com", "Confirm").await.token().to_owned();
    assert_eq!(
        company
            .door
            .outcome("ConfirmEmail", json!({ "token": token, "current_password": PASSWORD }))
            .await,
        "SSO_REQUIRED"
    );
    company
        .assert_refused(
            &Scripted::sign_in(
                &mut company.deployment.browser(),
                &other,
                vouched("cy@acme.example"),
            )
            .await,
            "another connection is required",
        )
        .await;
    assert_eq!(
        company.try_login(ANN, "not her password").await,
        company.try_login("nobody@acme.example", PASSWORD).await
    );
    assert_eq!(
        [
            company.try_login(&owner.email, PASSWORD).await,
            company.try_login(&guest.email, PASSWORD).await
        ],
        ["OK", "OK"]
    );

    // Any address at the domain is sent on, whether or not it has an account.
    let mut browser = company.deployment.browser();
    let page = browser.get("/login/acme").await;
    assert_eq!(
        browser.submit(&page, &[("identifier", "nobody@acme.example")]).await.param("login_hint"),
        "nobody@acme.example"
    );
    let direct = browser.get("/login/acme?direct=1").await;
    assert_eq!(browser.clone().sign_in(&direct, &owner.email).await.heading(), SIGNED_IN);

    // Her password opens nothing, but proves that the account is hers to link.
    let away = browser.sign_in(&direct, ANN).await;
    assert_eq!(browser.clone().get(SECURITY).await.heading(), "Sign in");
    let profile = browser.get(&Scripted::answer(&away, json!({ "claims": vouched(ANN) }))).await;
    let change = [("email", "private@example.com"), ("current_password", PASSWORD)];
    browser.act(profile.says(ANN), "email", &change).await.says("only an administrator can change");
    let security = browser.get(SECURITY).await;
    browser.act(&security, "unlink", &[]).await.says("the workspace requires this way");
    let link = company.list("ListLinkedIdentities", json!({ "user_id": ann.id })).await.remove(0);
    assert_eq!(
        key.outcome("DeleteLinkedIdentity", json!({ "id": link["id"] })).await,
        "SESSION_REQUIRED"
    );

    // Neither another provider nor another address gets around it.
    let away =
        Scripted::sign_in(&mut company.deployment.browser(), &other, vouched("bob@acme.example"))
            .await;
    assert_eq!(away.param("redirect_uri"), text(&connection["redirect_uri"]));
    company.ok("UpdateUser", json!({ "user": { "id": ann.id, "email": "ann@example.com" } })).await;
    assert_eq!(company.try_login("ann@example.com", PASSWORD).await, "SSO_REQUIRED");
    company.change(&connection, json!({ "required": false })).await;
    assert_eq!(company.try_login("ann@example.com", PASSWORD).await, "OK");
}

#[tokio::test]
async fn an_old_event_that_a_slow_replica_handles_last_changes_no_requirement() {
    for (required, outcome) in [(true, "SSO_REQUIRED"), (false, "OK")] {
        let (company, provider) = (Company::start().await, Scripted::start().await);
        let change = json!({ "email": "private@example.com", "current_password": PASSWORD });
        person(&company, ANN, true).await.ok("ChangeEmail", change).await;
        let token = company.mailbox.take("private@example.com", "Confirm").await.token().to_owned();
        let connection =
            provider.connect(&company, json!({ "domains": [DOMAIN], "required": !required })).await;
        company.change(&connection, json!({ "required": required })).await;
        company.deployment.settle().await;

        // A replica that reads the feed again now hears of the creation last.
        let database = company.deployment.database.connect().await;
        let find = "SELECT payload FROM auth.outbox WHERE position('sso_connection.created' IN payload) > 0";
        let created: Vec<u8> = database.query_one(find, &[]).await.unwrap().get(0);
        let swap = "UPDATE auth.outbox SET payload = $1 WHERE position('sso_connection.updated' IN payload) > 0";
        assert_eq!(database.execute(swap, &[&created]).await.unwrap(), 1);
        let rewind = "DELETE FROM auth.feed_consumers WHERE consumer = 'identity'";
        database.batch_execute(rewind).await.unwrap();
        let _replica = company.deployment.replica().await;
        company.deployment.settle().await;

        let confirm = json!({ "token": token, "current_password": PASSWORD });
        assert_eq!(company.door.outcome("ConfirmEmail", confirm).await, outcome);
    }
}

#[tokio::test]
async fn a_first_sign_in_accepts_an_invitation_and_a_group_ends_a_password_that_a_lesser_key_set() {
    let (company, provider) = (Company::start().await, Scripted::start().await);
    let team = company.create("Team", json!({ "name": "Leads" })).await;
    company.ok("AssignRole", json!({ "team_id": team, "role_id": "admin" })).await;
    let groups = json!({ "groups": [{ "group": "leads", "team_id": team }] });
    let connection = provider.connect(&company, groups).await;
    let sign_in = async |groups: &[&str]| {
        let claims = json!({ "sub": ANN, "email": ANN, "email_verified": true, "groups": groups });
        Scripted::sign_in(&mut company.deployment.browser(), &connection, claims).await.says(ANN);
    };
    company.create("Invitation", json!({ "email": ANN, "role_ids": ["member"] })).await;
    sign_in(&[]).await;
    let id = company.users().await[0]["id"].take();
    let roles = company.list("ListRoleAssignments", json!({ "user_id": id })).await;
    assert_eq!(column(&roles, "role_slug"), ["member"]);

    let (_, helpdesk) =
        company.api_key("helpdesk", &["users:*", "teams:read", "workspace:read"]).await;
    helpdesk.ok("SetPassword", json!({ "id": id, "password": PASSWORD })).await;
    let session = company.sign_in(ANN).await;
    sign_in(&["leads"]).await;
    assert_eq!(company.list("ListMembers", json!({ "team_id": team })).await.len(), 1);
    assert_eq!(
        [session.me().await, company.try_login(ANN, PASSWORD).await],
        ["CREDENTIAL_REVOKED", "SIGN_IN_FAILED"]
    );
}

#[tokio::test]
async fn a_group_applies_after_a_lesser_key_changed_the_email_only_if_the_provider_vouches_for_it()
{
    let (company, provider) = (Company::start().await, Scripted::start().await);
    let team = company.create("Team", json!({ "name": "Leads" })).await;
    company.ok("AssignRole", json!({ "team_id": team, "role_id": "admin" })).await;
    let groups = json!({ "groups": [{ "group": "leads", "team_id": team }] });
    let connection = provider.connect(&company, groups).await;
    let sign_in = async |email: &str, groups: &[&str]| {
        let claims =
            json!({ "sub": "ann", "email": email, "email_verified": true, "groups": groups });
        Scripted::sign_in(&mut company.deployment.browser(), &connection, claims).await;
        company.list("ListMembers", json!({ "team_id": team })).await.len()
    };
    sign_in(ANN, &[]).await;
    let (id, renamed) = (company.users().await[0]["id"].take(), "ann.lee@acme.example");
    let (_, directory) = company.api_key("directory", &["users:*"]).await;
    directory.ok("UpdateUser", json!({ "user": { "id": id, "email": renamed } })).await;
    assert_eq!([sign_in(ANN, &["leads"]).await, sign_in(renamed, &["leads"]).await], [0, 1]);
}

#[tokio::test]
async fn a_group_puts_out_once_whoever_linked_an_identity_by_borrowing_the_email() {
    let company = Company::start().await;
    let (provider, other) = (Scripted::start().await, Scripted::start().await);
    let mut groups = Vec::new();
    for (group, role) in [("payers", "billing"), ("leads", "admin")] {
        let team = company.create("Team", json!({ "name": group })).await;
        company.ok("AssignRole", json!({ "team_id": team, "role_id": role })).await;
        groups.push(json!({ "group": group, "team_id": team }));
    }
    let connection = provider.connect(&company, json!({ "groups": groups })).await;
    let second = other.connect(&company, json!({ "slug": "other", "name": "Other" })).await;
    let sign_in = async |groups: &[&str]| {
        let mut browser = company.deployment.browser();
        let claims = json!({ "sub": ANN, "email": ANN, "email_verified": true, "groups": groups });
        Scripted::sign_in(&mut browser, &connection, claims).await.says(ANN);
        browser
    };
    sign_in(&[]).await;
    let id = company.users().await[0]["id"].take();
    let links = async || company.list("ListLinkedIdentities", json!({ "user_id": id })).await.len();
    let (_, helpdesk) = company.api_key("helpdesk", &["users:*"]).await;
    let set_email = async |email: &str| {
        let user = json!({ "id": id, "email": email, "email_verified": true });
        helpdesk
            .ok("UpdateUser", json!({ "user": user, "update_mask": "email,emailVerified" }))
            .await;
    };
    let (borrowed, mut intruder) = ("spare@acme.example", company.deployment.browser());
    set_email(borrowed).await;
    Scripted::sign_in(&mut intruder, &second, vouched(borrowed)).await.says(borrowed);
    set_email(ANN).await;
    assert_eq!(links().await, 2);

    sign_in(&["payers"]).await;
    assert_eq!((links().await, intruder.get(SECURITY).await.heading()), (1, "Sign in"));
    company.door.ok("RequestPasswordReset", json!({ "email": ANN })).await;
    let token = company.mailbox.take(ANN, "Reset").await.token().to_owned();
    company.door.ok("ResetPassword", json!({ "token": token, "new_password": PASSWORD })).await;
    let mut own = sign_in(&["payers"]).await;
    sign_in(&["payers", "leads"]).await;
    assert_eq!(company.try_login(ANN, PASSWORD).await, "OK");
    assert_eq!(company.list("ListTeams", json!({ "user_id": id })).await.len(), 2);
    own.get(SECURITY).await.says(ANN);
}
