"""Chatham Strait sablefish: the forecasts, tagging, life history, catch rates and the age-structured model."""

from collections.abc import Iterator
from itertools import accumulate

from groundfish.writing import Row, Tables, built_in, setting_rows
from reference import assessment, kit, merged, pick, with_values
from reference._sablefish_model import age_model, biology

LAST_STATION = 98  # higher numbers are not part of the standard survey


def cases() -> Iterator[Tables]:
    parts = [
        _forecast(2016),
        age_model(as_author=False),
        _life_history(),
        _catch_rates(),
        {"published_values": _printed(), "settings": setting_rows("corrected", jitters=8, jitter_sd=1)},
    ]
    yield assessment("nsei_sablefish_2016", "Sablefish", 2015, merged(parts))
    yield assessment("nsei_sablefish_2016_author", "Sablefish", 2015, age_model(as_author=True))
    yield assessment("nsei_sablefish_2018", "Sablefish", 2017, merged([_forecast(2018), biology(2018), _ages(2018)]))
    yield assessment("nsei_sablefish_tagging", "Sablefish", 2017, _tagging())
    daily = built_in("nsei_sablefish_2016")["tag_releases"][0] | {
        "released": 6859,
        "removed_early": 74,
        "days_to_opening": 77,
    }
    yield assessment("nsei_sablefish_marks", "Sablefish", 2015, _marks(daily))


def _ages(abc_year: int) -> Tables:
    ages = pick(
        kit("sablefish/data/forecast_age_comp", abc_year=abc_year),
        "sex",
        year="data_year",
        bin="age",
        value="proportion",
    )
    return {"compositions": with_values(ages, gear="fishery", kind="age")}


def _forecast(abc_year: int) -> Tables:
    """For 2016, the last year's ages are those that the age-structured model fits."""
    (given,) = kit("sablefish/data/forecast_settings", abc_year=abc_year)
    (settings,) = pick(
        [given],
        "female_share",
        "previous_f",
        "previous_f_fraction",
        "first_age",
        "natural_mortality",
        abundance="abundance_n",
    )
    return {
        "models": [{"model": name, "method": "forecast"} for name in ("two_term", "standard")],
        "settings": [
            row
            for name in ("two_term", "standard")
            for row in setting_rows(name, plus_group=name, rescale_ages=False, **settings)
        ],
        "components": [
            {"component": "sablefish", "model": "two_term"},
            {"option": "standard", "component": "sablefish", "model": "standard"},
        ],
    }


def _printed() -> list[Row]:
    names = {
        "exploited_abundance_n": "exploited_fish",
        "exploited_biomass_lb": "exploited_biomass_lb",
        "f50": "f50_rate",
    }
    names |= {f"abc_f{percent}_lb": f"f{percent}_catch_lb" for percent in (50, 45, 40)}
    forecast = [
        {
            "source": "Summary table",
            "computed_by": "two_term",
            "quantity": names[row["quantity"]],
            "year": 2016,
            "value": row["value"],
            "dependence": "chosen_reading",  # the memorandum does not mention its plus group
        }
        for row in kit("sablefish/expected/report_values", year=2016)
    ]
    models = {"survey_cpue_fish_per_hook": "survey_gam", "survey_cpue_lb_per_hook": "survey_gam_lb"}
    rates = [
        {
            "source": f"Summary, {row['quantity'].replace('_', ' ')}",
            "computed_by": models.get(row["quantity"], "fishery"),
            "quantity": "index",
            "year": row["year"],
            "value": row["value"],
            "printed_to": 0.001,
            "note": "The weights are from a later extract."
            if row["quantity"] in models
            else "The fishery's logbooks are confidential.",
        }
        for row in kit("sablefish/expected/report_values")
        if "cpue" in row["quantity"]
    ]
    return forecast + rates


