"""`python -m reference` builds every case; names after it, such as `northern`, build only those modules'."""

import importlib
import pkgutil
import shutil
import subprocess
import sys

import reference
from groundfish.writing import add_assessment
from reference import DATABASE, INPUTS, SHARED, merged

if not SHARED.is_dir():
    sys.exit("The agency data is not in ../shared. docs/validation.md says where it can be had.")
shutil.rmtree(INPUTS, ignore_errors=True)
names = sys.argv[1:] or [module.name for module in pkgutil.iter_modules(reference.__path__) if module.name[0] != "_"]
add_assessment(
    INPUTS, merged([case for name in names for case in importlib.import_module(f"reference.{name}").cases()])
)
sys.exit(subprocess.call([sys.executable, "-m", "groundfish", "build", "--data", INPUTS, "--db", DATABASE]))
