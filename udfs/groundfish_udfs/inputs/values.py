"""Checks of single values against their column's rules: the SQL that finds them, and the words that explain them."""

from groundfish_udfs.errors import suggest
from groundfish_udfs.inputs.schema import Column

MISSING_CODES = (-9, -99, -999, -9999, -99999)
POSSIBLE_MISSING_CODES = (9999, 99999, 999999)


def literal(value: object) -> str:
    return "null" if value is None else "'" + str(value).replace("'", "''") + "'"


def typed(column: Column, given: str) -> str:
    """SQL for the value in its declared type: NULL where it does not fit."""
    return f"try_cast({given} as {column.data_type})"


def fault_code(column: Column, given: str) -> str:
    """SQL that names the first rule that a value breaks, or gives NULL."""
    number = f"try_cast({given} as double)"
    cases = [(f"{given} is null", "empty" if column.required else None)]
    if column.data_type == "varchar":  # a workbook's broken cell is no name either
        cases.append((f"{given} in ('#NOT CALCULATED', '#ERROR')", "type"))
    if column.is_number:
        cases.append((f"not coalesce(isfinite({number}), false)", "type"))
        cases.append((f"{number} in {MISSING_CODES}", "missing_code"))
        if column.data_type == "integer":
            cases.append((f"{number} != round({number})", "fraction"))
        for rule, bound, sign in (("min", column.min, "<"), ("above", column.above, "<="), ("max", column.max, ">")):
            if bound is not None:
                cases.append((f"{number} {sign} {bound}", rule))
    if column.data_type != "varchar":
        cases.append((f"{typed(column, given)} is null", "type"))
    if column.is_number:
        cases.append((f"{number} in {POSSIBLE_MISSING_CODES}", "possible_missing_code"))
    if column.values:
        cases.append((f"{given} not in ({', '.join(map(literal, column.values))})", "choice"))
    return "case " + " ".join(f"when {condition} then {literal(code)}" for condition, code in cases) + " end"


def explain(column: Column, code: str, value: str) -> tuple[str, str]:
    """The problem and the remedy."""
    meaning = f"{column.name}: {column.description}"
    if code == "empty":
        return "is empty.", f"Fill it in, or remove the row. {meaning}"
    if code == "type" and value == "#NOT CALCULATED":
        return "is a formula with no stored result.", "Open the workbook in a spreadsheet program, and save it."
    if code == "type":
        forms = {"varchar": "the text itself", "boolean": "true or false", "date": "a date such as 2015-08-16"}
        wanted = forms.get(column.data_type, "a plain number, with no unit or mark beside it")
        return f"is not {'a number' if column.is_number else 'understood'}.", f"Write {wanted}. {meaning}"
    if code == "missing_code":
        return "looks like a code for a missing value.", "Leave the cell empty, or remove the row."
    if code == "possible_missing_code":
        return "is taken as a real value.", "If it stands for a missing one, leave the cell empty."
    if code == "choice":
        return "is not one of the choices.", suggest(value, column.values)
    if code == "fraction":
        return "is not a whole number.", f"If it is a rate, a share or in thousands, give the count itself. {meaning}"
    if code == "min":
        return f"is below {column.min}, the least allowed.", f"Check it for a typing slip. {meaning}"
    if code == "above":
        return f"must be above {column.above}.", f"Correct it, or remove the row. {meaning}"
    if column.is_ratio and float(value) <= 500:
        return f"is above {column.max}.", f"If it means {value}%, write {float(value) / 100:g}."
    return f"is above the limit of {column.max}.", f"Check it for a typing slip. {meaning}"
