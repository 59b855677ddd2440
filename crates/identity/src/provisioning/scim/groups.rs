//! SCIM Groups, which are teams.

use std::collections::BTreeSet;

use lanyard_store::{Changes, Event, Tx};
use lanyard_types::{Error, Field, Permission, Result, TeamId, UserId, text};
use serde_json::{Value, json};
use uuid::Uuid;

use super::{
    Edit, Scim,
    filter::Filter,
    query::{self, MOST_SCANNED, Query},
    refusal::{Outcome, Refusal},
    removal::Update,
    schema::{Document, GROUP, USER, member_id, no_such_member},
    store::{self, Of},
};
use crate::{
    accounts::users::{
        self,
        takeover::{self, Precaution, TeamAccess},
    },
    membership::{
        members,
        teams::{self, Team},
    },
};

const INDEXED: [&str; 2] = ["id", "displayName"];
/// The most members that one request can add and remove. Each takes a few queries, and a request has 15 seconds.
const MOST_MOVES: usize = 2000;

/// What a directory wants a team to be.
struct Wanted {
    name: String,
    members: BTreeSet<UserId>,
    /// What is left of the document.
    rest: Document,
}

impl Wanted {
    fn of(mut document: Document) -> Outcome<Self> {
        let name = document
            .remove("displayName")
            .and_then(|name| name.as_str().map(String::from))
            .unwrap_or_default();
        let members = document.remove("members").unwrap_or_default();
        let members =
            members.as_array().into_iter().flatten().map(|member| member_id(member.get("value")));
        Ok(Self {
            name: text::required_name(name).field("displayName")?,
            members: members.collect::<Outcome<_>>()?,
            rest: document,
        })
    }
}

/// The users who join or leave a team, locked.
struct Moves {
    joining: Vec<UserId>,
    leaving: Vec<UserId>,
}

impl Moves {
    /// Locks the users who join or leave. Call it before locking the team. An id that is no user's is skipped, since a
    /// directory goes on listing a user who was deleted here.
    async fn lock(
        tx: &mut Tx,
        before: &BTreeSet<UserId>,
        after: &BTreeSet<UserId>,
    ) -> Outcome<Self> {
        let moving: Vec<_> = before.symmetric_difference(after).copied().collect();
        if moving.len() > MOST_MOVES {
            return Err(Refusal::new(
                "tooMany",
                format!("one request can add and remove {MOST_MOVES} members"),
            ));
        }
        let as_teams: Vec<TeamId> = moving.iter().map(|&id| Uuid::from(id).into()).collect();
        if !teams::store::existing(tx, &as_teams).await?.is_empty() {
            return Err(no_such_member());
        }
        let locked = users::store::lock_all(tx, &moving).await?;
        let (joining, leaving) = locked.into_iter().partition(|id| after.contains(id));
        Ok(Self { joining, leaving })
    }
}

