export const id = 411;
export const ids = [411];
export const modules = {

/***/ 3285:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   s: () => (/* binding */ isAgentFile)
/* harmony export */ });
const AGENT_FILE = /(?:^|\/)(?:(?:CLAUDE|AGENTS|GEMINI)(?:\.\w+)?\.md|SKILL\.md|\.(?:cursor|windsurf|cline|continue)rules|copilot-instructions\.md)$|(?:^|\/)(?:\.(?:claude|cursor|windsurf|devin|clinerules|continue|agents?|kiro|amazonq|aiassistant|junie|trae)|\.docgate\/agents|\.github\/instructions)\/.*\.mdc?$/;
/** Whether a file holds Markdown instructions for a coding agent, or is the source of some. */
function isAgentFile(path) {
    return AGENT_FILE.test(path);
}


/***/ }),

/***/ 4427:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   LU: () => (/* binding */ encodeAs),
/* harmony export */   Lc: () => (/* binding */ decodeAs),
/* harmony export */   X0: () => (/* binding */ detectEncoding),
/* harmony export */   g7: () => (/* binding */ decodeText)
/* harmony export */ });
/* unused harmony export normalizeText */
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4573);
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_buffer__WEBPACK_IMPORTED_MODULE_0__);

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
    const utf8 = (0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(bytes) || /[^\0-\x7f\ufffd]/.test(bytes.toString('utf8'));
    return { encoding: utf8 ? 'utf-8' : 'windows-1252', markLength: 0 };
}
/** Decodes bytes that have no byte-order mark, and leaves line ends as they are. */
function decodeAs(bytes, encoding) {
    switch (encoding) {
        case 'utf-8':
            return bytes.toString((0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isAscii)(bytes) ? 'latin1' : 'utf8');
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
/** The reverse of `decodeAs`. Undefined when the encoding has no bytes for some character. */
function encodeAs(text, encoding) {
    if (encoding === 'utf-8')
        return Buffer.from(text);
    if (encoding === 'utf-16le')
        return Buffer.from(text, 'utf16le');
    if (encoding === 'utf-16be')
        return Buffer.from(text, 'utf16le').swap16();
    const latin = text.replace(/[^\0-\xff]/g, (c) => WINDOWS_1252.includes(c) ? String.fromCharCode(0x80 + WINDOWS_1252.indexOf(c)) : c);
    return /[^\0-\xff]/.test(latin) ? undefined : Buffer.from(latin, 'latin1');
}


/***/ }),

/***/ 7987:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   SO: () => (/* binding */ compileGlob),
/* harmony export */   jv: () => (/* binding */ matchGlobs),
/* harmony export */   tI: () => (/* binding */ compileGlobs)
/* harmony export */ });
/* unused harmony export expand */
/* harmony import */ var minimatch__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(100);
/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3156);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4758);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8369);
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5997);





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
    const base = wildcard === -1 ? pattern.replace(/\/+$/, '') : (0,_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .folderOf */ .yS)(pattern.slice(0, wildcard));
    const alternatives = wildcard === -1 ? [] : expand(pattern);
    const tests = (0,_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .once */ .Oo)(() => alternatives.flatMap(readings).map(compileOne));
    const matches = (path) => {
        const name = /[^\0-\x7f]/.test(path) ? path.normalize('NFC') : path;
        return (0,_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .isWithin */ .UO)(name, base) && (wildcard === -1 || tests().some((test) => test(name)));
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
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo(`the pattern "${pattern.slice(0, 80)}" ${reason}`, {
            hint: 'Split it into simpler patterns.',
        });
    };
    if (pattern.length > _limits_js__WEBPACK_IMPORTED_MODULE_2__/* .LIMITS */ .b.globLength)
        refuse(`is longer than ${_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .LIMITS */ .b.globLength} characters`);
    const alternatives = (0,minimatch__WEBPACK_IMPORTED_MODULE_0__/* .braceExpand */ .KA)(pattern, { braceExpandMax: _limits_js__WEBPACK_IMPORTED_MODULE_2__/* .LIMITS */ .b.braceExpansions + 1 });
    if (alternatives.length > _limits_js__WEBPACK_IMPORTED_MODULE_2__/* .LIMITS */ .b.braceExpansions)
        refuse(`has more than ${_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .LIMITS */ .b.braceExpansions} alternatives`);
    const segments = alternatives.flatMap((alternative) => alternative.split('/'));
    if (segments.some((segment) => segment.split(/\*+/).length - 1 > _limits_js__WEBPACK_IMPORTED_MODULE_2__/* .LIMITS */ .b.wildcardsPerSegment)) {
        refuse(`has more than ${_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .LIMITS */ .b.wildcardsPerSegment} stars in one name`);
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
    const itself = new minimatch__WEBPACK_IMPORTED_MODULE_0__/* .Minimatch */ .VR(pattern.endsWith('/') ? `${pattern}**` : pattern, OPTIONS);
    // `packages/*/src` names folders, whereas `src/*` and `src/*.ts` name the files of one folder.
    const below = /[*?][^/]*$|\/$/.test(pattern) ? undefined : new minimatch__WEBPACK_IMPORTED_MODULE_0__/* .Minimatch */ .VR(`${pattern}/**`, OPTIONS);
    return (path) => itself.match(path) || below?.match(path) === true;
}


/***/ }),

/***/ 8859:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Z: () => (/* binding */ suggest),
/* harmony export */   p: () => (/* binding */ nearest)
/* harmony export */ });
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

/***/ 5548:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  f: () => (/* binding */ openSession)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: ./src/base/data.ts
var data = __webpack_require__(2361);
// EXTERNAL MODULE: ./src/base/decode.ts
var decode = __webpack_require__(4427);
// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(4758);
// EXTERNAL MODULE: ./src/repo/lookup.ts
var lookup = __webpack_require__(3740);
// EXTERNAL MODULE: ./node_modules/zod/v4/classic/schemas.js + 17 modules
var schemas = __webpack_require__(8816);
;// CONCATENATED MODULE: ./src/config/agents.ts

const agentsSchema = schemas/* strictObject */.rej({});

;// CONCATENATED MODULE: ./src/config/compile.ts

const compileSchema = schemas/* strictObject */.rej({});

// EXTERNAL MODULE: ./src/config/fields.ts
var fields = __webpack_require__(81);
;// CONCATENATED MODULE: ./src/config/verify.ts


const verifySchema = schemas/* strictObject */.rej({
    files: fields/* globs */.gV.optional().describe('The documents whose commands are run. The default is all.'),
    timeout: schemas/* number */.aig().positive().default(30).describe('Seconds for each block.'),
    output: (0,fields/* choice */.Yq)(['fail', 'warn', 'ignore'])
        .default('fail')
        .describe('What it means when output is not as the doc expects.'),
});

;// CONCATENATED MODULE: ./src/config/schema.ts





const GENERATORS = [
    'mkdocs',
    'docusaurus',
    'vitepress',
    'mdbook',
    'starlight',
    'hugo',
    'jekyll',
    'other',
];
const GATES = ['introduced', 'changed', 'all'];
const level = (0,fields/* choice */.Yq)([...fields/* SEVERITIES */.oC, 'off']);
/** What the options of every rule have in common. The rule's own schema checks the other keys. */
const ruleOptions = schemas/* looseObject */._H3({
    severity: level.optional(),
    files: fields/* globs */.gV.optional().describe('The documents that these options apply to. The default is all.'),
});
const site = schemas/* strictObject */.rej({
    root: schemas/* string */.YjP().describe('The folder that holds the pages.'),
    generator: (0,fields/* choice */.Yq)(GENERATORS).default('other'),
    base: schemas/* string */.YjP().optional().describe('The URL path at which that folder is published.'),
    public: (0,fields/* oneOrMore */.h9)(schemas/* string */.YjP()).optional().describe('Folders served as they are from the root of the site.'),
});
const configSchema = schemas/* strictObject */.rej({
    $schema: schemas/* string */.YjP().optional(),
    version: schemas/* literal */.euz(1).default(1),
    include: fields/* globs */.gV
        .optional()
        .describe('The documents. The default is every .md, .markdown, .mdx and .mdc file.'),
    exclude: fields/* globs */.gV
        .default([])
        .describe('Documents to leave out. A "!" pattern brings back one skipped by default.'),
    strict: schemas/* boolean */.zMY().default(false).describe('Whether warnings fail the gate too.'),
    gate: (0,fields/* choice */.Yq)(GATES).default('introduced').describe('Which findings can fail a change.'),
    documents: schemas/* array */.YOg(schemas/* strictObject */.rej({ files: fields/* globs */.gV, profile: (0,fields/* oneOrMore */.h9)(schemas/* string */.YjP().min(1)) }))
        .default([])
        .describe('The profiles that documents must follow: bundled ones by name, or paths.'),
    rules: schemas/* record */.g1P(schemas/* string */.YjP(), schemas/* union */.KCZ([level, ruleOptions, schemas/* array */.YOg(ruleOptions)]))
        .default({})
        .describe('For each rule id: a severity, options, or a list of options.'),
    map: schemas/* array */.YOg(schemas/* strictObject */.rej({ docs: fields/* globs */.gV, code: fields/* globs */.gV }))
        .default([])
        .describe('The code that documents cover, beside their own "Paths" sections.'),
    impact: schemas/* strictObject */.rej({
        label: schemas/* string */.YjP().min(1).default('docs-reviewed').describe('The label that waives every impacted doc.'),
    })
        .prefault({}),
    coverage: schemas/* strictObject */.rej({
        code: fields/* globs */.gV.optional().describe('The files that docs should cover.'),
        exclude: fields/* globs */.gV.default([]).describe('Files to leave out, beside tests and generated ones.'),
        minimum: schemas/* number */.aig().min(0).max(100).optional().describe('In percent.'),
    })
        .prefault({}),
    audit: schemas/* strictObject */.rej({
        minScore: schemas/* number */.aig().min(0).max(10).optional().describe('The health score under which an audit fails.'),
    })
        .prefault({}),
    site: (0,fields/* oneOrMore */.h9)(site).default([]).describe('Folders that a site generator publishes.'),
    agents: agentsSchema.prefault({}),
    verify: verifySchema.prefault({}),
    compile: compileSchema.prefault({}),
});

