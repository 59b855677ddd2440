//! Individuals: handles, memberships, the invite chain and badges.

mod badges;
mod cascades;
mod departures;
mod handles;
mod invites;
mod lifetime;
mod memberships;
pub(crate) mod pages;

use lanyard_testkit::{Client, Deployment, text};
use serde_json::json;

/// Whether an RPC, by its full name, is about individuals.
pub(crate) fn is_about_them(rpc: &str) -> bool {
    ["Individual", "Handle", "Invite", "IndividualRevocation", "Badge"]
        .iter()
        .any(|name| rpc.contains(&format!(".{name}Service.")))
}

async fn availability(anybody: &Client, handle: &str) -> String {
    text(&anybody.nobody().ok("CheckHandle", json!({ "handle": handle })).await["availability"])
        .replace("HANDLE_AVAILABILITY_", "")
}

async fn status(operator: &Client, id: &str) -> String {
    text(&operator.ok("GetIndividual", json!({ "id": id })).await["individual"]["status"])
        .replace("USER_STATUS_", "")
}

#[tokio::test]
async fn they_are_off_until_an_operator_sets_a_domain_and_a_phase() {
    let deployment = Deployment::start().await;
    let operator = &deployment.operator;
    assert_eq!(
        operator.outcome("CheckHandle", json!({ "handle": "ann" })).await,
        "INDIVIDUALS_OFF"
    );
    assert_eq!(
        operator
            .outcome(
                "CreateIndividual",
                json!({ "handle": "ann", "recovery_email": "ann@mail.example" })
            )
            .await,
        "INDIVIDUALS_OFF"
    );
    assert_eq!(operator.outcome("GetWorkspace", json!({ "id": "individuals" })).await, "NOT_FOUND");
    for (settings, named) in [
        (&[("individuals.sign_up", "open")][..], "individuals.handle_domain"),
        (
            &[("individuals.handle_domain", "people.example"), ("individuals.sign_up", "ajar")],
            "invite-only",
        ),
        (
            &[
                lanyard_testkit::Platform::SETTINGS.as_slice(),
                &[("individuals.dormancy_months", "18, 24, 60")],
            ]
            .concat(),
            "needs mail",
        ),
        (
            &[
                lanyard_testkit::Platform::SETTINGS.as_slice(),
                &[("individuals.invite_quotas", "2000:2")],
            ]
            .concat(),
            "2000:2:10",
        ),
    ] {
        let problem = lanyard_identity::IdentityConfig::read(&deployment.database.config(settings))
            .err()
            .unwrap()
            .to_string();
        assert!(problem.contains(named), "{problem}");
    }
}
