import { textsIn } from '../../base/collections.js';
import { nameOf } from '../../base/paths.js';
import type { Offer } from '../item.js';
import {
  dependencyOffer,
  openData,
  packageOffer,
  requirementOffer,
  type ManifestReader,
} from './manifest.js';

/** Python's `pyproject.toml`, by the standard or as Poetry writes it, and the one line of `setup.cfg` that matters. */
export const pyproject: ManifestReader = {
  matches: (path) => nameOf(path) === 'pyproject.toml' || nameOf(path) === 'setup.cfg',
  read(text, path) {
    if (path.endsWith('.cfg')) {
      const line = /^python_requires\s*=\s*(.+)/m.exec(text);
      return requirementOffer('python', line?.[1], line?.index ?? 0);
    }
    const root = openData(text, path);
    const [project, poetry] = [root.at('project'), root.at('tool', 'poetry')];
    const lists = [
      project.at('dependencies'),
      ...project.at('optional-dependencies').fields(),
      ...root.at('dependency-groups').fields(),
    ];
    const tables = [
      poetry.at('dependencies'),
      poetry.at('dev-dependencies'),
      ...poetry
        .at('group')
        .fields()
        .map((group) => group.at('dependencies')),
    ];
    return [
      ...[project, poetry].flatMap((table) => [
        ...packageOffer(table.at('name'), table.at('version')),
        ...table
          .at('scripts')
          .fields()
          .map(({ key, offset }): Offer => ({ kind: 'program', name: key, offset })),
      ]),
      ...[project.at('requires-python'), poetry.at('dependencies', 'python')].flatMap((field) =>
        field.text() ? requirementOffer('python', field.text(), field.offset) : [],
      ),
      ...lists.flatMap((list) =>
        textsIn(list.value).map((line) =>
          dependencyOffer(
            /^[\w.-]*/.exec(line)?.[0] ?? '',
            Math.max(0, text.indexOf(line)),
            list !== lists[0],
          ),
        ),
      ),
      ...tables.flatMap((table) =>
        table
          .fields()
          .filter(({ key }) => key !== 'python')
          .map(({ key, offset }) => dependencyOffer(key, offset, table !== tables[0])),
      ),
    ];
  },
};
