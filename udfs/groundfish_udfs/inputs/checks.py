"""Every check that comes before a fit, in one pass.

The caller puts each input on a connection as `given_<table>`, with a column `_line`. Values may be text. Each table
then becomes a typed view under its own name, with defaults filled in, for the rules in seeds/rules/ to query.
"""

import re
from collections.abc import Iterator
from dataclasses import replace

import duckdb

from groundfish_udfs.errors import suggest
from groundfish_udfs.inputs.faults import Fault
from groundfish_udfs.inputs.schema import Column, Method, Schema, Table
from groundfish_udfs.inputs.values import explain, fault_code, literal, typed
from groundfish_udfs.results import TOTAL

MAX_YEARS_BEFORE, MAX_YEARS_AFTER = 200, 10  # from the assessment's own year
LINES_PER_FILE = 10**10  # a table may span files: `_line` is the line plus this much for each file before its own
_HAVE_A_TOTAL = ("areas", "sport_species")  # it needs no row of its own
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
    return list(dict.fromkeys(faults))


def typed_rows(connection: duckdb.DuckDBPyConnection, table: Table, is_given: bool) -> str:
    """SQL for a table in its declared columns and types, with `_line`. Absent columns are NULL."""
    source = f"given_{table.name}" if is_given else "(select 0 as _line limit 0)"
    present = connection.sql(f"from {source}").columns
    columns = (
        typed(c, f'"{name}"' if name in present else "null") + f' as "{name}"' for name, c in table.columns.items()
    )
    return f"select {', '.join(columns)}, _line from {source}"


def methods_in_use(connection: duckdb.DuckDBPyConnection, schema: Schema) -> set[str]:
    """After the checks: the methods that some model runs, and the extensions that some setting asks for."""
    used = {method for (method,) in connection.sql("select distinct method from models").fetchall()}
    named = {setting for (setting,) in connection.sql("select distinct setting from settings").fetchall()}
    return used | {name for name, method in schema.methods.items() if method.extends and named & set(method.settings)}


