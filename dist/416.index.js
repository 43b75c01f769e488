export const id = 416;
export const ids = [416,35];
export const modules = {

/***/ 4758:
/***/ ((__unused_webpack_module, exports) => {


Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.UnreadableError = exports.UserError = void 0;
exports.unlessUnreadable = unlessUnreadable;
exports.formatPlace = formatPlace;
exports.messageOf = messageOf;
exports.codeOf = codeOf;
exports.describeError = describeError;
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
exports.UserError = UserError;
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
exports.UnreadableError = UnreadableError;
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
/***/ ((__unused_webpack_module, exports, __webpack_require__) => {


Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.CODE_FOLDER = void 0;
exports.installedPath = installedPath;
exports.installedVersion = installedVersion;
const node_fs_1 = __webpack_require__(3024);
const node_path_1 = __webpack_require__(6760);
const node_url_1 = __webpack_require__(3136);
/** The folder of the running code: the bundle's, or this module's when run from source. */
exports.CODE_FOLDER = (0, node_path_1.dirname)((0, node_url_1.fileURLToPath)(import.meta.url));
/** A file that ships with docgate, such as a bundled profile. */
function installedPath(...segments) {
    const parent = (0, node_path_1.dirname)(exports.CODE_FOLDER);
    return (0, node_path_1.join)((0, node_fs_1.existsSync)((0, node_path_1.join)(exports.CODE_FOLDER, 'bundle.js')) ? parent : (0, node_path_1.dirname)(parent), ...segments);
}
function installedVersion() {
    return JSON.parse((0, node_fs_1.readFileSync)(installedPath('package.json'), 'utf8')).version;
}


/***/ }),

/***/ 8981:
/***/ (function(__unused_webpack_module, exports, __webpack_require__) {


var __importDefault = (this && this.__importDefault) || function (mod) {
    return (mod && mod.__esModule) ? mod : { "default": mod };
};
Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.remarkParser = void 0;
const remark_1 = __webpack_require__(5943);
const remark_frontmatter_1 = __importDefault(__webpack_require__(7527));
const remark_gfm_1 = __importDefault(__webpack_require__(9898));
const remark_math_1 = __importDefault(__webpack_require__(3276));
const limits_js_1 = __webpack_require__(8369);
const tree_js_1 = __webpack_require__(1457);
const processor = (0, remark_1.remark)()
    .use(remark_gfm_1.default)
    .use(remark_frontmatter_1.default, ['yaml', 'toml'])
    .use(remark_math_1.default, { singleDollarTextMath: false })
    .freeze();
/** The reference parser. It runs everywhere. */
exports.remarkParser = {
    name: 'remark',
    parse(text) {
        const root = processor.parse(text);
        const nodes = [];
        const visit = (node, depth) => {
            if (depth > limits_js_1.LIMITS.markdownNesting)
                throw (0, tree_js_1.tooDeep)();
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


/***/ }),

/***/ 3416:
/***/ ((__unused_webpack_module, exports, __webpack_require__) => {


Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.createRemarkReader = createRemarkReader;
exports.serveParser = serveParser;
const node_fs_1 = __webpack_require__(3024);
const node_os_1 = __webpack_require__(8161);
const node_path_1 = __webpack_require__(6760);
const node_worker_threads_1 = __webpack_require__(5919);
const errors_js_1 = __webpack_require__(4758);
const installation_js_1 = __webpack_require__(409);
const parse_js_1 = __webpack_require__(8222);
const remark_js_1 = __webpack_require__(8981);
/** Below this much text, a thread costs more to start than it saves. */
const CHARACTERS_BEFORE_THREADS = 100_000;
const MOST_THREADS = 8;
/** remark is quadratic on some input, and only a thread can be stopped. */
const THREAD_LIMITS = { seconds: 120, megabytes: 2048 };
/** remark is too slow to parse a file twice, so every part is read at once and the tree is let go. */
function parseWhole({ path, text, dialect }) {
    return (0, parse_js_1.toPlain)((0, parse_js_1.parseDocument)(remark_js_1.remarkParser, path, text, dialect));
}
function createRemarkReader(threads = Math.min((0, node_os_1.availableParallelism)(), MOST_THREADS)) {
    const script = (0, node_path_1.join)(installation_js_1.CODE_FOLDER, 'worker.js');
    const run = (0, node_fs_1.existsSync)(script) ? createPool(script, threads) : undefined;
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
            new node_worker_threads_1.Worker(script, { resourceLimits: { maxOldGenerationSizeMb: THREAD_LIMITS.megabytes } });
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
            throw new errors_js_1.UnreadableError(job.path, 'takes remark too much time or memory', 'Split it, or exclude it.');
        if ('reason' in outcome)
            throw new errors_js_1.UnreadableError(job.path, outcome.reason, outcome.hint);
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
    node_worker_threads_1.parentPort?.on('message', (job) => {
        try {
            node_worker_threads_1.parentPort?.postMessage({ document: parseWhole(job) });
        }
        catch (error) {
            if (!(error instanceof errors_js_1.UnreadableError))
                throw error;
            node_worker_threads_1.parentPort?.postMessage({ reason: error.reason, hint: error.hint });
        }
    });
}


/***/ })

};
