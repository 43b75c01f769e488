import { isRecord, mapAsync } from '../base/collections.js';
import { parseData } from '../base/data.js';
import { UserError, type Place } from '../base/errors.js';
import { compileGlob, compileGlobs } from '../base/glob.js';
import { indexLines } from '../base/lines.js';
import { nameOf } from '../base/paths.js';
import { compileUserRegex } from '../base/regex.js';
import type { RepositoryCheck } from '../config/checks.js';
import type { LoadedConfig } from '../config/load.js';
import { pathsMatching, peekText, readText, sortedPaths } from '../repo/lookup.js';
import type { Snapshot } from '../repo/snapshot.js';
import type { Problem, Runnable } from './rule.js';

const SEVERITIES = { must: 'error', should: 'warning', may: 'notice' } as const;

const CONVENTIONS = {
  'kebab-case': /^[a-z\d]+(?:-[a-z\d]+)*$/,
  snake_case: /^[a-z\d]+(?:_[a-z\d]+)*$/,
  camelCase: /^[a-z][A-Za-z\d]*$/,
  PascalCase: /^[A-Z][A-Za-z\d]*$/,
};

/** A pack's check is `<pack>/<id>`, and a config's own `check/<id>`. */
function idOfCheck({ id }: RepositoryCheck): string {
  return id.includes('/') ? id : `check/${id}`;
}

/** The config's `checks` as rules. Of two with one id the later holds. Commands are left to `verify`. */
export function rulesOfChecks({ config, locate }: LoadedConfig): Runnable[] {
  const rules = config.checks.map((entry, index): Runnable => {
    const { guidance, autofix, check } = entry;
    return {
      id: idOfCheck(entry),
      description: guidance?.trim().split('\n')[0] ?? `The ${check.type} check ${entry.id} holds.`,
      severity: SEVERITIES[entry.severity],
      recommended: true,
      scope: 'repository',
      check: async ({ workspace }) =>
        (await failuresOf(entry, workspace.snapshot, locate(['checks', index]))).map((failure) => ({
          ...failure,
          message: check.evidence
            ? `${check.evidence.replace(/\.\s*$/, '')}: ${failure.message}`
            : failure.message,
          hint: autofix?.hint,
        })),
    };
  });
  return [...new Map(rules.map((rule) => [rule.id, rule])).values()];
}

async function failuresOf(
  { check, applies_to: scope }: RepositoryCheck,
  snapshot: Snapshot,
  place: Place,
): Promise<Problem[]> {
  const here = { file: place.file, at: place.line };
  const filesIn = (patterns: readonly string[] = scope ?? ['**']): string[] =>
    sortedPaths(snapshot)
      .filter(compileGlobs(patterns))
      .filter((path) => snapshot.entries.get(path)?.kind === 'file');

  switch (check.type) {
    case 'file_presence': {
      const { pattern, must_exist: mustExist } = check.inputs;
      const found = pathsMatching(snapshot, compileGlob(pattern));
      if (!mustExist) return found.map((file) => ({ file, message: `${file} must not exist` }));
      return found.length > 0 ? [] : [{ ...here, message: `no file matches ${pattern}` }];
    }
    case 'path_convention': {
      const {
        pattern,
        convention,
        include,
        message = `the name is not ${convention ?? `of the form ${pattern}`}`,
      } = check.inputs;
      const expected = convention ? CONVENTIONS[convention] : compileUserRegex(pattern);
      const tested = (path: string): string =>
        convention ? nameOf(path).replace(/^\.|\..*/g, '') : nameOf(path);
      return filesIn(convention ? [pattern] : include)
        .filter((path) => !expected.test(tested(path)))
        .map((file) => ({ file, message }));
    }
    case 'regex': {
      const { pattern, include, allow } = check.inputs;
      const regex = compileUserRegex(pattern, 'm');
      const found = await mapAsync(filesIn(include), async (file): Promise<Problem[]> => {
        // The config that forbids a text has to spell it out.
        const text = file === place.file ? undefined : await peekText(snapshot, file);
        if (text === undefined) return [];
        const matches = regex.matchAll(text);
        if (allow) return matches.length > 0 ? [] : [{ file, message: `nothing matches /${pattern}/` }];
        const lines = matches.length > 0 ? indexLines(text) : undefined;
        // What matched is not repeated, since such a check often looks for secrets.
        return matches.map(({ 0: match, index }) => ({
          file,
          at: lines?.rangeAt(index, index + match.length),
          message: `this matches /${pattern}/`,
        }));
      });
      return found.flat();
    }
    case 'manifest_policy': {
      const { manifest, lockfile, require_pinned: requirePinned } = check.inputs;
      const text = await readText(snapshot, manifest);
      if (text === undefined) return [{ ...here, message: `${manifest} does not exist` }];
      const isUnlocked = lockfile !== undefined && !snapshot.entries.has(lockfile);
      return [
        ...(isUnlocked ? [{ file: manifest, message: `${lockfile} does not exist` }] : []),
        ...(requirePinned ? unpinned(manifest, text) : []),
      ];
    }
    case 'command_runner':
      return [];
  }
}

/** An exact version, directly or under an alias; a commit; or something in the repository itself. */
const PINNED =
  /^(?:npm:.+@)?[=v]?\d+\.\d+\.\d+(?:[-+][\w.+-]+)?$|#[\da-f]{7,}$|^(?:workspace|file|link|portal|catalog):/;

function unpinned(file: string, text: string): Problem[] {
  try {
    const { value, locate } = parseData(text, file, 'json');
    return ['dependencies', 'devDependencies', 'optionalDependencies'].flatMap((group) =>
      Object.entries(isRecord(value) && isRecord(value[group]) ? value[group] : {})
        .filter(([, version]) => !PINNED.test(String(version)))
        .map(([name, version]) => ({
          file,
          at: locate([group, name]).line,
          message: `${name} is not pinned: ${String(version)}`,
          subject: name,
        })),
    );
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    return [{ file, at: error.place?.line, message: `it is not a package.json: ${error.message}` }];
  }
}
