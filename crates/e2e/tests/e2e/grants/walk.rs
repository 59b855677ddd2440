//! Random grants, role edits, mints, rotations and revocations, against the model.

use std::collections::BTreeMap;

use lanyard_testkit::{Account, ApiKey, Client, Deployment, Tenant};
use proptest::{collection::vec, prelude::*, strategy::ValueTree, test_runner::TestRunner};
use serde_json::{Value, json};
use tonic::Code;

use super::{
    model::{Model, Move, PERMISSIONS, Who, closed, names, within},
    post,
};

const SUBTENANTS: [&str; 2] = ["default", "staging"];
const RESOURCES: usize = 3;
/// With the three users, as many as one batch can ask about.
const MOST_KEYS: usize = 8;

fn any_moves() -> impl Strategy<Value = Vec<(Who, Move)>> {
    let (user, team, key) =
        (|| (0..3_usize).prop_map(Who::User), || (0..2_usize).prop_map(Who::Team), || 0..MOST_KEYS);
    let (scope, on) = (|| prop::option::weighted(0.25, 0..2_usize), || prop::bool::weighted(0.75));
    // Most bits are set, or hardly anybody could do anything.
    let permissions =
        || (0..512_u32, 0..512_u32, 0..32_u32).prop_map(|(a, b, c)| closed(a | b | c << 4));
    let mask = prop::sample::select(&[0, 0x01, 0x03, 0x08, 0x09, 0x0b, 0x0b, 0x1b, 0x1b][..]);
    let subject = prop_oneof![4 => user(), 2 => team(), 2 => key().prop_map(Who::Key), 1 => Just(Who::Group(0))];
    let step = prop_oneof![
        2 => (1..3_usize, permissions()).prop_map(|(role, permissions)| Move::EditRole { role, permissions }),
        4 => (prop_oneof![user(), team()], 0..3_usize, scope(), on()).prop_map(|(holder, role, scope, on)| Move::Assign { holder, role, scope, on }),
        2 => (user(), team(), on()).prop_map(|(member, set, on)| Move::Join { member, set, on }),
        1 => (key(), on()).prop_map(|(key, on)| Move::Join { member: Who::Key(key), set: Who::Group(0), on }),
        8 => (0..RESOURCES, subject, scope(), mask).prop_map(|(resource, subject, scope, mask)| Move::Grant { resource, subject, scope, mask }),
        5 => (permissions(), 0..512_u32, prop::bool::weighted(0.2), scope()).prop_map(|(a, b, is_use, scope)| Move::Mint { permissions: closed(a & (b | 0x30)), is_use, scope }),
        2 => key().prop_map(|key| Move::Rotate { key }),
        2 => (key(), any::<bool>()).prop_map(|(key, on)| Move::Pause { key, on }),
        1 => (key(), any::<bool>()).prop_map(|(key, keep_descendants)| Move::Revoke { key, keep_descendants }),
    ];
    vec(
        (prop_oneof![2 => Just(Who::Operator), 4 => user(), 3 => key().prop_map(Who::Key)], step),
        120,
    )
}

/// What `Check` says that each subject has in each subtenant: their permissions, and a mask for each resource.
type Seen = BTreeMap<(Who, usize), [u32; 1 + RESOURCES]>;

struct World {
    acme: Tenant,
    users: Vec<Account>,
    teams: Vec<String>,
    group: String,
    keys: Vec<ApiKey>,
    retired: Vec<ApiKey>,
    model: Model,
}

impl World {
    async fn new(acme: Tenant) -> Self {
        let (mut users, mut teams) = (Vec::new(), Vec::new());
        for number in 0..3 {
            acme.create("Role", json!({ "slug": format!("role-{number}") })).await;
            users.push(acme.user(&format!("user{number}"), &[]).await);
            teams.push(acme.create("Team", json!({ "name": number.to_string() })).await);
        }
        acme.create("Subtenant", json!({ "slug": SUBTENANTS[1] })).await;
        let group = acme.create("KeyGroup", json!({ "name": "group" })).await;
        Self {
            acme,
            users,
            teams,
            group,
            keys: Vec::new(),
            retired: Vec::new(),
            model: Model::default(),
        }
    }

    fn subject(&self, who: Who) -> Value {
        match who {
            Who::User(user) => json!({ "user_id": self.users[user].id }),
            Who::Team(team) => json!({ "team_id": self.teams[team] }),
            Who::Key(key) => json!({ "api_key_id": self.keys[key].id }),
            Who::Group(_) | Who::Operator => json!({ "key_group_id": self.group }),
        }
    }

