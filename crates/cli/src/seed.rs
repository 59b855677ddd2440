//! `lanyard seed`: sample data through the public API. Each record is known by its name, and a day's usage
//! follows from its date, so a second run adds only what is missing.

use anyhow::{Context, Result, ensure};
use chrono::{Days, NaiveDate, NaiveTime, TimeDelta};
use clap::ValueEnum;
use lanyard_proto::{
    admin::v1::{
        self as admin, api_key_service_client::ApiKeyServiceClient,
        budget_service_client::BudgetServiceClient,
        metered_item_service_client::MeteredItemServiceClient,
        usage_service_client::UsageServiceClient,
    },
    convert,
    identity::v1::{
        self as identity, role_service_client::RoleServiceClient,
        user_service_client::UserServiceClient, workspace_service_client::WorkspaceServiceClient,
    },
};
use sha2::{Digest, Sha256};

use crate::client::{Client, Connection, unless_there};

/// The plan of a workspace that this made. No other is touched.
const PLAN: &str = "sample";
/// Of the first users. The rest have the last.
const ROLES: [&str; 6] = ["owner", "admin", "developer", "billing", "viewer", "member"];
/// With the price of a token.
const ITEMS: [(&str, &str); 2] = [("small-model", "0.0000005"), ("large-model", "0.000015")];
const KEYS: [&str; 2] = ["backend", "batch-jobs"];

#[derive(Clone, Copy, ValueEnum)]
pub enum Package {
    /// 2 workspaces of 12 users, with 14 days of usage
    Dev,
    /// 1 workspace of 6 users, with 2 days of usage
    Ci,
    /// 3 workspaces of 100 users, with 30 days of usage
    Staging,
}

struct Size {
    name: &'static str,
    workspaces: u32,
    users: usize,
    days: u64,
    events_a_day: u32,
}

impl Package {
    fn size(self) -> Size {
        match self {
            Self::Dev => {
                Size { name: "dev", workspaces: 2, users: 12, days: 14, events_a_day: 200 }
            }
            Self::Ci => Size { name: "ci", workspaces: 1, users: 6, days: 2, events_a_day: 50 },
            Self::Staging => {
                Size { name: "staging", workspaces: 3, users: 100, days: 30, events_a_day: 1000 }
            }
        }
    }
}

/// Usage is for the whole days before `today`. Without a password nobody can sign in as the users.
pub async fn run(
    client: &Client,
    package: Package,
    password: Option<&str>,
    today: NaiveDate,
) -> Result<()> {
    let size = package.size();
    for number in 1..=size.workspaces {
        let slug = format!("sample-{}-{number}", size.name);
        ensure_workspace(client, &slug).await?;
        let connection = client.within(Some(&slug))?;
        let users = add_users(&connection, &slug, size.users, password).await?;
        let keys = ensure_keys(&connection, &slug).await?;
        add_items_and_budgets(&connection, &keys).await?;
        let (mut usage, mut events) = (UsageServiceClient::new(connection), 0);
        for day in (1..=size.days).rev().map(|ago| today - Days::new(ago)) {
            let batch =
                (0..size.events_a_day).map(|number| event(&slug, day, number, &keys)).collect();
            events += usage
                .record_usage(admin::RecordUsageRequest { events: batch })
                .await?
                .into_inner()
                .recorded_count;
        }
        eprintln!("{slug}: added {users} users and {events} usage events");
    }
    Ok(())
}

async fn ensure_workspace(client: &Client, slug: &str) -> Result<()> {
    let mut workspaces = WorkspaceServiceClient::new(client.within(None)?);
    let request = identity::CreateWorkspaceRequest {
        slug: slug.into(),
        name: slug.into(),
        plan: PLAN.into(),
        ..Default::default()
    };
    unless_there(workspaces.create_workspace(request).await)?;
    let found = workspaces
        .get_workspace(identity::GetWorkspaceRequest { id: slug.into() })
        .await?
        .into_inner()
        .workspace;
    ensure!(
        found.is_some_and(|found| found.plan == PLAN),
        "the workspace {slug} exists and its plan is not `{PLAN}`, so it is left alone"
    );
    Ok(())
}

