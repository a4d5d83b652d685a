// The API's types. `npm run lint` generates "gadus-api" from the server's own OpenAPI document.

/** @import { components, paths } from "gadus-api" */

/** @typedef {components["schemas"]} Schemas */

/** @template {string} M @typedef {{[P in keyof paths]: paths[P] extends Record<M, object> ? P : never}[keyof paths]} Path */

/**
 * @template {string} M @template P
 * @typedef {P extends keyof paths ? (M extends keyof paths[P] ? paths[P][M] : never) : never} Operation
 */

/** @template T @typedef {T extends {content: infer C} ? C[keyof C & `application/${"" | "geo+"}json`] : null} JsonOf */

/**
 * @template {string} M @template P
 * @typedef {Operation<M, P> extends {responses: infer R} ? JsonOf<R[keyof R & (200 | 201 | 202 | 204)]> : never} Reply
 */

/**
 * @template {string} M @template P
 * @typedef {Operation<M, P> extends {requestBody?: {content: {"application/json": infer B}}} ? B : never} Body
 */

/** @template T @typedef {[NonNullable<T>] extends [never] ? {} : NonNullable<T>} OrNone */

/**
 * Those of the path and of the query together.
 * @template {string} M @template P
 * @typedef {Operation<M, P> extends {parameters: {path?: infer A, query?: infer B}} ? OrNone<A> & OrNone<B> : never} Parameters
 */

/** @template P @typedef {P extends `/api/scenarios/{id}/${infer Part}` ? Part : never} PartOf */
/** @typedef {PartOf<Path<"get">>} RunPart */
/** @template {RunPart} P @typedef {Reply<"get", `/api/scenarios/{id}/${P}`>} OfRun */

/** @typedef {Schemas["Scenario"]} ScenarioBody */
/** @typedef {ScenarioBody & {name: string}} Scenario */
/** @typedef {NonNullable<Scenario["displacement"]>} Displacement */
/** @typedef {Scenario["closures"][number]} Closure  Its area is a stored `id`, a `geometry` or whole `rectangles`. */
/** @typedef {Schemas["Season"]} Season */
/** @typedef {NonNullable<Closure["geometry"]>} Geometry */

/** @typedef {OfRun<"results">} Results */
/** @typedef {{id: string, scenario: Scenario, results: Results}} Run  A scenario and its answer. */
/** @typedef {Results["cod"]["stocks"][string]} CodStock */
/** @typedef {Results["sites"][number]} Site */
/** @typedef {Results["species"][number]} SpeciesResult */
/** @typedef {Pick<SpeciesResult, "removed_pct" | "removed_baseline_pct">} Removal */
/** @typedef {OfRun<"rules">["rules"][number]} Rule */
/** @typedef {OfRun<"layers/{name}/values">} LayerValues */
/** @typedef {(number | null)[]} Series  Null is no data. */

/** @typedef {Reply<"get", "/api/closures">["closures"][number]} StoredClosure */
/** @typedef {Reply<"get", "/api/datasets">["datasets"][number]} Dataset */
/** @typedef {Reply<"get", "/api/fleets">["fleets"][number]} Fleet */
/** @typedef {Reply<"get", "/api/layers">["layers"][number]} LayerKind */
/** @typedef {Reply<"get", "/api/species">["species"][number]} Species */
/** @typedef {Schemas["Job"]} Job */

/**
 * @typedef {object} Jobs  What each kind of job takes and gives.
 * @property {{settings: Schemas["JobSettingsEnsemble"], result: Schemas["EnsembleResult"]}} ensemble
 * @property {{settings: Schemas["JobSettingsClosing"], result: Schemas["FeatureCollection"]}} value
 * @property {{settings: Schemas["JobSettingsSearch"], result: Schemas["SearchResult"]}} search
 */

export {};
