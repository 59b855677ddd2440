//! Queries of workspaces.

use diesel::prelude::*;
use diesel_async::RunQueryDsl;
use lanyard_crypto::Binding;
/// The API's types serve as the domain types too. Each field has a column of its own.
pub(super) use lanyard_proto::identity::v1::{Branding, ClientPolicy, PasskeySettings};
use lanyard_store::{Conflict, Page, PageRequest, Tx};
use lanyard_types::{
    Email, Error, Field, IdOrSlug, Metadata, Result, SubtenantId, Timestamp, WorkspaceId,
    WorkspaceStatus, text,
};

use super::Workspace;
use crate::schema::workspaces;

const CONTACT_EMAIL: &str = "workspaces.contact_email";
const CONTACT_PHONE: &str = "workspaces.contact_phone";
const METADATA: &str = "workspaces.metadata";

#[derive(Queryable, Selectable, Insertable, AsChangeset)]
#[diesel(table_name = workspaces, treat_none_as_null = true, treat_none_as_default_value = false)]
struct Row {
    id: WorkspaceId,
    slug: String,
    name: String,
    status: WorkspaceStatus,
    epoch: i64,
    issuer: String,
    default_subtenant_id: SubtenantId,
    plan: String,
    trial_ends_at: Option<Timestamp>,
    region: String,
    contact_email: Option<Vec<u8>>,
    contact_phone: Option<Vec<u8>>,
    website: String,
    settings: serde_json::Value,
    color: String,
    logo: String,
    allowed_redirect_uris: Vec<String>,
    allowed_origins: Vec<String>,
    metadata: Option<Vec<u8>>,
    version: i64,
    created_at: Timestamp,
    updated_at: Timestamp,
    closed_at: Option<Timestamp>,
    purged_at: Option<Timestamp>,
    link_url: String,
    policy_version: i64,
    passkey_rp_id: String,
    passkey_origins: Vec<String>,
}

impl Row {
    fn seal(tx: &Tx, workspace: &Workspace) -> Result<Self> {
        let id = workspace.id;
        Ok(Self {
            id,
            slug: workspace.slug.as_str().to_owned(),
            name: workspace.name.clone(),
            status: workspace.status,
            epoch: workspace.epoch,
            issuer: workspace.issuer.clone(),
            default_subtenant_id: workspace.default_subtenant,
            plan: workspace.plan.clone(),
            trial_ends_at: workspace.trial_ends_at,
            region: workspace.region.clone(),
            contact_email: tx.seal(
                CONTACT_EMAIL,
                id,
                workspace.contact_email.as_ref().map_or("", Email::as_typed),
            )?,
            contact_phone: tx.seal(CONTACT_PHONE, id, &workspace.contact_phone)?,
            website: workspace.website.clone(),
            settings: serde_json::to_value(&workspace.settings).map_err(Error::internal)?,
            color: workspace.branding.color.clone(),
            logo: workspace.branding.logo.clone(),
            link_url: workspace.branding.link_url.clone(),
            allowed_redirect_uris: workspace.client_policy.allowed_redirect_uris.clone(),
            allowed_origins: workspace.client_policy.allowed_origins.clone(),
            metadata: tx.seal(METADATA, id, workspace.metadata.as_json())?,
            policy_version: workspace.policy_version,
            passkey_rp_id: workspace.passkeys.rp_id.clone(),
            passkey_origins: workspace.passkeys.origins.clone(),
            version: workspace.version,
            created_at: workspace.created_at,
            updated_at: workspace.updated_at,
            closed_at: workspace.closed_at,
            purged_at: workspace.purged_at,
        })
    }

