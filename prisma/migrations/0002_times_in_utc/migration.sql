-- Before version 0.2.0, a database outside UTC stored each time off by its zone. A row's id is a UUID of version 7,
-- which opens with the true time in milliseconds. Running this again changes nothing.
DO $$
DECLARE
    name TEXT;
BEGIN
    FOREACH name IN ARRAY ARRAY['Network', 'Sweep'] LOOP
        EXECUTE format($repair$
            UPDATE %1$I SET "createdAt" = made
            FROM (
                SELECT id AS own, to_timestamp(('x' || substr(replace(id, '-', ''), 1, 12))::bit(48)::bigint / 1000.0) AS made
                FROM %1$I WHERE id ~ '^[0-9a-f]{8}-[0-9a-f]{4}-7'
            ) AS ids
            WHERE id = own AND abs(extract(epoch FROM "createdAt" - made)) BETWEEN 15 * 60 AND 15 * 3600
        $repair$, name);
    END LOOP;
END $$;
