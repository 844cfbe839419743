"""Facts and rules that are written once and stand several times: for each `$side`, or each value of a `repeat`."""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import chain, groupby
from typing import Any

# `$side` is a name in "speed.$side", in "$side_bore_mm" and on its own; anywhere else it is prose.
_SIDE_AS_NAME = re.compile(r"(?<=\.)\$side|\$side(?=_)|^\$side$")


def _replaced(raw: Any, replace: Any) -> Any:
    if isinstance(raw, str):
        return replace(raw) if "$" in raw else raw
    if isinstance(raw, dict):
        return {_replaced(key, replace): _replaced(value, replace) for key, value in raw.items()}
    return [_replaced(item, replace) for item in raw] if isinstance(raw, list) else raw


@dataclass(frozen=True)
class Templates:
    sides: Sequence[str]
    side_names: Mapping[str, str] = field(default_factory=dict)
    repeats: Mapping[str, Sequence[str]] = field(default_factory=dict)

    def with_side(self, raw: Any, side: str) -> Any:
        spoken = self.side_names.get(side, side)

        def filled(text: str) -> str:
            text = _SIDE_AS_NAME.sub(side, text)
            if not spoken:
                text = re.sub(r"\$Side (.)", lambda found: found[1].upper(), text.replace("$side ", ""))
            return text.replace("$side", spoken).replace("$Side", spoken.capitalize())

        return _replaced(raw, filled)

    def expand(self, name: str, raw: Any) -> Iterator[tuple[str | None, str, Any]]:
        """The side, name and content of each that a name with placeholders stands for."""
        for key, values in self.repeats.items():
            if f"${key}" in name:
                for value in values:
                    yield from self.expand(
                        *_replaced([name, raw], lambda text, key=key, value=value: text.replace(f"${key}", value))
                    )
                return
        if "$side" not in name:
            yield None, name, raw
            return
        wanted = raw.get("sides") if isinstance(raw, dict) else None
        for side in self.sides:
            if not isinstance(wanted, list) or side in wanted:
                yield side, self.with_side(name, side), self.with_side(raw, side)

    def names(self, written: Sequence[str]) -> list[str]:
        """A run of names with placeholders stands once for each value, so that one element's questions go together."""
        names: list[str] = []
        for _, run in groupby(written, key=lambda name: "$" in name):
            columns = [[filled for _, filled, _ in self.expand(name, None)] for name in run]
            names += chain(*zip(*columns, strict=True))
        return names

    def lines(self, written: Mapping[str, str]) -> dict[str, str]:
        """Lines with `$Side` in their label stand once for each side, one side after another, where the first stood."""
        sided = {label: text for label, text in written.items() if "$Side" in label}
        lines: dict[str, str] = {}
        for label, text in written.items():
            if label in sided:
                for side in self.sides:
                    lines |= self.with_side(sided, side)
            else:
                lines |= {name: filled for _, name, filled in self.expand(label, text)}
        return lines
