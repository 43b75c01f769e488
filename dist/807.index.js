export const id = 807;
export const ids = [807];
export const modules = {

/***/ 3807:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  run: () => (/* binding */ run)
});

// EXTERNAL MODULE: ./src/check/check.ts + 1 modules
var check = __webpack_require__(9386);
// EXTERNAL MODULE: ./src/base/wording.ts
var wording = __webpack_require__(697);
// EXTERNAL MODULE: ./src/report/annotations.ts
var annotations = __webpack_require__(856);
// EXTERNAL MODULE: ./src/report/json.ts
var json = __webpack_require__(2794);
// EXTERNAL MODULE: ./src/report/markdown.ts
var markdown = __webpack_require__(4285);
// EXTERNAL MODULE: ./src/base/installation.ts
var installation = __webpack_require__(409);
// EXTERNAL MODULE: ./src/rules/index.ts + 22 modules
var src_rules = __webpack_require__(6440);
// EXTERNAL MODULE: ./src/report/escape.ts
var report_escape = __webpack_require__(6412);
;// CONCATENATED MODULE: ./src/report/sarif.ts





const LEVELS = { error: 'error', warning: 'warning', notice: 'note' };
/** In a message, brackets make a link and braces a placeholder. */
const plain = (text) => (0,wording/* printable */.g$)(text)
    .replace(/[\\[\]]/g, '\\$&')
    .replace(/[{}]/g, '$&$&');
/** SARIF 2.1.0. Older findings are in it too, marked as unchanged, since a code scanner closes what it is not shown. */
function formatSarif({ findings, base, notes }) {
    const ids = [...new Set(findings.map(({ rule }) => rule))].sort();
    const rules = ids.map((id) => {
        const rule = src_rules/* RULES */.y.find((candidate) => candidate.id === id);
        if (!rule)
            return { id };
        return {
            id,
            shortDescription: { text: rule.description },
            help: { text: rule.rationale, markdown: rule.rationale },
            defaultConfiguration: { level: LEVELS[rule.severity] },
        };
    });
    const results = findings.map(({ rule, severity, message, hint, file, line, column, endLine, endColumn, introduced, fingerprint }) => {
        const isWholeLine = endLine === line && endColumn === column;
        const region = isWholeLine
            ? { startLine: line }
            : { startLine: line, startColumn: column, endLine, endColumn };
        return {
            ruleId: rule,
            ruleIndex: ids.indexOf(rule),
            level: LEVELS[severity],
            message: { text: plain(hint ? `${message}. ${hint}` : message) },
            locations: [
                {
                    physicalLocation: { artifactLocation: { uri: (0,report_escape/* encodePath */.O0)(file), uriBaseId: '%SRCROOT%' }, region },
                },
            ],
            partialFingerprints: { 'docgate/v1': fingerprint },
            baselineState: base && (introduced ? 'new' : 'unchanged'),
        };
    });
    const invocation = {
        executionSuccessful: true,
        toolExecutionNotifications: notes.map((note) => ({ level: 'note', message: { text: plain(note) } })),
    };
    return (0,json/* formatJson */.I)({
        $schema: 'https://json.schemastore.org/sarif-2.1.0.json',
        version: '2.1.0',
        runs: [
            {
                tool: { driver: { name: 'docgate', version: (0,installation/* installedVersion */.nU)(), rules } },
                invocations: [invocation],
                columnKind: 'utf16CodeUnits',
                results,
            },
        ],
    });
}

// EXTERNAL MODULE: ./src/report/text.ts + 1 modules
var report_text = __webpack_require__(8660);
// EXTERNAL MODULE: ./src/report/verdict.ts
var verdict = __webpack_require__(687);
;// CONCATENATED MODULE: ./src/report/formats.ts







