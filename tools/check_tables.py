"""Compare the tables taken from the makers' handbooks with the handbooks' text. Exits 1 on a mismatch."""

import argparse
import sys
from pathlib import Path

from table_checks import nsk_ceramic, nsk_journal, ntn_bower, ntn_nozzles, ntn_precision, tpi
from table_checks.common import Book, Check, Comparison

# The text of a handbook, and the checks that read it.
CHECKS: dict[str, list[Check]] = {
    "ntn-precision.txt": [*ntn_precision.CHECKS, *ntn_nozzles.CHECKS],
    "tpi-preload.txt": tpi.CHECKS,
    "nsk-ceramic.txt": nsk_ceramic.CHECKS,
    "ntn-bower-rollers.txt": ntn_bower.CHECKS,
    "nsk-journal-5.txt": nsk_journal.CHECKS,
}


def report(comparison: Comparison) -> int:
    """Prints the table's line and its mismatches, and returns their number."""
    mismatches = comparison.mismatches()
    within = f"  (calculated, within {comparison.tolerance_pct:g} %)" if comparison.tolerance_pct else ""
    print(f"{comparison.title:<46}{len(comparison.printed):>5} cells{len(mismatches):>4} mismatches{within}")
    for mismatch in mismatches:
        print(f"    {mismatch}")
    return len(mismatches)


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument(
        "handbooks", nargs="?", type=Path, default=Path("../shared/handbooks"), help="default: %(default)s"
    )
    folder = parser.parse_args().handbooks
    try:
        books = {name: Book(folder / name) for name in CHECKS}
        comparisons = [each for name, checks in CHECKS.items() for check in checks for each in check(books[name])]
    except (OSError, LookupError) as error:
        parser.error(str(error))
    mismatches = sum(map(report, comparisons))
    print(f"{len(comparisons)} tables, {sum(len(each.printed) for each in comparisons)} cells, {mismatches} mismatches")
    return int(mismatches > 0)


if __name__ == "__main__":
    sys.exit(main())
