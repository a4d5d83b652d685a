// Talks to the server. A refusal becomes an ApiError with the server's own explanation.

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

/** @param {string} method @param {string} path @param {unknown} [body] */
export async function request(method, path, body) {
  const isJson = body !== undefined && !(body instanceof FormData);
  for (let tries = 1; ; tries++) {
    // Against the origin, because fetch refuses an address that holds the user's token.
    const response = await fetch(location.origin + path, {
      method,
      headers: isJson ? { "Content-Type": "application/json" } : {},
      body: isJson ? JSON.stringify(body) : /** @type {FormData | undefined} */ (body),
    }).catch(() => Promise.reject(new ApiError(0, { detail: UNREACHABLE })));
    if (response.ok) return response;
    const retryAfterS = Number(response.headers.get("Retry-After"));
    if (!retryAfterS || tries === BUSY_TRIES) {
      throw new ApiError(response.status, await response.json().catch(() => null));
    }
    await pause(1000 * retryAfterS);
  }
}

/** @param {string} method @param {string} path @param {unknown} [body] @returns {Promise<any>} */
export async function send(method, path, body) {
  const response = await request(method, path, body);
  return response.status === 204 ? null : response.json();
}

/** @typedef {Record<string, string | number | null | undefined>} Query  Empty values are left out. */

/** @param {string} path @param {Query} query */
export function withQuery(path, query) {
  const given = Object.entries(query).filter(([, value]) => (value ?? "") !== "");
  return given.length ? `${path}?${new URLSearchParams(given.map(([name, value]) => [name, String(value)]))}` : path;
}

/** @param {string} path @param {Query} [query] */
export const get = (path, query = {}) => send("GET", withQuery(path, query));

/**
 * Asks for a part of a run. The server forgets drafts, so one that has gone is posted again.
 * @param {{id: string, scenario: unknown}} run @param {string} part @param {Query} [query]
 */
export async function requestOfRun(run, part, query = {}) {
  const ask = () => request("GET", withQuery(`/api/scenarios/${encodeURIComponent(run.id)}/${part}`, query));
  try {
    return await ask();
  } catch (error) {
    if (!(error instanceof ApiError && error.code === "draft-expired")) throw error;
    await send("POST", "/api/drafts", run.scenario);
    return ask();
  }
}

/** @param {{id: string, scenario: unknown}} run @param {string} part @param {Query} [query] @returns {Promise<any>} */
export const getOfRun = async (run, part, query) => (await requestOfRun(run, part, query)).json();

/**
 * Posts files, reporting the share sent, which fetch cannot do.
 * @param {string} path @param {FormData} body @param {(share: number) => void} onProgress
 * @returns {Promise<any>}
 */
export function upload(path, body, onProgress) {
  return new Promise((resolve, reject) => {
    const post = new XMLHttpRequest();
    post.open("POST", location.origin + path);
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
