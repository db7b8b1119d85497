"""Puts the tables and figures into pages."""

from pathlib import Path

import jinja2

from groundfish.database import has_table, open_results
from groundfish.outputs import chosen_assessments, claim_folder, file_stems
from groundfish.report import diagnostic_figures, field_figures, population_figures, stock_recruit_figures, tables
from groundfish.report.charts import Marts

SECTIONS = {
    "The stock": [population_figures.stock, population_figures.catch, population_figures.surplus_production],
    "Reference points and projections": [
        population_figures.tier_3,
        stock_recruit_figures.curves,
        population_figures.forecasts,
    ],
    "Fits to the data": [
        population_figures.index_fits,
        population_figures.compositions,
        population_figures.selectivity,
    ],
    "Field data": [field_figures.detection, field_figures.sport, field_figures.life_history, field_figures.catch_rates],
    "Diagnostics": [
        diagnostic_figures.retrospectives,
        diagnostic_figures.profiles,
        diagnostic_figures.residuals,
        diagnostic_figures.posteriors,
    ],
}
_LEFT_OUT = "select assessment, reason from marts.build_status where not is_built order by all"
_LAST_YEARS = """
select min(earlier.assessment) from marts.assessments as this, marts.assessments as earlier
where this.assessment = ? and earlier.year = this.year - 1
    and (earlier.stock, earlier.region) is not distinct from (this.stock, this.region)
having count(*) = 1
"""


def write_report(database: Path, folder: Path, assessments: list[str]) -> Path:
    """Returns the index page."""
    templates = jinja2.Environment(
        loader=jinja2.PackageLoader("groundfish.report"), autoescape=True, trim_blocks=True, lstrip_blocks=True
    )
    templates.filters["cell"] = tables.cell_text
    entries = []
    with open_results(database) as connection:
        names = chosen_assessments(connection, assessments)
        claim_folder(folder)
        for name, stem in file_stems(names).items():
            marts = Marts(connection, name)
            earlier = [Marts(connection, key) for (key,) in connection.execute(_LAST_YEARS, [name]).fetchall()]
            (about,) = marts.rows("assessments")
            page = templates.get_template("assessment.html").render(
                about=about,
                warnings=marts.rows("warnings"),
                summary=list(tables.summary(marts, earlier[0] if earlier else None)),
                details=list(tables.details(marts)),
                sections={
                    title: [chart for figure in figures for chart in figure(marts)]
                    for title, figures in SECTIONS.items()
                },
            )
            (folder / f"{stem}.html").write_text(page, encoding="utf-8")
            limits = marts.rows("harvest_specs", "component = 'total'")
            entries.append(about | {"file": f"{stem}.html", "limits": limits[0] if limits else None})
        left_out = connection.sql(_LEFT_OUT).fetchall() if has_table(connection, "marts.build_status") else []
    index = templates.get_template("index.html").render(entries=entries, left_out=left_out)
    (folder / "index.html").write_text(index, encoding="utf-8")
    return folder / "index.html"
