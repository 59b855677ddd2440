//! An actor as three columns: its type, its id and its workspace.

use lanyard_proto::feed::v1::{Actor, ActorType};
use lanyard_types::{Field, Result, WorkspaceId, text};

const PREFIX: &str = "ACTOR_TYPE_";

pub(crate) fn to_columns(actor: Actor) -> Result<(String, String, Option<WorkspaceId>)> {
    let kind = actor.r#type().as_str_name().trim_start_matches(PREFIX).to_lowercase();
    Ok((kind, actor.id, text::optional(&actor.workspace_id).trusted()?))
}

pub(crate) fn from_columns(kind: &str, id: String, workspace: Option<WorkspaceId>) -> Actor {
    let kind =
        ActorType::from_str_name(&format!("{PREFIX}{}", kind.to_uppercase())).unwrap_or_default();
    Actor { r#type: kind.into(), id, workspace_id: text::or_empty(workspace) }
}
