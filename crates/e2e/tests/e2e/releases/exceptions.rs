//! The deliberate changes to what a release recorded. They are listed beside its recording, in
//! `<version>.exceptions.json`, and each has its upgrade step in the changelog.

use std::{fs, path::Path};

use lanyard_testkit::text;
use serde_json::Value;

pub(super) struct Exceptions(Vec<Value>);

impl Exceptions {
    pub(super) fn beside(recording: &Path) -> Self {
        let file = recording.with_added_extension("exceptions.json");
        let listed =
            file.exists().then(|| serde_json::from_slice(&fs::read(file).unwrap()).unwrap());
        Self(listed.unwrap_or_default())
    }

    fn all(&self, kind: &str) -> impl Iterator<Item = &Value> {
        self.0.iter().filter_map(move |exception| exception[kind].as_array()).flatten()
    }

    /// The lines of `names.txt` that are gone, sorted.
    pub(super) fn names(&self) -> Vec<&str> {
        let mut names: Vec<_> = self.all("names").map(text).collect();
        names.sort_unstable();
        names
    }

    /// Gives the recorded items of lists the values that they have now. An exception that changes nothing fails.
    pub(super) fn apply_to(&self, answers: &mut Value) {
        for change in self.all("items") {
            let before = answers.clone();
            let lists = answers.as_object_mut().unwrap().iter_mut();
            let lists = lists.filter(|(what, _)| what.split(' ').nth(1) == change["list"].as_str());
            for item in lists.flat_map(|(_, items)| items.as_array_mut().unwrap()) {
                if super::includes(item, &change["where"]) {
                    item.as_object_mut()
                        .unwrap()
                        .extend(change["now"].as_object().unwrap().clone());
                }
            }
            assert!(*answers != before, "{change} is no exception");
        }
    }
}
