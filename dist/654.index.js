export const id = 654;
export const ids = [654];
export const modules = {

/***/ 9654:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   run: () => (/* binding */ run)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4758);
/* harmony import */ var _base_glob_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7987);
/* harmony import */ var _impact_coverage_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3122);
/* harmony import */ var _report_coverage_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(741);
/* harmony import */ var _report_json_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(2794);
/* harmony import */ var _session_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8342);
/* harmony import */ var _terminal_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(1028);







const run = async (typed, flags, io) => {
    const { repository, workspace } = await (0,_session_js__WEBPACK_IMPORTED_MODULE_4__/* .openFromFlags */ .O)(flags, io);
    const paths = typed.map((path) => (0,_session_js__WEBPACK_IMPORTED_MODULE_4__/* .pathFromUser */ .n)(repository, io, path));
    const coverage = await (0,_impact_coverage_js__WEBPACK_IMPORTED_MODULE_2__/* .coverageOf */ ._5)(workspace, paths.length > 0 ? (0,_base_glob_js__WEBPACK_IMPORTED_MODULE_1__/* .compileGlobs */ .tI)(paths) : undefined);
    const asked = paths.length > 0 ? typed : workspace.config.coverage.code;
    if (asked && coverage.total === 0) {
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`${asked.join(', ')} matches no code file`, {
            hint: 'Tests and generated files do not count.',
        });
    }
    const { minimum = workspace.config.coverage.minimum } = flags;
    const docFor = await (0,_impact_coverage_js__WEBPACK_IMPORTED_MODULE_2__/* .docSuggester */ .Mk)(workspace);
    const suggestions = coverage.uncovered.map((file) => ({ file, doc: docFor(file) }));
    const report = {
        version: 1,
        passed: !(0,_impact_coverage_js__WEBPACK_IMPORTED_MODULE_2__/* .isBelow */ .Yw)(coverage, minimum),
        minimum,
        ...coverage,
        suggestions,
    };
    const format = { text: _report_coverage_js__WEBPACK_IMPORTED_MODULE_3__/* .formatCoverageText */ .ro, json: _report_json_js__WEBPACK_IMPORTED_MODULE_6__/* .formatJson */ .I, markdown: _report_coverage_js__WEBPACK_IMPORTED_MODULE_3__/* .formatCoverageMarkdown */ .Jy }[flags.format];
    io.stdout.write(format(report, { colour: (0,_terminal_js__WEBPACK_IMPORTED_MODULE_5__/* .wantsColour */ .M)(io) }));
    return report.passed ? 0 : 1;
};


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

/***/ 3122:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Mk: () => (/* binding */ docSuggester),
/* harmony export */   Yw: () => (/* binding */ isBelow),
/* harmony export */   _5: () => (/* binding */ coverageOf),
/* harmony export */   dr: () => (/* binding */ isCoverageConfigured),
/* harmony export */   tC: () => (/* binding */ shareOf)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(3156);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4758);
/* harmony import */ var _base_glob_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7987);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5997);
/* harmony import */ var _code_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8774);
/* harmony import */ var _repo_lookup_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3740);
/* harmony import */ var _repo_work_tree_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5536);
/* harmony import */ var _workspace_documents_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(4971);
/* harmony import */ var _claims_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(7074);









