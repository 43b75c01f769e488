import { APPLY, type Scope } from '../agents/dialects.js';
import { splitGlobs } from '../agents/header.js';

export type Kind = 'rule' | 'skill' | 'command' | 'subagent';

/** One piece of instruction, in the terms of the source, wherever it was read from. */
export interface Item {
  kind: Kind;
  name: string;
  /** The frontmatter of its source file. */
  data: Record<string, unknown>;
  text: string;
  /** The file that it was read from. */
  origin: string;
}

/** Below the source folder. */
export function sourceNameOf({ kind, name }: Pick<Item, 'kind' | 'name'>): string {
  return kind === 'skill' ? `skills/${name}/SKILL.md` : `${kind}s/${name}.md`;
}

/** A scope as a rule's frontmatter, with nothing in it that goes without saying. */
export function scopeData({ apply, paths, description }: Scope): Record<string, unknown> {
  return {
    ...(description && { description }),
    ...(paths.length > 0 && { paths }),
    ...((apply === 'auto' || apply === 'manual') && { apply }),
  };
}

export function scopeOf(data: Record<string, unknown>): Scope {
  const paths = splitGlobs(data.paths);
  const apply = APPLY.find((mode) => mode === data.apply) ?? (paths.length > 0 ? 'paths' : 'always');
  return {
    apply,
    paths: apply === 'paths' ? paths : [],
    description: typeof data.description === 'string' ? data.description.trim() : undefined,
  };
}

/** Without blank lines at either end. The first line keeps its indentation, which may make it code. */
export function trimLines(text: string): string {
  return text.replace(/^(?:[ \t]*\n)+/, '').trimEnd();
}
