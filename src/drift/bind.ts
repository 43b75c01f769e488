import { nameOf, withoutExtension, folderOf } from '../base/paths.js';
import { languageOf } from '../code/languages/index.js';
import { isCompound, squash, wordsOf } from '../code/spelling.js';
import { addressesContributors } from '../statements/context.js';
import { statementsInProse } from '../statements/read.js';
import type { Statement } from '../statements/statement.js';
import { spellingsOf, type Item } from '../surface/item.js';
import { declarationsOf } from '../surface/inventory.js';
import { isPublic, resolveModule } from '../surface/modules/index.js';
import type { Surface } from '../surface/surface.js';
import type { Workspace } from '../workspace/workspace.js';
import { bindsToCommandLine, bindsToRoute, isStandardVariable } from './bind-runtime.js';
import { isUsedAs } from './project.js';

/**
 * How surely a statement is about an item. By `owner`, it says whose the name is: `Shelf.unload`, a key under its
 * parent, a flag after the program. By `name`, it is about this item unless something else is called the same.
 */
export type Binding = 'owner' | 'name';

export interface Setting {
  /** The code that the item is from. */
  surface: Surface;
  /** The code that the docs stand beside. Only this is ever searched. */
  today: Surface;
  workspace: Workspace;
}

/** Undefined when the statement is about something else, or there is no telling. */
export async function bind(statement: Statement, item: Item, setting: Setting): Promise<Binding | undefined> {
  const binding = await bindByKind(statement, item, setting);
  if (!binding || (await isPublic(setting.surface, item)) || item.access === 'hidden') return binding;
  // What users cannot reach, a doc does not mean unless it is for contributors, or gives the item an entry.
  const isDistinct = binding === 'owner' || isCompound(item.name) || item.kind === 'flag';
  const hasEntry =
    item.access === 'exported' &&
    statementsInProse(statement.document).some(({ name, entry }) => entry && name === item.name);
  return isDistinct && (hasEntry || addressesContributors(statement, setting.workspace))
    ? binding
    : undefined;
}

async function bindByKind(statement: Statement, item: Item, setting: Setting): Promise<Binding | undefined> {
  const { form, name, uses } = statement;
  switch (item.kind) {
    case 'flag':
    case 'command':
      return bindsToCommandLine(statement, item, setting);
    case 'route':
      return bindsToRoute(statement, item);
    case 'variable':
      return name === item.name &&
        form !== 'flag' &&
        (isCompound(name) || statement.entry) &&
        !(await isStandardVariable(name, setting.workspace))
        ? 'name'
        : undefined;
    case 'input':
    case 'output':
      if (name !== item.name || (form !== 'key' && form !== 'name')) return undefined;
      if (uses === undefined) return isBeside(statement, item) ? 'name' : undefined;
      return (statement.path.at(-1) === 'outputs') === (item.kind === 'output') &&
        (await isUsedAs(uses, item, setting.surface, setting.workspace))
        ? 'owner'
        : undefined;
    case 'package':
    case 'program':
    case 'script':
    case 'dependency':
    case 'requirement':
      return undefined;
    default:
      return (form === 'name' || form === 'key') && uses === undefined
        ? bindToCode(statement, item, setting)
        : undefined;
  }
}

/** An input in a span or a table is that of the action or module in the doc's own folder, or above `docs/`. */
function isBeside({ document, standsAlone, entry, name, path }: Statement, { file }: Item): boolean {
  const home = folderOf(document.path).replace(/(?:^|\/)docs?(?:\/.*)?$/, '');
  return (
    standsAlone &&
    path.length === 0 &&
    (entry !== undefined || isCompound(name)) &&
    (home === folderOf(file) || file.startsWith('.github/workflows/'))
  );
}

