"""The textbook cantilever in OpenSees, in N, mm and MPa. Importing this needs OpenSeesPy."""

import math
import os
from dataclasses import dataclass

import numpy as np
import openseespy.opensees as ops

BARS = math.pi * 25**2  # four of 25 mm
UNIT_LOAD = 1e6  # far above any residual, which displacement control would mistake for load
RESCUES = (("KrylovNewton",), ("NewtonLineSearch",), ("ModifiedNewton", "-initial"))


@dataclass(frozen=True)
class Cantilever:
    """An upright column of displacement-based elements; the defaults are TEXTBOOK_COLUMN."""

    width: float = 400.0
    depth: float = 600.0
    inset: float = 60.0  # of the bars' centres
    top_area: float = BARS
    bottom_area: float = BARS
    fc: float = 30.0
    fy: float = 400.0
    axial: float = 720e3
    height: float = 2400.0
    elements: int = 10
    transformation: str = "Corotational"

    def shears(self, displacements):
        """Return the lateral force after one step to each displacement."""
        tip = self._build()
        ops.pattern("Plain", 2, 1)
        # A fibre's local y points along global -x, so a push that way compresses the top.
        ops.load(tip, -UNIT_LOAD, 0.0, 0.0)
        forces, step, at = [], None, -ops.nodeDisp(tip, 1)
        for target in displacements:
            if step is None or abs(target - at - step) > 1e-7:
                step = target - at
                ops.integrator("DisplacementControl", tip, 1, -step)
            if ops.analyze(1) != 0 and not rescued():
                raise RuntimeError(f"OpenSees found no equilibrium at {target} mm")
            at = target
            forces.append(UNIT_LOAD * ops.getLoadFactor(2))
        return np.array(forces)

    def _build(self):
        ops.wipe()
        ops.logFile(os.devnull, "-noEcho")
        ops.model("basic", "-ndm", 2, "-ndf", 3)
        ops.uniaxialMaterial("Concrete01", 1, -self.fc, -0.002, -0.2 * self.fc, -0.006)
        ops.uniaxialMaterial("Steel01", 2, self.fy, 200_000.0, 0.01)
        y, z = self.depth / 2, self.width / 2
        ops.section("Fiber", 1, "-noCentroid")
        ops.patch("rect", 1, 100, 1, -y, -z, y, z)
        ops.fiber(y - self.inset, 0.0, self.top_area, 2)
        ops.fiber(self.inset - y, 0.0, self.bottom_area, 2)
        ops.beamIntegration("Legendre", 1, 1, 2)
        ops.geomTransf(self.transformation, 1)
        for node, level in enumerate(np.linspace(0, self.height, self.elements + 1)):
            ops.node(node, 0.0, float(level))
            if node:
                ops.element("dispBeamColumn", node, node - 1, node, 1, 1)
        ops.fix(0, 1, 1, 1)
        ops.timeSeries("Linear", 1)
        ops.pattern("Plain", 1, 1)
        ops.load(self.elements, 0.0, -self.axial, 0.0)
        ops.constraints("Plain")
        ops.numberer("Plain")
        ops.system("BandGeneral")
        _iterate(("Newton",), 50)
        ops.integrator("LoadControl", 0.1)
        ops.analysis("Static")
        if ops.analyze(10) != 0:
            raise RuntimeError("OpenSees found no equilibrium under the axial load")
        ops.loadConst("-time", 0.0)
        return self.elements


def _iterate(algorithm, most):
    ops.test("NormDispIncr", 1e-9, most)
    ops.algorithm(*algorithm)


def rescued():
    for algorithm in RESCUES:
        _iterate(algorithm, 1000)
        if found := ops.analyze(1) == 0:
            break
    _iterate(("Newton",), 50)
    return found


def cycles(amplitudes, step):
    """Return one full cycle at each amplitude, and a return to zero, in steps of about ``step``."""
    corners = [0.0, *(way * size for size in amplitudes for way in (1, -1)), 0.0]
    legs = zip(corners, corners[1:], strict=False)
    return np.concatenate([np.linspace(a, b, round(abs(b - a) / step) + 1)[1:] for a, b in legs])
