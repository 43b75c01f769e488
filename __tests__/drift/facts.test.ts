import { describe, expect, it } from 'vitest';
import { driftIn, expectDrift, fence, fixed, NPM, type Case } from '../support/drift.js';

const SOAK = { ...NPM, 'index.js': 'export function soak({ holdMinutes = 10, rampRate = 10 } = {}) {}\n' };
const LONGER = { 'index.js': ['holdMinutes = 10', 'holdMinutes = 20'] as [string, string] };
const HOLD =
  'package kiln\n\nconst defaultHold = 30 * time.Second\n\ntype Config struct {\n\tHold time.Duration `yaml:"hold_time"`\n}\n\nvar DefaultConfig = Config{Hold: defaultHold}\n';
const FUEL =
  'import argparse\nparser = argparse.ArgumentParser()\nparser.add_argument("--fuel", choices=["gas", "wood", "coal"])\n';
const DEFAULTS = 'export const defaults = {\n  cone: 6,\n  hold: 10,\n  vent: false,\n};\n';

describe('stale/value', () => {
  it.each<Case>([
    [
      'a Default column',
      {
        ...SOAK,
        'README.md': '| Option | Default |\n| - | - |\n| `holdMinutes` | `10` | <<\n| `rampRate` | `10` |',
      },
      LONGER,
    ],
    [
      'a clause right after the second name of a sentence',
      {
        ...SOAK,
        'README.md':
          '`soak()` waits for `holdMinutes`, which defaults to `10`. <<\n\n`soak()` takes `holdMinutes` and a rate, which defaults to `10`.',
      },
      LONGER,
    ],
    [
      '"Default:" under a heading',
      { ...SOAK, 'README.md': '## `holdMinutes`\n\n- Default: `10` <<\n\n## `rampRate`\n\n- Default: `10`' },
      LONGER,
    ],
    [
      'a sentence',
      {
        ...SOAK,
        'README.md': '`holdMinutes` defaults to 10. <<\n\n- `holdMinutes`: how long, 10 by default <<',
      },
      LONGER,
    ],
    [
      'a sentence that has the words of a constant and its value',
      {
        'kiln.py': 'DEFAULT_HOLD_TIME_MS = 30_000\n',
        'README.md':
          'By default the hold time is 30 seconds. <<\n\nBy default the door opens in 30 seconds.\n\nTry a hold time of 30 seconds.',
      },
      { 'kiln.py': ['30_000', '45_000'] },
    ],
    [
      'a default behind a constant, with a unit',
      { 'config.go': HOLD, 'README.md': '## `hold_time`\n\nThe default is 30 seconds. <<' },
      { 'config.go': ['30', '45'] },
    ],
    [
      'a constant of another file',
      {
        'kiln/__init__.py': 'from .limits import MAX_SIZE\n\ndef load(max_size=MAX_SIZE):\n    pass\n',
        'kiln/limits.py': 'MAX_SIZE = 1024 * 1024\n',
        'README.md': '- `max_size`: default 1 MiB <<',
      },
      { 'kiln/limits.py': ['1024 * 1024', '2 * 1024 * 1024'] },
    ],
    [
      'impl Default',
      {
        'src/lib.rs':
          '#[derive(Deserialize)]\npub struct Config {\n    pub vent_open: bool,\n}\nimpl Default for Config {\n    fn default() -> Self {\n        Self { vent_open: true }\n    }\n}\n',
        'README.md': '### `vent_open`\n\nDefault: `True` <<',
      },
      { 'src/lib.rs': ['true', 'false'] },
    ],
    [
      'a list',
      {
        'kiln.py': 'def load(file_types=["a", "b"]):\n    pass\n',
        'README.md': '- `file_types`: defaults to `["a", "b"]` <<',
      },
      { 'kiln.py': ['"b"', '"c"'] },
    ],
    [
      'a help text',
      {
        ...NPM,
        'cli.js': "program.option('--cone <n>', 'How hot', '6');\n",
        'README.md': fence('', '  --cone <n>  How hot\n              (default: "6") <<'),
      },
      { 'cli.js': ["'6'", "'8'"] },
    ],
    [
      'a block that lists the defaults',
      {
        ...NPM,
        'index.js': DEFAULTS,
        'README.md': `## Defaults\n\n${fence('yaml', 'cone: 6\nhold: 10 <<\nvent: false')}`,
      },
      { 'index.js': ['10', '20'] },
    ],
    [
      'a signature',
      { 'kiln.py': 'def fire(cone=6):\n    pass\n', 'README.md': '### `fire(cone=6)` <<' },
      { 'kiln.py': ['6', '8'] },
    ],
    [
      'a dropped value that is used or listed',
      {
        'kiln.py': FUEL,
        'README.md': `${fence('sh', 'kiln --fuel gas\nkiln --fuel=coal <<')}\nOne of gas, wood or coal. <<`,
      },
      { 'kiln.py': [', "coal"', ''] },
    ],
    [
      'a value that a type dropped',
      {
        'index.ts':
          "export type Fuel = 'gas' | 'coal' | 'wood';\nexport interface KilnOptions {\n  fuelKind: Fuel;\n}\n",
        'README.md': "- `fuelKind`: `'coal'` is the hottest <<",
      },
      { 'index.ts': [" | 'coal'", ''] },
    ],
  ])('reports %s', (_, base, change) => expectDrift('stale/value', base, change));

  it.each([
    ['values.yaml', 'door: { retry: { count: 3 } }\nvent: { retry: { count: 3 } }'],
    ['index.js', 'export const defaults = { door: { retry: { count: 3 } }, vent: { retry: { count: 3 } } };'],
    [
      'index.js',
      `import { z } from 'zod';
export const configSchema = z.object({
  door: z.object({ retry: z.object({ count: z.number().default(3) }) }),
  vent: z.object({ retry: z.object({ count: z.number().default(3) }) }),
});`,
    ],
  ])('tells nested settings that end alike by their whole path, in %s', (file, text) =>
    expectDrift(
      'stale/value',
      {
        ...NPM,
        'Chart.yaml': 'name: kiln\n',
        [file]: text,
        'README.md':
          '| Option | Default |\n| - | - |\n| `door.retry.count` | `3` |\n| `vent.retry.count` | `3` | <<',
      },
      { [file]: text.replace(/3(?!.*3)/s, '5') },
    ),
  );

  it.each<Case>([
    [
      'an example sets the old value',
      { ...SOAK, 'README.md': fence('js', 'soak({ holdMinutes: 10 });') + fence('yaml', 'holdMinutes: 10') },
      LONGER,
    ],
    [
      'an empty default is filled in later',
      { 'kiln.py': 'def fire(fuel_kind="gas"):\n    pass\n', 'README.md': '`fuel_kind` defaults to `gas`.' },
      { 'kiln.py': 'def fire(fuel_kind=""):\n    use(fuel_kind or "gas")\n' },
    ],
    ['the doc was wrong before too', { ...SOAK, 'README.md': '`holdMinutes` defaults to 5.' }, LONGER],
    [
      'the value is only spelled otherwise',
      { 'config.go': HOLD, 'README.md': '## `hold_time`\n\nDefault: `30s`' },
      { 'config.go': ['30 * time.Second', '30000 * time.Millisecond'] },
    ],
    [
      'the default is now computed',
      { ...SOAK, 'README.md': '`holdMinutes` defaults to 10.' },
      { 'index.js': ['holdMinutes = 10', 'holdMinutes = guess()'] },
    ],
    [
      'a namesake keeps that default',
      {
        ...SOAK,
        'other.js': 'export function dry({ holdMinutes = 10 }) {}\n',
        'README.md': '`holdMinutes` defaults to 10.',
      },
      LONGER,
    ],
    [
      "the default in the sentence is another's",
      { ...SOAK, 'README.md': '`rampRate` goes with `holdMinutes` and defaults to 10.' },
      LONGER,
    ],
    [
      'a value only changed its case',
      { 'kiln.py': FUEL, 'README.md': fence('sh', 'kiln --fuel coal') },
      { 'kiln.py': ['"coal"', '"COAL"'] },
    ],
    [
      'a sentence in plain words is right about another constant',
      {
        'kiln.py': 'DEFAULT_PORT = 8000\nDEFAULT_ADMIN_PORT = 8000\n',
        'README.md': 'The default port of the panel is 8000.',
      },
      { 'kiln.py': ['DEFAULT_PORT = 8000', 'DEFAULT_PORT = 9000'] },
    ],
    [
      'a sentence in plain words is part of the entry of something else',
      { 'kiln.py': 'DEFAULT_PORT = 8000\n', 'README.md': '## `proxy`\n\nThe default port is 8000.' },
      { 'kiln.py': ['8000', '9000'] },
    ],
  ])('is quiet when %s', (_, base, change) => expectDrift('stale/value', base, change));

  it('reports a sentence that has the words of a flag and its default, and writes the new one', async () => {
    const base = {
      'cli.py': 'import argparse\nparser.add_argument("--port", default=8000)\n',
      'README.md': 'It listens on port 8000 by default.',
    };
    expect(await fixed(base, { 'cli.py': ['8000', '9000'] })).toBe('It listens on port 9000 by default.');
  });

  it('gives both values and the place in the code', async () => {
    expect(await driftIn({ ...SOAK, 'README.md': '`holdMinutes` defaults to `10`.' }, LONGER)).toMatchObject([
      { message: 'The default of `holdMinutes` is now `20`, not `10`', cause: { file: 'index.js', line: 1 } },
    ]);
  });

  it.each([
    ['`30s`', '`120s`'],
    ['30 seconds', '120 seconds'],
    ['30,000 ms', '120,000 ms'],
  ])('writes the new value as the doc wrote %s', async (before, after) => {
    const doc = (value: string) => `- \`hold_time\`: defaults to ${value}\n`;
    expect(
      await fixed(
        { 'config.go': HOLD, 'README.md': doc(before) },
        { 'config.go': ['30 * time.Second', '2 * time.Minute'] },
      ),
    ).toBe(doc(after));
  });
});

