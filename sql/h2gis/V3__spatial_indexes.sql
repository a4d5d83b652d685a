-- H2 uses these only for a query that says && itself.
CREATE SPATIAL INDEX rectangles_geom ON rectangles (geom);
CREATE SPATIAL INDEX rectangles_sea ON rectangles (sea);
CREATE SPATIAL INDEX bathymetry_geom ON bathymetry (geom);
CREATE SPATIAL INDEX ocean_slices_geom ON ocean_slices (geom);
CREATE SPATIAL INDEX closures_geom ON closures (geom);
CREATE SPATIAL INDEX result_closures_geom ON result_closures (geom);
