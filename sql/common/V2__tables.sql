-- JSON documents are kept as text, which both databases return unchanged. No data is NULL.

-- The built-in data that have been loaded, and a row that serves as the store's lock.
CREATE TABLE store_marks (name varchar PRIMARY KEY);
INSERT INTO store_marks VALUES ('lock');

CREATE TABLE rectangles (
  position integer PRIMARY KEY, -- From 1; its place in the arrays of the result tables.
  code varchar NOT NULL UNIQUE,
  region varchar,
  sea_km2 double precision NOT NULL,
  shelf_km2 double precision NOT NULL, -- 25 to 200 m deep.
  depth_m double precision,
  geom geometry(polygon, 4326) NOT NULL,
  sea geometry(multipolygon, 4326)
);

CREATE TABLE bathymetry (
  node integer PRIMARY KEY,
  depth_m double precision NOT NULL,
  geom geometry(point, 4326) NOT NULL
);

-- Datasets --------------------------------------------------------------------------------------

CREATE TABLE datasets (
  id varchar PRIMARY KEY,
  kind varchar NOT NULL,
  serves_as varchar NOT NULL, -- The key of a scenario's "data" that takes it.
  name varchar NOT NULL,
  created_at timestamp with time zone NOT NULL,
  replaces_built_in boolean NOT NULL,
  chosen boolean NOT NULL,
  years integer ARRAY NOT NULL,
  report varchar NOT NULL,
  content varchar NOT NULL -- Which tables hold its rows, and what is true of them all.
);

-- A dataset's rows are written and deleted in one transaction with it. They have no foreign keys,
-- whose checks would cost as much as the inserts. "n" keeps their order.
CREATE TABLE effort_rows (
  dataset_id varchar NOT NULL,
  n integer NOT NULL,
  year integer NOT NULL,
  quarter integer NOT NULL, -- 0 is the whole year.
  rectangle varchar NOT NULL,
  fleet varchar NOT NULL,
  country varchar NOT NULL,
  amount double precision,
  unit varchar NOT NULL,
  PRIMARY KEY (dataset_id, n)
);

CREATE TABLE effort_squares (
  dataset_id varchar NOT NULL,
  n integer NOT NULL,
  lon double precision NOT NULL,
  lat double precision NOT NULL,
  gear varchar NOT NULL,
  intensity double precision,
  PRIMARY KEY (dataset_id, n)
);

CREATE TABLE survey_hauls (
  dataset_id varchar NOT NULL,
  n integer NOT NULL,
  haul_key varchar NOT NULL,
  year integer NOT NULL,
  quarter integer NOT NULL,
  rectangle varchar NOT NULL,
  country varchar NOT NULL,
  gear varchar NOT NULL,
  minutes double precision,
  swept_km2_per_hour double precision,
  PRIMARY KEY (dataset_id, n)
);

-- One species in one haul, with its length classes side by side in two arrays.
CREATE TABLE survey_catches (
  dataset_id varchar NOT NULL,
  n integer NOT NULL,
  haul integer NOT NULL, -- survey_hauls.n
  aphia_id integer NOT NULL,
  total_per_hour double precision,
  lengths_cm integer ARRAY NOT NULL,
  numbers_per_hour double precision ARRAY NOT NULL,
  PRIMARY KEY (dataset_id, n)
);

CREATE TABLE survey_ages (
  dataset_id varchar NOT NULL,
  n integer NOT NULL,
  aphia_id integer NOT NULL,
  year integer NOT NULL,
  quarter integer NOT NULL,
  rectangle varchar NOT NULL,
  length_cm double precision,
  age integer NOT NULL,
  fish integer NOT NULL,
  PRIMARY KEY (dataset_id, n)
);

CREATE TABLE survey_taxa (
  dataset_id varchar NOT NULL,
  n integer NOT NULL,
  aphia_id integer NOT NULL,
  scientific_name varchar NOT NULL,
  PRIMARY KEY (dataset_id, n)
);

CREATE TABLE landings_rows (
  dataset_id varchar NOT NULL,
  n integer NOT NULL,
  year integer NOT NULL,
  rectangle varchar NOT NULL,
  country varchar NOT NULL,
  fao_code varchar NOT NULL,
  landings_t double precision,
  PRIMARY KEY (dataset_id, n)
);

CREATE TABLE assessment_years (
  dataset_id varchar NOT NULL,
  n integer NOT NULL,
  stock varchar NOT NULL,
  year integer NOT NULL,
  ssb_t double precision,
  mean_f double precision,
  recruits_thousands double precision,
  recruitment_age integer NOT NULL,
  catch_t double precision,
  landings_t double precision,
  PRIMARY KEY (dataset_id, n)
);

CREATE TABLE assessment_ages (
  dataset_id varchar NOT NULL,
  n integer NOT NULL,
  stock varchar NOT NULL,
  year integer NOT NULL,
  age integer NOT NULL,
  f double precision,
  m double precision,
  numbers_thousands double precision,
  weight_kg double precision,
  PRIMARY KEY (dataset_id, n)
);

CREATE TABLE temperature_years (
  dataset_id varchar NOT NULL,
  n integer NOT NULL,
  region varchar NOT NULL,
  year integer NOT NULL,
  temperature_c double precision,
  PRIMARY KEY (dataset_id, n)
);

CREATE TABLE ocean_slices (
  dataset_id varchar NOT NULL,
  n integer NOT NULL,
  variable varchar NOT NULL,
  first_day varchar NOT NULL,
  last_day varchar NOT NULL,
  depth_m double precision,
  nodes varchar NOT NULL,
  cells bytea NOT NULL, -- Big-endian 32-bit floats, west to east, then south to north.
  geom geometry(polygon, 4326) NOT NULL, -- The grid's extent.
  PRIMARY KEY (dataset_id, n)
);

