import { withoutComments } from '../../code/comments.js';
import { requirementOffer, type ManifestReader } from './manifest.js';

/** For each manifest: the runtime, and the line that says which versions of it will do. */
const REQUIREMENTS: readonly (readonly [file: RegExp, runtime: string, line: RegExp])[] = [
  [/\.gemspec$/, 'ruby', /required_ruby_version\s*=\s*(?:Gem::Requirement\.new\()?["']([^"']+)/],
  [/(?:^|\/)composer\.json$/, 'php', /(?<="require"\s*:\s*\{[^{}]*)"php"\s*:\s*"([^"]+)"/],
  [/(?:^|\/)pom\.xml$/, 'java', /<(?:maven\.compiler\.(?:release|source)|java\.version)>(?:1\.)?(\d+)</],
  [/(?:^|\/)mix\.exs$/, 'elixir', /\belixir:\s*"([^"]+)"/],
  [/(?:^|\/)CMakeLists\.txt$/, 'cmake', /cmake_minimum_required\s*\(\s*VERSION\s+(\d+(?:\.\d+){0,2})/i],
  [/(?:^|\/)Chart\.yaml$/, 'kubernetes', /^kubeVersion:\s*["']?([^"'\n]+)/m],
];

/** The manifests of which only the runtime that they require is read. */
export const runtimes: ManifestReader = {
  matches: (path) => REQUIREMENTS.some(([file]) => file.test(path)),
  read: (text, path) =>
    REQUIREMENTS.flatMap(([file, runtime, line]) => {
      const found = file.test(path) ? line.exec(withoutComments(path, text)) : undefined;
      // A bare version is the least that will do.
      return requirementOffer(runtime, found?.[1]?.replace(/^(?=\d)/, '>='), found?.index ?? 0);
    }),
};
