import { stringOf } from '../../code/expression.js';
import { flagOffer, type Framework } from './framework.js';

/** Ruby's OptionParser: `opts.on("-c", "--cone N", "How hot")`. */
export const optionParser: Framework = {
  languages: ['ruby'],
  read: (source) =>
    source
      .calls(/(?<=\.)(?:on|on_tail|on_head|option)(?=[( ]\s*(?:['"]\w+['"],\s*)?['"]-)/g)
      .flatMap(({ args, offset }) => {
        const texts = args.map(stringOf);
        const description = texts.findLast((text) => text?.includes(' ') && !text.startsWith('-'));
        return flagOffer(
          texts.filter((text) => text?.startsWith('-')),
          { offset, description },
        );
      }),
};
