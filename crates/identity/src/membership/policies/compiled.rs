//! Decides on a sign-in by a workspace's Cedar statements.

use std::net::IpAddr;

use cedar_policy::{
    AuthorizationError, Authorizer, Context, Effect, Entities, Entity, EntityId, EntityUid,
    PolicyId, PolicySet, Request, RestrictedExpression as Value,
};
use lanyard_types::{ClientId, Decision, Email, Error, Field, Methods, Result};

use super::{
    references::NamedClients,
    statements::{self, REQUIRE_MFA},
};

/// The user, as far as a policy can see them.
pub(super) struct Subject {
    pub(super) id: String,
    pub(super) email: Email,
    pub(super) email_verified: bool,
    pub(super) handle: String,
    pub(super) roles: Vec<String>,
}

pub(crate) struct Circumstances {
    pub(crate) client: String,
    pub(crate) address: Option<IpAddr>,
    pub(crate) methods: Methods,
    pub(crate) device_trusted: bool,
}

pub(crate) struct Ruling {
    pub(crate) decision: Decision,
    pub(crate) matches: Vec<Match>,
}

#[derive(PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Match {
    pub(crate) policy: String,
    pub(super) statement: i32,
    pub(super) error: Option<String>,
}

impl Match {
    fn of(id: &PolicyId, error: Option<String>) -> Self {
        let (policy, statement) = AsRef::<str>::as_ref(id).split_once('#').unwrap_or_default();
        Self { policy: policy.to_owned(), statement: statement.parse().unwrap_or_default(), error }
    }
}

/// A workspace's parsed policies. Cedar only allows or denies, so the `@require_mfa` statements are a set of their own.
#[derive(Default)]
pub(super) struct CompiledPolicies {
    access: PolicySet,
    strength: PolicySet,
    /// The clients that its policies refer to by name.
    pub(super) named_clients: Vec<(String, ClientId)>,
}

impl CompiledPolicies {
    /// Takes each policy's id, text and named clients.
    pub(super) fn compile(
        policies: impl IntoIterator<Item = (String, String, NamedClients)>,
    ) -> Result<Self> {
        let mut book = Self::default();
        for (id, text, clients) in policies {
            let by_id = clients
                .iter()
                .map(|(name, id)| Ok((entity("Client", name)?, entity("Client", &id.to_string())?)))
                .collect::<Result<_>>()?;
            book.named_clients.extend(clients);
            for (statement, number) in
                statements::parse(&text, &by_id).trusted()?.into_iter().zip(1..)
            {
                let set = if statement.annotation(REQUIRE_MFA).is_some() {
                    &mut book.strength
                } else {
                    &mut book.access
                };
                set.add(statement.new_id(PolicyId::new(format!("{id}#{number}"))))
                    .map_err(Error::internal)?;
            }
        }
        Ok(book)
    }

    pub(super) fn rule(&self, subject: &Subject, circumstances: &Circumstances) -> Result<Ruling> {
        let (request, entities) = question(subject, circumstances)?;
        let [access, strength] = [&self.access, &self.strength]
            .map(|set| Authorizer::new().is_authorized(&request, set, &entities));
        let matched = |response: &cedar_policy::Response| {
            response.diagnostics().reason().map(|id| Match::of(id, None)).collect::<Vec<_>>()
        };
        // Cedar passes over a statement that fails, which for a forbid would let the sign-in through.
        let errors = access.diagnostics().errors().chain(strength.diagnostics().errors());
        let failed: Vec<_> = errors
            .map(|AuthorizationError::PolicyEvaluationError(error)| {
                Match::of(error.policy_id(), Some(error.inner().to_string()))
            })
            .collect();
        let (deciding, asking) = (matched(&access), matched(&strength));
        let has_permit =
            self.access.policies().any(|statement| statement.effect() == Effect::Permit);
        let is_denied = access.decision() == cedar_policy::Decision::Deny
            && (has_permit || !deciding.is_empty());
        let (decision, mut matches) = match () {
            () if !failed.is_empty() => (Decision::Deny, failed),
            () if is_denied => (Decision::Deny, deciding),
            () if !asking.is_empty() && !circumstances.methods.passed_mfa() => {
                (Decision::RequireMfa, asking)
            }
            () => (Decision::Allow, deciding),
        };
        matches.sort();
        Ok(Ruling { decision, matches })
    }
}

fn entity(kind: &str, id: &str) -> Result<EntityUid> {
    Ok(EntityUid::from_type_name_and_id(kind.parse().map_err(Error::internal)?, EntityId::new(id)))
}

fn question(subject: &Subject, circumstances: &Circumstances) -> Result<(Request, Entities)> {
    let text = |text: &str| Value::new_string(text.to_owned());
    let named = |(name, value): (&str, Value)| (name.to_owned(), value);
    let attributes = [
        ("email", text(subject.email.canonical())),
        ("email_domain", text(subject.email.domain().as_str())),
        ("email_verified", Value::new_bool(subject.email_verified)),
        ("handle", text(&subject.handle)),
    ];
    let context = [
        (
            "methods",
            Value::new_set(circumstances.methods.iter().map(|method| text(method.as_str()))),
        ),
        ("mfa", Value::new_bool(circumstances.methods.passed_mfa())),
        ("device_trusted", Value::new_bool(circumstances.device_trusted)),
    ];
    // Cedar refuses an IPv6 address that is written with dots, as a mapped one is.
    let address = circumstances
        .address
        .map(|address| ("ip", Value::new_ip(address.to_canonical().to_string())));

    let user = entity("User", &subject.id)?;
    let roles = subject.roles.iter().map(|slug| entity("Role", slug)).collect::<Result<_>>()?;
    let principal =
        Entity::new(user.clone(), attributes.map(named).into(), roles).map_err(Error::internal)?;
    let context = Context::from_pairs(context.into_iter().chain(address).map(named))
        .map_err(Error::internal)?;
    let request = Request::new(
        user,
        entity("Action", "signIn")?,
        entity("Client", &circumstances.client)?,
        context,
        None,
    );
    Ok((
        request.map_err(Error::internal)?,
        Entities::from_entities([principal], None).map_err(Error::internal)?,
    ))
}
