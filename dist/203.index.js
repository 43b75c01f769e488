export const id = 203;
export const ids = [203];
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

/***/ 697:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   U9: () => (/* binding */ count),
/* harmony export */   XT: () => (/* binding */ listSome),
/* harmony export */   g$: () => (/* binding */ printable)
/* harmony export */ });
/** "1 error", "2 errors". */
function count(amount, noun, plural = `${noun}s`) {
    return `${amount} ${amount === 1 ? noun : plural}`;
}
/** "a", "a and b", "a, b, c and 4 more". */
function listSome(items, most = 3) {
    const shown = items.length > most ? [...items.slice(0, most), `${items.length - most} more`] : items;
    return shown.length < 2 ? shown.join('') : `${shown.slice(0, -1).join(', ')} and ${String(shown.at(-1))}`;
}
/** Untrusted text on one line, with nothing in it that a terminal or a CI runner would act on. */
function printable(text) {
    return text
        .replace(/[\t\r\n\u2028\u2029]+/g, ' ')
        .replace(/[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu, '\ufffd')
        .replace(/##(?=\w*\[)/g, '## ')
        .replace(/^(\s*):(?=:)/, '$1: ');
}


/***/ }),

/***/ 8203:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  main: () => (/* binding */ main),
  runCli: () => (/* binding */ runCli)
});

// EXTERNAL MODULE: ./node_modules/commander/esm.mjs
var esm = __webpack_require__(8179);
// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(4758);
// EXTERNAL MODULE: ./src/base/installation.ts
var installation = __webpack_require__(409);
// EXTERNAL MODULE: ./src/base/wording.ts
var wording = __webpack_require__(697);
;// CONCATENATED MODULE: ./src/cli/command.ts

function command(name, summary, examples) {
    const help = examples.map((example) => `  $ docgate ${example}`).join('\n');
    return new esm/* Command */.uB(name).description(summary).addHelpText('after', `\nExamples:\n${help}`);
}
/** The first format is the default. */
function formatOption(...formats) {
    return new esm/* Option */.c$('--format <format>', 'the output format').choices(formats).default(formats[0]);
}
function wholeNumber(least) {
    return (text) => {
        if (!/^\d+$/.test(text) || Number(text) < least)
            throw new esm/* InvalidArgumentError */.Di(`Give a whole number from ${least}.`);
        return Number(text);
    };
}
function numberUpTo(most) {
    return (text) => {
        if (!/^\d+(?:\.\d+)?$/.test(text) || Number(text) > most)
            throw new esm/* InvalidArgumentError */.Di(`Give a number from 0 to ${most}.`);
        return Number(text);
    };
}
/** Collects an option that may be given several times. */
function repeated(value, previous = []) {
    return [...previous, value];
}
/** The flags that `openFromFlags` reads, for a command that looks at documents. */
function withSessionOptions(target) {
    return target
        .option('--config <file>', 'the config, in place of .docgate.yml')
        .addOption(new esm/* Option */.c$('--parser <name>', 'the Markdown parser').choices(['satteri', 'remark']))
        .option('--threads <count>', 'the most threads for remark to use', wholeNumber(1));
}
/** The same for a command that can also look at a change. */
function withChangeOptions(target) {
    return target
        .option('--base <ref>', 'look at the change since the merge base with this')
        .option('--head <ref>', 'read this commit in place of the work tree');
}

;// CONCATENATED MODULE: ./src/cli/commands/gate.ts


