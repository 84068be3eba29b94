"""What the benchmarks share."""

import time
from collections.abc import Callable, Sequence


def milliseconds(work: Callable[[], object]) -> float:
    start = time.perf_counter()
    work()
    return (time.perf_counter() - start) * 1000


def percentile(samples: Sequence[float], share: float) -> float:
    return sorted(samples)[min(len(samples) - 1, int(share * len(samples)))]


def report(what: str, measured: float, unit: str, baseline: str = "", limit: float | None = None) -> None:
    verdict = "" if limit is None else f"  target {limit:.4g}: {'met' if measured <= limit else 'MISSED'}"
    print(f"{what:52}{measured:9.2f} {unit:3}{verdict}{f'  ({baseline})' if baseline else ''}", flush=True)
