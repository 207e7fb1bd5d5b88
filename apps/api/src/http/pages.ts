import type { NestExpressApplication } from '@nestjs/platform-express';
import { packagePath } from '@normcheck/project';
import type { NextFunction, Request, Response } from 'express';

const HEADERS = {
  'content-security-policy':
    "default-src 'self'; style-src 'self' 'unsafe-inline'; font-src data:; img-src 'self' data:; frame-ancestors 'none'; base-uri 'none'",
  'x-content-type-options': 'nosniff',
};

/** The review page at /, and GraphiQL for a browser at /graphql. Both come from the package and need no network. */
export function servePages(app: NestExpressApplication): void {
  const [web, graphiql] = [packagePath('dist', 'web'), packagePath('dist', 'graphiql')];
  const setHeaders = (response: Response): void => void response.set(HEADERS);
  app.useStaticAssets(web, { setHeaders });
  app.useStaticAssets(graphiql, { prefix: '/graphiql', index: false, setHeaders });
  app.use((request: Request, response: Response, next: NextFunction) => {
    const wantsPage =
      request.method === 'GET' && request.accepts(['json', 'html']) === 'html' && !('query' in request.query);
    if (wantsPage && request.path === '/graphql') response.set(HEADERS).sendFile('index.html', { root: graphiql });
    else next();
  });
}
