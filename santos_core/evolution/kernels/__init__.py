"""The compiled part of the engines. Only `layout` can be imported without importing numba.

Kernels allocate nothing, check no bounds and hold no lock: `evolution.engines` gives them room.
They use no fast or fused arithmetic, so every processor draws the same numbers from a seed.
"""
