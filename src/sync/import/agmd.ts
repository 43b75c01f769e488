import { UserError } from '../../base/errors.js';
import { folderOf, joinInside } from '../../base/paths.js';
import { fileName, firstOf, type Collector, type Importer } from './collector.js';

export const agmd: Importer = {
  find: firstOf('directives.md'),

  async read(entry, into) {
    into.targets.add('codex');
    into.addRule('project', {}, {}, await expand(entry, into), entry);
    const local = entry.replace(/\.md$/, '.local.md');
    if (into.snapshot.entries.has(local))
      into.addRule('project.local', {}, {}, await expand(local, into), local);
  },
};

/** Each piece that a directive names becomes a fragment, and the directive its include. */
async function expand(file: string, into: Collector): Promise<string> {
  const include = async (reference: string, line: number): Promise<string[]> => {
    const [, type, name] = /^([\w-]+):(\S+)$/.exec(reference) ?? [];
    if (!type || !name)
      throw new UserError(`"${reference}" is not of the form type:name`, { place: { file, line } });
    const path = joinInside(folderOf(file), '.agmd', type, `${name}.md`) ?? '';
    if (!into.snapshot.entries.has(path)) {
      into.lose(`${file}:${line}`, `${reference}, which is not in the repository's .agmd`);
      return [];
    }
    const fragment = `fragments/${fileName(`${type}/${name}`)}.md`;
    into.files.set(fragment, `${(await into.markdown(path)).body.trim()}\n`);
    return [`<!-- docgate:include ${fragment} -->`, ''];
  };

  const result: string[] = [];
  let open: { word: string; type: string; line: number } | undefined;
  let inFence = false;
  for (const [index, text] of (await into.markdown(file)).body.split('\n').entries()) {
    if (/^\s*(?:```|~~~)/.test(text)) inFence = !inFence;
    const [, word, argument = ''] = inFence ? [] : (/^:::(\w*)\s*(.*?)\s*$/.exec(text) ?? []);
    const line = index + 1;
    if (open && (word === 'end' || word === '')) open = undefined;
    else if (open?.word === 'list') {
      const name = text.trim();
      if (name && !name.startsWith('#'))
        result.push(...(await include(name.includes(':') ? name : `${open.type}:${name}`, line)));
    } else if (word === 'use' || word === 'include') result.push(...(await include(argument, line)));
    else if (word === 'list' || word === 'new') open = { word, type: argument, line };
    else if (word === 'docs') into.lose(`${file}:${line}`, 'the list of doc folders that :::docs makes');
    else result.push(text);
  }
  if (open) throw new UserError(`this :::${open.word} has no :::end`, { place: { file, line: open.line } });
  return result.join('\n').replace(/(?<=-->\n\n)\n/g, '');
}
