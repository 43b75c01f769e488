import type { Offer } from './item.js';

/** A route's owner is its method, if it has just one. */
export function routeOffer(method: string | undefined, path: string, offset: number): Offer {
  return { kind: 'route', name: routeName(path), owners: method ? [method.toUpperCase()] : [], offset };
}

/** One spelling for `/kilns/:id`, `/kilns/{id}/` and `/kilns/<int:id>`. */
export function routeName(path: string): string {
  return path.replace(/\{[^}]*\}|<[^>]*>|(?<=\/):\w+\??/g, '{}').replace(/(?<=.)\/$/, '');
}
