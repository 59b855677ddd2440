//! A fault elsewhere in a request never keeps it from taking access away. If a PUT or PATCH is refused, the
//! deactivation or the removal of members that it asks for is still carried out.

use std::collections::BTreeSet;

use axum::http::StatusCode;
use lanyard_types::UserId;
use serde_json::{Value, json};
use uuid::Uuid;

use super::{
    Edit, Scim,
    patch::Operation,
    refusal::Outcome,
    schema::{self, Document, GROUP, Resource, USER},
};

#[derive(Clone, Copy)]
pub(super) enum Update {
    Replace,
    Patch,
}

impl Update {
    /// Whether the readable part of the body sets `active` to false.
    fn deactivates(self, body: &Value) -> bool {
        let said = match self {
            Self::Replace => USER.read(json!({ "active": schema::member(body, "active") })).ok(),
            Self::Patch => {
                let operations = Operation::parse_each(&USER, body).flatten();
                operations.filter(Operation::sets_active).fold(None, |earlier, operation| {
                    let mut document = Document::new();
                    operation.apply(&mut document).ok().map(|()| document).or(earlier)
                })
            }
        };
        said.is_some_and(|said| said.get("active") == Some(&false.into()))
    }

    /// Those of `members` whom the readable part of the body removes.
    pub(super) fn leavers(self, body: &Value, members: &BTreeSet<UserId>) -> BTreeSet<UserId> {
        let mut wanted = members.clone();
        match self {
            Self::Replace => {
                wanted = schema::member(body, "members")
                    .and_then(schema::readable_members)
                    .unwrap_or(wanted);
            }
            Self::Patch => Operation::parse_each(&GROUP, body)
                .flatten()
                .for_each(|operation| operation.apply_to_members(&mut wanted)),
        }
        members - &wanted
    }
}

impl Scim<'_> {
    pub(super) async fn update(
        &self,
        resource: &'static Resource,
        id: Uuid,
        update: Update,
        body: Value,
    ) -> Outcome<Document> {
        let whole = async {
            let edit = match update {
                Update::Replace => Edit::Replace(resource.read(body.clone())?),
                Update::Patch => Edit::Patch(Operation::parse_all(resource, &body)?),
            };
            self.edit(resource, id, edit).await
        };
        let refusal = match whole.await {
            Ok(edited) => return Ok(edited),
            Err(refusal) => refusal,
        };
        if resource == &GROUP {
            // The refusal stands, or the directory would believe that its additions were made.
            return Err(match self.remove_members(id.into(), update, &body).await? {
                0 => refusal,
                count => {
                    refusal.adding(&format!("{count} of the members were removed all the same"))
                }
            });
        }
        if !update.deactivates(&body) {
            return Err(refusal);
        }
        let user = self.deactivate_user(id.into()).await?;
        // A directory takes an error to mean that the user is still active, and bad attributes no longer matter.
        match refusal.status {
            StatusCode::BAD_REQUEST | StatusCode::CONFLICT => Ok(user),
            _ => Err(refusal.adding("the user was deactivated all the same")),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn active(value: &Value) -> Value {
        json!({ "op": "replace", "path": "active", "value": value })
    }

    #[test]
    fn a_deactivation_is_found_among_operations_that_cannot_be_read() {
        let (off, on, bad) =
            (active(&"False".into()), active(&true.into()), json!({ "op": "move" }));
        for (operations, expected) in [
            (json!([bad, off]), true),
            (json!([{ "op": "add", "value": { "shoeSize": 9, "Active": false } }]), true),
            (json!([off, active(&"perhaps".into())]), true),
            (json!([off, on, bad]), false),
            (json!([{ "op": "remove", "path": "active" }, bad]), false),
        ] {
            let body = json!({ "Operations": operations });
            assert_eq!(Update::Patch.deactivates(&body), expected, "{body}");
        }
        assert!(Update::Replace.deactivates(&json!({ "ACTIVE": "false", "emails": 7 })));
        assert!(!Update::Replace.deactivates(&json!({ "emails": 7 })));
    }

    #[test]
    fn a_list_in_which_no_member_can_be_read_removes_nobody() {
        let [a, b] = [1, 2].map(|number| UserId::from(Uuid::from_u128(number)));
        let members = BTreeSet::from([a, b]);
        for (body, leavers) in [
            (json!({ "members": [{ "value": b }, { "value": "e-17" }, 7] }), vec![a]),
            (json!({ "members": [] }), vec![a, b]),
            (json!({ "members": [{ "value": "e-17" }] }), vec![]),
            (json!({}), vec![]),
        ] {
            assert_eq!(Vec::from_iter(Update::Replace.leavers(&body, &members)), leavers, "{body}");
        }
    }
}
