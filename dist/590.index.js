export const id = 590;
export const ids = [590];
export const modules = {

/***/ 9386:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  z6: () => (/* binding */ check),
  LU: () => (/* binding */ createReport),
  Sz: () => (/* binding */ toFindings)
});

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(7598);
// EXTERNAL MODULE: ./src/base/limits.ts
var limits = __webpack_require__(8369);
// EXTERNAL MODULE: ./src/base/lines.ts
var lines = __webpack_require__(8114);
// EXTERNAL MODULE: ./src/base/wording.ts
var wording = __webpack_require__(697);
// EXTERNAL MODULE: ./src/impact/coverage.ts
var coverage = __webpack_require__(3122);
// EXTERNAL MODULE: ./src/impact/impact.ts
var impact_impact = __webpack_require__(6078);
// EXTERNAL MODULE: ./src/impact/waivers.ts
var impact_waivers = __webpack_require__(367);
// EXTERNAL MODULE: ./src/repo/change.ts
var repo_change = __webpack_require__(8086);
// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(3156);
// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(4758);
// EXTERNAL MODULE: ./src/check/run.ts
var check_run = __webpack_require__(241);
;// CONCATENATED MODULE: ./src/check/blame.ts





/** Those of the head's results that already held at the base. Only what could match one of them is run there. */
async function olderResults(plan, comparison, results) {
    const { base, head, change } = comparison;
    const candidates = results.filter(({ step }) => step.rule.scope !== 'change');
    if (candidates.length === 0)
        return new Set();
    const steps = new Set(candidates.map(({ step }) => step));
    const files = new Set(candidates.map(({ file }) => (0,repo_change/* previousPathOf */.US)(change, file)));
    const before = await (0,check_run/* runPlan */.YL)({ ...plan, steps: plan.steps.filter((step) => steps.has(step)) }, { workspace: base, documents: base.documents.filter((path) => files.has(path)) });
    const changes = (0,repo_change/* changesByPath */.g5)(change);
    const renamed = (path) => changes.get(path)?.path ?? path;
    const keyOf = ({ step, file, subject, message }) => [step.rule.id, renamed(file), (subject ?? message).replace(/[^\s"'`#,:()]+/g, renamed)].join('\0');
    const known = (0,collections/* groupBy */.$z)(before.results, keyOf);
    const [lineBefore, lineAfter] = [lineReader(base), lineReader(head)];
    const older = await (0,collections/* mapAsync */.lX)([...(0,collections/* groupBy */.$z)(candidates, keyOf)], async ([key, now]) => {
        const then = known.get(key) ?? [];
        if (then.length === 0 || then.length >= now.length)
            return then.length === 0 ? [] : now;
        // The same fault is there more often than it was. The old ones are those on lines that read as before.
        const oldLines = (0,collections/* groupBy */.$z)(await (0,collections/* mapAsync */.lX)(then, lineBefore), (line) => line);
        const lines = await (0,collections/* mapAsync */.lX)(now, lineAfter);
        const unmoved = new Set(now.filter((_, index) => oldLines.get(lines[index] ?? '')?.pop() !== undefined));
        return [...unmoved, ...now.filter((result) => !unmoved.has(result))].slice(0, then.length);
    });
    return new Set(older.flat());
}
function lineReader(workspace) {
    const indexes = new Map();
    return async ({ file, range }) => (await (0,collections/* getOrCreate */.Ic)(indexes, file, async () => (0,lines/* indexLines */.uD)(await (0,errors/* unlessUnreadable */.Mh)(workspace.text(file), '')))).line(range.line);
}

// EXTERNAL MODULE: ./src/check/plan.ts
var check_plan = __webpack_require__(5761);
// EXTERNAL MODULE: ./src/check/report.ts
var report = __webpack_require__(3904);
;// CONCATENATED MODULE: ./src/check/check.ts












async function check(session, options = {}) {
    const { workspace, comparison, waivers } = session;
    const { strict = workspace.config.strict, gate = workspace.config.gate, only = () => true, onProgress, } = options;
    const plan = (0,check_plan/* planRules */.T)(workspace);
    const documents = workspace.documents.filter(only);
    const run = await (0,check_run/* runPlan */.YL)(plan, {
        workspace,
        documents,
        comparison,
        waivers,
        affectedOnly: gate !== 'all',
        onProgress,
    });
    const results = run.results.filter(({ file }) => only(file));
    const older = comparison ? await olderResults(plan, comparison, results) : new Set();
    const changed = comparison && (0,repo_change/* changesByPath */.g5)(comparison.change);
    const findings = toFindings(results, (result) => {
        const introduced = !older.has(result);
        return {
            introduced,
            counts: introduced || gate === 'all' || (gate === 'changed' && changed?.has(result.file) === true),
        };
    });
    const impact = comparison ? (await (0,impact_impact/* impactOf */.u)(comparison, waivers)).filter(({ doc }) => only(doc)) : [];
    const notes = [
        ...(documents.length === 0 ? ['There are no documents to check.'] : []),
        ...idleWaivers(waivers, impact, workspace.documents),
    ];
    return createReport({
        strict,
        base: comparison?.change.base.commit,
        findings,
        impact,
        coverage: await coverageIn(session),
        notes,
    }, documents.length);
}
async function coverageIn({ workspace, comparison }) {
    if (!(0,coverage/* isCoverageConfigured */.dr)(workspace))
        return undefined;
    const [before, after] = [comparison && (await (0,coverage/* coverageOf */._5)(comparison.base)), await (0,coverage/* coverageOf */._5)(workspace)];
    return {
        before: before && (0,coverage/* shareOf */.tC)(before.covered, before.total),
        after: (0,coverage/* shareOf */.tC)(after.covered, after.total),
    };
}
function toFindings(results, blame) {
    const places = new Set();
    const repeats = new Map();
    return results
        .toSorted((a, b) => (0,lines/* compareRanges */.C1)(a.range, b.range))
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
        const fingerprint = (0,external_node_crypto_.createHash)('sha256').update(`${identity}\0${repeat}`).digest('hex').slice(0, 32);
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
    const omitted = findings.length - limits/* LIMITS */.b.findings;
    return {
        version: 1,
        passed: !findings.some((finding) => (0,report/* fails */.c6)(finding, strict)),
        ...parts,
        findings: (omitted > 0 ? findings.toSorted(report/* byImportance */.G5).slice(0, limits/* LIMITS */.b.findings) : [...findings]).sort(report/* byPlace */.hz),
        notes: omitted > 0
            ? [
                ...notes,
                `${(0,wording/* count */.U9)(omitted, 'more finding')} past the limit of ${limits/* LIMITS */.b.findings} are counted but not listed.`,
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
        if (!docs.some((doc) => (0,impact_waivers/* names */.Dy)(waiver, doc)))
            return [`${quoted} names no document. Give its path from the repository root.`];
        const needed = impact.some((row) => !row.updated && !row.waived && (0,impact_waivers/* names */.Dy)(waiver, row.doc));
        return needed && waiver.reason === ''
            ? [`${quoted} waives nothing until a reason follows the path.`]
            : [];
    });
}


/***/ }),

/***/ 5761:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   T: () => (/* binding */ planRules)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(8816);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4758);
/* harmony import */ var _base_glob_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7987);
/* harmony import */ var _base_nearest_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8859);
/* harmony import */ var _config_validate_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2526);
/* harmony import */ var _rules_index_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6440);






/** Decides which rules run, and how. An unknown rule or a bad option is a `UserError` at its line of the config. */
function planRules(workspace) {
    const { loaded } = workspace;
    const candidates = [..._rules_index_js__WEBPACK_IMPORTED_MODULE_3__/* .RULES */ .y.map((rule) => ({ rule }))];
    const ruleIds = [...new Set(candidates.map(({ rule }) => rule.id))];
    for (const id of Object.keys(loaded.config.rules)) {
        if (ruleIds.includes(id))
            continue;
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`unknown rule "${id}"`, {
            place: loaded.locate(['rules', id]),
            hint: (0,_base_nearest_js__WEBPACK_IMPORTED_MODULE_4__/* .suggest */ .Z)(id, ruleIds),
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
            ? (0,_config_validate_js__WEBPACK_IMPORTED_MODULE_2__/* .validate */ .t)(rule.options?.() ?? zod__WEBPACK_IMPORTED_MODULE_5__/* .strictObject */ .rej({}), rest, locate, at, ['severity', 'files'])
            : {};
        const filters = [bound, files && (0,_base_glob_js__WEBPACK_IMPORTED_MODULE_1__/* .compileGlobs */ .tI)(files)].filter((filter) => filter !== undefined);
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
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G5: () => (/* binding */ byImportance),
/* harmony export */   c6: () => (/* binding */ fails),
/* harmony export */   hz: () => (/* binding */ byPlace)
/* harmony export */ });
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5997);
/* harmony import */ var _config_fields_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(81);


function fails({ counts, severity }, strict) {
    return counts && (severity === 'error' || (strict && severity === 'warning'));
}
function byPlace(a, b) {
    return ((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .compareText */ .n6)(a.file, b.file) ||
        a.line - b.line ||
        a.column - b.column ||
        (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .compareText */ .n6)(a.rule, b.rule) ||
        (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .compareText */ .n6)(a.message, b.message));
}
/** For output that has to be cut: what counts first, then the most severe. */
function byImportance(a, b) {
    return (Number(b.counts) - Number(a.counts) ||
        _config_fields_js__WEBPACK_IMPORTED_MODULE_1__/* .SEVERITIES */ .oC.indexOf(a.severity) - _config_fields_js__WEBPACK_IMPORTED_MODULE_1__/* .SEVERITIES */ .oC.indexOf(b.severity) ||
        byPlace(a, b));
}


/***/ }),

/***/ 241:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Fo: () => (/* binding */ collect),
/* harmony export */   R6: () => (/* binding */ withoutSuppressed),
/* harmony export */   YL: () => (/* binding */ runPlan)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(3156);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4758);
/* harmony import */ var _config_fields_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(81);
/* harmony import */ var _markdown_suppressions_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8133);
/* harmony import */ var _repo_change_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8086);
/* harmony import */ var _rules_file_unreadable_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6655);
/* harmony import */ var _workspace_workspace_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(14);







/** Runs a plan on one side of a change. What comments suppress is left out, and they are returned as `used`. */
async function runPlan({ steps, ruleIds }, run) {
    const { workspace, comparison, waivers = [] } = run;
    const contexts = new Map(steps.map((step) => {
        const documents = workspace.documents.filter((path) => step.severityFor(path));
        return [step, { workspace, documents, ruleIds, comparison }];
    }));
    let done = 0;
    const found = await (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .mapAsync */ .lX)(run.documents, async (path) => {
        const results = await (0,_base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .unlessUnreadable */ .Mh)(checkDocument(path, contexts, run), []);
        run.onProgress?.(++done, run.documents.length);
        return results;
    });
    // That rule reports the files that the others failed to read, so it goes last.
    const ordered = [...contexts].sort(([a], [b]) => Number(a.rule === _rules_file_unreadable_js__WEBPACK_IMPORTED_MODULE_4__/* .unreadable */ .O) - Number(b.rule === _rules_file_unreadable_js__WEBPACK_IMPORTED_MODULE_4__/* .unreadable */ .O));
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
    const untouched = run.affectedOnly && comparison && !(0,_repo_change_js__WEBPACK_IMPORTED_MODULE_3__/* .changesByPath */ .g5)(comparison.change).has(path) ? comparison : undefined;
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
        const lower = _config_fields_js__WEBPACK_IMPORTED_MODULE_1__/* .SEVERITIES */ .oC.indexOf(severity) > _config_fields_js__WEBPACK_IMPORTED_MODULE_1__/* .SEVERITIES */ .oC.indexOf(configured) ? severity : configured;
        results.push({ ...problem, step, range, severity: lower });
    }
    return results;
}
async function withoutSuppressed(workspace, results) {
    const byFile = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .groupBy */ .$z)(results, ({ file }) => file);
    const documents = await (0,_workspace_workspace_js__WEBPACK_IMPORTED_MODULE_5__/* .readDocuments */ .r)(workspace, workspace.documents.filter((path) => byFile.has(path)), _markdown_suppressions_js__WEBPACK_IMPORTED_MODULE_2__/* .maySuppress */ .Fk);
    const used = new Set();
    const suppressed = new Set();
    for (const document of documents) {
        const { suppressions } = (0,_markdown_suppressions_js__WEBPACK_IMPORTED_MODULE_2__/* .suppressionsOf */ .mG)(document);
        for (const result of byFile.get(document.path) ?? []) {
            const { line } = result.range;
            const match = suppressions.find(({ rule, firstLine, lastLine }) => firstLine <= line && line <= lastLine && (0,_markdown_suppressions_js__WEBPACK_IMPORTED_MODULE_2__/* .covers */ .hU)(rule, result.step.rule.id));
            if (!match)
                continue;
            used.add(match);
            suppressed.add(result);
        }
    }
    return { results: results.filter((result) => !suppressed.has(result)), used };
}


/***/ }),

/***/ 2491:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   f: () => (/* binding */ withoutComments)
/* harmony export */ });
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5997);

// A lexer for every language at once. It is for searching many files quickly; a grammar gives the exact answer.
const QUOTED = String.raw `"(?:[^"\\\n]|\\.){0,2000}"|'(?:[^'\\\n]|\\.){0,2000}'`;
const scanner = (comments, strings = QUOTED) => new RegExp(`(${comments})|${strings}`, 'gm');
const SLASHES = scanner(String.raw `(?<![:\\])\/\/.*|(?<![\w\\/*])\/\*[^]*?(?:\*\/|(?![^]))`, String.raw `${QUOTED}|\x60[^\x60]*\x60`);
const HASH = scanner(String.raw `(?<!\S)#(?![!{[]).*`);
/** A string that starts its line, and that no comma or bracket follows, is a docstring. */
const PYTHON = scanner(String.raw `#.*|^[ \t]*r?(?:"""[^]*?"""|'''[^]*?''')(?=[ \t]*$)`, String.raw `"""[^]*?"""|'''[^]*?'''|${QUOTED}`);
const DASHES = scanner(String.raw `--\[\[[^]*?\]\]|--.*`);
const STYLES = [
    [/^py[ix]?$/, PYTHON],
    [
        /^(?:rb|exs?|p[lm]|r|jl|nim|(?:ba|z|fi)?sh|ps1|ya?ml|toml|ini|cfg|conf|env|mk|cmake|tf|nix|bzl|graphql|)$/,
        HASH,
    ],
    [/^(?:lua|sql|hs)$/, DASHES],
    [/^(?:clj|cljs|el)$/, scanner(';.*')],
    [/^vim$/, scanner(String.raw `^[ \t]*".*`)],
    [/^(?:xml|html)$/, scanner('<!--[^]*?(?:-->|(?![^]))', '(?!)')],
];
/** The text with spaces in place of its comments and docstrings, so that offsets hold. */
function withoutComments(path, text) {
    const extension = /^(?:cmakelists|dockerfile)/i.test((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .nameOf */ .Vb)(path)) ? '' : (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .extensionOf */ .je)(path);
    const pattern = STYLES.find(([extensions]) => extensions.test(extension))?.[1] ?? SLASHES;
    return text.replace(pattern, (match, comment) => comment === undefined
        ? match
        : comment.includes('\n')
            ? comment.replace(/[^\n]/g, ' ')
            : ' '.repeat(comment.length));
}


/***/ }),

/***/ 383:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   FB: () => (/* binding */ dashlessFlags),
/* harmony export */   Wg: () => (/* binding */ mentionsFlag),
/* harmony export */   kM: () => (/* binding */ definitionsIn)
/* harmony export */ });
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5997);
/* harmony import */ var _comments_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2491);
/* harmony import */ var _spelling_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9007);
/* harmony import */ var _symbols_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8748);
/* harmony import */ var _syntax_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2674);





