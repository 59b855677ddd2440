ALTER TABLE sso_connections DROP COLUMN saml_options;
ALTER TABLE lockouts DROP COLUMN on_device;
ALTER TABLE flows DROP COLUMN connection_version;
