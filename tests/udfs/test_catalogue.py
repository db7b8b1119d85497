"""The function reference describes every field of every struct."""

import re
from dataclasses import dataclass

import duckdb

from groundfish.manual import reference_pages
from groundfish.project import input_schema
from groundfish_udfs.catalogue import describe_functions
from groundfish_udfs.sql.descriptions import COMMON, field_descriptions
from helpers import one, rows


@dataclass
class Example:
    described_in = "gears"

    beside: float = 1.0  # At the end.
    # On two
    # lines above.
    above: float = 1.0
    catch_sd: float = 1.0
    timing: float = 1.0  # Its own.
    year: int = 0
    silenced: int = 0  # type: ignore[assignment]
    bare: int = 0


def structs():
    for entry in describe_functions(""):
        yield f"{entry.name}()", entry.returns, entry.result_fields
        yield from ((f"{entry.name}({a.name})", a.type, a.fields) for a in entry.arguments)


def paths_in(kind):
    if kind.id == "list":
        return paths_in(kind.child)
    children = kind.children if kind.id == "struct" else []
    return [path for name, inner in children for path in (name, *(f"{name}.{rest}" for rest in paths_in(inner)))]


def test_every_field_has_a_description():
    lacking = [f"{place}.{field.path}" for place, _, fields in structs() for field in fields if not field.description]
    assert not lacking, f"Put a comment beside each of these fields in its dataclass: {', '.join(lacking)}"


def test_the_fields_are_those_of_the_sql_types():
    for place, sql_type, fields in structs():
        assert [field.path for field in fields] == paths_in(duckdb.sqltype(sql_type)), place


def test_a_description_is_the_comment_or_the_schemas_or_the_common_one():
    assert field_descriptions(Example) == {
        "beside": "At the end.",
        "above": "On two lines above.",
        "catch_sd": input_schema().tables["gears"].columns["catch_sd"].description,
        "timing": "Its own.",
        "year": COMMON["year"],
        "silenced": "",
        "bare": "",
    }


def test_a_field_has_its_type_range_and_default(sql):
    (query,) = re.findall(r"```sql\n(.*)\n```", reference_pages()["functions.md"])
    alpha = one(sql, f"select type, allowed, is_optional, default_value from ({query}) where path = 'alpha'")
    assert alpha == ("double", "above 0 and below 1", True, "0.05")
    fields = {field.path: field for field in describe_functions("fit_age_structured")[0].arguments[0].fields}
    assert (fields["gears"].type, fields["gears"].is_optional) == ("struct[]", False)
    assert [fields[path].default_value for path in ("gears.errors", "gears.by_sex", "indices")] == [
        "'lognormal'",
        "false",
        "[]",
    ]


def test_the_page_has_each_struct_once_and_every_description():
    page = reference_pages()["functions.md"]
    headings = [name.lower().replace(".", "") for name in re.findall(r"^### Struct (.*)", page, re.MULTILINE)]
    assert sorted(headings) == sorted(set(re.findall(r"\(#struct-(\w+)\)", page)))
    assert all(f"| {field.description} |" in page for _, _, fields in structs() for field in fields)


def test_the_mart_has_the_fields(built_in):
    tier, stock = rows(built_in, "from marts.functions where function = 'tier_rule' order by position")
    assert tier["argument_fields"] is None
    assert "\nalpha (double; above 0 and below 1; optional; default 0.05): The fraction" in stock["argument_fields"]
    assert "\nofl (double; may be NULL): Overfishing level in tonnes." in stock["result_fields"]
    longest = one(built_in, "select max(greatest(len(argument_fields), len(result_fields))) from marts.functions")
    assert longest <= 32_767, "A workbook's cell would cut it short."