const Q = '["\'`]';
const FLAG = String.raw `--[a-z\d](?:[\w-]*[a-z\d])?`;
/** Each captures the name. A flag that is merely passed to another program matches none of them. */
const BY_CONTEXT = [
    [
        'flag',
        new RegExp(String.raw `(?:(?:option|argument|flag|arg|\.on|includes|indexOf|contains|starts_?with|prefix|equals|optString)\w*\s*[([]\s*(?:[\w.]+,\s*)?|\bcase\s+|[=!]==?\s*|\b(?:flags?|names?|long)\s*[:=]\s*[{[]?\s*)(?:${Q}[\w\s-]{1,40}${Q}\s*,\s*){0,4}${Q}(?:-\w,? +)?(${FLAG})`, 'dgi'),
    ],
    ['flag', new RegExp(String.raw `${Q}(${FLAG})=?${Q}\s*(?::|=>|[=!]=|in\s+(?:sys\.)?arg)`, 'dg')],
    // A branch of a shell's `case`, and a line of usage text.
    ['flag', new RegExp(String.raw `^[ \t]*(?:-\w ?[|,] ?)?(${FLAG})(?:=\*)?(?:\)|\|| {2,}[A-Za-z])`, 'dgm')],
    [
        'variable',
        new RegExp(String.raw `(?:\benv\.|(?:\benv|environ|getenv|lookupenv|getenvironmentvariable|env::var(?:_os)?)(?:\.get|\.fetch)?\s*[([]\s*${Q}|\benv(?:var)?\s*=\s*${Q})([A-Z][A-Z\d_]+)\b`, 'dgi'),
    ],
    ['variable', new RegExp(String.raw `${Q}([A-Z][A-Z\d_]+)${Q} (?:not )?in (?:os\.)?environ`, 'dg')],
    ['variable', /\$\{([A-Z][A-Z\d_]+):?[-=?]/dg],
    ['option', /\b(?:opts|options|config|settings)\??\.([A-Za-z]\w*)\b(?!\s*\()/dg],
    ['option', /(?<!(?:from|import|require\(|import\(|include) ?)["']([A-Za-z]\w*)["']/dg],
];
/** Flags that are declared without their dashes, as Go's `flag`, cobra, yargs and clap have it. */
const DASHLESS = new RegExp(String.raw `(?:\b(?:\w*[Ff]lags?(?:Set|\(\))?|fs)\.(?!Get|Lookup|Changed|Set)[A-Z]\w*\((?:&[\w.]+,\s*)?|\.(?:option|long)\(\s*|\blong\s*=\s*)${Q}([a-z][\w-]+)${Q}`, 'dg');
const BY_KEYWORD = [
    [
        'function',
        /\b(?:def[pn]?|defmacro|defun|fn|func?|function!?|sub|proc|rpc)[ \t]+(?:[\w.]+[.:])?([A-Za-z_]\w*)/dg,
    ],
    [
        'type',
        /\b(?:class|struct|enum|interface|trait|protocol|module|object|message|type(?:alias)?)[ \t]+([A-Z]\w*)/dg,
    ],
    [
        'value',
        /^[ \t]{0,4}(?:# ?define|(?:export |public |static )*(?:const|val|readonly))[ \t]+([A-Za-z_]\w*)/dgm,
    ],
    // The C family and the shell: a name and its parameters, then a body.
    [
        'function',
        /^[ \t]*(?:[\w:<>*&,[\]?]+[ \t*&]+){0,6}([A-Za-z_]\w*)[ \t]*\([^;(){}]{0,400}\)\s*(?:const\s*)?\{/dgm,
    ],
];
/** What a source file defines: by its grammar where one is bundled, else by the keywords that languages share. */
async function definitionsIn(path, text) {
    const code = (0,_comments_js__WEBPACK_IMPORTED_MODULE_1__/* .withoutComments */ .f)(path, text);
    const syntax = await (0,_syntax_js__WEBPACK_IMPORTED_MODULE_3__/* .parseCode */ .X)(path, text);
    const byName = (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .extensionOf */ .je)(path).startsWith('py');
    return [
        ...(syntax
            ? (0,_symbols_js__WEBPACK_IMPORTED_MODULE_2__/* .symbolsOf */ .ZR)(syntax).flatMap((symbol) => fromSymbol(symbol, syntax, byName))
            : search(code, BY_KEYWORD)),
        ...dashlessFlags(code),
        ...search(code, BY_CONTEXT).filter(({ kind, name }) => kind === 'flag' || (0,_spelling_js__WEBPACK_IMPORTED_MODULE_4__/* .isCompound */ .cB)(name)),
    ];
}
function dashlessFlags(code) {
    return search(code, [['flag', DASHLESS]]).map((flag) => ({ ...flag, name: `--${flag.name}` }));
}
function search(code, patterns) {
    return patterns.flatMap(([kind, pattern]) => [...code.matchAll(pattern)].map(({ 1: name = '', indices }) => ({
        name,
        kind,
        offset: indices?.[1]?.[0] ?? 0,
    })));
}
/** Whether code that has no comments still declares a flag, with or without its dashes. */
function mentionsFlag(code, flag) {
    const word = flag.replace(/^--(?:no-)?/, '');
    const declared = String.raw `--(?:\[?no-?\]?-?)?${word}(?![\w-])|(?:option|flag|long|argv?s?|opts)\w*(?:\(\))?(?:\.\w+)?(?:[.]|\s*[(=[]\s*(?:&[\w.]+,\s*)?${Q})${word}\b|\b${word}${Q}?\s*:\s*\{[^{}]{0,200}\b(?:type|alias|short|describe)\s*:|#\[(?:arg|clap|structopt)[^\]]*\]\s*(?:pub\s+)?${word}\b`;
    return new RegExp(declared, 'i').test(code);
}
function fromSymbol(symbol, { text }, passedByName) {
    const { name, kind, offset, owners, local, to } = symbol;
    // A name that is only brought in from a module is that module's.
    if (local ||
        /^\s*=\s*(?:await import|require)\(/.test(text.slice(offset + name.length, Math.min(to, offset + 200))))
        return [];
    const owner = owners.findLast((candidate) => !/^(?:__init__|constructor|new)$/.test(candidate));
    const parameter = { owner, byName: passedByName && !owner?.startsWith('_') };
    return [{ name, kind, offset, ...(kind === 'parameter' && parameter) }];
}


/***/ }),

/***/ 6647:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L: () => (/* binding */ grammarOf)
/* harmony export */ });
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5997);

const javascript = {
    async load(extension) {
        const dialect = /^[cm]?ts$/.test(extension) ? 'ts' : extension === 'tsx' ? 'ts jsx' : 'jsx';
        return (await Promise.all(/* import() */[__webpack_require__.e(211), __webpack_require__.e(96)]).then(__webpack_require__.bind(__webpack_require__, 7096))).parser.configure({ dialect });
    },
    declarations: {
        FunctionDeclaration: ['function', 'VariableDefinition'],
        AmbientFunctionDeclaration: ['function', 'VariableDefinition'],
        MethodDeclaration: ['function', 'PropertyDefinition', 'PrivatePropertyDefinition'],
        MethodType: ['function', 'PropertyDefinition'],
        ClassDeclaration: ['type', 'VariableDefinition'],
        NamespaceDeclaration: ['type', 'VariableDefinition'],
        InterfaceDeclaration: ['type', 'TypeDefinition'],
        TypeAliasDeclaration: ['type', 'TypeDefinition'],
        EnumDeclaration: ['type', 'TypeDefinition'],
        VariableDeclaration: ['value', 'VariableDefinition'],
        AssignmentExpression: ['member', 'MemberExpression'],
        PropertyDeclaration: ['member', 'PropertyDefinition', 'PrivatePropertyDefinition'],
        PropertyType: ['member', 'PropertyDefinition'],
        Property: ['member', 'PropertyDefinition'],
        EnumBody: ['member', 'PropertyName'],
        ParamList: ['parameter', 'VariableDefinition'],
    },
    wrappers: ['ExportDeclaration', 'AmbientDeclaration', 'ExpressionStatement'],
    functions: ['FunctionDeclaration', 'MethodDeclaration', 'FunctionExpression', 'ArrowFunction'],
};
const python = {
    load: async () => (await Promise.all(/* import() */[__webpack_require__.e(211), __webpack_require__.e(335)]).then(__webpack_require__.bind(__webpack_require__, 7335))).parser,
    declarations: {
        FunctionDefinition: ['function', 'VariableName'],
        ClassDefinition: ['type', 'VariableName'],
        TypeDefinition: ['type', 'VariableName'],
        AssignStatement: ['value', 'VariableName', 'MemberExpression'],
        ParamList: ['parameter', 'VariableName'],
    },
    wrappers: ['DecoratedStatement'],
    functions: ['FunctionDefinition', 'LambdaExpression'],
};
const go = {
    load: async () => (await Promise.all(/* import() */[__webpack_require__.e(211), __webpack_require__.e(851)]).then(__webpack_require__.bind(__webpack_require__, 2851))).parser,
    declarations: {
        FunctionDecl: ['function', 'DefName'],
        MethodDecl: ['function', 'FieldName'],
        MethodElem: ['function', 'FieldName'],
        TypeSpec: ['type', 'DefName'],
        ConstSpec: ['value', 'DefName'],
        VarSpec: ['value', 'DefName'],
        FieldDecl: ['member', 'FieldName'],
        Parameter: ['parameter', 'DefName'],
    },
    wrappers: ['TypeDecl', 'ConstDecl', 'VarDecl'],
    functions: ['FunctionDecl', 'MethodDecl', 'FunctionLiteral'],
};
const rust = {
    load: async () => (await Promise.all(/* import() */[__webpack_require__.e(211), __webpack_require__.e(691)]).then(__webpack_require__.bind(__webpack_require__, 8691))).parser,
    declarations: {
        FunctionItem: ['function', 'BoundIdentifier'],
        MacroDefinition: ['function', 'Identifier'],
        StructItem: ['type', 'TypeIdentifier'],
        EnumItem: ['type', 'TypeIdentifier'],
        UnionItem: ['type', 'TypeIdentifier'],
        TraitItem: ['type', 'TypeIdentifier'],
        TypeItem: ['type', 'TypeIdentifier'],
        AssociatedType: ['type', 'TypeIdentifier'],
        ModItem: ['type', 'BoundIdentifier'],
        ConstItem: ['value', 'BoundIdentifier'],
        StaticItem: ['value', 'BoundIdentifier'],
        FieldDeclaration: ['member', 'FieldIdentifier'],
        EnumVariant: ['member', 'Identifier'],
        Parameter: ['parameter', 'BoundIdentifier'],
    },
    wrappers: ['AttributeItem'],
    functions: ['FunctionItem', 'ClosureExpression'],
};
const java = {
    load: async () => (await Promise.all(/* import() */[__webpack_require__.e(211), __webpack_require__.e(149)]).then(__webpack_require__.bind(__webpack_require__, 9149))).parser,
    declarations: {
        MethodDeclaration: ['function', 'Definition'],
        ConstructorDeclaration: ['function', 'Definition'],
        AnnotationTypeElementDeclaration: ['function', 'Identifier'],
        ClassDeclaration: ['type', 'Definition'],
        InterfaceDeclaration: ['type', 'Definition'],
        EnumDeclaration: ['type', 'Definition'],
        RecordDeclaration: ['type', 'Definition'],
        AnnotationTypeDeclaration: ['type', 'Identifier'],
        VariableDeclarator: ['value', 'Definition'],
        EnumConstant: ['member', 'Definition'],
        RecordComponent: ['member', 'Definition'],
        FormalParameter: ['parameter', 'Definition'],
    },
    wrappers: ['FieldDeclaration', 'ConstantDeclaration'],
    functions: ['MethodDeclaration', 'ConstructorDeclaration', 'LambdaExpression'],
};
const BY_EXTENSION = new Map([
    ...['js', 'jsx', 'mjs', 'cjs', 'ts', 'tsx', 'mts', 'cts'].map((name) => [name, javascript]),
    ['py', python],
    ['pyi', python],
    ['go', go],
    ['rs', rust],
    ['java', java],
]);
function grammarOf(path) {
    return BY_EXTENSION.get((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .extensionOf */ .je)(path));
}


/***/ }),

/***/ 6017:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   W: () => (/* binding */ readManifest),
/* harmony export */   m: () => (/* binding */ runnerOf)
/* harmony export */ });
/* harmony import */ var jsonc_parser__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9547);
/* harmony import */ var jsonc_parser__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(jsonc_parser__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_lines_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8114);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5997);



function runnerOf(path) {
    const name = (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .nameOf */ .Vb)(path);
    if (name === 'package.json')
        return 'package';
    if (/^(?:GNUm|[Mm])akefile$|\.(?:mk|make)$/.test(name))
        return 'make';
    return /^\.?justfile$|\.just$/i.test(name) ? 'just' : undefined;
}
function readManifest(runner, text) {
    return runner === 'package'
        ? readPackage(text)
        : runner === 'make'
            ? readMakefile(text)
            : readJustfile(text);
}
function readPackage(text) {
    const errors = [];
    const root = jsonc_parser__WEBPACK_IMPORTED_MODULE_0__.parseTree(text, errors, { allowTrailingComma: true });
    const lines = (0,_base_lines_js__WEBPACK_IMPORTED_MODULE_2__/* .indexLines */ .uD)(text);
    const entriesOf = (key) => ((root && jsonc_parser__WEBPACK_IMPORTED_MODULE_0__.findNodeAtLocation(root, [key]))?.children ?? []).map(({ offset, children = [] }) => ({
        name: String(children[0]?.value),
        line: lines.lineAt(offset),
        body: String(children[1]?.value),
    }));
    // `yarn eslint` runs a dependency's program when there is no such script.
    const programs = ['dependencies', 'devDependencies', 'bin']
        .flatMap(entriesOf)
        .map(({ name }) => (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .nameOf */ .Vb)(name));
    return {
        scripts: entriesOf('scripts'),
        includes: [],
        mayRun: (name) => errors.length > 0 || programs.includes(name),
    };
}
/** Each line that `header` matches, with the indented lines below it. */
function recipes(text, header) {
    const lines = (0,_base_lines_js__WEBPACK_IMPORTED_MODULE_2__/* .indexLines */ .uD)(text);
    return [...text.matchAll(header)].flatMap(({ 0: whole, 1: names = '', index }) => {
        const body = /^.*((?:\n[ \t].*)*)/.exec(text.slice(index + whole.length, index + 4000))?.[0].trim() ?? '';
        return (names.match(/\$[({][^)}]*[)}]\S*|[^\s\\]+/g) ?? []).map((name) => ({
            name,
            line: lines.lineAt(index),
            body,
        }));
    });
}
function readMakefile(text) {
    const scripts = recipes(text, /^(?![\t#])((?:[^:=#\n]|\\\n)+)::?(?![:=])/gm);
    const variables = new Map([...text.replaceAll('\\\n', ' ').matchAll(/^(\w+)[ \t]*[:?+]*=(.*)/gm)].map(([, name, value]) => [
        name,
        value ?? '',
    ]));
    /** A target such as `test-%` or `$(TOOLS)` stands for many. A catch-all that only swallows arguments does not. */
    const standsFor = ({ name: target, body }, name) => {
        if (target === '%' || target === '.DEFAULT')
            return !/^@?(?::|true)?$/.test(body);
        const listed = variables.get(/^\$[({](\w+)[)}]$/.exec(target)?.[1]);
        if (listed !== undefined && !listed.includes('$'))
            return listed.split(/\s+/).includes(name);
        const parts = target.split(/%|\$[({].*[)}]/);
        const [prefix = '', suffix = ''] = [parts[0], parts.at(-1)];
        if (parts.length === 1 || !name.startsWith(prefix) || !name.endsWith(suffix))
            return false;
        // A bare variable could be anything, so it counts only if the name is still written somewhere.
        return (prefix + suffix !== '' ||
            text
                .replace(/^\.PHONY.*|#.*/gm, '')
                .split(/[\s=,()]+/)
                .includes(name));
    };
    return {
        scripts,
        includes: [...text.matchAll(/^ *[-s]?include[ \t]+([^#\n]+)/gm)].flatMap(([, files = '']) => files.includes('$') ? files : files.trim().split(/\s+/)),
        mayRun: (name) => scripts.some((script) => standsFor(script, name)),
    };
}
function readJustfile(text) {
    return {
        scripts: [
            ...recipes(text, /^@?([A-Za-z_][\w-]*)(?:[ \t](?:[^:\n"']|"[^"\n]*"|'[^'\n]*')*)?:(?!=)/gm),
            ...recipes(text, /^(?:alias|mod\??)[ \t]+([\w-]+)/gm),
        ],
        includes: [...text.matchAll(/^import\??[ \t]+["'](.+)["']/gm)].map(([, file = '']) => file),
        mayRun: () => /^set fallback/m.test(text),
    };
}


/***/ }),

/***/ 9007:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   RV: () => (/* binding */ isFlag),
/* harmony export */   Z9: () => (/* binding */ wordsOf),
/* harmony export */   cB: () => (/* binding */ isCompound),
/* harmony export */   k2: () => (/* binding */ spellingOf),
/* harmony export */   o_: () => (/* binding */ NAME),
/* harmony export */   wX: () => (/* binding */ namesIn)
/* harmony export */ });
/** An identifier, or a long flag. */
const NAME = /(?<![\w$-])--[a-z\d](?:[\w-]*[a-z\d])?|[A-Za-z_$][\w$]*/gi;
function namesIn(text) {
    return new Set(text.match(NAME));
}
function isFlag(name) {
    return name.startsWith('--');
}
/** The words of a name in lower case: the same for `--use-tabs`, `useTabs` and `USE_TABS`. */
function wordsOf(name) {
    return (name.match(/[A-Z]+(?![a-z])\d*|[A-Z]?[a-z]+\d*|\d+/g) ?? []).map((word) => word.toLowerCase());
}
/** A name of several words is seldom a coincidence, as `timeout` or `Client` may be. */
function isCompound(name) {
    return wordsOf(name).length > 1;
}
/** A flag's `--no-` form is usually made by the argument parser, so both have one spelling. */
function spellingOf(name) {
    return wordsOf(name.replace(/^--no-/, '')).join(' ');
}


/***/ }),

/***/ 8748:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   OL: () => (/* binding */ qualifiedName),
/* harmony export */   ZR: () => (/* binding */ symbolsOf),
/* harmony export */   dL: () => (/* binding */ findSymbols)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3156);

/** Every declaration of a file, in source order. */
const symbolsOf = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .memoize */ .Bj)((syntax) => {
    const { grammar, tree } = syntax;
    const symbols = [];
    const scopes = [];
    const cursor = tree.cursor();
    do {
        const { name: type, from, to } = cursor;
        const isFunction = grammar.functions.includes(type);
        if (!isFunction && !Object.hasOwn(grammar.declarations, type) && type !== 'ImplItem')
            continue;
        while ((scopes.at(-1)?.end ?? Infinity) <= from)
            scopes.pop();
        const { owners = [], depth = 0 } = scopes.at(-1) ?? {};
        const receiver = receiverOf(cursor.node, syntax);
        const declared = declaredBy(cursor.node, syntax, { end: to, owners: [...owners, ...receiver], depth });
        symbols.push(...declared);
        for (const { name, kind, to: end, owners: above } of declared.toReversed()) {
            if (kind !== 'parameter')
                scopes.push({ end, owners: [...above, name], depth: depth + Number(isFunction) });
        }
        if (declared.length === 0)
            scopes.push({ end: to, owners: [...owners, ...receiver], depth: depth + Number(isFunction) });
    } while (cursor.next());
    return symbols;
});
/** The declarations of `Pool.close`, or of `close` anywhere when no outer one has that name. */
function findSymbols(syntax, qualified) {
    const endsWith = (symbol) => `.${qualifiedName(symbol)}`.endsWith(`.${qualified}`);
    const matches = symbolsOf(syntax).filter((symbol) => symbol.kind !== 'parameter' && endsWith(symbol));
    const exact = matches.filter((symbol) => qualifiedName(symbol) === qualified);
    const visible = matches.filter(({ local }) => !local);
    return [exact, visible].find(({ length }) => length > 0) ?? matches;
}
function qualifiedName({ owners, name }) {
    return [...owners, name].join('.');
}
/** Go and Rust write methods outside their type. */
function receiverOf(node, { text }) {
    const holder = node.name === 'MethodDecl'
        ? node.getChild('Parameters')?.getChild('Parameter')?.lastChild
        : node.name === 'ImplItem'
            ? (node.getChild('WhereClause') ?? node.getChild('DeclarationList'))?.prevSibling
            : undefined;
    const name = holder && /(\w+)\s*(?:[<[]|$)/.exec(text.slice(holder.from, holder.to))?.[1];
    return name ? [name] : [];
}
function declaredBy(node, { grammar, text }, { owners, depth }) {
    const [kind, ...holders] = grammar.declarations[node.name] ?? [];
    if (!kind)
        return [];
    const names = namingChildren(node, kind, holders);
    let whole = node;
    while (whole.parent && grammar.wrappers.includes(whole.parent.name))
        whole = whole.parent;
    return names.flatMap((child, index) => {
        const written = text.slice(child.from, child.to);
        const own = /^(?:this|self|cls)\./.test(written);
        const path = written
            .split(/\s*\.\s*/)
            .filter((part) => !/^(?:module|exports|prototype|this|self|cls)$/.test(part));
        const name = path.pop();
        if (!name || !/^[\p{L}\p{N}_$#.\s]+$/u.test(written))
            return [];
        // In `const a = 1, b = 2` each name has its own part of the statement; in `a, b = f()` they share it.
        const next = names[index + 1];
        const splits = node.name === 'VariableDeclaration' || node.name === 'EnumBody';
        const from = splits && (index > 0 || node.name === 'EnumBody') ? child.from : whole.from;
        const to = splits && next ? (next.prevSibling?.from ?? next.from) : whole.to;
        return [
            {
                name,
                kind: written.includes('.') || (kind === 'value' && owners.length > 0 && depth === 0) ? 'member' : kind,
                owners: own && depth > 0 && owners.length > 1 ? [...owners.slice(0, -1), ...path] : [...owners, ...path],
                local: depth > (own || kind === 'parameter' ? 1 : 0),
                offset: child.from,
                from,
                to,
            },
        ];
    });
}
function namingChildren(node, kind, holders) {
    const names = [];
    for (let child = node.firstChild; child; child = child.nextSibling) {
        // What follows an equals sign is a value, whatever it looks like.
        if (holders.includes(child.name) && !/^(?:Equals|AssignOp)$/.test(child.prevSibling?.name ?? ''))
            names.push(child);
    }
    return kind === 'function' || kind === 'type' ? names.slice(0, 1) : names;
}


/***/ }),

/***/ 2674:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   X: () => (/* binding */ parseCode),
/* harmony export */   r: () => (/* binding */ syntaxOf)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3156);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4758);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5997);
/* harmony import */ var _files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8774);
/* harmony import */ var _grammars_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6647);





/** Undefined for a language with no bundled grammar, and for a huge or minified file. */
async function parseCode(path, text) {
    const grammar = (0,_grammars_js__WEBPACK_IMPORTED_MODULE_3__/* .grammarOf */ .L)(path);
    if (!grammar || !(0,_files_js__WEBPACK_IMPORTED_MODULE_2__/* .isWrittenByHand */ .Ex)(text))
        return undefined;
    return { grammar, text, tree: (await grammar.load((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .extensionOf */ .je)(path))).parse(text) };
}
const known = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .memoize */ .Bj)(() => new Map());
function syntaxOf(workspace, path) {
    return (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .getOrCreate */ .Ic)(known(workspace), path, async () => {
        const text = (0,_grammars_js__WEBPACK_IMPORTED_MODULE_3__/* .grammarOf */ .L)(path) && (await (0,_base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .unlessUnreadable */ .Mh)(workspace.text(path), undefined));
        return text === undefined ? undefined : parseCode(path, text);
    });
}


/***/ }),

/***/ 8484:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Zq: () => (/* binding */ addressesContributors),
/* harmony export */   gk: () => (/* binding */ livingDocuments),
/* harmony export */   jT: () => (/* binding */ isAboutThePast)
/* harmony export */ });
/* harmony import */ var _agents_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3285);
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3156);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5997);
/* harmony import */ var _markdown_query_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8301);