const FORMATTERS = {
    text: report_text/* formatText */.vX,
    json: json/* formatJson */.I,
    markdown: (report) => (0,markdown/* formatMarkdown */.jI)(report),
    github: (report) => `${(0,annotations/* formatWorkflowCommands */.F)((0,annotations/* annotationsOf */.I)(report))}${[...report.notes, (0,verdict/* verdict */.WJ)(report)].map(wording/* printable */.g$).join('\n')}\n`,
    sarif: formatSarif,
    gitlab: formatCodeQuality,
};
const GITLAB_SEVERITIES = { error: 'major', warning: 'minor', notice: 'info' };
/** GitLab's Code Quality report. */
function formatCodeQuality({ findings }) {
    return (0,json/* formatJson */.I)(findings
        .filter(({ counts }) => counts)
        .map(({ rule, severity, message, hint, file, line, fingerprint }) => ({
        description: hint ? `${message}. ${hint}` : message,
        check_name: rule,
        fingerprint,
        severity: GITLAB_SEVERITIES[severity],
        location: { path: file, lines: { begin: line } },
    })));
}

// EXTERNAL MODULE: ./src/cli/progress.ts
var cli_progress = __webpack_require__(9851);
// EXTERNAL MODULE: ./src/cli/session.ts + 1 modules
var cli_session = __webpack_require__(8342);
// EXTERNAL MODULE: ./src/cli/terminal.ts
var terminal = __webpack_require__(1028);
;// CONCATENATED MODULE: ./src/cli/handlers/check.ts





const run = async (paths, flags, io) => {
    const session = await (0,cli_session/* openFromFlags */.O)(flags, io, paths);
    const progress = (0,cli_progress/* startProgress */.o)(io.stderr, 'Checking documents');
    const report = await (0,check/* check */.z6)(session, {
        strict: flags.strict,
        gate: flags.gate,
        only: session.only,
        onProgress: progress.update,
    }).finally(progress.clear);
    const options = flags.format === 'text' ? await (0,terminal/* textOptions */.a)(session, report.findings, io) : {};
    io.stdout.write(FORMATTERS[flags.format](report, options));
    return report.passed ? 0 : 1;
};


/***/ }),

/***/ 9851:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   o: () => (/* binding */ startProgress)
/* harmony export */ });
const QUIET_MILLISECONDS = 500;
const FRAME_MILLISECONDS = 100;
/** A line that rewrites itself on a terminal, once a run has taken long enough to need one. */
function startProgress(output, activity) {
    let nextFrame = performance.now() + QUIET_MILLISECONDS;
    let shown = false;
    return {
        update(done, total) {
            if (!output.isTTY || performance.now() < nextFrame)
                return;
            nextFrame = performance.now() + FRAME_MILLISECONDS;
            shown = true;
            output.write(`\r\x1b[K${activity} ${done}/${total}`);
        },
        clear() {
            if (shown)
                output.write('\r\x1b[K');
            shown = false;
        },
    };
}


/***/ }),

/***/ 8342:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  O: () => (/* binding */ openFromFlags),
  n: () => (/* binding */ pathFromUser)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
var external_node_fs_default = /*#__PURE__*/__webpack_require__.n(external_node_fs_);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(4758);
// EXTERNAL MODULE: ./src/base/glob.ts
var base_glob = __webpack_require__(7987);
// EXTERNAL MODULE: ./src/base/nearest.ts
var nearest = __webpack_require__(8859);
// EXTERNAL MODULE: ./src/base/paths.ts
var base_paths = __webpack_require__(5997);
// EXTERNAL MODULE: ./src/check/session.ts + 8 modules
var check_session = __webpack_require__(5548);
// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(7598);
;// CONCATENATED MODULE: ./src/repo/disk.ts





/** The absolute path of a repository path that is safe to touch: inside `root`, outside `.git`, through no symlink. */
function confinedPath(root, path) {
    const inside = /^(?:\/|[a-z]:)/i.test(path) ? undefined : (0,base_paths/* joinInside */.lG)(path.replaceAll('\\', '/'));
    if (!inside || /(?:^|\/)\.git(?:\/|$)/i.test(inside))
        throw new errors/* UserError */.yo(`${path} is outside the work tree`);
    const symlink = [inside, ...(0,base_paths/* ancestorsOf */.Gw)(inside).slice(0, -1)]
        .reverse()
        .find((step) => external_node_fs_default().lstatSync((0,external_node_path_.join)(root, step), { throwIfNoEntry: false })?.isSymbolicLink());
    if (symlink !== undefined) {
        throw new errors/* UserError */.yo(`${symlink} is a symlink, which docgate does not go through`, {
            hint: 'Replace it with a real file or folder.',
        });
    }
    return (0,external_node_path_.join)(root, inside);
}
/** A file of the work tree whether or not git ignores it, as personal files are. Undefined when absent. */
function readFromDisk(root, path) {
    const absolute = confinedPath(root, path);
    return external_node_fs_default().statSync(absolute, { throwIfNoEntry: false })?.isFile() ? external_node_fs_default().readFileSync(absolute) : undefined;
}
/** Writes all of the file or none of it, keeps its permissions, and makes its folders. */
function writeAtomically(root, path, content) {
    const absolute = confinedPath(root, path);
    const temporary = join(dirname(absolute), `.docgate-${randomUUID()}.tmp`);
    fs.mkdirSync(dirname(absolute), { recursive: true });
    try {
        fs.writeFileSync(temporary, content, {
            flag: 'wx',
            mode: fs.statSync(absolute, { throwIfNoEntry: false })?.mode,
        });
        fs.renameSync(temporary, absolute);
    }
    finally {
        fs.rmSync(temporary, { force: true });
    }
}

