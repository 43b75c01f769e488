import fs from 'node:fs';
import { join, posix } from 'node:path';

/** An editor saves in several steps, a few milliseconds apart. */
const SETTLE_MILLISECONDS = 8;
/** How many new folders are watched before git has been asked whether it ignores them. */
const MOST_NEW_FOLDERS = 50;

export interface Watcher {
  /** Watches these folders too, but not those below them. So what git ignores costs nothing. */
  add(folders: Iterable<string>): void;
  /** The paths that changed since the last call, as soon as there are any. None once `signal` is aborted. */
  next(): Promise<string[]>;
  close(): void;
}

export function watchFolders(root: string, signal: AbortSignal | undefined): Watcher {
  const watchers = new Map<string, fs.FSWatcher>();
  const changed = new Set<string>();
  let wake = (): void => undefined;
  signal?.addEventListener('abort', () => wake());

  const watch = (folder: string): void => {
    if (watchers.has(folder) || !fs.existsSync(join(root, folder))) return;
    const watcher = fs.watch(join(root, folder), (event, name) => {
      const path = posix.join(folder, name ?? '');
      if (name === '.git') return;
      if (event === 'rename') rewatch(path);
      changed.add(path);
      wake();
    });
    watchers.set(
      folder,
      watcher.on('error', () => watchers.delete(folder)),
    );
  };
  const rewatch = (path: string): void => {
    watchers.get(path)?.close();
    watchers.delete(path);
    const queue = [path];
    for (const folder of queue) {
      try {
        if (queue.length > MOST_NEW_FOLDERS || !fs.lstatSync(join(root, folder)).isDirectory()) continue;
        watch(folder);
        queue.push(
          ...fs
            .readdirSync(join(root, folder), { withFileTypes: true })
            .flatMap((child) => (child.isDirectory() ? `${folder}/${child.name}` : [])),
        );
      } catch {
        // It is gone, which is the change.
      }
    }
  };

  return {
    add(folders) {
      for (const folder of folders) watch(folder);
    },
    async next() {
      if (changed.size === 0 && !signal?.aborted) await new Promise<void>((resolve) => (wake = resolve));
      await new Promise((resolve) => setTimeout(resolve, SETTLE_MILLISECONDS));
      const paths = signal?.aborted ? [] : [...changed];
      changed.clear();
      return paths;
    },
    close() {
      for (const watcher of watchers.values()) watcher.close();
    },
  };
}
