import { dottedName, entryOf, stringOf, type Call } from '../../code/expression.js';
import type { Offer } from '../item.js';
import { routeOffer } from '../routes.js';
import { namesOf, type Framework } from './framework.js';

/** Express, Fastify, Hono, Flask, FastAPI, gin, chi, net/http, axum, actix, Spring, ASP.NET, Rails and Laravel. */
const DEFINER =
  /\b(?:(?:Map|Http)?(?:get|post|put|patch|delete|all|any|route|api_route|websocket)(?:Mapping)?|RequestMapping|Handle(?:Func)?)(?=[( ]\s*(?:(?:value|path)\s*=\s*)?["'`](?:[A-Z]+ )?\/)/gi;
/** A client calls a route with the same words. */
const CLIENT = /client|axios|request|fetch|http(?!$)|session|^(?:api|ky|got|\$)$/i;
const METHOD = /get|post|put|patch|delete/i;

export const routers: Framework = {
  read: (source) =>
    source.calls(DEFINER).flatMap((call): Offer[] => {
      const parent = source.nodeOf(call)?.parent?.type ?? '';
      // A route has a handler: as an argument, as a block, or as the function under a decorator.
      const hasHandler =
        call.args.length > 1
          ? call.args.at(-1)?.kind !== 'mapping'
          : /decorated|modifiers|attribute|source_file/.test(parent) || source.language.name === 'ruby';
      if (!hasHandler || CLIENT.test(dottedName(call.of))) return [];
      const [, inPattern, path] =
        /^(?:([A-Z]+) )?(\/.*)/.exec(stringOf(call.args[0] ?? entryOf(call, 'value', 'path')) ?? '') ?? [];
      return path ? methodsOf(call, inPattern).map((method) => routeOffer(method, path, call.offset)) : [];
    }),
};

function methodsOf(call: Call, inPattern: string | undefined): (string | undefined)[] {
  const listed = namesOf(entryOf(call, 'methods'));
  return listed.length > 0 ? listed : [inPattern ?? METHOD.exec(call.name)?.[0]];
}
