-- The seabed's animals and habitats, by 0.05° c-square.

CREATE TABLE seabed_squares (
  dataset_id varchar NOT NULL,
  n integer NOT NULL,
  c_square varchar NOT NULL,
  median_longevity_years double precision,
  slope double precision,
  depth_m double precision,
  PRIMARY KEY (dataset_id, n)
);

CREATE TABLE seabed_habitats (
  dataset_id varchar NOT NULL,
  n integer NOT NULL,
  c_square varchar NOT NULL,
  habitat varchar NOT NULL,
  area_km2 double precision,
  PRIMARY KEY (dataset_id, n)
);
