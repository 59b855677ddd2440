//! Keyset paging over ids.
//!
//! A token is the last id of a page and a keyed hash that ties it to the tenant, the list and its filters. Rows that
//! are added or deleted between pages do not shift the others.

use std::fmt::Debug;

use base64::{Engine, prelude::BASE64_URL_SAFE_NO_PAD as BASE64};
use lanyard_crypto::Mac;
use lanyard_types::{Error, Result, WorkspaceId};
use uuid::Uuid;

use crate::Tx;

const DEFAULT_SIZE: usize = 50;
const MAX_SIZE: usize = 1000;

pub struct Page<T> {
    pub items: Vec<T>,
    /// Empty on the last page.
    pub next_token: String,
}

impl<T> Page<T> {
    /// The items as messages, and the token.
    pub fn into_parts<U>(self, convert: impl FnMut(T) -> U) -> (Vec<U>, String) {
        (self.items.into_iter().map(convert).collect(), self.next_token)
    }

    /// Like [`Self::into_parts`], with a conversion that can fail.
    pub fn try_into_parts<U>(
        self,
        convert: impl FnMut(T) -> Result<U>,
    ) -> Result<(Vec<U>, String)> {
        Ok((self.items.into_iter().map(convert).collect::<Result<_>>()?, self.next_token))
    }
}

/// Which page of which list.
pub struct PageRequest {
    size: usize,
    token: String,
    list: String,
}

impl PageRequest {
    /// `list` is the list's name and its filters.
    pub fn new(page_size: i32, page_token: String, list: impl Debug) -> Result<Self> {
        let size = match usize::try_from(page_size) {
            Ok(0) => DEFAULT_SIZE,
            Ok(size) => size.min(MAX_SIZE),
            Err(_) => return Err(Error::invalid("page_size", "must not be negative")),
        };
        Ok(Self { size, token: page_token, list: format!("{list:?}") })
    }

    /// The page size plus one. The extra row tells whether there is a next page.
    pub fn limit(&self) -> i64 {
        i64::try_from(self.size + 1).unwrap_or(i64::MAX)
    }

    /// The bound for `id > …` in a list that has the oldest first.
    pub fn after<Id: From<Uuid>>(&self, tx: &Tx) -> Result<Id> {
        Ok(self.resume(tx)?.map_or(Uuid::nil(), Uuid::from_bytes).into())
    }

    /// The bound for `id < …` in a list that has the newest first.
    pub fn before<Id: From<Uuid>>(&self, tx: &Tx) -> Result<Id> {
        Ok(self.resume(tx)?.map_or(Uuid::max(), Uuid::from_bytes).into())
    }

    /// Where the last page ended, in a list that is not in the order of an id.
    pub fn resume<const N: usize>(&self, tx: &Tx) -> Result<Option<[u8; N]>> {
        self.decode(&tx.keyring().mac, tx.tenant())
    }

    /// Makes a page of the rows that a query with [`Self::limit`] returned.
    pub fn finish<T, Id: Into<Uuid>>(
        &self,
        tx: &Tx,
        items: Vec<T>,
        id: impl Fn(&T) -> Id,
    ) -> Page<T> {
        self.finish_by(tx, items, |item| id(item).into().into_bytes())
    }

    /// Like [`Self::finish`], with the sort key that [`Self::resume`] returns in place of an id.
    pub fn finish_by<T, const N: usize>(
        &self,
        tx: &Tx,
        mut items: Vec<T>,
        key: impl Fn(&T) -> [u8; N],
    ) -> Page<T> {
        let more = items.len() > self.size;
        items.truncate(self.size);
        let last = items.last().filter(|_| more).map(key);
        Page {
            next_token: last
                .map(|last| self.encode(&tx.keyring().mac, tx.tenant(), &last))
                .unwrap_or_default(),
            items,
        }
    }

    fn encode(&self, mac: &Mac, tenant: WorkspaceId, last: &[u8]) -> String {
        let tag = mac.hash("page token", tenant, &[last, self.list.as_bytes()].concat());
        BASE64.encode(last.iter().chain(tag.iter().take(14)).copied().collect::<Vec<_>>())
    }

    /// The hash catches mistakes. It guards no access, so the comparison need not hide its timing.
    fn decode<const N: usize>(&self, mac: &Mac, tenant: WorkspaceId) -> Result<Option<[u8; N]>> {
        if self.token.is_empty() {
            return Ok(None);
        }
        match BASE64.decode(&self.token).unwrap_or_default().first_chunk() {
            Some(last) if self.encode(mac, tenant, last) == self.token => Ok(Some(*last)),
            _ => Err(Error::invalid("page_token", "is not from this list, with these filters")),
        }
    }
}

#[cfg(test)]
mod tests {
    use lanyard_crypto::Key;
    use proptest::{
        prelude::*,
        test_runner::{Config, RngSeed},
    };

    use super::*;

    fn decode(token: &str, list: &str, tenant: u128) -> Option<Uuid> {
        let request = PageRequest::new(0, token.to_owned(), list).unwrap();
        request.decode(&mac(), Uuid::from_u128(tenant).into()).ok().flatten().map(Uuid::from_bytes)
    }

    fn mac() -> Mac {
        Mac::new(&Key::from_bytes(&[7; 32]).unwrap())
    }

    proptest! {
        #![proptest_config(Config { rng_seed: RngSeed::Fixed(7), failure_persistence: None, ..Config::with_cases(1000) })]

        #[test]
        fn a_token_works_only_unchanged_and_for_its_own_list(
            last: u128, tenant: u128, list in "\\PC{0,20}", at in 0..40_usize, typo in "[A-Za-z0-9_-]?",
        ) {
            let last = Uuid::from_u128(last);
            let token = PageRequest::new(0, String::new(), &list)?.encode(&mac(), Uuid::from_u128(tenant).into(), last.as_bytes());
            prop_assert_eq!(decode(&token, &list, tenant), Some(last));
            prop_assert_eq!(decode(&token, &format!("{list}x"), tenant), None);
            prop_assert_eq!(decode(&token, &list, tenant ^ 1), None);

            let mut changed = token.clone();
            changed.replace_range(at..=at, &typo);
            prop_assert_eq!(decode(&changed, &list, tenant).is_some(), changed == token);
        }

        #[test]
        fn arbitrary_text_is_no_token(text in ".{1,60}") {
            prop_assert_eq!(decode(&text, "users", 1), None);
        }
    }

    #[test]
    fn page_sizes_have_a_default_and_a_ceiling() {
        let size =
            |asked| PageRequest::new(asked, String::new(), ()).map(|request| request.size).ok();
        assert_eq!([-1, 0, 3, i32::MAX].map(size), [None, Some(50), Some(3), Some(1000)]);
    }
}
