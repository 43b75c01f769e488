/** Where a credential stands in a text. It never holds the value, so it is safe to pass on. */
export interface Credential {
  start: number;
  end: number;
  /** For a message: "a GitHub token". */
  kind: string;
  /** Whether its issuer's format gives it away. Otherwise it is a random-looking value under a telling name. */
  certain: boolean;
}

const FORMATS: readonly (readonly [kind: string, pattern: RegExp])[] = [
  ['a GitHub token', /gh[pousr]_[A-Za-z\d]{36,}|github_pat_\w{50,}/],
  ['a GitLab token', /glpat-[\w.-]{19,}\w/],
  ['an Anthropic key', /sk-ant-[\w-]{32,}/],
  ['an API key', /sk-(?:proj|svcacct|admin|or-v1)-[\w-]{32,}|sk-[A-Za-z\d]{32,}/],
  ['an API key', /(?:pplx-|xai-|gsk_|hf_|lin_api_|ntn_|sbp_|dop_v1_|tvly-)[A-Za-z\d]{32,}/],
  ['an AWS access key', /A[KS]IA[A-Z\d]{16}\b/],
  ['a Google API key', /AIza[\w-]{35}/],
  ['a Slack token', /xox[abeprs]-\d[A-Za-z\d-]{20,}/],
  ['a Stripe key', /[sr]k_live_[A-Za-z\d]{20,}/],
  ['an npm token', /npm_[A-Za-z\d]{36}/],
  ['a PyPI token', /pypi-AgE[\w-]{50,}/],
];
const ISSUED = new RegExp(`(?<![\\w-])(?:${FORMATS.map(([, { source }]) => `(${source})`).join('|')})`, 'g');

/** The lines may be real ones, or `\n` in a JSON string. */
const PRIVATE_KEY = /(?<=PRIVATE KEY-----)(?:\s|\\[nr]){1,40}[A-Za-z\d+/]{40}[A-Za-z\d+/=\s\\]*/g;

/** Each captures a value that its surroundings call secret. All start with a literal, which keeps the search linear. */
const NAMED: readonly (readonly [kind: string, pattern: RegExp])[] = [
  [
    'a secret value',
    /(?:(?:api|access|secret|private|license|role)[-_]?key|token|secret|passw(?:or)?d|_pat)(?:\\?["']?[ \t]{0,40}[:=]\s{0,40}|["'],\s{0,40}(?=["'])| )\\?["']?([^\s"'`\\,;&]{12,})/dgi,
  ],
  ['an authorization header', /(?:Bearer|Basic) ([^\s"'`\\,;]{16,})/dg],
  [
    'a password in a URL',
    /:\/\/[^\s:/@"']{0,100}:([^\s/@"']{8,200})@(?!localhost|127\.|[\w.-]{0,100}example)/dg,
  ],
];

const PLACEHOLDER =
  /example|sample|dummy|placeholder|redacted|change[-_]?me|your[-_]|[-_]here|fake[-_]|test[-_]|123456|abcdef|(.)\1{5}|\.\.\./i;
/** References to the environment or a vault, calls, paths, URLs and names in code. */
const NOT_LITERAL = /^[$%~./@-]|[<>{}()[\]]|:\/\/|^[A-Z]+(?:_[A-Z\d]+)+$|^[A-Za-z_]+(?:\.[A-Za-z_]\w*)+$/;

/** Every credential in a text of any format, in order and without overlap. */
export function findCredentials(text: string): Credential[] {
  const found: Credential[] = [];
  for (const match of text.matchAll(ISSUED)) {
    const [kind = ''] = FORMATS.find((_, format) => match[format + 1]) ?? [];
    const { 0: value, index: start } = match;
    if (!PLACEHOLDER.test(value)) found.push({ start, end: start + value.length, kind, certain: true });
  }
  for (const { 0: body, index } of text.includes('PRIVATE KEY') ? text.matchAll(PRIVATE_KEY) : []) {
    const [start, end] = [index + body.search(/\S/), index + body.trimEnd().length];
    found.push({ start, end, kind: 'a private key', certain: true });
  }
  for (const [kind, pattern] of NAMED) {
    for (const { 1: value = '', indices } of text.matchAll(pattern)) {
      const [start, end] = indices?.[1] ?? [0, 0];
      if (looksRandom(value)) found.push({ start, end, kind, certain: false });
    }
  }

  const merged: Credential[] = [];
  for (const next of found.sort((a, b) => a.start - b.start)) {
    const last = merged.at(-1);
    if (!last || last.end <= next.start) merged.push(next);
    else
      Object.assign(last, last.certain ? {} : { ...next, start: last.start }, {
        end: Math.max(last.end, next.end),
      });
  }
  return merged;
}

/** The text with stars in place of every credential. Lines and columns stay where they are. */
export function maskCredentials(text: string): string {
  let [masked, done] = ['', 0];
  for (const { start, end } of findCredentials(text)) {
    masked += text.slice(done, start) + text.slice(start, end).replace(/[^\n]/g, '*');
    done = end;
  }
  return masked + text.slice(done);
}

/** Words change between lower case, upper case and digits seldom; generated values do so all the time. */
function looksRandom(value: string): boolean {
  if (!/\d/.test(value) || PLACEHOLDER.test(value) || NOT_LITERAL.test(value)) return false;
  const runs = value.match(/[A-Z]?[a-z]+|[A-Z]+|\d+/g) ?? [];
  return runs.length >= 5 && runs.join('').length / runs.length < 3.5 && /[a-z]/i.test(value);
}
