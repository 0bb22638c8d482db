"""The layered beam beside Nakamura, Niwa and Tanabe: python -m tests.validation.nakamura

It prints the tables of docs/validation/layered-beam.md.
tests/data/nakamura-table3.csv is Table 3 of
"Analytical study on the ultimate deformation capacity of RC columns", Transactions of JSCE 420/V-13
(1990), in mm, MPa and kN. The parameter study and the pier are from the same authors' "An
analytical evaluation of the ductility of reinforced concrete members" (1992).
"""

import csv
from pathlib import Path

import numpy as np

import rcxl
from rcxl.papers.nakamura import ductility

with (Path(__file__).parent.parent / "data" / "nakamura-table3.csv").open() as table:
    TABLE_3 = [{name: float(text) for name, text in row.items()} for row in csv.DictReader(table)]

# The bars were in a figure that is lost; two D13 a face give the printed yield loads.
SAITAMA = {
    "model": "nakamura",
    "width": 150,
    "depth": 200,
    "effective_depth": 160,
    "bars_top": "2-D13",
    "bars_bottom": "2-D13",
    "fc": 30,
    "fy": 400,
}
# A stand-in for the Nagoya column, whose drawing is lost. It keeps the printed length, a/d of 12.5,
# bars, ratios of steel and ties, materials and load; the flanges are assumed.
NAGOYA = {
    "model": "nakamura",
    "shape": "i",
    "width": 20,
    "depth": 90,
    "flange_width": 40,
    "flange_thickness": 20,
    "effective_depth": 80,
    "bars_top": "3x3",
    "bars_bottom": "3x3",
    "web_ratio": 0.0045,
    "fc": 30.5,
    "fy": 241.2,
    "axial": 4,
    "shear_span": 1000,
}
# 15 D32 a face give the printed Pt of 0.55%; the same pitch is assumed along the sides.
PIER = {
    "model": "nakamura",
    "width": 1500,
    "depth": 1500,
    "effective_depth": 1400,
    "bars_top": "15-D32",
    "bars_bottom": "15-D32",
    "bars_side": "13-D32",
    "web_ratio": 0.0014,
    "fc": 30,
    "fy": 400,
    "axial": 2250,
    "shear_span": 5200,
}
MATERIALS_1992 = {"eps_c0": 0.002, "ft": 3, "eps_tu": 0.002}
SETTINGS = {
    "defaults": lambda fields: fields,
    "1992 materials": lambda fields: fields | MATERIALS_1992,
    "1992 materials, no slip": lambda fields: fields | MATERIALS_1992 | {"slip": False},
    "no slip": lambda fields: fields | {"slip": False},
    "nearest": lambda fields: (
        fields
        | {
            "slip": False,
            "hinge_length": 0.4 * fields["shear_span"],
            "web_ratio": fields["web_ratio"] * 2 / 3,
        }
    ),
}
STRESSES = (0, 2, 4, 8)
# Web ratio, tension ratio and a/d, each varied about 0.2%, 1% and 4 as in the paper.
VARIED = (
    *((web, 0.01, 4) for web in (0, 0.002, 0.006, 0.01)),
    *((0.002, tension, 4) for tension in (0.003, 0.006, 0.015)),
    *((0.002, 0.01, span) for span in (1, 2, 6)),
)


def specimen(row):
    """Return the fields of a row of Table 3."""
    return SAITAMA | {
        "web_ratio": row["web_ratio_percent"] / 100,
        "shear_span": 160 * row["a_over_d"],
        "axial": 30 * row["axial_stress_MPa"],
    }


def result(fields, *names):
    """Return named results, with NaN for any that the member does not reach."""
    row = rcxl.check([fields], names)[0]
    return [np.nan if row[name] is None else row[name] for name in names]


def study(setting):
    """Return the analysis over Eq. 9, a row for each of VARIED and a column for each stress."""
    ratios = np.empty((len(VARIED), len(STRESSES)))
    for i, (web, tension, span) in enumerate(VARIED):
        for j, stress in enumerate(STRESSES):
            area = tension * 150 * 160
            fields = SAITAMA | {"bars_top": area, "bars_bottom": area, "web_ratio": web}
            fields |= {"shear_span": 160 * span, "axial": 30 * stress}
            found = result(setting(fields), "max_moment_ductility")[0]
            ratios[i, j] = found / ductility(web, tension, span, stress / 30)
    return ratios


def show(title, header, rows):
    print(f"\n{title}\n\n| {header} |\n{'|---' * (header.count('|') + 1)}|")
    for row in rows:
        print(f"| {' | '.join(row)} |".replace("nan", "none"))


