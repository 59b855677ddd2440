//! A statement in plain SQL that each connection prepares once. diesel prepares a `sql_query`, an update, an upsert
//! and an insert of several rows anew each time.

use std::marker::PhantomData;

use diesel::{
    pg::Pg,
    prelude::*,
    query_builder::{AstPass, QueryFragment, QueryId},
    serialize::ToSql,
    sql_types::HasSqlType,
};

/// Postgres soon switches to a generic plan for it, so use it only for a statement with one sensible plan.
pub struct Prepared<'a> {
    sql: &'static str,
    values: Vec<Box<dyn QueryFragment<Pg> + Send + 'a>>,
}

struct Value<Type, T>(T, PhantomData<fn() -> Type>);

impl<'a> Prepared<'a> {
    pub fn new(sql: &'static str) -> Self {
        Self { sql, values: Vec::new() }
    }

    /// Binds the next of `$1`, `$2` and so on.
    pub fn bind<Type: 'static>(mut self, value: impl ToSql<Type, Pg> + Send + 'a) -> Self
    where
        Pg: HasSqlType<Type>,
    {
        self.values.push(Box::new(Value::<Type, _>(value, PhantomData)));
        self
    }

    /// Binds one field of each row, as an array for `unnest`.
    pub fn column<Type: 'static, Row, T>(
        self,
        rows: &'a [Row],
        field: impl Fn(&'a Row) -> T,
    ) -> Self
    where
        Pg: HasSqlType<diesel::sql_types::Array<Type>>,
        Vec<T>: ToSql<diesel::sql_types::Array<Type>, Pg> + Send + 'a,
    {
        self.bind::<diesel::sql_types::Array<Type>>(rows.iter().map(field).collect::<Vec<_>>())
    }
}

impl<Type, T: ToSql<Type, Pg>> QueryFragment<Pg> for Value<Type, T>
where
    Pg: HasSqlType<Type>,
{
    fn walk_ast<'b>(&'b self, mut out: AstPass<'_, 'b, Pg>) -> QueryResult<()> {
        out.push_bind_param(&self.0)
    }
}

impl QueryFragment<Pg> for Prepared<'_> {
    /// diesel writes a placeholder for each value. The SQL has its own, so those go into a comment.
    fn walk_ast<'b>(&'b self, mut out: AstPass<'_, 'b, Pg>) -> QueryResult<()> {
        out.push_sql(self.sql);
        out.push_sql(" /* ");
        self.values.iter().try_for_each(|value| value.walk_ast(out.reborrow()))?;
        out.push_sql(" */");
        Ok(())
    }
}

impl QueryId for Prepared<'_> {
    type QueryId = ();
    const HAS_STATIC_QUERY_ID: bool = false;
}

impl diesel::query_dsl::RunQueryDslSupport for Prepared<'_> {}
