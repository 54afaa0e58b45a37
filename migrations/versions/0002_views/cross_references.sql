-- Single bearings, both ways. Preload is chosen when ordering, and so is a precision that the
-- other code lacks. A spindle code that lacks its own has no close match.
-- Every join goes by an index, from either side.
CREATE VIEW cross_references AS
SELECT former_maker AS maker, former_designation AS designation,
       maker AS other_maker, designation AS other_designation, 'same' AS grade
FROM former_name
UNION ALL
SELECT maker, designation, former_maker, former_designation, 'same' FROM former_name
UNION ALL
SELECT one_fit.maker, one_fit.designation, other_fit.maker, other_fit.designation,
       CASE WHEN one_fit.build = other_fit.build
             AND one.hybrid = other.hybrid AND one.sealed = other.sealed
             AND CASE WHEN one_fit.is_everyday
                 THEN other.dynamic_load_kn >= 0.75 * one.dynamic_load_kn
                  AND other.static_load_kn >= 0.85 * one.static_load_kn
                  AND coalesce(one.contact_angle_deg, 0) = coalesce(other.contact_angle_deg, 0)
                 ELSE coalesce(other_fit.precision_class, 0) <= one_fit.precision_class
                  AND other.dynamic_load_kn >= 0.9 * one.dynamic_load_kn
                  AND other.static_load_kn >= 0.9 * one.static_load_kn
                  AND other.speed_grease_rpm >= 0.9 * one.speed_grease_rpm
                  AND (one.sealed OR other.speed_oil_rpm >= 0.9 * one.speed_oil_rpm)
                 END
            THEN 'close' ELSE 'review' END
FROM fit AS one_fit
JOIN fit AS other_fit ON other_fit.form = one_fit.form AND other_fit.family <> one_fit.family
JOIN bearings AS one ON one.source = one_fit.source
 AND one.maker = coalesce(one_fit.rated_maker, one_fit.maker)
 AND one.designation = coalesce(one_fit.rated_designation, one_fit.designation)
JOIN bearings AS other ON other.source = other_fit.source
 AND other.maker = coalesce(other_fit.rated_maker, other_fit.maker)
 AND other.designation = coalesce(other_fit.rated_designation, other_fit.designation)
WHERE (other.sealed OR NOT one.sealed)
  AND abs(coalesce(one.contact_angle_deg, 0) - coalesce(other.contact_angle_deg, 0)) <= 2;
