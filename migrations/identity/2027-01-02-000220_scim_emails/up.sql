-- Every address in a user's SCIM document, for the filter `emails.value eq`.
CREATE TABLE scim_emails (
    tenant_id uuid NOT NULL,
    email_hash bytea NOT NULL,
    -- The user's id.
    id uuid NOT NULL,
    PRIMARY KEY (tenant_id, email_hash, id),
    FOREIGN KEY (tenant_id, id) REFERENCES scim_records ON DELETE CASCADE
);
CREATE INDEX scim_emails_user ON scim_emails (tenant_id, id);
CALL isolate_tenants('scim_emails', 'SELECT, INSERT, DELETE');

-- Documents are encrypted, so the service indexes those of release 0.1.0 when such a filter is first used.
ALTER TABLE scim_records ADD COLUMN emails_indexed boolean NOT NULL DEFAULT false;
-- squawk-ignore require-concurrent-index-creation
CREATE INDEX IF NOT EXISTS scim_records_unindexed ON scim_records (tenant_id, id) WHERE NOT emails_indexed;
