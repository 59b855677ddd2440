//! An OAuth client, as far as a protocol test needs one.

use std::net::SocketAddr;

use base64::{
    Engine,
    prelude::{BASE64_STANDARD, BASE64_URL_SAFE_NO_PAD},
};
use lanyard_web::encode_form;
use serde_json::{Value, json};
use sha2::{Digest, Sha256};

use crate::{Browser, Client, HttpResponse, Landing, http, text};

pub const CALLBACK: &str = "https://app.example.com/callback";
pub const VERIFIER: &str = "a-verifier-of-forty-three-or-more-characters.~_";

/// The header (0) or the claims (1) of a token, unverified.
pub fn jwt_part(token: &str, index: usize) -> Value {
    serde_json::from_slice(
        &BASE64_URL_SAFE_NO_PAD.decode(token.split('.').nth(index).unwrap()).unwrap(),
    )
    .unwrap()
}

#[derive(Clone)]
pub struct App {
    pub id: String,
    pub secret: String,
    /// The issuer's path.
    pub path: String,
    pub oauth: SocketAddr,
}

/// Later pairs replace earlier ones, and an empty value removes one.
fn merged<'a>(usual: &[(&'a str, &'a str)], changes: &[(&'a str, &'a str)]) -> String {
    encode_form(
        usual
            .iter()
            .filter(|(name, _)| changes.iter().all(|(changed, _)| changed != name))
            .chain(changes)
            .copied(),
    )
}

impl App {
    /// A confidential first-party client with every standard scope, unless `fields` say otherwise.
    pub async fn register(workspace: &Client, oauth: SocketAddr, fields: Value) -> Self {
        let scopes = ["openid", "profile", "email", "address", "phone", "roles", "offline_access"];
        let mut request = json!({ "name": "Notes", "first_party": true, "redirect_uris": [CALLBACK], "scopes": scopes });
        request.as_object_mut().unwrap().extend(fields.as_object().unwrap().clone());
        let created = workspace.ok("CreateClient", request).await;
        let path = format!(
            "/oauth/{}",
            text(&workspace.ok("GetWorkspace", json!({})).await["workspace"]["slug"])
        );
        Self {
            id: text(&created["client"]["client_id"]).to_owned(),
            secret: text(&created["client_secret"]).to_owned(),
            path,
            oauth,
        }
    }

    /// A good authorization request, with these changes.
    pub fn request(&self, changes: &[(&str, &str)]) -> String {
        let challenge = BASE64_URL_SAFE_NO_PAD.encode(Sha256::digest(VERIFIER));
        let usual = [
            ("client_id", self.id.as_str()),
            ("redirect_uri", CALLBACK),
            ("response_type", "code"),
            ("scope", "openid"),
            ("state", "the state"),
            ("nonce", "the nonce"),
            ("code_challenge", &challenge),
            ("code_challenge_method", "S256"),
        ];
        format!("{}/authorize?{}", self.path, merged(&usual, changes))
    }

    /// Posts a form to one of the issuer's endpoints, as nobody.
    pub async fn send(
        &self,
        endpoint: &str,
        headers: &[(&str, &str)],
        form: &[(&str, &str)],
    ) -> HttpResponse {
        let headers =
            [&[("content-type", "application/x-www-form-urlencoded")][..], headers].concat();
        http(
            self.oauth,
            &format!("POST {}/{endpoint}", self.path),
            &headers,
            encode_form(form.iter().copied()).as_bytes(),
        )
        .await
    }

    /// Posts a form as this client: with Basic, or if it is public with its id.
    pub async fn post(&self, endpoint: &str, form: &[(&str, &str)]) -> HttpResponse {
        if self.secret.is_empty() {
            return self
                .send(endpoint, &[], &[&[("client_id", self.id.as_str())][..], form].concat())
                .await;
        }
        self.send(endpoint, &[("authorization", &Self::basic(&self.id, &self.secret))], form).await
    }

    /// With no form encoding.
    pub fn basic(id: &str, secret: &str) -> String {
        format!("Basic {}", BASE64_STANDARD.encode(format!("{id}:{secret}")))
    }

    /// A good redemption of the code in a redirect, with these changes.
    pub async fn redeem(&self, landing: &Landing, changes: &[(&str, &str)]) -> HttpResponse {
        let code = landing.param("code");
        assert_ne!(code, "", "no code in {}", landing.location());
        let usual = [
            ("grant_type", "authorization_code"),
            ("code", code.as_str()),
            ("redirect_uri", CALLBACK),
            ("code_verifier", VERIFIER),
        ];
        self.post(
            "token",
            &lanyard_web::Params::parse(&merged(&usual, changes)).pairs().collect::<Vec<_>>(),
        )
        .await
    }

    /// The whole flow, which must succeed. Returns the token response.
    pub async fn tokens(
        &self,
        browser: &mut Browser,
        email: &str,
        changes: &[(&str, &str)],
    ) -> Value {
        let response = self.redeem(&browser.visit(&self.request(changes), email).await, &[]).await;
        assert_eq!(response.status, 200, "{}", response.body);
        response.json()
    }

    pub async fn refresh(&self, tokens: &Value) -> HttpResponse {
        self.post(
            "token",
            &[("grant_type", "refresh_token"), ("refresh_token", text(&tokens["refresh_token"]))],
        )
        .await
    }

    pub async fn userinfo(&self, tokens: &Value) -> HttpResponse {
        http(
            self.oauth,
            &format!("GET {}/userinfo", self.path),
            &[("authorization", &format!("Bearer {}", text(&tokens["access_token"])))],
            b"",
        )
        .await
    }

    pub async fn introspect(&self, token: &Value) -> Value {
        self.post("introspect", &[("token", text(token))]).await.json()
    }

    /// The outcomes of userinfo and of a refresh. The second spends the token.
    pub async fn try_out(&self, tokens: &Value) -> [String; 2] {
        [self.userinfo(tokens).await.outcome(), self.refresh(tokens).await.outcome()]
    }
}
