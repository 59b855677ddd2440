ALTER TABLE apis DROP COLUMN revision, DROP COLUMN removals;
