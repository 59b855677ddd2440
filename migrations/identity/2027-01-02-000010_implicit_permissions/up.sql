-- Set on an entry that is in the catalogue only because a role named it.
ALTER TABLE permissions ADD COLUMN implicit boolean NOT NULL DEFAULT false;