impl Scim<'_> {
    /// The Group documents of the teams among `ids` that are not deleted, oldest first.
    pub(super) async fn groups(
        &self,
        tx: &mut Tx,
        ids: &[TeamId],
        with_members: bool,
    ) -> Result<Vec<Document>> {
        let (mut stored, mut groups) = (
            store::documents(tx, ids.iter().copied().map(Into::into).collect()).await?,
            Vec::new(),
        );
        for team in store::teams_among(tx, ids).await? {
            let mut document = stored.remove(&team.id.into()).unwrap_or_default();
            document.insert("displayName".to_owned(), team.name.into());
            let members =
                if with_members { store::members_of(tx, team.id).await? } else { Vec::new() };
            let members: Vec<Value> = members
                .into_iter()
                .map(|user| json!({ "value": user, "$ref": self.url(&USER, user) }))
                .collect();
            // Okta needs the list even when it is empty.
            document.insert("members".to_owned(), members.into());
            groups.push(self.present(
                &GROUP,
                team.id.into(),
                [team.created_at, team.updated_at],
                document,
            ));
        }
        Ok(groups)
    }

    async fn matching_groups(&self, tx: &mut Tx, filter: &Filter) -> Outcome<Vec<TeamId>> {
        let mut ids = BTreeSet::new();
        match filter.keys(&INDEXED) {
            Some(keys) => {
                for (index, value) in keys {
                    ids.extend(if index == "id" {
                        Vec::from_iter(value.parse().ok())
                    } else {
                        store::teams_named(tx, value).await?
                    });
                }
            }
            None => match store::team_ids(tx, 0, MOST_SCANNED).await? {
                (..=MOST_SCANNED, all) => ids.extend(all),
                _ => return Err(query::too_many(&INDEXED)),
            },
        }
        let mut matching = Vec::new();
        for some in Vec::from_iter(ids).chunks(20) {
            matching.extend(
                self.groups(tx, some, filter.mentions("members"))
                    .await?
                    .iter()
                    .filter_map(|group| super::id_if_matching::<TeamId>(filter, group)),
            );
        }
        Ok(matching)
    }

    pub(super) async fn list_groups(
        &self,
        tx: &mut Tx,
        query: &Query,
    ) -> Outcome<(usize, Vec<Document>)> {
        let (total, page) = match &query.filter {
            None => store::team_ids(tx, query.skip, query.count).await?,
            Some(filter) => {
                self.matching_groups(tx, filter).await.map(|all| (all.len(), query.page(&all)))?
            }
        };
        let with_members = query.shows("members");
        let mut groups = self.groups(tx, &page, with_members).await?;
        // A version is a digest of the members too.
        for meta in groups
            .iter_mut()
            .filter(|_| !with_members)
            .filter_map(|group| group.get_mut("meta")?.as_object_mut())
        {
            meta.remove("version");
        }
        Ok((total, groups))
    }

    async fn group(&self, tx: &mut Tx, id: TeamId) -> Result<Document> {
        self.groups(tx, &[id], true).await?.pop().ok_or_else(teams::not_found)
    }

    async fn commit_group(&self, mut tx: Tx, id: TeamId, events: Vec<Event>) -> Outcome<Document> {
        let group = self.group(&mut tx, id).await?;
        if !events.is_empty() {
            tx.commit(&self.call.author(), events).await?;
        }
        Ok(group)
    }

    /// Ends the access of anybody else who could sign in to a locked user's account and must not gain the team.
    async fn prepare_to_join(
        &self,
        tx: &mut Tx,
        mut user: users::User,
        team: &TeamAccess,
    ) -> Result<Vec<Event>> {
        let is_unproven = user.has_unproven_holder(tx).await?;
        match user.precaution(tx, team).await? {
            Precaution::Refuse => return Err(takeover::email_in_doubt(&user)),
            Precaution::None if !is_unproven => return Ok(Vec::new()),
            Precaution::None | Precaution::EndPassword => {}
        }
        let may_change = members::require_may_restrict(tx, self.call, user.id).await;
        match may_change.and(self.call.require(&Permission::named("users:update"))) {
            Ok(()) if is_unproven => self.identity.adopt(tx, &mut user).await,
            Ok(()) => self.identity.end_password(tx, &mut user, None).await,
            Err(refusal) if user.gains_by(tx, team).await? => Err(refusal),
            Err(_) => Ok(Vec::new()),
        }
    }

    async fn set_status_of_all(
        &self,
        tx: &mut Tx,
        team: TeamId,
        moves: Moves,
        has_grants: bool,
    ) -> Result<Vec<Event>> {
        let mut events = Vec::new();
        if !moves.leaving.is_empty() || !moves.joining.is_empty() {
            teams::store::touch(tx, &[team]).await?;
        }
        for id in moves.leaving {
            events.extend(teams::leave(tx, team, id).await?);
        }
        let access = TeamAccess::of(tx, team, has_grants).await?;
        for user in users::store::among(tx, &moves.joining).await? {
            let reference = user.reference();
            events.extend(self.prepare_to_join(tx, user, &access).await?);
            events.extend(teams::join(tx, team, reference).await?);
        }
        Ok(events)
    }

    /// Carries out only the removals of a request, and returns how many they were.
    pub(super) async fn remove_members(
        &self,
        id: TeamId,
        update: Update,
        body: &Value,
    ) -> Outcome<usize> {
        let mut tx = self.identity.cx.store.write(self.call.workspace()?).await?;
        tx.lock_id(id).await?;
        self.check_version(&self.group(&mut tx, id).await?)?;
        let members = store::members_of(&mut tx, id).await?.into_iter().collect();
        let leavers = update.leavers(body, &members).into_iter().take(MOST_MOVES).collect();
        let moves = Moves::lock(&mut tx, &leavers, &BTreeSet::new()).await?;
        if moves.leaving.is_empty() {
            return Ok(0);
        }
        teams::lock_to_restrict(&mut tx, self.call, id).await?;
        let events = self.set_status_of_all(&mut tx, id, moves, false).await?;
        let count = events.len();
        tx.commit_any(&self.call.author(), events).await?;
        Ok(count)
    }

    pub(super) async fn create_group(&self, document: Document) -> Outcome<Document> {
        let Wanted { name, members, rest } = Wanted::of(document)?;
        if !members.is_empty() {
            self.call.require(&Permission::named("teams:update"))?;
        }
        let mut tx = self.identity.cx.store.write(self.call.workspace()?).await?;
        let moves = Moves::lock(&mut tx, &BTreeSet::new(), &members).await?;
        let (team, created) = Team::insert(&mut tx, name, String::new()).await?;
        store::put(&mut tx, Of::Team(team.id), &rest).await?;
        let events = [created]
            .into_iter()
            .chain(self.set_status_of_all(&mut tx, team.id, moves, false).await?)
            .collect();
        self.commit_group(tx, team.id, events).await
    }

    pub(super) async fn edit_group(&self, id: TeamId, edit: Edit) -> Outcome<Document> {
        // These ask other services, and matter only if somebody joins.
        let may_add: Result<(), Error> = self.identity.require_grants_of(self.call, id).await;
        let may_issue = self.identity.cx.peer_cache.require_may_issue(self.call).await;
        let has_grants = self.identity.have_grants(self.call.workspace()?, &[id]).await;
        let mut tx = self.identity.cx.store.write(self.call.workspace()?).await?;
        // Who joins or leaves is known only once the team has been read, so this lock serializes its SCIM writers.
        tx.lock_id(id).await?;
        let shown = self.group(&mut tx, id).await?;
        self.check_version(&shown)?;
        let Some(document) = edit.apply(&GROUP, shown.clone())? else {
            let deleted =
                teams::lock_to_restrict(&mut tx, self.call, id).await?.delete(&mut tx).await?;
            tx.commit(&self.call.author(), [deleted]).await?;
            return Ok(shown);
        };

        let (before, after) = (Wanted::of(GROUP.read(shown.into())?)?, Wanted::of(document)?);
        let moves = Moves::lock(&mut tx, &before.members, &after.members).await?;
        let has_grants = !moves.joining.is_empty() && may_add.and(has_grants)?;
        let mut team = match (moves.joining.is_empty(), moves.leaving.is_empty()) {
            (false, _) => teams::lock_to_give(&mut tx, self.call, id, may_issue).await?,
            (true, false) => teams::lock_to_restrict(&mut tx, self.call, id).await?,
            (true, true) => teams::store::lock(&mut tx, id).await?.ok_or_else(teams::not_found)?,
        };
        let mut changes = Changes::default();
        if after.rest != before.rest {
            store::put(&mut tx, Of::Team(id), &after.rest).await?;
            changes.0.push("scim");
        }
        let updated = team
            .update(&mut tx, teams::Patch { name: Some(after.name), description: None }, changes)
            .await?;
        let events = updated
            .into_iter()
            .chain(self.set_status_of_all(&mut tx, id, moves, has_grants).await?)
            .collect();
        self.commit_group(tx, id, events).await
    }
}
