//! A user's authenticator app.

use chrono::TimeDelta;
use lanyard_types::Clock;
use serde_json::{Value, json};
use totp_rs::{Builder, Secret, Totp};

use crate::{Client, Deployment, text};

pub struct Authenticator {
    totp: Totp,
    clock: Clock,
    /// Both are empty until it is enrolled.
    pub id: String,
    pub recovery_codes: Vec<String>,
}

impl Authenticator {
    pub fn new(deployment: &Deployment, secret: &str) -> Self {
        let totp =
            Builder::new().with_secret(Secret::try_from_base32(secret).unwrap()).build().unwrap();
        Self {
            totp,
            clock: deployment.clock.clone(),
            id: String::new(),
            recovery_codes: Vec::new(),
        }
    }

    /// Sets one up for a signed-in user.
    pub async fn enroll(deployment: &Deployment, user: &Client) -> Self {
        let created = user.ok("CreateTotpFactor", json!({})).await;
        let mut app = Self::new(deployment, text(&created["setup"]["secret"]));
        app.id = text(&created["factor"]["id"]).to_owned();
        let confirmed =
            user.ok("ConfirmFactor", json!({ "id": app.id, "code": app.code(0) })).await;
        app.recovery_codes = Self::codes_in(&confirmed);
        app
    }

    pub fn codes_in(response: &Value) -> Vec<String> {
        serde_json::from_value(response["recovery_codes"].clone()).unwrap()
    }

    /// What a phone shows that is so many steps fast.
    pub fn code(&self, steps: i64) -> String {
        self.totp.generate((self.clock.now().timestamp() + 30 * steps).unsigned_abs()).to_string()
    }

    /// Waits for the start of a step that is clear of every code so far.
    pub fn next_code(&self) -> String {
        self.clock.advance(TimeDelta::seconds(90 - self.clock.now().timestamp() % 30));
        self.code(0)
    }
}
