export const id = 131;
export const ids = [131];
export const modules = {

/***/ 3156:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $r: () => (/* binding */ toArray),
/* harmony export */   $z: () => (/* binding */ groupBy),
/* harmony export */   Bj: () => (/* binding */ memoize),
/* harmony export */   Ic: () => (/* binding */ getOrCreate),
/* harmony export */   Oo: () => (/* binding */ once),
/* harmony export */   dS: () => (/* binding */ filterAsync),
/* harmony export */   lX: () => (/* binding */ mapAsync),
/* harmony export */   u4: () => (/* binding */ isRecord)
/* harmony export */ });
function groupBy(items, keyOf) {
    const groups = new Map();
    for (const item of items)
        getOrCreate(groups, keyOf(item), () => []).push(item);
    return groups;
}
function getOrCreate(map, key, create) {
    if (!map.has(key))
        map.set(key, create());
    return map.get(key);
}
/** Computes once per object and forgets with it: the way to hang derived data on an immutable value. */
function memoize(compute) {
    const results = new WeakMap();
    return (key) => getOrCreate(results, key, () => compute(key));
}
function once(compute) {
    let result;
    return () => (result ??= { value: compute() }).value;
}
/** Enough reads in flight to keep git busy, and few enough to keep memory flat. */
const CONCURRENCY = 64;
/** `Promise.all` over `items`, a bounded number at a time. Results keep their order. */
async function mapAsync(items, work) {
    const results = new Array(items.length);
    let next = 0;
    const lane = async () => {
        for (let index = next++; index < items.length; index = next++)
            results[index] = await work(items[index]);
    };
    await Promise.all(Array.from({ length: Math.min(CONCURRENCY, items.length) }, lane));
    return results;
}
async function filterAsync(items, test) {
    const passed = await mapAsync(items, test);
    return items.filter((_, index) => passed[index]);
}
function isRecord(value) {
    return typeof value === 'object' && value !== null && !Array.isArray(value);
}
function toArray(value) {
    return value === undefined ? [] : Array.isArray(value) ? value : [value];
}


/***/ }),

/***/ 2361:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   _: () => (/* binding */ parseData)
/* harmony export */ });
/* unused harmony export formatOf */
/* harmony import */ var jsonc_parser__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9547);
/* harmony import */ var jsonc_parser__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(jsonc_parser__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var smol_toml__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3292);
/* harmony import */ var yaml__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8815);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4758);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8369);
/* harmony import */ var _lines_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(8114);
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5997);
/* harmony import */ var _regex_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(1398);








function formatOf(file) {
    const extension = (0,_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .extensionOf */ .je)(file);
    return extension === 'toml' ? 'toml' : extension.startsWith('json') ? 'json' : 'yaml';
}
/**
 * Parses text from `decodeText`. JSON may have comments and trailing commas. An empty file is `undefined`.
 * A syntax error is a `UserError` with its line; `firstLine` is where the text starts in `file`.
 */
