import { dottedName, entryOf, stringOf, type Call } from '../../code/expression.js';
import type { Source } from '../../code/source.js';
import type { Offer } from '../item.js';
import { routeOffer } from '../routes.js';
import { mappingsWith, namesOf, type Framework } from './framework.js';

/** Express, Fastify, Hono, Flask, FastAPI, gin, chi, net/http, axum, actix, Spring, ASP.NET, Rails and Laravel. */
const DEFINER =
  /\b(?:(?:Map|Http)?(?:get|post|put|patch|delete|all|any|route|api_route|websocket)(?:Mapping)?|RequestMapping|Handle(?:Func)?)(?=[( ]\s*(?:(?:value|path)\s*=\s*)?["'`](?:[A-Z]+ )?\/)/gi;
/** A client calls a route with the same words. */
const CLIENT = /client|axios|request|fetch|http(?!$)|session|^(?:api|ky|got|\$)$/i;
const METHOD = /get|post|put|patch|delete/i;

export const routers: Framework = {
  read: (source) => [
    ...source.calls(DEFINER).flatMap((call) => routesOf(call, source)),
    ...routeObjects(source),
  ],
};

function routesOf(call: Call, source: Source): Offer[] {
  if (!hasHandler(call, source) || CLIENT.test(dottedName(call.of))) return [];
  // net/http writes the method before the path.
  const [, inPattern, path] = /^(?:([A-Z]+) )?(\/.*)/.exec(pathOf(call) ?? '') ?? [];
  const prefix = prefixOf(call, source);
  if (!path || prefix === undefined) return [];
  return methodsOf(call, inPattern).map((method) => routeOffer(method, prefix + path, call.offset));
}

/** A route has a handler: as an argument, as a block, or as the function under a decorator. */
function hasHandler(call: Call, source: Source): boolean {
  if (call.args.length > 1) return call.args.at(-1)?.kind !== 'mapping';
  const parent = source.nodeOf(call)?.parent?.type ?? '';
  return /decorated|modifiers|attribute|source_file/.test(parent) || source.language.name === 'ruby';
}

function pathOf(call: Call): string | undefined {
  return stringOf(call.args[0] ?? entryOf(call, 'value', 'path'));
}

/** The path that Spring's `@RequestMapping` on a class puts before its routes. Undefined for that annotation itself. */
function prefixOf(call: Call, source: Source): string | undefined {
  if (!call.name.endsWith('Mapping')) return '';
  const holder = source.declarations.findLast(
    ({ kind, from, to }) => kind === 'type' && from <= call.offset && call.offset < to,
  );
  if (!holder) return '';
  if (call.offset < holder.offset) return undefined;
  const mapping = source.attributesOf(holder).find(({ name }) => name === 'RequestMapping');
  return (mapping && pathOf(mapping))?.replace(/^\/?/, '/').replace(/\/$/, '') ?? '';
}

/** Fastify's and hapi's `{ method: 'GET', url: '/kilns', handler }`. */
function routeObjects(source: Source): Offer[] {
  if (source.language.name !== 'javascript' || !source.text.includes('handler')) return [];
  return mappingsWith(source, /\b(?:url|path)(?=:\s*['"`]\/)/g).flatMap((route) => {
    const path = stringOf(entryOf(route, 'url', 'path'));
    if (!path || !entryOf(route, 'handler')) return [];
    return namesOf(entryOf(route, 'method')).map((method) => routeOffer(method, path, route.offset));
  });
}

function methodsOf(call: Call, inPattern: string | undefined): (string | undefined)[] {
  const listed = namesOf(entryOf(call, 'methods'));
  return listed.length > 0 ? listed : [inPattern ?? METHOD.exec(call.name)?.[0]];
}
