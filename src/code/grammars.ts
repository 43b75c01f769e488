import type { Parser } from '@lezer/common';
import { extensionOf } from '../base/paths.js';

export type SymbolKind = 'function' | 'type' | 'value' | 'member' | 'parameter';

/** How to read declarations off one language's syntax tree. All strings are names of nodes. */
export interface Grammar {
  load(extension: string): Promise<Parser>;
  /** For each node that declares: what it declares, and which of its children hold the names. */
  declarations: Record<string, readonly [kind: SymbolKind, ...names: string[]]>;
  /** Nodes around a declaration that are part of it, such as `export` and decorators. */
  wrappers: readonly string[];
  /** Nodes inside which nothing declared is visible to a caller. */
  functions: readonly string[];
}

const javascript: Grammar = {
  async load(extension) {
    const dialect = /^[cm]?ts$/.test(extension) ? 'ts' : extension === 'tsx' ? 'ts jsx' : 'jsx';
    return (await import('@lezer/javascript')).parser.configure({ dialect });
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
    PatternProperty: ['member', 'PropertyName', 'VariableDefinition'],
  },
  wrappers: ['ExportDeclaration', 'AmbientDeclaration', 'ExpressionStatement'],
  functions: ['FunctionDeclaration', 'MethodDeclaration', 'FunctionExpression', 'ArrowFunction'],
};

const python: Grammar = {
  load: async () => (await import('@lezer/python')).parser,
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

const go: Grammar = {
  load: async () => (await import('@lezer/go')).parser,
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

const rust: Grammar = {
  load: async () => (await import('@lezer/rust')).parser,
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

const java: Grammar = {
  load: async () => (await import('@lezer/java')).parser,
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

const BY_EXTENSION = new Map<string, Grammar>([
  ...['js', 'jsx', 'mjs', 'cjs', 'ts', 'tsx', 'mts', 'cts'].map((name) => [name, javascript] as const),
  ['py', python],
  ['pyi', python],
  ['go', go],
  ['rs', rust],
  ['java', java],
]);

export function grammarOf(path: string): Grammar | undefined {
  return BY_EXTENSION.get(extensionOf(path));
}
