export const id = 628;
export const ids = [628];
export const modules = {

/***/ 3151:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  iP: () => (/* binding */ announce),
  g5: () => (/* binding */ failureOf),
  Iv: () => (/* binding */ openJob),
  OJ: () => (/* binding */ saveFile),
  n0: () => (/* binding */ setOutputs),
  Sy: () => (/* binding */ writeSummary)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
var external_node_fs_default = /*#__PURE__*/__webpack_require__.n(external_node_fs_);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(8161);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./node_modules/@actions/core/lib/core.js + 14 modules
var core = __webpack_require__(6421);
// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(4758);
// EXTERNAL MODULE: ./src/base/wording.ts
var wording = __webpack_require__(697);
// EXTERNAL MODULE: ./src/github/client.ts
var client = __webpack_require__(6584);
// EXTERNAL MODULE: ./src/repo/remote.ts
var remote = __webpack_require__(1064);
// EXTERNAL MODULE: ./src/repo/repository.ts + 1 modules
var repo_repository = __webpack_require__(2005);
// EXTERNAL MODULE: ./src/report/json.ts
var json = __webpack_require__(2794);
// EXTERNAL MODULE: ./src/base/nearest.ts
var nearest = __webpack_require__(8859);
;// CONCATENATED MODULE: ./src/action/inputs.ts



/** The defaults repeat those of action.yml, which only the runner applies. */
function readInputs() {
    const minScore = inputs_text('min-score');
    if (minScore !== undefined && !(Number(minScore) >= 0 && Number(minScore) <= 10))
        throw new errors/* UserError */.yo(`the input "min-score" must be a number from 0 to 10, not "${minScore}"`);
    return {
        token: (0,core/* getInput */.V4)('github-token'),
        mode: oneOf('mode', ['auto', 'check', 'audit']) ?? 'auto',
        name: inputs_text('name') ?? 'docgate',
        config: inputs_text('config'),
        strict: flag('strict'),
        comment: flag('comment') ?? true,
        suggestions: flag('suggestions') ?? false,
        issue: flag('issue') ?? true,
        mentionOwners: flag('mention-owners') ?? false,
        minScore: minScore === undefined ? undefined : Number(minScore),
        repository: inputs_text('repository'),
        workingDirectory: inputs_text('working-directory') ?? '.',
    };
}
function inputs_text(name) {
    return (0,core/* getInput */.V4)(name) || undefined;
}
function oneOf(name, values) {
    const typed = inputs_text(name);
    const value = values.find((candidate) => candidate === typed?.toLowerCase());
    if (typed === undefined || value)
        return value;
    throw new errors/* UserError */.yo(`the input "${name}" cannot be "${typed}"`, { hint: (0,nearest/* suggest */.Z)(typed, values) });
}
function flag(name) {
    const value = oneOf(name, ['true', 'false']);
    return value && value === 'true';
}

;// CONCATENATED MODULE: ./src/action/job.ts











async function openJob() {
    const { env } = process;
    const inputs = readInputs();
    const server = env.GITHUB_SERVER_URL ?? 'https://github.com';
    const name = inputs.repository ?? env.GITHUB_REPOSITORY ?? '';
    if (!/^[\w.-]+\/[\w.-]+$/.test(name))
        throw new errors/* UserError */.yo(`"${name}" is not a repository of the form owner/name`);
    const folder = (0,external_node_path_.resolve)(env.GITHUB_WORKSPACE ?? '.', inputs.workingDirectory);
    if (!external_node_fs_default().existsSync(folder) || external_node_fs_default().readdirSync(folder).length === 0)
        throw new errors/* UserError */.yo(`there is nothing in ${folder}`, {
            hint: 'Add "uses: actions/checkout" before this step.',
        });
    const repository = await (0,repo_repository/* openRepository */.h_)(folder);
    const config = inputs.config === undefined
        ? undefined
        : { path: (0,repo_repository/* toRepositoryPath */.Bd)(repository, folder, inputs.config), onDisk: (0,external_node_path_.resolve)(folder, inputs.config) };
    return {
        inputs,
        event: env.GITHUB_EVENT_NAME ?? '',
        payload: env.GITHUB_EVENT_PATH
            ? JSON.parse(external_node_fs_default().readFileSync(env.GITHUB_EVENT_PATH, 'utf8'))
            : {},
        sha: env.GITHUB_SHA ?? '',
        github: (0,client/* connect */.Ng)(name, inputs.token),
        url: `${server}/${name}`,
        repository,
        gitEnv: (0,remote/* tokenEnvironment */.$u)(server, inputs.token),
        sessionOptions: { config, env },
    };
}
/** Runs calls to the API whose failure must not change the verdict. A failure gives a note that says what is missing. */
async function failureOf(what, permission, work) {
    try {
        await work();
        return [];
    }
    catch (error) {
        return [`${what}, because ${(0,client/* explainFailure */.SP)(error, permission)}.`];
    }
}
function announce(notes) {
    for (const note of notes)
        core/* warning */.$e((0,wording/* printable */.g$)(note));
}
const SUMMARY_BYTES = 1024 * 1024;
/** `render` is given the bytes that are left, since the runner drops a summary that is too long altogether. */
function writeSummary(render) {
    const file = process.env.GITHUB_STEP_SUMMARY;
    if (file)
        external_node_fs_default().appendFileSync(file, render(SUMMARY_BYTES - (external_node_fs_default().statSync(file, { throwIfNoEntry: false })?.size ?? 0)));
}
/** Outside the checkout, so that no later step commits it. */
function saveFile(name, content) {
    const file = (0,external_node_path_.join)(external_node_fs_default().mkdtempSync((0,external_node_path_.join)(process.env.RUNNER_TEMP ?? (0,external_node_os_.tmpdir)(), 'docgate-')), name);
    external_node_fs_default().writeFileSync(file, content);
    return file;
}
/** A job's outputs may hold 1 MB together, counted in UTF-16. */
const LONGEST_LIST = 200_000;
function setOutputs(report, docs, coverage) {
    let length = 0;
    core/* setOutput */.uH('passed', report.passed);
    core/* setOutput */.uH('errors', report.summary.errors);
    core/* setOutput */.uH('warnings', report.summary.warnings);
    core/* setOutput */.uH('impacted-docs', docs.filter((doc) => (length += JSON.stringify(doc).length + 1) < LONGEST_LIST));
    core/* setOutput */.uH('coverage', coverage);
    core/* setOutput */.uH('report-path', saveFile('report.json', (0,json/* formatJson */.I)(report)));
}


/***/ }),

