"""Plots and tables, written to files that can be traced to their run."""
