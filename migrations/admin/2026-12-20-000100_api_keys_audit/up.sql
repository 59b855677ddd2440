CREATE TABLE api_keys (
    tenant_id uuid NOT NULL,
    id uuid NOT NULL,
    name text NOT NULL,
    secret_hash bytea NOT NULL,
    permissions text[] NOT NULL,
    -- NULL if the workspace owns the key.
    owner_id uuid,
    owner_home_id uuid,
    owner_epoch bigint NOT NULL,
    creator_type text NOT NULL,
    creator_id text NOT NULL,
    creator_workspace_id uuid,
    parent_id uuid,
    depth integer NOT NULL,
    version bigint NOT NULL,
    created_at timestamptz NOT NULL,
    expires_at timestamptz,
    last_used_at timestamptz,
    revoked_at timestamptz,
    PRIMARY KEY (tenant_id, id),
    FOREIGN KEY (tenant_id, parent_id) REFERENCES api_keys,
    CHECK ((owner_id IS NULL) = (owner_home_id IS NULL))
);
CREATE UNIQUE INDEX api_keys_name ON api_keys (tenant_id, name) WHERE revoked_at IS NULL;
CREATE INDEX api_keys_owner ON api_keys (tenant_id, owner_id, id);
CREATE INDEX api_keys_parent ON api_keys (tenant_id, parent_id) WHERE parent_id IS NOT NULL;
CALL isolate_tenants('api_keys', 'SELECT, INSERT, UPDATE (version, last_used_at, revoked_at)');

-- Append-only: no role that can log in may update or delete.
CREATE TABLE audit_events (
    tenant_id uuid NOT NULL,
    id uuid NOT NULL,
    occurred_at timestamptz NOT NULL,
    actor_type text NOT NULL,
    actor_id text NOT NULL,
    actor_workspace_id uuid,
    action text NOT NULL,
    resource_type text NOT NULL,
    resource_id uuid,
    resource_version bigint NOT NULL,
    refused boolean NOT NULL,
    trace_id text NOT NULL,
    -- The erasable part.
    address text NOT NULL,
    user_agent text NOT NULL,
    changes jsonb NOT NULL,
    PRIMARY KEY (tenant_id, id)
);
CREATE INDEX audit_events_time ON audit_events (tenant_id, occurred_at);
CREATE INDEX audit_events_action ON audit_events (tenant_id, action, id);
CREATE INDEX audit_events_actor ON audit_events (tenant_id, actor_id, id);
CREATE INDEX audit_events_resource ON audit_events (tenant_id, resource_id, id);
CREATE INDEX audit_events_trace ON audit_events (tenant_id, trace_id);
CREATE INDEX audit_events_refused ON audit_events (tenant_id, id) WHERE refused;
CALL isolate_tenants('audit_events', 'SELECT, INSERT');