/***/ 8628:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  main: () => (/* binding */ main)
});

// EXTERNAL MODULE: ./node_modules/@actions/core/lib/core.js + 14 modules
var core = __webpack_require__(6421);
// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(4758);
// EXTERNAL MODULE: ./src/base/wording.ts
var wording = __webpack_require__(697);
// EXTERNAL MODULE: ./src/report/escape.ts
var report_escape = __webpack_require__(6412);
// EXTERNAL MODULE: ./src/check/check.ts + 1 modules
var check = __webpack_require__(9386);
// EXTERNAL MODULE: ./src/check/session.ts + 8 modules
var check_session = __webpack_require__(5548);
// EXTERNAL MODULE: ./src/repo/remote.ts
var remote = __webpack_require__(1064);
// EXTERNAL MODULE: ./src/repo/repository.ts + 1 modules
var repo_repository = __webpack_require__(2005);
// EXTERNAL MODULE: ./src/repo/selection.ts
var repo_selection = __webpack_require__(886);
// EXTERNAL MODULE: ./src/github/client.ts
var client = __webpack_require__(6584);
// EXTERNAL MODULE: ./src/github/patches.ts
var patches = __webpack_require__(5421);
;// CONCATENATED MODULE: ./src/github/change.ts







/** The change that an event is about, from whatever checkout the workflow made. What stays unchecked goes to `notes`. */
async function selectChange(github, checkout, subject, notes) {
    const { repository, env } = checkout;
    if (subject.bases.length === 0)
        return (0,repo_selection/* select */.L)(repository, {});
    let head = repository.hasGit ? await (0,remote/* obtain */.AH)(repository, env, subject.head) : undefined;
    // Not every server hands out a commit by its id.
    if (!head && repository.hasGit && subject.pull) {
        await (0,remote/* obtain */.AH)(repository, env, `refs/pull/${subject.pull.number}/head`);
        head = await (0,repo_repository/* findCommit */.fq)(repository, subject.head);
    }
    if (!head && !checkout.holdsHead) {
        throw new errors/* UserError */.yo(`the head of the pull request, ${subject.head}, could not be fetched`, {
            hint: 'Give the token the "contents: read" permission.',
        });
    }
    for (const base of subject.bases) {
        const comparison = head && !(await (0,repo_repository/* isShallow */.fE)(repository)) ? undefined : await compare(github, base, subject.head);
        const selection = head && (await selectWithGit(checkout, base, head, comparison));
        if (selection)
            return selection;
        if (comparison || subject.pull)
            return selectFromList(github, await (0,repo_selection/* select */.L)(repository, { head }), subject, comparison, notes);
    }
    notes.push('What this commit is to be compared with could not be fetched, so every document was checked and every finding counts.');
    return (0,repo_selection/* select */.L)(repository, { head });
}
/** What a shallow clone cannot know. Undefined when the API does not say. */
async function compare(github, base, head) {
    let first;
    try {
        const commits = await github.list(async (paging) => {
            const basehead = `${base.replace(/^refs\/heads\//, '')}...${head}`;
            const { data, headers } = await github.api.repos.compareCommitsWithBasehead({
                ...github.repo,
                basehead,
                ...paging,
            });
            first ??= { mergeBase: data.merge_base_commit.sha, files: data.files ?? [] };
            return { data: data.commits, headers };
        });
        return (first && {
            ...first,
            commits: commits.map(({ sha, commit }) => ({ commit: sha, message: commit.message })).reverse(),
        });
    }
    catch (error) {
        if ((0,client/* statusOf */.c2)(error) === 0)
            throw error;
        return undefined;
    }
}
async function selectWithGit({ repository, env }, ref, head, compared) {
    const known = compared && (await (0,remote/* obtain */.AH)(repository, env, compared.mergeBase));
    if (known)
        return {
            ...(await (0,repo_selection/* select */.L)(repository, { base: known, head, exactBase: true })),
            commits: compared.commits,
        };
    const base = await (0,remote/* obtain */.AH)(repository, env, ref);
    return base && (await (0,remote/* deepenToMergeBase */.wo)(repository, env, base, head))
        ? (0,repo_selection/* select */.L)(repository, { base, head })
        : undefined;
}
const MOST_COMPARED_FILES = 300;
async function selectFromList(github, { head }, { pull }, compared, notes) {
    let listed = compared?.files ?? [];
    try {
        if (pull)
            listed = await github.list((paging) => github.api.pulls.listFiles({ ...github.repo, pull_number: pull.number, ...paging }));
    }
    catch (error) {
        throw new errors/* UserError */.yo(`the change could not be had: git cannot fetch its base, and ${(0,client/* explainFailure */.SP)(error, 'pull-requests: read')}`, {
            hint: 'Check out with "fetch-depth: 0".',
        });
    }
    const { change, unknown } = await (0,patches/* changeFromList */.r)(head, listed);
    const isCut = pull ? listed.length < pull.changedFiles : listed.length >= MOST_COMPARED_FILES;
    const gaps = [
        isCut &&
            `the API lists only the first ${(0,wording/* count */.U9)(listed.length, 'file')}, so what the others broke is not blamed on this change`,
        unknown.length > 0 &&
            `there is no diff of ${(0,wording/* listSome */.XT)(unknown)}, so names and anchors removed there were not traced`,
        !head.commit && 'lines are those of the checkout, which may differ from the head commit',
        !compared && 'waivers in commit messages were not read',
    ].filter(Boolean);
    notes.push(`The base could not be fetched, so it was rebuilt from the API's file list. Binary files and file modes were not compared${gaps.map((gap) => `; ${String(gap)}`).join('')}. Check out with "fetch-depth: 0" for a full check.`);
    return {
        head,
        change: { ...change, base: { ...change.base, commit: compared?.mergeBase } },
        commits: compared?.commits ?? [],
    };
}

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(7598);
;// CONCATENATED MODULE: ./src/github/check-run.ts


