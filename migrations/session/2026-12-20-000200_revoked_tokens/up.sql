-- An access token has no row unless it has been revoked by itself.
CREATE TABLE revoked_tokens (
    tenant_id uuid NOT NULL,
    id uuid NOT NULL,
    client_id uuid NOT NULL,
    expires_at timestamptz NOT NULL,
    PRIMARY KEY (tenant_id, id)
);
CREATE INDEX revoked_tokens_client ON revoked_tokens (tenant_id, client_id);
CREATE INDEX revoked_tokens_sweep ON revoked_tokens (expires_at);
CALL isolate_tenants('revoked_tokens', 'SELECT, INSERT');
CALL grant_to_worker('revoked_tokens', 'SELECT (tenant_id, id, expires_at), DELETE');

-- The version of each client's list of revoked tokens, by which caches hold it. Without a row it is 1.
CREATE TABLE revocation_lists (
    tenant_id uuid NOT NULL,
    client_id uuid NOT NULL,
    version bigint NOT NULL,
    PRIMARY KEY (tenant_id, client_id)
);
CALL isolate_tenants('revocation_lists', 'SELECT, INSERT, UPDATE');
