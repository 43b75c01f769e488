import { isRecord } from '../base/collections.js';
import { nearest } from '../base/nearest.js';

const SPEC_KEYS = ['name', 'description', 'license', 'compatibility', 'metadata', 'allowed-tools'];
const CLAUDE_KEYS =
  'when_to_use argument-hint arguments disable-model-invocation user-invocable disallowed-tools model effort context agent background hooks paths shell'.split(
    ' ',
  );

export interface SkillFault {
  key: string;
  message: string;
  /** The skill loads all the same. */
  harmless?: boolean;
}

/** How the frontmatter of the skill in a folder departs from the specification at agentskills.io. */
export function skillFaults(data: Record<string, unknown>, folder: string): SkillFault[] {
  const { name, description, compatibility, metadata } = data;
  const faults: SkillFault[] = [];
  const add = (key: string, message: string, harmless?: boolean): unknown =>
    faults.push({ key, message, harmless });

  const normal = typeof name === 'string' || typeof name === 'number' ? String(name).normalize('NFKC') : '';
  if (!normal) add('name', 'The skill has no name');
  else if (normal.length > 64) add('name', 'The name is longer than 64 characters');
  else if (!/^[\p{Ll}\p{Lo}\p{N}]+(?:-[\p{Ll}\p{Lo}\p{N}]+)*$/u.test(normal))
    add('name', `The name "${normal}" is not lower-case letters and digits with single hyphens between them`);
  else if (normal !== folder.normalize('NFKC'))
    add('name', `The name "${normal}" is not that of its folder, ${folder}`);

  if (typeof description !== 'string' || !description.trim())
    add('description', 'The skill has no description to be chosen by');
  else if (description.length > 1024)
    add('description', `The description has ${description.length} characters, and the limit is 1024`);

  if (typeof compatibility === 'string' && compatibility.length > 500)
    add('compatibility', 'compatibility is longer than 500 characters');
  if ((metadata ?? undefined) !== undefined && !isRecord(metadata))
    add('metadata', 'metadata is not a mapping', true);

  const known = [...SPEC_KEYS, ...CLAUDE_KEYS];
  for (const key of Object.keys(data).filter((each) => !known.includes(each))) {
    const meant = nearest(
      key,
      known.filter((each) => !(each in data) && Math.abs(each.length - key.length) <= 1),
    );
    if (meant) add(key, `"${key}" is ignored; the key is "${meant}"`, true);
  }
  return faults;
}
