ALTER TABLE required_connections
    DROP COLUMN ended_version, DROP COLUMN deleted, DROP COLUMN former_domains, DROP COLUMN lifted_at;