const SUMMARY_BYTES = 65_535;
const BATCH = 50;
const LEVELS = { error: 'failure', warning: 'warning', notice: 'notice' };
/** Rejects when no check run was made. Gives a note when one was, but not all of its annotations. */
async function publishCheckRun(github, { name, head, passed, title, summary, annotations }) {
    const { api, repo } = github;
    const outputFrom = (first) => ({
        title,
        summary,
        annotations: annotations.slice(first, first + BATCH).map((annotation) => ({
            path: annotation.file,
            start_line: annotation.line,
            end_line: annotation.endLine,
            start_column: annotation.column,
            end_column: annotation.endColumn,
            annotation_level: LEVELS[annotation.severity],
            title: annotation.title,
            message: annotation.message,
        })),
    });
    // The conclusion goes with the first request, so no later failure can leave the run pending.
    const externalId = (0,external_node_crypto_.randomUUID)();
    const { id } = await github.add(() => api.checks.create({
        ...repo,
        name,
        head_sha: head,
        external_id: externalId,
        status: 'completed',
        conclusion: passed ? 'success' : 'failure',
        output: outputFrom(0),
    }), async () => {
        const listed = await github.call(() => api.checks.listForRef({ ...repo, ref: head, check_name: name, filter: 'all', per_page: 100 }));
        return listed.check_runs.find((run) => run.external_id === externalId);
    });
    for (let sent = BATCH; sent < annotations.length; sent += BATCH) {
        try {
            await github.add(() => api.checks.update({ ...repo, check_run_id: id, output: outputFrom(sent) }), async () => {
                const run = await github.call(() => api.checks.get({ ...repo, check_run_id: id }));
                return run.output.annotations_count > sent ? run : undefined;
            });
        }
        catch (error) {
            return `The check run has only ${sent} of ${annotations.length} annotations, because ${(0,client/* explainFailure */.SP)(error, 'checks: write')}. The log lists them all.`;
        }
    }
    return undefined;
}

// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(3156);
;// CONCATENATED MODULE: ./src/github/event.ts


const COMMIT = /^(?!0+$)(?:[\da-f]{40}|[\da-f]{64})$/;
/** Undefined when there is nothing to check, as when a branch was deleted. `sha` is `GITHUB_SHA`. */
function subjectOf(event, payload, sha) {
    const at = (path) => path.split('.').reduce((value, key) => ((0,collections/* isRecord */.u4)(value) ? value[key] : undefined), payload);
    const text = (path) => (typeof at(path) === 'string' ? String(at(path)) : '');
    const commit = (path) => {
        if (COMMIT.test(text(path)))
            return text(path);
        throw new errors/* UserError */.yo(`the ${event} event has no commit id in ${path}`);
    };
    if ((0,collections/* isRecord */.u4)(at('pull_request'))) {
        const labels = at('pull_request.labels');
        const pull = {
            number: Number(at('pull_request.number') ?? at('number')),
            changedFiles: Number(at('pull_request.changed_files') ?? 0),
            body: text('pull_request.body'),
            labels: Array.isArray(labels)
                ? labels.flatMap((label) => ((0,collections/* isRecord */.u4)(label) ? String(label.name) : []))
                : [],
        };
        return { head: commit('pull_request.head.sha'), bases: [commit('pull_request.base.sha')], pull };
    }
    if (event === 'merge_group') {
        const queued = /\/pr-(\d+)-[\da-f]+$/.exec(text('merge_group.head_ref'))?.[1];
        return {
            head: commit('merge_group.head_sha'),
            bases: [commit('merge_group.base_sha')],
            queued: queued ? Number(queued) : undefined,
        };
    }
    if (event !== 'push')
        return { head: sha, bases: [] };
    if (at('deleted') === true || /^0+$/.test(text('after')))
        return undefined;
    // A new branch has no "before". That of a force push would count a rebase as part of the change, and may be gone.
    const trunk = text('repository.default_branch') && `refs/heads/${text('repository.default_branch')}`;
    const others = trunk === text('ref') ? [] : [trunk];
    const before = COMMIT.test(text('before')) ? text('before') : '';
    const bases = at('forced') === true ? [...others, before] : [before, ...others];
    // For an annotated tag, "after" is the tag object.
    return { head: COMMIT.test(sha) ? sha : commit('after'), bases: bases.filter(Boolean) };
}

;// CONCATENATED MODULE: ./src/github/review.ts
/**
 * The labels and description as they are now, since a re-run replays the old payload. A commit in the merge queue
 * or on a branch has those of the pull request that it came from, so that what was waived there stays waived.
 */
async function readReview(github, { pull, queued, head }) {
    const number = pull?.number ?? queued;
    const pulls = number === undefined
        ? await github.call(() => github.api.repos.listPullRequestsAssociatedWithCommit({ ...github.repo, commit_sha: head }))
        : [await github.call(() => github.api.pulls.get({ ...github.repo, pull_number: number }))];
    return {
        labels: pulls.flatMap(({ labels }) => labels.map(({ name }) => name)),
        body: pulls.map(({ body }) => body ?? '').join('\n'),
        outdated: pull !== undefined && pulls.some((live) => live.head.sha !== head),
    };
}

// EXTERNAL MODULE: ./src/github/sticky.ts
var sticky = __webpack_require__(2464);
// EXTERNAL MODULE: ./src/report/annotations.ts
var report_annotations = __webpack_require__(856);
// EXTERNAL MODULE: ./src/report/markdown.ts
var markdown = __webpack_require__(4285);
// EXTERNAL MODULE: ./src/report/text.ts + 1 modules
var report_text = __webpack_require__(8660);
// EXTERNAL MODULE: ./src/report/verdict.ts
var verdict = __webpack_require__(687);
// EXTERNAL MODULE: ./src/action/job.ts + 1 modules
var action_job = __webpack_require__(3151);
;// CONCATENATED MODULE: ./src/action/check.ts













