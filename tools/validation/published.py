"""Published examples, each beside our value."""

from collections.abc import Iterator
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
import yaml

import bearingwise

_FILE = Path(__file__).parents[2] / "fixtures/published.yaml"


class Figure(NamedTuple):
    name: str
    printed: float
    ours: float

    def cells(self) -> list[str]:
        digits = max(4, len(f"{self.printed:.7g}".replace(".", "").strip("0")))
        difference_pct = round(100 * (self.ours / self.printed - 1), 1) + 0.0
        ours = float(f"{self.ours:.{digits}g}")
        return [f"`{self.name}`", f"{self.printed:.7g}", f"{ours:.7g}", f"{difference_pct:+.1f} %"]


def examples() -> dict[str, list[dict[str, Any]]]:
    """By publication."""
    return dict(yaml.safe_load(_FILE.read_text(encoding="utf-8")))


def figures(example: dict[str, Any]) -> Iterator[Figure]:
    given = example["given"]
    ours = (
        bearingwise.calc(example["calc"], **given)
        if "calc" in example
        else bearingwise.recommend(given)["recommendations"][0]["facts"]
    )
    for name, printed in example["printed"].items():
        pairs = zip(np.atleast_1d(printed).tolist(), np.atleast_1d(ours[name]).tolist(), strict=True)
        yield from (Figure(name, *pair) for pair in pairs)
