"""Biomass dynamics (Verhulst; Schaefer 1954; Braumann): growth, harvest and noise."""