// EXTERNAL MODULE: ./src/config/validate.ts
var validate = __webpack_require__(2526);
;// CONCATENATED MODULE: ./src/config/load.ts







const CONFIG_FILES = [
    '.docgate.yml',
    '.docgate.yaml',
    '.github/docgate.yml',
    '.github/docgate.yaml',
];
/** The config is read from the snapshot, so a commit is judged by its own. */
async function loadConfig(snapshot, choice) {
    if (choice)
        return parseConfig(await readChosen(snapshot, choice), choice.path ?? choice.onDisk ?? '');
    const file = CONFIG_FILES.find((name) => snapshot.entries.has(name));
    if (file === undefined)
        return defaultConfig();
    return parseConfig(await readChosen(snapshot, { path: file }), file);
}
function defaultConfig() {
    return { config: configSchema.parse({}), locate: () => ({ file: '.docgate.yml' }), warnings: [] };
}
function parseConfig(text, file) {
    const { value, locate } = (0,data/* parseData */._)(text, file);
    return { config: (0,validate/* validate */.t)(configSchema, value ?? {}, locate), file, locate, warnings: [] };
}
async function readChosen(snapshot, { path, onDisk }) {
    const text = path === undefined ? undefined : await (0,lookup/* readText */.yR)(snapshot, path);
    if (text !== undefined)
        return text;
    if (onDisk === undefined || (path !== undefined && snapshot.entries.has(path))) {
        throw new errors/* UserError */.yo(`the config ${String(path)} is not a file in this repository`);
    }
    try {
        const decoded = (0,decode/* decodeText */.g7)((0,external_node_fs_.readFileSync)(onDisk));
        if (decoded !== undefined)
            return decoded;
    }
    catch (error) {
        throw new errors/* UserError */.yo(`the config ${path ?? onDisk} ${(0,errors/* codeOf */.$N)(error) === 'ENOENT' ? 'does not exist' : 'cannot be read'}`);
    }
    throw new errors/* UserError */.yo(`the config ${path ?? onDisk} is not text`);
}

// EXTERNAL MODULE: ./src/impact/waivers.ts
var waivers = __webpack_require__(367);
// EXTERNAL MODULE: ./src/markdown/parse.ts + 5 modules
var parse = __webpack_require__(2131);
// EXTERNAL MODULE: external "node:module"
var external_node_module_ = __webpack_require__(8995);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./node_modules/satteri/dist/compile-options.js + 1 modules
var compile_options = __webpack_require__(5769);
// EXTERNAL MODULE: ./node_modules/satteri/dist/mdast/generated/node-types.js
var node_types = __webpack_require__(4912);
// EXTERNAL MODULE: ./node_modules/satteri/dist/mdast/mdast-materializer.js + 3 modules
var mdast_materializer = __webpack_require__(5666);
// EXTERNAL MODULE: ./node_modules/satteri/dist/mdast/mdast-reader.js + 3 modules
var mdast_reader = __webpack_require__(2494);
// EXTERNAL MODULE: ./src/base/installation.ts
var installation = __webpack_require__(409);
// EXTERNAL MODULE: ./src/base/limits.ts
var limits = __webpack_require__(8369);
// EXTERNAL MODULE: ./src/markdown/tree.ts
var tree = __webpack_require__(1457);
;// CONCATENATED MODULE: ./src/markdown/satteri.ts


// The package's entry point also loads an HTML compiler and a plugin system, at 60 ms a run. These are the
// parts that read a tree; they are not public, so satteri is pinned and a test compares it with remark.







const { parseOptions } = (0,compile_options/* featuresToNative */.QN)({ math: { singleDollarTextMath: false } });
/** The native parser, or undefined where its binary does not load. */
function loadSatteri() {
    const binding = loadBinding();
    return (binding && {
        name: 'satteri',
        parse: (text) => readTree(new mdast_reader/* MdastReader */.$_(binding.parseMdastWire(text, parseOptions, false, true))),
    });
}
/** The bundle carries the binary for the usual runner; an npm install brings each platform's own. */
function loadBinding() {
    const suffixes = { linux: ['-gnu', '-musl'], win32: ['-msvc'] }[process.platform] ?? [''];
    const targets = suffixes.map((suffix) => `${process.platform}-${process.arch}${suffix}`);
    const load = (0,external_node_module_.createRequire)((0,external_node_path_.join)(installation/* CODE_FOLDER */.$n, 'index.js'));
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
        root: () => (0,mdast_materializer/* materializeNode */.GN)(reader, 0),
        select(...names) {
            const places = [];
            for (const name of names) {
                const type = node_types/* NAME_TO_TYPE */.z[name] ?? -1;
                for (let at = types.indexOf(type); at !== -1; at = types.indexOf(type, at + 1))
                    places.push(at);
            }
            if (names.length > 1)
                places.sort((a, b) => a - b);
            return places.map((at) => (0,mdast_materializer/* materializeNode */.GN)(reader, ids[at] ?? 0));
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
        if (depth > limits/* LIMITS */.b.markdownNesting)
            throw (0,tree/* tooDeep */.D)();
        ids[length] = id;
        types[length++] = reader.getNodeType(id);
        const firstChild = stack.length;
        reader.pushChildIds(id, stack);
        for (let at = firstChild; at < stack.length; at++)
            depths[stack[at] ?? 0] = depth + 1;
    }
    return { ids, types: types.subarray(0, length) };
}

;// CONCATENATED MODULE: ./src/markdown/reader.ts



async function createReader({ parser, threads } = {}) {
    const native = parser === 'remark' ? undefined : loadSatteri();
    if (native)
        return (path, text, dialect) => (0,parse/* parseDocument */.T)(native, path, text, dialect);
    if (parser === 'satteri') {
        throw new errors/* UserError */.yo(`satteri has no binary here for ${process.platform}-${process.arch}`, {
            hint: 'Leave out --parser, or install docgate with npm.',
        });
    }
    const { createRemarkReader } = await Promise.all(/* import() */[__webpack_require__.e(621), __webpack_require__.e(331)]).then(__webpack_require__.bind(__webpack_require__, 4712));
    return createRemarkReader(threads);
}

// EXTERNAL MODULE: ./src/repo/change.ts
var repo_change = __webpack_require__(8086);
// EXTERNAL MODULE: ./src/workspace/workspace.ts + 3 modules
var workspace_workspace = __webpack_require__(14);
;// CONCATENATED MODULE: ./src/workspace/comparison.ts


async function compareWith(head, change, options) {
    const changed = (0,repo_change/* changesByPath */.g5)(change);
    const sibling = { workspace: head, differs: (path) => changed.has(path) };
    return { base: await (0,workspace_workspace/* openWorkspace */.O)(change.base, head.loaded, { ...options, sibling }), head, change };
}

;// CONCATENATED MODULE: ./src/check/session.ts





async function openSession(repository, selection, options = {}) {
    const { head, change, commits } = selection;
    const [loaded, reader] = await Promise.all([loadConfig(head, options.config), createReader(options)]);
    const shared = { reader, named: options.named };
    const workspace = await (0,workspace_workspace/* openWorkspace */.O)(head, loaded, shared);
    return {
        repository,
        workspace,
        comparison: change && (await compareWith(workspace, change, shared)),
        waivers: (0,waivers/* collectWaivers */.E8)(commits, options.review, loaded.config.impact.label),
    };
}


/***/ }),

/***/ 8774:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ew: () => (/* binding */ SOURCE_PATHSPECS),
/* harmony export */   Ex: () => (/* binding */ isWrittenByHand),
/* harmony export */   Nu: () => (/* binding */ isTest),
/* harmony export */   UK: () => (/* binding */ isGenerated),
/* harmony export */   Vy: () => (/* binding */ saysItIsGenerated),
/* harmony export */   kp: () => (/* binding */ roleOf)
/* harmony export */ });
/* harmony import */ var _base_limits_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8369);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5997);


const words = (list) => new Set(list.split(' '));
const SOURCE = words('js jsx mjs cjs ts tsx mts cts vue svelte astro py pyi pyx go rs java kt kts scala groovy rb php c h cc cpp ' +
    'cxx hpp hh m mm cs fs swift dart ex exs erl hs ml mli clj cljs lua pl pm r jl zig nim sh bash zsh fish ' +
    'ps1 vim el sql proto graphql tf sol');
const SETTINGS = words('json jsonc json5 yml yaml toml ini cfg conf env xml properties gradle cmake mk in tmpl tpl j2 jinja html ' +
    'css scss less hcl tfvars nix bzl bat cmd');