const NODE = {
  'package.json':
    '{\n  "name": "kiln",\n  "version": "1.2.0",\n  "engines": { "node": ">=18" },\n  "peerDependencies": { "react": "^17 || ^18" }\n}',
};
const NODE_20 = { 'package.json': ['>=18', '>=20'] as [string, string] };

describe('stale/version', () => {
  it("is quiet in the README of a package whose neighbour's requirement rose", () =>
    expectDrift(
      'stale/version',
      {
        'apps/web/package.json': '{ "name": "web", "engines": { "node": ">=18" } }',
        'packages/core/package.json': '{ "name": "core" }',
        'packages/core/README.md': 'Requires Node.js 18 or later.',
      },
      { 'apps/web/package.json': ['>=18', '>=20'] },
    ));

  it.each<Case>([
    [
      'engines',
      {
        ...NODE,
        'README.md': 'Requires [Node.js](https://nodejs.org) 18 or later. <<\n\nIt fires to cone 18.',
      },
      NODE_20,
    ],
    [
      'the text of a link',
      { ...NODE, 'README.md': 'Install [Node 18 or later](https://nodejs.org). <<' },
      NODE_20,
    ],
    [
      'a badge',
      { ...NODE, 'README.md': '![node](https://img.shields.io/badge/node-%3E%3D18-green) <<' },
      NODE_20,
    ],
    [
      'a peer dependency',
      { ...NODE, 'README.md': 'You need React 17+. <<' },
      { 'package.json': ['^17 || ', ''] },
    ],
    [
      'requires-python, in a translation',
      {
        'pyproject.toml': '[project]\nrequires-python = ">=3.8,<4"\n',
        'README.es.md': 'Funciona con Python 3.8 en adelante. <<',
      },
      { 'pyproject.toml': ['3.8', '3.10'] },
    ],
    [
      'go',
      { 'go.mod': 'module a\n\ngo 1.21\n', 'docs/a.md': '## Prerequisites\n\n- Go 1.21 <<' },
      { 'go.mod': ['1.21', '1.22.0'] },
    ],
    [
      'rust-version',
      { 'Cargo.toml': '[package]\nrust-version = "1.70"\n', 'README.md': 'The MSRV is 1.70. <<' },
      { 'Cargo.toml': ['1.70', '1.75'] },
    ],
  ])('reports %s', (_, base, change) => expectDrift('stale/version', base, change));

  it.each<Case>([
    [
      'one function needs it',
      { ...NODE, 'README.md': '## `fire()`\n\nThis is supported on Node 18+.' },
      NODE_20,
    ],
    [
      'it is part of a title',
      { ...NODE, 'README.md': 'We follow the [Node 18+ release policy](https://example.com).' },
      NODE_20,
    ],
    [
      'a page is named for the step between two versions',
      { ...NODE, 'docs/v1beta1-to-v1.md': 'Requires Node 18.' },
      NODE_20,
    ],
    ['a section is', { ...NODE, 'README.md': '## From 1.x to 2.0\n\nRequires Node 18.' }, NODE_20],
    [
      "another Terraform module's requirement rose",
      {
        'a/versions.tf': 'terraform {\n  required_version = ">= 0.14"\n}\n',
        'b/versions.tf': 'terraform {\n  required_version = ">= 0.13"\n}\n',
        'b/README.md': 'Requires Terraform 0.14 or newer.',
      },
      { 'a/versions.tf': ['0.14', '1.3'] },
    ],
    [
      'a page calls itself obsolete',
      { ...NODE, 'README.md': '# Kiln (Obsolete)\n\n## Requirements\n\nRequires Node 18.' },
      NODE_20,
    ],
    [
      "another chart's requirement rose",
      {
        'charts/a/Chart.yaml': 'name: a\nkubeVersion: ">=1.11.0-0"\n',
        'charts/b/Chart.yaml': 'name: b\n',
        'charts/b/README.md': 'Requires Kubernetes 1.11.',
      },
      { 'charts/a/Chart.yaml': ['1.11', '1.19'] },
    ],
    ['it goes with a past release', { ...NODE, 'README.md': '- Node 18 or newer: kiln v0.13.0' }, NODE_20],
    [
      'the requirement was lowered',
      { ...NODE, 'README.md': 'Requires Node 18.' },
      { 'package.json': ['>=18', '>=16'] },
    ],
    [
      'the major version that the doc names still does',
      { ...NODE, 'README.md': 'Requires Node 18.' },
      { 'package.json': ['>=18', '>=18.17'] },
    ],
    [
      'one feature deep in a manual needs it',
      { ...NODE, 'README.md': `${'Text.\n\n'.repeat(80)}## Streaming\n\nRequires Node 18.` },
      NODE_20,
    ],
    ['the sentence is about the runtime', { ...NODE, 'README.md': 'Node 18+ ships fetch.' }, NODE_20],
    [
      'the version is no requirement',
      {
        ...NODE,
        'docs/loaders.md': 'Loaders changed with Node.js 18.\n\nIf your own project is on Node 18+, say so.',
      },
      NODE_20,
    ],
    [
      'the doc is of a package that asks for less',
      {
        ...NODE,
        'glaze/package.json': '{ "engines": { "node": ">=18" } }',
        'glaze/README.md': 'Requires Node 18.',
      },
      NODE_20,
    ],
  ])('is quiet when %s', (_, base, change) => expectDrift('stale/version', base, change));

  it("fixes a version, and takes a pin of the project's last release for a notice", async () => {
    const base = { ...NODE, 'README.md': 'Requires Node 18.\n\n`npx kiln@1.2.0`, new in kiln 1.2.0\n' };
    const change = {
      'package.json': NODE['package.json'].replace('>=18', '>=20.12').replace('1.2.0', '1.3.0'),
    };
    expect((await driftIn(base, change)).map(({ severity }) => severity)).toEqual(['warning', 'notice']);
    expect(await fixed(base, change)).toBe('Requires Node 20.12.\n\n`npx kiln@1.3.0`, new in kiln 1.2.0\n');
  });
});

