//! `IndividualRevocationService`.

use lanyard_proto::{
    convert,
    identity::v1::{self as pb, individual_revocation_service_server::IndividualRevocationService},
};
use lanyard_runtime::{Call, Reply, reply};
use lanyard_store::{PageRequest, Tx};
use lanyard_types::{Field, Invalid, Result, text};
use tonic::Request;

use super::{Job, NOTE, Order, Revocation, RevocationReason, Status, store};
use crate::Identity;

const REASONS: [(RevocationReason, pb::RevocationReason); 5] = [
    (RevocationReason::Abuse, pb::RevocationReason::Abuse),
    (RevocationReason::Fraud, pb::RevocationReason::Fraud),
    (RevocationReason::Policy, pb::RevocationReason::Policy),
    (RevocationReason::InviterCompromised, pb::RevocationReason::InviterCompromised),
    (RevocationReason::Other, pb::RevocationReason::Other),
];
const STATUSES: [(Status, pb::RevocationStatus); 4] = [
    (Status::Running, pb::RevocationStatus::Running),
    (Status::Completed, pb::RevocationStatus::Completed),
    (Status::Reversing, pb::RevocationStatus::Reversing),
    (Status::Reversed, pb::RevocationStatus::Reversed),
];

#[tonic::async_trait]
impl IndividualRevocationService for Identity {
    async fn revoke_individual(
        &self,
        request: Request<pb::RevokeIndividualRequest>,
    ) -> Reply<pb::RevokeIndividualResponse> {
        let (call, request) = Call::split(request)?;
        let order = Order {
            user: request.user_id.parse().field("user_id")?,
            note: text::prose(request.note, 500).field("note")?,
            reason: convert::from_enum(&REASONS, request.reason)
                .and_then(|reason| reason.ok_or_else(Invalid::required))
                .field("reason")?,
            cascades: request.cascade,
        };
        let revoked = self.revoke_individual(&call, order, request.validate_only).await?;
        let mut job = show(&self.read_at_home().await?, revoked)?;
        if request.validate_only {
            (job.id, job.status) = Default::default();
        }
        reply(pb::RevokeIndividualResponse { revocation_job: Some(job) })
    }

    async fn get_revocation_job(
        &self,
        request: Request<pb::GetRevocationJobRequest>,
    ) -> Reply<pb::GetRevocationJobResponse> {
        let (_, request) = Call::split(request)?;
        let (id, mut tx) = (request.id.parse().field("id")?, self.read_at_home().await?);
        let found = store::get(&mut tx, id).await?;
        reply(pb::GetRevocationJobResponse { revocation_job: Some(show(&tx, found)?) })
    }

    async fn list_revocation_jobs(
        &self,
        request: Request<pb::ListRevocationJobsRequest>,
    ) -> Reply<pb::ListRevocationJobsResponse> {
        let (_, request) = Call::split(request)?;
        let page = PageRequest::new(request.page_size, request.page_token, "revocation jobs")?;
        let mut tx = self.read_at_home().await?;
        let (revocation_jobs, next_page_token) =
            store::list(&mut tx, &page).await?.try_into_parts(|row| show(&tx, row))?;
        reply(pb::ListRevocationJobsResponse { revocation_jobs, next_page_token })
    }

    async fn reverse_revocation(
        &self,
        request: Request<pb::ReverseRevocationRequest>,
    ) -> Reply<pb::ReverseRevocationResponse> {
        let (call, request) = Call::split(request)?;
        let reversed = self.reverse_revocation(&call, request.id.parse().field("id")?).await?;
        reply(pb::ReverseRevocationResponse {
            revocation_job: Some(show(&self.read_at_home().await?, reversed)?),
        })
    }
}

fn show(tx: &Tx, (revocation, job): (Revocation, Job)) -> Result<pb::RevocationJob> {
    Ok(pb::RevocationJob {
        id: job.id.to_string(),
        user_id: revocation.individual_id.to_string(),
        reason: convert::to_enum(&REASONS, revocation.reason),
        note: tx.open(NOTE, job.id, job.note.as_deref())?,
        cascade: job.cascades,
        status: convert::to_enum(&STATUSES, job.status),
        affected_count: job.affected_count,
        suspended_count: job.suspended_count,
        restored_count: job.restored_count,
        create_time: convert::time(revocation.created_at),
        update_time: convert::time(job.updated_at),
        reversible_until_time: convert::time(job.reversible_until),
    })
}