/** For git: the files that may be source. */
const SOURCE_PATHSPECS = [
    ...[...SOURCE].map((extension) => `*.${extension}`),
    '*bin/*',
    '*scripts/*',
];
const TEST = /(?:^|\/)(?:tests?|__tests?\w*__|specs?|e2e|(?:unit|integration)[-_]?tests?|tests?[-_](?:unit|integration|config)|testing|(?:\w+[-_])?fixtures?|__(?:fixtures|mocks|snapshots)__|test[-_]?(?:data|cases)|bench(?:es|marks?)?|cypress)\/|(?:^|\/)(?:test_[^/]*|conftest\.py|tests?\.\w+)$|[._-](?:tests?|spec|test-d|bench)\.\w+$|[a-z](?:Tests?|IT)\.(?:java|kt|cs|scala|swift|php)$/;
const EXAMPLE = /(?:^|\/)(?:_?examples?|samples?|demos?|playgrounds?|sandbox|docs?|docs[-_]src|documentation|website|tutorials?)\/|\.(?:stories|example)\.\w+$/i;
const GENERATED = /(?:^|\/)(?:node_modules|vendor|vendored|third[-_]?party|dist|\.yarn|__generated__|generated)\/|[.-]min\.\w+$|\.(?:bundle|generated|gen|pb|g)\.\w+$|_pb2(?:_grpc)?\.pyi?$|(?:^|\/)zz_generated|[.-]lock\.(?:json|ya?ml)$|shrinkwrap/;
const TOOL_SCRIPT = /(?:^|\/)(?:\.[^/]+|[\w.-]+\.config\.[cm]?[jt]s|gulpfile\.\w+)$|(?:^|\/)\.[\w-]+\//;
const BUILD_FILE = /^(?:(?:gnu)?makefile|\.?justfile|dockerfile.*|rakefile|gemfile|cmakelists\.txt|\.env.*)$/i;
/** In a JVM project these folders are package names, such as `com/example/demo`. */
const JVM_PACKAGES = /(?<=(?:^|\/)src\/main\/(?:java|kotlin|scala)\/).*\//;
function roleOf(file) {
    const extension = (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .extensionOf */ .je)(file);
    const isBuildFile = BUILD_FILE.test((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .nameOf */ .Vb)(file));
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
    if (text.length > _base_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b.codeBytes)
        return false;
    let lines = 1;
    for (let at = text.indexOf('\n'); at !== -1; at = text.indexOf('\n', at + 1))
        lines++;
    return text.length < 2000 || text.length / lines < 300;
}


/***/ }),

/***/ 81:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Yq: () => (/* binding */ choice),
/* harmony export */   gV: () => (/* binding */ globs),
/* harmony export */   h9: () => (/* binding */ oneOrMore),
/* harmony export */   oC: () => (/* binding */ SEVERITIES)
/* harmony export */ });
/* unused harmony exports glob, regex */
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8816);
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3156);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4758);
/* harmony import */ var _base_glob_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7987);
/* harmony import */ var _base_regex_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1398);





// The building blocks of the config's schema and of the rules' options.
const SEVERITIES = ['error', 'warning', 'notice'];
/** One of some lower-case words, in whatever case it was typed. */
function choice(values) {
    return zod__WEBPACK_IMPORTED_MODULE_3__/* .preprocess */ .vkY((value) => (typeof value === 'string' ? value.trim().toLowerCase() : value), zod__WEBPACK_IMPORTED_MODULE_3__/* ["enum"] */ .k5n(values));
}
/** A list that may be written as its single item. */
function oneOrMore(item) {
    return zod__WEBPACK_IMPORTED_MODULE_3__/* .union */ .KCZ([item, zod__WEBPACK_IMPORTED_MODULE_3__/* .array */ .YOg(item)]).transform((value) => (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .toArray */ .$r)(value));
}
function compiling(compile) {
    return zod__WEBPACK_IMPORTED_MODULE_3__/* .string */ .YjP()
        .min(1)
        .superRefine((text, context) => {
        try {
            compile(text);
        }
        catch (error) {
            context.addIssue({ code: 'custom', message: (0,_base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .messageOf */ .bD)(error) });
        }
    });
}
const glob = compiling(_base_glob_js__WEBPACK_IMPORTED_MODULE_1__/* .compileGlob */ .SO);
const globs = oneOrMore(glob);
/** Compile it with `compileUserRegex`, never with `new RegExp`. */
const regex = compiling(_base_regex_js__WEBPACK_IMPORTED_MODULE_2__/* .compileUserRegex */ ._);


/***/ }),

/***/ 2526:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K: () => (/* binding */ formatKeyPath),
/* harmony export */   t: () => (/* binding */ validate)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3156);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4758);
/* harmony import */ var _base_nearest_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8859);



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
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`unknown key "${key}"${where(issue.path) ? ` in ${where(issue.path)}` : ''}`, {
            place: locate([...at, ...issue.path, key]),
            hint: (0,_base_nearest_js__WEBPACK_IMPORTED_MODULE_1__/* .suggest */ .Z)(key, [...keysAt(schema, issue.path), ...(issue.path.length === 0 ? otherKeys : [])]),
        });
    }
    const found = issue.path.reduce((parent, key) => parent?.[key], value);
    throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`${where(issue.path) || 'the file'} ${describe(issue, found)}`, {
        place: locate([...at, ...issue.path]),
        hint: issue.code === 'invalid_value' ? (0,_base_nearest_js__WEBPACK_IMPORTED_MODULE_1__/* .suggest */ .Z)(String(found), issue.values.map(String)) : undefined,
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
    const shown = Array.isArray(found) ? 'a list' : (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .isRecord */ .u4)(found) ? 'a mapping' : JSON.stringify(found);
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

/***/ 7074:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  nA: () => (/* binding */ claimFinder),
  ds: () => (/* binding */ claimsOf),
  Fp: () => (/* binding */ coveringPatterns)
});

// UNUSED EXPORTS: parsePattern

// EXTERNAL MODULE: ./src/agents/files.ts
var files = __webpack_require__(3285);
// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(3156);
// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(4758);
// EXTERNAL MODULE: ./src/base/glob.ts
var glob = __webpack_require__(7987);
// EXTERNAL MODULE: ./src/base/paths.ts
var paths = __webpack_require__(5997);
// EXTERNAL MODULE: ./src/markdown/frontmatter.ts
var markdown_frontmatter = __webpack_require__(5823);
// EXTERNAL MODULE: ./src/markdown/query.ts
var query = __webpack_require__(8301);
// EXTERNAL MODULE: ./src/repo/lookup.ts
var lookup = __webpack_require__(3740);
// EXTERNAL MODULE: ./src/workspace/workspace.ts + 3 modules
var workspace_workspace = __webpack_require__(14);
// EXTERNAL MODULE: external "node:querystring"
var external_node_querystring_ = __webpack_require__(1792);
;// CONCATENATED MODULE: ./src/impact/bullets.ts



const MARKER = /^(?:[-*+]|\d+[.)])\s*(?:\[[ xX]\]\s+)?/;
/** What may stand between two patterns of one bullet. */
const JOINER = /^[\s*_]*(?:[,;+&]|,?\s*(?:and|or))?[\s*_]*$/;
/**
 * The patterns that a bullet of a "Paths" section names, read from its source: parsed as Markdown,
 * `__init__.py` and `**` would lose characters to emphasis. `exists` settles whether a plain word is a path.
 */
