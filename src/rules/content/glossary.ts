import { escapeRegex } from '../../base/regex.js';
import { isLiteral, linesOf } from '../../markdown/query.js';
import { cellOf, filledCells, tablesUnder } from '../../markdown/tables.js';
import { readDocuments } from '../../workspace/workspace.js';
import { documentsIn } from '../id/definitions.js';
import { defineRule, type Rule } from '../rule.js';

export const glossary: Rule = defineRule({
  id: 'content/glossary',
  description: 'Docs use the terms of the glossary, and not their aliases.',
  rationale:
    'Two words for one thing read as two things. The aliases of a term are separated by commas, and are ' +
    'found in any letter case, but not in code or URLs.',
  severity: 'warning',
  recommended: false,
  options: ({ z, globs, name }) =>
    z.strictObject({ glossary: globs, termColumn: name, aliasColumn: name, section: name.optional() }),
  examples: {
    config: 'rules:\n  content/glossary: { glossary: glossary.md, termColumn: Term, aliasColumn: Aliases }\n',
    failing: {
      files: {
        'glossary.md': '| Term | Aliases |\n| - | - |\n| sign in | login, log on |\n',
        'guide.md': 'First, log on.\n',
      },
    },
    passing: {
      files: {
        'glossary.md': '| Term | Aliases |\n| - | - |\n| sign in | login, log on |\n',
        'guide.md': 'First, sign in.\n',
      },
    },
  },

  scope: 'repository',
  async *check({ workspace, documents }, { glossary: patterns, termColumn, aliasColumn, section }) {
    const [source] = await documentsIn(workspace, patterns);
    if (!source) return;
    const terms = new Map<string, string>();
    for (const { text: term, table, row } of filledCells(tablesUnder(source, section), termColumn)) {
      terms.set(term.toLowerCase(), term);
      for (const alias of cellOf(table, row, aliasColumn)?.text.split(/[,、]/) ?? [])
        if (/[\p{L}\p{N}]/u.test(alias) && !terms.has(alias.trim().toLowerCase()))
          terms.set(alias.trim().toLowerCase(), term);
    }
    // The longest first and the terms too, so that an alias inside a term is no finding.
    const words = [...terms.keys()]
      .sort((a, b) => b.length - a.length)
      .map((word) => escapeRegex(word).replace(/^\w/, '\\b$&').replace(/\w$/, '$&\\b'));
    const pattern = new RegExp([String.raw`\]\([^)\s]*|\w+://\S+`, ...words].join('|'), 'gi');

    for (const document of await readDocuments(
      workspace,
      documents.filter((path) => path !== source.path),
    )) {
      for (const { 0: word, index } of document.text.matchAll(pattern)) {
        const [term = word, at] = [
          terms.get(word.toLowerCase()),
          linesOf(document).rangeAt(index, index + word.length),
        ];
        if (term.toLowerCase() !== word.toLowerCase() && !isLiteral(document, at))
          yield {
            file: document.path,
            at,
            message: `"${word}" is an alias; the glossary's term is "${term}"`,
          };
      }
    }
  },
});
