"""The plots of a scene, a function each. None costs more late in a run than early in it."""
