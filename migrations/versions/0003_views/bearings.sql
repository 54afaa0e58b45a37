-- Each imported bearing, and each published one that no other row overrides.
CREATE VIEW bearings AS
SELECT maker, designation, kind, series, design, contact_angle_deg, hybrid, sealed,
       bore_mm, outside_diameter_mm, width_mm,
       dynamic_load_kn, static_load_kn, fatigue_load_kn,
       speed_grease_rpm, speed_oil_rpm, speed_reference_rpm, speed_limiting_rpm, mass_kg,
       load_centre_mm, inner_shoulder_mm, inner_relief_mm, outer_shoulder_mm, outer_relief_mm,
       chamfer_mm, small_chamfer_mm, shaft_abutment_min_mm, housing_abutment_max_mm,
       small_face_abutment_max_mm, fillet_max_mm, small_fillet_max_mm,
       oil_jet_diameter_mm, oil_gap_mm, ball_count, ball_diameter_mm,
       calculation_factor_f0, calculation_factor_kr, deflection_constant_um_per_dan_2_3,
       outer_recess_mm, inner_raceway_mm, outer_raceway_mm, axial_displacement_mm,
       shaft_abutment_max_mm, rib_side_abutment_min_mm, housing_abutment_min_mm,
       explorer, other_cages, angle_ring, source,
       row_count, outer_width_mm, inner_width_mm, overall_width_mm, flange_diameter_mm,
       calculation_factor_e, calculation_factor_y, calculation_factor_y0,
       calculation_factor_y1, calculation_factor_y2, min_load_factor_a,
       printed_designation, catalogue_key, interchange_key,
       seals, clearance, cage, bore_taper, snap_ring
FROM bearing
WHERE NOT overridden;