function parseData(text, file, format = formatOf(file), firstLine = 1) {
    // No-break spaces get into indentation and after colons when a config is copied from a web page.
    const source = text.replace(/^[ \t\u00a0]+|[:=,-]\u00a0+|\u00a0+(?==|$)/gm, (run) => run.replaceAll('\u00a0', ' '));
    const lines = (0,_lines_js__WEBPACK_IMPORTED_MODULE_7__/* .indexLines */ .uD)(source);
    const placeAt = (offset) => {
        const { line, column } = lines.rangeAt(offset, offset);
        return { file, line: line + firstLine - 1, column };
    };
    const fail = (reason, offset) => {
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_3__/* .UserError */ .yo(`invalid ${format.toUpperCase()}: ${reason}`, { place: placeAt(offset) });
    };
    refuseDeepNesting(source, fail);
    const { value, offsetOf } = PARSERS[format](source, fail);
    return { value, locate: (path) => placeAt(offsetOf(path)) };
}
/** All three parsers recurse. Strings are passed over, so this follows real nesting closely enough. */
function refuseDeepNesting(text, fail) {
    let depth = 0;
    for (const { 0: token, index } of text.matchAll(/"[^"\n]*"|[[\]{}]|^[ ?-]+/gm)) {
        if (token === '[' || token === '{')
            depth++;
        else if (token === ']' || token === '}')
            depth = Math.max(0, depth - 1);
        const indentation = /^[ ?-]+ $/.test(token) ? token.length / 4 : 0;
        if (Math.max(depth, indentation) > _limits_js__WEBPACK_IMPORTED_MODULE_4__/* .LIMITS */ .b.dataNesting) {
            fail(`nested more than ${_limits_js__WEBPACK_IMPORTED_MODULE_4__/* .LIMITS */ .b.dataNesting} levels deep`, index);
        }
    }
}
const parseYaml = (text, fail) => {
    const document = yaml__WEBPACK_IMPORTED_MODULE_2__/* .parseDocument */ .Tp(text, { prettyErrors: false, merge: true, logLevel: 'error' });
    const [error] = document.errors;
    if (error)
        fail(error.message, error.pos[0]);
    let value;
    try {
        value = document.toJS({ maxAliasCount: _limits_js__WEBPACK_IMPORTED_MODULE_4__/* .LIMITS */ .b.yamlAliases }) ?? undefined;
        // An alias inside its own anchor makes a cycle, which this is the cheapest way to find.
        if (text.includes('&'))
            JSON.stringify(value);
    }
    catch (problem) {
        const reason = (0,_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .messageOf */ .bD)(problem)
            .replace(/^Unresolved alias.*?: (.*)/s, '*$1 is read as an alias; put it in quotes')
            .replace(/^Excessive alias.*/s, `aliases expand more than ${_limits_js__WEBPACK_IMPORTED_MODULE_4__/* .LIMITS */ .b.yamlAliases} times`)
            .replace(/^Converting circular.*/s, 'an alias refers to itself');
        fail(reason, Math.max(0, text.search(/(?<=[\s[,])\*/)));
    }
    const offsetOf = (path) => {
        let node = document.contents;
        let offset = 0;
        for (const key of path) {
            const pair = yaml__WEBPACK_IMPORTED_MODULE_2__/* .isMap */ .jh(node) ? node.items.find((item) => String(item.key) === String(key)) : undefined;
            const item = yaml__WEBPACK_IMPORTED_MODULE_2__/* .isSeq */ .oP(node) ? node.items[Number(key)] : pair?.key;
            if (!yaml__WEBPACK_IMPORTED_MODULE_2__/* .isNode */ .Ll(item))
                break;
            offset = item.range?.[0] ?? offset;
            node = pair ? pair.value : item;
        }
        return offset;
    };
    return { value, offsetOf };
};
const parseJson = (text, fail) => {
    const errors = [];
    const tree = jsonc_parser__WEBPACK_IMPORTED_MODULE_0__.parseTree(text, errors, { allowTrailingComma: true, allowEmptyContent: true });
    const [error] = errors;
    if (error)
        fail(jsonc_parser__WEBPACK_IMPORTED_MODULE_0__.printParseErrorCode(error.error)
            .replace(/\B[A-Z]/g, ' $&')
            .toLowerCase(), error.offset);
    const offsetOf = (path) => {
        if (!tree || path.length === 0)
            return 0;
        const node = jsonc_parser__WEBPACK_IMPORTED_MODULE_0__.findNodeAtLocation(tree, path);
        if (!node)
            return offsetOf(path.slice(0, -1));
        return node.parent?.type === 'property' ? node.parent.offset : node.offset;
    };
    return { value: tree && jsonc_parser__WEBPACK_IMPORTED_MODULE_0__.getNodeValue(tree), offsetOf };
};
const parseToml = (text, fail) => {
    // The parser keeps no positions, so each key is sought after the one before it.
    const offsetOf = (path) => path.reduce((offset, key) => {
        const name = (0,_regex_js__WEBPACK_IMPORTED_MODULE_6__/* .escapeRegex */ .$)(String(key));
        const found = text.slice(offset).search(new RegExp(`(?<=^\\s*|[[.{,]\\s*)"?${name}"?\\s*[=.\\]]`, 'm'));
        return offset + Math.max(0, found);
    }, 0);
    try {
        return { value: (0,smol_toml__WEBPACK_IMPORTED_MODULE_1__/* .parse */ .qg)(text), offsetOf };
    }
    catch (error) {
        if (!(error instanceof smol_toml__WEBPACK_IMPORTED_MODULE_1__/* .TomlError */ .zx))
            throw error;
        const reason = error.message.replace(/^Invalid TOML document: |\n.*/gs, '');
        return fail(reason, (0,_lines_js__WEBPACK_IMPORTED_MODULE_7__/* .indexLines */ .uD)(text).offsetAt(error.line, error.column));
    }
};
const PARSERS = { yaml: parseYaml, json: parseJson, toml: parseToml };


/***/ }),

