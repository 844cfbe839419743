"""The parts of docs/validation.md."""
