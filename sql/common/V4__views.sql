-- Layers for QGIS. Each has a unique "id" first, and one geometry column.

-- Results that an edit has overtaken are left out until they have been computed again.
CREATE VIEW current_results AS
SELECT s.id AS scenario_id, s.name AS scenario, x.gadus_version, x.computed_at, x.summary, x.error
FROM scenarios s JOIN results x ON x.scenario_id = s.id AND x.generation = s.generation;

CREATE VIEW scenario_ssb AS
SELECT concat(s.scenario_id, '/', x.year, '/', r.code) AS id, s.scenario_id, s.scenario, x.year,
  r.code AS rectangle,
  x.ssb_t[r.position] AS ssb_t,
  x.ssb_baseline_t[r.position] AS ssb_baseline_t,
  x.cod_f[r.position] AS cod_f,
  x.cod_f_baseline[r.position] AS cod_f_baseline,
  x.notes, r.geom
FROM current_results s JOIN result_ssb x ON x.scenario_id = s.scenario_id
JOIN rectangles r ON r.sea_km2 > 0;

CREATE VIEW scenario_mortality AS
SELECT concat(s.scenario_id, '/', x.species, '/', r.code) AS id, s.scenario_id, s.scenario,
  x.species, r.code AS rectangle,
  x.f[r.position] AS f,
  x.f_baseline[r.position] AS f_baseline,
  x.removed_pct[r.position] AS removed_pct,
  x.removed_baseline_pct[r.position] AS removed_baseline_pct,
  x.notes, r.geom
FROM current_results s JOIN result_mortality x ON x.scenario_id = s.scenario_id
JOIN rectangles r ON r.sea_km2 > 0;

CREATE VIEW scenario_effort AS
SELECT concat(s.scenario_id, '/', r.code) AS id, s.scenario_id, s.scenario, r.code AS rectangle,
  r.sea_km2,
  x.closed_fraction[r.position] AS closed_fraction,
  x.hours_beam[r.position] AS hours_beam,
  x.hours_otter[r.position] AS hours_otter,
  x.hours_beam_baseline[r.position] AS hours_beam_baseline,
  x.hours_otter_baseline[r.position] AS hours_otter_baseline,
  x.notes, r.geom
FROM current_results s JOIN result_effort x ON x.scenario_id = s.scenario_id
JOIN rectangles r ON r.sea_km2 > 0;

CREATE VIEW scenario_closures AS
SELECT concat(s.scenario_id, '/', x.n) AS id, s.scenario_id, s.scenario, x.name, x.geom
FROM current_results s JOIN result_closures x ON x.scenario_id = s.scenario_id;

CREATE VIEW dataset_effort AS
SELECT concat(e.dataset_id, '/', e.year, '/', e.fleet, '/', r.code) AS id, e.dataset_id, e.year,
  e.fleet, r.code AS rectangle, e.amount, e.unit, r.geom
FROM (
  SELECT dataset_id, year, fleet, rectangle, unit, CAST(sum(amount) AS double precision) AS amount
  FROM effort_rows GROUP BY dataset_id, year, fleet, rectangle, unit
) e JOIN rectangles r ON r.code = e.rectangle;

-- The mean over all of a rectangle's hauls, those that caught none of the species included.
CREATE VIEW dataset_catch_rates AS
SELECT concat(c.dataset_id, '/', c.year, '/', c.quarter, '/', c.aphia_id, '/', r.code) AS id,
  c.dataset_id, c.year, c.quarter, c.aphia_id, r.code AS rectangle, t.hauls,
  CAST(c.total_per_hour / t.hauls AS double precision) AS cpue_n_per_hour, r.geom
FROM (
  SELECT k.dataset_id, h.year, h.quarter, h.rectangle, k.aphia_id,
    CAST(sum(k.total_per_hour) AS double precision) AS total_per_hour
  FROM survey_catches k JOIN survey_hauls h ON h.dataset_id = k.dataset_id AND h.n = k.haul
  GROUP BY k.dataset_id, h.year, h.quarter, h.rectangle, k.aphia_id
) c JOIN (
  SELECT dataset_id, year, quarter, rectangle, count(*) AS hauls
  FROM survey_hauls GROUP BY dataset_id, year, quarter, rectangle
) t ON t.dataset_id = c.dataset_id AND t.year = c.year AND t.quarter = c.quarter
  AND t.rectangle = c.rectangle
JOIN rectangles r ON r.code = c.rectangle;
