"""The areas and species groups of Howard et al. 2020, which the agency's files do not spell out."""

from groundfish.writing import Tables

YELLOWEYE_LOGGED_FROM = 2006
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
PORT_WEIGHTED = ("NG", "PWSI", "PWSO")
GROUP_OF_UNIT = {
    unit: group for groups in REGIONS.values() for group in groups for unit in (group, *POOLED.get(group, ()))
} | dict.fromkeys(OUTSIDE, "")


def full_name(code: str) -> str:
    """The logbook cuts names to eight letters."""
    return next((unit for unit in GROUP_OF_UNIT if unit[:8] == code.upper()), code.upper())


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
        {"species_group": name, "assemblage": "nonpelagic", "region": "southeast"} for name in ("dsr", "slope")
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
            },
            *(southeast_only if has_southeast_groups else []),
        ],
    }
