"""Runs the analyst's SQL, once or at a prompt."""

import sys
from contextlib import suppress
from pathlib import Path

import duckdb

from groundfish.database import cause_of
from groundfish.display import print_rows
from groundfish_udfs.errors import GroundfishError

_HISTORY = Path.home() / ".groundfish_history"
_HELP = "End a query with ;   .tables lists the marts, .functions the functions, .quit leaves."
_COMMANDS = {
    ".tables": "select table_name, comment from duckdb_tables() where schema_name = 'marts' order by all",
    ".functions": "select name, description from (select unnest(describe_functions(''), max_depth := 2))",
}


def run_query(connection: duckdb.DuckDBPyConnection, query: str, form: str) -> None:
    try:
        relation = connection.sql(query)
        if relation is not None:
            print_rows(relation.columns, relation.fetchall(), form)
    except duckdb.Error as error:
        raise GroundfishError(cause_of(error)) from None


def prompt(connection: duckdb.DuckDBPyConnection, form: str) -> bool:
    """Read queries until the input ends. Returns whether all of them ran."""
    is_terminal = sys.stdin.isatty()
    if is_terminal:
        _keep_history()
        print(_HELP)
    pending, all_ran = "", True
    while True:
        try:
            line, has_ended = input(("      ...> " if pending else "groundfish> ") if is_terminal else ""), False
        except EOFError:
            line, has_ended = "", True
        except KeyboardInterrupt:
            pending = ""
            print()
            continue
        command = "" if pending else line.strip().rstrip(";")
        if command in (".quit", ".exit", "quit", "exit"):
            return all_ran or is_terminal
        if command.startswith(".") and command not in _COMMANDS:
            print(_HELP)
            continue
        pending = _COMMANDS[command] + ";" if command in _COMMANDS else f"{pending}\n{line}".lstrip()
        if pending and (has_ended or _is_complete(pending)):
            try:
                run_query(connection, pending, form)
            except (GroundfishError, KeyboardInterrupt) as error:
                print(error, file=sys.stderr)
                all_ran = False
            pending = ""
        if has_ended:
            return all_ran or is_terminal


def _is_complete(text: str) -> bool:
    """Whether the last token is a semicolon: one inside a string or a comment does not count."""
    tokens = duckdb.tokenize(text)
    return bool(tokens) and text.encode()[tokens[-1][0] :].startswith(b";")


def _keep_history() -> None:
    with suppress(ImportError):  # Windows has no readline
        import atexit
        import readline

        def save() -> None:
            with suppress(OSError):
                readline.write_history_file(_HISTORY)

        with suppress(OSError):
            readline.read_history_file(_HISTORY)
        readline.set_history_length(1000)
        atexit.register(save)
