"""Spreads independent fits over the cores.

This process starts on the tasks at once. If they look set to take seconds, other processes start and help. A task
carries its own seed and runs on one BLAS thread, so its result does not depend on where it ran.
"""

import atexit
import os
import sys
import threading
import time
from collections import deque
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import Future
from contextlib import contextmanager, suppress
from functools import cache
from typing import Any, TypeVar

from groundfish_udfs.errors import require
from groundfish_udfs.progress import report_progress

Task = TypeVar("Task")
Result = TypeVar("Result")
_WORTH_HELP_SECONDS = 3.0  # starting a process takes about a third of this
_BATCH_SECONDS = 0.1  # quick tasks travel together
_IDLE_SECONDS = 5  # after which a helping process ends
_BLAS_VARIABLE = "OPENBLAS_NUM_THREADS"
_is_helper = False


def core_count() -> int:
    if given := os.environ.get("GROUNDFISH_CORES"):
        require(given.isdigit() and int(given), f"GROUNDFISH_CORES is '{given}'. Give a whole number from 1.")
        return int(given)
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


@contextmanager
def _one_blas_thread() -> Iterator[None]:
    """Faster on matrices this small, and it keeps sums in the same order on any number of cores. scipy has a BLAS of
    its own, which may load meanwhile, and then reads the variable."""
    before = os.environ.get(_BLAS_VARIABLE)
    os.environ[_BLAS_VARIABLE] = "1"
    try:
        with _thread_pools("scipy.linalg" in sys.modules).limit(limits=1):
            yield
    finally:
        os.environ.pop(_BLAS_VARIABLE) if before is None else os.environ.update({_BLAS_VARIABLE: before})


@cache
def _thread_pools(has_scipy: bool) -> Any:
    from threadpoolctl import ThreadpoolController

    return ThreadpoolController()


@_one_blas_thread()
def spread(function: Callable[[Task], Result], tasks: Sequence[Task], name: str) -> list[Result]:
    """The function's result for each task, in order. Of several errors, that of the earliest task is raised."""
    waiting, finished = deque(range(len(tasks))), threading.Event()
    helped: dict[int, tuple[Future, int]] = {}  # each task's batch, and its place there
    lock = threading.Lock()

    def is_worth_help() -> bool:
        """Time spent on importing libraries says nothing of the tasks, so an import starts the count again."""
        n_modules = 0
        while not finished.wait(_BATCH_SECONDS) and waiting:
            if n_modules != len(sys.modules):
                n_modules, since, n_waiting = len(sys.modules), time.perf_counter(), len(waiting)
            spent = time.perf_counter() - since
            if min(4 * spent, spent / (n_waiting - len(waiting) + 1) * len(waiting)) >= _WORTH_HELP_SECONDS:
                return True
        return False

    def help_from_the_end() -> None:
        if not is_worth_help():
            return
        # Whatever stops a helper, this process does the tasks that have no result.
        with suppress(Exception):
            pool, size = _pool(), 1
            pool.submit(_run_batch, function, []).result()
            while True:
                with lock:
                    batch = [waiting.pop() for _ in range(min(size, (len(waiting) + 1) // 2))]
                    if not batch:
                        return
                    future = pool.submit(_run_batch, function, [tasks[i] for i in batch])
                    helped.update({i: (future, place) for place, i in enumerate(batch)})
                started = time.perf_counter()
                future.result()
                size *= 2 if time.perf_counter() - started < _BATCH_SECONDS else 1

    for _ in range(0 if _is_helper else min(core_count(), len(tasks)) - 1):
        threading.Thread(target=help_from_the_end, daemon=True).start()
    results = []
    try:
        for i, task in enumerate(tasks):
            with lock:
                if waiting:
                    waiting.popleft()
            if i in helped and not helped[i][0].exception():
                results.append(helped[i][0].result()[helped[i][1]])
            else:
                results.append(function(task))
            report_progress(f"{name}: {i + 1} of {len(tasks)}")
    finally:
        with lock:
            waiting.clear()
        finished.set()
    return results


@_one_blas_thread()
def _run_batch(function: Callable[[Task], Result], tasks: list[Task]) -> list[Result]:
    global _is_helper
    _is_helper = True
    return [function(task) for task in tasks]


def _pool() -> Any:
    """loky's processes do not import the caller's script again, so it needs no guard on `__main__`."""
    from joblib.externals.loky import get_reusable_executor

    pool = get_reusable_executor(core_count() - 1, timeout=_IDLE_SECONDS)
    atexit.register(pool.shutdown, kill_workers=True)
    return pool
