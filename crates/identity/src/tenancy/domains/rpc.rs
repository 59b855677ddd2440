//! `DomainService`.

use lanyard_proto::{
    convert,
    identity::v1::{self as pb, domain_service_server::DomainService},
};
use lanyard_runtime::{Call, Reply, reply};
use lanyard_store::PageRequest;
use lanyard_types::{Error, Field, Result, text};
use tonic::Request;

use super::{DomainClaim, MAILBOXES, Proof, not_found, store};
use crate::Identity;

const PROOFS: [(Proof, pb::DomainProof); 3] = [
    (Proof::Dns, pb::DomainProof::Dns),
    (Proof::Http, pb::DomainProof::Http),
    (Proof::Email, pb::DomainProof::Email),
];

#[tonic::async_trait]
impl DomainService for Identity {
    async fn create_domain(
        &self,
        request: Request<pb::CreateDomainRequest>,
    ) -> Reply<pb::CreateDomainResponse> {
        let (call, request) = Call::split(request)?;
        let claim = self.create_domain(&call, request.name.parse().field("name")?).await?;
        reply(pb::CreateDomainResponse { domain: Some(self.domain_view(&call).await?(claim)) })
    }

    async fn get_domain(
        &self,
        request: Request<pb::GetDomainRequest>,
    ) -> Reply<pb::GetDomainResponse> {
        let (call, request) = Call::split(request)?;
        let id = request.id.parse().field("id")?;
        let claim = store::get(&mut self.cx.store.read(call.workspace()?).await?, id)
            .await?
            .ok_or_else(not_found)?;
        reply(pb::GetDomainResponse { domain: Some(self.domain_view(&call).await?(claim)) })
    }

    async fn list_domains(
        &self,
        request: Request<pb::ListDomainsRequest>,
    ) -> Reply<pb::ListDomainsResponse> {
        let (call, request) = Call::split(request)?;
        let (page, show) = (
            PageRequest::new(request.page_size, request.page_token, "domains")?,
            self.domain_view(&call).await?,
        );
        let mut tx = self.cx.store.read(call.workspace()?).await?;
        let (domains, next_page_token) =
            store::page(store::live(&tx), &mut tx, &page).await?.into_parts(show);
        reply(pb::ListDomainsResponse { domains, next_page_token })
    }

    async fn send_domain_code(
        &self,
        request: Request<pb::SendDomainCodeRequest>,
    ) -> Reply<pb::SendDomainCodeResponse> {
        let (call, request) = Call::split(request)?;
        let id = request.id.parse().field("id")?;
        let mailbox = MAILBOXES
            .into_iter()
            .find(|mailbox| request.mailbox.is_empty() || *mailbox == request.mailbox);
        let mailbox = mailbox.ok_or_else(|| {
            Error::invalid("mailbox", format!("must be one of {}", MAILBOXES.join(", ")))
        })?;
        self.send_domain_code(&call, id, mailbox).await?;
        reply(pb::SendDomainCodeResponse {})
    }

    async fn verify_domain(
        &self,
        request: Request<pb::VerifyDomainRequest>,
    ) -> Reply<pb::VerifyDomainResponse> {
        let (call, request) = Call::split(request)?;
        let (id, code) =
            (request.id.parse().field("id")?, text::line(request.code, 100).field("code")?);
        let usual = if code.is_empty() { Proof::Dns } else { Proof::Email };
        let proof = convert::from_enum(&PROOFS, request.proof).field("proof")?.unwrap_or(usual);
        let claim = self.verify_domain(&call, id, proof, &code).await?;
        reply(pb::VerifyDomainResponse { domain: Some(self.domain_view(&call).await?(claim)) })
    }

    async fn delete_domain(
        &self,
        request: Request<pb::DeleteDomainRequest>,
    ) -> Reply<pb::DeleteDomainResponse> {
        let (call, request) = Call::split(request)?;
        self.delete_domain(&call, request.id.parse().field("id")?).await?;
        reply(pb::DeleteDomainResponse {})
    }

    async fn set_issuer_domain(
        &self,
        request: Request<pb::SetIssuerDomainRequest>,
    ) -> Reply<pb::SetIssuerDomainResponse> {
        let (call, request) = Call::split(request)?;
        reply(
            self.set_issuer_domain(
                &call,
                text::optional(&request.id).field("id")?,
                request.confirm,
            )
            .await?,
        )
    }
}

impl Identity {
    async fn domain_view(&self, call: &Call) -> Result<impl Fn(DomainClaim) -> pb::Domain> {
        let (workspace, port) =
            (self.cx.peer_cache.workspace(call.workspace()?).await?, self.config.domain_http_port);
        Ok(move |claim: DomainClaim| pb::Domain {
            id: claim.id.to_string(),
            verified: claim.verified_at.is_some(),
            proof: claim.proof.map_or(0, |proof| convert::to_enum(&PROOFS, proof)),
            txt_record_name: claim.txt_record_name(),
            file_url: claim.file_url(port),
            is_issuer_host: claim.verified_at.is_some() && claim.is_host_of(&workspace.issuer),
            create_time: convert::time(claim.created_at),
            verify_time: convert::time(claim.verified_at),
            name: claim.name,
            token: claim.token,
        })
    }
}
