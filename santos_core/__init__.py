"""The models of Santos, with no window."""
