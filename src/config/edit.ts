import { isRecord } from '../base/collections.js';
import { parseData, type KeyPath } from '../base/data.js';
import { yaml } from '../base/lazy.js';

/** `coverage.minimum`, `rules.link/missing-anchor.severity` or `map[0].docs`. */
export function parseKey(key: string): KeyPath {
  return (key.match(/\[\d+\]|[^.[\]]+/g) ?? []).map((part) =>
    /^\[?\d+\]?$/.test(part) ? Number(part.replace(/\D/g, '')) : part,
  );
}

/** A value as typed on a command line: YAML where it is that, and else text, as a glob may be. */
export function parseValue(typed: string): unknown {
  const document = yaml().parseDocument(typed);
  return document.errors.length > 0 || /^[*!#&]/.test(typed) ? typed : (document.toJS() ?? typed);
}

/** The YAML with one key set or, for undefined, removed. Comments and the order of keys are kept. */
export function setKey(text: string, file: string, path: KeyPath, value: unknown): string {
  parseData(text, file, 'yaml');
  const document = yaml().parseDocument(text);
  for (let length = 1; length < path.length; length++) {
    const at = path.slice(0, length);
    const parent: unknown = document.getIn(at, true);
    if (!yaml().isScalar(parent)) continue;
    // A rule that was only a severity keeps it when it gets options.
    const replacement = document.createNode(
      at.at(-2) === 'rules' && parent.value !== null ? { severity: parent.value } : {},
    );
    document.setIn(at, Object.assign(replacement, { commentBefore: parent.comment }));
  }
  const old: unknown = document.getIn(path, true);
  if (value === undefined) {
    if (document.hasIn(path)) document.deleteIn(path);
  } else {
    const node = document.createNode(value, { flow: Array.isArray(value) && !value.some(isRecord) });
    document.setIn(
      path,
      Object.assign(node, yaml().isNode(old) && { comment: old.comment, commentBefore: old.commentBefore }),
    );
  }
  return document.toString({ lineWidth: 0, flowCollectionPadding: text.includes('[ ') });
}
