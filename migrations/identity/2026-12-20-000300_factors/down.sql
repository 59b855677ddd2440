DROP TABLE recovery_codes, factors;
