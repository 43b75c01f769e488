export const id = 562;
export const ids = [562];
export const modules = {

/***/ 7562:
/***/ ((__unused_webpack_module, exports, __webpack_require__) => {


Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.run = void 0;
const check_js_1 = __webpack_require__(9120);
const formats_js_1 = __webpack_require__(5226);
const progress_js_1 = __webpack_require__(9851);
const session_js_1 = __webpack_require__(2594);
const terminal_js_1 = __webpack_require__(1028);
const run = async (paths, flags, io) => {
    const session = await (0, session_js_1.openFromFlags)(flags, io, paths);
    const progress = (0, progress_js_1.startProgress)(io.stderr, 'Checking documents');
    const report = await (0, check_js_1.check)(session, {
        strict: flags.strict,
        gate: flags.gate,
        only: session.only,
        onProgress: progress.update,
    }).finally(progress.clear);
    const options = flags.format === 'text' ? await (0, terminal_js_1.textOptions)(session, report.findings, io) : {};
    io.stdout.write(formats_js_1.FORMATTERS[flags.format](report, options));
    return report.passed ? 0 : 1;
};
exports.run = run;


/***/ }),

/***/ 856:
/***/ ((__unused_webpack_module, exports, __webpack_require__) => {


Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.annotationsOf = annotationsOf;
exports.formatWorkflowCommands = formatWorkflowCommands;
const wording_js_1 = __webpack_require__(697);
const report_js_1 = __webpack_require__(3904);
/** Under the runner's cut at 4,096 characters, and far under the API's. */
const LONGEST_MESSAGE = 4000;
/** The findings that count, most important first. */
function annotationsOf({ findings }) {
    return findings.filter(({ counts }) => counts).sort(report_js_1.byImportance).map(annotate);
}
function annotate(finding) {
    const { severity, rule, hint, cause, file, line, endLine, column, endColumn } = finding;
    const text = [finding.message, hint].flatMap((part) => (part ? (0, wording_js_1.printable)(part) : [])).join('\n');
    const common = { severity, title: (0, wording_js_1.printable)(rule).slice(0, 255), message: Buffer.from(text.slice(0, LONGEST_MESSAGE)).toString() };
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
        const properties = Object.entries({ title, file: (0, wording_js_1.printable)(file), line, endLine, col: column, endColumn }).flatMap(([name, value]) => value === undefined ? [] : `${name}=${escape(String(value), /[%\r\n:,]/g)}`);
        return `::${severity} ${properties.join(',')}::${escape(message, /[%\r\n]/g)}\n`;
    })
        .join('');
}


/***/ }),

/***/ 5226:
/***/ ((__unused_webpack_module, exports, __webpack_require__) => {


Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.FORMATTERS = void 0;
const wording_js_1 = __webpack_require__(697);
const annotations_js_1 = __webpack_require__(856);
const json_js_1 = __webpack_require__(2794);
const markdown_js_1 = __webpack_require__(4285);
const sarif_js_1 = __webpack_require__(643);
const text_js_1 = __webpack_require__(5655);
const verdict_js_1 = __webpack_require__(687);
exports.FORMATTERS = {
    text: text_js_1.formatText,
    json: json_js_1.formatJson,
    markdown: (report) => (0, markdown_js_1.formatMarkdown)(report),
    github: (report) => `${(0, annotations_js_1.formatWorkflowCommands)((0, annotations_js_1.annotationsOf)(report))}${[...report.notes, (0, verdict_js_1.verdict)(report)].map(wording_js_1.printable).join('\n')}\n`,
    sarif: sarif_js_1.formatSarif,
    gitlab: formatCodeQuality,
};
const GITLAB_SEVERITIES = { error: 'major', warning: 'minor', notice: 'info' };
/** GitLab's Code Quality report. */
function formatCodeQuality({ findings }) {
    return (0, json_js_1.formatJson)(findings
        .filter(({ counts }) => counts)
        .map(({ rule, severity, message, hint, file, line, fingerprint }) => ({
        description: hint ? `${message}. ${hint}` : message,
        check_name: rule,
        fingerprint,
        severity: GITLAB_SEVERITIES[severity],
        location: { path: file, lines: { begin: line } },
    })));
}


/***/ }),

/***/ 643:
/***/ ((__unused_webpack_module, exports, __webpack_require__) => {


Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.formatSarif = formatSarif;
const installation_js_1 = __webpack_require__(409);
const wording_js_1 = __webpack_require__(697);
const index_js_1 = __webpack_require__(5755);
const escape_js_1 = __webpack_require__(4031);
const json_js_1 = __webpack_require__(2794);
const LEVELS = { error: 'error', warning: 'warning', notice: 'note' };
/** In a message, brackets make a link and braces a placeholder. */
const plain = (text) => (0, wording_js_1.printable)(text).replace(/[\\[\]]/g, '\\$&').replace(/[{}]/g, '$&$&');
/** SARIF 2.1.0. Older findings are in it too, marked as unchanged, since a code scanner closes what it is not shown. */
function formatSarif({ findings, base, notes }) {
    const ids = [...new Set(findings.map(({ rule }) => rule))].sort();
    const rules = ids.map((id) => {
        const rule = index_js_1.RULES.find((candidate) => candidate.id === id);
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
        const region = isWholeLine ? { startLine: line } : { startLine: line, startColumn: column, endLine, endColumn };
        return {
            ruleId: rule,
            ruleIndex: ids.indexOf(rule),
            level: LEVELS[severity],
            message: { text: plain(hint ? `${message}. ${hint}` : message) },
            locations: [{ physicalLocation: { artifactLocation: { uri: (0, escape_js_1.encodePath)(file), uriBaseId: '%SRCROOT%' }, region } }],
            partialFingerprints: { 'docgate/v1': fingerprint },
            baselineState: base && (introduced ? 'new' : 'unchanged'),
        };
    });
    const invocation = { executionSuccessful: true, toolExecutionNotifications: notes.map((note) => ({ level: 'note', message: { text: plain(note) } })) };
    return (0, json_js_1.formatJson)({
        $schema: 'https://json.schemastore.org/sarif-2.1.0.json',
        version: '2.1.0',
        runs: [{ tool: { driver: { name: 'docgate', version: (0, installation_js_1.installedVersion)(), rules } }, invocations: [invocation], columnKind: 'utf16CodeUnits', results }],
    });
}


/***/ })

};
