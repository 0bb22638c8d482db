"""L D Lt factors of a symmetric band matrix; ``band[i, k]`` holds row i, column i + k."""

from rcxl.kernels.jit import Array, inner_kernel

_SMALLEST_PIVOT = 1e-12  # of the matrix's own diagonal


@inner_kernel
def factorise(band: Array, factors: Array, count: int, positive: bool) -> int:
    """Eliminate the first ``count`` unknowns, and return how many pivots were negative.

    By Sylvester's law that is the number of negative eigenvalues of their block. With
    ``positive`` each pivot's sign is dropped, so that a solution points downhill in energy.
    """
    size, width = band.shape
    for i in range(size):
        for k in range(width):
            factors[i, k] = band[i, k]
    negative = 0
    for i in range(count):
        pivot = factors[i, 0]
        negative += pivot < 0
        least = _SMALLEST_PIVOT * abs(band[i, 0]) + 1e-9
        if positive or abs(pivot) < least:
            pivot = factors[i, 0] = max(abs(pivot), least)
        reach, inverse = min(width, size - i), 1 / pivot
        for j in range(1, reach):
            ratio = factors[i, j] * inverse
            for k in range(j, reach):
                factors[i + j, k - j] -= ratio * factors[i, k]
            factors[i, j] = ratio
    return negative


@inner_kernel
def substitute(factors: Array, count: int, vector: Array) -> None:
    """Turn loads on the first ``count`` unknowns into displacements, in place.

    Items from ``count`` on are the given displacements of the unknowns that were not eliminated.
    """
    size, width = factors.shape
    for i in range(count):
        for j in range(1, min(width, count - i)):
            vector[i + j] -= factors[i, j] * vector[i]
    for i in range(count - 1, -1, -1):
        value = vector[i] / factors[i, 0]
        for j in range(1, min(width, size - i)):
            value -= factors[i, j] * vector[i + j]
        vector[i] = value
