-- A former name has the pairs of today's, where one publication gives both.
CREATE VIEW cross_references AS
SELECT former_maker AS maker, former_designation AS designation,
       maker AS other_maker, designation AS other_designation, 'same' AS grade
FROM former_name
UNION ALL
SELECT maker, designation, former_maker, former_designation, 'same' FROM former_name
UNION ALL
SELECT maker, designation, other_maker, other_designation, grade FROM borecode_pairs
UNION ALL
SELECT former_maker, former_designation, other_maker, other_designation, grade
FROM former_name JOIN borecode_pairs USING (source, maker, designation)
UNION ALL
SELECT pair.maker, pair.designation, former_maker, former_designation, grade
FROM former_name AS former
JOIN borecode_pairs AS pair ON other_source = former.source AND other_maker = former.maker
 AND other_designation = former.designation;
