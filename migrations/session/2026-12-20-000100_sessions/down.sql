DROP TABLE spent_refresh_tokens, refresh_families, sessions;
