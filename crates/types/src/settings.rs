//! A workspace's status and settings, which every service obeys.

use std::{collections::BTreeMap, time::Duration};

use chrono::TimeDelta;

use crate::{Error, Invalid, Result, Timestamp};

crate::text_enum! {
    pub enum WorkspaceStatus {
        Active = "active",
        Suspended = "suspended",
        Closed = "closed",
    }
}

const MINUTE: i32 = 60;
const HOUR: i32 = 60 * MINUTE;
const DAY: i32 = 24 * HOUR;

/// The settings that a workspace has changed, by name: seconds for a duration, 0 or 1 for a flag, else a count. All
/// other settings have their defaults.
#[derive(Clone, Debug, Default, PartialEq, Eq, serde::Serialize, serde::Deserialize)]
pub struct Settings(BTreeMap<String, i32>);

/// The one table of settings. It hands `kind name = default, min, max;` to the given macro, so that
/// the accessors here and the conversions to and from protobuf cannot drift apart.
///
/// `, owner` marks a setting that only an owner can change: the lockout decides how often an owner's password can be
/// guessed, and a shorter audit retention can destroy evidence.
#[macro_export]
macro_rules! with_settings {
    ($then:ident) => {
        $then! {
            duration access_token_lifetime = 15 * MINUTE, 1, DAY;
            duration refresh_idle_timeout = 30 * DAY, 1, 365 * DAY;
            duration refresh_lifetime = 90 * DAY, 1, 3650 * DAY;
            duration refresh_grace_period = 2 * MINUTE, 0, 10 * MINUTE;
            duration sign_in_flow_lifetime = 10 * MINUTE, MINUTE, HOUR;
            duration signing_key_lifetime = 30 * DAY, 2 * DAY, 365 * DAY;
            count password_min_length = 12, 8, 128;
            count lockout_threshold = 5, 1, 100, owner;
            duration lockout_duration = MINUTE, 1, DAY, owner;
            duration lockout_max_duration = HOUR, 1, DAY, owner;
            duration browser_idle_timeout = 7 * DAY, MINUTE, 365 * DAY;
            duration browser_lifetime = 30 * DAY, MINUTE, 365 * DAY;
            flag allow_sign_up = 0, 0, 1;
            duration verification_link_lifetime = DAY, HOUR, 7 * DAY;
            duration reset_link_lifetime = HOUR, 15 * MINUTE, DAY;
            count password_character_classes = 1, 1, 4;
            duration password_max_age = 0, 0, 3650 * DAY;
            flag require_mfa = 0, 0, 1;
            flag allow_guessable_passwords = 0, 0, 1;
            flag allow_passwords = 1, 0, 1;
            flag allow_passkeys = 1, 0, 1;
            flag allow_totp = 1, 0, 1;
            flag allow_email_codes = 0, 0, 1;
            flag allow_sms_codes = 0, 0, 1;
            count max_sessions = 0, 0, 100;
            duration device_trust_lifetime = 30 * DAY, 0, 90 * DAY;
            flag notify_of_new_devices = 1, 0, 1;
            flag allow_self_deletion = 1, 0, 1;
            flag allow_phone_verification = 1, 0, 1;
            duration invitation_lifetime = 7 * DAY, HOUR, 30 * DAY;
            flag require_known_permissions = 0, 0, 1;
            duration audit_retention = 0, 0, 3650 * DAY, owner;
            flag allow_client_registration = 0, 0, 1;
            flag allow_client_documents = 0, 0, 1;
            count max_dynamic_clients = 1000, 1, 100_000;
        }
    };
}

macro_rules! accessor {
    (duration $name:ident $default:expr) => {
        pub fn $name(&self) -> TimeDelta {
            TimeDelta::seconds(self.get(stringify!($name), $default).into())
        }
    };
    (flag $name:ident $default:expr) => {
        pub fn $name(&self) -> bool {
            self.get(stringify!($name), $default) != 0
        }
    };
    (count $name:ident $default:expr) => {
        pub fn $name(&self) -> i32 {
            self.get(stringify!($name), $default)
        }
    };
}

macro_rules! accessors {
    ($($kind:ident $name:ident = $default:expr, $min:expr, $max:expr $(, $owner:ident)?;)*) => {
        impl Settings {
            $(accessor!($kind $name $default);)*

            /// Whether they differ in a setting that only an owner can change.
            pub fn differs_in_owner_only(&self, other: &Self) -> bool {
                [$($((stringify!($owner) == "owner" && self.$name() != other.$name()),)?)*].contains(&true)
            }

            /// The least and greatest value of a setting, and whether they are seconds.
            fn bounds(name: &str) -> Option<(i32, i32, bool)> {
                match name {
                    $(stringify!($name) => Some(($min, $max, stringify!($kind) == "duration")),)*
                    _ => None,
                }
            }
        }
    };
}

