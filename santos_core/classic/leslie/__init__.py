"""Leslie matrices, plain and density-dependent, as presented by Santos (1970)."""
