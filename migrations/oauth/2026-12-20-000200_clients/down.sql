DROP TABLE logout_subscriptions, codes, consents, scopes, clients;
