"""The rules of all applications, each once."""

from collections.abc import Iterable

from bearingwise.engine.rulebase.application import load_application
from bearingwise.engine.rulebase.index import application_files
from bearingwise.engine.rulebase.steps import Rule


def find_rules(words: str, applications: Iterable[str] = ()) -> dict[str, Rule]:
    """Those whose application, id, reason or source holds every word, by their place and id."""
    wanted, found = words.casefold().split(), {}
    for name in applications or application_files():
        for rule in load_application(name).rules.values():
            if all(word in f"{name} {rule.id} {rule.reason} {rule.source}".casefold() for word in wanted):
                found[f"{rule.place} {rule.id}"] = rule
    return found
