"""The checks applied to seeds/ by a plain `dbt build`, which reads strictly: UTF-8, commas, exact headers."""

from pathlib import Path

import duckdb

from groundfish_udfs.errors import suggest
from groundfish_udfs.inputs.checks import check_inputs
from groundfish_udfs.inputs.faults import Fault, raise_on_faults
from groundfish_udfs.inputs.schema import Table, load_schema


def check_seeds(folder: str) -> bool:
    """Raise with every fault in the seeds."""
    schema = load_schema(Path(folder).resolve())
    faults: list[Fault] = []
    places, unreadable = {}, set()
    with duckdb.connect() as connection:
        for path in schema.seed_files():
            if path.stem not in schema.tables:
                faults.append(
                    Fault(path.name, None, None, None, "matches no table.", suggest(path.stem, schema.tables))
                )
            elif problems := _load(connection, path, schema.tables[path.stem]):
                faults += problems
                unreadable.add(path.stem)
            else:
                places[path.stem] = [path.name]
        raise_on_faults(faults + check_inputs(connection, schema, places, unreadable))
    return True


def _load(connection: duckdb.DuckDBPyConnection, path: Path, table: Table) -> list[Fault]:
    try:
        connection.execute(
            f"""create table given_{table.name} as select *, row_number() over () + 1 as _line
            from read_csv(?, header = true, all_varchar = true, delim = ',', quote = '"', skip = 0)""",
            [str(path)],
        )
    except duckdb.Error as error:
        problem = f"is not a plain CSV file: {str(error).splitlines()[0]}"
        return [Fault(path.name, None, None, None, problem, "Save it as UTF-8 with commas.")]
    header = set(connection.table(f"given_{table.name}").columns) - {"_line"}
    unknown, absent = sorted(header - set(table.columns)), sorted(set(table.columns) - header)
    return [Fault(path.name, 1, None, name, "is not a column.", suggest(name, table.columns)) for name in unknown] + [
        Fault(path.name, 1, name, None, "is absent.", "A seed has every column, filled or not.") for name in absent
    ]
