export const id = 913;
export const ids = [913];
export const modules = {

/***/ 913:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   runAudit: () => (/* binding */ runAudit)
/* harmony export */ });
/* harmony import */ var _actions_core__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6421);
/* harmony import */ var _audit_audit_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8367);
/* harmony import */ var _check_session_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5548);
/* harmony import */ var _github_sticky_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2464);
/* harmony import */ var _repo_remote_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1064);
/* harmony import */ var _repo_repository_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(2005);
/* harmony import */ var _repo_selection_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(886);
/* harmony import */ var _report_audit_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(8809);
/* harmony import */ var _report_html_audit_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(3389);
/* harmony import */ var _job_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(3151);










/** Gives whether the score is at least the minimum. */
async function runAudit({ repository, github, inputs, gitEnv, url, sha, sessionOptions, }) {
    const head = repository.hasGit ? await (0,_repo_repository_js__WEBPACK_IMPORTED_MODULE_5__/* .findCommit */ .fq)(repository, 'HEAD') : undefined;
    // If this fails, the audit says what it could not see.
    if (head && (await (0,_repo_repository_js__WEBPACK_IMPORTED_MODULE_5__/* .isShallow */ .fE)(repository)))
        await (0,_repo_remote_js__WEBPACK_IMPORTED_MODULE_4__/* .fetchOrigin */ .lQ)(repository, gitEnv, ['--unshallow'], [head]);
    const session = await (0,_check_session_js__WEBPACK_IMPORTED_MODULE_2__/* .openSession */ .f)(repository, await (0,_repo_selection_js__WEBPACK_IMPORTED_MODULE_6__/* .select */ .L)(repository, {}), sessionOptions);
    const result = await (0,_audit_audit_js__WEBPACK_IMPORTED_MODULE_1__/* .audit */ .s)(session, { minScore: inputs.minScore, now: new Date() });
    const links = { repository: url, commit: head ?? sha };
    _actions_core__WEBPACK_IMPORTED_MODULE_0__/* .info */ .pq((0,_report_audit_js__WEBPACK_IMPORTED_MODULE_7__/* .formatAuditText */ .ke)(result, {}));
    if (inputs.issue) {
        const title = `Documentation health: ${result.score.toFixed(1)} of 10`;
        const body = (0,_report_audit_js__WEBPACK_IMPORTED_MODULE_7__/* .formatAuditMarkdown */ .ee)(result, {
            links,
            maxBytes: _github_sticky_js__WEBPACK_IMPORTED_MODULE_3__/* .BODY_BYTES */ .dI,
            mentionOwners: inputs.mentionOwners,
        });
        const publish = () => (0,_github_sticky_js__WEBPACK_IMPORTED_MODULE_3__/* .publishIssue */ .LM)(github, inputs.name, title, body, (0,_audit_audit_js__WEBPACK_IMPORTED_MODULE_1__/* .isClean */ .A)(result));
        result.notes.push(...(await (0,_job_js__WEBPACK_IMPORTED_MODULE_9__/* .failureOf */ .g5)('The tracking issue was not updated', 'issues: write', publish)));
    }
    (0,_job_js__WEBPACK_IMPORTED_MODULE_9__/* .announce */ .iP)(result.notes);
    (0,_job_js__WEBPACK_IMPORTED_MODULE_9__/* .writeSummary */ .Sy)((maxBytes) => (0,_report_audit_js__WEBPACK_IMPORTED_MODULE_7__/* .formatAuditMarkdown */ .ee)(result, { links, maxBytes }));
    (0,_job_js__WEBPACK_IMPORTED_MODULE_9__/* .setOutputs */ .n0)(result, result.drift.map(({ doc }) => doc), result.coverage.percent);
    _actions_core__WEBPACK_IMPORTED_MODULE_0__/* .setOutput */ .uH('score', result.score);
    _actions_core__WEBPACK_IMPORTED_MODULE_0__/* .setOutput */ .uH('html-path', (0,_job_js__WEBPACK_IMPORTED_MODULE_9__/* .saveFile */ .OJ)('audit.html', (0,_report_html_audit_js__WEBPACK_IMPORTED_MODULE_8__/* .formatAuditHtml */ .O)(result, `${github.repo.owner}/${github.repo.repo}`, links)));
    return result.passed;
}


/***/ })

};
