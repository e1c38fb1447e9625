"""Scenarios, checkpoints and tables, in and out."""
