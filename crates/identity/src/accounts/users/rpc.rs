//! `UserService`.

use lanyard_interceptor::Principal;
use lanyard_proto::{
    convert,
    identity::v1::{self as pb, user_service_server::UserService},
};
use lanyard_runtime::{Call, Reply, reply};
use lanyard_store::{Mask, PageRequest};
use lanyard_types::{Email, Error, Field, Invalid, Permission, Result, text};
use tonic::Request;

use super::{Patch, Profile, STATUSES, Transition, not_found, store, view};
use crate::Identity;

#[tonic::async_trait]
impl UserService for Identity {
    async fn create_user(
        &self,
        request: Request<pb::CreateUserRequest>,
    ) -> Reply<pb::CreateUserResponse> {
        let (call, request) = Call::split(request)?;
        let mut profile = Profile::new(request.email.parse().field("email")?);
        let password = request.password.as_deref().map(str::parse).transpose().field("password")?;
        if request.require_password_change && password.is_none() {
            return Err(Error::invalid("require_password_change", "needs a password").into());
        }
        let fields = pb::User {
            email_verified: request.email_verified,
            handle: request.handle,
            display_name: request.display_name,
            given_name: request.given_name,
            middle_name: request.middle_name,
            family_name: request.family_name,
            phone: request.phone,
            phone_verified: request.phone_verified,
            avatar_url: request.avatar_url,
            locale: request.locale,
            time_zone: request.time_zone,
            external_id: request.external_id,
            metadata: request.metadata,
            private_metadata: request.private_metadata,
            address: request.address,
            ..Default::default()
        };
        profile.apply(parse_patch(fields, Mask::whatever_is_set())?)?;
        let user =
            self.create_user(&call, profile, password, request.require_password_change).await?;
        reply(pb::CreateUserResponse { user: Some(self.show_changed_user(&call, user)) })
    }

    async fn get_user(&self, request: Request<pb::GetUserRequest>) -> Reply<pb::GetUserResponse> {
        let (call, request) = Call::split(request)?;
        let user = self
            .find_user(call.workspace()?, request.id.parse().field("id")?)
            .await?
            .ok_or_else(not_found)?;
        reply(pb::GetUserResponse { user: Some(self.show_user_to(&call, user)) })
    }

    async fn get_me(&self, request: Request<pb::GetMeRequest>) -> Reply<pb::GetMeResponse> {
        let (call, _) = Call::split(request)?;
        let (me, sees_all) = match call.principal() {
            Principal::ApiKey { owner: Some(owner), .. } => {
                call.require(&Permission::READ_USER_NAMES)?;
                (owner, call.has(&Permission::READ_USERS))
            }
            _ => (call.session()?.0, true),
        };
        let user = self.find_user(me.home, me.id).await?.ok_or_else(not_found)?;
        let user = self.show_user_in(call.credential_workspace()?, user);
        reply(pb::GetMeResponse {
            user: Some(if sees_all { user } else { view::names_only(user) }),
        })
    }

    async fn get_my_details(
        &self,
        request: Request<pb::GetMyDetailsRequest>,
    ) -> Reply<pb::GetMyDetailsResponse> {
        let (call, _) = Call::split(request)?;
        reply(self.details(call.credential_workspace()?, call.session()?.0.id).await?)
    }

    async fn list_users(
        &self,
        request: Request<pb::ListUsersRequest>,
    ) -> Reply<pb::ListUsersResponse> {
        let (call, request) = Call::split(request)?;
        let filter = store::Filter {
            status: convert::from_enum(&STATUSES, request.status).field("status")?,
            email: text::optional(&request.email).field("email")?,
            email_domain: text::optional(&request.email_domain).field("email_domain")?,
            handle: text::optional(&request.handle).field("handle")?,
            external_id: external_id(request.external_id).field("external_id")?,
            name: super::search::fold(&text::name(request.name).field("name")?),
        };
        if filter.status.is_some() || !filter.external_id.is_empty() {
            call.require(&Permission::READ_USERS)?;
        }
        let email = filter.email.as_ref().map(Email::canonical);
        let list = (
            "users",
            filter.status,
            email,
            &filter.email_domain,
            &filter.handle,
            &filter.external_id,
            &filter.name,
        );
        let page = PageRequest::new(request.page_size, request.page_token, list)?;
        let page =
            store::list(&mut self.cx.store.read(call.workspace()?).await?, &filter, &page).await?;
        let (users, next_page_token) = page.into_parts(|user| self.show_user_to(&call, user));
        reply(pb::ListUsersResponse { users, next_page_token })
    }

