// Times whole processes in turns, and prints medians, ratios and peak memory. docs/performance.md has the method.
//   npm run bench -- [--clones FOLDER] [--runs N] [CASE…]
//
// A file in cases/ exports a function. It is given the tools of ./workbench.js, and returns
//   title    what is measured
//   timed    by name: a command { argv, cwd, env?, exits? }, or a function that gives its own milliseconds
//   ratios   [{ of, to, limit?, aim? }], between names of `timed`; a limit is the most that the ratio may be
//   memory   by name, the most megabytes that a command may take (optional)
//   figures  in place of the three above, for a case that takes its own turns: an async generator that is given
//            the number of runs and yields { label, value, unit, limit? }; a value of NaN could not be measured
//   close    a function that ends whatever the case started (optional)
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { median, peakMegabytes, time } from './measure.js';
import { openWorkbench } from './workbench.js';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { clones: { type: 'string' }, runs: { type: 'string', default: '7' } },
});
const known = fs.readdirSync(path.join(import.meta.dirname, 'cases')).map((file) => path.parse(file).name);
const unknown = positionals.find((name) => !known.includes(name));
if (unknown || !(Number(values.runs) >= 1)) {
  console.error(`Usage: npm run bench -- [--clones FOLDER] [--runs N] [${known.join('|')}]…`);
  process.exit(2);
}

function against(value, limit, unit) {
  if (value > limit) process.exitCode = 1;
  return limit === undefined ? '' : `  ${value > limit ? 'MISSES' : 'within'} ${limit}${unit}`;
}

async function printFigures({ figures }) {
  for await (const { label, value, unit, limit } of figures(Number(values.runs))) {
    const figure = `${value.toFixed(unit === '×' ? 2 : 0).padStart(7)} ${unit}${against(value, limit, ` ${unit}`)}`;
    console.log(`  ${label.padEnd(52)} ${Number.isNaN(value) ? 'not measured' : figure}`);
  }
}

async function measure({ timed, ratios, memory = {} }) {
  const samples = new Map(Object.keys(timed).map((name) => [name, []]));
  // Taking turns spreads the machine's moods over all commands alike. The first round only warms the caches.
  for (let round = 0; round <= Number(values.runs); round++) {
    for (const [name, times] of samples) {
      const milliseconds = await time(timed[name]);
      if (round > 0) times.push(milliseconds);
    }
  }

  const labels = [...samples.keys(), ...ratios.map(({ of, to }) => `${of} / ${to}`)];
  const width = Math.max(...labels.map(({ length }) => length));
  for (const [name, times] of samples) {
    const megabytes = await peakMegabytes(timed[name]);
    const peak = megabytes
      ? `${megabytes.toFixed(0).padStart(6)} MB${against(megabytes, memory[name], ' MB')}`
      : '';
    console.log(`  ${name.padEnd(width)} ${median(times).toFixed(0).padStart(7)} ms${peak}`);
  }
  for (const { of, to, limit, aim } of ratios) {
    const ratio = median(samples.get(of)) / median(samples.get(to));
    const figure = `${ratio.toFixed(2).padStart(7)} ×${against(ratio, limit, ' ×')}`;
    console.log(`  ${`${of} / ${to}`.padEnd(width)} ${figure}${aim ? `, aim ${aim} ×` : ''}`);
  }
}

console.log(`Node ${process.version}, ${os.availableParallelism()} cores, median of ${values.runs} runs`);
for (const name of positionals.length > 0 ? positionals : known) {
  const workbench = openWorkbench(values.clones && path.resolve(values.clones));
  let prepared;
  try {
    prepared = await (await import(`./cases/${name}.js`)).default(workbench);
    console.log(`\n${name}: ${prepared.title}`);
    await (prepared.figures ? printFigures(prepared) : measure(prepared));
  } finally {
    await prepared?.close?.();
    workbench.remove();
  }
}
