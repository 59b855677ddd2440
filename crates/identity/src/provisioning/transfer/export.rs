//! Users as records that an import reads back.

use std::collections::HashMap;

use async_stream::try_stream;
use axum::http::HeaderMap;
use futures_util::Stream;
use lanyard_proto::{convert, identity::v1 as pb};
use lanyard_runtime::Call;
use lanyard_store::{Event, PageRequest};
use lanyard_types::{EventType, Permission, Result, WorkspaceId};

use crate::{
    Identity,
    accounts::{factors, passwords, users},
    membership::members,
    tenancy::workspaces::home,
};

/// Users in one response. Even with the most metadata, it stays under the 4 MiB that clients take by default.
const PAGE: i32 = 50;

impl Identity {
    /// Streams a workspace's users. The audit event is committed first, so that no export goes unrecorded.
    pub(super) async fn export(
        self,
        call: Call,
        headers: HeaderMap,
        hashes: bool,
    ) -> Result<impl Stream<Item = Result<pb::ExportUsersResponse>> + use<>> {
        let workspace = call.workspace()?;
        home::refuse_at_home(workspace)?;
        let needed =
            Permission::named(if hashes { "password_hashes:export" } else { "users:read" });
        call.require(&needed)?;
        if hashes {
            self.cx.peer_cache.require_recent_sign_in(&call).await?;
        }
        let event = Event::new(EventType::WorkspaceUsersExported, workspace)
            .with("include_password_hashes", hashes);
        self.cx.store.write(workspace).await?.commit(&call.author(), [event]).await?;
        Ok(try_stream! {
            let mut token = Some(String::new());
            while let Some(this) = token {
                self.cx.http_authenticator.admit_again(&call, &headers, true).await?.require(&needed)?;
                let (records, next) = self.export_page(workspace, this, hashes).await?;
                token = Some(next).filter(|next| !next.is_empty());
                yield pb::ExportUsersResponse { records };
            }
        })
    }

    async fn export_page(
        &self,
        workspace: WorkspaceId,
        token: String,
        with_hashes: bool,
    ) -> Result<(Vec<pb::UserRecord>, String)> {
        let mut tx = self.cx.store.read(workspace).await?;
        let page = users::store::list(
            &mut tx,
            &users::store::Filter::default(),
            &PageRequest::new(PAGE, token, "export")?,
        )
        .await?;
        let ids: Vec<_> = page.items.iter().map(|user| user.id).collect();
        let members: HashMap<_, _> = members::store::among(&mut tx, &ids)
            .await?
            .into_iter()
            .map(|member| (member.user().id, member))
            .collect();
        let mut factors = factors::imported::export(&mut tx, &ids, with_hashes).await?;
        let mut hashes = HashMap::new();
        if with_hashes {
            hashes.extend(passwords::store::among(&mut tx, &ids).await?);
        }
        Ok(page.into_parts(|user| {
            let (password_hash, require_password_change) =
                hashes.remove(&user.id).unwrap_or_default();
            let member = members.get(&user.id);
            let has_factors = factors.contains_key(&user.id);
            let own = factors.remove(&user.id).unwrap_or_default();
            pb::UserRecord {
                password_hash,
                require_password_change,
                totp_secrets: own.apps,
                member_kind: member
                    .map_or(0, |member| convert::to_enum(&members::KINDS, member.kind)),
                member_expire_time: convert::time(member.and_then(|member| member.expires_at)),
                has_factors,
                must_enroll_factor: own.has_others || user.must_enroll_factor,
                user: Some(self.show_user_to_admin(user)),
            }
        }))
    }
}
