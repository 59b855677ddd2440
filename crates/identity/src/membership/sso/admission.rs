//! Finds, links or creates the user for an identity from a provider. A provider's claim alone never
//! opens an existing account.

use lanyard_proto::identity::internal::v1::{
    self as pb, AdmissionRefusal, AdmitIdentityRequest, AdmitIdentityResponse, ConnectionRules,
    UpstreamIdentity,
};
use lanyard_runtime::Call;
use lanyard_store::{Event, Tx};
use lanyard_types::{
    Actor, Email, Error, EventType, Field, Reason, Result, UserRef, parse_uuid, text,
};
use uuid::Uuid;

use crate::{
    Identity,
    accounts::{
        factors,
        linked_identities::{EMAIL, Link, SUBJECT, requirements, store, unlink},
        passwords,
        users::{self, Patch, Profile, Status, User},
    },
    membership::{
        invitations::{self, OpenInvitation},
        members, permissions,
        roles::assignments,
        user_admin::creation::NewUser,
    },
    messaging::mail::MailKind,
    tenancy::{domains, workspaces::home},
};

const MOST_OF_A_USER: usize = 20;

enum AdmissionError {
    Refused(AdmissionRefusal, String, Option<UserRef>),
    Failed(Error),
}

impl From<Error> for AdmissionError {
    fn from(error: Error) -> Self {
        match error.reason() {
            Reason::Internal | Reason::Unavailable => Self::Failed(error),
            _ => unusable(error.message()),
        }
    }
}

fn unusable(problem: &str) -> AdmissionError {
    AdmissionError::Refused(AdmissionRefusal::Unusable, problem.to_owned(), None)
}

/// The email address that a provider has sent, if its connection accepts it.
struct Address {
    email: Email,
    /// The provider has verified the address, or says nothing and the owner gave the connection this domain.
    is_vouched_for: bool,
    is_own_domain: bool,
}

impl Address {
    /// Checks the provider's email against the connection's domains. A connection whose domains have all been deleted
    /// accepts no address, rather than every address.
    fn of(
        identity: &UpstreamIdentity,
        rules: &ConnectionRules,
        verified: &[String],
    ) -> Result<Option<Self>, AdmissionError> {
        let email: Option<Email> =
            text::optional(&identity.email).field("the email that the provider sent")?;
        let is_own_domain =
            email.as_ref().is_some_and(|email| is_at(email, &rules.domains, verified));
        let is_vouched_for = identity.email_verified.unwrap_or(is_own_domain);
        if !(rules.domains.is_empty() || is_own_domain && is_vouched_for) {
            return Err(unusable(
                "the provider sent no email at one of the connection's domains that the workspace has verified, or does not vouch for it. Entra vouches only for a principal name, or with the claim xms_edov",
            ));
        }
        Ok(email.map(|email| Self { email, is_vouched_for, is_own_domain }))
    }
}

/// Whether an email is at one of `domains`. A domain counts only while the workspace has verified it.
fn is_at(email: &Email, domains: &[String], verified: &[String]) -> bool {
    domains.iter().any(|name| name == email.domain().as_str() && verified.contains(name))
}

async fn has_way_in(tx: &mut Tx, user: &User) -> Result<bool> {
    Ok(!passwords::store::among(tx, &[user.id]).await?.is_empty()
        || !store::of_user(tx, user.id).await?.is_empty()
        || !factors::holders_among(tx, &[user.id]).await?.is_empty())
}

