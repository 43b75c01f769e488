import { UserError } from '../../base/errors.js';
import { withoutComments } from '../../code/comments.js';
import { literal, type Expression } from '../../code/expression.js';
import { unquote, word } from '../../code/read-expression.js';
import type { Offer } from '../item.js';
import { requirementOffer, type ManifestReader } from './manifest.js';

/** `terraform fmt` puts a block's header and its closing brace at the margin. */
const BLOCK = /^(variable|output)[ \t]+"?([\w-]+)"?[ \t]*\{(?:(.*)\}[ \t]*$|([^]*?)^\})?/dgm;

/** The variables and outputs of a Terraform module, and the version of Terraform that it needs. */
export const terraform: ManifestReader = {
  matches: (path) => path.endsWith('.tf'),
  read(text, path) {
    const code = withoutComments(path, text);
    const version = /^\s*required_version\s*=\s*"(.*)"/m.exec(code);
    return [
      ...[...code.matchAll(BLOCK)].map(
        ({ 1: block, 2: name = '', 3: inline, 4: body = inline, index }): Offer => {
          if (body === undefined) throw new UserError(`no end to the block of "${name}"`);
          const attribute = (key: string): string | undefined =>
            new RegExp(`^ {0,2}${key}\\s*=\\s*(.*\\S)`, 'm').exec(body)?.[1];
          const description = attribute('description');
          return {
            kind: block === 'variable' ? 'input' : 'output',
            name,
            offset: index,
            default: valueOf(attribute('default')),
            description: description?.startsWith('"') ? unquote(description) : undefined,
            shape: body.replaceAll(name, ''),
          };
        },
      ),
      ...requirementOffer(
        'terraform',
        version?.[1],
        (version?.index ?? 0) + (version?.[0].search(/\S/) ?? 0),
      ),
    ];
  },
};

function valueOf(written: string | undefined): Expression | undefined {
  if (written === undefined) return undefined;
  return /^"[^"]*"$/.test(written) ? literal(unquote(written)) : word(written, 0);
}