/** Gives whether the gate passed. */
async function runCheck(job) {
    const { github, repository, inputs } = job;
    const subject = subjectOf(job.event, job.payload, job.sha);
    if (!subject) {
        core/* info */.pq('This push deleted a branch, so there is nothing to check.');
        (0,action_job/* setOutputs */.n0)({ passed: true, summary: { errors: 0, warnings: 0 } }, [], undefined);
        return true;
    }
    const notes = [];
    let review = subject.pull && { ...subject.pull, outdated: false };
    const checkout = { repository, env: job.gitEnv, holdsHead: job.event !== 'pull_request_target' };
    const [selection, unread] = await Promise.all([
        selectChange(github, checkout, subject, notes),
        (0,action_job/* failureOf */.g5)('The current labels and description of the pull request were not read for waivers', 'pull-requests: read', async () => {
            if (subject.bases.length > 0)
                review = await readReview(github, subject);
        }),
    ]);
    const session = await (0,check_session/* openSession */.f)(repository, selection, { ...job.sessionOptions, review });
    const report = await (0,check/* check */.z6)(session, { strict: inputs.strict });
    if (report.impact.some(({ updated, waived }) => !updated && !waived))
        notes.push(...unread);
    report.notes.push(...notes);
    core/* info */.pq((0,report_text/* formatText */.vX)(report));
    const failures = await publish(job, subject, session, report, review?.outdated === true);
    (0,action_job/* announce */.iP)([...notes, ...failures]);
    report.notes.push(...failures);
    (0,action_job/* writeSummary */.Sy)((maxBytes) => (0,markdown/* formatMarkdown */.jI)(report, { links: { repository: job.url, commit: subject.head }, maxBytes }));
    (0,action_job/* setOutputs */.n0)(report, report.impact.map(({ doc }) => doc), report.coverage?.after.percent);
    return report.passed;
}
/** Gives a note for each thing that could not be published. */
async function publish({ github, inputs, url }, { head, pull }, session, report, outdated) {
    const page = (maxBytes) => (0,markdown/* formatMarkdown */.jI)(report, { links: { repository: url, commit: head }, maxBytes });
    const annotations = (0,report_annotations/* annotationsOf */.I)(report);
    const run = {
        name: inputs.name,
        head,
        passed: report.passed,
        title: (0,verdict/* verdict */.WJ)(report),
        summary: page(SUMMARY_BYTES),
        annotations,
    };
    const notes = [];
    const noCheckRun = await (0,action_job/* failureOf */.g5)('The findings are annotated from the log and not in a check run', 'checks: write', async () => {
        const shortfall = await publishCheckRun(github, run);
        if (shortfall)
            notes.push(shortfall);
    });
    if (noCheckRun.length > 0)
        process.stdout.write((0,report_annotations/* formatWorkflowCommands */.F)(withinLogLimits(annotations)));
    notes.push(...noCheckRun);
    if (!pull || outdated)
        return notes;
    const { errors, warnings } = report.summary;
    const worthPosting = errors + warnings > 0;
    if (inputs.comment) {
        const post = () => (0,sticky/* publishComment */.p8)(github, pull.number, inputs.name, page(sticky/* BODY_BYTES */.dI), worthPosting);
        const failure = await (0,action_job/* failureOf */.g5)('The comment was not posted', 'pull-requests: write', post);
        if (worthPosting)
            notes.push(...failure);
    }
    if (inputs.suggestions) {
        const post = async () => (await __webpack_require__.e(/* import() */ 249).then(__webpack_require__.bind(__webpack_require__, 3249))).publishSuggestions(github, pull.number, head, session.workspace, report.findings);
        notes.push(...(await (0,action_job/* failureOf */.g5)('The suggestions were not posted', 'pull-requests: write', post)));
    }
    return notes;
}
/** The runner shows ten of each level for a step, and one warning is kept for the note that says why. */
function withinLogLimits(annotations) {
    const room = { error: 10, warning: 9, notice: 10 };
    return annotations.filter(({ severity }) => room[severity]-- > 0);
}

;// CONCATENATED MODULE: ./src/action/main.ts






/** The exit code is the gate, so it holds whatever the token may do. */
async function main() {
    try {
        const job = await (0,action_job/* openJob */.Iv)();
        const { mode } = job.inputs;
        const isAudit = mode === 'auto' ? ['schedule', 'workflow_dispatch'].includes(job.event) : mode === 'audit';
        const passed = isAudit ? await (await Promise.all(/* import() */[__webpack_require__.e(389), __webpack_require__.e(913)]).then(__webpack_require__.bind(__webpack_require__, 913))).runAudit(job) : await runCheck(job);
        process.exitCode = passed ? 0 : 1;
    }
    catch (error) {
        process.exitCode = 2;
        const lines = (0,errors/* describeError */.Uc)(error).split('\n');
        const place = error instanceof errors/* UserError */.yo ? error.place : undefined;
        core/* error */.z3(lines.map(wording/* printable */.g$).join('\n'), {
            title: 'docgate could not run',
            file: place && (0,wording/* printable */.g$)(place.file),
            startLine: place?.line,
        });
        core/* setOutput */.uH('passed', false);
        (0,action_job/* writeSummary */.Sy)(() => `### ❌ docgate could not run\n\n${lines.map(report_escape/* escapeMarkdown */.FV).join('\n\n')}\n`);
    }
}


/***/ }),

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