/// Why the user who has this address cannot be linked automatically, if there is a reason.
async fn doubt_about(
    tx: &mut Tx,
    user: &User,
    address: &Address,
    joining: &[String],
) -> Result<Option<&'static str>> {
    let mut holders = assignments::with_teams(tx, user.id).await?;
    // Whoever prepared the account may know its password, and would gain what its groups give.
    if has_way_in(tx, user).await? {
        holders.extend(
            joining.iter().map(|id| parse_uuid(id)).collect::<Result<Vec<_>, _>>().trusted()?,
        );
    }
    let is_admin = assignments::holdings(tx, holders)
        .await?
        .iter()
        .any(|holding| permissions::are_administrative(&holding.role.permissions));
    let doubts = [
        (!user.profile.email_verified, "their email is not verified"),
        (
            !domains::store::is_verified(tx, address.email.domain()).await?,
            "the workspace has not verified its domain",
        ),
        // A link would stay although its sign-in stops at the factor.
        (
            !address.is_own_domain && !factors::holders_among(tx, &[user.id]).await?.is_empty(),
            "they have a second factor",
        ),
        (is_admin, "they hold an administrative permission, or their groups would give them one"),
        (
            !address.is_vouched_for,
            "the provider does not say that it has verified it, and its domain is not among the connection's",
        ),
    ];
    Ok(doubts.into_iter().find(|(applies, _)| *applies).map(|(_, doubt)| doubt))
}

fn subject_hash(tx: &Tx, issuer: &str, subject: &str) -> Vec<u8> {
    tx.blind_index(SUBJECT, &format!("{issuer}\0{subject}"))
}

/// Whether the provider has known a user as somebody else, as when a leaver's address is given out again.
async fn has_other_subject(
    tx: &mut Tx,
    user: &User,
    rules: &ConnectionRules,
    issuer: &str,
) -> Result<bool> {
    for link in store::of_user(tx, user.id).await? {
        // A link from before a change of provider does not count.
        if link.connection_id.to_string() == rules.id
            && subject_hash(tx, issuer, &tx.open(SUBJECT, link.id, Some(&link.subject))?)
                == link.subject_hash
        {
            return Ok(true);
        }
    }
    Ok(false)
}

/// Locks the user, if their account is as it was when they proved it.
async fn lock_proven(tx: &mut Tx, proven: &pb::ProvenUser) -> Result<User, AdmissionError> {
    let user = users::lock(tx, pb::UserRef::required(proven.user.as_ref()).trusted()?.id).await?;
    let is_weak = !proven.passed_mfa && !factors::holders_among(tx, &[user.id]).await?.is_empty();
    if user.credential_epoch != proven.credential_epoch || is_weak {
        return Err(unusable("the account changed while it was being linked"));
    }
    Ok(user)
}

fn names(identity: &UpstreamIdentity) -> Patch {
    let name = |text: &String| text::required_name(text.clone()).ok();
    let mut patch = Patch::default();
    (patch.display_name, patch.given_name, patch.family_name) =
        (name(&identity.display_name), name(&identity.given_name), name(&identity.family_name));
    patch
}

impl Identity {
    pub(crate) async fn admit(
        &self,
        call: &Call,
        request: &AdmitIdentityRequest,
    ) -> Result<AdmitIdentityResponse> {
        match self.try_admit(call, request).await {
            Ok(admitted) => Ok(admitted),
            Err(AdmissionError::Refused(why, problem, user)) => Ok(AdmitIdentityResponse {
                refusal: why.into(),
                problem,
                user: user.map(Into::into),
                ..Default::default()
            }),
            Err(AdmissionError::Failed(error)) => Err(error),
        }
    }

