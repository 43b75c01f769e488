import { listSome } from '../../base/wording.js';
import { coverageOf, isBelow } from '../../impact/coverage.js';
import { defineRule, type Rule } from '../rule.js';

const example = (claim: string): Record<string, string> => ({
  'docs/api.md': `# API\n\n## Paths\n\n- \`${claim}\`\n`,
  'src/routes.ts': 'export const routes = [];\n',
  'src/limits.ts': 'export const perMinute = 60;\n',
});

export const minimum: Rule = defineRule({
  id: 'coverage/minimum',
  description: 'Docs claim at least `coverage.minimum` percent of the code files.',
  rationale:
    'A change fails on this only if it made the figure worse, so a repository can set its goal before it has reached it.',
  severity: 'error',
  recommended: true,
  examples: {
    config: 'coverage: { minimum: 80 }\n',
    failing: { files: example('src/routes.ts') },
    passing: { files: example('src/') },
  },

  scope: 'repository',
  async *check({ workspace, comparison }) {
    const least = workspace.config.coverage.minimum;
    if (least === undefined) return;
    const now = await coverageOf(workspace);
    if (!isBelow(now, least)) return;

    const before = comparison && (await coverageOf(comparison.base));
    const fell =
      before !== undefined && (before.total === 0 || now.covered * before.total < before.covered * now.total);
    const known = new Set(fell ? before.uncovered : []);
    const { file, line } = workspace.loaded.locate(['coverage', 'minimum']);
    yield {
      file,
      at: line,
      message: `Doc coverage ${fell ? `fell from ${before.percent}% to` : 'is'} ${now.percent}%, under the minimum of ${least}%`,
      // A fall is a new fault, even from a figure that was too low already.
      subject: fell ? 'fell' : 'low',
      hint:
        fell && now.uncovered.some((path) => !known.has(path))
          ? `Have a doc claim ${listSome(now.uncovered.filter((path) => !known.has(path)))}`
          : '"docgate coverage" lists the files that no doc claims',
    };
  },
});
