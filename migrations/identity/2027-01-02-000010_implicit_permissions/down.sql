ALTER TABLE permissions DROP COLUMN implicit;
