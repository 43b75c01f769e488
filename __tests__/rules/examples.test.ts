import { describe, expect, it } from 'vitest';
import { RULES } from '../../src/rules/index.js';
import type { Example, Rule } from '../../src/rules/rule.js';
import { createRepo } from '../support/repo.js';

async function rulesFiredBy({ files, before }: Example, { config, flags = [] }: Rule['examples']) {
  const head = { ...(config && { '.docgate.yml': config }), ...files };
  const repo = createRepo(head);
  if (before) {
    repo.commit(before);
    repo.write({ ...Object.fromEntries(Object.keys(before).map((path) => [path, null])), ...head });
  }
  const { findings } = await repo.check(...flags, ...(before ? ['--base', 'HEAD'] : []));
  return findings.filter(({ introduced }) => introduced).map(({ rule }) => rule);
}

describe.each(RULES.map((rule) => [rule.id, rule] as const))('%s', (id, { examples }) => {
  it('reports its failing example', async () => {
    expect(await rulesFiredBy(examples.failing, examples)).toContain(id);
  });

  it('accepts its passing example', async () => {
    expect(await rulesFiredBy(examples.passing, examples)).not.toContain(id);
  });
});

it('gives every rule its own id of the form family/name', () => {
  const ids = RULES.map(({ id }) => id);
  expect(ids.filter((id) => !/^[a-z]+\/[a-z]+(-[a-z]+)*$/.test(id))).toEqual([]);
  expect(new Set(ids).size).toBe(ids.length);
});