/** The commands that judge a repository or a change. */
function gateCommands() {
    const check = command('check', 'Check the docs, or what a change did to them', [
        'check',
        'check --base main --strict',
    ]).argument('[paths...]', 'report on these files, folders or globs only');
    withChangeOptions(check)
        .option('--staged', 'judge the index, against the last commit')
        .option('--strict', 'fail on warnings too')
        .addOption(new esm/* Option */.c$('--gate <findings>', 'which findings can fail a change').choices([
        'introduced',
        'changed',
        'all',
    ]))
        .addOption(formatOption('text', 'json', 'markdown', 'github', 'sarif', 'gitlab'));
    const impact = withChangeOptions(command('impact', 'List the docs that a change affects', ['impact --base main']))
        .option('--strict', 'fail if a doc was neither updated nor waived')
        .addOption(formatOption('text', 'json'));
    const coverage = command('coverage', 'Show the share of code files that docs claim', [
        'coverage',
        'coverage src/api --minimum 80',
    ])
        .argument('[paths...]', 'count the code in these folders or globs only')
        .option('--minimum <percent>', 'fail under this share', numberUpTo(100))
        .option('--head <ref>', 'read this commit in place of the work tree')
        .addOption(formatOption('text', 'json', 'markdown'));
    const audit = command('audit', 'Find all drift, over the whole history', [
        'audit --min-score 8',
        'audit --format html > audit.html',
    ])
        .option('--min-score <score>', 'fail under this health score, from 0 to 10', numberUpTo(10))
        .option('--strict', 'fail on any error or warning')
        .option('--mention-owners', 'in Markdown, write owners so that GitHub notifies them')
        .option('--head <ref>', 'read this commit in place of the work tree')
        .addOption(formatOption('text', 'json', 'markdown', 'html'));
    return [
        { command: withSessionOptions(check), load: () => Promise.all(/* import() */[__webpack_require__.e(888), __webpack_require__.e(379), __webpack_require__.e(131), __webpack_require__.e(411), __webpack_require__.e(590), __webpack_require__.e(807)]).then(__webpack_require__.bind(__webpack_require__, 3807)) },
        { command: withSessionOptions(impact), load: () => Promise.all(/* import() */[__webpack_require__.e(888), __webpack_require__.e(379), __webpack_require__.e(131), __webpack_require__.e(411), __webpack_require__.e(874)]).then(__webpack_require__.bind(__webpack_require__, 874)) },
        { command: withSessionOptions(coverage), load: () => Promise.all(/* import() */[__webpack_require__.e(888), __webpack_require__.e(379), __webpack_require__.e(131), __webpack_require__.e(411), __webpack_require__.e(654)]).then(__webpack_require__.bind(__webpack_require__, 9654)) },
        { command: withSessionOptions(audit), load: () => Promise.all(/* import() */[__webpack_require__.e(888), __webpack_require__.e(379), __webpack_require__.e(131), __webpack_require__.e(411), __webpack_require__.e(590), __webpack_require__.e(389), __webpack_require__.e(733)]).then(__webpack_require__.bind(__webpack_require__, 4114)) },
    ];
}

;// CONCATENATED MODULE: ./src/cli/main.ts





/** Runs one command line and returns its exit code. */
async function runCli(args, io) {
    let exitCode = 0;
    const program = new esm/* Command */.uB('docgate')
        .description('Tells a change which documentation it broke.')
        .version((0,installation/* installedVersion */.nU)())
        .addHelpText('after', '\nExamples:\n  $ docgate check --base main\n  $ docgate help check')
        .configureOutput({ writeOut: (text) => io.stdout.write(text), writeErr: (text) => io.stderr.write(text) })
        .exitOverride();
    const definitions = [...gateCommands()];
    for (const { command, load } of definitions) {
        program.addCommand(command.copyInheritedSettings(program).action(async () => {
            const { run } = await load();
            // Commander has checked the flags against the definition; it cannot tell TypeScript so.
            exitCode = await run(command.args, command.opts(), io);
        }));
    }
    try {
        await program.parseAsync(args, { from: 'user' });
        return exitCode;
    }
    catch (error) {
        if (error instanceof esm/* CommanderError */.b7)
            return error.exitCode === 0 ? 0 : 2;
        io.stderr.write(`docgate: ${(0,errors/* describeError */.Uc)(error).split('\n').map(wording/* printable */.g$).join('\n')}\n`);
        return 2;
    }
}
async function main() {
    // `docgate check | head` closes the pipe early, which is no fault.
    process.stdout.on('error', (error) => {
        if ((0,errors/* codeOf */.$N)(error) !== 'EPIPE')
            throw error;
    });
    const { env, stdout, stderr } = process;
    const io = {
        cwd: process.cwd(),
        env,
        stdout,
        stderr,
        get stdin() {
            return process.stdin;
        },
    };
    process.exitCode = await runCli(process.argv.slice(2), io);
}


/***/ })

};
