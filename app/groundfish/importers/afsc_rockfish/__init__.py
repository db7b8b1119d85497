"""The Alaska Fisheries Science Center's age-structured rockfish programs: three forms for the Bering Sea and Aleutian
Islands (bsai), and that for Gulf of Alaska northern rockfish (gulf). Weights are in grams and catch in tonnes."""

from pathlib import Path

from groundfish.importers import Imported, Options
from groundfish.importers.afsc_rockfish import bsai, files, gulf
from groundfish.importers.afsc_rockfish.bsai import MATURITY_WEIGHT

__all__ = ["MATURITY_WEIGHT", "read", "recognises"]


def recognises(paths: list[Path]) -> bool:
    return any(files.kind_of(path) in ("bsai data", "gulf data", "gulf control") for path in paths)


def read(paths: list[Path], options: Options) -> Imported:
    found = files.Found(paths)
    return (gulf if found.is_gulf else bsai).read(found).imported(options)