// Whether a doc speaks of this project as it is today.
const RECORD_FOLDER = /(?:^|\/)(?:\.?change(?:log|set|s)[\w.-]*|releases|release[-_]?notes|news(?:fragments|\.d)?|blogs?|_?posts|adrs?|decisions?|[\w-]*decision[-_]records|rfcs?|[kp]eps|proposals?|\.?plans?|_?archived?|deprecated|legacy|post-?mortems?|incidents|meetings?|migration|upgrad(?:e|ing)|(?:version-|v)\d[\w.]*|\d+\.[\dx.]+)\//i;
const RECORD_NAME = /(?:^|\/)(?:[^/]*(?:change[-_ ]?log|release[-_ ]?notes|breaking|migrat(?:e|ing|ion(?!s\.))|upgrad(?:e|ing)|deprecations|whats[-_]?new|roadmap|announcing)[^/]*|(?:changes|news|releases|todo)\.[^/]*|\d{4}-\d\d-\d\d[^/]*|(?:adr|rfc)[-_]?\d+[^/]*|\d{4}-[^/]*|v?\d+\.\d+[^/]*)$/i;
/** The docs that are to stay true. A changelog, a blog, a migration guide or a decision is right about its own day. */
const livingDocuments = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .memoize */ .Bj)((workspace) => workspace.documents.filter((path) => !RECORD_FOLDER.test(path) && !RECORD_NAME.test(path) && !/(?:^|\/)HISTORY\./.test(path)));
/** The same kinds of record, told by their content. */
const isRecordOfItsDay = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .memoize */ .Bj)(({ frontmatter, sections }) => {
    const { date, author, authors, status } = frontmatter?.data ?? {};
    const has = (title) => sections.some((section) => title.test(section.title));
    return (Boolean(date && (author ?? authors)) ||
        (has(/^decision(?: outcome)?$/i) && (status !== undefined || has(/^(?:status|context)\b/i))));
});
const PAST_HEADING = /\b(?:change ?log|release notes|version history|breaking changes?|migrat(?:e|ing|ion)\b(?! (?:files?|scripts?))|upgrad(?:e|ing) (?:from|to|guide)|deprecat\w+|removed|legacy|what's new|recent (?:changes|updates|improvements))|^\W*(?:v|version )?\d+\.\d+\.[\dx]+|^\W*v\d+\.\d|\b20\d\d-\d\d-\d\d\b/i;
const PAST_SENTENCE = new RegExp([
    String.raw `\b(?:was|were|been|now|is|are) (?:\w+ly )?(?:removed|renamed|replaced|dropped|superseded|retired|deleted|moved|gone)\b|\bwas changed\b`,
    String.raw `\b(?:removed|renamed|dropped|replaced) (?:in|from|to|as of) v?\d|\brenamed from\b`,
    String.raw `\b(?:no longer|formerly|previously|historically|originally|deprecated|obsolete|used to be|(?<!\b(?:is|are|be|and|,) )used to have)\b`,
    String.raw `\b(?:before|prior to|until|up to|older than|only in|in) (?:version |v)\d`,
    String.raw `\b(?:old(?:er)?|earlier|previous|past) (?:versions?|releases?|names?|api|syntax)\b`,
].join('|'), 'i');
/** Words right before a mention that set it aside. */
const DISOWNED = /\b(?:instead of|rather than|in place of|replaces|supersedes|(?:the )?(?:old|former|legacy)|(?:not|never|n't) use)[\s\w]{0,12}[\s`*]*$/i;
/** Whether the doc, the section or the sentence is about how things were. */
function isAboutThePast({ document, range, block }) {
    if (isRecordOfItsDay(document))
        return true;
    if ((0,_markdown_query_js__WEBPACK_IMPORTED_MODULE_1__/* .sectionsAt */ .Yv)(document, range.line).some(({ title }) => PAST_HEADING.test(title)))
        return true;
    const lines = (0,_markdown_query_js__WEBPACK_IMPORTED_MODULE_1__/* .linesOf */ .Dx)(document);
    if (!block) {
        const { before, after } = sentenceAround(document, lines.offsetAt(range.line, range.column));
        return (DISOWNED.test(before) ||
            PAST_SENTENCE.test(`${before}${after}`.replace(/`[^`]*`/g, 'x').replace(/[\s*_]+/g, ' ')));
    }
    const start = lines.offsetAt(block.range.line, 1);
    const introduction = document.text
        .slice(Math.max(0, start - 400), start)
        .trimEnd()
        .split('\n\n')
        .at(-1) ?? '';
    // The comment that heads this part of the block.
    const part = document.text
        .slice(start, lines.offsetAt(range.line + 1, 1))
        .trimEnd()
        .split('\n\n')
        .at(-1) ?? '';
    return ((block.language === 'diff' && /^\s*-/.test(lines.line(range.line))) ||
        (!introduction.endsWith('```') && PAST_SENTENCE.test(introduction)) ||
        /^\W*(?:before|old)\b.{0,30}$/i.test(introduction) ||
        /(?:\/\/|#)\W*(?:before\W*$|old\b|legacy\b|deprecated\b|removed\b)/im.test(part));
}
/** A sentence ends at its full stop, and with its paragraph, list item or table row. */
function sentenceAround({ text }, offset) {
    const boundary = /[.!?]\s+(?=[A-Z`*[])|\n[ \t>]*(?:\n|[-*+] |\d+[.)] |[|#])/;
    return {
        before: text
            .slice(Math.max(0, offset - 500), offset)
            .split(boundary)
            .at(-1) ?? '',
        after: text.slice(offset, offset + 500).split(boundary)[0] ?? '',
    };
}
const FOR_CONTRIBUTORS = /contribut|develop(?:ing|ment|ers?)|hacking|maintain|architecture|internals|(?:^|\/)(?:BUILD|RELEAS|TESTING|INSTALL)|from source|(?:project|repo(?:sitory)?|code(?:base)?) (?:structure|layout)/;
/** Whether a line addresses those who work on this repository. In a guide for users, `src/index.js` is their own. */
function addressesContributors({ document, range }, workspace) {
    const { path } = document;
    const titles = (0,_markdown_query_js__WEBPACK_IMPORTED_MODULE_1__/* .sectionsAt */ .Yv)(document, range.line).map(({ title }) => title);
    return ((0,_agents_files_js__WEBPACK_IMPORTED_MODULE_3__/* .isAgentFile */ .s)(path) ||
        path.startsWith('.') ||
        [path, path.toLowerCase(), ...titles.map((title) => title.toLowerCase())].some((text) => FOR_CONTRIBUTORS.test(text)) ||
        (/\/readme\.md$/i.test(path) &&
            !workspace.siteOf(path) &&
            !/^(?:docs?|packages\/[^/]+)$/.test((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .folderOf */ .yS)(path))));
}


/***/ }),

/***/ 911:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   PR: () => (/* binding */ lostNames),
/* harmony export */   R4: () => (/* binding */ vanishedNames),
/* harmony export */   tb: () => (/* binding */ flagsFor)
/* harmony export */ });
/* harmony import */ var _base_lines_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(8114);
/* harmony import */ var _base_regex_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1398);
/* harmony import */ var _code_comments_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2491);
/* harmony import */ var _code_definitions_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(383);
/* harmony import */ var _code_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8774);
/* harmony import */ var _code_spelling_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9007);






/** Variables of the system, the runtime and CI. A project that stops reading one has not removed it. */
const FOREIGN_VARIABLE = /^(?:(?:NODE|NPM|YARN|GITHUB|GH|GIT|CI|RUNNER|XDG|AWS|LC|LD|SSL|SSH|DOCKER|KUBERNETES|CARGO|RUST|JAVA|OTEL|TERM)_|(?:HTTPS?|NO|ALL)_PROXY$|(?:NO|FORCE)_COLOR$|VIRTUAL_ENV$)/;
/** The flags that a parser may have made of an option: `--use-tabs` and `--no-use-tabs` of `useTabs`. */
function flagsFor(name) {
    const words = (0,_code_spelling_js__WEBPACK_IMPORTED_MODULE_4__/* .wordsOf */ .Z9)(name.replace(/^--no-/, '')).join('-');
    return (0,_code_spelling_js__WEBPACK_IMPORTED_MODULE_4__/* .isFlag */ .RV)(name) || ((0,_code_spelling_js__WEBPACK_IMPORTED_MODULE_4__/* .isCompound */ .cB)(name) && /^[a-z]/.test(name)) ? [`--${words}`, `--no-${words}`] : [];
}
/** Every name that a file held outside its comments and holds no more. Quick, and a superset of its losses. */
function vanishedNames({ path, before, after }) {
    if (!(0,_code_files_js__WEBPACK_IMPORTED_MODULE_3__/* .isWrittenByHand */ .Ex)(before) || (0,_code_files_js__WEBPACK_IMPORTED_MODULE_3__/* .saysItIsGenerated */ .Vy)(before))
        return [];
    const [old, now] = [before, after].map((text) => {
        const code = (0,_code_comments_js__WEBPACK_IMPORTED_MODULE_1__/* .withoutComments */ .f)(path, text);
        return new Set([...(0,_code_spelling_js__WEBPACK_IMPORTED_MODULE_4__/* .namesIn */ .wX)(code), ...(0,_code_definitions_js__WEBPACK_IMPORTED_MODULE_2__/* .dashlessFlags */ .FB)(code).map(({ name }) => name)]);
    });
    return [...(old ?? [])].filter((name) => name.length > 2 && !now?.has(name));
}
/** Those of `names` that the file defined, and defines no more. */
async function lostNames(edit, names) {
    const { path, before, after } = edit;
    const definitions = await (0,_code_definitions_js__WEBPACK_IMPORTED_MODULE_2__/* .definitionsIn */ .kM)(path, before);
    // An option that only a declaration file knew was never implemented here: it is passed on to a dependency.
    const isDeclaration = /\.d\.[cm]?ts$/.test(path);
    const lost = definitions.filter(({ name, kind }) => names.has(name) && !FOREIGN_VARIABLE.test(name) && !(isDeclaration && kind === 'member'));
    if (lost.length === 0)
        return [];
    const known = (0,_code_spelling_js__WEBPACK_IMPORTED_MODULE_4__/* .namesIn */ .wX)(before);
    const now = await (0,_code_definitions_js__WEBPACK_IMPORTED_MODULE_2__/* .definitionsIn */ .kM)(path, after);
    const [added, kept] = [now.filter(({ name }) => !known.has(name)), new Set(now.map(({ name }) => name))];
    const lines = (0,_base_lines_js__WEBPACK_IMPORTED_MODULE_5__/* .indexLines */ .uD)(before);
    return lost
        .filter(({ name }) => !kept.has(name))
        .map(({ offset, ...definition }) => {
        const { name, kind } = definition;
        const line = lines.lineAt(offset);
        const candidates = [
            ...new Set(added.filter((other) => other.kind === kind).map((other) => other.name)),
        ];
        return {
            ...definition,
            cause: { file: path, line },
            renamedTo: successor(name, lines.line(line), candidates, after),
        };
    });
}
/** The one new name that stands on an otherwise equal line, or else the one that keeps most of the old one's words. */
function successor(name, line, candidates, after) {
    const whole = new RegExp(`(?<![\\w$])${(0,_base_regex_js__WEBPACK_IMPORTED_MODULE_0__/* .escapeRegex */ .$)(name)}(?![\\w$])`, 'g');
    const saysEnough = /\w.*\w/.test(line.replace(whole, ''));
    const inPlace = candidates.filter((other) => saysEnough && after.includes(line.trim().replace(whole, () => other)));
    const words = (0,_code_spelling_js__WEBPACK_IMPORTED_MODULE_4__/* .wordsOf */ .Z9)(name);
    const alike = (inPlace.length > 0 ? inPlace : candidates).filter((other) => {
        const others = (0,_code_spelling_js__WEBPACK_IMPORTED_MODULE_4__/* .wordsOf */ .Z9)(other);
        const shared = others.filter((word) => words.includes(word)).length;
        return (other.startsWith(name) ||
            shared * 2 > Math.max(words.length, others.length) ||
            (words.length === 2 && others.length === 2 && words[1] === others[1]));
    });
    return [inPlace, alike].find(({ length }) => length === 1)?.[0];
}


/***/ }),

/***/ 5127:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   EO: () => (/* binding */ staleNames),
/* harmony export */   _j: () => (/* binding */ namesLostIn),
/* harmony export */   rl: () => (/* binding */ nameMentions)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(3156);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4758);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5997);
/* harmony import */ var _base_regex_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1398);
/* harmony import */ var _code_grammars_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6647);
/* harmony import */ var _code_spelling_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(9007);
/* harmony import */ var _markdown_query_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8301);
/* harmony import */ var _repo_lookup_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(3740);
/* harmony import */ var _workspace_workspace_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(14);
/* harmony import */ var _context_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(8484);
/* harmony import */ var _lost_names_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(911);
/* harmony import */ var _passages_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(6026);
/* harmony import */ var _survivors_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(4204);













/** The stale names that some edits leave behind. Each step is dearer than the last, and most changes end at the first. */
async function namesLostIn(workspace, edits) {
    const vanished = edits.map((edit) => ({ edit, names: (0,_lost_names_js__WEBPACK_IMPORTED_MODULE_8__/* .vanishedNames */ .R4)(edit) }));
    const wanted = new Set(vanished.flatMap(({ names }) => names.flatMap((name) => [name, ...(0,_lost_names_js__WEBPACK_IMPORTED_MODULE_8__/* .flagsFor */ .tb)(name)])));
    if (wanted.size === 0)
        return [];
    const find = (0,_passages_js__WEBPACK_IMPORTED_MODULE_9__/* .nameFinder */ .Mu)(wanted);
    const found = await (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_11__/* .mapAsync */ .lX)((0,_context_js__WEBPACK_IMPORTED_MODULE_7__/* .livingDocuments */ .gk)(workspace), async (path) => {
        const text = await (0,_base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .unlessUnreadable */ .Mh)(workspace.text(path), '');
        return find(text).filter((name) => isDistinctive(name) || new RegExp(`[\`.]${(0,_base_regex_js__WEBPACK_IMPORTED_MODULE_2__/* .escapeRegex */ .$)(name)}[\`(=]`).test(text));
    });
    const shown = new Set(found.flat());
    const isIn = (names) => (name) => [name, ...(0,_lost_names_js__WEBPACK_IMPORTED_MODULE_8__/* .flagsFor */ .tb)(name)].some((form) => names.has(form));
    const near = vanished.find(({ names }) => names.some(isIn(shown)))?.edit.path;
    const dead = await (0,_survivors_js__WEBPACK_IMPORTED_MODULE_10__/* .findDead */ .s)(workspace.snapshot, shown, near);
    const losses = await (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_11__/* .mapAsync */ .lX)(vanished, ({ edit, names }) => {
        const gone = new Set(names.filter(isIn(dead)));
        return gone.size === 0 ? [] : (0,_lost_names_js__WEBPACK_IMPORTED_MODULE_8__/* .lostNames */ .PR)(edit, gone);
    });
    return staleNames(workspace, losses.flat(), dead);
}
function isDistinctive(name) {
    return (0,_code_spelling_js__WEBPACK_IMPORTED_MODULE_12__/* .isFlag */ .RV)(name) || (0,_code_spelling_js__WEBPACK_IMPORTED_MODULE_12__/* .isCompound */ .cB)(name);
}
/** Where a doc shows a name. A plain word counts only when it is all that a code span names. */
function nameMentions(document, isWanted) {
    return (0,_passages_js__WEBPACK_IMPORTED_MODULE_9__/* .passagesOf */ .T5)(document).flatMap((passage) => [...passage.text.matchAll(_code_spelling_js__WEBPACK_IMPORTED_MODULE_12__/* .NAME */ .o_)]
        .filter(({ 0: name, index }) => isWanted(name) && standsAlone(passage, name, index))
        .map(({ 0: name, index }) => (0,_passages_js__WEBPACK_IMPORTED_MODULE_9__/* .mentionAt */ .cr)(passage, index, name)));
}
function standsAlone({ text, block }, name, index) {
    const [before, after] = [
        text.slice(Math.max(0, index - 200), index),
        text.slice(index + name.length, index + 400),
    ];
    // Part of a file name, a URL or a hyphenated word.
    if (/(?:\w-|[\w.:]\/|:\/\/\S*)$/.test(before) ||
        /^(?:-\w|\/\w|\.(?:md|json|ya?ml|toml|txt|[jt]sx?|py|go|rs)\b(?!\())/.test(after))
        return false;
    return isDistinctive(name) || (!block && /^(?:[\w.]*\.)?$/.test(before) && /^(?:\(.*\)|=.*)?$/.test(after));
}
const NOUNS = {
    function: 'function',
    type: 'type',
    value: 'name',
    member: 'name',
    parameter: 'parameter',
    option: 'name',
    flag: 'flag',
    variable: 'environment variable',
};
/** `dead` is from `findDead`. Of several losses of one name, the first that fits a mention is its cause. */
async function staleNames(workspace, losses, dead) {
    const forms = losses.flatMap((loss) => {
        const flags = ['flag', 'member', 'option'].includes(loss.kind) ? (0,_lost_names_js__WEBPACK_IMPORTED_MODULE_8__/* .flagsFor */ .tb)(loss.name) : [];
        return [...new Set([loss.name, ...flags])]
            .filter((form) => isGone(form, loss, dead.get(form)))
            .map((form) => ({ form, loss }));
    });
    const byForm = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_11__/* .groupBy */ .$z)(forms, ({ form }) => form);
    if (byForm.size === 0)
        return [];
    const find = (0,_passages_js__WEBPACK_IMPORTED_MODULE_9__/* .nameFinder */ .Mu)(new Set(byForm.keys()));
    const documents = await (0,_workspace_workspace_js__WEBPACK_IMPORTED_MODULE_6__/* .readDocuments */ .r)(workspace, (0,_context_js__WEBPACK_IMPORTED_MODULE_7__/* .livingDocuments */ .gk)(workspace), (text) => find(text).length > 0);
    const ours = await ownModules(workspace);
    return documents
        .flatMap((document) => nameMentions(document, (name) => byForm.has(name)))
        .flatMap((mention) => {
        const { written } = mention;
        const loss = byForm.get(written)?.find((form) => means(mention, form.loss, ours))?.loss;
        if (!loss)
            return [];
        const renamedTo = loss.renamedTo && (written === loss.name ? loss.renamedTo : (0,_lost_names_js__WEBPACK_IMPORTED_MODULE_8__/* .flagsFor */ .tb)(loss.renamedTo)[0]);
        return {
            mention,
            loss,
            message: `The ${(0,_code_spelling_js__WEBPACK_IMPORTED_MODULE_12__/* .isFlag */ .RV)(written) ? 'flag' : NOUNS[loss.kind]} \`${written}\` is no longer in the code`,
            hint: renamedTo ? `It was renamed to ${renamedTo}` : `It was removed from ${loss.cause.file}`,
        };
    });
}
/** A setting lives on in any spelling. A function or a type does so only in another language, through bindings. */
function isGone(form, { kind, cause }, respelledIn) {
    const languageOf = (path) => (0,_code_grammars_js__WEBPACK_IMPORTED_MODULE_3__/* .grammarOf */ .L)(path) ?? (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .extensionOf */ .je)(path);
    const isExact = !(0,_code_spelling_js__WEBPACK_IMPORTED_MODULE_12__/* .isFlag */ .RV)(form) && ['function', 'type', 'parameter'].includes(kind);
    return respelledIn?.every((path) => isExact && languageOf(path) === languageOf(cause.file)) === true;
}
/** Programs whose flags are theirs, whatever flag this project had by the same name. */
const OTHER_PROGRAM = /(?:^|[\s`$(])(?:git|gh|docker|kubectl|helm|curl|wget|pip3?|apt(?:-get)?|brew|tar|rsync|grep|node|(?:npm|pnpm|yarn) (?:i|install|add|ci)|cargo (?!run)\w+)(?: +(?!-- |run )[^\s|&;`]+)* +$/;
/** Whether a mention is of what was lost, and not of a namesake. */
function means(mention, loss, ours) {
    const { document, range, written } = mention;
    if ((0,_code_spelling_js__WEBPACK_IMPORTED_MODULE_12__/* .isFlag */ .RV)(written))
        return !OTHER_PROGRAM.test((0,_markdown_query_js__WEBPACK_IMPORTED_MODULE_4__/* .linesOf */ .Dx)(document)
            .line(range.line)
            .slice(0, range.column - 1)
            .slice(-300));
    if (!(0,_code_spelling_js__WEBPACK_IMPORTED_MODULE_12__/* .isCompound */ .cB)(written) && !['function', 'type', 'parameter'].includes(loss.kind))
        return false;
    if (loss.kind === 'parameter' && !(loss.byName && (0,_code_spelling_js__WEBPACK_IMPORTED_MODULE_12__/* .isCompound */ .cB)(written))) {
        // Such a name means nothing without its function, and an example may call its own parameters what it likes.
        if (mention.block)
            return false;
        const [section] = (0,_markdown_query_js__WEBPACK_IMPORTED_MODULE_4__/* .sectionsAt */ .Yv)(document, range.line);
        const around = (0,_markdown_query_js__WEBPACK_IMPORTED_MODULE_4__/* .sourceOf */ .vz)(document, section?.range.line ?? range.line, section?.ownEndLine ?? range.line);
        if (!new RegExp(`(?<![\\w$])${(0,_base_regex_js__WEBPACK_IMPORTED_MODULE_2__/* .escapeRegex */ .$)(loss.owner ?? '\0')}\\b`).test(around))
            return false;
    }
    const examples = examplesOf(document);
    const name = (0,_base_regex_js__WEBPACK_IMPORTED_MODULE_2__/* .escapeRegex */ .$)(written);
    // A reference page shows the signature of a function or a type in the words that define it.
    const keywords = ['function', 'type'].includes(loss.kind)
        ? 'const|let|var'
        : 'const|let|var|for|as|class|def|function';
    const ownsIt = new RegExp(`\\b(?:${keywords}) ${name}\\b(?! *= *require)|^(?:>>> )?${name} :?= `, 'm');
    if (loss.kind !== 'variable' && ownsIt.test(examples))
        return false;
    const imported = new RegExp(`\\bfrom ([\\w.]+) import [^\\n]*\\b${name}\\b|\\b(?:import|const) [\\w\\s{},]{0,300}\\b${name}\\b[\\w\\s{},]{0,300}(?:from |= require\\()["']([^"'.][^"']*)`).exec(examples);
    const module = imported?.[1]?.split('.')[0] ?? imported?.[2];
    return module === undefined || module.split('/', 2).some((part) => ours.has(part));
}
const examplesOf = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_11__/* .memoize */ .Bj)((document) => document.codeBlocks.map(({ text }) => text).join('\n'));
/** The names by which docs may import this project: those of its folders, its root files and its root package. */
const ownModules = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_11__/* .memoize */ .Bj)(async (workspace) => {
    const { snapshot } = workspace;
    const files = [...snapshot.entries.keys()].filter((path) => !path.includes('/')).map(_base_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .withoutExtension */ .wj);
    const name = /"name"\s*:\s*"([^"]+)"/.exec((await (0,_repo_lookup_js__WEBPACK_IMPORTED_MODULE_5__/* .peekText */ .XP)(snapshot, 'package.json')) ?? '')?.[1] ?? '';
    return new Set([...[...(0,_repo_lookup_js__WEBPACK_IMPORTED_MODULE_5__/* .foldersOf */ .pd)(snapshot)].map(_base_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .nameOf */ .Vb), ...files, ...name.split('/'), '@', '~']);
});


/***/ }),