// EXTERNAL MODULE: ./src/repo/repository.ts + 1 modules
var repo_repository = __webpack_require__(2005);
// EXTERNAL MODULE: ./src/repo/selection.ts
var repo_selection = __webpack_require__(886);
// EXTERNAL MODULE: ./src/repo/snapshot.ts
var snapshot = __webpack_require__(5218);
// EXTERNAL MODULE: ./src/workspace/documents.ts
var documents = __webpack_require__(4971);
;// CONCATENATED MODULE: ./src/cli/session.ts












/** Opens the repository around the current folder. `typed` are files, folders or globs, relative to that folder. */
async function openFromFlags(flags, io, typed = []) {
    const repository = await findRepository(io.cwd, typed[0]);
    const paths = typed.map((path) => pathFromUser(repository, io, path));
    const selection = withIgnoredFiles(repository, await (0,repo_selection/* select */.L)(repository, flags), paths, flags);
    const config = flags.config === undefined
        ? undefined
        : { path: (0,repo_repository/* toRepositoryPath */.Bd)(repository, io.cwd, flags.config), onDisk: (0,external_node_path_.resolve)(io.cwd, flags.config) };
    const named = paths.filter(documents/* isMarkdown */.sl);
    const session = await (0,check_session/* openSession */.f)(repository, selection, {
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
    const path = (0,repo_repository/* toRepositoryPath */.Bd)(repository, io.cwd, typed);
    if (path === undefined)
        throw new errors/* UserError */.yo(`${typed} is outside ${repository.root}`);
    return path;
}
/** A path outside the current repository is checked as part of its own. */
async function findRepository(cwd, typed) {
    const current = await (0,repo_repository/* openRepository */.h_)(cwd);
    if (typed === undefined || (0,repo_repository/* toRepositoryPath */.Bd)(current, cwd, typed) !== undefined)
        return current;
    const absolute = (0,external_node_path_.resolve)(cwd, typed);
    if (!(0,external_node_fs_.existsSync)(absolute))
        throw new errors/* UserError */.yo(`${typed} does not exist`);
    return (0,repo_repository/* openRepository */.h_)((0,external_node_fs_.statSync)(absolute).isDirectory() ? absolute : (0,external_node_path_.dirname)(absolute));
}
/** A file that the user names is checked even if git ignores it. */
function withIgnoredFiles(repository, selection, paths, revisions) {
    if (selection.change || revisions.head !== undefined || revisions.staged)
        return selection;
    const ignored = paths.flatMap((path) => {
        const bytes = (0,documents/* isMarkdown */.sl)(path) && !selection.head.entries.has(path) ? readFromDisk(repository.root, path) : undefined;
        return bytes ? [[path, bytes]] : [];
    });
    return ignored.length === 0
        ? selection
        : { ...selection, head: (0,snapshot/* overlaySnapshot */.Dc)(new Map(ignored), selection.head) };
}
function matchPaths({ workspace }, paths) {
    const documents = new Set(workspace.documents);
    const filters = paths.flatMap((path) => {
        if (documents.has(path))
            return [];
        const glob = (0,base_glob/* compileGlob */.SO)(path);
        const matches = (file) => (0,base_paths/* isWithin */.UO)(file, path) || glob.matches(file);
        if (workspace.documents.some(matches) || workspace.snapshot.entries.get(path)?.kind === 'symlink')
            return [matches];
        throw workspace.snapshot.entries.has(path)
            ? new errors/* UserError */.yo(`${path} is not a Markdown document`)
            : new errors/* UserError */.yo(`${path || '.'} matches no document`, { hint: (0,nearest/* suggest */.Z)(path, workspace.documents) });
    });
    const files = new Set(paths);
    return (file) => files.has(file) || filters.some((filter) => filter(file));
}


/***/ }),

