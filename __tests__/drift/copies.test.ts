import { describe, expect, it } from 'vitest';
import { changeOf, driftIn, expectDrift, fence, fixed, NPM, type Case } from '../support/drift.js';

const HELP = {
  ...NPM,
  'cli.js': "program.option('--vent', 'Open the vent during the first hour of firing');\n",
};
const REWORDED = {
  'cli.js': ['during the first hour of firing', 'until the kiln has reached three hundred degrees'] as [
    string,
    string,
  ],
};
const MESSAGE =
  'export function fire() {\n  throw new Error(`The door of the kiln is still open: ${door}`);\n}\n';
const SHUT = { 'index.js': ['is still open', 'must be shut'] as [string, string] };
const CODE =
  'export function rampRate(cone, thickness) {\n  const degrees = degreesOfCone(cone);\n  const hours = Math.max(4, thickness * 2);\n  return degrees / hours;\n}';

describe('stale/text', () => {
  it.each<Case>([
    [
      'a wrapped help text',
      {
        ...HELP,
        'README.md': fence('', '  --vent  Open the vent during the first <<\n          hour of firing'),
      },
      REWORDED,
    ],
    [
      "an input's description in a table",
      {
        'action.yml': 'inputs:\n  cone:\n    description: The cone that the kiln fires to.\n',
        'README.md': '| Input | Meaning |\n| - | - |\n| `cone` | The cone that the kiln fires to. | <<',
      },
      { 'action.yml': ['fires to', 'stops at'] },
    ],
    [
      'an error message',
      { 'index.js': MESSAGE, 'README.md': 'It says `The door of the kiln is still open`. <<' },
      SHUT,
    ],
    [
      'a command of a Makefile',
      {
        Makefile: 'test:\n\tpytest --cov=kiln tests/\n',
        'CONTRIBUTING.md': fence('', 'pytest --cov=kiln tests/ <<'),
      },
      { Makefile: ['tests/', 'spec/'] },
    ],
    [
      'an unmarked copy of code',
      { 'index.js': CODE, 'README.md': fence('js', CODE.replace('* 2);', '* 2); <<')) },
      { 'index.js': ['* 2', '* 3'] },
    ],
  ])('reports %s', (_, base, change) => expectDrift('stale/text', base, change));

  it.each<Case>([
    [
      'only punctuation and case changed',
      { ...HELP, 'README.md': fence('', '--vent  Open the vent during the first hour of firing') },
      { 'cli.js': ['of firing', 'of Firing.'] },
    ],
    [
      'the same text stands elsewhere',
      { 'index.js': MESSAGE, 'other.js': MESSAGE, 'README.md': '`The door of the kiln is still open`' },
      SHUT,
    ],
    [
      'the doc says the same in its own prose',
      { 'index.js': MESSAGE, 'README.md': 'Check whether the door of the kiln is still open.' },
      SHUT,
    ],
    [
      'a placeholder now gives the end of the text',
      { 'index.js': MESSAGE, 'README.md': '`The door of the kiln is still open`' },
      { 'index.js': ['still open', '%s'] },
    ],
    [
      'the text is now put together from pieces',
      { 'index.js': MESSAGE, 'README.md': '`The door of the kiln is still open`' },
      { 'index.js': ['door of the kiln', 'door of ` + PART + `'] },
    ],
    [
      'only a test inside a Rust file had it',
      {
        'src/lib.rs':
          '#[cfg(test)]\nmod tests {\n  const A: &str = "The door of the kiln is still open";\n}\n',
        'README.md': '`The door of the kiln is still open`',
      },
      { 'src/lib.rs': SHUT['index.js'] },
    ],
    [
      "the code only looked for another program's text",
      {
        'index.js': 'if (output.includes("The door of the kiln is still open")) retry();\n',
        'README.md': '`The door of the kiln is still open`',
      },
      SHUT,
    ],
    [
      'a diff shows it',
      { 'index.js': MESSAGE, 'README.md': fence('diff', '+ The door of the kiln is still open') },
      SHUT,
    ],
    [
      'the code was only formatted',
      { 'index.js': CODE, 'README.md': fence('js', CODE) },
      { 'index.js': ['(4, thickness * 2);', '(\n    4,\n    thickness * 2,\n  )'] },
    ],
    [
      'the block only resembles the code',
      { 'index.js': CODE, 'README.md': fence('js', CODE.replace('degreesOfCone', 'lookUp')) },
      { 'index.js': ['* 2', '* 3'] },
    ],
  ])('is quiet when %s', (_, base, change) => expectDrift('stale/text', base, change));

  it('writes the new text, wrapped as the copy was', async () => {
    const doc = fence('', '  --vent  Open the vent during the first\n          hour of firing');
    expect(await fixed({ ...HELP, 'README.md': doc }, REWORDED)).toBe(
      fence(
        '',
        '  --vent  Open the vent until the kiln\n          has reached three hundred\n          degrees',
      ),
    );
  });
});

