"""Hinges as OpenSees materials, in a Python or a Tcl script. Users' text is only ever data."""

from collections.abc import Iterable
from textwrap import indent
from typing import Any

from rcxl._version import __version__
from rcxl.fields.units import unit_size
from rcxl.results.hinges.backbone import Hinge
from rcxl.results.hinges.envelope import envelope_of

Entry = tuple[str, str, dict[str, Any]]
"""A member's name, an axis, and the hinge's data in the script's units."""

_UNITS = {"SI": ("kN", "m"), "US": ("kip", "in"), "kgf": ("tf", "m")}
_GREATEST_MISFIT = 0.02
_ABOUT = """Moment-rotation hinges for OpenSees, written by rcxl {version}. Units: {0}, {1}, rad.

Each material is a spring that holds the whole chord rotation of one shear span, elastic part
included, so join it to a stiff element. It holds at the axial load listed. The moment includes
P-delta, which the frame's own transformation must apply. Past the last point it carries nothing.
The envelope is monotonic; the rules for unloading are OpenSees' own, and are not calibrated.
Points are pairs of moment and rotation; limits are rotations, positive then negative.
"""

_PYTHON = '''

def define_materials(first_tag=1):
    """Define the materials, two tags to a hinge, and return {(id, axis): the tag to use}."""
    return {key: _define(HINGES[key], first_tag + 2 * at) for at, key in enumerate(HINGES)}


def _define(hinge, tag):
    positive, negative = hinge["positive"], hinge["negative"]
    ops.uniaxialMaterial("HystereticSM", tag + 1, "-posEnv", *positive, "-negEnv", *negative)
    ends = "-min", 1.001 * negative[-1], "-max", 1.001 * positive[-1]
    ops.uniaxialMaterial("MinMax", tag, tag + 1, *ends)
    return tag


def pushover(member, axis="M3", sign=1, steps=50):
    """Wipe the model, push one shear span as a cantilever, and return displacements and shears."""
    hinge = HINGES[member, axis]
    points, span = hinge["positive" if sign > 0 else "negative"], hinge["shear_span"]
    stiff = 1e4 * points[0] / points[1] * span
    ops.wipe()
    ops.model("basic", "-ndm", 2, "-ndf", 3)
    for node, height in ((1, 0.0), (2, 0.0), (3, span)):
        ops.node(node, 0.0, height)
    ops.fix(1, 1, 1, 1)
    ops.fix(2, 1, 1, 0)
    ops.element("zeroLength", 1, 1, 2, "-mat", _define(hinge, 1), "-dir", 3)
    ops.geomTransf("PDelta" if hinge["p_delta"] else "Linear", 1)
    ops.element("elasticBeamColumn", 2, 2, 3, stiff / span**2, 1.0, stiff, 1)
    ops.constraints("Plain")
    ops.numberer("Plain")
    ops.system("BandGeneral")
    ops.test("NormDispIncr", 1e-8, 50)
    ops.algorithm("Newton")
    ops.timeSeries("Linear", 1)
    ops.pattern("Plain", 1, 1)
    ops.load(3, 0.0, -hinge["axial"], 0.0)
    ops.integrator("LoadControl", 1.0)
    ops.analysis("Static")
    ops.analyze(1)
    ops.loadConst("-time", 0.0)
    ops.pattern("Plain", 2, 1)
    ops.load(3, -1.0, 0.0, 0.0)  # turns the spring anticlockwise, which is positive
    displacements, shears = [0.0], [0.0]
    for start, end in zip([0.0, *points[1::2]], points[1::2]):
        ops.integrator("DisplacementControl", 3, 1, (start - end) * span / steps)
        for _ in range(steps):
            if ops.analyze(1):
                raise RuntimeError(f"no equilibrium past a rotation of {start}")
            displacements.append(-ops.nodeDisp(3, 1))
            shears.append(ops.getLoadFactor(2))
    return displacements, shears


if __name__ == "__main__":
    for key in HINGES:
        displacements, shears = pushover(*key)
        print(ascii(key), f"peak shear {max(shears):.4g}, displacement {displacements[-1]:.4g}")
'''

