//! Permissions, and what it means for one to include another.

use std::{borrow::Cow, fmt, str::FromStr};

use crate::{BUILT_IN_PERMISSIONS, Error, Invalid, Reason, Result, WorkspaceId};

/// `resource:action`, `resource:*` or `*`.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Permission(Cow<'static, str>);

impl Permission {
    /// Lets an operator act in a workspace other than `system`.
    pub const ENTER_WORKSPACES: Self = Self::named("platform:enter_workspaces");

    /// Lets an administrator give applications' permissions without holding them.
    pub const MANAGE_APP_PERMISSIONS: Self = Self::named("lanyard_app_permissions:manage");

    /// Shows everything about users. It includes [`Self::READ_USER_NAMES`].
    pub const READ_USERS: Self = Self::named("users:read");

    /// Shows only the names and emails of users.
    pub const READ_USER_NAMES: Self = Self::named("users:read_names");

    /// A permission that is spelled out in code.
    pub const fn named(name: &'static str) -> Self {
        Self(Cow::Borrowed(name))
    }

    pub fn as_str(&self) -> &str {
        &self.0
    }

    /// Whether the permission applies to the whole deployment, not to one workspace.
    pub fn is_platform(&self) -> bool {
        self.0.starts_with("platform:")
    }

    /// Whether its resource is reserved for later releases, so that an upgrade gives no role new access.
    fn is_reserved(&self) -> bool {
        self.0.starts_with("lanyard_")
    }

    /// Whether it allows anything with Lanyard itself. Any other permission is an application's.
    pub fn is_built_in(&self) -> bool {
        BUILT_IN_PERMISSIONS.iter().any(|(name, _)| self.covers(&Self::named(name)))
    }

    /// Whether its resource is one of Lanyard's, now or in a later release.
    pub fn has_built_in_resource(&self) -> bool {
        let Some((resource, _)) = self.0.split_once(':') else { return false };
        self.is_reserved() || Self(format!("{resource}:*").into()).is_built_in()
    }

    /// Whether holding `self` allows everything that holding `other` does.
    pub fn covers(&self, other: &Self) -> bool {
        match self.0.strip_suffix('*') {
            Some("") => !other.is_platform(),
            Some(resource) => other.0.starts_with(resource),
            None => self == other || *other == Self::READ_USER_NAMES && *self == Self::READ_USERS,
        }
    }
}

impl FromStr for Permission {
    type Err = Invalid;

    fn from_str(text: &str) -> Result<Self, Invalid> {
        let word = |word: &str| {
            word.len() <= 64
                && word.starts_with(|c: char| c.is_ascii_lowercase())
                && word
                    .chars()
                    .all(|c| c.is_ascii_lowercase() || c.is_ascii_digit() || "_.-".contains(c))
        };
        match text.split_once(':') {
            None if text == "*" => Ok(Self::named("*")),
            Some((resource, action)) if word(resource) && (action == "*" || word(action)) => {
                Ok(Self(Cow::Owned(text.to_owned())))
            }
            _ => Err(Invalid::new("must be resource:action, resource:* or *, in lowercase")),
        }
    }
}

impl fmt::Display for Permission {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0)
    }
}

/// A set of permissions, sorted.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Permissions(Vec<Permission>);

impl Permissions {
    pub const NONE: Self = Self(Vec::new());

    /// The most that one role or key can list.
    const MAX_LISTED: usize = 200;

    pub fn parse(names: &[impl AsRef<str>]) -> Result<Self, Invalid> {
        names.iter().map(|name| name.as_ref().parse()).collect()
    }

    /// Parses what a caller wants a role or key of `workspace` to carry.
    pub fn requested(names: &[String], workspace: WorkspaceId) -> Result<Self, Invalid> {
        if names.len() > Self::MAX_LISTED {
            return Err(Invalid::new(format!(
                "must list at most {} permissions",
                Self::MAX_LISTED
            )));
        }
        let permissions = Self::parse(names)?;
        if workspace != WorkspaceId::SYSTEM && permissions.0.iter().any(Permission::is_platform) {
            return Err(Invalid::new(
                "can include platform: permissions only in the system workspace",
            ));
        }
        if permissions.0.iter().any(|it| it.is_reserved() && !it.is_built_in()) {
            return Err(Invalid::new(
                "cannot include an unknown resource that starts with lanyard_",
            ));
        }
        Ok(permissions)
    }

    pub fn allows(&self, wanted: &Permission) -> bool {
        self.0.iter().any(|held| held.covers(wanted))
    }

    pub fn require(&self, wanted: &Permission) -> Result<()> {
        if self.allows(wanted) {
            return Ok(());
        }
        Err(Error::new(Reason::PermissionMissing, format!("this needs the permission {wanted}")))
    }

    /// Refuses unless all of `involved` are held. Used to delegate one's own access, as from a key to its child.
    pub fn require_all(&self, involved: &Self) -> Result<()> {
        self.require_each(involved.iter())
    }

    /// The rule for giving permissions, or taking over what has them. Lanyard's own must be held. An
    /// application's can also be given with [`Permission::MANAGE_APP_PERMISSIONS`].
    pub fn require_may_give(&self, involved: &Self) -> Result<()> {
        self.require_may_restrict(involved)?;
        let manage = Permission::MANAGE_APP_PERMISSIONS;
        match involved.iter().find(|permission| !self.allows(permission)) {
            Some(lacking) if !self.allows(&manage) => Err(Error::new(
                Reason::EscalationRefused,
                format!("this involves the permission {lacking}; you need either it or {manage}"),
            )),
            _ => Ok(()),
        }
    }

