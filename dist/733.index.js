export const id = 733;
export const ids = [733];
export const modules = {

/***/ 4184:
/***/ ((__unused_webpack_module, exports, __webpack_require__) => {


Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.audit = audit;
exports.isClean = isClean;
const collections_js_1 = __webpack_require__(3156);
const check_js_1 = __webpack_require__(9120);
const plan_js_1 = __webpack_require__(5761);
const run_js_1 = __webpack_require__(241);
const claims_js_1 = __webpack_require__(117);
const coverage_js_1 = __webpack_require__(3122);
const suppressions_js_1 = __webpack_require__(8133);
const repository_js_1 = __webpack_require__(4198);
const problem_js_1 = __webpack_require__(8962);
const workspace_js_1 = __webpack_require__(8568);
const history_js_1 = __webpack_require__(6663);
const lagging_js_1 = __webpack_require__(7860);
const owners_js_1 = __webpack_require__(6087);
const score_js_1 = __webpack_require__(7941);
const stale_js_1 = __webpack_require__(634);
async function audit({ repository, workspace }, options) {
    const { minScore = workspace.config.audit.minScore, now } = options;
    const commit = workspace.snapshot.commit ?? (repository.hasGit ? await (0, repository_js_1.findCommit)(repository, 'HEAD') : undefined);
    const history = commit === undefined ? undefined : await (0, history_js_1.openHistory)(repository, commit, options.onProgress);
    const plan = (0, plan_js_1.planRules)(workspace);
    const [present, past, lagging, coverage, ownersOf] = await Promise.all([
        (0, run_js_1.runPlan)(plan, { workspace, documents: workspace.documents }),
        staleResults(plan, workspace, history),
        history ? (0, lagging_js_1.laggingDocs)(workspace, history) : [],
        (0, coverage_js_1.coverageOf)(workspace),
        (0, owners_js_1.ownerFinder)(workspace.snapshot),
    ]);
    const findings = (0, check_js_1.toFindings)([...present.results, ...past.results], () => ({ introduced: true, counts: true }));
    const notes = history ? [...history.gaps] : ['There is no git history here, so stale references and drift were not looked for.'];
    const report = (0, check_js_1.createReport)({ strict: true, findings, impact: [], notes }, workspace.documents.length);
    const claiming = new Set((await (0, claims_js_1.claimsOf)(workspace)).claims.map(({ doc }) => doc)).size;
    const parts = {
        sound: (0, score_js_1.soundness)(findings, workspace.documents.length),
        fresh: history && claiming > 0 ? 1 - lagging.length / claiming : undefined,
        covered: (0, coverage_js_1.isCoverageConfigured)(workspace) ? coverage.percent / 100 : undefined,
    };
    const score = (0, score_js_1.healthScore)(parts);
    const ageOf = (date) => Math.max(0, Math.floor((now.getTime() - Date.parse(date)) / 86_400_000));
    return {
        version: 1,
        passed: score >= (minScore ?? 0) && (report.passed || !options.strict),
        score,
        minScore,
        parts,
        commit,
        date: now.toISOString().slice(0, 10),
        findings: report.findings.map((finding) => ({
            ...finding,
            owners: ownersOf(finding.file),
            ageDays: finding.cause?.date === undefined ? undefined : ageOf(finding.cause.date),
        })),
        drift: lagging.map((row) => ({ ...row, owners: ownersOf(row.doc), ageDays: ageOf(row.since.date) })),
        coverage,
        unusedSuppressions: await unusedSuppressions(workspace, new Set([...present.used, ...past.used])),
        notes: report.notes,
        summary: report.summary,
    };
}
function isClean({ summary, drift, passed }) {
    return passed && summary.errors + summary.warnings + drift.length === 0;
}
async function staleResults({ steps }, workspace, history) {
    const found = Object.entries(history ? await (0, stale_js_1.staleInHistory)(workspace, history) : {});
    const results = await (0, collections_js_1.mapAsync)(steps, (step) => (0, run_js_1.collect)(step, found.flatMap(([kind, stale]) => (step.rule.id === `stale/${kind}` ? stale.map(problem_js_1.toProblem) : []))));
    return (0, run_js_1.withoutSuppressed)(workspace, results.flat());
}
async function unusedSuppressions(workspace, used) {
    return (await (0, workspace_js_1.readDocuments)(workspace, workspace.documents, suppressions_js_1.maySuppress)).flatMap((document) => (0, suppressions_js_1.suppressionsOf)(document)
        // That rule fires in changes only, so an audit cannot tell.
        .suppressions.filter((suppression) => !used.has(suppression) && !/^impact\/(?:doc|\*)/.test(suppression.rule))
        .map(({ rule, range }) => ({ file: document.path, line: range.line, rule })));
}


/***/ }),

/***/ 6663:
/***/ ((__unused_webpack_module, exports, __webpack_require__) => {


Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.openHistory = openHistory;
const wording_js_1 = __webpack_require__(697);
const git_js_1 = __webpack_require__(8800);
const history_js_1 = __webpack_require__(316);
const repository_js_1 = __webpack_require__(4198);
async function openHistory(repository, head, onProgress) {
    const [total, shallow] = await Promise.all([(0, history_js_1.countCommits)(repository, head), (0, repository_js_1.isShallow)(repository)]);
    const gaps = new Set();
    if (shallow) {
        gaps.add(`This clone is shallow, so only ${(0, wording_js_1.count)(total, 'commit')} could be seen, and older drift is missing. Run "git fetch --unshallow", or check out with fetch-depth: 0.`);
    }
    async function* guarded(items) {
        try {
            yield* items;
        }
        catch (error) {
            if (!(error instanceof git_js_1.GitError))
                throw error;
            gaps.add(`Part of the history could not be read, so older drift may be missing: ${error.message.split('\n').at(-1) ?? ''}`);
        }
    }
    const commits = (async () => {
        const all = [];
        for await (const commit of guarded((0, history_js_1.readCommits)(repository, head)))
            onProgress?.(all.push(commit), total);
        // The oldest commit of a shallow clone seems to add every file.
        return shallow ? all.slice(0, -1) : all;
    })();
    const byId = commits.then((all) => new Map(all.map((commit) => [commit.id, commit])));
    return { repository, head, commits, byId, guarded, gaps, shown: new Map() };
}


/***/ }),

/***/ 7860:
/***/ ((__unused_webpack_module, exports, __webpack_require__) => {


Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.laggingDocs = laggingDocs;
const collections_js_1 = __webpack_require__(3156);
const paths_js_1 = __webpack_require__(5997);
const syntax_js_1 = __webpack_require__(2674);
const claims_js_1 = __webpack_require__(117);
const touch_js_1 = __webpack_require__(8793);
const waivers_js_1 = __webpack_require__(367);
const history_js_1 = __webpack_require__(316);
/** Telling a change of meaning from one of comments takes two parses. Past this count, the rank is clear without. */
const EXACT_COMMITS = 20;
/** The most commits first. */
async function laggingDocs(workspace, history) {
    const claims = await (0, claims_js_1.claimsOf)(workspace);
    if (claims.claims.length === 0)
        return [];
    const claimsOn = (0, claims_js_1.claimFinder)(claims);
    const commits = await history.commits;
    const messages = await (0, history_js_1.findMessages)(history.repository, history.head, new Set(commits.map(({ id }) => id)), 'Docs-Reviewed:');
    /** The docs not yet seen to change, going back in time, by the name that they had then. */
    const open = new Map(claims.claims.map(({ doc }) => [doc, doc]));
    const waiting = new Set(open.keys());
    const lagging = new Map();
    for (const commit of commits) {
        const waivers = (0, waivers_js_1.parseWaivers)(messages.get(commit.id) ?? '', '');
        for (const [name, doc] of waivers.length > 0 ? open : [])
            if ((0, waivers_js_1.waiverFor)(waivers, name))
                waiting.delete(doc);
        for (const { path, previousPath, before, after } of commit.files) {
            const doc = open.get(path);
            if (doc === undefined)
                continue;
            open.delete(path);
            if (before === after)
                open.set(previousPath, doc);
            else
                waiting.delete(doc);
        }
        if (waiting.size === 0)
            break;
        for (const file of commit.files) {
            for (const claim of new Set([...claimsOn(file.path), ...claimsOn(file.previousPath)])) {
                const isExact = (lagging.get(claim.doc)?.commits.size ?? 0) < EXACT_COMMITS;
                if (!waiting.has(claim.doc) || !(await counts(history, claim, file, isExact)))
                    continue;
                const entry = (0, collections_js_1.getOrCreate)(lagging, claim.doc, () => ({ commits: new Set(), files: new Set() }));
                entry.commits.add(commit);
                entry.files.add(file.path);
            }
        }
    }
    return [...lagging]
        .map(([doc, entry]) => {
        const { id = '', date = '' } = [...entry.commits].at(-1) ?? {};
        return { doc, commits: entry.commits.size, files: [...entry.files].sort(), since: { commit: id, date } };
    })
        .sort((a, b) => b.commits - a.commits || (0, paths_js_1.compareText)(a.doc, b.doc));
}
async function counts({ repository }, claim, file, isExact) {
    const symbols = [file.path, file.previousPath].flatMap((name) => (0, claims_js_1.coveringPatterns)(claim, name).map(({ symbol }) => symbol));
    if (symbols.includes(undefined) && (!isExact || file.status !== 'modified'))
        return true;
    const [before, after] = await Promise.all([file.before, file.after].map(async (id) => (0, syntax_js_1.parseCode)(file.path, (await (0, history_js_1.readRevision)(repository, id)) ?? '')));
    return !before || !after || (0, touch_js_1.changedSymbols)(before, after, symbols) !== undefined;
}


/***/ }),

/***/ 6087:
/***/ ((__unused_webpack_module, exports, __webpack_require__) => {


Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.ownerFinder = ownerFinder;
const lookup_js_1 = __webpack_require__(3740);
const work_tree_js_1 = __webpack_require__(5536);
const PLACES = ['.github/CODEOWNERS', 'CODEOWNERS', 'docs/CODEOWNERS'];
const OWNER = /^(?:@[\w.-]+(?:\/[\w.-]+)?|[\w.+-]+@[\w.-]+)$/;
/** Finds the owners of a path, as GitHub reads CODEOWNERS: the last match wins, and invalid lines are skipped. */
async function ownerFinder(snapshot) {
    const file = PLACES.find((place) => snapshot.entries.has(place));
    const text = file === undefined ? '' : ((await (0, lookup_js_1.peekText)(snapshot, file)) ?? '');
    const rules = text.split('\n').flatMap((line) => {
        const [pattern, ...owners] = line.replace(/(?:^|\s)#.*/, '').match(/(?:\\ |\S)+/g) ?? [];
        if (!pattern || /^!|\[/.test(pattern) || !owners.every((owner) => OWNER.test(owner)))
            return [];
        const ignore = (0, work_tree_js_1.parseGitignore)(pattern);
        // Unlike in .gitignore, `docs/*` does not reach into the folders of docs.
        const isShallow = pattern.endsWith('/*');
        const matches = (path) => ignore.ignores(path) && !(isShallow && path.includes('/') && ignore.ignores(path.replace(/[^/]*$/, '')));
        return { owners, matches };
    });
    return (path) => (/^(?:[./]*$|\.?\.?\/)/.test(path) ? [] : (rules.findLast(({ matches }) => matches(path))?.owners ?? []));
}


/***/ }),

/***/ 7941:
/***/ ((__unused_webpack_module, exports, __webpack_require__) => {


Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.soundness = soundness;
exports.healthScore = healthScore;
const collections_js_1 = __webpack_require__(3156);
// docs/audit.md explains these numbers.
const WEIGHTS = { sound: 5, fresh: 3, covered: 2 };
const COSTS = { error: 0.5, warning: 0.25, notice: 0 };
function soundness(findings, documents) {
    const lost = [...(0, collections_js_1.groupBy)(findings, ({ file }) => file).values()].map((own) => Math.min(1, own.reduce((sum, { severity }) => sum + COSTS[severity], 0)));
    return Math.max(0, 1 - lost.reduce((sum, cost) => sum + cost, 0) / Math.max(1, documents));
}
/** From 0 to 10, rounded down to one decimal, so that 10 means nothing is wrong. */
function healthScore(parts) {
    let [sum, weights] = [0, 0];
    for (const part of ['sound', 'fresh', 'covered']) {
        sum += (parts[part] ?? 0) * WEIGHTS[part];
        weights += parts[part] === undefined ? 0 : WEIGHTS[part];
    }
    return Math.floor((sum / weights) * 100 + 1e-9) / 10;
}


/***/ }),

/***/ 634:
/***/ ((__unused_webpack_module, exports, __webpack_require__) => {


Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.staleInHistory = staleInHistory;
const collections_js_1 = __webpack_require__(3156);
const paths_js_1 = __webpack_require__(5997);
const files_js_1 = __webpack_require__(8774);
const scripts_js_1 = __webpack_require__(6017);
const spelling_js_1 = __webpack_require__(9007);
const context_js_1 = __webpack_require__(8484);
const lost_names_js_1 = __webpack_require__(911);
const names_js_1 = __webpack_require__(5127);
const passages_js_1 = __webpack_require__(6026);
const paths_js_2 = __webpack_require__(1119);
const scripts_js_2 = __webpack_require__(743);
const survivors_js_1 = __webpack_require__(4204);
const git_js_1 = __webpack_require__(8800);
const history_js_1 = __webpack_require__(316);
const lookup_js_1 = __webpack_require__(3740);
const workspace_js_1 = __webpack_require__(8568);
// A check asks which docs show what a change removed. An audit goes the other way: it asks what the docs show that
// is not there, and looks in history for the commit that removed it.
async function staleInHistory(workspace, history) {
    const documents = await (0, workspace_js_1.readDocuments)(workspace, (0, context_js_1.livingDocuments)(workspace));
    const [name, path, script] = await Promise.all([
        historicNames(workspace, documents, history),
        historicPaths(workspace, documents, history),
        historicScripts(workspace, documents, history),
    ]);
    const confirm = (found) => (0, collections_js_1.filterAsync)(found, async ({ mention, loss }) => !(0, context_js_1.isAboutThePast)(mention) && (await wasShown(history, mention, loss.cause.commit ?? '')));
    return { name: await confirm(name), path: await confirm(path), script: await confirm(script) };
}
/** Whether the doc had the text before the commit. What was written later is about something else, or about the past. */
function wasShown(history, { document, written }, commit) {
    return (0, collections_js_1.getOrCreate)(history.shown, [commit, document.path, written].join('\0'), async () => {
        const { repository } = history;
        const then = await (0, history_js_1.readRevision)(repository, `${commit}^:${document.path}`);
        if (then !== undefined)
            return then.includes(written);
        // The doc was moved or split since, so any doc of that day will do.
        const search = ['grep', '--quiet', '--fixed-strings', '-e', written, `${commit}^`, '--', '*.md', '*.mdx', ':!*CHANGELOG*', ':!*HISTORY*'];
        return (await (0, git_js_1.askGit)(repository.root, search)) !== undefined;
    });
}
function dated(loss, { id, date }) {
    return { ...loss, cause: { ...loss.cause, commit: id, date } };
}
async function editOf({ repository }, file) {
    const [before = '', after = ''] = await Promise.all([file.before, file.after].map((id) => (0, history_js_1.readRevision)(repository, id)));
    return { path: file.previousPath, before, after };
}
/** The last trace of a name to go may be a use or a comment, so this many earlier removals are tried too. */
const REMOVALS_PER_NAME = 6;
async function historicNames(workspace, documents, history) {
    const mentions = documents.flatMap((document) => (0, names_js_1.nameMentions)(document, (name) => name.length > 2));
    const dead = await (0, survivors_js_1.findDead)(workspace.snapshot, new Set(mentions.map(({ written }) => written)));
    const shown = (0, collections_js_1.groupBy)(mentions.filter((mention) => dead.has(mention.written) && !(0, context_js_1.isAboutThePast)(mention)), ({ written }) => written);
    if (shown.size === 0)
        return [];
    const tries = new Map();
    const losses = [];
    const formsOf = (name) => [name, ...(0, lost_names_js_1.flagsFor)(name)].filter((form) => shown.has(form));
    const squashed = new Set([...shown.keys()].map((name) => name.replace(/^--(?:no-)?|[-_]/g, '').toLowerCase()));
    const examine = async ({ commit: id, path }, names) => {
        const commit = (await history.byId).get(id);
        const file = commit?.files.find(({ previousPath }) => previousPath === path);
        const predating = await (0, collections_js_1.filterAsync)(names, async (name) => {
            for (const mention of formsOf(name).flatMap((form) => shown.get(form) ?? []))
                if (await wasShown(history, mention, id))
                    return true;
            return false;
        });
        if (!commit || !file || predating.length === 0)
            return;
        const edit = await editOf(history, file);
        for (const loss of (0, files_js_1.saysItIsGenerated)(edit.before) ? [] : await (0, lost_names_js_1.lostNames)(edit, new Set(predating))) {
            losses.push(dated(loss, commit));
            tries.set(loss.name, Infinity);
        }
    };
    const suspects = [];
    const removals = (0, history_js_1.readRemovals)(history.repository, history.head, files_js_1.SOURCE_PATHSPECS, (path) => (0, files_js_1.roleOf)(path) === 'product');
    for await (const removal of history.guarded(removals)) {
        const kebab = removal.text.match(/(?<=["'`])[a-z][a-z\d]*(?:-[a-z\d]+)*(?=["'`])/g)?.map((word) => `--${word}`) ?? [];
        const names = [...new Set([...(0, spelling_js_1.namesIn)(removal.text), ...kebab.filter((flag) => shown.has(flag))])].filter((name) => squashed.has(name.replace(/^--(?:no-)?|[-_]/g, '').toLowerCase()) && formsOf(name).length > 0 && (tries.get(name) ?? 0) < REMOVALS_PER_NAME);
        for (const name of names)
            tries.set(name, (tries.get(name) ?? 0) + 1);
        if (names.length > 0)
            suspects.push([{ ...removal, text: '' }, names]);
    }
    for (const [removal, names] of suspects)
        await examine(removal, names.filter((name) => tries.get(name) !== Infinity));
    return (0, names_js_1.staleNames)(workspace, losses, dead);
}
async function historicPaths(workspace, documents, history) {
    const { snapshot } = workspace;
    const exists = (path) => snapshot.entries.has(path) || (0, lookup_js_1.foldersOf)(snapshot).has(path);
    const readings = documents.flatMap((document) => (0, paths_js_2.pathMentions)(document, snapshot)).flatMap((mention) => mention.readings);
    const missing = new Set(readings.map(({ path }) => path).filter((path) => !exists(path)));
    const losses = new Map();
    /** Where each file that was renamed is today. */
    const today = new Map();
    for (const commit of await history.commits) {
        for (const { status, path, previousPath } of commit.files) {
            if (status !== 'deleted' && status !== 'renamed')
                continue;
            const now = status === 'renamed' ? (today.get(path) ?? path) : undefined;
            if (now !== undefined)
                today.set(previousPath, now);
            for (const name of [previousPath, ...(0, paths_js_1.ancestorsOf)(previousPath)].filter((name) => missing.has(name) && !losses.has(name))) {
                const renamedTo = name === previousPath && now !== undefined && exists(now) ? now : undefined;
                losses.set(name, dated({ name, cause: { file: name }, renamedTo }, commit));
            }
        }
    }
    return (0, paths_js_2.stalePaths)(workspace, losses);
}
async function historicScripts(workspace, documents, history) {
    const broken = await (0, collections_js_1.filterAsync)(documents.flatMap(scripts_js_2.scriptMentions), async (mention) => !(await (0, scripts_js_2.canRun)(workspace.snapshot, mention)));
    const names = new Set(broken.map(({ written }) => written));
    if (names.size === 0)
        return [];
    const find = (0, passages_js_1.nameFinder)(new Set([...names].flatMap((name) => [...(0, spelling_js_1.namesIn)(name)].slice(0, 1))));
    const losses = [];
    const pathspecs = ['*package.json', ':(icase)*makefile', '*.mk', ':(icase)*justfile', '*.just'];
    for await (const { commit: id, path, text } of history.guarded((0, history_js_1.readRemovals)(history.repository, history.head, pathspecs, (file) => (0, scripts_js_1.runnerOf)(file) !== undefined))) {
        const commit = find(text).length > 0 ? (await history.byId).get(id) : undefined;
        const file = commit?.files.find(({ previousPath }) => previousPath === path);
        if (commit && file)
            losses.push(...(0, scripts_js_2.lostScripts)(await editOf(history, file)).filter(({ name }) => names.has(name)).map((loss) => dated(loss, commit)));
    }
    return (0, scripts_js_2.staleScripts)(workspace, losses);
}


/***/ }),

/***/ 4114:
/***/ ((__unused_webpack_module, exports, __webpack_require__) => {


Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.run = void 0;
const node_path_1 = __webpack_require__(6760);
const audit_js_1 = __webpack_require__(4184);
const audit_js_2 = __webpack_require__(8809);
const audit_js_3 = __webpack_require__(9249);
const json_js_1 = __webpack_require__(2794);
const progress_js_1 = __webpack_require__(9851);
const session_js_1 = __webpack_require__(2594);
const terminal_js_1 = __webpack_require__(1028);
const run = async (_operands, flags, io) => {
    const session = await (0, session_js_1.openFromFlags)(flags, io);
    const progress = (0, progress_js_1.startProgress)(io.stderr, 'Reading history');
    const result = await (0, audit_js_1.audit)(session, { ...flags, now: new Date(), onProgress: progress.update }).finally(progress.clear);
    const formats = {
        text: async () => (0, audit_js_2.formatAuditText)(result, await (0, terminal_js_1.textOptions)(session, result.findings, io)),
        json: () => (0, json_js_1.formatJson)(result),
        markdown: () => (0, audit_js_2.formatAuditMarkdown)(result, flags),
        html: () => (0, audit_js_3.formatAuditHtml)(result, (0, node_path_1.basename)(session.repository.root)),
    };
    io.stdout.write(await formats[flags.format]());
    return result.passed ? 0 : 1;
};
exports.run = run;


/***/ }),

/***/ 316:
/***/ ((__unused_webpack_module, exports, __webpack_require__) => {


Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.countCommits = countCommits;
exports.readCommits = readCommits;
exports.readRemovals = readRemovals;
exports.readRevision = readRevision;
exports.findMessages = findMessages;
const decode_js_1 = __webpack_require__(4427);
const git_js_1 = __webpack_require__(8800);
const MAIN_LINE = ['--first-parent', '-m', '--no-color', '--no-ext-diff', '--no-textconv', '--no-relative', '--no-notes'];
async function* split(chunks, separator) {
    let rest = [];
    for await (const chunk of chunks) {
        const end = chunk.lastIndexOf(separator);
        if (end === -1)
            rest.push(chunk);
        else {
            yield Buffer.concat([...rest, chunk.subarray(0, end)]).toString().split(separator);
            rest = [chunk.subarray(end + 1)];
        }
    }
}
async function countCommits({ root }, head) {
    return Number(await (0, git_js_1.askGit)(root, ['rev-list', '--first-parent', '--count', head, '--']));
}
/** The first-parent history, newest first. */
async function* readCommits({ root }, head) {
    const args = ['log', ...MAIN_LINE, '--raw', '-z', '--no-abbrev', '--find-renames', '--format=%H %cI', head, '--'];
    let commit;
    let fields = [];
    for await (const records of split((0, git_js_1.streamGit)(root, args), '\0')) {
        for (const record of records) {
            if (fields.length === 0 && !/^\n?:/.test(record)) {
                if (commit)
                    yield commit;
                const [id = '', date = ''] = record.trim().split(' ');
                commit = { id, date, files: [] };
                continue;
            }
            // ":<mode> <mode> <id> <id> <status>", then one path, or two for a rename.
            fields.push(record);
            const [, , before = '', after = '', letter = ''] = (fields[0] ?? '').split(' ');
            if (fields.length < (letter.startsWith('R') ? 3 : 2))
                continue;
            const status = fields.length === 3 ? 'renamed' : letter === 'A' ? 'added' : letter === 'D' ? 'deleted' : 'modified';
            commit?.files.push({ status, path: record, previousPath: fields[1] ?? record, before, after });
            fields = [];
        }
    }
    if (commit)
        yield commit;
}
/** Every removal from the files that `isWanted`, newest first. `pathspecs` spare git the diffs of the others. */
async function* readRemovals({ root }, head, pathspecs, isWanted) {
    const patch = ['--patch', '--unified=0', '--find-renames', '--diff-filter=DMR', '--no-prefix', '--format=%x01%H'];
    let commit = '';
    let inHeader = false;
    let removal;
    for await (const lines of split((0, git_js_1.streamGit)(root, ['log', ...MAIN_LINE, ...patch, head, '--', ...pathspecs]), '\n')) {
        for (const line of lines) {
            if (line.startsWith('-') && !inHeader) {
                if (removal && line.length < 1000)
                    removal.text += `${line.slice(1)}\n`;
            }
            else if (line.startsWith('@@'))
                inHeader = false;
            else if (line.startsWith('--- ')) {
                const path = line.slice(4).replace(/\t$/, '');
                removal = isWanted(path) ? { commit, path, text: '' } : undefined;
            }
            else if (line.startsWith('diff ') || line.startsWith('\x01')) {
                if (removal?.text)
                    yield removal;
                [removal, inHeader] = [undefined, true];
                if (line.startsWith('\x01'))
                    commit = line.slice(1);
            }
        }
    }
    if (removal?.text)
        yield removal;
}
/** The text of an object, by its id or as `commit:path`. Undefined when it is absent, binary or too large. */
async function readRevision({ objects }, name) {
    const blob = /^0+$|\n/.test(name) ? 'missing' : await objects.read(name);
    return typeof blob === 'string' ? undefined : (0, decode_js_1.decodeText)(blob);
}
/** The messages that hold `text`, by the first-parent commit that has them or that merged them. */
async function findMessages({ root }, head, mainLine, text) {
    const messages = new Map();
    if (!(await (0, git_js_1.askGit)(root, ['log', '-1', '-i', '--fixed-strings', `--grep=${text}`, '--format=%H', head, '--'])))
        return messages;
    let holder = head;
    // In this order the commits of a branch follow its merge.
    for await (const entries of split((0, git_js_1.streamGit)(root, ['log', '--topo-order', '-z', '--format=%H%n%B', head, '--']), '\0')) {
        for (const entry of entries) {
            const id = entry.slice(0, entry.indexOf('\n'));
            if (mainLine.has(id))
                holder = id;
            if (entry.toLowerCase().includes(text.toLowerCase()))
                messages.set(holder, `${messages.get(holder) ?? ''}\n${entry}`);
        }
    }
    return messages;
}


/***/ }),

/***/ 8809:
/***/ (function(__unused_webpack_module, exports, __webpack_require__) {


var __importDefault = (this && this.__importDefault) || function (mod) {
    return (mod && mod.__esModule) ? mod : { "default": mod };
};
Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.auditVerdict = auditVerdict;
exports.staleSince = staleSince;
exports.reminders = reminders;
exports.formatAuditText = formatAuditText;
exports.formatAuditMarkdown = formatAuditMarkdown;
const picocolors_1 = __importDefault(__webpack_require__(7336));
const audit_js_1 = __webpack_require__(4184);
const errors_js_1 = __webpack_require__(4758);
const wording_js_1 = __webpack_require__(697);
const report_js_1 = __webpack_require__(3904);
const coverage_js_1 = __webpack_require__(741);
const escape_js_1 = __webpack_require__(4031);
const markdown_js_1 = __webpack_require__(4285);
const page_js_1 = __webpack_require__(6015);
const text_js_1 = __webpack_require__(5655);
const verdict_js_1 = __webpack_require__(687);
function auditVerdict(audit) {
    const { score, minScore = 0, drift } = audit;
    const found = [(0, verdict_js_1.tally)(audit), drift.length > 0 && `${(0, wording_js_1.count)(drift.length, 'doc')} behind the code`].filter(Boolean);
    return `Health ${score.toFixed(1)} of 10${score < minScore ? `, under the minimum of ${minScore}` : ''}: ${found.join(', ') || 'nothing to fix'}`;
}
function staleSince({ cause, ageDays }) {
    return ageDays === undefined ? undefined : `Stale for ${(0, wording_js_1.count)(ageDays, 'day')}, since ${cause?.commit?.slice(0, 7) ?? ''}`;
}
/** What an audit wants looked at that is no finding: a place, and what about it. */
function reminders({ unusedSuppressions }) {
    return unusedSuppressions.map((comment) => [(0, errors_js_1.formatPlace)(comment), `The suppression of ${comment.rule === '*' ? 'all rules' : comment.rule} is no longer needed`]);
}
function formatAuditText(audit, options) {
    const { bold, dim, green, red } = picocolors_1.default.createColors(options.colour === true);
    const drift = audit.drift.map(({ doc, commits, ageDays, files, owners }) => [doc, String(commits), String(ageDays), (0, wording_js_1.listSome)(files, 2), owners.join(' ')]);
    const remarks = [...(audit.coverage.covered > 0 || audit.parts.covered !== undefined ? [`Doc coverage: ${(0, coverage_js_1.describeShare)(audit.coverage)}.`] : []), ...audit.notes];
    return (0, text_js_1.paragraphs)([
        ...(0, text_js_1.formatFindings)(audit.findings, options, (finding) => [staleSince(finding), ...finding.owners].filter(Boolean).join('  ')),
        drift.length > 0 ? (0, text_js_1.alignColumns)([['Behind the code', 'Commits', 'Days', 'Changed code', 'Owners'], ...drift], options) : [],
        reminders(audit).map((row) => (0, wording_js_1.printable)(row.join('  '))),
        [...remarks.map((remark) => dim((0, wording_js_1.printable)(remark))), bold((audit.passed ? green : red)(auditVerdict(audit)))],
    ]);
}
/** Owners are shown as code, which notifies nobody, unless `mentionOwners` is set. */
function formatAuditMarkdown(audit, { links, maxBytes, mentionOwners } = {}) {
    const people = (owners) => owners.map((owner) => (mentionOwners ? owner : (0, escape_js_1.codeSpan)(owner))).join(' ');
    const findings = audit.findings
        .toSorted((a, b) => (b.ageDays ?? -1) - (a.ageDays ?? -1) || (0, report_js_1.byImportance)(a, b))
        .map((finding) => (0, markdown_js_1.findingRow)(finding, links, undefined, [staleSince(finding), people(finding.owners)].filter(Boolean).join(' · ')));
    const drift = audit.drift.map(({ doc, commits, ageDays, files, owners }) => (0, page_js_1.tableRow)([(0, page_js_1.placeLink)(links, { file: doc }), String(commits), String(ageDays), (0, wording_js_1.listSome)(files.map(escape_js_1.codeSpan)), people(owners)]));
    const hasCoverage = audit.coverage.covered > 0 || audit.parts.covered !== undefined;
    return (0, page_js_1.renderPage)([
        { before: `### ${(0, audit_js_1.isClean)(audit) ? '✅' : audit.passed ? markdown_js_1.ICONS.warning : markdown_js_1.ICONS.error} docgate audit: ${auditVerdict(audit)}` },
        ...(0, markdown_js_1.noteSections)(audit.notes),
        ...(0, page_js_1.table)('', markdown_js_1.FINDING_COLUMNS, findings),
        ...(0, page_js_1.table)('#### Docs whose code has moved on', ['Doc', 'Commits', 'Days', 'Changed code', 'Owners'], drift),
        ...(0, page_js_1.table)('#### To review', ['Where', 'What'], reminders(audit).map(([place, text]) => (0, page_js_1.tableRow)([(0, escape_js_1.codeSpan)(place), (0, markdown_js_1.prose)(text)]))),
        ...(0, page_js_1.folded)(`Doc coverage: ${(0, coverage_js_1.describeShare)(audit.coverage)}`, ['Folder', 'Claimed', 'Coverage'], hasCoverage ? (0, coverage_js_1.folderRows)(audit.coverage) : []),
    ], maxBytes);
}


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

/***/ 5601:
/***/ ((__unused_webpack_module, exports) => {


Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.SCRIPT = exports.STYLE = void 0;
exports.STYLE = `
:root { color-scheme: light dark; --line: #8884; --faint: #8881; --quiet: light-dark(#59636e, #9198a1);
  --error: light-dark(#cf222e, #ff7b72); --warning: light-dark(#9a6700, #d29922); --notice: light-dark(#0969da, #58a6ff); }
* { box-sizing: border-box; }
body { max-width: 72rem; margin: 0 auto; padding: 2rem 1rem; font: 15px/1.5 system-ui, sans-serif; }
h1 { margin: 0; font-size: 1.6rem; }
h2 { margin: 2.5rem 0 .75rem; font-size: 1.15rem; }
code { font: .9em ui-monospace, monospace; overflow-wrap: anywhere; }
small, .quiet { color: var(--quiet); }
.cards { display: grid; grid-template-columns: repeat(auto-fit, minmax(9rem, 1fr)); gap: .75rem; margin-top: 1.5rem; }
.cards div { padding: .75rem 1rem; border: 1px solid var(--line); border-radius: 8px; color: var(--quiet); }
.cards b { display: block; font-size: 1.8rem; color: CanvasText; }
.note { padding: .5rem 1rem; border-left: 4px solid var(--warning); background: var(--faint); }
.treemap { position: relative; aspect-ratio: 3 / 1; min-height: 14rem; width: 100%; }
.treemap div { position: absolute; overflow: hidden; border: 1px solid Canvas; color: #fff; font-size: 12px; line-height: 1.3; }
.treemap span { display: block; padding: .25rem .4rem; overflow: hidden; text-overflow: ellipsis; white-space: nowrap; }
.ages { display: grid; grid-template-columns: max-content 1fr; gap: .3rem 1rem; align-items: center; }
.ages i { display: inline-block; height: 1rem; margin-right: .5rem; vertical-align: middle; background: var(--warning); border-radius: 2px; }
.scroll { overflow-x: auto; }
table { width: 100%; border-collapse: collapse; }
th, td { padding: .5rem .75rem .5rem 0; border-bottom: 1px solid var(--line); text-align: left; vertical-align: top; }
td { min-width: 4.5rem; }
td:last-child code { white-space: nowrap; }
.error { color: var(--error); } .warning { color: var(--warning); } .notice { color: var(--notice); }
form { display: flex; flex-wrap: wrap; gap: .5rem; align-items: center; margin-bottom: .5rem; }
input, select { padding: .35rem .5rem; font: inherit; border: 1px solid var(--line); border-radius: 6px; }
input { flex: 1 1 14rem; }
`;
exports.SCRIPT = `
const form = document.querySelector('form');
const rows = [...document.querySelectorAll('#findings tbody tr')];
form?.addEventListener('submit', (event) => event.preventDefault());
form?.addEventListener('input', () => {
  const { text, severity, rule, shown } = form.elements;
  for (const row of rows) {
    row.hidden =
      !row.textContent.toLowerCase().includes(text.value.toLowerCase()) ||
      ![row.dataset.severity, ''].includes(severity.value) ||
      ![row.dataset.rule, ''].includes(rule.value);
  }
  shown.value = rows.filter((row) => !row.hidden).length + ' of ' + rows.length;
});
`;


/***/ }),

/***/ 9249:
/***/ ((__unused_webpack_module, exports, __webpack_require__) => {


Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.formatAuditHtml = formatAuditHtml;
const node_crypto_1 = __webpack_require__(5217);
const errors_js_1 = __webpack_require__(4758);
const wording_js_1 = __webpack_require__(697);
const report_js_1 = __webpack_require__(3904);
const audit_js_1 = __webpack_require__(8809);
const coverage_js_1 = __webpack_require__(741);
const escape_js_1 = __webpack_require__(4031);
const page_js_1 = __webpack_require__(6015);
const assets_js_1 = __webpack_require__(5601);
const treemap_js_1 = __webpack_require__(6528);
/** One page that loads nothing. Its policy lets no script run but its own. */
function formatAuditHtml(audit, name, links) {
    const policy = `default-src 'none'; style-src 'unsafe-inline'; script-src 'sha256-${(0, node_crypto_1.createHash)('sha256').update(assets_js_1.SCRIPT).digest('base64')}'`;
    const { score, summary, drift, coverage } = audit;
    const cards = [
        [score.toFixed(1), 'health, of 10'],
        [summary.errors, 'errors'],
        [summary.warnings, 'warnings'],
        [drift.length, 'docs behind the code'],
        [coverage.total > 0 ? `${coverage.percent}%` : '–', 'of the code claimed'],
    ];
    return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="${policy}">
<title>${(0, escape_js_1.escapeHtml)(`${name}: ${(0, audit_js_1.auditVerdict)(audit)}`)}</title>
<style>${assets_js_1.STYLE}</style>
<h1>Documentation audit of ${(0, escape_js_1.escapeHtml)(name)}</h1>
<div class="quiet">${[(0, wording_js_1.count)(summary.documents, 'document'), audit.commit?.slice(0, 7), audit.date].filter(Boolean).join(' · ')}</div>
<div class="cards">${cards.map(([figure, label]) => `<div><b>${String(figure)}</b>${String(label)}</div>`).join('')}</div>
${audit.notes.map((note) => `<p class="note">${(0, escape_js_1.escapeHtml)(note)}</p>`).join('\n')}
${treemap(audit)}
${ages(audit)}
${table('Docs whose code has moved on', ['Doc', 'Commits', 'Days', 'Changed code', 'Owners'], drift.map((row) => [link(links, { file: row.doc }), `${row.commits}`, `${row.ageDays}`, (0, wording_js_1.listSome)(row.files.map(code)), (0, escape_js_1.escapeHtml)(row.owners.join(' '))]))}
${table('To review', ['Where', 'What'], (0, audit_js_1.reminders)(audit).map(([place, text]) => [code(place), (0, escape_js_1.escapeHtml)(text)]))}
${findings(audit, links)}
<script>${assets_js_1.SCRIPT}</script>
</html>
`;
}
const code = (text) => `<code>${(0, escape_js_1.escapeHtml)(text)}</code>`;
const prose = (text) => (0, escape_js_1.escapeHtml)(text).replace(/`([^`]+)`/g, '<code>$1</code>');
const cells = (tag, contents) => contents.map((content) => `<${tag}>${content}</${tag}>`).join('');
function link(links, place) {
    const label = code((0, errors_js_1.formatPlace)(place));
    return links ? `<a href="${(0, escape_js_1.escapeHtml)((0, page_js_1.fileUrl)(links, place))}">${label}</a>` : label;
}
function table(title, columns, rows) {
    const body = rows.map((row) => `<tr>${cells('td', row)}</tr>`).join('\n');
    return body && `<h2>${title}</h2><div class="scroll"><table><thead><tr>${cells('th', columns)}</tr></thead><tbody>${body}</tbody></table></div>`;
}
function treemap({ coverage }) {
    if (coverage.total === 0)
        return '';
    const tiles = (0, treemap_js_1.squarify)(coverage.folders, ({ total }) => total, { x: 0, y: 0, width: 300, height: 100 }).map(({ item, x, y, width, height }) => {
        const box = `left:${(x / 3).toFixed(2)}%;top:${y.toFixed(2)}%;width:${(width / 3).toFixed(2)}%;height:${height.toFixed(2)}%`;
        // From rust to blue, which stay apart for every kind of colour vision.
        const colour = `color-mix(in oklab, #1f6fb2 ${item.percent}%, #b4532a)`;
        const label = width > 14 && height > 9 ? `<span>${(0, escape_js_1.escapeHtml)(item.folder.split('/').slice(-2).join('/'))}<br>${item.covered}/${item.total}</span>` : '';
        return `<div style="${box};background:${colour}" title="${(0, escape_js_1.escapeHtml)(`${item.folder}: ${(0, coverage_js_1.describeShare)(item)}`)}">${label}</div>`;
    });
    return `<h2>Coverage</h2><p class="quiet">A tile is a folder, sized by its code files. Docs claim all of a blue one and none of a rust one.</p><div class="treemap">${tiles.join('\n')}</div>`;
}
const AGES = [
    [7, 'Under a week'],
    [30, 'Under a month'],
    [182, 'Under six months'],
    [365, 'Under a year'],
    [Infinity, 'A year or more'],
];
function ages({ findings: all, drift }) {
    const days = [...all, ...drift].flatMap(({ ageDays }) => ageDays ?? []);
    if (days.length === 0)
        return '';
    const bars = AGES.map(([limit, label], index) => {
        const amount = days.filter((age) => age < limit && age >= (AGES[index - 1]?.[0] ?? 0)).length;
        return `<span>${label}</span><span><i style="width:${((amount / days.length) * 90).toFixed(1)}%"></i>${amount}</span>`;
    });
    return `<h2>Drift by age</h2><p class="quiet">Stale references, and docs whose code has moved on.</p><div class="ages">${bars.join('\n')}</div>`;
}
function findings(audit, links) {
    if (audit.findings.length === 0)
        return '<h2>Findings</h2><p>None.</p>';
    const select = (name) => {
        const values = [...new Set(audit.findings.map((finding) => finding[name]))].sort();
        return `<select name="${name}" aria-label="${name}"><option value="">Any ${name}</option>${cells('option', values.map(escape_js_1.escapeHtml))}</select>`;
    };
    const rows = audit.findings.toSorted(report_js_1.byImportance).map((finding) => {
        const { severity, rule, file, line, message, hint, owners } = finding;
        const details = [hint, (0, audit_js_1.staleSince)(finding), owners.join(' ')].filter(Boolean).join(' · ');
        const row = [`<span class="${severity}">${severity}</span>`, link(links, { file, line }), `${prose(message)}<br><small>${prose(details)}</small>`, code(rule)];
        return `<tr data-severity="${severity}" data-rule="${(0, escape_js_1.escapeHtml)(rule)}">${cells('td', row)}</tr>`;
    });
    return `<h2>Findings</h2>
<form><input name="text" type="search" placeholder="Filter by file, text or owner" aria-label="Filter">${select('severity')}${select('rule')}<output name="shown">${rows.length} of ${rows.length}</output></form>
<div class="scroll"><table id="findings"><thead><tr>${cells('th', ['Severity', 'Where', 'What is wrong', 'Rule'])}</tr></thead><tbody>${rows.join('\n')}</tbody></table></div>`;
}


/***/ }),

/***/ 6528:
/***/ ((__unused_webpack_module, exports) => {


Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.squarify = squarify;
/** Fills a box with one tile for each item, as near square as can be (Bruls, Huizing and van Wijk's method). */
function squarify(items, sizeOf, whole) {
    const scale = (whole.width * whole.height) / items.reduce((sum, item) => sum + sizeOf(item), 0);
    const areaOf = (item) => sizeOf(item) * scale;
    const queue = items.toSorted((a, b) => sizeOf(b) - sizeOf(a));
    const tiles = [];
    const box = { ...whole };
    for (let first = 0; first < queue.length;) {
        const side = Math.min(box.width, box.height);
        let [area, worst, end] = [0, Infinity, first];
        // A row grows along the shorter side for as long as that makes its worst tile squarer.
        for (; end < queue.length; end++) {
            const [largest, smallest] = [areaOf(queue[first]), areaOf(queue[end])];
            const depth = (area + smallest) / side;
            const ratio = Math.max(largest / depth ** 2, depth ** 2 / smallest);
            if (ratio > worst)
                break;
            [area, worst] = [area + smallest, ratio];
        }
        const [depth, isColumn] = [area / side, box.width >= box.height];
        let along = 0;
        for (const item of queue.slice(first, end)) {
            const length = areaOf(item) / depth;
            tiles.push(isColumn
                ? { item, x: box.x, y: box.y + along, width: depth, height: length }
                : { item, x: box.x + along, y: box.y, width: length, height: depth });
            along += length;
        }
        box[isColumn ? 'x' : 'y'] += depth;
        box[isColumn ? 'width' : 'height'] -= depth;
        first = end;
    }
    return tiles;
}


/***/ })

};
