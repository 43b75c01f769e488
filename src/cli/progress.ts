import type { Output } from './io.js';

export interface Progress {
  update: (done: number, total: number) => void;
  clear: () => void;
}

const QUIET_MILLISECONDS = 500;
const FRAME_MILLISECONDS = 100;

/** A line that rewrites itself on a terminal, once a run has taken long enough to need one. */
export function startProgress(output: Output, activity: string): Progress {
  let nextFrame = Date.now() + QUIET_MILLISECONDS;
  let shown = false;
  return {
    update(done, total) {
      if (!output.isTTY || Date.now() < nextFrame) return;
      nextFrame = Date.now() + FRAME_MILLISECONDS;
      shown = true;
      output.write(`\r\x1b[K${activity} ${done}/${total}`);
    },
    clear() {
      if (shown) output.write('\r\x1b[K');
      shown = false;
    },
  };
}
