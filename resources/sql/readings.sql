-- fasor.readings: a history's values as plain rows.

-- Meters that share a name are told apart by their ids. ORDER BY keeps a subquery apart, so that it is done before
-- anything is unpacked, and still lets a client's conditions into it.
CREATE OR REPLACE VIEW fasor.named_streams AS
SELECT s.id, m.meter, string_to_array(s.quantities, ' ') AS quantities
FROM fasor.streams s
JOIN (SELECT id, CASE WHEN count(*) OVER (PARTITION BY name) > 1 THEN name || ' (' || id || ')' ELSE name END AS meter
      FROM fasor.meters) m ON m.id = s.meter
ORDER BY s.id;

CREATE OR REPLACE VIEW fasor.recent_readings AS
SELECT r.time_ms, to_timestamp(r.time_ms / 1000::double precision) AS time, s.meter, s.quantities[v.n] AS quantity, v.value
FROM fasor.named_streams s
JOIN fasor.recent r ON r.shelf = s.id % 64 AND r.stream = s.id
CROSS JOIN LATERAL fasor.unpack_values(r.data, cardinality(s.quantities)) v;

-- The tree of days spans 1970 to 2059. The array hides the number of chunks from the planner, which would otherwise spend
-- many seconds compiling the branches. A chunk's values are one subquery, so that they are joined to its times once:
-- PostgreSQL skips one side of a join only the first time that it finds the other empty.
CREATE OR REPLACE VIEW fasor.readings AS
SELECT r.time, s.meter, r.quantity, r.value
FROM fasor.named_streams s
CROSS JOIN LATERAL unnest(ARRAY(SELECT (chunk, row_count, first_ms, last_ms) FROM fasor.chunks WHERE stream = s.id))
    c (chunk bigint, row_count integer, first_ms bigint, last_ms bigint)
CROSS JOIN LATERAL (SELECT data FROM fasor.columns WHERE stream = s.id AND chunk = c.chunk AND place = 0 OFFSET 0) times
CROSS JOIN LATERAL (
    SELECT t.time, v.quantity, v.value
    FROM (SELECT * FROM fasor.times_in_32768(times.data, c.row_count, c.first_ms, c.last_ms, 0)
          UNION ALL
          SELECT * FROM fasor.times_in_1(times.data, c.row_count, c.first_ms, c.last_ms, 0)
          WHERE (c.first_ms < 0 OR c.last_ms >= 32768::bigint * 86400000)
            AND (time < to_timestamp(0) OR time >= to_timestamp(32768::bigint * 86400))) t
    JOIN (SELECT q.quantity, u.n, u.value
          FROM unnest(s.quantities) WITH ORDINALITY q (quantity, place)
          CROSS JOIN LATERAL fasor.unpack_values(
              (SELECT data FROM fasor.columns WHERE stream = s.id AND chunk = c.chunk AND place = q.place::integer),
              c.row_count) u
          ORDER BY c.chunk) v USING (n)
    ORDER BY c.chunk) r
UNION ALL
SELECT time, meter, quantity, value FROM fasor.recent_readings;

-- The same without the tree, and with the span of the packed row that holds each value. The subquery of values cannot be
-- a function that both share: that would read fasor.columns by the client's rights, where a view reads by its owner's.
CREATE OR REPLACE VIEW fasor.readings_by_span AS
SELECT c.first_ms, c.last_ms, r.time, s.meter, r.quantity, r.value
FROM fasor.named_streams s
JOIN fasor.chunks c ON c.stream = s.id
CROSS JOIN LATERAL (
    SELECT to_timestamp(t.ms / 1000::double precision) AS time, v.quantity, v.value
    FROM unnest(fasor.unpack_times(
             (SELECT data FROM fasor.columns WHERE stream = c.stream AND chunk = c.chunk AND place = 0), c.row_count))
         WITH ORDINALITY t (ms, n)
    JOIN (SELECT q.quantity, u.n, u.value
          FROM unnest(s.quantities) WITH ORDINALITY q (quantity, place)
          CROSS JOIN LATERAL fasor.unpack_values(
              (SELECT data FROM fasor.columns WHERE stream = c.stream AND chunk = c.chunk AND place = q.place::integer),
              c.row_count) u
          ORDER BY c.chunk) v USING (n)
    ORDER BY c.chunk) r
UNION ALL
SELECT time_ms, time_ms, time, meter, quantity, value FROM fasor.recent_readings;

-- This form gives its bounds to the chunks' index, so they need not be constants.
CREATE OR REPLACE FUNCTION fasor.readings(since timestamptz, until timestamptz) RETURNS SETOF fasor.readings
LANGUAGE sql STABLE PARALLEL SAFE AS $$
    SELECT time, meter, quantity, value FROM fasor.readings_by_span
    WHERE time >= since AND time < until
      AND last_ms >= floor(1000 * greatest(least(extract(epoch FROM since), 1e15), -1e15))::bigint
      AND first_ms < ceil(1000 * greatest(least(extract(epoch FROM until), 1e15), -1e15))::bigint
$$;