def _life_history() -> Tables:
    fish = pick(
        kit("sablefish/data/survey_fish"),
        "year",
        "stat_area",
        "station",
        "sex",
        "age",
        "length_cm",
        "weight_kg",
        is_mature="mature",
    )
    return {
        "models": [{"model": name, "method": "life_history"} for name in ("growth", "growth_as_author")],
        "settings": setting_rows(
            "growth_as_author", plus_age=42, weight_errors="log", weight_t0=-4, maturity_method="least_squares"
        ),
        "fish_records": with_values(fish, gear="survey"),
    }


def _catch_rates() -> Tables:
    spacing = {
        year: row["spacing_m"]
        for row in kit("sablefish/data/hook_spacing")
        for year in range(int(row["first_year"]), int(row["last_year"]) + 1)
    }
    skates = [
        {"gear": "skates", "catch": row["sablefish_n"] or 0, "spacing_m": spacing[int(row["year"])]}
        | pick([row], "year", "stat_area", "station", hooks="hooks_n")[0]
        for row in kit("sablefish/data/survey_skates")
        if int(row["station"]) <= LAST_STATION
    ]
    sets = pick(
        kit("sablefish/data/survey_sets"),
        "year",
        "stat_area",
        "vessel",
        "depth_m",
        day="survey_day",
        hooks="hooks_n",
        catch="sablefish_n",
    )
    random = {
        "survey_gam": ("station", "stat_area"),
        "survey_gam_lb": ("station", "stat_area"),
        "smooth_gam": ("vessel", "stat_area"),
    }
    return {
        "models": [{"model": name, "method": "cpue"} for name in random],
        "settings": setting_rows("survey_gam", gear="skates")
        + setting_rows("survey_gam_lb", gear="skates", weight_gear="survey")
        + setting_rows("smooth_gam", gear="sets"),
        "cpue_records": skates + with_values(sets, gear="sets", spacing_m=2),
        "cpue_terms": [
            {"model": model, "term": term, "kind": "random"} for model, terms in random.items() for term in terms
        ]
        + [
            {"model": "smooth_gam", "term": term, "kind": "smooth", "predict_at": at}
            for term, at in (("day", 3), ("depth_m", 600))
        ],
    }


def _tagging() -> Tables:
    releases = pick(
        kit("sablefish/data/mr_releases"),
        "year",
        released="marks_released_n",
        removed_early="marks_removed_before_survey_n",
    )
    recoveries = []
    for release in releases:
        periods = kit("sablefish/data/mr_periods", year=release["year"])
        counts = pick(
            periods,
            "year",
            examined="examined_n",
            recaptured="marks_seen_n",
            other_removed="other_marks_removed_n",
            catch="catch_n",
        )
        recoveries += [
            row | {"day": day} for row, day in zip(counts, accumulate(float(p["days"]) for p in periods), strict=True)
        ]
    return {
        "models": [{"model": form, "method": "mark_recapture"} for form in ("removals", "printed")],
        "settings": setting_rows(natural_mortality=0.1) + setting_rows("printed", form="printed"),
        "tag_releases": releases,
        "tag_recoveries": recoveries,
    }


def _marks(release: Row) -> Tables:
    """The marks available, from the pot survey's lengths. The kit's daily counts are an invented even split."""
    days = pick(kit("sablefish/data/mr_daily_2015_synthetic"), "date", examined="examined_n", recaptured="marks_seen_n")
    return {
        "models": [{"model": "tags", "method": "mark_recapture"}],
        "settings": setting_rows(natural_mortality=0.1),
        "tag_releases": [
            {name: value for name, value in release.items() if name != "assessment"} | {"marking_date": "2015-05-30"}
        ],
        "tag_recoveries": with_values(days, year=2015),
        "tag_lengths": pick(kit("sablefish/data/pot_survey_lengths"), "year", "sex", "length_cm", fish="fish_n"),
        "selectivity_at_length": pick(
            kit("sablefish/data/selectivity_at_length"),
            "sex",
            length_cm="length_from_cm",
            selectivity="survey_selectivity",
        ),
    }
