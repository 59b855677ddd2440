//! Client authentication by a JWT (RFC 7523 §2.2 and §3): the client's own, or a trusted issuer's.

use chrono::TimeDelta;
use lanyard_authority::Workspace;
use lanyard_crypto::ForeignJwt;
use lanyard_types::Timestamp;

use super::SKEW;
use crate::{Oauth, clients::Client, endpoints::Refusal};

/// How far ahead an assertion's `exp` may be, and so how long its `jti` is kept.
const LONGEST: TimeDelta = TimeDelta::hours(1);
const LONGEST_OF_WORKLOAD: TimeDelta = TimeDelta::days(2);

fn fault_of_own(jwt: &ForeignJwt<'_>, client: &str, issuer: &str) -> Option<&'static str> {
    // Only one audience is accepted, or the other audience could replay the assertion here.
    let is_ours = |audience: &str| {
        audience.strip_prefix(issuer).is_some_and(|rest| ["", "/token", "/par"].contains(&rest))
    };
    match jwt.audiences()[..] {
        _ if jwt.text("iss") != Some(client) || jwt.text("sub") != Some(client) => {
            Some("the assertion's iss and sub must be the client id")
        }
        [audience] if is_ours(audience) => None,
        _ => Some("the assertion's aud must be the issuer, and nothing else"),
    }
}

impl Oauth {
    pub(crate) async fn check_assertion(
        &self,
        workspace: &Workspace,
        client: &Client,
        jwt: &ForeignJwt<'_>,
    ) -> Result<(), Refusal> {
        match self.is_signed_for(client, jwt).await {
            Some(true) => {}
            Some(false) => {
                return Err(Refusal::invalid_client(
                    "no key of this client has signed the assertion",
                ));
            }
            None => return Err(Refusal::keys_unavailable()),
        }
        let (fault, longest, single_use) = match &client.registration.workload_trust {
            Some(trust) => {
                (trust.fault_of(jwt, &workspace.issuer), LONGEST_OF_WORKLOAD, trust.single_use)
            }
            None => (fault_of_own(jwt, &client.public_id(), &workspace.issuer), LONGEST, true),
        };
        fault.map_or(Ok(()), |fault| Err(Refusal::invalid_client(fault)))?;
        let (now, end) = (
            self.cx.clock.now(),
            jwt.time("exp").and_then(|end| Timestamp::from_timestamp(end, 0)),
        );
        let end = end.filter(|end| now - SKEW < *end && *end <= now + longest + SKEW).ok_or_else(
            || Refusal::invalid_client("the assertion's exp is missing, past or too far off"),
        )?;
        if ["nbf", "iat"]
            .iter()
            .any(|start| jwt.time(start).is_some_and(|start| start > (now + SKEW).timestamp()))
        {
            return Err(Refusal::invalid_client("the assertion is not valid yet"));
        }
        match jwt.text("jti") {
            _ if !single_use => Ok(()),
            Some(id)
                if self
                    .consume_id(workspace.id, jwt.text("iss").unwrap_or_default(), id, end + SKEW)
                    .await? =>
            {
                Ok(())
            }
            _ => Err(Refusal::invalid_client("the assertion has no jti, or has been used before")),
        }
    }
}