function shareOf(covered, total) {
    return { percent: total === 0 ? 100 : Math.floor((covered * 1000) / total) / 10, covered, total };
}
const NOT_CODE = /\.(?:png|jpe?g|gif|svg|webp|avif|ico|woff2?|ttf|otf|eot|pdf|mp[34]|zip|gz|snap|map|lock|txt|rst)$|(?:^|\/)\.[^/]+$/i;
async function codeFilter(workspace) {
    const { code, exclude } = workspace.config.coverage;
    const [wanted, excluded] = [code && (0,_base_glob_js__WEBPACK_IMPORTED_MODULE_1__/* .compileGlobs */ .tI)(code), exclude.map(_base_glob_js__WEBPACK_IMPORTED_MODULE_1__/* .compileGlob */ .SO)];
    const attributes = (await (0,_repo_lookup_js__WEBPACK_IMPORTED_MODULE_4__/* .peekText */ .XP)(workspace.snapshot, '.gitattributes')) ?? '';
    const marked = (0,_repo_work_tree_js__WEBPACK_IMPORTED_MODULE_5__/* .parseGitignore */ .s)(attributes.match(/^\S+(?=.*\slinguist-(?:generated|vendored)(?:=true)?(?:\s|$))/gm)?.join('\n') ?? '');
    return (path) => {
        if (!(wanted ? wanted(path) && !(0,_workspace_documents_js__WEBPACK_IMPORTED_MODULE_6__/* .isMarkdown */ .sl)(path) && !NOT_CODE.test(path) : (0,_code_files_js__WEBPACK_IMPORTED_MODULE_3__/* .roleOf */ .kp)(path) === 'product'))
            return false;
        if (excluded.some((glob) => glob.matches(path)))
            return !(0,_base_glob_js__WEBPACK_IMPORTED_MODULE_1__/* .matchGlobs */ .jv)(excluded, path);
        return !(0,_code_files_js__WEBPACK_IMPORTED_MODULE_3__/* .isTest */ .Nu)(path) && !(0,_code_files_js__WEBPACK_IMPORTED_MODULE_3__/* .isGenerated */ .UK)(path) && !marked.ignores(path);
    };
}
/** The code files, each with the docs that claim it. */
const claimedFiles = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_8__/* .memoize */ .Bj)(async (workspace) => {
    const { snapshot } = workspace;
    const [isCode, claimsOn] = [await codeFilter(workspace), (0,_claims_js__WEBPACK_IMPORTED_MODULE_7__/* .claimFinder */ .nA)(await (0,_claims_js__WEBPACK_IMPORTED_MODULE_7__/* .claimsOf */ .ds)(workspace))];
    const files = (0,_repo_lookup_js__WEBPACK_IMPORTED_MODULE_4__/* .sortedPaths */ .kB)(snapshot)
        .filter((path) => snapshot.entries.get(path)?.kind === 'file' && isCode(path))
        .map((path) => ({ path, docs: claimsOn(path).map(({ doc }) => doc) }));
    return (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_8__/* .filterAsync */ .dS)(files, async ({ path, docs }) => docs.length > 0 || !(0,_code_files_js__WEBPACK_IMPORTED_MODULE_3__/* .saysItIsGenerated */ .Vy)((await (0,_repo_lookup_js__WEBPACK_IMPORTED_MODULE_4__/* .peekText */ .XP)(snapshot, path)) ?? ''));
});
async function coverageOf(workspace, only = () => true) {
    const files = (await claimedFiles(workspace)).filter(({ path }) => only(path));
    const share = (some) => shareOf(some.filter(({ docs }) => docs.length > 0).length, some.length);
    return {
        ...share(files),
        uncovered: files.filter(({ docs }) => docs.length === 0).map(({ path }) => path),
        folders: [...(0,_base_collections_js__WEBPACK_IMPORTED_MODULE_8__/* .groupBy */ .$z)(files, ({ path }) => (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .folderOf */ .yS)(path))]
            .sort(([a], [b]) => (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .compareText */ .n6)(a, b))
            .map(([folder, within]) => ({ folder: folder || '.', ...share(within) })),
    };
}
function isCoverageConfigured({ config }) {
    return config.coverage.code !== undefined || config.coverage.minimum !== undefined;
}
function isBelow({ covered, total }, minimum) {
    return minimum !== undefined && covered * 100 < minimum * total;
}
/**
 * Finds the doc that would most naturally claim a file: the one that names it, is named after it, or claims
 * its neighbours; failing those, the nearest one up the tree.
 */
