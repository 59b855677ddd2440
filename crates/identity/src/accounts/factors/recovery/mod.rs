//! Recovery codes: ten for a user, of 50 random bits each, stored as keyed hashes.

pub(super) mod store;

use lanyard_store::Tx;
use lanyard_types::{Result, UserId};
use store::clear;

const COUNT: usize = 10;
/// Crockford's base 32, which leaves out the letters that look like digits or like each other.
const ALPHABET: &[u8; 32] = b"0123456789abcdefghjkmnpqrstvwxyz";

fn hash(tx: &Tx, user: UserId, code: &str) -> Vec<u8> {
    let code = code.replace('-', "").replace('o', "0").replace(['i', 'l'], "1");
    tx.blind_index("recovery_codes.code", &format!("{user} {code}"))
}

fn generate() -> Result<String> {
    let half = || {
        let picks = lanyard_crypto::random::<5>()?.map(|byte| usize::from(byte) % ALPHABET.len());
        Result::<String>::Ok(
            picks.iter().filter_map(|pick| ALPHABET.get(*pick)).copied().map(char::from).collect(),
        )
    };
    Ok(format!("{}-{}", half()?, half()?))
}

pub(super) async fn replace(tx: &mut Tx, user: UserId) -> Result<Vec<String>> {
    clear(tx, user).await?;
    let fresh = std::iter::repeat_with(generate).take(COUNT).collect::<Result<Vec<_>>>()?;
    let hashes = fresh.iter().map(|code| hash(tx, user, code)).collect();
    store::insert(tx, user, hashes).await?;
    Ok(fresh)
}

pub(super) async fn consume(tx: &mut Tx, user: UserId, code: &str) -> Result<bool> {
    store::delete(tx, user, hash(tx, user, code)).await
}
