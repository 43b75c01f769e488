import { createRequire } from 'node:module';
import { join } from 'node:path';
import { featuresToNative } from 'satteri-dist/compile-options.js';
import { CODE_FOLDER } from '../base/installation.js';
import { readTree } from './satteri-tree.js';
import type { Parser } from './tree.js';

interface Binding {
  parseMdastWire(source: string, options: number, mdx: boolean, positions: boolean): Uint8Array;
}

const { parseOptions } = featuresToNative({ math: { singleDollarTextMath: false } });

/** The native parser, or undefined where its binary does not load. */
export function loadSatteri(): Parser | undefined {
  const binding = loadBinding();
  return (
    binding && {
      name: 'satteri',
      parse: (text) => readTree(binding.parseMdastWire(text, parseOptions, false, true)),
    }
  );
}

/** The bundle carries the binary for the usual runner; an npm install brings each platform's own. */
function loadBinding(): Binding | undefined {
  const suffixes = { linux: ['-gnu', '-musl'], win32: ['-msvc'] }[process.platform as string] ?? [''];
  const targets = suffixes.map((suffix) => `${process.platform}-${process.arch}${suffix}`);
  const load = createRequire(join(CODE_FOLDER, 'index.js'));
  for (const target of targets) {
    for (const id of [`./satteri_napi.${target}.node`, `@bruits/satteri-${target}`]) {
      try {
        return load(id) as Binding;
      } catch {
        // Absent, or built for another C library.
      }
    }
  }
  return undefined;
}
