import { useState, type ReactNode } from 'react';
import { Link, useLocation } from 'wouter';
import { AuditAgainDocument } from '../api/generated';
import { useAct } from '../api/hooks';
import { AuditProgress, useTicket } from '../projects/audit-progress';
import { ProjectSettings } from '../projects/project-settings';
import { Upload } from '../projects/upload';
import { useSay } from '../shell/language';
import { VerdictBadge } from '../ui/badges';
import { Drawer, Moment } from '../ui/controls';
import { Failure } from '../ui/feedback';
import { AuditOptions } from './audit-options';
import { useReview, type Audit, type Review, type Revision } from './context';

const MOST_NAMED = 20;

interface HeaderProps extends Pick<Audit, 'notices'> {
  review: Review;
  revision: Revision;
  areRulesNewer: boolean;
}

function NewerRules(): ReactNode {
  const [say, ticket, { revisionId }, [, go]] = [useSay(), useTicket(), useReview(), useLocation()];
  const again = useAct(AuditAgainDocument, ({ auditAgain }) => go(`~/audits/${auditAgain.id}/changes`));
  return (
    <>
      <p className="notice open spread">
        {say('С момента этой проверки правила изменились.', 'The rules have changed since this audit.')}
        <button disabled={again.isPending} onClick={() => again.mutate({ revisionId, ticket })}>
          {say('Проверить заново', 'Audit again')}
        </button>
      </p>
      {again.isPending && <AuditProgress ticket={ticket} />}
      <Failure error={again.error} />
    </>
  );
}

export function ReviewHeader({ review, revision, notices, areRulesNewer }: HeaderProps): ReactNode {
  const [say, { auditId }, [, go]] = [useSay(), useReview(), useLocation()];
  const [drawer, setDrawer] = useState<'upload' | 'settings'>();
  const [{ signOff, returned }, { project, keptEdits }] = [review, revision];
  return (
    <header>
      <div className="spread">
        <h1>{project.name}</h1>
        <div className="row">
          <select
            aria-label={say('Редакция', 'Revision')}
            value={auditId}
            onChange={({ target }) => go(`~/audits/${target.value}`)}
          >
            <AuditOptions />{' '}
          </select>
          <button disabled={project.isArchived} onClick={() => setDrawer('upload')}>
            {say('Загрузить новую редакцию', 'Upload a new revision')}
          </button>
          <button onClick={() => setDrawer('settings')}>{say('Проект…', 'Project…')}</button>
        </div>
      </div>
      <p className="row verdict" role="status">
        <VerdictBadge verdict={review.verdict} />
        {signOff ? (
          <span>
            {say('Подписано:', 'Signed off by')} {signOff.by}, <Moment at={signOff.at} />
          </span>
        ) : (
          <span>
            {say('Открытых обязательных пунктов', 'Mandatory items open')}: {review.counts.open}
          </span>
        )}
        {review.counts.waived > 0 && (
          <span>
            · {say('согласованных отступлений', 'waived')}: {review.counts.waived}
          </span>
        )}
        <span className="muted">
          · {say('Скачать редакцию', 'Download this revision')}: <a href={revision.xlsx}>XLSX</a>,{' '}
          <a href={revision.yaml}>YAML</a>, <a href={revision.json}>JSON</a>
        </span>
      </p>
      {returned && (
        <p className="notice failed">
          {say('Отрицательное заключение:', 'Returned by')} {returned.by}, <Moment at={returned.at} /> — {returned.text}
        </p>
      )}
      {project.isArchived && (
        <p className="notice warned">
          {say('Проект в архиве, он только для чтения.', 'The project is archived, and is read-only.')}
        </p>
      )}
      {keptEdits.length > 0 && (
        <p className="notice open">
          {say('В этой редакции сохранены более поздние правки элементов', 'This revision keeps the later edits of')}:{' '}
          {keptEdits.slice(0, MOST_NAMED).join(', ')}
          {keptEdits.length > MOST_NAMED && '…'}
        </p>
      )}
      {notices
        .map(({ code, message }, index) => (
          <p key={index} className={['SCOPE', 'UNUSED_INPUT', 'TAKEN_FOR'].includes(code) ? 'muted' : 'notice open'}>
            {message}
          </p>
        ))
        .slice(0, 20)}
      {!review.isCurrent && (
        <p className="notice warned">
          {say('У проекта есть более новая проверка.', 'The project has a newer audit.')}{' '}
          <Link to={`~/audits/${project.latestRevision.audit.id}`}>{say('Открыть последнюю', 'Open the newest')}</Link>
        </p>
      )}
      {review.isCurrent && !project.isArchived && areRulesNewer && <NewerRules />}
      {drawer && (
        <Drawer
          title={drawer === 'upload' ? say('Новая редакция', 'A new revision') : project.name}
          onClose={() => setDrawer(undefined)}
        >
          {drawer === 'upload' ? <Upload project={project} /> : <ProjectSettings project={project} />}
        </Drawer>
      )}
    </header>
  );
}
