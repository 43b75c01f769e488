export const id = 874;
export const ids = [874];
export const modules = {

/***/ 874:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   run: () => (/* binding */ run)
/* harmony export */ });
/* harmony import */ var _impact_impact_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6078);
/* harmony import */ var _repo_repository_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2005);
/* harmony import */ var _report_json_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2794);
/* harmony import */ var _report_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8660);
/* harmony import */ var _session_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8342);





const run = async (_operands, flags, io) => {
    const base = flags.base ?? (await (0,_repo_repository_js__WEBPACK_IMPORTED_MODULE_1__/* .defaultBase */ .px)(await (0,_repo_repository_js__WEBPACK_IMPORTED_MODULE_1__/* .openRepository */ .h_)(io.cwd)));
    const { workspace, comparison, waivers } = await (0,_session_js__WEBPACK_IMPORTED_MODULE_3__/* .openFromFlags */ .O)({ ...flags, base }, io);
    const impact = comparison ? await (0,_impact_impact_js__WEBPACK_IMPORTED_MODULE_0__/* .impactOf */ .u)(comparison, waivers) : [];
    const passed = !(flags.strict ?? workspace.config.strict) || impact.every(({ updated, waived }) => updated || waived);
    const table = impact.length > 0 ? (0,_report_text_js__WEBPACK_IMPORTED_MODULE_2__/* .formatImpactRows */ .Hj)(impact) : [`No doc claims code that changed since ${base}.`];
    io.stdout.write(flags.format === 'json' ? (0,_report_json_js__WEBPACK_IMPORTED_MODULE_4__/* .formatJson */ .I)({ version: 1, passed, impact }) : `${table.join('\n')}\n`);
    return passed ? 0 : 1;
};


/***/ }),

/***/ 8342:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  O: () => (/* binding */ openFromFlags),
  n: () => (/* binding */ pathFromUser)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
var external_node_fs_default = /*#__PURE__*/__webpack_require__.n(external_node_fs_);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(4758);
// EXTERNAL MODULE: ./src/base/glob.ts
var base_glob = __webpack_require__(7987);
// EXTERNAL MODULE: ./src/base/nearest.ts
var nearest = __webpack_require__(8859);
// EXTERNAL MODULE: ./src/base/paths.ts
var base_paths = __webpack_require__(5997);
// EXTERNAL MODULE: ./src/check/session.ts + 8 modules
var check_session = __webpack_require__(5548);
// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(7598);
;// CONCATENATED MODULE: ./src/repo/disk.ts





/** The absolute path of a repository path that is safe to touch: inside `root`, outside `.git`, through no symlink. */
function confinedPath(root, path) {
    const inside = /^(?:\/|[a-z]:)/i.test(path) ? undefined : (0,base_paths/* joinInside */.lG)(path.replaceAll('\\', '/'));
    if (!inside || /(?:^|\/)\.git(?:\/|$)/i.test(inside))
        throw new errors/* UserError */.yo(`${path} is outside the work tree`);
    const symlink = [inside, ...(0,base_paths/* ancestorsOf */.Gw)(inside).slice(0, -1)]
        .reverse()
        .find((step) => external_node_fs_default().lstatSync((0,external_node_path_.join)(root, step), { throwIfNoEntry: false })?.isSymbolicLink());
    if (symlink !== undefined) {
        throw new errors/* UserError */.yo(`${symlink} is a symlink, which docgate does not go through`, {
            hint: 'Replace it with a real file or folder.',
        });
    }
    return (0,external_node_path_.join)(root, inside);
}
/** A file of the work tree whether or not git ignores it, as personal files are. Undefined when absent. */
function readFromDisk(root, path) {
    const absolute = confinedPath(root, path);
    return external_node_fs_default().statSync(absolute, { throwIfNoEntry: false })?.isFile() ? external_node_fs_default().readFileSync(absolute) : undefined;
}
/** Writes all of the file or none of it, keeps its permissions, and makes its folders. */
function writeAtomically(root, path, content) {
    const absolute = confinedPath(root, path);
    const temporary = join(dirname(absolute), `.docgate-${randomUUID()}.tmp`);
    fs.mkdirSync(dirname(absolute), { recursive: true });
    try {
        fs.writeFileSync(temporary, content, {
            flag: 'wx',
            mode: fs.statSync(absolute, { throwIfNoEntry: false })?.mode,
        });
        fs.renameSync(temporary, absolute);
    }
    finally {
        fs.rmSync(temporary, { force: true });
    }
}

