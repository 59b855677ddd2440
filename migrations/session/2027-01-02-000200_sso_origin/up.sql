-- The SSO connection that the sign-in came through, and its version then. A session of 0.1.0 has neither.
ALTER TABLE sessions ADD COLUMN connection_id uuid;
ALTER TABLE sessions ADD COLUMN connection_version bigint NOT NULL DEFAULT 0;