-- Closures, fits and scenarios ------------------------------------------------------------------

CREATE TABLE closures (
  id varchar PRIMARY KEY,
  name varchar NOT NULL,
  area_km2 double precision NOT NULL,
  sea_km2 double precision NOT NULL,
  built_in boolean NOT NULL,
  revision integer NOT NULL,
  properties varchar NOT NULL,
  created_at timestamp with time zone NOT NULL,
  n integer NOT NULL, -- Its place among those created together.
  geom geometry(multipolygon, 4326) NOT NULL
);

CREATE TABLE fits (
  name varchar PRIMARY KEY,
  document varchar NOT NULL,
  created_at timestamp with time zone NOT NULL
);

CREATE TABLE scenarios (
  id varchar PRIMARY KEY,
  name varchar NOT NULL,
  fit varchar NOT NULL,
  document varchar NOT NULL,
  revision integer NOT NULL, -- Counts edits to the document.
  generation integer NOT NULL, -- Counts those, and edits to the closures and the fit that it names.
  created_at timestamp with time zone NOT NULL,
  updated_at timestamp with time zone NOT NULL
);

CREATE TABLE scenario_closure_uses (
  scenario_id varchar NOT NULL REFERENCES scenarios (id) ON DELETE CASCADE,
  closure_id varchar NOT NULL REFERENCES closures (id),
  PRIMARY KEY (closure_id, scenario_id)
);

CREATE TABLE scenario_dataset_uses (
  scenario_id varchar NOT NULL REFERENCES scenarios (id) ON DELETE CASCADE,
  dataset_id varchar NOT NULL REFERENCES datasets (id),
  PRIMARY KEY (dataset_id, scenario_id)
);

-- Results ---------------------------------------------------------------------------------------
-- Each array has a value for every rectangle, at rectangles.position. The views unfold them.

CREATE TABLE results (
  scenario_id varchar PRIMARY KEY REFERENCES scenarios (id) ON DELETE CASCADE,
  generation integer NOT NULL,
  gadus_version varchar NOT NULL,
  computed_at timestamp with time zone NOT NULL,
  summary varchar,
  error varchar
);

CREATE TABLE result_closures (
  scenario_id varchar NOT NULL REFERENCES results (scenario_id) ON DELETE CASCADE,
  n integer NOT NULL,
  name varchar NOT NULL,
  geom geometry(multipolygon, 4326) NOT NULL,
  PRIMARY KEY (scenario_id, n)
);

CREATE TABLE result_ssb (
  scenario_id varchar NOT NULL REFERENCES results (scenario_id) ON DELETE CASCADE,
  year integer NOT NULL,
  notes varchar NOT NULL,
  ssb_t double precision ARRAY NOT NULL,
  ssb_baseline_t double precision ARRAY NOT NULL,
  cod_f double precision ARRAY NOT NULL,
  cod_f_baseline double precision ARRAY NOT NULL,
  PRIMARY KEY (scenario_id, year)
);

CREATE TABLE result_mortality (
  scenario_id varchar NOT NULL REFERENCES results (scenario_id) ON DELETE CASCADE,
  species varchar NOT NULL,
  notes varchar NOT NULL,
  f double precision ARRAY NOT NULL,
  f_baseline double precision ARRAY NOT NULL,
  removed_pct double precision ARRAY NOT NULL,
  removed_baseline_pct double precision ARRAY NOT NULL,
  PRIMARY KEY (scenario_id, species)
);

CREATE TABLE result_effort (
  scenario_id varchar PRIMARY KEY REFERENCES results (scenario_id) ON DELETE CASCADE,
  notes varchar NOT NULL,
  closed_fraction double precision ARRAY NOT NULL,
  hours_beam double precision ARRAY NOT NULL,
  hours_otter double precision ARRAY NOT NULL,
  hours_beam_baseline double precision ARRAY NOT NULL,
  hours_otter_baseline double precision ARRAY NOT NULL
);

-- Jobs and tokens -------------------------------------------------------------------------------

CREATE TABLE jobs (
  id varchar PRIMARY KEY,
  kind varchar NOT NULL,
  content_key varchar NOT NULL,
  settings varchar NOT NULL,
  inputs varchar NOT NULL, -- The scenario, its closures and its fit, as they were when asked.
  state varchar NOT NULL,
  error varchar,
  result varchar,
  created_at timestamp with time zone NOT NULL
);
CREATE INDEX jobs_content_key ON jobs (content_key);

CREATE TABLE job_parts (
  job_id varchar NOT NULL REFERENCES jobs (id) ON DELETE CASCADE,
  n integer NOT NULL,
  progress double precision NOT NULL,
  done boolean NOT NULL,
  state varchar, -- The last checkpoint, or once done the part's value.
  PRIMARY KEY (job_id, n)
);

-- The columns are those that db-scheduler asks for.
CREATE TABLE scheduled_tasks (
  task_name varchar NOT NULL,
  task_instance varchar NOT NULL,
  task_data bytea,
  execution_time timestamp with time zone NOT NULL,
  picked boolean NOT NULL,
  picked_by varchar,
  last_success timestamp with time zone,
  last_failure timestamp with time zone,
  consecutive_failures integer,
  last_heartbeat timestamp with time zone,
  version bigint NOT NULL,
  priority smallint,
  PRIMARY KEY (task_name, task_instance)
);
CREATE INDEX scheduled_tasks_due ON scheduled_tasks (execution_time);

CREATE TABLE tokens (
  name varchar PRIMARY KEY,
  role varchar NOT NULL,
  sha256 varchar NOT NULL UNIQUE,
  created_at timestamp with time zone NOT NULL
);
