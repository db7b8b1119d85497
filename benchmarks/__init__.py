"""Timings beside their targets. `make bench` runs them all; names after `python -m benchmarks` pick some.

Each runs in a process of its own, so that its peak memory is its own. That peak is the greatest sum of resident memory
over the process and its children.
"""

import statistics
import subprocess
import threading
import time
from collections.abc import Callable, Sequence
from dataclasses import dataclass

import psutil


@dataclass(frozen=True)
class Result:
    name: str
    value: float
    unit: str
    limit: float | None = None
    is_floor: bool = False  # whether the limit is a least value rather than a greatest
    peak_mb: float | None = None
    note: str = ""

    @property
    def is_met(self) -> bool:
        return self.limit is None or (self.value >= self.limit if self.is_floor else self.value <= self.limit)


def median_seconds(work: Callable[[], object], repeats: int = 5) -> float:
    """After one run that loads the libraries."""
    work()
    times = []
    for _ in range(repeats):
        started = time.perf_counter()
        work()
        times.append(time.perf_counter() - started)
    return statistics.median(times)


def watch(command: Sequence[object]) -> tuple[float, float, str]:
    """A command's seconds, peak megabytes and output."""
    started, peak, done = time.perf_counter(), 0, threading.Event()
    process = subprocess.Popen(list(map(str, command)), stdout=subprocess.PIPE, stderr=subprocess.PIPE, text=True)

    def sample() -> None:
        nonlocal peak
        while not done.wait(0.02 if time.perf_counter() - started < 1 else 0.1):
            try:
                root = psutil.Process(process.pid)
                peak = max(peak, sum(each.memory_info().rss for each in [root, *root.children(recursive=True)]))
            except psutil.Error:
                continue

    threading.Thread(target=sample, daemon=True).start()
    output, errors = process.communicate()
    done.set()
    if process.returncode:
        raise RuntimeError(f"{command} failed:\n{errors[-3000:]}")
    return time.perf_counter() - started, peak / 1e6, output
