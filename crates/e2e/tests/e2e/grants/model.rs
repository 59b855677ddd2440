//! A plain model of who may do what. A set of permissions is a set of bits.

use std::collections::{BTreeMap, BTreeSet};

/// Bit `n` is the permission at place `n`. No role or key names the first, so only a wildcard gives it.
pub(super) const PERMISSIONS: [&str; 9] = [
    "posts:other",
    "posts:read",
    "posts:write",
    "notes:read",
    "keys:issue",
    "grants:share",
    "roles:assign",
    "roles:update",
    "teams:update",
];
const POSTS: u32 = 0b111;
/// Lanyard's own. Taking the others away does not require holding them.
const BUILT_IN: u32 = !0b1111;
const ISSUE: u32 = 1 << 4;
const SHARE: u32 = 1 << 5;
const ASSIGN: u32 = 1 << 6;
const EDIT: u32 = 1 << 7;
const TEAMS: u32 = 1 << 8;
const MANAGE_ACCESS: u32 = 0x08;

/// Any bits, made into a set that can be written down.
pub(super) fn closed(bits: u32) -> u32 {
    if bits & 1 == 1 { bits | POSTS } else { bits }
}

pub(super) fn names(bits: u32) -> Vec<&'static str> {
    let named = PERMISSIONS.iter().enumerate().filter(|(place, _)| bits >> place & 1 == 1);
    named.map(|(place, name)| if place == 0 { "posts:*" } else { *name }).collect()
}

pub(super) fn within(part: u32, whole: u32) -> bool {
    part & !whole == 0
}

/// One of two subtenants, or the whole workspace.
pub(super) type Scope = Option<usize>;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Who {
    Operator,
    User(usize),
    Team(usize),
    Key(usize),
    Group(usize),
}

#[derive(Clone, Copy, Debug)]
pub(super) enum Move {
    EditRole {
        role: usize,
        permissions: u32,
    },
    Assign {
        holder: Who,
        role: usize,
        scope: Scope,
        on: bool,
    },
    /// A user and a team, or a key and a group.
    Join {
        member: Who,
        set: Who,
        on: bool,
    },
    Grant {
        resource: usize,
        subject: Who,
        scope: Scope,
        mask: u32,
    },
    Mint {
        permissions: u32,
        is_use: bool,
        scope: Scope,
    },
    Rotate {
        key: usize,
    },
    Pause {
        key: usize,
        on: bool,
    },
    Revoke {
        key: usize,
        keep_descendants: bool,
    },
}

#[derive(Clone, Default)]
pub(super) struct Key {
    owner: Option<usize>,
    ancestors: Vec<usize>,
    permissions: u32,
    scope: Scope,
    is_use: bool,
    /// The rank of whoever paused it. The lowest number is the highest rank.
    paused: Option<usize>,
    pub(super) revoked: bool,
}

#[derive(Default)]
pub(super) struct Model {
    roles: BTreeMap<usize, u32>,
    assignments: BTreeSet<(Who, usize, Scope)>,
    places: BTreeSet<(Who, Who)>,
    grants: BTreeMap<(usize, Who, Scope), u32>,
    pub(super) keys: Vec<Key>,
}

fn set<T: Ord>(set: &mut BTreeSet<T>, item: T, on: bool) {
    if on {
        set.insert(item);
    } else {
        set.remove(&item);
    }
}

impl Model {
    fn counts_for(&self, holder: Who, who: Who) -> bool {
        holder == who || self.places.contains(&(who, holder))
    }

    fn is_admitted(&self, who: Who) -> bool {
        self.refusal(who).is_none()
    }

