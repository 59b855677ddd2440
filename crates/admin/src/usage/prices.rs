//! Which revision of an item a usage event is charged at.

use lanyard_types::Timestamp;

use super::items::Revision;

/// The revisions that a workspace sees under one name.
#[derive(Default)]
pub(crate) struct Prices<'a>(Vec<&'a Revision>);

impl<'a> Prices<'a> {
    pub(crate) fn add(&mut self, revision: &'a Revision) {
        self.0.push(revision);
    }

    /// Whether the price is the operator's to set, because a global item has the name.
    pub(super) fn is_operators(&self, revision: &Revision) -> bool {
        revision.is_global || revision.set_by_operator && self.0.iter().any(|it| it.is_global)
    }

    /// An operator's price for this workspace comes first, then the global one, and then the workspace's own.
    fn precedence(&self, revision: &Revision) -> u8 {
        match (self.is_operators(revision), revision.is_global) {
            (true, false) => 2,
            (true, true) => 1,
            (false, _) => 0,
        }
    }

    /// The revision that was in force at `time`, or the first revision for a time before any.
    pub(super) fn at(&self, time: Timestamp) -> Option<&'a Revision> {
        let all = self.0.iter().copied();
        let made = all.clone().filter(|revision| revision.created_at <= time);
        made.max_by_key(|revision| (self.precedence(revision), revision.revision))
            .or_else(|| all.min_by_key(|revision| (revision.created_at, revision.revision)))
    }

    /// Another revision of the same item as `sibling`.
    pub(super) fn numbered(&self, sibling: &Revision, number: i32) -> Option<&'a Revision> {
        self.0.iter().copied().find(|it| it.is_global == sibling.is_global && it.revision == number)
    }
}

#[cfg(test)]
mod tests {
    use chrono::TimeDelta;
    use uuid::Uuid;

    use super::*;

    #[test]
    fn the_price_is_that_of_its_time_and_an_operators_comes_first() {
        let day = |day: i64| Timestamp::UNIX_EPOCH + TimeDelta::days(day);
        // The day on which it was made is also its price.
        let revisions = [
            (2, 1, false, false),
            (4, 2, false, false),
            (6, 1, true, false),
            (8, 3, false, false),
            (10, 4, false, true),
            (12, 2, true, false),
        ]
        .map(|(made, revision, is_global, set_by_operator)| Revision {
            id: Uuid::nil().into(),
            name: String::new(),
            revision,
            is_global,
            price: made.into(),
            created_at: day(made),
            set_by_operator,
        });
        let prices = Prices(revisions.iter().collect());
        let charged =
            [1, 2, 3, 5, 7, 9, 11, 13].map(|time| prices.at(day(time)).unwrap().price.to_string());
        assert_eq!(charged, ["2", "2", "2", "4", "6", "6", "10", "10"]);
    }
}
