// The shapes of the API's JSON, as far as the page reads them.

/** @typedef {(number | null)[]} Series  Null is no data. */
/** @typedef {{type: string, coordinates: any}} Geometry */
/** @typedef {{from: string, to: string}} Season */

/**
 * @typedef {object} Closure  Its area is a stored `id`, a `geometry` or whole `rectangles`.
 * @property {string} [id]
 * @property {Geometry} [geometry]
 * @property {string[]} [rectangles]
 * @property {string} [name]
 * @property {string[]} [gears]
 * @property {Season} [season]
 * @property {number} [first_year]
 * @property {number} [last_year]
 */

/** @typedef {{name: string, closures: Closure[], displacement?: string} & Record<string, any>} Scenario */

/**
 * @typedef {object} StoredClosure
 * @property {string} id
 * @property {string} name
 * @property {number} sea_km2
 * @property {boolean} built_in
 * @property {Geometry} geometry
 * @property {{gears?: string[], season?: Season, approximate?: boolean, source?: string}} properties
 */

/** @typedef {{name: string, english_name: string, group: string}} Species */

/**
 * @typedef {object} CodRegion
 * @property {string} title
 * @property {number | null} blim_t
 * @property {number | null} bpa_t
 * @property {number[]} ssb_t
 * @property {number[]} ssb_baseline_t
 * @property {number[]} catch_t
 * @property {number[]} catch_baseline_t
 * @property {Series} assessed_ssb_t
 * @property {number | null} hindcast_error_pct
 */

/**
 * @typedef {object} Removal
 * @property {number | null} removed_pct
 * @property {number | null} removed_baseline_pct
 */

/** @typedef {Species & Removal & {beam_pct: number | null, otter_pct: number | null}} SpeciesResult */

/**
 * @typedef {object} Fleet
 * @property {number} hours
 * @property {number} baseline_hours
 * @property {number} displaced_hours
 * @property {number | null} displaced_value_eur
 * @property {number | null} landings_t
 * @property {number | null} landings_baseline_t
 * @property {number | null} value_eur
 * @property {number | null} value_baseline_eur
 */

/**
 * @typedef {object} AppliedClosure
 * @property {string} name
 * @property {string[]} gears
 * @property {Season} season
 * @property {number} first_year
 * @property {number} last_year
 * @property {number} sea_km2
 */

/**
 * @typedef {object} Results
 * @property {{years: number[], first_projected_year: number, regions: Record<string, CodRegion>}} cod
 * @property {number} year  The year of the species' and the fleets' figures.
 * @property {AppliedClosure[]} closures
 * @property {SpeciesResult[]} species
 * @property {(Removal & {group: string})[]} groups
 * @property {Record<string, Fleet>} effort
 * @property {(Fleet & {country: string | null, gear: string})[]} countries
 * @property {{rectangle_count: number, rectangles: {rectangle: string, hours: number, hours_baseline: number}[]}} worse_off
 * @property {Record<string, {origin: string, label: string}>} data
 * @property {string[]} warnings
 * @property {string[]} key_warnings  Those of the warnings that change what the figures mean.
 */

/** @typedef {{id: string, scenario: Scenario, results: Results}} Run  A scenario and its answer. */

/**
 * @typedef {object} LayerValues
 * @property {string} title
 * @property {string[]} notes
 * @property {string[]} rectangles
 * @property {Record<string, Series>} values
 */

/**
 * @typedef {object} Dataset
 * @property {string} id
 * @property {string} kind
 * @property {string} name
 * @property {boolean} chosen
 * @property {number[]} years
 * @property {number} rows_read
 * @property {number} rows_used
 * @property {{reason: string, rows: number}[]} skipped
 * @property {string[]} warnings
 */

/** @typedef {{id: string, state: string, progress: number, error: string | null}} Job */

export {};
