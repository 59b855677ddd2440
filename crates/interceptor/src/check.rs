//! The decision: may this call go ahead?

use std::{sync::Arc, time::Duration};

use http::HeaderMap;
use lanyard_types::{Clock, Error, Field, Reason, Result, Service, text};
use sha2::{Digest, Sha256};
use tokio::time::{sleep, timeout};

use crate::{
    Access, Authority, Cache, Caller, Coherence, DEVICE_HEADER, Loaded, Method, Policy, Presented,
    Resolution, SERVICE_TOKEN_HEADER, SUBTENANT_HEADER, WORKSPACE_HEADER,
};

/// An [`Authority`] that takes longer to answer is treated as down.
pub(crate) const RESOLVE_TIMEOUT: Duration = Duration::from_secs(3);
/// The same limit as tonic's default.
const DEFAULT_REQUEST_BYTES: usize = 4 << 20;
/// An open stream is checked again at least this often.
const RECHECK: Duration = Duration::from_secs(1);

/// Verifies the tokens that Lanyard's services show each other.
pub trait ServiceAuthority: Send + Sync + 'static {
    fn verify(&self, token: &str) -> Result<Service>;
}

/// A tower layer that enforces a [`Policy`].
#[derive(Clone)]
pub struct Interceptor {
    pub(crate) policy: Arc<Policy>,
    pub(crate) request_bytes: usize,
    callers: Callers,
    /// The subtenant that every call is in, if this server is for only one.
    subtenant: Option<Arc<str>>,
}

/// A listener serves one kind of caller, and refuses the RPCs meant for the other.
#[derive(Clone)]
enum Callers {
    Public(Arc<Credentials>),
    Services(Arc<dyn ServiceAuthority>),
}

struct Credentials {
    authority: Arc<dyn Authority>,
    coherence: Arc<Coherence>,
    /// Keyed by the hash of what was presented, so that no credential stays in memory.
    resolutions: Cache<[u8; 32], Resolution>,
    audience: String,
    clock: Clock,
}

impl Interceptor {
    /// An interceptor for public callers. Something must run [`Coherence::follow`], or every call asks `authority`.
    pub fn new(
        policy: Arc<Policy>,
        authority: Arc<dyn Authority>,
        coherence: Arc<Coherence>,
        audience: &str,
        clock: Clock,
        capacity: usize,
    ) -> Self {
        let resolutions = Cache::new(capacity, coherence.clone());
        let credentials =
            Credentials { authority, coherence, resolutions, audience: audience.to_owned(), clock };
        Self {
            policy,
            request_bytes: DEFAULT_REQUEST_BYTES,
            callers: Callers::Public(Arc::new(credentials)),
            subtenant: None,
        }
    }

    /// An interceptor for the internal listener of a Lanyard service.
    pub fn for_services(policy: Arc<Policy>, authority: Arc<dyn ServiceAuthority>) -> Self {
        Self {
            policy,
            request_bytes: DEFAULT_REQUEST_BYTES,
            callers: Callers::Services(authority),
            subtenant: None,
        }
    }

    /// The largest request message of an RPC that takes one. 4 MiB by default.
    pub fn with_request_limit(self, request_bytes: usize) -> Self {
        Self { request_bytes, ..self }
    }

    /// Ties the server to one subtenant, such as staging. Every call is then in it, whatever the caller names, and
    /// permissions that the caller holds only there count.
    pub fn in_subtenant(self, id_or_slug: &str) -> Self {
        Self { subtenant: Some(id_or_slug.into()), ..self }
    }

    /// Authenticates a request that is not an RPC, once its body has arrived. It accepts any valid credential, so the
    /// handler must require a permission of the caller.
    pub async fn authenticate(&self, headers: &HeaderMap, read_only: bool) -> Result<Caller> {
        let method = Method {
            access: Access::SignedIn,
            by_subtenant: false,
            client_streaming: false,
            server_streaming: false,
            read_only,
        };
        let caller = self.check(&method, headers).await?;
        self.use_credential(&caller, headers).await.map(|()| caller)
    }

    /// Counts a call that has been admitted, if its key is limited.
    pub(crate) async fn use_credential(&self, caller: &Caller, headers: &HeaderMap) -> Result<()> {
        match (&self.callers, caller.resolution().and_then(|resolution| resolution.key)) {
            (Callers::Public(credentials), Some(key)) if key.limited => {
                let device =
                    text::name(header(headers, DEVICE_HEADER)?.to_owned()).field(DEVICE_HEADER)?;
                let use_credential =
                    credentials.authority.use_credential(bearer(headers)?, &device);
                timeout(RESOLVE_TIMEOUT, use_credential)
                    .await
                    .map_err(|_| Error::unavailable("no answer about a limited key"))?
            }
            _ => Ok(()),
        }
    }

    pub(crate) async fn check(&self, method: &Method, headers: &HeaderMap) -> Result<Caller> {
        match (&self.callers, &method.access) {
            (Callers::Services(authority), Access::Services(allowed)) => {
                let service = authority.verify(header(headers, SERVICE_TOKEN_HEADER)?)?;
                if !allowed.contains(&service) {
                    return Err(Error::new(
                        Reason::ServiceNotAllowed,
                        format!("{service} may not call this"),
                    ));
                }
                Ok(Caller::from_service(service))
            }
            (Callers::Services(_), _) | (_, Access::Services(_)) => Err(Error::unknown_method()),
            (Callers::Public(credentials), _) => {
                credentials.check(method, headers, self.subtenant.as_deref()).await
            }
        }
    }

