import { createRequire } from 'node:module';
import { join } from 'node:path';
import type { Root } from 'mdast';
// The package's entry point also loads an HTML compiler and a plugin system, at 60 ms a run. These are the
// parts that read a tree; they are not public, so satteri is pinned and a test compares it with remark.
import { featuresToNative } from 'satteri-dist/compile-options.js';
import { NAME_TO_TYPE } from 'satteri-dist/mdast/generated/node-types.js';
import { materializeNode } from 'satteri-dist/mdast/mdast-materializer.js';
import { MdastReader } from 'satteri-dist/mdast/mdast-reader.js';
import { CODE_FOLDER } from '../base/installation.js';
import { LIMITS } from '../base/limits.js';
import { tooDeep, type NodeOf, type NodeType, type Parser, type Tree } from './tree.js';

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
      parse: (text) => readTree(new MdastReader(binding.parseMdastWire(text, parseOptions, false, true))),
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

function readTree(reader: MdastReader): Tree {
  const { ids, types } = walk(reader);
  return {
    root: () => materializeNode(reader, 0) as Root,
    select<T extends NodeType>(...names: T[]) {
      const places: number[] = [];
      for (const name of names) {
        const type = NAME_TO_TYPE[name] ?? -1;
        for (let at = types.indexOf(type); at !== -1; at = types.indexOf(type, at + 1)) places.push(at);
      }
      if (names.length > 1) places.sort((a, b) => a - b);
      return places.map((at) => materializeNode(reader, ids[at] ?? 0) as NodeOf<T>);
    },
  };
}

/** The id and type of each node in source order, read from the buffer without building any node. */
function walk(reader: MdastReader): { ids: Uint32Array; types: Uint8Array } {
  const ids = new Uint32Array(reader.nodeCount);
  const types = new Uint8Array(reader.nodeCount);
  const depths = new Uint16Array(reader.nodeCount);
  const stack = [0];
  let length = 0;
  for (let id = stack.pop(); id !== undefined; id = stack.pop()) {
    const depth = depths[id] ?? 0;
    if (depth > LIMITS.markdownNesting) throw tooDeep();
    ids[length] = id;
    types[length++] = reader.getNodeType(id);
    const firstChild = stack.length;
    reader.pushChildIds(id, stack);
    for (let at = firstChild; at < stack.length; at++) depths[stack[at] ?? 0] = depth + 1;
  }
  return { ids, types: types.subarray(0, length) };
}
