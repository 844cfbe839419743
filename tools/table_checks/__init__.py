"""The checks of tools/check_tables.py, a module for each handbook."""
