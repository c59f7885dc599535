"""compare.py BEFORE AFTER: how two records of the figures differ, over all figures together."""
import math
import pathlib
import sys

Record = dict[str, dict[str, float]]

# Added to both sides of a ratio, so that a step from 0 to 1 does not outweigh all others.
PADDING = {"crossings": 2, "plates": 2, "bend": 1, "askew": 2, "crowding": 2, "oddity": 1, "lines": 2}
COUNTED = ("faults", "misshapen")


def read_record(path: pathlib.Path) -> Record:
    (_, *columns), *rows = (line.split() for line in path.read_text().splitlines())
    return {name: dict(zip(columns, map(float, cells[:len(columns)])), misshapen=float("misshapen" in cells))
            for name, *cells in rows}


def summary(before: Record, after: Record) -> str:
    """Counts as differences, and the other measures as geometric means of their ratios."""
    names = [name for name in after if name in before]
    parts = [f"{sum(before[name] != after[name] for name in names):2} of {len(names)} changed"]
    for column in after[names[0]]:
        pairs = [(before[name][column], after[name][column]) for name in names]
        if column in COUNTED:
            parts.append(f"{column} {sum(new - old for old, new in pairs):+.0f}")
        else:
            pad = PADDING.get(column, 0)
            logs = [math.log((new + pad) / (old + pad)) for old, new in pairs]
            parts.append(f"{column} {math.exp(sum(logs) / len(logs)):.3f}")
    return ", ".join(parts)


if __name__ == "__main__":
    print(summary(*(read_record(pathlib.Path(path)) for path in sys.argv[1:])))
