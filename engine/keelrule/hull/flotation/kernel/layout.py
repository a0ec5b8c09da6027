"""The columns and codes of the arrays that pass between Python and the kernel."""

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]
Ints = NDArray[np.int64]
Flags = NDArray[np.bool_]

FLOATS, CAPSIZES, SINKS, NOT_CONVERGED = range(4)

# A row of conditions. The centre of gravity takes three columns.
WEIGHT, GRAVITY, FREE_SURFACE, FLOODWATER, SIDE, AREA_TO = 0, 1, 4, 5, 6, 7
CONDITION_COLUMNS = 8

# A row of results.
OUTCOME, CURVE_SIDE, HEEL, TRIM, LEVEL, GM, WATER = range(7)
GZ_MAX, PEAK, END, VANISHING, IMMERSION, POINT, AREA = range(7, 14)
RESULT_COLUMNS = 14

# How much to calculate besides the curve at the given angles.
CURVE_ONLY, EQUILIBRIUM, RANGE, IMMERSION_ONLY = range(4)
