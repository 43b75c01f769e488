import { graphOf } from '../../impact/graph.js';
import { formatGraphText, formatMermaid } from '../../report/graph.js';
import { formatJson } from '../../report/json.js';
import type { Handler } from '../io.js';
import { openFromFlags, type SessionFlags } from '../session.js';
import { wantsColour } from '../terminal.js';

interface Flags extends SessionFlags {
  format: 'text' | 'json' | 'mermaid';
}

export const run: Handler<Flags> = async (paths, flags, io) => {
  const { workspace, only = () => true } = await openFromFlags(flags, io, paths);
  const graph = await graphOf(workspace, workspace.documents.filter(only));
  const formats = {
    text: () => formatGraphText(graph, { colour: wantsColour(io) }),
    json: () => formatJson({ version: 1, ...graph }),
    mermaid: () => formatMermaid(graph),
  };
  io.stdout.write(formats[flags.format]());
  return 0;
};
