"""`santos verify`: our results against the published ones."""
