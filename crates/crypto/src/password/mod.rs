//! Argon2id on threads of its own, behind a short queue.
//!
//! By default a hash takes 19 MiB and a whole core for some 20 ms. A fixed set of threads bounds both, and
//! keeps the async threads free for the calls that need no hash.

mod schemes;

use std::{
    collections::HashMap,
    fmt,
    num::NonZeroUsize,
    sync::{Arc, Mutex, PoisonError},
    thread,
    time::{Duration, Instant},
};

use argon2::{
    Algorithm, Argon2, Block, Params, Version,
    password_hash::phc::{self, Output, Salt},
};
use crossbeam_channel::{Receiver, Sender};
use lanyard_types::{Error, Field, Invalid, Password, Reason, Result};
use schemes::Scheme;
use tokio::{
    sync::{OwnedSemaphorePermit, Semaphore, oneshot},
    time::{sleep, timeout},
};

use crate::random;

/// An idle thread gives its memory back after this long.
const IDLE: Duration = Duration::from_secs(2);
/// Hashing threads have a lower priority, so that calls which need no hash do not wait for a core.
#[cfg(target_os = "linux")]
const NICENESS: i32 = 5;
const LONGEST_WAIT: Duration = Duration::from_secs(5);

/// What one hash costs.
#[derive(Clone, Copy)]
pub struct HashCost {
    pub memory_mib: u32,
    pub passes: u32,
}

impl HashCost {
    /// The minimum that OWASP advises.
    pub const LEAST: Self = Self { memory_mib: 19, passes: 2 };

    fn params(self) -> Result<Params> {
        Params::new(self.memory_mib * 1024, self.passes, 1, Some(32)).map_err(Error::internal)
    }
}

/// Argon2id in PHC string format, or until its user next signs in, a hash that was imported.
#[derive(Clone)]
pub struct PasswordHash(String);

impl PasswordHash {
    pub fn from_stored(phc: String) -> Self {
        Self(phc)
    }

    /// Accepts a hash from another system, unless checking it would tie up the server.
    pub fn import(text: String) -> Result<Self, Invalid> {
        Scheme::parse(&text)?.check_cost().map(|()| Self(text))
    }

    pub fn expose(&self) -> &str {
        &self.0
    }
}

impl fmt::Debug for PasswordHash {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("PasswordHash(..)")
    }
}

type Job = Box<dyn FnOnce(&mut Vec<Block>) + Send>;

/// A pool of hashing threads. They end when the last clone is dropped.
#[derive(Clone)]
pub struct Hasher {
    jobs: Sender<Job>,
    cost: HashCost,
    /// An imported hash can cost fifty times ours, so outdated hashes get at most half of the threads.
    for_outdated: Arc<Semaphore>,
    /// How long the last wrong password took, for each cost of an outdated hash.
    durations: Arc<Mutex<HashMap<CostKey, Duration>>>,
}

/// A scheme with its cost, and whether the password has a second form to try.
type CostKey = (String, bool);
const MOST_COSTS: usize = 1000;

fn overloaded() -> Error {
    Error::new(Reason::Overloaded, "too many passwords are waiting to be checked; try again")
        .retry_after(Duration::from_secs(1))
}

impl Hasher {
    /// Starts the threads. At most `queue` hashes wait, and more are refused at once.
    pub fn start(threads: NonZeroUsize, queue: NonZeroUsize, cost: HashCost) -> Result<Self> {
        let (sender, jobs) = crossbeam_channel::bounded(queue.get());
        for _ in 0..threads.get() {
            let jobs = jobs.clone();
            thread::Builder::new()
                .name("argon2".into())
                .spawn(move || work(&jobs))
                .map_err(Error::internal)?;
        }
        Ok(Self {
            jobs: sender,
            cost,
            for_outdated: Arc::new(Semaphore::new(threads.get().div_ceil(2))),
            durations: Arc::default(),
        })
    }

    pub async fn hash(&self, password: Password) -> Result<PasswordHash> {
        let cost = self.cost;
        self.run(move |memory| hash(&password, cost, memory)).await
    }

    /// Whether a hash was made in another way than a new one would be.
    pub fn is_outdated(&self, stored: &PasswordHash) -> bool {
        let (memory, passes) = (self.cost.memory_mib * 1024, self.cost.passes);
        !stored.0.starts_with(&format!("$argon2id$v=19$m={memory},t={passes},p=1$"))
    }

