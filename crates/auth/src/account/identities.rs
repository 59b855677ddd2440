//! The accounts at identity providers that a user has linked, and can link.

use axum::response::Response;
use lanyard_authority::Peer;
use lanyard_proto::identity::v1::{
    DeleteLinkedIdentityRequest, LinkedIdentity, ListLinkedIdentitiesRequest,
    linked_identity_service_client::LinkedIdentityServiceClient,
};
use lanyard_types::{Error, RECENT_SIGN_IN, Result, Service};
use lanyard_web::Params;

use super::PageContext;
use crate::sso::{Connection, Purpose};

pub(super) struct Identities {
    /// Each linked identity, with the name of its connection.
    pub(super) linked: Vec<(String, LinkedIdentity)>,
    pub(super) offered: Vec<Connection>,
}

impl PageContext<'_> {
    fn links(&self) -> LinkedIdentityServiceClient<Peer> {
        LinkedIdentityServiceClient::new(self.to(Service::Identity))
    }

    pub(super) async fn list_links(&self) -> Result<Vec<LinkedIdentity>> {
        Ok(self
            .links()
            .list_linked_identities(ListLinkedIdentitiesRequest::default())
            .await?
            .into_inner()
            .linked_identities)
    }

    pub(super) async fn identities(&self) -> Result<Identities> {
        let mut connections = self.auth.connections(self.site.workspace.id).await?;
        let named = |link: LinkedIdentity| {
            Some((
                connections
                    .iter()
                    .find(|connection| connection.id.to_string() == link.connection_id)?
                    .name
                    .clone(),
                link,
            ))
        };
        let linked = self.list_links().await?.into_iter().filter_map(named).collect();
        // Hide a connection that is neither listed nor for the user's domain: its name may reveal another customer.
        let email = self.me().await?.email.parse::<lanyard_types::Email>().ok();
        let is_theirs = |connection: &Connection| {
            email.as_ref().is_some_and(|email| connection.serves(&self.site.workspace, email))
        };
        connections.retain(|connection| {
            connection.is_usable() && (connection.listed || is_theirs(connection))
        });
        Ok(Identities { linked, offered: connections })
    }

    pub(super) async fn link(&self, slug: &str) -> Result<Response> {
        let usable = self.auth.usable_connections(self.site.workspace.id).await?;
        let connection = usable
            .iter()
            .find(|connection| connection.slug == slug && !self.is_away())
            .ok_or_else(|| Error::not_found("connection"))?;
        let (session, passed_mfa) =
            (&self.browser.session, self.browser.sign_in.methods.passed_mfa());
        if self.browser.authenticated_at + RECENT_SIGN_IN < self.cx.clock.now()
            || !passed_mfa && !self.list_factors().await?.factors.is_empty()
        {
            return self.sign_in_again().await;
        }
        let purpose = Purpose::Link {
            user: session.user.id,
            credential_epoch: session.credential_epoch,
            passed_mfa,
            was_asked_for: true,
        };
        self.auth.send_to(self.site, connection, purpose, &Params::default()).await
    }

    pub(super) async fn unlink(&self, id: String) -> Result<()> {
        self.links().delete_linked_identity(DeleteLinkedIdentityRequest { id }).await?;
        Ok(())
    }
}
