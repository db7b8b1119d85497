"""Writes one report per assessment, and an index."""

from contextlib import ExitStack
from pathlib import Path

from groundfish.database import open_results
from groundfish.outputs import chosen_assessments, claim_folder, file_stems
from groundfish.report.index import entry, index_report
from groundfish.report.marts import Database, Marts, Row, groups
from groundfish.report.outline import assessment_report
from groundfish_udfs.errors import GroundfishError, suggest

FORMS = ("html", "docx")


def write_report(
    database: Path, folder: Path, assessments: list[str], form: str = "html", previous: Path | None = None
) -> Path:
    """Returns the index. `previous` is the database of the last assessments."""
    if form not in FORMS:
        raise GroundfishError(f"There is no format '{form}'. {suggest(form, FORMS)}")
    if form == "docx":
        from groundfish.report.word import render
    else:
        from groundfish.report.web import render

    with ExitStack() as stack:
        results = Database(stack.enter_context(open_results(database)))
        names = chosen_assessments(results.connection, assessments)
        is_apart = previous is not None and previous.resolve() != database.resolve()
        earlier = Database(stack.enter_context(open_results(previous))) if previous and is_apart else results
        pairs = _last_assessments(earlier, results, names)
        if previous and not pairs:
            remedy = "They are matched by key, or else by stock and region."
            raise GroundfishError(f"{previous} has no earlier assessment of these stocks. {remedy}")
        bridges = _bridges(previous, database, earlier, results, pairs) if previous else {}
        claim_folder(folder)
        entries = []
        for name, stem in file_stems(names).items():
            marts = Marts(results, name)
            marts.previous = Marts(earlier, pairs[name]) if name in pairs else None
            marts.bridge = bridges.get((name,), [])
            (folder / f"{stem}.{form}").write_bytes(render(assessment_report(marts)))
            entries.append(entry(marts, stem))
        (index := folder / f"index.{form}").write_bytes(render(index_report(results, entries)))
    return index


def _last_assessments(earlier: Database, results: Database, names: list[str]) -> dict[str, str]:
    """Within one database, only an assessment of an earlier year can be the last one."""
    old, new = (
        [(row["assessment"], row["stock"], row["region"], row["year"]) for row in each.select("marts.assessments")]
        for each in (earlier, results)
    )
    if earlier is results and len({row[1:] for row in new}) == len({row[1:3] for row in new}):
        return {}  # no stock has two years, which spares a slow import
    from groundfish.questions.stored import counterparts

    pairs: dict[str, str] = {}
    for this in (row for row in new if row[0] in names):
        pairs |= counterparts([row for row in old if earlier is not results or row[3] < this[3]], [this])
    return pairs


def _bridges(
    old: Path, new: Path, earlier: Database, results: Database, pairs: dict[str, str]
) -> dict[tuple, list[Row]]:
    from groundfish.questions.bridge import bridge

    named = [
        key if key == last else f"{last}:{key}"
        for key, last in pairs.items()
        if Marts(results, key).limits and Marts(earlier, last).limits
    ]
    return groups(bridge(old, new, named).to_dicts(), "assessment") if named else {}
