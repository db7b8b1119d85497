"""Fish stock assessments as a DuckDB database. `build` makes one, `connect` opens one, and the rest read one."""

import sys
from types import ModuleType
from typing import Any

from groundfish import api
from groundfish.api import GroundfishWarning, bridge, build, check, diff, export, report, what_if
from groundfish.database import connect
from groundfish_udfs.errors import BuildError, ChangeError, GroundfishError
from groundfish_udfs.inputs.faults import InputError

__all__ = [
    "BuildError",
    "ChangeError",
    "GroundfishError",
    "GroundfishWarning",
    "InputError",
    "bridge",
    "build",
    "check",
    "connect",
    "diff",
    "export",
    "report",
    "what_if",
]


class _Command(ModuleType):
    def __call__(self, *arguments: Any, **options: Any) -> Any:
        return getattr(api, self.__name__.rpartition(".")[2])(*arguments, **options)


class _Package(ModuleType):
    """diff, export and report are also modules, which replace the function once imported. So they can be called."""

    def __setattr__(self, name: str, value: Any) -> None:
        if name in __all__ and isinstance(value, ModuleType):
            value.__class__ = _Command
        super().__setattr__(name, value)


sys.modules[__name__].__class__ = _Package
