-- A chunk's times, for a view that leaves other days' chunks packed.
--
-- No condition on a computed time can use an index. But the planner drops a branch of a UNION ALL whose span contradicts a
-- client's constant bounds, before it looks inside. So the times come through a tree of spans, eight to a node and down to
-- single days, and each branch that is left unpacks only the chunks that it overlaps.
--
-- times_in_N gives the times in N days from `day`, counted from 1970. Only the leaf, times_in_1, gives them all.

CREATE OR REPLACE FUNCTION fasor.times_in_1(data bytea, count integer, first_ms bigint, last_ms bigint, day bigint)
RETURNS TABLE ("time" timestamptz, n bigint) LANGUAGE sql STABLE PARALLEL SAFE AS $$
    SELECT to_timestamp(ms / 1000::double precision), n
    FROM unnest(fasor.unpack_times(data, count)) WITH ORDINALITY t (ms, n) OFFSET 0
$$;

-- Keeps the tree small. It is IMMUTABLE only so that the planner asks it: either answer gives the same rows.
CREATE OR REPLACE FUNCTION fasor.is_worth_dividing(day bigint, days integer) RETURNS boolean
LANGUAGE plpgsql IMMUTABLE PARALLEL SAFE SECURITY DEFINER SET search_path = pg_catalog, pg_temp AS $$
BEGIN
    RETURN EXISTS (SELECT FROM fasor.streams s, LATERAL (
        SELECT FROM fasor.chunks WHERE stream = s.id AND last_ms BETWEEN day * 86400000 AND (day + days) * 86400000 LIMIT 1) c);
END $$;

-- A node is read either whole or by its parts. ORDER BY keeps a part unplanned until it is known to be wanted.
DO $make$
DECLARE
    node CONSTANT text := $text$
        CREATE OR REPLACE FUNCTION fasor.times_in_%1$s(data bytea, count integer, first_ms bigint, last_ms bigint, day bigint)
        RETURNS TABLE ("time" timestamptz, n bigint) LANGUAGE sql STABLE PARALLEL SAFE AS $$
            SELECT time, n
            FROM (SELECT false, day, day + %1$s, * FROM fasor.times_in_1(data, count, first_ms, last_ms, day) %2$s)
                 branches (is_part, since, until)
            WHERE is_part = fasor.is_worth_dividing(day, %1$s)
              AND time >= to_timestamp(86400 * since) AND time < to_timestamp(86400 * until)
        $$ $text$;
    part CONSTANT text := $text$
        UNION ALL SELECT true, day + %2$s, day + %3$s, * FROM (
            SELECT * FROM fasor.times_in_%1$s(data, count, first_ms, last_ms, day + %2$s)
            WHERE last_ms >= (day + %2$s) * 86400000 AND first_ms < (day + %3$s) * 86400000 ORDER BY count) part $text$;
    days integer;
BEGIN
    FOREACH days IN ARRAY ARRAY[1, 8, 64, 512, 4096] LOOP
        EXECUTE format(node, 8 * days,
                       (SELECT string_agg(format(part, days, i * days, (i + 1) * days), '') FROM generate_series(0, 7) i));
    END LOOP;
END $make$;
