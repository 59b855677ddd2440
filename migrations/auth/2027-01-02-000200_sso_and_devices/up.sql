-- Of the connection when the provider's answer was accepted.
ALTER TABLE flows ADD COLUMN connection_version bigint NOT NULL DEFAULT 0;

-- Set where the wrong passwords are those from a device on which the user has signed in before.
ALTER TABLE lockouts ADD COLUMN on_device boolean NOT NULL DEFAULT false;
-- squawk-ignore require-concurrent-index-creation
CREATE INDEX IF NOT EXISTS lockouts_on_device ON lockouts (tenant_id, user_id) WHERE on_device;

-- The optional parts of SAML that it uses. Every connection that 0.1.0 makes offers an encryption key.
ALTER TABLE sso_connections ADD COLUMN saml_options text[] NOT NULL DEFAULT '{encryption}';
