import type { ReactNode } from 'react';
import { useLocation } from 'wouter';
import { ReviseDocument, SuggestionsDocument } from '../api/generated';
import { useAct, useAsk } from '../api/hooks';
import { AuditProgress, useTicket } from '../projects/audit-progress';
import { useReview } from '../review/context';
import { useSay } from '../shell/language';
import { Failure, Pending } from '../ui/feedback';

export function Suggestions({ element, rule }: { element: string; rule: string }): ReactNode {
  const [say, { auditId: id, revisionId, project }, [, go], ticket] = [
    useSay(),
    useReview(),
    useLocation(),
    useTicket(),
  ];
  const asked = useAsk(SuggestionsDocument, { id, element, rule }, { isFixed: true });
  const apply = useAct(ReviseDocument, ({ reviseProject }) => go(`~/audits/${reviseProject.audit.id}/changes`));
  const finding = asked.data?.audit?.findings.nodes[0];
  return (
    <>
      <h3>{say('Как исправить', 'How to fix it')}</h3>
      {finding ? (
        finding.suggestionsNote && <p className="muted">{finding.suggestionsNote}</p>
      ) : (
        <Pending query={asked} />
      )}
      <ol className="suggestions">
        {finding?.suggestions.map(({ message, set, element: other }) => (
          <li key={message}>
            <span>{message}</span>
            {!project.isArchived && (
              <button
                disabled={apply.isPending}
                title={say('Создаёт новую редакцию проекта', 'Makes a new revision of the project')}
                onClick={() => apply.mutate({ revisionId, changes: [{ element: other ?? element, set }], ticket })}
              >
                {say('Применить', 'Apply')}
              </button>
            )}
          </li>
        ))}
      </ol>
      {apply.isPending && <AuditProgress ticket={ticket} />}
      <Failure error={apply.error} />
    </>
  );
}
