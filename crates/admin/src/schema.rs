//! The tables of `migrations/admin`.

diesel::table! {
    api_keys (tenant_id, id) {
        tenant_id -> Uuid,
        id -> Uuid,
        name -> Text,
        secret_hash -> Bytea,
        permissions -> Array<Text>,
        owner_id -> Nullable<Uuid>,
        owner_home_id -> Nullable<Uuid>,
        owner_epoch -> Int8,
        creator_type -> Text,
        creator_id -> Text,
        creator_workspace_id -> Nullable<Uuid>,
        parent_id -> Nullable<Uuid>,
        depth -> Int4,
        version -> Int8,
        created_at -> Timestamptz,
        expires_at -> Nullable<Timestamptz>,
        last_used_at -> Nullable<Timestamptz>,
        revoked_at -> Nullable<Timestamptz>,
    }
}

diesel::table! {
    audit_events (tenant_id, id) {
        tenant_id -> Uuid,
        id -> Uuid,
        occurred_at -> Timestamptz,
        actor_type -> Text,
        actor_id -> Text,
        actor_workspace_id -> Nullable<Uuid>,
        action -> Text,
        resource_type -> Text,
        resource_id -> Nullable<Uuid>,
        resource_version -> Int8,
        refused -> Bool,
        trace_id -> Text,
        address -> Text,
        user_agent -> Text,
        changes -> Jsonb,
    }
}
