export const id = 389;
export const ids = [389];
export const modules = {

/***/ 8367:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  s: () => (/* binding */ audit),
  A: () => (/* binding */ isClean)
});

// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(3156);
// EXTERNAL MODULE: ./src/check/check.ts + 1 modules
var check = __webpack_require__(9386);
// EXTERNAL MODULE: ./src/check/plan.ts
var check_plan = __webpack_require__(5761);
// EXTERNAL MODULE: ./src/check/run.ts
var run = __webpack_require__(241);
// EXTERNAL MODULE: ./src/impact/claims.ts + 1 modules
var impact_claims = __webpack_require__(7074);
// EXTERNAL MODULE: ./src/impact/coverage.ts
var impact_coverage = __webpack_require__(3122);
// EXTERNAL MODULE: ./src/markdown/suppressions.ts
var suppressions = __webpack_require__(8133);
// EXTERNAL MODULE: ./src/repo/repository.ts + 1 modules
var repo_repository = __webpack_require__(2005);
// EXTERNAL MODULE: ./src/rules/stale/problem.ts + 1 modules
var problem = __webpack_require__(8300);
// EXTERNAL MODULE: ./src/workspace/workspace.ts + 3 modules
var workspace_workspace = __webpack_require__(14);
// EXTERNAL MODULE: ./src/base/wording.ts
var wording = __webpack_require__(697);
// EXTERNAL MODULE: ./src/repo/git.ts
var git = __webpack_require__(8800);
// EXTERNAL MODULE: ./src/base/decode.ts
var decode = __webpack_require__(4427);
;// CONCATENATED MODULE: ./src/repo/history.ts


