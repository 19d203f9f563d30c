-- Every stored time comes from here, so leases hold however the machines' own clocks differ.
CREATE VIEW clock AS SELECT CAST(date_part('epoch', statement_timestamp()) * 1000 AS BIGINT) AS now;

-- Ids must sort by their bytes, whatever the database's locale. So does all indexed text, since an upgrade of the
-- system that changes a locale's order would corrupt its index.
ALTER TABLE owners ALTER COLUMN name TYPE TEXT COLLATE "C";
ALTER TABLE jobs
    ALTER COLUMN id TYPE TEXT COLLATE "C",
    ALTER COLUMN owner TYPE TEXT COLLATE "C",
    ALTER COLUMN status TYPE TEXT COLLATE "C",
    ALTER COLUMN idempotency_key TYPE TEXT COLLATE "C";
ALTER TABLE requests ALTER COLUMN job_id TYPE TEXT COLLATE "C";
ALTER TABLE result_parts ALTER COLUMN job_id TYPE TEXT COLLATE "C";

-- Claims step over the dead rows at the head of the queue, so vacuum by their number and not by the table's size.
ALTER TABLE jobs SET (autovacuum_vacuum_scale_factor = 0, autovacuum_vacuum_threshold = 5000);