class _Checker:
    def __init__(
        self, connection: duckdb.DuckDBPyConnection, schema: Schema, places: dict[str, list[str]], unreadable: set[str]
    ) -> None:
        self.connection, self.schema, self.places, self.unreadable = connection, schema, places, unreadable
        for table in schema.tables.values():
            filled = ", ".join(f'{_with_default(c, f"t.{name}")} as "{name}"' for name, c in table.columns.items())
            rows = typed_rows(connection, table, table.name in places)
            connection.execute(f'create view "{table.name}" as select {filled}, _line from ({rows}) t')
        connection.execute(_MODEL_SETTINGS)

    def place(self, table: str) -> str:
        return self.places.get(table, [f"{table}.csv"])[0]

    def at(self, table: str, line: int | None) -> tuple[str, int | None]:
        """The file and the line within it."""
        return (
            (self.places[table][line // LINES_PER_FILE], line % LINES_PER_FILE) if line else (self.place(table), None)
        )

    def rows(self, query: str) -> list[tuple]:
        return self.connection.sql(f"from ({query}) order by all limit {_MOST_ROWS}").fetchall()

    def check_tables(self) -> Iterator[Fault]:
        if "assessments" not in self.unreadable and not self.rows("select 1 from assessments"):
            remedy = "Add a row that names the assessment; `groundfish init` writes the tables to start from."
            yield Fault(self.place("assessments"), None, None, None, "is absent or has no rows.", remedy)
        for name in self.places:
            table, present = self.schema.tables[name], self.connection.sql(f"from given_{name}").columns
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
        selects = [
            f"""(select _line, '{c.name}', cast("{c.name}" as varchar), {fault_code(c, f't."{c.name}"')} as _code
            from given_{table.name} t where _code is not null order by _line limit {_MOST_ROWS})"""
            for c in columns
        ]
        for line, name, value, code in self.connection.sql(" union all ".join(selects)).fetchall():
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
            for line in lines[1:]:
                problem = f"repeats the key of {place} line {first} ({named})."
                yield Fault(
                    *self.at(table.name, line), None, None, problem, "Keep one of the rows, or tell them apart."
                )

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
        for line, setting, names in self.rows(
            """select s._line, s.setting, coalesce(list(distinct m.method) filter (m.method is not null), [])
            from settings s semi join assessments using (assessment)
            left join models m on m.assessment = s.assessment and m.model = coalesce(s.model, m.model)
            where s.setting is not null group by all"""
        ):
            known = {name for m in methods if {m.name, *m.extends} & set(names) for name in m.settings}
            if setting not in known and set(names) <= set(self.schema.methods):
                problem = f"is not a setting of {' or '.join(sorted(names)) or 'any model of this assessment'}."
                yield Fault(*self.at("settings", line), "setting", setting, problem, suggest(setting, known))
        for method in methods:
            self._define_settings_view(method)
            code = " ".join(f"when '{name}' then {fault_code(c, 'value')}" for name, c in method.settings.items())
            for line, setting, value, found in self.rows(
                f"""select _line, setting, value, case setting {code} end as code from model_settings
                where method in {_methods_of(method)} and code is not null and code != 'possible_missing_code'"""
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
            yield Fault(self.place("settings"), None, None, None, problem, f"Add it. {column.description}")

    def _define_settings_view(self, method: Method) -> None:
        columns = (
            _with_default(c, typed(c, f"max(s.value) filter (s.setting = '{name}')")) + f' as "{name}"'
            for name, c in method.settings.items()
        )
        self.connection.execute(
            f"""create view {method.name}_settings as select m.assessment, m.model, m._line, {", ".join(columns)}
            from models m left join model_settings s using (assessment, model)
            where m.method in {_methods_of(method)} group by all"""
        )

    def check_needs(self) -> Iterator[Fault]:
        """A method lacks a table that it needs; or a table has rows that no model would read."""
        models = self.connection.sql(
            "select distinct assessment, method from models semi join assessments using (assessment)"
        ).fetchall()
        for table in self.schema.tables.values():
            readers = self.schema.methods_reading(table.name)
            if not readers or table.name in self.unreadable:
                continue
            query = f'select distinct assessment from "{table.name}" semi join assessments using (assessment)'
            filled = {name for (name,) in self.connection.sql(query).fetchall()} if table.name in self.places else set()
            fault = Fault(self.place(table.name), None, None, None, "", "")
            for assessment, method in models:
                if method in readers and table.name in self.schema.methods[method].needs and assessment not in filled:
                    problem = f"has no rows for {assessment}, whose method {method} needs them."
                    yield replace(fault, problem=problem, remedy=f"Add them. {table.description}")
            if table.subject in self.schema.methods:
                for assessment in filled - {assessment for assessment, method in models if method in readers}:
                    problem = f"has rows for {assessment} that no model reads."
                    remedy = (
                        f"Add a model with the method {' or '.join(readers)} to {self.place('models')}, or remove them."
                    )
                    yield replace(fault, problem=problem, remedy=remedy)

    def check_rules(self) -> Iterator[Fault]:
        """Each statement in seeds/rules/ selects faults: table, line, column, value, problem, remedy."""
        unused = set(self.schema.methods) - methods_in_use(self.connection, self.schema)
        for path in sorted((self.schema.seeds_folder / "rules").glob("*.sql")):
            if path.stem in unused:
                continue
            for statement in self.connection.extract_statements(path.read_text(encoding="utf-8")):
                if statement.type != duckdb.StatementType.SELECT:
                    self.connection.execute(statement)  # a helper view for the rules that follow
                elif not self.unreadable & set(re.findall(r"\w+", statement.query)):
                    for table, line, column, value, problem, remedy in (
                        self.connection.sql(statement).limit(_MOST_ROWS).fetchall()
                    ):
                        shown = None if value is None else str(value).removesuffix(".0")
                        if problem is not None:  # it is NULL where a value in it is, which has its own fault
                            yield Fault(*self.at(table, line), column, shown, problem, remedy or "")


def _with_default(column: Column, value: str) -> str:
    return value if column.default is None else f"coalesce({value}, {typed(column, literal(column.default))})"


def _methods_of(method: Method) -> str:
    return f"({', '.join(map(literal, method.extends or [method.name]))})"


# A model's own value of a setting comes before the assessment's.
_MODEL_SETTINGS = """
create table model_settings as
select m.assessment, m.model, m.method, s.setting, s.value, s._line
from models m join settings s on s.assessment = m.assessment and m.model = coalesce(s.model, m.model)
where s.value is not null
qualify row_number() over (partition by m.assessment, m.model, s.setting order by s.model nulls last, s._line) = 1
"""
