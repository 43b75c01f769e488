export const id = 654;
export const ids = [654];
export const modules = {

/***/ 9654:
/***/ ((__unused_webpack_module, exports, __webpack_require__) => {


Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.run = void 0;
const errors_js_1 = __webpack_require__(4758);
const glob_js_1 = __webpack_require__(7987);
const coverage_js_1 = __webpack_require__(3122);
const coverage_js_2 = __webpack_require__(741);
const json_js_1 = __webpack_require__(2794);
const session_js_1 = __webpack_require__(2594);
const terminal_js_1 = __webpack_require__(1028);
const run = async (typed, flags, io) => {
    const { repository, workspace } = await (0, session_js_1.openFromFlags)(flags, io);
    const paths = typed.map((path) => (0, session_js_1.pathFromUser)(repository, io, path));
    const coverage = await (0, coverage_js_1.coverageOf)(workspace, paths.length > 0 ? (0, glob_js_1.compileGlobs)(paths) : undefined);
    const asked = paths.length > 0 ? typed : workspace.config.coverage.code;
    if (asked && coverage.total === 0) {
        throw new errors_js_1.UserError(`${asked.join(', ')} matches no code file`, { hint: 'Tests and generated files do not count.' });
    }
    const { minimum = workspace.config.coverage.minimum } = flags;
    const docFor = await (0, coverage_js_1.docSuggester)(workspace);
    const suggestions = coverage.uncovered.map((file) => ({ file, doc: docFor(file) }));
    const report = { version: 1, passed: !(0, coverage_js_1.isBelow)(coverage, minimum), minimum, ...coverage, suggestions };
    const format = { text: coverage_js_2.formatCoverageText, json: json_js_1.formatJson, markdown: coverage_js_2.formatCoverageMarkdown }[flags.format];
    io.stdout.write(format(report, { colour: (0, terminal_js_1.wantsColour)(io) }));
    return report.passed ? 0 : 1;
};
exports.run = run;


/***/ }),

/***/ 1028:
/***/ ((__unused_webpack_module, exports, __webpack_require__) => {


Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.wantsColour = wantsColour;
exports.textOptions = textOptions;
const node_fs_1 = __webpack_require__(3024);
const node_path_1 = __webpack_require__(6760);
const collections_js_1 = __webpack_require__(3156);
const errors_js_1 = __webpack_require__(4758);
const lines_js_1 = __webpack_require__(8114);
/** As no-color.org and force-color.org have it. */
function wantsColour({ env, stdout }) {
    if (env.NO_COLOR)
        return false;
    return env.FORCE_COLOR ? !/^(?:0|false)$/.test(env.FORCE_COLOR) : stdout.isTTY === true && env.TERM !== 'dumb';
}
/** How to show findings on this terminal: with their lines, and by paths that it can open. */
async function textOptions({ repository, workspace }, findings, io) {
    const files = [...new Set(findings.map(({ file }) => file))].filter((file) => workspace.snapshot.entries.has(file));
    const texts = await (0, collections_js_1.mapAsync)(files, async (file) => [file, (0, lines_js_1.indexLines)(await (0, errors_js_1.unlessUnreadable)(workspace.text(file), ''))]);
    const lines = new Map(texts);
    const cwd = node_fs_1.realpathSync.native(io.cwd);
    return {
        colour: wantsColour(io),
        columns: io.stdout.columns,
        lineOf: (file, line) => lines.get(file)?.line(line),
        pathOf: (file) => (lines.has(file) ? (0, node_path_1.relative)(cwd, (0, node_path_1.join)(repository.root, file)).replaceAll(node_path_1.sep, '/') : file),
    };
}


/***/ }),

/***/ 3122:
/***/ ((__unused_webpack_module, exports, __webpack_require__) => {


Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.docSuggester = void 0;
exports.shareOf = shareOf;
exports.coverageOf = coverageOf;
exports.isCoverageConfigured = isCoverageConfigured;
exports.isBelow = isBelow;
const collections_js_1 = __webpack_require__(3156);
const errors_js_1 = __webpack_require__(4758);
const glob_js_1 = __webpack_require__(7987);
const paths_js_1 = __webpack_require__(5997);
const files_js_1 = __webpack_require__(8774);
const lookup_js_1 = __webpack_require__(3740);
const work_tree_js_1 = __webpack_require__(5536);
const documents_js_1 = __webpack_require__(4971);
const claims_js_1 = __webpack_require__(117);
function shareOf(covered, total) {
    return { percent: total === 0 ? 100 : Math.floor((covered * 1000) / total) / 10, covered, total };
}
const NOT_CODE = /\.(?:png|jpe?g|gif|svg|webp|avif|ico|woff2?|ttf|otf|eot|pdf|mp[34]|zip|gz|snap|map|lock|txt|rst)$|(?:^|\/)\.[^/]+$/i;
async function codeFilter(workspace) {
    const { code, exclude } = workspace.config.coverage;
    const [wanted, excluded] = [code && (0, glob_js_1.compileGlobs)(code), exclude.map(glob_js_1.compileGlob)];
    const attributes = (await (0, lookup_js_1.peekText)(workspace.snapshot, '.gitattributes')) ?? '';
    const marked = (0, work_tree_js_1.parseGitignore)(attributes.match(/^\S+(?=.*\slinguist-(?:generated|vendored)(?:=true)?(?:\s|$))/gm)?.join('\n') ?? '');
    return (path) => {
        if (!(wanted ? wanted(path) && !(0, documents_js_1.isMarkdown)(path) && !NOT_CODE.test(path) : (0, files_js_1.roleOf)(path) === 'product'))
            return false;
        if (excluded.some((glob) => glob.matches(path)))
            return !(0, glob_js_1.matchGlobs)(excluded, path);
        return !(0, files_js_1.isTest)(path) && !(0, files_js_1.isGenerated)(path) && !marked.ignores(path);
    };
}
/** The code files, each with the docs that claim it. */
const claimedFiles = (0, collections_js_1.memoize)(async (workspace) => {
    const { snapshot } = workspace;
    const [isCode, claimsOn] = [await codeFilter(workspace), (0, claims_js_1.claimFinder)(await (0, claims_js_1.claimsOf)(workspace))];
    const files = (0, lookup_js_1.sortedPaths)(snapshot)
        .filter((path) => snapshot.entries.get(path)?.kind === 'file' && isCode(path))
        .map((path) => ({ path, docs: claimsOn(path).map(({ doc }) => doc) }));
    return (0, collections_js_1.filterAsync)(files, async ({ path, docs }) => docs.length > 0 || !(0, files_js_1.saysItIsGenerated)((await (0, lookup_js_1.peekText)(snapshot, path)) ?? ''));
});
async function coverageOf(workspace, only = () => true) {
    const files = (await claimedFiles(workspace)).filter(({ path }) => only(path));
    const share = (some) => shareOf(some.filter(({ docs }) => docs.length > 0).length, some.length);
    return {
        ...share(files),
        uncovered: files.filter(({ docs }) => docs.length === 0).map(({ path }) => path),
        folders: [...(0, collections_js_1.groupBy)(files, ({ path }) => (0, paths_js_1.folderOf)(path))]
            .sort(([a], [b]) => (0, paths_js_1.compareText)(a, b))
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
exports.docSuggester = (0, collections_js_1.memoize)(async (workspace) => {
    const votes = new Map();
    for (const { path, docs } of await claimedFiles(workspace)) {
        for (const place of [`${(0, paths_js_1.folderOf)(path)}/*`, ...(0, paths_js_1.ancestorsOf)(path).slice(0, -1)]) {
            const tally = (0, collections_js_1.getOrCreate)(votes, place, () => new Map());
            for (const doc of docs)
                tally.set(doc, (tally.get(doc) ?? 0) + 1);
        }
    }
    const winner = (place) => [...(votes.get(place) ?? [])].sort(([, a], [, b]) => b - a)[0]?.[0];
    const guides = workspace.documents.filter((doc) => !/change|history|news|blog|^\./i.test(doc));
    const named = await (0, collections_js_1.mapAsync)(guides, async (doc) => ((await (0, errors_js_1.unlessUnreadable)(workspace.text(doc), '')).match(/(?<=[`(\s])[\w.-]+(?:\/[\w.-]+)+\.\w+/g) ?? []).map((path) => ({ doc, path })));
    const byMention = (0, collections_js_1.groupBy)(named.flat(), ({ path }) => path);
    const stemOf = (path) => (0, paths_js_1.withoutExtension)((0, paths_js_1.nameOf)(path)).toLowerCase().replace(/[-_]|e?s$/g, '');
    const byStem = (0, collections_js_1.groupBy)(guides, stemOf);
    const namesake = (path) => (/^(?:index|main|readme)$/.test(stemOf(path)) ? undefined : byStem.get(stemOf(path))?.[0]);
    const readmes = new Map(guides.filter((doc) => stemOf(doc) === 'readme').map((doc) => [(0, paths_js_1.folderOf)(doc), doc]));
    return (path) => byMention.get(path)?.[0]?.doc ??
        namesake(path) ??
        winner(`${(0, paths_js_1.folderOf)(path)}/*`) ??
        (0, paths_js_1.ancestorsOf)(path).map((folder) => namesake(folder) ?? winner(folder) ?? readmes.get(folder)).find(Boolean);
});


/***/ }),

/***/ 741:
/***/ ((__unused_webpack_module, exports, __webpack_require__) => {


Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.describeShare = describeShare;
exports.formatCoverageText = formatCoverageText;
exports.folderRows = folderRows;
exports.formatCoverageMarkdown = formatCoverageMarkdown;
const wording_js_1 = __webpack_require__(697);
const escape_js_1 = __webpack_require__(4031);
const page_js_1 = __webpack_require__(6015);
const text_js_1 = __webpack_require__(5655);
function describeShare({ percent, covered, total }) {
    return total === 0 ? 'there are no code files' : `${percent}%, ${covered} of ${(0, wording_js_1.count)(total, 'file')}`;
}
function headline(report) {
    return `Doc coverage: ${describeShare(report)}${report.passed ? '' : `, under the minimum of ${report.minimum ?? 0}%`}`;
}
const bar = (percent) => '█'.repeat(Math.floor(percent / 10)).padEnd(10, '░');
function formatCoverageText(report, options) {
    const folders = report.folders.map(({ folder, covered, total, percent }) => [folder, `${covered}/${total}`, `${bar(percent)} ${percent}%`]);
    const uncovered = report.suggestions.map(({ file, doc }) => [file, doc ?? '']);
    return (0, text_js_1.paragraphs)([
        folders.length > 0 ? (0, text_js_1.alignColumns)([['Folder', 'Claimed', 'Coverage'], ...folders], options) : [],
        uncovered.length > 0 ? (0, text_js_1.alignColumns)([['Uncovered', 'Could go in'], ...uncovered], options) : [],
        [headline(report)],
    ]);
}
function folderRows({ folders }) {
    return folders.map(({ folder, covered, total, percent }) => (0, page_js_1.tableRow)([(0, escape_js_1.codeSpan)(folder), `${covered}/${total}`, `${bar(percent)} ${percent}%`]));
}
function formatCoverageMarkdown(report) {
    const uncovered = report.suggestions.map(({ file, doc }) => (0, page_js_1.tableRow)([(0, escape_js_1.codeSpan)(file), doc ? (0, escape_js_1.codeSpan)(doc) : '']));
    return (0, page_js_1.renderPage)([
        { before: `### ${headline(report)}` },
        ...(0, page_js_1.table)('', ['Folder', 'Claimed', 'Coverage'], folderRows(report)),
        ...(0, page_js_1.folded)((0, wording_js_1.count)(uncovered.length, 'uncovered file'), ['File', 'Could go in'], uncovered),
    ]);
}


/***/ }),

/***/ 4031:
/***/ ((__unused_webpack_module, exports, __webpack_require__) => {


Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.escapeHtml = escapeHtml;
exports.escapeMarkdown = escapeMarkdown;
exports.codeSpan = codeSpan;
exports.encodePath = encodePath;
const wording_js_1 = __webpack_require__(697);
// A report quotes a pull request's own text, which must stay text wherever it is shown.
/** For HTML content and quoted attributes. */
function escapeHtml(text) {
    return (0, wording_js_1.printable)(text).replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}
/** For a line or a table cell of GitHub's Markdown: no markup, no link, and nobody is notified. */
function escapeMarkdown(text) {
    return ((0, wording_js_1.printable)(text)
        .trim()
        .replace(/[\\`*_[\]<>|~&$]|^[#+=-]|(?<=^\d+)[.)]/g, '\\$&')
        // GitHub finds mentions, references and addresses after it has parsed, so only a word joiner stops it.
        .replace(/@|#(?=\d)|:(?=\/\/|[\w+-]+:)|\bwww(?=\.)|\bGH(?=-\d)/gi, '$&\u2060'));
}
/** A code span that is safe in a table cell. */
function codeSpan(text) {
    const content = (0, wording_js_1.printable)(text);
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
/***/ ((__unused_webpack_module, exports, __webpack_require__) => {


Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.fileUrl = fileUrl;
exports.placeLink = placeLink;
exports.tableRow = tableRow;
exports.table = table;
exports.folded = folded;
exports.renderPage = renderPage;
const escape_js_1 = __webpack_require__(4031);
function fileUrl({ repository, commit }, { file, line }) {
    // GitHub shows Markdown rendered, with no lines to point at, unless asked for the source.
    const plain = /\.(?:md[cx]?|markdown)$/i.test(file) ? '?plain=1' : '';
    return `${repository}/blob/${commit}/${(0, escape_js_1.encodePath)(file)}${line ? `${plain}#L${line}` : ''}`;
}
/** `file:line`, as a link where there are links. */
function placeLink(links, place) {
    const label = (0, escape_js_1.codeSpan)(place.line ? `${place.file}:${place.line}` : place.file);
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