    /// Decrypts a row. The table is global, so the row may belong to another tenant than the transaction's.
    fn open(self, tx: &Tx) -> Result<Workspace> {
        let id = self.id;
        let open = |column, sealed: Option<Vec<u8>>| {
            tx.keyring().open(Binding { tenant: id, column, row: id.into() }, sealed.as_deref())
        };
        Ok(Workspace {
            id,
            slug: self.slug.parse().trusted()?,
            status: self.status,
            epoch: self.epoch,
            issuer: self.issuer,
            default_subtenant: self.default_subtenant_id,
            name: self.name,
            plan: self.plan,
            trial_ends_at: self.trial_ends_at,
            region: self.region,
            contact_email: text::optional(open(CONTACT_EMAIL, self.contact_email)?).trusted()?,
            contact_phone: open(CONTACT_PHONE, self.contact_phone)?,
            website: self.website,
            settings: serde_json::from_value(self.settings).map_err(Error::internal)?,
            branding: Branding { color: self.color, logo: self.logo, link_url: self.link_url },
            client_policy: ClientPolicy {
                allowed_redirect_uris: self.allowed_redirect_uris,
                allowed_origins: self.allowed_origins,
            },
            metadata: Metadata::from_stored(open(METADATA, self.metadata)?),
            policy_version: self.policy_version,
            passkeys: PasskeySettings { rp_id: self.passkey_rp_id, origins: self.passkey_origins },
            version: self.version,
            created_at: self.created_at,
            updated_at: self.updated_at,
            closed_at: self.closed_at,
            purged_at: self.purged_at,
        })
    }
}

pub(crate) async fn insert(tx: &mut Tx, workspace: &Workspace) -> Result<()> {
    let row = Row::seal(tx, workspace)?;
    diesel::insert_into(workspaces::table)
        .values(row)
        .execute(tx.conn())
        .await
        .or_taken(&[("workspaces_slug", "slug")])?;
    Ok(())
}

/// Writes the workspace as its next version.
pub(crate) async fn update(tx: &mut Tx, workspace: &mut Workspace) -> Result<()> {
    workspace.version += 1;
    workspace.updated_at = tx.now();
    diesel::update(workspaces::table.find(workspace.id))
        .set(Row::seal(tx, workspace)?)
        .execute(tx.conn())
        .await?;
    Ok(())
}

pub(crate) async fn find(tx: &mut Tx, name: &IdOrSlug<WorkspaceId>) -> Result<Option<Workspace>> {
    let row: Option<Row> = match name {
        IdOrSlug::Id(id) => {
            workspaces::table.find(id).select(Row::as_select()).first(tx.conn()).await
        }
        IdOrSlug::Slug(slug) => {
            workspaces::table
                .filter(workspaces::slug.eq(slug.as_str()))
                .select(Row::as_select())
                .first(tx.conn())
                .await
        }
    }
    .optional()?;
    row.map(|row| row.open(tx)).transpose()
}

/// Locks the transaction's own workspace.
pub(crate) async fn lock(tx: &mut Tx) -> Result<Workspace> {
    workspaces::table
        .find(tx.tenant())
        .for_no_key_update()
        .select(Row::as_select())
        .first::<Row>(tx.conn())
        .await?
        .open(tx)
}

/// The `policy_version` of the transaction's own workspace.
pub(crate) async fn policy_version(tx: &mut Tx) -> Result<i64> {
    Ok(workspaces::table
        .find(tx.tenant())
        .select(workspaces::policy_version)
        .first(tx.conn())
        .await?)
}

pub(super) async fn list(
    tx: &mut Tx,
    status: Option<WorkspaceStatus>,
    page: &PageRequest,
) -> Result<Page<Workspace>> {
    let query =
        workspaces::table.filter(workspaces::id.gt(page.after::<WorkspaceId>(tx)?)).into_boxed();
    let query = match status {
        Some(status) => query.filter(workspaces::status.eq(status)),
        None => query.filter(workspaces::closed_at.is_null()),
    };
    let rows: Vec<Row> = query
        .order(workspaces::id)
        .limit(page.limit())
        .select(Row::as_select())
        .load(tx.conn())
        .await?;
    let workspaces = rows.into_iter().map(|row| row.open(tx)).collect::<Result<_>>()?;
    Ok(page.finish(tx, workspaces, |workspace| workspace.id))
}

pub(crate) async fn closed_before(tx: &mut Tx, time: Timestamp) -> Result<Vec<WorkspaceId>> {
    let due = workspaces::table
        .filter(workspaces::closed_at.lt(time).and(workspaces::purged_at.is_null()));
    Ok(due.select(workspaces::id).limit(1000).load(tx.conn()).await?)
}
