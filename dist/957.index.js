export const id = 957;
export const ids = [957];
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

/***/ 697:
/***/ ((__unused_webpack_module, exports) => {


Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.count = count;
exports.listSome = listSome;
exports.printable = printable;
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

/***/ 3567:
/***/ ((__unused_webpack_module, exports, __webpack_require__) => {


Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.command = command;
exports.formatOption = formatOption;
exports.wholeNumber = wholeNumber;
exports.numberUpTo = numberUpTo;
exports.repeated = repeated;
exports.withSessionOptions = withSessionOptions;
exports.withChangeOptions = withChangeOptions;
const commander_1 = __webpack_require__(8909);
function command(name, summary, examples) {
    const help = examples.map((example) => `  $ docgate ${example}`).join('\n');
    return new commander_1.Command(name).description(summary).addHelpText('after', `\nExamples:\n${help}`);
}
/** The first format is the default. */
function formatOption(...formats) {
    return new commander_1.Option('--format <format>', 'the output format').choices(formats).default(formats[0]);
}
function wholeNumber(least) {
    return (text) => {
        if (!/^\d+$/.test(text) || Number(text) < least)
            throw new commander_1.InvalidArgumentError(`Give a whole number from ${least}.`);
        return Number(text);
    };
}
function numberUpTo(most) {
    return (text) => {
        if (!/^\d+(?:\.\d+)?$/.test(text) || Number(text) > most)
            throw new commander_1.InvalidArgumentError(`Give a number from 0 to ${most}.`);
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
        .addOption(new commander_1.Option('--parser <name>', 'the Markdown parser').choices(['satteri', 'remark']))
        .option('--threads <count>', 'the most threads for remark to use', wholeNumber(1));
}
/** The same for a command that can also look at a change. */
function withChangeOptions(target) {
    return target
        .option('--base <ref>', 'look at the change since the merge base with this')
        .option('--head <ref>', 'read this commit in place of the work tree');
}


/***/ }),

/***/ 7598:
/***/ ((__unused_webpack_module, exports, __webpack_require__) => {


Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.gateCommands = gateCommands;
const commander_1 = __webpack_require__(8909);
const command_js_1 = __webpack_require__(3567);
/** The commands that judge a repository or a change. */
function gateCommands() {
    const check = (0, command_js_1.command)('check', 'Check the docs, or what a change did to them', ['check', 'check --base main --strict'])
        .argument('[paths...]', 'report on these files, folders or globs only');
    (0, command_js_1.withChangeOptions)(check)
        .option('--staged', 'judge the index, against the last commit')
        .option('--strict', 'fail on warnings too')
        .addOption(new commander_1.Option('--gate <findings>', 'which findings can fail a change').choices(['introduced', 'changed', 'all']))
        .addOption((0, command_js_1.formatOption)('text', 'json', 'markdown', 'github', 'sarif', 'gitlab'));
    const impact = (0, command_js_1.withChangeOptions)((0, command_js_1.command)('impact', 'List the docs that a change affects', ['impact --base main']))
        .option('--strict', 'fail if a doc was neither updated nor waived')
        .addOption((0, command_js_1.formatOption)('text', 'json'));
    const coverage = (0, command_js_1.command)('coverage', 'Show the share of code files that docs claim', ['coverage', 'coverage src/api --minimum 80'])
        .argument('[paths...]', 'count the code in these folders or globs only')
        .option('--minimum <percent>', 'fail under this share', (0, command_js_1.numberUpTo)(100))
        .option('--head <ref>', 'read this commit in place of the work tree')
        .addOption((0, command_js_1.formatOption)('text', 'json', 'markdown'));
    const audit = (0, command_js_1.command)('audit', 'Find all drift, over the whole history', ['audit --min-score 8', 'audit --format html > audit.html'])
        .option('--min-score <score>', 'fail under this health score, from 0 to 10', (0, command_js_1.numberUpTo)(10))
        .option('--strict', 'fail on any error or warning')
        .option('--mention-owners', 'in Markdown, write owners so that GitHub notifies them')
        .option('--head <ref>', 'read this commit in place of the work tree')
        .addOption((0, command_js_1.formatOption)('text', 'json', 'markdown', 'html'));
    return [
        { command: (0, command_js_1.withSessionOptions)(check), load: () => Promise.all(/* import() */[__webpack_require__.e(582), __webpack_require__.e(288), __webpack_require__.e(222), __webpack_require__.e(750), __webpack_require__.e(78), __webpack_require__.e(847), __webpack_require__.e(562)]).then(__webpack_require__.bind(__webpack_require__, 7562)) },
        { command: (0, command_js_1.withSessionOptions)(impact), load: () => Promise.all(/* import() */[__webpack_require__.e(582), __webpack_require__.e(288), __webpack_require__.e(222), __webpack_require__.e(750), __webpack_require__.e(78), __webpack_require__.e(874)]).then(__webpack_require__.bind(__webpack_require__, 874)) },
        { command: (0, command_js_1.withSessionOptions)(coverage), load: () => Promise.all(/* import() */[__webpack_require__.e(582), __webpack_require__.e(288), __webpack_require__.e(222), __webpack_require__.e(750), __webpack_require__.e(654)]).then(__webpack_require__.bind(__webpack_require__, 9654)) },
        { command: (0, command_js_1.withSessionOptions)(audit), load: () => Promise.all(/* import() */[__webpack_require__.e(582), __webpack_require__.e(288), __webpack_require__.e(222), __webpack_require__.e(750), __webpack_require__.e(78), __webpack_require__.e(847), __webpack_require__.e(733)]).then(__webpack_require__.bind(__webpack_require__, 4114)) },
    ];
}


/***/ }),

/***/ 2957:
/***/ ((__unused_webpack_module, exports, __webpack_require__) => {


Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.runCli = runCli;
exports.main = main;
const commander_1 = __webpack_require__(8909);
const errors_js_1 = __webpack_require__(4758);
const installation_js_1 = __webpack_require__(409);
const wording_js_1 = __webpack_require__(697);
const gate_js_1 = __webpack_require__(7598);
/** Runs one command line and returns its exit code. */
async function runCli(args, io) {
    let exitCode = 0;
    const program = new commander_1.Command('docgate')
        .description('Tells a change which documentation it broke.')
        .version((0, installation_js_1.installedVersion)())
        .addHelpText('after', '\nExamples:\n  $ docgate check --base main\n  $ docgate help check')
        .configureOutput({ writeOut: (text) => io.stdout.write(text), writeErr: (text) => io.stderr.write(text) })
        .exitOverride();
    const definitions = [...(0, gate_js_1.gateCommands)()];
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
        if (error instanceof commander_1.CommanderError)
            return error.exitCode === 0 ? 0 : 2;
        io.stderr.write(`docgate: ${(0, errors_js_1.describeError)(error).split('\n').map(wording_js_1.printable).join('\n')}\n`);
        return 2;
    }
}
async function main() {
    // `docgate check | head` closes the pipe early, which is no fault.
    process.stdout.on('error', (error) => {
        if ((0, errors_js_1.codeOf)(error) !== 'EPIPE')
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
