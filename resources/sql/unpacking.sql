-- A history's packed bytes as times and values. docs/history-format.md defines the packing.

-- Milliseconds since 1970. Damaged bytes raise an error.
CREATE OR REPLACE FUNCTION fasor.unpack_times(data bytea, count integer) RETURNS bigint[]
LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE COST 100 AS $$
DECLARE
    times bigint[] := array_fill(0::bigint, ARRAY[count]);
    here integer := 0;
    token bigint;
    bits integer;
    step bigint := 0;
    latest bigint := 0;
BEGIN
    FOR n IN 1..count LOOP
        token := get_byte(data, here);
        here := here + 1;
        IF token > 127 THEN
            token := token & 127;
            bits := 7;
            LOOP
                token := token | ((get_byte(data, here) & 127)::bigint << bits);
                here := here + 1;
                EXIT WHEN get_byte(data, here - 1) < 128;
                bits := bits + 7;
            END LOOP;
        END IF;
        step := step + ((token >> 1) # -(token & 1));
        latest := latest + step;
        times[n] := latest;
    END LOOP;
    IF here <> length(data) THEN
        RAISE data_corrupted USING MESSAGE = 'the recorded data is damaged';
    END IF;
    RETURN times;
END $$;

-- The values that are there, each with its number among the entries. Its cost makes the planner look at a chunk's
-- times first, and leave the values alone if none of those is wanted.
CREATE OR REPLACE FUNCTION fasor.unpack_values(data bytea, count integer) RETURNS TABLE (n bigint, value double precision)
LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE COST 5000 ROWS 500 AS $$
DECLARE
    powers CONSTANT double precision[] :=
        '{1,1e1,1e2,1e3,1e4,1e5,1e6,1e7,1e8,1e9,1e10,1e11,1e12,1e13,1e14,1e15,1e16,1e17,1e18}';
    token bigint := 0;
    bits integer := 0;
    byte bigint;
    mantissa bigint := 0;
    divisor double precision := 1;
    is_verbatim boolean := false;
    exponent integer;
BEGIN
    n := 0;
    FOR here IN 0..length(data) - 1 LOOP
        byte := get_byte(data, here);
        token := token | ((byte & 127) << bits);
        IF byte > 127 THEN
            bits := bits + 7;
            CONTINUE;
        END IF;
        IF is_verbatim THEN
            exponent := (token >> 52) & 2047;
            value := ((token & 4503599627370495) + least(exponent, 1) * 4503599627370496)::double precision
                * power(2::double precision, greatest(exponent, 1) - 1075) * CASE WHEN token < 0 THEN -1 ELSE 1 END;
            is_verbatim := false;
            n := n + 1;
            RETURN NEXT;
        ELSIF token & 1 = 0 THEN
            mantissa := mantissa + ((token >> 2) # -((token >> 1) & 1));
            value := mantissa / divisor;
            n := n + 1;
            RETURN NEXT;
        ELSIF token = 1 THEN
            n := n + 1;
        ELSIF token = 3 THEN
            is_verbatim := true;
        ELSE
            EXIT WHEN token NOT BETWEEN 5 AND 41;
            divisor := powers[(token - 3) / 2];
            mantissa := 0;
        END IF;
        token := 0;
        bits := 0;
    END LOOP;
    IF n <> count OR token <> 0 OR bits <> 0 OR is_verbatim THEN
        RAISE data_corrupted USING MESSAGE = 'the recorded data is damaged';
    END IF;
END $$;