const MAIN_LINE = [
    '--first-parent',
    '-m',
    '--no-color',
    '--no-ext-diff',
    '--no-textconv',
    '--no-relative',
    '--no-notes',
];
async function* split(chunks, separator) {
    let rest = [];
    for await (const chunk of chunks) {
        const end = chunk.lastIndexOf(separator);
        if (end === -1)
            rest.push(chunk);
        else {
            yield Buffer.concat([...rest, chunk.subarray(0, end)])
                .toString()
                .split(separator);
            rest = [chunk.subarray(end + 1)];
        }
    }
}
async function countCommits({ root }, head) {
    return Number(await (0,git/* askGit */.gG)(root, ['rev-list', '--first-parent', '--count', head, '--']));
}
/** The first-parent history, newest first. */
async function* readCommits({ root }, head) {
    const args = [
        'log',
        ...MAIN_LINE,
        '--raw',
        '-z',
        '--no-abbrev',
        '--find-renames',
        '--format=%H %cI',
        head,
        '--',
    ];
    let commit;
    let fields = [];
    for await (const records of split((0,git/* streamGit */.t1)(root, args), '\0')) {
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
    const patch = [
        '--patch',
        '--unified=0',
        '--find-renames',
        '--diff-filter=DMR',
        '--no-prefix',
        '--format=%x01%H',
    ];
    let commit = '';
    let inHeader = false;
    let removal;
    for await (const lines of split((0,git/* streamGit */.t1)(root, ['log', ...MAIN_LINE, ...patch, head, '--', ...pathspecs]), '\n')) {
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
    return typeof blob === 'string' ? undefined : (0,decode/* decodeText */.g7)(blob);
}
/** The messages that hold `text`, by the first-parent commit that has them or that merged them. */
async function findMessages({ root }, head, mainLine, text) {
    const messages = new Map();
    if (!(await (0,git/* askGit */.gG)(root, ['log', '-1', '-i', '--fixed-strings', `--grep=${text}`, '--format=%H', head, '--'])))
        return messages;
    let holder = head;
    // In this order the commits of a branch follow its merge.
    for await (const entries of split((0,git/* streamGit */.t1)(root, ['log', '--topo-order', '-z', '--format=%H%n%B', head, '--']), '\0')) {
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

;// CONCATENATED MODULE: ./src/audit/history.ts




async function openHistory(repository, head, onProgress) {
    const [total, shallow] = await Promise.all([countCommits(repository, head), (0,repo_repository/* isShallow */.fE)(repository)]);
    const gaps = new Set();
    if (shallow) {
        gaps.add(`This clone is shallow, so only ${(0,wording/* count */.U9)(total, 'commit')} could be seen, and older drift is missing. Run "git fetch --unshallow", or check out with fetch-depth: 0.`);
    }
    async function* guarded(items) {
        try {
            yield* items;
        }
        catch (error) {
            if (!(error instanceof git/* GitError */.XS))
                throw error;
            gaps.add(`Part of the history could not be read, so older drift may be missing: ${error.message.split('\n').at(-1) ?? ''}`);
        }
    }
    const commits = (async () => {
        const all = [];
        for await (const commit of guarded(readCommits(repository, head))) {
            all.push(commit);
            onProgress?.(all.length, total);
        }
        // The oldest commit of a shallow clone seems to add every file.
        return shallow ? all.slice(0, -1) : all;
    })();
    const byId = commits.then((all) => new Map(all.map((commit) => [commit.id, commit])));
    return { repository, head, commits, byId, guarded, gaps, shown: new Map() };
}

// EXTERNAL MODULE: ./src/base/paths.ts
var paths = __webpack_require__(5997);
// EXTERNAL MODULE: ./src/code/syntax.ts
var syntax = __webpack_require__(2674);
// EXTERNAL MODULE: ./src/impact/touch.ts + 1 modules
var touch = __webpack_require__(2965);
// EXTERNAL MODULE: ./src/impact/waivers.ts
var impact_waivers = __webpack_require__(367);
;// CONCATENATED MODULE: ./src/audit/lagging.ts







/** Telling a change of meaning from one of comments takes two parses. Past this count, the rank is clear without. */
const EXACT_COMMITS = 20;
/** The most commits first. */
async function laggingDocs(workspace, history) {
    const claims = await (0,impact_claims/* claimsOf */.ds)(workspace);
    if (claims.claims.length === 0)
        return [];
    const claimsOn = (0,impact_claims/* claimFinder */.nA)(claims);
    const commits = await history.commits;
    const messages = await findMessages(history.repository, history.head, new Set(commits.map(({ id }) => id)), 'Docs-Reviewed:');
    /** The docs not yet seen to change, going back in time, by the name that they had then. */
    const open = new Map(claims.claims.map(({ doc }) => [doc, doc]));
    const waiting = new Set(open.keys());
    const lagging = new Map();
    for (const commit of commits) {
        const waivers = (0,impact_waivers/* parseWaivers */.dU)(messages.get(commit.id) ?? '', '');
        for (const [name, doc] of waivers.length > 0 ? open : [])
            if ((0,impact_waivers/* waiverFor */.Qd)(waivers, name))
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
                const entry = (0,collections/* getOrCreate */.Ic)(lagging, claim.doc, () => ({
                    commits: new Set(),
                    files: new Set(),
                }));
                entry.commits.add(commit);
                entry.files.add(file.path);
            }
        }
    }
    return [...lagging]
        .map(([doc, entry]) => {
        const { id = '', date = '' } = [...entry.commits].at(-1) ?? {};
        return {
            doc,
            commits: entry.commits.size,
            files: [...entry.files].sort(),
            since: { commit: id, date },
        };
    })
        .sort((a, b) => b.commits - a.commits || (0,paths/* compareText */.n6)(a.doc, b.doc));
}
async function counts({ repository }, claim, file, isExact) {
    const symbols = [file.path, file.previousPath].flatMap((name) => (0,impact_claims/* coveringPatterns */.Fp)(claim, name).map(({ symbol }) => symbol));
    if (symbols.includes(undefined) && (!isExact || file.status !== 'modified'))
        return true;
    const [before, after] = await Promise.all([file.before, file.after].map(async (id) => (0,syntax/* parseCode */.X)(file.path, (await readRevision(repository, id)) ?? '')));
    return !before || !after || (0,touch/* changedSymbols */.a)(before, after, symbols) !== undefined;
}

// EXTERNAL MODULE: ./src/repo/lookup.ts
var lookup = __webpack_require__(3740);
// EXTERNAL MODULE: ./src/repo/work-tree.ts
var work_tree = __webpack_require__(5536);
;// CONCATENATED MODULE: ./src/audit/owners.ts


const PLACES = ['.github/CODEOWNERS', 'CODEOWNERS', 'docs/CODEOWNERS'];
const OWNER = /^(?:@[\w.-]+(?:\/[\w.-]+)?|[\w.+-]+@[\w.-]+)$/;
/** Finds the owners of a path, as GitHub reads CODEOWNERS: the last match wins, and invalid lines are skipped. */
async function ownerFinder(snapshot) {
    const file = PLACES.find((place) => snapshot.entries.has(place));
    const text = file === undefined ? '' : ((await (0,lookup/* peekText */.XP)(snapshot, file)) ?? '');
    const rules = text.split('\n').flatMap((line) => {
        const [pattern, ...owners] = line.replace(/(?:^|\s)#.*/, '').match(/(?:\\ |\S)+/g) ?? [];
        if (!pattern || /^!|\[/.test(pattern) || !owners.every((owner) => OWNER.test(owner)))
            return [];
        const ignore = (0,work_tree/* parseGitignore */.s)(pattern);
        // Unlike in .gitignore, `docs/*` does not reach into the folders of docs.
        const isShallow = pattern.endsWith('/*');
        const matches = (path) => ignore.ignores(path) &&
            !(isShallow && path.includes('/') && ignore.ignores(path.replace(/[^/]*$/, '')));
        return { owners, matches };
    });
    return (path) => /^(?:[./]*$|\.?\.?\/)/.test(path) ? [] : (rules.findLast(({ matches }) => matches(path))?.owners ?? []);
}

;// CONCATENATED MODULE: ./src/audit/score.ts

// docs/audit.md explains these numbers.
const WEIGHTS = { sound: 5, fresh: 3, covered: 2 };
const COSTS = { error: 0.5, warning: 0.25, notice: 0 };
function soundness(findings, documents) {
    const lost = [...(0,collections/* groupBy */.$z)(findings, ({ file }) => file).values()].map((own) => Math.min(1, own.reduce((sum, { severity }) => sum + COSTS[severity], 0)));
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

// EXTERNAL MODULE: ./src/code/files.ts
var files = __webpack_require__(8774);
// EXTERNAL MODULE: ./src/code/scripts.ts
var scripts = __webpack_require__(6017);
// EXTERNAL MODULE: ./src/code/spelling.ts
var spelling = __webpack_require__(9007);
// EXTERNAL MODULE: ./src/drift/context.ts
var context = __webpack_require__(8484);
// EXTERNAL MODULE: ./src/drift/lost-names.ts
var lost_names = __webpack_require__(911);
// EXTERNAL MODULE: ./src/drift/names.ts
var names = __webpack_require__(5127);
// EXTERNAL MODULE: ./src/drift/passages.ts
var passages = __webpack_require__(6026);
// EXTERNAL MODULE: ./src/drift/paths.ts
var drift_paths = __webpack_require__(1119);
// EXTERNAL MODULE: ./src/drift/scripts.ts
var drift_scripts = __webpack_require__(743);
// EXTERNAL MODULE: ./src/drift/survivors.ts
var survivors = __webpack_require__(4204);
;// CONCATENATED MODULE: ./src/audit/stale.ts
















// A check asks which docs show what a change removed. An audit goes the other way: it asks what the docs show that
// is not there, and looks in history for the commit that removed it.
async function staleInHistory(workspace, history) {
    const documents = await (0,workspace_workspace/* readDocuments */.r)(workspace, (0,context/* livingDocuments */.gk)(workspace));
    const [name, path, script] = await Promise.all([
        historicNames(workspace, documents, history),
        historicPaths(workspace, documents, history),
        historicScripts(workspace, documents, history),
    ]);
    const confirm = (found) => (0,collections/* filterAsync */.dS)(found, async ({ mention, loss }) => !(0,context/* isAboutThePast */.jT)(mention) && (await wasShown(history, mention, loss.cause.commit ?? '')));
    return { name: await confirm(name), path: await confirm(path), script: await confirm(script) };
}
/** Whether the doc had the text before the commit. What was written later is about something else, or about the past. */
function wasShown(history, { document, written }, commit) {
    return (0,collections/* getOrCreate */.Ic)(history.shown, [commit, document.path, written].join('\0'), async () => {
        const { repository } = history;
        const then = await readRevision(repository, `${commit}^:${document.path}`);
        if (then !== undefined)
            return then.includes(written);
        // The doc was moved or split since, so any doc of that day will do.
        const search = [
            'grep',
            '--quiet',
            '--fixed-strings',
            '-e',
            written,
            `${commit}^`,
            '--',
            '*.md',
            '*.mdx',
            ':!*CHANGELOG*',
            ':!*HISTORY*',
        ];
        return (await (0,git/* askGit */.gG)(repository.root, search)) !== undefined;
    });
}
function dated(loss, { id, date }) {
    return { ...loss, cause: { ...loss.cause, commit: id, date } };
}
async function editOf({ repository }, file) {
    const [before = '', after = ''] = await Promise.all([file.before, file.after].map((id) => readRevision(repository, id)));
    return { path: file.previousPath, before, after };
}
/** The last trace of a name to go may be a use or a comment, so this many earlier removals are tried too. */
const REMOVALS_PER_NAME = 6;
async function historicNames(workspace, documents, history) {
    const mentions = documents.flatMap((document) => (0,names/* nameMentions */.rl)(document, (name) => name.length > 2));
    const dead = await (0,survivors/* findDead */.s)(workspace.snapshot, new Set(mentions.map(({ written }) => written)));
    const shown = (0,collections/* groupBy */.$z)(mentions.filter((mention) => dead.has(mention.written) && !(0,context/* isAboutThePast */.jT)(mention)), ({ written }) => written);
    if (shown.size === 0)
        return [];
    const tries = new Map();
    const losses = [];
    const formsOf = (name) => [name, ...(0,lost_names/* flagsFor */.tb)(name)].filter((form) => shown.has(form));
    const squashed = new Set([...shown.keys()].map((name) => name.replace(/^--(?:no-)?|[-_]/g, '').toLowerCase()));
    const examine = async ({ commit: id, path }, names) => {
        const commit = (await history.byId).get(id);
        const file = commit?.files.find(({ previousPath }) => previousPath === path);
        const predating = await (0,collections/* filterAsync */.dS)(names, async (name) => {
            for (const mention of formsOf(name).flatMap((form) => shown.get(form) ?? []))
                if (await wasShown(history, mention, id))
                    return true;
            return false;
        });
        if (!commit || !file || predating.length === 0)
            return;
        const edit = await editOf(history, file);
        for (const loss of (0,files/* saysItIsGenerated */.Vy)(edit.before) ? [] : await (0,lost_names/* lostNames */.PR)(edit, new Set(predating))) {
            losses.push(dated(loss, commit));
            tries.set(loss.name, Infinity);
        }
    };
    const suspects = [];
    const removals = readRemovals(history.repository, history.head, files/* SOURCE_PATHSPECS */.Ew, (path) => (0,files/* roleOf */.kp)(path) === 'product');
    for await (const removal of history.guarded(removals)) {
        const kebab = removal.text.match(/(?<=["'`])[a-z][a-z\d]*(?:-[a-z\d]+)*(?=["'`])/g)?.map((word) => `--${word}`) ?? [];
        const names = [...new Set([...(0,spelling/* namesIn */.wX)(removal.text), ...kebab.filter((flag) => shown.has(flag))])].filter((name) => squashed.has(name.replace(/^--(?:no-)?|[-_]/g, '').toLowerCase()) &&
            formsOf(name).length > 0 &&
            (tries.get(name) ?? 0) < REMOVALS_PER_NAME);
        for (const name of names)
            tries.set(name, (tries.get(name) ?? 0) + 1);
        if (names.length > 0)
            suspects.push([{ ...removal, text: '' }, names]);
    }
    for (const [removal, names] of suspects)
        await examine(removal, names.filter((name) => tries.get(name) !== Infinity));
    return (0,names/* staleNames */.EO)(workspace, losses, dead);
}
async function historicPaths(workspace, documents, history) {
    const { snapshot } = workspace;
    const exists = (path) => snapshot.entries.has(path) || (0,lookup/* foldersOf */.pd)(snapshot).has(path);
    const readings = documents
        .flatMap((document) => (0,drift_paths/* pathMentions */.P)(document, snapshot))
        .flatMap((mention) => mention.readings);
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
            for (const name of [previousPath, ...(0,paths/* ancestorsOf */.Gw)(previousPath)].filter((name) => missing.has(name) && !losses.has(name))) {
                const renamedTo = name === previousPath && now !== undefined && exists(now) ? now : undefined;
                losses.set(name, dated({ name, cause: { file: name }, renamedTo }, commit));
            }
        }
    }
    return (0,drift_paths/* stalePaths */.E)(workspace, losses);
}
async function historicScripts(workspace, documents, history) {
    const broken = await (0,collections/* filterAsync */.dS)(documents.flatMap(drift_scripts/* scriptMentions */.rn), async (mention) => !(await (0,drift_scripts/* canRun */.Q2)(workspace.snapshot, mention)));
    const names = new Set(broken.map(({ written }) => written));
    if (names.size === 0)
        return [];
    const find = (0,passages/* nameFinder */.Mu)(new Set([...names].flatMap((name) => [...(0,spelling/* namesIn */.wX)(name)].slice(0, 1))));
    const losses = [];
    const pathspecs = ['*package.json', ':(icase)*makefile', '*.mk', ':(icase)*justfile', '*.just'];
    for await (const { commit: id, path, text } of history.guarded(readRemovals(history.repository, history.head, pathspecs, (file) => (0,scripts/* runnerOf */.m)(file) !== undefined))) {
        const commit = find(text).length > 0 ? (await history.byId).get(id) : undefined;
        const file = commit?.files.find(({ previousPath }) => previousPath === path);
        if (commit && file)
            losses.push(...(0,drift_scripts/* lostScripts */.vl)(await editOf(history, file))
                .filter(({ name }) => names.has(name))
                .map((loss) => dated(loss, commit)));
    }
    return (0,drift_scripts/* staleScripts */.oy)(workspace, losses);
}

;// CONCATENATED MODULE: ./src/audit/audit.ts















async function audit({ repository, workspace }, options) {
    const { minScore = workspace.config.audit.minScore, now } = options;
    const commit = workspace.snapshot.commit ?? (repository.hasGit ? await (0,repo_repository/* findCommit */.fq)(repository, 'HEAD') : undefined);
    const history = commit === undefined ? undefined : await openHistory(repository, commit, options.onProgress);
    const plan = (0,check_plan/* planRules */.T)(workspace);
    const [present, past, lagging, coverage, ownersOf] = await Promise.all([
        (0,run/* runPlan */.YL)(plan, { workspace, documents: workspace.documents }),
        staleResults(plan, workspace, history),
        history ? laggingDocs(workspace, history) : [],
        (0,impact_coverage/* coverageOf */._5)(workspace),
        ownerFinder(workspace.snapshot),
    ]);
    const findings = (0,check/* toFindings */.Sz)([...present.results, ...past.results], () => ({
        introduced: true,
        counts: true,
    }));
    const notes = history
        ? [...history.gaps]
        : ['There is no git history here, so stale references and drift were not looked for.'];
    const report = (0,check/* createReport */.LU)({ strict: true, findings, impact: [], notes }, workspace.documents.length);
    const claiming = new Set((await (0,impact_claims/* claimsOf */.ds)(workspace)).claims.map(({ doc }) => doc)).size;
    const parts = {
        sound: soundness(findings, workspace.documents.length),
        fresh: history && claiming > 0 ? 1 - lagging.length / claiming : undefined,
        covered: (0,impact_coverage/* isCoverageConfigured */.dr)(workspace) ? coverage.percent / 100 : undefined,
    };
    const score = healthScore(parts);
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
    const found = Object.entries(history ? await staleInHistory(workspace, history) : {});
    const results = await (0,collections/* mapAsync */.lX)(steps, (step) => (0,run/* collect */.Fo)(step, found.flatMap(([kind, stale]) => (step.rule.id === `stale/${kind}` ? stale.map(problem/* toProblem */.H) : []))));
    return (0,run/* withoutSuppressed */.R6)(workspace, results.flat());
}
async function unusedSuppressions(workspace, used) {
    return (await (0,workspace_workspace/* readDocuments */.r)(workspace, workspace.documents, suppressions/* maySuppress */.Fk)).flatMap((document) => (0,suppressions/* suppressionsOf */.mG)(document)
        // That rule fires in changes only, so an audit cannot tell.
        .suppressions.filter((suppression) => !used.has(suppression) && !/^impact\/(?:doc|\*)/.test(suppression.rule))
        .map(({ rule, range }) => ({ file: document.path, line: range.line, rule })));
}


/***/ }),

/***/ 8809:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ow: () => (/* binding */ reminders),
/* harmony export */   Rm: () => (/* binding */ auditVerdict),
/* harmony export */   _g: () => (/* binding */ staleSince),
/* harmony export */   ee: () => (/* binding */ formatAuditMarkdown),
/* harmony export */   ke: () => (/* binding */ formatAuditText)
/* harmony export */ });
/* harmony import */ var picocolors__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(7336);
/* harmony import */ var picocolors__WEBPACK_IMPORTED_MODULE_8___default = /*#__PURE__*/__webpack_require__.n(picocolors__WEBPACK_IMPORTED_MODULE_8__);
/* harmony import */ var _audit_audit_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8367);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4758);
/* harmony import */ var _base_wording_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(697);
/* harmony import */ var _check_report_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3904);
/* harmony import */ var _coverage_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(741);
/* harmony import */ var _escape_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(6412);
/* harmony import */ var _markdown_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(4285);
/* harmony import */ var _page_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(6015);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(8660);
/* harmony import */ var _verdict_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(687);











