//! `KeychainService`.

use diesel::prelude::*;
use lanyard_crypto::{Secret, SecretKind};
use lanyard_interceptor::Principal;
use lanyard_proto::{
    admin::v1::{self as pb, keychain_service_server::KeychainService},
    convert,
};
use lanyard_runtime::{Call, Reply, reply};
use lanyard_store::{Event, Mask, PageRequest, Tx, etag};
use lanyard_types::{ApiKeyId, Error, EventType, Field, Invalid, KeySetId, Result, text};
use tonic::Request;

use super::{KeySet, Kind, Patch, store};
use crate::{Admin, api_keys, schema::key_sets};

#[tonic::async_trait]
impl KeychainService for Admin {
    async fn create_keychain(
        &self,
        request: Request<pb::CreateKeychainRequest>,
    ) -> Reply<pb::CreateKeychainResponse> {
        let (call, request) = Call::split(request)?;
        reply(pb::CreateKeychainResponse {
            keychain: Some(
                self.create_set(&call, Kind::Keychain, request.name, request.description)
                    .await?
                    .into(),
            ),
        })
    }

    async fn get_keychain(
        &self,
        request: Request<pb::GetKeychainRequest>,
    ) -> Reply<pb::GetKeychainResponse> {
        let (call, request) = Call::split(request)?;
        let id = request.id.parse().field("id")?;
        let set = super::get(
            &mut self.cx.store.read(call.workspace()?).await?,
            &call,
            Kind::Keychain,
            id,
        )
        .await?;
        reply(pb::GetKeychainResponse { keychain: Some(set.into()) })
    }

    async fn list_keychains(
        &self,
        request: Request<pb::ListKeychainsRequest>,
    ) -> Reply<pb::ListKeychainsResponse> {
        let (call, request) = Call::split(request)?;
        let page = PageRequest::new(request.page_size, request.page_token, Kind::Keychain)?;
        let mut tx = self.cx.store.read(call.workspace()?).await?;
        let all = store::live(&tx).filter(key_sets::kind.eq(Kind::Keychain));
        let query = match call.principal() {
            _ if call.has(&api_keys::READ) => all,
            Principal::ApiKey { id, .. } => all.filter(key_sets::maker_id.eq(id)),
            _ => all.filter(key_sets::owner_id.eq(call.session()?.0.id)),
        };
        let (keychains, next_page_token) =
            store::page(query, &mut tx, &page).await?.into_parts(Into::into);
        reply(pb::ListKeychainsResponse { keychains, next_page_token })
    }

    async fn update_keychain(
        &self,
        request: Request<pb::UpdateKeychainRequest>,
    ) -> Reply<pb::UpdateKeychainResponse> {
        let (call, request) = Call::split(request)?;
        let fields = request.keychain.ok_or_else(Invalid::required).field("keychain")?;
        let id = fields.id.parse().field("keychain.id")?;
        let patch = Patch::parse(
            Mask::new(request.update_mask, "keychain"),
            fields.name,
            fields.description,
            &fields.etag,
        )?;
        let set = self.update_set(&call, Kind::Keychain, id, patch).await?;
        reply(pb::UpdateKeychainResponse { keychain: Some(set.into()) })
    }

    async fn delete_keychain(
        &self,
        request: Request<pb::DeleteKeychainRequest>,
    ) -> Reply<pb::DeleteKeychainResponse> {
        let (call, request) = Call::split(request)?;
        self.delete_set(&call, Kind::Keychain, request.id.parse().field("id")?).await?;
        reply(pb::DeleteKeychainResponse {})
    }

    async fn add_keychain_key(
        &self,
        request: Request<pb::AddKeychainKeyRequest>,
    ) -> Reply<pb::AddKeychainKeyResponse> {
        let (call, request) = Call::split(request)?;
        let (keychain, named) = (
            request.keychain_id.parse().field("keychain_id")?,
            text::optional(&request.api_key_id).field("api_key_id")?,
        );
        let mut tx = self.cx.store.write(call.workspace()?).await?;
        super::lock(&mut tx, &call, Kind::Keychain, keychain).await?;
        let key = match (
            named,
            request.secret.as_str(),
            Secret::parse(SecretKind::ApiKey, &request.secret),
        ) {
            (Some(id), "", _) => api_keys::accessible(&mut tx, &call, id, &api_keys::READ).await?,
            (None, _, Some(secret)) => {
                let found = api_keys::store::get(&mut tx, secret.record()).await?;
                found
                    .filter(|key| key.has_secret(&secret.hash(), tx.now()))
                    .ok_or_else(api_keys::not_found)?
            }
            _ => {
                return Err(Error::invalid(
                    "secret",
                    "must be an API key, or else empty with api_key_id",
                )
                .into());
            }
        };
        set_on_keychain(tx, &call, keychain, key.id, true).await?;
        reply(pb::AddKeychainKeyResponse {})
    }

    async fn remove_keychain_key(
        &self,
        request: Request<pb::RemoveKeychainKeyRequest>,
    ) -> Reply<pb::RemoveKeychainKeyResponse> {
        let (call, request) = Call::split(request)?;
        let (keychain, key) = (
            request.keychain_id.parse().field("keychain_id")?,
            request.api_key_id.parse().field("api_key_id")?,
        );
        let mut tx = self.cx.store.write(call.workspace()?).await?;
        super::lock(&mut tx, &call, Kind::Keychain, keychain).await?;
        set_on_keychain(tx, &call, keychain, key, false).await?;
        reply(pb::RemoveKeychainKeyResponse {})
    }
}

async fn set_on_keychain(
    mut tx: Tx,
    call: &Call,
    keychain: KeySetId,
    key: ApiKeyId,
    is_member: bool,
) -> Result<()> {
    if !store::set_member(&mut tx, keychain, key, is_member).await? {
        return Ok(());
    }
    let action =
        if is_member { EventType::KeychainKeyAdded } else { EventType::KeychainKeyRemoved };
    tx.commit(&call.author(), [Event::new(action, keychain).with("api_key_id", key)]).await
}

impl From<KeySet> for pb::Keychain {
    fn from(set: KeySet) -> Self {
        Self {
            id: set.id.to_string(),
            name: set.name,
            description: set.description,
            owner_user_id: text::or_empty(set.owner_id),
            create_time: convert::time(set.created_at),
            update_time: convert::time(set.updated_at),
            etag: etag(set.version),
        }
    }
}
