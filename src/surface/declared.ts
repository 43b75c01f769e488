import { groupBy } from '../base/collections.js';
import { commentAbove } from '../code/comment-above.js';
import { stringOf, stringsOf } from '../code/expression.js';
import type { Declaration, Parameter } from '../code/language.js';
import { unquote } from '../code/read-expression.js';
import type { Source } from '../code/source.js';
import { childrenOf, fieldOf } from '../code/tree-sitter.js';
import { deprecatedBy, deprecationByAttribute, deprecationIn } from './deprecation.js';
import type { Access, Offer } from './item.js';
import { spellExpression } from './value.js';

const LONGEST_SHAPE = 400;
const CONSTRUCTOR = /^(?:__init__|constructor|initialize|__construct)$/;

/** The functions, types, values and members that a file declares, with the parameters that are passed by name. */
export function declaredOffers(source: Source): Offer[] {
  const declarations = source.declarations.filter((item) => !item.local && !isBorrowed(item, source));
  const members = groupBy(declarations, ({ parent }) => parent);
  const constants = groupBy(
    members.get(undefined) ?? [],
    (item) => item.kind === 'value' && source.typeOf(item),
  );

  return declarations.flatMap((declaration) => {
    const { name, kind, owners, offset, to } = declaration;
    const [value, type, parameters] = [
      source.valueOf(declaration),
      source.typeOf(declaration),
      source.parametersOf(declaration),
    ];
    const description = descriptionOf(declaration, source);
    const access = accessOf(declaration, source);
    const isConstructor = kind === 'function' && (CONSTRUCTOR.test(name) || name === owners.at(-1));
    const offer: Offer = {
      kind: parameters && kind !== 'type' ? 'function' : kind,
      name: isConstructor ? 'constructor' : name,
      owners,
      offset,
      access,
      parameters,
      type,
      bases: kind === 'type' ? basesOf(declaration, source) : undefined,
      default: kind === 'type' || value?.kind === 'mapping' || value?.kind === 'unknown' ? undefined : value,
      choices:
        choicesInType(type) ??
        (kind === 'type'
          ? valuesOf(
              declaration,
              [...(members.get(declaration) ?? []), ...(constants.get(name) ?? [])],
              source,
            )
          : undefined) ??
        (kind === 'value' ? stringsOf(value) : undefined),
      description,
      deprecation:
        deprecationByAttribute(source.attributesOf(declaration)) ??
        deprecationIn(description) ??
        warningOnEntry(declaration),
      shape: source.text
        .slice(offset, Math.min(to, offset + LONGEST_SHAPE))
        .replaceAll(name, '')
        .replace(/\s+/g, ' ')
        .slice(0, LONGEST_SHAPE / 2),
    };
    const above = isConstructor ? owners : [...owners, name];
    return [offer, ...(parameters ?? []).flatMap((parameter) => parameterOffers(parameter, above, access))];
  });
}

/**
 * Whether a declaration only fills in something that is not this file's: an import, a key of an object that is
 * handed to a function, or a property of a global.
 */
function isBorrowed(declaration: Declaration, source: Source): boolean {
  const { node, parent, owners, prefix } = declaration;
  if (source.language.name !== 'javascript') return false;
  if (/^(?:await )?(?:require|import)\(/.test(fieldOf(node, 'value')?.text.slice(0, 20) ?? '')) return true;
  if (node.type === 'assignment_expression' && /^(?:window|global|globalThis|process)$/.test(owners[0] ?? ''))
    return true;
  if (node.type !== 'pair' && node.type !== 'shorthand_property_identifier')
    return prefix === '' && parent?.node.type === 'pair' && isBorrowed(parent, source);
  const holder = node.parent?.parent;
  const callee =
    holder?.type === 'arguments'
      ? (fieldOf(holder.parent, 'function', 'constructor')?.text ?? '')
      : undefined;
  return (
    holder?.type === 'array' ||
    (callee !== undefined && !callee.startsWith('Object.')) ||
    (parent?.node.type === 'pair' && isBorrowed(parent, source))
  );
}

function accessOf(declaration: Declaration, source: Source): Access {
  const { language, links } = source;
  if (!language.isVisible(declaration) && declaration.name !== 'constructor') return 'internal';
  const [top = declaration.name] = declaration.owners;
  const isTop = declaration.owners.length === 0;
  if (
    !isTop &&
    declaration.parent &&
    declaration.parent.kind !== 'value' &&
    !language.isVisible(declaration.parent) &&
    language.name !== 'go'
  )
    return 'internal';
  if (
    /@(?:internal|private|hidden)\b|#\[doc\(hidden/.test(
      declaration.prefix + commentAbove(source.text, declaration.from),
    )
  )
    return 'hidden';
  if (language.name !== 'javascript') return isTop ? 'exported' : 'public';
  // The members of a type may be met without importing it, as those of a result are.
  const isExported = links.exports.some(({ name, original }) => name === top || original === top);
  if (isTop) return isExported || /\.d\.[cm]?ts$/.test(source.path) ? 'exported' : 'internal';
  return isExported || outermost(declaration).kind !== 'value' ? 'public' : 'internal';
}

