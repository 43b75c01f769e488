import { nameOf } from '../../base/paths.js';
import type { ManifestReader } from './manifest.js';
import { recipesIn } from './recipes.js';

/** A recipe's name and its parameters, whose defaults may hold a colon: `serve url="http://a":`. */
const RECIPE = /^@?([A-Za-z_][\w-]*)(?:[ \t](?:[^:\n"']|"[^"\n]*"|'[^'\n]*')*)?:(?!=)/gm;

/** The recipes, aliases and modules of a justfile. */
export const just: ManifestReader = {
  matches: (path) => /^\.?justfile$|\.just$/i.test(nameOf(path)),
  runsAnywhere: true,
  read: (text) => [
    ...recipesIn(text, RECIPE, 'just'),
    ...recipesIn(text, /^(?:alias|mod\??)[ \t]+([\w-]+)/gm, 'just'),
  ],
};

/** The files that a justfile takes more recipes from, as written. */
export function justImports(text: string): string[] {
  return [...text.matchAll(/^import\??[ \t]+["'](.+)["']/gm)].map(([, file = '']) => file);
}