/***/ 6584:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ng: () => (/* binding */ connect),
/* harmony export */   SP: () => (/* binding */ explainFailure),
/* harmony export */   c2: () => (/* binding */ statusOf)
/* harmony export */ });
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8500);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_timers_promises__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _actions_github_lib_utils__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7176);
/* harmony import */ var _octokit_rest__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1267);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4758);
/* harmony import */ var _base_installation_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(409);





const TRIES = 3;
const REQUEST_SECONDS = 30;
/** A gate that reports late is worse than one that reports through the log. */
const MOST_SECONDS_WAITING = 150;
/** GitHub allows 80 additions a minute. A burst of a few, and then one a second, stays under that. */
const FREE_ADDITIONS = 15;
// Octokit's plugins are not used: one repeats a POST that may have succeeded, and the other ignores a plain 429 and
// makes even the second write wait.
function connect(repository, token) {
    const [owner = '', repo = ''] = repository.split('/');
    const { fetch: proxied } = _actions_github_lib_utils__WEBPACK_IMPORTED_MODULE_1__/* .defaults */ .NT.request;
    const quiet = () => undefined;
    const octokit = new _octokit_rest__WEBPACK_IMPORTED_MODULE_4__/* .Octokit */ .E({
        baseUrl: _actions_github_lib_utils__WEBPACK_IMPORTED_MODULE_1__/* .defaults */ .NT.baseUrl,
        auth: token || undefined,
        userAgent: `docgate/${(0,_base_installation_js__WEBPACK_IMPORTED_MODULE_3__/* .installedVersion */ .nU)()}`,
        log: { debug: quiet, info: quiet, warn: quiet, error: quiet },
        request: {
            fetch: (url, init) => proxied(url, { ...init, signal: AbortSignal.timeout(REQUEST_SECONDS * 1000) }),
        },
    });
    let [waited, additions] = [0, 0];
    async function attempt(send, findMade) {
        for (let tries = 1;; tries++) {
            try {
                return await send();
            }
            catch (error) {
                const limited = rateLimitWait(error, tries);
                const seconds = limited ?? (statusOf(error) >= 500 ? tries ** 2 : Infinity);
                if (waited + seconds > MOST_SECONDS_WAITING || (tries === TRIES && !findMade))
                    throw error;
                waited += seconds;
                await (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_0__.setTimeout)(tries === TRIES ? 0 : seconds * 1000);
                // A refusal for the rate changed nothing, whereas a 502 may come after the work was done.
                const made = limited === undefined ? await findMade?.() : undefined;
                if (made !== undefined)
                    return made;
                if (tries === TRIES)
                    throw error;
            }
        }
    }
    return {
        api: octokit.rest,
        repo: { owner, repo },
        call: async (send) => (await attempt(send)).data,
        async list(send) {
            const items = [];
            for (let page = 1;; page++) {
                const { data, headers } = await attempt(() => send({ per_page: 100, page }));
                items.push(...data);
                if (!headers.link?.includes('rel="next"'))
                    return items;
            }
        },
        async add(send, findMade) {
            if (++additions > FREE_ADDITIONS)
                await (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_0__.setTimeout)(1000);
            return attempt(async () => (await send()).data, findMade);
        },
    };
}
/** Octokit gives 500 to a request that got no answer. */
function statusOf(error) {
    if (error instanceof Error && error.name === 'TimeoutError')
        return 500;
    return error instanceof Error && 'status' in error && typeof error.status === 'number' ? error.status : 0;
}
/** The seconds that GitHub asks us to wait, or undefined when the error is no rate limit. */
function rateLimitWait(error, tries) {
    const status = statusOf(error);
    if (status !== 403 && status !== 429)
        return undefined;
    const { headers = {} } = error.response ?? {};
    if (/^\d+$/.test(headers['retry-after'] ?? ''))
        return Number(headers['retry-after']);
    if (headers['x-ratelimit-remaining'] === '0')
        return Math.max(0, Number(headers['x-ratelimit-reset'] ?? 0) - Date.now() / 1000) + 1;
    return status === 429 || /rate limit/i.test((0,_base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .messageOf */ .bD)(error)) ? 60 * tries : undefined;
}
/** Why a call failed, for a note: the missing permission, where that is the likely cause. */
function explainFailure(error, permission) {
    const status = statusOf(error);
    if (status === 0)
        throw error;
    if (rateLimitWait(error, 1) !== undefined)
        return "GitHub's rate limit was reached";
    if (status === 410)
        return 'issues are turned off in this repository';
    if ([401, 403, 404].includes(status))
        return `the token lacks the "${permission}" permission`;
    return `the API failed with ${status} (${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .messageOf */ .bD)(error).replace(/\s+/g, ' ').slice(0, 200)})`;
}


/***/ }),

/***/ 5421:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H: () => (/* binding */ hunksOf),
/* harmony export */   r: () => (/* binding */ changeFromList)
/* harmony export */ });
/* harmony import */ var diff__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3857);
/* harmony import */ var diff__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5796);
/* harmony import */ var diff__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(2364);
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3156);
/* harmony import */ var _repo_lookup_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3740);
/* harmony import */ var _repo_snapshot_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5218);




