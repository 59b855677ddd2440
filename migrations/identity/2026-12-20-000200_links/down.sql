DROP TABLE mail_quotas, links;
ALTER TABLE workspaces DROP COLUMN link_url;
ALTER TABLE users DROP COLUMN email_epoch;
