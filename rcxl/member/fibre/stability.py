"""Eigenvalues and modes of the tangent stiffness, with the tip free to sway.

The matrix mixes forces with moments. Each rotation, and each strain that is an element's own
unknown, is multiplied by the section's depth, so every entry and eigenvalue is in N/mm. That
changes the eigenvalues' sizes but, by Sylvester's law, not their signs.
"""

import numpy as np

from rcxl.errors import AnalysisError, InputError
from rcxl.kernels.jit import Array
from rcxl.member.fibre.mesh import HELD, TURN2, U2, V2
from rcxl.member.fibre.model import LayeredBeam
from rcxl.member.fibre.record import Path
from rcxl.member.fibre.run import Run, check_history

_MOST_WORK = 2e10  # states times the cube of the unknowns; a few seconds
_LEAST_COUNTED = 80  # unknowns, for the fixed cost of a state


def eigenvalues_along(member: LayeredBeam, displacements: Array, count: int) -> tuple[Path, Array]:
    """Return the states at these displacements, and the lowest eigenvalues at each."""
    run = Run(member)
    size = len(run.frame.mesh.scale)
    _check_count("count", count, size)
    if len(displacements) * max(size, _LEAST_COUNTED) ** 3 > _MOST_WORK:
        raise InputError(
            f"points: eigenvalues of {size} unknowns at {len(displacements)} states would take too "
            "long; use fewer points or elements"
        )
    steps, places = run.subdivide(displacements)
    rows, values = [], []
    for part in np.split(steps, places[:-1] + 1):
        path = run.move(part)
        if path.stopped:
            break
        rows.append(path.rows[-1])
        values.append(np.linalg.eigvalsh(_scaled_tangent(run))[:count])
    if not rows:
        raise AnalysisError(path.stopped)
    return path._replace(rows=np.array(rows)), np.array(values)


def mode_at(member: LayeredBeam, displacement: float, number: int) -> Array:
    """Return a row for each node: height, then its lateral, axial and scaled turning movement.

    Modes count from 1, the lowest. The greatest movement is 1.
    """
    run = Run(member)
    mesh = run.frame.mesh
    _check_count("mode", number, len(mesh.scale))
    path = run.move(run.subdivide(check_history(member, [displacement], "displacement"))[0])
    if path.stopped:
        raise AnalysisError(path.stopped)
    vector = np.linalg.eigh(_scaled_tangent(run))[1][:, number - 1]
    equations = mesh.equations[:, [V2, U2, TURN2]]
    nodes = np.vstack([np.zeros(3), np.where(equations == HELD, 0.0, vector[equations])])
    greatest = nodes.flat[np.argmax(abs(nodes))]
    if abs(greatest) < 1e-9:
        raise AnalysisError(f"mode: number {number} strains the elements but moves no node")
    return np.column_stack([np.cumsum([0.0, *mesh.lengths]), nodes / greatest + 0.0])


def _check_count(name: str, count: int, size: int) -> None:
    if count > size:
        raise InputError(f"{name}: this mesh has only {size} modes; ask for fewer, or add elements")


def _scaled_tangent(run: Run) -> Array:
    """Return the lower triangle of the tangent with which the last step converged."""
    band, scale = run.frame.state.tangent, run.frame.mesh.scale
    size = len(scale)
    matrix = np.zeros((size, size))
    for offset in range(band.shape[1]):
        columns = np.arange(size - offset)
        matrix[columns + offset, columns] = band[columns, offset]
    return matrix / np.outer(scale, scale)
