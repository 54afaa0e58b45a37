CREATE VIEW tolerances AS
SELECT maker, tolerance_class, ring, over_mm, up_to_mm,
       diameter_upper_um, diameter_lower_um, width_upper_um, width_lower_um,
       matched_width_upper_um, matched_width_lower_um,
       diameter_variation_um, diameter_variation_719_um, mean_diameter_variation_um,
       width_variation_um, radial_runout_um, axial_runout_um, squareness_um, source
FROM ring_tolerance;