_TCL = """
# Defines the materials, two tags to a hinge. The tag to use is [dict get $tags $id $axis].
proc rcxlDefineMaterials {{firstTag 1}} {
    set tags [dict create]
    set tag $firstTag
    dict for {member axes} $::rcxlHinges {
        dict for {axis hinge} $axes {
            set positive [dict get $hinge positive]
            set negative [dict get $hinge negative]
            set inner [expr {$tag + 1}]
            uniaxialMaterial HystereticSM $inner -posEnv {*}$positive -negEnv {*}$negative
            set least [expr {1.001 * [lindex $negative end]}]
            set most [expr {1.001 * [lindex $positive end]}]
            uniaxialMaterial MinMax $tag $inner -min $least -max $most
            dict set tags $member $axis $tag
            incr tag 2
        }
    }
    return $tags
}
"""


def data_of(case: str, hinge: Hinge, system: str) -> dict[str, Any]:
    """Return what a script holds of one hinge."""
    force, length = map(unit_size, ("force", "length"), _UNITS[system], ("", ""))
    axial, span = hinge.case.axial, hinge.case.shear_span
    p_delta, warnings = hinge.case.values.p_delta, hinge.warnings
    data: dict[str, Any] = {"case": case, "axial": _rounded(axial / force)}
    data |= {"shear_span": _rounded(span / length), "p_delta": p_delta}
    for side, sign, branch in (("positive", 1, hinge.positive), ("negative", -1, hinge.negative)):
        points, misfit = envelope_of(branch, p_delta * axial * span)
        data[side] = [_rounded(sign * it) for at, m in points for it in (m / force / length, at)]
        if misfit > _GREATEST_MISFIT:
            warnings.append(f"the {side} envelope is up to {misfit:.1%} off the pushover")
    data["limits"] = {
        name: [_rounded(rotation), _rounded(-hinge.negative.limits[name])]
        for name, rotation in hinge.positive.limits.items()
    }
    return data | {"notes": ". ".join(warnings)}


def python_script(entries: Iterable[Entry], system: str) -> str:
    """Return an OpenSeesPy script that defines the hinges and can push each one."""
    lines = [f'"""{_about(system)}"""', "", "import openseespy.opensees as ops", "", "HINGES = {"]
    for name, axis, data in entries:
        lines += [f"    ({name!a}, {axis!a}): {{"]
        lines += [f"        {key!a}: {value!a}," for key, value in data.items()] + ["    },"]
    return "\n".join([*lines, "}"]) + "\n" + _PYTHON


def tcl_script(entries: Iterable[Entry], system: str) -> str:
    """Return a Tcl script that defines the hinges."""
    lines = [indent(_about(system), "# ", lambda _: True), "set ::rcxlHinges [dict create]"]
    for name, axis, data in entries:
        lines += [f"dict set ::rcxlHinges {_tcl_literal(name)} {axis} [dict create \\"]
        lines += [f"    {key} {_tcl_literal(value)} \\" for key, value in data.items()] + ["]"]
    return "\n".join(lines) + "\n" + _TCL


def _about(system: str) -> str:
    return _ABOUT.format(*_UNITS[system], version=__version__)


def _tcl_literal(value: Any) -> str:
    if isinstance(value, dict):
        return _tcl_literal([part for pair in value.items() for part in pair])
    if isinstance(value, list):
        return f"[list {' '.join(map(_tcl_literal, value))}]"
    if isinstance(value, str):
        return f'"{"".join(map(_tcl_letter, value))}"'
    return str(int(value) if isinstance(value, bool) else value)


def _tcl_letter(letter: str) -> str:
    """Return a letter, escaped if Tcl could take it for a command, a variable or a quote."""
    if letter.isascii() and (letter.isalnum() or letter in " -_.,:/%()+"):
        return letter
    digits = letter.encode("utf-16-be", "surrogatepass").hex()
    return "".join(f"\\u{digits[at : at + 4]}" for at in range(0, len(digits), 4))


def _rounded(value: float) -> float:
    return float(f"{value:.7g}")