    /// Points a move at keys that exist. `None` if it cannot be made.
    fn fit(&self, mut actor: Who, mut step: Move) -> Option<(Who, Move)> {
        let target = match &mut step {
            Move::Join { member: Who::Key(key), .. }
            | Move::Grant { subject: Who::Key(key), .. }
            | Move::Rotate { key }
            | Move::Pause { key, .. }
            | Move::Revoke { key, .. } => Some(key),
            _ => None,
        };
        let own = if let Who::Key(key) = &mut actor { Some(key) } else { None };
        for key in target.into_iter().chain(own) {
            *key = key.checked_rem(self.keys.len())?;
        }
        match step {
            Move::Mint { .. } if self.keys.len() == MOST_KEYS => None,
            // Its grants are removed a moment after it is revoked.
            Move::Grant { subject: Who::Key(key), .. } if self.model.keys[key].revoked => None,
            _ => Some((actor, step)),
        }
    }

    fn request(&self, step: Move) -> (&'static str, Value) {
        let merged = |a: Value, b: Value| {
            a.as_object()
                .unwrap()
                .clone()
                .into_iter()
                .chain(b.as_object().unwrap().clone())
                .collect()
        };
        let pick = |on, yes, no| if on { yes } else { no };
        match step {
            Move::EditRole { role, permissions } => (
                "UpdateRole",
                json!({ "role": { "id": format!("role-{role}"), "permissions": names(permissions) }, "update_mask": "permissions" }),
            ),
            Move::Assign { holder, role, scope, on } => {
                let rest = json!({ "role_id": format!("role-{role}"), "subtenant_id": scope.map(|only| SUBTENANTS[only]) });
                (pick(on, "AssignRole", "UnassignRole"), merged(self.subject(holder), rest))
            }
            Move::Join { member, set, on } => {
                let rpc = if let Who::Team(_) = set {
                    pick(on, "AddTeamMember", "RemoveTeamMember")
                } else {
                    pick(on, "AddKeyGroupKey", "RemoveKeyGroupKey")
                };
                (rpc, merged(self.subject(member), self.subject(set)))
            }
            Move::Grant { resource, subject, scope, mask } => {
                let target = json!({ "resource": post(&resource.to_string()), "subject": self.subject(subject), "only_in_subtenant": scope.is_some() });
                if mask == 0 {
                    ("RemoveGrant", target)
                } else {
                    ("SetGrant", merged(target, json!({ "mask": mask })))
                }
            }
            Move::Mint { permissions, is_use, scope } => {
                let kind = pick(is_use, "API_KEY_KIND_USE", "API_KEY_KIND_UNSPECIFIED");
                (
                    "CreateApiKey",
                    json!({ "name": self.keys.len().to_string(), "permissions": names(permissions), "kind": kind, "only_in_subtenant": scope.is_some() }),
                )
            }
            Move::Rotate { key } => ("RotateApiKey", json!({ "id": self.keys[key].id })),
            Move::Pause { key, on } => {
                (pick(on, "PauseApiKey", "ResumeApiKey"), json!({ "id": self.keys[key].id }))
            }
            Move::Revoke { key, keep_descendants } => (
                "RevokeApiKey",
                json!({ "id": self.keys[key].id, "keep_descendants": keep_descendants }),
            ),
        }
    }

    /// Returns the RPC, and whether it succeeded, as the model says that it must or must not.
    async fn make(&mut self, actor: Who, step: Move) -> (&'static str, bool) {
        let caller: &Client = match actor {
            Who::User(user) => &self.users[user],
            Who::Key(key) => &self.keys[key],
            _ => &self.acme,
        };
        let caller = match step {
            Move::Grant { scope: Some(only), .. } | Move::Mint { scope: Some(only), .. } => {
                caller.in_subtenant(SUBTENANTS[only])
            }
            _ => caller.clone(),
        };
        let (rpc, request) = self.request(step);
        let outcome = caller.call(rpc, request).await;
        assert_eq!(
            outcome.is_ok(),
            self.model.allows(actor, step),
            "{actor:?} {step:?}: {outcome:?}"
        );
        match (&outcome, step) {
            (Err(failure), _) => {
                assert!(![Code::Internal, Code::Unavailable].contains(&failure.code), "{failure:?}")
            }
            (Ok(response), Move::Mint { .. }) => self.keys.push(caller.key_in(response)),
            (Ok(response), Move::Rotate { key }) => {
                self.retired.push(std::mem::replace(&mut self.keys[key], caller.key_in(response)))
            }
            (Ok(_), _) => {}
        }
        if outcome.is_ok() {
            self.model.apply(actor, step);
        }
        (rpc, outcome.is_ok())
    }

