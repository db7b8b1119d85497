"""Published figures beside the computed ones, and what the results were made from."""

import hashlib
import re
from collections.abc import Iterator

from groundfish.report.content import Block, Cell, Text
from groundfish.report.marts import Database, Marts, Row, groups
from groundfish.report.tables import headed, mart_table
from groundfish.report.words import capital, listing, name_of, quantity_words

_LONGEST_LISTED = 6  # a longer series of one source is counted, and is drawn beside its estimates
_MOST_FIGURES = 120


def agreement(marts: Marts) -> Iterator[Block]:
    for row in marts.rows("reproduction_summary"):
        text = f"Of the {row['n_figures']:,} printed figures that are compared, {row['n_exact']:,} agree to the last "
        text += (
            f"digit, {row['n_within_1_percent']:,} more within 1%, and {row['n_within_5_percent']:,} more within 5%. "
        )
        text += f"Those further off number {row['n_differs']:,}, and those not computed {row['n_not_computed']:,}. "
        text += (
            "A figure is an independent test unless it is an input, or rests on a reading chosen because it matches. "
        )
        tests, matches = row["n_independent"], row["n_independent_matches"]
        text += f"Of {tests:,} independent tests, {matches:,} match." if tests else "None of these is."
        yield Text(text, marts=["reproduction_summary"])


def published(marts: Marts) -> Iterator[Block]:
    rows = [row | {"quantity": quantity_words(row["quantity"], row.get("unit"))} for row in marts.rows("reproduction")]
    rows.sort(key=lambda row: re.sub(r"\d+", lambda digits: digits[0].zfill(4), row["source"]))
    series = list(groups(rows, "source", "quantity").values())
    short = [row for own in series if len(own) <= _LONGEST_LISTED for row in own]
    long = [own for own in series if len(own) > _LONGEST_LISTED]
    far_off = [
        row
        for own in long
        for row in own
        if row["status"] == "erratum" or row.get("agreement", row["status"]) == "differs"
    ]
    listed = sorted(short + far_off, key=lambda row: row["status"] == "matches")
    shown = [
        row
        | {"quantity": name_of(row["quantity"], row["area"]), "difference": _percent(row["relative_error"])}
        | {
            "finding": "not computed" if row["computed"] is None else row["status"],
            "notes": [row["note"]] * (row["status"] != "matches"),
        }
        for row in listed[:_MOST_FIGURES]
    ]
    headings = {"source": "Printed in", "quantity": "Quantity", "year": "Year", "published": "Published"}
    headings |= {"computed": "Computed", "difference": "Difference", "finding": "Finding"}
    caption = "Published figures beside the computed ones, with those that do not match first."
    caption += " Of a long series, only misprints and figures that are far off are listed." * bool(long)
    caption += f" Only the first {_MOST_FIGURES} of {len(listed):,} are shown." * (len(listed) > _MOST_FIGURES)
    yield from _with_notes(caption, shown, headings)
    counted = [
        own[0]
        | {"n": len(own), "n_matching": sum(row["status"] == "matches" for row in own)}
        | {"n_independent": sum(row["is_independent"] for row in own) if "is_independent" in own[0] else None}
        | {"largest": _percent(max((row["relative_error"] or 0 for row in own), key=abs))}
        | {"notes": [row["note"] for row in own if row["status"] != "matches" and row not in far_off]}
        for own in long
    ]
    headings = {"source": "Printed in", "quantity": "Quantity", "n": "Figures", "n_matching": "Matching"}
    headings |= {"n_independent": "Independent tests", "largest": "Largest difference", "finding": "Note"}
    yield from _with_notes("Published series against the computed ones.", counted, headings)


def _with_notes(caption: str, rows: list[Row], headings: dict[str, str]) -> Iterator[Block]:
    """Many figures share a note, so each is given once, below the table."""
    notes = list(dict.fromkeys(note for row in rows for note in row["notes"] if note))
    rows = [
        row
        | {
            "finding": row.get("finding", "")
            + "".join(f" ({i})" for i, note in enumerate(notes, 1) if note in row["notes"])
        }
        for row in rows
    ]
    below = " ".join(f"({i}) {note}" for i, note in enumerate(notes, 1))
    yield from headed(caption, rows, headings, ["reproduction"], below, n_keys=3)


def _percent(fraction: float | None) -> Cell:
    return Cell("" if fraction is None else f"{round(fraction, 3) + 0.0:+,.1%}", True)


def inputs(marts: Marts) -> Iterator[Block]:
    columns = "input_table rows_given rows_read rows_left_out reason"
    yield from mart_table(
        marts, "input_use", "Input rows, and how many were read", columns, marts.rows("input_use", model=None)
    )
    versions = {row["name"]: row["value"] for row in marts.database.facts if row["kind"] == "version"}
    about = marts.about
    facts = {
        "Assessment key": Cell(about["assessment"]),
        "Data": Cell(capital(about["provenance"] or "")),
        "Source of the data": Cell(about["citation"] or "Not given"),
        "Version of groundfish": Cell(versions.pop("groundfish", "unknown")),
        "Libraries": Cell(listing(f"{name} {value}" for name, value in versions.items())),
        "Input checksum (SHA-256)": Cell(checksum(marts.database)),
    }
    rows = [{"item": item, "value": value} for item, value in facts.items()]
    note = "The checksum is of all the input files of the build; run.facts has each file's own."
    yield from headed(
        "What the results were made from.", rows, {"item": "Item", "value": "Value"}, ["assessments"], note
    )


def checksum(database: Database) -> str:
    files = sorted(f"{row['value']}  {row['name']}\n" for row in database.facts if row["kind"] == "input_sha256")
    return hashlib.sha256("".join(files).encode()).hexdigest() if files else "not recorded"


def stamp(database: Database) -> str:
    version = next(
        (row["value"] for row in database.facts if (row["kind"], row["name"]) == ("version", "groundfish")), ""
    )
    return f"Built by groundfish {version}. Input checksum {checksum(database)[:12]}."
