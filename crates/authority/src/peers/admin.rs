//! Calls to admin, with their answers parsed.

use lanyard_proto::admin::internal::v1::LookUpGranteeRequest;
use lanyard_types::{Grantee, Result, WorkspaceId};

use super::Peers;

impl Peers {
    /// Whether any of them has a grant on a resource.
    pub async fn have_grants(&self, workspace: WorkspaceId, grantees: &[Grantee]) -> Result<bool> {
        let request = LookUpGranteeRequest {
            workspace_id: workspace.to_string(),
            ids: grantees.iter().map(|grantee| grantee.id().to_string()).collect(),
        };
        Ok(self.admin().look_up_grantee(request).await?.into_inner().has_grants)
    }
}
