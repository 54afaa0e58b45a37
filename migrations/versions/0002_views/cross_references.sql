-- Single bearings, both ways. Precision and preload are chosen when ordering, so they do not count.
CREATE VIEW cross_references AS
WITH named AS (
    SELECT maker AS named_maker, designation AS named_designation, bearings.* FROM bearings
    UNION ALL
    SELECT former_maker, former_designation, bearings.*
    FROM former_name JOIN bearings USING (source, maker, designation)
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
