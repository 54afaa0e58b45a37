CREATE VIEW lock_nuts AS
SELECT maker, designation, kind, series,
       bore_mm, pitch_mm, outside_diameter_mm, width_mm, face_diameter_mm, mass_kg,
       static_load_kn, breaking_load_kn, working_load_kn, load_direction,
       tightening_torque_nm, loosening_torque_nm, drive,
       insert_count, insert_screw, insert_torque_min_nm, insert_torque_max_nm, source
FROM lock_nut;
