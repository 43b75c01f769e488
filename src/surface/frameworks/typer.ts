import { stringOf } from '../../code/expression.js';
import { commandOf, optionOffers } from './click.js';
import type { Framework } from './framework.js';

/** typer, where a parameter of a command is a flag: `def fire(hold_minutes: int = typer.Option(10))`. */
export const typer: Framework = {
  languages: ['python'],
  read(source) {
    if (!/\btyper\b/.test(source.text)) return [];
    const options = source.calls(/\b(?:Option|Argument)(?=\()/g);
    return source.declarations.flatMap((declaration) => {
      const parameters = declaration.kind === 'function' ? (source.parametersOf(declaration) ?? []) : [];
      const owners = commandOf(declaration, source).map(({ name }) => name);
      const end = declaration.node.childForFieldName('body')?.startIndex ?? 0;
      return parameters.flatMap(({ name, offset, default: value }, index) => {
        const next = parameters[index + 1]?.offset ?? end;
        // The call is the parameter's default, or stands in its `Annotated[…]`.
        const call = options.find((option) => offset < option.offset && option.offset < next);
        if (call ? call.name === 'Argument' : owners.length === 0 || !value) return [];
        const written =
          call?.args.map(stringOf).filter((text): text is string => text?.startsWith('-') === true) ?? [];
        const spellings = written.some((flag) => flag.startsWith('--'))
          ? written
          : [`--${name.replaceAll('_', '-')}`, ...written];
        const settings = call ?? {
          kind: 'call',
          name,
          args: [],
          keywords: [],
          spreads: false,
          offset: offset + 1,
        };
        const first = stringOf(call?.args[0])?.startsWith('-') ? undefined : call?.args[0];
        const fallback = value === call ? first : value;
        return optionOffers(settings, spellings, owners, fallback && { default: fallback });
      });
    });
  },
};
