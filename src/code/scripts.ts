import type { ParseError } from 'jsonc-parser';
import { jsonc } from '../base/lazy.js';
import { indexLines } from '../base/lines.js';
import { nameOf } from '../base/paths.js';

/** What runs a script: a JavaScript package manager, make or just. */
export type Runner = 'package' | 'make' | 'just';

export interface Script {
  name: string;
  line: number;
  /** What it runs. A renamed script keeps it. */
  body: string;
}

export interface Manifest {
  scripts: Script[];
  /** The files that it takes more scripts from, as written. */
  includes: string[];
  /** Whether a name that is not among `scripts` may work all the same, as through a pattern rule. */
  mayRun(name: string): boolean;
}

export function runnerOf(path: string): Runner | undefined {
  const name = nameOf(path);
  if (name === 'package.json') return 'package';
  if (/^(?:GNUm|[Mm])akefile$|\.(?:mk|make)$/.test(name)) return 'make';
  return /^\.?justfile$|\.just$/i.test(name) ? 'just' : undefined;
}

export function readManifest(runner: Runner, text: string): Manifest {
  return runner === 'package'
    ? readPackage(text)
    : runner === 'make'
      ? readMakefile(text)
      : readJustfile(text);
}

function readPackage(text: string): Manifest {
  const errors: ParseError[] = [];
  const root = jsonc().parseTree(text, errors, { allowTrailingComma: true });
  const lines = indexLines(text);
  const entriesOf = (key: string): Script[] =>
    ((root && jsonc().findNodeAtLocation(root, [key]))?.children ?? []).map(({ offset, children = [] }) => ({
      name: String(children[0]?.value),
      line: lines.lineAt(offset),
      body: String(children[1]?.value),
    }));
  // `yarn eslint` runs a dependency's program when there is no such script.
  const programs = ['dependencies', 'devDependencies', 'bin']
    .flatMap(entriesOf)
    .map(({ name }) => nameOf(name));
  return {
    scripts: entriesOf('scripts'),
    includes: [],
    mayRun: (name) => errors.length > 0 || programs.includes(name),
  };
}

/** Each line that `header` matches, with the indented lines below it. */
function recipes(text: string, header: RegExp): Script[] {
  const lines = indexLines(text);
  return [...text.matchAll(header)].flatMap(({ 0: whole, 1: names = '', index }) => {
    const body = /^.*((?:\n[ \t].*)*)/.exec(text.slice(index + whole.length, index + 4000))?.[0].trim() ?? '';
    return (names.match(/\$[({][^)}]*[)}]\S*|[^\s\\]+/g) ?? []).map((name) => ({
      name,
      line: lines.lineAt(index),
      body,
    }));
  });
}

function readMakefile(text: string): Manifest {
  const scripts = recipes(text, /^(?![\t#])((?:[^:=#\n]|\\\n)+)::?(?![:=])/gm);
  const variables = new Map(
    [...text.replaceAll('\\\n', ' ').matchAll(/^(\w+)[ \t]*[:?+]*=(.*)/gm)].map(([, name, value]) => [
      name,
      value ?? '',
    ]),
  );
  /** A target such as `test-%` or `$(TOOLS)` stands for many. A catch-all that only swallows arguments does not. */
  const standsFor = ({ name: target, body }: Script, name: string): boolean => {
    if (target === '%' || target === '.DEFAULT') return !/^@?(?::|true)?$/.test(body);
    const listed = variables.get(/^\$[({](\w+)[)}]$/.exec(target)?.[1]);
    if (listed !== undefined && !listed.includes('$')) return listed.split(/\s+/).includes(name);
    const parts = target.split(/%|\$[({].*[)}]/);
    const [prefix = '', suffix = ''] = [parts[0], parts.at(-1)];
    if (parts.length === 1 || !name.startsWith(prefix) || !name.endsWith(suffix)) return false;
    // A bare variable could be anything, so it counts only if the name is still written somewhere.
    return (
      prefix + suffix !== '' ||
      text
        .replace(/^\.PHONY.*|#.*/gm, '')
        .split(/[\s=,()]+/)
        .includes(name)
    );
  };
  return {
    scripts,
    includes: [...text.matchAll(/^ *[-s]?include[ \t]+([^#\n]+)/gm)].flatMap(([, files = '']) =>
      files.includes('$') ? files : files.trim().split(/\s+/),
    ),
    mayRun: (name) => scripts.some((script) => standsFor(script, name)),
  };
}

function readJustfile(text: string): Manifest {
  return {
    scripts: [
      ...recipes(text, /^@?([A-Za-z_][\w-]*)(?:[ \t](?:[^:\n"']|"[^"\n]*"|'[^'\n]*')*)?:(?!=)/gm),
      ...recipes(text, /^(?:alias|mod\??)[ \t]+([\w-]+)/gm),
    ],
    includes: [...text.matchAll(/^import\??[ \t]+["'](.+)["']/gm)].map(([, file = '']) => file),
    mayRun: () => /^set fallback/m.test(text),
  };
}
