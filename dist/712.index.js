export const id = 712;
export const ids = [712,331];
export const modules = {

/***/ 4758:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $N: () => (/* binding */ codeOf),
/* harmony export */   Gy: () => (/* binding */ UnreadableError),
/* harmony export */   Mh: () => (/* binding */ unlessUnreadable),
/* harmony export */   Uc: () => (/* binding */ describeError),
/* harmony export */   bD: () => (/* binding */ messageOf),
/* harmony export */   dE: () => (/* binding */ formatPlace),
/* harmony export */   yo: () => (/* binding */ UserError)
/* harmony export */ });
/** Something the user can put right. Entrances print it without a stack trace and exit with 2. */
class UserError extends Error {
    place;
    /** What to do about it. */
    hint;
    constructor(message, details = {}) {
        super(message);
        this.place = details.place;
        this.hint = details.hint;
    }
}
/** One file cannot be read or parsed. A check reports it and goes on with the others. */
class UnreadableError extends UserError {
    file;
    reason;
    constructor(file, reason, hint) {
        super(`${file} ${reason}`, { hint });
        this.file = file;
        this.reason = reason;
    }
}
/** The result of `work`, or `fallback` when a file it needs is unreadable. */
async function unlessUnreadable(work, fallback) {
    try {
        return await work;
    }
    catch (error) {
        if (error instanceof UnreadableError)
            return fallback;
        throw error;
    }
}
function formatPlace({ file, line, column }) {
    return [file, line, line && column].filter(Boolean).join(':');
}
function messageOf(error) {
    return error instanceof Error ? error.message : String(error);
}
/** The `code` of a system error, such as `ENOENT`. */
function codeOf(error) {
    return error instanceof Error && 'code' in error && typeof error.code === 'string' ? error.code : undefined;
}
/** An error as the user should read it. Only a fault of ours shows a stack. */
function describeError(error) {
    if (error instanceof UserError) {
        const where = error.place ? `${formatPlace(error.place)}: ` : '';
        return `${where}${error.message}${error.hint ? `\n${error.hint}` : ''}`;
    }
    if (error instanceof Error && 'syscall' in error)
        return error.message;
    return `internal error, please report it: ${error instanceof Error ? String(error.stack) : String(error)}`;
}


/***/ }),

/***/ 409:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $n: () => (/* binding */ CODE_FOLDER),
/* harmony export */   nU: () => (/* binding */ installedVersion)
/* harmony export */ });
/* unused harmony export installedPath */
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3136);
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_url__WEBPACK_IMPORTED_MODULE_2__);



/** The folder of the running code: the bundle's, or this module's when run from source. */
const CODE_FOLDER = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)((0,node_url__WEBPACK_IMPORTED_MODULE_2__.fileURLToPath)(import.meta.url));
/** A file that ships with docgate, such as a bundled profile. */
function installedPath(...segments) {
    const parent = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(CODE_FOLDER);
    return (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(CODE_FOLDER, 'bundle.js')) ? parent : (0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(parent), ...segments);
}
function installedVersion() {
    return JSON.parse((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(installedPath('package.json'), 'utf8')).version;
}


/***/ }),

/***/ 4712:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  createRemarkReader: () => (/* binding */ createRemarkReader),
  serveParser: () => (/* binding */ serveParser)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(8161);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: external "node:worker_threads"
var external_node_worker_threads_ = __webpack_require__(5919);
// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(4758);
// EXTERNAL MODULE: ./src/base/installation.ts
var installation = __webpack_require__(409);
// EXTERNAL MODULE: ./src/markdown/parse.ts + 5 modules
var parse = __webpack_require__(2131);
// EXTERNAL MODULE: ./node_modules/remark/index.js + 65 modules
var remark = __webpack_require__(5943);
// EXTERNAL MODULE: ./node_modules/remark-frontmatter/lib/index.js + 5 modules
var lib = __webpack_require__(2569);
// EXTERNAL MODULE: ./node_modules/remark-gfm/lib/index.js + 18 modules
var remark_gfm_lib = __webpack_require__(1041);
// EXTERNAL MODULE: ./node_modules/remark-math/lib/index.js + 4 modules
var remark_math_lib = __webpack_require__(2143);
// EXTERNAL MODULE: ./src/base/limits.ts
var limits = __webpack_require__(8369);
// EXTERNAL MODULE: ./src/markdown/tree.ts
var tree = __webpack_require__(1457);
;// CONCATENATED MODULE: ./src/markdown/remark.ts






