from pathlib import Path

import pytest
from validation import published, sweep

EXAMPLES = [example for listed in published.examples().values() for example in listed]
PAGE = (Path(__file__).parents[1] / "docs/validation.md").read_text(encoding="utf-8")


@pytest.mark.parametrize("example", EXAMPLES, ids=lambda example: example["case"])
def test_a_published_example_is_reproduced_and_its_page_is_current(example):
    for figure in published.figures(example):
        assert figure.ours == pytest.approx(figure.printed, rel=example.get("within_pct", 1) / 100), figure.name
        assert " | ".join(figure.cells()) in PAGE, "run `make validation`"


def test_one_line_of_the_sweep():
    line = sweep.sweep_line("machining_center", 70, (0.3, 1.0, 1.6))
    assert (line.holes, line.absurd, line.steps_down) == ([], [], [])
    assert (line.methods[0], line.methods[-1]) == ("grease", "air_oil")
