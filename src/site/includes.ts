import { folderOf, joinInside } from '../base/paths.js';
import type { Include, Site } from './site.js';

/** Each pattern captures the file alone, without its line range, region or title. */
function find(
  text: string,
  pattern: RegExp,
  inertInCode: boolean,
  places: (target: string) => Include['candidates'],
): Include[] {
  return [...text.matchAll(pattern)].flatMap(({ 1: target = '', indices }) =>
    /^[a-z][\w+.-]*:\/\//i.test(target)
      ? []
      : [{ target, candidates: places(target), offset: indices?.[1]?.[0] ?? 0, inertInCode }],
  );
}

/** `{{#include file.md:2:10}}` and its kin, which a backslash escapes. */
export function mdbookIncludes(text: string, path: string): Include[] {
  const directive = /(?<!\\)\{\{\s*#(?:include|rustdoc_include|playground)\s+([^\s:}]+)/dg;
  return find(text, directive, false, (target) => [joinInside(folderOf(path), target)]);
}

/** `--8<-- "file.md:section"` of pymdownx.snippets, and its block form with one file a line. */
export function mkdocsIncludes(text: string, _path: string, { includeFolders }: Site): Include[] {
  if (includeFolders.length === 0 || !text.includes('8<-')) return [];
  const places = (target: string): Include['candidates'] =>
    includeFolders.map((folder) => joinInside(folder, target));
  const blocks = [...text.matchAll(/^[ \t>]*-+8<-+[ \t]*\n(.*?)^[ \t>]*-+8<-+[ \t]*$/dgms)].flatMap(
    ({ 1: body = '', indices }) =>
      find(body, /^[ \t>]*([^\s;:>]+(?::\/\/\S+)?)/dgm, false, places).map((include) => ({
        ...include,
        offset: include.offset + (indices?.[1]?.[0] ?? 0),
      })),
  );
  return [...find(text, /^[ \t>]*-+8<-+[ \t]+["']([^"':;\n]+(?::\/\/[^"']+)?)/dgm, false, places), ...blocks];
}

/** `<!--@include: ./part.md{3,}-->` and `<<< @/snippet.js#region`, where `@` is the root of the pages. */
export function vitepressIncludes(text: string, path: string, { root }: Site): Include[] {
  const directive = /(?:<!--\s*@include:\s*|^[ \t]*<<<[ \t]+)([^\s#{[]+?)(?=[\s#{[]|-->|$)/dgm;
  return find(text, directive, true, (target) => [
    target.startsWith('@') ? joinInside(root, target.slice(1)) : joinInside(folderOf(path), target),
  ]);
}

/** `import Part from './_part.mdx'`, where `@site` is the folder of the config. */
export function docusaurusIncludes(text: string, path: string, { home }: Site): Include[] {
  return find(
    text,
    /^import\s[^'";]{1,200}from\s+['"]((?:\.|@site\/)[^'"\n]*\.mdx?)['"]/dgm,
    true,
    (target) => {
      const file = target.replaceAll('\\_', '_');
      return [file.startsWith('@site/') ? joinInside(home, file.slice(5)) : joinInside(folderOf(path), file)];
    },
  );
}
