export const id = 78;
export const ids = [78];
export const modules = {

/***/ 6647:
/***/ ((__unused_webpack_module, exports, __webpack_require__) => {


Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.grammarOf = grammarOf;
const paths_js_1 = __webpack_require__(5997);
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
    return BY_EXTENSION.get((0, paths_js_1.extensionOf)(path));
}


/***/ }),

/***/ 8748:
/***/ ((__unused_webpack_module, exports, __webpack_require__) => {


Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.symbolsOf = void 0;
exports.findSymbols = findSymbols;
exports.qualifiedName = qualifiedName;
const collections_js_1 = __webpack_require__(3156);
/** Every declaration of a file, in source order. */
exports.symbolsOf = (0, collections_js_1.memoize)((syntax) => {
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
    const matches = (0, exports.symbolsOf)(syntax).filter((symbol) => symbol.kind !== 'parameter' && endsWith(symbol));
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
/***/ ((__unused_webpack_module, exports, __webpack_require__) => {


Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.parseCode = parseCode;
exports.syntaxOf = syntaxOf;
const collections_js_1 = __webpack_require__(3156);
const errors_js_1 = __webpack_require__(4758);
const paths_js_1 = __webpack_require__(5997);
const files_js_1 = __webpack_require__(8774);
const grammars_js_1 = __webpack_require__(6647);
/** Undefined for a language with no bundled grammar, and for a huge or minified file. */
async function parseCode(path, text) {
    const grammar = (0, grammars_js_1.grammarOf)(path);
    if (!grammar || !(0, files_js_1.isWrittenByHand)(text))
        return undefined;
    return { grammar, text, tree: (await grammar.load((0, paths_js_1.extensionOf)(path))).parse(text) };
}
const known = (0, collections_js_1.memoize)(() => new Map());
function syntaxOf(workspace, path) {
    return (0, collections_js_1.getOrCreate)(known(workspace), path, async () => {
        const text = (0, grammars_js_1.grammarOf)(path) && (await (0, errors_js_1.unlessUnreadable)(workspace.text(path), undefined));
        return text === undefined ? undefined : parseCode(path, text);
    });
}


/***/ }),

/***/ 5195:
/***/ ((__unused_webpack_module, exports, __webpack_require__) => {


Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.tokensOf = void 0;
exports.firstDifference = firstDifference;
const collections_js_1 = __webpack_require__(3156);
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
exports.tokensOf = (0, collections_js_1.memoize)(({ text, tree }) => {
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


/***/ }),

/***/ 6078:
/***/ ((__unused_webpack_module, exports, __webpack_require__) => {


Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.hitsOf = void 0;
exports.impactOf = impactOf;
const collections_js_1 = __webpack_require__(3156);
const errors_js_1 = __webpack_require__(4758);
const query_js_1 = __webpack_require__(8301);
const change_js_1 = __webpack_require__(8086);
const documents_js_1 = __webpack_require__(4971);
const claims_js_1 = __webpack_require__(117);
const touch_js_1 = __webpack_require__(8793);
const waivers_js_1 = __webpack_require__(367);
exports.hitsOf = (0, collections_js_1.memoize)(async (comparison) => {
    const claims = await (0, claims_js_1.claimsOf)(comparison.head);
    const claimsOn = (0, claims_js_1.claimFinder)(claims);
    const filesByClaim = new Map();
    for (const file of comparison.change.files) {
        for (const claim of new Set([...claimsOn(file.path), ...claimsOn(file.previousPath)])) {
            if (claim.doc !== file.path)
                (0, collections_js_1.getOrCreate)(filesByClaim, claim, () => []).push(file);
        }
    }
    const hits = await (0, collections_js_1.mapAsync)(claims.claims, async (claim) => {
        const touches = await (0, collections_js_1.mapAsync)(filesByClaim.get(claim) ?? [], (file) => {
            const names = [...new Set([file.path, file.previousPath])].filter((name) => (0, claims_js_1.coveringPatterns)(claim, name).length > 0);
            const symbols = names.flatMap((name) => (0, claims_js_1.coveringPatterns)(claim, name).map(({ symbol }) => symbol));
            return (0, touch_js_1.touch)(comparison, file, names, symbols);
        });
        return { claim, touches: touches.filter((found) => found !== undefined), updated: false };
    });
    const touched = hits.filter(({ touches }) => touches.length > 0);
    for (const hit of await (0, collections_js_1.filterAsync)(touched, ({ claim }) => (0, errors_js_1.unlessUnreadable)(isUpdated(comparison, claim), true)))
        hit.updated = true;
    return touched;
});
async function isUpdated({ base, head, change }, { doc, section }) {
    const file = (0, change_js_1.changesByPath)(change).get(doc);
    if (!file || file.status === 'added')
        return file !== undefined;
    if (!section)
        return (await base.text(file.previousPath)) !== (await head.text(doc));
    const [before, after] = await Promise.all([base.document(file.previousPath), head.document(doc)]);
    const textOf = (document, { range, endLine }) => (0, query_js_1.sourceOf)(document, range.line, endLine).trim();
    const now = textOf(after, section);
    return !before.sections.some((old) => old.title === section.title && textOf(before, old) === now);
}
async function impactOf(comparison, waivers) {
    const byDoc = (0, collections_js_1.groupBy)(await (0, exports.hitsOf)(comparison), ({ claim }) => claim.doc);
    return (0, collections_js_1.mapAsync)([...byDoc], async ([doc, hits]) => {
        const document = (0, documents_js_1.isMarkdown)(doc)
            ? await (0, errors_js_1.unlessUnreadable)(comparison.head.document(doc), undefined)
            : undefined;
        const updated = hits.every((hit) => hit.updated);
        const waiver = updated ? undefined : (0, waivers_js_1.waiverFor)(waivers, doc);
        const sections = hits.flatMap(({ claim }) => claim.section?.title ?? []);
        return {
            doc,
            title: (document && (0, query_js_1.titleOf)(document)) ?? doc,
            matchedFiles: [...new Set(hits.flatMap(({ touches }) => touches.flatMap(({ names }) => names)))].sort(),
            updated,
            waived: waiver !== undefined,
            ...(sections.length > 0 && { sections }),
            ...(waiver && { waiver }),
        };
    });
}


/***/ }),

/***/ 8793:
/***/ ((__unused_webpack_module, exports, __webpack_require__) => {


Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.touch = touch;
exports.changedSymbols = changedSymbols;
const errors_js_1 = __webpack_require__(4758);
const lines_js_1 = __webpack_require__(8114);
const symbols_js_1 = __webpack_require__(8748);
const syntax_js_1 = __webpack_require__(2674);
const tokens_js_1 = __webpack_require__(5195);
/** Undefined when the change leaves what is claimed as it was. In `symbols`, undefined claims the whole file. */
async function touch({ base, head }, file, names, symbols) {
    const [existed, exists] = [file.status !== 'added', file.status !== 'deleted'];
    const [before, after] = await Promise.all([
        existed ? (0, syntax_js_1.syntaxOf)(base, file.previousPath) : undefined,
        exists ? (0, syntax_js_1.syntaxOf)(head, file.path) : undefined,
    ]);
    if ((existed && !before) || (exists && !after)) {
        const [old, text] = await Promise.all([
            (0, errors_js_1.unlessUnreadable)(base.text(file.previousPath), ''),
            (0, errors_js_1.unlessUnreadable)(head.text(file.path), ''),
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
    const line = after && (0, lines_js_1.indexLines)(after.text).lineAt(changed.offset);
    return { file, names, symbols: changed.symbols, line };
}
/** Which of `symbols` differ in meaning between two versions of a file, and where the first one does. */
function changedSymbols(before, after, symbols, moved = false) {
    const claimed = symbols.includes(undefined) ? [undefined] : [...new Set(symbols)];
    const changed = claimed.flatMap((symbol) => {
        const [old, now] = [tokensWithin(before, symbol), tokensWithin(after, symbol)];
        const offset = (0, tokens_js_1.firstDifference)(old, now) ?? (moved && (now.length > 0 || !symbol) ? 0 : undefined);
        return offset === undefined ? [] : [{ symbol, offset }];
    });
    return changed[0] && { symbols: changed.flatMap(({ symbol }) => symbol ?? []), offset: changed[0].offset };
}
function tokensWithin(syntax, symbol) {
    if (!syntax)
        return [];
    if (symbol === undefined)
        return (0, tokens_js_1.tokensOf)(syntax);
    const declarations = (0, symbols_js_1.findSymbols)(syntax, symbol);
    return (0, tokens_js_1.tokensOf)(syntax).filter(({ offset }) => declarations.some(({ from, to }) => from <= offset && offset < to));
}


/***/ })

};
