ALTER TABLE sessions DROP COLUMN connection_id, DROP COLUMN connection_version;
