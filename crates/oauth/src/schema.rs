//! The tables of `migrations/oauth`.

diesel::table! {
    signing_keys (tenant_id, id) {
        tenant_id -> Uuid,
        id -> Uuid,
        algorithm -> Text,
        public_key -> Bytea,
        private_key -> Bytea,
        version -> Int8,
        created_at -> Timestamptz,
        activates_at -> Timestamptz,
        retires_at -> Nullable<Timestamptz>,
        expires_at -> Nullable<Timestamptz>,
        revoked_at -> Nullable<Timestamptz>,
    }
}

diesel::table! {
    clients (tenant_id, id) {
        tenant_id -> Uuid,
        id -> Uuid,
        registration -> Jsonb,
        metadata -> Nullable<Bytea>,
        secret_hash -> Nullable<Bytea>,
        previous_secret_hash -> Nullable<Bytea>,
        previous_secret_expires_at -> Nullable<Timestamptz>,
        status -> Text,
        epoch -> Int8,
        version -> Int8,
        created_at -> Timestamptz,
        updated_at -> Timestamptz,
        deleted_at -> Nullable<Timestamptz>,
        service_identity_id -> Nullable<Uuid>,
        unused_at -> Nullable<Timestamptz>,
        management_hash -> Nullable<Bytea>,
        document_url -> Nullable<Text>,
        fetched_at -> Nullable<Timestamptz>,
    }
}

diesel::table! {
    scopes (tenant_id, id) {
        tenant_id -> Uuid,
        id -> Uuid,
        name -> Text,
        description -> Text,
        is_default -> Bool,
        version -> Int8,
        created_at -> Timestamptz,
        updated_at -> Timestamptz,
        deleted_at -> Nullable<Timestamptz>,
    }
}

diesel::table! {
    consents (tenant_id, id) {
        tenant_id -> Uuid,
        id -> Uuid,
        user_id -> Uuid,
        user_home_id -> Uuid,
        client_id -> Uuid,
        scopes -> Array<Text>,
        version -> Int8,
        created_at -> Timestamptz,
        updated_at -> Timestamptz,
        expires_at -> Nullable<Timestamptz>,
        revoked_at -> Nullable<Timestamptz>,
    }
}

diesel::table! {
    codes (tenant_id, id) {
        tenant_id -> Uuid,
        id -> Uuid,
        secret_hash -> Bytea,
        client_id -> Uuid,
        user_id -> Uuid,
        user_home_id -> Uuid,
        authorization_request -> Bytea,
        expires_at -> Timestamptz,
    }
}

diesel::table! {
    logout_subscriptions (tenant_id, id) {
        tenant_id -> Uuid,
        id -> Uuid,
        session_id -> Uuid,
        client_id -> Uuid,
        user_id -> Uuid,
        user_home_id -> Uuid,
        expires_at -> Timestamptz,
    }
}

diesel::table! {
    apis (tenant_id, id) {
        tenant_id -> Uuid,
        id -> Uuid,
        identifier -> Text,
        name -> Text,
        scopes -> Array<Text>,
        client_ids -> Array<Uuid>,
        allow_dynamic_clients -> Bool,
        server_client_id -> Nullable<Uuid>,
        version -> Int8,
        created_at -> Timestamptz,
        updated_at -> Timestamptz,
        deleted_at -> Nullable<Timestamptz>,
        removals -> Jsonb,
        revision -> Int8,
    }
}

diesel::table! {
    spent_assertions (tenant_id, assertion_hash) {
        tenant_id -> Uuid,
        assertion_hash -> Bytea,
        expires_at -> Timestamptz,
    }
}

diesel::table! {
    pushed_requests (tenant_id, id) {
        tenant_id -> Uuid,
        id -> Uuid,
        secret_hash -> Bytea,
        parameters -> Bytea,
        expires_at -> Timestamptz,
    }
}

diesel::table! {
    device_requests (tenant_id, id) {
        tenant_id -> Uuid,
        id -> Uuid,
        secret_hash -> Bytea,
        user_code_hash -> Bytea,
        client_id -> Uuid,
        scopes -> Array<Text>,
        resource -> Nullable<Text>,
        denied -> Bool,
        interval_seconds -> Int4,
        polled_at -> Nullable<Timestamptz>,
        expires_at -> Timestamptz,
    }
}

diesel::table! {
    wrong_user_codes (tenant_id, id) {
        tenant_id -> Uuid,
        id -> Uuid,
        user_id -> Uuid,
        user_home_id -> Uuid,
        expires_at -> Timestamptz,
    }
}

diesel::allow_tables_to_appear_in_same_query!(
    apis,
    clients,
    codes,
    consents,
    device_requests,
    logout_subscriptions,
    pushed_requests,
    scopes,
    signing_keys,
    spent_assertions,
    wrong_user_codes
);
