//! "Download my data": the user's records in one file, as the API has them.

use axum::{
    http::header,
    response::{IntoResponse, Response},
};
use lanyard_proto::{auth::v1::SignInResult, convert, dynamic, identity::v1::GetMyDetailsRequest};
use lanyard_types::{Error, Field, Result};
use prost::Message;
use prost_reflect::{DynamicMessage, SerializeOptions};
use serde_json::{Value, json};

use super::PageContext;

/// The most records of each kind to export. Anybody can add to a user's failed sign-ins without end.
const MOST: usize = 5000;

fn to_json(kind: &str, messages: &[impl Message]) -> Result<Vec<Value>> {
    let descriptor = dynamic::message(&format!("lanyard.{kind}"))?;
    let options = SerializeOptions::new().use_proto_field_name(true);
    let convert = |bytes: Vec<u8>| {
        let message = DynamicMessage::decode(descriptor.clone(), bytes.as_slice())
            .map_err(Error::internal)?;
        message
            .serialize_with_options(serde_json::value::Serializer, &options)
            .map_err(Error::internal)
    };
    messages.iter().map(Message::encode_to_vec).map(convert).collect()
}

impl PageContext<'_> {
    pub(super) async fn export(&self) -> Result<Response> {
        let (devices, sessions) =
            (self.list_devices(MOST).await?, self.list_sessions(MOST, true).await?);
        let (consents, sign_ins) = (
            self.list_consents(MOST).await?,
            self.list_sign_ins(MOST, SignInResult::Unspecified).await?,
        );
        let details = self.users().get_my_details(GetMyDetailsRequest {}).await?.into_inner();
        let scim = convert::parse_metadata(details.scim_attributes).trusted()?;
        let cut = [
            ("devices", devices.has_more),
            ("sessions", sessions.has_more),
            ("consents", consents.has_more),
            ("sign_ins", sign_ins.has_more),
        ];
        let mut data = json!({
            "workspace": self.site.workspace.slug,
            "export_time": self.cx.clock.now().to_rfc3339(),
            "user": to_json("identity.v1.User", &[self.me().await?])?.first(),
            "roles": to_json("identity.v1.HeldRole", &details.roles)?,
            "teams": to_json("identity.v1.Team", &details.teams)?,
            "scim_attributes": scim.to_object(),
            "factors": to_json("identity.v1.Factor", &self.list_factors().await?.factors)?,
            "linked_identities": to_json("identity.v1.LinkedIdentity", &self.list_links().await?)?,
            "devices": to_json("session.v1.Device", &devices.items)?,
            "sessions": to_json("session.v1.Session", &sessions.items)?,
            "consents": to_json("oauth.v1.Consent", &consents.items)?,
            "sign_ins": to_json("auth.v1.SignInEvent", &sign_ins.items)?,
            "cut_short": cut.into_iter().filter_map(|(name, is_cut)| is_cut.then_some(name)).collect::<Vec<_>>(),
        });
        if let Some(data) = data
            .as_object_mut()
            .filter(|_| self.is_individual() && !self.site.workspace.handle_domain.is_empty())
        {
            let more = [
                (
                    "memberships",
                    to_json("identity.v1.Membership", &self.list_memberships().await?)?,
                ),
                ("invites", to_json("identity.v1.Invite", &self.list_invites().await?)?),
                ("badges", to_json("identity.v1.Badge", &self.list_badges().await?)?),
                ("trust", to_json("identity.v1.TrustPart", &self.trust().await?.parts)?),
            ];
            data.extend(more.map(|(name, items)| (name.to_owned(), items.into())));
        }
        let file = format!("attachment; filename=\"{}-account.json\"", self.site.workspace.slug);
        let headers = [
            (header::CONTENT_TYPE, "application/json"),
            (header::CONTENT_DISPOSITION, &file),
            (header::CACHE_CONTROL, "no-store"),
            (header::X_CONTENT_TYPE_OPTIONS, "nosniff"),
        ];
        Ok((headers, format!("{data:#}\n")).into_response())
    }
}
