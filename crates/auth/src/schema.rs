//! The tables of `migrations/auth`.

diesel::table! {
    flows (tenant_id, id) {
        tenant_id -> Uuid,
        id -> Uuid,
        token_hash -> Bytea,
        user_id -> Uuid,
        user_home_id -> Uuid,
        credential_epoch -> Int8,
        workspace_epoch -> Int8,
        name_hash -> Bytea,
        methods -> Array<Text>,
        connection_id -> Nullable<Uuid>,
        connection_version -> Int8,
        has_factors -> Bool,
        must_replace_password -> Bool,
        device_id -> Nullable<Uuid>,
        device_trusted_at -> Nullable<Timestamptz>,
        trust_device -> Bool,
        browser_hash -> Nullable<Bytea>,
        authenticated_at -> Nullable<Timestamptz>,
        home_session_id -> Nullable<Uuid>,
        step -> Nullable<Text>,
        version -> Int8,
        expires_at -> Timestamptz,
    }
}

diesel::table! {
    lockouts (tenant_id, id) {
        tenant_id -> Uuid,
        id -> Uuid,
        name_hash -> Bytea,
        user_id -> Nullable<Uuid>,
        user_home_id -> Nullable<Uuid>,
        failures -> Int4,
        last_failure_at -> Timestamptz,
        locked_until -> Nullable<Timestamptz>,
        on_device -> Bool,
    }
}

diesel::table! {
    sign_in_counts (tenant_id, starts_at, slot) {
        tenant_id -> Uuid,
        starts_at -> Timestamptz,
        slot -> Int2,
        succeeded -> Int4,
        failed -> Int4,
    }
}

diesel::table! {
    sign_in_events (tenant_id, id) {
        tenant_id -> Uuid,
        id -> Uuid,
        user_id -> Nullable<Uuid>,
        user_home_id -> Nullable<Uuid>,
        result -> Text,
        session_id -> Nullable<Uuid>,
        address -> Text,
        user_agent -> Text,
        created_at -> Timestamptz,
    }
}

diesel::table! {
    sso_connections (tenant_id, id) {
        tenant_id -> Uuid,
        id -> Uuid,
        slug -> Text,
        name -> Text,
        provider -> Text,
        disabled -> Bool,
        domains -> Array<Text>,
        required -> Bool,
        create_users -> Bool,
        listed -> Bool,
        issuer -> Text,
        client_id -> Text,
        scopes -> Array<Text>,
        secret -> Nullable<Bytea>,
        own_certificate -> Text,
        metadata_url -> Text,
        sign_on_url -> Text,
        certificates -> Array<Text>,
        allow_idp_initiated -> Bool,
        saml_options -> Array<Text>,
        subject_attribute -> Text,
        email_attribute -> Text,
        display_name_attribute -> Text,
        given_name_attribute -> Text,
        family_name_attribute -> Text,
        groups_attribute -> Text,
        group_names -> Array<Text>,
        team_ids -> Array<Uuid>,
        version -> Int8,
        created_at -> Timestamptz,
        updated_at -> Timestamptz,
        deleted_at -> Nullable<Timestamptz>,
    }
}

diesel::table! {
    sso_attempts (tenant_id, id) {
        tenant_id -> Uuid,
        id -> Uuid,
        connection_id -> Uuid,
        state -> Bytea,
        expires_at -> Timestamptz,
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
    sso_failures (tenant_id, id) {
        tenant_id -> Uuid,
        id -> Uuid,
        connection_id -> Uuid,
        user_id -> Nullable<Uuid>,
        user_home_id -> Nullable<Uuid>,
        problem -> Bytea,
        trace_id -> Text,
        created_at -> Timestamptz,
    }
}