/***/ 8369:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   b: () => (/* binding */ LIMITS)
/* harmony export */ });
/** Bounds on untrusted input, each far above what real repositories hold. docs/limits.md explains them. */
const LIMITS = {
    fileBytes: 8 * 1024 * 1024,
    /** Larger source files are generated or data, and are not searched for definitions. */
    codeBytes: 1024 * 1024,
    markdownNesting: 200,
    dataNesting: 100,
    yamlAliases: 1000,
    braceExpansions: 1000,
    globLength: 4096,
    wildcardsPerSegment: 5,
    includeDepth: 20,
    symlinkHops: 40,
    findings: 10_000,
    regexMilliseconds: 2000,
};


/***/ }),

/***/ 8114:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C1: () => (/* binding */ compareRanges),
/* harmony export */   gR: () => (/* binding */ contains),
/* harmony export */   jz: () => (/* binding */ partitionPoint),
/* harmony export */   uD: () => (/* binding */ indexLines)
/* harmony export */ });
function indexLines(text) {
    const starts = [0];
    for (let end = text.indexOf('\n'); end !== -1; end = text.indexOf('\n', end + 1))
        starts.push(end + 1);
    const offsetAt = (line, column) => (starts[line - 1] ?? text.length) + column - 1;
    const lineAt = (offset) => partitionPoint(starts, (start) => start <= offset);
    return {
        count: starts.length,
        lineAt,
        offsetAt,
        rangeAt(start, end) {
            const [line, endLine] = [lineAt(start), lineAt(end)];
            return { line, column: start - offsetAt(line, 0), endLine, endColumn: end - offsetAt(endLine, 0) };
        },
        line: (line) => text.slice(offsetAt(line, 1), (starts[line] ?? text.length + 1) - 1),
        slice: (range) => text.slice(offsetAt(range.line, range.column), offsetAt(range.endLine, range.endColumn)),
    };
}
/** Binary search: how many items pass `test`, given that those which do come first. */
function partitionPoint(items, test) {
    let [low, high] = [0, items.length];
    while (low < high) {
        const middle = (low + high) >>> 1;
        if (test(items[middle]))
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}
function compareRanges(a, b) {
    return a.line - b.line || a.column - b.column;
}
function contains(outer, inner) {
    return (compareRanges(outer, inner) <= 0 &&
        (inner.endLine - outer.endLine || inner.endColumn - outer.endColumn) <= 0);
}


/***/ }),

/***/ 5997:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Gw: () => (/* binding */ ancestorsOf),
/* harmony export */   UO: () => (/* binding */ isWithin),
/* harmony export */   Vb: () => (/* binding */ nameOf),
/* harmony export */   iZ: () => (/* binding */ relativePath),
/* harmony export */   je: () => (/* binding */ extensionOf),
/* harmony export */   lG: () => (/* binding */ joinInside),
/* harmony export */   n6: () => (/* binding */ compareText),
/* harmony export */   wj: () => (/* binding */ withoutExtension),
/* harmony export */   yS: () => (/* binding */ folderOf)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);

// Repository paths are POSIX, relative to the root and without a trailing slash. The root itself is ''.
function folderOf(path) {
    return path.slice(0, Math.max(0, path.lastIndexOf('/')));
}
function nameOf(path) {
    return path.slice(path.lastIndexOf('/') + 1);
}
/** In lower case and without the dot; '' when there is none. */
function extensionOf(path) {
    const dot = path.lastIndexOf('.');
    return dot > path.lastIndexOf('/') + 1 ? path.slice(dot + 1).toLowerCase() : '';
}
function withoutExtension(path) {
    const extension = extensionOf(path);
    return extension ? path.slice(0, -extension.length - 1) : path;
}
/** Joins and normalises. The result is undefined when it climbs out of the repository. */
function joinInside(...parts) {
    const segments = [];
    for (const segment of parts.join('/').split('/')) {
        if (segment === '..') {
            if (segments.pop() === undefined)
                return undefined;
        }
        else if (segment !== '' && segment !== '.')
            segments.push(segment);
    }
    return segments.join('/');
}
/** Whether `path` is `folder` or lies below it. */
function isWithin(path, folder) {
    return folder === '' || (path.startsWith(folder) && (path[folder.length] ?? '/') === '/');
}
/** The folders above a path, nearest first, ending with the root. */
function ancestorsOf(path) {
    const folders = [];
    for (let rest = path; rest !== ''; folders.push(rest))
        rest = folderOf(rest);
    return folders;
}
function relativePath(fromFolder, to) {
    return node_path__WEBPACK_IMPORTED_MODULE_0__.posix.relative(`/${fromFolder}`, `/${to}`) || '.';
}
/** Orders by code unit, so that reports do not depend on the locale. */
function compareText(a, b) {
    return a < b ? -1 : a > b ? 1 : 0;
}


