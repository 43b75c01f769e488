import { nameOf } from '../../base/paths.js';
import { requirementOffer, type ManifestReader } from './manifest.js';

/** Go's `go.mod`. */
export const goMod: ManifestReader = {
  matches: (path) => nameOf(path) === 'go.mod',
  read(text) {
    const [module, version] = [/^module\s+"?([^\s"]+)/m.exec(text), /^go\s+(\d\S*)/m.exec(text)];
    return [
      ...(module?.[1] ? [{ kind: 'package', name: module[1], offset: module.index } as const] : []),
      ...requirementOffer('go', version?.[1] && `>=${version[1]}`, version?.index ?? 0),
    ];
  },
};
