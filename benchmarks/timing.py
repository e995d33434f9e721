"""Time several things in turn, so that a busy machine slows them all alike."""

import gc
import time


def best_times(rounds, **contenders):
    """The least time of each. A contender is a function, or a pair of set-up and function."""
    best = dict.fromkeys(contenders, float("inf"))
    for _ in range(rounds):
        for name, contender in contenders.items():
            prepare, work = contender if isinstance(contender, tuple) else (None, contender)
            arguments = [prepare()] if prepare else []
            gc.disable()
            start = time.perf_counter()
            work(*arguments)
            best[name] = min(best[name], time.perf_counter() - start)
            gc.enable()
    return best


def report(title, times, baseline):
    print(title)
    for name, seconds in times.items():
        ratio = seconds / times[baseline]
        print(f"  {name.replace('_', ' '):<44}{seconds * 1000:>11.3f} ms {ratio:>9.3g}×")
