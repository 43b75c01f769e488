export const id = 874;
export const ids = [874];
export const modules = {

/***/ 874:
/***/ ((__unused_webpack_module, exports, __webpack_require__) => {


Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.run = void 0;
const impact_js_1 = __webpack_require__(6078);
const repository_js_1 = __webpack_require__(4198);
const json_js_1 = __webpack_require__(2794);
const text_js_1 = __webpack_require__(5655);
const session_js_1 = __webpack_require__(2594);
const run = async (_operands, flags, io) => {
    const base = flags.base ?? (await (0, repository_js_1.defaultBase)(await (0, repository_js_1.openRepository)(io.cwd)));
    const { workspace, comparison, waivers } = await (0, session_js_1.openFromFlags)({ ...flags, base }, io);
    const impact = comparison ? await (0, impact_js_1.impactOf)(comparison, waivers) : [];
    const passed = !(flags.strict ?? workspace.config.strict) || impact.every(({ updated, waived }) => updated || waived);
    const table = impact.length > 0 ? (0, text_js_1.formatImpactRows)(impact) : [`No doc claims code that changed since ${base}.`];
    io.stdout.write(flags.format === 'json' ? (0, json_js_1.formatJson)({ version: 1, passed, impact }) : `${table.join('\n')}\n`);
    return passed ? 0 : 1;
};
exports.run = run;


/***/ })

};
