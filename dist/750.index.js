export const id = 750;
export const ids = [750];
export const modules = {

/***/ 3285:
/***/ ((__unused_webpack_module, exports) => {


Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.isAgentFile = isAgentFile;
const AGENT_FILE = /(?:^|\/)(?:(?:CLAUDE|AGENTS|GEMINI)(?:\.\w+)?\.md|SKILL\.md|\.(?:cursor|windsurf|cline|continue)rules|copilot-instructions\.md)$|(?:^|\/)(?:\.(?:claude|cursor|windsurf|devin|clinerules|continue|agents?|kiro|amazonq|aiassistant|junie|trae)|\.docgate\/agents|\.github\/instructions)\/.*\.mdc?$/;
/** Whether a file holds Markdown instructions for a coding agent, or is the source of some. */
function isAgentFile(path) {
    return AGENT_FILE.test(path);
}


/***/ }),

/***/ 7663:
/***/ ((__unused_webpack_module, exports) => {


Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.findCredentials = findCredentials;
exports.maskCredentials = maskCredentials;
const FORMATS = [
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
const NAMED = [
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
const PLACEHOLDER = /example|sample|dummy|placeholder|redacted|change[-_]?me|your[-_]|[-_]here|fake[-_]|test[-_]|123456|abcdef|(.)\1{5}|\.\.\./i;
/** References to the environment or a vault, calls, paths, URLs and names in code. */
const NOT_LITERAL = /^[$%~./@-]|[<>{}()[\]]|:\/\/|^[A-Z]+(?:_[A-Z\d]+)+$|^[A-Za-z_]+(?:\.[A-Za-z_]\w*)+$/;
/** Every credential in a text of any format, in order and without overlap. */
function findCredentials(text) {
    const found = [];
    for (const match of text.matchAll(ISSUED)) {
        const [kind = ''] = FORMATS.find((_, format) => match[format + 1]) ?? [];
        const { 0: value, index: start } = match;
        if (!PLACEHOLDER.test(value))
            found.push({ start, end: start + value.length, kind, certain: true });
    }
    for (const { 0: body, index } of text.includes('PRIVATE KEY') ? text.matchAll(PRIVATE_KEY) : []) {
        const [start, end] = [index + body.search(/\S/), index + body.trimEnd().length];
        found.push({ start, end, kind: 'a private key', certain: true });
    }
    for (const [kind, pattern] of NAMED) {
        for (const { 1: value = '', indices } of text.matchAll(pattern)) {
            const [start, end] = indices?.[1] ?? [0, 0];
            if (looksRandom(value))
                found.push({ start, end, kind, certain: false });
        }
    }
    const merged = [];
    for (const next of found.sort((a, b) => a.start - b.start)) {
        const last = merged.at(-1);
        if (!last || last.end <= next.start)
            merged.push(next);
        else
            Object.assign(last, last.certain ? {} : { ...next, start: last.start }, {
                end: Math.max(last.end, next.end),
            });
    }
    return merged;
}
/** The text with stars in place of every credential. Lines and columns stay where they are. */
function maskCredentials(text) {
    let [masked, done] = ['', 0];
    for (const { start, end } of findCredentials(text)) {
        masked += text.slice(done, start) + text.slice(start, end).replace(/[^\n]/g, '*');
        done = end;
    }
    return masked + text.slice(done);
}
/** Words change between lower case, upper case and digits seldom; generated values do so all the time. */
function looksRandom(value) {
    if (!/\d/.test(value) || PLACEHOLDER.test(value) || NOT_LITERAL.test(value))
        return false;
    const runs = value.match(/[A-Z]?[a-z]+|[A-Z]+|\d+/g) ?? [];
    return runs.length >= 5 && runs.join('').length / runs.length < 3.5 && /[a-z]/i.test(value);
}


/***/ }),

/***/ 4427:
/***/ ((__unused_webpack_module, exports, __webpack_require__) => {


Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.detectEncoding = detectEncoding;
exports.decodeAs = decodeAs;
exports.decodeText = decodeText;
exports.normalizeText = normalizeText;
const node_buffer_1 = __webpack_require__(4573);
/** Windows-1252 from 0x80 to 0x9f, where it departs from Latin-1. Some Node versions get these wrong. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';
/** How the bytes are encoded, and the length of their byte-order mark. Undefined for binary data. */
function detectEncoding(bytes) {
    const [first, second, third, fourth] = bytes;
    if (first === 0xff && second === 0xfe && (third !== 0 || fourth !== 0)) {
        return { encoding: 'utf-16le', markLength: 2 };
    }
    if (first === 0xfe && second === 0xff)
        return { encoding: 'utf-16be', markLength: 2 };
    if (first && !second && third && fourth === 0)
        return { encoding: 'utf-16le', markLength: 0 };
    if (!first && second && !third && fourth)
        return { encoding: 'utf-16be', markLength: 0 };
    // The test that git uses.
    if (bytes.subarray(0, 8000).includes(0))
        return undefined;
    if (first === 0xef && second === 0xbb && third === 0xbf)
        return { encoding: 'utf-8', markLength: 3 };
    // UTF-8 with a stray byte still has whole multi-byte sequences, which Windows-1252 text all but never forms.
    const utf8 = (0, node_buffer_1.isUtf8)(bytes) || /[^\0-\x7f\ufffd]/.test(bytes.toString('utf8'));
    return { encoding: utf8 ? 'utf-8' : 'windows-1252', markLength: 0 };
}
/** Decodes bytes that have no byte-order mark, and leaves line ends as they are. */
function decodeAs(bytes, encoding) {
    switch (encoding) {
        case 'utf-8':
            return bytes.toString((0, node_buffer_1.isAscii)(bytes) ? 'latin1' : 'utf8');
        case 'utf-16le':
            return bytes.toString('utf16le');
        case 'utf-16be':
            return Buffer.from(bytes.subarray(0, bytes.length & ~1))
                .swap16()
                .toString('utf16le');
        case 'windows-1252':
            return bytes
                .toString('latin1')
                .replace(/[\x80-\x9f]/g, (c) => WINDOWS_1252.charAt(c.charCodeAt(0) - 0x80));
    }
}
/** Text with no byte-order mark and with LF line ends, however it was saved. Undefined for binary data. */
function decodeText(bytes) {
    const detected = detectEncoding(bytes);
    return detected && normalizeText(decodeAs(bytes.subarray(detected.markLength), detected.encoding));
}
function normalizeText(text) {
    const unmarked = text.startsWith('\ufeff') ? text.replace(/^\ufeff+/, '') : text;
    return unmarked.includes('\r') ? unmarked.replace(/\r\n?/g, '\n') : unmarked;
}


/***/ }),

/***/ 7987:
/***/ ((__unused_webpack_module, exports, __webpack_require__) => {


Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.compileGlob = compileGlob;
exports.matchGlobs = matchGlobs;
exports.compileGlobs = compileGlobs;
exports.expand = expand;
const minimatch_1 = __webpack_require__(8517);
const collections_js_1 = __webpack_require__(3156);
const errors_js_1 = __webpack_require__(4758);
const limits_js_1 = __webpack_require__(8369);
const paths_js_1 = __webpack_require__(5997);
const WILDCARD = /[*?[{]/;
const OPTIONS = {
    dot: true,
    nobrace: true,
    nocomment: true,
    noext: true,
    nonegate: true,
    platform: 'linux',
};
function compileGlob(source) {
    const negated = source.startsWith('!');
    const pattern = source
        .slice(negated ? 1 : 0)
        .trim()
        .normalize('NFC')
        // A backslash is a Windows separator, unless it escapes a bracket.
        .replace(/\\(?![[\]{}()])/g, '/')
        .replace(/^(?:\.?\/)+|^\.$/, '');
    const wildcard = pattern.search(WILDCARD);
    const base = wildcard === -1 ? pattern.replace(/\/+$/, '') : (0, paths_js_1.folderOf)(pattern.slice(0, wildcard));
    const alternatives = wildcard === -1 ? [] : expand(pattern);
    const tests = (0, collections_js_1.once)(() => alternatives.flatMap(readings).map(compileOne));
    const matches = (path) => {
        const name = /[^\0-\x7f]/.test(path) ? path.normalize('NFC') : path;
        return (0, paths_js_1.isWithin)(name, base) && (wildcard === -1 || tests().some((test) => test(name)));
    };
    return { source, negated, base, matches };
}
/** The last pattern that matches decides. */
function matchGlobs(globs, path) {
    return globs.findLast((glob) => glob.matches(path))?.negated === false;
}
function compileGlobs(patterns) {
    const globs = patterns.map(compileGlob);
    return (path) => matchGlobs(globs, path);
}
/** Expands braces, and refuses a pattern whose matching could take unbounded time. */
function expand(pattern) {
    const refuse = (reason) => {
        throw new errors_js_1.UserError(`the pattern "${pattern.slice(0, 80)}" ${reason}`, {
            hint: 'Split it into simpler patterns.',
        });
    };
    if (pattern.length > limits_js_1.LIMITS.globLength)
        refuse(`is longer than ${limits_js_1.LIMITS.globLength} characters`);
    const alternatives = (0, minimatch_1.braceExpand)(pattern, { braceExpandMax: limits_js_1.LIMITS.braceExpansions + 1 });
    if (alternatives.length > limits_js_1.LIMITS.braceExpansions)
        refuse(`has more than ${limits_js_1.LIMITS.braceExpansions} alternatives`);
    const segments = alternatives.flatMap((alternative) => alternative.split('/'));
    if (segments.some((segment) => segment.split(/\*+/).length - 1 > limits_js_1.LIMITS.wildcardsPerSegment)) {
        refuse(`has more than ${limits_js_1.LIMITS.wildcardsPerSegment} stars in one name`);
    }
    return alternatives;
}
/** Web frameworks name files `[id].tsx`, so brackets are tried both as a class and as themselves. */
function readings(pattern) {
    return pattern.includes('[') ? [pattern, pattern.replace(/(?<!\\)[[\]]/g, '\\$&')] : [pattern];
}
function compileOne(pattern) {
    const suffix = /^\*\*\/\*([^*?[\\/]+)$/.exec(pattern)?.[1];
    if (suffix !== undefined)
        return (path) => path.endsWith(suffix);
    const itself = new minimatch_1.Minimatch(pattern.endsWith('/') ? `${pattern}**` : pattern, OPTIONS);
    // `packages/*/src` names folders, whereas `src/*` and `src/*.ts` name the files of one folder.
    const below = /[*?][^/]*$|\/$/.test(pattern) ? undefined : new minimatch_1.Minimatch(`${pattern}/**`, OPTIONS);
    return (path) => itself.match(path) || below?.match(path) === true;
}


/***/ }),

/***/ 8859:
/***/ ((__unused_webpack_module, exports) => {


Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.nearest = nearest;
exports.suggest = suggest;
/** The candidate that `word` is most likely a slip for, if any is close. */
function nearest(word, candidates) {
    const wanted = word.toLowerCase();
    let best;
    let bestScore = 0.45;
    for (const candidate of candidates) {
        const score = dissimilarity(wanted, candidate.toLowerCase());
        if (score < bestScore)
            [best, bestScore] = [candidate, score];
    }
    return best;
}
/** "Did you mean …?", or the whole choice where nothing is close and it is short enough to list. */
function suggest(word, candidates) {
    const match = nearest(word, candidates);
    if (match !== undefined)
        return `Did you mean "${match}"?`;
    return candidates.length > 0 && candidates.length <= 24
        ? `Use one of: ${candidates.join(', ')}.`
        : undefined;
}
/** From 0 (equal) to 1. */
function dissimilarity(a, b) {
    const [short, long] = a.length < b.length ? [a, b] : [b, a];
    if (long.length > 200)
        return 1;
    const lengthGap = 1 - short.length / long.length;
    if (short.length >= 4 && (long.startsWith(short) || long.endsWith(short)))
        return lengthGap * 0.44;
    return lengthGap >= 0.45 ? 1 : editDistance(a, b) / long.length;
}
/** Insertions, deletions, substitutions and swaps of neighbours each count as one. */
function editDistance(a, b) {
    let older = [];
    let previous = Array.from({ length: b.length + 1 }, (_, j) => j);
    for (let i = 1; i <= a.length; i++) {
        const row = [i];
        for (let j = 1; j <= b.length; j++) {
            const swapped = a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
            row[j] = Math.min((previous[j] ?? 0) + 1, (row[j - 1] ?? 0) + 1, (previous[j - 1] ?? 0) + (a[i - 1] === b[j - 1] ? 0 : 1), swapped ? (older[j - 2] ?? Infinity) + 1 : Infinity);
        }
        [older, previous] = [previous, row];
    }
    return previous[b.length] ?? 0;
}


/***/ }),

/***/ 888:
/***/ ((__unused_webpack_module, exports, __webpack_require__) => {


Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.openSession = openSession;
const load_js_1 = __webpack_require__(1036);
const waivers_js_1 = __webpack_require__(367);
const reader_js_1 = __webpack_require__(6658);
const comparison_js_1 = __webpack_require__(524);
const workspace_js_1 = __webpack_require__(8568);
async function openSession(repository, selection, options = {}) {
    const { head, change, commits } = selection;
    const [loaded, reader] = await Promise.all([(0, load_js_1.loadConfig)(head, options.config), (0, reader_js_1.createReader)(options)]);
    const shared = { reader, named: options.named };
    const workspace = await (0, workspace_js_1.openWorkspace)(head, loaded, shared);
    return {
        repository,
        workspace,
        comparison: change && (await (0, comparison_js_1.compareWith)(workspace, change, shared)),
        waivers: (0, waivers_js_1.collectWaivers)(commits, options.review, loaded.config.impact.label),
    };
}


/***/ }),

/***/ 2594:
/***/ ((__unused_webpack_module, exports, __webpack_require__) => {


Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.openFromFlags = openFromFlags;
exports.pathFromUser = pathFromUser;
const node_fs_1 = __webpack_require__(3024);
const node_path_1 = __webpack_require__(6760);
const errors_js_1 = __webpack_require__(4758);
const glob_js_1 = __webpack_require__(7987);
const nearest_js_1 = __webpack_require__(8859);
const paths_js_1 = __webpack_require__(5997);
const session_js_1 = __webpack_require__(888);
const disk_js_1 = __webpack_require__(1323);
const repository_js_1 = __webpack_require__(4198);
const selection_js_1 = __webpack_require__(886);
const snapshot_js_1 = __webpack_require__(5218);
const documents_js_1 = __webpack_require__(4971);
/** Opens the repository around the current folder. `typed` are files, folders or globs, relative to that folder. */
async function openFromFlags(flags, io, typed = []) {
    const repository = await findRepository(io.cwd, typed[0]);
    const paths = typed.map((path) => pathFromUser(repository, io, path));
    const selection = withIgnoredFiles(repository, await (0, selection_js_1.select)(repository, flags), paths, flags);
    const config = flags.config === undefined
        ? undefined
        : { path: (0, repository_js_1.toRepositoryPath)(repository, io.cwd, flags.config), onDisk: (0, node_path_1.resolve)(io.cwd, flags.config) };
    const named = paths.filter(documents_js_1.isMarkdown);
    const session = await (0, session_js_1.openSession)(repository, selection, {
        parser: flags.parser,
        threads: flags.threads,
        config,
        named,
        env: io.env,
    });
    return paths.length === 0 ? session : { ...session, only: matchPaths(session, paths) };
}
/** A path as typed, relative to the current folder, as a repository path. */
function pathFromUser(repository, io, typed) {
    const path = (0, repository_js_1.toRepositoryPath)(repository, io.cwd, typed);
    if (path === undefined)
        throw new errors_js_1.UserError(`${typed} is outside ${repository.root}`);
    return path;
}
/** A path outside the current repository is checked as part of its own. */
async function findRepository(cwd, typed) {
    const current = await (0, repository_js_1.openRepository)(cwd);
    if (typed === undefined || (0, repository_js_1.toRepositoryPath)(current, cwd, typed) !== undefined)
        return current;
    const absolute = (0, node_path_1.resolve)(cwd, typed);
    if (!(0, node_fs_1.existsSync)(absolute))
        throw new errors_js_1.UserError(`${typed} does not exist`);
    return (0, repository_js_1.openRepository)((0, node_fs_1.statSync)(absolute).isDirectory() ? absolute : (0, node_path_1.dirname)(absolute));
}
/** A file that the user names is checked even if git ignores it. */
function withIgnoredFiles(repository, selection, paths, revisions) {
    if (selection.change || revisions.head !== undefined || revisions.staged)
        return selection;
    const ignored = paths.flatMap((path) => {
        const bytes = (0, documents_js_1.isMarkdown)(path) && !selection.head.entries.has(path) ? (0, disk_js_1.readFromDisk)(repository.root, path) : undefined;
        return bytes ? [[path, bytes]] : [];
    });
    return ignored.length === 0
        ? selection
        : { ...selection, head: (0, snapshot_js_1.overlaySnapshot)(new Map(ignored), selection.head) };
}
function matchPaths({ workspace }, paths) {
    const documents = new Set(workspace.documents);
    const filters = paths.flatMap((path) => {
        if (documents.has(path))
            return [];
        const glob = (0, glob_js_1.compileGlob)(path);
        const matches = (file) => (0, paths_js_1.isWithin)(file, path) || glob.matches(file);
        if (workspace.documents.some(matches) || workspace.snapshot.entries.get(path)?.kind === 'symlink')
            return [matches];
        throw workspace.snapshot.entries.has(path)
            ? new errors_js_1.UserError(`${path} is not a Markdown document`)
            : new errors_js_1.UserError(`${path || '.'} matches no document`, { hint: (0, nearest_js_1.suggest)(path, workspace.documents) });
    });
    const files = new Set(paths);
    return (file) => files.has(file) || filters.some((filter) => filter(file));
}


/***/ }),

/***/ 8774:
/***/ ((__unused_webpack_module, exports, __webpack_require__) => {


Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.SOURCE_PATHSPECS = void 0;
exports.roleOf = roleOf;
exports.isTest = isTest;
exports.isGenerated = isGenerated;
exports.saysItIsGenerated = saysItIsGenerated;
exports.isWrittenByHand = isWrittenByHand;
const limits_js_1 = __webpack_require__(8369);
const paths_js_1 = __webpack_require__(5997);
const words = (list) => new Set(list.split(' '));
const SOURCE = words('js jsx mjs cjs ts tsx mts cts vue svelte astro py pyi pyx go rs java kt kts scala groovy rb php c h cc cpp ' +
    'cxx hpp hh m mm cs fs swift dart ex exs erl hs ml mli clj cljs lua pl pm r jl zig nim sh bash zsh fish ' +
    'ps1 vim el sql proto graphql tf sol');
const SETTINGS = words('json jsonc json5 yml yaml toml ini cfg conf env xml properties gradle cmake mk in tmpl tpl j2 jinja html ' +
    'css scss less hcl tfvars nix bzl bat cmd');
/** For git: the files that may be source. */
exports.SOURCE_PATHSPECS = [...[...SOURCE].map((extension) => `*.${extension}`), '*bin/*', '*scripts/*'];
const TEST = /(?:^|\/)(?:tests?|__tests?\w*__|specs?|e2e|(?:unit|integration)[-_]?tests?|tests?[-_](?:unit|integration|config)|testing|(?:\w+[-_])?fixtures?|__(?:fixtures|mocks|snapshots)__|test[-_]?(?:data|cases)|bench(?:es|marks?)?|cypress)\/|(?:^|\/)(?:test_[^/]*|conftest\.py|tests?\.\w+)$|[._-](?:tests?|spec|test-d|bench)\.\w+$|[a-z](?:Tests?|IT)\.(?:java|kt|cs|scala|swift|php)$/;
const EXAMPLE = /(?:^|\/)(?:_?examples?|samples?|demos?|playgrounds?|sandbox|docs?|docs[-_]src|documentation|website|tutorials?)\/|\.(?:stories|example)\.\w+$/i;
const GENERATED = /(?:^|\/)(?:node_modules|vendor|vendored|third[-_]?party|dist|\.yarn|__generated__|generated)\/|[.-]min\.\w+$|\.(?:bundle|generated|gen|pb|g)\.\w+$|_pb2(?:_grpc)?\.pyi?$|(?:^|\/)zz_generated|[.-]lock\.(?:json|ya?ml)$|shrinkwrap/;
const TOOL_SCRIPT = /(?:^|\/)(?:\.[^/]+|[\w.-]+\.config\.[cm]?[jt]s|gulpfile\.\w+)$|(?:^|\/)\.[\w-]+\//;
const BUILD_FILE = /^(?:(?:gnu)?makefile|\.?justfile|dockerfile.*|rakefile|gemfile|cmakelists\.txt|\.env.*)$/i;
/** In a JVM project these folders are package names, such as `com/example/demo`. */
const JVM_PACKAGES = /(?<=(?:^|\/)src\/main\/(?:java|kotlin|scala)\/).*\//;
function roleOf(file) {
    const extension = (0, paths_js_1.extensionOf)(file);
    const isBuildFile = BUILD_FILE.test((0, paths_js_1.nameOf)(file));
    const isSource = SOURCE.has(extension) || (!isBuildFile && /(?:^|\/)(?:bin|scripts?)\/[\w-]+$/.test(file));
    if (!isSource && !isBuildFile && !SETTINGS.has(extension))
        return 'other';
    const path = file.replace(JVM_PACKAGES, '');
    if (GENERATED.test(path))
        return 'generated';
    if (TEST.test(path))
        return 'test';
    if (EXAMPLE.test(path))
        return 'example';
    return isSource && !TOOL_SCRIPT.test(path) ? 'product' : 'tooling';
}
/** Whether a file of any kind belongs to the tests. */
function isTest(path) {
    return TEST.test(path.replace(JVM_PACKAGES, ''));
}
function isGenerated(path) {
    return GENERATED.test(path);
}
/** The header that Go's convention and most other generators write. */
function saysItIsGenerated(text) {
    return /^\W*(?:@generated\b|(?:code |this file (?:is|was) )?(?:auto-?)?generated\b.*do not edit)/im.test(text.slice(0, 1000));
}
/** False for a huge or minified file, which is data whatever its name says. */
function isWrittenByHand(text) {
    if (text.length > limits_js_1.LIMITS.codeBytes)
        return false;
    let lines = 1;
    for (let at = text.indexOf('\n'); at !== -1; at = text.indexOf('\n', at + 1))
        lines++;
    return text.length < 2000 || text.length / lines < 300;
}


/***/ }),

/***/ 9802:
/***/ (function(__unused_webpack_module, exports, __webpack_require__) {


var __createBinding = (this && this.__createBinding) || (Object.create ? (function(o, m, k, k2) {
    if (k2 === undefined) k2 = k;
    var desc = Object.getOwnPropertyDescriptor(m, k);
    if (!desc || ("get" in desc ? !m.__esModule : desc.writable || desc.configurable)) {
      desc = { enumerable: true, get: function() { return m[k]; } };
    }
    Object.defineProperty(o, k2, desc);
}) : (function(o, m, k, k2) {
    if (k2 === undefined) k2 = k;
    o[k2] = m[k];
}));
var __setModuleDefault = (this && this.__setModuleDefault) || (Object.create ? (function(o, v) {
    Object.defineProperty(o, "default", { enumerable: true, value: v });
}) : function(o, v) {
    o["default"] = v;
});
var __importStar = (this && this.__importStar) || (function () {
    var ownKeys = function(o) {
        ownKeys = Object.getOwnPropertyNames || function (o) {
            var ar = [];
            for (var k in o) if (Object.prototype.hasOwnProperty.call(o, k)) ar[ar.length] = k;
            return ar;
        };
        return ownKeys(o);
    };
    return function (mod) {
        if (mod && mod.__esModule) return mod;
        var result = {};
        if (mod != null) for (var k = ownKeys(mod), i = 0; i < k.length; i++) if (k[i] !== "default") __createBinding(result, mod, k[i]);
        __setModuleDefault(result, mod);
        return result;
    };
})();
Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.agentsSchema = void 0;
const z = __importStar(__webpack_require__(924));
exports.agentsSchema = z.strictObject({});


/***/ }),

/***/ 6307:
/***/ (function(__unused_webpack_module, exports, __webpack_require__) {


var __createBinding = (this && this.__createBinding) || (Object.create ? (function(o, m, k, k2) {
    if (k2 === undefined) k2 = k;
    var desc = Object.getOwnPropertyDescriptor(m, k);
    if (!desc || ("get" in desc ? !m.__esModule : desc.writable || desc.configurable)) {
      desc = { enumerable: true, get: function() { return m[k]; } };
    }
    Object.defineProperty(o, k2, desc);
}) : (function(o, m, k, k2) {
    if (k2 === undefined) k2 = k;
    o[k2] = m[k];
}));
var __setModuleDefault = (this && this.__setModuleDefault) || (Object.create ? (function(o, v) {
    Object.defineProperty(o, "default", { enumerable: true, value: v });
}) : function(o, v) {
    o["default"] = v;
});
var __importStar = (this && this.__importStar) || (function () {
    var ownKeys = function(o) {
        ownKeys = Object.getOwnPropertyNames || function (o) {
            var ar = [];
            for (var k in o) if (Object.prototype.hasOwnProperty.call(o, k)) ar[ar.length] = k;
            return ar;
        };
        return ownKeys(o);
    };
    return function (mod) {
        if (mod && mod.__esModule) return mod;
        var result = {};
        if (mod != null) for (var k = ownKeys(mod), i = 0; i < k.length; i++) if (k[i] !== "default") __createBinding(result, mod, k[i]);
        __setModuleDefault(result, mod);
        return result;
    };
})();
Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.compileSchema = void 0;
const z = __importStar(__webpack_require__(924));
exports.compileSchema = z.strictObject({});


/***/ }),

/***/ 81:
/***/ (function(__unused_webpack_module, exports, __webpack_require__) {


var __createBinding = (this && this.__createBinding) || (Object.create ? (function(o, m, k, k2) {
    if (k2 === undefined) k2 = k;
    var desc = Object.getOwnPropertyDescriptor(m, k);
    if (!desc || ("get" in desc ? !m.__esModule : desc.writable || desc.configurable)) {
      desc = { enumerable: true, get: function() { return m[k]; } };
    }
    Object.defineProperty(o, k2, desc);
}) : (function(o, m, k, k2) {
    if (k2 === undefined) k2 = k;
    o[k2] = m[k];
}));
var __setModuleDefault = (this && this.__setModuleDefault) || (Object.create ? (function(o, v) {
    Object.defineProperty(o, "default", { enumerable: true, value: v });
}) : function(o, v) {
    o["default"] = v;
});
var __importStar = (this && this.__importStar) || (function () {
    var ownKeys = function(o) {
        ownKeys = Object.getOwnPropertyNames || function (o) {
            var ar = [];
            for (var k in o) if (Object.prototype.hasOwnProperty.call(o, k)) ar[ar.length] = k;
            return ar;
        };
        return ownKeys(o);
    };
    return function (mod) {
        if (mod && mod.__esModule) return mod;
        var result = {};
        if (mod != null) for (var k = ownKeys(mod), i = 0; i < k.length; i++) if (k[i] !== "default") __createBinding(result, mod, k[i]);
        __setModuleDefault(result, mod);
        return result;
    };
})();
Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.regex = exports.globs = exports.glob = exports.SEVERITIES = void 0;
exports.choice = choice;
exports.oneOrMore = oneOrMore;
const z = __importStar(__webpack_require__(924));
const collections_js_1 = __webpack_require__(3156);
const errors_js_1 = __webpack_require__(4758);
const glob_js_1 = __webpack_require__(7987);
const regex_js_1 = __webpack_require__(1398);
// The building blocks of the config's schema and of the rules' options.
exports.SEVERITIES = ['error', 'warning', 'notice'];
/** One of some lower-case words, in whatever case it was typed. */
function choice(values) {
    return z.preprocess((value) => (typeof value === 'string' ? value.trim().toLowerCase() : value), z.enum(values));
}
/** A list that may be written as its single item. */
function oneOrMore(item) {
    return z.union([item, z.array(item)]).transform((value) => (0, collections_js_1.toArray)(value));
}
function compiling(compile) {
    return z
        .string()
        .min(1)
        .superRefine((text, context) => {
        try {
            compile(text);
        }
        catch (error) {
            context.addIssue({ code: 'custom', message: (0, errors_js_1.messageOf)(error) });
        }
    });
}
exports.glob = compiling(glob_js_1.compileGlob);
exports.globs = oneOrMore(exports.glob);
/** Compile it with `compileUserRegex`, never with `new RegExp`. */
exports.regex = compiling(regex_js_1.compileUserRegex);


/***/ }),

/***/ 1036:
/***/ ((__unused_webpack_module, exports, __webpack_require__) => {


Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.CONFIG_FILES = void 0;
exports.loadConfig = loadConfig;
exports.defaultConfig = defaultConfig;
exports.parseConfig = parseConfig;
const node_fs_1 = __webpack_require__(3024);
const data_js_1 = __webpack_require__(2361);
const decode_js_1 = __webpack_require__(4427);
const errors_js_1 = __webpack_require__(4758);
const lookup_js_1 = __webpack_require__(3740);
const schema_js_1 = __webpack_require__(131);
const validate_js_1 = __webpack_require__(2526);
exports.CONFIG_FILES = [
    '.docgate.yml',
    '.docgate.yaml',
    '.github/docgate.yml',
    '.github/docgate.yaml',
];
/** The config is read from the snapshot, so a commit is judged by its own. */
async function loadConfig(snapshot, choice) {
    if (choice)
        return parseConfig(await readChosen(snapshot, choice), choice.path ?? choice.onDisk ?? '');
    const file = exports.CONFIG_FILES.find((name) => snapshot.entries.has(name));
    if (file === undefined)
        return defaultConfig();
    return parseConfig(await readChosen(snapshot, { path: file }), file);
}
function defaultConfig() {
    return { config: schema_js_1.configSchema.parse({}), locate: () => ({ file: '.docgate.yml' }), warnings: [] };
}
function parseConfig(text, file) {
    const { value, locate } = (0, data_js_1.parseData)(text, file);
    return { config: (0, validate_js_1.validate)(schema_js_1.configSchema, value ?? {}, locate), file, locate, warnings: [] };
}
async function readChosen(snapshot, { path, onDisk }) {
    const text = path === undefined ? undefined : await (0, lookup_js_1.readText)(snapshot, path);
    if (text !== undefined)
        return text;
    if (onDisk === undefined || (path !== undefined && snapshot.entries.has(path))) {
        throw new errors_js_1.UserError(`the config ${String(path)} is not a file in this repository`);
    }
    try {
        const decoded = (0, decode_js_1.decodeText)((0, node_fs_1.readFileSync)(onDisk));
        if (decoded !== undefined)
            return decoded;
    }
    catch (error) {
        throw new errors_js_1.UserError(`the config ${path ?? onDisk} ${(0, errors_js_1.codeOf)(error) === 'ENOENT' ? 'does not exist' : 'cannot be read'}`);
    }
    throw new errors_js_1.UserError(`the config ${path ?? onDisk} is not text`);
}


/***/ }),

/***/ 131:
/***/ (function(__unused_webpack_module, exports, __webpack_require__) {


var __createBinding = (this && this.__createBinding) || (Object.create ? (function(o, m, k, k2) {
    if (k2 === undefined) k2 = k;
    var desc = Object.getOwnPropertyDescriptor(m, k);
    if (!desc || ("get" in desc ? !m.__esModule : desc.writable || desc.configurable)) {
      desc = { enumerable: true, get: function() { return m[k]; } };
    }
    Object.defineProperty(o, k2, desc);
}) : (function(o, m, k, k2) {
    if (k2 === undefined) k2 = k;
    o[k2] = m[k];
}));
var __setModuleDefault = (this && this.__setModuleDefault) || (Object.create ? (function(o, v) {
    Object.defineProperty(o, "default", { enumerable: true, value: v });
}) : function(o, v) {
    o["default"] = v;
});
var __importStar = (this && this.__importStar) || (function () {
    var ownKeys = function(o) {
        ownKeys = Object.getOwnPropertyNames || function (o) {
            var ar = [];
            for (var k in o) if (Object.prototype.hasOwnProperty.call(o, k)) ar[ar.length] = k;
            return ar;
        };
        return ownKeys(o);
    };
    return function (mod) {
        if (mod && mod.__esModule) return mod;
        var result = {};
        if (mod != null) for (var k = ownKeys(mod), i = 0; i < k.length; i++) if (k[i] !== "default") __createBinding(result, mod, k[i]);
        __setModuleDefault(result, mod);
        return result;
    };
})();
Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.configSchema = exports.GATES = exports.GENERATORS = void 0;
const z = __importStar(__webpack_require__(924));
const agents_js_1 = __webpack_require__(9802);
const compile_js_1 = __webpack_require__(6307);
const fields_js_1 = __webpack_require__(81);
const verify_js_1 = __webpack_require__(1294);
exports.GENERATORS = [
    'mkdocs',
    'docusaurus',
    'vitepress',
    'mdbook',
    'starlight',
    'hugo',
    'jekyll',
    'other',
];
exports.GATES = ['introduced', 'changed', 'all'];
const level = (0, fields_js_1.choice)([...fields_js_1.SEVERITIES, 'off']);
/** What the options of every rule have in common. The rule's own schema checks the other keys. */
const ruleOptions = z.looseObject({
    severity: level.optional(),
    files: fields_js_1.globs.optional().describe('The documents that these options apply to. The default is all.'),
});
const site = z.strictObject({
    root: z.string().describe('The folder that holds the pages.'),
    generator: (0, fields_js_1.choice)(exports.GENERATORS).default('other'),
    base: z.string().optional().describe('The URL path at which that folder is published.'),
    public: (0, fields_js_1.oneOrMore)(z.string()).optional().describe('Folders served as they are from the root of the site.'),
});
exports.configSchema = z.strictObject({
    $schema: z.string().optional(),
    version: z.literal(1).default(1),
    include: fields_js_1.globs
        .optional()
        .describe('The documents. The default is every .md, .markdown, .mdx and .mdc file.'),
    exclude: fields_js_1.globs
        .default([])
        .describe('Documents to leave out. A "!" pattern brings back one skipped by default.'),
    strict: z.boolean().default(false).describe('Whether warnings fail the gate too.'),
    gate: (0, fields_js_1.choice)(exports.GATES).default('introduced').describe('Which findings can fail a change.'),
    documents: z
        .array(z.strictObject({ files: fields_js_1.globs, profile: (0, fields_js_1.oneOrMore)(z.string().min(1)) }))
        .default([])
        .describe('The profiles that documents must follow: bundled ones by name, or paths.'),
    rules: z
        .record(z.string(), z.union([level, ruleOptions, z.array(ruleOptions)]))
        .default({})
        .describe('For each rule id: a severity, options, or a list of options.'),
    map: z
        .array(z.strictObject({ docs: fields_js_1.globs, code: fields_js_1.globs }))
        .default([])
        .describe('The code that documents cover, beside their own "Paths" sections.'),
    impact: z
        .strictObject({
        label: z.string().min(1).default('docs-reviewed').describe('The label that waives every impacted doc.'),
    })
        .prefault({}),
    coverage: z
        .strictObject({
        code: fields_js_1.globs.optional().describe('The files that docs should cover.'),
        exclude: fields_js_1.globs.default([]).describe('Files to leave out, beside tests and generated ones.'),
        minimum: z.number().min(0).max(100).optional().describe('In percent.'),
    })
        .prefault({}),
    audit: z
        .strictObject({ minScore: z.number().min(0).max(10).optional().describe('The health score under which an audit fails.') })
        .prefault({}),
    site: (0, fields_js_1.oneOrMore)(site).default([]).describe('Folders that a site generator publishes.'),
    agents: agents_js_1.agentsSchema.prefault({}),
    verify: verify_js_1.verifySchema.prefault({}),
    compile: compile_js_1.compileSchema.prefault({}),
});


/***/ }),

/***/ 2526:
/***/ ((__unused_webpack_module, exports, __webpack_require__) => {


Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.validate = validate;
exports.formatKeyPath = formatKeyPath;
const collections_js_1 = __webpack_require__(3156);
const errors_js_1 = __webpack_require__(4758);
const nearest_js_1 = __webpack_require__(8859);
/**
 * Checks a value against a schema. The first fault becomes a `UserError` that gives the file, the line, the key
 * and the nearest valid one. `at` is where the value stands within its file, and `otherKeys` are valid beside the schema's own.
 */
function validate(schema, value, locate, at = [], otherKeys = []) {
    const result = schema.safeParse(value);
    if (result.success)
        return result.data;
    const issue = mostTelling(result.error.issues);
    const where = (path) => formatKeyPath([...at, ...path]);
    if (issue.code === 'unrecognized_keys') {
        const [key = ''] = issue.keys;
        throw new errors_js_1.UserError(`unknown key "${key}"${where(issue.path) ? ` in ${where(issue.path)}` : ''}`, {
            place: locate([...at, ...issue.path, key]),
            hint: (0, nearest_js_1.suggest)(key, [...keysAt(schema, issue.path), ...(issue.path.length === 0 ? otherKeys : [])]),
        });
    }
    const found = issue.path.reduce((parent, key) => parent?.[key], value);
    throw new errors_js_1.UserError(`${where(issue.path) || 'the file'} ${describe(issue, found)}`, {
        place: locate([...at, ...issue.path]),
        hint: issue.code === 'invalid_value' ? (0, nearest_js_1.suggest)(String(found), issue.values.map(String)) : undefined,
    });
}
function formatKeyPath(path) {
    return path
        .map((key) => (typeof key === 'number' ? `[${key}]` : `.${String(key)}`))
        .join('')
        .replace(/^\./, '');
}
/** A mistyped key also makes a required one missing; and of a union, the branch that was meant is the one to blame. */
function mostTelling(issues) {
    const isTypo = ({ code }) => code === 'unrecognized_keys';
    const issue = issues.reduce((first, next) => (isTypo(next) && !isTypo(first) ? next : first));
    if (issue.code !== 'invalid_union' || issue.errors.length === 0)
        return issue;
    const branches = issue.errors.map(mostTelling);
    const rank = ({ code, path }) => path.length > 0 || code === 'unrecognized_keys' ? 2 : code === 'invalid_type' ? 0 : 1;
    const meant = branches.reduce((best, branch) => (rank(branch) > rank(best) ? branch : best));
    return { ...meant, path: [...issue.path, ...meant.path] };
}
const TYPE_NAMES = {
    string: 'text',
    number: 'a number',
    int: 'a whole number',
    boolean: 'true or false',
    array: 'a list',
    object: 'a mapping',
    record: 'a mapping',
};
function describe(issue, found) {
    if (found === undefined && issue.code !== 'custom')
        return 'is required';
    const shown = Array.isArray(found) ? 'a list' : (0, collections_js_1.isRecord)(found) ? 'a mapping' : JSON.stringify(found);
    switch (issue.code) {
        case 'invalid_type':
            return `must be ${TYPE_NAMES[issue.expected] ?? issue.expected}, not ${found === null ? 'empty' : shown}`;
        case 'invalid_value':
            return `cannot be ${shown}`;
        case 'too_small':
            if (issue.origin === 'number')
                return `must be ${issue.inclusive ? 'at least' : 'more than'} ${issue.minimum}`;
            return issue.minimum === 1 ? 'must not be empty' : `needs at least ${issue.minimum} items`;
        case 'too_big':
            return `must be at most ${issue.maximum}`;
        default:
            return `is not valid: ${issue.message}`;
    }
}
/** The keys that the objects at `path` of a schema allow. */
function keysAt(schema, path) {
    const { def } = schema._zod;
    const [key, ...rest] = path;
    if ('innerType' in def)
        return keysAt(def.innerType, path);
    switch (def.type) {
        case 'object': {
            const child = key === undefined ? undefined : def.shape[String(key)];
            return key === undefined ? Object.keys(def.shape) : child ? keysAt(child, rest) : [];
        }
        case 'array':
            return key === undefined ? [] : keysAt(def.element, rest);
        case 'record':
            return key === undefined ? [] : keysAt(def.valueType, rest);
        case 'union':
            return [...new Set(def.options.flatMap((option) => keysAt(option, path)))];
        case 'pipe':
            return [...keysAt(def.in, path), ...keysAt(def.out, path)];
        case 'lazy':
            return keysAt(def.getter(), path);
        default:
            return [];
    }
}


/***/ }),

/***/ 1294:
/***/ (function(__unused_webpack_module, exports, __webpack_require__) {


var __createBinding = (this && this.__createBinding) || (Object.create ? (function(o, m, k, k2) {
    if (k2 === undefined) k2 = k;
    var desc = Object.getOwnPropertyDescriptor(m, k);
    if (!desc || ("get" in desc ? !m.__esModule : desc.writable || desc.configurable)) {
      desc = { enumerable: true, get: function() { return m[k]; } };
    }
    Object.defineProperty(o, k2, desc);
}) : (function(o, m, k, k2) {
    if (k2 === undefined) k2 = k;
    o[k2] = m[k];
}));
var __setModuleDefault = (this && this.__setModuleDefault) || (Object.create ? (function(o, v) {
    Object.defineProperty(o, "default", { enumerable: true, value: v });
}) : function(o, v) {
    o["default"] = v;
});
var __importStar = (this && this.__importStar) || (function () {
    var ownKeys = function(o) {
        ownKeys = Object.getOwnPropertyNames || function (o) {
            var ar = [];
            for (var k in o) if (Object.prototype.hasOwnProperty.call(o, k)) ar[ar.length] = k;
            return ar;
        };
        return ownKeys(o);
    };
    return function (mod) {
        if (mod && mod.__esModule) return mod;
        var result = {};
        if (mod != null) for (var k = ownKeys(mod), i = 0; i < k.length; i++) if (k[i] !== "default") __createBinding(result, mod, k[i]);
        __setModuleDefault(result, mod);
        return result;
    };
})();
Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.verifySchema = void 0;
const z = __importStar(__webpack_require__(924));
const fields_js_1 = __webpack_require__(81);
exports.verifySchema = z.strictObject({
    files: fields_js_1.globs.optional().describe('The documents whose commands are run. The default is all.'),
    timeout: z.number().positive().default(30).describe('Seconds for each block.'),
    output: (0, fields_js_1.choice)(['fail', 'warn', 'ignore'])
        .default('fail')
        .describe('What it means when output is not as the doc expects.'),
});


/***/ }),

/***/ 3751:
/***/ ((__unused_webpack_module, exports, __webpack_require__) => {


Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.patternsOf = patternsOf;
const node_querystring_1 = __webpack_require__(1792);
const paths_js_1 = __webpack_require__(5997);
const query_js_1 = __webpack_require__(8301);
const MARKER = /^(?:[-*+]|\d+[.)])\s*(?:\[[ xX]\]\s+)?/;
/** What may stand between two patterns of one bullet. */
const JOINER = /^[\s*_]*(?:[,;+&]|,?\s*(?:and|or))?[\s*_]*$/;
/**
 * The patterns that a bullet of a "Paths" section names, read from its source: parsed as Markdown,
 * `__init__.py` and `**` would lose characters to emphasis. `exists` settles whether a plain word is a path.
 */
function patternsOf(document, item, exists) {
    const { line, column } = item.range;
    const source = (0, query_js_1.linesOf)(document).line(line);
    const start = column + (MARKER.exec(source.slice(column - 1))?.[0].length ?? 0);
    const rest = source.slice(start - 1);
    const onLine = (items) => (0, query_js_1.between)(items, line, line).filter(({ range }) => range.column >= start);
    const gap = (from, to) => source.slice(from - 1, to.column - 1);
    const [link] = onLine(document.links);
    if (link &&
        link.kind === 'link' &&
        JOINER.test(gap(start, link.range)) &&
        !/^(?:[a-z]+:|#)/i.test(link.url)) {
        const path = (0, node_querystring_1.unescape)(link.url.replace(/\?.*|#L\d.*/, ''));
        const text = (0, paths_js_1.joinInside)(path.startsWith('/') ? '' : (0, paths_js_1.folderOf)(document.path), path);
        return text ? [{ text, range: link.range }] : [];
    }
    const spans = onLine(document.codeSpans);
    const bare = bareWords(rest, exists).map(({ text, offset, length }) => ({
        text,
        range: { line, column: start + offset, endLine: line, endColumn: start + offset + length },
    }));
    if (bare.length > 0)
        return bare;
    // The first run of code spans. After a label ("Server: `src/server/`"), they must look like paths.
    const run = [];
    for (const span of spans) {
        const before = gap(run.at(-1)?.range.endColumn ?? start, span.range);
        const negated = /!\s*$/.test(before);
        const joined = JOINER.test(before.replace(/!\s*$/, ''));
        if (!joined && (run.length > 0 || !/[:–—-][\s*_]*$/.test(before) || !looksLikePath(span.text)))
            break;
        run.push({ ...span, text: `${negated ? '!' : ''}${span.text.trim()}` });
    }
    return run;
}
function looksLikePath(word) {
    return /[/*\\]|\w\.\w|^\.\w/.test(word) && !/^[a-z]+:\/\/|^(?:n\/a|e\.g\.?|i\.e\.?)$/i.test(word);
}
/** Unquoted patterns: the first word, and any that follow it after a comma. */
function bareWords(text, exists) {
    const content = text.replace(/\s*<!--.*/, '').trimEnd();
    if (content.includes(' ') && exists(content))
        return [{ text: content, offset: 0, length: content.length }];
    const words = [];
    for (const { 0: token, index } of content.matchAll(/"[^"]*"\S*|'[^']*'\S*|(?:\{[^{}]*\}|\S)+/g)) {
        const written = token.replace(/[,:;]$|(?<=[\w/*])\.$/, '');
        const word = written
            .replace(/^(["'])(.*)\1$/, '$2')
            .replace(/^\*\*([^*/].*?):?\*\*$/, '$1')
            .replace(/\\([_*!])(?!\*)/g, '$1');
        const alone = token === content && !/^(?:none|tbd|todo|n\/a|[-–—.…]*)$/i.test(word) && !token.endsWith(':');
        const isLabel = token.startsWith('**') && !looksLikePath(word) && !exists(word);
        if (/[`<]|^[a-z]+:\/\/|\]\(|^\*\*\w+$/.test(word) ||
            isLabel ||
            !(alone || looksLikePath(word) || exists(word)))
            break;
        words.push({ text: word, offset: index, length: written.length });
        if (!token.endsWith(','))
            break;
    }
    return words;
}


/***/ }),

/***/ 117:
/***/ ((__unused_webpack_module, exports, __webpack_require__) => {


Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.claimFinder = exports.claimsOf = void 0;
exports.parsePattern = parsePattern;
exports.coveringPatterns = coveringPatterns;
const files_js_1 = __webpack_require__(3285);
const collections_js_1 = __webpack_require__(3156);
const errors_js_1 = __webpack_require__(4758);
const glob_js_1 = __webpack_require__(7987);
const paths_js_1 = __webpack_require__(5997);
const frontmatter_js_1 = __webpack_require__(5823);
const query_js_1 = __webpack_require__(8301);
const lookup_js_1 = __webpack_require__(3740);
const workspace_js_1 = __webpack_require__(8568);
const bullets_js_1 = __webpack_require__(3751);
const MAY_CLAIM = /paths(?:[\s*_:#`]*\n|["']?\s*[:=]|[\s*_:#`]*(?:<!--|\{|$))/i;
const PATHS_LINE = /^(?:[ \t]*#{1,6}\s+[*_`]*paths\b|[*_`]*paths\W*\n {0,3}[-=]+[ \t]*$)/im;
const PATHS_KEY = /^\s*(?:---|\+\+\+)[^]*?\bpaths["']?\s*[:=]/i;
/** A byte search that finds every text with a claim. */
function mayClaim(text) {
    return MAY_CLAIM.test(text) && (PATHS_LINE.test(text) || PATHS_KEY.test(text));
}
exports.claimsOf = (0, collections_js_1.memoize)(async (workspace) => {
    const result = { claims: [], faults: [] };
    const add = (claim, file, written) => {
        const patterns = written.flatMap(({ text, at }) => {
            try {
                return [{ ...parsePattern(text), file, at }];
            }
            catch (error) {
                if (!(error instanceof errors_js_1.UserError))
                    throw error;
                result.faults.push({ file, at, message: error.message, hint: error.hint });
                return [];
            }
        });
        if (patterns.length > 0)
            result.claims.push({ ...claim, patterns });
    };
    const exists = (path) => path !== '' && (0, lookup_js_1.pathsWithin)(workspace.snapshot, path).length > 0;
    for (const document of await (0, workspace_js_1.readDocuments)(workspace, workspace.documents, mayClaim)) {
        const { path: doc, frontmatter } = document;
        for (const { bullets, ...claim } of sectionClaims(document, exists))
            add({ doc, ...claim }, doc, bullets);
        // An agent's rule file uses the same key for the files that the rule applies to.
        if (!frontmatter || (0, files_js_1.isAgentFile)(doc))
            continue;
        if (frontmatter.error && /^paths\s*[:=]/m.test(frontmatter.source)) {
            const { line, message } = frontmatter.error;
            result.faults.push({
                file: doc,
                at: line,
                message: `The frontmatter's paths claim nothing: ${message}`,
            });
        }
        const listed = frontmatterClaims(document);
        add({ doc, at: listed[0]?.at ?? 1 }, doc, listed);
    }
    workspace.config.map.forEach(({ docs, code }, index) => {
        const { file, line = 1 } = workspace.loaded.locate(['map', index, 'docs']);
        const written = code.map((text, at) => ({
            text,
            at: workspace.loaded.locate(['map', index, 'code', at]).line ?? 1,
        }));
        const matched = documentsMatching(workspace, docs);
        if (matched.length === 0)
            result.faults.push({ file, at: line, message: `${docs.join(', ')} matches no document` });
        for (const doc of matched)
            add({ doc, at: 1 }, file, written);
    });
    result.claims.sort((a, b) => (0, paths_js_1.compareText)(a.doc, b.doc));
    return result;
});
/** A mapped doc need not be Markdown: an OpenAPI file or a man page can go stale too. */
function documentsMatching({ snapshot, documents }, patterns) {
    const files = patterns.map((pattern) => (0, glob_js_1.compileGlob)(pattern).base);
    if (patterns.every((pattern, index) => snapshot.entries.has(files[index] ?? '') && !pattern.startsWith('!')))
        return files;
    return documents.filter((0, glob_js_1.compileGlobs)(patterns));
}
function parsePattern(written) {
    const [, path = written, symbol] = /^(.+\.[\w*{},]+)#([\p{L}\p{N}_$#.:]+)(?:\(\))?$/u.exec(written) ?? [];
    // A line anchor says where to look, not what to claim.
    const file = path.replace(/#L\d+(?:-L?\d+)?$/, '');
    return {
        written,
        glob: (0, glob_js_1.compileGlob)(file),
        symbol: symbol && !/^L\d+$/.test(symbol) ? symbol.replaceAll('::', '.') : undefined,
    };
}
function sectionClaims(document, exists) {
    const { sections } = document;
    return sections
        .filter(({ title }) => /^paths:?(?:\s*\{.*\})?$/i.test(title))
        .map((heading) => {
        const parent = sections[heading.parent ?? -1];
        // The title of the document is not a section of it.
        const isTitle = parent === sections[0] && parent?.endLine === sections.at(-1)?.endLine && parent?.depth === 1;
        const section = isTitle ? undefined : parent;
        const bullets = (0, query_js_1.between)(document.lists, heading.range.line, heading.endLine)
            .flatMap((list) => list.items)
            .sort((a, b) => a.range.line - b.range.line)
            .flatMap((item) => (0, bullets_js_1.patternsOf)(document, item, exists))
            // An API reference lists its routes under the same heading.
            .filter(({ text }) => !/^[A-Z]{3,7} \//.test(text) && (!/^[/~]/.test(text) || exists(text.split('/')[1] ?? '')))
            .map(({ text, range }) => ({ text, at: range }));
        return { section, at: (section ?? heading).range, bullets };
    });
}
function frontmatterClaims({ frontmatter }) {
    if (!frontmatter)
        return [];
    const { paths, pave } = frontmatter.data;
    const [key, value] = paths === undefined && (0, collections_js_1.isRecord)(pave) ? [['pave', 'paths'], pave.paths] : [['paths'], paths];
    const items = typeof value === 'string' ? value.split(/,(?![^{]*\})/) : Array.isArray(value) ? value : [];
    if (items.length === 0)
        return [];
    const lineOf = (0, frontmatter_js_1.frontmatterLines)(frontmatter);
    return items.flatMap((item, index) => typeof item === 'string' && item.trim() ? [{ text: item.trim(), at: lineOf([...key, index]) }] : []);
}
/** The patterns by which a claim covers a file: those after the last `!` that takes it away. */
function coveringPatterns({ patterns }, path) {
    const matching = patterns.filter(({ glob }) => glob.matches(path));
    const lastNegation = matching.findLastIndex(({ glob, symbol }) => glob.negated && symbol === undefined);
    // A "!" written before everything that it could take from is meant for all of it.
    return lastNegation === 0 ? [] : matching.slice(lastNegation + 1).filter(({ glob }) => !glob.negated);
}
/** Finds the claims that cover a file, trying only those with a pattern rooted above it. */
exports.claimFinder = (0, collections_js_1.memoize)(({ claims }) => {
    const rooted = claims.flatMap((claim) => claim.patterns.map(({ glob }) => ({ claim, base: glob.base })));
    const byBase = (0, collections_js_1.groupBy)(rooted, ({ base }) => base);
    return (path) => {
        const composed = path.normalize();
        const candidates = [composed, ...(0, paths_js_1.ancestorsOf)(composed)].flatMap((base) => byBase.get(base) ?? []);
        return [...new Set(candidates.map(({ claim }) => claim))].filter((claim) => claim.doc !== path && coveringPatterns(claim, path).length > 0);
    };
});


/***/ }),

/***/ 367:
/***/ ((__unused_webpack_module, exports, __webpack_require__) => {


Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.parseWaivers = parseWaivers;
exports.collectWaivers = collectWaivers;
exports.names = names;
exports.waiverFor = waiverFor;
const glob_js_1 = __webpack_require__(7987);
const TRAILER = /^[ \t]*(?:[-*+][ \t]+)?(?:\*\*)?Docs-Reviewed:(?:\*\*)?[ \t]*(?:`([^`\n]+)`|"([^"\n]+)"|(\S+))(.*)/gim;
/** The `Docs-Reviewed: <doc> <reason>` lines of a text. `reason` is '' where none was given. */
function parseWaivers(text, source) {
    return [...text.matchAll(TRAILER)].map(([, ticked, quoted, bare = '', rest = '']) => ({
        doc: ticked ?? quoted ?? bare.replace(/[,:;]$/, ''),
        reason: rest.replace(/^[\s,:;–—-]+/, '').trim(),
        source,
    }));
}
function collectWaivers(commits, review, label) {
    // Pull request templates explain the trailer in comments and code blocks, and that must not waive anything.
    const body = review?.body.replace(/<!--.*?(?:-->|$)|```.*?(?:```|$)/gs, '') ?? '';
    const labelled = review?.labels.some((name) => name.toLowerCase() === label.toLowerCase());
    return [
        ...parseWaivers(body, 'pull request'),
        ...commits.flatMap(({ commit, message }) => parseWaivers(message, commit.slice(0, 7))),
        ...(labelled ? [{ doc: '**', reason: `labelled ${label}`, source: 'label' }] : []),
    ];
}
function names(waiver, doc) {
    try {
        const glob = (0, glob_js_1.compileGlob)(waiver.doc.replace(/#.*/, ''));
        return !glob.negated && glob.matches(doc);
    }
    catch {
        // A pattern past the limits waives nothing, and is reported as unused.
        return false;
    }
}
/** A waiver counts only with its reason. */
function waiverFor(waivers, doc) {
    return waivers.find((waiver) => waiver.reason !== '' && names(waiver, doc));
}


/***/ }),

/***/ 8301:
/***/ ((__unused_webpack_module, exports, __webpack_require__) => {


Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.linesOf = void 0;
exports.titleOf = titleOf;
exports.sectionsAt = sectionsAt;
exports.between = between;
exports.sourceOf = sourceOf;
exports.isLiteral = isLiteral;
exports.isInCode = isInCode;
const collections_js_1 = __webpack_require__(3156);
const lines_js_1 = __webpack_require__(8114);
exports.linesOf = (0, collections_js_1.memoize)((document) => (0, lines_js_1.indexLines)(document.text));
/** The frontmatter's `title`, else the first heading. */
function titleOf(document) {
    const title = document.frontmatter?.data.title;
    return typeof title === 'string' ? title : document.headings[0]?.text;
}
/** The sections that hold a line, innermost first. */
function sectionsAt({ sections }, line) {
    const chain = [];
    let section = sections[(0, lines_js_1.partitionPoint)(sections, ({ range }) => range.line <= line) - 1];
    for (; section; section = sections[section.parent ?? -1])
        chain.push(section);
    return chain;
}
/** Those of a document's lists of things that start from line `first` to line `last`. */
function between(items, first, last) {
    return items.slice((0, lines_js_1.partitionPoint)(items, ({ range }) => range.line < first), (0, lines_js_1.partitionPoint)(items, ({ range }) => range.line <= last));
}
/** The source of whole lines, from `first` to `last`. */
function sourceOf(document, first, last) {
    const lines = (0, exports.linesOf)(document);
    return document.text.slice(lines.offsetAt(first, 1), lines.offsetAt(last + 1, 1));
}
/** Whether a range lies in a code block, a code span or an HTML comment. */
function isLiteral(document, range) {
    return isInCode(document, range) || isInside(document.comments, range);
}
function isInCode(document, range) {
    return isInside(document.codeBlocks, range) || isInside(document.codeSpans, range);
}
function isInside(items, { line, column }) {
    const before = (0, lines_js_1.partitionPoint)(items, ({ range }) => (range.line - line || range.column - column) <= 0);
    const item = items[before - 1];
    return item !== undefined && (0, lines_js_1.contains)(item.range, { line, column, endLine: line, endColumn: column + 1 });
}


/***/ }),

/***/ 6658:
/***/ ((__unused_webpack_module, exports, __webpack_require__) => {


Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.createReader = createReader;
const errors_js_1 = __webpack_require__(4758);
const parse_js_1 = __webpack_require__(8222);
const satteri_js_1 = __webpack_require__(2443);
async function createReader({ parser, threads } = {}) {
    const native = parser === 'remark' ? undefined : (0, satteri_js_1.loadSatteri)();
    if (native)
        return (path, text, dialect) => (0, parse_js_1.parseDocument)(native, path, text, dialect);
    if (parser === 'satteri') {
        throw new errors_js_1.UserError(`satteri has no binary here for ${process.platform}-${process.arch}`, {
            hint: 'Leave out --parser, or install docgate with npm.',
        });
    }
    const { createRemarkReader } = await Promise.all(/* import() */[__webpack_require__.e(161), __webpack_require__.e(35)]).then(__webpack_require__.bind(__webpack_require__, 3416));
    return createRemarkReader(threads);
}


/***/ }),

/***/ 2443:
/***/ ((__unused_webpack_module, exports, __webpack_require__) => {


Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.loadSatteri = loadSatteri;
const node_module_1 = __webpack_require__(8995);
const node_path_1 = __webpack_require__(6760);
// The package's entry point also loads an HTML compiler and a plugin system, at 60 ms a run. These are the
// parts that read a tree; they are not public, so satteri is pinned and a test compares it with remark.
const compile_options_js_1 = __webpack_require__(5769);
const node_types_js_1 = __webpack_require__(4912);
const mdast_materializer_js_1 = __webpack_require__(5666);
const mdast_reader_js_1 = __webpack_require__(2494);
const installation_js_1 = __webpack_require__(409);
const limits_js_1 = __webpack_require__(8369);
const tree_js_1 = __webpack_require__(1457);
const { parseOptions } = (0, compile_options_js_1.featuresToNative)({ math: { singleDollarTextMath: false } });
/** The native parser, or undefined where its binary does not load. */
function loadSatteri() {
    const binding = loadBinding();
    return (binding && {
        name: 'satteri',
        parse: (text) => readTree(new mdast_reader_js_1.MdastReader(binding.parseMdastWire(text, parseOptions, false, true))),
    });
}
/** The bundle carries the binary for the usual runner; an npm install brings each platform's own. */
function loadBinding() {
    const suffixes = { linux: ['-gnu', '-musl'], win32: ['-msvc'] }[process.platform] ?? [''];
    const targets = suffixes.map((suffix) => `${process.platform}-${process.arch}${suffix}`);
    const load = (0, node_module_1.createRequire)((0, node_path_1.join)(installation_js_1.CODE_FOLDER, 'index.js'));
    for (const target of targets) {
        for (const id of [`./satteri_napi.${target}.node`, `@bruits/satteri-${target}`]) {
            try {
                return load(id);
            }
            catch {
                // Absent, or built for another C library.
            }
        }
    }
    return undefined;
}
function readTree(reader) {
    const { ids, types } = walk(reader);
    return {
        root: () => (0, mdast_materializer_js_1.materializeNode)(reader, 0),
        select(...names) {
            const places = [];
            for (const name of names) {
                const type = node_types_js_1.NAME_TO_TYPE[name] ?? -1;
                for (let at = types.indexOf(type); at !== -1; at = types.indexOf(type, at + 1))
                    places.push(at);
            }
            if (names.length > 1)
                places.sort((a, b) => a - b);
            return places.map((at) => (0, mdast_materializer_js_1.materializeNode)(reader, ids[at] ?? 0));
        },
    };
}
/** The id and type of each node in source order, read from the buffer without building any node. */
function walk(reader) {
    const ids = new Uint32Array(reader.nodeCount);
    const types = new Uint8Array(reader.nodeCount);
    const depths = new Uint16Array(reader.nodeCount);
    const stack = [0];
    let length = 0;
    for (let id = stack.pop(); id !== undefined; id = stack.pop()) {
        const depth = depths[id] ?? 0;
        if (depth > limits_js_1.LIMITS.markdownNesting)
            throw (0, tree_js_1.tooDeep)();
        ids[length] = id;
        types[length++] = reader.getNodeType(id);
        const firstChild = stack.length;
        reader.pushChildIds(id, stack);
        for (let at = firstChild; at < stack.length; at++)
            depths[stack[at] ?? 0] = depth + 1;
    }
    return { ids, types: types.subarray(0, length) };
}


/***/ }),

/***/ 8086:
/***/ ((__unused_webpack_module, exports, __webpack_require__) => {


Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.changesByPath = exports.RAW_DIFF = void 0;
exports.diffFiles = diffFiles;
exports.withUntracked = withUntracked;
exports.previousPathOf = previousPathOf;
exports.movedTo = movedTo;
const node_crypto_1 = __webpack_require__(5217);
const collections_js_1 = __webpack_require__(3156);
const errors_js_1 = __webpack_require__(4758);
const paths_js_1 = __webpack_require__(5997);
const git_js_1 = __webpack_require__(8800);
const lookup_js_1 = __webpack_require__(3740);
/** `git diff` options that give `parseRawDiff` its input, whatever the user's config says. */
exports.RAW_DIFF = [
    '--raw',
    '-z',
    '--find-renames',
    '-l10000',
    '--no-ext-diff',
    '--no-textconv',
    '--no-color',
    '--no-relative',
    '--ignore-submodules=dirty',
];
/** `revisions` are those of `git diff`: two commits, one for the work tree, or `--cached` and one. */
async function diffFiles(repository, revisions) {
    return parseRawDiff(await (0, git_js_1.git)(repository.root, ['diff', ...exports.RAW_DIFF, ...revisions, '--']));
}
function parseRawDiff(output) {
    const files = [];
    const fields = (0, git_js_1.records)(output);
    for (const header of fields) {
        const letter = header.charAt(header.lastIndexOf(' ') + 1);
        const previousPath = fields.next().value ?? '';
        const path = letter === 'R' ? (fields.next().value ?? '') : previousPath;
        const status = letter === 'R' ? 'renamed' : letter === 'A' ? 'added' : letter === 'D' ? 'deleted' : 'modified';
        files.push({ status, path, previousPath });
    }
    return files;
}
/** Adds the files that `git diff` cannot see. One that equals a deleted file is that file, moved. */
async function withUntracked(files, base, head) {
    const deleted = files.filter((file) => file.status === 'deleted');
    const byContent = (0, collections_js_1.groupBy)(deleted, (file) => base.entries.get(file.path)?.id);
    const byPath = new Map(files.map((file) => [file.path, file]));
    const algorithm = base.commit?.length === 64 ? 'sha256' : 'sha1';
    const ids = await (0, collections_js_1.mapAsync)(deleted.length > 0 ? head.untracked : [], async (path) => {
        const bytes = await (0, errors_js_1.unlessUnreadable)(head.read(path), undefined);
        return bytes?.length
            ? (0, node_crypto_1.createHash)(algorithm).update(`blob ${bytes.length}\0`).update(bytes).digest('hex')
            : '';
    });
    head.untracked.forEach((path, index) => {
        const isNew = !base.entries.has(path);
        const origin = isNew
            ? byContent.get(ids[index])?.find((file) => byPath.get(file.path) === file)
            : undefined;
        if (origin && !head.entries.has(origin.path)) {
            byPath.delete(origin.path);
            byPath.set(path, { status: 'renamed', path, previousPath: origin.path });
        }
        else
            byPath.set(path, { status: isNew ? 'added' : 'modified', path, previousPath: path });
    });
    return [...byPath.values()].sort((a, b) => (0, paths_js_1.compareText)(a.path, b.path));
}
/** Every changed file, under both of its names. */
exports.changesByPath = (0, collections_js_1.memoize)(({ files }) => new Map([
    ...files.map((file) => [file.previousPath, file]),
    ...files.map((file) => [file.path, file]),
]));
/** The name that a file of the head had at the base. */
function previousPathOf(change, path) {
    return (0, exports.changesByPath)(change).get(path)?.previousPath ?? path;
}
const renamesByFolder = (0, collections_js_1.memoize)(({ files }) => {
    const renames = files.filter((file) => file.status === 'renamed');
    const pairs = renames.flatMap((file) => (0, paths_js_1.ancestorsOf)(file.previousPath).map((folder) => ({ folder, file })));
    return (0, collections_js_1.groupBy)(pairs, ({ folder }) => folder);
});
/** Where a file or folder of the base went. A folder has moved when all that moved from it went to one place. */
function movedTo(change, path) {
    const file = (0, exports.changesByPath)(change).get(path);
    if (file)
        return file.status === 'renamed' && file.previousPath === path ? file.path : undefined;
    const places = new Set(renamesByFolder(change)
        .get(path)
        ?.map(({ file }) => {
        const rest = file.previousPath.slice(path.length);
        return file.path.endsWith(rest) ? file.path.slice(0, -rest.length) : undefined;
    }));
    places.delete(undefined);
    const [place] = places;
    return places.size === 1 && place && !(0, paths_js_1.isWithin)(path, place) && (0, lookup_js_1.foldersOf)(change.head).has(place)
        ? place
        : undefined;
}


/***/ }),

/***/ 1323:
/***/ (function(__unused_webpack_module, exports, __webpack_require__) {


var __importDefault = (this && this.__importDefault) || function (mod) {
    return (mod && mod.__esModule) ? mod : { "default": mod };
};
Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.confinedPath = confinedPath;
exports.readFromDisk = readFromDisk;
exports.writeAtomically = writeAtomically;
const node_crypto_1 = __webpack_require__(5217);
const node_fs_1 = __importDefault(__webpack_require__(3024));
const node_path_1 = __webpack_require__(6760);
const errors_js_1 = __webpack_require__(4758);
const paths_js_1 = __webpack_require__(5997);
/** The absolute path of a repository path that is safe to touch: inside `root`, outside `.git`, through no symlink. */
function confinedPath(root, path) {
    const inside = /^(?:\/|[a-z]:)/i.test(path) ? undefined : (0, paths_js_1.joinInside)(path.replaceAll('\\', '/'));
    if (!inside || /(?:^|\/)\.git(?:\/|$)/i.test(inside))
        throw new errors_js_1.UserError(`${path} is outside the work tree`);
    const symlink = [inside, ...(0, paths_js_1.ancestorsOf)(inside).slice(0, -1)]
        .reverse()
        .find((step) => node_fs_1.default.lstatSync((0, node_path_1.join)(root, step), { throwIfNoEntry: false })?.isSymbolicLink());
    if (symlink !== undefined) {
        throw new errors_js_1.UserError(`${symlink} is a symlink, which docgate does not go through`, {
            hint: 'Replace it with a real file or folder.',
        });
    }
    return (0, node_path_1.join)(root, inside);
}
/** A file of the work tree whether or not git ignores it, as personal files are. Undefined when absent. */
function readFromDisk(root, path) {
    const absolute = confinedPath(root, path);
    return node_fs_1.default.statSync(absolute, { throwIfNoEntry: false })?.isFile() ? node_fs_1.default.readFileSync(absolute) : undefined;
}
/** Writes all of the file or none of it, keeps its permissions, and makes its folders. */
function writeAtomically(root, path, content) {
    const absolute = confinedPath(root, path);
    const temporary = (0, node_path_1.join)((0, node_path_1.dirname)(absolute), `.docgate-${(0, node_crypto_1.randomUUID)()}.tmp`);
    node_fs_1.default.mkdirSync((0, node_path_1.dirname)(absolute), { recursive: true });
    try {
        node_fs_1.default.writeFileSync(temporary, content, {
            flag: 'wx',
            mode: node_fs_1.default.statSync(absolute, { throwIfNoEntry: false })?.mode,
        });
        node_fs_1.default.renameSync(temporary, absolute);
    }
    finally {
        node_fs_1.default.rmSync(temporary, { force: true });
    }
}


/***/ }),

/***/ 8800:
/***/ ((__unused_webpack_module, exports, __webpack_require__) => {


Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.GitError = void 0;
exports.spawnGit = spawnGit;
exports.streamGit = streamGit;
exports.git = git;
exports.askGit = askGit;
exports.records = records;
const node_child_process_1 = __webpack_require__(1421);
const errors_js_1 = __webpack_require__(4758);
class GitError extends errors_js_1.UserError {
    stderr;
    status;
    constructor(command, stderr, 
    /** Undefined when git is not installed or was stopped. */
    status) {
        super(`git ${command} failed: ${stderr.trim().replace(/^(?:fatal|error): /, '')}`);
        this.stderr = stderr;
        this.status = status;
    }
}
exports.GitError = GitError;
const SETTINGS = [
    '-c',
    'core.fsmonitor=false',
    '-c',
    'core.quotePath=false',
    '-c',
    'log.showSignature=false',
];
function spawnGit(cwd, args, options = {}) {
    const child = (0, node_child_process_1.spawn)('git', [...SETTINGS, ...args], {
        cwd,
        // eslint-disable-next-line no-restricted-properties -- passed on to git, not read
        env: { ...process.env, LC_ALL: 'C', GIT_OPTIONAL_LOCKS: '0', GIT_TERMINAL_PROMPT: '0', ...options.env },
        timeout: options.timeout,
        windowsHide: true,
    });
    // When git leaves early, its exit status says why; the broken pipe adds nothing.
    child.stdin.on('error', () => undefined);
    return child;
}
/** Standard output as it comes, for output too long to hold. Throws a `GitError` if git fails. */
async function* streamGit(cwd, args, options = {}) {
    const child = spawnGit(cwd, args, options);
    const command = args[0] ?? '';
    let stderr = '';
    child.stderr.on('data', (chunk) => (stderr += chunk.toString()));
    const failure = new Promise((resolve) => {
        child.on('error', (error) => {
            resolve(new GitError(command, (0, errors_js_1.codeOf)(error) === 'ENOENT' ? 'git is not installed' : error.message));
        });
        child.on('close', (status) => {
            resolve(status === 0 ? undefined : new GitError(command, stderr || 'it was stopped', status ?? undefined));
        });
    });
    child.stdin.end(options.input);
    try {
        yield* child.stdout;
        const error = await failure;
        if (error)
            throw error;
    }
    finally {
        child.kill();
    }
}
async function git(cwd, args, options = {}) {
    const chunks = [];
    for await (const chunk of streamGit(cwd, args, options))
        chunks.push(chunk);
    return Buffer.concat(chunks).toString('utf8');
}
/** For questions to which git answers "no" by failing: its trimmed output, or undefined. */
async function askGit(cwd, args, options = {}) {
    try {
        return (await git(cwd, args, options)).trim();
    }
    catch (error) {
        if (error instanceof GitError)
            return undefined;
        throw error;
    }
}
/** The records of `-z` output. */
function* records(output) {
    for (let start = 0, end; (end = output.indexOf('\0', start)) !== -1; start = end + 1) {
        yield output.slice(start, end);
    }
}


/***/ }),

/***/ 3740:
/***/ ((__unused_webpack_module, exports, __webpack_require__) => {


Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.foldersOf = exports.sortedPaths = void 0;
exports.pathsWithin = pathsWithin;
exports.locate = locate;
exports.readEntryText = readEntryText;
exports.readText = readText;
exports.peekText = peekText;
exports.findIgnoringCase = findIgnoringCase;
exports.isIgnored = isIgnored;
const collections_js_1 = __webpack_require__(3156);
const decode_js_1 = __webpack_require__(4427);
const errors_js_1 = __webpack_require__(4758);
const limits_js_1 = __webpack_require__(8369);
const lines_js_1 = __webpack_require__(8114);
const paths_js_1 = __webpack_require__(5997);
const work_tree_js_1 = __webpack_require__(5536);
/** Every entry, in code-unit order. */
exports.sortedPaths = (0, collections_js_1.memoize)((snapshot) => [...snapshot.entries.keys()].sort());
exports.foldersOf = (0, collections_js_1.memoize)((snapshot) => {
    const folders = new Set(['']);
    for (const path of snapshot.entries.keys()) {
        for (let folder = (0, paths_js_1.folderOf)(path); !folders.has(folder); folder = (0, paths_js_1.folderOf)(folder))
            folders.add(folder);
    }
    return folders;
});
/** The entry at `base`, or the entries below it. */
function pathsWithin(snapshot, base) {
    const paths = (0, exports.sortedPaths)(snapshot);
    if (base === '')
        return paths;
    const stored = storedName(snapshot, base) ?? base;
    if (snapshot.entries.has(stored))
        return [stored];
    // '0' is the character after '/'.
    const before = (limit) => (0, lines_js_1.partitionPoint)(paths, (path) => path < limit);
    return paths.slice(before(`${stored}/`), before(`${stored}0`));
}
const NON_ASCII = /[^\0-\x7f]/;
const byComposedName = (0, collections_js_1.memoize)((snapshot) => {
    const names = [...snapshot.entries.keys(), ...(0, exports.foldersOf)(snapshot)].filter((path) => NON_ASCII.test(path));
    return new Map(names.map((path) => [path.normalize(), path]));
});
/** The name under which an entry or folder is stored: macOS decomposes accents where editors do not. */
function storedName(snapshot, path) {
    if (snapshot.entries.has(path) || (0, exports.foldersOf)(snapshot).has(path))
        return path;
    return NON_ASCII.test(path) ? byComposedName(snapshot).get(path.normalize()) : undefined;
}
/** Follows symlinks inside the snapshot, never on disk. Undefined when nothing is there. */
async function locate(snapshot, start) {
    let path = start;
    for (let hops = 0; hops <= limits_js_1.LIMITS.symlinkHops; hops++) {
        const stored = storedName(snapshot, path);
        if (stored !== undefined && !snapshot.entries.has(stored))
            return { kind: 'folder', path: stored };
        const whole = stored ?? path;
        const holder = [whole, ...(0, paths_js_1.ancestorsOf)(whole)].find((candidate) => snapshot.entries.has(candidate));
        if (holder === undefined)
            return undefined;
        const kind = snapshot.entries.get(holder)?.kind;
        if (kind === 'file')
            return holder === whole ? { kind, path: whole } : undefined;
        if (kind === 'submodule')
            return { kind: 'opaque', path: whole };
        const target = (await snapshot.read(holder)).toString().replaceAll('\\', '/');
        path = /^(?:\/|[a-z]:)/i.test(target)
            ? undefined
            : (0, paths_js_1.joinInside)((0, paths_js_1.folderOf)(holder), target, whole.slice(holder.length));
        if (path === undefined)
            return { kind: 'opaque', path: whole };
    }
    return undefined;
}
/** The decoded text of an entry. Rejects with an `UnreadableError`. */
async function readEntryText(snapshot, path) {
    const text = (0, decode_js_1.decodeText)(await snapshot.read(path));
    if (text === undefined)
        throw new errors_js_1.UnreadableError(path, 'is not text', 'Save it as UTF-8, or add it to "exclude".');
    if (text.startsWith('version https://git-lfs.github.com/spec/')) {
        throw new errors_js_1.UnreadableError(path, 'is a Git LFS pointer, not the content', 'Take it out of LFS, or add it to "exclude".');
    }
    return text;
}
/** The decoded text at a path, through symlinks. Undefined when there is no such file. */
async function readText(snapshot, path) {
    const located = await locate(snapshot, path);
    return located?.kind === 'file' ? readEntryText(snapshot, located.path) : undefined;
}
/** Like `readText`, for files that only add to what is known: an unreadable one counts as absent. */
function peekText(snapshot, path) {
    return (0, errors_js_1.unlessUnreadable)(readText(snapshot, path), undefined);
}
const byLowerCase = (0, collections_js_1.memoize)((snapshot) => new Map([...(0, exports.foldersOf)(snapshot), ...(0, exports.sortedPaths)(snapshot)].map((path) => [path.toLowerCase(), path])));
/** The entry or folder that differs from `path` only in letter case. */
function findIgnoringCase(snapshot, path) {
    return byLowerCase(snapshot).get(path.toLowerCase());
}
const gitignores = (0, collections_js_1.memoize)(() => new Map());
/** Whether the snapshot's own `.gitignore` files cover a path: the sign of something a build produces. */
async function isIgnored(snapshot, path) {
    for (const folder of (0, paths_js_1.ancestorsOf)(path)) {
        const file = folder ? `${folder}/.gitignore` : '.gitignore';
        if (!snapshot.entries.has(file))
            continue;
        const rules = await (0, collections_js_1.getOrCreate)(gitignores(snapshot), file, async () => (0, work_tree_js_1.parseGitignore)((await peekText(snapshot, file)) ?? ''));
        const rest = path.slice(folder ? folder.length + 1 : 0);
        const { ignored, unignored } = rules.test(rest);
        if (ignored || unignored)
            return ignored;
        if (rules.ignores(`${rest}/`))
            return true;
    }
    return false;
}


/***/ }),

/***/ 8960:
/***/ ((__unused_webpack_module, exports, __webpack_require__) => {


Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.ObjectReader = void 0;
const node_net_1 = __webpack_require__(7030);
const limits_js_1 = __webpack_require__(8369);
const git_js_1 = __webpack_require__(8800);
const IDLE_MILLISECONDS = 1000;
/**
 * Reads objects through one `git cat-file --batch`, with requests pipelined. It needs no closing:
 * an idle process does not keep Node alive, and ends by itself.
 */
class ObjectReader {
    #root;
    #child;
    #idleTimer;
    #unsent = '';
    #waiting = [];
    #header = '';
    /** The object being received. `missing` counts the bytes still to come, with the line end after them. */
    #body;
    constructor(root) {
        this.#root = root;
    }
    read(id) {
        return new Promise((resolve, reject) => {
            this.#waiting.push({ resolve, reject });
            if (this.#unsent === '')
                setImmediate(() => this.#send());
            this.#unsent += `${id}\n`;
        });
    }
    #send() {
        clearTimeout(this.#idleTimer);
        this.#child ??= this.#start();
        keepAlive(this.#child, true);
        this.#child.stdin.write(this.#unsent);
        this.#unsent = '';
    }
    #start() {
        const child = (0, git_js_1.spawnGit)(this.#root, ['cat-file', '--batch']);
        let stderr = '';
        const fail = (reason) => {
            if (this.#child !== child)
                return;
            [this.#child, this.#body, this.#header] = [undefined, undefined, ''];
            for (const request of this.#waiting.splice(0))
                request.reject(new git_js_1.GitError('cat-file', reason));
        };
        child.stdout.on('data', (chunk) => this.#receive(chunk));
        child.stderr.on('data', (chunk) => (stderr += chunk.toString()));
        child.on('error', (error) => fail(error.message));
        child.on('close', () => fail(stderr || 'it ended early'));
        return child;
    }
    #receive(chunk) {
        for (let at = 0; at < chunk.length;)
            at = this.#body ? this.#receiveBody(chunk, at) : this.#receiveHeader(chunk, at);
        if (this.#waiting.length === 0)
            this.#rest();
    }
    #receiveHeader(chunk, at) {
        const end = chunk.indexOf('\n', at);
        this.#header += chunk.toString('latin1', at, end === -1 ? chunk.length : end);
        if (end === -1)
            return chunk.length;
        const size = Number(/ (\d+)$/.exec(this.#header)?.[1]);
        this.#header = '';
        if (Number.isNaN(size))
            this.#waiting.shift()?.resolve('missing');
        else
            this.#body = {
                bytes: size > limits_js_1.LIMITS.fileBytes ? undefined : Buffer.allocUnsafe(size),
                size,
                missing: size + 1,
            };
        return end + 1;
    }
    #receiveBody(chunk, at) {
        const body = this.#body;
        if (!body)
            return at;
        const end = Math.min(chunk.length, at + body.missing);
        if (body.bytes)
            chunk.copy(body.bytes, body.size + 1 - body.missing, at, end);
        body.missing -= end - at;
        if (body.missing === 0) {
            this.#body = undefined;
            this.#waiting.shift()?.resolve(body.bytes ?? 'too large');
        }
        return end;
    }
    #rest() {
        const child = this.#child;
        if (!child)
            return;
        keepAlive(child, false);
        this.#idleTimer = setTimeout(() => {
            this.#child = undefined;
            child.stdin.end();
        }, IDLE_MILLISECONDS).unref();
    }
}
exports.ObjectReader = ObjectReader;
function keepAlive(child, alive) {
    const pipes = [child.stdin, child.stdout, child.stderr].filter((pipe) => pipe instanceof node_net_1.Socket);
    for (const handle of [child, ...pipes]) {
        if (alive)
            handle.ref();
        else
            handle.unref();
    }
}


/***/ }),

/***/ 4198:
/***/ ((__unused_webpack_module, exports, __webpack_require__) => {


Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.openRepository = openRepository;
exports.toRepositoryPath = toRepositoryPath;
exports.requireGit = requireGit;
exports.findCommit = findCommit;
exports.resolveCommit = resolveCommit;
exports.mergeBase = mergeBase;
exports.isShallow = isShallow;
exports.commitMessages = commitMessages;
exports.defaultBase = defaultBase;
const node_fs_1 = __webpack_require__(3024);
const node_path_1 = __webpack_require__(6760);
const errors_js_1 = __webpack_require__(4758);
const git_js_1 = __webpack_require__(8800);
const objects_js_1 = __webpack_require__(8960);
const ROOT_MARKERS = ['.git', '.docgate.yml', '.github/docgate.yml'];
/** The repository that holds `folder`. Without git it is the nearest folder with a config, or `folder` itself. */
async function openRepository(folder) {
    const start = node_fs_1.realpathSync.native(folder);
    try {
        const top = (await (0, git_js_1.git)(start, ['rev-parse', '--show-toplevel'])).replace(/\n$/, '');
        return repositoryAt(node_fs_1.realpathSync.native(top), true);
    }
    catch (error) {
        const noGit = error instanceof git_js_1.GitError && /not a git repository|not installed/.test(error.stderr);
        if (!noGit)
            throw error;
    }
    for (let root = start; root !== (0, node_path_1.dirname)(root); root = (0, node_path_1.dirname)(root)) {
        if (ROOT_MARKERS.some((marker) => (0, node_fs_1.existsSync)((0, node_path_1.join)(root, marker))))
            return repositoryAt(root, false);
    }
    return repositoryAt(start, false);
}
function repositoryAt(root, hasGit) {
    return { root, hasGit, objects: new objects_js_1.ObjectReader(root) };
}
/** A path as the user typed it in `cwd`, as a repository path. Undefined when it lies outside. */
function toRepositoryPath({ root }, cwd, typed) {
    const absolute = (0, node_path_1.resolve)(node_fs_1.realpathSync.native(cwd), typed);
    const readings = (0, node_fs_1.existsSync)(absolute) ? [absolute, node_fs_1.realpathSync.native(absolute)] : [absolute];
    return readings
        .map((path) => (0, node_path_1.relative)(root, path))
        .find((path) => path !== '..' && !path.startsWith(`..${node_path_1.sep}`) && !(0, node_path_1.isAbsolute)(path))
        ?.replaceAll(node_path_1.sep, '/');
}
function requireGit(repository, purpose) {
    if (repository.hasGit)
        return;
    throw new errors_js_1.UserError(`${purpose} needs git, and ${repository.root} is not a git repository or git is not installed`);
}
function findCommit({ root }, ref) {
    return (0, git_js_1.askGit)(root, ['rev-parse', '--verify', '--quiet', '--end-of-options', `${ref}^{commit}`]);
}
/** The commit that `ref` names. A branch that exists only on origin is found by its bare name too. */
async function resolveCommit(repository, ref) {
    requireGit(repository, `reading "${ref}"`);
    const commit = (await findCommit(repository, ref)) ?? (await findCommit(repository, `origin/${ref}`));
    if (commit)
        return commit;
    if (ref === 'HEAD')
        throw new errors_js_1.UserError('this repository has no commits yet', { hint: 'Commit, or leave out --base.' });
    throw new errors_js_1.UserError(`"${ref}" is not a commit in this repository`, {
        hint: (await isShallow(repository)) ? DEEPEN : 'Check the name, or fetch it first.',
    });
}
const DEEPEN = 'This clone is shallow: run "git fetch --unshallow".';
async function mergeBase(repository, base, head) {
    const commit = await (0, git_js_1.askGit)(repository.root, ['merge-base', base, head]);
    if (commit)
        return commit;
    throw new errors_js_1.UserError(`${base.slice(0, 7)} and ${head.slice(0, 7)} have no common ancestor`, {
        hint: (await isShallow(repository)) ? DEEPEN : 'Choose a base from the same history.',
    });
}
async function isShallow({ root }) {
    return (await (0, git_js_1.askGit)(root, ['rev-parse', '--is-shallow-repository'])) === 'true';
}
/** The commits that `head` has and `base` lacks, newest first. */
async function commitMessages({ root }, base, head) {
    const log = await (0, git_js_1.git)(root, ['log', '-z', '--format=%H%n%B', `${base}..${head}`, '--']);
    return log
        .split('\0')
        .filter(Boolean)
        .map((entry) => ({
        commit: entry.slice(0, entry.indexOf('\n')),
        message: entry.slice(entry.indexOf('\n') + 1),
    }));
}
/** The branch that a change is most likely meant for. */
async function defaultBase(repository) {
    requireGit(repository, 'looking at a change');
    for (const ref of ['origin/HEAD', 'origin/main', 'origin/master', 'main', 'master']) {
        if (await findCommit(repository, ref))
            return ref;
    }
    throw new errors_js_1.UserError('there is no main or master branch to compare with', {
        hint: 'Name a base with --base.',
    });
}


/***/ }),

/***/ 886:
/***/ ((__unused_webpack_module, exports, __webpack_require__) => {


Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.select = select;
const change_js_1 = __webpack_require__(8086);
const repository_js_1 = __webpack_require__(4198);
const snapshot_js_1 = __webpack_require__(5218);
const work_tree_js_1 = __webpack_require__(5536);
async function select(repository, revisions) {
    const { staged = false } = revisions;
    if (staged)
        (0, repository_js_1.requireGit)(repository, '--staged');
    const baseRef = revisions.base ?? (staged ? await (0, repository_js_1.findCommit)(repository, 'HEAD') : undefined);
    const readHead = (commit) => commit
        ? (0, snapshot_js_1.commitSnapshot)(repository, commit)
        : staged
            ? (0, snapshot_js_1.indexSnapshot)(repository)
            : (0, work_tree_js_1.workTreeSnapshot)(repository);
    if (baseRef === undefined) {
        const commit = revisions.head === undefined ? undefined : await (0, repository_js_1.resolveCommit)(repository, revisions.head);
        return { head: await readHead(commit), commits: [] };
    }
    const [baseTip, tip] = await Promise.all([
        (0, repository_js_1.resolveCommit)(repository, baseRef),
        (0, repository_js_1.resolveCommit)(repository, revisions.head ?? 'HEAD'),
    ]);
    const headCommit = revisions.head === undefined ? undefined : tip;
    const from = revisions.exactBase ? baseTip : await (0, repository_js_1.mergeBase)(repository, baseTip, tip);
    const [base, head, tracked, commits] = await Promise.all([
        (0, snapshot_js_1.commitSnapshot)(repository, from),
        readHead(headCommit),
        (0, change_js_1.diffFiles)(repository, headCommit ? [from, headCommit] : staged ? ['--cached', from] : [from]),
        (0, repository_js_1.commitMessages)(repository, baseTip, tip),
    ]);
    const files = isWorkTree(head) ? await (0, change_js_1.withUntracked)(tracked, base, head) : tracked;
    return { head, change: { base, head, files }, commits };
}
function isWorkTree(snapshot) {
    return 'untracked' in snapshot;
}


/***/ }),

/***/ 5218:
/***/ ((__unused_webpack_module, exports, __webpack_require__) => {


Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.kindOfMode = kindOfMode;
exports.commitSnapshot = commitSnapshot;
exports.indexSnapshot = indexSnapshot;
exports.overlaySnapshot = overlaySnapshot;
exports.readObject = readObject;
exports.tooLarge = tooLarge;
const errors_js_1 = __webpack_require__(4758);
const limits_js_1 = __webpack_require__(8369);
const git_js_1 = __webpack_require__(8800);
function kindOfMode(mode) {
    return mode === '120000' ? 'symlink' : mode === '160000' ? 'submodule' : 'file';
}
/** A commit's files, read from git objects with no checkout. */
async function commitSnapshot(repository, commit) {
    const entries = new Map();
    // <mode> <type> <id>\t<path>
    for (const record of (0, git_js_1.records)(await (0, git_js_1.git)(repository.root, ['ls-tree', '-r', '-z', '--full-tree', commit]))) {
        const tab = record.indexOf('\t');
        const id = record.slice(record.indexOf(' ', 7) + 1, tab);
        entries.set(record.slice(tab + 1), { kind: kindOfMode(record.slice(0, 6)), id });
    }
    return { commit, entries, read: (path) => readObject(repository, path, entries.get(path)?.id) };
}
/** What the next commit would hold. */
async function indexSnapshot(repository) {
    const entries = new Map();
    // <mode> <id> <stage>\t<path>
    for (const record of (0, git_js_1.records)(await (0, git_js_1.git)(repository.root, ['ls-files', '-z', '--stage']))) {
        const tab = record.indexOf('\t');
        const path = record.slice(tab + 1);
        if (record[tab - 1] !== '0')
            throw new errors_js_1.UserError(`${path} has a merge conflict`, { hint: 'Resolve and stage it.' });
        entries.set(path, { kind: kindOfMode(record.slice(0, 6)), id: record.slice(7, tab - 2) });
    }
    return { entries, read: (path) => readObject(repository, path, entries.get(path)?.id) };
}
/** `snapshot` with some files replaced, added or (for null) removed. With no snapshot, just those files. */
function overlaySnapshot(files, snapshot) {
    const entries = new Map(snapshot?.entries);
    for (const [path, content] of files) {
        if (content === null)
            entries.delete(path);
        else
            entries.set(path, { kind: 'file' });
    }
    return {
        entries,
        read(path) {
            const content = files.get(path);
            if (content === undefined && snapshot)
                return snapshot.read(path);
            if (content === undefined || content === null)
                return Promise.reject(new errors_js_1.UnreadableError(path, 'does not exist'));
            return Promise.resolve(Buffer.from(content));
        },
    };
}
async function readObject(repository, path, id) {
    if (id === undefined)
        throw new errors_js_1.UnreadableError(path, 'does not exist');
    const blob = await repository.objects.read(id);
    if (blob === 'too large')
        throw tooLarge(path);
    if (blob === 'missing')
        throw new errors_js_1.UnreadableError(path, 'is missing from this clone', 'Fetch without a filter.');
    return blob;
}
function tooLarge(path) {
    return new errors_js_1.UnreadableError(path, `is larger than the limit of ${limits_js_1.LIMITS.fileBytes / 1024 / 1024} MiB`, 'Split it, or add it to "exclude".');
}


/***/ }),

/***/ 5536:
/***/ (function(__unused_webpack_module, exports, __webpack_require__) {


var __importDefault = (this && this.__importDefault) || function (mod) {
    return (mod && mod.__esModule) ? mod : { "default": mod };
};
Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.workTreeSnapshot = workTreeSnapshot;
exports.parseGitignore = parseGitignore;
const node_fs_1 = __importDefault(__webpack_require__(3024));
const node_path_1 = __webpack_require__(6760);
const ignore_1 = __importDefault(__webpack_require__(298));
const collections_js_1 = __webpack_require__(3156);
const errors_js_1 = __webpack_require__(4758);
const limits_js_1 = __webpack_require__(8369);
const paths_js_1 = __webpack_require__(5997);
const git_js_1 = __webpack_require__(8800);
const snapshot_js_1 = __webpack_require__(5218);
const ON_DISK = {
    file: { kind: 'file' },
    symlink: { kind: 'symlink' },
    submodule: { kind: 'submodule' },
};
/** Every file, tracked or new, that git does not ignore. */
async function workTreeSnapshot(repository) {
    const { root } = repository;
    const { entries, untracked } = repository.hasGit ? await listWithGit(root) : listFolder(root);
    const realFolders = new Map();
    const readFromDisk = (path) => {
        // A tracked folder may have been replaced by a symlink since git last looked.
        const folder = (0, node_path_1.join)(root, (0, paths_js_1.folderOf)(path));
        if (!(0, collections_js_1.getOrCreate)(realFolders, folder, () => isSameFolder(node_fs_1.default.realpathSync.native(folder), folder))) {
            throw new errors_js_1.UnreadableError(path, 'lies behind a symlink');
        }
        const absolute = (0, node_path_1.join)(root, path);
        const stats = node_fs_1.default.lstatSync(absolute);
        if (stats.isSymbolicLink()) {
            if (entries.get(path)?.kind === 'symlink')
                return node_fs_1.default.readlinkSync(absolute, 'buffer');
            throw new errors_js_1.UnreadableError(path, 'has become a symlink', 'Stage it with "git add".');
        }
        if (!stats.isFile())
            throw new errors_js_1.UnreadableError(path, 'is not a regular file');
        if (stats.size > limits_js_1.LIMITS.fileBytes)
            throw (0, snapshot_js_1.tooLarge)(path);
        return node_fs_1.default.readFileSync(absolute);
    };
    return {
        entries,
        untracked,
        async read(path) {
            const entry = entries.get(path);
            if (!entry || entry.id)
                return (0, snapshot_js_1.readObject)(repository, path, entry?.id);
            try {
                return readFromDisk(path);
            }
            catch (error) {
                if (error instanceof errors_js_1.UnreadableError)
                    throw error;
                throw new errors_js_1.UnreadableError(path, `cannot be read (${(0, errors_js_1.codeOf)(error) ?? (0, errors_js_1.messageOf)(error)})`);
            }
        },
    };
}
/** Some file systems answer in another letter case or Unicode form than they were asked in. */
function isSameFolder(a, b) {
    return a === b || a.normalize().toLowerCase() === b.normalize().toLowerCase();
}
async function listWithGit(root) {
    const listing = { entries: new Map(), untracked: [] };
    const flags = ['-z', '-t', '--stage', '--cached', '--deleted', '--others', '--exclude-standard'];
    // "? <path>" for a new file, else "<tag> <mode> <id> <stage>\t<path>".
    for (const record of (0, git_js_1.records)(await (0, git_js_1.git)(root, ['ls-files', ...flags]))) {
        if (record.startsWith('?')) {
            const path = record.slice(2).replace(/\/$/, '');
            const isSymlink = node_fs_1.default.lstatSync((0, node_path_1.join)(root, path), { throwIfNoEntry: false })?.isSymbolicLink();
            listing.entries.set(path, ON_DISK[record.endsWith('/') ? 'submodule' : isSymlink ? 'symlink' : 'file']);
            listing.untracked.push(path);
            continue;
        }
        const tab = record.indexOf('\t');
        const path = record.slice(tab + 1);
        const kind = (0, snapshot_js_1.kindOfMode)(record.slice(2, 8));
        if (record.startsWith('R'))
            listing.entries.delete(path);
        // A sparse checkout leaves files off the disk; the index still has them.
        else if (record.startsWith('S') && !node_fs_1.default.existsSync((0, node_path_1.join)(root, path))) {
            listing.entries.set(path, { kind, id: record.slice(9, tab - 2) });
        }
        else
            listing.entries.set(path, ON_DISK[kind]);
    }
    return listing;
}
/** Without git, the folder is walked, and its `.gitignore` files still hold. */
function listFolder(root) {
    const entries = new Map();
    const walk = (prefix, inherited) => {
        const children = node_fs_1.default.readdirSync((0, node_path_1.join)(root, prefix), { withFileTypes: true });
        const scopes = children.some((child) => child.name === '.gitignore' && child.isFile())
            ? [
                ...inherited,
                { prefix, rules: parseGitignore(node_fs_1.default.readFileSync((0, node_path_1.join)(root, prefix, '.gitignore'), 'utf8')) },
            ]
            : inherited;
        for (const child of children) {
            if (child.name === '.git' || child.name === 'node_modules')
                continue;
            const path = `${prefix}${child.name}${child.isDirectory() ? '/' : ''}`;
            if (scopes.some((scope) => scope.rules.ignores(path.slice(scope.prefix.length))))
                continue;
            if (child.isDirectory())
                walk(path, scopes);
            else
                entries.set(path, ON_DISK[child.isSymbolicLink() ? 'symlink' : 'file']);
        }
    };
    walk('', []);
    return { entries, untracked: [...entries.keys()] };
}
function parseGitignore(text) {
    return (0, ignore_1.default)({ ignorecase: false, allowRelativePaths: true }).add(text);
}


/***/ }),

/***/ 2794:
/***/ ((__unused_webpack_module, exports) => {


Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.formatJson = formatJson;
/** One JSON value. `##[` would be a command to a CI runner wherever it stood, so it is escaped. */
function formatJson(value) {
    return `${JSON.stringify(value, null, 2).replace(/##(?=\w*\[)/g, '#\\u0023')}\n`;
}


/***/ }),

/***/ 5655:
/***/ (function(__unused_webpack_module, exports, __webpack_require__) {


var __importDefault = (this && this.__importDefault) || function (mod) {
    return (mod && mod.__esModule) ? mod : { "default": mod };
};
Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.formatText = formatText;
exports.paragraphs = paragraphs;
exports.formatFindings = formatFindings;
exports.alignColumns = alignColumns;
exports.formatImpactRows = formatImpactRows;
const picocolors_1 = __importDefault(__webpack_require__(7336));
const collections_js_1 = __webpack_require__(3156);
const credentials_js_1 = __webpack_require__(7663);
const errors_js_1 = __webpack_require__(4758);
const wording_js_1 = __webpack_require__(697);
const verdict_js_1 = __webpack_require__(687);
const COLOURS = { error: 'red', warning: 'yellow', notice: 'blue' };
function formatText(report, options = {}) {
    const { bold, dim, red, green } = picocolors_1.default.createColors(options.colour === true);
    const counted = report.findings.filter(({ counts }) => counts);
    const [{ older }, fixable] = [report.summary, counted.filter(({ fix }) => fix).length];
    const remarks = [
        ...(report.coverage ? [`Doc coverage: ${(0, verdict_js_1.coverageChange)(report.coverage)}.`] : []),
        ...report.notes,
        ...(older > 0 ? [`${(0, wording_js_1.count)(older, 'older finding')} not shown; --gate all shows them.`] : []),
        ...(fixable > 0 ? [`--fix repairs ${fixable} of these.`] : []),
    ];
    return paragraphs([
        ...formatFindings(counted, options),
        report.impact.length > 0 ? formatImpactRows(report.impact, options) : [],
        [...remarks.map((remark) => dim((0, wording_js_1.printable)(remark))), bold((report.passed ? green : red)((0, verdict_js_1.verdict)(report)))],
    ]);
}
function paragraphs(blocks) {
    return `${blocks.filter(({ length }) => length > 0).map((lines) => lines.join('\n')).join('\n\n')}\n`;
}
/** One block of lines for each file. */
function formatFindings(findings, options, more = () => undefined) {
    const colours = picocolors_1.default.createColors(options.colour === true);
    const { bold, dim, cyan } = colours;
    const { pathOf = (file) => file } = options;
    return [...(0, collections_js_1.groupBy)(findings, ({ file }) => file).values()].map((own) => own.flatMap((finding) => {
        const { severity, message, rule, hint } = finding;
        const paint = colours[COLOURS[severity]];
        const place = (0, wording_js_1.printable)((0, errors_js_1.formatPlace)({ ...finding, file: pathOf(finding.file) }));
        return [
            `${bold(place)}  ${paint(severity)}  ${(0, wording_js_1.printable)(message)}  ${dim((0, wording_js_1.printable)(rule))}`,
            ...frame(finding, options).map(([margin, text], index) => dim(margin) + (index > 0 ? paint(text) : text)),
            ...[hint, more(finding)].flatMap((text) => text ? `  ${cyan('→')} ${(0, wording_js_1.printable)(text)}` : []),
        ];
    }));
}
/** The line of a finding and a mark under its range, each with its margin. */
function frame(finding, { lineOf, columns = 120 }) {
    const { file, line, column, endLine, endColumn, rule } = finding;
    const isWholeLine = endLine === line && endColumn === column;
    const source = rule === 'agent/credential' || (isWholeLine && line === 1) ? undefined : lineOf?.(file, line);
    if (!source?.trim())
        return [];
    const gutter = `  ${line} | `;
    const room = Math.max(20, columns - gutter.length - 2);
    const [from, to] = [column - 1, endLine === line ? endColumn - 1 : source.length];
    const start = to > room ? Math.max(0, Math.min(from - 10, source.length - room)) : 0;
    const masked = (0, credentials_js_1.maskCredentials)(source);
    const cut = (first, last) => masked.slice(first, Math.min(last, start + room)).replaceAll('\t', ' ');
    const [opening, closing] = [start > 0 ? '…' : '', source.length > start + room ? '…' : ''];
    const shown = [gutter, (0, wording_js_1.printable)(opening + cut(start, Infinity) + closing)];
    const mark = ' '.repeat(widthOf(opening + cut(start, from))) + '^'.repeat(Math.max(1, widthOf(cut(from, to))));
    return isWholeLine ? [shown] : [shown, [`${' '.repeat(gutter.length - 2)}| `, mark]];
}
/** The cells that a text takes on a terminal. */
function widthOf(text) {
    return text.replace(/\p{M}/gu, '').replace(/[\p{Script=Han}\p{Script=Hangul}\u3000-\u30ff\uff01-\uff60\p{Emoji_Presentation}]/gu, '..').length;
}
/** Rows in aligned columns, under a bold head. */
function alignColumns(rows, { colour } = {}) {
    const safe = rows.map((row) => row.map(wording_js_1.printable));
    const widths = (rows[0] ?? []).map((_, column) => safe.reduce((most, row) => Math.max(most, widthOf(row[column] ?? '')), 0));
    return safe.map((row, index) => {
        const line = row.map((cell, column) => cell + ' '.repeat((widths[column] ?? 0) - widthOf(cell))).join('  ').trimEnd();
        return index === 0 ? picocolors_1.default.createColors(colour === true).bold(line) : line;
    });
}
function formatImpactRows(impact, options) {
    const rows = impact.map((row) => [row.doc, (0, verdict_js_1.impactStatus)(row), (0, wording_js_1.listSome)(row.matchedFiles)]);
    return alignColumns([['Doc', 'Status', 'Changed code'], ...rows], options);
}


/***/ }),

/***/ 687:
/***/ ((__unused_webpack_module, exports, __webpack_require__) => {


Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.tally = tally;
exports.verdict = verdict;
exports.impactStatus = impactStatus;
exports.coverageChange = coverageChange;
const wording_js_1 = __webpack_require__(697);
/** "2 errors, 1 warning", or '' when nothing counts. */
function tally({ summary }) {
    const amounts = [
        [summary.errors, 'error'],
        [summary.warnings, 'warning'],
        [summary.notices, 'notice'],
    ];
    return amounts.flatMap(([amount, noun]) => (amount > 0 ? (0, wording_js_1.count)(amount, noun) : [])).join(', ');
}
/** The result in one line, as every format words it. */
function verdict(report) {
    const found = tally(report);
    if (found === '')
        return report.base
            ? 'Passed: this change breaks no docs'
            : `Passed: no findings in ${(0, wording_js_1.count)(report.summary.documents, 'document')}`;
    if (report.passed)
        return `Passed with ${found}`;
    return `Failed: ${found}${report.summary.errors === 0 ? ' (strict)' : ''}`;
}
function impactStatus({ updated, waiver }) {
    return updated
        ? 'updated'
        : waiver
            ? `waived: ${waiver.reason}${waiver.source === 'label' ? '' : ` (${waiver.source})`}`
            : 'not updated';
}
function coverageChange({ before, after }) {
    const figure = before && before.percent !== after.percent ? `${before.percent}% → ${after.percent}%` : `${after.percent}%`;
    return `${figure} (${after.covered} of ${(0, wording_js_1.count)(after.total, 'file')}${before?.percent === after.percent ? ', as before' : ''})`;
}


/***/ }),

/***/ 6420:
/***/ ((__unused_webpack_module, exports, __webpack_require__) => {


Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.isSiteConfig = isSiteConfig;
exports.detectSites = detectSites;
exports.siteOf = siteOf;
const collections_js_1 = __webpack_require__(3156);
const paths_js_1 = __webpack_require__(5997);
const lookup_js_1 = __webpack_require__(3740);
const generators_js_1 = __webpack_require__(6285);
const SITE_CONFIG = /(?:^|\/)(?:(mkdocs(?:[.-][\w.-]+)?\.ya?ml)|(docusaurus\.config\.[cm]?[jt]s)|(\.vitepress\/config(?:\/index)?\.[cm]?[jt]s)|(book\.toml))$/;
function isSiteConfig(path) {
    return SITE_CONFIG.test(path);
}
const configsOf = (0, collections_js_1.memoize)((snapshot) => [...snapshot.entries.keys()].filter(isSiteConfig).sort());
/** The sites of a snapshot. Where one lies inside another it comes first, and one set by hand beats one found. */
async function detectSites(snapshot, settings) {
    const hasFolder = (path) => (0, lookup_js_1.foldersOf)(snapshot).has(path);
    const found = await Promise.all(configsOf(snapshot).map(async (path) => {
        const [, ...names] = SITE_CONFIG.exec(path) ?? [];
        const kind = names.findIndex(Boolean);
        const home = path.slice(0, -(names[kind] ?? '').length).replace(/\/$/, '');
        return DETECTORS[kind]?.({ text: (await (0, lookup_js_1.peekText)(snapshot, path)) ?? '', home, hasFolder }) ?? [];
    }));
    return [...settings.map(fromSetting), ...found.flat()].sort((a, b) => b.root.length - a.root.length);
}
function siteOf(sites, path) {
    return sites.find((site) => (0, paths_js_1.isWithin)(path, site.root));
}
function createSite(generator, home, root, rest) {
    if (root === undefined)
        return [];
    const defaults = { base: '/', origin: '/', directoryUrls: false, complete: true, customSlugs: false };
    return [
        {
            generator: generators_js_1.GENERATORS[generator],
            home,
            root,
            ...defaults,
            publicFolders: [],
            includeFolders: [],
            ...rest,
        },
    ];
}
function urlPath(...parts) {
    return `/${parts.join('/')}/`.replace(/\/+/g, '/');
}
function inside(home, ...folders) {
    return folders.flatMap((folder) => (0, paths_js_1.joinInside)(home, folder) ?? []);
}
/** The value of `key: 'value'` in JavaScript or `key = "value"` in TOML. */
function quoted(text, key) {
    return new RegExp(`(?<![\\w-])${key}["']?\\s*[:=]\\s*["'\`]([^"'\`\\n$]*)["'\`]`).exec(text)?.[1];
}
/** Line comments, which often hold settings that are switched off. */
function withoutComments(text) {
    return text.replace(/^[ \t]*(?:\/\/|#).*/gm, '');
}
const mkdocs = ({ text: source, home }) => {
    const text = withoutComments(source);
    const setting = (key) => new RegExp(`^${key}:[ \\t]*["']?([^"'\\s#]+)`, 'm').exec(text)?.[1];
    const base = urlPath(setting('site_url')?.replace(/^(?:\w+:\/\/[^/]*|!.*)/, ''));
    const basePaths = /base_path:((?:.*)(?:\n\s+- [^:\n]+(?=\n|$))*)/.exec(text)?.[1]?.match(/(?<![\w!$])[\w.][\w./-]*/g) ?? [];
    const root = (0, paths_js_1.joinInside)(home, setting('docs_dir') ?? 'docs');
    return createSite('mkdocs', home, root, {
        base,
        origin: base,
        directoryUrls: !/^false$/i.test(setting('use_directory_urls') ?? ''),
        complete: !/^hooks:|gen-files|redirects|monorepo|multirepo|i18n|- blog|api-autonav/m.test(text),
        customSlugs: /^\s+(?:slugify|separator):|^INHERIT:/m.test(text),
        includeFolders: text.includes('snippets') ? [...inside(home, ...basePaths, '.'), root ?? home] : [],
    });
};
const docusaurus = ({ text: source, home, hasFolder }) => {
    const text = withoutComments(source);
    const origin = urlPath(quoted(text, 'baseUrl'));
    const staticFolders = /staticDirectories:\s*\[([^\]]*)/
        .exec(text)?.[1]
        ?.match(/(?<=["'])[\w./-]+(?=["'])/g) ?? ['static'];
    const section = (folder, route, complete) => createSite('docusaurus', home, (0, paths_js_1.joinInside)(home, folder), {
        base: urlPath(origin, route),
        origin,
        publicFolders: inside(home, ...staticFolders),
        complete,
    });
    const options = (opening) => [...text.matchAll(opening)].map((match) => ownKeys(text, match.index + match[0].length));
    const presets = options(/\bdocs:\s*(?:\/\*.*?\*\/\s*\(?)?\{/g);
    const plugins = options(/content-docs["'],[^{\]]*(?:\{import[^}]*\}[^{\]]*)?\{/g);
    const docs = [presets.find((keys) => /path|sidebar/i.test(keys)) ?? '', ...plugins].flatMap((keys) => {
        const route = quoted(keys, 'routeBasePath') ?? 'docs';
        // Redirects, and docs at the site's root, share their URLs with pages that come from no file.
        return section(quoted(keys, 'path') ?? 'docs', route, urlPath(route) !== '/' && !text.includes('client-redirects'));
    });
    const others = [
        section('blog', 'blog', false),
        section('src/pages', '', false),
        section('i18n', 'i18n', false),
    ];
    return [...docs, ...others.flat()].filter((site) => hasFolder(site.root));
};
/** The text of an object literal that opens before `start`, without the objects inside it. */
function ownKeys(text, start) {
    let keys = '';
    for (let at = start, depth = 0; at < text.length && depth >= 0; at++) {
        depth += text[at] === '{' ? 1 : text[at] === '}' ? -1 : 0;
        if (depth === 0)
            keys += text.charAt(at);
    }
    return keys;
}
const vitepress = ({ text: source, home }) => {
    const text = withoutComments(source);
    const root = (0, paths_js_1.joinInside)(home, quoted(text, 'srcDir') ?? '.');
    return createSite('vitepress', home, root, {
        // Links in pages leave out the configured base.
        publicFolders: inside(root ?? home, 'public'),
        complete: !/\brewrites\b/.test(text),
        customSlugs: /\bslugify\b/.test(text),
    });
};
const mdbook = ({ text: source, home }) => {
    const text = withoutComments(source);
    return createSite('mdbook', home, (0, paths_js_1.joinInside)(home, quoted(text, 'src') ?? 'src'), {
        complete: !text.includes('output.html.redirect'),
    });
};
/** In the order of the groups of `SITE_CONFIG`. */
const DETECTORS = [mkdocs, docusaurus, vitepress, mdbook];
function fromSetting({ generator, root: typed, base, public: publicFolders }) {
    const root = (0, paths_js_1.joinInside)(typed.replaceAll('\\', '/')) ?? typed;
    const home = generator === 'starlight' ? root.replace(/(?:^|\/)src\/content\/docs$/, '') : (0, paths_js_1.folderOf)(root);
    const usual = generator === 'hugo' || generator === 'docusaurus'
        ? inside(home, 'static')
        : [...inside(home, 'public'), ...inside(root, 'public')];
    const [site] = createSite(generator, home, root, {
        base: urlPath(base),
        publicFolders: publicFolders ? inside('', ...publicFolders) : usual,
        directoryUrls: ['mkdocs', 'starlight', 'hugo'].includes(generator),
        includeFolders: [home],
    });
    return site;
}


/***/ }),

/***/ 6285:
/***/ ((__unused_webpack_module, exports, __webpack_require__) => {


Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.GENERATORS = void 0;
const collections_js_1 = __webpack_require__(3156);
const paths_js_1 = __webpack_require__(5997);
const includes_js_1 = __webpack_require__(706);
const slugs_js_1 = __webpack_require__(5483);
function texts(...values) {
    return values
        .flatMap(collections_js_1.toArray)
        .flatMap((value) => (typeof value === 'string' || typeof value === 'number' ? [String(value)] : []));
}
/** A slug is relative to the page's folder, unless it starts with a slash. */
function besidePage(path, slug) {
    return (0, paths_js_1.joinInside)(slug.startsWith('/') ? '' : (0, paths_js_1.folderOf)(path), slug) ?? '';
}
function docusaurusRoutes(path, frontmatter) {
    // "01-intro" loses its number, but dates and versions such as "2024-01" and "1.2" keep theirs.
    const page = (0, paths_js_1.withoutExtension)(path).replace(/(?<=^|\/)(?!\d+[-_.]\d)\d+\s*[-_.]+\s*(?=[^-_./\s])/g, '');
    const [slug] = texts(frontmatter.slug);
    if (slug !== undefined)
        return [besidePage(page, slug)];
    const name = (0, paths_js_1.nameOf)(page).toLowerCase();
    if (['index', 'readme', (0, paths_js_1.nameOf)((0, paths_js_1.folderOf)(page)).toLowerCase()].includes(name))
        return [(0, paths_js_1.folderOf)(page)];
    return [besidePage(page, texts(frontmatter.id)[0] ?? (0, paths_js_1.nameOf)(page))];
}
function starlightRoutes(path, frontmatter) {
    return [texts(frontmatter.slug)[0] ?? (0, paths_js_1.withoutExtension)(path).split('/').map(slugs_js_1.githubSlug).join('/')];
}
function hugoRoutes(path, frontmatter) {
    const page = (0, paths_js_1.withoutExtension)(path).replace(/(?:^|\/)_?index$/, '');
    const own = texts(frontmatter.url)[0] ?? besidePage(page, texts(frontmatter.slug)[0] ?? (0, paths_js_1.nameOf)(page));
    return [
        own.toLowerCase().replaceAll(' ', '-'),
        own,
        ...texts(frontmatter.aliases).map((alias) => besidePage(page, alias)),
    ];
}
function jekyllRoutes(path, frontmatter) {
    // A collection's folder starts with an underscore that its URL does not have.
    const own = texts(frontmatter.permalink)[0] ?? (0, paths_js_1.withoutExtension)(path).replace(/(?<=^|\/)_(?=[^/]*\/)/, '');
    return [own, ...texts(frontmatter.redirect_from)];
}
const COMMON = {
    dialect: 'gfm',
    slug: slugs_js_1.githubSlug,
    repeatSeparator: '-',
    explicitIds: true,
    indexNames: ['index', 'readme'],
};
exports.GENERATORS = {
    mkdocs: {
        ...COMMON,
        name: 'MkDocs',
        dialect: 'mkdocs',
        slug: slugs_js_1.pythonMarkdownSlug,
        repeatSeparator: '_',
        includes: includes_js_1.mkdocsIncludes,
        // mkdocstrings, macros and include plugins.
        generatedAnchors: /^[ \t]*(?:::: *\S|\{\{.*\}\}[ \t]*$|\{%-?\s*include|\{!)/m,
    },
    docusaurus: {
        ...COMMON,
        name: 'Docusaurus',
        dialect: 'mdx',
        routes: docusaurusRoutes,
        includes: includes_js_1.docusaurusIncludes,
    },
    vitepress: {
        ...COMMON,
        name: 'VitePress',
        slug: slugs_js_1.vitepressSlug,
        indexNames: ['index'],
        includes: includes_js_1.vitepressIncludes,
    },
    mdbook: { ...COMMON, name: 'mdBook', slug: slugs_js_1.mdbookSlug, includes: includes_js_1.mdbookIncludes },
    starlight: { ...COMMON, name: 'Starlight', routes: starlightRoutes },
    hugo: {
        ...COMMON,
        name: 'Hugo',
        indexNames: ['index', '_index'],
        routes: hugoRoutes,
        generatedAnchors: /^\{\{[<%] *(?:include|readfile)/im,
    },
    jekyll: { ...COMMON, name: 'Jekyll', routes: jekyllRoutes, generatedAnchors: /^\{%-? *include/m },
    other: {
        ...COMMON,
        name: 'the site',
        indexNames: ['index', '_index', 'readme'],
        routes: (path, { slug, permalink }) => [
            (0, paths_js_1.withoutExtension)(path),
            ...texts(slug, permalink).map((route) => besidePage(path, route)),
        ],
    },
};


/***/ }),

/***/ 706:
/***/ ((__unused_webpack_module, exports, __webpack_require__) => {


Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.mdbookIncludes = mdbookIncludes;
exports.mkdocsIncludes = mkdocsIncludes;
exports.vitepressIncludes = vitepressIncludes;
exports.docusaurusIncludes = docusaurusIncludes;
const paths_js_1 = __webpack_require__(5997);
/** Each pattern captures the file alone, without its line range, region or title. */
function find(text, pattern, inertInCode, places) {
    return [...text.matchAll(pattern)].flatMap(({ 1: target = '', indices }) => /^[a-z][\w+.-]*:\/\//i.test(target)
        ? []
        : [{ target, candidates: places(target), offset: indices?.[1]?.[0] ?? 0, inertInCode }]);
}
/** `{{#include file.md:2:10}}` and its kin, which a backslash escapes. */
function mdbookIncludes(text, path) {
    const directive = /(?<!\\)\{\{\s*#(?:include|rustdoc_include|playground)\s+([^\s:}]+)/dg;
    return find(text, directive, false, (target) => [(0, paths_js_1.joinInside)((0, paths_js_1.folderOf)(path), target)]);
}
/** `--8<-- "file.md:section"` of pymdownx.snippets, and its block form with one file a line. */
function mkdocsIncludes(text, _path, { includeFolders }) {
    if (includeFolders.length === 0 || !text.includes('8<-'))
        return [];
    const places = (target) => includeFolders.map((folder) => (0, paths_js_1.joinInside)(folder, target));
    const blocks = [...text.matchAll(/^[ \t>]*-+8<-+[ \t]*\n(.*?)^[ \t>]*-+8<-+[ \t]*$/dgms)].flatMap(({ 1: body = '', indices }) => find(body, /^[ \t>]*([^\s;:>]+(?::\/\/\S+)?)/dgm, false, places).map((include) => ({
        ...include,
        offset: include.offset + (indices?.[1]?.[0] ?? 0),
    })));
    return [...find(text, /^[ \t>]*-+8<-+[ \t]+["']([^"':;\n]+(?::\/\/[^"']+)?)/dgm, false, places), ...blocks];
}
/** `<!--@include: ./part.md{3,}-->` and `<<< @/snippet.js#region`, where `@` is the root of the pages. */
function vitepressIncludes(text, path, { root }) {
    const directive = /(?:<!--\s*@include:\s*|^[ \t]*<<<[ \t]+)([^\s#{[]+?)(?=[\s#{[]|-->|$)/dgm;
    return find(text, directive, true, (target) => [
        target.startsWith('@') ? (0, paths_js_1.joinInside)(root, target.slice(1)) : (0, paths_js_1.joinInside)((0, paths_js_1.folderOf)(path), target),
    ]);
}
/** `import Part from './_part.mdx'`, where `@site` is the folder of the config. */
function docusaurusIncludes(text, path, { home }) {
    return find(text, /^import\s[^'";]{1,200}from\s+['"]((?:\.|@site\/)[^'"\n]*\.mdx?)['"]/dgm, true, (target) => {
        const file = target.replaceAll('\\_', '_');
        return [file.startsWith('@site/') ? (0, paths_js_1.joinInside)(home, file.slice(5)) : (0, paths_js_1.joinInside)((0, paths_js_1.folderOf)(path), file)];
    });
}


/***/ }),

/***/ 5483:
/***/ ((__unused_webpack_module, exports, __webpack_require__) => {


Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.githubSlug = githubSlug;
exports.pythonMarkdownSlug = pythonMarkdownSlug;
exports.vitepressSlug = vitepressSlug;
exports.mdbookSlug = mdbookSlug;
const github_slugger_1 = __webpack_require__(2710);
function githubSlug(text) {
    return (0, github_slugger_1.slug)(text);
}
/** As `markdown.extensions.toc.slugify` of Python-Markdown. */
function pythonMarkdownSlug(text) {
    return text
        .normalize('NFKD')
        .replace(/[^\w\s-]/g, '')
        .trim()
        .toLowerCase()
        .replace(/[-\s]+/g, '-');
}
/** As `slugify` of @mdit-vue/shared, which VitePress uses: ASCII punctuation and curly quotes part words. */
function vitepressSlug(text) {
    return text
        .normalize('NFKD')
        .replace(/[\u0300-\u036f\p{Cc}]/gu, '')
        .split(/[\s!-/:-@[-`{-~“”‘’]+/)
        .filter(Boolean)
        .join('-')
        .replace(/^\d/, '_$&')
        .toLowerCase();
}
/** As `normalize_id` of mdBook. */
function mdbookSlug(text) {
    return text
        .replace(/[^\p{Alphabetic}\p{N}\s_-]/gu, '')
        .replace(/\s/g, '-')
        .toLowerCase();
}


/***/ }),

/***/ 524:
/***/ ((__unused_webpack_module, exports, __webpack_require__) => {


Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.compareWith = compareWith;
const change_js_1 = __webpack_require__(8086);
const workspace_js_1 = __webpack_require__(8568);
async function compareWith(head, change, options) {
    const changed = (0, change_js_1.changesByPath)(change);
    const sibling = { workspace: head, differs: (path) => changed.has(path) };
    return { base: await (0, workspace_js_1.openWorkspace)(change.base, head.loaded, { ...options, sibling }), head, change };
}


/***/ }),

/***/ 4971:
/***/ ((__unused_webpack_module, exports, __webpack_require__) => {


Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.isMarkdown = isMarkdown;
exports.isSkippedByDefault = isSkippedByDefault;
exports.documentFilter = documentFilter;
const files_js_1 = __webpack_require__(3285);
const glob_js_1 = __webpack_require__(7987);
function isMarkdown(path) {
    return /\.(?:md|markdown|mdx|mdc)$/i.test(path);
}
const NOT_OURS = /(?:^|\/)(?:node_modules|bower_components|vendor|vendored|third[-_]?party|\.yarn|\.venv|site-packages|versioned_docs|(?:\w+[-_])?fixtures?|__\w*(?:fixtures|snapshots|mocks)__|test[-_]?(?:data|cases))\//i;
const VERSIONED_COPY = /(?:^|\/)docusaurus-plugin-content-docs[^/]*\/version-[^/]+\//;
const TEST_FOLDER = /(?:^|\/)(?:tests?|__tests__)\/(.*)/i;
/** Test input, other people's code and frozen copies of docs: Markdown that nobody here is to keep true. */
function isSkippedByDefault(path) {
    if (NOT_OURS.test(path) || VERSIONED_COPY.test(path))
        return true;
    const test = TEST_FOLDER.exec(path);
    if (!test || /(?:^|\/)(?:docs?|documentation|content)(?:\/|$)/i.test(path.slice(0, test.index)))
        return false;
    // The folder's own README, or that of a suite in it, is about the tests.
    return !/^(?:[^/]+\/)?(?:README|CONTRIBUTING|AGENTS|CLAUDE)\.md$/.test(test[1] ?? '');
}
/** Which paths are documents under a config. */
function documentFilter({ include, exclude }) {
    const included = include?.map(glob_js_1.compileGlob);
    const excluded = exclude.map(glob_js_1.compileGlob);
    return (path) => {
        const reason = included?.findLast((glob) => glob.matches(path));
        if (included && reason?.negated !== false)
            return false;
        // A folder stands for the Markdown in it; a pattern that names an extension or a file means what it says.
        const named = reason !== undefined && (reason.base === path || /\*\.[^*/]+$/.test(reason.source));
        if (!named && !isMarkdown(path) && !(0, files_js_1.isAgentFile)(path))
            return false;
        const exclusion = excluded.findLast((glob) => glob.matches(path));
        if (exclusion)
            return exclusion.negated;
        // To include a folder by name is to want it, even inside one that is skipped.
        return !isSkippedByDefault(path.slice(reason?.base.length ?? 0));
    };
}


/***/ }),

/***/ 8568:
/***/ ((__unused_webpack_module, exports, __webpack_require__) => {


Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.openWorkspace = openWorkspace;
exports.readDocuments = readDocuments;
const collections_js_1 = __webpack_require__(3156);
const errors_js_1 = __webpack_require__(4758);
const paths_js_1 = __webpack_require__(5997);
const lookup_js_1 = __webpack_require__(3740);
const detect_js_1 = __webpack_require__(6420);
const documents_js_1 = __webpack_require__(4971);
async function openWorkspace(snapshot, loaded, options) {
    const { reader, sibling } = options;
    const sites = await (0, detect_js_1.detectSites)(snapshot, loaded.config.site);
    const texts = new Map();
    const parsed = new Map();
    const unreadable = new Map();
    const noted = (error) => {
        if (error instanceof errors_js_1.UnreadableError)
            unreadable.set(error.file, error);
        throw error;
    };
    const sharer = (path) => sibling && !sibling.differs(path) && sibling.workspace.snapshot.entries.has(path)
        ? sibling.workspace
        : undefined;
    const text = (path) => (0, collections_js_1.getOrCreate)(texts, path, () => (sharer(path)?.text(path) ?? (0, lookup_js_1.readEntryText)(snapshot, path)).catch(noted));
    const parse = async (path) => {
        const dialect = dialectOf(path, (0, detect_js_1.siteOf)(sites, path));
        const shared = sharer(path);
        if (shared && dialectOf(path, shared.siteOf(path)) === dialect)
            return shared.document(path);
        return reader(path, await text(path), dialect);
    };
    return {
        snapshot,
        config: loaded.config,
        loaded,
        documents: listDocuments(snapshot, loaded.config, new Set(options.named)),
        sites,
        siteOf: (path) => (0, detect_js_1.siteOf)(sites, path),
        text,
        document: (path) => (0, collections_js_1.getOrCreate)(parsed, path, () => parse(path).catch(noted)),
        unreadable,
    };
}
/** A symlink is no document: the file that it points at is checked where it really is. */
function listDocuments(snapshot, config, named) {
    const isDocument = (0, documents_js_1.documentFilter)(config);
    const documents = [];
    for (const [path, { kind }] of snapshot.entries) {
        if (kind === 'file' && (named.has(path) || isDocument(path)))
            documents.push(path);
    }
    return documents.sort();
}
function dialectOf(path, site) {
    return (0, paths_js_1.extensionOf)(path) === 'mdx' ? 'mdx' : (site?.generator.dialect ?? 'gfm');
}
/**
 * Parses those of `paths` whose text passes `worthParsing`. One that cannot be read is left out here,
 * and reported from `Workspace.unreadable`.
 */
async function readDocuments(workspace, paths = workspace.documents, worthParsing = () => true) {
    const documents = await (0, collections_js_1.mapAsync)(paths, async (path) => {
        try {
            return worthParsing(await workspace.text(path), path) ? await workspace.document(path) : undefined;
        }
        catch (error) {
            if (error instanceof errors_js_1.UnreadableError)
                return undefined;
            throw error;
        }
    });
    return documents.filter((document) => document !== undefined);
}


/***/ })

};
