-- Only what SQLite and PostgreSQL share. Times are milliseconds since the Unix epoch.

-- One row for each key that has submitted a job.
CREATE TABLE owners (
    name TEXT NOT NULL PRIMARY KEY,
    -- Its jobs with status 'queued', kept in step so that no submission has to count them.
    queued BIGINT NOT NULL,
    -- The owner served last has the greatest.
    turn BIGINT NOT NULL DEFAULT 0
);

-- The row that is polled, listed and claimed. Bulky documents have tables of their own.
CREATE TABLE jobs (
    -- A version 7 UUID, so ids sort by age.
    id TEXT NOT NULL PRIMARY KEY,
    owner TEXT NOT NULL,
    -- 'queued', 'running', 'succeeded', 'failed' or 'cancelled'. SQLite could widen a CHECK only by rebuilding the table.
    status TEXT NOT NULL,
    priority BIGINT NOT NULL,
    created_at BIGINT NOT NULL,
    started_at BIGINT,
    finished_at BIGINT,

    -- Each claim counts an attempt. Only a worker that vanished counts a lapse.
    attempt BIGINT NOT NULL DEFAULT 0,
    lapses BIGINT NOT NULL DEFAULT 0,
    lease_until BIGINT,
    cancel_requested_at BIGINT,

    -- Every change that makes an event raises `revision`. The others say when each part last changed; 0 is never.
    revision BIGINT NOT NULL DEFAULT 1,
    status_revision BIGINT NOT NULL DEFAULT 1,
    progress_revision BIGINT NOT NULL DEFAULT 0,
    pareto_revision BIGINT NOT NULL DEFAULT 0,

    fraction DOUBLE PRECISION NOT NULL DEFAULT 0,
    elapsed_s DOUBLE PRECISION NOT NULL DEFAULT 0,
    starts BIGINT NOT NULL DEFAULT 0,
    -- These two describe the stored result, and change only with it.
    best DOUBLE PRECISION,
    pareto TEXT NOT NULL DEFAULT '[]',

    webhook_url TEXT,
    -- Set by the statement that ends the job; null again once the webhook is delivered or given up.
    webhook_due_at BIGINT,
    webhook_attempts BIGINT NOT NULL DEFAULT 0,
    -- Why the last attempt failed; null after one that succeeded.
    webhook_error TEXT,

    error_code TEXT,
    error_detail TEXT,
    idempotency_key TEXT,
    name TEXT,
    metadata TEXT
);

CREATE INDEX jobs_by_owner ON jobs (owner, id);
-- Queries order by this expression, which no other index offers. Given a plain `id`, PostgreSQL walks the primary key
-- instead, past every job of another status.
CREATE INDEX jobs_by_status ON jobs (status, owner, (id || ''));
CREATE INDEX jobs_by_turn ON jobs (status, owner, priority DESC, id) WHERE status = 'queued';
CREATE INDEX jobs_by_end ON jobs (finished_at) WHERE finished_at IS NOT NULL;
CREATE INDEX jobs_by_webhook_due ON jobs (webhook_due_at) WHERE webhook_due_at IS NOT NULL;
CREATE UNIQUE INDEX jobs_by_idempotency_key ON jobs (owner, idempotency_key) WHERE idempotency_key IS NOT NULL;

CREATE TABLE requests (
    job_id TEXT NOT NULL PRIMARY KEY REFERENCES jobs (id) ON DELETE CASCADE,
    body TEXT NOT NULL
);

-- A result is cut into parts, because a large front can outgrow the gigabyte that one value may hold.
CREATE TABLE result_parts (
    job_id TEXT NOT NULL REFERENCES jobs (id) ON DELETE CASCADE,
    part BIGINT NOT NULL,
    body TEXT NOT NULL,
    PRIMARY KEY (job_id, part)
);
