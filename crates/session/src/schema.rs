//! The tables of `migrations/session`.

diesel::table! {
    sessions (tenant_id, id) {
        tenant_id -> Uuid,
        id -> Uuid,
        user_id -> Uuid,
        user_home_id -> Uuid,
        credential_epoch -> Int8,
        workspace_epoch -> Int8,
        methods -> Array<Text>,
        address -> Text,
        user_agent -> Text,
        version -> Int8,
        created_at -> Timestamptz,
        last_active_at -> Timestamptz,
        idle_expires_at -> Timestamptz,
        expires_at -> Timestamptz,
        revoked_at -> Nullable<Timestamptz>,
        revoke_reason -> Nullable<Text>,
        authenticated_at -> Timestamptz,
        cookie_hash -> Nullable<Bytea>,
        parent_id -> Nullable<Uuid>,
        client_id -> Nullable<Uuid>,
        client_epoch -> Int8,
        scopes -> Array<Text>,
        claims -> Array<Text>,
        resource -> Text,
        key_thumbprint -> Text,
        consent_id -> Nullable<Uuid>,
        device_id -> Uuid,
        device_trusted_at -> Nullable<Timestamptz>,
        connection_id -> Nullable<Uuid>,
        connection_version -> Int8,
    }
}

diesel::table! {
    refresh_families (tenant_id, id) {
        tenant_id -> Uuid,
        id -> Uuid,
        session_id -> Uuid,
        token_hash -> Bytea,
        rotated_at -> Timestamptz,
    }
}

diesel::table! {
    spent_refresh_tokens (tenant_id, token_hash) {
        tenant_id -> Uuid,
        token_hash -> Bytea,
        expires_at -> Timestamptz,
    }
}

diesel::table! {
    revoked_tokens (tenant_id, id) {
        tenant_id -> Uuid,
        id -> Uuid,
        client_id -> Uuid,
        expires_at -> Timestamptz,
    }
}

diesel::table! {
    revocation_lists (tenant_id, client_id) {
        tenant_id -> Uuid,
        client_id -> Uuid,
        version -> Int8,
    }
}

diesel::table! {
    devices (tenant_id, id) {
        tenant_id -> Uuid,
        id -> Uuid,
        user_id -> Uuid,
        user_home_id -> Uuid,
        token_hash -> Bytea,
        name -> Text,
        address -> Text,
        trusted_at -> Nullable<Timestamptz>,
        trust_epoch -> Int8,
        created_at -> Timestamptz,
        last_sign_in_at -> Timestamptz,
        expires_at -> Timestamptz,
        revoked_at -> Nullable<Timestamptz>,
    }
}

diesel::table! {
    hand_overs (tenant_id, id) {
        tenant_id -> Uuid,
        id -> Uuid,
        workspace_id -> Uuid,
        home_session_id -> Uuid,
    }
}

diesel::allow_tables_to_appear_in_same_query!(
    devices,
    hand_overs,
    refresh_families,
    revocation_lists,
    revoked_tokens,
    sessions,
    spent_refresh_tokens
);
