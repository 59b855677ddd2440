ALTER TABLE sso_connections DROP COLUMN posts_requests, DROP COLUMN offer_encryption;
ALTER TABLE lockouts DROP COLUMN on_device;
ALTER TABLE flows DROP COLUMN connection_version;
