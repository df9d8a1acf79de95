// Reads the admin API. URLs are relative, so that a proxy may put the dashboard under a path.

const TIMEOUT_MS = 4000;
const TOKEN_KEY = "ccn-token";

/** The coordinator answered, but with an error. */
export class Problem extends Error {
  constructor(status, body) {
    super(body.detail);
    this.status = status;
    this.ownerUrl = body.owner_url;
  }
}

export const hasToken = () => sessionStorage.getItem(TOKEN_KEY) !== null;
export const keepToken = (token) => sessionStorage.setItem(TOKEN_KEY, token);
export const forgetToken = () => sessionStorage.removeItem(TOKEN_KEY);

// The browser would resolve an id of "." or ".." as a path; the server drops the semicolon again.
const segment = (text) => encodeURIComponent(text).replace(/^\.\.?$/, "$&;");

export async function get(segments, query = {}) {
  const url = `api/v1/${segments.map(segment).join("/")}?${new URLSearchParams(query)}`;
  const headers = hasToken() ? { Authorization: `Bearer ${sessionStorage.getItem(TOKEN_KEY)}` } : {};
  const response = await fetch(url, { headers, signal: AbortSignal.timeout(TIMEOUT_MS) });
  const body = await response.json();
  if (!response.ok) {
    throw new Problem(response.status, body);
  }
  return body;
}