function patternsOf(document, item, exists) {
    const { line, column } = item.range;
    const source = (0,query/* linesOf */.Dx)(document).line(line);
    const start = column + (MARKER.exec(source.slice(column - 1))?.[0].length ?? 0);
    const rest = source.slice(start - 1);
    const onLine = (items) => (0,query/* between */.Tq)(items, line, line).filter(({ range }) => range.column >= start);
    const gap = (from, to) => source.slice(from - 1, to.column - 1);
    const [link] = onLine(document.links);
    if (link &&
        link.kind === 'link' &&
        JOINER.test(gap(start, link.range)) &&
        !/^(?:[a-z]+:|#)/i.test(link.url)) {
        const path = (0,external_node_querystring_.unescape)(link.url.replace(/\?.*|#L\d.*/, ''));
        const text = (0,paths/* joinInside */.lG)(path.startsWith('/') ? '' : (0,paths/* folderOf */.yS)(document.path), path);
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

;// CONCATENATED MODULE: ./src/impact/claims.ts










const MAY_CLAIM = /paths(?:[\s*_:#`]*\n|["']?\s*[:=]|[\s*_:#`]*(?:<!--|\{|$))/i;
const PATHS_LINE = /^(?:[ \t]*#{1,6}\s+[*_`]*paths\b|[*_`]*paths\W*\n {0,3}[-=]+[ \t]*$)/im;
const PATHS_KEY = /^\s*(?:---|\+\+\+)[^]*?\bpaths["']?\s*[:=]/i;
/** A byte search that finds every text with a claim. */
function mayClaim(text) {
    return MAY_CLAIM.test(text) && (PATHS_LINE.test(text) || PATHS_KEY.test(text));
}
const claimsOf = (0,collections/* memoize */.Bj)(async (workspace) => {
    const result = { claims: [], faults: [] };
    const add = (claim, file, written) => {
        const patterns = written.flatMap(({ text, at }) => {
            try {
                return [{ ...parsePattern(text), file, at }];
            }
            catch (error) {
                if (!(error instanceof errors/* UserError */.yo))
                    throw error;
                result.faults.push({ file, at, message: error.message, hint: error.hint });
                return [];
            }
        });
        if (patterns.length > 0)
            result.claims.push({ ...claim, patterns });
    };
    const exists = (path) => path !== '' && (0,lookup/* pathsWithin */.o5)(workspace.snapshot, path).length > 0;
    for (const document of await (0,workspace_workspace/* readDocuments */.r)(workspace, workspace.documents, mayClaim)) {
        const { path: doc, frontmatter } = document;
        for (const { bullets, ...claim } of sectionClaims(document, exists))
            add({ doc, ...claim }, doc, bullets);
        // An agent's rule file uses the same key for the files that the rule applies to.
        if (!frontmatter || (0,files/* isAgentFile */.s)(doc))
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
    result.claims.sort((a, b) => (0,paths/* compareText */.n6)(a.doc, b.doc));
    return result;
});
/** A mapped doc need not be Markdown: an OpenAPI file or a man page can go stale too. */
function documentsMatching({ snapshot, documents }, patterns) {
    const files = patterns.map((pattern) => (0,glob/* compileGlob */.SO)(pattern).base);
    if (patterns.every((pattern, index) => snapshot.entries.has(files[index] ?? '') && !pattern.startsWith('!')))
        return files;
    return documents.filter((0,glob/* compileGlobs */.tI)(patterns));
}
function parsePattern(written) {
    const [, path = written, symbol] = /^(.+\.[\w*{},]+)#([\p{L}\p{N}_$#.:]+)(?:\(\))?$/u.exec(written) ?? [];
    // A line anchor says where to look, not what to claim.
    const file = path.replace(/#L\d+(?:-L?\d+)?$/, '');
    return {
        written,
        glob: (0,glob/* compileGlob */.SO)(file),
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
        const bullets = (0,query/* between */.Tq)(document.lists, heading.range.line, heading.endLine)
            .flatMap((list) => list.items)
            .sort((a, b) => a.range.line - b.range.line)
            .flatMap((item) => patternsOf(document, item, exists))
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
    const [key, value] = paths === undefined && (0,collections/* isRecord */.u4)(pave) ? [['pave', 'paths'], pave.paths] : [['paths'], paths];
    const items = typeof value === 'string' ? value.split(/,(?![^{]*\})/) : Array.isArray(value) ? value : [];
    if (items.length === 0)
        return [];
    const lineOf = (0,markdown_frontmatter/* frontmatterLines */.q)(frontmatter);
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
const claimFinder = (0,collections/* memoize */.Bj)(({ claims }) => {
    const rooted = claims.flatMap((claim) => claim.patterns.map(({ glob }) => ({ claim, base: glob.base })));
    const byBase = (0,collections/* groupBy */.$z)(rooted, ({ base }) => base);
    return (path) => {
        const composed = path.normalize();
        const candidates = [composed, ...(0,paths/* ancestorsOf */.Gw)(composed)].flatMap((base) => byBase.get(base) ?? []);
        return [...new Set(candidates.map(({ claim }) => claim))].filter((claim) => claim.doc !== path && coveringPatterns(claim, path).length > 0);
    };
});


/***/ }),

/***/ 367:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Dy: () => (/* binding */ names),
/* harmony export */   E8: () => (/* binding */ collectWaivers),
/* harmony export */   Qd: () => (/* binding */ waiverFor),
/* harmony export */   dU: () => (/* binding */ parseWaivers)
/* harmony export */ });
/* harmony import */ var _base_glob_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7987);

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
        const glob = (0,_base_glob_js__WEBPACK_IMPORTED_MODULE_0__/* .compileGlob */ .SO)(waiver.doc.replace(/#.*/, ''));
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
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Dx: () => (/* binding */ linesOf),
/* harmony export */   Gg: () => (/* binding */ titleOf),
/* harmony export */   Tq: () => (/* binding */ between),
/* harmony export */   Yv: () => (/* binding */ sectionsAt),
/* harmony export */   c$: () => (/* binding */ isLiteral),
/* harmony export */   pV: () => (/* binding */ isInCode),
/* harmony export */   vz: () => (/* binding */ sourceOf)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3156);
/* harmony import */ var _base_lines_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8114);


const linesOf = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .memoize */ .Bj)((document) => (0,_base_lines_js__WEBPACK_IMPORTED_MODULE_1__/* .indexLines */ .uD)(document.text));
/** The frontmatter's `title`, else the first heading. */
function titleOf(document) {
    const title = document.frontmatter?.data.title;
    return typeof title === 'string' ? title : document.headings[0]?.text;
}
/** The sections that hold a line, innermost first. */
function sectionsAt({ sections }, line) {
    const chain = [];
    let section = sections[(0,_base_lines_js__WEBPACK_IMPORTED_MODULE_1__/* .partitionPoint */ .jz)(sections, ({ range }) => range.line <= line) - 1];
    for (; section; section = sections[section.parent ?? -1])
        chain.push(section);
    return chain;
}
/** Those of a document's lists of things that start from line `first` to line `last`. */
function between(items, first, last) {
    return items.slice((0,_base_lines_js__WEBPACK_IMPORTED_MODULE_1__/* .partitionPoint */ .jz)(items, ({ range }) => range.line < first), (0,_base_lines_js__WEBPACK_IMPORTED_MODULE_1__/* .partitionPoint */ .jz)(items, ({ range }) => range.line <= last));
}
/** The source of whole lines, from `first` to `last`. */
function sourceOf(document, first, last) {
    const lines = linesOf(document);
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
    const before = (0,_base_lines_js__WEBPACK_IMPORTED_MODULE_1__/* .partitionPoint */ .jz)(items, ({ range }) => (range.line - line || range.column - column) <= 0);
    const item = items[before - 1];
    return item !== undefined && (0,_base_lines_js__WEBPACK_IMPORTED_MODULE_1__/* .contains */ .gR)(item.range, { line, column, endLine: line, endColumn: column + 1 });
}


/***/ }),

/***/ 8086:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   US: () => (/* binding */ previousPathOf),
/* harmony export */   g5: () => (/* binding */ changesByPath),
/* harmony export */   pm: () => (/* binding */ diffFiles),
/* harmony export */   rh: () => (/* binding */ movedTo),
/* harmony export */   y2: () => (/* binding */ withUntracked)
/* harmony export */ });
/* unused harmony export RAW_DIFF */
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(3156);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4758);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5997);
/* harmony import */ var _git_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8800);
/* harmony import */ var _lookup_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3740);






/** `git diff` options that give `parseRawDiff` its input, whatever the user's config says. */
const RAW_DIFF = [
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
    return parseRawDiff(await (0,_git_js__WEBPACK_IMPORTED_MODULE_3__/* .git */ .$Y)(repository.root, ['diff', ...RAW_DIFF, ...revisions, '--']));
}
function parseRawDiff(output) {
    const files = [];
    const fields = (0,_git_js__WEBPACK_IMPORTED_MODULE_3__/* .records */ .V0)(output);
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
    const byContent = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .groupBy */ .$z)(deleted, (file) => base.entries.get(file.path)?.id);
    const byPath = new Map(files.map((file) => [file.path, file]));
    const algorithm = base.commit?.length === 64 ? 'sha256' : 'sha1';
    const ids = await (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .mapAsync */ .lX)(deleted.length > 0 ? head.untracked : [], async (path) => {
        const bytes = await (0,_base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .unlessUnreadable */ .Mh)(head.read(path), undefined);
        return bytes?.length
            ? (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)(algorithm).update(`blob ${bytes.length}\0`).update(bytes).digest('hex')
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
    return [...byPath.values()].sort((a, b) => (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .compareText */ .n6)(a.path, b.path));
}
/** Every changed file, under both of its names. */
const changesByPath = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .memoize */ .Bj)(({ files }) => new Map([
    ...files.map((file) => [file.previousPath, file]),
    ...files.map((file) => [file.path, file]),
]));
/** The name that a file of the head had at the base. */
function previousPathOf(change, path) {
    return changesByPath(change).get(path)?.previousPath ?? path;
}
const renamesByFolder = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .memoize */ .Bj)(({ files }) => {
    const renames = files.filter((file) => file.status === 'renamed');
    const pairs = renames.flatMap((file) => (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .ancestorsOf */ .Gw)(file.previousPath).map((folder) => ({ folder, file })));
    return (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .groupBy */ .$z)(pairs, ({ folder }) => folder);
});
/** Where a file or folder of the base went. A folder has moved when all that moved from it went to one place. */
function movedTo(change, path) {
    const file = changesByPath(change).get(path);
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
    return places.size === 1 && place && !(0,_base_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .isWithin */ .UO)(path, place) && (0,_lookup_js__WEBPACK_IMPORTED_MODULE_4__/* .foldersOf */ .pd)(change.head).has(place)
        ? place
        : undefined;
}


/***/ }),

/***/ 8800:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $Y: () => (/* binding */ git),
/* harmony export */   Iz: () => (/* binding */ spawnGit),
/* harmony export */   V0: () => (/* binding */ records),
/* harmony export */   XS: () => (/* binding */ GitError),
/* harmony export */   gG: () => (/* binding */ askGit),
/* harmony export */   t1: () => (/* binding */ streamGit)
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1421);
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_child_process__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4758);


class GitError extends _base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo {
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
const SETTINGS = [
    '-c',
    'core.fsmonitor=false',
    '-c',
    'core.quotePath=false',
    '-c',
    'log.showSignature=false',
];
function spawnGit(cwd, args, options = {}) {
    const child = (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawn)('git', [...SETTINGS, ...args], {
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
            resolve(new GitError(command, (0,_base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .codeOf */ .$N)(error) === 'ENOENT' ? 'git is not installed' : error.message));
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
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Mz: () => (/* binding */ readEntryText),
/* harmony export */   XP: () => (/* binding */ peekText),
/* harmony export */   kB: () => (/* binding */ sortedPaths),
/* harmony export */   nI: () => (/* binding */ findIgnoringCase),
/* harmony export */   o5: () => (/* binding */ pathsWithin),
/* harmony export */   pd: () => (/* binding */ foldersOf),
/* harmony export */   pi: () => (/* binding */ isIgnored),
/* harmony export */   x5: () => (/* binding */ locate),
/* harmony export */   yR: () => (/* binding */ readText)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(3156);
/* harmony import */ var _base_decode_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4427);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4758);
/* harmony import */ var _base_limits_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8369);
/* harmony import */ var _base_lines_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(8114);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5997);
/* harmony import */ var _work_tree_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5536);







