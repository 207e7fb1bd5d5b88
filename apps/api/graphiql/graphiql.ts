import { GraphiQL, type GraphiQLProps } from 'graphiql';
import 'graphiql/style.css';
import { createElement } from 'react';
import { createRoot } from 'react-dom/client';

const defaultQuery = `# Нарушения в сохранённых проектах
# Violations in the stored projects
{
  projects {
    nodes {
      name
      latestRevision {
        audit {
          verdict
          findings(status: [FAIL]) {
            totalCount
            nodes {
              element
              standard
              clause
              message(locale: RU)
            }
          }
        }
      }
    }
  }
}
`;

const fetcher: GraphiQLProps['fetcher'] = async (request) => {
  const headers = { 'content-type': 'application/json' };
  const response = await fetch('/graphql', { method: 'POST', headers, body: JSON.stringify(request) });
  return (await response.json()) as object;
};

const root = document.getElementById('root');
if (root) createRoot(root).render(createElement(GraphiQL, { fetcher, defaultQuery }));