const docSuggester = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_8__/* .memoize */ .Bj)(async (workspace) => {
    const votes = new Map();
    for (const { path, docs } of await claimedFiles(workspace)) {
        for (const place of [`${(0,_base_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .folderOf */ .yS)(path)}/*`, ...(0,_base_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .ancestorsOf */ .Gw)(path).slice(0, -1)]) {
            const tally = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_8__/* .getOrCreate */ .Ic)(votes, place, () => new Map());
            for (const doc of docs)
                tally.set(doc, (tally.get(doc) ?? 0) + 1);
        }
    }
    const winner = (place) => [...(votes.get(place) ?? [])].sort(([, a], [, b]) => b - a)[0]?.[0];
    const guides = workspace.documents.filter((doc) => !/change|history|news|blog|^\./i.test(doc));
    const named = await (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_8__/* .mapAsync */ .lX)(guides, async (doc) => ((await (0,_base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .unlessUnreadable */ .Mh)(workspace.text(doc), '')).match(/(?<=[`(\s])[\w.-]+(?:\/[\w.-]+)+\.\w+/g) ??
        []).map((path) => ({ doc, path })));
    const byMention = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_8__/* .groupBy */ .$z)(named.flat(), ({ path }) => path);
    const stemOf = (path) => (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .withoutExtension */ .wj)((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .nameOf */ .Vb)(path))
        .toLowerCase()
        .replace(/[-_]|e?s$/g, '');
    const byStem = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_8__/* .groupBy */ .$z)(guides, stemOf);
    const namesake = (path) => /^(?:index|main|readme)$/.test(stemOf(path)) ? undefined : byStem.get(stemOf(path))?.[0];
    const readmes = new Map(guides.filter((doc) => stemOf(doc) === 'readme').map((doc) => [(0,_base_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .folderOf */ .yS)(doc), doc]));
    return (path) => byMention.get(path)?.[0]?.doc ??
        namesake(path) ??
        winner(`${(0,_base_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .folderOf */ .yS)(path)}/*`) ??
        (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .ancestorsOf */ .Gw)(path)
            .map((folder) => namesake(folder) ?? winner(folder) ?? readmes.get(folder))
            .find(Boolean);
});


/***/ }),

/***/ 741:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Jy: () => (/* binding */ formatCoverageMarkdown),
/* harmony export */   kP: () => (/* binding */ folderRows),
/* harmony export */   rm: () => (/* binding */ describeShare),
/* harmony export */   ro: () => (/* binding */ formatCoverageText)
/* harmony export */ });
/* harmony import */ var _base_wording_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(697);
/* harmony import */ var _escape_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6412);
/* harmony import */ var _page_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6015);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8660);




function describeShare({ percent, covered, total }) {
    return total === 0 ? 'there are no code files' : `${percent}%, ${covered} of ${(0,_base_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .count */ .U9)(total, 'file')}`;
}
function headline(report) {
    return `Doc coverage: ${describeShare(report)}${report.passed ? '' : `, under the minimum of ${report.minimum ?? 0}%`}`;
}
const bar = (percent) => '█'.repeat(Math.floor(percent / 10)).padEnd(10, '░');
function formatCoverageText(report, options) {
    const folders = report.folders.map(({ folder, covered, total, percent }) => [
        folder,
        `${covered}/${total}`,
        `${bar(percent)} ${percent}%`,
    ]);
    const uncovered = report.suggestions.map(({ file, doc }) => [file, doc ?? '']);
    return (0,_text_js__WEBPACK_IMPORTED_MODULE_0__/* .paragraphs */ .qN)([
        folders.length > 0 ? (0,_text_js__WEBPACK_IMPORTED_MODULE_0__/* .alignColumns */ .RM)([['Folder', 'Claimed', 'Coverage'], ...folders], options) : [],
        uncovered.length > 0 ? (0,_text_js__WEBPACK_IMPORTED_MODULE_0__/* .alignColumns */ .RM)([['Uncovered', 'Could go in'], ...uncovered], options) : [],
        [headline(report)],
    ]);
}
function folderRows({ folders }) {
    return folders.map(({ folder, covered, total, percent }) => (0,_page_js__WEBPACK_IMPORTED_MODULE_2__/* .tableRow */ .jD)([(0,_escape_js__WEBPACK_IMPORTED_MODULE_3__/* .codeSpan */ .SS)(folder), `${covered}/${total}`, `${bar(percent)} ${percent}%`]));
}
function formatCoverageMarkdown(report) {
    const uncovered = report.suggestions.map(({ file, doc }) => (0,_page_js__WEBPACK_IMPORTED_MODULE_2__/* .tableRow */ .jD)([(0,_escape_js__WEBPACK_IMPORTED_MODULE_3__/* .codeSpan */ .SS)(file), doc ? (0,_escape_js__WEBPACK_IMPORTED_MODULE_3__/* .codeSpan */ .SS)(doc) : '']));
    return (0,_page_js__WEBPACK_IMPORTED_MODULE_2__/* .renderPage */ .Cf)([
        { before: `### ${headline(report)}` },
        ...(0,_page_js__WEBPACK_IMPORTED_MODULE_2__/* .table */ .tp)('', ['Folder', 'Claimed', 'Coverage'], folderRows(report)),
        ...(0,_page_js__WEBPACK_IMPORTED_MODULE_2__/* .folded */ .TM)((0,_base_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .count */ .U9)(uncovered.length, 'uncovered file'), ['File', 'Could go in'], uncovered),
    ]);
}


/***/ }),

/***/ 6412:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   FV: () => (/* binding */ escapeMarkdown),
/* harmony export */   O0: () => (/* binding */ encodePath),
/* harmony export */   SS: () => (/* binding */ codeSpan),
/* harmony export */   ZD: () => (/* binding */ escapeHtml)
/* harmony export */ });
/* harmony import */ var _base_wording_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(697);

