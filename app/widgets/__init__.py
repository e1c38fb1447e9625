"""Controls shared by every workspace."""
