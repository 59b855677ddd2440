ALTER TABLE sign_in_policies DROP COLUMN client_names, DROP COLUMN client_ids;
