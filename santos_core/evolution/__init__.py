"""The Santos model: evolution under size-selective fishing."""
