"""`python -m tests.benchmarks [AREA…]` prints each area's figures, and exits 1 if a target is missed."""

import importlib
import subprocess
import sys
from pathlib import Path

AREAS = sorted(
    path.stem for path in Path(__file__).parent.glob("*.py") if "\ndef measure(" in path.read_text("utf-8")
)


def report(area):
    figures = importlib.import_module(f"tests.benchmarks.{area}").measure()
    print(f"\n{area}")
    for figure in figures:
        verdict = "" if figure.met else "MISSED"
        print(
            f"  {figure.name:<72} {figure.value:>10.4g} {figure.unit:<9} {figure.target:<8} {verdict}".rstrip()
        )
    return all(figure.met for figure in figures)


def main(areas):
    if unknown := set(areas) - set(AREAS):
        sys.exit(f"Unknown: {', '.join(sorted(unknown))}. Choose from: {', '.join(AREAS)}.")
    if len(areas) == 1:
        return int(not report(areas[0]))
    # A process each, so that one area's memory and imports do not count against the next.
    return max(subprocess.call([sys.executable, "-m", "tests.benchmarks", area]) for area in areas or AREAS)


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
