//! Moving a workspace's issuer and pages to a domain of its own.

use lanyard_proto::identity::v1::SetIssuerDomainResponse;
use lanyard_runtime::Call;
use lanyard_store::{Event, Tx};
use lanyard_types::{DomainId, Error, EventType, Reason, RelyingParty, Result};

use super::{lock, store, unproved};
use crate::{
    Identity,
    tenancy::workspaces::{self, Workspace},
};

/// The domain of the passkeys that work on the hosted pages, if any do.
fn passkey_domain(Workspace { issuer, passkeys, .. }: &Workspace) -> Option<String> {
    let party = RelyingParty::new(issuer, &passkeys.rp_id, &passkeys.origins).ok().flatten()?;
    party.origins.iter().any(|origin| issuer.starts_with(&format!("{origin}/"))).then_some(party.id)
}

fn consequences(issuer: &str, ends_passkeys: bool) -> Vec<String> {
    let passkeys = match ends_passkeys {
        true => {
            "Users' passkeys stop working on the hosted pages, since they are bound to the old domain. A user with no other factor needs a recovery code, or ResetFactors."
        }
        false => "Passkeys are not affected.",
    };
    [
        &format!("Every client must be set to the issuer {issuer}. Its host must lead to Lanyard, with a certificate."),
        "Access tokens and ID tokens of the old issuer stop working at once. Refresh tokens and API keys go on, and yield tokens of the new one.",
        "Browsers keep their cookies for the old host, so users sign in again, and on what looks like a new device.",
        passkeys,
    ]
    .map(String::from)
    .into()
}

impl Identity {
    /// Whether the issuer is on a domain that the workspace holds. Differing from the default issuer is not enough,
    /// since `public_url` may have changed.
    pub(crate) async fn has_own_host(&self, tx: &mut Tx, workspace: &Workspace) -> Result<bool> {
        let host = workspace.issuer.split('/').nth(2).unwrap_or_default();
        Ok(workspace.issuer != self.issuer_for(&workspace.slug)
            && store::holder(tx, host).await? == Some(workspace.id))
    }

    /// Sets the issuer, and returns whether that ends the users' passkeys. It refuses to end their only way to sign in.
    pub(crate) fn move_issuer(&self, workspace: &mut Workspace, issuer: String) -> Result<bool> {
        let before = passkey_domain(workspace);
        workspace.issuer = issuer;
        self.require_way_in(workspace)?;
        let ends_passkeys = before.is_some() && before != passkey_domain(workspace);
        if ends_passkeys && !workspace.settings.allow_passwords() {
            return Err(Error::new(
                Reason::WrongState,
                "this would end every passkey, and so every way in; allow passwords first",
            ));
        }
        Ok(ends_passkeys)
    }

    pub(super) async fn set_issuer_domain(
        &self,
        call: &Call,
        id: Option<DomainId>,
        confirm: bool,
    ) -> Result<SetIssuerDomainResponse> {
        let is_recent = self.cx.peer_cache.require_recent_sign_in(call).await;
        let mut tx = self.cx.store.write(call.workspace()?).await?;
        let mut workspace = workspaces::store::lock(&mut tx).await?;
        let issuer = match id {
            None => self.issuer_for(&workspace.slug),
            Some(id) => {
                let claim = lock(&mut tx, id).await?;
                claim.verified_at.ok_or_else(|| unproved("verify the domain first".to_owned()))?;
                if workspace.is_built_in() {
                    return Err(Error::new(
                        Reason::BuiltIn,
                        "operators and individuals sign in only on the deployment's own host",
                    ));
                }
                format!("https://{}/oauth/{}", claim.name, workspace.slug.as_str())
            }
        };
        // Whoever controls the host sees every password that is typed there.
        call.require_all(&workspaces::owner_permissions(workspace.id))?;
        if issuer == workspace.issuer {
            return Ok(SetIssuerDomainResponse { issuer, ..Default::default() });
        }
        let ends_passkeys = self.move_issuer(&mut workspace, issuer.clone())?;
        if confirm {
            is_recent?;
            workspaces::store::update(&mut tx, &mut workspace).await?;
            let event = Event::new(EventType::WorkspaceIssuerChanged, workspace.id)
                .version(workspace.version);
            tx.commit(&call.author(), [event.with("issuer", &issuer)]).await?;
        }
        Ok(SetIssuerDomainResponse {
            consequences: consequences(&issuer, ends_passkeys),
            issuer,
            ends_passkeys,
            changed: confirm,
        })
    }
}
