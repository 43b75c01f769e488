import { getOrCreate } from '../base/collections.js';
import { ancestorsOf, folderOf } from '../base/paths.js';

// Git compares every pathspec with every entry of each tree that it opens, and a wildcard makes it open all trees
// below. So a few plain folders are quickest, even if they take in some files that are not wanted.

const MOST_PATHSPECS = 100;
const DEEPEST_FOLDER = 5;
/** A folder is taken whole if at least this share of the changes in it are wanted. */
const MOSTLY = 0.9;

/**
 * Pathspecs that match all `wanted` paths and few others, for a history in which `changed` has a path for each change.
 * Where there are too many to name, a path is matched by a wildcard and the end of its name that `endingOf` gives.
 */
export function pathspecsFor(
  changed: readonly string[],
  wanted: ReadonlySet<string>,
  endingOf: (path: string) => string,
): string[] {
  const wholeFolders = mostlyWantedFolders(changed, wanted);
  const pathspecOf = (path: string, depth: number): string => {
    const folders = ancestorsOf(path)
      .reverse()
      .slice(0, depth + 1);
    const whole = folders.find((folder) => wholeFolders.has(folder));
    if (whole !== undefined) return literally(whole);
    const deepest = folders.at(-1) ?? '';
    if (depth > 0 && deepest === folderOf(path)) return literally(path);
    return `${literally(deepest === '' ? '' : `${deepest}/`)}*${escapeWildcards(endingOf(path))}`;
  };

  for (let depth = DEEPEST_FOLDER; ; depth--) {
    const pathspecs = new Set([...wanted].map((path) => pathspecOf(path, depth)));
    if (pathspecs.size <= MOST_PATHSPECS || depth === 0) return [...pathspecs];
  }
}

function mostlyWantedFolders(changed: readonly string[], wanted: ReadonlySet<string>): Set<string> {
  const counts = new Map<string, { all: number; wanted: number }>();
  for (const path of changed) {
    for (const folder of ancestorsOf(path)) {
      const count = getOrCreate(counts, folder, () => ({ all: 0, wanted: 0 }));
      count.all++;
      if (wanted.has(path)) count.wanted++;
    }
  }
  // Git takes a pathspec with a wildcard's character for a pattern, even if escaped, and a pattern matches no folder.
  const isPlain = (folder: string): boolean => escapeWildcards(folder) === folder;
  return new Set(
    [...counts].flatMap(([folder, { all, wanted }]) =>
      wanted >= all * MOSTLY && isPlain(folder) ? folder : [],
    ),
  );
}

/** Without the `./`, a path that starts with a colon would be read as an option. */
function literally(path: string): string {
  return `./${escapeWildcards(path)}`;
}

function escapeWildcards(text: string): string {
  return text.replace(/[*?[\\]/g, '\\$&');
}
