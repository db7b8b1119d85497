import itertools

import duckdb
import pytest

from groundfish_udfs.inputs.emptiness import can_have_rows, needs_of

EXACT = [
    "select x from a inner join b using (x)",
    "select x from a semi join b using (x) left join c using (x)",
    "select x from a full join b using (x)",
    "select x, count(*) from a, (select x as y from b) group by all",
    "select max(x) from a group by x",
    "select count(*) from a",
    "select count(*) as x, x + 1 from a anti join (select 5 as y) on x = y group by x",
    "select x from (select max(x) as x from a)",
    "select max(x) as y, y from a",
    "select x from a group by rollup (x)",
    "with a as (select x from b) select x from a union all by name select x from c",
    "with recursive r as (select x from a union select x from r) select x from r",
    "select x from (unpivot (select x, x as y from a) on y into name n value v)",
    "select * from range(3)",
    "select x from a union all select 1",
]
CAUTIOUS = ["select x from a anti join b using (x)", "select x from a right join b using (x)", "from a except from b"]


@pytest.mark.parametrize("query", EXACT + CAUTIOUS)
def test_a_query_said_to_be_empty_is_empty(sql, query):
    connection = duckdb.connect()
    for has_row in itertools.product([0, 1], repeat=3):
        for name, count in zip("abc", has_row, strict=True):
            connection.execute(f"create or replace table {name} as select 1 as x limit {count}")
        said = can_have_rows(needs_of(query, sql), set(itertools.compress("abc", has_row)))
        found = bool(connection.execute(query).fetchall())
        assert said == found if query in EXACT else said >= found
