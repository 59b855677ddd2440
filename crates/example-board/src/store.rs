//! The board's own tables. Nothing in them says who may do what.

use chrono::{DateTime, Utc};
use diesel::{dsl::now, prelude::*, result::DatabaseErrorKind};
use diesel_async::{
    AsyncConnection, AsyncMigrationHarness, AsyncPgConnection, RunQueryDsl, SimpleAsyncConnection,
    pooled_connection::{
        AsyncDieselConnectionManager,
        deadpool::{Object, Pool},
    },
};
use diesel_migrations::{EmbeddedMigrations, MigrationHarness, embed_migrations};
use lanyard_interceptor::{Error, Grantee};
use uuid::Uuid;

const MIGRATIONS: EmbeddedMigrations = embed_migrations!();

diesel::table! {
    board.posts {
        id -> Uuid,
        subtenant_id -> Uuid,
        title -> Text,
        content -> Text,
        author_kind -> Text,
        author_id -> Uuid,
        root_author_id -> Uuid,
        created_at -> Timestamptz,
        updated_at -> Timestamptz,
    }
}

diesel::table! {
    board.comments {
        id -> Int8,
        post_id -> Uuid,
        body -> Text,
        author_kind -> Text,
        author_id -> Uuid,
        created_at -> Timestamptz,
    }
}

/// A post's id, and the subtenant that it must be in.
#[derive(Clone, Copy, Queryable, Insertable, Selectable)]
#[diesel(table_name = posts)]
pub(crate) struct PostKey {
    pub(crate) id: Uuid,
    pub(crate) subtenant_id: Uuid,
}

#[derive(Queryable, Insertable, AsChangeset, Selectable)]
#[diesel(table_name = posts)]
pub(crate) struct Draft {
    pub(crate) title: String,
    pub(crate) content: String,
}

#[derive(Queryable, Selectable)]
#[diesel(table_name = posts)]
pub(crate) struct Post {
    pub(crate) id: Uuid,
    #[diesel(embed)]
    pub(crate) text: Draft,
    pub(crate) author_kind: String,
    pub(crate) author_id: Uuid,
    pub(crate) root_author_id: Uuid,
    pub(crate) created_at: DateTime<Utc>,
    pub(crate) updated_at: DateTime<Utc>,
}

#[derive(Queryable, Selectable)]
#[diesel(table_name = comments)]
pub(crate) struct Comment {
    pub(crate) id: i64,
    pub(crate) post_id: Uuid,
    pub(crate) body: String,
    pub(crate) author_kind: String,
    pub(crate) author_id: Uuid,
    pub(crate) created_at: DateTime<Utc>,
}

pub(crate) struct Store(Pool<AsyncPgConnection>);

/// The cause goes to the log, and not to the caller.
fn failed(error: diesel::result::Error) -> Error {
    use diesel::result::Error::{DatabaseError, NotFound};
    match error {
        NotFound | DatabaseError(DatabaseErrorKind::ForeignKeyViolation, _) => {
            Error::not_found("post")
        }
        other => Error::internal(other),
    }
}

#[diesel::dsl::auto_type(no_type_alias)]
fn row(key: PostKey) -> _ {
    let (id, subtenant): (Uuid, Uuid) = (key.id, key.subtenant_id);
    posts::table.filter(posts::id.eq(id)).filter(posts::subtenant_id.eq(subtenant))
}

impl Store {
    pub(crate) async fn open(url: &str) -> anyhow::Result<Self> {
        let mut conn = AsyncPgConnection::establish(url).await?;
        // The lock ends with the connection. Replicas that start together take turns.
        conn.batch_execute("SELECT pg_advisory_lock(hashtext('board')); CREATE SCHEMA IF NOT EXISTS board; SET search_path = board").await?;
        AsyncMigrationHarness::new(conn)
            .run_pending_migrations(MIGRATIONS)
            .map_err(anyhow::Error::from_boxed)?;
        Ok(Self(Pool::builder(AsyncDieselConnectionManager::new(url)).build()?))
    }

    async fn conn(&self) -> Result<Object<AsyncPgConnection>, Error> {
        self.0.get().await.map_err(Error::unavailable)
    }

    pub(crate) async fn insert_post(
        &self,
        key: PostKey,
        draft: Draft,
        author: Grantee,
        root: Uuid,
    ) -> Result<Post, Error> {
        let authors = (
            posts::author_kind.eq(author.kind()),
            posts::author_id.eq(author.id()),
            posts::root_author_id.eq(root),
        );
        let insert = diesel::insert_into(posts::table).values((key, draft, authors));
        insert
            .returning(Post::as_returning())
            .get_result(&mut self.conn().await?)
            .await
            .map_err(failed)
    }

    pub(crate) async fn get_post(&self, key: PostKey) -> Result<Post, Error> {
        row(key).select(Post::as_select()).first(&mut self.conn().await?).await.map_err(failed)
    }

    /// In the order of `ids`.
    pub(crate) async fn posts_among(
        &self,
        subtenant: Uuid,
        ids: &[Uuid],
    ) -> Result<Vec<Post>, Error> {
        let query =
            posts::table.filter(posts::subtenant_id.eq(subtenant)).filter(posts::id.eq_any(ids));
        let mut found =
            query.select(Post::as_select()).load(&mut self.conn().await?).await.map_err(failed)?;
        found.sort_by_cached_key(|post| ids.iter().position(|id| *id == post.id));
        Ok(found)
    }

    pub(crate) async fn update_post(&self, key: PostKey, draft: Draft) -> Result<Post, Error> {
        let update = diesel::update(row(key)).set((draft, posts::updated_at.eq(now)));
        update
            .returning(Post::as_returning())
            .get_result(&mut self.conn().await?)
            .await
            .map_err(failed)
    }

    pub(crate) async fn delete_post(&self, key: PostKey) -> Result<(), Error> {
        diesel::delete(row(key)).execute(&mut self.conn().await?).await.map(drop).map_err(failed)
    }

    pub(crate) async fn insert_comment(
        &self,
        post: Uuid,
        body: String,
        author: Grantee,
    ) -> Result<Comment, Error> {
        let values = (
            comments::post_id.eq(post),
            comments::body.eq(body),
            comments::author_kind.eq(author.kind()),
            comments::author_id.eq(author.id()),
        );
        diesel::insert_into(comments::table)
            .values(values)
            .returning(Comment::as_returning())
            .get_result(&mut self.conn().await?)
            .await
            .map_err(failed)
    }

    pub(crate) async fn comments(
        &self,
        post: Uuid,
        after: i64,
        most: i32,
    ) -> Result<Vec<Comment>, Error> {
        let query =
            comments::table.filter(comments::post_id.eq(post)).filter(comments::id.gt(after));
        query
            .order(comments::id)
            .limit(most.into())
            .select(Comment::as_select())
            .load(&mut self.conn().await?)
            .await
            .map_err(failed)
    }
}
