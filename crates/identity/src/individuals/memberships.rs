//! An individual joins and leaves workspaces. Joining takes their consent, so that no workspace can on its own test
//! their password, or attach its name to their account.

use lanyard_proto::{convert, identity::v1::Membership};
use lanyard_runtime::Call;
use lanyard_store::{PageRequest, Tx};
use lanyard_types::{Error, IdOrSlug, Result, UserId, WorkspaceId, WorkspaceStatus};

use crate::{
    Identity,
    accounts::{affiliations, users},
    membership::{
        invitations,
        members::{self, KINDS, store, visitors::leave},
    },
    tenancy::workspaces,
};

fn not_found() -> Error {
    Error::not_found("membership or invitation")
}

impl Identity {
    /// Locks an individual, and enters a workspace that they are in or invited to.
    async fn visit(
        &self,
        id: UserId,
        name: &IdOrSlug<WorkspaceId>,
    ) -> Result<(Tx, affiliations::Affiliation, WorkspaceStatus)> {
        let (mut tx, _) = self.write_at_home().await?;
        users::lock(&mut tx, id).await?;
        let workspace = workspaces::store::find(&mut tx, name).await?.ok_or_else(not_found)?;
        let affiliation =
            affiliations::get(&mut tx, id, workspace.id).await?.ok_or_else(not_found)?;
        tx.enter(workspace.id).await?;
        Ok((tx, affiliation, workspace.status))
    }

    pub(crate) async fn join_workspace(
        &self,
        call: &Call,
        id: UserId,
        name: &IdOrSlug<WorkspaceId>,
    ) -> Result<()> {
        let (tx, (_, invitation), _) = self.visit(id, name).await?;
        let (workspace, Some(invitation)) = (tx.tenant(), invitation) else { return Ok(()) };
        drop(tx);
        let open = self.open_invitation(workspace, invitation).await?;
        let (mut tx, (_, invitation), status) = self.visit(id, name).await?;
        if invitation.is_none() {
            return Ok(());
        }
        let open = open.filter(|_| status == WorkspaceStatus::Active).ok_or_else(not_found)?;
        let events = open.accept_as(&mut tx, id).await?.ok_or_else(not_found)?;
        tx.commit(&call.author(), events).await
    }

    /// Leaves a workspace, or declines its invitation. Even the last owner can leave, or a workspace could trap an
    /// individual by making them its only owner.
    pub(crate) async fn leave_workspace(
        &self,
        call: &Call,
        id: UserId,
        name: &IdOrSlug<WorkspaceId>,
    ) -> Result<()> {
        let (mut tx, (_, invitation), _) = self.visit(id, name).await?;
        if invitation.is_none() {
            let user = members::lock(&mut tx, id).await?;
            return leave(tx, call, user).await;
        }
        let declined = invitations::withdraw_from(&mut tx, id).await?;
        affiliations::end(&mut tx, id).await?;
        tx.commit_any(&call.author(), declined).await
    }

    pub(crate) async fn memberships(
        &self,
        id: UserId,
        page: &PageRequest,
    ) -> Result<(Vec<Membership>, String)> {
        let page = affiliations::list(&mut self.read_at_home().await?, id, page).await?;
        let mut found = Vec::new();
        for (workspace, invitation) in page.items {
            let offered = match invitation {
                Some(invitation) => self.open_invitation(workspace, invitation).await?,
                None => None,
            };
            let mut tx = self.cx.store.read(workspace).await?;
            let terms = match invitation {
                Some(_) => offered.map(|open| open.terms),
                None => {
                    store::get(&mut tx, id).await?.map(|member| (member.kind, member.expires_at))
                }
            };
            let workspace = workspaces::store::find(&mut tx, &IdOrSlug::Id(workspace)).await?;
            let shown = workspace
                .filter(|workspace| workspace.status != WorkspaceStatus::Closed)
                .zip(terms);
            found.extend(shown.map(|(workspace, (kind, expires_at))| Membership {
                workspace_id: workspace.id.to_string(),
                workspace_slug: workspace.slug.as_str().to_owned(),
                workspace_name: workspace.name,
                invited: invitation.is_some(),
                kind: convert::to_enum(&KINDS, kind),
                expire_time: convert::time(expires_at),
            }));
        }
        Ok((found, page.next_token))
    }
}