/// Returns how many were new.
async fn add_users(
    connection: &Connection,
    slug: &str,
    count: usize,
    password: Option<&str>,
) -> Result<usize> {
    let (mut users, mut roles, mut added) =
        (UserServiceClient::new(connection.clone()), RoleServiceClient::new(connection.clone()), 0);
    for (number, role) in (1..=count).zip(ROLES.into_iter().chain(std::iter::repeat("member"))) {
        let email = format!("user{number}@{slug}.example");
        let request = identity::CreateUserRequest {
            email: email.clone(),
            password: password.map(String::from),
            display_name: format!("User {number}"),
            ..Default::default()
        };
        added += usize::from(unless_there(users.create_user(request).await)?.is_some());
        let user = users
            .list_users(identity::ListUsersRequest { email, ..Default::default() })
            .await?
            .into_inner()
            .users
            .pop();
        let user_id = user.context("a sample user has gone")?.id;
        roles
            .assign_role(identity::AssignRoleRequest {
                user_id,
                role_id: role.into(),
                ..Default::default()
            })
            .await?;
    }
    Ok(added)
}

/// Returns their ids. A new one's secret goes to standard output.
async fn ensure_keys(connection: &Connection, slug: &str) -> Result<Vec<String>> {
    let mut keys = ApiKeyServiceClient::new(connection.clone());
    for name in KEYS {
        let permissions = ["keys:verify", "usage:record", "users:read"].map(String::from).into();
        let request = admin::CreateApiKeyRequest {
            name: name.into(),
            permissions,
            workspace_owned: true,
            ..Default::default()
        };
        if let Some(created) = unless_there(keys.create_api_key(request).await)? {
            println!(
                "{}={}",
                format!("{slug}-{name}").replace('-', "_").to_uppercase(),
                created.secret
            );
        }
    }
    let all = keys
        .list_api_keys(admin::ListApiKeysRequest { page_size: 1000, ..Default::default() })
        .await?
        .into_inner()
        .api_keys;
    let id = |name| {
        all.iter()
            .find(|key| key.name == name && key.revoke_time.is_none())
            .map(|key| key.id.clone())
            .context("a sample key has gone")
    };
    KEYS.into_iter().map(id).collect()
}

async fn add_items_and_budgets(connection: &Connection, keys: &[String]) -> Result<()> {
    let mut items = MeteredItemServiceClient::new(connection.clone());
    for (name, price) in ITEMS {
        let found = items
            .list_metered_items(admin::ListMeteredItemsRequest {
                name: name.into(),
                ..Default::default()
            })
            .await?;
        if found.into_inner().metered_items.iter().all(|item| item.global) {
            let request = admin::CreateMeteredItemRequest {
                name: name.into(),
                price: price.into(),
                unit: "token".into(),
                ..Default::default()
            };
            items.create_metered_item(request).await?;
        }
    }
    for (api_key_id, amount) in
        [(String::new(), "1000"), (keys.first().cloned().unwrap_or_default(), "500")]
    {
        let request = admin::CreateBudgetRequest {
            api_key_id,
            amount: amount.into(),
            warning_percents: vec![50, 80],
            ..Default::default()
        };
        unless_there(BudgetServiceClient::new(connection.clone()).create_budget(request).await)?;
    }
    Ok(())
}

fn event(slug: &str, day: NaiveDate, number: u32, keys: &[String]) -> admin::UsageEvent {
    let [id @ .., a, b, c, d, e, f, g, h, _, _, _, _, _, _, _, _]: [u8; 32] =
        Sha256::digest(format!("{slug} {day} {number}")).into();
    let (status, error_code) = match g {
        0..=7 => (admin::UsageStatus::Error, "upstream_timeout"),
        8..=11 => (admin::UsageStatus::RateLimited, ""),
        _ => (admin::UsageStatus::Success, ""),
    };
    let [(small, _), (large, _)] = ITEMS;
    let second = i64::from(u16::from_le_bytes([a, b])) * 86_400 / 65_536;
    admin::UsageEvent {
        id: uuid::Builder::from_custom_bytes(id).into_uuid().to_string(),
        time: convert::time(day.and_time(NaiveTime::MIN).and_utc() + TimeDelta::seconds(second)),
        api_key_id: keys.get(usize::from(c < 64)).cloned().unwrap_or_default(),
        item: if d < 80 { large } else { small }.to_owned(),
        quantity: if status == admin::UsageStatus::Success { 50 + i64::from(e) * 16 } else { 0 },
        latency_ms: Some(40 + i32::from(f) * 4),
        status: status.into(),
        error_code: error_code.to_owned(),
        region: if h < 128 { "eu" } else { "us" }.to_owned(),
        ..Default::default()
    }
}
