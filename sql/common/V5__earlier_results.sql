-- Results are computed again when the version or the built-in data change. Null before 0.2.0.
ALTER TABLE results ADD COLUMN built_in_data_hash varchar;

-- The summaries that upgrades have replaced. Someone may have quoted them.
CREATE TABLE earlier_results (
  scenario_id varchar NOT NULL REFERENCES scenarios (id) ON DELETE CASCADE,
  generation integer NOT NULL,
  gadus_version varchar NOT NULL,
  computed_at timestamp with time zone NOT NULL,
  summary varchar NOT NULL,
  PRIMARY KEY (scenario_id, computed_at)
);

-- The areas of one import share a group.
ALTER TABLE closures ADD COLUMN group_name varchar;
