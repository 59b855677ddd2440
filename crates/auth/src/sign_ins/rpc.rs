//! `SignInEventService`.

use lanyard_proto::{
    auth::v1::{self as pb, SignInResult, sign_in_event_service_server::SignInEventService},
    convert,
};
use lanyard_runtime::{Call, Reply, reply};
use lanyard_store::PageRequest;
use lanyard_types::{Error, Field, Permission, text};
use tonic::Request;

use super::{DailyCount, Outcome, SignIn, store};
use crate::Auth;

const RESULTS: [(Outcome, SignInResult); 10] = [
    (Outcome::Succeeded, SignInResult::Succeeded),
    (Outcome::UnknownUser, SignInResult::UnknownUser),
    (Outcome::WrongPassword, SignInResult::WrongPassword),
    (Outcome::UserDisabled, SignInResult::UserDisabled),
    (Outcome::LockedOut, SignInResult::LockedOut),
    (Outcome::WrongCode, SignInResult::WrongCode),
    (Outcome::WrongPasskey, SignInResult::WrongPasskey),
    (Outcome::Denied, SignInResult::Denied),
    (Outcome::SsoRequired, SignInResult::SsoRequired),
    (Outcome::SsoFailed, SignInResult::SsoFailed),
];

#[tonic::async_trait]
impl SignInEventService for Auth {
    async fn count_sign_ins(
        &self,
        request: Request<pb::CountSignInsRequest>,
    ) -> Reply<pb::CountSignInsResponse> {
        let (call, request) = Call::split(request)?;
        let days = match request.days {
            0 => 30,
            days @ 1..=90 => days.into(),
            _ => return Err(Error::invalid("days", "must be from 1 to 90").into()),
        };
        let mut tx = self.cx.store.read(call.workspace()?).await?;
        reply(pb::CountSignInsResponse {
            counts: store::daily_counts(&mut tx, days).await?.into_iter().map(Into::into).collect(),
        })
    }

    async fn list_sign_in_events(
        &self,
        request: Request<pb::ListSignInEventsRequest>,
    ) -> Reply<pb::ListSignInEventsResponse> {
        let (call, request) = Call::split(request)?;
        let user =
            call.whose(&request.user_id, request.all_users, &Permission::named("sign_ins:read"))?;
        let result = convert::from_enum(&RESULTS, request.result).field("result")?;
        let page = PageRequest::new(
            request.page_size,
            request.page_token,
            ("sign-in events", user, result),
        )?;
        let page =
            store::list(&mut self.cx.store.read(call.workspace()?).await?, user, result, &page)
                .await?;
        let (sign_in_events, next_page_token) = page.into_parts(Into::into);
        reply(pb::ListSignInEventsResponse { sign_in_events, next_page_token })
    }
}

impl From<SignIn> for pb::SignInEvent {
    fn from(attempt: SignIn) -> Self {
        Self {
            id: attempt.id.to_string(),
            user_id: text::or_empty(attempt.user_id),
            result: convert::to_enum(&RESULTS, attempt.result),
            session_id: text::or_empty(attempt.session_id),
            ip_address: attempt.address,
            user_agent: attempt.user_agent,
            create_time: convert::time(attempt.created_at),
        }
    }
}

impl From<DailyCount> for pb::SignInCount {
    fn from(DailyCount { day, succeeded, failed }: DailyCount) -> Self {
        Self { start_time: convert::time(day), succeeded, failed }
    }
}