/**
 * The change that a file list describes, with its base made by undoing the patches on `head`. A file whose patch is
 * missing counts as having been empty, so that all that is wrong in it is introduced; those are the `unknown`.
 */
async function changeFromList(head, listed) {
    const base = new Map();
    const unknown = [];
    const files = await (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .mapAsync */ .lX)(listed.filter(({ status }) => status !== 'unchanged'), async (file) => {
        const { filename: path, previous_filename: previous = path, patch } = file;
        if (file.status === 'added' || file.status === 'copied')
            return { status: 'added', path, previousPath: path };
        const now = (await (0,_repo_lookup_js__WEBPACK_IMPORTED_MODULE_0__/* .peekText */ .XP)(head, path)) ?? '';
        const before = patch === undefined ? (file.changes === 0 && previous !== path ? now : false) : undo(patch, now);
        if (before === false && file.changes > 0)
            unknown.push(previous);
        base.set(previous, before || '');
        return {
            status: file.status === 'removed' ? 'deleted' : previous === path ? 'modified' : 'renamed',
            path,
            previousPath: previous,
        };
    });
    for (const { path } of files)
        if (!base.has(path))
            base.set(path, null);
    return { change: { base: (0,_repo_snapshot_js__WEBPACK_IMPORTED_MODULE_1__/* .overlaySnapshot */ .Dc)(base, head), head, files }, unknown: unknown.sort() };
}
function undo(patch, text) {
    try {
        const [parsed] = (0,diff__WEBPACK_IMPORTED_MODULE_3__/* .parsePatch */ .i)(`${patch.replaceAll('\r', '')}\n`);
        return parsed ? (0,diff__WEBPACK_IMPORTED_MODULE_4__/* .applyPatch */ .X)(text, (0,diff__WEBPACK_IMPORTED_MODULE_5__/* .reversePatch */ .L)(parsed)) : false;
    }
    catch {
        return false;
    }
}
/** The lines of the head that each hunk of a patch shows. A review can comment within one of them only. */
function hunksOf(patch = '') {
    return [...patch.matchAll(/^@@ -\S+ \+(\d+)(?:,(\d+))? @@/gm)].map(([, first, length = 1]) => ({
        first: Number(first),
        last: Number(first) + Number(length) - 1,
    }));
}


/***/ }),

/***/ 2464:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   LM: () => (/* binding */ publishIssue),
/* harmony export */   dI: () => (/* binding */ BODY_BYTES),
/* harmony export */   p8: () => (/* binding */ publishComment),
/* harmony export */   we: () => (/* binding */ markerOf)
/* harmony export */ });
/* unused harmony export ownPostFinder */
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3156);
/* harmony import */ var _client_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6584);


// The one comment of a pull request, and the one issue of the audit. Each is found by a hidden marker and its author.
/** GitHub counts characters, of which a text never has more than bytes. The rest is room for the marker. */
const BODY_BYTES = 65_000;
const LABEL = 'docgate';
function markerOf(kind, name) {
    return `<!-- docgate:${kind} ${encodeURIComponent(name).replaceAll('--', '%2D%2D')} -->`;
}
/** Finds the first post with a marker that is ours. Anyone can quote the marker; a personal token posts as its person. */
function ownPostFinder(github) {
    const login = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .once */ .Oo)(async () => {
        try {
            return (await github.call(() => github.api.users.getAuthenticated())).login;
        }
        catch (error) {
            if ((0,_client_js__WEBPACK_IMPORTED_MODULE_0__/* .statusOf */ .c2)(error) === 0)
                throw error;
            return undefined;
        }
    });
    return async (posts, marker) => {
        for (const post of posts.filter(({ body }) => body?.startsWith(marker))) {
            if (post.user?.type === 'Bot' ||
                post.user?.login === 'github-actions[bot]' ||
                post.user?.login === (await login()))
                return post;
        }
        return undefined;
    };
}
/** Updates the comment in place. Without one yet, it is made only if it is `worthPosting`. */
async function publishComment(github, number, name, text, worthPosting) {
    const { api, repo } = github;
    const marker = markerOf('comment', name);
    const body = `${marker}\n${text}`;
    const findOwn = ownPostFinder(github);
    const find = async () => findOwn(await github.list((paging) => api.issues.listComments({ ...repo, issue_number: number, ...paging })), marker);
    const existing = await find();
    if (!existing && worthPosting)
        await github.add(() => api.issues.createComment({ ...repo, issue_number: number, body }), find);
    else if (existing && existing.body?.trim() !== body.trim())
        await github.call(() => api.issues.updateComment({ ...repo, comment_id: existing.id, body }));
}
/** Opens, updates, reopens or closes the tracking issue. */
async function publishIssue(github, name, title, text, isClean) {
    const { api, repo } = github;
    const marker = markerOf('audit', name);
    const body = `${marker}\n${text}`;
    const findOwn = ownPostFinder(github);
    // Search lags behind, so issues are listed: by the label, and in case someone took that off, by their author.
    const find = async () => {
        for (const filter of [{ labels: LABEL }, { creator: 'github-actions[bot]' }]) {
            const listed = await github.list((paging) => api.issues.listForRepo({ ...repo, state: 'all', ...filter, ...paging }));
            const issues = listed.filter((issue) => !issue.pull_request);
            const found = await findOwn([...issues.filter(({ state }) => state === 'open'), ...issues], marker);
            if (found)
                return found;
        }
        return undefined;
    };
    const existing = await find();
    if (!existing) {
        if (!isClean)
            await github.add(() => api.issues.create({ ...repo, title, body, labels: [LABEL] }), find);
    }
    else if (!isClean || existing.state === 'open') {
        const state = isClean
            ? { state: 'closed', state_reason: 'completed' }
            : { state: 'open' };
        await github.call(() => api.issues.update({ ...repo, issue_number: existing.number, title, body, ...state }));
    }
}


