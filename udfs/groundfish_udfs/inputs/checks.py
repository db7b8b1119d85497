"""Every check that comes before a fit, in one pass.

The caller puts each input on a connection as `given_<table>`, with a column `_line`. Values may be text. Each table
then becomes a typed table under its own name, with defaults filled in, for the rules in seeds/rules/ to query.
"""

import re
from collections.abc import Iterator
from dataclasses import replace
from functools import cache

import duckdb

from groundfish_udfs.errors import ChangeError, suggest
from groundfish_udfs.inputs.changes import apply_change
from groundfish_udfs.inputs.emptiness import can_have_rows, needs_of
from groundfish_udfs.inputs.faults import Fault
from groundfish_udfs.inputs.schema import Column, Method, Schema, Table
from groundfish_udfs.inputs.values import explain, fault_code, literal, typed
from groundfish_udfs.results import TOTAL

MAX_YEARS_BEFORE, MAX_YEARS_AFTER = 200, 10  # from the assessment's own year
LINES_PER_FILE = 10**10  # a table may span files: `_line` is the line plus this much for each file before its own
_HAVE_A_TOTAL = ("areas", "sport_species")  # it needs no row of its own
_MOST_ROWS_COPIED = 10**6  # a larger table is read where it is
_HELPER = re.compile(r"create (table|macro) (\w+)( as\s)?")
_TEXT = re.compile(r"'[^']*'")
_MOST_ROWS = 1000  # of one kind of fault; enough to show the pattern


def check_inputs(
    connection: duckdb.DuckDBPyConnection, schema: Schema, places: dict[str, list[str]], unreadable: set[str]
) -> list[Fault]:
    """`places` names the files of each given table. Checks that rest on an unreadable table are left out, since they
    would only repeat its fault."""
    checker = _Checker(connection, schema, places, unreadable)
    faults = list(checker.check_tables())
    if not unreadable & {"assessments", "models", "settings"}:
        faults += checker.check_settings()
        faults += checker.check_needs()
        faulty_lines = {(fault.place, fault.line) for fault in faults if fault.line and not fault.is_note}
        faults += [fault for fault in checker.check_rules() if (fault.place, fault.line) not in faulty_lines]
    return list(dict.fromkeys([*faults, *checker.check_changes()]))


def typed_rows(connection: duckdb.DuckDBPyConnection, table: Table) -> str:
    """SQL for a given table in its declared columns and types, with `_line`. Absent columns are NULL."""
    present = connection.table(f"given_{table.name}").columns
    columns = (
        typed(c, f'"{name}"' if name in present else "null") + f' as "{name}"' for name, c in table.columns.items()
    )
    return f"select {', '.join(columns)}, _line from given_{table.name}"


