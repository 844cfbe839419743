"""Names for the shell to complete."""

from collections.abc import Callable, Iterable

import click


def completing(names: Callable[[], Iterable[str]]) -> Callable[[click.Context, click.Parameter, str], list[str]]:
    return lambda _context, _parameter, typed: [name for name in names() if name.startswith(typed)]
