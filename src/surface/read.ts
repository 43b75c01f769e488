import { groupBy } from '../base/collections.js';
import { UserError } from '../base/errors.js';
import { LIMITS } from '../base/limits.js';
import { indexLines } from '../base/lines.js';
import { extensionOf } from '../base/paths.js';
import { isWrittenByHand, saysItIsGenerated } from '../code/files.js';
import type { Links } from '../code/language.js';
import { languageOf } from '../code/languages/index.js';
import { readSource, type Source } from '../code/source.js';
import { descendantsOf } from '../code/tree-sitter.js';
import { declaredOffers } from './declared.js';
import { deprecationIn } from './deprecation.js';
import { FRAMEWORKS } from './frameworks/index.js';
import { spellingsOf, type Item, type Offer, type Reading } from './item.js';
import { keywordOffers } from './keywords.js';
import type { ManifestReader } from './manifests/manifest.js';
import type { Audience } from './scope.js';

const INTERPRETERS: readonly (readonly [RegExp, string])[] = [
  [/^#!.*\b(?:ba|da|z)?sh\b/, 'sh'],
  [/^#!.*\bnode\b/, 'js'],
  [/^#!.*\bpython/, 'py'],
  [/^#!.*\bruby\b/, 'rb'],
];

/** What bundlers write at the start or the end of their output. */
const BUNDLED =
  /webpackBootstrap|webpackUniversalModule|^var __(?:create|defProp) =|^\/\/# sourceMappingURL=|^\(function \(global, factory\)/m;

/** Characters. Nothing in a generated file is to be documented, so one that would be slow to parse is only searched for keywords. */
const LARGE_WHEN_GENERATED = 100_000;

export function unknownReading(reason: string): Reading {
  return { items: [], extent: 'unknown', reason };
}

const TOO_LARGE = `is larger than ${LIMITS.codeBytes / 1024 / 1024} MiB`;

/** Bad input never throws, here or in `readCode`: it gives a reading that says what could not be known. */
export function readManifest(
  path: string,
  text: string,
  audience: Audience,
  reader: ManifestReader,
): Reading {
  if (text.length > LIMITS.codeBytes) return unknownReading(TOO_LARGE);
  try {
    return { items: toItems(reader.read(text, path), path, text, audience), extent: 'whole' };
  } catch (error) {
    if (error instanceof UserError) return unknownReading(`has ${error.message}`);
    throw error;
  }
}

export async function readCode(path: string, text: string, audience: Audience): Promise<Reading> {
  if (text.length > LIMITS.codeBytes) return unknownReading(TOO_LARGE);
  const place = (offers: readonly Offer[]): Item[] => toItems(offers, path, text, audience);
  if (!isWrittenByHand(text)) return unknownReading('is minified');
  if (BUNDLED.test(text.slice(0, 2000) + text.slice(-200))) return { items: [], extent: 'partial' };

  const script = extensionOf(path) ? undefined : INTERPRETERS.find(([line]) => line.test(text.slice(0, 80)));
  const name = script ? `${path}.${script[1]}` : path;
  const isGenerated = saysItIsGenerated(text);
  const isWorthParsing =
    languageOf(name) !== undefined && !(isGenerated && text.length > LARGE_WHEN_GENERATED);
  const reading = isWorthParsing
    ? await readSource(name, text, (source) => readParsed(source, place))
    : ({ items: place(keywordOffers(path, text)), extent: 'partial' } as const);
  if (!reading) return unknownReading('is too deeply nested or too slow to parse');
  // What a generator wrote can be imported, but a change to it is a change to something else.
  return isGenerated
    ? { ...reading, items: reading.items.map((item) => ({ ...item, access: 'hidden' })) }
    : reading;
}

function readParsed(source: Source, place: (offers: readonly Offer[]) => Item[]): Reading {
  const { language, root, declarations } = source;
  const found = FRAMEWORKS.filter(({ languages }) => languages?.includes(language.name) ?? true).flatMap(
    (framework) => framework.read(source),
  );
  const items = place(merge(declaredOffers(source), found));
  const syntaxErrors = root.hasError ? Math.max(1, descendantsOf(root, 'ERROR').length) : 0;
  return {
    items,
    extent: syntaxErrors > 0 ? 'partial' : 'whole',
    reason: syntaxErrors > 0 ? 'does not parse' : undefined,
    syntaxErrors,
    language: language.name,
    links: linksOf(source, items),
    locals: new Set(
      declarations.filter(({ local, kind }) => local && kind === 'value').map(({ name }) => name),
    ),
  };
}

/** In a language with no exports of its own, a file exports what is visible at its top. */
function linksOf({ links, language }: Source, items: readonly Item[]): Links {
  if (links.exports.length > 0 || language.name === 'javascript') return links;
  const top = items.filter(({ access }) => access === 'exported');
  return { ...links, exports: top.map(({ name }) => ({ name, original: name, offset: 0 })) };
}

/**
 * Joins what several readers found about one thing. A framework's offer at the place of a declaration says what
 * that declaration is to users: a field with a tag is an option. An inferred offer adds its facts to the item
 * of its name, and stands alone only where there is none.
 */
function merge(declared: readonly Offer[], found: readonly Offer[]): Offer[] {
  const byOffset = new Map(declared.map((offer) => [offer.offset, offer]));
  const plain = new Set(declared);
  const others: Offer[] = [];
  for (const offer of found.filter(({ isInferred }) => !isInferred)) {
    const declaration = byOffset.get(offer.offset);
    // One field may be a flag and a variable, and the first to claim it is the one that it becomes.
    if (declaration && plain.has(declaration)) byOffset.set(offer.offset, refine(declaration, offer));
    else others.push(offer);
  }

  const offers = [...byOffset.values(), ...others];
  const pathOf = (offer: Offer, name: string): string =>
    `${offer.kind === 'variable' ? '$' : ''}${offer.owners?.at(-1) ?? ''}.${name}`;
  const byPath = groupBy(
    offers.flatMap((offer) => spellingsOf(offer).map((name) => ({ offer, path: pathOf(offer, name) }))),
    ({ path }) => path,
  );
  for (const offer of found.filter(({ isInferred }) => isInferred)) {
    const path = pathOf(offer, offer.name);
    const known = byPath.get(path)?.[0]?.offer;
    // A key of an object of defaults is an option, though the object itself may be private.
    if (known?.offset === offer.offset && known.kind === 'member')
      Object.assign(known, offer, { access: 'public' });
    else if (known)
      [known.default, known.choices] = [known.default ?? offer.default, known.choices ?? offer.choices];
    else {
      offers.push(offer);
      byPath.set(path, [{ offer, path }]);
    }
  }
  return offers.sort((a, b) => a.offset - b.offset);
}

function refine(declaration: Offer, offer: Offer): Offer {
  const stated = Object.fromEntries(Object.entries(offer).filter(([, value]) => value !== undefined));
  const aliases = [...spellingsOf(offer), declaration.name].filter((name) => name !== offer.name);
  const access = offer.access ?? (declaration.access === 'hidden' ? 'hidden' : 'public');
  return {
    ...declaration,
    default: undefined,
    ...stated,
    access,
    aliases: aliases.length > 0 ? aliases : undefined,
  };
}

function toItems(offers: readonly Offer[], file: string, text: string, audience: Audience): Item[] {
  const lines = indexLines(text);
  return offers.map(({ offset, owners = [], access = 'public', ...facts }) => {
    const line = lines.lineAt(offset);
    const bare = facts.name.replace(/^-+/, '');
    return {
      ...facts,
      owners,
      access: audience === 'users' ? access : 'internal',
      file,
      line,
      deprecation: facts.deprecation ?? deprecationIn(facts.description),
      shape: facts.shape ?? lines.line(line).slice(0, 300).replaceAll(bare, '').trim(),
    };
  });
}
