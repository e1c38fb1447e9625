"""DIQUA (Santos 1970): a stochastic stock of age classes, fished haul by haul."""
