//! The public `SessionService`.

use lanyard_proto::{
    convert,
    session::v1::{self as pb, session_service_server::SessionService},
};
use lanyard_runtime::{Call, Reply, reply};
use lanyard_store::PageRequest;
use lanyard_types::{Field, Invalid, text};
use tonic::Request;

use super::{READ, REVOKE, RevokeReason, Selection, Session, Status, store};
use crate::Sessions;

#[tonic::async_trait]
impl SessionService for Sessions {
    async fn get_session(
        &self,
        request: Request<pb::GetSessionRequest>,
    ) -> Reply<pb::GetSessionResponse> {
        let (call, request) = Call::split(request)?;
        let session = self.accessible(&call, request.id.parse().field("id")?, &READ).await?;
        reply(pb::GetSessionResponse { session: Some(self.show(&call, session)) })
    }

    async fn list_sessions(
        &self,
        request: Request<pb::ListSessionsRequest>,
    ) -> Reply<pb::ListSessionsResponse> {
        let (call, request) = Call::split(request)?;
        let user = call.whose(&request.user_id, request.all_users, &READ)?;
        let page = PageRequest::new(
            request.page_size,
            request.page_token,
            ("sessions", user, request.include_ended),
        )?;
        let page = store::list(
            &mut self.cx.store.read(call.workspace()?).await?,
            user,
            request.include_ended,
            &page,
        )
        .await?;
        let (sessions, next_page_token) = page.into_parts(|session| self.show(&call, session));
        reply(pb::ListSessionsResponse { sessions, next_page_token })
    }

    async fn sign_out(&self, request: Request<pb::SignOutRequest>) -> Reply<pb::SignOutResponse> {
        let (call, _) = Call::split(request)?;
        let (_, id) = call.session()?;
        self.revoke(
            &call.author(),
            call.credential_workspace()?,
            Selection::One(id),
            RevokeReason::SignedOut,
        )
        .await?;
        reply(pb::SignOutResponse {})
    }

    async fn revoke_session(
        &self,
        request: Request<pb::RevokeSessionRequest>,
    ) -> Reply<pb::RevokeSessionResponse> {
        let (call, request) = Call::split(request)?;
        let session = self.accessible(&call, request.id.parse().field("id")?, &REVOKE).await?;
        self.revoke(
            &call.author(),
            session.tenant_id,
            Selection::One(session.id),
            RevokeReason::Revoked,
        )
        .await?;
        reply(pb::RevokeSessionResponse {})
    }

    async fn revoke_user_sessions(
        &self,
        request: Request<pb::RevokeUserSessionsRequest>,
    ) -> Reply<pb::RevokeUserSessionsResponse> {
        let (call, request) = Call::split(request)?;
        let user = call
            .whose(&request.user_id, false, &REVOKE)?
            .ok_or_else(Invalid::required)
            .field("user_id")?;
        let except = if request.keep_current { Some(call.session()?.1) } else { None };
        // An operator's own sessions are not in the workspace that they have entered.
        let is_own = call.session().is_ok_and(|(me, _)| me.id == user);
        let workspace = if is_own { call.credential_workspace()? } else { call.workspace()? };
        let count = self
            .revoke(
                &call.author(),
                workspace,
                Selection::User { user, except },
                RevokeReason::Revoked,
            )
            .await?;
        reply(pb::RevokeUserSessionsResponse {
            revoked_count: count.try_into().unwrap_or(i64::MAX),
        })
    }
}

impl Sessions {
    fn show(&self, call: &Call, session: Session) -> pb::Session {
        let status = match session.status(self.cx.clock.now()) {
            Status::Active => pb::SessionStatus::Active,
            Status::Expired => pb::SessionStatus::Expired,
            Status::Revoked => pb::SessionStatus::Revoked,
        };
        let kind = match (&session.cookie_hash, session.client_id) {
            (Some(_), _) => pb::SessionKind::Browser,
            (None, Some(_)) => pb::SessionKind::Application,
            (None, None) => pb::SessionKind::Api,
        };
        pb::Session {
            kind: kind.into(),
            device_id: session.device_id.to_string(),
            client_id: text::or_empty(session.client_id),
            parent_id: text::or_empty(session.parent_id),
            scopes: session.scopes,
            id: session.id.to_string(),
            user_id: session.user_id.to_string(),
            user_home_workspace_id: session.user_home_id.to_string(),
            status: status.into(),
            revoke_reason: text::or_empty(session.revoke_reason),
            methods: session.methods,
            ip_address: session.address,
            user_agent: session.user_agent,
            create_time: convert::time(session.created_at),
            last_active_time: convert::time(session.last_active_at),
            idle_expire_time: convert::time(session.idle_expires_at),
            expire_time: convert::time(session.expires_at),
            revoke_time: convert::time(session.revoked_at),
            current: call.session().is_ok_and(|(_, current)| current == session.id),
        }
    }
}
