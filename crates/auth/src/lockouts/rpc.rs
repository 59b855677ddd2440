//! `LockoutService`.

use lanyard_proto::{
    auth::v1::{self as pb, lockout_service_server::LockoutService},
    convert,
};
use lanyard_runtime::{Call, Reply, reply};
use lanyard_types::Field;
use tonic::Request;

use crate::Auth;

#[tonic::async_trait]
impl LockoutService for Auth {
    async fn get_lockout(
        &self,
        request: Request<pb::GetLockoutRequest>,
    ) -> Reply<pb::GetLockoutResponse> {
        let (call, request) = Call::split(request)?;
        let user = request.user_id.parse().field("user_id")?;
        let (failure_count, locked_until) = self.lockout_of(&call, user).await?;
        let lockout = pb::Lockout {
            user_id: user.to_string(),
            failure_count,
            unlock_time: convert::time(locked_until),
        };
        reply(pb::GetLockoutResponse { lockout: Some(lockout) })
    }

    async fn unlock_user(
        &self,
        request: Request<pb::UnlockUserRequest>,
    ) -> Reply<pb::UnlockUserResponse> {
        let (call, request) = Call::split(request)?;
        self.unlock(&call, request.user_id.parse().field("user_id")?).await?;
        reply(pb::UnlockUserResponse {})
    }
}
