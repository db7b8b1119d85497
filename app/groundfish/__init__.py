"""Fish stock assessments as a DuckDB database. `build` makes one, and `connect` opens one."""

from groundfish.api import GroundfishWarning, build
from groundfish.database import connect
from groundfish_udfs.errors import GroundfishError

__all__ = ["GroundfishError", "GroundfishWarning", "build", "connect"]
