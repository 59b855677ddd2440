//! GitHub, which has plain OAuth and an API in place of an ID token.

use lanyard_web::Params;
use serde_json::{Value, json};

use super::{claims::Claims, oidc::UpstreamRequest};

pub(super) const ISSUER: &str = "https://github.com";
const PAGE: usize = 100;
const MOST_PAGES: usize = 10;

pub(super) fn sign_in_url(trip: &UpstreamRequest<'_>, state: &str, afresh: bool) -> String {
    let scopes: &[_] = if trip.connection.group_names.is_empty() {
        &["user:email"]
    } else {
        &["user:email", "read:org"]
    };
    trip.url(
        &format!("{}/login/oauth/authorize", trip.connection.issuer),
        scopes,
        state,
        &[("prompt", if afresh { "select_account" } else { "" })],
    )
}

pub(super) async fn claims(
    trip: &UpstreamRequest<'_>,
    answer: &Params,
    secret: &str,
) -> Result<Claims, String> {
    let site = &trip.connection.issuer;
    let api =
        if site == ISSUER { "https://api.github.com".to_owned() } else { format!("{site}/api/v3") };
    let tokens =
        trip.redeem(&format!("{site}/login/oauth/access_token"), answer, secret, true).await?;
    let ask = async |path: &str| {
        trip.ask(&format!("GitHub's {path}"), &format!("{api}{path}"), &tokens).await
    };
    let (user, emails) =
        (ask("/user").await?, ask(&format!("/user/emails?per_page={PAGE}")).await?);

    // The address on the profile is whatever its owner has typed.
    let is = |email: &Value, flag| email.get(flag).is_some_and(|flag| flag == true);
    let is_at_own_domain = |email: &Value| {
        let domain = email.get("email").and_then(|email| email.as_str()?.rsplit_once('@'));
        domain.is_some_and(|(_, domain)| {
            trip.connection.domains.iter().any(|own| own.eq_ignore_ascii_case(domain))
        })
    };
    let best =
        emails.as_array().into_iter().flatten().max_by_key(|email| {
            (is(email, "verified"), is_at_own_domain(email), is(email, "primary"))
        });

    let mut groups = Vec::new();
    for page in (1..=MOST_PAGES).filter(|_| !trip.connection.group_names.is_empty()) {
        let teams = ask(&format!("/user/teams?per_page={PAGE}&page={page}")).await?;
        let teams = teams.as_array().map(Vec::as_slice).unwrap_or_default();
        groups.extend(teams.iter().filter_map(|team| {
            Some(format!(
                "{}/{}",
                team.pointer("/organization/login")?.as_str()?,
                team.get("slug")?.as_str()?
            ))
        }));
        if teams.len() < PAGE {
            break;
        }
    }
    let mut claims = Claims::default();
    claims.add(
        "",
        &json!({
            "sub": user.get("id"),
            "name": user.get("name").filter(|name| !name.is_null()).or(user.get("login")),
            "email": best.and_then(|email| email.get("email")),
            "email_verified": best.map(|email| is(email, "verified")),
            "groups": groups,
        }),
    );
    Ok(claims)
}