/***/ 6026:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Mu: () => (/* binding */ nameFinder),
/* harmony export */   T5: () => (/* binding */ passagesOf),
/* harmony export */   cr: () => (/* binding */ mentionAt)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3156);
/* harmony import */ var _base_regex_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1398);
/* harmony import */ var _code_spelling_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9007);
/* harmony import */ var _markdown_query_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8301);




const passagesOf = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .memoize */ .Bj)((document) => {
    const lines = (0,_markdown_query_js__WEBPACK_IMPORTED_MODULE_1__/* .linesOf */ .Dx)(document);
    const spans = document.codeSpans.map(({ range }) => {
        const source = lines.slice(range);
        const opening = /^`+ ?/.exec(source)?.[0].length ?? 0;
        const text = source.slice(opening).replace(/ ?`+$/, '');
        return { document, text, offset: lines.offsetAt(range.line, range.column) + opening };
    });
    const elements = [...document.text.matchAll(/(?<=<code>)[^<\n]+(?=<\/code>)/g)]
        .filter(({ index }) => !(0,_markdown_query_js__WEBPACK_IMPORTED_MODULE_1__/* .isLiteral */ .c$)(document, lines.rangeAt(index, index)))
        .map(({ 0: text, index }) => ({ document, text, offset: index }));
    const blocks = document.codeBlocks.map((block) => {
        const offset = lines.offsetAt(block.firstLine, 1);
        const end = lines.offsetAt(block.firstLine + block.text.split('\n').length, 1);
        return { document, text: document.text.slice(offset, end), offset, block };
    });
    return [...spans, ...elements, ...blocks];
});
function mentionAt({ document, offset, block }, index, written) {
    return {
        document,
        block,
        written,
        range: (0,_markdown_query_js__WEBPACK_IMPORTED_MODULE_1__/* .linesOf */ .Dx)(document).rangeAt(offset + index, offset + index + written.length),
    };
}
/** Past this many words, splitting a text into its own is faster than searching it for them. */
const MOST_ALTERNATIVES = 60;
/** Finds which of `names` a text holds as whole words, without parsing it. */
function nameFinder(names) {
    if (names.size > MOST_ALTERNATIVES)
        return (text) => [...(0,_code_spelling_js__WEBPACK_IMPORTED_MODULE_3__/* .namesIn */ .wX)(text)].filter((name) => names.has(name));
    const pattern = new RegExp(`(?:${[...names].map(_base_regex_js__WEBPACK_IMPORTED_MODULE_0__/* .escapeRegex */ .$).join('|') || '(?!)'})(?![\\w$])`, 'g');
    // A lookbehind would cost the engine its fast scan for the first letters.
    return (text) => [
        ...new Set([...text.matchAll(pattern)]
            .filter(({ index }) => !/[\w$]/.test(text.charAt(index - 1)))
            .map(([name]) => name)),
    ];
}


/***/ }),

/***/ 1119:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ stalePaths),
/* harmony export */   P: () => (/* binding */ pathMentions)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(3156);
/* harmony import */ var _base_lines_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(8114);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5997);
/* harmony import */ var _code_comments_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2491);
/* harmony import */ var _code_files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8774);
/* harmony import */ var _markdown_query_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8301);
/* harmony import */ var _repo_lookup_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3740);
/* harmony import */ var _workspace_workspace_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(14);
/* harmony import */ var _context_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(8484);
/* harmony import */ var _passages_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(6026);
/* harmony import */ var _survivors_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(4204);











const PATH = /(?<![\p{L}\p{N}_/:@~$.}>\\*%=<)\]-])\/?[\p{L}\p{N}_.][\p{L}\p{N}_@.+/[\]-]*/gu;
const MANIFESTS = [
    'package.json',
    'pyproject.toml',
    'setup.py',
    'Cargo.toml',
    'go.mod',
    'pom.xml',
    'build.gradle',
    'Gemfile',
    'composer.json',
];
/** Everything in a doc's code that may be a path: from the root, from the doc's folder or from its package. */
function pathMentions(document, snapshot) {
    const home = (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .ancestorsOf */ .Gw)(document.path).find((folder) => MANIFESTS.some((name) => snapshot.entries.has(`${folder}/${name}`)));
    const folders = [...new Set([(0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .folderOf */ .yS)(document.path), home ?? '', ''])];
    const read = (...texts) => texts.flatMap((text) => folders
        .flatMap((folder) => ({ folder, path: (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .joinInside */ .lG)(folder, text) ?? '' }))
        .filter(({ path }) => path));
    return (0,_passages_js__WEBPACK_IMPORTED_MODULE_7__/* .passagesOf */ .T5)(document).flatMap((passage) => {
        const tree = passage.block && treeEntries(passage);
        if (tree)
            return tree.map(({ mention, paths }) => ({ ...mention, readings: read(...paths), inTree: true }));
        return [...passage.text.matchAll(PATH)].flatMap(({ 0: token, index }) => {
            const written = token.replace(token.includes('[') ? /\.+$/ : /[.\]]+$/, '');
            return /\/|.\.\w/.test(written)
                ? { ...(0,_passages_js__WEBPACK_IMPORTED_MODULE_7__/* .mentionAt */ .cr)(passage, index, written), readings: read(written), inTree: false }
                : [];
        });
    });
}
/** The entries of a block that draws a tree of folders. Its top line may be the project's name, so it is optional. */
function treeEntries(passage) {
    if (!/^[ \t│|]*(?:[├└]─|[|`+]-- )|^( *)[\w.-]+\/ *(?:#.*)?\n\1 +[\w.-]+(?:\/|\.\w+)(?: |$)/m.test(passage.text))
        return undefined;
    const open = [];
    return [...passage.text.matchAll(/^([ \t\u00a0│├└─|`+>-]*)([^\s│├└#]+)/gm)].flatMap(({ 1: margin = '', 2: name = '', index }) => {
        while ((open.at(-1)?.indent ?? -1) >= margin.length)
            open.pop();
        const names = open.map((entry) => entry.name);
        open.push({ indent: margin.length, name });
        const paths = (names.length > 0 ? [names, names.slice(1)] : [[]]).map((above) => [...above, name].join('/'));
        return { mention: (0,_passages_js__WEBPACK_IMPORTED_MODULE_7__/* .mentionAt */ .cr)(passage, index + margin.length, name), paths };
    });
}
/** `losses` are the files and folders that went away, by path. */
async function stalePaths(workspace, losses) {
    if (losses.size === 0)
        return [];
    const { snapshot } = workspace;
    const find = (0,_passages_js__WEBPACK_IMPORTED_MODULE_7__/* .nameFinder */ .Mu)(new Set([...losses.keys()].flatMap((path) => /[A-Za-z_$][\w$]*/.exec((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .nameOf */ .Vb)(path))?.[0] ?? [])));
    const isPlain = [...losses.keys()].every((path) => /^\W*[A-Za-z_]/.test((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .nameOf */ .Vb)(path)));
    const documents = await (0,_workspace_workspace_js__WEBPACK_IMPORTED_MODULE_5__/* .readDocuments */ .r)(workspace, (0,_context_js__WEBPACK_IMPORTED_MODULE_6__/* .livingDocuments */ .gk)(workspace), (text) => !isPlain || find(text).length > 0);
    const candidates = documents
        .flatMap((document) => pathMentions(document, snapshot))
        .flatMap((mention) => {
        const reading = mention.readings.find(({ path }) => losses.has(path));
        const loss = reading && losses.get(reading.path);
        return loss && !isReportedElsewhere(mention) ? { mention, loss, folder: reading.folder } : [];
    });
    const stale = await (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_9__/* .filterAsync */ .dS)(candidates, async ({ mention, loss }) => {
        for (const { path } of mention.readings)
            if (await (0,_repo_lookup_js__WEBPACK_IMPORTED_MODULE_4__/* .locate */ .x5)(snapshot, path))
                return false;
        // What was deleted and is now ignored by git is still there after a build.
        if (!loss.renamedTo && (await (0,_repo_lookup_js__WEBPACK_IMPORTED_MODULE_4__/* .isIgnored */ .pi)(snapshot, loss.name)))
            return false;
        return meansOurs(mention, loss, workspace);
    });
    return stale.map(({ mention, loss, folder }) => {
        const { written, inTree } = mention;
        const moved = loss.renamedTo && (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .relativePath */ .iZ)(folder, loss.renamedTo);
        const [dot = '', slash = ''] = [/^\.?\//.exec(written)?.[0], /\/$/.exec(written)?.[0]];
        const replacement = moved?.startsWith('../') && !written.startsWith('.')
            ? loss.renamedTo
            : moved && `${moved.startsWith('../') ? '' : dot}${moved}`;
        return {
            mention,
            loss,
            message: `\`${written}\` no longer exists`,
            hint: `${written === loss.name ? 'It' : loss.name} was ${loss.renamedTo ? `renamed to ${loss.renamedTo}` : 'deleted'}`,
            replacement: inTree || !replacement || /\s/.test(replacement) ? undefined : replacement + slash,
        };
    });
}
/** The link rules and `impact/dead-pattern` have these. */
function isReportedElsewhere({ document, range }) {
    return ((0,_markdown_query_js__WEBPACK_IMPORTED_MODULE_3__/* .between */ .Tq)(document.links, range.line, range.line).some((link) => (0,_base_lines_js__WEBPACK_IMPORTED_MODULE_10__/* .contains */ .gR)(link.range, range) && !link.url.includes('//')) || /^paths:?$/i.test((0,_markdown_query_js__WEBPACK_IMPORTED_MODULE_3__/* .sectionsAt */ .Yv)(document, range.line)[0]?.title ?? ''));
}
/** Names that any project has, the reader's too. */
const COMMONPLACE = /^(?:(?:src|lib|app|tests?|config|public|static|assets|build|dist|docs|scripts)(?:\/|$))*(?:(?:index|main|app|server|client|setup|config|settings|utils|test|example|__init__|lib|mod)(?:\.\w+)+|components|pages|utils|types)?$/i;
const fileNames = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_9__/* .memoize */ .Bj)((snapshot) => new Set([...snapshot.entries.keys()].map(_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .nameOf */ .Vb)));
async function meansOurs(mention, { name: path }, workspace) {
    const written = mention.inTree ? path : ((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .joinInside */ .lG)(mention.written) ?? mention.written);
    if (!mention.inTree && !mention.written.includes('/')) {
        // A bare name is the reader's own settings file, or any file of that name, unless it was one of a kind.
        return (['product', 'test'].includes((0,_code_files_js__WEBPACK_IMPORTED_MODULE_2__/* .roleOf */ .kp)(path)) &&
            !COMMONPLACE.test(written) &&
            !fileNames(workspace.snapshot).has(written));
    }
    // Outside a guide for contributors, a leading slash starts a URL.
    if (mention.written.startsWith('/') && !(0,_context_js__WEBPACK_IMPORTED_MODULE_6__/* .addressesContributors */ .Zq)(mention, workspace))
        return false;
    const [top = ''] = written.split('/');
    const isSettings = /^\.[^.]/.test(top) || (!written.includes('/') && (0,_code_files_js__WEBPACK_IMPORTED_MODULE_2__/* .roleOf */ .kp)(path) !== 'product');
    if (!(0,_context_js__WEBPACK_IMPORTED_MODULE_6__/* .addressesContributors */ .Zq)(mention, workspace))
        return !isSettings && !COMMONPLACE.test(written);
    if (!/^\.[^.]/.test(top))
        return true;
    // A tool that reads or writes such a folder in its users' projects describes theirs.
    const names = (file, text) => text.includes(top) && (0,_code_comments_js__WEBPACK_IMPORTED_MODULE_1__/* .withoutComments */ .f)(file, text).includes(top);
    return !(await (0,_survivors_js__WEBPACK_IMPORTED_MODULE_8__/* .searchCode */ .e)(workspace.snapshot, '', names, ['product']));
}


/***/ }),

/***/ 743:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Q2: () => (/* binding */ canRun),
/* harmony export */   oy: () => (/* binding */ staleScripts),
/* harmony export */   rn: () => (/* binding */ scriptMentions),
/* harmony export */   vl: () => (/* binding */ lostScripts)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(3156);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5997);
/* harmony import */ var _code_scripts_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6017);
/* harmony import */ var _repo_lookup_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3740);
/* harmony import */ var _workspace_workspace_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(14);
/* harmony import */ var _context_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8484);
/* harmony import */ var _passages_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(6026);







function lostScripts({ path, before, after }) {
    const runner = (0,_code_scripts_js__WEBPACK_IMPORTED_MODULE_1__/* .runnerOf */ .m)(path);
    if (!runner)
        return [];
    const [old, now] = [(0,_code_scripts_js__WEBPACK_IMPORTED_MODULE_1__/* .readManifest */ .W)(runner, before).scripts, (0,_code_scripts_js__WEBPACK_IMPORTED_MODULE_1__/* .readManifest */ .W)(runner, after).scripts];
    const added = now.filter(({ name }) => !old.some((script) => script.name === name));
    return old
        .filter(({ name }) => !now.some((script) => script.name === name))
        .map(({ name, line, body }) => {
        const same = added.filter((script) => script.body === body && body !== '');
        return {
            name,
            runner,
            cause: { file: path, line },
            renamedTo: same.length === 1 ? same[0]?.name : undefined,
        };
    });
}
/** A program where a shell would take it for one: not in `Bash(npm test)`, nor in "make sure". */
const COMMAND = /(?:^[ \t>]*(?:[$%❯] +|(?:- )?run: +|RUN )?|(?:&&|\|\||;) *|`)(?:sudo +|\w+=\S* +)*((npm|pnpm|yarn|bun|make|just)((?: +[^\s#;&|<>`]+)+))/dgm;
const TAKES_A_FOLDER = /^(?:-[CFwfd]|--(?:filter|prefix|cwd|dir|directory|workspace|file|justfile)|workspace)$/;
const LEAVES_THE_FOLDER = /^(?:-[rC]|--(?:filter|prefix|cwd|dir|directory|workspaces?|recursive)\b)/;
/** What these mean to a package manager does not depend on any script. */
const BUILT_IN = /^(?:add|audit|create|dedupe|dlx|exec|help|i|info|init|install|link|list|ls|outdated|pack|publish|rebuild|remove|up|update|upgrade|version|why|x)$/;
function scriptMentions(document) {
    return (0,_passages_js__WEBPACK_IMPORTED_MODULE_5__/* .passagesOf */ .T5)(document).flatMap((passage) => [...passage.text.matchAll(COMMAND)].flatMap(({ 2: program = '', 3: rest = '', indices }) => {
        const [start = 0] = indices?.[1] ?? [];
        const runner = program === 'make' || program === 'just' ? program : 'package';
        let elsewhere = /(?:^|[\s(])cd +\S/.test(passage.text.slice(0, start));
        let [skip, afterRun] = [false, false];
        const mentions = [];
        for (const { 0: word, index } of rest.matchAll(/\S+/g)) {
            const takesAFolder = TAKES_A_FOLDER.test(word);
            const isOperand = !skip && !takesAFolder && !/^-|=/.test(word);
            elsewhere ||= takesAFolder || LEAVES_THE_FOLDER.test(word);
            skip = takesAFolder;
            if (!isOperand)
                continue;
            if (runner === 'package' && !afterRun) {
                afterRun = /^run(?:-script)?$/.test(word);
                if (afterRun)
                    continue;
                if (program === 'npm'
                    ? !/^(?:test|start|stop)$/.test(word)
                    : BUILT_IN.test(word) || (program === 'bun' && /^(?:test|build)$/.test(word)))
                    break;
            }
            const command = program + rest.slice(0, index + word.length);
            mentions.push({
                ...(0,_passages_js__WEBPACK_IMPORTED_MODULE_5__/* .mentionAt */ .cr)(passage, start + program.length + index, word),
                runner,
                command,
                elsewhere,
            });
            if (runner !== 'make')
                break;
        }
        return mentions;
    }));
}
const NOUNS = { package: 'script', make: 'target', just: 'recipe' };
async function staleScripts(workspace, losses) {
    const byName = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .groupBy */ .$z)(losses, ({ name }) => name);
    if (byName.size === 0)
        return [];
    const mayRunOne = (text) => /\b(?:p?npm|yarn|bun|make|just) /.test(text) && losses.some(({ name }) => text.includes(name));
    const documents = await (0,_workspace_workspace_js__WEBPACK_IMPORTED_MODULE_3__/* .readDocuments */ .r)(workspace, (0,_context_js__WEBPACK_IMPORTED_MODULE_4__/* .livingDocuments */ .gk)(workspace), mayRunOne);
    const stale = await (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .mapAsync */ .lX)(documents.flatMap(scriptMentions), async (mention) => {
        const { document, written, runner, command, elsewhere } = mention;
        const loss = byName
            .get(written)
            ?.find((lost) => lost.runner === runner &&
            (elsewhere || isFragment(lost.cause.file) || (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .isWithin */ .UO)(document.path, (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .folderOf */ .yS)(lost.cause.file))));
        if (!loss || isTheReaders(mention, workspace) || (await canRun(workspace.snapshot, mention)))
            return [];
        const hint = loss.renamedTo
            ? `It was renamed to ${loss.renamedTo}`
            : `It was removed from ${loss.cause.file}`;
        return [{ mention, loss, message: `\`${command}\` runs a ${NOUNS[runner]} that no longer exists`, hint }];
    });
    return stale.flat();
}
function isFragment(path) {
    return /\.(?:mk|make|just)$/.test(path);
}
/** A guide for users has them add scripts of their own, and run the ones that every project has. */
function isTheReaders(mention, workspace) {
    const { document, written, runner } = mention;
    if (runner !== 'package')
        return false;
    if (document.codeBlocks.some(({ text }) => text.includes('"scripts"') && text.includes(`"${written}"`)))
        return true;
    const isCommonplace = /^(?:dev|build|start|test|lint|preview|serve)$/.test(written);
    return (isCommonplace && !/(?:^|\/)readme\./i.test(document.path) && !(0,_context_js__WEBPACK_IMPORTED_MODULE_4__/* .addressesContributors */ .Zq)(mention, workspace));
}
const manifestPaths = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .memoize */ .Bj)((snapshot) => (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .groupBy */ .$z)(snapshot.entries.keys(), _code_scripts_js__WEBPACK_IMPORTED_MODULE_1__/* .runnerOf */ .m));
const manifests = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .memoize */ .Bj)(() => new Map());
/** Whether a script may still run: from the doc's folder or one above, or from anywhere if the command goes elsewhere. */
async function canRun(snapshot, { document, written, runner, elsewhere }) {
    const folders = (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .ancestorsOf */ .Gw)(document.path);
    const paths = new Set(manifestPaths(snapshot)
        .get(runner)
        ?.filter((path) => elsewhere || isFragment(path) || folders.includes((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .folderOf */ .yS)(path))));
    for (const path of paths) {
        const manifest = await (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .getOrCreate */ .Ic)(manifests(snapshot), path, async () => (0,_code_scripts_js__WEBPACK_IMPORTED_MODULE_1__/* .readManifest */ .W)(runner, (await (0,_repo_lookup_js__WEBPACK_IMPORTED_MODULE_2__/* .peekText */ .XP)(snapshot, path)) ?? ''));
        if (manifest.scripts.some(({ name }) => name === written) || manifest.mayRun(written))
            return true;
        for (const include of manifest.includes.filter((file) => !/\.(?:d|env)\b/.test(file))) {
            const included = (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .joinInside */ .lG)((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .folderOf */ .yS)(path), include);
            if (included !== undefined && snapshot.entries.has(included))
                paths.add(included);
            // One that is computed, downloaded or in a submodule may hold anything.
            else if (!include.includes('*'))
                return true;
        }
    }
    return false;
}