    async fn try_admit(
        &self,
        call: &Call,
        request: &AdmitIdentityRequest,
    ) -> Result<AdmitIdentityResponse, AdmissionError> {
        let (rules, identity) = (
            request.connection.clone().unwrap_or_default(),
            request.identity.clone().unwrap_or_default(),
        );
        let (workspace, connection_id) =
            (request.workspace_id.parse().trusted()?, rules.id.parse().trusted()?);
        home::refuse_at_home(workspace)?;
        let subject = text::line(identity.subject.clone(), 1024)
            .field("the subject that the provider sent")?;
        let groups = self.groups_of(workspace, request).await?;
        // The invitation matters only if a user is created, so only then does a failed lookup fail the sign-in.
        let mut invitation = match identity.email.parse() {
            Ok(email) if rules.create_users => self.open_invitation_to(workspace, &email).await,
            _ => Ok(None),
        };
        if let Ok(Some(open)) = &mut invitation {
            open.other_teams.clone_from(&groups.joined);
        }
        let mut tx = self.cx.store.write(workspace).await?;
        let subject_hash = subject_hash(&tx, &identity.issuer, &subject);
        // Two first sign-ins of one person take turns.
        tx.lock_id(Uuid::from_bytes(subject_hash.first_chunk().copied().unwrap_or_default()))
            .await?;

        let (mut known, mut events) = (None, Vec::new());
        if let Some(link) = store::find(&mut tx, connection_id, subject_hash.clone()).await? {
            let user = users::store::lock(&mut tx, link.user_id)
                .await?
                .filter(|user| user.status != Status::Deleted);
            // It may have been unlinked while we waited for the lock.
            match (user, store::get(&mut tx, link.id).await?) {
                (Some(user), Some(link)) => known = Some((user, link)),
                _ => events = unlink(&mut tx, &[link]).await?,
            }
        }
        let (mut user, link) = match known {
            Some((user, _))
                if request.link
                    && request.proven.as_ref().and_then(|proven| proven.user.clone())
                        != Some(user.reference().into()) =>
            {
                return Err(AdmissionError::Refused(
                    AdmissionRefusal::LinkedElsewhere,
                    "a user tried to link an identity that is another user's".to_owned(),
                    None,
                ));
            }
            Some(known) => known,
            None => {
                let user = self
                    .user_for(&mut tx, request, &rules, &identity, invitation, &mut events)
                    .await?;
                if store::of_user(&mut tx, user.id).await?.len() >= MOST_OF_A_USER {
                    return Err(unusable(&format!("a user can link {MOST_OF_A_USER} identities")));
                }
                let (id, now) = (tx.new_id(), tx.now());
                let subject = tx
                    .seal(SUBJECT, id, &subject)?
                    .ok_or_else(|| unusable("the provider sent no subject"))?;
                let link = Link {
                    tenant_id: workspace,
                    id,
                    user_id: user.id,
                    connection_id,
                    subject_hash,
                    subject,
                    email: None,
                    created_at: now,
                    last_used_at: now,
                };
                // The link can bring the user under an SSO requirement, which is part of their cached `MemberState`.
                if requirements::in_force(&mut tx).await?.iter().any(|(id, _)| *id == connection_id)
                {
                    events
                        .push(members::changed(&mut tx, EventType::MemberUpdated, user.id).await?);
                }
                events.push(link.event(EventType::LinkedIdentityCreated));
                (user, link)
            }
        };
        if user.status != Status::Active {
            return Err(AdmissionError::Refused(
                AdmissionRefusal::UserDisabled,
                "the user is disabled".to_owned(),
                Some(user.reference()),
            ));
        }
        let email =
            tx.seal(EMAIL, link.id, &text::line(identity.email.clone(), 320).unwrap_or_default())?;
        let link = Link { email, last_used_at: tx.now(), ..link };
        store::put(&mut tx, &link).await?;
        // A company's own directory updates its users' names. Any other provider sets them only at creation.
        let verified = domains::store::verified(&mut tx).await?;
        if rules.domains.iter().any(|name| verified.contains(name))
            && let changes = user.profile.apply(names(&identity))?
            && !changes.0.is_empty()
        {
            users::store::update(&mut tx, &mut user).await?;
            events.push(
                Event::new(EventType::UserUpdated, user.id)
                    .version(user.version)
                    .with_fields(&changes),
            );
        }
        let address = Address::of(&identity, &rules, &verified).ok().flatten();
        let has_their_email = address
            .is_some_and(|it| it.is_vouched_for && it.email.is_same_mailbox(&user.profile.email));
        events.extend(
            self.follow_groups(&mut tx, &mut user, link.id, groups, has_their_email).await?,
        );
        let has_factors = !factors::holders_among(&mut tx, &[user.id]).await?.is_empty();
        tx.commit_any(&call.author_as(Actor::User(user.reference())), events).await?;
        Ok(AdmitIdentityResponse {
            user: Some(user.reference().into()),
            credential_epoch: user.credential_epoch,
            has_factors,
            ..Default::default()
        })
    }

