"""Rules that can never fire, that contradict one another, or that leave a gap between their ranges."""

from collections.abc import Iterator
from itertools import combinations

import numpy as np

from bearingwise.engine.review.regions import Regions
from bearingwise.engine.rulebase.steps import Add, Assign, Check, Judge, Rule, Step

_RANGES = ("above", "at_least", "below", "at_most")


def _constant(step: Step, fact: str) -> float | None:
    return step.action.values[fact].constant if isinstance(step.action, Assign) else None


def _named(step: Step, seen_from: Step) -> str:
    return "an earlier row" if step.rule is seen_from.rule else f"{step.rule.id} ({step.rule.place})"


def _forestalled_by(step: Step, regions: Regions) -> Step | None:
    """An earlier step that always gives what this one would. A company's rule may do that to ours on purpose."""
    earlier = None
    for fact in step.writes if isinstance(step.action, Assign) else ():
        writers = regions.application.writers[fact]
        rivals = (
            each
            for each in writers[: writers.index(step)]
            if _constant(each, fact) is not None
            and (step.rule.is_own or not each.rule.is_own)
            and regions.of[step].within(regions.of[each])
        )
        if (earlier := next(rivals, None)) is None:
            return None
    return earlier


def dead_steps(regions: Regions) -> dict[Step, str]:
    found = {}
    for step in regions.application.steps:
        if obstacle := regions.obstacle(step):
            found[step] = obstacle
        elif earlier := _forestalled_by(step, regions):
            found[step] = f"{_named(earlier, step)} always comes first"
    return found


def contradictions(regions: Regions) -> Iterator[tuple[Rule, str]]:
    """Among our rules the first wins by design, so only equal conditions clash. Among a company's, any that overlap
    do, unless the first is the special case of the second."""
    application = regions.application
    for name, writers in application.writers.items():
        fact = application.facts[name]
        constants = [(step, value) for step in writers if (value := _constant(step, name)) is not None]
        for (first, one), (second, other) in combinations(constants, 2):
            a, b = regions.of[first], regions.of[second]
            if one == other or first.rule.is_own != second.rule.is_own or first.assumes != second.assumes:
                continue
            rivals = first.rule.is_own and first.rule is not second.rule and not (a.opaque or b.opaque)
            if (b.within(a) and a.within(b)) or (rivals and a.overlaps(b) and not a.within(b)):
                values = [fact.show(fact.decode(each)) for each in (other, one)]
                yield second.rule, f"it gives {name} as {values[0]} where {_named(first, second)} gives {values[1]}"
    limits = [
        (step, check)
        for step in application.steps
        if isinstance(step.action, Judge) and (check := step.action.check) and check.limit.constant is not None
    ]
    for (first, one_check), (second, other_check) in combinations(limits, 2):
        if _exclude_each_other(one_check, other_check) and regions.of[first].overlaps(regions.of[second]):
            blamed, cited = (first, second) if first.rule.is_own else (second, first)
            yield blamed.rule, f"no value of {one_check.value.text} meets both it and {_named(cited, blamed)}"


def _exclude_each_other(one: Check, other: Check) -> bool:
    upper, lower = (one, other) if one.at_most else (other, one)
    same_value = one.value.text == other.value.text and one.at_most != other.at_most
    return same_value and (upper.limit.constant or 0) < (lower.limit.constant or 0)


def gaps(regions: Regions) -> Iterator[tuple[Rule, str]]:
    """Values of a number for which a fact is not given, though it is on both sides of them."""
    for name, writers in regions.application.writers.items():
        for step in (each for each in writers if not isinstance(each.action, Add)):
            # A gap among a company's ranges is one even if a rule of ours happens to fill it.
            peers = [each for each in writers if each.rule.is_own or not step.rule.is_own]
            for key in dict.fromkeys(each.fact for each in step.conditions if each.operator in _RANGES):
                if hole := _hole_above(step, key, peers, regions):
                    yield step.rule, f"nothing gives {name} when {key} is {hole}"


def _hole_above(step: Step, key: str, peers: list[Step], regions: Regions) -> str | None:
    region, samples = regions.of[step], regions.samples[key][:-1]
    everywhere = np.ones(len(samples) + 1, dtype=bool)
    alike = [regions.of[each] for each in peers if region.within(regions.of[each], apart_from=key)]
    covered = np.any([each.passing.get(key, everywhere) for each in alike], axis=0)[:-1]
    own = np.flatnonzero(region.passing[key][:-1])
    start = own[-1] + 1 if len(own) else len(samples)
    if not covered[start:].any() or covered[start]:
        return None
    end = start + int(covered[start:].argmax()) - 1
    # Constants stand at the even places among the samples.
    low, high = samples[start - start % 2], samples[end + end % 2]
    return f"exactly {low:g}" if low == high else f"between {low:g} and {high:g}"
