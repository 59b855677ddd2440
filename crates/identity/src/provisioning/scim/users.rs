//! SCIM Users.

use std::collections::{BTreeSet, HashMap};

use lanyard_store::{Changes, Event, Mask, Tx};
use lanyard_types::{Email, Error, EventType, Field, Metadata, Permission, Result, UserId};
use prost_types::FieldMask;
use serde_json::{Value, json};

use super::{
    Edit, Scim,
    filter::Filter,
    patch::Operation,
    profile,
    query::{self, MOST_SCANNED, Query},
    refusal::{Outcome, Refusal},
    schema::{Document, GROUP, USER},
    store::{self, Of},
};
use crate::{
    accounts::users::{self, Patch, Profile, Status, Transition},
    individuals::reactivation::reactivate,
    membership::{
        invitations, members, roles, teams,
        user_admin::{creation::NewUser, status::deactivate},
    },
    tenancy::domains,
};

/// Removing `active` enables nobody. The stored document keeps the last value under this name, and `active` is not
/// shown while it still has that value.
const UNASSIGNED: &str = "unassignedActive";
const INDEXED: [&str; 4] = ["id", "userName", "externalId", "emails.value"];

/// What a directory wants a user to be.
struct Wanted {
    document: Document,
    user_name: String,
    email: Email,
    active: Option<bool>,
    patch: Patch,
}

/// Applies a patch. Apps may know a user by their `external_id`, so a directory sets it only for a user who has none.
async fn apply(tx: &mut Tx, profile: &mut Profile, mut patch: Patch) -> Result<Changes> {
    let given = patch.external_id.as_deref().unwrap_or_default();
    if !profile.external_id.is_empty()
        || users::store::id_by_external_id(tx, given).await?.is_some()
    {
        patch.external_id = None;
    }
    profile.apply(patch)
}

/// The SCIM attributes that directories have written for a user. Empty if none has.
pub(crate) async fn attributes_of(tx: &mut Tx, id: UserId) -> Result<Metadata> {
    let mut document =
        store::documents(tx, vec![id.into()]).await?.remove(&id.into()).unwrap_or_default();
    document.remove(UNASSIGNED);
    Metadata::new(document).trusted()
}