const python = (parameters: string) => ({ 'kiln.py': `def fire(${parameters}):\n    pass\n` });
const typescript = (...lists: string[]) => ({
  'index.ts': lists.map((list) => `export declare function fireKiln(${list}): void;\n`).join(''),
});
const call = (args: string) => fence('python', `from kiln import fire\nfire(${args}`);

describe('stale/signature', () => {
  it.each<Case>([
    [
      'a call with too many arguments',
      {
        'go.mod': 'module a/kiln\n',
        'kiln.go': 'package kiln\n\nfunc Fire(cone, hold int) {}\n',
        'README.md': fence('go', 'kiln.Fire(6, 15) <<'),
      },
      { 'kiln.go': [', hold', ''] },
    ],
    ['a call with too few', { ...python('cone'), 'README.md': call('6) <<') }, python('cone, hold')],
    [
      'an argument that must now be named',
      { ...python('cone, hold=1'), 'README.md': call('6, 2) <<') },
      python('cone, *, hold=1'),
    ],
    [
      'a constructor',
      {
        'kiln.py': 'class Kiln:\n    def __init__(self):\n        pass\n',
        'README.md': fence('python', 'import kiln\nkiln.Kiln() <<'),
      },
      { 'kiln.py': ['self', 'self, fuel'] },
    ],
    [
      'a written signature',
      { ...typescript('cone: number, hold: number'), 'README.md': '### `fireKiln(cone, hold)` <<' },
      typescript('cone: number'),
    ],
  ])('reports %s', (_, base, change) => expectDrift('stale/signature', base, change));

  it.each<Case>([
    [
      'parameters that changed places',
      { ...typescript('cone: number, hold: number'), 'README.md': '### `fireKiln(cone, hold)` <<' },
      typescript('hold: number, cone: number'),
    ],
    [
      'an entry of a list of parameters',
      {
        ...typescript('cone: number, hold: number'),
        'README.md': '### `fireKiln`\n\n- `cone`: how hot\n- `hold`: how long <<',
      },
      typescript('cone: number'),
    ],
  ])('reports %s in a change', (_, base, change) =>
    expectDrift('stale/signature', base, change, { audit: false }),
  );

  it.each<Case>([
    ['the new parameter is optional', { ...python('cone'), 'README.md': call('6)') }, python('cone, hold=0')],
    [
      'the function takes any number',
      { ...python('cone, hold'), 'README.md': call('6, 2)') },
      python('*steps'),
    ],
    [
      'the example leaves arguments out',
      { ...python('cone'), 'README.md': call('...)') + '\n`fire()`' },
      python('cone, hold'),
    ],
    [
      'an overload still fits',
      { ...typescript('cone: number'), 'README.md': fence('ts', 'fireKiln(6);') },
      typescript('cone: number, hold: number', 'cone: number'),
    ],
    [
      'a positional parameter was renamed',
      { ...typescript('cone: number'), 'README.md': '### `fireKiln(cone)`' },
      typescript('heat: number'),
    ],
    [
      'plain JavaScript gains a parameter',
      { 'index.js': 'export function fireKiln(cone) {}\n', 'README.md': fence('js', 'fireKiln(6);') },
      { 'index.js': ['cone', 'cone, done'] },
    ],
    [
      'a method now passes on whatever it is given',
      {
        'lib/kiln.rb': 'class Kiln\n  def fire_to(top_cone, speed)\n  end\nend\n',
        'README.md': '## `Kiln`\n\n### `#fire_to(top_cone, speed)`\n\nFires.\n\n- `top_cone`: how hot',
      },
      { 'lib/kiln.rb': ['top_cone, speed', '...'] },
    ],
  ])('is quiet when %s', (_, base, change) => expectDrift('stale/signature', base, change));
});

