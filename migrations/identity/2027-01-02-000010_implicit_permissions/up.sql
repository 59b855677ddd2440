-- Set on an entry that is in the catalogue only because a role named it.
ALTER TABLE permissions ADD COLUMN implicit boolean NOT NULL DEFAULT false;

-- Lists the applications' permissions that roles already name. Without FORCE, the owner sees every workspace.
ALTER TABLE roles NO FORCE ROW LEVEL SECURITY;
ALTER TABLE permissions NO FORCE ROW LEVEL SECURITY;

INSERT INTO permissions (tenant_id, id, name, description, version, created_at, updated_at, implicit)
SELECT tenant_id,
    -- A UUIDv7.
    (lpad(to_hex((extract(epoch FROM now()) * 1000)::bigint), 12, '0') || '7'
        || substr(replace(gen_random_uuid()::text, '-', ''), 14))::uuid,
    name, '', 1, now(), now(), true
FROM (SELECT DISTINCT tenant_id, unnest(permissions) AS name FROM roles WHERE deleted_at IS NULL) AS named
WHERE split_part(name, ':', 1) NOT IN (
        '*',
        'access', 'audit', 'budgets', 'clients', 'consents', 'credentials', 'domains', 'grants',
        'invitations', 'key_groups', 'keys', 'lanyard_app_permissions', 'metered_items', 'password_hashes',
        'platform', 'roles', 'service_identities', 'sessions', 'sign_in_policies', 'sign_ins', 'signing_keys',
        'sso_connections', 'subtenants', 'teams', 'usage', 'users', 'webhooks', 'workspace', 'workspace_keys'
    )
ON CONFLICT (tenant_id, name) WHERE deleted_at IS NULL DO NOTHING;

ALTER TABLE roles FORCE ROW LEVEL SECURITY;
ALTER TABLE permissions FORCE ROW LEVEL SECURITY;
