import bundle from './bundle.js';

export const { UserError, checkRepository, graph, impact, loadProfile, parse, slice, validate } = await bundle.library();
