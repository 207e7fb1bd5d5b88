import { useState, type ReactNode } from 'react';
import { Link } from 'wouter';
import { ProjectsDocument } from '../api/generated';
import { useAsk } from '../api/hooks';
import { useSay } from '../shell/language';
import { VerdictBadge } from '../ui/badges';
import { Chips, Head, Moment } from '../ui/controls';
import { Pending } from '../ui/feedback';
import { Pager, usePaging } from '../ui/pager';
import { Upload } from './upload';

export function ProjectsScreen(): ReactNode {
  const [list, setList] = useState<'current' | 'archived'>('current');
  const [say, paging] = [useSay(), usePaging(list)];
  const asked = useAsk(ProjectsDocument, { after: paging.after, archived: list === 'archived' }, { keepsLast: true });
  const page = asked.data?.projects;
  return (
    <>
      <h1>{say('Проекты', 'Projects')}</h1>
      <Upload />
      <Chips
        label={say('Что показать', 'What to show')}
        value={list}
        onChange={setList}
        options={[
          ['current', say('В работе', 'Current')],
          ['archived', say('Архив', 'Archived')],
        ]}
      />
      {!page && <Pending query={asked} />}
      {page && page.totalCount > 0 && (
        <table className="card">
          <Head
            columns={[
              say('Проект', 'Project'),
              say('Редакция', 'Revision'),
              say('Заключение', 'Verdict'),
              say('Открытых пунктов', 'Open items'),
              say('Подписано', 'Signed by'),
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
                <td>
                  {audit.review?.signOff?.by ?? audit.review?.returned?.by}
                  {audit.review?.returned && <small>{say('возвращён на доработку', 'returned')}</small>}
                </td>
              </tr>
            ))}
          </tbody>
        </table>
      )}
      {page && <Pager paging={paging} page={page} />}
    </>
  );
}
