"""The page that compares the assessments."""

from groundfish.report.content import Cell, Document, Section, Table, Text
from groundfish.report.marts import Database, Marts
from groundfish.report.provenance import stamp
from groundfish.report.summary import alerts, last_abc, open_warnings, tier_label
from groundfish.report.words import capital, listing, number, percent_change

_HEADINGS = ("Stock", "Status", "ABC (t)", "Change in ABC", "OFL (t)", "Limits for", "Tier", "Warnings", "Data")
_NOTE = (
    "The change is from the ABC specified for the year before. Warnings that the author has accepted count as lesser."
)


def entry(marts: Marts, stem: str) -> tuple[list[Cell], list[Text]]:
    """An assessment's row, and its findings that stand above the table."""
    about, limits = marts.about, marts.limits or {}
    findings = [alert for alert in alerts(marts) if "warning" not in alert.lead]
    loud = [alert for alert in findings if alert.tone == "alert"]
    status = next(iter(marts.rows("stock_status")), {})
    clear = {"is_overfishing": "No overfishing.", "is_overfished": "Not overfished."}
    told = [alert.lead for alert in findings]
    told += [
        text
        for name, text in clear.items()
        if status.get(name) is False and not (name == "is_overfishing" and "Overfishing." in told)
    ]
    n_serious = len(open_warnings(marts))
    counts = {"serious": n_serious, "lesser": len(marts.rows("warnings")) - n_serious}
    row = [
        Cell(about["stock"], link=stem, meaning=" · ".join(filter(None, [about["region"], about["assessment"]]))),
        Cell(" ".join(told) or ("Unknown." if limits else "No catch limit."), tone="alert" if loud else ""),
        Cell(number(limits.get("abc")), True, "strong"),
        Cell(percent_change(limits.get("abc"), last_abc(marts)), True),
        Cell(number(limits.get("ofl")), True),
        Cell(str(limits.get("year", ""))),
        Cell(tier_label(limits.get("tier", ""))),
        Cell(listing(f"{n} {kind}" for kind, n in counts.items() if n) or "None", tone="alert" if n_serious else ""),
        Cell(capital(about["provenance"] or "")),
    ]
    name = about["stock"] + f" ({about['assessment']})" * (about["stock"] != about["assessment"])
    return row, [Text(alert.text, "alert", f"{name}: {alert.lead}") for alert in loud]


def index_report(database: Database, entries: list[tuple[list[Cell], list[Text]]]) -> Document:
    notices = [alert for _, found in entries for alert in found]
    notices += [
        Text(row["reason"], "alert", f"{row['assessment']} was not built, and has no limit.")
        for row in database.select("marts.build_status", "not is_built")
    ]
    head = [Cell(text, text.endswith(("(t)", "ABC"))) for text in _HEADINGS]
    rows = sorted((row for row, _ in entries), key=lambda row: row[-1].text == "Simulated")
    table = Table("Limits, status and warnings of each assessment.", [head], rows, note=_NOTE)
    return Document("Stock assessments", "", notices, [Section("Limits and status", [table])], stamp(database))