function auditVerdict(audit) {
    const { score, minScore = 0, drift } = audit;
    const found = [(0,_verdict_js__WEBPACK_IMPORTED_MODULE_6__/* .tally */ .N4)(audit), drift.length > 0 && `${(0,_base_wording_js__WEBPACK_IMPORTED_MODULE_7__/* .count */ .U9)(drift.length, 'doc')} behind the code`].filter(Boolean);
    return `Health ${score.toFixed(1)} of 10${score < minScore ? `, under the minimum of ${minScore}` : ''}: ${found.join(', ') || 'nothing to fix'}`;
}
function staleSince({ cause, ageDays }) {
    return ageDays === undefined
        ? undefined
        : `Stale for ${(0,_base_wording_js__WEBPACK_IMPORTED_MODULE_7__/* .count */ .U9)(ageDays, 'day')}, since ${cause?.commit?.slice(0, 7) ?? ''}`;
}
/** What an audit wants looked at that is no finding: a place, and what about it. */
function reminders({ unusedSuppressions }) {
    return unusedSuppressions.map((comment) => [
        (0,_base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .formatPlace */ .dE)(comment),
        `The suppression of ${comment.rule === '*' ? 'all rules' : comment.rule} is no longer needed`,
    ]);
}
function formatAuditText(audit, options) {
    const { bold, dim, green, red } = picocolors__WEBPACK_IMPORTED_MODULE_8___default().createColors(options.colour === true);
    const drift = audit.drift.map(({ doc, commits, ageDays, files, owners }) => [
        doc,
        String(commits),
        String(ageDays),
        (0,_base_wording_js__WEBPACK_IMPORTED_MODULE_7__/* .listSome */ .XT)(files, 2),
        owners.join(' '),
    ]);
    const remarks = [
        ...(audit.coverage.covered > 0 || audit.parts.covered !== undefined
            ? [`Doc coverage: ${(0,_coverage_js__WEBPACK_IMPORTED_MODULE_3__/* .describeShare */ .rm)(audit.coverage)}.`]
            : []),
        ...audit.notes,
    ];
    return (0,_text_js__WEBPACK_IMPORTED_MODULE_5__/* .paragraphs */ .qN)([
        ...(0,_text_js__WEBPACK_IMPORTED_MODULE_5__/* .formatFindings */ .eg)(audit.findings, options, (finding) => [staleSince(finding), ...finding.owners].filter(Boolean).join('  ')),
        drift.length > 0
            ? (0,_text_js__WEBPACK_IMPORTED_MODULE_5__/* .alignColumns */ .RM)([['Behind the code', 'Commits', 'Days', 'Changed code', 'Owners'], ...drift], options)
            : [],
        reminders(audit).map((row) => (0,_base_wording_js__WEBPACK_IMPORTED_MODULE_7__/* .printable */ .g$)(row.join('  '))),
        [
            ...remarks.map((remark) => dim((0,_base_wording_js__WEBPACK_IMPORTED_MODULE_7__/* .printable */ .g$)(remark))),
            bold((audit.passed ? green : red)(auditVerdict(audit))),
        ],
    ]);
}
/** Owners are shown as code, which notifies nobody, unless `mentionOwners` is set. */
function formatAuditMarkdown(audit, { links, maxBytes, mentionOwners } = {}) {
    const people = (owners) => owners.map((owner) => (mentionOwners ? owner : (0,_escape_js__WEBPACK_IMPORTED_MODULE_9__/* .codeSpan */ .SS)(owner))).join(' ');
    const findings = audit.findings
        .toSorted((a, b) => (b.ageDays ?? -1) - (a.ageDays ?? -1) || (0,_check_report_js__WEBPACK_IMPORTED_MODULE_2__/* .byImportance */ .G5)(a, b))
        .map((finding) => (0,_markdown_js__WEBPACK_IMPORTED_MODULE_4__/* .findingRow */ .ex)(finding, links, undefined, [staleSince(finding), people(finding.owners)].filter(Boolean).join(' · ')));
    const drift = audit.drift.map(({ doc, commits, ageDays, files, owners }) => (0,_page_js__WEBPACK_IMPORTED_MODULE_10__/* .tableRow */ .jD)([
        (0,_page_js__WEBPACK_IMPORTED_MODULE_10__/* .placeLink */ .aE)(links, { file: doc }),
        String(commits),
        String(ageDays),
        (0,_base_wording_js__WEBPACK_IMPORTED_MODULE_7__/* .listSome */ .XT)(files.map(_escape_js__WEBPACK_IMPORTED_MODULE_9__/* .codeSpan */ .SS)),
        people(owners),
    ]));
    const hasCoverage = audit.coverage.covered > 0 || audit.parts.covered !== undefined;
    return (0,_page_js__WEBPACK_IMPORTED_MODULE_10__/* .renderPage */ .Cf)([
        {
            before: `### ${(0,_audit_audit_js__WEBPACK_IMPORTED_MODULE_0__/* .isClean */ .A)(audit) ? '✅' : audit.passed ? _markdown_js__WEBPACK_IMPORTED_MODULE_4__/* .ICONS */ .Ze.warning : _markdown_js__WEBPACK_IMPORTED_MODULE_4__/* .ICONS */ .Ze.error} docgate audit: ${auditVerdict(audit)}`,
        },
        ...(0,_markdown_js__WEBPACK_IMPORTED_MODULE_4__/* .noteSections */ .BM)(audit.notes),
        ...(0,_page_js__WEBPACK_IMPORTED_MODULE_10__/* .table */ .tp)('', _markdown_js__WEBPACK_IMPORTED_MODULE_4__/* .FINDING_COLUMNS */ .GR, findings),
        ...(0,_page_js__WEBPACK_IMPORTED_MODULE_10__/* .table */ .tp)('#### Docs whose code has moved on', ['Doc', 'Commits', 'Days', 'Changed code', 'Owners'], drift),
        ...(0,_page_js__WEBPACK_IMPORTED_MODULE_10__/* .table */ .tp)('#### To review', ['Where', 'What'], reminders(audit).map(([place, text]) => (0,_page_js__WEBPACK_IMPORTED_MODULE_10__/* .tableRow */ .jD)([(0,_escape_js__WEBPACK_IMPORTED_MODULE_9__/* .codeSpan */ .SS)(place), (0,_markdown_js__WEBPACK_IMPORTED_MODULE_4__/* .prose */ .CS)(text)]))),
        ...(0,_page_js__WEBPACK_IMPORTED_MODULE_10__/* .folded */ .TM)(`Doc coverage: ${(0,_coverage_js__WEBPACK_IMPORTED_MODULE_3__/* .describeShare */ .rm)(audit.coverage)}`, ['Folder', 'Claimed', 'Coverage'], hasCoverage ? (0,_coverage_js__WEBPACK_IMPORTED_MODULE_3__/* .folderRows */ .kP)(audit.coverage) : []),
    ], maxBytes);
}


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