    /// Who made a call that lacked a permission.
    pub(crate) async fn denied(
        &self,
        method: &Method,
        headers: &HeaderMap,
        error: &Error,
    ) -> Option<Caller> {
        match &self.callers {
            Callers::Public(credentials) if error.reason() == Reason::PermissionMissing => {
                credentials.identify(method, headers, self.subtenant.as_deref()).await.ok()
            }
            _ => None,
        }
    }

    /// Waits until a call that was allowed is refused, and returns the refusal.
    pub(crate) async fn until_refused(&self, method: &Method, headers: &HeaderMap) -> Error {
        let public = match &self.callers {
            Callers::Public(credentials) => Some(credentials),
            Callers::Services(_) => None,
        };
        let mut changes = public.map(|credentials| credentials.coherence.changes());
        loop {
            let caller = match self.check(method, headers).await {
                Ok(caller) => caller,
                Err(error) => return error,
            };
            let expiry =
                caller.resolution().and_then(|resolution| resolution.expires_at).zip(public);
            let remaining =
                expiry.map(|(at, public)| (at - public.clock.now()).to_std().unwrap_or_default());
            let pause = remaining.map_or(RECHECK, |remaining| remaining.min(RECHECK));
            match &mut changes {
                Some(changes) => drop(timeout(pause, changes.changed()).await),
                None => sleep(pause).await,
            }
        }
    }
}

impl Credentials {
    async fn check(
        &self,
        method: &Method,
        headers: &HeaderMap,
        fixed: Option<&str>,
    ) -> Result<Caller> {
        let caller = self.identify(method, headers, fixed).await?;
        let mut about_the_platform = false;
        if let Access::Permission(permission) = &method.access {
            caller.require(permission)?;
            about_the_platform = permission.is_platform();
        }
        if caller.resolution().is_some_and(|resolution| resolution.read_only)
            && !method.read_only
            && !about_the_platform
        {
            return Err(Error::new(
                Reason::WorkspaceClosed,
                "the workspace is closed; restore it first",
            ));
        }
        Ok(caller)
    }

    async fn identify(
        &self,
        method: &Method,
        headers: &HeaderMap,
        fixed: Option<&str>,
    ) -> Result<Caller> {
        let workspace = header(headers, WORKSPACE_HEADER)?;
        let credential = match method.access {
            Access::Anonymous if workspace.is_empty() => return Ok(Caller::nobody()),
            Access::Anonymous => "",
            _ => bearer(headers)?,
        };
        let resolution = self
            .resolve(
                credential,
                workspace,
                fixed.map_or_else(|| header(headers, SUBTENANT_HEADER), Ok)?,
            )
            .await?;

        if resolution.expires_at.is_some_and(|at| at <= self.clock.now()) {
            return Err(Error::expired_credential());
        }
        if resolution.audience.as_ref().is_some_and(|audience| *audience != self.audience) {
            return Err(Error::new(
                Reason::WrongAudience,
                "the token is meant for another service",
            ));
        }
        Ok(Caller::resolved(resolution, method.by_subtenant || fixed.is_some()))
    }

    async fn resolve(
        &self,
        credential: &str,
        workspace: &str,
        subtenant: &str,
    ) -> Result<Arc<Loaded<Resolution>>> {
        let mut hash = Sha256::new();
        for part in [credential, workspace, subtenant] {
            hash.update(part);
            hash.update([0]);
        }
        let key = hash.finalize().into();
        if let Some(resolution) = self.resolutions.get(&key) {
            return Ok(resolution);
        }
        let presented = Presented {
            credential: credential.to_owned(),
            workspace: workspace.to_owned(),
            subtenant: subtenant.to_owned(),
        };
        let load = self
            .resolutions
            .load(&key, || async { self.authority.resolve(&presented).await.map(Some) });
        let resolution = timeout(RESOLVE_TIMEOUT, load)
            .await
            .map_err(|_| Error::unavailable("no answer about a credential"))??;
        resolution.ok_or_else(|| Error::internal("a resolution went missing"))
    }
}

/// A header's value, empty if absent. Two values are refused, since a proxy and we might each read a different one.
pub fn header<'a>(headers: &'a HeaderMap, name: &str) -> Result<&'a str> {
    let mut values = headers.get_all(name).iter();
    match (values.next(), values.next()) {
        (None, _) => Ok(""),
        (Some(value), None) => value.to_str().map_err(|_| Error::invalid(name, "must be ASCII")),
        (Some(_), Some(_)) => Err(Error::invalid(name, "must be sent only once")),
    }
}

/// The credential in `authorization`.
pub fn bearer(headers: &HeaderMap) -> Result<&str> {
    let malformed =
        || Error::new(Reason::CredentialInvalid, "send one `authorization: Bearer <credential>`");
    let value = header(headers, "authorization").map_err(|_| malformed())?;
    match value.trim().split_once(' ') {
        Some((scheme, credential)) if scheme.eq_ignore_ascii_case("bearer") => {
            Ok(credential.trim_start())
        }
        None if value.is_empty() => Err(Error::new(
            Reason::CredentialMissing,
            "send an access token or API key as `authorization: Bearer <credential>`",
        )),
        _ => Err(malformed()),
    }
}