impl Scim<'_> {
    /// The User documents of those of `ids` who are not deleted, oldest first.
    pub(super) async fn users(&self, tx: &mut Tx, ids: &[UserId]) -> Result<Vec<Document>> {
        let mut found = users::store::among(tx, ids).await?;
        found.retain(|user| user.status != Status::Deleted);
        found.sort_by_key(|user| user.id);
        let (mut stored, mut groups) = (
            store::documents(tx, ids.iter().copied().map(Into::into).collect()).await?,
            HashMap::<_, Vec<_>>::new(),
        );
        if self.call.has(&Permission::named("teams:read")) {
            for (user, team, name) in store::teams_of(tx, ids).await? {
                groups.entry(user).or_default().push(
                    json!({ "value": team, "$ref": self.url(&GROUP, team), "display": name }),
                );
            }
        }
        let present = |user: users::User| {
            let (id, times, active) =
                (user.id, [user.created_at, user.updated_at], user.status == Status::Active);
            let mut document =
                profile::document_of(&self.identity.show_user(user), stored.remove(&id.into()));
            if document.remove(UNASSIGNED).is_none_or(|then| then != active) {
                document.insert("active".to_owned(), active.into());
            }
            document.extend(groups.remove(&id).map(|groups| ("groups".to_owned(), groups.into())));
            self.present(&USER, id.into(), times, document)
        };
        Ok(found.into_iter().map(present).collect())
    }

    /// Everybody whom a filter could match.
    async fn candidates(tx: &mut Tx, filter: &Filter) -> Outcome<Vec<UserId>> {
        let Some(keys) = filter.keys(&INDEXED) else {
            let (total, all) = store::user_ids(tx, 0, MOST_SCANNED).await?;
            return if total > MOST_SCANNED { Err(query::too_many(&INDEXED)) } else { Ok(all) };
        };
        let mut ids = BTreeSet::new();
        for (index, value) in keys {
            ids.extend(match index {
                "id" => value.parse().ok(),
                "externalId" => users::store::id_by_external_id(tx, value).await?,
                "userName" => store::id_by_user_name(tx, value).await?,
                _ => None,
            });
            if index == "externalId" {
                ids.extend(store::ids_by_external_id(tx, value).await?);
            }
            if index == "emails.value" {
                ids.extend(store::ids_by_email(tx, value).await?);
            }
            if let ("userName" | "emails.value", Ok(email)) = (index, value.parse()) {
                ids.extend(users::store::id_by_email(tx, &email).await?);
            }
        }
        Ok(ids.into_iter().collect())
    }

    /// Indexes the emails of unindexed documents. Each batch commits, so a request that times out still makes progress.
    pub(super) async fn index_emails(&self) -> Result<()> {
        loop {
            let mut tx = self.identity.cx.store.write(self.call.workspace()?).await?;
            if !store::index_some_emails(&mut tx).await? {
                return Ok(());
            }
            tx.commit_bookkeeping().await?;
        }
    }

    pub(super) async fn list_users(
        &self,
        tx: &mut Tx,
        query: &Query,
    ) -> Outcome<(usize, Vec<Document>)> {
        let (total, page) = match &query.filter {
            None => store::user_ids(tx, query.skip, query.count).await?,
            Some(filter) => {
                let mut matching = Vec::new();
                for some in Self::candidates(tx, filter).await?.chunks(200) {
                    matching.extend(
                        self.users(tx, some)
                            .await?
                            .iter()
                            .filter_map(|user| super::id_if_matching::<UserId>(filter, user)),
                    );
                }
                (matching.len(), query.page(&matching))
            }
        };
        Ok((total, self.users(tx, &page).await?))
    }

    async fn user(&self, tx: &mut Tx, id: UserId) -> Result<Document> {
        self.users(tx, &[id]).await?.pop().ok_or_else(users::not_found)
    }

    fn wanted(&self, mut document: Document) -> Outcome<Wanted> {
        let user_name = document
            .get("userName")
            .and_then(Value::as_str)
            .ok_or_else(|| Error::invalid("userName", "is required"))?
            .to_owned();
        let fields = profile::fields_of(&document);
        if !document.contains_key("emails") && fields.email.parse::<Email>().is_err() {
            return Err(Refusal::new(
                "invalidValue",
                "emails is required, unless userName is an email address",
            ));
        }
        let email = fields.email.parse().field("emails")?;
        let patch = users::parse_patch(
            fields,
            Mask::new(Some(FieldMask { paths: profile::FIELDS.map(String::from).into() }), ""),
        )?;
        Ok(Wanted {
            user_name,
            email,
            active: document.remove("active").and_then(|active| active.as_bool()),
            document,
            patch,
        })
    }

    /// Stores a user's document. The unique index covers only names that directories have given. Any other user's
    /// `userName` is their email, which is checked here.
    async fn store_document(
        &self,
        tx: &mut Tx,
        id: UserId,
        user_name: &str,
        document: &Document,
    ) -> Result<()> {
        if let Ok(email) = user_name.parse()
            && let Some(other) =
                users::store::id_by_email(tx, &email).await?.filter(|other| *other != id)
            && store::documents(tx, vec![other.into()]).await?.is_empty()
        {
            return Err(Error::taken("userName"));
        }
        store::put(tx, Of::User(id, user_name), document).await
    }

    pub(super) async fn create_user(&self, document: Document) -> Outcome<Document> {
        let Wanted { document, user_name, email, active, patch } = self.wanted(document)?;
        self.identity.refuse_handle_address(&email, "emails")?;
        self.identity.cx.peer_cache.require_may_issue(self.call).await?;
        // The account has no password, so only the owner of the address gets what an invitation to it gives.
        let invitation = self.identity.open_invitation_to(self.call.workspace()?, &email).await?;
        let mut profile = Profile::new(email);
        let mut tx = self.identity.cx.store.write(self.call.workspace()?).await?;
        apply(&mut tx, &mut profile, patch).await?;
        roles::require_defaults(&mut tx, self.call).await?;
        // A company's directory knows who has which address at the company's own domain.
        profile.email_verified =
            domains::store::is_verified(&mut tx, profile.email.domain()).await?;
        let disabled = (active == Some(false)).then(|| users::DEPROVISIONED.to_owned());
        let new_user =
            NewUser { disabled, provisioned: true, ..NewUser::new(profile) }.made_by(self.call);
        let (user, events) = invitations::admit(&mut tx, new_user, invitation).await?;
        self.store_document(&mut tx, user.id, &user_name, &document).await?;
        let created = self.user(&mut tx, user.id).await?;
        tx.commit(&self.call.author(), events).await?;
        Ok(created)
    }

    /// Carries out only the deactivation of a request.
    pub(super) async fn deactivate_user(&self, id: UserId) -> Outcome<Document> {
        let mut tx = self.identity.cx.store.write(self.call.workspace()?).await?;
        let mut user = users::lock(&mut tx, id).await?;
        self.check_version(&self.user(&mut tx, id).await?)?;
        members::require_may_restrict(&mut tx, self.call, id).await?;
        let events = deactivate(&mut tx, &mut user, Transition::Deprovision).await?;
        let after = self.user(&mut tx, id).await?;
        tx.commit_any(&self.call.author(), events).await?;
        Ok(after)
    }

    pub(super) async fn edit_user(&self, id: UserId, edit: Edit) -> Outcome<Document> {
        let (identity, call, home) = (self.identity, self.call, self.call.workspace()?);
        let may_redirect_mail = identity.require_takeover(call, id).await;
        let may_enable = identity.cx.peer_cache.require_may_issue(call).await;
        let mut tx = identity.cx.store.write(home).await?;
        let mut user = users::lock(&mut tx, id).await?;
        let before = self.user(&mut tx, id).await?;
        self.check_version(&before)?;
        let sets_active = !matches!(&edit, Edit::Patch(operations) if !operations.iter().any(Operation::sets_active));
        let is_patch = matches!(edit, Edit::Patch(_));
        let Some(mut document) = edit.apply(&USER, before.clone())? else {
            members::require_may_restrict(&mut tx, call, id).await?;
            // No directory can take a deleted user out of a team, and restoring them would bring its roles back.
            let mut events = deactivate(&mut tx, &mut user, Transition::Delete).await?;
            for (team, _) in teams::store::of_user(&mut tx, id).await? {
                events.extend(teams::leave(&mut tx, team, id).await?);
            }
            tx.commit(&call.author(), events).await?;
            return Ok(before);
        };

        if profile::is_entra_deletion(&before, &document) {
            profile::keep_email(&mut document, user.profile.email.as_typed());
        }
        let Wanted { mut document, user_name, email, active, mut patch } = self.wanted(document)?;
        let (mut said, mut events, old_email) =
            (USER.read(before.clone().into())?, Vec::new(), user.profile.email.clone());
        let unassigned = || (UNASSIGNED.to_owned(), Value::from(user.status == Status::Active));
        document.extend((is_patch && active.is_none()).then(unassigned));
        if said.remove("active").is_none() {
            said.extend([unassigned()]);
        }
        let is_new_email = !old_email.is_same_mailbox(&email);
        if document != said && user.has_unproven_holder(&mut tx).await? {
            events.extend(identity.adopt(&mut tx, &mut user).await?);
        }
        // Applications may know a user by `external_id`, so only a caller who could take over the account sets it. For
        // any other caller it stays in the document.
        if user.profile.external_id.is_empty()
            && members::require_may_take_over(&mut tx, call, id).await.is_err()
        {
            patch.external_id = None;
        }
        let has_document = !store::documents(&mut tx, vec![id.into()]).await?.is_empty();
        patch.avatar_url = profile::new_avatar(&said, &document, &user.profile.avatar_url);
        let mut changes = match document != said || !is_patch && has_document {
            true => apply(&mut tx, &mut user.profile, patch).await?,
            false => Changes::default(),
        };
        if document != said || !changes.0.is_empty() {
            user.provisioned = true;
            if is_new_email {
                may_redirect_mail?;
                members::require_may_take_over(&mut tx, call, id).await?;
                user.note_email_setter(call.permissions_in(None), tx.now());
            }
            if is_new_email {
                identity.refuse_handle_address(&email, "emails")?;
                user.profile.email_verified |=
                    domains::store::is_verified(&mut tx, email.domain()).await?;
            }
            changes.0.push("scim");
            identity.note_new_email(&mut tx, &mut user, &old_email).await?;
            users::store::update(&mut tx, &mut user).await?;
            self.store_document(&mut tx, id, &user_name, &document).await?;
            events.push(
                Event::new(EventType::UserUpdated, id).version(user.version).with_fields(&changes),
            );
        }
        if let Some(active) = active.filter(|_| sets_active) {
            if active && user.status != Status::Active {
                may_enable?;
            }
            events.extend(match active {
                true => reactivate(&mut tx, call, &mut user, Transition::Reprovision).await?,
                false => deactivate(&mut tx, &mut user, Transition::Deprovision).await?,
            });
        }
        if events.is_empty() {
            return Ok(before);
        }
        members::require_may_restrict(&mut tx, call, id).await?;
        let after = self.user(&mut tx, id).await?;
        tx.commit(&call.author(), events).await?;
        Ok(after)
    }
}
