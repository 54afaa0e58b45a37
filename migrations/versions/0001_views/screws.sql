CREATE VIEW ball_screws AS
SELECT maker, designation, kind, series, nominal_diameter_mm, lead_mm, hand, dynamic_load_kn,
       static_load_kn, load_direction, root_diameter_mm, shaft_diameter_mm, max_length_mm,
       circuits, axial_play_mm, reduced_play_mm, preload_torque_nm, preload_torque_min_nm,
       preload_torque_max_nm, nut_stiffness_n_per_um, nut_diameter_mm, nut_length_mm,
       nut_length_with_wipers_mm, nut_thread, nut_thread_length_mm, spanner, flange_diameter_mm,
       flange_thickness_mm, flange_flats_mm, bolt_circle_mm, bolt_hole_mm, lubrication_thread,
       nut_mass_kg, nut_inertia_kgmm2, nut_grease_cm3, shaft_mass_kg_per_m,
       shaft_inertia_kgmm2_per_m, shaft_grease_cm3_per_m, bearing_dynamic_load_kn,
       bearing_static_load_kn, max_axial_load_kn, max_torque_nm, source
FROM ball_screw;

CREATE VIEW flanges AS
SELECT maker, designation, kind, series, nominal_diameter_mm, outside_diameter_mm, width_mm,
       side_mm, bolt_circle_mm, hole_spacing_mm, bolt_hole_mm, bolt_thread, trunnion_diameter_mm,
       trunnion_shoulders_mm, trunnion_span_mm, bush, source
FROM flange;

CREATE VIEW support_units AS
SELECT maker, designation, kind, series, nominal_diameter_mm, bore_mm, outside_diameter_mm,
       width_mm, dynamic_load_kn, static_load_kn, load_direction, axial_stiffness_n_per_um,
       bearing, lock_nut, precision_lock_nut, precision_lock_nut_torque_nm, retaining_ring,
       spigot_diameter_mm, bolt_circle_mm, base_length_mm, height_mm, centre_height_mm,
       hole_spacing_mm, bolt_hole_mm, bolts, source
FROM support_unit;