    /// The rule for taking access away from whoever holds `involved`. Only Lanyard's own permissions count.
    pub fn require_may_restrict(&self, involved: &Self) -> Result<()> {
        self.require_each(involved.iter().filter(|permission| permission.is_built_in()))
    }

    fn require_each<'a>(&self, mut involved: impl Iterator<Item = &'a Permission>) -> Result<()> {
        match involved.find(|permission| !self.allows(permission)) {
            None => Ok(()),
            Some(lacking) if lacking.as_str() == "*" => Err(Error::new(
                Reason::EscalationRefused,
                "this involves an owner's permissions (*), so only an owner can do it",
            )),
            Some(lacking) => Err(Error::new(
                Reason::EscalationRefused,
                format!("this involves the permission {lacking}, which you do not hold"),
            )),
        }
    }

    /// What both sets allow. Two permissions are either nested or disjoint, so nothing is lost.
    pub fn intersection(&self, other: &Self) -> Self {
        let ours = self.0.iter().filter(|permission| other.allows(permission));
        let theirs = other.0.iter().filter(|permission| self.allows(permission));
        ours.chain(theirs).cloned().collect()
    }

    pub fn iter(&self) -> impl Iterator<Item = &Permission> {
        self.0.iter()
    }

    pub fn to_strings(&self) -> Vec<String> {
        self.0.iter().map(ToString::to_string).collect()
    }
}

/// Separated by spaces, like OAuth scopes.
impl fmt::Display for Permissions {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.to_strings().join(" "))
    }
}

impl FromIterator<Permission> for Permissions {
    fn from_iter<I: IntoIterator<Item = Permission>>(permissions: I) -> Self {
        let mut permissions: Vec<_> = permissions.into_iter().collect();
        permissions.sort_unstable();
        permissions.dedup();
        Self(permissions)
    }
}

#[cfg(test)]
mod tests {
    use std::collections::BTreeSet;

    use proptest::{prelude::*, sample::select};

    use super::*;

    const RESOURCES: [&str; 4] = ["user", "users", "platform", "platforms"];
    const ACTIONS: [&str; 3] = ["read", "reader", "write"];

    /// The reference model: every concrete right that a set grants, in a small world. "other" stands
    /// for all the names that no generated permission spells out.
    fn rights(names: &[String]) -> BTreeSet<(&'static str, &'static str)> {
        let resources = RESOURCES.into_iter().chain(["other"]);
        let world =
            resources.flat_map(|r| ACTIONS.into_iter().chain(["other"]).map(move |a| (r, a)));
        let grants = |name: &String, resource: &str, action: &str| {
            (name == "*" && resource != "platform")
                || *name == format!("{resource}:*")
                || *name == format!("{resource}:{action}")
        };
        world.filter(|(r, a)| names.iter().any(|name| grants(name, r, a))).collect()
    }

    fn names() -> impl Strategy<Value = Vec<String>> {
        let name = prop_oneof![
            1 => Just("*".to_owned()),
            3 => select(&RESOURCES[..]).prop_map(|r| format!("{r}:*")),
            6 => (select(&RESOURCES[..]), select(&ACTIONS[..])).prop_map(|(r, a)| format!("{r}:{a}")),
        ];
        prop::collection::vec(name, 0..5)
    }

    proptest! {
        #![proptest_config(crate::seeded())]

        #[test]
        fn one_can_give_exactly_what_one_holds(held in names(), given in names()) {
            let verdict = Permissions::parse(&held)?.require_all(&Permissions::parse(&given)?);
            prop_assert_eq!(verdict.is_ok(), rights(&given).is_subset(&rights(&held)));
        }

        #[test]
        fn an_intersection_allows_what_both_allow(a in names(), b in names()) {
            let both = Permissions::parse(&a)?.intersection(&Permissions::parse(&b)?);
            prop_assert_eq!(rights(&both.to_strings()), &rights(&a) & &rights(&b));
        }
    }

    #[test]
    fn only_lanyards_own_permissions_must_be_held_by_an_administrator() {
        let manager = ["users:read", "lanyard_app_permissions:manage"];
        for (held, involved, gives, restricts) in [
            (&["users:read"][..], "posts:read", false, true),
            (&["posts:*"], "posts:read", true, true),
            (&manager, "posts:*", true, true),
            (&manager, "users:read", true, true),
            (&manager, "users:*", false, false),
            (&manager, "*", false, false),
            (&manager, "platform:enter_workspaces", false, false),
            (&["posts:*"], "lanyard_app_permissions:*", false, false),
        ] {
            let held = Permissions::parse(held).unwrap();
            let involved = Permissions::parse(&[involved]).unwrap();
            assert_eq!(held.require_may_give(&involved).is_ok(), gives, "{held} {involved}");
            assert_eq!(
                held.require_may_restrict(&involved).is_ok(),
                restricts,
                "{held} {involved}"
            );
        }
    }

    #[test]
    fn malformed_permissions_are_refused() {
        for text in
            ["", "users", "users:", ":read", "*:read", "users:re*", "Users:read", "a:b:c", "a:b "]
        {
            assert!(text.parse::<Permission>().is_err(), "{text:?}");
        }
    }
}