/***/ 3389:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  O: () => (/* binding */ formatAuditHtml)
});

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(7598);
// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(4758);
// EXTERNAL MODULE: ./src/base/wording.ts
var wording = __webpack_require__(697);
// EXTERNAL MODULE: ./src/check/report.ts
var report = __webpack_require__(3904);
// EXTERNAL MODULE: ./src/report/audit.ts
var report_audit = __webpack_require__(8809);
// EXTERNAL MODULE: ./src/report/coverage.ts
var report_coverage = __webpack_require__(741);
// EXTERNAL MODULE: ./src/report/escape.ts
var report_escape = __webpack_require__(6412);
// EXTERNAL MODULE: ./src/report/page.ts
var page = __webpack_require__(6015);
;// CONCATENATED MODULE: ./src/report/html/assets.ts
const STYLE = `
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
const SCRIPT = `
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

;// CONCATENATED MODULE: ./src/report/html/treemap.ts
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

;// CONCATENATED MODULE: ./src/report/html/audit.ts










/** One page that loads nothing. Its policy lets no script run but its own. */
function formatAuditHtml(audit, name, links) {
    const policy = `default-src 'none'; style-src 'unsafe-inline'; script-src 'sha256-${(0,external_node_crypto_.createHash)('sha256').update(SCRIPT).digest('base64')}'`;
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
<title>${(0,report_escape/* escapeHtml */.ZD)(`${name}: ${(0,report_audit/* auditVerdict */.Rm)(audit)}`)}</title>
<style>${STYLE}</style>
<h1>Documentation audit of ${(0,report_escape/* escapeHtml */.ZD)(name)}</h1>
<div class="quiet">${[(0,wording/* count */.U9)(summary.documents, 'document'), audit.commit?.slice(0, 7), audit.date].filter(Boolean).join(' · ')}</div>
<div class="cards">${cards.map(([figure, label]) => `<div><b>${String(figure)}</b>${String(label)}</div>`).join('')}</div>
${audit.notes.map((note) => `<p class="note">${(0,report_escape/* escapeHtml */.ZD)(note)}</p>`).join('\n')}
${treemap(audit)}
${ages(audit)}
${table('Docs whose code has moved on', ['Doc', 'Commits', 'Days', 'Changed code', 'Owners'], drift.map((row) => [
        audit_link(links, { file: row.doc }),
        `${row.commits}`,
        `${row.ageDays}`,
        (0,wording/* listSome */.XT)(row.files.map(code)),
        (0,report_escape/* escapeHtml */.ZD)(row.owners.join(' ')),
    ]))}
${table('To review', ['Where', 'What'], (0,report_audit/* reminders */.Ow)(audit).map(([place, text]) => [code(place), (0,report_escape/* escapeHtml */.ZD)(text)]))}
${findings(audit, links)}
<script>${SCRIPT}</script>
</html>
`;
}
const code = (text) => `<code>${(0,report_escape/* escapeHtml */.ZD)(text)}</code>`;
const prose = (text) => (0,report_escape/* escapeHtml */.ZD)(text).replace(/`([^`]+)`/g, '<code>$1</code>');
const cells = (tag, contents) => contents.map((content) => `<${tag}>${content}</${tag}>`).join('');
function audit_link(links, place) {
    const label = code((0,errors/* formatPlace */.dE)(place));
    return links ? `<a href="${(0,report_escape/* escapeHtml */.ZD)((0,page/* fileUrl */.iw)(links, place))}">${label}</a>` : label;
}
function table(title, columns, rows) {
    const body = rows.map((row) => `<tr>${cells('td', row)}</tr>`).join('\n');
    return (body &&
        `<h2>${title}</h2><div class="scroll"><table><thead><tr>${cells('th', columns)}</tr></thead><tbody>${body}</tbody></table></div>`);
}
function treemap({ coverage }) {
    if (coverage.total === 0)
        return '';
    const tiles = squarify(coverage.folders, ({ total }) => total, { x: 0, y: 0, width: 300, height: 100 }).map(({ item, x, y, width, height }) => {
        const box = `left:${(x / 3).toFixed(2)}%;top:${y.toFixed(2)}%;width:${(width / 3).toFixed(2)}%;height:${height.toFixed(2)}%`;
        // From rust to blue, which stay apart for every kind of colour vision.
        const colour = `color-mix(in oklab, #1f6fb2 ${item.percent}%, #b4532a)`;
        const label = width > 14 && height > 9
            ? `<span>${(0,report_escape/* escapeHtml */.ZD)(item.folder.split('/').slice(-2).join('/'))}<br>${item.covered}/${item.total}</span>`
            : '';
        return `<div style="${box};background:${colour}" title="${(0,report_escape/* escapeHtml */.ZD)(`${item.folder}: ${(0,report_coverage/* describeShare */.rm)(item)}`)}">${label}</div>`;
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
        return `<select name="${name}" aria-label="${name}"><option value="">Any ${name}</option>${cells('option', values.map(report_escape/* escapeHtml */.ZD))}</select>`;
    };
    const rows = audit.findings.toSorted(report/* byImportance */.G5).map((finding) => {
        const { severity, rule, file, line, message, hint, owners } = finding;
        const details = [hint, (0,report_audit/* staleSince */._g)(finding), owners.join(' ')].filter(Boolean).join(' · ');
        const row = [
            `<span class="${severity}">${severity}</span>`,
            audit_link(links, { file, line }),
            `${prose(message)}<br><small>${prose(details)}</small>`,
            code(rule),
        ];
        return `<tr data-severity="${severity}" data-rule="${(0,report_escape/* escapeHtml */.ZD)(rule)}">${cells('td', row)}</tr>`;
    });
    return `<h2>Findings</h2>
<form><input name="text" type="search" placeholder="Filter by file, text or owner" aria-label="Filter">${select('severity')}${select('rule')}<output name="shown">${rows.length} of ${rows.length}</output></form>
<div class="scroll"><table id="findings"><thead><tr>${cells('th', ['Severity', 'Where', 'What is wrong', 'Rule'])}</tr></thead><tbody>${rows.join('\n')}</tbody></table></div>`;
}


/***/ })

};