/***/ }),

/***/ 1398:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ escapeRegex),
/* harmony export */   _: () => (/* binding */ compileUserRegex)
/* harmony export */ });
/* harmony import */ var node_vm__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(714);
/* harmony import */ var node_vm__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_vm__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3156);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4758);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8369);




function escapeRegex(text) {
    return text.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&');
}
function compileUserRegex(source, flags = '') {
    let regex;
    try {
        regex = new RegExp(source, flags);
    }
    catch (error) {
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo((0,_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .messageOf */ .bD)(error));
    }
    const everywhere = new RegExp(source, `${flags}g`);
    // The watchdog costs a thread per call, so it is spared where backtracking cannot amount to much.
    const simple = !/\)[*+{]|\\[1-9k]/.test(source) && (source.match(/[*+?{|]/g) ?? []).length <= 3;
    const guarded = (text, run) => simple && text.length <= 100 ? run() : withTimeLimit(source, run);
    return {
        source,
        test: (text) => guarded(text, () => regex.test(text)),
        matchAll: (text) => guarded(text, () => [...text.matchAll(everywhere)]),
    };
}
const sandbox = (0,_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .once */ .Oo)(() => ({ context: (0,node_vm__WEBPACK_IMPORTED_MODULE_0__.createContext)(), script: new node_vm__WEBPACK_IMPORTED_MODULE_0__.Script('run()') }));
function withTimeLimit(source, run) {
    const { context, script } = sandbox();
    context.run = run;
    try {
        return script.runInContext(context, { timeout: _limits_js__WEBPACK_IMPORTED_MODULE_2__/* .LIMITS */ .b.regexMilliseconds });
    }
    catch (error) {
        if ((0,_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .codeOf */ .$N)(error) !== 'ERR_SCRIPT_EXECUTION_TIMEOUT')
            throw error;
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo(`the pattern /${source}/ ran for more than ${_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .LIMITS */ .b.regexMilliseconds / 1000} seconds`, {
            hint: 'Remove its nested or overlapping repetition, such as (a+)+.',
        });
    }
}


/***/ }),

/***/ 5823:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   q: () => (/* binding */ frontmatterLines),
/* harmony export */   z: () => (/* binding */ readFrontmatter)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3156);
/* harmony import */ var _base_data_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2361);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4758);



function readFrontmatter(source) {
    if (!/^(?:---|\+\+\+)/.test(source.parsed))
        return undefined;
    const [node] = source.tree.root().children;
    const format = node?.type;
    if (!node || !('value' in node) || (format !== 'yaml' && format !== 'toml'))
        return undefined;
    const frontmatter = { format, source: node.value, data: {}, range: source.rangeOf(node) };
    try {
        const { value } = (0,_base_data_js__WEBPACK_IMPORTED_MODULE_0__/* .parseData */ ._)(node.value, source.path, format, 2);
        return { ...frontmatter, data: (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .isRecord */ .u4)(value) ? value : {} };
    }
    catch (error) {
        if (!(error instanceof _base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo))
            throw error;
        return { ...frontmatter, error: { message: error.message, line: error.place?.line ?? 1 } };
    }
}
/** Finds the line of a key or list item, or of the nearest one above it that exists. */
function frontmatterLines({ source, format, error }) {
    if (error)
        return () => 1;
    const data = (0,_base_data_js__WEBPACK_IMPORTED_MODULE_0__/* .parseData */ ._)(source, '', format, 2);
    return (path) => data.locate(path).line ?? 1;
}


/***/ }),

/***/ 2131:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  T: () => (/* binding */ parseDocument),
  U: () => (/* binding */ toPlain)
});

// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(3156);
// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(4758);
// EXTERNAL MODULE: ./src/base/limits.ts
var limits = __webpack_require__(8369);
// EXTERNAL MODULE: ./src/base/lines.ts
var lines = __webpack_require__(8114);
// EXTERNAL MODULE: ./src/markdown/tree.ts
var markdown_tree = __webpack_require__(1457);
;// CONCATENATED MODULE: ./src/markdown/blocks.ts


