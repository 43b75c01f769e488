import type { ZodType } from 'zod';
import { compileGlobs } from '../../base/glob.js';
import { compileUserRegex } from '../../base/regex.js';
import type { Document, Fragment } from '../../markdown/document.js';
import { linesOf } from '../../markdown/query.js';
import { filledCells, type Cell } from '../../markdown/tables.js';
import { readDocuments, type Workspace } from '../../workspace/workspace.js';
import type { Fields } from '../rule.js';

export type Placed<T> = T & { file: string };

export interface IdOptions {
  definitions: string[];
  references: string[];
  idColumn: string;
  idPattern: string;
}

export function idOptions({ z, globs, name, regex }: Fields): ZodType<IdOptions> {
  return z.strictObject({
    definitions: globs,
    references: globs,
    idColumn: name.default('ID'),
    idPattern: regex,
  });
}

export function documentsIn(workspace: Workspace, patterns: readonly string[]): Promise<Document[]> {
  return readDocuments(workspace, workspace.documents.filter(compileGlobs(patterns)));
}

/** The cells of a column that match a pattern, if there is one, in the order of their files. */
export function idCells(
  documents: readonly Document[],
  column: string,
  pattern: string | undefined,
): Placed<Cell>[] {
  const wanted = pattern === undefined ? undefined : compileUserRegex(pattern);
  return documents.flatMap(({ path: file, tables }) =>
    filledCells(tables, column).flatMap((cell) =>
      wanted?.test(cell.text) === false ? [] : { ...cell, file },
    ),
  );
}

/** Where IDs are defined, and every other word of the referring docs that looks like one, in code too. */
export async function readIds(
  workspace: Workspace,
  options: IdOptions,
): Promise<{ defined: Placed<Cell>[]; used: Placed<Fragment>[] }> {
  const defined = idCells(
    await documentsIn(workspace, options.definitions),
    options.idColumn,
    options.idPattern,
  );
  const definitions = new Set(defined.map(({ file, range, text }) => `${file} ${range.line} ${text}`));
  const pattern = compileUserRegex(options.idPattern);
  const used = (await documentsIn(workspace, options.references)).flatMap((document) =>
    // Words end at spaces, and at what Markdown and prose put between two of them.
    [...document.text.matchAll(/[\p{L}\p{N}](?:[^\s|,;()[\]<>`]{0,200}[\p{L}\p{N}])?/gu)]
      .filter(([word]) => pattern.test(word))
      .map(({ 0: text, index }) => ({
        file: document.path,
        text,
        range: linesOf(document).rangeAt(index, index + text.length),
      })),
  );
  return {
    defined,
    used: used.filter(({ file, range, text }) => !definitions.has(`${file} ${range.line} ${text}`)),
  };
}
