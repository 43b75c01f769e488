import fs from 'node:fs';
import { describe, expect, it } from 'vitest';
import { openRepository, resolveFork } from '../../src/repo/repository.js';
import { select } from '../../src/repo/selection.js';
import { commitSnapshot, type Snapshot } from '../../src/repo/snapshot.js';
import { createChange } from '../support/repo.js';

async function contentsOf(snapshot: Snapshot) {
  const files = [...snapshot.entries].map(async ([path, { kind }]) => [
    path,
    kind === 'submodule' ? kind : `${kind}: ${await snapshot.read(path)}`,
  ]);
  return Object.fromEntries(await Promise.all(files));
}

it.skipIf(process.platform === 'win32').each([{}, { staged: true }, { head: 'HEAD' }])(
  'gives as the base exactly what its commit holds (%j)',
  async (revisions) => {
    const names = [
      'same',
      'edited',
      'deleted',
      'moved',
      'swapped',
      'forgotten',
      'linked',
      'file',
      'folder/a',
    ];
    const later = names.map((name) => `later/${name}`);
    const repo = createChange(
      Object.fromEntries([...names, ...later].map((name) => [name, `${name}\n`])),
      {},
    );
    const alter = (at: string) => {
      repo.git('mv', `${at}moved`, `${at}arrived`);
      repo.write({ [`${at}edited`]: 'new', [`${at}added`]: 'added', [`${at}deleted`]: null });
      repo.write({ [`${at}file`]: null, [`${at}folder`]: null, [`${at}linked`]: null });
      repo.write({ [`${at}file/a`]: 'a', [`${at}folder`]: 'b' });
      repo.git('mv', '--force', `${at}swapped`, `${at}edited`);
      fs.symlinkSync('same', repo.path(`${at}linked`));
    };
    alter('');
    repo.commit();
    alter('later/');
    repo.git('rm', '--cached', '--quiet', 'forgotten');
    repo.git('update-index', '--add', '--cacheinfo', `160000,${repo.git('rev-parse', 'HEAD')},module`);

    const repository = await openRepository(repo.root);
    const { change } = await select(repository, { base: 'main', ...revisions });
    const listed = await commitSnapshot(repository, repo.git('rev-parse', 'main'));
    expect(await contentsOf(change!.base)).toEqual(await contentsOf(listed));
  },
);

describe('the fork of two refs', () => {
  it.each(['main', 'v1', 'main~0', 'main@{0}', 'elsewhere'])('is found from %s', async (ref) => {
    const repo = createChange({ a: '1' }, { a: '2' });
    const [fork, head] = [repo.git('rev-parse', 'main'), repo.git('rev-parse', 'topic')];
    repo.git('switch', '--quiet', 'main');
    const base = repo.commit({ b: '1' }, 'Later');
    repo.git('tag', '--annotate', '--message=One', 'v1');
    repo.git('update-ref', 'refs/remotes/origin/elsewhere', base);
    const found = resolveFork(await openRepository(repo.root), ref, 'topic');
    await expect(found).resolves.toEqual({ base, head, fork });
  });

  it.each(['--all', 'main..topic', 'a'])('is refused for %s', async (ref) => {
    const repository = await openRepository(createChange({ a: '1' }, { a: '2' }).root);
    await expect(resolveFork(repository, ref, 'HEAD')).rejects.toThrow('is not a commit');
  });
});