/***/ }),

/***/ 4204:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   e: () => (/* binding */ searchCode),
/* harmony export */   s: () => (/* binding */ findDead)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(3156);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5997);
/* harmony import */ var _base_regex_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1398);
/* harmony import */ var _code_comments_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2491);
/* harmony import */ var _code_definitions_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(383);
/* harmony import */ var _code_files_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8774);
/* harmony import */ var _code_spelling_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(9007);
/* harmony import */ var _repo_lookup_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(3740);








const BATCH = 48;
const LIVE_ROLES = ['product', 'tooling', 'generated'];
/** Shows `visit` the files in which a name is alive, those nearest to `near` first, until it returns true. */
async function searchCode(snapshot, near, visit, roles = LIVE_ROLES) {
    const folders = (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .ancestorsOf */ .Gw)(near);
    const ranked = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .groupBy */ .$z)(snapshot.entries.keys(), (path) => folders.findIndex((folder) => (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .isWithin */ .UO)(path, folder)));
    for (const [, group] of [...ranked].sort(([a], [b]) => a - b)) {
        const paths = group.filter((path) => roles.includes((0,_code_files_js__WEBPACK_IMPORTED_MODULE_4__/* .roleOf */ .kp)(path)));
        for (let start = 0, size = BATCH; start < paths.length; start += size, size = Math.min(size * 2, 1024)) {
            const done = await (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .mapAsync */ .lX)(paths.slice(start, start + size), async (path) => {
                const text = await (0,_repo_lookup_js__WEBPACK_IMPORTED_MODULE_5__/* .peekText */ .XP)(snapshot, path);
                return text !== undefined && (0,_code_files_js__WEBPACK_IMPORTED_MODULE_4__/* .isWrittenByHand */ .Ex)(text) && visit(path, text);
            });
            if (done.includes(true))
                return true;
        }
    }
    return false;
}
/**
 * Those of `names` that no code holds any more, outside comments, tests and examples. With each come the files
 * that have it in another spelling.
 */
async function findDead(snapshot, names, near = '') {
    const dead = new Map([...names].map((name) => [name, []]));
    if (dead.size === 0)
        return dead;
    const spellings = [...names].flatMap((name) => spellingsOf(name).map((spelling) => ({ name, spelling })));
    const byLetters = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .groupBy */ .$z)(spellings, ({ spelling }) => spelling.replaceAll(' ', ''));
    const plainFlags = [...names].filter((name) => (0,_code_spelling_js__WEBPACK_IMPORTED_MODULE_7__/* .isFlag */ .RV)(name) && !(0,_code_spelling_js__WEBPACK_IMPORTED_MODULE_7__/* .spellingOf */ .k2)(name).includes(' '));
    const needles = [
        ...spellings.map(({ spelling }) => spelling),
        ...[...names].map((name) => name.replace(/^--(no-)?/, '')),
    ];
    const mayHold = names.size > 100
        ? /./
        : new RegExp(needles.map((needle) => (0,_base_regex_js__WEBPACK_IMPORTED_MODULE_1__/* .escapeRegex */ .$)(needle).replaceAll(' ', '[-_]?')).join('|'), 'i');
    await searchCode(snapshot, near, (path, text) => {
        if (!mayHold.test(text))
            return false;
        const code = (0,_code_comments_js__WEBPACK_IMPORTED_MODULE_2__/* .withoutComments */ .f)(path, text);
        const own = (0,_code_spelling_js__WEBPACK_IMPORTED_MODULE_7__/* .namesIn */ .wX)(code);
        for (const name of own)
            dead.delete(name);
        for (const flag of plainFlags) {
            if (dead.has(flag) && own.has((0,_code_spelling_js__WEBPACK_IMPORTED_MODULE_7__/* .spellingOf */ .k2)(flag)) && (0,_code_definitions_js__WEBPACK_IMPORTED_MODULE_3__/* .mentionsFlag */ .Wg)(code, flag))
                dead.delete(flag);
        }
        for (const word of new Set([...own, ...(code.match(/[a-z\d]+(?:-[a-z\d]+)+/g) ?? [])])) {
            const bare = word.replace(/^(?:--)?no-/, '');
            for (const { name, spelling } of byLetters.get(bare.replace(/[-_$]/g, '').toLowerCase()) ?? []) {
                if (dead.has(name) && (0,_code_spelling_js__WEBPACK_IMPORTED_MODULE_7__/* .spellingOf */ .k2)(bare) === spelling)
                    (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .getOrCreate */ .Ic)(dead, name, () => []).push(path);
            }
        }
        return dead.size === 0;
    });
    return dead;
}
/** Settings libraries make `APP_LOG_LEVEL` from a prefix and the field `log_level`. */
function spellingsOf(name) {
    if (!(0,_code_spelling_js__WEBPACK_IMPORTED_MODULE_7__/* .isCompound */ .cB)(name.replace(/^--no-/, '')))
        return [];
    const unprefixed = /^[A-Z\d]+(?:_[A-Z\d]+){2,}$/.test(name) ? [(0,_code_spelling_js__WEBPACK_IMPORTED_MODULE_7__/* .wordsOf */ .Z9)(name).slice(1).join(' ')] : [];
    return [(0,_code_spelling_js__WEBPACK_IMPORTED_MODULE_7__/* .spellingOf */ .k2)(name), ...unprefixed];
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

/***/ 6078:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   e: () => (/* binding */ hitsOf),
/* harmony export */   u: () => (/* binding */ impactOf)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(3156);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4758);
/* harmony import */ var _markdown_query_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8301);
/* harmony import */ var _repo_change_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8086);
/* harmony import */ var _workspace_documents_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4971);
/* harmony import */ var _claims_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7074);
/* harmony import */ var _touch_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(2965);
/* harmony import */ var _waivers_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(367);








const hitsOf = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .memoize */ .Bj)(async (comparison) => {
    const claims = await (0,_claims_js__WEBPACK_IMPORTED_MODULE_4__/* .claimsOf */ .ds)(comparison.head);
    const claimsOn = (0,_claims_js__WEBPACK_IMPORTED_MODULE_4__/* .claimFinder */ .nA)(claims);
    const filesByClaim = new Map();
    for (const file of comparison.change.files) {
        for (const claim of new Set([...claimsOn(file.path), ...claimsOn(file.previousPath)])) {
            if (claim.doc !== file.path)
                (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .getOrCreate */ .Ic)(filesByClaim, claim, () => []).push(file);
        }
    }
    const hits = await (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .mapAsync */ .lX)(claims.claims, async (claim) => {
        const touches = await (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .mapAsync */ .lX)(filesByClaim.get(claim) ?? [], (file) => {
            const names = [...new Set([file.path, file.previousPath])].filter((name) => (0,_claims_js__WEBPACK_IMPORTED_MODULE_4__/* .coveringPatterns */ .Fp)(claim, name).length > 0);
            const symbols = names.flatMap((name) => (0,_claims_js__WEBPACK_IMPORTED_MODULE_4__/* .coveringPatterns */ .Fp)(claim, name).map(({ symbol }) => symbol));
            return (0,_touch_js__WEBPACK_IMPORTED_MODULE_5__/* .touch */ ._)(comparison, file, names, symbols);
        });
        return { claim, touches: touches.filter((found) => found !== undefined), updated: false };
    });
    const touched = hits.filter(({ touches }) => touches.length > 0);
    for (const hit of await (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .filterAsync */ .dS)(touched, ({ claim }) => (0,_base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .unlessUnreadable */ .Mh)(isUpdated(comparison, claim), true)))
        hit.updated = true;
    return touched;
});
async function isUpdated({ base, head, change }, { doc, section }) {
    const file = (0,_repo_change_js__WEBPACK_IMPORTED_MODULE_2__/* .changesByPath */ .g5)(change).get(doc);
    if (!file || file.status === 'added')
        return file !== undefined;
    if (!section)
        return (await base.text(file.previousPath)) !== (await head.text(doc));
    const [before, after] = await Promise.all([base.document(file.previousPath), head.document(doc)]);
    const textOf = (document, { range, endLine }) => (0,_markdown_query_js__WEBPACK_IMPORTED_MODULE_1__/* .sourceOf */ .vz)(document, range.line, endLine).trim();
    const now = textOf(after, section);
    return !before.sections.some((old) => old.title === section.title && textOf(before, old) === now);
}
async function impactOf(comparison, waivers) {
    const byDoc = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .groupBy */ .$z)(await hitsOf(comparison), ({ claim }) => claim.doc);
    return (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .mapAsync */ .lX)([...byDoc], async ([doc, hits]) => {
        const document = (0,_workspace_documents_js__WEBPACK_IMPORTED_MODULE_3__/* .isMarkdown */ .sl)(doc)
            ? await (0,_base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .unlessUnreadable */ .Mh)(comparison.head.document(doc), undefined)
            : undefined;
        const updated = hits.every((hit) => hit.updated);
        const waiver = updated ? undefined : (0,_waivers_js__WEBPACK_IMPORTED_MODULE_6__/* .waiverFor */ .Qd)(waivers, doc);
        const sections = hits.flatMap(({ claim }) => claim.section?.title ?? []);
        return {
            doc,
            title: (document && (0,_markdown_query_js__WEBPACK_IMPORTED_MODULE_1__/* .titleOf */ .Gg)(document)) ?? doc,
            matchedFiles: [...new Set(hits.flatMap(({ touches }) => touches.flatMap(({ names }) => names)))].sort(),
            updated,
            waived: waiver !== undefined,
            ...(sections.length > 0 && { sections }),
            ...(waiver && { waiver }),
        };
    });
}


/***/ }),

/***/ 2965:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  a: () => (/* binding */ changedSymbols),
  _: () => (/* binding */ touch)
});

// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(4758);
// EXTERNAL MODULE: ./src/base/lines.ts
var lines = __webpack_require__(8114);
// EXTERNAL MODULE: ./src/code/symbols.ts
var symbols = __webpack_require__(8748);
// EXTERNAL MODULE: ./src/code/syntax.ts
var syntax = __webpack_require__(2674);
// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(3156);
;// CONCATENATED MODULE: ./src/code/tokens.ts

