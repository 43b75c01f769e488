// Loaded only for a config that extends another.
export { resolveExtends } from './extends.js';
export { readLock } from './lock.js';
export { openStore } from './store.js';
