//! A scope that a workspace also uses as a permission goes only to those who hold that permission.

use lanyard_interceptor::Loaded;
use lanyard_proto::{feed::v1::ResourceVersion, identity::internal::v1::LookUpCatalogueRequest};
use lanyard_types::{Error, Field, Permission, Permissions, Result, Service, WorkspaceId};

use crate::{Cached, EffectivePermissions, PeerCache, source};

impl PeerCache {
    async fn catalogue(&self, workspace: WorkspaceId) -> Result<Cached<Permissions>> {
        let load = || async {
            let request = LookUpCatalogueRequest { workspace_id: workspace.to_string() };
            let found = self.shared.peers.identity().look_up_catalogue(request).await?.into_inner();
            let version = ResourceVersion::new(workspace, "workspace", workspace, found.version);
            Ok(Some(Loaded {
                value: Permissions::parse(&found.permissions).trusted()?,
                sources: vec![source(Service::Identity, version)],
            }))
        };
        let found = self.look_up(&self.shared.catalogues, &workspace, load).await?;
        found.ok_or_else(|| Error::not_found("workspace"))
    }

    /// Those of `scopes` that are Lanyard's permissions, or that overlap the workspace's catalogue.
    pub async fn permissions_among(
        &self,
        workspace: WorkspaceId,
        scopes: &[String],
    ) -> Result<Loaded<Permissions>> {
        let named: Vec<Permission> = scopes.iter().filter_map(|scope| scope.parse().ok()).collect();
        if named.is_empty() {
            return Ok(Loaded { value: Permissions::NONE, sources: Vec::new() });
        }
        let catalogue = self.catalogue(workspace).await?;
        let is_used = |scope: &Permission| {
            catalogue.iter().any(|entry| entry.covers(scope) || scope.covers(entry))
                || scope.is_built_in()
        };
        Ok(Loaded {
            value: named.into_iter().filter(is_used).collect(),
            sources: catalogue.sources.clone(),
        })
    }

    /// Takes the scopes that are permissions which `holder` lacks out of `scopes`, and returns them.
    pub async fn withhold_scopes(
        &self,
        workspace: WorkspaceId,
        holder: &EffectivePermissions,
        scopes: &mut Vec<String>,
    ) -> Result<Loaded<Vec<String>>> {
        let Loaded { value: permissions, sources } =
            self.permissions_among(workspace, scopes).await?;
        let lacking = permissions.iter().filter(|it| !holder.allow(holder.only_in, it));
        let withheld: Vec<_> = lacking.map(ToString::to_string).collect();
        scopes.retain(|scope| !withheld.contains(scope));
        Ok(Loaded { value: withheld, sources })
    }
}
