import type { ReactNode } from 'react';
import { CloseObjectionDocument, ObjectionsDocument } from '../api/generated';
import { useAct, useAsk } from '../api/hooks';
import { useSay } from '../shell/language';
import { useIsReviewer } from '../shell/viewer';
import { Moment, TextAction } from '../ui/controls';
import { Failure, Pending } from '../ui/feedback';
import { Pager, usePaging } from '../ui/pager';
import { useReview } from './context';
import { useSigner } from './signer';

export function Objections(): ReactNode {
  const [say, isReviewer, { auditId, isOpen }, paging] = [useSay(), useIsReviewer(), useReview(), usePaging()];
  const [close, { signer }] = [useAct(CloseObjectionDocument), useSigner()];
  const asked = useAsk(ObjectionsDocument, { id: auditId, after: paging.after }, { keepsLast: true });
  const page = asked.data?.audit?.review?.objections;
  if (!page) return <Pending query={asked} />;
  return (
    <section className="card">
      <h2>{say('Неснятые замечания эксперта', "A reviewer's objections that are still open")}</h2>
      <p className="muted">
        {say(
          'Среди обязательных вопросов этой редакции их нет, но пока эксперт их не снимет, заключение не подписать.',
          'They are not among the mandatory questions of this revision, but they bar the sign-off until a reviewer closes them.',
        )}
      </p>
      {page.nodes.map(({ element, rule, answer, question }) => (
        <div key={`${element} ${rule} ${answer.at}`} className="remark">
          <strong>{element}</strong> · {question.title}: {say('не выполнено', 'not met')}
          {answer.text && ` — ${answer.text}`}
          <small>
            {question.citation} · {answer.by}, <Moment at={answer.at} />
          </small>
          {isOpen && isReviewer && (
            <TextAction
              label={say('Почему замечание снято', 'Why it no longer holds')}
              isRequired
              isBusy={close.isPending}
              actions={[
                [
                  say('Снять замечание', 'Close it'),
                  (reason) => close.mutate({ auditId, element, rule, reason, signer }),
                ],
              ]}
            />
          )}
        </div>
      ))}
      <Failure error={close.error} />
      {page.totalCount > page.nodes.length && <Pager paging={paging} page={page} />}
    </section>
  );
}
