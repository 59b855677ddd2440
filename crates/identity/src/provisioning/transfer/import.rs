//! One batch of an import.

use std::mem;

use lanyard_crypto::PasswordHash;
use lanyard_proto::{
    convert,
    identity::v1::{self as pb, ImportOutcome, UserStatus},
};
use lanyard_runtime::Call;
use lanyard_store::Mask;
use lanyard_types::{Error, Field, Reason, Result, UserId, text};
use tokio::sync::Semaphore;

use super::names::Names;
use crate::{
    Identity,
    accounts::{
        factors::imported::{self, App},
        users::{self, Profile},
    },
    membership::{
        invitations, members, roles,
        user_admin::creation::{self, NewUser},
    },
};

const MOST: usize = 1000;
/// How often a batch is tried. Another writer can take a name between our check and our insert; a retry sees that.
const ATTEMPTS: usize = 3;
/// Limits concurrent import batches, so that they leave database connections for signing in.
static TURNS: Semaphore = Semaphore::const_new(2);

fn result(outcome: ImportOutcome, user: Option<UserId>) -> pb::ImportResult {
    pb::ImportResult {
        outcome: outcome.into(),
        user_id: text::or_empty(user),
        ..Default::default()
    }
}

fn failure(error: &Error) -> pb::ImportResult {
    let field = error.field().unwrap_or_default();
    let problem = error.message().strip_prefix(field).unwrap_or(error.message()).trim_start();
    pb::ImportResult {
        field: field.to_owned(),
        problem: problem.to_owned(),
        ..result(ImportOutcome::Failed, None)
    }
}

impl Identity {
    fn parse_record(&self, record: pb::UserRecord) -> Result<(NewUser, Vec<App>)> {
        let mut user = record.user.unwrap_or_default();
        if user.external_id.is_empty() {
            user.external_id = mem::take(&mut user.id);
        }
        let disabled = match convert::parse_enum(user.status).field("user.status")? {
            UserStatus::Unspecified | UserStatus::Active => None,
            UserStatus::Disabled => Some(
                text::prose(mem::take(&mut user.disabled_reason), 500)
                    .field("user.disabled_reason")?,
            ),
            _ => return Err(Error::invalid("user.status", "must be active or disabled")),
        };
        let since = convert::parse_time(user.create_time).field("user.create_time")?;
        let mut profile = Profile::new(user.email.parse().field("user.email")?);
        self.refuse_handle_address(&profile.email, "user.email")?;
        profile
            .apply(users::parse_patch(user, Mask::new(None, "user"))?)
            .map_err(|error| error.within("user"))?;
        let hash = Some(record.password_hash)
            .filter(|hash| !hash.is_empty())
            .map(PasswordHash::import)
            .transpose()
            .field("password_hash")?;
        convert::parse_enum::<pb::MemberKind>(record.member_kind).field("member_kind")?;
        let terms = members::parse_terms(
            record.member_kind,
            record.member_expire_time,
            "member_expire_time",
        )?;
        let password = hash.map(|hash| (hash, record.require_password_change));
        let apps = App::parse_all(record.totp_secrets).field("totp_secrets")?;
        let must_enroll_factor =
            (record.must_enroll_factor || record.has_factors) && apps.is_empty();
        Ok((
            NewUser {
                password,
                terms,
                disabled,
                since,
                must_enroll_factor,
                ..NewUser::new(profile)
            },
            apps,
        ))
    }

    pub(super) async fn import(
        &self,
        call: &Call,
        request: pb::ImportUsersRequest,
    ) -> Result<Vec<pb::ImportResult>> {
        if request.records.len() > MOST {
            return Err(Error::invalid("records", format!("must have at most {MOST} items")));
        }
        self.cx.peer_cache.require_no_guest(call).await?;
        let _turn = TURNS.acquire().await.map_err(Error::internal)?;
        for _ in 1..ATTEMPTS {
            match self.try_import(call, request.clone()).await {
                Err(error) if error.reason() == Reason::AlreadyExists => {}
                outcome => return outcome,
            }
        }
        self.try_import(call, request).await
    }

    async fn try_import(
        &self,
        call: &Call,
        request: pb::ImportUsersRequest,
    ) -> Result<Vec<pb::ImportResult>> {
        let parsed: Vec<_> =
            request.records.into_iter().map(|record| self.parse_record(record)).collect();
        let mut tx = self.cx.store.write(call.workspace()?).await?;
        // Two imports with the same users in another order would deadlock.
        tx.lock_tenant().await?;
        roles::require_defaults(&mut tx, call).await?;
        let profiles: Vec<_> = parsed.iter().flatten().map(|(new, _)| &new.profile).collect();
        let mut names = Names::of(users::store::find_conflicting(&mut tx, &profiles).await?);
        let emails: Vec<_> = profiles.iter().map(|profile| &profile.email).collect();
        let invited = invitations::invited_among(&mut tx, &emails).await?;

        let (mut results, mut new_users, mut apps) = (Vec::new(), Vec::new(), Vec::new());
        for record in parsed {
            results.push(match record.and_then(|record| Ok((names.find(&record.0)?, record))) {
                Err(error) => failure(&error),
                Ok((Some(user), _)) => result(ImportOutcome::Exists, Some(user)),
                Ok((None, (new, _))) if invited.contains(new.profile.email.canonical()) => {
                    failure(&invitations::already_invited("user.email"))
                }
                Ok((None, (new_user, own))) => {
                    names.add(&new_user.profile, None);
                    new_users.push(new_user.made_by(call));
                    apps.push(own);
                    result(ImportOutcome::Created, None)
                }
            });
        }
        if request.validate_only || new_users.is_empty() {
            return Ok(results);
        }
        let (users, mut events) = creation::insert_all(&mut tx, new_users).await?;
        let apps = users
            .iter()
            .zip(apps)
            .flat_map(|(user, own)| own.into_iter().map(|app| (user.id, app)))
            .collect();
        events.extend(imported::insert(&mut tx, apps).await?);
        tx.commit(&call.author(), events).await?;
        for (result, user) in results
            .iter_mut()
            .filter(|result| result.outcome() == ImportOutcome::Created)
            .zip(users)
        {
            result.user_id = user.id.to_string();
        }
        Ok(results)
    }
}
