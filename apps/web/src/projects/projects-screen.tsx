import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { ProjectsDocument } from '../api/generated';
import { useAsk } from '../api/hooks';
import { useSay } from '../shell/language';
import { VerdictBadge } from '../ui/badges';
import { Head, Moment } from '../ui/controls';
import { Pending } from '../ui/feedback';
import { Pager, usePaging } from '../ui/pager';
import { Upload } from './upload';

export function ProjectsScreen(): ReactNode {
  const [say, paging] = [useSay(), usePaging()];
  const asked = useAsk(ProjectsDocument, { after: paging.after }, { keepsLast: true });
  const page = asked.data?.projects;
  return (
    <>
      <h1>{say('Проекты', 'Projects')}</h1>
      <Upload />
      {!page && <Pending query={asked} />}
      {page && page.totalCount > 0 && (
        <table className="card">
          <Head
            columns={[
              say('Проект', 'Project'),
              say('Редакция', 'Revision'),
              say('Заключение', 'Verdict'),
              say('Открытых пунктов', 'Open items'),
              say('Подписано', 'Signed off by'),
            ]}
          />
          <tbody>
            {page.nodes.map(({ id, name, owner, latestRevision: { number, createdAt, audit } }) => (
              <tr key={id}>
                <td>
                  <Link to={`/audits/${audit.id}`}>{name}</Link>
                  <small>{owner}</small>
                </td>
                <td>
                  {number}
                  <small>
                    <Moment at={createdAt} />
                  </small>
                </td>
                <td>{audit.review && <VerdictBadge verdict={audit.review.verdict} />}</td>
                <td>{audit.review?.counts.open}</td>
                <td>{audit.review?.signOff?.by}</td>
              </tr>
            ))}
          </tbody>
        </table>
      )}
      {page && <Pager paging={paging} page={page} />}
    </>
  );
}
