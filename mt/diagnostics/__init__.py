"""Instruments for grammar writers: lint, examples and suites, and coverage of a corpus."""
