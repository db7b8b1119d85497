"""Published figures beside the computed ones, and what the results were made from."""

import hashlib
from collections.abc import Iterator

from groundfish.report.content import Block, Cell
from groundfish.report.marts import Database, Marts, groups
from groundfish.report.tables import headed, mart_table
from groundfish.report.words import capital, listing, name_of, quantity_words, words

_LONGEST_LISTED = 6  # a longer series of one source is counted, and stands beside its estimates in their own table
_MOST_FIGURES = 120


def published(marts: Marts) -> Iterator[Block]:
    rows = [row | {"quantity": quantity_words(row["quantity"])} for row in marts.rows("reproduction")]
    series = groups(rows, "source", "quantity")
    counted = [
        own[0]
        | {"n": len(own), "n_matching": sum(row["status"] == "matches" for row in own)}
        | {"largest": _percent(max((row["relative_error"] or 0 for row in own), key=abs))}
        for own in series.values()
        if len(own) > _LONGEST_LISTED
    ]
    listed = [
        row for own in series.values() for row in own if len(own) <= _LONGEST_LISTED or row["status"] != "matches"
    ]
    listed.sort(key=lambda row: row["status"] == "matches")
    notes = list(dict.fromkeys(row["note"] for row in listed[:_MOST_FIGURES] if row["note"]))
    shown = [
        row
        | {"quantity": name_of(row["quantity"], row["area"]), "difference": _percent(row["relative_error"])}
        | {
            "status": capital(words(row["status"]))
            + (f"\N{NO-BREAK SPACE}[{notes.index(row['note']) + 1}]" if row["note"] else "")
        }
        for row in listed[:_MOST_FIGURES]
    ]
    headings = {"source": "Printed in", "quantity": "Quantity", "year": "Year", "published": "Published"}
    headings |= {"computed": "Computed", "difference": "Difference", "status": "Finding"}
    note = " ".join(f"[{i}] {text}" for i, text in enumerate(notes, 1))
    note += f" Only the first {_MOST_FIGURES} of {len(listed):,} are shown." * (len(listed) > _MOST_FIGURES)
    caption = "Published figures beside the computed ones, in the same units, with those that do not match first."
    yield from headed(caption, shown, headings, ["reproduction"], note, n_keys=3)
    headings = {"source": "Printed in", "quantity": "Quantity", "n": "Figures", "n_matching": "Within tolerance"}
    headings |= {"largest": "Largest difference"}
    yield from headed("Published series against the computed ones.", counted, headings, ["reproduction"], n_keys=2)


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
