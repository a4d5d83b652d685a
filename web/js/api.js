// Talks to the server, by the paths and types of its OpenAPI document.
// A refusal becomes an ApiError with the server's own explanation.

/** @import { Body, Parameters, Path, Reply, RunPart, Scenario } from "./types.js" */

const UNREACHABLE = "The server cannot be reached. Check that Gadus is still running.";
const BUSY_TRIES = 3;

export class ApiError extends Error {
  /** @param {number} status @param {{code?: string, detail?: string} | null} problem */
  constructor(status, problem) {
    const detail = problem?.detail ?? `The server answered with status ${status}.`;
    // A message that opens with the name of a file or a field keeps its case.
    super(detail.replace(/^[a-z](?=[a-z]* )/, (first) => first.toUpperCase()));
    this.status = status;
    this.code = problem?.code;
  }
}

/** @param {number} ms */
export const pause = (ms) => new Promise((resolve) => setTimeout(resolve, ms));

/** @param {string} method @param {string} path @param {unknown} [body] @param {AbortSignal} [signal] */
export async function request(method, path, body, signal) {
  const isJson = body !== undefined && !(body instanceof FormData);
  for (let tries = 1; ; tries++) {
    // Against the origin, because fetch refuses an address that holds the user's token.
    const response = await fetch(location.origin + path, {
      method,
      signal,
      headers: isJson ? { "Content-Type": "application/json" } : {},
      body: isJson ? JSON.stringify(body) : /** @type {FormData | undefined} */ (body),
    }).catch((error) => Promise.reject(signal?.aborted ? error : new ApiError(0, { detail: UNREACHABLE })));
    if (response.ok) return response;
    const retryAfterS = Number(response.headers.get("Retry-After"));
    if (!retryAfterS || tries === BUSY_TRIES) {
      throw new ApiError(response.status, await response.json().catch(() => null));
    }
    await pause(1000 * retryAfterS);
  }
}

/**
 * Puts each parameter in the path if it has a place there, and otherwise in the query. Empty ones are left out.
 * @param {string} path @param {object} [parameters]
 */
function addressOf(path, parameters = {}) {
  const query = new URLSearchParams();
  for (const [name, value] of Object.entries(parameters)) {
    if (path.includes(`{${name}}`)) path = path.replace(`{${name}}`, encodeURIComponent(value));
    else if ((value ?? "") !== "") query.set(name, value);
  }
  return query.size ? `${path}?${query}` : path;
}

/**
 * @template {"post" | "put" | "delete"} M @template {Path<M>} P
 * @param {M} method @param {P} path @param {Parameters<M, P>} parameters @param {Body<M, P> | FormData} [body]
 * @param {AbortSignal} [signal]
 * @returns {Promise<Reply<M, P>>}
 */
export async function send(method, path, parameters, body, signal) {
  const response = await request(method.toUpperCase(), addressOf(path, parameters), body, signal);
  return response.status === 204 ? /** @type {never} */ (null) : response.json();
}

/**
 * @template {Path<"get">} P
 * @param {P} path @param {Parameters<"get", P>} [parameters] @returns {Promise<Reply<"get", P>>}
 */
export const get = async (path, parameters) => (await request("GET", addressOf(path, parameters))).json();

/**
 * Asks for a part of a run. The server forgets drafts, so one that has gone is posted again.
 * @template {RunPart} P
 * @param {{id: string, scenario: Scenario}} run @param {P} part
 * @param {Omit<Parameters<"get", `/api/scenarios/{id}/${P}`>, "id">} [parameters] @param {AbortSignal} [signal]
 */
export async function requestOfRun(run, part, parameters, signal) {
  const address = addressOf(`/api/scenarios/{id}/${part}`, { ...parameters, id: run.id });
  try {
    return await request("GET", address, undefined, signal);
  } catch (error) {
    if (!(error instanceof ApiError && error.code === "draft-expired")) throw error;
    await send("post", "/api/drafts", {}, run.scenario);
    return request("GET", address, undefined, signal);
  }
}

/**
 * @template {RunPart} P
 * @param {{id: string, scenario: Scenario}} run @param {P} part
 * @param {Omit<Parameters<"get", `/api/scenarios/{id}/${P}`>, "id">} [parameters] @param {AbortSignal} [signal]
 * @returns {Promise<Reply<"get", `/api/scenarios/{id}/${P}`>>}
 */
export const getOfRun = async (run, part, parameters, signal) =>
  (await requestOfRun(run, part, parameters, signal)).json();

/**
 * Posts files, reporting the share sent, which fetch cannot do.
 * @template {Path<"post">} P
 * @param {P} path @param {Parameters<"post", P>} parameters @param {FormData} body
 * @param {(share: number) => void} onProgress @returns {Promise<Reply<"post", P>>}
 */
export function upload(path, parameters, body, onProgress) {
  return new Promise((resolve, reject) => {
    const post = new XMLHttpRequest();
    post.open("POST", location.origin + addressOf(path, parameters));
    post.responseType = "json";
    post.upload.onprogress = (event) => onProgress(event.loaded / event.total);
    post.onerror = () =>
      reject(new ApiError(0, { detail: `The upload failed. The file may be too large. ${UNREACHABLE}` }));
    post.onload = () => (post.status < 300 ? resolve(post.response) : reject(new ApiError(post.status, post.response)));
    post.send(body);
  });
}

/** @param {Iterable<File>} files @param {[name: string, value: string][]} [fields] */
export function formData(files, fields = []) {
  const body = new FormData();
  for (const [name, value] of fields) if (value) body.append(name, value);
  for (const file of files) body.append("file", file);
  return body;
}