    async fn update_user(
        &self,
        request: Request<pb::UpdateUserRequest>,
    ) -> Reply<pb::UpdateUserResponse> {
        let (call, request) = Call::split(request)?;
        let fields = request.user.ok_or_else(Invalid::required).field("user")?;
        let mask = Mask::new(request.update_mask, "user");
        let (id, etag) = (fields.id.parse().field("user.id")?, mask.etag(&fields.etag)?);
        let patch = Patch { may_echo: mask.is_empty(), ..parse_patch(fields, mask)? };
        reply(pb::UpdateUserResponse {
            user: Some(
                self.show_changed_user(&call, self.update_user(&call, id, patch, &etag).await?),
            ),
        })
    }

    async fn update_me(
        &self,
        request: Request<pb::UpdateMeRequest>,
    ) -> Reply<pb::UpdateMeResponse> {
        let (call, request) = Call::split(request)?;
        let (me, _) = call.home_session()?;
        let fields = request.user.ok_or_else(Invalid::required).field("user")?;
        let mask = Mask::new(request.update_mask, "user");
        let etag = mask.etag(&fields.etag)?;
        let patch = parse_patch(fields, mask)?;
        reply(pb::UpdateMeResponse {
            user: Some(self.show_user(self.update_me(&call, me, patch, &etag).await?)),
        })
    }

    async fn disable_user(
        &self,
        request: Request<pb::DisableUserRequest>,
    ) -> Reply<pb::DisableUserResponse> {
        let (call, request) = Call::split(request)?;
        let (id, reason) =
            (request.id.parse().field("id")?, text::prose(request.reason, 500).field("reason")?);
        reply(pb::DisableUserResponse {
            user: Some(self.show_changed_user(
                &call,
                self.deactivate_user(&call, id, Transition::Disable { reason }).await?,
            )),
        })
    }

    async fn enable_user(
        &self,
        request: Request<pb::EnableUserRequest>,
    ) -> Reply<pb::EnableUserResponse> {
        let (call, request) = Call::split(request)?;
        let user = self
            .reactivate_user(&call, request.id.parse().field("id")?, Transition::Enable)
            .await?;
        reply(pb::EnableUserResponse { user: Some(self.show_changed_user(&call, user)) })
    }

    async fn delete_user(
        &self,
        request: Request<pb::DeleteUserRequest>,
    ) -> Reply<pb::DeleteUserResponse> {
        let (call, request) = Call::split(request)?;
        self.deactivate_user(&call, request.id.parse().field("id")?, Transition::Delete).await?;
        reply(pb::DeleteUserResponse {})
    }

    async fn erase_user(
        &self,
        request: Request<pb::EraseUserRequest>,
    ) -> Reply<pb::EraseUserResponse> {
        let (call, request) = Call::split(request)?;
        self.erase_user(&call, request.id.parse().field("id")?).await?;
        reply(pb::EraseUserResponse {})
    }

    async fn restore_user(
        &self,
        request: Request<pb::RestoreUserRequest>,
    ) -> Reply<pb::RestoreUserResponse> {
        let (call, request) = Call::split(request)?;
        let user = self
            .reactivate_user(&call, request.id.parse().field("id")?, Transition::Restore)
            .await?;
        reply(pb::RestoreUserResponse { user: Some(self.show_changed_user(&call, user)) })
    }

    async fn set_password(
        &self,
        request: Request<pb::SetPasswordRequest>,
    ) -> Reply<pb::SetPasswordResponse> {
        let (call, request) = Call::split(request)?;
        let (id, password) =
            (request.id.parse().field("id")?, request.password.parse().field("password")?);
        self.set_password(&call, id, password, request.require_password_change).await?;
        reply(pb::SetPasswordResponse {})
    }

    async fn send_verification_email(
        &self,
        request: Request<pb::SendVerificationEmailRequest>,
    ) -> Reply<pb::SendVerificationEmailResponse> {
        let (call, request) = Call::split(request)?;
        let id = match text::optional(&request.id).field("id")? {
            Some(id) => id,
            None => call.home_session()?.0.id,
        };
        self.send_verification_email(&call, id).await?;
        reply(pb::SendVerificationEmailResponse {})
    }

