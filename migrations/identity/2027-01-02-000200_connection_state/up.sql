-- Sessions that came through the connection at an earlier version than this have ended.
ALTER TABLE required_connections ADD COLUMN ended_version bigint NOT NULL DEFAULT 0;
ALTER TABLE required_connections ADD COLUMN deleted boolean NOT NULL DEFAULT false;
-- The domains for which it was required before it last lost one, and when that was.
ALTER TABLE required_connections ADD COLUMN former_domains text[] NOT NULL DEFAULT '{}';
ALTER TABLE required_connections ADD COLUMN lifted_at timestamptz;