// EXTERNAL MODULE: ./src/repo/repository.ts + 1 modules
var repo_repository = __webpack_require__(2005);
// EXTERNAL MODULE: ./src/repo/selection.ts
var repo_selection = __webpack_require__(886);
// EXTERNAL MODULE: ./src/repo/snapshot.ts
var snapshot = __webpack_require__(5218);
// EXTERNAL MODULE: ./src/workspace/documents.ts
var documents = __webpack_require__(4971);
;// CONCATENATED MODULE: ./src/cli/session.ts












/** Opens the repository around the current folder. `typed` are files, folders or globs, relative to that folder. */
async function openFromFlags(flags, io, typed = []) {
    const repository = await findRepository(io.cwd, typed[0]);
    const paths = typed.map((path) => pathFromUser(repository, io, path));
    const selection = withIgnoredFiles(repository, await (0,repo_selection/* select */.L)(repository, flags), paths, flags);
    const config = flags.config === undefined
        ? undefined
        : { path: (0,repo_repository/* toRepositoryPath */.Bd)(repository, io.cwd, flags.config), onDisk: (0,external_node_path_.resolve)(io.cwd, flags.config) };
    const named = paths.filter(documents/* isMarkdown */.sl);
    const session = await (0,check_session/* openSession */.f)(repository, selection, {
        parser: flags.parser,
        threads: flags.threads,
        config,
        named,
        env: io.env,
    });
    return paths.length === 0 ? session : { ...session, only: matchPaths(session, paths) };
}
/** A path as typed, relative to the current folder, as a repository path. */
function pathFromUser(repository, io, typed) {
    const path = (0,repo_repository/* toRepositoryPath */.Bd)(repository, io.cwd, typed);
    if (path === undefined)
        throw new errors/* UserError */.yo(`${typed} is outside ${repository.root}`);
    return path;
}
/** A path outside the current repository is checked as part of its own. */
async function findRepository(cwd, typed) {
    const current = await (0,repo_repository/* openRepository */.h_)(cwd);
    if (typed === undefined || (0,repo_repository/* toRepositoryPath */.Bd)(current, cwd, typed) !== undefined)
        return current;
    const absolute = (0,external_node_path_.resolve)(cwd, typed);
    if (!(0,external_node_fs_.existsSync)(absolute))
        throw new errors/* UserError */.yo(`${typed} does not exist`);
    return (0,repo_repository/* openRepository */.h_)((0,external_node_fs_.statSync)(absolute).isDirectory() ? absolute : (0,external_node_path_.dirname)(absolute));
}
/** A file that the user names is checked even if git ignores it. */
function withIgnoredFiles(repository, selection, paths, revisions) {
    if (selection.change || revisions.head !== undefined || revisions.staged)
        return selection;
    const ignored = paths.flatMap((path) => {
        const bytes = (0,documents/* isMarkdown */.sl)(path) && !selection.head.entries.has(path) ? readFromDisk(repository.root, path) : undefined;
        return bytes ? [[path, bytes]] : [];
    });
    return ignored.length === 0
        ? selection
        : { ...selection, head: (0,snapshot/* overlaySnapshot */.Dc)(new Map(ignored), selection.head) };
}
function matchPaths({ workspace }, paths) {
    const documents = new Set(workspace.documents);
    const filters = paths.flatMap((path) => {
        if (documents.has(path))
            return [];
        const glob = (0,base_glob/* compileGlob */.SO)(path);
        const matches = (file) => (0,base_paths/* isWithin */.UO)(file, path) || glob.matches(file);
        if (workspace.documents.some(matches) || workspace.snapshot.entries.get(path)?.kind === 'symlink')
            return [matches];
        throw workspace.snapshot.entries.has(path)
            ? new errors/* UserError */.yo(`${path} is not a Markdown document`)
            : new errors/* UserError */.yo(`${path || '.'} matches no document`, { hint: (0,nearest/* suggest */.Z)(path, workspace.documents) });
    });
    const files = new Set(paths);
    return (file) => files.has(file) || filters.some((filter) => filter(file));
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


/***/ })

};