function outermost(declaration: Declaration): Declaration {
  return declaration.parent ? outermost(declaration.parent) : declaration;
}

function basesOf({ name, node }: Declaration, source: Source): readonly string[] {
  // `type A = B` and `type A = Partial<B>` have whatever members those have.
  const aliased = /^type_(?:alias_declaration|alias|item)$/.test(node.type)
    ? fieldOf(node, 'value', 'type')
    : undefined;
  const isComputed = aliased && !/^(?:object|intersection)_type$/.test(aliased.type);
  return [...(source.bases.get(name) ?? []), ...(isComputed ? ['*'] : [])];
}

function descriptionOf({ node, from }: Declaration, { language, text }: Source): string | undefined {
  if (language.name !== 'python') return commentAbove(text, from) || undefined;
  const body = fieldOf(node, 'body');
  // The docstring of an attribute follows it.
  const first = body ? body.firstNamedChild : node.parent?.nextNamedSibling;
  return first?.type === 'expression_statement' && /^r?"""/.test(first.text)
    ? unquote(first.text).trim()
    : undefined;
}

/** The first statement of a function, when it warns that the function is deprecated. */
const WARNING = /^(?:\w+[.:]+)*(?:\w*warn\w*|\w*deprecat\w*|trigger_error)[ (]/i;

function warningOnEntry({ kind, node }: Declaration): Offer['deprecation'] {
  if (kind !== 'function' || !/deprecat/i.test(node.text)) return undefined;
  const first = childrenOf(fieldOf(node, 'body')).find(
    ({ text }) => !/^(?:r?"""|import |from |__\w+__ =)/.test(text),
  );
  return first && WARNING.test(first.text) && /deprecat/i.test(first.text)
    ? deprecatedBy(first.text)
    : undefined;
}

const QUOTED = /"[^"\n]*"|'[^'\n]*'/g;

/** `'gas' | 'wood'` and `Literal["gas", "wood"]`. Undefined when the type allows other strings too. */
export function choicesInType(type: string | undefined): string[] | undefined {
  const strings = type?.replace(/\s(?:\/\/|#).*|\/\*[^]*?\*\//g, '') ?? '';
  const rest = strings
    .replace(QUOTED, '')
    .replace(/\b(?:\w+\.)?(?:Literal|Optional|None|null|undefined|boolean|true|false)\b/g, '');
  const choices = strings.match(QUOTED)?.map(unquote);
  return choices && /^[\s|,[\]()]*$/.test(rest) && /\||Literal/.test(strings) ? choices : undefined;
}

/** The values of an enum, or of the constants that Go gives a type: those that are written as strings. */
function valuesOf(
  { node, name }: Declaration,
  members: readonly Declaration[],
  source: Source,
): string[] | undefined {
  const isEnum =
    node.type.startsWith('enum') || source.bases.get(name)?.some((base) => base.endsWith('Enum'));
  if (!isEnum && node.type !== 'type_spec') return undefined;
  const values = members.flatMap((member) => stringOf(source.valueOf(member)) ?? []);
  return values.length > 1 ? values : undefined;
}

function parameterOffers(parameter: Parameter, owners: readonly string[], above: Access): Offer[] {
  const access = above === 'exported' ? 'public' : above;
  const offer = (kind: Offer['kind'], { name, offset, type, default: value }: Parameter): Offer => ({
    kind,
    name,
    owners,
    offset,
    access: name.startsWith('_') ? 'internal' : access,
    type,
    default: value,
    choices: choicesInType(type),
    shape: `${type ?? ''}=${spellExpression(value)}`,
  });
  if (parameter.passed === 'name' || parameter.passed === 'either') return [offer('parameter', parameter)];
  return (parameter.fields ?? [])
    .filter(({ name, passed }) => name && passed !== 'rest')
    .map((field) => offer('option', field));
}