async function bindToCode(
  statement: Statement,
  item: Item,
  { surface, today }: Setting,
): Promise<Binding | undefined> {
  const { name, form, path, module, language, entry } = statement;
  const isSettable = item.kind === 'option' || item.kind === 'parameter' || item.kind === 'member';
  // The key of a field may be in another case: `showFileTree` for `ShowFileTree`.
  const isSpelled =
    spellingsOf(item).includes(name) || (item.kind === 'option' && item.isInferred && isCompound(name));
  if (!isSpelled || (form === 'key' && !isSettable) || (language && !isSameLanguage(statement, item)))
    return undefined;

  const resolved =
    module === undefined || !language
      ? undefined
      : await resolveModule(surface, { language, specifier: module });
  if (resolved === 'foreign') return undefined;
  // `other.Shelf` is the Shelf of a module, which must be one of this project's.
  const [root = '', next = ''] = path;
  if (
    module === undefined &&
    /^[a-z]/.test(root) &&
    /^[A-Z][a-z]/.test(next) &&
    language !== 'go' &&
    !namesModule(root, item)
  )
    return undefined;
  if (await namesOwner(statement, item, surface)) return 'owner';
  if (item.owners.length === 0 && item.kind !== 'option') {
    if (module !== undefined && path.length === 0)
      return resolved === 'unknown' && !isCompound(name) ? undefined : 'name';
    // `kiln.fire` may be this `fire`, but `Other.fire` and `other.fire()` are members of something.
    if (path.length > 0)
      return namesModule(path.at(-1) ?? '', item) ||
        (isCompound(name) && /^[a-z]/.test(path[0] ?? '') && module !== undefined) ||
        (isCompound(name) && !language)
        ? 'name'
        : undefined;
  }
  if (
    /^[A-Z][a-z]/.test(path.at(-1) ?? '') &&
    module === undefined &&
    (await declarationsOf(today, path.at(-1) ?? '')).length === 0
  )
    return undefined;
  if (isCompound(name)) return item.kind === 'member' && form === 'key' && !language ? undefined : 'name';
  // A plain word counts only where the doc presents it as a function or a type.
  const isPresented =
    statement.standsAlone && path.length === 0 && (statement.call !== undefined || entry !== undefined);
  return isPresented && (item.kind === 'function' || item.kind === 'type') && isInCode(statement)
    ? 'name'
    : undefined;
}

/** Whether a statement has backticks or parentheses, where a heading such as "Install" has neither. */
function isInCode({ document, range, call }: Statement): boolean {
  return (
    call !== undefined ||
    document.codeSpans.some(
      (span) =>
        span.range.line === range.line &&
        span.range.column < range.column &&
        range.column < span.range.endColumn,
    )
  );
}

/** An example in Python says nothing about a function in Go, though it may set an option that Go reads. */
function isSameLanguage({ language }: Statement, { file, kind }: Item): boolean {
  const own = languageOf(file)?.name;
  return own === undefined || own === language || kind === 'option';
}

function namesModule(qualifier: string, { file }: Item): boolean {
  return [withoutExtension(nameOf(file)), ...folderOf(file).split('/')].some(
    (name) => squash(name) === squash(qualifier),
  );
}

/** Words that say what kind of thing a type is, and not which. */
const GENERIC_WORD =
  /^(?:options?|opts|config|configuration|settings|props|params|schema|defaults?|user|base|resolved|instance)$/;

/** Whether a name in a doc stands for an owner: `Shelf` or `shelf` for `Shelf`, and `server` for `ServerOptions`. */
export function standsFor(written: string, owner: string): boolean {
  const telling = (name: string): string =>
    wordsOf(name)
      .filter((word) => !GENERIC_WORD.test(word))
      .join('');
  return (
    squash(written) === squash(owner) || (telling(written) !== '' && telling(written) === telling(owner))
  );
}

/** Whether the statement says that the name belongs to the item's owner: by its path, or by the heading above its entry. */
async function namesOwner(
  { path, entry, form, language }: Statement,
  item: Item,
  surface: Surface,
): Promise<boolean> {
  const owner = item.owners.at(-1);
  const qualifier = path.at(-1);
  if (qualifier === undefined) {
    // A chart's values have no type, so a key with nothing above it is theirs when the doc is too.
    if (owner === undefined) return false;
    return entry !== undefined && entry.subjects.slice(0, 2).some((subject) => standsFor(subject, owner));
  }
  if (owner === undefined) return false;
  // In an example `client.close()` may be any client, unless it was seen to be made.
  if (language && form === 'name' && /^[a-z$]/.test(qualifier) && !isCompound(item.name) && path.length === 1)
    return false;
  if (standsFor(qualifier, owner)) return true;
  // `gui` is the key of a `GuiSettings`, and `soak` takes or returns one.
  const { items } = await surface.read(item.file);
  const mentionsOwner = (type: string | undefined): boolean => type?.split(/\W+/).includes(owner) === true;
  return items.some(
    (other) =>
      spellingsOf(other).includes(qualifier) &&
      (form === 'key' && other.parameters
        ? other.parameters.some(({ type }) => mentionsOwner(type))
        : mentionsOwner(other.type)),
  );
}
