DROP TABLE revocation_lists, revoked_tokens;