    /// Why its credential is refused, if it is.
    pub(super) fn refusal(&self, who: Who) -> Option<&'static str> {
        let Who::Key(number) = who else { return None };
        let mut lineage = self.keys[number].ancestors.iter().chain([&number]);
        if self.keys[number].revoked {
            return Some("CREDENTIAL_REVOKED");
        }
        lineage.any(|key| self.keys[*key].paused.is_some()).then_some("CREDENTIAL_PAUSED")
    }

    fn rank(&self, actor: Who) -> usize {
        match actor {
            Who::User(_) => 1,
            Who::Key(key) => 2 + self.keys[key].ancestors.len(),
            _ => 0,
        }
    }

    fn is_in_force(&self, who: Who, scope: Scope) -> bool {
        self.is_admitted(who)
            && !matches!(who, Who::Key(key) if self.keys[key].scope.is_some_and(|only| Some(only) != scope))
    }

    fn role(&self, role: usize) -> u32 {
        self.roles.get(&role).copied().unwrap_or_default()
    }

    pub(super) fn permissions(&self, who: Who, scope: Scope) -> u32 {
        match who {
            _ if !self.is_in_force(who, scope) => 0,
            Who::Operator => u32::MAX,
            Who::Key(key) => {
                self.keys[key].permissions
                    & self.permissions(self.keys[key].owner.map_or(Who::Operator, Who::User), scope)
            }
            _ => self
                .assignments
                .iter()
                .filter(|(holder, _, only)| {
                    self.counts_for(*holder, who) && (only.is_none() || *only == scope)
                })
                .fold(0, |all, (_, role, _)| all | self.role(*role)),
        }
    }

    pub(super) fn mask(&self, who: Who, resource: usize, scope: Scope) -> u32 {
        let counting = self.grants.iter().filter(|((on, holder, only), _)| {
            *on == resource && self.counts_for(*holder, who) && (only.is_none() || *only == scope)
        });
        counting.filter(|_| self.is_in_force(who, scope)).fold(0, |all, (_, mask)| all | mask)
    }

    fn manages(&self, actor: Who, number: usize) -> bool {
        match actor {
            Who::User(user) => self.keys[number].owner == Some(user),
            Who::Key(own) => own == number || self.keys[number].ancestors.contains(&own),
            _ => true,
        }
    }

    /// A key that is confined to a subtenant confines its children.
    fn scope_of_child(&self, actor: Who, asked: Scope) -> Scope {
        if let Who::Key(parent) = actor { asked.or(self.keys[parent].scope) } else { asked }
    }

    pub(super) fn allows(&self, actor: Who, step: Move) -> bool {
        let holds = |bits, scope| within(bits, self.permissions(actor, scope));
        let makes_secrets = !matches!(actor, Who::Key(key) if self.keys[key].is_use);
        let is_operator = actor == Who::Operator;
        self.is_admitted(actor)
            && match step {
                Move::EditRole { role, permissions } => holds(
                    EDIT | self.role(role) & BUILT_IN | closed(permissions & !self.role(role)),
                    None,
                ),
                Move::Assign { role, on: true, .. } => holds(ASSIGN | self.role(role), None),
                Move::Assign { role, .. } => holds(ASSIGN | self.role(role) & BUILT_IN, None),
                Move::Join { set: Who::Group(_), .. } => is_operator,
                Move::Join { set, on, .. } => {
                    let of_team = self.assignments.iter().filter(|(holder, ..)| *holder == set);
                    let has_grants = self
                        .grants
                        .iter()
                        .any(|((_, holder, _), mask)| *holder == set && *mask != 0);
                    let needed = of_team.fold(TEAMS, |all, (_, role, _)| all | self.role(*role));
                    holds(if on { needed } else { needed & BUILT_IN }, None)
                        && (!on || !has_grants || is_operator || self.counts_for(set, actor))
                }
                Move::Grant { resource, subject, scope, mask } => {
                    let old =
                        self.grants.get(&(resource, subject, scope)).copied().unwrap_or_default();
                    is_operator
                        || holds(SHARE, scope)
                            && within(MANAGE_ACCESS | mask | old, self.mask(actor, resource, scope))
                }
                Move::Mint { permissions, is_use, scope } => {
                    makes_secrets
                        && (!is_use || matches!(actor, Who::Key(_)))
                        && holds(ISSUE | permissions, self.scope_of_child(actor, scope))
                }
                Move::Rotate { key } => {
                    makes_secrets && self.manages(actor, key) && !self.keys[key].revoked
                }
                Move::Pause { key, on } => {
                    let outranks =
                        self.keys[key].paused.is_none_or(|rank| self.rank(actor) <= rank);
                    (on || makes_secrets && outranks)
                        && self.manages(actor, key)
                        && !self.keys[key].revoked
                }
                Move::Revoke { key, .. } => self.manages(actor, key),
            }
    }

    pub(super) fn apply(&mut self, actor: Who, step: Move) {
        match step {
            Move::EditRole { role, permissions } => self.roles.extend([(role, permissions)]),
            Move::Assign { holder, role, scope, on } => {
                set(&mut self.assignments, (holder, role, scope), on)
            }
            Move::Join { member, set: joined, on } => set(&mut self.places, (member, joined), on),
            Move::Grant { resource, subject, scope, mask } => {
                self.grants.extend([((resource, subject, scope), mask)])
            }
            Move::Mint { permissions, is_use, scope } => {
                let (owner, ancestors) = match actor {
                    Who::User(user) => (Some(user), Vec::new()),
                    Who::Key(parent) => (
                        self.keys[parent].owner,
                        [&self.keys[parent].ancestors[..], &[parent]].concat(),
                    ),
                    _ => (None, Vec::new()),
                };
                let scope = self.scope_of_child(actor, scope);
                self.keys.push(Key {
                    owner,
                    ancestors,
                    permissions,
                    scope,
                    is_use,
                    ..Key::default()
                });
            }
            Move::Rotate { .. } => {}
            Move::Pause { key, on } => {
                let ranks = self.keys[key].paused.into_iter().chain([self.rank(actor)]);
                self.keys[key].paused = ranks.min().filter(|_| on);
            }
            Move::Revoke { key, keep_descendants } => {
                let was_paused = std::mem::take(&mut self.keys[key].paused);
                self.keys[key].revoked = true;
                for number in key + 1..self.keys.len() {
                    let ancestors = &self.keys[number].ancestors;
                    let below = ancestors
                        .iter()
                        .position(|above| *above == key)
                        .map(|place| &ancestors[place..]);
                    let Some(is_topmost) =
                        below.map(|between| between.iter().all(|above| self.keys[*above].revoked))
                    else {
                        continue;
                    };
                    let descendant = &mut self.keys[number];
                    descendant.revoked |= !keep_descendants;
                    if is_topmost && !descendant.revoked {
                        descendant.paused = descendant.paused.into_iter().chain(was_paused).min();
                    }
                }
            }
        }
    }
}