/** Every entry, in code-unit order. */
const sortedPaths = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .memoize */ .Bj)((snapshot) => [...snapshot.entries.keys()].sort());
const foldersOf = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .memoize */ .Bj)((snapshot) => {
    const folders = new Set(['']);
    for (const path of snapshot.entries.keys()) {
        for (let folder = (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .folderOf */ .yS)(path); !folders.has(folder); folder = (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .folderOf */ .yS)(folder))
            folders.add(folder);
    }
    return folders;
});
/** The entry at `base`, or the entries below it. */
function pathsWithin(snapshot, base) {
    const paths = sortedPaths(snapshot);
    if (base === '')
        return paths;
    const stored = storedName(snapshot, base) ?? base;
    if (snapshot.entries.has(stored))
        return [stored];
    // '0' is the character after '/'.
    const before = (limit) => (0,_base_lines_js__WEBPACK_IMPORTED_MODULE_6__/* .partitionPoint */ .jz)(paths, (path) => path < limit);
    return paths.slice(before(`${stored}/`), before(`${stored}0`));
}
const NON_ASCII = /[^\0-\x7f]/;
const byComposedName = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .memoize */ .Bj)((snapshot) => {
    const names = [...snapshot.entries.keys(), ...foldersOf(snapshot)].filter((path) => NON_ASCII.test(path));
    return new Map(names.map((path) => [path.normalize(), path]));
});
/** The name under which an entry or folder is stored: macOS decomposes accents where editors do not. */
function storedName(snapshot, path) {
    if (snapshot.entries.has(path) || foldersOf(snapshot).has(path))
        return path;
    return NON_ASCII.test(path) ? byComposedName(snapshot).get(path.normalize()) : undefined;
}
/** Follows symlinks inside the snapshot, never on disk. Undefined when nothing is there. */
async function locate(snapshot, start) {
    let path = start;
    for (let hops = 0; hops <= _base_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .LIMITS */ .b.symlinkHops; hops++) {
        const stored = storedName(snapshot, path);
        if (stored !== undefined && !snapshot.entries.has(stored))
            return { kind: 'folder', path: stored };
        const whole = stored ?? path;
        const holder = [whole, ...(0,_base_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .ancestorsOf */ .Gw)(whole)].find((candidate) => snapshot.entries.has(candidate));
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
            : (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .joinInside */ .lG)((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .folderOf */ .yS)(holder), target, whole.slice(holder.length));
        if (path === undefined)
            return { kind: 'opaque', path: whole };
    }
    return undefined;
}
/** The decoded text of an entry. Rejects with an `UnreadableError`. */
async function readEntryText(snapshot, path) {
    const text = (0,_base_decode_js__WEBPACK_IMPORTED_MODULE_0__/* .decodeText */ .g7)(await snapshot.read(path));
    if (text === undefined)
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UnreadableError */ .Gy(path, 'is not text', 'Save it as UTF-8, or add it to "exclude".');
    if (text.startsWith('version https://git-lfs.github.com/spec/')) {
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UnreadableError */ .Gy(path, 'is a Git LFS pointer, not the content', 'Take it out of LFS, or add it to "exclude".');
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
    return (0,_base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .unlessUnreadable */ .Mh)(readText(snapshot, path), undefined);
}
const byLowerCase = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .memoize */ .Bj)((snapshot) => new Map([...foldersOf(snapshot), ...sortedPaths(snapshot)].map((path) => [path.toLowerCase(), path])));
/** The entry or folder that differs from `path` only in letter case. */
function findIgnoringCase(snapshot, path) {
    return byLowerCase(snapshot).get(path.toLowerCase());
}
const gitignores = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .memoize */ .Bj)(() => new Map());
/** Whether the snapshot's own `.gitignore` files cover a path: the sign of something a build produces. */
async function isIgnored(snapshot, path) {
    for (const folder of (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .ancestorsOf */ .Gw)(path)) {
        const file = folder ? `${folder}/.gitignore` : '.gitignore';
        if (!snapshot.entries.has(file))
            continue;
        const rules = await (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .getOrCreate */ .Ic)(gitignores(snapshot), file, async () => (0,_work_tree_js__WEBPACK_IMPORTED_MODULE_4__/* .parseGitignore */ .s)((await peekText(snapshot, file)) ?? ''));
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

/***/ 2005:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  u2: () => (/* binding */ commitMessages),
  px: () => (/* binding */ defaultBase),
  fq: () => (/* binding */ findCommit),
  fE: () => (/* binding */ isShallow),
  wu: () => (/* binding */ mergeBase),
  h_: () => (/* binding */ openRepository),
  oj: () => (/* binding */ requireGit),
  WL: () => (/* binding */ resolveCommit),
  Bd: () => (/* binding */ toRepositoryPath)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(4758);
// EXTERNAL MODULE: ./src/repo/git.ts
var git = __webpack_require__(8800);
// EXTERNAL MODULE: external "node:net"
var external_node_net_ = __webpack_require__(7030);
// EXTERNAL MODULE: ./src/base/limits.ts
var limits = __webpack_require__(8369);
;// CONCATENATED MODULE: ./src/repo/objects.ts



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
        const child = (0,git/* spawnGit */.Iz)(this.#root, ['cat-file', '--batch']);
        let stderr = '';
        const fail = (reason) => {
            if (this.#child !== child)
                return;
            [this.#child, this.#body, this.#header] = [undefined, undefined, ''];
            for (const request of this.#waiting.splice(0))
                request.reject(new git/* GitError */.XS('cat-file', reason));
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
                bytes: size > limits/* LIMITS */.b.fileBytes ? undefined : Buffer.allocUnsafe(size),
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
function keepAlive(child, alive) {
    const pipes = [child.stdin, child.stdout, child.stderr].filter((pipe) => pipe instanceof external_node_net_.Socket);
    for (const handle of [child, ...pipes]) {
        if (alive)
            handle.ref();
        else
            handle.unref();
    }
}

;// CONCATENATED MODULE: ./src/repo/repository.ts





const ROOT_MARKERS = ['.git', '.docgate.yml', '.github/docgate.yml'];
/** The repository that holds `folder`. Without git it is the nearest folder with a config, or `folder` itself. */
async function openRepository(folder) {
    const start = external_node_fs_.realpathSync.native(folder);
    try {
        const top = (await (0,git/* git */.$Y)(start, ['rev-parse', '--show-toplevel'])).replace(/\n$/, '');
        return repositoryAt(external_node_fs_.realpathSync.native(top), true);
    }
    catch (error) {
        const noGit = error instanceof git/* GitError */.XS && /not a git repository|not installed/.test(error.stderr);
        if (!noGit)
            throw error;
    }
    for (let root = start; root !== (0,external_node_path_.dirname)(root); root = (0,external_node_path_.dirname)(root)) {
        if (ROOT_MARKERS.some((marker) => (0,external_node_fs_.existsSync)((0,external_node_path_.join)(root, marker))))
            return repositoryAt(root, false);
    }
    return repositoryAt(start, false);
}
function repositoryAt(root, hasGit) {
    return { root, hasGit, objects: new ObjectReader(root) };
}
/** A path as the user typed it in `cwd`, as a repository path. Undefined when it lies outside. */
function toRepositoryPath({ root }, cwd, typed) {
    const absolute = (0,external_node_path_.resolve)(external_node_fs_.realpathSync.native(cwd), typed);
    const readings = (0,external_node_fs_.existsSync)(absolute) ? [absolute, external_node_fs_.realpathSync.native(absolute)] : [absolute];
    return readings
        .map((path) => (0,external_node_path_.relative)(root, path))
        .find((path) => path !== '..' && !path.startsWith(`..${external_node_path_.sep}`) && !(0,external_node_path_.isAbsolute)(path))
        ?.replaceAll(external_node_path_.sep, '/');
}
function requireGit(repository, purpose) {
    if (repository.hasGit)
        return;
    throw new errors/* UserError */.yo(`${purpose} needs git, and ${repository.root} is not a git repository or git is not installed`);
}
function findCommit({ root }, ref) {
    return (0,git/* askGit */.gG)(root, ['rev-parse', '--verify', '--quiet', '--end-of-options', `${ref}^{commit}`]);
}
/** The commit that `ref` names. A branch that exists only on origin is found by its bare name too. */
async function resolveCommit(repository, ref) {
    requireGit(repository, `reading "${ref}"`);
    const commit = (await findCommit(repository, ref)) ?? (await findCommit(repository, `origin/${ref}`));
    if (commit)
        return commit;
    if (ref === 'HEAD')
        throw new errors/* UserError */.yo('this repository has no commits yet', { hint: 'Commit, or leave out --base.' });
    throw new errors/* UserError */.yo(`"${ref}" is not a commit in this repository`, {
        hint: (await isShallow(repository)) ? DEEPEN : 'Check the name, or fetch it first.',
    });
}
const DEEPEN = 'This clone is shallow: run "git fetch --unshallow".';
async function mergeBase(repository, base, head) {
    const commit = await (0,git/* askGit */.gG)(repository.root, ['merge-base', base, head]);
    if (commit)
        return commit;
    throw new errors/* UserError */.yo(`${base.slice(0, 7)} and ${head.slice(0, 7)} have no common ancestor`, {
        hint: (await isShallow(repository)) ? DEEPEN : 'Choose a base from the same history.',
    });
}
async function isShallow({ root }) {
    return (await (0,git/* askGit */.gG)(root, ['rev-parse', '--is-shallow-repository'])) === 'true';
}
/** The commits that `head` has and `base` lacks, newest first. */
async function commitMessages({ root }, base, head) {
    const log = await (0,git/* git */.$Y)(root, ['log', '-z', '--format=%H%n%B', `${base}..${head}`, '--']);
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
    throw new errors/* UserError */.yo('there is no main or master branch to compare with', {
        hint: 'Name a base with --base.',
    });
}


/***/ }),

/***/ 886:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L: () => (/* binding */ select)
/* harmony export */ });
/* harmony import */ var _change_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8086);
/* harmony import */ var _repository_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2005);
/* harmony import */ var _snapshot_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5218);
/* harmony import */ var _work_tree_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5536);