def table_3():
    names = "yield_shear", "yield_displacement", "ultimate_displacement"
    for row in TABLE_3:
        ours = result(specimen(row), *names, "slip_share_at_yield", "slip_share_at_ultimate")
        yield [
            *(f"{row[name]:g}" for name in ("web_ratio_percent", "a_over_d", "axial_stress_MPa")),
            *(
                f"{value:.1f} / {row['analysis_' + name]:.1f} / {row['test_' + name]:.1f}"
                for value, name in zip(ours, ("yield_kN", "yield_mm", "ultimate_mm"), strict=False)
            ),
            f"{ours[3]:.2f} / {row['slip_share_at_yield']:.2f}",
            f"{ours[4]:.2f} / {row['slip_share_at_ultimate']:.2f}",
        ]


def agreement(studies):
    for name, ratios in studies.items():
        yield [
            name,
            f"{np.nanmedian(ratios):.2f}",
            f"{np.nanmin(ratios):.2f} to {np.nanmax(ratios):.2f}",
            str((abs(ratios - 1) <= 0.25).sum()),
            str(np.isnan(ratios).sum()),
            f"{result(SETTINGS[name](PIER), 'max_moment_ductility')[0]:.1f}",
        ]


def by_parameter(*studies):
    for i, (web, tension, span) in enumerate(VARIED):
        equation = " ".join(f"{ductility(web, tension, span, s / 30):.1f}" for s in STRESSES)
        cells = (" ".join(f"{ratio:.2f}" for ratio in ratios[i]) for ratios in studies)
        yield [f"{100 * web:g}", f"{100 * tension:g}", str(span), equation, *cells]


def meshes():
    members = {
        "`nakamura`, row 2 of Table 3": specimen(TABLE_3[1]),
        "`nakamura`, the pier": PIER,
        "`textbook`, row 2 of Table 3": specimen(TABLE_3[1]) | {"model": "textbook"},
    }
    for name, fields in members.items():
        found = [
            result(fields | {"method": "fibre", "elements": count}, "ultimate_displacement")[0]
            for count in (5, 10, 20, 40)
        ]
        yield [name, *(f"{value:.2f}" for value in found)]


def slender():
    for p_delta in (True, False):
        curve = rcxl.pushover(NAGOYA | {"p_delta": p_delta, "max_drift": 0.1, "points": 11})
        points = result(
            NAGOYA | {"p_delta": p_delta}, "limit_point_displacement", "bifurcation_displacement"
        )
        forces = (f"{1e3 * curve.shear[row]:.0f}" for row in (1, 3, 6, 10))
        yield [str(p_delta).upper(), *forces, *(f"{point:.1f}" for point in points)]


def instability():
    names = "limit_point_displacement", "bifurcation_displacement"
    for ends, stress in (("cantilever", 2), ("cantilever", 10), ("double_curvature", 10)):
        for shear in ("rigid", "truss"):
            fields = specimen(TABLE_3[1]) | {"axial": 30 * stress, "ends": ends, "slip": False}
            fields |= {"shear_deformation": shear}
            forces = rcxl.pushover(fields | {"max_drift": 0.04, "points": 401}).shear
            yield [
                ends,
                str(stress),
                shear,
                *(f"{point:.1f}" for point in result(fields, *names)),
                f"{-np.diff(forces).min() / forces.max():.0%}",
            ]


def main():
    show(
        "Table 3: rcxl / the paper's analysis / test",
        "ρw % | a/d | σ0 MPa | Yield load, kN | Yield, mm | Ultimate, mm | Slip share, yield "
        "| Slip share, ultimate",
        table_3(),
    )
    studies = {name: study(setting) for name, setting in SETTINGS.items()}
    show(
        f"Ductility over Eq. 9 for {len(VARIED) * len(STRESSES)} members, and that of the pier",
        "Setting | Median | Range | Within 25% | No peak | Pier",
        agreement(studies),
    )
    show(
        f"Eq. 9, and the analysis over it, at axial stresses of {STRESSES} MPa",
        "ρw % | Pt % | a/d | Eq. 9 | defaults | 1992 materials | nearest",
        by_parameter(studies["defaults"], studies["1992 materials"], studies["nearest"]),
    )
    show("Ultimate displacement, mm", "Member | 5 elements | 10 | 20 | 40", meshes())
    show(
        "The slender column: lateral force in N",
        "`p_delta` | 1% drift | 3% | 6% | 10% | Limit point, mm | Bifurcation, mm",
        slender(),
    )
    show(
        "Instability of the Saitama column",
        "`ends` | σ0 MPa | Shear | Limit point, mm | Bifurcation, mm | Sharpest fall",
        instability(),
    )


if __name__ == "__main__":
    main()
