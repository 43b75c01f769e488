import { extensionOf } from '../../base/paths.js';
import type { Language } from '../language.js';
import { cpp } from './cpp.js';
import { csharp } from './csharp.js';
import { go } from './go.js';
import { java } from './java.js';
import { javascript } from './javascript.js';
import { php } from './php.js';
import { python } from './python.js';
import { ruby } from './ruby.js';
import { rust } from './rust.js';
import { shell } from './shell.js';

export const LANGUAGES: readonly Language[] = [
  javascript,
  python,
  go,
  rust,
  java,
  csharp,
  cpp,
  ruby,
  php,
  shell,
];

const BY_EXTENSION = new Map(
  LANGUAGES.flatMap((language) => Object.keys(language.grammars).map((extension) => [extension, language])),
);

const EXTENSION_BY_LABEL = new Map([
  ...[...BY_EXTENSION.keys()].map((extension) => [extension, extension] as const),
  ...LANGUAGES.flatMap(({ labels }) => Object.entries(labels)),
]);

export function languageOf(path: string): Language | undefined {
  return BY_EXTENSION.get(extensionOf(path));
}

/** The extension to read a code block as: `py` for `python`. */
export function extensionOfLabel(label: string): string | undefined {
  return EXTENSION_BY_LABEL.get(label);
}
