-- The calls of a key's rate limit that each replica has last taken, to admit from memory.
CREATE TABLE rate_leases (
    tenant_id uuid NOT NULL,
    api_key_id uuid NOT NULL,
    replica_id uuid NOT NULL,
    -- How many it took beyond the one that it needed.
    spare integer NOT NULL,
    -- When the key will have earned back these calls and all that were taken before.
    refilled_at timestamptz NOT NULL,
    expires_at timestamptz NOT NULL,
    PRIMARY KEY (tenant_id, api_key_id, replica_id)
);
CREATE INDEX rate_leases_sweep ON rate_leases (expires_at);
CALL isolate_tenants('rate_leases', 'SELECT, INSERT, UPDATE');
CALL grant_to_worker('rate_leases', 'SELECT (tenant_id, api_key_id, replica_id, expires_at), DELETE');
