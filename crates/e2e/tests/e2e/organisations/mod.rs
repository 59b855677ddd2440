//! Members, teams, invitations, subtenants, service identities and domains.

pub(crate) mod domains;
mod invitation_senders;
mod invitations;
pub(crate) mod isolation;
mod members;
mod service_identities;
mod subtenants;
mod teams;

use chrono::TimeDelta;
use lanyard_testkit::Deployment;

fn in_minutes(deployment: &Deployment, minutes: i64) -> String {
    (deployment.clock.now() + TimeDelta::minutes(minutes)).to_rfc3339()
}
