-- An access token has no row unless it has been revoked by itself.
CREATE TABLE revoked_tokens (
    tenant_id uuid NOT NULL,
    id uuid NOT NULL,
    expires_at timestamptz NOT NULL,
    PRIMARY KEY (tenant_id, id)
);
CREATE INDEX revoked_tokens_sweep ON revoked_tokens (expires_at);
CALL isolate_tenants('revoked_tokens', 'SELECT, INSERT');
CALL grant_to_worker('revoked_tokens', 'SELECT, DELETE');
