import importlib
import pkgutil
import shutil
import subprocess
import sys

import reference
from reference import DATABASE, INPUTS, SHARED

if not SHARED.is_dir():
    sys.exit("The agency data is not in ../shared. docs/validation.md says where it can be had.")
shutil.rmtree(INPUTS, ignore_errors=True)
for module in pkgutil.iter_modules(reference.__path__):
    if not module.name.startswith("_"):
        importlib.import_module(f"reference.{module.name}").add_to(INPUTS)
sys.exit(subprocess.call([sys.executable, "-m", "groundfish", "build", "--data", INPUTS, "--db", DATABASE]))
