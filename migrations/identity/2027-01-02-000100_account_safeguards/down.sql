ALTER TABLE invitations
    DROP COLUMN sender_workspace_id,
    DROP COLUMN sender_user_id,
    DROP COLUMN sender_key_id,
    DROP COLUMN sender_client_id;

DO $$ BEGIN EXECUTE format('REVOKE DELETE ON passwords FROM %I', sibling_role('')); END $$;

DROP TABLE user_safeguards;
