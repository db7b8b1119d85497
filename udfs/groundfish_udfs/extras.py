"""Libraries that are installed only on request."""

import importlib
from importlib.util import find_spec
from types import ModuleType

from groundfish_udfs.errors import GroundfishError

EXTRAS = {"spatial": ("shapely", "pyproj"), "mcmc": ("nutpie",)}


def is_installed(extra: str) -> bool:
    return all(find_spec(library) for library in EXTRAS[extra])


def how_to_install(extra: str) -> str:
    return f"Install it with: pip install {' '.join(EXTRAS[extra])}   (or, in a checkout: pip install '.[{extra}]')"


def import_extra(module: str, extra: str) -> ModuleType:
    try:
        return importlib.import_module(module)
    except ImportError:
        raise GroundfishError(f"this needs the optional extra '{extra}'. {how_to_install(extra)}") from None
