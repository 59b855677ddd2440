//! Devices: one user's browser or app, known by a token that we gave it.

mod rpc;
pub(crate) mod store;

use chrono::TimeDelta;
use diesel::prelude::*;
use lanyard_crypto::{Secret, SecretKind};
use lanyard_runtime::Call;
use lanyard_store::{Event, Tx};
use lanyard_types::{
    DeviceId, Error, EventType, Method, Reason, RequestMeta, Result, Timestamp, UserId,
    WorkspaceId, user_agent,
};

use crate::{
    Sessions,
    schema::devices,
    sessions::{self, REVOKE, RevokeReason, store::Selection},
    sign_ins::SignIn,
};

/// How long a device is remembered after its last sign-in, unless that session can last longer.
const REMEMBERED_FOR: TimeDelta = TimeDelta::days(180);

#[derive(Queryable, Selectable, Insertable, AsChangeset)]
#[diesel(table_name = devices, primary_key(tenant_id, id), treat_none_as_null = true, treat_none_as_default_value = false)]
pub(crate) struct Device {
    tenant_id: WorkspaceId,
    pub(crate) id: DeviceId,
    pub(crate) user_id: UserId,
    pub(crate) user_home_id: WorkspaceId,
    token_hash: Vec<u8>,
    name: String,
    address: String,
    pub(crate) trusted_at: Option<Timestamp>,
    /// The user's credential epoch at the device's last sign-in. The device's trust ends with that epoch.
    pub(crate) trust_epoch: i64,
    created_at: Timestamp,
    last_sign_in_at: Timestamp,
    expires_at: Timestamp,
    revoked_at: Option<Timestamp>,
}

impl Device {
    fn event(&self, action: EventType) -> Event {
        Event::new(action, self.id).with("user_id", self.user_id)
    }
}

/// The device of a sign-in. Its row stays locked, so that revoking the device cannot miss the new session.
pub(crate) struct DeviceSignIn {
    pub(crate) id: DeviceId,
    pub(crate) trusted_at: Option<Timestamp>,
    /// A new device token, or `None` if the device keeps its current one.
    pub(crate) token: Option<Secret>,
    pub(crate) is_new: bool,
    pub(crate) events: Vec<Event>,
}

pub(crate) async fn arrive(
    tx: &mut Tx,
    sign_in: &SignIn,
    origin: &RequestMeta,
    session_lifetime: TimeDelta,
) -> Result<DeviceSignIn> {
    let now = tx.now();
    let known = match sign_in.device {
        Some(id) => store::lock(tx, id)
            .await?
            .filter(|device| device.revoked_at.is_none() && device.user_id == sign_in.user.id),
        None => None,
    };
    let is_new = known.is_none();
    let mut device = known.unwrap_or_else(|| Device {
        tenant_id: tx.tenant(),
        id: tx.new_id(),
        user_id: sign_in.user.id,
        user_home_id: sign_in.user.home,
        token_hash: Vec::new(),
        name: String::new(),
        address: String::new(),
        trusted_at: None,
        trust_epoch: sign_in.credential_epoch,
        created_at: now,
        last_sign_in_at: now,
        expires_at: now,
        revoked_at: None,
    });
    // A sign-in from an earlier epoch than the device's last is invalid, and must not change the device's trust.
    let is_outdated = sign_in.credential_epoch < device.trust_epoch;
    device.trusted_at =
        device.trusted_at.filter(|_| device.trust_epoch == sign_in.credential_epoch);
    if is_outdated
        || is_new && sign_in.device.is_some()
        || device.trusted_at.is_none() && sign_in.methods.contains(&Method::TrustedDevice)
    {
        return Err(Error::new(
            Reason::FlowInvalid,
            "the account or device has changed; sign in again",
        ));
    }

    // Trusting a device rotates its token, so that a copy made earlier does not become trusted too.
    let token = (is_new || sign_in.trust_device)
        .then(|| Secret::generate(SecretKind::Device, tx.tenant(), device.id))
        .transpose()?;
    if let Some(token) = &token {
        device.token_hash = token.hash().to_vec();
    }
    if sign_in.trust_device {
        device.trusted_at = Some(now);
    }
    device.trust_epoch = sign_in.credential_epoch;
    (device.name, device.address) =
        (user_agent::describe(&origin.user_agent), origin.address_text());
    (device.last_sign_in_at, device.expires_at) =
        (now, device.expires_at.max(now + REMEMBERED_FOR.max(session_lifetime)));
    store::put(tx, &device).await?;

    let events = [
        is_new.then_some(EventType::DeviceCreated),
        sign_in.trust_device.then_some(EventType::DeviceTrusted),
    ];
    let events = events.into_iter().flatten().map(|action| device.event(action)).collect();
    Ok(DeviceSignIn { id: device.id, trusted_at: device.trusted_at, token, is_new, events })
}

impl Sessions {
    pub(crate) async fn devices_with(
        &self,
        workspace: WorkspaceId,
        tokens: &[Secret],
    ) -> Result<Vec<Device>> {
        let mut found = store::find(
            &mut self.cx.store.read(workspace).await?,
            tokens.iter().map(Secret::record).collect(),
        )
        .await?;
        found.retain(|device| tokens.iter().any(|token| token.hash().matches(&device.token_hash)));
        Ok(found)
    }

    /// Revokes the device in one transaction with its first batch of sessions, which is nearly always all of them.
    async fn revoke_device(&self, call: &Call, id: DeviceId) -> Result<()> {
        let (workspace, cause) = (call.workspace()?, RevokeReason::DeviceRevoked);
        let mut tx = self.cx.store.write(workspace).await?;
        let mut device =
            store::lock(&mut tx, id).await?.ok_or_else(|| Error::not_found("device"))?;
        call.require_self_or(Some(device.user_id), &REVOKE)?;
        let selection = Selection::Device { user: device.user_id, device: id };
        if device.revoked_at.is_none() {
            (device.revoked_at, device.trusted_at) = (Some(tx.now()), None);
            store::put(&mut tx, &device).await?;
            let batch = sessions::store::select(&mut tx, selection, None).await?;
            let ended = sessions::end(&mut tx, &batch, &batch, cause).await?;
            let events = ended.iter().map(|session| session.revoked_event(cause));
            tx.commit(
                &call.author(),
                [device.event(EventType::DeviceRevoked)].into_iter().chain(events),
            )
            .await?;
        } else {
            drop(tx);
        }
        self.revoke(&call.author(), workspace, selection, cause).await.map(drop)
    }
}
