//! DPoP proofs (RFC 9449 §4.3).

use axum::http::{HeaderMap, Method};
use lanyard_authority::Workspace;
use lanyard_crypto::ForeignJwt;

use super::SKEW;
use crate::{Oauth, endpoints::Refusal};

const LARGEST: usize = 8 * 1024;

/// The request that a proof must have been made for.
pub(crate) struct Purpose<'a> {
    pub(crate) method: Method,
    /// The endpoint's path, relative to the issuer.
    pub(crate) endpoint: &'static str,
    pub(crate) access_token: Option<&'a str>,
}

impl Purpose<'_> {
    pub(crate) fn post(endpoint: &'static str) -> Self {
        Self { method: Method::POST, endpoint, access_token: None }
    }
}

pub(crate) fn invalid(description: &'static str) -> Refusal {
    Refusal::new("invalid_dpop_proof", description)
}

impl Oauth {
    /// Verifies the request's DPoP proof, if it has one, and returns the thumbprint of the proof's key.
    pub(crate) async fn proven_key(
        &self,
        workspace: &Workspace,
        headers: &HeaderMap,
        purpose: Purpose<'_>,
    ) -> Result<Option<String>, Refusal> {
        let mut sent = headers.get_all("dpop").iter();
        let Some(proof) = sent.next() else { return Ok(None) };
        let proof = proof
            .to_str()
            .ok()
            .filter(|proof| proof.len() <= LARGEST && sent.next().is_none())
            .and_then(ForeignJwt::parse);
        let proof = proof
            .filter(|proof| proof.kind() == Some("dpop+jwt"))
            .ok_or_else(|| invalid("DPoP must be one JWT of the type dpop+jwt"))?;
        let key = proof
            .own_key()
            .ok_or_else(|| invalid("the proof is not signed by the public key in its header"))?;

        let (now, url) =
            (self.cx.clock.now(), format!("{}/{}", workspace.issuer, purpose.endpoint));
        let hash = purpose.access_token.map(lanyard_crypto::s256);
        let rules = [
            (
                proof.text("htm") == Some(purpose.method.as_str()),
                "the proof's htm is not this request's method",
            ),
            (
                proof
                    .text("htu")
                    .and_then(|named| named.split(['?', '#']).next())
                    .is_some_and(|named| named.eq_ignore_ascii_case(&url)),
                "the proof's htu is not this endpoint",
            ),
            (
                proof.time("iat").is_some_and(|made| {
                    ((now - SKEW).timestamp()..=(now + SKEW).timestamp()).contains(&made)
                }),
                "the proof's iat is not within a minute of now",
            ),
            (
                hash.is_none() || proof.text("ath") == hash.as_deref(),
                "the proof's ath is not the hash of the access token",
            ),
        ];
        rules
            .into_iter()
            .try_for_each(|(holds, fault)| if holds { Ok(()) } else { Err(invalid(fault)) })?;
        match proof.text("jti") {
            Some(id) if self.consume_id(workspace.id, &key, id, now + SKEW * 2).await? => {
                Ok(Some(key))
            }
            _ => Err(invalid("the proof has no jti, or has been used before")),
        }
    }
}
