"""The compiled part of flotation. Importing `entries` loads numba, so do it only for a hull.

Angles are in radians, weights are volumes of sea water, and the origin is the middle of the hull.
No function allocates memory or holds the interpreter lock, so any number of threads may call them.
"""
