"""Replaces the usual hook, which takes every lexer. superqt imports Pygments, but nothing is highlighted."""