// A report quotes a pull request's own text, which must stay text wherever it is shown.
/** For HTML content and quoted attributes. */
function escapeHtml(text) {
    return (0,_base_wording_js__WEBPACK_IMPORTED_MODULE_0__/* .printable */ .g$)(text).replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}
/** For a line or a table cell of GitHub's Markdown: no markup, no link, and nobody is notified. */
function escapeMarkdown(text) {
    return ((0,_base_wording_js__WEBPACK_IMPORTED_MODULE_0__/* .printable */ .g$)(text)
        .trim()
        .replace(/[\\`*_[\]<>|~&$]|^[#+=-]|(?<=^\d+)[.)]/g, '\\$&')
        // GitHub finds mentions, references and addresses after it has parsed, so only a word joiner stops it.
        .replace(/@|#(?=\d)|:(?=\/\/|[\w+-]+:)|\bwww(?=\.)|\bGH(?=-\d)/gi, '$&\u2060'));
}
/** A code span that is safe in a table cell. */
function codeSpan(text) {
    const content = (0,_base_wording_js__WEBPACK_IMPORTED_MODULE_0__/* .printable */ .g$)(text);
    // In a table no spelling of a code span keeps a backslash before a pipe.
    if (/[`|]/.test(content) || content.trim() !== content || content === '')
        return `<code>${escapeMarkdown(content)}</code>`;
    return `\`${content}\``;
}
/** A repository path as part of a URL, inside the brackets of a Markdown link too. */
function encodePath(path) {
    return encodeURIComponent(Buffer.from(path).toString())
        .replaceAll('%2F', '/')
        .replace(/[()'*!~]/g, (character) => `%${character.charCodeAt(0).toString(16)}`);
}


/***/ }),

/***/ 6015:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Cf: () => (/* binding */ renderPage),
/* harmony export */   TM: () => (/* binding */ folded),
/* harmony export */   aE: () => (/* binding */ placeLink),
/* harmony export */   iw: () => (/* binding */ fileUrl),
/* harmony export */   jD: () => (/* binding */ tableRow),
/* harmony export */   tp: () => (/* binding */ table)
/* harmony export */ });
/* harmony import */ var _escape_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6412);

function fileUrl({ repository, commit }, { file, line }) {
    // GitHub shows Markdown rendered, with no lines to point at, unless asked for the source.
    const plain = /\.(?:md[cx]?|markdown)$/i.test(file) ? '?plain=1' : '';
    return `${repository}/blob/${commit}/${(0,_escape_js__WEBPACK_IMPORTED_MODULE_0__/* .encodePath */ .O0)(file)}${line ? `${plain}#L${line}` : ''}`;
}
/** `file:line`, as a link where there are links. */
function placeLink(links, place) {
    const label = (0,_escape_js__WEBPACK_IMPORTED_MODULE_0__/* .codeSpan */ .SS)(place.line ? `${place.file}:${place.line}` : place.file);
    return links ? `[${label}](${fileUrl(links, place)})` : label;
}
function tableRow(cells) {
    return `| ${cells.join(' | ')} |`;
}
/** A table under a heading, or nothing when it has no rows. */
function table(heading, columns, rows) {
    const head = [tableRow(columns), tableRow(columns.map(() => ':--'))].join('\n');
    return rows.length === 0 ? [] : [{ before: heading ? `${heading}\n\n${head}` : head, rows }];
}
function folded(summary, columns, rows) {
    return table(`<details><summary>${summary}</summary>`, columns, rows).map((section) => ({
        ...section,
        after: '</details>',
    }));
}
/** Joins sections into a page of at most `maxBytes`. Every table keeps its first rows, and says how many more it has. */
function renderPage(sections, maxBytes = Infinity) {
    const render = (most) => sections
        .map(({ before, rows = [], after }) => {
        const more = rows.length > most ? `… and ${rows.length - most} more` : undefined;
        return [[before, ...rows.slice(0, most)].join('\n'), more, after].filter(Boolean).join('\n\n');
    })
        .join('\n\n')
        .concat('\n');
    const fits = (most) => Buffer.byteLength(render(most)) <= maxBytes;
    let [low, high] = [0, Math.max(0, ...sections.map(({ rows }) => rows?.length ?? 0))];
    if (fits(high))
        return render(high);
    while (low < high) {
        const middle = (low + high + 1) >>> 1;
        if (fits(middle))
            low = middle;
        else
            high = middle - 1;
    }
    return render(low);
}


/***/ })

};
