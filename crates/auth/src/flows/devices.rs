//! What the device tokens of a sign-in prove.

use lanyard_authority::Workspace;
use lanyard_crypto::Secret;
use lanyard_proto::{
    convert, identity::internal::v1 as identity, session::internal::v1::LookUpDevicesRequest,
};
use lanyard_types::{DeviceId, Field, Identifier, Reason, Result, Timestamp, UserRef, WorkspaceId};

use super::SignInContext;
use crate::{Auth, lockouts::KnownDevice};

#[derive(Clone, Copy)]
pub(crate) struct Device {
    pub(super) id: DeviceId,
    pub(super) user: UserRef,
    /// When the device became trusted. `None` if it never did, or the trust has expired.
    trusted_at: Option<Timestamp>,
    /// The user's credential epoch at their last sign-in on the device.
    trust_epoch: i64,
}

impl Device {
    /// When the device became trusted, if that still holds at the user's credential `epoch`.
    pub(super) fn trusted_at(&self, epoch: i64) -> Option<Timestamp> {
        self.trusted_at.filter(|_| self.trust_epoch == epoch)
    }
}

impl Auth {
    pub(super) async fn devices(
        &self,
        sign_in_context: &SignInContext,
        workspace: &Workspace,
    ) -> Result<Vec<Device>> {
        let tokens: Vec<_> =
            sign_in_context.device_tokens.iter().map(Secret::expose).map(String::from).collect();
        if tokens.is_empty() {
            return Ok(Vec::new());
        }
        let request = LookUpDevicesRequest { workspace_id: workspace.id.to_string(), tokens };
        let found = self.cx.peers.session().look_up_devices(request).await?.into_inner().devices;
        let now = self.cx.clock.now();
        let parsed = found.into_iter().map(|device| {
            let trusted_at = convert::parse_time(device.trust_time)?;
            Ok(Device {
                id: device.id.parse()?,
                user: identity::UserRef::required(device.user.as_ref())?,
                trusted_at: workspace.settings.trust_ends(trusted_at, now).and(trusted_at),
                trust_epoch: device.trust_epoch,
            })
        });
        parsed.collect::<Result<_, _>>().trusted()
    }

    /// The one of `devices` on which the user who has this name in `home` has signed in before.
    pub(super) async fn known_device(
        &self,
        workspace: &Workspace,
        home: WorkspaceId,
        devices: &[Device],
        name: &Identifier,
    ) -> Result<Option<KnownDevice>> {
        for device in devices.iter().filter(|device| device.user.home == home) {
            let Some(member) = self.cx.peer_cache.member(workspace.id, device.user.id).await?
            else {
                continue;
            };
            // A workspace on its own host can read the device tokens that a hand-over gives its individuals.
            if home != workspace.id && device.trusted_at(member.credential_epoch).is_none() {
                continue;
            }
            match self.cx.peers.sign_in_names(home, device.user.id).await {
                Ok((_, names)) if names.iter().any(|own| own == name.canonical()) => {
                    let is_outdated = device.trust_epoch < member.credential_epoch;
                    return Ok(Some(KnownDevice { user: device.user.id, is_outdated }));
                }
                Err(error) if error.reason() != Reason::NotFound => return Err(error),
                _ => {}
            }
        }
        Ok(None)
    }
}