const STRING = /^(?:String|StringLiteral|JSXAttributeValue|FormatString|RawString|TextBlock|Char|RegExp)$/;
/** Comments that a compiler acts on. */
const DIRECTIVE = /^(?:\/\/go:|\/\/ \+build |#!\/|\/\/\/ <reference )/;
/** Formatters add and remove these. The structure that they stand for is in the stream anyway. */
const PUNCTUATION = /^(?:[,;()]|\\)$/;
const WRAPPING = /^(?:Parenthesized(?:Expression|Expr|Type)|ContinuedString|)$/;
/**
 * What a file means, as a list that comments, docstrings, layout, quote style and optional punctuation do not
 * change. The tree's structure is part of it, so Python's indentation still counts.
 */
const tokensOf = (0,collections/* memoize */.Bj)(({ text, tree }) => {
    const tokens = [];
    const verbatim = [];
    let done = 0;
    /** Takes the text that no node stands for, up to `end`. */
    const advance = (end) => {
        const gap = text.slice(done, end);
        if (gap !== '' && verbatim.at(-1))
            tokens.push({ text: gap, offset: done });
        else {
            for (const { 0: word, index } of gap.matchAll(/[\p{L}\p{N}_$]+|\S/gu))
                if (!PUNCTUATION.test(word))
                    tokens.push({ text: word, offset: done + index });
        }
        done = Math.max(done, end);
    };
    tree.iterate({
        enter(node) {
            advance(node.from);
            const { name, from, to } = node;
            const isComment = name.endsWith('Comment') || name === 'Hashbang';
            if (isComment || STRING.test(name) || isInert(node, text)) {
                const source = text.slice(from, to);
                if (STRING.test(name))
                    tokens.push({ text: requote(source), offset: from });
                else if (isComment && DIRECTIVE.test(source))
                    tokens.push({ text: source, offset: from });
                done = to;
                return false;
            }
            if (isStructure(node))
                tokens.push({ text: `<${name}`, offset: from });
            verbatim.push(name === 'TemplateString');
            return true;
        },
        leave(node) {
            advance(node.to);
            verbatim.pop();
            if (isStructure(node))
                tokens.push({ text: `${node.name}>`, offset: Math.max(node.from, node.to - 1) });
        },
    });
    return tokens;
});
function isStructure({ name, type }) {
    return /^[A-Z]/.test(name) && !type.isTop && !WRAPPING.test(name);
}
/** A docstring, a comment in JSX's braces, and the white space between two JSX elements. */
function isInert({ name, from, to, node }, text) {
    if (name === 'JSXText')
        return /^\s*\n\s*$/.test(text.slice(from, to));
    if (name === 'JSXEscape')
        return /^\{\s*\/\*(?:(?!\*\/).)*\*\/\s*\}$/s.test(text.slice(from, to));
    const only = name === 'ExpressionStatement' ? node.firstChild : null;
    return only?.name === 'String' && only.to === to && /^\w?(?:"""|''')/.test(text.slice(from, from + 4));
}
function requote(literal) {
    const [, prefix, , content] = /^(\w*)(["'])(.*)\2$/s.exec(literal) ?? [];
    return content === undefined
        ? literal
        : `${prefix ?? ''}"${content.replace(/\\(["'\\])/g, (all, c) => (c === '\\' ? all : String(c)))}"`;
}
/** Where in `after` the two first differ, or undefined when they mean the same. */
function firstDifference(before, after) {
    const index = after.findIndex(({ text }, at) => text !== before[at]?.text);
    if (index !== -1)
        return after[index]?.offset;
    return before.length === after.length ? undefined : (after.at(-1)?.offset ?? 0);
}

;// CONCATENATED MODULE: ./src/impact/touch.ts





/** Undefined when the change leaves what is claimed as it was. In `symbols`, undefined claims the whole file. */
async function touch({ base, head }, file, names, symbols) {
    const [existed, exists] = [file.status !== 'added', file.status !== 'deleted'];
    const [before, after] = await Promise.all([
        existed ? (0,syntax/* syntaxOf */.r)(base, file.previousPath) : undefined,
        exists ? (0,syntax/* syntaxOf */.r)(head, file.path) : undefined,
    ]);
    if ((existed && !before) || (exists && !after)) {
        const [old, text] = await Promise.all([
            (0,errors/* unlessUnreadable */.Mh)(base.text(file.previousPath), ''),
            (0,errors/* unlessUnreadable */.Mh)(head.text(file.path), ''),
        ]);
        const oldLines = old.split('\n');
        const line = text.split('\n').findIndex((content, index) => content !== oldLines[index]) + 1;
        return { file, names, symbols: [], line: exists ? Math.max(1, line) : undefined };
    }
    // To move a file out of a claim, or into one, changes all that it holds.
    const crosses = file.status === 'renamed' && names.length === 1;
    const changed = changedSymbols(before, after, symbols, crosses || (file.status !== 'modified' && symbols.includes(undefined)));
    if (!changed)
        return undefined;
    const line = after && (0,lines/* indexLines */.uD)(after.text).lineAt(changed.offset);
    return { file, names, symbols: changed.symbols, line };
}
/** Which of `symbols` differ in meaning between two versions of a file, and where the first one does. */
function changedSymbols(before, after, symbols, moved = false) {
    const claimed = symbols.includes(undefined) ? [undefined] : [...new Set(symbols)];
    const changed = claimed.flatMap((symbol) => {
        const [old, now] = [tokensWithin(before, symbol), tokensWithin(after, symbol)];
        const offset = firstDifference(old, now) ?? (moved && (now.length > 0 || !symbol) ? 0 : undefined);
        return offset === undefined ? [] : [{ symbol, offset }];
    });
    return changed[0] && { symbols: changed.flatMap(({ symbol }) => symbol ?? []), offset: changed[0].offset };
}
function tokensWithin(syntax, symbol) {
    if (!syntax)
        return [];
    if (symbol === undefined)
        return tokensOf(syntax);
    const declarations = (0,symbols/* findSymbols */.dL)(syntax, symbol);
    return tokensOf(syntax).filter(({ offset }) => declarations.some(({ from, to }) => from <= offset && offset < to));
}


/***/ }),

/***/ 8133:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   FZ: () => (/* binding */ DIRECTIVES),
/* harmony export */   Fk: () => (/* binding */ maySuppress),
/* harmony export */   hU: () => (/* binding */ covers),
/* harmony export */   mG: () => (/* binding */ suppressionsOf)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3156);
/* harmony import */ var _query_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8301);


const DIRECTIVES = [
    'disable',
    'enable',
    'disable-line',
    'disable-next-line',
    'disable-file',
].map((name) => `docgate-${name}`);
function maySuppress(text) {
    return /docgate-(?:dis|en|ignore)/.test(text);
}
const suppressionsOf = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .memoize */ .Bj)((document) => {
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
    const lines = (0,_query_js__WEBPACK_IMPORTED_MODULE_0__/* .linesOf */ .Dx)(document);
    let line = comment.endLine + 1;
    while (line < lines.count && /^[\s>]*(?:<!--.*-->\s*)?$/.test(lines.line(line)))
        line++;
    return (0,_query_js__WEBPACK_IMPORTED_MODULE_0__/* .between */ .Tq)(document.codeBlocks, line, line)[0]?.range.endLine ?? line;
}
function covers(pattern, rule) {
    return pattern === rule || (pattern.endsWith('*') && rule.startsWith(pattern.slice(0, -1)));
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

/***/ 4285:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BM: () => (/* binding */ noteSections),
/* harmony export */   CS: () => (/* binding */ prose),
/* harmony export */   GR: () => (/* binding */ FINDING_COLUMNS),
/* harmony export */   Ze: () => (/* binding */ ICONS),
/* harmony export */   ex: () => (/* binding */ findingRow),
/* harmony export */   jI: () => (/* binding */ formatMarkdown)
/* harmony export */ });
/* harmony import */ var _base_wording_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(697);
/* harmony import */ var _check_report_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3904);
/* harmony import */ var _escape_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6412);
/* harmony import */ var _page_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6015);
/* harmony import */ var _verdict_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(687);





const ICONS = { error: '❌', warning: '⚠️', notice: 'ℹ️' };
const LONGEST_TEXT = 400;
const FINDING_COLUMNS = ['', 'Where', 'What is wrong', 'Rule'];
/** The page of a job summary, a check run and a comment. */
function formatMarkdown(report, { links, maxBytes } = {}) {
    const sorted = report.findings.toSorted(_check_report_js__WEBPACK_IMPORTED_MODULE_0__/* .byImportance */ .G5);
    const [counted, older] = [sorted.filter(({ counts }) => counts), sorted.filter(({ counts }) => !counts)];
    const row = (finding) => findingRow(finding, links, report.base);
    const icon = !report.passed ? ICONS.error : report.summary.warnings > 0 ? ICONS.warning : '✅';
    return (0,_page_js__WEBPACK_IMPORTED_MODULE_1__/* .renderPage */ .Cf)([
        { before: `### ${icon} docgate: ${(0,_escape_js__WEBPACK_IMPORTED_MODULE_2__/* .escapeMarkdown */ .FV)((0,_verdict_js__WEBPACK_IMPORTED_MODULE_3__/* .verdict */ .WJ)(report))}` },
        ...(0,_page_js__WEBPACK_IMPORTED_MODULE_1__/* .table */ .tp)('', FINDING_COLUMNS, counted.map(row)),
        ...fixAdvice(counted, report.base),
        ...(0,_page_js__WEBPACK_IMPORTED_MODULE_1__/* .table */ .tp)('#### Docs that cover the changed code', ['', 'Doc', 'Changed code', 'Status'], report.impact.map((impact) => impactRow(impact, links))),
        ...(report.coverage ? [{ before: `**Doc coverage:** ${(0,_verdict_js__WEBPACK_IMPORTED_MODULE_3__/* .coverageChange */ .z2)(report.coverage)}` }] : []),
        ...noteSections(report.notes),
        ...(0,_page_js__WEBPACK_IMPORTED_MODULE_1__/* .folded */ .TM)(`${(0,_base_wording_js__WEBPACK_IMPORTED_MODULE_4__/* .count */ .U9)(report.summary.older, 'older finding')}, not from this change`, FINDING_COLUMNS, older.map(row)),
    ], maxBytes);
}
/** `base` is the commit in which the cause of a stale reference can still be seen. */
function findingRow(finding, links, base, more = '') {
    const { severity, rule, message, hint, cause } = finding;
    const isGone = /^stale\/(?!snippet)/.test(rule);
    const commit = cause?.commit ? `${cause.commit}^` : base;
    const origin = isGone && cause && commit ? `Was in ${(0,_page_js__WEBPACK_IMPORTED_MODULE_1__/* .placeLink */ .aE)(links && { ...links, commit }, cause)}` : '';
    const details = [hint && prose(hint), origin, more].filter(Boolean).join(' · ');
    return (0,_page_js__WEBPACK_IMPORTED_MODULE_1__/* .tableRow */ .jD)([
        ICONS[severity],
        (0,_page_js__WEBPACK_IMPORTED_MODULE_1__/* .placeLink */ .aE)(links, finding),
        `${prose(message)}${details && `<br><sub>${details}</sub>`}`,
        (0,_escape_js__WEBPACK_IMPORTED_MODULE_2__/* .codeSpan */ .SS)(rule),
    ]);
}
function noteSections(notes) {
    return notes.length === 0 ? [] : [{ before: '> [!NOTE]', rows: notes.map((note) => `> - ${prose(note)}`) }];
}
/** Untrusted text, with what it puts in backticks shown as code. */
function prose(text) {
    const short = text.length > LONGEST_TEXT ? `${text.slice(0, LONGEST_TEXT)}…` : text;
    return short
        .split(/(?<=^|\s)`([^`]+)`(?=\s|$)/)
        .map((part, index) => (index % 2 === 1 ? (0,_escape_js__WEBPACK_IMPORTED_MODULE_2__/* .codeSpan */ .SS)(part) : (0,_escape_js__WEBPACK_IMPORTED_MODULE_2__/* .escapeMarkdown */ .FV)(part)))
        .filter(Boolean)
        .join(' ');
}
function impactRow(impact, links) {
    const { doc, title, sections = [], matchedFiles, updated, waived } = impact;
    const about = sections.length > 0 ? (0,_base_wording_js__WEBPACK_IMPORTED_MODULE_4__/* .listSome */ .XT)(sections) : title === doc ? '' : title;
    return (0,_page_js__WEBPACK_IMPORTED_MODULE_1__/* .tableRow */ .jD)([
        updated ? '✅' : waived ? '☑️' : ICONS.warning,
        `${(0,_page_js__WEBPACK_IMPORTED_MODULE_1__/* .placeLink */ .aE)(links, { file: doc })}${about && `<br><sub>${prose(about)}</sub>`}`,
        (0,_base_wording_js__WEBPACK_IMPORTED_MODULE_4__/* .listSome */ .XT)(matchedFiles.map(_escape_js__WEBPACK_IMPORTED_MODULE_2__/* .codeSpan */ .SS)),
        prose((0,_verdict_js__WEBPACK_IMPORTED_MODULE_3__/* .impactStatus */ .R0)(impact)),
    ]);
}
function fixAdvice(findings, base) {
    const fixable = findings.filter(({ fix }) => fix).length;
    const command = `docgate check${base ? ` --base ${base.slice(0, 12)}` : ''} --fix`;
    return fixable === 0 ? [] : [{ before: `\`${command}\` repairs ${fixable} of these.` }];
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


/***/ }),

/***/ 6655:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   O: () => (/* binding */ unreadable)
/* harmony export */ });
/* harmony import */ var _rule_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(281);

const unreadable = (0,_rule_js__WEBPACK_IMPORTED_MODULE_0__/* .defineRule */ .K)({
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

/***/ 6440:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  y: () => (/* binding */ RULES)
});

// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(3156);
// EXTERNAL MODULE: ./src/base/glob.ts
var base_glob = __webpack_require__(7987);
// EXTERNAL MODULE: ./src/config/validate.ts
var validate = __webpack_require__(2526);
// EXTERNAL MODULE: ./src/repo/lookup.ts
var lookup = __webpack_require__(3740);
// EXTERNAL MODULE: ./src/rules/rule.ts
var rule = __webpack_require__(281);
;// CONCATENATED MODULE: ./src/rules/config/unmatched-pattern.ts





const unmatchedPattern = (0,rule/* defineRule */.K)({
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
            ...Object.entries(config.rules).flatMap(([id, setting]) => (0,collections/* toArray */.$r)(setting).map((options, index) => [
                ['rules', id, ...(Array.isArray(setting) ? [index] : []), 'files'],
                (0,collections/* isRecord */.u4)(options) ? options.files : undefined,
            ])),
        ];
        for (const [key, patterns = []] of lists) {
            for (const [index, glob] of patterns.map(base_glob/* compileGlob */.SO).entries()) {
                if (glob.negated || (0,lookup/* pathsWithin */.o5)(snapshot, glob.base).some((path) => glob.matches(path)))
                    continue;
                const { file, line } = loaded.locate([...key, index]);
                if (file !== loaded.file && documents.length > 0)
                    continue;
                yield {
                    file,
                    at: line,
                    message: `${glob.source} in ${(0,validate/* formatKeyPath */.K)(key)} matches no file`,
                    subject: glob.source,
                    hint: 'Patterns start at the repository root; begin with **/ to match at any depth',
                    severity: documents.length > 0 ? 'warning' : 'error',
                };
            }
        }
    },
});

// EXTERNAL MODULE: ./src/base/wording.ts
var wording = __webpack_require__(697);
// EXTERNAL MODULE: ./src/impact/coverage.ts
var coverage = __webpack_require__(3122);
;// CONCATENATED MODULE: ./src/rules/coverage/minimum.ts



const example = (claim) => ({
    'docs/api.md': `# API\n\n## Paths\n\n- \`${claim}\`\n`,
    'src/routes.ts': 'export const routes = [];\n',
    'src/limits.ts': 'export const perMinute = 60;\n',
});
const minimum = (0,rule/* defineRule */.K)({
    id: 'coverage/minimum',
    description: 'Docs claim at least `coverage.minimum` percent of the code files.',
    rationale: 'A change fails on this only if it made the figure worse, so a repository can set its goal before it has reached it.',
    severity: 'error',
    recommended: true,
    examples: {
        config: 'coverage: { minimum: 80 }\n',
        failing: { files: example('src/routes.ts') },
        passing: { files: example('src/') },
    },
    scope: 'repository',
    async *check({ workspace, comparison }) {
        const least = workspace.config.coverage.minimum;
        if (least === undefined)
            return;
        const now = await (0,coverage/* coverageOf */._5)(workspace);
        if (!(0,coverage/* isBelow */.Yw)(now, least))
            return;
        const before = comparison && (await (0,coverage/* coverageOf */._5)(comparison.base));
        const fell = before !== undefined && (before.total === 0 || now.covered * before.total < before.covered * now.total);
        const known = new Set(fell ? before.uncovered : []);
        const { file, line } = workspace.loaded.locate(['coverage', 'minimum']);
        yield {
            file,
            at: line,
            message: `Doc coverage ${fell ? `fell from ${before.percent}% to` : 'is'} ${now.percent}%, under the minimum of ${least}%`,
            // A fall is a new fault, even from a figure that was too low already.
            subject: fell ? 'fell' : 'low',
            hint: fell && now.uncovered.some((path) => !known.has(path))
                ? `Have a doc claim ${(0,wording/* listSome */.XT)(now.uncovered.filter((path) => !known.has(path)))}`
                : '"docgate coverage" lists the files that no doc claims',
        };
    },
});

;// CONCATENATED MODULE: ./src/rules/coverage/new-file.ts


const new_file_example = (claim) => ({
    'docs/api.md': `# API\n\n## Paths\n\n- \`${claim}\`\n`,
    'src/routes.ts': 'export const routes = [];\n',
    'src/limits.ts': 'export const perMinute = 60;\n',
});
const before = { 'src/limits.ts': null };
const newFile = (0,rule/* defineRule */.K)({
    id: 'coverage/new-file',
    description: 'Some doc claims each code file that a change adds.',
    rationale: 'Code that no doc claims can change without anyone being asked about the docs. The rule runs once ' +
        '`coverage.code` is set. Tests and generated files are left out.',
    severity: 'warning',
    recommended: true,
    examples: {
        config: 'coverage: { code: [src/] }\n',
        failing: { before, files: new_file_example('src/routes.ts') },
        passing: { before, files: new_file_example('src/') },
    },
    scope: 'change',
    async *check({ workspace, comparison }) {
        const added = new Set(comparison.change.files.filter(({ status }) => status === 'added').map(({ path }) => path));
        if (!workspace.config.coverage.code || added.size === 0)
            return;
        for (const file of (await (0,coverage/* coverageOf */._5)(workspace, (path) => added.has(path))).uncovered) {
            const doc = (await (0,coverage/* docSuggester */.Mk)(workspace))(file);
            yield {
                file,
                message: `No doc claims the new file ${file}`,
                hint: `List it under "## Paths" in ${doc ?? 'the doc that describes it'}`,
            };
        }
    },
});

// EXTERNAL MODULE: ./src/rules/file/unreadable.ts
var unreadable = __webpack_require__(6655);
// EXTERNAL MODULE: ./src/base/nearest.ts
var nearest = __webpack_require__(8859);
// EXTERNAL MODULE: ./src/code/symbols.ts
var code_symbols = __webpack_require__(8748);
// EXTERNAL MODULE: ./src/code/syntax.ts
var code_syntax = __webpack_require__(2674);
// EXTERNAL MODULE: ./src/impact/claims.ts + 1 modules
var impact_claims = __webpack_require__(7074);
// EXTERNAL MODULE: ./src/repo/change.ts
var repo_change = __webpack_require__(8086);
;// CONCATENATED MODULE: ./src/rules/impact/dead-pattern.ts







const dead_pattern_example = (pattern) => ({
    'docs/api.md': `# API\n\n## Paths\n\n- \`${pattern}\`\n`,
    'src/http/routes.ts': 'export const routes = [];\n',
});
const deadPattern = (0,rule/* defineRule */.K)({
    id: 'impact/dead-pattern',
    description: 'Every pattern of a claim matches something.',
    rationale: 'A claim on code that was moved or mistyped never fires again, so the doc looks guarded and is not.',
    severity: 'warning',
    recommended: true,
    examples: { failing: { files: dead_pattern_example('src/api/') }, passing: { files: dead_pattern_example('src/http/') } },
    scope: 'repository',
    async *check(context) {
        const { claims, faults } = await (0,impact_claims/* claimsOf */.ds)(context.workspace);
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
    return (0,lookup/* pathsWithin */.o5)(snapshot, glob.base).some((path) => glob.matches(path));
}
function describe(pattern, { workspace, comparison }) {
    const { written, glob, file, at } = pattern;
    const problem = { file, at, message: `${written} matches no file` };
    if (comparison && matchesAnything(comparison.base.snapshot, pattern)) {
        const moved = (0,repo_change/* movedTo */.rh)(comparison.change, glob.base);
        const hint = moved === undefined ? 'This change removed what it matched' : `${glob.base} was renamed to ${moved}`;
        const gone = (0,lookup/* pathsWithin */.o5)(comparison.base.snapshot, glob.base).find((path) => glob.matches(path));
        return { ...problem, hint, cause: { file: gone ?? glob.base } };
    }
    const otherCase = (0,lookup/* findIgnoringCase */.nI)(workspace.snapshot, glob.base) ?? glob.base;
    const hint = otherCase === glob.base
        ? 'Patterns start at the repository root'
        : `Paths are case-sensitive: it is ${otherCase}`;
    return { ...problem, hint };
}
async function missingSymbol({ glob, symbol, written, file, at }, { workspace }) {
    if (symbol === undefined)
        return [];
    const names = [];
    for (const path of (0,lookup/* pathsWithin */.o5)(workspace.snapshot, glob.base).filter((path) => glob.matches(path))) {
        const syntax = await (0,code_syntax/* syntaxOf */.r)(workspace, path);
        // Where there is no grammar, the claim is on the whole file.
        if (!syntax || (0,code_symbols/* findSymbols */.dL)(syntax, symbol).length > 0)
            return [];
        names.push(...(0,code_symbols/* symbolsOf */.ZR)(syntax)
            .filter(({ local, kind }) => !local && kind !== 'parameter')
            .map(code_symbols/* qualifiedName */.OL));
    }
    return [
        {
            file,
            at,
            message: `${written} names a symbol that is not defined there`,
            hint: (0,nearest/* suggest */.Z)(symbol, names),
        },
    ];
}

// EXTERNAL MODULE: ./src/impact/impact.ts
var impact = __webpack_require__(6078);
// EXTERNAL MODULE: ./src/impact/waivers.ts
var impact_waivers = __webpack_require__(367);
;// CONCATENATED MODULE: ./src/rules/impact/doc-not-updated.ts




const doc = (limit) => `# API\n\nA page holds ${limit} items.\n\n## Paths\n\n- \`src/api.ts\`\n`;
const code = (limit) => `export const pageSize = ${limit};\n`;
const doc_not_updated_before = { 'docs/api.md': doc(20), 'src/api.ts': code(20) };
const docNotUpdated = (0,rule/* defineRule */.K)({
    id: 'impact/doc-not-updated',
    description: 'A doc changes along with the code that it claims.',
    rationale: 'The author of a change is the one who can tell whether its docs still hold. If they do, say so with ' +
        '`Docs-Reviewed: <doc> <reason>` in a commit message or the pull request, or with the `docs-reviewed` label.',
    severity: 'warning',
    recommended: true,
    examples: {
        failing: { before: doc_not_updated_before, files: { 'docs/api.md': doc(20), 'src/api.ts': code(50) } },
        passing: { before: doc_not_updated_before, files: { 'docs/api.md': doc(50), 'src/api.ts': code(50) } },
    },
    scope: 'change',
    async *check({ comparison, waivers }) {
        const reported = new Set();
        for (const { claim, touches, updated } of await (0,impact/* hitsOf */.e)(comparison)) {
            const subject = claim.section ? `the section "${claim.section.title}" of ${claim.doc}` : claim.doc;
            if (updated || (0,impact_waivers/* waiverFor */.Qd)(waivers, claim.doc) || reported.has(subject))
                continue;
            reported.add(subject);
            const changed = touches.flatMap(({ names: [name = ''], symbols }) => symbols.length > 0 ? symbols.map((symbol) => `${name}#${symbol}`) : name);
            const shown = touches.find(({ file }) => file.status !== 'deleted') ?? touches[0];
            yield {
                file: claim.doc,
                at: claim.at,
                message: `${(0,wording/* listSome */.XT)(changed)} changed, but ${subject} did not`,
                hint: `Update it, or if it is still right, add "Docs-Reviewed: ${claim.doc} <reason>" to a commit message or the pull request`,
                cause: shown && { file: shown.file.path, line: shown.line },
            };
        }
    },
});

// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(4758);
// EXTERNAL MODULE: ./src/base/limits.ts
var limits = __webpack_require__(8369);
// EXTERNAL MODULE: ./src/base/paths.ts
var paths = __webpack_require__(5997);
// EXTERNAL MODULE: ./src/markdown/query.ts
var query = __webpack_require__(8301);
// EXTERNAL MODULE: ./src/workspace/documents.ts
var documents = __webpack_require__(4971);
;// CONCATENATED MODULE: ./src/links/includes.ts







/** The include directives that the generator would act on in a file. */
async function includesOf(workspace, site, path) {
    const includes = site?.generator.includes?.(await workspace.text(path), path, site) ?? [];
    if (includes.length === 0)
        return [];
    const document = await workspace.document(path);
    const resolved = await (0,collections/* mapAsync */.lX)(includes, async (include) => {
        const range = (0,query/* linesOf */.Dx)(document).rangeAt(include.offset, include.offset + include.target.length);
        const inCode = (0,query/* isInCode */.pV)(document, range);
        if (inCode && include.inertInCode)
            return [];
        return [{ target: include.target, range, inCode, resolution: await resolveInclude(workspace, include) }];
    });
    return resolved.flat();
}
async function resolveInclude({ snapshot }, { candidates }) {
    for (const candidate of candidates) {
        const located = candidate === undefined ? undefined : await (0,lookup/* locate */.x5)(snapshot, candidate);
        if (located?.kind === 'opaque')
            return { status: 'unknown' };
        if (located)
            return {
                status: 'found',
                path: located.path,
                page: (0,documents/* isMarkdown */.sl)(located.path) ? located.path : undefined,
            };
    }
    const [path] = candidates;
    return path === undefined || (await (0,lookup/* isIgnored */.pi)(snapshot, path))
        ? { status: 'unknown' }
        : { status: 'missing', path };
}
/** The Markdown files that make up a page: itself first, then all that it includes. */
async function partsOf(workspace, site, page) {
    const parts = new Set([page]);
    let level = [page];
    for (let depth = 0; site?.generator.includes && level.length > 0 && depth < limits/* LIMITS */.b.includeDepth; depth++) {
        const includes = await (0,collections/* mapAsync */.lX)(level, (path) => (0,errors/* unlessUnreadable */.Mh)(includesOf(workspace, site, path), []));
        level = includes
            .flat()
            .flatMap(({ resolution, inCode }) => resolution.status === 'found' && !inCode ? (resolution.page ?? []) : [])
            .filter((path) => !parts.has(path));
        for (const path of level)
            parts.add(path);
    }
    return [...parts];
}
const knownHosts = (0,collections/* memoize */.Bj)(() => new Map());
/** The pages that include a file of their site. Its links are read as if they stood there. */
async function hostsOf(workspace, path) {
    const site = workspace.siteOf(path);
    if (!site?.generator.includes)
        return [];
    const hosts = await (0,collections/* getOrCreate */.Ic)(knownHosts(workspace), site, async () => {
        const pages = workspace.documents.filter((page) => (0,paths/* isWithin */.UO)(page, site.root));
        const pairs = await (0,collections/* mapAsync */.lX)(pages, async (page) => (await partsOf(workspace, site, page)).slice(1).map((part) => ({ part, page })));
        return (0,collections/* groupBy */.$z)(pairs.flat(), ({ part }) => part);
    });
    return hosts.get(path)?.map(({ page }) => page) ?? [];
}

;// CONCATENATED MODULE: ./src/links/routes.ts





function normalizeRoute(url) {
    return ((0,paths/* joinInside */.lG)(url) ?? url)
        .replace(/\.html?$/, '')
        .replace(/(?:^|\/)index$/, '')
        .normalize();
}
const known = (0,collections/* memoize */.Bj)(() => new Map());
function routesOf(workspace, site) {
    return (0,collections/* getOrCreate */.Ic)(known(workspace), site, () => readRoutes(workspace, site));
}
const ROUTE_KEYS = /^\s*(?:---|\+\+\+)[^]{0,4000}?^["']?(?:slug|id|url|permalink|aliases|redirect_from)\b/m;
async function readRoutes(workspace, site) {
    const { generator } = site;
    const pages = (0,lookup/* pathsWithin */.o5)(workspace.snapshot, site.root).filter((path) => (0,documents/* isMarkdown */.sl)(path) || (site.root.endsWith('src/pages') && /^[jt]sx?$/.test((0,paths/* extensionOf */.je)(path))));
    const frontmatterOf = async (page) => (0,documents/* isMarkdown */.sl)(page) && ROUTE_KEYS.test(await workspace.text(page))
        ? ((await workspace.document(page)).frontmatter?.data ?? {})
        : {};
    const frontmatters = generator.routes
        ? await (0,collections/* mapAsync */.lX)(pages, (page) => (0,errors/* unlessUnreadable */.Mh)(frontmatterOf(page), {}))
        : [];
    const routes = { pageAt: new Map(), folderOf: new Map() };
    pages.forEach((page, index) => {
        const relative = page.slice(site.root ? site.root.length + 1 : 0);
        const stem = (0,paths/* withoutExtension */.wj)(relative);
        const isIndex = generator.indexNames.includes((0,paths/* nameOf */.Vb)(stem).toLowerCase());
        const own = (generator.routes?.(relative, frontmatters[index] ?? {}) ?? [stem]).map((route) => normalizeRoute(`${site.base}${isIndex && route === stem ? (0,paths/* folderOf */.yS)(stem) : route}`));
        // `index.md` wins over `README.md`.
        for (const route of own)
            if (!routes.pageAt.has(route) || (0,paths/* nameOf */.Vb)(stem) === 'index')
                routes.pageAt.set(route, page);
        const [first = ''] = own;
        const standsForFolder = isIndex || first === normalizeRoute(`${site.base}${(0,paths/* folderOf */.yS)(stem)}`);
        routes.folderOf.set(page, standsForFolder || site.directoryUrls ? first : (0,paths/* folderOf */.yS)(first));
    });
    return routes;
}

;// CONCATENATED MODULE: ./src/links/resolve.ts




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
    const path = (0,paths/* joinInside */.lG)(written.startsWith('/') ? '' : (0,paths/* folderOf */.yS)(from), written);
    if (path === undefined)
        return UNKNOWN;
    const located = await (0,lookup/* locate */.x5)(snapshot, path);
    return located ? found(snapshot, located) : { status: 'missing', path };
}
async function found(snapshot, { kind, path }) {
    if (kind === 'opaque')
        return UNKNOWN;
    if (kind === 'file')
        return { status: 'found', path, page: (0,documents/* isMarkdown */.sl)(path) ? path : undefined };
    return { status: 'found', path, page: await readmeOf(snapshot, path) };
}
async function readmeOf(snapshot, folder) {
    const places = folder === '' ? ['.github/', '', 'docs/'] : [`${folder}/`];
    for (const place of places) {
        for (const name of ['README.md', 'readme.md', 'Readme.md', 'README.MD', 'ReadMe.md', 'README.markdown']) {
            const located = snapshot.entries.has(place + name) ? await (0,lookup/* locate */.x5)(snapshot, place + name) : undefined;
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
    const located = await Promise.all(files.map((path) => (0,lookup/* locate */.x5)(snapshot, path)));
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
    const folder = located.find((candidate) => candidate && !(0,paths/* isWithin */.UO)(candidate.path, site.root));
    if (folder && !absolute)
        return found(snapshot, folder);
    const [path] = files;
    if (path === undefined || (await isBuilt(snapshot, site, files)))
        return UNKNOWN;
    // A link to a source file is checked by the generator itself, whatever else the site serves.
    const namesSource = (0,documents/* isMarkdown */.sl)(written) ||
        (!absolute && !['', 'html'].includes((0,paths/* extensionOf */.je)(written)) && (0,paths/* isWithin */.UO)(path, site.root));
    const ours = urls.some((url) => (0,paths/* isWithin */.UO)(url, normalizeRoute(site.base)));
    const isAsset = absolute && site.publicFolders.length > 0 && /\.(?:png|jpe?g|gif|svg|webp|avif|mp4|pdf)$/i.test(written);
    const certain = namesSource || isAsset || (ours && (site.complete || (!absolute && site.generator.dialect === 'mdx')));
    return certain && !isGeneratedRoute(written) ? { status: 'missing', path } : UNKNOWN;
}
/** The files that a link may name outright, the most likely first. */
function filesFor(site, from, written) {
    const places = written.startsWith('@site/')
        ? [(0,paths/* joinInside */.lG)(site.home, written.slice('@site/'.length))]
        : written.startsWith('/')
            ? [
                (0,paths/* joinInside */.lG)(site.root, written.startsWith(site.base) ? written.slice(site.base.length) : written),
                ...[...site.publicFolders, site.home].map((folder) => (0,paths/* joinInside */.lG)(folder, written)),
                ...((0,documents/* isMarkdown */.sl)(written) ? [(0,paths/* joinInside */.lG)(written)] : []),
            ]
            : [
                (0,paths/* joinInside */.lG)((0,paths/* folderOf */.yS)(from), written),
                // Docusaurus also looks for a bare Markdown path from the root of the pages.
                ...(site.generator.dialect === 'mdx' && !written.startsWith('.')
                    ? [(0,paths/* joinInside */.lG)(site.root, written)]
                    : []),
            ];
    return places.filter((path) => path !== undefined);
}
/** The URL paths that a link may mean. Authors write relative ones both from the page's URL and from its file. */
async function urlsFor(workspace, site, from, written) {
    const starts = written.startsWith('/')
        ? ['', ...(site.generator.dialect === 'mkdocs' || written.startsWith(site.origin) ? [] : [site.origin])]
        : [
            (await routesOf(workspace, site)).folderOf.get(from) ?? site.base,
            site.base + (0,paths/* folderOf */.yS)(from).slice(site.root.length),
        ];
    return starts.flatMap((start) => (0,paths/* joinInside */.lG)(start, written) ?? []);
}
async function servedAt(workspace, sites, url) {
    for (const site of sites) {
        const page = (await routesOf(workspace, site)).pageAt.get(normalizeRoute(url));
        if (page !== undefined)
            return (0,lookup/* locate */.x5)(workspace.snapshot, page);
        const mounts = [
            [site.base, site.root],
            ...site.publicFolders.map((folder) => [site.origin, folder]),
        ];
        for (const [prefix = '', folder = ''] of mounts) {
            if (!`/${url}/`.startsWith(prefix))
                continue;
            for (const ending of ['', '.html', '/index.html']) {
                const located = await (0,lookup/* locate */.x5)(workspace.snapshot, (0,paths/* joinInside */.lG)(folder, `/${url}`.slice(prefix.length) + ending) ?? '');
                if (located && located.kind !== 'folder')
                    return located;
            }
        }
    }
    return undefined;
}
/** Pages that the build writes: ignored by git, or filled in from a `[param].md` template. */
async function isBuilt(snapshot, site, files) {
    for (const path of files.filter((file) => [site.root, ...site.publicFolders].some((folder) => (0,paths/* isWithin */.UO)(file, folder)))) {
        if ((await (0,lookup/* isIgnored */.pi)(snapshot, path)) || (await (0,lookup/* isIgnored */.pi)(snapshot, `${path}.md`)))
            return true;
        const folder = (0,paths/* folderOf */.yS)(path);
        const isTemplate = (other) => (0,paths/* folderOf */.yS)(other) === folder && /\[\w+\].*\.md$/.test((0,paths/* nameOf */.Vb)(other));
        if ((0,lookup/* pathsWithin */.o5)(snapshot, folder).some(isTemplate))
            return true;
    }
    return false;
}
/** Listings, other versions and feeds, which generators make from no page. */
function isGeneratedRoute(written) {
    return (/(?:^|\/)(?:category|tags|categories|next|v?\d+\.[\dx.]+)(?:\/|$)|(?:^|\/)(?:print\.html|[\w-]+\.(?:xml|rss)|llms[\w-]*\.txt)$/.test(written) && !(0,documents/* isMarkdown */.sl)(written));
}

// EXTERNAL MODULE: external "node:querystring"
var external_node_querystring_ = __webpack_require__(1792);
;// CONCATENATED MODULE: ./src/links/url.ts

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
    return text.includes('%') ? (0,external_node_querystring_.unescape)(text) : text;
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

// EXTERNAL MODULE: ./src/site/slugs.ts
var slugs = __webpack_require__(5483);
;// CONCATENATED MODULE: ./src/links/anchors.ts




const anchors_known = (0,collections/* memoize */.Bj)(() => new Map());
/** The anchors of a page as `site` renders it; with no site, as GitHub does. */
function anchorsOf(workspace, site, page) {
    const pages = (0,collections/* getOrCreate */.Ic)(anchors_known(workspace), site, () => new Map());
    return (0,collections/* getOrCreate */.Ic)(pages, page, async () => {
        const parts = await partsOf(workspace, site, page);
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
    const slug = (text) => (generator ? generator.slug(text) : (0,slugs/* githubSlug */.dE)(text));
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
                others.push((0,slugs/* githubSlug */.dE)(text), (0,slugs/* githubSlug */.dE)(text).replace(/-+/g, '-'));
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
        const range = (0,query/* linesOf */.Dx)(document).rangeAt(index, index + whole.length);
        return (0,query/* isInCode */.pV)(document, range) ? [] : [{ id: id.replace(/\\(?=\W|_)/g, ''), line: range.line }];
    });
}

;// CONCATENATED MODULE: ./src/links/verify.ts






const verify_known = (0,collections/* memoize */.Bj)(() => new Map());
/** The links, images and includes of a document that lead nowhere. */
function brokenLinks(workspace, document) {
    return (0,collections/* getOrCreate */.Ic)(verify_known(workspace), document.path, async () => {
        const broken = [];
        for (const link of document.links) {
            const url = parseLocalUrl(link.url);
            const fault = url && (await verifyUrl(workspace, document.path, url));
            if (fault && matters(document, link, fault) && !(await worksInAHost(workspace, document.path, url))) {
                broken.push({ ...fault, written: link.url, url, range: link.range });
            }
        }
        for (const { target, range, resolution } of await includesOf(workspace, workspace.siteOf(document.path), document.path)) {
            if (resolution.status !== 'missing' || !parseLocalUrl(target))
                continue;
            const url = { path: target, query: '', fragment: '' };
            broken.push({ missing: 'target', path: resolution.path, written: target, url, range });
        }
        return broken;
    });
}
/** Undefined when the link works, or cannot be judged. */
async function verifyUrl(workspace, from, url) {
    const resolution = await resolveUrl(workspace, from, url);
    if (resolution.status === 'missing')
        return { missing: 'target', path: resolution.path };
    if (resolution.status === 'unknown' || resolution.page === undefined || url.fragment === '')
        return undefined;
    // The plain view shows source, whose anchors are line numbers.
    if (/(?:^|&)plain=1/.test(url.query))
        return undefined;
    const { page } = resolution;
    const anchors = await (0,errors/* unlessUnreadable */.Mh)(anchorsOf(workspace, rendererOf(workspace, from, page), page), undefined);
    return anchors && !hasAnchor(anchors, url.fragment) ? { missing: 'anchor', path: page } : undefined;
}
/** A reader who starts on GitHub stays there, even when the link leads to a page of a site. */
function rendererOf(workspace, from, page) {
    return workspace.siteOf(from) && workspace.siteOf(page);
}
const usedIdentifiers = (0,collections/* memoize */.Bj)((document) => new Set(document.references.map(({ identifier }) => identifier)));
/** An unused definition renders as nothing, and is a common way to write a comment. Only a path in one counts. */
function matters(document, link, { missing }) {
    if (link.kind !== 'definition' || usedIdentifiers(document).has(link.text))
        return true;
    return missing === 'target' && /\w\.\w+(?:#.*)?$|\//.test(link.url);
}
async function worksInAHost(workspace, part, url) {
    for (const host of await hostsOf(workspace, part))
        if (!(await verifyUrl(workspace, host, url)))
            return true;
    return false;
}

;// CONCATENATED MODULE: ./src/links/reach.ts






const reach_known = (0,collections/* memoize */.Bj)(() => new Map());
/**
 * Whether a change can have broken a link in a document that it did not touch. The document is not parsed:
 * all that looks like a destination is resolved on both sides, so the answer errs only towards yes.
 */
function changeReachesLinks(comparison, path) {
    return (0,collections/* getOrCreate */.Ic)(reach_known(comparison), path, async () => {
        const { base, head } = comparison;
        if (!canBreakLinks(comparison))
            return false;
        const site = head.siteOf(path);
        if (JSON.stringify(site) !== JSON.stringify(base.siteOf(path)))
            return true;
        // The links of an included file depend on the pages that hold it.
        if ((await hostsOf(base, path)).length > 0)
            return true;
        const text = await head.text(path);
        for (const include of site?.generator.includes?.(text, path, site) ?? []) {
            if (differ(await resolveInclude(base, include), await resolveInclude(head, include)))
                return true;
        }
        const destinations = scanDestinations(text);
        if (!destinations)
            return true;
        for (const destination of destinations)
            if (await isAffected(comparison, path, destination))
                return true;
        return false;
    });
}
/** Editing source code, the most common change of all, moves no target and no anchor. */
const canBreakLinks = (0,collections/* memoize */.Bj)(({ base, head, change }) => {
    const isPlainFile = (path) => [base, head].every(({ snapshot }) => snapshot.entries.get(path)?.kind === 'file');
    return (JSON.stringify(base.sites) !== JSON.stringify(head.sites) ||
        change.files.some(({ path }) => !isPlainFile(path) || /\.(?:md[cx]?|markdown|gitignore)$/i.test(path)));
});
async function isAffected({ base, head, change }, from, destination) {
    const url = parseLocalUrl(destination);
    if (!url || (url.path === '' && !head.siteOf(from)))
        return false;
    const after = await resolveUrl(head, from, url);
    if (after.status === 'unknown' || (after.status === 'found' && url.fragment === ''))
        return false;
    if (differ(await resolveUrl(base, from, url), after))
        return true;
    if (after.status === 'missing' || after.page === undefined)
        return false;
    const { page } = after;
    const renderer = (workspace) => rendererOf(workspace, from, page);
    if (JSON.stringify(renderer(base)) !== JSON.stringify(renderer(head)) ||
        base.siteOf(page)?.generator !== head.siteOf(page)?.generator)
        return true;
    const parts = await (0,collections/* mapAsync */.lX)([base, head], (workspace) => partsOf(workspace, renderer(workspace), page));
    return parts.flat().some((part) => (0,repo_change/* changesByPath */.g5)(change).has(part));
}
function differ(before, after) {
    return JSON.stringify(before) !== JSON.stringify(after);
}

;// CONCATENATED MODULE: ./src/links/repair.ts









async function repairTarget(workspace, from, link, comparison) {
    const { snapshot } = workspace;
    const pointAt = async (target) => {
        const url = respell(workspace, from, link, target);
        const fault = await verifyUrl(workspace, from, {
            ...link.url,
            path: decodeURI(url.replace(/[?#].*/s, '')),
            fragment: '',
        });
        return fault ? undefined : url;
    };
    const before = comparison && (await resolveUrl(comparison.base, (0,repo_change/* previousPathOf */.US)(comparison.change, from), link.url));
    if (comparison && before?.status === 'found') {
        const cause = { file: before.path };
        const moved = (0,repo_change/* movedTo */.rh)(comparison.change, before.path);
        if (moved !== undefined)
            return { hint: `It was renamed to ${moved}`, cause, url: await pointAt(moved) };
        if (!(await (0,lookup/* locate */.x5)(snapshot, before.path)))
            return { hint: 'This change deleted it. Remove the link, or point it elsewhere', cause };
        if ((0,repo_change/* previousPathOf */.US)(comparison.change, from) === from)
            return { hint: `It used to lead to ${before.path}`, cause };
        return {
            hint: `This file moved, and the link still means ${before.path}`,
            url: await pointAt(before.path),
        };
    }
    const otherCase = (0,lookup/* findIgnoringCase */.nI)(snapshot, link.path);
    if (otherCase !== undefined && otherCase !== link.path) {
        return { hint: `Paths are case-sensitive: it is ${otherCase}`, url: await pointAt(otherCase) };
    }
    return { hint: await guessTarget(snapshot, link) };
}
const pathsByName = (0,collections/* memoize */.Bj)((snapshot) => (0,collections/* groupBy */.$z)((0,lookup/* sortedPaths */.kB)(snapshot), paths/* nameOf */.Vb));
const pathsByFolder = (0,collections/* memoize */.Bj)((snapshot) => (0,collections/* groupBy */.$z)((0,lookup/* sortedPaths */.kB)(snapshot), paths/* folderOf */.yS));
const MOST_NEIGHBOURS = 1000;
async function guessTarget(snapshot, { path, url }) {
    if (/^www\.|^[\w.-]+\.(?:com|org|net|io|dev)(?:\/|$)/.test(url.path))
        return 'Start it with https://, or it is read as a path';
    if (/^[\w.+-]+@[\w-]+\.[a-z]/.test(url.path))
        return 'Start it with mailto:, or it is read as a path';
    if (url.path.includes('\\'))
        return 'Write / between folders, not \\';
    if (snapshot.entries.has(`${path}.md`))
        return `No extension is guessed: write ${(0,paths/* nameOf */.Vb)(path)}.md`;
    if (await (0,lookup/* isIgnored */.pi)(snapshot, path))
        return 'Git ignores that path, so readers will not have it';
    const fromRoot = (0,paths/* joinInside */.lG)(url.path);
    if (fromRoot && fromRoot !== path && (await (0,lookup/* locate */.x5)(snapshot, fromRoot)))
        return `Did you mean /${fromRoot}?`;
    const namesakes = pathsByName(snapshot).get((0,paths/* nameOf */.Vb)(path)) ?? [];
    const neighbours = pathsByFolder(snapshot).get((0,paths/* folderOf */.yS)(path)) ?? [];
    const near = neighbours.length > MOST_NEIGHBOURS
        ? undefined
        : (0,nearest/* nearest */.p)((0,paths/* withoutExtension */.wj)((0,paths/* nameOf */.Vb)(path)), neighbours.map((other) => (0,paths/* withoutExtension */.wj)((0,paths/* nameOf */.Vb)(other))));
    const guess = namesakes.length === 1
        ? namesakes[0]
        : neighbours.find((other) => (0,paths/* withoutExtension */.wj)((0,paths/* nameOf */.Vb)(other)) === near);
    return guess && `Did you mean ${guess}?`;
}
/** A link to `target` in the style of the broken one: rooted or relative, with or without its extension. */
function respell(workspace, from, { written, url }, target) {
    const site = workspace.siteOf(from);
    const siteRoot = site && `${url.path.startsWith(site.base) ? site.base : '/'}${(0,paths/* relativePath */.iZ)(site.root, target)}`;
    let path = url.path.startsWith('/') ? (siteRoot ?? `/${target}`) : (0,paths/* relativePath */.iZ)((0,paths/* folderOf */.yS)(from), target);
    if (url.path.startsWith('./') && !path.startsWith('.'))
        path = `./${path}`;
    const extension = (0,paths/* extensionOf */.je)(url.path);
    if (site && /^mdx?$/.test((0,paths/* extensionOf */.je)(target)) && ['', 'html'].includes(extension)) {
        path = extension ? `${(0,paths/* withoutExtension */.wj)(path)}.html` : (0,paths/* withoutExtension */.wj)(path).replace(/(?<=\/)index$/, '');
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
    const { headings, all } = await anchorsOf(workspace, rendererOf(workspace, from, link.path), link.path);
    const before = comparison && (await anchorsBefore(comparison, from, link.path));
    if (before && hasAnchor(before, fragment)) {
        // A heading was reworded when it is the only one that differs between its unchanged neighbours.
        const index = before.headings.findIndex(({ anchor }) => anchor.toLowerCase() === fragment.toLowerCase());
        const [previous, old, next] = [index - 1, index, index + 1].map((at) => before.headings[at]);
        const at = previous ? headings.findIndex(({ anchor }) => anchor === previous.anchor) + 1 : 0;
        const now = headings[at];
        const inPlace = (at > 0 || !previous) && headings[at + 1]?.anchor === next?.anchor;
        if (old && now && inPlace && now.heading.depth === old.heading.depth && !hasAnchor(before, now.anchor)) {
            return {
                hint: `The heading was renamed; its anchor is now #${now.anchor}`,
                cause: { file: link.path, line: now.heading.range.line },
                url: link.written.replace(/#.*/s, () => `#${now.anchor}`),
            };
        }
    }
    const guess = all.size > MOST_NEIGHBOURS ? undefined : (0,nearest/* nearest */.p)(fragment, all);
    const removed = before !== undefined && hasAnchor(before, fragment);
    return {
        hint: guess === undefined ? (removed ? 'This change removed it' : undefined) : `Did you mean #${guess}?`,
        cause: removed ? { file: link.path } : undefined,
    };
}
async function anchorsBefore({ base, change }, from, page) {
    const oldPage = (0,repo_change/* previousPathOf */.US)(change, page);
    if (!base.snapshot.entries.has(oldPage))
        return undefined;
    return (0,errors/* unlessUnreadable */.Mh)(anchorsOf(base, rendererOf(base, (0,repo_change/* previousPathOf */.US)(change, from), oldPage), oldPage), undefined);
}

;// CONCATENATED MODULE: ./src/rules/link/fix.ts

/** Replaces a link's URL, unless escapes make its source differ from its value. */
function replaceUrl(document, { written, range }, url) {
    if (url === undefined)
        return undefined;
    const lines = (0,query/* linesOf */.Dx)(document);
    const source = lines.slice(range);
    // The label and the title may repeat the URL, so it is sought right after the opening bracket.
    const opening = [...source.matchAll(/\][(:]\s*<?/g)].map((match) => match.index + match[0].length);
    const offset = [0, ...opening].findLast((at) => source.startsWith(written, at));
    if (offset === undefined)
        return undefined;
    const start = lines.offsetAt(range.line, range.column) + offset;
    return { range: lines.rangeAt(start, start + written.length), from: written, to: url };
}

;// CONCATENATED MODULE: ./src/rules/link/missing-anchor.ts






const missingAnchor = (0,rule/* defineRule */.K)({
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
    mayApply: mayHoldLocalLinks,
    reaches: (path, comparison) => changeReachesLinks(comparison, path),
    async *check(document, { workspace, comparison }) {
        for (const link of await brokenLinks(workspace, document)) {
            if (link.missing !== 'anchor')
                continue;
            const { hint, cause, url } = await repairAnchor(workspace, document.path, link, comparison);
            yield {
                file: document.path,
                at: link.range,
                message: `${link.path} has no anchor #${link.url.fragment}`,
                hint,
                cause,
                fix: replaceUrl(document, link, url),
            };
        }
    },
});

;// CONCATENATED MODULE: ./src/rules/link/missing-target.ts






const missingTarget = (0,rule/* defineRule */.K)({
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
    mayApply: (text, path, workspace) => mayHoldLocalLinks(text) || workspace.siteOf(path) !== undefined,
    reaches: (path, comparison) => changeReachesLinks(comparison, path),
    async *check(document, { workspace, comparison }) {
        for (const link of await brokenLinks(workspace, document)) {
            if (link.missing !== 'target')
                continue;
            const { hint, cause, url } = await repairTarget(workspace, document.path, link, comparison);
            yield {
                file: document.path,
                at: link.range,
                message: `${link.path} does not exist`,
                subject: link.url.path,
                hint,
                cause,
                fix: replaceUrl(document, link, url),
            };
        }
    },
});

// EXTERNAL MODULE: ./src/rules/stale/problem.ts + 1 modules
var problem = __webpack_require__(8300);
;// CONCATENATED MODULE: ./src/rules/stale/name.ts


const name_example = (inDoc, inCode) => ({
    'README.md': `Pass \`${inDoc}\` to size the pool.\n`,
    'pool.py': `def connect(url, ${inCode}=10):\n    pass\n`,
});
const name_before = name_example('max_keepalive', 'max_keepalive');
const staleName = (0,rule/* defineRule */.K)({
    id: 'stale/name',
    description: 'A change does not remove the last definition of a name that a doc shows.',
    rationale: 'A reader who copies a function, class, option, parameter, flag or environment variable that is gone gets an ' +
        'error, or worse, silence. A name that went only from tests, examples or comments is left alone, and so is ' +
        'one that lives on in another spelling, a sentence about the past, and a line that the change itself wrote.',
    severity: 'warning',
    recommended: true,
    examples: {
        failing: { before: name_before, files: name_example('max_keepalive', 'max_idle') },
        passing: { before: name_before, files: name_example('max_idle', 'max_idle') },
    },
    scope: 'change',
    check: (0,problem/* checkStale */.S)('name'),
});

;// CONCATENATED MODULE: ./src/rules/stale/path.ts


const path_doc = (path) => `Add the route to \`${path}\`.\n`;
const path_code = 'export const routes = [];\n';
const path_before = { 'CONTRIBUTING.md': path_doc('src/routes.ts'), 'src/routes.ts': path_code, 'src/http/routes.ts': null };
const stalePath = (0,rule/* defineRule */.K)({
    id: 'stale/path',
    description: 'A change does not delete or move a file or folder that a doc names in code.',
    rationale: 'A path in backticks is as much a reference as a link, and nothing else checks it. Paths are read from the ' +
        "root, the doc's folder and its package, and out of drawings of a tree. A name that any project has, such as " +
        "`setup.cfg` or `src/index.js`, is taken for the reader's own file.",
    severity: 'warning',
    recommended: true,
    examples: {
        failing: { before: path_before, files: { 'CONTRIBUTING.md': path_doc('src/routes.ts'), 'src/http/routes.ts': path_code } },
        passing: { before: path_before, files: { 'CONTRIBUTING.md': path_doc('src/http/routes.ts'), 'src/http/routes.ts': path_code } },
    },
    scope: 'change',
    check: (0,problem/* checkStale */.S)('path'),
});

;// CONCATENATED MODULE: ./src/rules/stale/script.ts


const script_example = (inDoc, inPackage) => ({
    'CONTRIBUTING.md': `Run \`npm run ${inDoc}\` before you push.\n`,
    'package.json': `{ "scripts": { "${inPackage}": "eslint ." } }\n`,
});
const script_before = script_example('lint', 'lint');
const staleScript = (0,rule/* defineRule */.K)({
    id: 'stale/script',
    description: 'A change does not remove a package script, or a make or just target, that a doc says to run.',
    rationale: 'It is the first thing that a new contributor or a coding agent types. A target that an include or a pattern ' +
        'rule may still provide is left alone, and so is a script that the doc has its readers add to their own project.',
    severity: 'warning',
    recommended: true,
    examples: {
        failing: { before: script_before, files: script_example('lint', 'lint:js') },
        passing: { before: script_before, files: script_example('lint:js', 'lint:js') },
    },
    scope: 'change',
    check: (0,problem/* checkStale */.S)('script'),
});

// EXTERNAL MODULE: ./src/base/lines.ts
var base_lines = __webpack_require__(8114);
// EXTERNAL MODULE: ./src/base/regex.ts
var regex = __webpack_require__(1398);
;// CONCATENATED MODULE: ./src/drift/snippets.ts






function mayHoldSnippets(text) {
    return (/snippet|embedme|file=/.test(text) && /docgate-snippet|<!--\s*embedme|\b(?:snippet|file)=/.test(text));
}
/** `file=` is remark-code-import's. Other tools use it for a title, so it counts only with a relative path or a part. */
const IN_FENCE = /(?:^|\s)(?:snippet=|file=(?=["']?(?:\.\.?\/|<rootDir>|\S+#)))(?:"([^"]+)"|'([^']+)'|(\S+))/;
const IN_COMMENT = /^(?:docgate-snippet:?|embedme)\s+(.+)$/;
function snippetsOf(document) {
    return document.codeBlocks.flatMap((block) => {
        const { line } = block.range;
        const comment = (0,query/* between */.Tq)(document.comments, line - 3, line - 1).findLast(({ text }) => IN_COMMENT.test(text));
        const isAdjacent = comment && /^[\s>]*$/.test((0,query/* sourceOf */.vz)(document, comment.range.endLine + 1, line - 1));
        const match = IN_FENCE.exec(`${block.language} ${block.meta}`) ?? (isAdjacent ? IN_COMMENT.exec(comment.text) : null);
        const written = match?.slice(1).find(Boolean);
        if (written === undefined || /^\w+:\/\//.test(written))
            return [];
        const [, file = '', part] = /^([^#]*)(?:#(.+))?/.exec(written.replace(/^<rootDir>/, '')) ?? [];
        const beside = (0,paths/* folderOf */.yS)(document.path);
        const folders = /^\.\.?\//.test(file) ? [beside] : file.startsWith('/') ? [''] : ['', beside];
        return { block, written, part, paths: folders.flatMap((folder) => (0,paths/* joinInside */.lG)(folder, file) ?? []) };
    });
}
/** The markers of VS Code and VitePress, mdBook, pymdownx.snippets and Google's samples. */
const regionMarker = (name, end) => end
    ? String.raw `#\s?endregion\b|ANCHOR_END:\s*${name}(?![\w-])|\[(?:end:|END )${name}\]`
    : String.raw `#\s?region\s+${name}(?![\w-])|ANCHOR:\s*${name}(?![\w-])|\[(?:start:|START )${name}\]`;
const ANY_MARKER = new RegExp(`^\\W*(?:-+8<-+ )?(?:${regionMarker('\\S+?', false)}|${regionMarker('\\S+?', true)})`);
/** The text that a snippet stands for, and its first line. Undefined when the file has no such part. */
async function partOf(path, text, part) {
    const lines = text.replace(/\n$/, '').split('\n');
    const take = (first, last) => ({
        text: tidy(lines
            .slice(first - 1, last)
            .filter((line) => !ANY_MARKER.test(line))
            .join('\n')),
        line: first,
    });
    if (part === undefined)
        return take(1, lines.length);
    const [, first, dash, last] = /^L(\d+)(-)?L?(\d+)?$/.exec(part) ?? [];
    if (first)
        return Number(last ?? first) > lines.length
            ? undefined
            : take(Number(first), Number(last ?? (dash ? lines.length : first)));
    const [opening, closing] = [false, true].map((end) => new RegExp(regionMarker((0,regex/* escapeRegex */.$)(part), end)));
    const start = lines.findIndex((line) => opening?.test(line));
    let depth = 0;
    for (let index = start + 1; start !== -1 && index < lines.length; index++) {
        const line = lines[index] ?? '';
        // An `#endregion` has no name, so it closes the innermost one.
        if (/#\s?region\b/.test(line))
            depth++;
        else if (closing?.test(line) && (!/#\s?endregion/.test(line) || depth-- === 0))
            return take(start + 2, index);
    }
    const syntax = await (0,code_syntax/* parseCode */.X)(path, text);
    const symbols = syntax ? (0,code_symbols/* findSymbols */.dL)(syntax, part.replaceAll('::', '.')) : [];
    const [head] = symbols;
    if (!head)
        return undefined;
    // Overloads follow one another, and belong together.
    const end = symbols.reduce((to, symbol) => (text.slice(to, symbol.from).trim() === '' ? Math.max(to, symbol.to) : to), head.to);
    const index = (0,base_lines/* indexLines */.uD)(text);
    return take(index.lineAt(head.from), index.lineAt(text.slice(0, end).trimEnd().length));
}
/** Without what a doc may change in a copy: the common indentation, trailing spaces and blank lines at the ends. */
function tidy(text) {
    const lines = text
        .replace(/^\s*\n/, '')
        .trimEnd()
        .split('\n')
        .map((line) => line.trimEnd());
    const margin = lines.reduce((least, line) => (line ? Math.min(least, line.search(/\S/)) : least), Infinity);
    return lines.map((line) => line.slice(margin)).join('\n');
}

;// CONCATENATED MODULE: ./src/rules/stale/snippet.ts





const snippet_example = (port) => ({
    'README.md': `\`\`\`ts snippet=src/config.ts#defaults\nexport const defaults = { port: ${port} };\n\`\`\`\n`,
    'src/config.ts': 'export const defaults = { port: 8080 };\n',
});
const staleSnippet = (0,rule/* defineRule */.K)({
    id: 'stale/snippet',
    description: 'A code block that is marked as a copy equals what it copies.',
    rationale: 'Mark a block with `snippet=PATH` after its language, or with `<!-- docgate-snippet PATH -->` above it. ' +
        '`PATH#name` copies a region or a symbol, and `PATH#L3-L9` some lines. The common indentation and trailing ' +
        'spaces may differ.',
    severity: 'error',
    recommended: true,
    examples: { failing: { files: snippet_example(3000) }, passing: { files: snippet_example(8080) } },
    scope: 'document',
    mayApply: mayHoldSnippets,
    reaches: async (path, { head }) => mayHoldSnippets(await head.text(path)),
    async *check(document, context) {
        for (const snippet of snippetsOf(document)) {
            const problem = await compare(document, snippet, context);
            if (problem)
                yield { file: document.path, at: snippet.block.range.line, ...problem };
        }
    },
});
async function compare(document, { block, written, paths, part }, { workspace, comparison }) {
    for (const file of paths) {
        const text = await (0,lookup/* peekText */.XP)(workspace.snapshot, file);
        if (text === undefined)
            continue;
        const original = await partOf(file, text, part);
        if (!original) {
            const hint = `${file} has no region, symbol or lines called ${String(part)}`;
            return { message: `This block copies \`${written}\`, which does not exist`, hint, cause: { file } };
        }
        const copy = tidy(block.text);
        // remark-code-import fills an empty block when the site is built.
        if (copy === original.text || (copy === '' && block.meta.includes('file=')))
            return undefined;
        const [ours, theirs] = [copy.split('\n'), original.text.split('\n')];
        const index = theirs.findIndex((line, at) => line !== ours[at]);
        return {
            at: block.firstLine + Math.min(index === -1 ? theirs.length : index, ours.length - 1),
            message: `This block is no longer a copy of \`${written}\``,
            hint: 'Copy it again, or run "docgate check --fix"',
            cause: { file, line: original.line + Math.max(0, index) },
            fix: replaceContent(document, block, original.text),
        };
    }
    const moved = comparison && paths.map((path) => (0,repo_change/* movedTo */.rh)(comparison.change, path)).find(Boolean);
    return {
        message: `This block copies \`${written}\`, which does not exist`,
        hint: moved
            ? `It was renamed to ${moved}`
            : 'Give the path of a text file, from the root or starting with ./',
    };
}
function replaceContent(document, { range, fenced, firstLine }, text) {
    const lines = (0,query/* linesOf */.Dx)(document);
    const [, margin, fence = ''] = /^([ \t>]*)(`{3,}|~{3,})\s*$/.exec(lines.line(range.endLine)) ?? [];
    if (!fenced || margin === undefined || range.endLine === range.line || text.includes(fence))
        return undefined;
    const inside = { line: firstLine, column: 1, endLine: range.endLine, endColumn: 1 };
    const to = text.split('\n').map((line) => `${(margin + line).trimEnd()}\n`);
    return { range: inside, from: lines.slice(inside), to: to.join('') };
}

// EXTERNAL MODULE: ./src/markdown/suppressions.ts
var markdown_suppressions = __webpack_require__(8133);
;// CONCATENATED MODULE: ./src/rules/suppression/invalid.ts



const invalid_example = (id) => ({
    'README.md': `<!-- docgate-disable-next-line ${id} -- built at release -->\n[Reference](api.html)\n`,
});
const invalidSuppression = (0,rule/* defineRule */.K)({
    id: 'suppression/invalid',
    description: 'A suppression comment names a directive and rules that exist.',
    rationale: 'A mistyped suppression does nothing, and its author is left wondering why.',
    severity: 'warning',
    recommended: true,
    examples: {
        failing: { files: invalid_example('link/missing-taget') },
        passing: { files: invalid_example('link/missing-target') },
    },
    scope: 'document',
    mayApply: markdown_suppressions/* maySuppress */.Fk,
    *check(document, { ruleIds }) {
        const { suppressions, unknown } = (0,markdown_suppressions/* suppressionsOf */.mG)(document);
        for (const { word, range } of unknown) {
            yield {
                file: document.path,
                at: range,
                message: `${word} is not a directive`,
                hint: (0,nearest/* suggest */.Z)(word, markdown_suppressions/* DIRECTIVES */.FZ),
            };
        }
        for (const { rule, range } of suppressions) {
            if (ruleIds.some((id) => (0,markdown_suppressions/* covers */.hU)(rule, id)))
                continue;
            yield {
                file: document.path,
                at: range,
                message: `${rule} is not a rule`,
                hint: (0,nearest/* suggest */.Z)(rule, ruleIds),
            };
        }
    },
});

;// CONCATENATED MODULE: ./src/rules/index.ts













const RULES = [
    missingTarget,
    missingAnchor,
    stalePath,
    staleScript,
    staleName,
    staleSnippet,
    docNotUpdated,
    deadPattern,
    newFile,
    minimum,
    unmatchedPattern,
    invalidSuppression,
    unreadable/* unreadable */.O,
];


/***/ }),

/***/ 281:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K: () => (/* binding */ defineRule)
/* harmony export */ });
/** Infers the type of a rule's options from their schema. */
function defineRule(rule) {
    return rule;
}


/***/ }),

/***/ 8300:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  S: () => (/* binding */ checkStale),
  H: () => (/* binding */ toProblem)
});

// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(3156);
// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(4758);
// EXTERNAL MODULE: ./src/base/paths.ts
var paths = __webpack_require__(5997);
// EXTERNAL MODULE: ./src/code/files.ts
var files = __webpack_require__(8774);
// EXTERNAL MODULE: ./src/code/scripts.ts
var scripts = __webpack_require__(6017);
// EXTERNAL MODULE: ./src/markdown/query.ts
var query = __webpack_require__(8301);
// EXTERNAL MODULE: ./src/repo/change.ts
var repo_change = __webpack_require__(8086);
// EXTERNAL MODULE: ./src/repo/lookup.ts
var lookup = __webpack_require__(3740);
// EXTERNAL MODULE: ./src/drift/context.ts
var context = __webpack_require__(8484);
// EXTERNAL MODULE: ./src/drift/names.ts
var names = __webpack_require__(5127);
// EXTERNAL MODULE: ./src/drift/paths.ts
var drift_paths = __webpack_require__(1119);
// EXTERNAL MODULE: ./src/drift/scripts.ts
var drift_scripts = __webpack_require__(743);
;// CONCATENATED MODULE: ./src/drift/change.ts












const FINDERS = {
    path: (comparison) => (0,drift_paths/* stalePaths */.E)(comparison.head, lostPaths(comparison)),
    script: async (comparison) => (0,drift_scripts/* staleScripts */.oy)(comparison.head, (await editsOf(comparison, (path) => (0,scripts/* runnerOf */.m)(path) !== undefined)).flatMap(drift_scripts/* lostScripts */.vl)),
    name: async (comparison) => (0,names/* namesLostIn */._j)(comparison.head, await editsOf(comparison, (path) => (0,files/* roleOf */.kp)(path) === 'product')),
};
/** The references of one kind that a change made stale. */
async function staleInChange(comparison, kind) {
    const { base, change } = comparison;
    const oldLines = new Map();
    return (0,collections/* filterAsync */.dS)(await FINDERS[kind](comparison), async ({ mention }) => {
        if ((0,context/* isAboutThePast */.jT)(mention))
            return false;
        const { document, range } = mention;
        const file = (0,repo_change/* changesByPath */.g5)(change).get(document.path);
        if (!file)
            return true;
        // Whoever writes a line while removing what it names knows that it is gone.
        const lines = await (0,collections/* getOrCreate */.Ic)(oldLines, file.path, async () => {
            const text = file.status === 'added' ? '' : await (0,errors/* unlessUnreadable */.Mh)(base.text(file.previousPath), '');
            return new Set(text.split('\n').map((line) => line.trim()));
        });
        return lines.has((0,query/* linesOf */.Dx)(document).line(range.line).trim());
    });
}
function editsOf({ base, head, change }, isWanted) {
    const files = change.files.filter(({ status, previousPath }) => status !== 'added' &&
        isWanted(previousPath) &&
        base.snapshot.entries.get(previousPath)?.kind === 'file');
    return (0,collections/* mapAsync */.lX)(files, async ({ status, path, previousPath }) => {
        const [before, after] = await Promise.all([
            (0,errors/* unlessUnreadable */.Mh)(base.text(previousPath), ''),
            status === 'deleted' ? '' : (0,errors/* unlessUnreadable */.Mh)(head.text(path), undefined),
        ]);
        // A file that cannot be read now has not been shown to have lost anything.
        return { path: previousPath, before, after: after ?? before };
    });
}
function lostPaths({ head, change }) {
    const losses = new Map();
    for (const { status, previousPath } of change.files) {
        if (status !== 'deleted' && status !== 'renamed')
            continue;
        for (const name of [previousPath, ...(0,paths/* ancestorsOf */.Gw)(previousPath)]) {
            if (losses.has(name) || (0,lookup/* foldersOf */.pd)(head.snapshot).has(name) || head.snapshot.entries.has(name))
                break;
            losses.set(name, { name, cause: { file: name }, renamedTo: (0,repo_change/* movedTo */.rh)(change, name) });
        }
    }
    return losses;
}

;// CONCATENATED MODULE: ./src/rules/stale/problem.ts

function toProblem({ mention, loss, message, hint, replacement }) {
    const { document, range, written } = mention;
    const fix = replacement === undefined ? undefined : { range, from: written, to: replacement };
    return { file: document.path, at: range, message, hint, cause: loss.cause, fix };
}
function checkStale(kind) {
    return async ({ comparison }) => (await staleInChange(comparison, kind)).map(toProblem);
}


/***/ })

};
