-- Side effects, queued in the transaction that causes them.
CREATE TABLE jobs (
    tenant_id uuid NOT NULL,
    id uuid NOT NULL,
    kind text NOT NULL,
    payload bytea NOT NULL,
    attempts integer NOT NULL,
    -- When it is due. Taking a job moves this on, so that it comes back if its taker dies.
    run_at timestamptz NOT NULL,
    PRIMARY KEY (tenant_id, id)
);
CREATE INDEX jobs_due ON jobs (kind, run_at);
CALL isolate_tenants('jobs', 'SELECT, INSERT, UPDATE (run_at), DELETE');
CALL grant_to_worker('jobs', 'SELECT, UPDATE (attempts, run_at)');