with_settings!(accessors);

impl Settings {
    /// The greatest `access_token_lifetime`, and so how long a retired key stays published.
    pub const LONGEST_TOKEN: TimeDelta = TimeDelta::days(1);
    /// A name's failed sign-ins are forgotten this long after the last one. That outlasts the longest lockout.
    pub const FAILURE_MEMORY: TimeDelta = TimeDelta::days(2);
    /// The minimum `audit_retention` other than 0. The database enforces it too.
    pub const SHORTEST_AUDIT_RETENTION: TimeDelta = TimeDelta::days(30);

    fn get(&self, name: &str, default: i32) -> i32 {
        self.0.get(name).copied().unwrap_or(default)
    }

    /// Changes a setting, or with `None` returns it to its default.
    pub fn set(&mut self, name: &str, value: Option<i64>) -> Result<(), Invalid> {
        let (min, max, seconds) = Self::bounds(name).ok_or(Invalid::new("is not a setting"))?;
        let Some(value) = value else {
            self.0.remove(name);
            return Ok(());
        };
        let show = |bound: i32| match seconds {
            true => format!("{bound}s"),
            false => bound.to_string(),
        };
        let within = i32::try_from(value).ok().filter(|value| (min..=max).contains(value));
        let value = within
            .ok_or_else(|| Invalid::new(format!("must be from {} to {}", show(min), show(max))))?;
        self.0.insert(name.to_owned(), value);
        Ok(())
    }

    /// Checks the settings that depend on each other.
    pub fn check(&self) -> Result<()> {
        if self.lockout_max_duration() < self.lockout_duration() {
            return Err(Error::invalid(
                "settings.lockout_max_duration",
                "must be at least lockout_duration",
            ));
        }
        if !self.audit_retention().is_zero()
            && self.audit_retention() < Self::SHORTEST_AUDIT_RETENTION
        {
            return Err(Error::invalid(
                "settings.audit_retention",
                "must be 0, or at least 30 days",
            ));
        }
        Ok(())
    }

    /// When the trust in a device ends, or `None` if it has ended or never began.
    pub fn trust_ends(&self, trusted_at: Option<Timestamp>, now: Timestamp) -> Option<Timestamp> {
        let lifetime = Some(self.device_trust_lifetime()).filter(|lifetime| !lifetime.is_zero())?;
        trusted_at.map(|at| at + lifetime).filter(|end| now < *end)
    }

    /// How long a name is locked after this many failures in a row.
    pub fn lock_after(&self, failures: i32) -> Option<TimeDelta> {
        let doublings = u32::try_from(failures - self.lockout_threshold()).ok()?;
        Some((self.lockout_duration() * (1 << doublings.min(20))).min(self.lockout_max_duration()))
    }
}

impl Error {
    /// Too many wrong passwords.
    pub fn locked_out(remaining: TimeDelta) -> Self {
        let seconds =
            u64::try_from(remaining.num_milliseconds()).unwrap_or_default().div_ceil(1000);
        let delay = Duration::from_secs(seconds);
        let message =
            format!("too many failed attempts; try again in {}", humantime::format_duration(delay));
        Self::new(crate::Reason::LockedOut, message).retry_after(delay)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn locks_start_at_the_fifth_failure_and_double_to_an_hour() {
        let minutes =
            |failures| Settings::default().lock_after(failures).map(|lock| lock.num_minutes());
        assert_eq!(
            [4, 5, 6, 7, 10, 11, 5000].map(minutes),
            [None, Some(1), Some(2), Some(4), Some(32), Some(60), Some(60)]
        );
    }

    #[test]
    fn a_setting_can_be_changed_within_its_bounds_and_reset() {
        let mut settings = Settings::default();
        let longest = Settings::LONGEST_TOKEN.num_seconds();
        assert!(settings.set("access_token_lifetime", Some(longest + 1)).is_err());
        settings.set("access_token_lifetime", Some(longest)).unwrap();
        assert_eq!(settings.access_token_lifetime(), Settings::LONGEST_TOKEN);
        settings.set("access_token_lifetime", None).unwrap();
        assert_eq!(settings.access_token_lifetime(), TimeDelta::minutes(15));
    }
}
