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
        creator -> Jsonb,
        kind -> Text,
        parent_id -> Nullable<Uuid>,
        root_id -> Uuid,
        ancestors -> Array<Uuid>,
        service_identity_id -> Nullable<Uuid>,
        subtenant_id -> Nullable<Uuid>,
        metadata -> Nullable<Bytea>,
        secret_number -> Int8,
        previous_secret_hash -> Nullable<Bytea>,
        previous_secret_expires_at -> Nullable<Timestamptz>,
        use_limit -> Nullable<Int8>,
        use_count -> Int8,
        device_limit -> Nullable<Int4>,
        device_count -> Int4,
        rate_limit -> Nullable<Int4>,
        version -> Int8,
        created_at -> Timestamptz,
        expires_at -> Nullable<Timestamptz>,
        last_used_at -> Nullable<Timestamptz>,
        rotated_at -> Nullable<Timestamptz>,
        hold -> Nullable<Text>,
        revoked_at -> Nullable<Timestamptz>,
        restricted_by -> Jsonb,
    }
}

diesel::table! {
    rate_leases (tenant_id, api_key_id, replica_id) {
        tenant_id -> Uuid,
        api_key_id -> Uuid,
        replica_id -> Uuid,
        spare -> Int4,
        refilled_at -> Timestamptz,
        expires_at -> Timestamptz,
    }
}

diesel::table! {
    audit_logs (tenant_id, id) {
        tenant_id -> Uuid,
        id -> Uuid,
        due_at -> Timestamptz,
        leased_until -> Timestamptz,
    }
}

diesel::table! {
    audit_events (tenant_id, id) {
        tenant_id -> Uuid,
        id -> Uuid,
        sequence -> Int8,
        occurred_at -> Timestamptz,
        actor_type -> Text,
        actor_id -> Text,
        actor_workspace_id -> Nullable<Uuid>,
        action -> Text,
        resource_id -> Nullable<Uuid>,
        resource_version -> Int8,
        refused -> Bool,
        trace_id -> Text,
        changes -> Jsonb,
        origin_hash -> Bytea,
        previous_hash -> Bytea,
        signature -> Bytea,
    }
}

diesel::table! {
    audit_origins (tenant_id, id) {
        tenant_id -> Uuid,
        id -> Uuid,
        subject_id -> Nullable<Uuid>,
        salt -> Bytea,
        address -> Text,
        user_agent -> Text,
    }
}

diesel::table! {
    audit_visits (tenant_id, actor_id, workspace_id) {
        tenant_id -> Uuid,
        actor_id -> Uuid,
        workspace_id -> Uuid,
    }
}

diesel::table! {
    key_devices (tenant_id, api_key_id, device_hash) {
        tenant_id -> Uuid,
        api_key_id -> Uuid,
        device_hash -> Bytea,
    }
}

diesel::table! {
    key_sets (tenant_id, id) {
        tenant_id -> Uuid,
        id -> Uuid,
        kind -> Text,
        name -> Text,
        description -> Text,
        owner_id -> Nullable<Uuid>,
        owner_home_id -> Nullable<Uuid>,
        maker_id -> Nullable<Uuid>,
        version -> Int8,
        created_at -> Timestamptz,
        updated_at -> Timestamptz,
        deleted_at -> Nullable<Timestamptz>,
    }
}

diesel::table! {
    key_set_members (tenant_id, key_set_id, api_key_id) {
        tenant_id -> Uuid,
        key_set_id -> Uuid,
        api_key_id -> Uuid,
    }
}

diesel::table! {
    resources (tenant_id, id) {
        tenant_id -> Uuid,
        id -> Uuid,
        kind -> Text,
        name -> Text,
        version -> Int8,
        emptied_at -> Nullable<Timestamptz>,
    }
}

diesel::table! {
    grants (tenant_id, id) {
        tenant_id -> Uuid,
        id -> Uuid,
        resource_id -> Uuid,
        resource_kind -> Text,
        resource_name -> Text,
        subject_kind -> Text,
        subject_id -> Uuid,
        subject_home_id -> Nullable<Uuid>,
        subtenant_id -> Nullable<Uuid>,
        mask -> Int8,
        created_at -> Timestamptz,
        updated_at -> Timestamptz,
    }
}

