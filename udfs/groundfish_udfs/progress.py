"""Progress of a long function, as lines on standard error that `groundfish build` shows beside its bar."""

import sys

PREFIX = "progress: "


def report_progress(text: str) -> None:
    print(f"{PREFIX}{text}", file=sys.stderr, flush=True)