    /// The key into `durations`. `None` unless the hash is outdated.
    fn cost_key(
        &self,
        password: &Password,
        stored: Option<&PasswordHash>,
    ) -> Result<Option<CostKey>> {
        let outdated = stored.filter(|stored| self.is_outdated(stored));
        let scheme = outdated.map(|stored| Scheme::parse(&stored.0)).transpose().trusted()?;
        Ok(scheme.map(|scheme| (scheme.cost_key(), password.decomposed().is_some())))
    }

    async fn turn_for_outdated(&self) -> Result<OwnedSemaphorePermit> {
        let turn = timeout(LONGEST_WAIT, self.for_outdated.clone().acquire_owned()).await;
        turn.map_err(|_| overloaded())?.map_err(Error::internal)
    }

    /// Checks a password. Without a stored hash it does the same work, so that timing reveals nothing.
    pub async fn verify(&self, password: Password, stored: Option<PasswordHash>) -> Result<bool> {
        let (cost, key) = (self.cost, self.cost_key(&password, stored.as_ref())?);
        let turn = if key.is_some() { Some(self.turn_for_outdated().await?) } else { None };
        let check = move |memory: &mut Vec<Block>| {
            let started = Instant::now();
            let matches = match stored {
                Some(stored) => {
                    // Another system may have hashed the password in NFD, as the keyboard sent it.
                    let decomposed = turn.as_ref().and_then(|_| password.decomposed());
                    let scheme = Scheme::parse(&stored.0).trusted()?;
                    scheme.verifies(password.expose(), memory)?
                        || decomposed.map_or(Ok(false), |other| scheme.verifies(&other, memory))?
                }
                None => hash(&password, cost, memory).map(|_| false)?,
            };
            Ok((matches, started.elapsed()))
        };
        let (matches, took) = self.run(check).await?;
        if let Some(key) = key.filter(|_| !matches) {
            let mut durations = self.durations.lock().unwrap_or_else(PoisonError::into_inner);
            if durations.len() == MOST_COSTS {
                durations.clear();
            }
            durations.insert(key, took);
        }
        Ok(matches)
    }

    /// For an unknown name: takes as long as a wrong password would for `decoy`, which is some user's hash.
    ///
    /// Once that time is known for an outdated hash, it waits in the same queues and then only sleeps. Otherwise
    /// unknown names could use up the permits that imported users need.
    pub async fn imitate(&self, password: Password, decoy: Option<PasswordHash>) -> Result<()> {
        let known = self.cost_key(&password, decoy.as_ref())?.and_then(|key| {
            self.durations.lock().unwrap_or_else(PoisonError::into_inner).get(&key).copied()
        });
        let Some(duration) = known else { return self.verify(password, decoy).await.map(drop) };
        drop(self.turn_for_outdated().await?);
        self.run(|_| Ok(())).await?;
        sleep(duration).await;
        Ok(())
    }

    async fn run<T: Send + 'static>(
        &self,
        job: impl FnOnce(&mut Vec<Block>) -> Result<T> + Send + 'static,
    ) -> Result<T> {
        let (reply, answer) = oneshot::channel();
        let job = Box::new(move |memory: &mut Vec<Block>| {
            if !reply.is_closed() {
                let _caller_left = reply.send(job(memory));
            }
        });
        self.jobs.try_send(job).map_err(|_| overloaded())?;
        answer.await.map_err(Error::internal)?
    }
}

fn work(jobs: &Receiver<Job>) {
    // Only Linux has a priority for each thread.
    #[cfg(target_os = "linux")]
    let _not_allowed = rustix::process::nice(NICENESS);
    while let Ok(first) = jobs.recv() {
        let mut memory = Vec::new();
        first(&mut memory);
        while let Ok(job) = jobs.recv_timeout(IDLE) {
            job(&mut memory);
        }
    }
}

fn hash(password: &Password, cost: HashCost, memory: &mut Vec<Block>) -> Result<PasswordHash> {
    let (params, salt, mut output) = (cost.params()?, random::<16>()?, [0; 32]);
    let argon2 = Argon2::new(Algorithm::Argon2id, Version::V0x13, params.clone());
    derive(&argon2, password.expose(), &salt, &mut output, memory)?;
    let hash = phc::PasswordHash {
        algorithm: Algorithm::Argon2id.ident(),
        version: Some(Version::V0x13.into()),
        params: (&params).try_into().map_err(Error::internal)?,
        hash: Some(Output::new(&output).map_err(Error::internal)?),
        salt: Some(Salt::new(&salt).map_err(Error::internal)?),
    };
    Ok(PasswordHash(hash.to_string()))
}

