import { useState, type ReactNode } from 'react';
import { Link, useLocation } from 'wouter';
import { AuditAgainDocument, type OverviewQuery } from '../api/generated';
import { useAct } from '../api/hooks';
import { AuditProgress, useTicket } from '../projects/audit-progress';
import { Upload } from '../projects/upload';
import { useLocale, useSay } from '../shell/language';
import { VerdictBadge } from '../ui/badges';
import { Drawer, Moment } from '../ui/controls';
import { Failure } from '../ui/feedback';
import { useReview } from './context';

type Audit = NonNullable<OverviewQuery['audit']>;
export type Review = NonNullable<Audit['review']>;

interface HeaderProps extends Pick<Audit, 'notices'> {
  review: Review;
  revision: NonNullable<Audit['revision']>;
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

export function ReviewHeader({ review, revision: { project }, notices, areRulesNewer }: HeaderProps): ReactNode {
  const [say, locale, { auditId }, [, go]] = [useSay(), useLocale(), useReview(), useLocation()];
  const [isUploading, setIsUploading] = useState(false);
  const { signOff } = review;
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
            {project.revisions.nodes.flatMap(({ number, audits }) =>
              audits.nodes.map(({ id, createdAt }) => (
                <option key={id} value={id ?? ''}>
                  {say('Редакция', 'Revision')} {number} ·{' '}
                  {new Date(createdAt ?? '').toLocaleDateString(locale === 'ru' ? 'ru' : 'en-GB')}
                </option>
              )),
            )}
          </select>
          <button onClick={() => setIsUploading(true)}>
            {say('Загрузить новую редакцию', 'Upload a new revision')}
          </button>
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
      </p>
      {notices
        .map(({ code, message }, index) => (
          <p key={index} className={code === 'SCOPE' || code === 'UNUSED_INPUT' ? 'muted' : 'notice open'}>
            {message}
          </p>
        ))
        .slice(0, 20)}
      {!review.isCurrent && (
        <p className="notice warned">
          {say('Это прежняя проверка, она только для чтения.', 'This is an earlier audit, and is read-only.')}{' '}
          <Link to={`~/audits/${project.latestRevision.audit.id}`}>{say('Открыть последнюю', 'Open the newest')}</Link>
        </p>
      )}
      {review.isCurrent && areRulesNewer && <NewerRules />}
      {isUploading && (
        <Drawer title={say('Новая редакция', 'A new revision')} onClose={() => setIsUploading(false)}>
          <Upload projectId={project.id} />
        </Drawer>
      )}
    </header>
  );
}
