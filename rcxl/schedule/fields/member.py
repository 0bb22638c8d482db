"""Fields that steer the member analysis."""

from rcxl.schedule.fields.spec import Field

MEMBER = (
    Field(
        "shear_span",
        "length",
        "Length of the equivalent cantilever.",
        30,
        300_000,
        ("Lv", "Ls", "a", "L"),
    ),
    Field(
        "max_drift",
        "ratio",
        "End of the pushover curve, as displacement over length; the ultimate point if blank.",
        1e-6,
        0.3,
    ),
    Field(
        "method", "choice", "Plastic hinge or layered beam elements.", choices=("hinge", "fibre")
    ),
    Field("hinge_length", "length", "Length of the plastic zone.", 5, 50_000, ("Lp",)),
    Field("p_delta", "flag", "FALSE keeps displacements small, so the axial load adds no moment."),
    Field("slip", "flag", "Whether the bars slip out of the footing."),
    Field("elements", "integer", "Elements in a `fibre` cantilever.", 1, 200),
)
