ALTER TABLE workspaces ADD COLUMN link_url text NOT NULL DEFAULT '';
ALTER TABLE users ADD COLUMN email_epoch bigint NOT NULL DEFAULT 0;

-- One-time links that have been mailed. Using one deletes it.
CREATE TABLE links (
    tenant_id uuid NOT NULL,
    id uuid NOT NULL,
    secret_hash bytea NOT NULL,
    -- What it allows, and for which address. Encrypted by the service.
    terms bytea NOT NULL,
    expires_at timestamptz NOT NULL,
    PRIMARY KEY (tenant_id, id)
);
CREATE INDEX links_sweep ON links (expires_at);
CALL isolate_tenants('links', 'SELECT, INSERT, DELETE');
CALL grant_to_worker('links', 'SELECT (tenant_id, id, expires_at), DELETE');

-- How much mail of one kind has been asked for, for an inbox or by a user.
CREATE TABLE mail_quotas (
    tenant_id uuid NOT NULL,
    id uuid NOT NULL,
    subject_hash bytea NOT NULL,
    used integer NOT NULL,
    renews_at timestamptz NOT NULL,
    PRIMARY KEY (tenant_id, id),
    UNIQUE (tenant_id, subject_hash)
);
CREATE INDEX mail_quotas_sweep ON mail_quotas (renews_at);
CALL isolate_tenants('mail_quotas', 'SELECT, INSERT, UPDATE');
CALL grant_to_worker('mail_quotas', 'SELECT (tenant_id, id, renews_at), DELETE');
