"""The README's table of what is reproduced, against the marts that it quotes."""

from helpers import ROOT, mapping, one

# By assessment: the headline figure's quantity, area and year, and its unit.
HEADLINES = {
    "bsai_shortraker_2012": ("abc", "total", 2013, "t"),
    "seo_dsr_2015": ("abc", "total", 2016, "t"),
    "bsai_northern_2014": ("abc", "total", 2015, "t"),
    "nsei_sablefish_2016": ("abc_lb", "total", 2016, "lb"),
    "goa_sport_2020": ("black_harvest", "southeast total", 2018, "fish"),
}


def test_it_quotes_every_report_as_built(built_in):
    built = mapping(
        built_in,
        """select assessment, [n_matches || ' of ' || n_figures, n_independent_matches || ' of ' || n_independent]
        from marts.reproduction_summary""",
    )
    for assessment, (*figure, unit) in HEADLINES.items():
        values = one(
            built_in,
            """select published, computed from marts.reproduction
            where (assessment, quantity, area, year) = (?, ?, ?, ?) and computed_by in ('recommended', 'sport')""",
            assessment,
            *figure,
        )
        built[assessment] = [*(f"{value:,.0f} {unit}" for value in values), *built[assessment]]

    lines = (ROOT / "README.md").read_text(encoding="utf-8").partition("## What it reproduces")[2].split("\n## ")[0]
    table = [[cell.strip(" `") for cell in line.split("|")[1:-1]] for line in lines.splitlines() if line[:3] == "| `"]
    assert {row[0]: row[2:6] for row in table} == built
