import type { ReactNode } from 'react';
import { CommentDocument, LogDocument, type EventFragment, type ReviewAction } from '../api/generated';
import { useAct, useAsk } from '../api/hooks';
import { useSay } from '../shell/language';
import { Moment, TextAction } from '../ui/controls';
import { Failure, Pending } from '../ui/feedback';
import { Pager, usePaging } from '../ui/pager';
import { useReview } from './context';
import { useSigner } from './signer';

const ACTIONS: Record<ReviewAction, [ru: string, en: string]> = {
  SUBMITTED: ['проект представлен', 'submitted'],
  AUDITED_AGAIN: ['повторная проверка', 'audited again'],
  ANSWERED: ['ответ', 'answered'],
  WAIVED: ['отступление согласовано', 'waived'],
  WITHDRAWN: ['решение отменено', 'withdrew a decision'],
  COMMENTED: ['комментарий', 'commented'],
  SIGNED_OFF: ['заключение подписано', 'signed off'],
  RETURNED: ['редакция возвращена на доработку', 'returned the revision'],
  CLOSED: ['замечание снято', 'closed an objection'],
  RENAMED: ['проект переименован', 'renamed the project'],
  ARCHIVED: ['проект перенесён в архив', 'archived the project'],
  RESTORED: ['проект возвращён из архива', 'restored the project'],
  SHARED: ['открыт доступ', 'shared the project with'],
  UNSHARED: ['закрыт доступ', 'stopped sharing with'],
  HANDED_OVER: ['проект передан', 'handed the project to'],
};
const MOST_ELEMENTS_NAMED = 10;

export function Events({ events, namesFinding }: { events: EventFragment[]; namesFinding?: boolean }): ReactNode {
  const say = useSay();
  const subject = ({ elements, rule }: EventFragment): string => {
    const more = elements.length - MOST_ELEMENTS_NAMED;
    const named =
      elements.slice(0, MOST_ELEMENTS_NAMED).join(', ') + (more > 0 ? say(` и ещё ${more}`, ` and ${more} more`) : '');
    return [named, rule].filter(Boolean).join(' · ');
  };
  return (
    <ol className="events">
      {events.map((event) => (
        <li key={event.id}>
          <strong>{event.by}</strong> · {say(...ACTIONS[event.action])}
          {event.answer && `: ${event.answer === 'PASS' ? say('выполнено', 'met') : say('не выполнено', 'not met')}`}
          {event.text && <blockquote>{event.text}</blockquote>}
          <small>
            <Moment at={event.at} /> · {say('редакция', 'revision')} {event.audit.revision?.number}
            {namesFinding && subject(event) && ` · ${subject(event)}`}
          </small>
        </li>
      ))}
    </ol>
  );
}

export function CommentBox(about: { element?: string; rule?: string }): ReactNode {
  const [say, { auditId, isOpen }, comment] = [useSay(), useReview(), useAct(CommentDocument)];
  const { signer } = useSigner();
  return (
    <>
      {isOpen && (
        <TextAction
          label={say('Комментарий', 'Comment')}
          isRequired
          isBusy={comment.isPending}
          actions={[
            [say('Отправить', 'Send'), (text, clear) => comment.mutate({ auditId, text, signer, ...about }, clear)],
          ]}
        />
      )}
      <Failure error={comment.error} />
    </>
  );
}

export function LogTab(): ReactNode {
  const [{ auditId: id }, paging] = [useReview(), usePaging()];
  const asked = useAsk(LogDocument, { id, after: paging.after }, { keepsLast: true });
  const page = asked.data?.audit?.review?.events;
  if (!page) return <Pending query={asked} />;
  return (
    <section className="card">
      <CommentBox />
      <Events events={page.nodes} namesFinding />
      <Pager paging={paging} page={page} />
    </section>
  );
}
