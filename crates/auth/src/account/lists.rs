//! The user's own records, gathered from the pages of their lists.

use lanyard_proto::{
    auth::v1::{ListSignInEventsRequest, SignInEvent, SignInResult},
    identity::v1::{ListFactorsRequest, ListFactorsResponse},
    oauth::v1::{Consent, ListConsentsRequest},
    session::v1::{Device, ListDevicesRequest, ListSessionsRequest, Session},
};
use lanyard_types::Result;

use super::PageContext;

const LARGEST_PAGE: usize = 1000;

/// The newest items of a list.
pub(super) struct Newest<T> {
    pub(super) items: Vec<T>,
    pub(super) has_more: bool,
}

/// Collects up to `most` items. `page` takes a size and a token, and returns the items and the next token.
pub(super) async fn gather<T, F>(most: usize, page: impl Fn(i32, String) -> F) -> Result<Newest<T>>
where
    F: Future<Output = Result<(Vec<T>, String)>>,
{
    let (mut items, mut token) = (Vec::new(), String::new());
    loop {
        let size = i32::try_from(LARGEST_PAGE.min(most - items.len())).unwrap_or_default();
        let (found, next) = page(size, token).await?;
        items.extend(found);
        if next.is_empty() || items.len() >= most {
            return Ok(Newest { items, has_more: !next.is_empty() });
        }
        token = next;
    }
}

impl PageContext<'_> {
    /// Reads one page only, since a user never has enough factors for a second.
    pub(super) async fn list_factors(&self) -> Result<ListFactorsResponse> {
        Ok(self.factors().list_factors(ListFactorsRequest::default()).await?.into_inner())
    }

    pub(super) async fn list_devices(&self, most: usize) -> Result<Newest<Device>> {
        gather(most, |page_size, page_token| async move {
            let page = self
                .devices()
                .list_devices(ListDevicesRequest { page_size, page_token, ..Default::default() })
                .await?
                .into_inner();
            Ok((page.devices, page.next_page_token))
        })
        .await
    }

    pub(super) async fn list_sessions(
        &self,
        most: usize,
        include_ended: bool,
    ) -> Result<Newest<Session>> {
        gather(most, |page_size, page_token| async move {
            let request =
                ListSessionsRequest { page_size, page_token, include_ended, ..Default::default() };
            let page = self.sessions().list_sessions(request).await?.into_inner();
            Ok((page.sessions, page.next_page_token))
        })
        .await
    }

    pub(super) async fn list_consents(&self, most: usize) -> Result<Newest<Consent>> {
        gather(most, |page_size, page_token| async move {
            let page = self
                .consents()
                .list_consents(ListConsentsRequest { page_size, page_token, ..Default::default() })
                .await?
                .into_inner();
            Ok((page.consents, page.next_page_token))
        })
        .await
    }

    pub(super) async fn list_sign_ins(
        &self,
        most: usize,
        only: SignInResult,
    ) -> Result<Newest<SignInEvent>> {
        gather(most, |page_size, page_token| async move {
            let request = ListSignInEventsRequest {
                page_size,
                page_token,
                result: only.into(),
                ..Default::default()
            };
            let page = self.sign_ins().list_sign_in_events(request).await?.into_inner();
            Ok((page.sign_in_events, page.next_page_token))
        })
        .await
    }
}
