-- What protects an account, and what only administrators see of it. A user whom only release 0.1.0 has written has
-- no row here.
CREATE TABLE user_safeguards (
    tenant_id uuid NOT NULL,
    -- The user's id.
    id uuid NOT NULL,
    -- Encrypted by the service.
    private_metadata bytea,
    must_enroll_factor boolean NOT NULL DEFAULT false,
    -- It outlasts a deletion, and a directory cannot undo it.
    disabled_by_admin boolean NOT NULL,
    -- A SCIM directory has created the account, or has taken it over.
    provisioned boolean NOT NULL,
    -- The permissions of others who chose the password or the email, and so could sign in as the user.
    password_setter_permissions text[],
    password_setter_since timestamptz,
    email_setter_permissions text[],
    -- NULL while the account has the email that its creator gave it.
    email_setter_since timestamptz,
    -- The user's provider has said that this email is theirs.
    email_vouched_for boolean NOT NULL DEFAULT false,
    PRIMARY KEY (tenant_id, id),
    FOREIGN KEY (tenant_id, id) REFERENCES users ON DELETE CASCADE
);
CALL isolate_tenants('user_safeguards', 'SELECT, INSERT, UPDATE');

CALL grant_to_service('passwords', 'DELETE');

-- Who last sent it. `sender_workspace_id` is the workspace of their credential, and is NULL in a row of 0.1.0.
ALTER TABLE invitations
    ADD COLUMN sender_workspace_id uuid,
    ADD COLUMN sender_user_id uuid,
    ADD COLUMN sender_key_id uuid,
    ADD COLUMN sender_client_id uuid;
