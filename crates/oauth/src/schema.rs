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
