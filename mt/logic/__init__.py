"""Logical forms: their structure, their two notations, and equality up to renaming."""
