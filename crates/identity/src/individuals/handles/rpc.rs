//! `HandleService`.

use lanyard_proto::{
    convert,
    identity::v1::{
        self as pb, HandleAvailability as Availability, handle_service_server::HandleService,
    },
};
use lanyard_runtime::{Call, Reply, reply};
use lanyard_store::{PageRequest, Tx};
use lanyard_types::{Error, Field, Invalid, ReservationId, Result, text};
use tonic::Request;

use super::{
    GlobalHandle,
    lookup::availability,
    reservations::{self, Category, Reservation},
};
use crate::Identity;

const CATEGORIES: [(Category, pb::ReservationCategory); 5] = [
    (Category::System, pb::ReservationCategory::System),
    (Category::Product, pb::ReservationCategory::Product),
    (Category::Brand, pb::ReservationCategory::Brand),
    (Category::Profanity, pb::ReservationCategory::Profanity),
    (Category::Ambiguous, pb::ReservationCategory::Ambiguous),
];

#[tonic::async_trait]
impl HandleService for Identity {
    async fn check_handle(
        &self,
        request: Request<pb::CheckHandleRequest>,
    ) -> Reply<pb::CheckHandleResponse> {
        let (call, request) = Call::split(request)?;
        self.cx.rate_limit.admit_lookup(&call.origin)?;
        let (typed, mut tx) =
            (text::name(request.handle).field("handle")?, self.read_at_home().await?);
        let (availability, problem) = match GlobalHandle::of_person(&typed) {
            Ok(handle) => availability(&mut tx, &handle)
                .await
                .map(|(answer, problem)| (answer, problem.to_owned()))?,
            Err(problem) if typed.parse::<GlobalHandle>().is_ok() => {
                (Availability::ForServices, problem.to_string())
            }
            Err(problem) => (Availability::Invalid, problem.to_string()),
        };
        let problem = if problem.is_empty() { problem } else { format!("This handle {problem}.") };
        reply(pb::CheckHandleResponse { availability: availability.into(), problem })
    }

    async fn look_up_handle(
        &self,
        request: Request<pb::LookUpHandleRequest>,
    ) -> Reply<pb::LookUpHandleResponse> {
        let (call, request) = Call::split(request)?;
        let handle = request.handle.parse().field("handle")?;
        let load = || async {
            self.cx.rate_limit.admit_lookup(&call.origin)?;
            self.load_holder(&handle).await
        };
        reply(
            self.holders
                .get_or_load(&handle, load)
                .await?
                .ok_or_else(|| Error::not_found("handle"))?
                .value
                .clone(),
        )
    }

    async fn propose_handle_reservation(
        &self,
        request: Request<pb::ProposeHandleReservationRequest>,
    ) -> Reply<pb::ProposeHandleReservationResponse> {
        let (call, request) = Call::split(request)?;
        let (handle, reason) = (
            request.handle.parse().field("handle")?,
            text::prose(request.reason, 500).field("reason")?,
        );
        let category = convert::from_enum(&CATEGORIES, request.category)
            .and_then(|category| category.ok_or_else(Invalid::required))
            .field("category")?;
        let id = self.propose_reservation(&call, &handle, category, &reason).await?;
        reply(pb::ProposeHandleReservationResponse {
            handle_reservation: Some(self.reservation(id).await?),
        })
    }

    async fn approve_handle_reservation(
        &self,
        request: Request<pb::ApproveHandleReservationRequest>,
    ) -> Reply<pb::ApproveHandleReservationResponse> {
        let (call, request) = Call::split(request)?;
        let id = request.id.parse().field("id")?;
        self.approve_reservation(&call, id).await?;
        reply(pb::ApproveHandleReservationResponse {
            handle_reservation: Some(self.reservation(id).await?),
        })
    }

    async fn list_handle_reservations(
        &self,
        request: Request<pb::ListHandleReservationsRequest>,
    ) -> Reply<pb::ListHandleReservationsResponse> {
        let (_, request) = Call::split(request)?;
        let page = PageRequest::new(request.page_size, request.page_token, "reservations")?;
        let mut tx = self.read_at_home().await?;
        let (handle_reservations, next_page_token) = reservations::store::list(&mut tx, &page)
            .await?
            .try_into_parts(|row| show(&tx, row))?;
        reply(pb::ListHandleReservationsResponse { handle_reservations, next_page_token })
    }
}

impl Identity {
    async fn reservation(&self, id: ReservationId) -> Result<pb::HandleReservation> {
        let mut tx = self.read_at_home().await?;
        let found = reservations::store::get(&mut tx, id).await?;
        show(&tx, found)
    }
}

fn show(tx: &Tx, (proposal, approval): Reservation) -> Result<pb::HandleReservation> {
    Ok(pb::HandleReservation {
        id: proposal.id.to_string(),
        category: convert::to_enum(&CATEGORIES, proposal.category),
        reason: proposal.reason(tx)?,
        proposer_id: text::or_empty(proposal.proposer_id),
        approver_id: text::or_empty(approval.as_ref().and_then(|approval| approval.approver_id)),
        version: approval.as_ref().map_or(0, |approval| approval.version),
        create_time: convert::time(proposal.created_at),
        approve_time: convert::time(approval.map(|approval| approval.created_at)),
        handle: proposal.handle,
    })
}
