import { isRecord, mapAsync, valueAt } from '../base/collections.js';
import { ancestorsOf, joinInside } from '../base/paths.js';
import type { CodeBlock } from '../markdown/document.js';
import { peekText } from '../repo/lookup.js';
import type { Workspace } from '../workspace/workspace.js';

// What is known here of embedme follows its src/embedme.lib.ts (github.com/zakhenry/embedme).

/** How a project runs embedme. */
export interface EmbedmeUse {
  /** The folders that its scripts give as `--source-root`. Without that flag a path starts at the doc. */
  sourceRoots: string[];
}

/** The languages that embedme fills, by the comment that holds the path. It leaves `javascript` and the like alone. */
const PATH_COMMENTS: readonly [comment: RegExp, languages: string][] = [
  [
    /^\/\/ ?(\S+)$/,
    'c cpp cs go ino java js json5 jsx kotlin objectivec php proto re rust scala scss swift ts tsx txt',
  ],
  [/^# *(\S+)$/, 'bash cmake cr py rb sh yaml'],
  [/^<!-- *(\S+?) *-->$/, 'html md xml'],
  [/^-- ?(\S+)$/, 'hs sql'],
  [/^%% ?(\S+)$/, 'mermaid'],
  [/^' ?(\S+)$/, 'puml'],
];
const COMMENT_BY_LANGUAGE = new Map(
  PATH_COMMENTS.flatMap(([comment, languages]) =>
    languages.split(' ').map((name) => [name, comment] as const),
  ),
);

/** Such as `src/a.ts` or `a.ts#L3-L9`, but not the rest of a `#!` line. */
const PATH_WITH_LINES = /^[^#!][^#]*(?:#L\d+-L\d+)?$/;
/** A fence, and then a line that starts as a comment does. */
const COMMENT_AFTER_FENCE = /```\w.*\n[ \t>]*(?:\/\/|#|<!--|--|%%|')/;
const RUNS_EMBEDME = /(?:^|[\s/;&|])embedme(?:@\S+)?(?:\s|$)/;
const SOURCE_ROOT = /--source-root[= ]+["']?([^\s"']+)/;

/** The path in a block's first line, if that line is only a comment with one word. */
export function pathInFirstLine({ language, meta, text }: CodeBlock): string | undefined {
  // embedme takes all that follows the fence for the language, and so skips a block with a title.
  if (meta !== '') return undefined;
  const [line = ''] = text.split('\n', 1);
  const written = COMMENT_BY_LANGUAGE.get(language)?.exec(line.trim())?.[1];
  return written !== undefined && PATH_WITH_LINES.test(written) ? written : undefined;
}

/** A quick test of a document's text, which spares parsing most. */
export function mayHavePathInFirstLine(text: string): boolean {
  return COMMENT_AFTER_FENCE.test(text);
}

/** The documents below a package.json that depends on embedme or runs it, each with the use of the nearest. */
export async function documentsUnderEmbedme({
  snapshot,
  documents,
}: Workspace): Promise<Map<string, EmbedmeUse>> {
  const uses = new Map<string, EmbedmeUse>();
  const manifestIn = (folder: string): string => (folder === '' ? 'package.json' : `${folder}/package.json`);
  const folders = [...new Set(documents.flatMap(ancestorsOf))].filter((folder) =>
    snapshot.entries.has(manifestIn(folder)),
  );
  await mapAsync(folders, async (folder) => {
    const text = await peekText(snapshot, manifestIn(folder));
    const use = text?.includes('embedme') ? useIn(folder, text) : undefined;
    if (use) uses.set(folder, use);
  });
  if (uses.size === 0) return new Map();
  return new Map(
    documents.flatMap((path) => {
      const use = ancestorsOf(path)
        .map((folder) => uses.get(folder))
        .find(Boolean);
      return use ? [[path, use] as const] : [];
    }),
  );
}

function useIn(folder: string, manifestText: string): EmbedmeUse | undefined {
  let manifest: unknown;
  try {
    manifest = JSON.parse(manifestText);
  } catch {
    // npm cannot run embedme from such a file either.
    return undefined;
  }
  const scripts = valueAt(manifest, ['scripts']);
  const commands = Object.values(isRecord(scripts) ? scripts : {}).filter(
    (script): script is string => typeof script === 'string' && RUNS_EMBEDME.test(script),
  );
  const isDependency = ['dependencies', 'devDependencies', 'optionalDependencies'].some(
    (key) => valueAt(manifest, [key, 'embedme']) !== undefined,
  );
  if (!isDependency && commands.length === 0) return undefined;
  const roots = commands.flatMap((command) => SOURCE_ROOT.exec(command)?.[1] ?? []);
  return { sourceRoots: roots.flatMap((root) => joinInside(folder, root) ?? []) };
}
