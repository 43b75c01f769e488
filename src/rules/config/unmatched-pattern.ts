import { isRecord, toArray } from '../../base/collections.js';
import { formatKeyPath, type KeyPath } from '../../base/data.js';
import { compileGlob } from '../../base/glob.js';
import { matchesAnything } from '../../repo/lookup.js';
import { defineRule, type Rule } from '../rule.js';

/** The options by which rules pick their documents. */
const FILE_OPTIONS = ['files', 'definitions', 'references', 'glossary'];

export const unmatchedPattern: Rule = defineRule({
  id: 'config/unmatched-pattern',
  description: 'The patterns by which the config picks files match some.',
  rationale:
    'A mistyped pattern checks nothing and reports success. It is an error when no document at all is left to ' +
    'check, and otherwise a warning. Patterns of a shared policy are exempt, since not every repository has every kind of doc.',
  severity: 'error',
  recommended: true,
  examples: {
    config: 'include: [docs/]\n',
    failing: { files: { 'doc/guide.md': '# Guide\n' } },
    passing: { files: { 'docs/guide.md': '# Guide\n' } },
  },

  scope: 'repository',
  *check({ workspace: { config, loaded, documents, snapshot } }) {
    const lists: [KeyPath, string[] | undefined][] = [
      [['include'], config.include],
      [['coverage', 'code'], config.coverage.code],
      ...config.site.map(({ root }, index): [KeyPath, string[]] => [['site', index, 'root'], [root]]),
      ...config.overrides.map(({ files }, index): [KeyPath, string[]] => [
        ['overrides', index, 'files'],
        files,
      ]),
      ...config.documents.map(({ files }, index): [KeyPath, string[]] => [
        ['documents', index, 'files'],
        files,
      ]),
      ...Object.entries(config.rules).flatMap(([id, setting]) =>
        toArray(setting).flatMap((options, index) =>
          FILE_OPTIONS.map((key): [KeyPath, string[]] => [
            ['rules', id, ...(Array.isArray(setting) ? [index] : []), key],
            isRecord(options) ? toArray(options[key]).filter((pattern) => typeof pattern === 'string') : [],
          ]),
        ),
      ),
    ];
    for (const [key, patterns = []] of lists) {
      for (const [index, glob] of patterns.map(compileGlob).entries()) {
        if (glob.negated || matchesAnything(snapshot, glob)) continue;
        const { file, line } = loaded.locate([...key, index]);
        if (file !== loaded.file && !snapshot.entries.has(file) && documents.length > 0) continue;
        yield {
          file,
          at: line,
          message: `${glob.source} in ${formatKeyPath(key)} matches no file`,
          subject: glob.source,
          hint: 'Patterns start at the repository root; begin with **/ to match at any depth',
          severity: documents.length > 0 ? 'warning' : 'error',
        };
      }
    }
  },
});