async function select(repository, revisions) {
    const { staged = false } = revisions;
    if (staged)
        (0,_repository_js__WEBPACK_IMPORTED_MODULE_1__/* .requireGit */ .oj)(repository, '--staged');
    const baseRef = revisions.base ?? (staged ? await (0,_repository_js__WEBPACK_IMPORTED_MODULE_1__/* .findCommit */ .fq)(repository, 'HEAD') : undefined);
    const readHead = (commit) => commit
        ? (0,_snapshot_js__WEBPACK_IMPORTED_MODULE_2__/* .commitSnapshot */ .Ge)(repository, commit)
        : staged
            ? (0,_snapshot_js__WEBPACK_IMPORTED_MODULE_2__/* .indexSnapshot */ .VJ)(repository)
            : (0,_work_tree_js__WEBPACK_IMPORTED_MODULE_3__/* .workTreeSnapshot */ .a)(repository);
    if (baseRef === undefined) {
        const commit = revisions.head === undefined ? undefined : await (0,_repository_js__WEBPACK_IMPORTED_MODULE_1__/* .resolveCommit */ .WL)(repository, revisions.head);
        return { head: await readHead(commit), commits: [] };
    }
    const [baseTip, tip] = await Promise.all([
        (0,_repository_js__WEBPACK_IMPORTED_MODULE_1__/* .resolveCommit */ .WL)(repository, baseRef),
        (0,_repository_js__WEBPACK_IMPORTED_MODULE_1__/* .resolveCommit */ .WL)(repository, revisions.head ?? 'HEAD'),
    ]);
    const headCommit = revisions.head === undefined ? undefined : tip;
    const from = revisions.exactBase ? baseTip : await (0,_repository_js__WEBPACK_IMPORTED_MODULE_1__/* .mergeBase */ .wu)(repository, baseTip, tip);
    const [base, head, tracked, commits] = await Promise.all([
        (0,_snapshot_js__WEBPACK_IMPORTED_MODULE_2__/* .commitSnapshot */ .Ge)(repository, from),
        readHead(headCommit),
        (0,_change_js__WEBPACK_IMPORTED_MODULE_0__/* .diffFiles */ .pm)(repository, headCommit ? [from, headCommit] : staged ? ['--cached', from] : [from]),
        (0,_repository_js__WEBPACK_IMPORTED_MODULE_1__/* .commitMessages */ .u2)(repository, baseTip, tip),
    ]);
    const files = isWorkTree(head) ? await (0,_change_js__WEBPACK_IMPORTED_MODULE_0__/* .withUntracked */ .y2)(tracked, base, head) : tracked;
    return { head, change: { base, head, files }, commits };
}
function isWorkTree(snapshot) {
    return 'untracked' in snapshot;
}


/***/ }),

/***/ 5218:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ag: () => (/* binding */ readObject),
/* harmony export */   Dc: () => (/* binding */ overlaySnapshot),
/* harmony export */   Ge: () => (/* binding */ commitSnapshot),
/* harmony export */   VJ: () => (/* binding */ indexSnapshot),
/* harmony export */   g$: () => (/* binding */ tooLarge),
/* harmony export */   z1: () => (/* binding */ kindOfMode)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4758);
/* harmony import */ var _base_limits_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8369);
/* harmony import */ var _git_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8800);



function kindOfMode(mode) {
    return mode === '120000' ? 'symlink' : mode === '160000' ? 'submodule' : 'file';
}
/** A commit's files, read from git objects with no checkout. */
async function commitSnapshot(repository, commit) {
    const entries = new Map();
    // <mode> <type> <id>\t<path>
    for (const record of (0,_git_js__WEBPACK_IMPORTED_MODULE_2__/* .records */ .V0)(await (0,_git_js__WEBPACK_IMPORTED_MODULE_2__/* .git */ .$Y)(repository.root, ['ls-tree', '-r', '-z', '--full-tree', commit]))) {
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
    for (const record of (0,_git_js__WEBPACK_IMPORTED_MODULE_2__/* .records */ .V0)(await (0,_git_js__WEBPACK_IMPORTED_MODULE_2__/* .git */ .$Y)(repository.root, ['ls-files', '-z', '--stage']))) {
        const tab = record.indexOf('\t');
        const path = record.slice(tab + 1);
        if (record[tab - 1] !== '0')
            throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`${path} has a merge conflict`, { hint: 'Resolve and stage it.' });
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
                return Promise.reject(new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UnreadableError */ .Gy(path, 'does not exist'));
            return Promise.resolve(Buffer.from(content));
        },
    };
}
async function readObject(repository, path, id) {
    if (id === undefined)
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UnreadableError */ .Gy(path, 'does not exist');
    const blob = await repository.objects.read(id);
    if (blob === 'too large')
        throw tooLarge(path);
    if (blob === 'missing')
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UnreadableError */ .Gy(path, 'is missing from this clone', 'Fetch without a filter.');
    return blob;
}
function tooLarge(path) {
    return new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UnreadableError */ .Gy(path, `is larger than the limit of ${_base_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b.fileBytes / 1024 / 1024} MiB`, 'Split it, or add it to "exclude".');
}


/***/ }),

/***/ 5536:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   a: () => (/* binding */ workTreeSnapshot),
/* harmony export */   s: () => (/* binding */ parseGitignore)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var ignore__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(298);
/* harmony import */ var ignore__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(ignore__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(3156);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4758);
/* harmony import */ var _base_limits_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8369);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5997);
/* harmony import */ var _git_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(8800);
/* harmony import */ var _snapshot_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(5218);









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
        const folder = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .folderOf */ .yS)(path));
        if (!(0,_base_collections_js__WEBPACK_IMPORTED_MODULE_8__/* .getOrCreate */ .Ic)(realFolders, folder, () => isSameFolder(node_fs__WEBPACK_IMPORTED_MODULE_0___default().realpathSync.native(folder), folder))) {
            throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .UnreadableError */ .Gy(path, 'lies behind a symlink');
        }
        const absolute = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, path);
        const stats = node_fs__WEBPACK_IMPORTED_MODULE_0___default().lstatSync(absolute);
        if (stats.isSymbolicLink()) {
            if (entries.get(path)?.kind === 'symlink')
                return node_fs__WEBPACK_IMPORTED_MODULE_0___default().readlinkSync(absolute, 'buffer');
            throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .UnreadableError */ .Gy(path, 'has become a symlink', 'Stage it with "git add".');
        }
        if (!stats.isFile())
            throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .UnreadableError */ .Gy(path, 'is not a regular file');
        if (stats.size > _base_limits_js__WEBPACK_IMPORTED_MODULE_4__/* .LIMITS */ .b.fileBytes)
            throw (0,_snapshot_js__WEBPACK_IMPORTED_MODULE_7__/* .tooLarge */ .g$)(path);
        return node_fs__WEBPACK_IMPORTED_MODULE_0___default().readFileSync(absolute);
    };
    return {
        entries,
        untracked,
        async read(path) {
            const entry = entries.get(path);
            if (!entry || entry.id)
                return (0,_snapshot_js__WEBPACK_IMPORTED_MODULE_7__/* .readObject */ .Ag)(repository, path, entry?.id);
            try {
                return readFromDisk(path);
            }
            catch (error) {
                if (error instanceof _base_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .UnreadableError */ .Gy)
                    throw error;
                throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .UnreadableError */ .Gy(path, `cannot be read (${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .codeOf */ .$N)(error) ?? (0,_base_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .messageOf */ .bD)(error)})`);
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
    for (const record of (0,_git_js__WEBPACK_IMPORTED_MODULE_6__/* .records */ .V0)(await (0,_git_js__WEBPACK_IMPORTED_MODULE_6__/* .git */ .$Y)(root, ['ls-files', ...flags]))) {
        if (record.startsWith('?')) {
            const path = record.slice(2).replace(/\/$/, '');
            const isSymlink = node_fs__WEBPACK_IMPORTED_MODULE_0___default().lstatSync((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, path), { throwIfNoEntry: false })?.isSymbolicLink();
            listing.entries.set(path, ON_DISK[record.endsWith('/') ? 'submodule' : isSymlink ? 'symlink' : 'file']);
            listing.untracked.push(path);
            continue;
        }
        const tab = record.indexOf('\t');
        const path = record.slice(tab + 1);
        const kind = (0,_snapshot_js__WEBPACK_IMPORTED_MODULE_7__/* .kindOfMode */ .z1)(record.slice(2, 8));
        if (record.startsWith('R'))
            listing.entries.delete(path);
        // A sparse checkout leaves files off the disk; the index still has them.
        else if (record.startsWith('S') && !node_fs__WEBPACK_IMPORTED_MODULE_0___default().existsSync((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, path))) {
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
        const children = node_fs__WEBPACK_IMPORTED_MODULE_0___default().readdirSync((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, prefix), { withFileTypes: true });
        const scopes = children.some((child) => child.name === '.gitignore' && child.isFile())
            ? [
                ...inherited,
                { prefix, rules: parseGitignore(node_fs__WEBPACK_IMPORTED_MODULE_0___default().readFileSync((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, prefix, '.gitignore'), 'utf8')) },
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
    return ignore__WEBPACK_IMPORTED_MODULE_2___default()({ ignorecase: false, allowRelativePaths: true }).add(text);
}


/***/ }),

/***/ 2794:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I: () => (/* binding */ formatJson)
/* harmony export */ });
/** One JSON value. `##[` would be a command to a CI runner wherever it stood, so it is escaped. */
function formatJson(value) {
    return `${JSON.stringify(value, null, 2).replace(/##(?=\w*\[)/g, '#\\u0023')}\n`;
}


/***/ }),

/***/ 8660:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  RM: () => (/* binding */ alignColumns),
  eg: () => (/* binding */ formatFindings),
  Hj: () => (/* binding */ formatImpactRows),
  vX: () => (/* binding */ formatText),
  qN: () => (/* binding */ paragraphs)
});

// EXTERNAL MODULE: ./node_modules/picocolors/picocolors.js
var picocolors = __webpack_require__(7336);
var picocolors_default = /*#__PURE__*/__webpack_require__.n(picocolors);
// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(3156);
;// CONCATENATED MODULE: ./src/base/credentials.ts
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

// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(4758);
// EXTERNAL MODULE: ./src/base/wording.ts
var wording = __webpack_require__(697);
// EXTERNAL MODULE: ./src/report/verdict.ts
var verdict = __webpack_require__(687);
;// CONCATENATED MODULE: ./src/report/text.ts