diesel::table! {
    webhook_endpoints (tenant_id, id) {
        tenant_id -> Uuid,
        id -> Uuid,
        url -> Bytea,
        description -> Text,
        event_types -> Array<Text>,
        client_id -> Nullable<Uuid>,
        secret -> Bytea,
        previous_secret -> Nullable<Bytea>,
        previous_secret_expires_at -> Nullable<Timestamptz>,
        disabled_reason -> Nullable<Text>,
        failure_count -> Int4,
        failing_since -> Nullable<Timestamptz>,
        last_attempt_at -> Nullable<Timestamptz>,
        due_at -> Nullable<Timestamptz>,
        leased_until -> Timestamptz,
        version -> Int8,
        created_at -> Timestamptz,
        updated_at -> Timestamptz,
        deleted_at -> Nullable<Timestamptz>,
    }
}

diesel::table! {
    webhook_deliveries (tenant_id, id) {
        tenant_id -> Uuid,
        id -> Uuid,
        endpoint_id -> Uuid,
        event_id -> Uuid,
        event_type -> Text,
        payload -> Text,
        status -> Text,
        failures -> Int4,
        attempts -> Jsonb,
        due_at -> Nullable<Timestamptz>,
        created_at -> Timestamptz,
    }
}

diesel::table! {
    metered_items (tenant_id, id) {
        tenant_id -> Uuid,
        id -> Uuid,
        name -> Text,
        revision -> Int4,
        is_global -> Bool,
        target -> Text,
        unit -> Text,
        price -> Numeric,
        metadata -> Nullable<Bytea>,
        created_at -> Timestamptz,
        set_by_operator -> Bool,
    }
}

diesel::table! {
    usage_events (tenant_id, occurred_at, id) {
        tenant_id -> Uuid,
        occurred_at -> Timestamptz,
        id -> Uuid,
        api_key_id -> Uuid,
        item_id -> Uuid,
        quantity -> Int8,
        cost -> Numeric,
        latency_ms -> Nullable<Int4>,
        status -> Text,
        error_code -> Text,
        region -> Text,
    }
}

diesel::table! {
    usage_hours (tenant_id, starts_at, api_key_id, item_id) {
        tenant_id -> Uuid,
        starts_at -> Timestamptz,
        api_key_id -> Uuid,
        item_id -> Uuid,
        requests -> Int8,
        quantity -> Numeric,
        errors -> Int8,
        cost -> Numeric,
    }
}

diesel::table! {
    usage_days (tenant_id, starts_at, api_key_id, item_id) {
        tenant_id -> Uuid,
        starts_at -> Timestamptz,
        api_key_id -> Uuid,
        item_id -> Uuid,
        requests -> Int8,
        quantity -> Numeric,
        errors -> Int8,
        cost -> Numeric,
    }
}

diesel::table! {
    budgets (tenant_id, id) {
        tenant_id -> Uuid,
        id -> Uuid,
        scope_id -> Uuid,
        period -> Text,
        measure -> Text,
        amount -> Numeric,
        warning_percents -> Array<Int4>,
        warn_only -> Bool,
        period_starts_at -> Timestamptz,
        spent -> Numeric,
        spent_ahead -> Numeric,
        reached_percent -> Int4,
        version -> Int8,
        created_at -> Timestamptz,
        updated_at -> Timestamptz,
        deleted_at -> Nullable<Timestamptz>,
        set_by_operator -> Bool,
    }
}

diesel::table! {
    budget_scopes (tenant_id, id) {
        tenant_id -> Uuid,
        id -> Uuid,
        version -> Int8,
    }
}

diesel::allow_tables_to_appear_in_same_query!(
    api_keys,
    audit_events,
    audit_logs,
    audit_origins,
    audit_visits,
    budget_scopes,
    budgets,
    grants,
    key_devices,
    key_set_members,
    key_sets,
    metered_items,
    resources,
    usage_days,
    usage_events,
    usage_hours,
    webhook_deliveries,
    webhook_endpoints
);
