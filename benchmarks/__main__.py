import json
import sys
from dataclasses import asdict, replace

from benchmarks import Result, commands, fits, watch
from groundfish.manual import markdown_table

CASES = {case.__name__: case for module in (commands, fits) for case in module.CASES}

if sys.argv[1:2] == ["--one"]:
    print(json.dumps([asdict(result) for result in CASES[sys.argv[2]]()]))
    sys.exit()

rows = []
for name in sys.argv[1:] or [name for name in CASES if name != "northern_mcmc"]:
    print(f"Timing {name}", file=sys.stderr)
    _, peak_mb, output = watch([sys.executable, "-m", "benchmarks", "--one", name])
    for result in (Result(**fields) for fields in json.loads(output)):
        result = replace(result, peak_mb=result.peak_mb or peak_mb)
        target = "" if result.limit is None else f"{'at least' if result.is_floor else 'at most'} {result.limit:g}"
        verdict = "" if result.limit is None else "met" if result.is_met else "MISSED"
        value = f"{result.value:,.0f}" if result.value >= 100 else f"{result.value:#.3g}"
        rows.append([result.name, f"{value} {result.unit}", target, verdict, f"{result.peak_mb:,.0f}", result.note])
print(markdown_table(["Case", "Measured", "Target", "", "Peak MB", "Note"], rows))