    /// The user for an identity that has no link yet: an existing one, locked, or a new one.
    async fn user_for(
        &self,
        tx: &mut Tx,
        request: &AdmitIdentityRequest,
        rules: &ConnectionRules,
        identity: &UpstreamIdentity,
        invitation: Result<Option<OpenInvitation>>,
        events: &mut Vec<Event>,
    ) -> Result<User, AdmissionError> {
        let verified = domains::store::verified(tx).await?;
        let user = match (Address::of(identity, rules, &verified)?, &request.proven) {
            (_, Some(proven)) if request.link => lock_proven(tx, proven).await?,
            (None, _) => {
                return Err(unusable(
                    "the provider sent no email; name the attribute that has it as attributes.email",
                ));
            }
            (Some(address), _) if is_at(&address.email, &request.reserved_domains, &verified) => {
                return Err(unusable(
                    "the email is at a domain for which another connection is required",
                ));
            }
            (Some(address), proven) => match users::store::id_by_email(tx, &address.email).await? {
                None => {
                    return self
                        .create_for(tx, rules, identity, address, invitation?, events)
                        .await;
                }
                Some(id) => match proven.as_ref().filter(|proven| {
                    pb::UserRef::required(proven.user.as_ref()).is_ok_and(|user| user.id == id)
                }) {
                    Some(proven) => lock_proven(tx, proven).await?,
                    None => {
                        let mut user = users::lock(tx, id).await?;
                        let has_moved = (user.profile.email.canonical()
                            != address.email.canonical())
                        .then_some("they have just changed it");
                        let is_taken = has_other_subject(tx, &user, rules, &identity.issuer)
                            .await?
                            .then_some("they are linked to another identity of this provider");
                        if let Some(doubt) = has_moved.or(is_taken).or(doubt_about(
                            tx,
                            &user,
                            &address,
                            &request.joined_team_ids,
                        )
                        .await?)
                        {
                            return Err(AdmissionError::Refused(
                                AdmissionRefusal::NotLinked,
                                format!("a user has the email, and was not linked because {doubt}"),
                                Some(user.reference()),
                            ));
                        }
                        // A session may remain from a credential that is gone, and must not gain the groups.
                        if !request.joined_team_ids.is_empty() && !has_way_in(tx, &user).await? {
                            user.credential_epoch += 1;
                            users::store::update(tx, &mut user).await?;
                            events.push(user.epoch_event(EventType::UserSignedOut));
                        }
                        user
                    }
                },
            },
        };
        self.notify(tx, &user.profile.email, MailKind::IdentityLinked { user: user.id }).await?;
        Ok(user)
    }

    async fn create_for(
        &self,
        tx: &mut Tx,
        rules: &ConnectionRules,
        identity: &UpstreamIdentity,
        address: Address,
        invitation: Option<OpenInvitation>,
        events: &mut Vec<Event>,
    ) -> Result<User, AdmissionError> {
        if !rules.create_users {
            return Err(AdmissionError::Refused(
                AdmissionRefusal::NoAccount,
                "no user has the email, and create_users is off".to_owned(),
                None,
            ));
        }
        // Otherwise whoever claimed the address first would keep a way into its real owner's account.
        if !address.is_vouched_for {
            return Err(unusable(
                "the provider does not say that it has verified the email, and its domain is not among the connection's",
            ));
        }
        self.refuse_handle_address(&address.email, "the email")?;
        let mut profile = Profile::new(address.email);
        profile.apply(names(identity))?;
        profile.email_verified = true;
        let (user, created) = invitations::admit(tx, NewUser::new(profile), invitation).await?;
        events.extend(created);
        Ok(user)
    }
}
