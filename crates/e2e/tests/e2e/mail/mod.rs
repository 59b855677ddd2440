//! Mail, and what users do with the links in it.

mod addresses;
mod delivery;
mod reset;
mod sign_up;

use lanyard_testkit::{Deployment, until};

const ANN: &str = "ann@example.com";
const NEW: &str = "an entirely different one";

/// Waits until every letter has been sent or withheld.
async fn drained(deployment: &Deployment) {
    until("the queue", async || {
        deployment.database.count("SELECT count(*) FROM identity.jobs").await == 0
    })
    .await;
}
