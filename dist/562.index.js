export const id = 562;
export const ids = [562];
export const modules = {

/***/ 8423:
/***/ ((__unused_webpack_module, exports, __webpack_require__) => {


Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.olderResults = olderResults;
const collections_js_1 = __webpack_require__(3156);
const errors_js_1 = __webpack_require__(4758);
const lines_js_1 = __webpack_require__(8114);
const change_js_1 = __webpack_require__(8086);
const run_js_1 = __webpack_require__(241);
/** Those of the head's results that already held at the base. Only what could match one of them is run there. */
async function olderResults(plan, comparison, results) {
    const { base, head, change } = comparison;
    const candidates = results.filter(({ step }) => step.rule.scope !== 'change');
    if (candidates.length === 0)
        return new Set();
    const steps = new Set(candidates.map(({ step }) => step));
    const files = new Set(candidates.map(({ file }) => (0, change_js_1.previousPathOf)(change, file)));
    const before = await (0, run_js_1.runPlan)({ ...plan, steps: plan.steps.filter((step) => steps.has(step)) }, { workspace: base, documents: base.documents.filter((path) => files.has(path)) });
    const changes = (0, change_js_1.changesByPath)(change);
    const renamed = (path) => changes.get(path)?.path ?? path;
    const keyOf = ({ step, file, subject, message }) => [step.rule.id, renamed(file), (subject ?? message).replace(/[^\s"'`#,:()]+/g, renamed)].join('\0');
    const known = (0, collections_js_1.groupBy)(before.results, keyOf);
    const [lineBefore, lineAfter] = [lineReader(base), lineReader(head)];
    const older = await (0, collections_js_1.mapAsync)([...(0, collections_js_1.groupBy)(candidates, keyOf)], async ([key, now]) => {
        const then = known.get(key) ?? [];
        if (then.length === 0 || then.length >= now.length)
            return then.length === 0 ? [] : now;
        // The same fault is there more often than it was. The old ones are those on lines that read as before.
        const oldLines = (0, collections_js_1.groupBy)(await (0, collections_js_1.mapAsync)(then, lineBefore), (line) => line);
        const lines = await (0, collections_js_1.mapAsync)(now, lineAfter);
        const unmoved = new Set(now.filter((_, index) => oldLines.get(lines[index] ?? '')?.pop() !== undefined));
        return [...unmoved, ...now.filter((result) => !unmoved.has(result))].slice(0, then.length);
    });
    return new Set(older.flat());
}
function lineReader(workspace) {
    const indexes = new Map();
    return async ({ file, range }) => (await (0, collections_js_1.getOrCreate)(indexes, file, async () => (0, lines_js_1.indexLines)(await (0, errors_js_1.unlessUnreadable)(workspace.text(file), '')))).line(range.line);
}


/***/ }),

/***/ 9120:
/***/ ((__unused_webpack_module, exports, __webpack_require__) => {


Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.check = check;
exports.toFindings = toFindings;
exports.createReport = createReport;
const node_crypto_1 = __webpack_require__(7598);
const limits_js_1 = __webpack_require__(8369);
const lines_js_1 = __webpack_require__(8114);
const wording_js_1 = __webpack_require__(697);
const impact_js_1 = __webpack_require__(6078);
const waivers_js_1 = __webpack_require__(367);
const change_js_1 = __webpack_require__(8086);
const blame_js_1 = __webpack_require__(8423);
const plan_js_1 = __webpack_require__(5761);
const report_js_1 = __webpack_require__(3904);
const run_js_1 = __webpack_require__(241);
async function check(session, options = {}) {
    const { workspace, comparison, waivers } = session;
    const { strict = workspace.config.strict, gate = workspace.config.gate, only = () => true, onProgress, } = options;
    const plan = (0, plan_js_1.planRules)(workspace);
    const documents = workspace.documents.filter(only);
    const run = await (0, run_js_1.runPlan)(plan, {
        workspace,
        documents,
        comparison,
        waivers,
        affectedOnly: gate !== 'all',
        onProgress,
    });
    const results = run.results.filter(({ file }) => only(file));
    const older = comparison ? await (0, blame_js_1.olderResults)(plan, comparison, results) : new Set();
    const changed = comparison && (0, change_js_1.changesByPath)(comparison.change);
    const findings = toFindings(results, (result) => {
        const introduced = !older.has(result);
        return {
            introduced,
            counts: introduced || gate === 'all' || (gate === 'changed' && changed?.has(result.file) === true),
        };
    });
    const impact = comparison ? (await (0, impact_js_1.impactOf)(comparison, waivers)).filter(({ doc }) => only(doc)) : [];
    const notes = [
        ...(documents.length === 0 ? ['There are no documents to check.'] : []),
        ...idleWaivers(waivers, impact, workspace.documents),
    ];
    return createReport({ strict, base: comparison?.change.base.commit, findings, impact, notes }, documents.length);
}
function toFindings(results, blame) {
    const places = new Set();
    const repeats = new Map();
    return results
        .toSorted((a, b) => (0, lines_js_1.compareRanges)(a.range, b.range))
        .flatMap((result) => {
        const { step, severity, file, range, message, hint, cause, fix, subject = message } = result;
        // Two settings of a rule may overlap.
        const place = [step.rule.id, file, range.line, range.column, message].join('\0');
        if (places.has(place))
            return [];
        places.add(place);
        const identity = [step.rule.id, file, subject].join('\0');
        const repeat = repeats.get(identity) ?? 0;
        repeats.set(identity, repeat + 1);
        const fingerprint = (0, node_crypto_1.createHash)('sha256').update(`${identity}\0${repeat}`).digest('hex').slice(0, 32);
        const { line, column, endLine, endColumn } = range;
        return [
            {
                rule: step.rule.id,
                severity,
                ...blame(result),
                file,
                line,
                column,
                endLine,
                endColumn,
                message,
                hint,
                cause,
                fix,
                fingerprint,
            },
        ];
    });
}
/** Decides the verdict, and only then cuts the findings to their limit. */
function createReport(parts, documents) {
    const { findings, strict, notes } = parts;
    const counted = (severity) => findings.filter((finding) => finding.counts && finding.severity === severity).length;
    const omitted = findings.length - limits_js_1.LIMITS.findings;
    return {
        version: 1,
        passed: !findings.some((finding) => (0, report_js_1.fails)(finding, strict)),
        ...parts,
        findings: (omitted > 0 ? findings.toSorted(report_js_1.byImportance).slice(0, limits_js_1.LIMITS.findings) : [...findings]).sort(report_js_1.byPlace),
        notes: omitted > 0
            ? [
                ...notes,
                `${(0, wording_js_1.count)(omitted, 'more finding')} past the limit of ${limits_js_1.LIMITS.findings} are counted but not listed.`,
            ]
            : notes,
        summary: {
            documents,
            errors: counted('error'),
            warnings: counted('warning'),
            notices: counted('notice'),
            older: findings.filter((finding) => !finding.counts).length,
        },
    };
}
function idleWaivers(waivers, impact, documents) {
    const docs = [...impact.map(({ doc }) => doc), ...documents];
    return waivers.flatMap((waiver) => {
        const quoted = `"Docs-Reviewed: ${waiver.doc}" (${waiver.source})`;
        if (waiver.source === 'label')
            return [];
        if (!docs.some((doc) => (0, waivers_js_1.names)(waiver, doc)))
            return [`${quoted} names no document. Give its path from the repository root.`];
        const needed = impact.some((row) => !row.updated && !row.waived && (0, waivers_js_1.names)(waiver, row.doc));
        return needed && waiver.reason === ''
            ? [`${quoted} waives nothing until a reason follows the path.`]
            : [];
    });
}


/***/ }),

/***/ 5761:
/***/ (function(__unused_webpack_module, exports, __webpack_require__) {


var __createBinding = (this && this.__createBinding) || (Object.create ? (function(o, m, k, k2) {
    if (k2 === undefined) k2 = k;
    var desc = Object.getOwnPropertyDescriptor(m, k);
    if (!desc || ("get" in desc ? !m.__esModule : desc.writable || desc.configurable)) {
      desc = { enumerable: true, get: function() { return m[k]; } };
    }
    Object.defineProperty(o, k2, desc);
}) : (function(o, m, k, k2) {
    if (k2 === undefined) k2 = k;
    o[k2] = m[k];
}));
var __setModuleDefault = (this && this.__setModuleDefault) || (Object.create ? (function(o, v) {
    Object.defineProperty(o, "default", { enumerable: true, value: v });
}) : function(o, v) {
    o["default"] = v;
});
var __importStar = (this && this.__importStar) || (function () {
    var ownKeys = function(o) {
        ownKeys = Object.getOwnPropertyNames || function (o) {
            var ar = [];
            for (var k in o) if (Object.prototype.hasOwnProperty.call(o, k)) ar[ar.length] = k;
            return ar;
        };
        return ownKeys(o);
    };
    return function (mod) {
        if (mod && mod.__esModule) return mod;
        var result = {};
        if (mod != null) for (var k = ownKeys(mod), i = 0; i < k.length; i++) if (k[i] !== "default") __createBinding(result, mod, k[i]);
        __setModuleDefault(result, mod);
        return result;
    };
})();
Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.planRules = planRules;
const z = __importStar(__webpack_require__(924));
const errors_js_1 = __webpack_require__(4758);
const glob_js_1 = __webpack_require__(7987);
const nearest_js_1 = __webpack_require__(8859);
const validate_js_1 = __webpack_require__(2526);
const index_js_1 = __webpack_require__(5755);
/** Decides which rules run, and how. An unknown rule or a bad option is a `UserError` at its line of the config. */
function planRules(workspace) {
    const { loaded } = workspace;
    const candidates = [...index_js_1.RULES.map((rule) => ({ rule }))];
    const ruleIds = [...new Set(candidates.map(({ rule }) => rule.id))];
    for (const id of Object.keys(loaded.config.rules)) {
        if (ruleIds.includes(id))
            continue;
        throw new errors_js_1.UserError(`unknown rule "${id}"`, {
            place: loaded.locate(['rules', id]),
            hint: (0, nearest_js_1.suggest)(id, ruleIds),
        });
    }
    return { steps: candidates.flatMap((candidate) => stepsOf(candidate, loaded)), ruleIds };
}
function stepsOf({ rule, files: bound }, { config, locate }) {
    const setting = config.rules[rule.id] ?? (rule.recommended ? {} : []);
    const entries = Array.isArray(setting)
        ? setting.map((entry, index) => [entry, ['rules', rule.id, index]])
        : [[typeof setting === 'string' ? { severity: setting } : setting, ['rules', rule.id]]];
    return entries.flatMap(([{ severity = rule.severity, files, ...rest }, at]) => {
        if (severity === 'off')
            return [];
        const needsSchema = rule.options !== undefined || Object.keys(rest).length > 0;
        const options = needsSchema
            ? (0, validate_js_1.validate)(rule.options?.() ?? z.strictObject({}), rest, locate, at, ['severity', 'files'])
            : {};
        const filters = [bound, files && (0, glob_js_1.compileGlobs)(files)].filter((filter) => filter !== undefined);
        return [
            {
                rule,
                options,
                severityFor: (path) => (filters.every((filter) => filter(path)) ? severity : undefined),
            },
        ];
    });
}


/***/ }),

/***/ 3904:
/***/ ((__unused_webpack_module, exports, __webpack_require__) => {


Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.fails = fails;
exports.byPlace = byPlace;
exports.byImportance = byImportance;
const paths_js_1 = __webpack_require__(5997);
const fields_js_1 = __webpack_require__(81);
function fails({ counts, severity }, strict) {
    return counts && (severity === 'error' || (strict && severity === 'warning'));
}
function byPlace(a, b) {
    return ((0, paths_js_1.compareText)(a.file, b.file) ||
        a.line - b.line ||
        a.column - b.column ||
        (0, paths_js_1.compareText)(a.rule, b.rule) ||
        (0, paths_js_1.compareText)(a.message, b.message));
}
/** For output that has to be cut: what counts first, then the most severe. */
function byImportance(a, b) {
    return (Number(b.counts) - Number(a.counts) ||
        fields_js_1.SEVERITIES.indexOf(a.severity) - fields_js_1.SEVERITIES.indexOf(b.severity) ||
        byPlace(a, b));
}


/***/ }),

/***/ 241:
/***/ ((__unused_webpack_module, exports, __webpack_require__) => {


Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.runPlan = runPlan;
exports.collect = collect;
exports.withoutSuppressed = withoutSuppressed;
const collections_js_1 = __webpack_require__(3156);
const errors_js_1 = __webpack_require__(4758);
const fields_js_1 = __webpack_require__(81);
const suppressions_js_1 = __webpack_require__(8133);
const change_js_1 = __webpack_require__(8086);
const unreadable_js_1 = __webpack_require__(6655);
const workspace_js_1 = __webpack_require__(8568);
/** Runs a plan on one side of a change. What comments suppress is left out, and they are returned as `used`. */
async function runPlan({ steps, ruleIds }, run) {
    const { workspace, comparison, waivers = [] } = run;
    const contexts = new Map(steps.map((step) => {
        const documents = workspace.documents.filter((path) => step.severityFor(path));
        return [step, { workspace, documents, ruleIds, comparison }];
    }));
    let done = 0;
    const found = await (0, collections_js_1.mapAsync)(run.documents, async (path) => {
        const results = await (0, errors_js_1.unlessUnreadable)(checkDocument(path, contexts, run), []);
        run.onProgress?.(++done, run.documents.length);
        return results;
    });
    // That rule reports the files that the others failed to read, so it goes last.
    const ordered = [...contexts].sort(([a], [b]) => Number(a.rule === unreadable_js_1.unreadable) - Number(b.rule === unreadable_js_1.unreadable));
    for (const [step, context] of ordered) {
        const { rule, options } = step;
        if (rule.scope === 'repository')
            found.push(await collect(step, rule.check(context, options)));
        if (rule.scope === 'change' && comparison)
            found.push(await collect(step, rule.check({ ...context, comparison, waivers }, options)));
    }
    return withoutSuppressed(workspace, found.flat());
}
async function checkDocument(path, contexts, run) {
    const { workspace, comparison } = run;
    const untouched = run.affectedOnly && comparison && !(0, change_js_1.changesByPath)(comparison.change).has(path) ? comparison : undefined;
    const text = await workspace.text(path);
    let results = [];
    for (const [step, context] of contexts) {
        const { rule, options } = step;
        if (rule.scope !== 'document' || !step.severityFor(path))
            continue;
        if (untouched && !(await rule.reaches?.(path, untouched, options)))
            continue;
        if (rule.mayApply?.(text, path, workspace) === false)
            continue;
        results = results.concat(await collect(step, rule.check(await workspace.document(path), context, options)));
    }
    return results;
}
async function collect(step, problems) {
    const results = [];
    for await (const problem of await problems) {
        const configured = step.severityFor(problem.file);
        if (!configured)
            continue;
        const { at = 1, severity = configured } = problem;
        const range = typeof at === 'number' ? { line: at, column: 1, endLine: at, endColumn: 1 } : at;
        const lower = fields_js_1.SEVERITIES.indexOf(severity) > fields_js_1.SEVERITIES.indexOf(configured) ? severity : configured;
        results.push({ ...problem, step, range, severity: lower });
    }
    return results;
}
async function withoutSuppressed(workspace, results) {
    const byFile = (0, collections_js_1.groupBy)(results, ({ file }) => file);
    const documents = await (0, workspace_js_1.readDocuments)(workspace, workspace.documents.filter((path) => byFile.has(path)), suppressions_js_1.maySuppress);
    const used = new Set();
    const suppressed = new Set();
    for (const document of documents) {
        const { suppressions } = (0, suppressions_js_1.suppressionsOf)(document);
        for (const result of byFile.get(document.path) ?? []) {
            const { line } = result.range;
            const match = suppressions.find(({ rule, firstLine, lastLine }) => firstLine <= line && line <= lastLine && (0, suppressions_js_1.covers)(rule, result.step.rule.id));
            if (!match)
                continue;
            used.add(match);
            suppressed.add(result);
        }
    }
    return { results: results.filter((result) => !suppressed.has(result)), used };
}


/***/ }),

/***/ 7562:
/***/ ((__unused_webpack_module, exports, __webpack_require__) => {


Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.runCheck = void 0;
const check_js_1 = __webpack_require__(9120);
const json_js_1 = __webpack_require__(2794);
const text_js_1 = __webpack_require__(5655);
const progress_js_1 = __webpack_require__(9851);
const session_js_1 = __webpack_require__(2594);
const runCheck = async (paths, flags, io) => {
    const session = await (0, session_js_1.openFromFlags)(flags, io, paths);
    const progress = (0, progress_js_1.startProgress)(io.stderr, 'Checking documents');
    const report = await (0, check_js_1.check)(session, {
        strict: flags.strict,
        gate: flags.gate,
        only: session.only,
        onProgress: progress.update,
    }).finally(progress.clear);
    io.stdout.write(flags.format === 'json' ? (0, json_js_1.formatJson)(report) : (0, text_js_1.formatText)(report));
    return report.passed ? 0 : 1;
};
exports.runCheck = runCheck;


/***/ }),

/***/ 9851:
/***/ ((__unused_webpack_module, exports) => {


Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.startProgress = startProgress;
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

/***/ 9155:
/***/ ((__unused_webpack_module, exports, __webpack_require__) => {


Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.anchorsOf = anchorsOf;
exports.hasAnchor = hasAnchor;
const collections_js_1 = __webpack_require__(3156);
const query_js_1 = __webpack_require__(8301);
const slugs_js_1 = __webpack_require__(5483);
const includes_js_1 = __webpack_require__(96);
const known = (0, collections_js_1.memoize)(() => new Map());
/** The anchors of a page as `site` renders it; with no site, as GitHub does. */
function anchorsOf(workspace, site, page) {
    const pages = (0, collections_js_1.getOrCreate)(known(workspace), site, () => new Map());
    return (0, collections_js_1.getOrCreate)(pages, page, async () => {
        const parts = await (0, includes_js_1.partsOf)(workspace, site, page);
        return readAnchors(await Promise.all(parts.map((part) => workspace.document(part))), site);
    });
}
function hasAnchor({ all, open }, fragment) {
    // A text fragment (#:~:text=) is the browser's business.
    const wanted = fold(fragment.replace(/:~:.*/s, ''));
    return (open ||
        all.has(wanted) ||
        all.has(wanted.replace(/^user-content-/, '')) ||
        /^(?:|top|_top|readme|readme-ov-file|(?:user-content-)?fn(?:ref)?[-:\d].*)$/.test(wanted));
}
function fold(anchor) {
    return anchor.normalize().toLowerCase();
}
/** `{#id}`, also with other attributes, in Python-Markdown's and kramdown's `{: #id }`, and in an MDX comment. */
const EXPLICIT_ID = /\{(?::|\/\*)?\s*(?:[^{}#\n]{0,200}\s)?#([^\s{}*]+)[^{}\n]{0,200}\}/g;
const TRAILING_ATTRIBUTES = /\s*\{:?\s*(?:[#.]|[\w-]+=)[^{}]*\}$/;
function readAnchors(parts, site) {
    const generator = site?.generator;
    const slug = (text) => (generator ? generator.slug(text) : (0, slugs_js_1.githubSlug)(text));
    const repeats = new Map();
    const numbered = (base) => {
        let anchor = base;
        while (repeats.has(anchor) || (anchor === '' && generator?.repeatSeparator === '_')) {
            repeats.set(base, (repeats.get(base) ?? 0) + 1);
            anchor = `${base}${generator?.repeatSeparator ?? '-'}${repeats.get(base) ?? 0}`;
        }
        repeats.set(anchor, 0);
        return anchor;
    };
    const headings = [];
    const others = [];
    for (const part of parts) {
        const explicit = generator?.explicitIds ? explicitIds(part) : [];
        const idByLine = new Map(explicit.map(({ line, id }) => [line, id]));
        others.push(...explicit.map(({ id }) => id), ...part.anchors.map(({ text }) => text));
        for (const heading of part.headings) {
            const text = generator?.explicitIds ? heading.text.replace(TRAILING_ATTRIBUTES, '') : heading.text;
            headings.push({ heading, anchor: idByLine.get(heading.range.line) ?? numbered(slug(text)) });
            // Renderers differ on the space beside an image, and on whether :emoji: is text.
            if (heading.untrimmed !== heading.text)
                others.push(slug(heading.untrimmed));
            if (/:[\w+-]+:/.test(text))
                others.push(slug(text.replace(/:[\w+-]+:/g, '')));
            if (site?.customSlugs)
                others.push((0, slugs_js_1.githubSlug)(text), (0, slugs_js_1.githubSlug)(text).replace(/-+/g, '-'));
        }
        if (generator?.dialect === 'mkdocs') {
            for (const [, title = ''] of part.text.matchAll(/^[ \t]*===[!+]* +"(.*)"/gm))
                others.push(slug(title));
        }
    }
    return {
        headings,
        all: new Set([...headings.map(({ anchor }) => anchor), ...others].map(fold)),
        open: parts.some(({ text }) => generator?.generatedAnchors?.test(text)),
    };
}
function explicitIds(document) {
    return [...document.text.matchAll(EXPLICIT_ID)].flatMap(({ 0: whole, 1: id = '', index }) => {
        const range = (0, query_js_1.linesOf)(document).rangeAt(index, index + whole.length);
        return (0, query_js_1.isInCode)(document, range) ? [] : [{ id: id.replace(/\\(?=\W|_)/g, ''), line: range.line }];
    });
}


/***/ }),

/***/ 96:
/***/ ((__unused_webpack_module, exports, __webpack_require__) => {


Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.includesOf = includesOf;
exports.resolveInclude = resolveInclude;
exports.partsOf = partsOf;
exports.hostsOf = hostsOf;
const collections_js_1 = __webpack_require__(3156);
const errors_js_1 = __webpack_require__(4758);
const limits_js_1 = __webpack_require__(8369);
const paths_js_1 = __webpack_require__(5997);
const query_js_1 = __webpack_require__(8301);
const lookup_js_1 = __webpack_require__(3740);
const documents_js_1 = __webpack_require__(4971);
/** The include directives that the generator would act on in a file. */
async function includesOf(workspace, site, path) {
    const includes = site?.generator.includes?.(await workspace.text(path), path, site) ?? [];
    if (includes.length === 0)
        return [];
    const document = await workspace.document(path);
    const resolved = await (0, collections_js_1.mapAsync)(includes, async (include) => {
        const range = (0, query_js_1.linesOf)(document).rangeAt(include.offset, include.offset + include.target.length);
        const inCode = (0, query_js_1.isInCode)(document, range);
        if (inCode && include.inertInCode)
            return [];
        return [{ target: include.target, range, inCode, resolution: await resolveInclude(workspace, include) }];
    });
    return resolved.flat();
}
async function resolveInclude({ snapshot }, { candidates }) {
    for (const candidate of candidates) {
        const located = candidate === undefined ? undefined : await (0, lookup_js_1.locate)(snapshot, candidate);
        if (located?.kind === 'opaque')
            return { status: 'unknown' };
        if (located)
            return {
                status: 'found',
                path: located.path,
                page: (0, documents_js_1.isMarkdown)(located.path) ? located.path : undefined,
            };
    }
    const [path] = candidates;
    return path === undefined || (await (0, lookup_js_1.isIgnored)(snapshot, path))
        ? { status: 'unknown' }
        : { status: 'missing', path };
}
/** The Markdown files that make up a page: itself first, then all that it includes. */
async function partsOf(workspace, site, page) {
    const parts = new Set([page]);
    let level = [page];
    for (let depth = 0; site?.generator.includes && level.length > 0 && depth < limits_js_1.LIMITS.includeDepth; depth++) {
        const includes = await (0, collections_js_1.mapAsync)(level, (path) => (0, errors_js_1.unlessUnreadable)(includesOf(workspace, site, path), []));
        level = includes
            .flat()
            .flatMap(({ resolution, inCode }) => resolution.status === 'found' && !inCode ? (resolution.page ?? []) : [])
            .filter((path) => !parts.has(path));
        for (const path of level)
            parts.add(path);
    }
    return [...parts];
}
const knownHosts = (0, collections_js_1.memoize)(() => new Map());
/** The pages that include a file of their site. Its links are read as if they stood there. */
async function hostsOf(workspace, path) {
    const site = workspace.siteOf(path);
    if (!site?.generator.includes)
        return [];
    const hosts = await (0, collections_js_1.getOrCreate)(knownHosts(workspace), site, async () => {
        const pages = workspace.documents.filter((page) => (0, paths_js_1.isWithin)(page, site.root));
        const pairs = await (0, collections_js_1.mapAsync)(pages, async (page) => (await partsOf(workspace, site, page)).slice(1).map((part) => ({ part, page })));
        return (0, collections_js_1.groupBy)(pairs.flat(), ({ part }) => part);
    });
    return hosts.get(path)?.map(({ page }) => page) ?? [];
}


/***/ }),

/***/ 1950:
/***/ ((__unused_webpack_module, exports, __webpack_require__) => {


Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.changeReachesLinks = changeReachesLinks;
const collections_js_1 = __webpack_require__(3156);
const change_js_1 = __webpack_require__(8086);
const includes_js_1 = __webpack_require__(96);
const resolve_js_1 = __webpack_require__(7913);
const url_js_1 = __webpack_require__(5180);
const verify_js_1 = __webpack_require__(4904);
const known = (0, collections_js_1.memoize)(() => new Map());
/**
 * Whether a change can have broken a link in a document that it did not touch. The document is not parsed:
 * all that looks like a destination is resolved on both sides, so the answer errs only towards yes.
 */
function changeReachesLinks(comparison, path) {
    return (0, collections_js_1.getOrCreate)(known(comparison), path, async () => {
        const { base, head } = comparison;
        if (!canBreakLinks(comparison))
            return false;
        const site = head.siteOf(path);
        if (JSON.stringify(site) !== JSON.stringify(base.siteOf(path)))
            return true;
        // The links of an included file depend on the pages that hold it.
        if ((await (0, includes_js_1.hostsOf)(base, path)).length > 0)
            return true;
        const text = await head.text(path);
        for (const include of site?.generator.includes?.(text, path, site) ?? []) {
            if (differ(await (0, includes_js_1.resolveInclude)(base, include), await (0, includes_js_1.resolveInclude)(head, include)))
                return true;
        }
        const destinations = (0, url_js_1.scanDestinations)(text);
        if (!destinations)
            return true;
        for (const destination of destinations)
            if (await isAffected(comparison, path, destination))
                return true;
        return false;
    });
}
/** Editing source code, the most common change of all, moves no target and no anchor. */
const canBreakLinks = (0, collections_js_1.memoize)(({ base, head, change }) => {
    const isPlainFile = (path) => [base, head].every(({ snapshot }) => snapshot.entries.get(path)?.kind === 'file');
    return (JSON.stringify(base.sites) !== JSON.stringify(head.sites) ||
        change.files.some(({ path }) => !isPlainFile(path) || /\.(?:md[cx]?|markdown|gitignore)$/i.test(path)));
});
async function isAffected({ base, head, change }, from, destination) {
    const url = (0, url_js_1.parseLocalUrl)(destination);
    if (!url || (url.path === '' && !head.siteOf(from)))
        return false;
    const after = await (0, resolve_js_1.resolveUrl)(head, from, url);
    if (after.status === 'unknown' || (after.status === 'found' && url.fragment === ''))
        return false;
    if (differ(await (0, resolve_js_1.resolveUrl)(base, from, url), after))
        return true;
    if (after.status === 'missing' || after.page === undefined)
        return false;
    const { page } = after;
    const renderer = (workspace) => (0, verify_js_1.rendererOf)(workspace, from, page);
    if (JSON.stringify(renderer(base)) !== JSON.stringify(renderer(head)) ||
        base.siteOf(page)?.generator !== head.siteOf(page)?.generator)
        return true;
    const parts = await (0, collections_js_1.mapAsync)([base, head], (workspace) => (0, includes_js_1.partsOf)(workspace, renderer(workspace), page));
    return parts.flat().some((part) => (0, change_js_1.changesByPath)(change).has(part));
}
function differ(before, after) {
    return JSON.stringify(before) !== JSON.stringify(after);
}


/***/ }),

/***/ 4304:
/***/ ((__unused_webpack_module, exports, __webpack_require__) => {


Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.repairTarget = repairTarget;
exports.repairAnchor = repairAnchor;
const collections_js_1 = __webpack_require__(3156);
const errors_js_1 = __webpack_require__(4758);
const nearest_js_1 = __webpack_require__(8859);
const paths_js_1 = __webpack_require__(5997);
const change_js_1 = __webpack_require__(8086);
const lookup_js_1 = __webpack_require__(3740);
const anchors_js_1 = __webpack_require__(9155);
const resolve_js_1 = __webpack_require__(7913);
const verify_js_1 = __webpack_require__(4904);
async function repairTarget(workspace, from, link, comparison) {
    const { snapshot } = workspace;
    const pointAt = async (target) => {
        const url = respell(workspace, from, link, target);
        const fault = await (0, verify_js_1.verifyUrl)(workspace, from, {
            ...link.url,
            path: decodeURI(url.replace(/[?#].*/s, '')),
            fragment: '',
        });
        return fault ? undefined : url;
    };
    const before = comparison && (await (0, resolve_js_1.resolveUrl)(comparison.base, (0, change_js_1.previousPathOf)(comparison.change, from), link.url));
    if (comparison && before?.status === 'found') {
        const cause = { file: before.path };
        const moved = (0, change_js_1.movedTo)(comparison.change, before.path);
        if (moved !== undefined)
            return { hint: `It was renamed to ${moved}`, cause, url: await pointAt(moved) };
        if (!(await (0, lookup_js_1.locate)(snapshot, before.path)))
            return { hint: 'This change deleted it. Remove the link, or point it elsewhere', cause };
        if ((0, change_js_1.previousPathOf)(comparison.change, from) === from)
            return { hint: `It used to lead to ${before.path}`, cause };
        return {
            hint: `This file moved, and the link still means ${before.path}`,
            url: await pointAt(before.path),
        };
    }
    const otherCase = (0, lookup_js_1.findIgnoringCase)(snapshot, link.path);
    if (otherCase !== undefined && otherCase !== link.path) {
        return { hint: `Paths are case-sensitive: it is ${otherCase}`, url: await pointAt(otherCase) };
    }
    return { hint: await guessTarget(snapshot, link) };
}
const pathsByName = (0, collections_js_1.memoize)((snapshot) => (0, collections_js_1.groupBy)((0, lookup_js_1.sortedPaths)(snapshot), paths_js_1.nameOf));
const pathsByFolder = (0, collections_js_1.memoize)((snapshot) => (0, collections_js_1.groupBy)((0, lookup_js_1.sortedPaths)(snapshot), paths_js_1.folderOf));
const MOST_NEIGHBOURS = 1000;
async function guessTarget(snapshot, { path, url }) {
    if (/^www\.|^[\w.-]+\.(?:com|org|net|io|dev)(?:\/|$)/.test(url.path))
        return 'Start it with https://, or it is read as a path';
    if (/^[\w.+-]+@[\w-]+\.[a-z]/.test(url.path))
        return 'Start it with mailto:, or it is read as a path';
    if (url.path.includes('\\'))
        return 'Write / between folders, not \\';
    if (snapshot.entries.has(`${path}.md`))
        return `No extension is guessed: write ${(0, paths_js_1.nameOf)(path)}.md`;
    if (await (0, lookup_js_1.isIgnored)(snapshot, path))
        return 'Git ignores that path, so readers will not have it';
    const fromRoot = (0, paths_js_1.joinInside)(url.path);
    if (fromRoot && fromRoot !== path && (await (0, lookup_js_1.locate)(snapshot, fromRoot)))
        return `Did you mean /${fromRoot}?`;
    const namesakes = pathsByName(snapshot).get((0, paths_js_1.nameOf)(path)) ?? [];
    const neighbours = pathsByFolder(snapshot).get((0, paths_js_1.folderOf)(path)) ?? [];
    const near = neighbours.length > MOST_NEIGHBOURS
        ? undefined
        : (0, nearest_js_1.nearest)((0, paths_js_1.withoutExtension)((0, paths_js_1.nameOf)(path)), neighbours.map((other) => (0, paths_js_1.withoutExtension)((0, paths_js_1.nameOf)(other))));
    const guess = namesakes.length === 1
        ? namesakes[0]
        : neighbours.find((other) => (0, paths_js_1.withoutExtension)((0, paths_js_1.nameOf)(other)) === near);
    return guess && `Did you mean ${guess}?`;
}
/** A link to `target` in the style of the broken one: rooted or relative, with or without its extension. */
function respell(workspace, from, { written, url }, target) {
    const site = workspace.siteOf(from);
    const siteRoot = site && `${url.path.startsWith(site.base) ? site.base : '/'}${(0, paths_js_1.relativePath)(site.root, target)}`;
    let path = url.path.startsWith('/') ? (siteRoot ?? `/${target}`) : (0, paths_js_1.relativePath)((0, paths_js_1.folderOf)(from), target);
    if (url.path.startsWith('./') && !path.startsWith('.'))
        path = `./${path}`;
    const extension = (0, paths_js_1.extensionOf)(url.path);
    if (site && /^mdx?$/.test((0, paths_js_1.extensionOf)(target)) && ['', 'html'].includes(extension)) {
        path = extension ? `${(0, paths_js_1.withoutExtension)(path)}.html` : (0, paths_js_1.withoutExtension)(path).replace(/(?<=\/)index$/, '');
    }
    if (url.path.endsWith('/') && !path.endsWith('/'))
        path += '/';
    const escaped = path.replace(/[\s%()<>"'#?]/g, (c) => c > '~' ? encodeURI(c) : `%${c.charCodeAt(0).toString(16).padStart(2, '0').toUpperCase()}`);
    return escaped + (/[?#].*/s.exec(written)?.[0] ?? '');
}
async function repairAnchor(workspace, from, link, comparison) {
    const { fragment } = link.url;
    if (/^L\d+/.test(fragment))
        return { hint: 'Line anchors on a Markdown file need ?plain=1 before the #' };
    const { headings, all } = await (0, anchors_js_1.anchorsOf)(workspace, (0, verify_js_1.rendererOf)(workspace, from, link.path), link.path);
    const before = comparison && (await anchorsBefore(comparison, from, link.path));
    if (before && (0, anchors_js_1.hasAnchor)(before, fragment)) {
        // A heading was reworded when it is the only one that differs between its unchanged neighbours.
        const index = before.headings.findIndex(({ anchor }) => anchor.toLowerCase() === fragment.toLowerCase());
        const [previous, old, next] = [index - 1, index, index + 1].map((at) => before.headings[at]);
        const at = previous ? headings.findIndex(({ anchor }) => anchor === previous.anchor) + 1 : 0;
        const now = headings[at];
        const inPlace = (at > 0 || !previous) && headings[at + 1]?.anchor === next?.anchor;
        if (old && now && inPlace && now.heading.depth === old.heading.depth && !(0, anchors_js_1.hasAnchor)(before, now.anchor)) {
            return {
                hint: `The heading was renamed; its anchor is now #${now.anchor}`,
                cause: { file: link.path, line: now.heading.range.line },
                url: link.written.replace(/#.*/s, () => `#${now.anchor}`),
            };
        }
    }
    const guess = all.size > MOST_NEIGHBOURS ? undefined : (0, nearest_js_1.nearest)(fragment, all);
    const removed = before !== undefined && (0, anchors_js_1.hasAnchor)(before, fragment);
    return {
        hint: guess === undefined ? (removed ? 'This change removed it' : undefined) : `Did you mean #${guess}?`,
        cause: removed ? { file: link.path } : undefined,
    };
}
async function anchorsBefore({ base, change }, from, page) {
    const oldPage = (0, change_js_1.previousPathOf)(change, page);
    if (!base.snapshot.entries.has(oldPage))
        return undefined;
    return (0, errors_js_1.unlessUnreadable)((0, anchors_js_1.anchorsOf)(base, (0, verify_js_1.rendererOf)(base, (0, change_js_1.previousPathOf)(change, from), oldPage), oldPage), undefined);
}


/***/ }),

/***/ 7913:
/***/ ((__unused_webpack_module, exports, __webpack_require__) => {


Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.resolveUrl = resolveUrl;
const paths_js_1 = __webpack_require__(5997);
const lookup_js_1 = __webpack_require__(3740);
const documents_js_1 = __webpack_require__(4971);
const routes_js_1 = __webpack_require__(1039);
const UNKNOWN = { status: 'unknown' };
/** Their text ends up in an issue or a pull request, against whose URL the links resolve. */
const GITHUB_TEMPLATE = /(?:^|\/)(?:issue|pull_request|discussion)_template(?:\/|\.md$)/i;
/** Where a link in the document `from` leads: on its site if it is a page of one, else on GitHub. */
async function resolveUrl(workspace, from, url) {
    if (url.path === '')
        return { status: 'found', path: from, page: from };
    if (GITHUB_TEMPLATE.test(from))
        return UNKNOWN;
    const site = workspace.siteOf(from);
    return site
        ? resolveOnSite(workspace, site, from, url.path)
        : resolveOnGitHub(workspace.snapshot, from, url.path);
}
async function resolveOnGitHub(snapshot, from, written) {
    const path = (0, paths_js_1.joinInside)(written.startsWith('/') ? '' : (0, paths_js_1.folderOf)(from), written);
    if (path === undefined)
        return UNKNOWN;
    const located = await (0, lookup_js_1.locate)(snapshot, path);
    return located ? found(snapshot, located) : { status: 'missing', path };
}
async function found(snapshot, { kind, path }) {
    if (kind === 'opaque')
        return UNKNOWN;
    if (kind === 'file')
        return { status: 'found', path, page: (0, documents_js_1.isMarkdown)(path) ? path : undefined };
    return { status: 'found', path, page: await readmeOf(snapshot, path) };
}
async function readmeOf(snapshot, folder) {
    const places = folder === '' ? ['.github/', '', 'docs/'] : [`${folder}/`];
    for (const place of places) {
        for (const name of ['README.md', 'readme.md', 'Readme.md', 'README.MD', 'ReadMe.md', 'README.markdown']) {
            const located = snapshot.entries.has(place + name) ? await (0, lookup_js_1.locate)(snapshot, place + name) : undefined;
            if (located?.kind === 'file')
                return located.path;
        }
    }
    return undefined;
}
async function resolveOnSite(workspace, site, from, written) {
    const { snapshot } = workspace;
    const absolute = written.startsWith('/');
    const files = filesFor(site, from, written);
    const located = await Promise.all(files.map((path) => (0, lookup_js_1.locate)(snapshot, path)));
    const file = located.find((candidate) => candidate && candidate.kind !== 'folder');
    if (file)
        return found(snapshot, file);
    const urls = await urlsFor(workspace, site, from, written);
    const siblings = workspace.sites.filter((other) => other.home === site.home && other.generator === site.generator);
    for (const url of urls) {
        const target = await servedAt(workspace, siblings, url);
        if (target)
            return found(snapshot, target);
    }
    // A folder without an index page is not published, but a link to source code is as good as on GitHub.
    const folder = located.find((candidate) => candidate && !(0, paths_js_1.isWithin)(candidate.path, site.root));
    if (folder && !absolute)
        return found(snapshot, folder);
    const [path] = files;
    if (path === undefined || (await isBuilt(snapshot, site, files)))
        return UNKNOWN;
    // A link to a source file is checked by the generator itself, whatever else the site serves.
    const namesSource = (0, documents_js_1.isMarkdown)(written) ||
        (!absolute && !['', 'html'].includes((0, paths_js_1.extensionOf)(written)) && (0, paths_js_1.isWithin)(path, site.root));
    const ours = urls.some((url) => (0, paths_js_1.isWithin)(url, (0, routes_js_1.normalizeRoute)(site.base)));
    const isAsset = absolute && site.publicFolders.length > 0 && /\.(?:png|jpe?g|gif|svg|webp|avif|mp4|pdf)$/i.test(written);
    const certain = namesSource || isAsset || (ours && (site.complete || (!absolute && site.generator.dialect === 'mdx')));
    return certain && !isGeneratedRoute(written) ? { status: 'missing', path } : UNKNOWN;
}
/** The files that a link may name outright, the most likely first. */
function filesFor(site, from, written) {
    const places = written.startsWith('@site/')
        ? [(0, paths_js_1.joinInside)(site.home, written.slice('@site/'.length))]
        : written.startsWith('/')
            ? [
                (0, paths_js_1.joinInside)(site.root, written.startsWith(site.base) ? written.slice(site.base.length) : written),
                ...[...site.publicFolders, site.home].map((folder) => (0, paths_js_1.joinInside)(folder, written)),
                ...((0, documents_js_1.isMarkdown)(written) ? [(0, paths_js_1.joinInside)(written)] : []),
            ]
            : [
                (0, paths_js_1.joinInside)((0, paths_js_1.folderOf)(from), written),
                // Docusaurus also looks for a bare Markdown path from the root of the pages.
                ...(site.generator.dialect === 'mdx' && !written.startsWith('.')
                    ? [(0, paths_js_1.joinInside)(site.root, written)]
                    : []),
            ];
    return places.filter((path) => path !== undefined);
}
/** The URL paths that a link may mean. Authors write relative ones both from the page's URL and from its file. */
async function urlsFor(workspace, site, from, written) {
    const starts = written.startsWith('/')
        ? ['', ...(site.generator.dialect === 'mkdocs' || written.startsWith(site.origin) ? [] : [site.origin])]
        : [
            (await (0, routes_js_1.routesOf)(workspace, site)).folderOf.get(from) ?? site.base,
            site.base + (0, paths_js_1.folderOf)(from).slice(site.root.length),
        ];
    return starts.flatMap((start) => (0, paths_js_1.joinInside)(start, written) ?? []);
}
async function servedAt(workspace, sites, url) {
    for (const site of sites) {
        const page = (await (0, routes_js_1.routesOf)(workspace, site)).pageAt.get((0, routes_js_1.normalizeRoute)(url));
        if (page !== undefined)
            return (0, lookup_js_1.locate)(workspace.snapshot, page);
        const mounts = [
            [site.base, site.root],
            ...site.publicFolders.map((folder) => [site.origin, folder]),
        ];
        for (const [prefix = '', folder = ''] of mounts) {
            if (!`/${url}/`.startsWith(prefix))
                continue;
            for (const ending of ['', '.html', '/index.html']) {
                const located = await (0, lookup_js_1.locate)(workspace.snapshot, (0, paths_js_1.joinInside)(folder, `/${url}`.slice(prefix.length) + ending) ?? '');
                if (located && located.kind !== 'folder')
                    return located;
            }
        }
    }
    return undefined;
}
/** Pages that the build writes: ignored by git, or filled in from a `[param].md` template. */
async function isBuilt(snapshot, site, files) {
    for (const path of files.filter((file) => [site.root, ...site.publicFolders].some((folder) => (0, paths_js_1.isWithin)(file, folder)))) {
        if ((await (0, lookup_js_1.isIgnored)(snapshot, path)) || (await (0, lookup_js_1.isIgnored)(snapshot, `${path}.md`)))
            return true;
        const folder = (0, paths_js_1.folderOf)(path);
        const isTemplate = (other) => (0, paths_js_1.folderOf)(other) === folder && /\[\w+\].*\.md$/.test((0, paths_js_1.nameOf)(other));
        if ((0, lookup_js_1.pathsWithin)(snapshot, folder).some(isTemplate))
            return true;
    }
    return false;
}
/** Listings, other versions and feeds, which generators make from no page. */
function isGeneratedRoute(written) {
    return (/(?:^|\/)(?:category|tags|categories|next|v?\d+\.[\dx.]+)(?:\/|$)|(?:^|\/)(?:print\.html|[\w-]+\.(?:xml|rss)|llms[\w-]*\.txt)$/.test(written) && !(0, documents_js_1.isMarkdown)(written));
}


/***/ }),

/***/ 1039:
/***/ ((__unused_webpack_module, exports, __webpack_require__) => {


Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.normalizeRoute = normalizeRoute;
exports.routesOf = routesOf;
const collections_js_1 = __webpack_require__(3156);
const errors_js_1 = __webpack_require__(4758);
const paths_js_1 = __webpack_require__(5997);
const lookup_js_1 = __webpack_require__(3740);
const documents_js_1 = __webpack_require__(4971);
function normalizeRoute(url) {
    return ((0, paths_js_1.joinInside)(url) ?? url)
        .replace(/\.html?$/, '')
        .replace(/(?:^|\/)index$/, '')
        .normalize();
}
const known = (0, collections_js_1.memoize)(() => new Map());
function routesOf(workspace, site) {
    return (0, collections_js_1.getOrCreate)(known(workspace), site, () => readRoutes(workspace, site));
}
const ROUTE_KEYS = /^\s*(?:---|\+\+\+)[^]{0,4000}?^["']?(?:slug|id|url|permalink|aliases|redirect_from)\b/m;
async function readRoutes(workspace, site) {
    const { generator } = site;
    const pages = (0, lookup_js_1.pathsWithin)(workspace.snapshot, site.root).filter((path) => (0, documents_js_1.isMarkdown)(path) || (site.root.endsWith('src/pages') && /^[jt]sx?$/.test((0, paths_js_1.extensionOf)(path))));
    const frontmatterOf = async (page) => (0, documents_js_1.isMarkdown)(page) && ROUTE_KEYS.test(await workspace.text(page))
        ? ((await workspace.document(page)).frontmatter?.data ?? {})
        : {};
    const frontmatters = generator.routes
        ? await (0, collections_js_1.mapAsync)(pages, (page) => (0, errors_js_1.unlessUnreadable)(frontmatterOf(page), {}))
        : [];
    const routes = { pageAt: new Map(), folderOf: new Map() };
    pages.forEach((page, index) => {
        const relative = page.slice(site.root ? site.root.length + 1 : 0);
        const stem = (0, paths_js_1.withoutExtension)(relative);
        const isIndex = generator.indexNames.includes((0, paths_js_1.nameOf)(stem).toLowerCase());
        const own = (generator.routes?.(relative, frontmatters[index] ?? {}) ?? [stem]).map((route) => normalizeRoute(`${site.base}${isIndex && route === stem ? (0, paths_js_1.folderOf)(stem) : route}`));
        // `index.md` wins over `README.md`.
        for (const route of own)
            if (!routes.pageAt.has(route) || (0, paths_js_1.nameOf)(stem) === 'index')
                routes.pageAt.set(route, page);
        const [first = ''] = own;
        const standsForFolder = isIndex || first === normalizeRoute(`${site.base}${(0, paths_js_1.folderOf)(stem)}`);
        routes.folderOf.set(page, standsForFolder || site.directoryUrls ? first : (0, paths_js_1.folderOf)(first));
    });
    return routes;
}


/***/ }),

/***/ 5180:
/***/ ((__unused_webpack_module, exports, __webpack_require__) => {


Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.parseLocalUrl = parseLocalUrl;
exports.mayHoldLocalLinks = mayHoldLocalLinks;
exports.scanDestinations = scanDestinations;
const node_querystring_1 = __webpack_require__(1792);
const EXTERNAL = /^(?:[a-z][a-z\d+.-]*:|\/\/)/i;
/** What a template engine, a build step or the reader is meant to fill in. */
const PLACEHOLDER = /\{\{|\{%|<%|\{[\w.:$ -]+\}|<[\w -]+>|(?:^|\/)\$[A-Z({]|%[A-Z_]{3,}%|%s|@[A-Z_]+@|^(?:\.\.\.|…)$|%7B/;
/** Undefined for a link that leaves the repository, and for a placeholder. */
function parseLocalUrl(written) {
    const url = written.trim();
    if (EXTERNAL.test(url) || PLACEHOLDER.test(url))
        return undefined;
    const [, path = '', query = '', fragment = ''] = /^([^?#]*)(?:\?([^#]*))?(?:#(.*))?$/s.exec(url) ?? [];
    return { path: decode(path), query, fragment: decode(fragment) };
}
/** Unlike `decodeURIComponent`, this leaves a stray percent sign as it is. */
function decode(text) {
    return text.includes('%') ? (0, node_querystring_1.unescape)(text) : text;
}
const NOT_EXTERNAL = String.raw `(?![\s<>"']*(?:[a-z][a-z\d+.-]*:|\/\/))`;
const OPENING = new RegExp(String.raw `\][(:]${NOT_EXTERNAL}|(?:href|src|srcset|poster)\s*=${NOT_EXTERNAL}|srcset`, 'gi');
const PLAIN_DESTINATION = /\]\(([^\s()<>\\&]*)(?:\)|\s+["'(])|\]:[ \t]*([^\s<>\\&]+)(?=\s|$)|(?:href|src)=["']([^"'&\n]*)["'](?=[\s/>])/iy;
/** A byte search that finds every text with a local link, and a few without. */
function mayHoldLocalLinks(text) {
    return text.search(OPENING) !== -1;
}
/**
 * Every local destination in a text, without parsing it, along with things that only look like one.
 * Undefined when one is written in a way that takes a parser to read.
 */
function scanDestinations(text) {
    const destinations = new Set();
    for (const { 0: opening, index } of text.matchAll(OPENING)) {
        PLAIN_DESTINATION.lastIndex = index;
        const match = PLAIN_DESTINATION.exec(text);
        if (match)
            destinations.add(match[1] ?? match[2] ?? match[3] ?? '');
        else if (opening !== ']:' || opensDefinition(text, index))
            return undefined;
    }
    return destinations;
}
/** Code such as `if rows[0]:` is far more common than a definition with its URL on the next line. */
function opensDefinition(text, colon) {
    const line = text.slice(text.lastIndexOf('\n', colon) + 1, colon);
    return !line.includes('[') || line.includes('\\') || /^[\s>*+\-\d.):]*\[/.test(line);
}


/***/ }),

/***/ 4904:
/***/ ((__unused_webpack_module, exports, __webpack_require__) => {


Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.brokenLinks = brokenLinks;
exports.verifyUrl = verifyUrl;
exports.rendererOf = rendererOf;
const collections_js_1 = __webpack_require__(3156);
const errors_js_1 = __webpack_require__(4758);
const anchors_js_1 = __webpack_require__(9155);
const includes_js_1 = __webpack_require__(96);
const resolve_js_1 = __webpack_require__(7913);
const url_js_1 = __webpack_require__(5180);
const known = (0, collections_js_1.memoize)(() => new Map());
/** The links, images and includes of a document that lead nowhere. */
function brokenLinks(workspace, document) {
    return (0, collections_js_1.getOrCreate)(known(workspace), document.path, async () => {
        const broken = [];
        for (const link of document.links) {
            const url = (0, url_js_1.parseLocalUrl)(link.url);
            const fault = url && (await verifyUrl(workspace, document.path, url));
            if (fault && matters(document, link, fault) && !(await worksInAHost(workspace, document.path, url))) {
                broken.push({ ...fault, written: link.url, url, range: link.range });
            }
        }
        for (const { target, range, resolution } of await (0, includes_js_1.includesOf)(workspace, workspace.siteOf(document.path), document.path)) {
            if (resolution.status !== 'missing' || !(0, url_js_1.parseLocalUrl)(target))
                continue;
            const url = { path: target, query: '', fragment: '' };
            broken.push({ missing: 'target', path: resolution.path, written: target, url, range });
        }
        return broken;
    });
}
/** Undefined when the link works, or cannot be judged. */
async function verifyUrl(workspace, from, url) {
    const resolution = await (0, resolve_js_1.resolveUrl)(workspace, from, url);
    if (resolution.status === 'missing')
        return { missing: 'target', path: resolution.path };
    if (resolution.status === 'unknown' || resolution.page === undefined || url.fragment === '')
        return undefined;
    // The plain view shows source, whose anchors are line numbers.
    if (/(?:^|&)plain=1/.test(url.query))
        return undefined;
    const { page } = resolution;
    const anchors = await (0, errors_js_1.unlessUnreadable)((0, anchors_js_1.anchorsOf)(workspace, rendererOf(workspace, from, page), page), undefined);
    return anchors && !(0, anchors_js_1.hasAnchor)(anchors, url.fragment) ? { missing: 'anchor', path: page } : undefined;
}
/** A reader who starts on GitHub stays there, even when the link leads to a page of a site. */
function rendererOf(workspace, from, page) {
    return workspace.siteOf(from) && workspace.siteOf(page);
}
const usedIdentifiers = (0, collections_js_1.memoize)((document) => new Set(document.references.map(({ identifier }) => identifier)));
/** An unused definition renders as nothing, and is a common way to write a comment. Only a path in one counts. */
function matters(document, link, { missing }) {
    if (link.kind !== 'definition' || usedIdentifiers(document).has(link.text))
        return true;
    return missing === 'target' && /\w\.\w+(?:#.*)?$|\//.test(link.url);
}
async function worksInAHost(workspace, part, url) {
    for (const host of await (0, includes_js_1.hostsOf)(workspace, part))
        if (!(await verifyUrl(workspace, host, url)))
            return true;
    return false;
}


/***/ }),

/***/ 8133:
/***/ ((__unused_webpack_module, exports, __webpack_require__) => {


Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.suppressionsOf = exports.DIRECTIVES = void 0;
exports.maySuppress = maySuppress;
exports.covers = covers;
const collections_js_1 = __webpack_require__(3156);
const query_js_1 = __webpack_require__(8301);
exports.DIRECTIVES = [
    'disable',
    'enable',
    'disable-line',
    'disable-next-line',
    'disable-file',
].map((name) => `docgate-${name}`);
function maySuppress(text) {
    return /docgate-(?:dis|en|ignore)/.test(text);
}
exports.suppressionsOf = (0, collections_js_1.memoize)((document) => {
    const result = { suppressions: [], unknown: [] };
    let open = [];
    for (const { text, range } of document.comments.filter((comment) => /^docgate-(?:dis|en|ignore)/.test(comment.text))) {
        // A reason may follow " -- ".
        const [word = '', ...ids] = text
            .replace(/\s(?:--|—|–)\s.*/s, '')
            .split(/[\s,]+/)
            .filter(Boolean);
        const rules = ids.length > 0 ? ids : ['*'];
        const add = (firstLine, lastLine) => {
            const added = rules.map((rule) => ({ rule, firstLine, lastLine, range }));
            result.suppressions.push(...added);
            return added;
        };
        if (word === 'docgate-disable-file')
            add(1, Infinity);
        else if (word === 'docgate-disable-line')
            add(range.line, range.endLine);
        else if (word === 'docgate-disable-next-line')
            add(range.endLine + 1, endOfNextLine(document, range));
        else if (word === 'docgate-disable')
            open.push(...add(range.line, Infinity));
        else if (word === 'docgate-enable') {
            const closed = open.filter(({ rule }) => rules.some((pattern) => covers(pattern, rule)));
            // Enabling one rule ends a blanket suppression too, rather than leave that rule silently off.
            const ended = closed.length > 0 ? closed : open.filter(({ rule }) => rules.some((id) => covers(rule, id)));
            for (const suppression of ended)
                suppression.lastLine = range.endLine;
            open = open.filter((suppression) => !ended.includes(suppression));
        }
        else
            result.unknown.push({ word, range });
    }
    return result;
});
/** Formatters put a blank line after a comment. And no comment can go inside a code block, so it counts as one line. */
function endOfNextLine(document, comment) {
    const lines = (0, query_js_1.linesOf)(document);
    let line = comment.endLine + 1;
    while (line < lines.count && /^[\s>]*(?:<!--.*-->\s*)?$/.test(lines.line(line)))
        line++;
    return (0, query_js_1.between)(document.codeBlocks, line, line)[0]?.range.endLine ?? line;
}
function covers(pattern, rule) {
    return pattern === rule || (pattern.endsWith('*') && rule.startsWith(pattern.slice(0, -1)));
}


/***/ }),

/***/ 4880:
/***/ ((__unused_webpack_module, exports, __webpack_require__) => {


Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.unmatchedPattern = void 0;
const collections_js_1 = __webpack_require__(3156);
const glob_js_1 = __webpack_require__(7987);
const validate_js_1 = __webpack_require__(2526);
const lookup_js_1 = __webpack_require__(3740);
const rule_js_1 = __webpack_require__(281);
exports.unmatchedPattern = (0, rule_js_1.defineRule)({
    id: 'config/unmatched-pattern',
    description: 'The patterns by which the config picks files match some.',
    rationale: 'A mistyped pattern checks nothing and reports success. It is an error when no document at all is left to ' +
        'check, and otherwise a warning. Patterns of a shared policy are exempt, since not every repository has every kind of doc.',
    severity: 'error',
    recommended: true,
    examples: {
        config: 'include: [docs/]\n',
        failing: { files: { 'doc/guide.md': '# Guide\n' } },
        passing: { files: { 'docs/guide.md': '# Guide\n' } },
    },
    scope: 'repository',
    *check({ workspace: { config, loaded, documents, snapshot } }) {
        const lists = [
            [['include'], config.include],
            [['coverage', 'code'], config.coverage.code],
            ...config.site.map(({ root }, index) => [['site', index, 'root'], [root]]),
            ...config.documents.map(({ files }, index) => [
                ['documents', index, 'files'],
                files,
            ]),
            ...Object.entries(config.rules).flatMap(([id, setting]) => (0, collections_js_1.toArray)(setting).map((options, index) => [
                ['rules', id, ...(Array.isArray(setting) ? [index] : []), 'files'],
                (0, collections_js_1.isRecord)(options) ? options.files : undefined,
            ])),
        ];
        for (const [key, patterns = []] of lists) {
            for (const [index, glob] of patterns.map(glob_js_1.compileGlob).entries()) {
                if (glob.negated || (0, lookup_js_1.pathsWithin)(snapshot, glob.base).some((path) => glob.matches(path)))
                    continue;
                const { file, line } = loaded.locate([...key, index]);
                if (file !== loaded.file && documents.length > 0)
                    continue;
                yield {
                    file,
                    at: line,
                    message: `${glob.source} in ${(0, validate_js_1.formatKeyPath)(key)} matches no file`,
                    subject: glob.source,
                    hint: 'Patterns start at the repository root; begin with **/ to match at any depth',
                    severity: documents.length > 0 ? 'warning' : 'error',
                };
            }
        }
    },
});


/***/ }),

/***/ 6655:
/***/ ((__unused_webpack_module, exports, __webpack_require__) => {


Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.unreadable = void 0;
const rule_js_1 = __webpack_require__(281);
exports.unreadable = (0, rule_js_1.defineRule)({
    id: 'file/unreadable',
    description: 'Every document can be read and parsed.',
    rationale: 'A document that is binary, a Git LFS pointer or past a limit cannot be checked, and that must not pass for a ' +
        'clean result. The other files are still checked.',
    severity: 'error',
    recommended: true,
    examples: {
        failing: {
            files: { 'guide.md': 'version https://git-lfs.github.com/spec/v1\noid sha256:4d7a\nsize 9\n' },
        },
        passing: { files: { 'guide.md': '# Guide\n' } },
    },
    scope: 'repository',
    *check({ workspace, documents }) {
        for (const path of documents) {
            const error = workspace.unreadable.get(path);
            if (error)
                yield { file: path, message: `${error.message}, so it was not checked`, hint: error.hint };
        }
    },
});


/***/ }),

/***/ 1465:
/***/ ((__unused_webpack_module, exports, __webpack_require__) => {


Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.deadPattern = void 0;
const nearest_js_1 = __webpack_require__(8859);
const symbols_js_1 = __webpack_require__(8748);
const syntax_js_1 = __webpack_require__(2674);
const claims_js_1 = __webpack_require__(117);
const change_js_1 = __webpack_require__(8086);
const lookup_js_1 = __webpack_require__(3740);
const rule_js_1 = __webpack_require__(281);
const example = (pattern) => ({
    'docs/api.md': `# API\n\n## Paths\n\n- \`${pattern}\`\n`,
    'src/http/routes.ts': 'export const routes = [];\n',
});
exports.deadPattern = (0, rule_js_1.defineRule)({
    id: 'impact/dead-pattern',
    description: 'Every pattern of a claim matches something.',
    rationale: 'A claim on code that was moved or mistyped never fires again, so the doc looks guarded and is not.',
    severity: 'warning',
    recommended: true,
    examples: { failing: { files: example('src/api/') }, passing: { files: example('src/http/') } },
    scope: 'repository',
    async *check(context) {
        const { claims, faults } = await (0, claims_js_1.claimsOf)(context.workspace);
        yield* faults;
        // An exclusion that takes nothing away does no harm.
        for (const pattern of claims.flatMap(({ patterns }) => patterns).filter(({ glob }) => !glob.negated)) {
            if (!matchesAnything(context.workspace.snapshot, pattern))
                yield describe(pattern, context);
            else
                yield* await missingSymbol(pattern, context);
        }
    },
});
function matchesAnything(snapshot, { glob }) {
    return (0, lookup_js_1.pathsWithin)(snapshot, glob.base).some((path) => glob.matches(path));
}
function describe(pattern, { workspace, comparison }) {
    const { written, glob, file, at } = pattern;
    const problem = { file, at, message: `${written} matches no file` };
    if (comparison && matchesAnything(comparison.base.snapshot, pattern)) {
        const moved = (0, change_js_1.movedTo)(comparison.change, glob.base);
        const hint = moved === undefined ? 'This change removed what it matched' : `${glob.base} was renamed to ${moved}`;
        const gone = (0, lookup_js_1.pathsWithin)(comparison.base.snapshot, glob.base).find((path) => glob.matches(path));
        return { ...problem, hint, cause: { file: gone ?? glob.base } };
    }
    const otherCase = (0, lookup_js_1.findIgnoringCase)(workspace.snapshot, glob.base) ?? glob.base;
    const hint = otherCase === glob.base
        ? 'Patterns start at the repository root'
        : `Paths are case-sensitive: it is ${otherCase}`;
    return { ...problem, hint };
}
async function missingSymbol({ glob, symbol, written, file, at }, { workspace }) {
    if (symbol === undefined)
        return [];
    const names = [];
    for (const path of (0, lookup_js_1.pathsWithin)(workspace.snapshot, glob.base).filter((path) => glob.matches(path))) {
        const syntax = await (0, syntax_js_1.syntaxOf)(workspace, path);
        // Where there is no grammar, the claim is on the whole file.
        if (!syntax || (0, symbols_js_1.findSymbols)(syntax, symbol).length > 0)
            return [];
        names.push(...(0, symbols_js_1.symbolsOf)(syntax)
            .filter(({ local, kind }) => !local && kind !== 'parameter')
            .map(symbols_js_1.qualifiedName));
    }
    return [
        {
            file,
            at,
            message: `${written} names a symbol that is not defined there`,
            hint: (0, nearest_js_1.suggest)(symbol, names),
        },
    ];
}


/***/ }),

/***/ 22:
/***/ ((__unused_webpack_module, exports, __webpack_require__) => {


Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.docNotUpdated = void 0;
const wording_js_1 = __webpack_require__(697);
const impact_js_1 = __webpack_require__(6078);
const waivers_js_1 = __webpack_require__(367);
const rule_js_1 = __webpack_require__(281);
const doc = (limit) => `# API\n\nA page holds ${limit} items.\n\n## Paths\n\n- \`src/api.ts\`\n`;
const code = (limit) => `export const pageSize = ${limit};\n`;
const before = { 'docs/api.md': doc(20), 'src/api.ts': code(20) };
exports.docNotUpdated = (0, rule_js_1.defineRule)({
    id: 'impact/doc-not-updated',
    description: 'A doc changes along with the code that it claims.',
    rationale: 'The author of a change is the one who can tell whether its docs still hold. If they do, say so with ' +
        '`Docs-Reviewed: <doc> <reason>` in a commit message or the pull request, or with the `docs-reviewed` label.',
    severity: 'warning',
    recommended: true,
    examples: {
        failing: { before, files: { 'docs/api.md': doc(20), 'src/api.ts': code(50) } },
        passing: { before, files: { 'docs/api.md': doc(50), 'src/api.ts': code(50) } },
    },
    scope: 'change',
    async *check({ comparison, waivers }) {
        const reported = new Set();
        for (const { claim, touches, updated } of await (0, impact_js_1.hitsOf)(comparison)) {
            const subject = claim.section ? `the section "${claim.section.title}" of ${claim.doc}` : claim.doc;
            if (updated || (0, waivers_js_1.waiverFor)(waivers, claim.doc) || reported.has(subject))
                continue;
            reported.add(subject);
            const changed = touches.flatMap(({ names: [name = ''], symbols }) => symbols.length > 0 ? symbols.map((symbol) => `${name}#${symbol}`) : name);
            const shown = touches.find(({ file }) => file.status !== 'deleted') ?? touches[0];
            yield {
                file: claim.doc,
                at: claim.at,
                message: `${(0, wording_js_1.listSome)(changed)} changed, but ${subject} did not`,
                hint: `Update it, or if it is still right, add "Docs-Reviewed: ${claim.doc} <reason>" to a commit message or the pull request`,
                cause: shown && { file: shown.file.path, line: shown.line },
            };
        }
    },
});


/***/ }),

/***/ 5755:
/***/ ((__unused_webpack_module, exports, __webpack_require__) => {


Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.RULES = void 0;
const unmatched_pattern_js_1 = __webpack_require__(4880);
const unreadable_js_1 = __webpack_require__(6655);
const dead_pattern_js_1 = __webpack_require__(1465);
const doc_not_updated_js_1 = __webpack_require__(22);
const missing_anchor_js_1 = __webpack_require__(6948);
const missing_target_js_1 = __webpack_require__(2364);
const invalid_js_1 = __webpack_require__(8040);
exports.RULES = [
    missing_target_js_1.missingTarget,
    missing_anchor_js_1.missingAnchor,
    doc_not_updated_js_1.docNotUpdated,
    dead_pattern_js_1.deadPattern,
    unmatched_pattern_js_1.unmatchedPattern,
    invalid_js_1.invalidSuppression,
    unreadable_js_1.unreadable,
];


/***/ }),

/***/ 3708:
/***/ ((__unused_webpack_module, exports, __webpack_require__) => {


Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.replaceUrl = replaceUrl;
const query_js_1 = __webpack_require__(8301);
/** Replaces a link's URL, unless escapes make its source differ from its value. */
function replaceUrl(document, { written, range }, url) {
    if (url === undefined)
        return undefined;
    const lines = (0, query_js_1.linesOf)(document);
    const source = lines.slice(range);
    // The label and the title may repeat the URL, so it is sought right after the opening bracket.
    const opening = [...source.matchAll(/\][(:]\s*<?/g)].map((match) => match.index + match[0].length);
    const offset = [0, ...opening].findLast((at) => source.startsWith(written, at));
    if (offset === undefined)
        return undefined;
    const start = lines.offsetAt(range.line, range.column) + offset;
    return { range: lines.rangeAt(start, start + written.length), from: written, to: url };
}


/***/ }),

/***/ 6948:
/***/ ((__unused_webpack_module, exports, __webpack_require__) => {


Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.missingAnchor = void 0;
const reach_js_1 = __webpack_require__(1950);
const repair_js_1 = __webpack_require__(4304);
const url_js_1 = __webpack_require__(5180);
const verify_js_1 = __webpack_require__(4904);
const rule_js_1 = __webpack_require__(281);
const fix_js_1 = __webpack_require__(3708);
exports.missingAnchor = (0, rule_js_1.defineRule)({
    id: 'link/missing-anchor',
    description: 'The fragment of a link names a heading or an HTML id of its page.',
    rationale: 'Rewording a heading changes its anchor, and links to it then land silently at the top of the page. ' +
        'Anchors are made as GitHub makes them, or as the site generator does. Letter case is ignored.',
    severity: 'error',
    recommended: true,
    examples: {
        failing: { files: { 'README.md': 'See [setup](#setup).\n\n## Getting started\n' } },
        passing: { files: { 'README.md': 'See [setup](#getting-started).\n\n## Getting started\n' } },
    },
    scope: 'document',
    mayApply: url_js_1.mayHoldLocalLinks,
    reaches: (path, comparison) => (0, reach_js_1.changeReachesLinks)(comparison, path),
    async *check(document, { workspace, comparison }) {
        for (const link of await (0, verify_js_1.brokenLinks)(workspace, document)) {
            if (link.missing !== 'anchor')
                continue;
            const { hint, cause, url } = await (0, repair_js_1.repairAnchor)(workspace, document.path, link, comparison);
            yield {
                file: document.path,
                at: link.range,
                message: `${link.path} has no anchor #${link.url.fragment}`,
                hint,
                cause,
                fix: (0, fix_js_1.replaceUrl)(document, link, url),
            };
        }
    },
});


/***/ }),

/***/ 2364:
/***/ ((__unused_webpack_module, exports, __webpack_require__) => {


Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.missingTarget = void 0;
const reach_js_1 = __webpack_require__(1950);
const repair_js_1 = __webpack_require__(4304);
const url_js_1 = __webpack_require__(5180);
const verify_js_1 = __webpack_require__(4904);
const rule_js_1 = __webpack_require__(281);
const fix_js_1 = __webpack_require__(3708);
exports.missingTarget = (0, rule_js_1.defineRule)({
    id: 'link/missing-target',
    description: 'Links, images and includes lead to a file that exists.',
    rationale: 'A link to a file that was moved or deleted is a 404 for every reader. Paths resolve as GitHub renders them, ' +
        'or as the site generator does where the doc is one of its pages. URLs of other hosts are not fetched.',
    severity: 'error',
    recommended: true,
    examples: {
        failing: { files: { 'README.md': 'See [setup](docs/setup.md).\n', 'docs/install.md': '# Install\n' } },
        passing: { files: { 'README.md': 'See [setup](docs/install.md).\n', 'docs/install.md': '# Install\n' } },
    },
    scope: 'document',
    mayApply: (text, path, workspace) => (0, url_js_1.mayHoldLocalLinks)(text) || workspace.siteOf(path) !== undefined,
    reaches: (path, comparison) => (0, reach_js_1.changeReachesLinks)(comparison, path),
    async *check(document, { workspace, comparison }) {
        for (const link of await (0, verify_js_1.brokenLinks)(workspace, document)) {
            if (link.missing !== 'target')
                continue;
            const { hint, cause, url } = await (0, repair_js_1.repairTarget)(workspace, document.path, link, comparison);
            yield {
                file: document.path,
                at: link.range,
                message: `${link.path} does not exist`,
                subject: link.url.path,
                hint,
                cause,
                fix: (0, fix_js_1.replaceUrl)(document, link, url),
            };
        }
    },
});


/***/ }),

/***/ 281:
/***/ ((__unused_webpack_module, exports) => {


Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.defineRule = defineRule;
/** Infers the type of a rule's options from their schema. */
function defineRule(rule) {
    return rule;
}


/***/ }),

/***/ 8040:
/***/ ((__unused_webpack_module, exports, __webpack_require__) => {


Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.invalidSuppression = void 0;
const nearest_js_1 = __webpack_require__(8859);
const suppressions_js_1 = __webpack_require__(8133);
const rule_js_1 = __webpack_require__(281);
const example = (id) => ({
    'README.md': `<!-- docgate-disable-next-line ${id} -- built at release -->\n[Reference](api.html)\n`,
});
exports.invalidSuppression = (0, rule_js_1.defineRule)({
    id: 'suppression/invalid',
    description: 'A suppression comment names a directive and rules that exist.',
    rationale: 'A mistyped suppression does nothing, and its author is left wondering why.',
    severity: 'warning',
    recommended: true,
    examples: {
        failing: { files: example('link/missing-taget') },
        passing: { files: example('link/missing-target') },
    },
    scope: 'document',
    mayApply: suppressions_js_1.maySuppress,
    *check(document, { ruleIds }) {
        const { suppressions, unknown } = (0, suppressions_js_1.suppressionsOf)(document);
        for (const { word, range } of unknown) {
            yield {
                file: document.path,
                at: range,
                message: `${word} is not a directive`,
                hint: (0, nearest_js_1.suggest)(word, suppressions_js_1.DIRECTIVES),
            };
        }
        for (const { rule, range } of suppressions) {
            if (ruleIds.some((id) => (0, suppressions_js_1.covers)(rule, id)))
                continue;
            yield {
                file: document.path,
                at: range,
                message: `${rule} is not a rule`,
                hint: (0, nearest_js_1.suggest)(rule, ruleIds),
            };
        }
    },
});


/***/ })

};
