"""Catchability (Santos 1996): what one haul sweeps, catches and earns."""
