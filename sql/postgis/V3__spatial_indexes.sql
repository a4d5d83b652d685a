CREATE INDEX rectangles_geom ON rectangles USING gist (geom);
CREATE INDEX rectangles_sea ON rectangles USING gist (sea);
CREATE INDEX bathymetry_geom ON bathymetry USING gist (geom);
CREATE INDEX ocean_slices_geom ON ocean_slices USING gist (geom);
CREATE INDEX closures_geom ON closures USING gist (geom);
CREATE INDEX result_closures_geom ON result_closures USING gist (geom);
