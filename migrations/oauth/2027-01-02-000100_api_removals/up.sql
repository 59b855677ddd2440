-- When clients last lost their place on the API, since their tokens from before stay dead.
ALTER TABLE apis ADD COLUMN removals jsonb NOT NULL DEFAULT '{}';
-- The highest among a workspace's APIs is the version by which caches hold all of them.
ALTER TABLE apis ADD COLUMN revision bigint NOT NULL DEFAULT 0;
