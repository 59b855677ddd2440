-- The ranks of whoever paused the key and set its rate limit. 0 is an administrator, 1 the owner, and from 2
-- on a key of its lineage, with the primary key first.
ALTER TABLE api_keys ADD COLUMN restricted_by jsonb NOT NULL DEFAULT '{}';
CALL grant_to_service('api_keys', 'UPDATE (restricted_by)');
ALTER TABLE budgets ADD COLUMN set_by_operator boolean NOT NULL DEFAULT false;
ALTER TABLE metered_items ADD COLUMN set_by_operator boolean NOT NULL DEFAULT false;

-- The audit log says who set what exists already. The owner must see every tenant to read that.
ALTER TABLE audit_events NO FORCE ROW LEVEL SECURITY;
ALTER TABLE api_keys NO FORCE ROW LEVEL SECURITY;
ALTER TABLE budgets NO FORCE ROW LEVEL SECURITY;
ALTER TABLE metered_items NO FORCE ROW LEVEL SECURITY;

UPDATE api_keys AS k SET restricted_by = (
    SELECT coalesce(jsonb_object_agg(last.restriction, CASE
        -- A pause that a revoked key passed down names whoever revoked that key.
        WHEN last.restriction = 'pause' AND EXISTS (
            SELECT FROM audit_events AS r
            WHERE r.tenant_id = k.tenant_id AND r.resource_id = ANY (k.ancestors)
                AND r.action = 'api_key.revoked' AND r.trace_id = last.trace_id) THEN 0
        WHEN last.actor_id = k.owner_id::text THEN 1
        ELSE coalesce(array_position((k.ancestors || k.id)::text[], last.actor_id) + 1, 0) END), '{}')
    FROM (
        SELECT DISTINCT ON (1) CASE e.action WHEN 'api_key.paused' THEN 'pause' ELSE 'rate_limit' END AS restriction,
            e.actor_id, e.trace_id
        FROM audit_events AS e
        WHERE e.tenant_id = k.tenant_id AND e.resource_id = k.id
            AND e.action IN ('api_key.created', 'api_key.paused', 'api_key.rate_limit_set')
        ORDER BY 1, e.sequence DESC) AS last)
WHERE k.revoked_at IS NULL AND (k.hold IS NOT NULL OR k.rate_limit IS NOT NULL);

UPDATE budgets AS b SET set_by_operator = true WHERE EXISTS (
    SELECT FROM audit_events AS e
    WHERE e.tenant_id = b.tenant_id AND e.resource_id = b.id AND e.action IN ('budget.created', 'budget.updated')
        AND e.actor_workspace_id = '00000000-0000-7000-8000-000000000001' AND b.tenant_id <> e.actor_workspace_id
        AND e.changes ->> 'fields' ~ 'amount|warn_only');

UPDATE metered_items AS i SET set_by_operator = true WHERE EXISTS (
    SELECT FROM audit_events AS e
    WHERE e.tenant_id = i.tenant_id AND e.resource_id = i.id
        AND e.actor_workspace_id = '00000000-0000-7000-8000-000000000001' AND i.tenant_id <> e.actor_workspace_id);

ALTER TABLE audit_events FORCE ROW LEVEL SECURITY;
ALTER TABLE api_keys FORCE ROW LEVEL SECURITY;
ALTER TABLE budgets FORCE ROW LEVEL SECURITY;
ALTER TABLE metered_items FORCE ROW LEVEL SECURITY;
