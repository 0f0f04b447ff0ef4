import gc
import tracemalloc

import numpy as np

from iono_grids.evaluation.plan import Plan


def test_memory_does_not_grow_from_block_to_block_or_wait_for_the_collector():
    plan = Plan(["foF2"], {"month": 1, "R12": 0, "UT": 0, "lat": np.linspace(-90, 90, 400)})
    held = []
    gc.disable()
    tracemalloc.start()
    try:
        for start in range(0, 400, 20):
            plan.evaluate(["foF2"], {"lat": slice(start, start + 20)})
            held.append(tracemalloc.get_traced_memory()[0])
    finally:
        tracemalloc.stop()
        gc.enable()
    assert held[-1] < 1.2 * held[2]
