import { readAgentFiles } from '../workspace/agents.js';
import type { Workspace } from '../workspace/workspace.js';
import { trimLines } from './item.js';
import { fromRoot } from './links.js';
import { readNative } from './native.js';
import type { Difference } from './difference.js';
import type { Prepared } from './prepare.js';
import { readStamp } from './stamp.js';

/** The targets' hand-written files that say nothing but what the source does, as those that were imported do. */
export async function findOriginals(
  workspace: Workspace,
  { source, outputs, targets }: Prepared,
): Promise<Difference[]> {
  const texts = new Set(
    source.items.filter(({ kind }) => kind === 'rule').map(({ text }) => trimLines(text)),
  );
  const generated = new Set(outputs.map(({ path }) => path));
  const originals: Difference[] = [];
  for (const { text, ...file } of await readAgentFiles(workspace, 'main', 'rule')) {
    const { path } = file;
    if (generated.has(path) || !targets.includes(file.agent.name) || readStamp(text)) continue;
    const items = readNative(file, text);
    if (items.length > 0 && items.every((item) => texts.has(fromRoot(item.text, path, workspace.snapshot))))
      originals.push({
        path,
        reason: 'left-over',
        loses: true,
        before: await workspace.snapshot.read(path),
        after: undefined,
      });
  }
  return originals;
}