/***/ 1028:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   M: () => (/* binding */ wantsColour),
/* harmony export */   a: () => (/* binding */ textOptions)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3156);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4758);
/* harmony import */ var _base_lines_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8114);





/** As no-color.org and force-color.org have it. */
function wantsColour({ env, stdout }) {
    if (env.NO_COLOR)
        return false;
    return env.FORCE_COLOR
        ? !/^(?:0|false)$/.test(env.FORCE_COLOR)
        : stdout.isTTY === true && env.TERM !== 'dumb';
}
/** How to show findings on this terminal: with their lines, and by paths that it can open. */
async function textOptions({ repository, workspace }, findings, io) {
    const files = [...new Set(findings.map(({ file }) => file))].filter((file) => workspace.snapshot.entries.has(file));
    const texts = await (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .mapAsync */ .lX)(files, async (file) => [file, (0,_base_lines_js__WEBPACK_IMPORTED_MODULE_4__/* .indexLines */ .uD)(await (0,_base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .unlessUnreadable */ .Mh)(workspace.text(file), ''))]);
    const lines = new Map(texts);
    const cwd = node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync.native(io.cwd);
    return {
        colour: wantsColour(io),
        columns: io.stdout.columns,
        lineOf: (file, line) => lines.get(file)?.line(line),
        pathOf: (file) => lines.has(file) ? (0,node_path__WEBPACK_IMPORTED_MODULE_1__.relative)(cwd, (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(repository.root, file)).replaceAll(node_path__WEBPACK_IMPORTED_MODULE_1__.sep, '/') : file,
    };
}


/***/ }),

/***/ 856:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ formatWorkflowCommands),
/* harmony export */   I: () => (/* binding */ annotationsOf)
/* harmony export */ });
/* harmony import */ var _base_wording_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(697);
/* harmony import */ var _check_report_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3904);


/** Under the runner's cut at 4,096 characters, and far under the API's. */
const LONGEST_MESSAGE = 4000;
/** The findings that count, most important first. */
function annotationsOf({ findings }) {
    return findings
        .filter(({ counts }) => counts)
        .sort(_check_report_js__WEBPACK_IMPORTED_MODULE_0__/* .byImportance */ .G5)
        .map(annotate);
}
function annotate(finding) {
    const { severity, rule, hint, cause, file, line, endLine, column, endColumn } = finding;
    const text = [finding.message, hint].flatMap((part) => (part ? (0,_base_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .printable */ .g$)(part) : [])).join('\n');
    const common = {
        severity,
        title: (0,_base_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .printable */ .g$)(rule).slice(0, 255),
        message: Buffer.from(text.slice(0, LONGEST_MESSAGE)).toString(),
    };
    // The doc is not in the diff, so the reviewer is told at the code, which is.
    if (rule === 'impact/doc-not-updated' && cause?.line)
        return { ...common, file: cause.file, line: cause.line, endLine: cause.line };
    const hasColumns = endLine === line && endColumn > column;
    return { ...common, file, line, endLine, ...(hasColumns && { column, endColumn: endColumn - 1 }) };
}
/** The runner's own syntax, which needs no token. */
function formatWorkflowCommands(annotations) {
    const escape = (text, special) => text.replace(special, encodeURIComponent);
    return annotations
        .map(({ severity, message, title, file, line, endLine, column, endColumn }) => {
        const properties = Object.entries({
            title,
            file: (0,_base_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .printable */ .g$)(file),
            line,
            endLine,
            col: column,
            endColumn,
        }).flatMap(([name, value]) => value === undefined ? [] : `${name}=${escape(String(value), /[%\r\n:,]/g)}`);
        return `::${severity} ${properties.join(',')}::${escape(message, /[%\r\n]/g)}\n`;
    })
        .join('');
}


/***/ })

};
