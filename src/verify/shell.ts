/** One top-level command of a shell block, which may span lines. */
export interface Command {
  text: string;
  /** From 0, within the block. */
  offset: number;
  /** In a block with prompts: what follows the command and is none. */
  shown: string[];
}

/** Splits a script, or a transcript with `$ ` or `> ` prompts, into commands. */
export function splitCommands(block: string): Command[] {
  const lines = block.split('\n');
  const prompt = promptOf(block);
  const commands: Command[] = [];
  let open: { command: Command; scanner: Scanner } | undefined;

  for (const [offset, line] of lines.entries()) {
    if (open) {
      const text = prompt ? line.replace(/^\s*>(?: |$)/, '') : line;
      open.command.text += `\n${text}`;
      if (open.scanner.completes(text)) open = undefined;
    } else if (/^\s*(?:#|$)/.test(line)) continue;
    else if (prompt && !prompt.test(line)) commands.at(-1)?.shown.push(line);
    else {
      const command = { text: prompt ? line.replace(prompt, '') : line, offset, shown: [] };
      const scanner = new Scanner();
      commands.push(command);
      if (!scanner.completes(command.text)) open = { command, scanner };
    }
  }
  return commands;
}

/** The first command decides, so that a `$ ` in a here-document or a `> file` further down makes no transcript. */
export function promptOf(block: string): RegExp | undefined {
  const first = /^[ \t]*([^\s#].*)/m.exec(block)?.[1] ?? '';
  return /^[$>][ \u00a0]/.test(first) ? /^\s*[$>][ \u00a0]+/ : undefined;
}

const OPENERS = new Map([
  ['if', 'fi'],
  ['case', 'esac'],
  ['for', 'done'],
  ['while', 'done'],
  ['until', 'done'],
  ['select', 'done'],
  ['{', '}'],
]);
/** After these a command starts, as it does after an operator. */
const BEFORE_COMMAND = new Set(['if', 'while', 'until', '{', 'then', 'else', 'elif', 'do', '!', 'time']);

const TOKEN =
  /\\.?|<<<|<<(-?)[ \t]*(?:'([^']+)'|"([^"]+)"|\\?([A-Za-z_][\w.-]*))|&&|\|\||[;&|()'"`]|\s+|[^\s\\;&|()'"`<]+|</y;
const IN_QUOTES = /\\.?|\$\(|["`]|[^\\"`$]+|\$/y;

/** Follows as much of the shell's grammar as it takes to tell where a command ends. */
class Scanner {
  /** What would close each open construct. */
  readonly #closers: string[] = [];
  readonly #hereDocuments: { end: string; indented: boolean }[] = [];
  #continued = false;

  /** Takes the next line, and says whether the command ends with it. */
  completes(line: string): boolean {
    const [document] = this.#hereDocuments;
    if (!document) this.#scan(line);
    else if ((document.indented ? line.replace(/^\t+/, '') : line) === document.end)
      this.#hereDocuments.shift();
    return !this.#continued && this.#closers.length === 0 && this.#hereDocuments.length === 0;
  }

  #scan(line: string): void {
    const closers = this.#closers;
    let atCommand = true;
    for (let at = 0; at < line.length;) {
      const closer = closers.at(-1);
      if (closer === "'") {
        const end = line.indexOf("'", at);
        if (end === -1) return;
        closers.pop();
        at = end + 1;
        continue;
      }
      const pattern = closer === '"' ? IN_QUOTES : TOKEN;
      pattern.lastIndex = at;
      const [token = line.charAt(at), dash, ...ends] = pattern.exec(line) ?? [];
      const atWord = at === 0 || /[\s;&|(]/.test(line.charAt(at - 1));
      at += token.length;
      if (closer !== '"' && atWord && token.startsWith('#')) return;
      if (token.trim() === '') continue;

      this.#continued = closer !== '"' && ['\\', '&&', '||', '|'].includes(token);
      const end = ends.find(Boolean);
      if (end) this.#hereDocuments.push({ end, indented: dash === '-' });
      else if (token === closer && (atCommand || /^["`)]$/.test(token))) closers.pop();
      else if (token === '$(' || (token === '(' && closer !== '"')) closers.push(')');
      else if (token === '`' || (closer !== '"' && /^["']$/.test(token))) closers.push(token);
      else if (atCommand && closer !== '"' && OPENERS.has(token)) closers.push(OPENERS.get(token) ?? '');
      atCommand = /^(?:[;&|()]|&&|\|\||\$\()$/.test(token) || (atCommand && BEFORE_COMMAND.has(token));
    }
  }
}
