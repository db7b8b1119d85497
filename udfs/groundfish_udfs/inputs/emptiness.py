"""The one rule by which work is saved, in the checks and in a build: a select has no rows if the table that it is from,
or one that it inner joins, has none. Planning a query costs far more than running it on a stock's few rows."""

import json
from collections.abc import Collection, Sequence

import duckdb

from groundfish_udfs.inputs.values import literal

Needs = list[list[str]]  # a query can have rows only if every table of one of these lists has
_UNKNOWN: Needs = [[]]
_found: dict[str, Needs] = {}


def can_have_rows(needs: Sequence[Sequence[str]], filled: Collection[str]) -> bool:
    return any(all(name in filled for name in names) for names in needs)


def needs_of(query: str, parser: duckdb.DuckDBPyConnection) -> Needs:
    """Tables are named as the query names them, without quotes. What is not understood is taken to need nothing."""
    if query not in _found:
        ((tree,),) = parser.execute(f"select json_serialize_sql({literal(query)})").fetchall()
        try:
            _found[query] = _needs(json.loads(tree)["statements"][0]["node"], {})
        except KeyError:
            _found[query] = _UNKNOWN
    return _found[query]


def _needs(node: dict, named: dict[str, Needs]) -> Needs:
    """`node` is part of DuckDB's own parse tree, and `named` holds the needs of the CTEs that it can see."""
    for cte in node.get("cte_map", {}).get("map", []):
        named = named | {cte["key"].lower(): _needs(cte["value"]["query_node"], named)}
    match node["type"]:
        case "BASE_TABLE":
            name = ".".join(filter(None, [node["schema_name"], node["table_name"]])).lower()
            return named.get(name, [[name]])
        case "SELECT_NODE" if not _may_total_nothing(node):
            return _needs(node["from_table"], named)
        case "SUBQUERY":
            return _needs(node["subquery"]["node"], named)
        case "PIVOT" if node["unpivot_names"]:
            return _needs(node["source"], named)
        case "SET_OPERATION_NODE":
            return _distinct([names for child in node["children"] for names in _needs(child, named)])
        case "RECURSIVE_CTE_NODE":
            return _distinct(_needs(node["left"], named) + _needs(node["right"], named | {node["cte_name"]: []}))
        case "JOIN" if node["ref_type"] != "POSITIONAL":
            left, right = _needs(node["left"], named), _needs(node["right"], named)
            if node["join_type"] in ("INNER", "SEMI"):
                return _distinct([ours + theirs for ours in left for theirs in right])
            return left if node["join_type"] in ("LEFT", "ANTI") else _distinct(left + right)
    return _UNKNOWN


def _may_total_nothing(select: dict) -> bool:
    """An aggregate with no groups has a row whatever it reads. A plain column in the result rules that out."""
    if select["group_sets"]:
        return [] in select["group_sets"]
    computed = [[each["alias"]] for each in select["select_list"] if each["class"] != "COLUMN_REF"]
    return not any(
        each["class"] == "STAR" or (each["class"] == "COLUMN_REF" and each["column_names"] not in computed)
        for each in select["select_list"]
    )


def _distinct(needs: Needs) -> Needs:
    """Without the lists that hold another."""
    sets = {frozenset(names) for names in needs}
    return sorted(sorted(names) for names in sets if not any(other < names for other in sets))
