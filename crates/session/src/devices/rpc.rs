//! `DeviceService`.

use lanyard_proto::{
    convert,
    session::v1::{self as pb, device_service_server::DeviceService},
};
use lanyard_runtime::{Call, Reply, reply};
use lanyard_store::PageRequest;
use lanyard_types::Field;
use tonic::Request;

use super::store;
use crate::{
    Sessions,
    sessions::{self, READ},
};

#[tonic::async_trait]
impl DeviceService for Sessions {
    async fn list_devices(
        &self,
        request: Request<pb::ListDevicesRequest>,
    ) -> Reply<pb::ListDevicesResponse> {
        let (call, request) = Call::split(request)?;
        let user = call.whose(&request.user_id, request.all_users, &READ)?;
        let page = PageRequest::new(request.page_size, request.page_token, ("devices", user))?;
        let workspace = self.cx.peer_cache.workspace(call.workspace()?).await?;
        let mut tx = self.cx.store.read(workspace.id).await?;
        let current = match call.session() {
            Ok((_, id)) => {
                sessions::store::get(&mut tx, id).await?.map(|session| session.device_id)
            }
            Err(_) => None,
        };
        let (devices, next_page_token) =
            store::list(&mut tx, user, &page).await?.into_parts(|device| pb::Device {
                id: device.id.to_string(),
                user_id: device.user_id.to_string(),
                name: device.name,
                ip_address: device.address,
                trust_expire_time: convert::time(
                    workspace.settings.trust_ends(device.trusted_at, tx.now()),
                ),
                create_time: convert::time(device.created_at),
                last_sign_in_time: convert::time(device.last_sign_in_at),
                current: current == Some(device.id),
            });
        reply(pb::ListDevicesResponse { devices, next_page_token })
    }

    async fn revoke_device(
        &self,
        request: Request<pb::RevokeDeviceRequest>,
    ) -> Reply<pb::RevokeDeviceResponse> {
        let (call, request) = Call::split(request)?;
        self.revoke_device(&call, request.id.parse().field("id")?).await?;
        reply(pb::RevokeDeviceResponse {})
    }
}
