-- Single bearings that fit one seat, both ways, graded by the library's table of attributes.
-- Preload is chosen when ordering. Every join goes by an index, from either side.
CREATE VIEW borecode_pairs AS
SELECT one.source, one.maker, one.designation,
       other.source AS other_source, other.maker AS other_maker,
       other.designation AS other_designation,
       CASE WHEN other.gives LIKE one.wants
             AND coalesce(other.compared_class, 9) <= coalesce(one.compared_class, 9)
             AND other.dynamic_load_kn >= limits.dynamic_load_kn * one.dynamic_load_kn - 1e-9
             AND other.static_load_kn >= limits.static_load_kn * one.static_load_kn - 1e-9
             AND (limits.speed_grease_rpm IS NULL
                  OR other.speed_grease_rpm >= limits.speed_grease_rpm * one.speed_grease_rpm - 1e-9)
             AND (limits.speed_oil_rpm IS NULL OR one.sealed
                  OR other.speed_oil_rpm >= limits.speed_oil_rpm * one.speed_oil_rpm - 1e-9)
            THEN 'close' ELSE 'review' END AS grade
FROM bearing AS one
JOIN bearing AS other ON other.form = one.form AND other.seller <> one.seller
LEFT JOIN grading_limit AS limits ON limits.family = other.family AND limits.kind = other.kind
WHERE NOT one.overridden AND NOT other.overridden AND (other.sealed OR NOT one.sealed)
  AND abs(coalesce(one.compared_angle_deg, 0) - coalesce(other.compared_angle_deg, 0))
      <= coalesce(limits.angle_deg, 0);
