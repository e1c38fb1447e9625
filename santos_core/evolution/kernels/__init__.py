"""Compiled code. Importing anything here loads numba, so other modules do it late."""