/***/ }),

/***/ 1064:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $u: () => (/* binding */ tokenEnvironment),
/* harmony export */   AH: () => (/* binding */ obtain),
/* harmony export */   lQ: () => (/* binding */ fetchOrigin),
/* harmony export */   wo: () => (/* binding */ deepenToMergeBase)
/* harmony export */ });
/* harmony import */ var _git_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8800);
/* harmony import */ var _repository_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2005);


const FETCH_MILLISECONDS = 10 * 60_000;
/** Has git send a token to one server and no other. In the environment it is in no argument list, URL or file. */
function tokenEnvironment(server, token) {
    if (!token)
        return {};
    const key = `http.${server.replace(/\/*$/, '/')}.extraheader`;
    const header = `Authorization: Basic ${Buffer.from(`x-access-token:${token}`).toString('base64')}`;
    // The empty value drops the header that actions/checkout left, since two are refused.
    return {
        GIT_CONFIG_COUNT: '2',
        GIT_CONFIG_KEY_0: key,
        GIT_CONFIG_VALUE_0: '',
        GIT_CONFIG_KEY_1: key,
        GIT_CONFIG_VALUE_1: header,
    };
}
/** Fetches from origin, and says whether it worked. */
async function fetchOrigin({ root }, env, options, refs) {
    const args = [
        'fetch',
        '--quiet',
        '--no-tags',
        '--no-recurse-submodules',
        '--no-auto-gc',
        ...options,
        '--end-of-options',
        'origin',
        ...refs,
    ];
    return (await (0,_git_js__WEBPACK_IMPORTED_MODULE_0__/* .askGit */ .gG)(root, args, { env, timeout: FETCH_MILLISECONDS })) !== undefined;
}
/** Makes sure that a commit or a branch of origin is here, and gives its commit. A full clone stays full. */
async function obtain(repository, env, ref) {
    const local = ref.replace(/^refs\/heads\//, 'refs/remotes/origin/');
    const present = await (0,_repository_js__WEBPACK_IMPORTED_MODULE_1__/* .findCommit */ .fq)(repository, local);
    if (present)
        return present;
    const depth = (await (0,_repository_js__WEBPACK_IMPORTED_MODULE_1__/* .isShallow */ .fE)(repository)) ? ['--depth=1'] : [];
    await fetchOrigin(repository, env, depth, [local === ref ? ref : `+${ref}:${local}`]);
    return (0,_repository_js__WEBPACK_IMPORTED_MODULE_1__/* .findCommit */ .fq)(repository, local);
}
/** Deepens a shallow clone until the history of `head` is seen to meet that of `base`, and gives the merge base. */
async function deepenToMergeBase(repository, env, base, head) {
    for (const step of [undefined, '--deepen=50', '--deepen=1000', '--unshallow']) {
        if (step && !(await fetchOrigin(repository, env, [step], [base, head])))
            return undefined;
        const found = await (0,_git_js__WEBPACK_IMPORTED_MODULE_0__/* .askGit */ .gG)(repository.root, ['merge-base', base, head]);
        if (!(await (0,_repository_js__WEBPACK_IMPORTED_MODULE_1__/* .isShallow */ .fE)(repository)))
            return found;
        // A commit without parents between the two is where the clone was cut, and a nearer ancestor may lie behind it.
        if (found &&
            (await (0,_git_js__WEBPACK_IMPORTED_MODULE_0__/* .askGit */ .gG)(repository.root, ['rev-list', '--max-parents=0', `${base}...${head}`, '--'])) === '')
            return found;
    }
    return undefined;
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
