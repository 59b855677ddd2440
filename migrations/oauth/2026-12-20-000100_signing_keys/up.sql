CREATE TABLE signing_keys (
    tenant_id uuid NOT NULL,
    id uuid NOT NULL,
    algorithm text NOT NULL,
    public_key bytea NOT NULL,
    -- Encrypted by the service.
    private_key bytea NOT NULL,
    version bigint NOT NULL,
    created_at timestamptz NOT NULL,
    activates_at timestamptz NOT NULL,
    -- When it stops signing, and when it is no longer published. Both come with its successor.
    retires_at timestamptz,
    expires_at timestamptz,
    revoked_at timestamptz,
    PRIMARY KEY (tenant_id, id)
);
-- The keys of a workspace form a chain with one open end.
CREATE UNIQUE INDEX signing_keys_last ON signing_keys (tenant_id, algorithm) WHERE expires_at IS NULL;
CREATE INDEX signing_keys_sweep ON signing_keys (expires_at);
CALL isolate_tenants('signing_keys', 'SELECT, INSERT, UPDATE');
CALL grant_to_worker('signing_keys', 'SELECT (tenant_id, id, expires_at), DELETE');