function formatText(report, options = {}) {
    const { bold, dim, red, green } = picocolors_default().createColors(options.colour === true);
    const counted = report.findings.filter(({ counts }) => counts);
    const [{ older }, fixable] = [report.summary, counted.filter(({ fix }) => fix).length];
    const remarks = [
        ...(report.coverage ? [`Doc coverage: ${(0,verdict/* coverageChange */.z2)(report.coverage)}.`] : []),
        ...report.notes,
        ...(older > 0 ? [`${(0,wording/* count */.U9)(older, 'older finding')} not shown; --gate all shows them.`] : []),
        ...(fixable > 0 ? [`--fix repairs ${fixable} of these.`] : []),
    ];
    return paragraphs([
        ...formatFindings(counted, options),
        report.impact.length > 0 ? formatImpactRows(report.impact, options) : [],
        [
            ...remarks.map((remark) => dim((0,wording/* printable */.g$)(remark))),
            bold((report.passed ? green : red)((0,verdict/* verdict */.WJ)(report))),
        ],
    ]);
}
function paragraphs(blocks) {
    return `${blocks
        .filter(({ length }) => length > 0)
        .map((lines) => lines.join('\n'))
        .join('\n\n')}\n`;
}
/** One block of lines for each file. */
function formatFindings(findings, options, more = () => undefined) {
    const colours = picocolors_default().createColors(options.colour === true);
    const { bold, dim, cyan } = colours;
    const { pathOf = (file) => file } = options;
    return [...(0,collections/* groupBy */.$z)(findings, ({ file }) => file).values()].map((own) => own.flatMap((finding) => {
        const { severity, message, rule, hint } = finding;
        const paint = { error: colours.red, warning: colours.yellow, notice: colours.blue }[severity];
        const place = (0,wording/* printable */.g$)((0,errors/* formatPlace */.dE)({ ...finding, file: pathOf(finding.file) }));
        return [
            `${bold(place)}  ${paint(severity)}  ${(0,wording/* printable */.g$)(message)}  ${dim((0,wording/* printable */.g$)(rule))}`,
            ...text_frame(finding, options).map(([margin, text], index) => dim(margin) + (index > 0 ? paint(text) : text)),
            ...[hint, more(finding)].flatMap((text) => (text ? `  ${cyan('→')} ${(0,wording/* printable */.g$)(text)}` : [])),
        ];
    }));
}
/** The line of a finding and a mark under its range, each with its margin. */
function text_frame(finding, { lineOf, columns = 120 }) {
    const { file, line, column, endLine, endColumn, rule } = finding;
    const isWholeLine = endLine === line && endColumn === column;
    const source = rule === 'agent/credential' || (isWholeLine && line === 1) ? undefined : lineOf?.(file, line);
    if (!source?.trim())
        return [];
    const gutter = `  ${line} | `;
    const room = Math.max(20, columns - gutter.length - 2);
    const [from, to] = [column - 1, endLine === line ? endColumn - 1 : source.length];
    const start = to > room ? Math.max(0, Math.min(from - 10, source.length - room)) : 0;
    const masked = maskCredentials(source);
    const cut = (first, last) => masked.slice(first, Math.min(last, start + room)).replaceAll('\t', ' ');
    const [opening, closing] = [start > 0 ? '…' : '', source.length > start + room ? '…' : ''];
    const shown = [gutter, (0,wording/* printable */.g$)(opening + cut(start, Infinity) + closing)];
    const mark = ' '.repeat(widthOf(opening + cut(start, from))) + '^'.repeat(Math.max(1, widthOf(cut(from, to))));
    return isWholeLine ? [shown] : [shown, [`${' '.repeat(gutter.length - 2)}| `, mark]];
}
/** The cells that a text takes on a terminal. */
function widthOf(text) {
    return text
        .replace(/\p{M}/gu, '')
        .replace(/[\p{Script=Han}\p{Script=Hangul}\u3000-\u30ff\uff01-\uff60\p{Emoji_Presentation}]/gu, '..')
        .length;
}
/** Rows in aligned columns, under a bold head. */
function alignColumns(rows, { colour } = {}) {
    const safe = rows.map((row) => row.map(wording/* printable */.g$));
    const widths = (rows[0] ?? []).map((_, column) => safe.reduce((most, row) => Math.max(most, widthOf(row[column] ?? '')), 0));
    return safe.map((row, index) => {
        const line = row
            .map((cell, column) => cell + ' '.repeat((widths[column] ?? 0) - widthOf(cell)))
            .join('  ')
            .trimEnd();
        return index === 0 ? picocolors_default().createColors(colour === true).bold(line) : line;
    });
}
function formatImpactRows(impact, options) {
    const rows = impact.map((row) => [row.doc, (0,verdict/* impactStatus */.R0)(row), (0,wording/* listSome */.XT)(row.matchedFiles)]);
    return alignColumns([['Doc', 'Status', 'Changed code'], ...rows], options);
}


/***/ }),

/***/ 687:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N4: () => (/* binding */ tally),
/* harmony export */   R0: () => (/* binding */ impactStatus),
/* harmony export */   WJ: () => (/* binding */ verdict),
/* harmony export */   z2: () => (/* binding */ coverageChange)
/* harmony export */ });
/* harmony import */ var _base_wording_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(697);

/** "2 errors, 1 warning", or '' when nothing counts. */
function tally({ summary }) {
    const amounts = [
        [summary.errors, 'error'],
        [summary.warnings, 'warning'],
        [summary.notices, 'notice'],
    ];
    return amounts.flatMap(([amount, noun]) => (amount > 0 ? (0,_base_wording_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(amount, noun) : [])).join(', ');
}
/** The result in one line, as every format words it. */
function verdict(report) {
    const found = tally(report);
    if (found === '')
        return report.base
            ? 'Passed: this change breaks no docs'
            : `Passed: no findings in ${(0,_base_wording_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(report.summary.documents, 'document')}`;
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
    const figure = before && before.percent !== after.percent
        ? `${before.percent}% → ${after.percent}%`
        : `${after.percent}%`;
    return `${figure} (${after.covered} of ${(0,_base_wording_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(after.total, 'file')}${before?.percent === after.percent ? ', as before' : ''})`;
}


/***/ }),

/***/ 5483:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   LN: () => (/* binding */ pythonMarkdownSlug),
/* harmony export */   dE: () => (/* binding */ githubSlug),
/* harmony export */   pu: () => (/* binding */ vitepressSlug),
/* harmony export */   uV: () => (/* binding */ mdbookSlug)
/* harmony export */ });
/* harmony import */ var github_slugger__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2710);

function githubSlug(text) {
    return (0,github_slugger__WEBPACK_IMPORTED_MODULE_0__/* .slug */ .y)(text);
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

/***/ 4971:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AK: () => (/* binding */ documentFilter),
/* harmony export */   sl: () => (/* binding */ isMarkdown)
/* harmony export */ });
/* unused harmony export isSkippedByDefault */
/* harmony import */ var _agents_files_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3285);
/* harmony import */ var _base_glob_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7987);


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
    const included = include?.map(_base_glob_js__WEBPACK_IMPORTED_MODULE_0__/* .compileGlob */ .SO);
    const excluded = exclude.map(_base_glob_js__WEBPACK_IMPORTED_MODULE_0__/* .compileGlob */ .SO);
    return (path) => {
        const reason = included?.findLast((glob) => glob.matches(path));
        if (included && reason?.negated !== false)
            return false;
        // A folder stands for the Markdown in it; a pattern that names an extension or a file means what it says.
        const named = reason !== undefined && (reason.base === path || /\*\.[^*/]+$/.test(reason.source));
        if (!named && !isMarkdown(path) && !(0,_agents_files_js__WEBPACK_IMPORTED_MODULE_1__/* .isAgentFile */ .s)(path))
            return false;
        const exclusion = excluded.findLast((glob) => glob.matches(path));
        if (exclusion)
            return exclusion.negated;
        // To include a folder by name is to want it, even inside one that is skipped.
        return !isSkippedByDefault(path.slice(reason?.base.length ?? 0));
    };
}


/***/ }),

/***/ 14:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  O: () => (/* binding */ openWorkspace),
  r: () => (/* binding */ readDocuments)
});

// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(3156);
// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(4758);
// EXTERNAL MODULE: ./src/base/paths.ts
var paths = __webpack_require__(5997);
// EXTERNAL MODULE: ./src/repo/lookup.ts
var lookup = __webpack_require__(3740);
;// CONCATENATED MODULE: ./src/site/includes.ts

/** Each pattern captures the file alone, without its line range, region or title. */
function find(text, pattern, inertInCode, places) {
    return [...text.matchAll(pattern)].flatMap(({ 1: target = '', indices }) => /^[a-z][\w+.-]*:\/\//i.test(target)
        ? []
        : [{ target, candidates: places(target), offset: indices?.[1]?.[0] ?? 0, inertInCode }]);
}
/** `{{#include file.md:2:10}}` and its kin, which a backslash escapes. */
function mdbookIncludes(text, path) {
    const directive = /(?<!\\)\{\{\s*#(?:include|rustdoc_include|playground)\s+([^\s:}]+)/dg;
    return find(text, directive, false, (target) => [(0,paths/* joinInside */.lG)((0,paths/* folderOf */.yS)(path), target)]);
}
/** `--8<-- "file.md:section"` of pymdownx.snippets, and its block form with one file a line. */
function mkdocsIncludes(text, _path, { includeFolders }) {
    if (includeFolders.length === 0 || !text.includes('8<-'))
        return [];
    const places = (target) => includeFolders.map((folder) => (0,paths/* joinInside */.lG)(folder, target));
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
        target.startsWith('@') ? (0,paths/* joinInside */.lG)(root, target.slice(1)) : (0,paths/* joinInside */.lG)((0,paths/* folderOf */.yS)(path), target),
    ]);
}
/** `import Part from './_part.mdx'`, where `@site` is the folder of the config. */
function docusaurusIncludes(text, path, { home }) {
    return find(text, /^import\s[^'";]{1,200}from\s+['"]((?:\.|@site\/)[^'"\n]*\.mdx?)['"]/dgm, true, (target) => {
        const file = target.replaceAll('\\_', '_');
        return [file.startsWith('@site/') ? (0,paths/* joinInside */.lG)(home, file.slice(5)) : (0,paths/* joinInside */.lG)((0,paths/* folderOf */.yS)(path), file)];
    });
}