const COOL = { ...NPM, 'index.js': 'export function coolDown() {}\n' };
const MARKED = { 'index.js': '/** @deprecated Use `anneal` instead. */\nexport function coolDown() {}\n' };

describe('stale/deprecated', () => {
  it.each<Case>([
    ['@deprecated', { ...COOL, 'README.md': 'Call `coolDown()`. <<' }, MARKED],
    [
      "Go's comment",
      { 'kiln.go': 'package kiln\n\nfunc CoolDown() {}\n', 'README.md': '`kiln.CoolDown()` <<' },
      { 'kiln.go': ['func', '// Deprecated: use Anneal.\nfunc'] },
    ],
    [
      "Rust's attribute",
      { 'src/lib.rs': 'pub fn cool_down() {}\n', 'README.md': '`cool_down()` <<' },
      { 'src/lib.rs': ['pub', '#[deprecated]\npub'] },
    ],
    [
      'a warning on entry',
      { 'kiln.py': 'def cool_down():\n    pass\n', 'README.md': '`cool_down()` <<' },
      { 'kiln.py': ['pass', 'warnings.warn("Use anneal()", DeprecationWarning)'] },
    ],
    [
      'an input',
      {
        'action.yml': 'inputs:\n  version:\n    description: Which.\n',
        'README.md': fence('yaml', '- uses: acme/kiln@v1\n  with:\n    version: 1 <<'),
      },
      { 'action.yml': ['Which.', 'Which.\n    deprecationMessage: Use cone.'] },
    ],
  ])('reports %s', (_, base, change) => expectDrift('stale/deprecated', base, change));

  it.each<Case>([
    [
      'the doc says so somewhere',
      { ...COOL, 'README.md': 'Call `coolDown()`.\n\n## Notes\n\n`coolDown` is deprecated.' },
      MARKED,
    ],
    [
      'the name lives on in good standing',
      { ...COOL, 'cool.js': COOL['index.js'], 'README.md': '`coolDown()`' },
      MARKED,
    ],
  ])('is quiet when %s', (_, base, change) => expectDrift('stale/deprecated', base, change));

  it('gives the successor', async () => {
    expect(await driftIn({ ...COOL, 'README.md': '`coolDown()`' }, MARKED)).toMatchObject([
      { hint: expect.stringContaining('Use anneal') },
    ]);
  });
});