class _Checker:
    def __init__(
        self, connection: duckdb.DuckDBPyConnection, schema: Schema, places: dict[str, list[str]], unreadable: set[str]
    ) -> None:
        self.connection, self.schema, self.places, self.unreadable = connection, schema, places, unreadable
        self.filled: set[str] = set()  # the tables and views that may have rows
        self._waiting: dict[str, str] = {}  # the statements that create those not yet asked for
        for table in schema.tables.values():
            self._declare_table(table)
        self._declare("model_settings", _MODEL_SETTINGS)

    def _declare_table(self, table: Table) -> None:
        name, columns = table.name, table.columns.values()
        count = (
            self.connection.execute(f"select count(*) from given_{name}").fetchall()[0][0] if name in self.places else 0
        )
        if not count:
            self._declare_empty(name, [*columns])
            return
        values = ", ".join(f'{_with_default(c, f"t.{c.name}")} as "{c.name}"' for c in columns)
        rows = f"select {values}, _line from ({typed_rows(self.connection, table)}) t"
        self.connection.execute(f'create {"view" if count > _MOST_ROWS_COPIED else "table"} "{name}" as {rows}')
        self.filled.add(name)

    def _declare_empty(self, name: str, columns: list[Column]) -> None:
        definitions = ", ".join(f'"{column.name}" {column.data_type}' for column in columns)
        self._waiting[name] = f'create table "{name}" ({definitions}, _line bigint)'

    def _declare(self, name: str, query: str) -> None:
        self._waiting[name] = f"create table {name} as {query}"
        if self._can_have_rows(query) and self.run(f"from {name} limit 1"):
            self.filled.add(name)

    def _can_have_rows(self, query: str) -> bool:
        return can_have_rows(needs_of(query, self.connection), self.filled)

    def run(self, query: str, most_rows: int | None = None) -> list[tuple]:
        """Whatever the query names is created first. Most checks never name most tables."""
        for name in dict.fromkeys(re.findall(r"\w+", _TEXT.sub("", query))):
            if name in self._waiting:
                self.run(self._waiting.pop(name))
        result = self.connection.execute(query)
        return result.fetchmany(most_rows) if most_rows else result.fetchall()

    def place(self, table: str) -> str:
        return self.places.get(table, [f"{table}.csv"])[0]

    def at(self, table: str, line: int | None) -> tuple[str, int | None]:
        """The file and the line within it."""
        return (
            (self.places[table][line // LINES_PER_FILE], line % LINES_PER_FILE) if line else (self.place(table), None)
        )

    def rows(self, query: str) -> list[tuple]:
        return self.run(f"from ({query}) order by all", _MOST_ROWS)

    def check_tables(self) -> Iterator[Fault]:
        if "assessments" not in self.unreadable and "assessments" not in self.filled:
            remedy = "Add a row that names the assessment; `groundfish init` writes the tables to start from."
            yield Fault(self.place("assessments"), None, None, None, "is absent or has no rows.", remedy)
        for name in filter(self.filled.__contains__, self.places):
            table, present = self.schema.tables[name], self.connection.table(f"given_{name}").columns
            columns = [column for column in table.columns.values() if column.name in present]
            yield from self._check_values(table, columns)
            for column in columns:
                if column.references:
                    yield from self._check_reference(table, column, *column.references.split("."))
            if table.key:
                yield from self._check_key(table)
            if "year" in table.columns and name != "assessments":
                yield from self._check_years(table)

    def _check_values(self, table: Table, columns: list[Column]) -> Iterator[Fault]:
        found = ", ".join(
            f"""{{'name': '{c.name}', 'value': t."{c.name}"::varchar, 'code': {fault_code(c, f't."{c.name}"')}}}"""
            for c in columns
        )
        is_faulty = " or ".join(fault_code(c, f't."{c.name}"') + " is not null" for c in columns)
        if not self.run(f"select 1 from given_{table.name} t where {is_faulty} limit 1"):
            return
        for line, name, value, code in self.run(
            f"""from (select _line, unnest([{found}], max_depth := 2) from given_{table.name} t where {is_faulty})
            where code is not null qualify row_number() over (partition by name order by _line) <= {_MOST_ROWS}"""
        ):
            column = table.columns[name]
            value = value.removesuffix(".0") if value and column.is_number else value
            is_note = code == "possible_missing_code"
            yield Fault(*self.at(table.name, line), name, value, *explain(column, code, value), is_note)

    def _check_reference(self, table: Table, column: Column, parent: str, parent_column: str) -> Iterator[Fault]:
        if (parent == table.name and parent_column == column.name) or {parent, "assessments"} & self.unreadable:
            return
        scope = "true" if parent == "assessments" else "p.assessment = t.assessment"
        known = "true" if parent == "assessments" else "t.assessment in (from (select assessment from assessments))"
        always = f"and t.{column.name} != '{TOTAL}'" if parent in _HAVE_A_TOTAL else ""
        for line, assessment, value, count in self.rows(
            f"""select min(_line), t.assessment, t.{column.name}, count(*) from "{table.name}" t
            anti join "{parent}" p on {scope} and p.{parent_column} = t.{column.name}
            where t.{column.name} is not null and {known} {always} group by all"""
        ):
            choices = self.rows(
                f"select distinct p.{parent_column} "
                f"from {parent} p, (select {literal(assessment)} as assessment) t where {scope}"
            )
            owner = "" if parent == "assessments" else f" for {assessment}"
            problem = f"is not in {self.place(parent)}{owner}{f' ({count} rows)' * (count > 1)}."
            remedy = f"{suggest(value, (choice for (choice,) in choices if choice))} If it is new, add it there."
            yield Fault(*self.at(table.name, line), column.name, value, problem, remedy)

    def _check_key(self, table: Table) -> Iterator[Fault]:
        whole = " and ".join(f'"{name}" is not null' for name in table.key if table.columns[name].required)
        key = ", ".join(f'"{name}"' for name in table.key)
        if self.run(f'select count(distinct hash({key})) = count(*) from "{table.name}"') == [(True,)]:
            return
        for lines, *values in self.rows(
            f"""select list(_line order by _line), {key} from "{table.name}"
            where {whole} and hash({key}) in (
                select hash({key}) from "{table.name}" group by all having count(*) > 1  -- cheap on millions of rows
            )
            group by all having count(*) > 1"""
        ):
            named = ", ".join(
                f"{name} {value}" for name, value in zip(table.key, values, strict=True) if value is not None
            )
            place, first = self.at(table.name, lines[0])
            remedy = "Keep one of the rows, or tell them apart."
            if table.name == "catch":
                remedy = "Add up separate catches, as `groundfish import akfin-catch` does, or keep one of two copies."
            for line in lines[1:]:
                problem = f"repeats the key of {place} line {first} ({named})."
                yield Fault(*self.at(table.name, line), None, None, problem, remedy)

    def _check_years(self, table: Table) -> Iterator[Fault]:
        after = MAX_YEARS_BEFORE if table.future_years else MAX_YEARS_AFTER
        for line, year, own_year in self.rows(
            f"""select min(t._line), t.year, a.year from "{table.name}" t join assessments a using (assessment)
            where t.year between 1800 and 2200 and t.year not between a.year - {MAX_YEARS_BEFORE} and a.year + {after}
            group by all"""
        ):
            span = f"{MAX_YEARS_BEFORE} years before and {after} after"
            problem = f"is beyond the limit of {span} the assessment's year, {own_year}."
            remedy = f"Check it for a typing slip, or update the year in {self.place('assessments')}."
            yield Fault(*self.at(table.name, line), "year", str(year), problem, remedy)

    def check_settings(self) -> Iterator[Fault]:
        methods = self.schema.methods.values()
        used = {method for (method,) in self.run("select distinct method from models")}
        named = {setting for (setting,) in self.run("select distinct setting from settings")}
        for line, setting, names in (
            self.rows(
                """select s._line, s.setting, coalesce(list(distinct m.method) filter (m.method is not null), [])
            from settings s semi join assessments using (assessment)
            left join models m on m.assessment = s.assessment and m.model = coalesce(s.model, m.model)
            where s.setting is not null group by all"""
            )
            if named
            else ()
        ):
            known = {name for m in methods if {m.name, *m.extends} & set(names) for name in m.settings}
            if setting not in known and set(names) <= set(self.schema.methods):
                problem = f"is not a setting of {' or '.join(sorted(names)) or 'any model of this assessment'}."
                yield Fault(*self.at("settings", line), "setting", setting, problem, suggest(setting, known))
        for method in methods:
            given = {name: column for name, column in method.settings.items() if name in named}
            if not (given if method.extends else method.name in used):
                keys = [Column(name, "varchar", "") for name in ("assessment", "model")]
                self._declare_empty(f"{method.name}_settings", [*keys, *method.settings.values()])
                continue
            self._define_settings(method)
            code = " ".join(f"when '{name}' then {fault_code(c, 'value')}" for name, c in given.items())
            for line, setting, value, found in (
                []
                if not given
                else self.rows(
                    f"""select _line, setting, value, case setting {code} end as code from model_settings
                where method in {_methods_of(method)} and code is not null and code != 'possible_missing_code'"""
                )
            ):
                yield Fault(
                    *self.at("settings", line), "value", value, *explain(method.settings[setting], found, value)
                )
            for column in method.settings.values():
                if column.required:
                    yield from self._check_setting_is_given(method, column)

    def _check_setting_is_given(self, method: Method, column: Column) -> Iterator[Fault]:
        for assessment, model in self.rows(
            f"""select assessment, model from models anti join (from model_settings where setting = '{column.name}')
            using (assessment, model) where method = '{method.name}'"""
        ):
            problem = f"has no {column.name} for {assessment}, model {model}."
            remedy = f"Add it. {column.description}"
            yield Fault(self.place("settings"), None, None, None, problem, remedy, assessment=assessment)

    def _define_settings(self, method: Method) -> None:
        columns = (
            _with_default(c, typed(c, f"max(s.value) filter (s.setting = '{name}')")) + f' as "{name}"'
            for name, c in method.settings.items()
        )
        self.filled.add(f"{method.name}_settings")
        self.run(
            f"""create table {method.name}_settings as select m.assessment, m.model, m._line, {", ".join(columns)}
            from models m left join model_settings s using (assessment, model)
            where m.method in {_methods_of(method)} group by all"""
        )

    def check_needs(self) -> Iterator[Fault]:
        """A method lacks a table that it needs; or a table has rows that no model would read."""
        models = self.run("select distinct assessment, method from models semi join assessments using (assessment)")
        for table in self.schema.tables.values():
            readers = self.schema.methods_reading(table.name)
            if not readers or table.name in self.unreadable:
                continue
            query = f'select distinct assessment from "{table.name}" semi join assessments using (assessment)'
            filled = {name for (name,) in self.run(query)} if table.name in self.filled else set()
            fault = Fault(self.place(table.name), None, None, None, "", "")
            for assessment, method in models:
                if method in readers and table.name in self.schema.methods[method].needs and assessment not in filled:
                    problem = f"has no rows for {assessment}, whose method {method} needs them."
                    remedy = f"Add them. {table.description}"
                    yield replace(fault, problem=problem, remedy=remedy, assessment=assessment)
            if table.subject in self.schema.methods:
                for assessment in filled - {assessment for assessment, method in models if method in readers}:
                    problem = f"has rows for {assessment} that no model reads."
                    remedy = (
                        f"Add a model with the method {' or '.join(readers)} to {self.place('models')}, or remove them."
                    )
                    yield replace(fault, problem=problem, remedy=remedy, assessment=assessment)

    def check_changes(self) -> Iterator[Fault]:
        """Each what-if's SQL, tried on empty tables."""
        query = "select _line, assessment, change from what_ifs where assessment || change is not null"
        for line, assessment, change in self.run(query) if "what_ifs" in self.filled else ():
            try:
                apply_change(self.schema, assessment, {}, change)
            except ChangeError as error:
                yield Fault(*self.at("what_ifs", line), "change", change, error.problem, error.remedy)

    def check_rules(self) -> Iterator[Fault]:
        """Each statement in seeds/rules/ selects faults: table, line, column, value, problem, remedy, and with no
        line the assessment."""
        for path in sorted((self.schema.seeds_folder / "rules").glob("*.sql")):
            if path.stem in self.schema.methods and f"{path.stem}_settings" not in self.filled:
                continue
            for statement in _statements(path.read_text(encoding="utf-8")):
                if helper := _HELPER.match(statement):  # for the rules that follow
                    self._waiting[helper[2]] = statement
                    if helper[1] != "macro" and self._can_have_rows(statement[helper.end() :]):
                        self.filled.add(helper[2])
                elif self._can_have_rows(statement) and self.unreadable.isdisjoint(re.findall(r"\w+", statement)):
                    for table, line, column, value, problem, remedy, *owner in self.run(statement, _MOST_ROWS):
                        shown = None if value is None else str(value).removesuffix(".0")
                        if problem is not None:  # it is NULL where a value in it is, which has its own fault
                            yield Fault(*self.at(table, line), column, shown, problem, remedy or "", False, *owner)


@cache
def _statements(script: str) -> list[str]:
    """Each ends with a semicolon at the end of a line."""
    return [text.strip() for text in re.sub(r"(?m)^\s*--.*", "", script + "\n").split(";\n") if text.strip()]


def _with_default(column: Column, value: str) -> str:
    return value if column.default is None else f"coalesce({value}, {typed(column, literal(column.default))})"


def _methods_of(method: Method) -> str:
    return f"({', '.join(map(literal, method.extends or [method.name]))})"


# A model's own value of a setting comes before the assessment's.
_MODEL_SETTINGS = """
select m.assessment, m.model, m.method, s.setting, s.value, s._line
from models m join settings s on s.assessment = m.assessment and m.model = coalesce(s.model, m.model)
where s.value is not null
qualify row_number() over (partition by m.assessment, m.model, s.setting order by s.model nulls last, s._line) = 1
"""
