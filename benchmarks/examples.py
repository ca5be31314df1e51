"""How long "Find me an example" searches, over ten presses of "Another"."""

import time
from statistics import median

from benchmarks.measure import duration, heading, line
from cclex.features.sandbox.examples import PROPERTIES, search

if __name__ == "__main__":
    heading("Example", "Different graphs", "Vertices", "Median", "At worst")
    for wanted in PROPERTIES.values():
        seen: list[str] = []
        sizes, times = [], []
        for seed in range(10):
            start = time.process_time()
            doc = search.find(wanted, seed, seen)
            times.append(time.process_time() - start)
            seen.append(doc.graph_key)
            sizes.append(doc.n)
        spread = duration(median(times)), duration(max(times))
        line(wanted.title, str(len(set(seen))), f"{min(sizes)} to {max(sizes)}", *spread)
