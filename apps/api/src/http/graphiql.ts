import type { NestExpressApplication } from '@nestjs/platform-express';
import { packagePath } from '@normcheck/project';
import type { NextFunction, Request, Response } from 'express';

const OWN_FILES_ONLY = "default-src 'self'; style-src 'self' 'unsafe-inline'; font-src data:; img-src 'self' data:";

/** Shows GraphiQL to a browser at /graphql, from files in the package: it needs no network. */
export function serveGraphiql(app: NestExpressApplication): void {
  const root = packagePath('dist', 'graphiql');
  app.useStaticAssets(root, { prefix: '/graphiql', index: false });
  app.use((request: Request, response: Response, next: NextFunction) => {
    const wantsPage =
      request.method === 'GET' && request.accepts(['json', 'html']) === 'html' && !('query' in request.query);
    if (request.method === 'GET' && request.path === '/') response.redirect('/graphql');
    else if (wantsPage && request.path === '/graphql')
      response.set('content-security-policy', OWN_FILES_ONLY).sendFile('index.html', { root });
    else next();
  });
}
