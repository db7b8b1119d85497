"""What the agency's files do not spell out: the areas and species groups of Howard et al. 2020, and its rules since."""

from groundfish.writing import Row, Tables, setting_rows

YELLOWEYE_LOGGED_FROM = 2006
SOUTHEAST_GROUPS_SAMPLED_FROM = 2006
LAST_REPORT_YEAR = 2018
LAST_MEAN_YEAR = 2019
SOUTHEAST_CLOSED_FROM = 2020
REGIONS = {
    "kodiak": ("AFOGNAK", "EASTSIDE", "NORTHEAST", "SKMA", "WKMA"),
    "central": ("CI", "NG", "PWSI", "PWSO"),
    "southeast": ("CSEO", "EWYKT", "NSEI", "NSEO", "SSEI", "SSEO"),
}
POOLED = {"EWYKT": ("EYKT", "IBS"), "SKMA": ("SOUTHEAST", "SOUTHWEST"), "WKMA": ("MAINLAND", "WESTSIDE")}
OUTSIDE = ("ALEUTIAN", "BERING", "CHIGNIK", "SAKPEN")
SUBTOTALS = POOLED | {
    "BSAI": ("ALEUTIAN", "BERING"),
    "SOKO2SAP": ("SKMA", "SOUTHEAST", "SOUTHWEST", "CHIGNIK", "SAKPEN"),
}
NEIGHBORS = {"AFOGNAK": "NORTHEAST", "EASTSIDE": "NORTHEAST", "SKMA": "EASTSIDE", "WKMA": "AFOGNAK"}
KODIAK_LENDER = "NORTHEAST"
PORT_WEIGHTED = ("NG", "PWSI", "PWSO")
GROUP_OF_UNIT = {
    unit: group for groups in REGIONS.values() for group in groups for unit in (group, *POOLED.get(group, ()))
} | dict.fromkeys(OUTSIDE, "")


def full_name(code: str) -> str:
    """The logbook cuts names to eight letters."""
    return next((unit for unit in GROUP_OF_UNIT if unit[:8] == code.upper()), code.upper())


def is_southeast(unit: str) -> bool:
    return GROUP_OF_UNIT.get(unit) in REGIONS["southeast"]


def structure(units: set[str], *, has_southeast_groups: bool) -> Tables:
    """The tables that describe the areas among these units."""
    present = {GROUP_OF_UNIT.get(unit) for unit in units}
    groups = [
        {
            "report_group": group,
            "region": region,
            "neighbor": NEIGHBORS.get(group) if NEIGHBORS.get(group) in present else None,
        }
        | ({"survey_area": "SOKO2SAP", "survey_proxy": "WKMA"} if group == "SKMA" else {})
        for region, names in REGIONS.items()
        for group in names
        if group in present
    ]
    southeast_only = [
        {
            "species_group": name,
            "assemblage": "nonpelagic",
            "region": "southeast",
            "port_first_year": SOUTHEAST_GROUPS_SAMPLED_FROM,
        }
        for name in ("dsr", "slope")
    ]
    return {
        "models": [{"model": "sport", "method": "sport"}],
        "sport_groups": groups,
        "sport_units": [{"management_unit": unit, "report_group": GROUP_OF_UNIT.get(unit)} for unit in sorted(units)],
        "sport_species": [
            {"species_group": "pelagic"},
            {"species_group": "nonpelagic"},
            {"species_group": "black", "assemblage": "pelagic", "fallback": "neighbor"},
            {
                "species_group": "yelloweye",
                "assemblage": "nonpelagic",
                "fallback": "logbook",
                "logbook_first_year": YELLOWEYE_LOGGED_FROM,
                "part_of": "dsr" if has_southeast_groups else None,
            },
            *(southeast_only if has_southeast_groups else []),
        ],
    }


def with_standing_rules(tables: Tables, year: int) -> tuple[Tables, list[str]]:
    """The structure with the rules that the agency has added by this year, and a note on each."""
    if year <= LAST_REPORT_YEAR:
        return tables, []
    groups = {row["report_group"] for row in tables["sport_groups"]}
    species: list[Row] = [
        row | {"is_estimated": True} if row["species_group"] == "pelagic" else row for row in tables["sport_species"]
    ]
    rules: Tables = {"sport_species": species, "settings": setting_rows("sport", last_mean_year=LAST_MEAN_YEAR)}
    notes = [f"settings: means end in {LAST_MEAN_YEAR}, as the agency's do."]
    if KODIAK_LENDER in groups and (borrowers := [group for group in NEIGHBORS if group in groups]):
        loan = {"species_group": "black", "source_group": KODIAK_LENDER, "first_year": LAST_REPORT_YEAR + 1}
        rules["sport_borrowed_shares"] = [loan | {"report_group": group} for group in borrowers]
        notes.append(
            f"sport_borrowed_shares: from {loan['first_year']}, {', '.join(borrowers)} take {KODIAK_LENDER}'s share "
            "of black where their own sample is too small."
        )
    if year >= SOUTHEAST_CLOSED_FROM and any(map(is_southeast, groups)):
        closed = [row["species_group"] for row in species if row.get("assemblage") == "nonpelagic"]
        rules["sport_closures"] = [
            {"species_group": name, "region": "southeast", "first_year": SOUTHEAST_CLOSED_FROM} for name in closed
        ]
        notes.append(
            f"sport_closures: from {SOUTHEAST_CLOSED_FROM}, Southeast releases of {', '.join(closed)} take the mean "
            "share. Give a last_year if the closure has ended."
        )
    return tables | rules, notes