    async fn change_email(
        &self,
        request: Request<pb::ChangeEmailRequest>,
    ) -> Reply<pb::ChangeEmailResponse> {
        let (call, request) = Call::split(request)?;
        let (me, _) = call.home_session()?;
        let email = request.email.parse().field("email")?;
        self.change_email(
            &call,
            me,
            &email,
            request.current_password.parse().field("current_password")?,
        )
        .await?;
        reply(pb::ChangeEmailResponse {})
    }

    async fn send_phone_code(
        &self,
        request: Request<pb::SendPhoneCodeRequest>,
    ) -> Reply<pb::SendPhoneCodeResponse> {
        let (call, request) = Call::split(request)?;
        self.send_phone_code(&call, call.home_session()?.0, &required_phone(request.phone)?)
            .await?;
        reply(pb::SendPhoneCodeResponse {})
    }

    async fn confirm_phone(
        &self,
        request: Request<pb::ConfirmPhoneRequest>,
    ) -> Reply<pb::ConfirmPhoneResponse> {
        let (call, request) = Call::split(request)?;
        let (me, _) = call.home_session()?;
        let (phone, code) =
            (required_phone(request.phone)?, text::credential(&request.code).field("code")?);
        reply(pb::ConfirmPhoneResponse {
            user: Some(self.show_user(self.confirm_phone(&call, me, phone, code).await?)),
        })
    }

    async fn delete_me(
        &self,
        request: Request<pb::DeleteMeRequest>,
    ) -> Reply<pb::DeleteMeResponse> {
        let (call, request) = Call::split(request)?;
        self.delete_me(&call, request.erase).await?;
        reply(pb::DeleteMeResponse {})
    }

    async fn change_password(
        &self,
        request: Request<pb::ChangePasswordRequest>,
    ) -> Reply<pb::ChangePasswordResponse> {
        let (call, request) = Call::split(request)?;
        let (me, _) = call.home_session()?;
        let current = request.current_password.parse().field("current_password")?;
        self.change_password(
            &call,
            me,
            current,
            request.new_password.parse().field("new_password")?,
        )
        .await?;
        reply(pb::ChangePasswordResponse {})
    }
}

fn required_phone(phone: String) -> Result<String> {
    if phone.is_empty() { Err(Invalid::required()) } else { text::phone(phone) }.field("phone")
}

fn external_id(id: String) -> Result<String, Invalid> {
    text::line(id, 255)
}

fn parse_address(address: pb::Address, mask: &Mask) -> Result<pb::Address> {
    let part =
        |name: &str, text| text::prose(text, 200).field(&mask.field(&format!("address.{name}")));
    Ok(pb::Address {
        street_address: part("street_address", address.street_address)?,
        locality: part("locality", address.locality)?,
        region: part("region", address.region)?,
        postal_code: part("postal_code", address.postal_code)?,
        country: part("country", address.country)?,
    })
}

pub(crate) fn parse_patch(fields: pb::User, mut mask: Mask) -> Result<Patch> {
    let patch = Patch {
        may_echo: false,
        address: mask
            .take("address", fields.address, Ok)?
            .map(|address| parse_address(address.unwrap_or_default(), &mask))
            .transpose()?,
        email: mask.take("email", fields.email, |email| email.parse())?,
        email_verified: mask.take("email_verified", fields.email_verified, Ok)?,
        handle: mask.take("handle", fields.handle, text::optional)?,
        display_name: mask.take("display_name", fields.display_name, text::name)?,
        given_name: mask.take("given_name", fields.given_name, text::name)?,
        middle_name: mask.take("middle_name", fields.middle_name, text::name)?,
        family_name: mask.take("family_name", fields.family_name, text::name)?,
        phone: mask.take("phone", fields.phone, text::phone)?,
        phone_verified: mask.take("phone_verified", fields.phone_verified, Ok)?,
        avatar_url: mask.take("avatar_url", fields.avatar_url, text::web_url)?,
        locale: mask.take("locale", fields.locale, text::locale)?,
        time_zone: mask.take("time_zone", fields.time_zone, text::time_zone)?,
        external_id: mask.take("external_id", fields.external_id, external_id)?,
        metadata: mask.take("metadata", fields.metadata, convert::parse_metadata)?,
        private_metadata: mask.take(
            "private_metadata",
            fields.private_metadata,
            convert::parse_metadata,
        )?,
    };
    mask.finish()?;
    Ok(patch)
}
