//! Calls to identity, with their answers parsed.

use lanyard_crypto::Secret;
use lanyard_proto::{convert, identity::internal::v1 as pb};
use lanyard_types::{
    ConnectionId, Email, Error, Field, Identifier, Invalid, LinkPurpose, Password, Result, TeamId,
    UserId, UserRef, WorkspaceId, text,
};

use super::Peers;

pub const LINK_PURPOSES: [(LinkPurpose, pb::LinkPurpose); 5] = [
    (LinkPurpose::SignUp, pb::LinkPurpose::SignUp),
    (LinkPurpose::ResetPassword, pb::LinkPurpose::ResetPassword),
    (LinkPurpose::VerifyEmail, pb::LinkPurpose::VerifyEmail),
    (LinkPurpose::ChangeEmail, pb::LinkPurpose::ChangeEmail),
    (LinkPurpose::Invitation, pb::LinkPurpose::Invitation),
];

/// What identity found when it checked a name and a password.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum PasswordVerdict {
    Accepted(ProvenPassword),
    UnknownUser,
    WrongPassword(UserRef),
    UserDisabled(UserRef),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct ProvenPassword {
    pub user: UserRef,
    pub credential_epoch: i64,
    /// The password is temporary, or has expired.
    pub must_replace: bool,
    pub has_factors: bool,
}

impl From<PasswordVerdict> for pb::VerifyPasswordResponse {
    fn from(verdict: PasswordVerdict) -> Self {
        let about = |verdict: pb::Verdict, user: Option<UserRef>| Self {
            verdict: verdict.into(),
            user: user.map(Into::into),
            ..Self::default()
        };
        match verdict {
            PasswordVerdict::Accepted(proven) => Self {
                credential_epoch: proven.credential_epoch,
                temporary: proven.must_replace,
                has_factors: proven.has_factors,
                ..about(pb::Verdict::Accepted, Some(proven.user))
            },
            PasswordVerdict::UnknownUser => about(pb::Verdict::UnknownUser, None),
            PasswordVerdict::WrongPassword(user) => about(pb::Verdict::WrongPassword, Some(user)),
            PasswordVerdict::UserDisabled(user) => about(pb::Verdict::UserDisabled, Some(user)),
        }
    }
}

impl PasswordVerdict {
    fn parse(reply: &pb::VerifyPasswordResponse) -> Result<Self, Invalid> {
        let user = || pb::UserRef::required(reply.user.as_ref());
        Ok(match reply.verdict() {
            pb::Verdict::Accepted => Self::Accepted(ProvenPassword {
                user: user()?,
                credential_epoch: reply.credential_epoch,
                must_replace: reply.temporary,
                has_factors: reply.has_factors,
            }),
            pb::Verdict::UnknownUser => Self::UnknownUser,
            pb::Verdict::WrongPassword => Self::WrongPassword(user()?),
            pb::Verdict::UserDisabled => Self::UserDisabled(user()?),
            pb::Verdict::Unspecified => return Err(Invalid::required()),
        })
    }
}

/// A one-time link that has been neither used nor outdated.
pub struct MailedLink {
    pub purpose: LinkPurpose,
    pub email: Email,
    /// The query string that says where the user was going.
    pub continuation: String,
    pub needs_password: bool,
}

impl Peers {
    pub async fn verify_password(
        &self,
        workspace: WorkspaceId,
        name: &Identifier,
        password: &Password,
    ) -> Result<PasswordVerdict> {
        let request = pb::VerifyPasswordRequest {
            workspace_id: workspace.to_string(),
            identifier: name.as_typed().to_owned(),
            password: password.expose().to_owned(),
        };
        PasswordVerdict::parse(self.identity().verify_password(request).await?.get_ref()).trusted()
    }

    /// A user, and the canonical names that they sign in with.
    pub async fn sign_in_names(
        &self,
        workspace: WorkspaceId,
        user: UserId,
    ) -> Result<(UserRef, Vec<String>)> {
        let request = pb::LookUpIdentifiersRequest {
            workspace_id: workspace.to_string(),
            user_id: user.to_string(),
        };
        let found = self.identity().look_up_identifiers(request).await?.into_inner();
        let user = found.user.ok_or_else(|| Error::not_found("user"))?;
        Ok((user.parse().trusted()?, found.identifiers))
    }