const processor = (0,remark/* remark */.V)()
    .use(remark_gfm_lib/* default */.A)
    .use(lib/* default */.A, ['yaml', 'toml'])
    .use(remark_math_lib/* default */.A, { singleDollarTextMath: false })
    .freeze();
/** The reference parser. It runs everywhere. */
const remarkParser = {
    name: 'remark',
    parse(text) {
        const root = processor.parse(text);
        const nodes = [];
        const visit = (node, depth) => {
            if (depth > limits/* LIMITS */.b.markdownNesting)
                throw (0,tree/* tooDeep */.D)();
            nodes.push(node);
            if ('children' in node)
                for (const child of node.children)
                    visit(child, depth + 1);
        };
        visit(root, 0);
        return {
            root: () => root,
            select: (...types) => nodes.filter((node) => types.includes(node.type)),
        };
    },
};

;// CONCATENATED MODULE: ./src/markdown/threads.ts








/** Below this much text, a thread costs more to start than it saves. */
const CHARACTERS_BEFORE_THREADS = 100_000;
const MOST_THREADS = 8;
/** remark is quadratic on some input, and only a thread can be stopped. */
const THREAD_LIMITS = { seconds: 120, megabytes: 2048 };
/** remark is too slow to parse a file twice, so every part is read at once and the tree is let go. */
function parseWhole({ path, text, dialect }) {
    return (0,parse/* toPlain */.U)((0,parse/* parseDocument */.T)(remarkParser, path, text, dialect));
}
function createRemarkReader(threads = Math.min((0,external_node_os_.availableParallelism)(), MOST_THREADS)) {
    const script = (0,external_node_path_.join)(installation/* CODE_FOLDER */.$n, 'worker.js');
    const run = (0,external_node_fs_.existsSync)(script) ? createPool(script, threads) : undefined;
    let characters = 0;
    return (path, text, dialect) => {
        characters += text.length;
        const job = { path, text, dialect };
        return run && characters > CHARACTERS_BEFORE_THREADS ? run(job) : parseWhole(job);
    };
}
function createPool(script, size) {
    const idle = [];
    const waiting = [];
    let busy = 0;
    return async (job) => {
        if (busy < size)
            busy++;
        else
            await new Promise((resolve) => waiting.push(resolve));
        const worker = idle.pop() ??
            new external_node_worker_threads_.Worker(script, { resourceLimits: { maxOldGenerationSizeMb: THREAD_LIMITS.megabytes } });
        const outcome = await ask(worker, job);
        if (outcome)
            idle.push(worker);
        else
            void worker.terminate();
        const next = waiting.shift();
        if (next)
            next();
        else
            busy--;
        if (!outcome)
            throw new errors/* UnreadableError */.Gy(job.path, 'takes remark too much time or memory', 'Split it, or exclude it.');
        if ('reason' in outcome)
            throw new errors/* UnreadableError */.Gy(job.path, outcome.reason, outcome.hint);
        return outcome.document;
    };
}
/** Undefined when the thread died or ran out of time. */
function ask(worker, job) {
    return new Promise((resolve) => {
        const settle = (outcome) => {
            clearTimeout(timer);
            worker.removeAllListeners('message').removeAllListeners('error').unref();
            resolve(outcome);
        };
        const timer = setTimeout(settle, THREAD_LIMITS.seconds * 1000);
        worker.on('message', settle).on('error', () => settle());
        worker.postMessage(job);
    });
}
/** The body of a worker thread. */
function serveParser() {
    external_node_worker_threads_.parentPort?.on('message', (job) => {
        try {
            external_node_worker_threads_.parentPort?.postMessage({ document: parseWhole(job) });
        }
        catch (error) {
            if (!(error instanceof errors/* UnreadableError */.Gy))
                throw error;
            external_node_worker_threads_.parentPort?.postMessage({ reason: error.reason, hint: error.hint });
        }
    });
}


/***/ })

};
