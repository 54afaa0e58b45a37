CREATE VIEW sources AS
SELECT name, publisher, title, edition, imported FROM source;

CREATE VIEW errata AS
SELECT source, part, field, action, printed, stored, reason FROM erratum;

CREATE VIEW bearings AS
SELECT maker, designation, kind, series, design, contact_angle_deg, hybrid, sealed,
       bore_mm, outside_diameter_mm, width_mm,
       dynamic_load_kn, static_load_kn, fatigue_load_kn,
       speed_grease_rpm, speed_oil_rpm, speed_reference_rpm, speed_limiting_rpm, mass_kg,
       load_centre_mm, inner_shoulder_mm, inner_relief_mm, outer_shoulder_mm, outer_relief_mm,
       chamfer_mm, small_chamfer_mm, shaft_abutment_min_mm, housing_abutment_max_mm,
       small_face_abutment_max_mm, fillet_max_mm, small_fillet_max_mm,
       oil_jet_diameter_mm, oil_gap_mm, ball_count, ball_diameter_mm,
       calculation_factor_f0, deflection_constant_um_per_dan_2_3, source
FROM bearing;

-- Single bearings, both ways. Precision and preload are chosen when ordering, so they do not count.
CREATE VIEW cross_references AS
WITH named AS (
    SELECT maker AS named_maker, designation AS named_designation, bearing.* FROM bearing
    UNION ALL
    SELECT former_maker, former_designation, bearing.*
    FROM former_name JOIN bearing USING (source, maker, designation)
)
SELECT former_maker AS maker, former_designation AS designation,
       maker AS other_maker, designation AS other_designation, 'same' AS grade
FROM former_name
UNION ALL
SELECT maker, designation, former_maker, former_designation, 'same' FROM former_name
UNION ALL
SELECT one.named_maker, one.named_designation, other.named_maker, other.named_designation,
       CASE WHEN one.hybrid = other.hybrid AND one.sealed = other.sealed
             AND other.dynamic_load_kn >= 0.9 * one.dynamic_load_kn
             AND other.static_load_kn >= 0.9 * one.static_load_kn
             AND other.speed_grease_rpm >= 0.9 * one.speed_grease_rpm
             AND (one.sealed OR other.speed_oil_rpm >= 0.9 * one.speed_oil_rpm)
            THEN 'close' ELSE 'review' END
FROM named AS one
JOIN named AS other USING (kind, bore_mm, outside_diameter_mm, width_mm)
WHERE replace(one.maker, 'SNFA', 'SKF') <> replace(other.maker, 'SNFA', 'SKF')
  AND abs(coalesce(one.contact_angle_deg, 0) - coalesce(other.contact_angle_deg, 0)) <= 2;
