"""Studies: many runs of the Santos model, planned, run on all cores and summarised."""
