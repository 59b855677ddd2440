-- The names by which the text refers to clients, and at the same places the clients that had them when it was saved.
ALTER TABLE sign_in_policies ADD COLUMN client_names text[] NOT NULL DEFAULT '{}';
ALTER TABLE sign_in_policies ADD COLUMN client_ids uuid[] NOT NULL DEFAULT '{}';
