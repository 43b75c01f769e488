import { withoutExtension } from '../../base/paths.js';
import { agentNamed } from '../../config/agents.js';
import { firstOf, type Importer } from './collector.js';

export const promptFolder: Importer = {
  find: firstOf('.prompt'),

  async read(home, into) {
    const config = await into.data(`${home}/config.json`);
    const overwrites = config.value.defaultMergeStrategy === 'overwrite';
    into.loseKeys(
      config.path,
      config.value,
      `version${config.value.defaultMergeStrategy === 'smart' ? '' : ' defaultMergeStrategy'}`,
    );

    const files = into.filesIn(`${home}/rules`).map((path) => {
      const name = withoutExtension(path.slice(`${home}/rules/`.length));
      const [, topic = '', editor] = /^([^./]+)(?:\.([^./]+))?/.exec(name) ?? [];
      const written = editor ?? /\.([^./]+)$/.exec(name)?.[1];
      return { path, name: name.replace(/\/index$/, ''), topic, editor: written };
    });
    for (const { path, name, topic, editor } of files) {
      const { body } = await into.markdown(path);
      const rivals = files.flatMap((other) =>
        overwrites && !editor && other.topic === topic ? (agentNamed(other.editor ?? '') ?? []) : [],
      );
      const targets = into.agents(editor, path);
      into.addTargets(targets, path);
      into.addRule(
        name,
        {},
        { priority: editor && 'low', targets, 'exclude-targets': rivals.length > 0 ? rivals : undefined },
        body,
        path,
      );
    }
  },
};
