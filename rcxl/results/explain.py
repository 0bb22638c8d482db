"""In words: what is wrong with a member's inputs, or what was assumed for it."""

from collections.abc import Iterator
from functools import partial

from rcxl.assembly.laws import tie_strength
from rcxl.errors import RcxlError
from rcxl.fields.messages import in_system
from rcxl.materials.law import Concrete, Steel
from rcxl.results.outputs import answer, findings, output_named, usual_outputs
from rcxl.results.pushover import follows_code
from rcxl.results.remarks.direction import direction_assumptions
from rcxl.section.packing import UltimateRules
from rcxl.stages.case import Case
from rcxl.stages.curves import in_words
from rcxl.stages.hinged import hinge_length_of

_RULES = {
    "concrete_strain": "a strain of {:.4g} at the compression face",
    "crushing_strain": "a concrete strain of {:.4g}",
    "steel_strain": "a steel strain of {:.4g}",
    "strength_loss": "a loss of {:.0%} of the moment",
    "peak_drop": "the peak moment",
}


def explain(case: Case | RcxlError) -> str:
    """Return the errors alone if there are any, or else the warnings and the assumptions."""
    if isinstance(case, RcxlError):
        return f"Error. {case}."
    outputs = [output_named(name) for name in usual_outputs(bool(case.values.shear_span))]
    errors, warnings, statements = findings(case, outputs, [answer(case, it) for it in outputs])
    if errors:
        return in_system(f"Error. {'. '.join(dict.fromkeys(errors))}.", case.system)
    lead = [f"Warning: {warning}" for warning in dict.fromkeys(warnings)]
    return in_system(
        ". ".join([*lead, *dict.fromkeys(statements), *_assumptions(case), ""]), case.system
    ).rstrip()


def _assumptions(case: Case) -> Iterator[str]:
    """Yield a sentence on each thing that the analysis took: materials, bars, load and limits."""
    values, rows = case.values, case.unturned.cage.rows
    hoops, regions = case.hoops, case.section.regions
    shown = partial(in_words, case)

    def concrete(law: Concrete) -> str:
        return f"{shown(law.strength, 'stress')} at a strain of {law.peak_strain:.4g}"

    def steel(law: Steel) -> str:
        ending = "no rupture"
        if law.rupture_strain < 1:
            ending = f"rupture at {shown(law.strength, 'stress')} and {law.rupture_strain:.3g}"
        return f"Es {shown(law.modulus, 'stress')}, {ending}"

    yield f"Model {case.model}: {case.preset.description}"
    plain = regions[0].concrete
    tension = (
        f"ft {shown(plain.tensile_strength, 'stress')}" if plain.tensile_strength else "no tension"
    )
    modulus = shown(plain.modulus, "stress")
    whose = "The jacket's concrete," if case.cage.existing else "Concrete"
    yield f"{whose} {values.concrete}: {concrete(plain)}, Ec {modulus}, {tension}"
    core, faces = regions[-1].concrete, case.section.faces
    if case.cage.existing:
        yield f"The old concrete in the jacket: {concrete(regions[1].concrete)}"
    if core.confined:
        yield f"Confined core: {concrete(core)}"
    if faces and not case.cage.existing and case.job.limits.crushing_strain < 1:
        yield f"The face round the void crushes at a strain of {faces[0].crushing_strain:.4g}"
    if rows:
        bars = [layer.steel for layer in case.section.layers if not layer.tendon]
        yield f"Steel {values.steel}: {steel(bars[-1])}"
        yield (
            f"Bars: {shown(case.cage.area, 'area')} in all, from {shown(rows[0].depth, 'length')} "
            f"to {shown(rows[-1].depth, 'length')} below the top"
        )
        if not rows[-1].bars and not values.bar_diameter:
            yield f"Bars given as an area are taken as {shown(rows[-1].diameter, 'length')} in size"
    if not hoops.area:
        yield "No ties"
    elif not values.has_any(("ties", "web_steel")):
        yield f"The ties of web_ratio are taken as {shown(hoops.spacing, 'length')} apart"
    elif not values.fyt and rows:
        name = "jacket_fyt" if case.cage.existing else "fyt"
        yield f"{name} is taken as {shown(tie_strength(values), 'stress')}"
    yield f"Axial force {shown(case.axial, 'force')}"
    yield from direction_assumptions(case)
    limits = zip(UltimateRules._fields, case.job.limits, strict=True)
    rules = [_RULES[name].format(limit) for name, limit in limits if limit < 1]
    yield f"The section's ultimate point is at {', or '.join(rules)}"
    if values.shear_span and follows_code(case):
        yield "The hinge and the displacements are the code's; RC_STEPS prints them"
    elif values.shear_span and values.method == "hinge":
        yield f"Plastic hinge length {shown(hinge_length_of(case), 'length')}"
    elif values.shear_span:
        from rcxl.stages import fibre

        yield from fibre.assumptions(case)
