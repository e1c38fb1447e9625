"""Cohort yield (Santos 1995, 1996): sustainable yield, reference efforts and stability."""
