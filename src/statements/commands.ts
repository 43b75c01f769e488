import { routeName } from '../surface/routes.js';
import { mentionAt, type Passage } from './passages.js';
import type { Statement } from './statement.js';

/** A quoted string, a comment, what ends a command, a continued line, or a word. */
const TOKEN = /"(?:[^"\\\n]|\\.)*"|'[^'\n]*'|(?<=^|\s)#.*|\\\n|&&|\|\|?(?=\s)|[;\n]|\$\(|[^\s"';]+/gm;
/** In `--a=b`, `[--a <b>]`, `-a,` or `-a|--all`. */
const FLAG = /(?<=^|[[(|,/])--?[A-Za-z](?:[\w.-]*\w)?/g;
const PROMPT = /^(?:[$%>❯]|[Uu]sage:|run:|-)$/;
const LOCAL_URL = /^["']?(?:https?:\/\/)?(?:localhost|127\.0\.0\.1|0\.0\.0\.0)(?::\d+)?(?=\/\w)/;

/** The flags, subcommands and local routes in some lines of shell, or in a pasted help text. */
export function commandStatements(passage: Passage): Statement[] {
  const statements: Statement[] = [];
  const tokens = [...passage.text.matchAll(TOKEN)];
  /** The words of the command so far, without its flags. */
  let words: string[] = [];
  let lineStart = 0;
  /** In a help text the line starts with its flags, and the rest describes them. */
  let isHelpLine = false;

  for (const [position, { 0: token, index }] of tokens.entries()) {
    if (/^(?:&&|\|\|?|[;\n]|\$\()$/.test(token)) {
      [words, isHelpLine, lineStart] = [[], false, token === '\n' ? index + 1 : lineStart];
      continue;
    }
    if (/^(?:#|\\\n)/.test(token) || (words.length === 0 && PROMPT.test(token))) continue;

    const flags = /^["']/.test(token) ? [] : [...token.matchAll(FLAG)];
    isHelpLine ||= flags.length > 0 && words.length === 0;
    const isDescribed = isHelpLine && /\S {2,}[A-Za-z]/.test(passage.text.slice(lineStart, index));
    for (const flag of flags) {
      const end = flag.index + flag[0].length;
      const next = tokens[position + 1];
      const [value, at] =
        token[end] === '=' && token.length > end + 1
          ? [token.slice(end + 1), index + end + 1]
          : [next?.[0], next?.index];
      const mention = mentionAt(passage, index + flag.index, flag[0]);
      const entry = { list: `help ${passage.offset}`, endLine: mention.range.line, subjects: [] };
      statements.push({
        ...mention,
        name: flag[0],
        form: 'flag',
        path: isHelpLine ? [] : [...words],
        standsAlone: !isDescribed,
        entry: isHelpLine && !isDescribed && passage.block ? entry : undefined,
        value:
          value && at !== undefined && /^["']?\w/.test(value) ? mentionAt(passage, at, value) : undefined,
      });
    }
    if (flags.length > 0 || isHelpLine) continue;

    const host = LOCAL_URL.exec(token)?.[0];
    if (host) {
      const path = /^[^\s?#"']*/.exec(token.slice(host.length))?.[0] ?? '';
      const mention = mentionAt(passage, index + host.length, path);
      statements.push({ ...mention, name: routeName(path), form: 'route', path: [], standsAlone: true });
    } else if (words.length > 0 && words.length < 5 && /^[a-z][\w:-]*$/.test(token)) {
      statements.push({
        ...mentionAt(passage, index, token),
        name: token,
        form: 'command',
        path: [...words],
        standsAlone: false,
      });
    }
    // `A=1 kiln` sets a variable, and runs kiln.
    if (words.length > 0 || !/^\w+=/.test(token)) words.push(token);
  }
  return statements;
}
