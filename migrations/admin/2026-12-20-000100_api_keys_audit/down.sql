DROP TABLE audit_events, api_keys;