function readHeadings(source, html) {
    const headings = source.tree.select('heading').map((node) => {
        const untrimmed = (0,markdown_tree/* textOf */.b)(node, { html: false });
        return { text: untrimmed.trim(), untrimmed, depth: node.depth, html: false, range: source.rangeOf(node) };
    });
    return [...headings, ...html.headings].sort((a, b) => (0,lines/* compareRanges */.C1)(a.range, b.range));
}
function readSections(source) {
    const lastLine = source.lines().count - (source.parsed.endsWith('\n') ? 1 : 0);
    const sections = [];
    const open = [];
    for (const node of source.tree.root().children) {
        if (node.type !== 'heading')
            continue;
        const range = source.rangeOf(node);
        const previous = sections.at(-1);
        if (previous)
            previous.ownEndLine = range.line - 1;
        for (let top = open.at(-1); top && top.section.depth >= node.depth; top = open.at(-1)) {
            top.section.endLine = range.line - 1;
            open.pop();
        }
        const title = (0,markdown_tree/* textOf */.b)(node, { html: false }).replaceAll('\u00a0', ' ').trim();
        const section = {
            title,
            depth: node.depth,
            range,
            ownEndLine: lastLine,
            endLine: lastLine,
            parent: open.at(-1)?.index,
        };
        open.push({ section, index: sections.push(section) - 1 });
    }
    return sections;
}
function readCodeBlocks(source) {
    return source.tree.select('code').map((node) => {
        const range = source.rangeOf(node);
        const start = node.position?.start.offset ?? 0;
        const fenced = /^(?:```|~~~)/.test(source.parsed.slice(start, start + 3));
        const firstLine = range.line + (fenced ? 1 : 0);
        return { text: node.value, language: node.lang ?? '', meta: node.meta ?? '', fenced, firstLine, range };
    });
}
function readTables(source) {
    const readRow = (row) => ({
        cells: row.children.map((cell) => ({ text: (0,markdown_tree/* textOf */.b)(cell).trim(), range: source.rangeOf(cell) })),
        range: source.rangeOf(row),
    });
    return source.tree.select('table').flatMap((node) => {
        const [header, ...rows] = node.children.map(readRow);
        return header ? [{ header, rows, range: source.rangeOf(node) }] : [];
    });
}
function readLists(source) {
    const outer = [];
    return source.tree.select('list').map((node) => {
        const range = source.rangeOf(node);
        for (let top = outer.at(-1); top && !(0,lines/* contains */.gR)(top, range); top = outer.at(-1))
            outer.pop();
        const items = node.children.map((item) => ({
            text: (0,markdown_tree/* textOf */.b)(item),
            checked: item.checked ?? undefined,
            range: source.rangeOf(item),
        }));
        return { ordered: node.ordered === true, depth: outer.push(range) - 1, items, range };
    });
}
function readBlocks(source) {
    return source.tree
        .root()
        .children.filter((node) => !['yaml', 'toml'].includes(node.type))
        .map((node) => ({ type: node.type, text: (0,markdown_tree/* textOf */.b)(node), range: source.rangeOf(node) }));
}

;// CONCATENATED MODULE: ./src/markdown/dialects.ts
function rewrite(source, dialect) {
    const text = liftFrontmatter(source);
    if (dialect === 'gfm')
        return { text, shifts: [] };
    const unwrap = dialect === 'mdx' ? unwrapJsx() : unwrapAdmonitions();
    const lines = text.split('\n');
    const shifts = lines.map(() => 0);
    const bodyStart = FRONTMATTER.exec(text)?.[0].split('\n').length ?? 0;
    let fence;
    for (let index = bodyStart; index < lines.length; index++) {
        const line = lines[index] ?? '';
        const content = line.trimStart();
        const { indent, replacement } = fence ?? unwrap(content, widthOf(line));
        const shift = charactersOf(line, indent);
        shifts[index] = shift;
        lines[index] =
            replacement === undefined ? line.slice(shift) : line.slice(shift, -content.length) + replacement;
        const marker = /^(?:[-*+] +|\d+[.)] +)?(`{3,}(?!.*`)|~{3,})/.exec(content)?.[1];
        if (!fence)
            fence = marker ? { marker, indent } : undefined;
        else if (marker?.startsWith(fence.marker) && content.trimEnd() === marker)
            fence = undefined;
    }
    return { text: lines.join('\n'), shifts };
}
const FRONTMATTER = /^(---|\+\+\+)[ \t]*\n(?:.*\n)*?\1[ \t]*(?=\n|$)/;
/** Editors leave blank lines above frontmatter, where parsers no longer see it. The fence moves up past them. */
function liftFrontmatter(text) {
    const match = /^(\s*\n)(---|\+\+\+)[ \t]*\n(?=(?:#.*\n)*["']?[\w-]+["']?[ \t]*[:=])/.exec(text);
    if (!match)
        return text;
    const [opening, blanks = '', fence = ''] = match;
    const lifted = `${fence}\n${blanks.replace(/[^\n]/g, '')}${text.slice(opening.length)}`;
    return FRONTMATTER.test(lifted) ? lifted : text;
}
/** In MDX, the children of an element are Markdown at any indentation, with or without blank lines around. */
function unwrapJsx() {
    let indent = 0;
    let afterTag = false;
    return (content, width) => {
        if (content === '')
            return { indent };
        // MDX has no indented code, so the block after a tag sets the margin.
        indent = afterTag ? width : Math.min(indent, width);
        afterTag = /^(?:<\/?[A-Za-z][^<>]*>\s*)+$|^\/?>$|^<\/?(?:summary|details)\b.*>$/.test(content.trimEnd());
        if (afterTag && content.startsWith('<') && !/\s(?:id|name|href|src)=|^<h\d/.test(content)) {
            return { indent, replacement: '' };
        }
        // Code spans are matched only to be passed over. A comment keeps its length when it has the usual spaces.
        const replacement = content.replace(/(`+).*?\1|\{\/\* ?|\*\/\}/g, (token) => token.startsWith('`') ? token : token.startsWith('{') ? '<!--' : '-->');
        return { indent: afterTag ? width : indent, replacement };
    };
}
/** In MkDocs, the indented body of an admonition, a content tab or a definition is Markdown. */
function unwrapAdmonitions() {
    const margins = [];
    return (content, width) => {
        if (content !== '')
            while (width < (margins.at(-1) ?? 0))
                margins.pop();
        const indent = margins.at(-1) ?? 0;
        if (/^:[ \t]+\S/.test(content)) {
            margins.push(width + 4);
            return { indent };
        }
        if (!/^(?:!!!|\?\?\?\+?) *\w|^===[!+]* +["']/.test(content))
            return { indent };
        margins.push(width + 4);
        return { indent, replacement: '' };
    };
}
/** The width of a line's indentation, with tab stops every four columns. */
function widthOf(line) {
    let width = 0;
    for (const character of /^[ \t]*/.exec(line)?.[0] ?? '')
        width += character === '\t' ? 4 - (width % 4) : 1;
    return width;
}
/** How many leading characters of a line make up at most `width` columns of indentation. */
function charactersOf(line, width) {
    let taken = 0;
    for (let reached = 0; reached < width && (line[taken] === ' ' || line[taken] === '\t'); taken++) {
        reached += line[taken] === '\t' ? 4 - (reached % 4) : 1;
    }
    return taken;
}

// EXTERNAL MODULE: ./src/markdown/frontmatter.ts
var frontmatter = __webpack_require__(5823);
// EXTERNAL MODULE: ./node_modules/entities/dist/decode.js + 3 modules
var decode = __webpack_require__(1161);
;// CONCATENATED MODULE: ./src/markdown/html.ts


/** A comment, an element whose content is not markup, or an opening tag. */
const TOKEN = /<!--(.*?)(?:-->|$)|<(script|style|textarea)\b.*?(?:<\/\2>|$)|<([a-z][\w.-]*)(?=[\s/>])((?:"[^"<]*"|'[^'<]*'|[^<>])*)/gis;
const ATTRIBUTE = /(?<=^|[\s"'])([^\s"'=]+)\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s"'>]+))/dg;
const LINK_ATTRIBUTES = new Map([
    ['a href', 'link'],
    ['area href', 'link'],
    ['img src', 'image'],
    ['img srcset', 'image'],
    ['source src', 'image'],
    ['source srcset', 'image'],
    ['video src', 'image'],
    ['video poster', 'image'],
    ['audio src', 'image'],
]);
/** Markdown hands HTML over in pieces, a tag or a block at a time, so it is scanned rather than parsed. */
function readHtml(source) {
    const parts = { links: [], anchors: [], headings: [], comments: [] };
    for (const node of source.tree.select('html')) {
        const rangeAt = rangesWithin(source, node);
        for (const token of node.value.matchAll(TOKEN)) {
            const { 0: whole, 1: comment, 3: name, 4: attributes = '', index } = token;
            const end = index + whole.length;
            if (comment !== undefined)
                parts.comments.push({ text: comment.trim(), range: rangeAt(index, end) });
            if (name === undefined)
                continue;
            const tag = name.toLowerCase();
            const from = end - attributes.length;
            readAttributes(tag, attributes, parts, (start, stop) => rangeAt(from + start, from + stop));
            const content = /^h[1-6]$/.test(tag)
                ? /^>(.*?)<\/h[1-6]/is.exec(node.value.slice(end, end + 4096))
                : null;
            if (content) {
                const untrimmed = (0,decode/* decodeHTML */.Gz)((content[1] ?? '').replace(/<[^<>]*>/g, ''));
                const range = rangeAt(index, end + content[0].length);
                parts.headings.push({ text: untrimmed.trim(), untrimmed, depth: Number(tag[1]), html: true, range });
            }
        }
    }
    return parts;
}
function readAttributes(tag, attributes, parts, rangeAt) {
    const values = new Map();
    for (const match of attributes.matchAll(ATTRIBUTE)) {
        const [start = 0, end = 0] = match.indices?.[2] ?? match.indices?.[3] ?? match.indices?.[4] ?? [];
        // Unquoted braces are a JSX expression.
        if (match[4]?.startsWith('{'))
            continue;
        const text = (0,decode/* decodeHTMLAttribute */.Im)(attributes.slice(start, end)).trim();
        values.set((match[1] ?? '').toLowerCase(), { text, range: rangeAt(start, end) });
    }
    for (const [name, { text, range }] of values) {
        if (name === 'id' || (name === 'name' && tag !== 'meta'))
            parts.anchors.push({ text, range });
        const kind = LINK_ATTRIBUTES.get(`${tag} ${name}`);
        if (!kind)
            continue;
        const urls = name === 'srcset' ? text.split(/,\s+/).map((candidate) => candidate.replace(/\s.*/s, '')) : [text];
        for (const url of urls)
            parts.links.push({ kind, url, text: values.get('alt')?.text ?? '', html: true, range });
    }
}
/** A node's value lacks the quote markers and indentation of its later lines, so those are aligned by their ends. */
function rangesWithin(source, node) {
    const outer = source.rangeOf(node);
    const inner = (0,lines/* indexLines */.uD)(node.value);
    const marginOf = (line) => {
        if (line === 1 && !/^\s/.test(node.value))
            return outer.column - 1;
        const width = line === inner.count ? outer.endColumn - 1 : source.lines().line(outer.line + line - 1).length;
        return Math.max(0, width - inner.line(line).length);
    };
    return (start, end) => {
        const { line, column, endLine, endColumn } = inner.rangeAt(start, end);
        return {
            line: outer.line + line - 1,
            column: column + marginOf(line),
            endLine: outer.line + endLine - 1,
            endColumn: endColumn + marginOf(endLine),
        };
    };
}

;// CONCATENATED MODULE: ./src/markdown/inline.ts


function readLinks(source, html) {
    const links = source.tree
        .select('link', 'image', 'definition')
        .filter((node) => isWritten(source, node))
        .map((node) => {
        const text = node.type === 'link' ? (0,markdown_tree/* textOf */.b)(node) : node.type === 'image' ? (node.alt ?? '') : node.identifier;
        return { kind: node.type, url: node.url, text, html: false, range: source.rangeOf(node) };
    });
    return html.links.length === 0
        ? links
        : [...links, ...html.links].sort((a, b) => (0,lines/* compareRanges */.C1)(a.range, b.range));
}
function readReferences(source) {
    return source.tree.select('linkReference', 'imageReference').map((node) => ({
        kind: node.type === 'linkReference' ? 'link' : 'image',
        identifier: node.identifier,
        text: node.type === 'linkReference' ? (0,markdown_tree/* textOf */.b)(node) : (node.alt ?? ''),
        range: source.rangeOf(node),
    }));
}
function readCodeSpans(source) {
    return source.tree.select('inlineCode').map((node) => ({ text: node.value, range: source.rangeOf(node) }));
}
function readSpans(source) {
    return source.tree
        .select('heading', 'paragraph', 'link', 'linkReference', 'text', 'inlineCode', 'code', 'html')
        .filter((node) => node.position)
        .map((node) => ({ type: node.type, text: (0,markdown_tree/* textOf */.b)(node), range: source.rangeOf(node) }));
}
/** False for `$f[n](t)$`, and for the bare URLs that remark finds after parsing and cannot place. */
function isWritten({ parsed }, { position }) {
    if (!position)
        return false;
    const [start = 0, end = 0] = [position.start.offset, position.end.offset];
    // The parsers' own single-dollar math would also swallow "$5, see [terms](t.md), or $6"; GitHub's does not.
    if (!/^[^\n$]{0,200}(?<!\s)\$(?!\w)/.test(parsed.slice(end, end + 202)))
        return true;
    return !/(?<![\w$\\])\$(?![\s$])[^\n$]*$/.test(parsed.slice(Math.max(0, start - 200), start));
}

;// CONCATENATED MODULE: ./src/markdown/source.ts
function rangeReader(shifts) {
    return ({ position }) => {
        if (!position)
            return { line: 1, column: 1, endLine: 1, endColumn: 1 };
        const { start, end } = position;
        return {
            line: start.line,
            column: start.column + (shifts[start.line - 1] ?? 0),
            endLine: end.line,
            endColumn: end.column + (shifts[end.line - 1] ?? 0),
        };
    };
}

;// CONCATENATED MODULE: ./src/markdown/parse.ts











const READERS = {
    frontmatter: frontmatter/* readFrontmatter */.z,
    headings: (source, html) => readHeadings(source, html()),
    sections: readSections,
    links: (source, html) => readLinks(source, html()),
    references: readReferences,
    anchors: (_, html) => html().anchors,
    comments: (_, html) => html().comments,
    codeBlocks: readCodeBlocks,
    codeSpans: readCodeSpans,
    tables: readTables,
    lists: readLists,
    blocks: readBlocks,
    spans: readSpans,
};
/**
 * Parses text from `decodeText`. Each part of the result is read from the tree when first asked for, since most
 * runs want only a few; `toPlain` gives them all. Throws an `UnreadableError` past the nesting limit.
 */
function parseDocument(parser, path, text, dialect = 'gfm') {
    const document = Object.assign(Object.create(LAZY_PARTS), { version: 1, path, text });
    const source = () => recentSource(document, () => parse(parser, path, text, dialect));
    source();
    return Object.defineProperty(document, ORIGIN, { value: { source, html: (0,collections/* once */.Oo)(() => readHtml(source())) } });
}
/** A copy made of plain data only, which survives `structuredClone` and JSON. */
function toPlain(document) {
    const parts = Object.keys(READERS).map((part) => [part, document[part]]);
    return { version: 1, path: document.path, text: document.text, ...Object.fromEntries(parts) };
}
const ORIGIN = Symbol('origin');
const LAZY_PARTS = {};
for (const [part, read] of Object.entries(READERS)) {
    Object.defineProperty(LAZY_PARTS, part, {
        get() {
            const value = read(this[ORIGIN].source(), this[ORIGIN].html);
            Object.defineProperty(this, part, { value, enumerable: true });
            return value;
        },
    });
}
/** Containers this deep are refused unparsed, because parsing them takes quadratic time. */
const DEEP_CONTAINERS = new RegExp(`\\n(?: {0,3}>|[ \\t]{0,4}(?:[-+*]|\\d{1,9}[.)])[ \\t]){${limits/* LIMITS */.b.markdownNesting}}.*\\w`);
function parse(parser, path, text, dialect) {
    const { text: parsed, shifts } = rewrite(text, dialect);
    try {
        if (DEEP_CONTAINERS.test(`\n${parsed}`))
            throw (0,markdown_tree/* tooDeep */.D)();
        const tree = parser.parse(parsed);
        return { path, tree, parsed, lines: (0,collections/* once */.Oo)(() => (0,lines/* indexLines */.uD)(text)), rangeOf: rangeReader(shifts) };
    }
    catch (error) {
        // A parser that overflows its stack throws the same type.
        if (error instanceof RangeError)
            throw new errors/* UnreadableError */.Gy(path, (0,markdown_tree/* tooDeep */.D)().message, 'Flatten it, or add it to "exclude".');
        throw error;
    }
}
/** A tree is many times the size of its text, so only the latest are kept. An older one is parsed again. */
const recent = new Map();
const RECENT_LIMITS = { characters: 4_000_000, trees: 512 };
let recentCharacters = 0;
function recentSource(document, create) {
    const kept = recent.get(document);
    if (kept)
        return kept;
    for (const [oldest, { parsed }] of recent) {
        if (recentCharacters < RECENT_LIMITS.characters && recent.size < RECENT_LIMITS.trees)
            break;
        recentCharacters -= parsed.length;
        recent.delete(oldest);
    }
    const source = create();
    recent.set(document, source);
    recentCharacters += source.parsed.length;
    return source;
}


/***/ }),

/***/ 1457:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ tooDeep),
/* harmony export */   b: () => (/* binding */ textOf)
/* harmony export */ });
/* harmony import */ var _base_limits_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8369);

function tooDeep() {
    return new RangeError(`is nested more than ${_base_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b.markdownNesting} levels deep`);
}
/** The text of a node with its markup dropped. */
function textOf(node, keep = { html: true }) {
    if (node.type === 'html' && !keep.html)
        return '';
    if ('value' in node)
        return node.value;
    if (node.type === 'break')
        return '\n';
    if (!('children' in node))
        return '';
    const separator = node.type === 'table' ? '\n' : node.type === 'tableRow' ? '\t' : '';
    return node.children.map((child) => textOf(child, keep)).join(separator);
}


/***/ })

};