    pub async fn request_link(
        &self,
        workspace: WorkspaceId,
        purpose: LinkPurpose,
        email: &Email,
        continuation: String,
    ) -> Result<()> {
        let request = pb::RequestLinkRequest {
            workspace_id: workspace.to_string(),
            purpose: convert::to_enum(&LINK_PURPOSES, purpose),
            email: email.as_typed().to_owned(),
            continuation,
        };
        self.identity().request_link(request).await?;
        Ok(())
    }

    pub async fn look_up_link(&self, token: &Secret) -> Result<MailedLink> {
        let request = pb::LookUpLinkRequest { token: token.expose().to_owned() };
        let link = self.identity().look_up_link(request).await?.into_inner();
        let purpose = convert::from_enum(&LINK_PURPOSES, link.purpose).trusted()?;
        Ok(MailedLink {
            purpose: purpose.ok_or_else(Invalid::required).trusted()?,
            email: link.email.parse().trusted()?,
            continuation: link.continuation,
            needs_password: link.needs_password,
        })
    }

    /// Returns the user whose link it was.
    pub async fn reset_password(&self, token: &Secret, password: &Password) -> Result<UserRef> {
        let request = pb::ResetPasswordRequest {
            token: token.expose().to_owned(),
            new_password: password.expose().to_owned(),
        };
        let reset = self.identity().reset_password(request).await?.into_inner();
        pb::UserRef::required(reset.user.as_ref()).trusted()
    }

    pub async fn confirm_email(&self, token: &Secret, password: Option<&Password>) -> Result<()> {
        let request = pb::ConfirmEmailRequest {
            token: token.expose().to_owned(),
            current_password: text::or_empty(password.map(Password::expose)),
        };
        self.identity().confirm_email(request).await?;
        Ok(())
    }

    /// The SSO connections of which the user must use one. `required` lists the candidates, each with its domains.
    pub async fn required_connections(
        &self,
        user: UserRef,
        required: impl Iterator<Item = (ConnectionId, Vec<String>)>,
    ) -> Result<Vec<ConnectionId>> {
        let rules = |(id, domains): (ConnectionId, _)| pb::ConnectionRules {
            id: id.to_string(),
            domains,
            create_users: false,
        };
        let request = pb::FindRequiredConnectionsRequest {
            user: Some(user.into()),
            connections: required.map(rules).collect(),
        };
        let found = self.federation().find_required_connections(request).await?.into_inner();
        found.ids.iter().map(|id| id.parse().trusted()).collect()
    }

    pub async fn team_exists(&self, workspace: WorkspaceId, id: TeamId) -> Result<bool> {
        let request =
            pb::LookUpTeamRequest { workspace_id: workspace.to_string(), id: id.to_string() };
        Ok(self.identity().look_up_team(request).await?.into_inner().exists)
    }
}

#[cfg(test)]
mod tests {
    use uuid::Uuid;

    use super::*;

    #[test]
    fn a_verdict_survives_the_wire_and_a_missing_part_is_an_error() {
        let user = UserRef { id: Uuid::from_u128(1).into(), home: Uuid::from_u128(2).into() };
        let proven =
            ProvenPassword { user, credential_epoch: 7, must_replace: true, has_factors: false };
        for verdict in [
            PasswordVerdict::Accepted(proven),
            PasswordVerdict::UnknownUser,
            PasswordVerdict::WrongPassword(user),
            PasswordVerdict::UserDisabled(user),
        ] {
            assert_eq!(PasswordVerdict::parse(&verdict.into()), Ok(verdict));
        }
        let nobody =
            pb::VerifyPasswordResponse { user: None, ..PasswordVerdict::Accepted(proven).into() };
        assert!([nobody, Default::default()].iter().all(|it| PasswordVerdict::parse(it).is_err()));
    }
}
