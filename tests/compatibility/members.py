"""Members as users wrote them for each release."""

COLUMN = {
    "width": 400,
    "depth": 400,
    "cover": 40,
    "bars_top": "4x20",
    "bars_bottom": "4x20",
    "ties": "10@100",
    "fc": 30,
    "fy": 400,
    "axial": 1100,
    "shear_span": 1300,
}
WALL = COLUMN | {"shape": "wall", "width": 150, "depth": 3000, "boundary_length": 400}
WALL |= {"web_ratio": 0.003, "shear_span": 2500}
ROUND = {"diameter": 600, "cover": 40, "bars": "12x25", "ties": "12@80", "fc": 30, "fy": 400}
FLANGED = COLUMN | {"shape": "i", "depth": 800, "flange_width": 600, "flange_thickness": 150}
BOX = COLUMN | {"shape": "box", "width": 900, "depth": 900, "wall_thickness": 200}
EXISTING = COLUMN | {"design_code": "en1998_3", "drift_demand": 0.01}
DESIGNED = {"design_code": "en1998_1", "behaviour_factor": 3, "fundamental_period": 0.6}
SWAYING = COLUMN | {"seismic_weight": 1100}
NO_TOP = COLUMN | {"bars_top": None, "bars_bottom": None}
# Between them these members give every released field.
MEMBERS = [
    # Since 0.1.0
    COLUMN | {"id": "C1", "model": "best_estimate", "units": "SI", "points": 11, "ft": 2},
    COLUMN | {"bars_side": "1x20", "tie_legs": 3, "tie_legs_cross": 3, "fyt": 300, "fu": 560},
    COLUMN | {"effective_depth": 340, "top_bar_depth": 60, "bar_layers": "200, 2x16"},
    COLUMN | {"bar_coordinates": "-100,200,Ø16; 100,200,Ø16", "fy_top": 420, "bond_factor": 0.9},
    COLUMN | {"tendon_area": 200, "tendon_depth": 200, "prestress": 1000, "fpu": 1860},
    COLUMN | {"concrete": "mander", "Ec": 27000, "eps_c0": 0.002, "eps_cu": 0.01, "eps_sp": 0.006},
    COLUMN | {"concrete": "sargin", "sargin_k3": 1, "sargin_d": 0.5, "load_duration": 1},
    COLUMN | {"tension": "softening", "eps_tu": 0.001, "axial": None, "axial_ratio": 0.1},
    COLUMN | {"steel": "three_part", "Es": 2e5, "Esh": 3000, "eps_sh": 0.01, "eps_su": 0.12},
    COLUMN | {"concrete_table": "0.001,24; 0.002,30; 0.01,6", "steel_table": "0.002,400; 0.1,500"},
    COLUMN | {"bending": "negative", "max_curvature": -0.05, "idealisation": "equal_area"},
    COLUMN | {"ultimate": "concrete_strain", "concrete_strain_limit": 0.004},
    COLUMN | {"steel_strain_limit": 0.03, "strength_loss": 0.15, "max_drift": 0.02},
    COLUMN | {"hinge_length": 300, "p_delta": False, "slip": False, "ends": "double_curvature"},
    COLUMN | {"method": "fibre", "elements": 6, "shear_deformation": "truss", "bond_stress": 5},
    COLUMN | {"method": "fibre", "shear_stiffness": 1e6, "yielded_bond_stress": 1},
    COLUMN | {"extrapolate": True, "ductility_demand": 3, "gamma_el": 1, "seismic_detailing": 1},
    COLUMN | {"clear_height": 2600, "yamada_alpha": 0.3, "cycles": 10, "sway_amplitude": 30},
    COLUMN | {"count": 2, "storey_method": "pushover"},
    NO_TOP | {"tension_ratio": 0.01, "compression_ratio": 0.01, "bar_diameter": 20},
    NO_TOP | {"width": None, "depth": None, "vertices": "0,0; 400,0; 400,400; 0,400"}
    | {"bar_coordinates": "60,60,Ø25; 340,60,Ø25; 60,340,Ø25; 340,340,Ø25"},
    FLANGED | {"bottom_flange_width": 500, "bottom_flange_thickness": 150},
    BOX,
    ROUND | {"tie_type": "hoop"},
    WALL | {"boundary_width": 400, "opening_width": 500, "opening_height": 500},
    # Since 0.2.0
    COLUMN | {"width": None, "depth": None, "size": "400x500", "capacity_percentile": 10},
    NO_TOP | {"width": None, "depth": None, "vertices": "0,0; 400,0; 400,400; 0,400"}
    | {"bar_coordinates": "60,60,Ø25; 340,60,Ø25; 60,340,Ø25; 340,340,Ø25"}
    | {"core_vertices": "42,42; 358,42; 358,358; 42,358"},
    BOX | {"bars_top": None, "bars_bottom": None, "bars": "20x20", "bars_inner": "12x16"}
    | {"inner_cover": 30, "fy_inner": 420, "wall_tie_pitch": 200},
    COLUMN | {"bars_top_row2": "2x20", "bars_bottom_row2": "2x20", "bar_row_gap": 30},
    FLANGED | {"top_bars_in": "flange", "member_type": "beam"},
    WALL | {"web_ratio": None, "web_steel": "T12@200 EF", "wall_moment_ratio": 0.9} | DESIGNED,
    COLUMN | {"bars_side": "1x20", "fy_side": 420, "load_angle": 30, "lateral_restraint": True},
    EXISTING | {"lap_length": 800, "bar_surface": "ribbed", "limit_state": "NC"},
    EXISTING | {"confidence_factor": 1.2, "secondary_member": False},
    EXISTING | {"gamma_c": 1.4, "gamma_s": 1.1},
    EXISTING | {"jacket_type": "concrete", "jacket_thickness": 100, "jacket_fc": 35}
    | {"jacket_bars": "12x16", "jacket_fy": 500, "jacket_ties": "10@100", "jacket_fyt": 400}
    | {"jacket_tie_legs": 2, "jacket_tie_legs_cross": 2, "jacket_cover": 30}
    | {"jacket_roughened": False},
    EXISTING | {"jacket_type": "steel", "jacket_thickness": 6, "jacket_plate_fy": 275}
    | {"jacket_strap_width": 50, "jacket_strap_spacing": 150},
    EXISTING | {"jacket_type": "frp", "jacket_thickness": 0.5, "jacket_corner_radius": 25}
    | {"frp_strength": 3500, "frp_modulus": 230000, "frp_fibre": "carbon"}
    | {"frp_strain_limit": 0.005},
    COLUMN | DESIGNED | {"ductility_class": "DCH", "steel_ductility_class": "C", "at_base": False},
    COLUMN | {"design_code": "asce41", "knowledge_factor": 0.9, "effective_stiffness_ratio": 0.4},
    ROUND | {"design_code": "caltrans", "axial": 800, "shear_span": 3000, "eps_su_ties": 0.08}
    | {"displacement_demand": 60, "columns_in_bent": 2, "ductility_limit": 4, "phi_shear": 0.85},
    SWAYING | {"spectrum": "en1998_type1", "ground_acceleration": 0.2, "site_class": "B"}
    | {"damping_ratio": 0.04, "demand_method": "n2"},
    SWAYING | {"sds": 1, "sd1": 0.6, "long_period": 8},
    SWAYING | {"spectrum_table": "0,0.4; 0.1,1; 0.5,1; 4,0.1", "corner_period": 0.5},
]  # fmt: skip