fn derive(
    argon2: &Argon2<'_>,
    password: &str,
    salt: &[u8],
    output: &mut [u8],
    memory: &mut Vec<Block>,
) -> Result<()> {
    memory.resize(argon2.params().block_count(), Block::default());
    argon2
        .hash_password_into_with_memory(password.as_bytes(), salt, output, memory.as_mut_slice())
        .map_err(Error::internal)
}

#[cfg(test)]
mod tests {
    use argon2::PasswordVerifier;

    use super::*;

    fn password(text: &str) -> Password {
        text.parse().unwrap()
    }

    #[tokio::test]
    async fn hashes_are_standard_argon2id_of_the_whole_password() {
        let hasher = Hasher::start(NonZeroUsize::MIN, NonZeroUsize::MIN, HashCost::LEAST).unwrap();
        let long = "x".repeat(1023);
        let hash = hasher.hash(password(&format!("{long}a"))).await.unwrap();

        assert!(hash.expose().starts_with("$argon2id$v=19$m=19456,t=2,p=1$"));
        let parsed = phc::PasswordHash::new(hash.expose()).unwrap();
        Argon2::default().verify_password(format!("{long}a").as_bytes(), &parsed).unwrap();
        assert!(hasher.verify(password(&format!("{long}a")), Some(hash.clone())).await.unwrap());
        assert!(!hasher.verify(password(&format!("{long}b")), Some(hash)).await.unwrap());
        assert!(!hasher.verify(password("anything"), None).await.unwrap());
    }

    #[tokio::test(start_paused = true)]
    async fn imported_hashes_get_half_of_the_threads() {
        let two = NonZeroUsize::new(2).unwrap();
        let hasher = Hasher::start(two, two, HashCost::LEAST).unwrap();
        let _taken = hasher.for_outdated.try_acquire().unwrap();
        let imported = PasswordHash::import(format!("$2b$04${}", ".".repeat(53))).unwrap();
        assert_eq!(
            hasher.verify(password("secret"), Some(imported)).await.unwrap_err().reason(),
            Reason::Overloaded
        );
        assert!(!hasher.verify(password("secret"), None).await.unwrap());
    }

    #[tokio::test(start_paused = true)]
    async fn an_unknown_name_waits_as_long_as_an_imported_hash_took_and_in_the_same_queue() {
        let hasher = Hasher::start(NonZeroUsize::MIN, NonZeroUsize::MIN, HashCost::LEAST).unwrap();
        let bcrypt = |cost, salt: &str| {
            PasswordHash::import(format!("$2b${cost}${salt}{}", ".".repeat(52))).ok()
        };
        hasher.imitate(password("secret"), bcrypt("04", "a")).await.unwrap();
        let took = *hasher.durations.lock().unwrap().values().next().unwrap();

        let started = tokio::time::Instant::now();
        hasher.imitate(password("other"), bcrypt("04", "b")).await.unwrap();
        assert!(!took.is_zero() && started.elapsed() >= took);
        assert_eq!(Vec::from_iter(hasher.durations.lock().unwrap().values().copied()), [took]);

        let _taken = hasher.for_outdated.try_acquire().unwrap();
        let queued = hasher.imitate(password("other"), bcrypt("04", "b")).await;
        assert_eq!(queued.unwrap_err().reason(), Reason::Overloaded);
    }

    #[tokio::test]
    async fn a_full_queue_refuses_without_waiting() {
        let hasher = Hasher::start(NonZeroUsize::MIN, NonZeroUsize::MIN, HashCost::LEAST).unwrap();
        let (release, gate) = crossbeam_channel::bounded::<()>(0);
        // The second send returns once the thread has taken the first job, and fills the queue.
        hasher.jobs.send(Box::new(move |_| gate.recv().unwrap())).unwrap();
        hasher.jobs.send(Box::new(|_| {})).unwrap();

        assert_eq!(hasher.hash(password("secret")).await.unwrap_err().reason(), Reason::Overloaded);
        release.send(()).unwrap();
    }
}
