"""The Studies workspace."""
