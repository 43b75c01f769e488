export const id = 249;
export const ids = [249];
export const modules = {

/***/ 3249:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  publishSuggestions: () => (/* binding */ publishSuggestions)
});

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(7598);
// EXTERNAL MODULE: ./src/base/decode.ts
var decode = __webpack_require__(4427);
// EXTERNAL MODULE: ./src/base/lines.ts
var base_lines = __webpack_require__(8114);
;// CONCATENATED MODULE: ./src/authoring/fix.ts


/**
 * Applies fixes to a file and changes no other byte. One that overlaps an earlier one, that no longer matches the
 * file, or that its encoding cannot hold is left out of `applied`.
 */
function applyFixes(bytes, fixes) {
    const { encoding, markLength } = (0,decode/* detectEncoding */.X0)(bytes) ?? {};
    if (!encoding)
        return { bytes, applied: [] };
    const lines = splitLines(bytes, encoding, markLength ?? 0);
    const offsetOf = (line, column) => {
        const { start = bytes.length, end = start } = lines[line - 1] ?? {};
        const before = (0,decode/* decodeAs */.Lc)(bytes.subarray(start, end), encoding).slice(0, column - 1);
        return start + ((0,decode/* encodeAs */.LU)(before, encoding)?.length ?? 0);
    };
    const [parts, applied] = [[], []];
    let done = 0;
    for (const fix of fixes.toSorted((a, b) => (0,base_lines/* compareRanges */.C1)(a.range, b.range))) {
        const { line, column, endLine, endColumn } = fix.range;
        const [start, end] = [offsetOf(line, column), offsetOf(endLine, endColumn)];
        const lineEnd = lines[line - 1]?.lineEnd ?? lines[0]?.lineEnd ?? '\n';
        const replacement = (0,decode/* encodeAs */.LU)(fix.to.replaceAll('\n', lineEnd), encoding);
        const found = (0,decode/* decodeAs */.Lc)(bytes.subarray(start, end), encoding).replace(/\r\n?/g, '\n');
        if (start < done || found !== fix.from || !replacement)
            continue;
        parts.push(bytes.subarray(done, start), replacement);
        applied.push(fix);
        done = end;
    }
    return { bytes: Buffer.concat([...parts, bytes.subarray(done)]), applied };
}
/** Where each line starts and ends, in bytes. */
function splitLines(bytes, encoding, markLength) {
    const width = encoding.startsWith('utf-16') ? 2 : 1;
    // Latin-1 keeps one character to a byte, even where the bytes are not valid UTF-8.
    const units = width === 2 ? (0,decode/* decodeAs */.Lc)(bytes.subarray(markLength), encoding) : bytes.toString('latin1', markLength);
    return [...units.matchAll(/([^\r\n]*)(\r\n?|\n)?/g)].map(({ 1: content = '', 2: lineEnd, index }) => ({
        start: markLength + index * width,
        end: markLength + (index + content.length) * width,
        lineEnd,
    }));
}

// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(3156);
// EXTERNAL MODULE: ./src/base/wording.ts
var wording = __webpack_require__(697);
// EXTERNAL MODULE: ./src/report/markdown.ts
var markdown = __webpack_require__(4285);
// EXTERNAL MODULE: ./src/github/patches.ts
var patches = __webpack_require__(5421);
// EXTERNAL MODULE: ./src/github/sticky.ts
var sticky = __webpack_require__(2464);
;// CONCATENATED MODULE: ./src/github/suggestions.ts







/** Past this, the command in the summary serves better than a wall of comments. */
const MOST_SUGGESTIONS = 50;
const LONGEST_BODY = 60_000;
/** Posts the fixes whose lines are in the diff as one review. One that was posted before is not posted again. */
async function publishSuggestions(github, number, head, workspace, findings) {
    const fixable = findings.filter((finding) => finding.counts && finding.fix !== undefined);
    if (fixable.length === 0)
        return;
    const pull = { ...github.repo, pull_number: number };
    const posted = async () => {
        const comments = await github.list((paging) => github.api.pulls.listReviewComments({ ...pull, ...paging }));
        return new Set(comments.map(({ body }) => body.split(/\r?\n/, 1)[0] ?? ''));
    };
    const [files, known] = await Promise.all([
        github.list((paging) => github.api.pulls.listFiles({ ...pull, ...paging })),
        posted(),
    ]);
    const hunks = new Map(files.map(({ filename, patch }) => [filename, (0,patches/* hunksOf */.H)(patch)]));
    const byLine = (0,collections/* groupBy */.$z)(fixable, ({ file, fix }) => `${fix.range.line} ${file}`);
    const suggestions = (await (0,collections/* mapAsync */.lX)([...byLine.values()], (group) => suggest(workspace, group)))
        .filter(({ path, first, last }) => hunks.get(path)?.some((hunk) => hunk.first <= first && last <= hunk.last))
        .filter(({ marker, body }) => !known.has(marker) && body.length < LONGEST_BODY)
        .slice(0, MOST_SUGGESTIONS);
    if (suggestions.length === 0)
        return;
    const comments = suggestions.map(({ path, first, last, marker, body }) => ({
        path,
        body: `${marker}\n${body}`,
        line: last,
        side: 'RIGHT',
        ...(first < last && { start_line: first, start_side: 'RIGHT' }),
    }));
    const body = `docgate can repair ${(0,wording/* count */.U9)(comments.length, 'place')} in this change.`;
    await github.add(() => github.api.pulls.createReview({ ...pull, commit_id: head, event: 'COMMENT', body, comments }), async () => (await posted()).has(suggestions[0]?.marker ?? '') || undefined);
}
/** A suggestion replaces whole lines, so the fixes that start on one line go together. */
async function suggest(workspace, findings) {
    const [path = '', fixes] = [findings[0]?.file, findings.map(({ fix }) => fix)];
    const first = fixes[0]?.range.line ?? 1;
    const last = Math.max(first, ...fixes.map(({ range }) => range.endLine - Number(range.endColumn === 1)));
    const before = (await workspace.text(path)).split('\n');
    const after = applyFixes(Buffer.from(before.join('\n')), fixes)
        .bytes.toString()
        .split('\n');
    const text = after.slice(first - 1, last + after.length - before.length).join('\n');
    const fence = '`'.repeat(Math.max(3, ...(text.match(/`+/g) ?? []).map(({ length }) => length + 1)));
    const identity = (0,external_node_crypto_.createHash)('sha256').update(`${path}\0${text}`).digest('hex').slice(0, 16);
    const reasons = findings.map(({ message, hint }) => (0,markdown/* prose */.CS)(hint ? `${message}. ${hint}` : message));
    return {
        path,
        first,
        last,
        marker: (0,sticky/* markerOf */.we)('fix', identity),
        body: `${reasons.join('\n\n')}\n\n${fence}suggestion\n${text}\n${fence}`,
    };
}


/***/ })

};
