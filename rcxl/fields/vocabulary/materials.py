"""Fields that describe the concrete and the steel."""

from rcxl.fields.vocabulary.spec import Field

CONCRETE_LAWS = (
    "parabola",
    "sargin",
    "kent_park",
    "modified_kent_park",
    "mander",
    "en1992",
    "en1992_parabola",
    "table",
    "aci318_block",
    "en1992_block",
)

CONCRETE = (
    Field("fc", "stress", "Cylinder strength, or a grade.", 5, 200, ("f'c", "fc'", "fpc")),
    Field(
        "concrete",
        "choice",
        "Law in compression.",
        choices=CONCRETE_LAWS,
        aliases=("concrete_model",),
    ),
    Field(
        "concrete_table",
        "table",
        "The `table` law: strain, stress, compression positive. Negative points are its tension.",
        columns=("number", "stress"),
    ),
    Field("Ec", "stress", "Initial modulus, for `sargin`, `mander` and `en1992`.", 3000, 80_000),
    Field("eps_c0", "ratio", "Strain at peak stress, unconfined.", 0.0005, 0.01, ("eps_co",)),
    Field(
        "eps_cu",
        "ratio",
        "Crushing strain, of the core if it is confined; also the end of the `parabola` law's "
        "line.",
        0.001,
        0.1,
    ),
    Field("eps_sp", "ratio", "Strain at which `mander` cover has lost all stress.", 0.002, 0.1),
    Field(
        "tension",
        "choice",
        "Law in tension; giving `ft` turns it on.",
        choices=("none", "brittle", "softening"),
    ),
    Field("ft", "stress", "Tensile strength.", 0, 15),
    Field(
        "eps_tu",
        "ratio",
        "Strain at which `softening` tension reaches zero; ten times the cracking strain if blank.",
        1e-5,
        0.02,
    ),
    Field("sargin_k3", "number", "Peak stress over `fc` in the `sargin` law.", 0.5, 2),
    Field("sargin_d", "number", "Sargin's D, which lifts the falling branch.", 0, 1),
)

STEEL = (
    Field("fy", "stress", "Yield strength of the bars, or a grade.", 150, 2000),
    Field("fy_top", "stress", "Yield strength of `bars_top`, if it differs.", 150, 2000, ("fy'",)),
    Field("fy_side", "stress", "Yield strength of `bars_side`, if it differs.", 150, 2000),
    Field("fy_inner", "stress", "Yield strength of `bars_inner`, if it differs.", 150, 2000),
    Field("fu", "stress", "Tensile strength of the bars.", 150, 2500),
    Field("fyt", "stress", "Yield strength of the ties; `fy` if blank.", 150, 2000, ("fyh", "fyw")),
    Field(
        "steel",
        "choice",
        "Law of the bars.",
        choices=("bilinear", "three_part", "table"),
        aliases=("steel_model",),
    ),
    Field(
        "steel_table",
        "table",
        "The `table` law: strain, stress, both positive. The first point after zero is yield, the "
        "last rupture.",
        columns=("number", "stress"),
    ),
    Field("Es", "stress", "Elastic modulus.", 100_000, 250_000),
    Field("Esh", "stress", "Hardening modulus.", 0, 50_000, ("hardening_modulus",)),
    Field("eps_sh", "ratio", "Strain at which `three_part` steel starts to harden.", 0.0005, 0.06),
    Field("eps_su", "ratio", "Rupture strain.", 0.003, 0.4),
    Field(
        "eps_su_ties",
        "ratio",
        "Tie strain in Mander's ultimate strain of the core; 0.09 if blank.",
        0.02,
        0.2,
    ),
    Field(
        "bond_factor",
        "number",
        "Baker's F: strain of bars in tension over that of the concrete beside them; 1 if blank.",
        0.1,
        1,
    ),
    Field("fpu", "stress", "Tensile strength of the tendons; 1860 MPa if blank.", 700, 2500),
)

GROUPS = {"Concrete": CONCRETE, "Steel": STEEL}
