"""The classic models of population and fishery dynamics. `registry` lists and runs them."""