// EXTERNAL MODULE: ./src/site/slugs.ts
var slugs = __webpack_require__(5483);
;// CONCATENATED MODULE: ./src/site/generators.ts




function texts(...values) {
    return values
        .flatMap(collections/* toArray */.$r)
        .flatMap((value) => (typeof value === 'string' || typeof value === 'number' ? [String(value)] : []));
}
/** A slug is relative to the page's folder, unless it starts with a slash. */
function besidePage(path, slug) {
    return (0,paths/* joinInside */.lG)(slug.startsWith('/') ? '' : (0,paths/* folderOf */.yS)(path), slug) ?? '';
}
function docusaurusRoutes(path, frontmatter) {
    // "01-intro" loses its number, but dates and versions such as "2024-01" and "1.2" keep theirs.
    const page = (0,paths/* withoutExtension */.wj)(path).replace(/(?<=^|\/)(?!\d+[-_.]\d)\d+\s*[-_.]+\s*(?=[^-_./\s])/g, '');
    const [slug] = texts(frontmatter.slug);
    if (slug !== undefined)
        return [besidePage(page, slug)];
    const name = (0,paths/* nameOf */.Vb)(page).toLowerCase();
    if (['index', 'readme', (0,paths/* nameOf */.Vb)((0,paths/* folderOf */.yS)(page)).toLowerCase()].includes(name))
        return [(0,paths/* folderOf */.yS)(page)];
    return [besidePage(page, texts(frontmatter.id)[0] ?? (0,paths/* nameOf */.Vb)(page))];
}
function starlightRoutes(path, frontmatter) {
    return [texts(frontmatter.slug)[0] ?? (0,paths/* withoutExtension */.wj)(path).split('/').map(slugs/* githubSlug */.dE).join('/')];
}
function hugoRoutes(path, frontmatter) {
    const page = (0,paths/* withoutExtension */.wj)(path).replace(/(?:^|\/)_?index$/, '');
    const own = texts(frontmatter.url)[0] ?? besidePage(page, texts(frontmatter.slug)[0] ?? (0,paths/* nameOf */.Vb)(page));
    return [
        own.toLowerCase().replaceAll(' ', '-'),
        own,
        ...texts(frontmatter.aliases).map((alias) => besidePage(page, alias)),
    ];
}
function jekyllRoutes(path, frontmatter) {
    // A collection's folder starts with an underscore that its URL does not have.
    const own = texts(frontmatter.permalink)[0] ?? (0,paths/* withoutExtension */.wj)(path).replace(/(?<=^|\/)_(?=[^/]*\/)/, '');
    return [own, ...texts(frontmatter.redirect_from)];
}
const COMMON = {
    dialect: 'gfm',
    slug: slugs/* githubSlug */.dE,
    repeatSeparator: '-',
    explicitIds: true,
    indexNames: ['index', 'readme'],
};
const GENERATORS = {
    mkdocs: {
        ...COMMON,
        name: 'MkDocs',
        dialect: 'mkdocs',
        slug: slugs/* pythonMarkdownSlug */.LN,
        repeatSeparator: '_',
        includes: mkdocsIncludes,
        // mkdocstrings, macros and include plugins.
        generatedAnchors: /^[ \t]*(?:::: *\S|\{\{.*\}\}[ \t]*$|\{%-?\s*include|\{!)/m,
    },
    docusaurus: {
        ...COMMON,
        name: 'Docusaurus',
        dialect: 'mdx',
        routes: docusaurusRoutes,
        includes: docusaurusIncludes,
    },
    vitepress: {
        ...COMMON,
        name: 'VitePress',
        slug: slugs/* vitepressSlug */.pu,
        indexNames: ['index'],
        includes: vitepressIncludes,
    },
    mdbook: { ...COMMON, name: 'mdBook', slug: slugs/* mdbookSlug */.uV, includes: mdbookIncludes },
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
            (0,paths/* withoutExtension */.wj)(path),
            ...texts(slug, permalink).map((route) => besidePage(path, route)),
        ],
    },
};

;// CONCATENATED MODULE: ./src/site/detect.ts




const SITE_CONFIG = /(?:^|\/)(?:(mkdocs(?:[.-][\w.-]+)?\.ya?ml)|(docusaurus\.config\.[cm]?[jt]s)|(\.vitepress\/config(?:\/index)?\.[cm]?[jt]s)|(book\.toml))$/;
function isSiteConfig(path) {
    return SITE_CONFIG.test(path);
}
const configsOf = (0,collections/* memoize */.Bj)((snapshot) => [...snapshot.entries.keys()].filter(isSiteConfig).sort());
/** The sites of a snapshot. Where one lies inside another it comes first, and one set by hand beats one found. */
async function detectSites(snapshot, settings) {
    const hasFolder = (path) => (0,lookup/* foldersOf */.pd)(snapshot).has(path);
    const found = await Promise.all(configsOf(snapshot).map(async (path) => {
        const [, ...names] = SITE_CONFIG.exec(path) ?? [];
        const kind = names.findIndex(Boolean);
        const home = path.slice(0, -(names[kind] ?? '').length).replace(/\/$/, '');
        return DETECTORS[kind]?.({ text: (await (0,lookup/* peekText */.XP)(snapshot, path)) ?? '', home, hasFolder }) ?? [];
    }));
    return [...settings.map(fromSetting), ...found.flat()].sort((a, b) => b.root.length - a.root.length);
}
function siteOf(sites, path) {
    return sites.find((site) => (0,paths/* isWithin */.UO)(path, site.root));
}
function createSite(generator, home, root, rest) {
    if (root === undefined)
        return [];
    const defaults = { base: '/', origin: '/', directoryUrls: false, complete: true, customSlugs: false };
    return [
        {
            generator: GENERATORS[generator],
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
    return folders.flatMap((folder) => (0,paths/* joinInside */.lG)(home, folder) ?? []);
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
    const root = (0,paths/* joinInside */.lG)(home, setting('docs_dir') ?? 'docs');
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
    const section = (folder, route, complete) => createSite('docusaurus', home, (0,paths/* joinInside */.lG)(home, folder), {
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
    const root = (0,paths/* joinInside */.lG)(home, quoted(text, 'srcDir') ?? '.');
    return createSite('vitepress', home, root, {
        // Links in pages leave out the configured base.
        publicFolders: inside(root ?? home, 'public'),
        complete: !/\brewrites\b/.test(text),
        customSlugs: /\bslugify\b/.test(text),
    });
};
const mdbook = ({ text: source, home }) => {
    const text = withoutComments(source);
    return createSite('mdbook', home, (0,paths/* joinInside */.lG)(home, quoted(text, 'src') ?? 'src'), {
        complete: !text.includes('output.html.redirect'),
    });
};
/** In the order of the groups of `SITE_CONFIG`. */
const DETECTORS = [mkdocs, docusaurus, vitepress, mdbook];
function fromSetting({ generator, root: typed, base, public: publicFolders }) {
    const root = (0,paths/* joinInside */.lG)(typed.replaceAll('\\', '/')) ?? typed;
    const home = generator === 'starlight' ? root.replace(/(?:^|\/)src\/content\/docs$/, '') : (0,paths/* folderOf */.yS)(root);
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

// EXTERNAL MODULE: ./src/workspace/documents.ts
var workspace_documents = __webpack_require__(4971);
;// CONCATENATED MODULE: ./src/workspace/workspace.ts






async function openWorkspace(snapshot, loaded, options) {
    const { reader, sibling } = options;
    const sites = await detectSites(snapshot, loaded.config.site);
    const texts = new Map();
    const parsed = new Map();
    const unreadable = new Map();
    const noted = (error) => {
        if (error instanceof errors/* UnreadableError */.Gy)
            unreadable.set(error.file, error);
        throw error;
    };
    const sharer = (path) => sibling && !sibling.differs(path) && sibling.workspace.snapshot.entries.has(path)
        ? sibling.workspace
        : undefined;
    const text = (path) => (0,collections/* getOrCreate */.Ic)(texts, path, () => (sharer(path)?.text(path) ?? (0,lookup/* readEntryText */.Mz)(snapshot, path)).catch(noted));
    const parse = async (path) => {
        const dialect = dialectOf(path, siteOf(sites, path));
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
        siteOf: (path) => siteOf(sites, path),
        text,
        document: (path) => (0,collections/* getOrCreate */.Ic)(parsed, path, () => parse(path).catch(noted)),
        unreadable,
    };
}
/** A symlink is no document: the file that it points at is checked where it really is. */
function listDocuments(snapshot, config, named) {
    const isDocument = (0,workspace_documents/* documentFilter */.AK)(config);
    const documents = [];
    for (const [path, { kind }] of snapshot.entries) {
        if (kind === 'file' && (named.has(path) || isDocument(path)))
            documents.push(path);
    }
    return documents.sort();
}
function dialectOf(path, site) {
    return (0,paths/* extensionOf */.je)(path) === 'mdx' ? 'mdx' : (site?.generator.dialect ?? 'gfm');
}
/**
 * Parses those of `paths` whose text passes `worthParsing`. One that cannot be read is left out here,
 * and reported from `Workspace.unreadable`.
 */
async function readDocuments(workspace, paths = workspace.documents, worthParsing = () => true) {
    const documents = await (0,collections/* mapAsync */.lX)(paths, async (path) => {
        try {
            return worthParsing(await workspace.text(path), path) ? await workspace.document(path) : undefined;
        }
        catch (error) {
            if (error instanceof errors/* UnreadableError */.Gy)
                return undefined;
            throw error;
        }
    });
    return documents.filter((document) => document !== undefined);
}


/***/ })

};