const flags = (...names: string[]) => ({
  ...NPM,
  'cli.js': `program${names.map((name) => `\n  .option('--${name}')`).join('')};\n`,
});
const [THREE, FOUR] = [flags('cone', 'hold', 'vent'), flags('cone', 'hold', 'vent', 'ramp')];
const LIST = '- `--cone` <<\n- `--hold`\n- `--vent`';
const inputs = (...names: string[]) => ({
  'action.yml': `inputs:\n${names.map((name) => `  ${name}:\n    description: It.\n`).join('')}`,
});
const fuels = (...names: string[]) => ({
  'index.ts': `export type Fuel = ${names.map((name) => `'${name}'`).join(' | ')};\n`,
});
const variables = (...names: string[]) => ({
  'index.js': `export function read() {\n${names.map((name) => `  use(process.env.KILN_${name});\n`).join('')}}\n`,
});
const CONTENTS =
  '# Kiln\n\n- [Load](#load)\n- [Fire](#fire)\n- [Cool](#cool) <<\n\n## Load\n\n## Fire\n\n## Cool\n';

const bullets = (...names: string[]) => names.map((name) => `- \`--${name}\`: Sets it.`).join('\n');

describe('coverage/missing-entry', () => {
  it.each<Case>([
    ['a list', { ...THREE, 'README.md': LIST }, FOUR],
    [
      'a table of variables',
      {
        ...variables('A1', 'B1', 'C1'),
        'README.md': '| Name | Use |\n| - | - |\n| `KILN_A1` | a | <<\n| `KILN_B1` | b |\n| `KILN_C1` | c |',
      },
      variables('A1', 'B1', 'C1', 'D1'),
    ],
    ['a run of headings', { ...THREE, 'README.md': '## `--cone` <<\n\n## `--hold`\n\n## `--vent`' }, FOUR],
    [
      'a help text',
      { ...THREE, 'README.md': fence('', 'Options:\n  --cone  Hot <<\n  --hold  Long\n  --vent  Air') },
      FOUR,
    ],
    [
      'a usage block',
      {
        ...inputs('cone', 'hold', 'vent'),
        'README.md': fence(
          'yaml',
          '- uses: acme/kiln@v1\n  with:\n    # Hot.\n    cone: 6 <<\n    # Long.\n    hold: 1\n    # Air.\n    vent: true',
        ),
      },
      inputs('cone', 'hold', 'vent', 'ramp'),
    ],
    [
      'a "one of" sentence',
      { ...fuels('gas', 'wood', 'coal'), 'README.md': 'It is one of `gas`, `wood` or `coal`. <<' },
      fuels('gas', 'wood', 'coal', 'oil'),
    ],
    [
      'a list whose doc has the new name only as a word',
      { ...THREE, 'README.md': `${LIST}\n\nThe \`ramp\` of a kiln is how fast it heats.` },
      FOUR,
    ],
    [
      'a reference in several lists, at the one with the nearest sibling',
      {
        ...flags('cone', 'hold', 'vent', 'fuel', 'door', 'lamp', 'bell', 'fan'),
        'README.md': `## Heat\n\n${bullets('cone', 'hold', 'vent', 'fuel')}\n\n## Parts\n\n${bullets('door', 'lamp', 'bell', 'fan').replace('\n', ' <<\n')}`,
      },
      flags('cone', 'hold', 'vent', 'fuel', 'door', 'lamp', 'bell', 'fan', 'ramp'),
    ],
    [
      'a table of the fields of a Go config',
      {
        'go.mod': 'module example.com/kiln\n',
        'config.go': 'package kiln\n\ntype Config struct {\n\tCone int\n\tHold int\n\tVent bool\n}\n',
        'README.md': '| Field | Use |\n| - | - |\n| Cone | a | <<\n| Hold | b |\n| Vent | c |',
      },
      { 'config.go': ['\tVent bool\n', '\tVent bool\n\tRampRate int\n'] },
    ],
    [
      'a list of the fields of Rust options',
      {
        'Cargo.toml': '[package]\nname = "kiln"\n',
        'src/lib.rs':
          'pub struct KilnOptions {\n    pub cone: u8,\n    pub hold: u8,\n    pub vent: bool,\n}\n',
        'README.md': '- `cone`: a <<\n- `hold`: b\n- `vent`: c',
      },
      { 'src/lib.rs': ['    pub vent: bool,\n', '    pub vent: bool,\n    pub ramp_rate: u8,\n'] },
    ],
    ['a table of contents', { 'README.md': CONTENTS }, { 'README.md': `${CONTENTS}\n## Unload\n` }],
  ])('reports %s', (_, base, change) => expectDrift('coverage/missing-entry', base, change));

  it.each<Case>([
    [
      'the list was a selection',
      { ...flags('cone', 'hold', 'vent', 'fuel', 'door'), 'README.md': LIST.replace(' <<', '') },
      flags('cone', 'hold', 'vent', 'fuel', 'door', 'ramp'),
    ],
    [
      'the list says that it is one',
      { ...THREE, 'README.md': `Some flags, for example:\n\n${LIST.replace(' <<', '')}` },
      FOUR,
    ],
    [
      'the doc has the new item elsewhere',
      { ...THREE, 'README.md': `${LIST.replace(' <<', '')}\n\nSoon there is \`--ramp\`.` },
      FOUR,
    ],
    [
      'the code sets the new option for itself',
      {
        ...NPM,
        'index.js': 'export function fire(opts) {\n  run(opts.cone, opts.hold, opts.vent);\n}\n',
        'README.md': '- `cone`: a\n- `hold`: b\n- `vent`: c',
      },
      { 'index.js': ['  run(', '  if (!opts.isWarm) fire({ ...opts, isWarm: true });\n  run('] },
    ],
    [
      'the new flag is hidden',
      { ...THREE, 'README.md': LIST.replace(' <<', '') },
      { 'cli.js': [';', ".addOption(new Option('--ramp').hideHelp());"] },
    ],
    [
      'an example happens to set every input',
      {
        ...inputs('cone', 'hold', 'vent'),
        'README.md': fence('yaml', '- uses: acme/kiln@v1\n  with:\n    cone: 6\n    hold: 1\n    vent: true'),
      },
      inputs('cone', 'hold', 'vent', 'ramp'),
    ],
    [
      'the values are given as examples',
      { ...fuels('gas', 'wood', 'coal'), 'README.md': 'Use a fuel such as gas, wood or coal.' },
      fuels('gas', 'wood', 'coal', 'oil'),
    ],
    [
      'a heading that the contents had left out is reworded',
      { 'README.md': `${CONTENTS.replace(' <<', '')}\n## Unlaod\n` },
      { 'README.md': ['Unlaod', 'Unload'] },
    ],
    [
      'the contents never listed that level',
      { 'README.md': `${CONTENTS.replace(' <<', '')}\n### Slowly\n` },
      { 'README.md': ['### Slowly', '### Slowly\n\n### Fast'] },
    ],
    [
      'a variable is only read in one more file',
      {
        ...variables('A1', 'B1', 'C1'),
        'vent.js': variables('D1')['index.js'],
        'README.md': '| Name | Use |\n| - | - |\n| `KILN_A1` | a |\n| `KILN_B1` | b |\n| `KILN_C1` | c |',
      },
      variables('A1', 'B1', 'C1', 'D1'),
    ],
  ])('is quiet when %s', (_, base, change) => expectDrift('coverage/missing-entry', base, change));

  it('holds a list of flags to the command that it names', () => {
    const cli = (more: string) =>
      `program.command('fire').option('--cone').option('--hold').option('--vent')${more};\nprogram.command('cool').option('--cone').option('--hold').option('--vent');\n`;
    const docs = { 'docs/fire.md': LIST, 'docs/cool.md': LIST.replace(' <<', '') };
    return expectDrift(
      'coverage/missing-entry',
      { ...NPM, 'cli.js': cli(''), ...docs },
      { 'cli.js': cli(".option('--ramp')") },
    );
  });

  it('makes one finding of all that a list lacks, and points at the new definition', async () => {
    expect(
      await driftIn({ ...THREE, 'README.md': LIST }, flags('cone', 'hold', 'vent', 'ramp', 'door')),
    ).toMatchObject([
      { message: 'This list lacks the new flags `--ramp` and `--door`', cause: { file: 'cli.js', line: 5 } },
    ]);
  });

  it('says once that a list lacks what is both an input and a field', async () => {
    const code = (...names: string[]) => ({
      ...inputs(...names),
      'src/options.ts': `export interface Options {\n${names.map((name) => `  ${name}: string;\n`).join('')}}\n`,
    });
    const base = { ...code('cone', 'hold', 'vent'), 'README.md': '- `cone`: a\n- `hold`: b\n- `vent`: c' };
    expect(await driftIn(base, code('cone', 'hold', 'vent', 'ramp'))).toMatchObject([
      { message: 'This list lacks the new input `ramp`' },
    ]);
  });

  it('gives in an audit the commit that added the item, though others followed', async () => {
    const repo = changeOf({ ...THREE, 'README.md': LIST }, FOUR);
    const commit = repo.git('rev-parse', 'HEAD');
    repo.git('mv', 'cli.js', 'main.js');
    repo.commit({ 'other.js': 'a();' });
    expect((await repo.json('audit')).findings).toMatchObject([
      { rule: 'coverage/missing-entry', cause: { commit }, ageDays: 0 },
    ]);
  });
});
