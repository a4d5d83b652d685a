-- What the readers keep beyond version 0.1.0. The new columns are NULL in older datasets.

-- "fleet" and "gear" stay the group, with shrimpers apart. "fleet_id" is as exact as the file was.
ALTER TABLE effort_rows ADD COLUMN fleet_id varchar;
ALTER TABLE effort_squares ADD COLUMN fleet_id varchar;
ALTER TABLE effort_squares ADD COLUMN year integer; -- 0 is not stated.

ALTER TABLE landings_rows ADD COLUMN quarter integer; -- 0 is the whole year.
ALTER TABLE landings_rows ADD COLUMN fleet_id varchar;
ALTER TABLE landings_rows ADD COLUMN value_eur double precision;

-- A haul with no lengths has catches with empty arrays, and their weight.
ALTER TABLE survey_hauls ADD COLUMN unmeasured boolean;
ALTER TABLE survey_hauls ADD COLUMN unrecorded_aphia_ids varchar; -- Set apart by spaces.
ALTER TABLE survey_catches ADD COLUMN kg_per_hour double precision;

-- A component is a substock. An assessment year of 0 is not stated.
ALTER TABLE assessment_years ADD COLUMN component varchar;
ALTER TABLE assessment_years ADD COLUMN assessment_year integer;
ALTER TABLE assessment_ages ADD COLUMN component varchar;
ALTER TABLE assessment_ages ADD COLUMN assessment_year integer;

CREATE TABLE assessment_reference_points (
  dataset_id varchar NOT NULL,
  n integer NOT NULL,
  stock varchar NOT NULL,
  component varchar NOT NULL,
  assessment_year integer NOT NULL,
  f_ages varchar NOT NULL,
  f_msy double precision,
  f_pa double precision,
  f_lim double precision,
  b_lim_t double precision,
  b_pa_t double precision,
  msy_btrigger_t double precision,
  PRIMARY KEY (dataset_id, n)
);

CREATE TABLE assessment_inputs (
  dataset_id varchar NOT NULL,
  n integer NOT NULL,
  stock varchar NOT NULL,
  component varchar NOT NULL,
  quantity varchar NOT NULL,
  year integer NOT NULL,
  age integer NOT NULL,
  amount double precision,
  PRIMARY KEY (dataset_id, n)
);

CREATE TABLE assessment_area_landings (
  dataset_id varchar NOT NULL,
  n integer NOT NULL,
  stock varchar NOT NULL,
  component varchar NOT NULL,
  year integer NOT NULL,
  quarter integer NOT NULL,
  landings_t double precision,
  PRIMARY KEY (dataset_id, n)
);