    /// Asks about everything, by name in one subtenant and by credential in the other.
    async fn look(&self, by_name: usize) -> Seen {
        let users = self
            .users
            .iter()
            .enumerate()
            .map(|(number, user)| (Who::User(number), &user.access_token));
        let subjects: Vec<_> = users
            .chain(
                self.keys.iter().enumerate().map(|(number, key)| (Who::Key(number), &key.secret)),
            )
            .collect();
        let questions: Vec<_> = subjects
            .iter()
            .flat_map(|subject| (0..PERMISSIONS.len()).map(move |place| (subject, place)))
            .collect();
        let mut seen = Seen::new();
        for (subtenant, slug) in SUBTENANTS.iter().enumerate() {
            let checks = questions.iter().map(|((who, credential), place)| {
                let (field, value) = if subtenant == by_name { ("subject", self.subject(*who)) } else { ("credential", json!(credential)) };
                json!({ field: value, "permission": PERMISSIONS[*place], "resource": post(&(place % RESOURCES).to_string()), "mask": 3 })
            });
            let answers = self
                .acme
                .in_subtenant(slug)
                .ok("BatchCheck", json!({ "checks": checks.collect::<Vec<_>>() }))
                .await;
            for (number, ((who, _), place)) in questions.iter().enumerate() {
                let (answer, scope) = (&answers["results"][number], Some(subtenant));
                let (has_permission, mask) = (
                    within(1 << place, self.model.permissions(*who, scope)),
                    self.model.mask(*who, place % RESOURCES, scope),
                );
                let mut expected = super::answer(has_permission, within(3, mask), mask);
                if let Some(reason) = self.model.refusal(*who).filter(|_| subtenant != by_name) {
                    expected["reason"] = json!(reason);
                }
                assert_eq!(*answer, expected, "{who:?}, {} in {slug}", PERMISSIONS[*place]);
                let held = seen.entry((*who, subtenant)).or_default();
                held[0] |= u32::from(answer["has_permission"] == true) << place;
                held[1 + place % RESOURCES] = answer["mask"].as_u64().unwrap().try_into().unwrap();
            }
        }
        seen
    }
}

#[tokio::test(flavor = "multi_thread")]
async fn check_always_agrees_with_the_model_and_nobody_gives_more_than_they_hold() {
    let (deployment, mut runner) = (Deployment::start().await, TestRunner::deterministic());
    let (mut tally, mut gains) = (BTreeMap::<_, u32>::new(), 0);
    for walk in 0..6 {
        let mut world = World::new(deployment.tenant(&format!("walk-{walk}")).await).await;
        let opening = [
            Move::EditRole { role: 0, permissions: 511 },
            Move::Assign { holder: Who::User(0), role: 0, scope: None, on: true },
            Move::Grant { resource: 0, subject: Who::User(0), scope: None, mask: 0x1b },
        ];
        let moves = opening
            .map(|step| (Who::Operator, step))
            .into_iter()
            .chain(any_moves().new_tree(&mut runner).unwrap().current());
        let mut before = Seen::new();
        for (number, (actor, step)) in moves.enumerate() {
            let Some((actor, step)) = world.fit(actor, step) else { continue };
            println!("walk {walk}: {actor:?} {step:?}");
            let outcome = world.make(actor, step).await;
            let after = world.look(number % 2).await;
            if actor != Who::Operator {
                *tally.entry(outcome).or_default() += 1;
                // By the server's own answers, and not the model's. Resuming gives back, and gives nothing.
                for ((who, subtenant), has) in
                    after.iter().filter(|_| !matches!(step, Move::Pause { .. }))
                {
                    let (had, granters) = (
                        before.get(&(*who, *subtenant)).copied().unwrap_or_default(),
                        before[&(actor, *subtenant)],
                    );
                    assert!(
                        (0..has.len())
                            .all(|place| within(has[place], had[place] | granters[place])),
                        "{who:?} gained too much"
                    );
                    gains += u32::from((0..has.len()).any(|place| !within(has[place], had[place])));
                }
            }
            before = after;
        }
        for key in &world.retired {
            assert_eq!(
                key.fail("Check", json!({ "permission": "posts:read" })).await.code,
                Code::Unauthenticated
            );
        }
    }
    for rpc in [
        "UpdateRole",
        "AssignRole",
        "AddTeamMember",
        "SetGrant",
        "CreateApiKey",
        "RotateApiKey",
        "PauseApiKey",
        "RevokeApiKey",
    ] {
        assert!(
            [true, false].iter().all(|ok| tally.contains_key(&(rpc, *ok))),
            "{rpc} went only one way: {tally:?}"
        );
    }
    assert!(gains > 50, "the walks went nowhere: {gains}");
}
