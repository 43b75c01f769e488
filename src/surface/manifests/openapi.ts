import { routeOffer } from '../routes.js';
import { openData, type ManifestReader } from './manifest.js';

/** The routes of an OpenAPI or Swagger file. */
export const openapi: ManifestReader = {
  matches: (path) => /(?:openapi|swagger)[^/]*\.(?:json|ya?ml)$/i.test(path) && !path.startsWith('.'),
  mayLiveInDocs: true,
  read: (text, path) =>
    openData(text, path)
      .at('paths')
      .fields()
      .flatMap((route) =>
        route
          .fields()
          .filter(({ key }) => /^(?:get|put|post|delete|patch|head|options)$/.test(key))
          .map((operation) => ({
            ...routeOffer(operation.key, route.key, operation.offset),
            description: operation.at('summary').text(),
            deprecation: operation.at('deprecated').value === true ? {} : undefined,
            shape: JSON.stringify(operation.value).slice(0, 400),
          })),
      ),
};
