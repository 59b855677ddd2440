ALTER TABLE scim_records DROP COLUMN emails_indexed;
DROP TABLE scim_emails;
