//! `KeyGroupService`.

use diesel::prelude::*;
use lanyard_interceptor::Principal;
use lanyard_proto::{
    admin::v1::{self as pb, key_group_service_server::KeyGroupService},
    convert,
};
use lanyard_runtime::{Call, Reply, reply};
use lanyard_store::{Event, Mask, PageRequest, etag};
use lanyard_types::{ApiKeyId, Error, EventType, Field, Invalid, KeySetId, Reason, Result};
use tonic::Request;

use super::{KeySet, Kind, Patch, store};
use crate::{Admin, api_keys, grants, schema::key_sets};

/// The most groups that a key can be in. Each group is a source of the key's cache entry.
const MOST_OF_A_KEY: usize = 100;

#[tonic::async_trait]
impl KeyGroupService for Admin {
    async fn create_key_group(
        &self,
        request: Request<pb::CreateKeyGroupRequest>,
    ) -> Reply<pb::CreateKeyGroupResponse> {
        let (call, request) = Call::split(request)?;
        reply(pb::CreateKeyGroupResponse {
            key_group: Some(
                self.create_set(&call, Kind::Group, request.name, request.description)
                    .await?
                    .into(),
            ),
        })
    }

    async fn get_key_group(
        &self,
        request: Request<pb::GetKeyGroupRequest>,
    ) -> Reply<pb::GetKeyGroupResponse> {
        let (call, request) = Call::split(request)?;
        let id = request.id.parse().field("id")?;
        let set =
            super::get(&mut self.cx.store.read(call.workspace()?).await?, &call, Kind::Group, id)
                .await?;
        reply(pb::GetKeyGroupResponse { key_group: Some(set.into()) })
    }

    async fn list_key_groups(
        &self,
        request: Request<pb::ListKeyGroupsRequest>,
    ) -> Reply<pb::ListKeyGroupsResponse> {
        let (call, request) = Call::split(request)?;
        let page = PageRequest::new(request.page_size, request.page_token, Kind::Group)?;
        let mut tx = self.cx.store.read(call.workspace()?).await?;
        let query = store::live(&tx).filter(key_sets::kind.eq(Kind::Group));
        let (key_groups, next_page_token) =
            store::page(query, &mut tx, &page).await?.into_parts(Into::into);
        reply(pb::ListKeyGroupsResponse { key_groups, next_page_token })
    }

    async fn update_key_group(
        &self,
        request: Request<pb::UpdateKeyGroupRequest>,
    ) -> Reply<pb::UpdateKeyGroupResponse> {
        let (call, request) = Call::split(request)?;
        let fields = request.key_group.ok_or_else(Invalid::required).field("key_group")?;
        let id = fields.id.parse().field("key_group.id")?;
        let patch = Patch::parse(
            Mask::new(request.update_mask, "key_group"),
            fields.name,
            fields.description,
            &fields.etag,
        )?;
        let set = self.update_set(&call, Kind::Group, id, patch).await?;
        reply(pb::UpdateKeyGroupResponse { key_group: Some(set.into()) })
    }

    async fn delete_key_group(
        &self,
        request: Request<pb::DeleteKeyGroupRequest>,
    ) -> Reply<pb::DeleteKeyGroupResponse> {
        let (call, request) = Call::split(request)?;
        self.delete_set(&call, Kind::Group, request.id.parse().field("id")?).await?;
        reply(pb::DeleteKeyGroupResponse {})
    }

    async fn add_key_group_key(
        &self,
        request: Request<pb::AddKeyGroupKeyRequest>,
    ) -> Reply<pb::AddKeyGroupKeyResponse> {
        let (call, request) = Call::split(request)?;
        self.set_in_group(
            &call,
            request.key_group_id.parse().field("key_group_id")?,
            request.api_key_id.parse().field("api_key_id")?,
            true,
        )
        .await?;
        reply(pb::AddKeyGroupKeyResponse {})
    }

    async fn remove_key_group_key(
        &self,
        request: Request<pb::RemoveKeyGroupKeyRequest>,
    ) -> Reply<pb::RemoveKeyGroupKeyResponse> {
        let (call, request) = Call::split(request)?;
        self.set_in_group(
            &call,
            request.key_group_id.parse().field("key_group_id")?,
            request.api_key_id.parse().field("api_key_id")?,
            false,
        )
        .await?;
        reply(pb::RemoveKeyGroupKeyResponse {})
    }
}

impl Admin {
    async fn set_in_group(
        &self,
        call: &Call,
        group: KeySetId,
        key: ApiKeyId,
        is_member: bool,
    ) -> Result<()> {
        let mut tx = self.cx.store.write(call.workspace()?).await?;
        super::lock(&mut tx, call, Kind::Group, group).await?;
        let mut key = api_keys::store::lock(&mut tx, key).await?.ok_or_else(api_keys::not_found)?;
        if is_member
            && !call.has(&grants::WRITE)
            && grants::store::any_to(&mut tx, &[group.into()]).await?
        {
            let own = match call.principal() {
                Principal::ApiKey { id, .. } => api_keys::store::groups_of(&mut tx, id).await?,
                _ => Vec::new(),
            };
            if own.iter().all(|(id, _)| *id != group) {
                return Err(Error::new(
                    Reason::EscalationRefused,
                    "this group has grants, so you must be in it or hold grants:write",
                ));
            }
        }
        if !store::set_member(&mut tx, group, key.id, is_member).await? {
            return Ok(());
        }
        if api_keys::store::groups_of(&mut tx, key.id).await?.len() > MOST_OF_A_KEY {
            return Err(Error::new(
                Reason::LimitReached,
                format!("a key can be in {MOST_OF_A_KEY} groups"),
            ));
        }
        api_keys::store::update(&mut tx, &mut key).await?;
        let event = Event::new(
            if is_member { EventType::ApiKeyGroupJoined } else { EventType::ApiKeyGroupLeft },
            key.id,
        );
        tx.commit(&call.author(), [event.version(key.version).with("key_group_id", group)]).await
    }
}

impl From<KeySet> for pb::KeyGroup {
    fn from(set: KeySet) -> Self {
        Self {
            id: set.id.to_string(),
            name: set.name,
            description: set.description,
            create_time: convert::time(set.created_at),
            update_time: convert::time(set.updated_at),
            etag: etag(set.version),
        }
    }
}
