ALTER TABLE metered_items DROP COLUMN set_by_operator;
ALTER TABLE budgets DROP COLUMN set_by_operator;
ALTER TABLE api_keys DROP COLUMN restricted_by;
