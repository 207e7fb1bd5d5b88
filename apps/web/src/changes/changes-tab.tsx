import { useState, type ReactNode } from 'react';
import {
  ChangeCountsDocument,
  ChangedFindingsDocument,
  ChangedInputsDocument,
  type BriefFragment,
  type FindingChange,
} from '../api/generated';
import { useAsk } from '../api/hooks';
import { AuditOptions } from '../review/audit-options';
import { useReview } from '../review/context';
import { useSay } from '../shell/language';
import { StateBadge } from '../ui/badges';
import { Chips, Head } from '../ui/controls';
import { Pending } from '../ui/feedback';
import { Pager, usePaging } from '../ui/pager';

const CHANGES: [FindingChange, ru: string, en: string][] = [
  ['NEW', 'Новые', 'New'],
  ['FIXED', 'Устранены', 'Fixed'],
  ['CHANGED', 'Изменились', 'Changed'],
  ['DROPPED', 'Больше не проверяются', 'No longer checked'],
  ['UNCHANGED', 'Без изменений', 'Unchanged'],
];

const Side = ({ finding }: { finding?: BriefFragment }): ReactNode => (
  <td>
    {finding ? (
      <>
        <StateBadge finding={finding} /> {finding.message}
      </>
    ) : (
      '—'
    )}
  </td>
);

function ChangedFindings({ change, since }: { change: FindingChange; since: string }): ReactNode {
  const [say, { auditId: id, showFinding }, paging] = [useSay(), useReview(), usePaging(change + since)];
  const asked = useAsk(ChangedFindingsDocument, { id, since, change, after: paging.after }, { isFixed: true });
  const page = asked.data?.audit?.changes?.findings;
  if (!page) return <Pending query={asked} />;
  return (
    <>
      {page.totalCount > 0 && (
        <table className="card thirds">
          <Head columns={[say('Проверка', 'Check'), say('Было', 'Before'), say('Стало', 'Now')]} />
          <tbody>
            {page.nodes.map(({ before, after }) => {
              const { element, title, citation } = (after ?? before)?.finding ?? {};
              return (
                <tr key={(after ?? before)?.id}>
                  <td>
                    {after ? (
                      <button className="link" onClick={() => showFinding(after.finding)}>
                        {element} · {title}
                      </button>
                    ) : (
                      `${element} · ${title}`
                    )}
                    <small>{citation}</small>
                  </td>
                  <Side finding={before?.finding} />
                  <Side finding={after?.finding} />
                </tr>
              );
            })}
          </tbody>
        </table>
      )}
      <Pager paging={paging} page={page} />
    </>
  );
}

function ChangedInputs({ since }: { since: string }): ReactNode {
  const [say, { auditId: id }, paging] = [useSay(), useReview(), usePaging(since)];
  const asked = useAsk(ChangedInputsDocument, { id, since, after: paging.after }, { isFixed: true });
  const page = asked.data?.audit?.changes?.inputs;
  if (!page) return <Pending query={asked} />;
  return (
    <>
      {page.totalCount > 0 && (
        <table className="card thirds">
          <Head columns={[say('Параметр', 'Input'), say('Было', 'Before'), say('Стало', 'Now')]} />
          <tbody>
            {page.nodes.map(({ element, path, label, before, after }) => (
              <tr key={`${element} ${path}`}>
                <td>
                  {element ?? say('Проект', 'Project')} · {label}
                  <small>{path}</small>
                </td>
                <td>{before ?? '—'}</td>
                <td>{after ?? '—'}</td>
              </tr>
            ))}
          </tbody>
        </table>
      )}
      <Pager paging={paging} page={page} />
    </>
  );
}

export function ChangesTab({
  rulesVersion,
  previousId,
}: {
  rulesVersion: string;
  previousId?: string | null;
}): ReactNode {
  const [say, { auditId: id, project }] = [useSay(), useReview()];
  const [since, setSince] = useState(previousId ?? project.latestRevision.audit.id ?? id);
  const asked = useAsk(ChangeCountsDocument, { id, since }, { isFixed: true, keepsLast: true });
  const [chosen, setChosen] = useState<FindingChange>();
  const changes = asked.data?.audit?.changes;
  if (since === id) return <p>{say('Это единственная проверка проекта.', "This is the project's only audit.")}</p>;
  if (!changes) return <Pending query={asked} />;
  const change = chosen ?? CHANGES.find(([each]) => changes[each].totalCount > 0)?.[0] ?? 'NEW';
  return (
    <>
      <label className="row">
        {say('Сравнить с', 'Compare with')}
        <select value={since} onChange={({ target }) => setSince(target.value)}>
          <AuditOptions except={id} />
        </select>
      </label>
      <h2>{say('Замечания', 'Remarks')}</h2>
      {changes.since.rulesVersion !== rulesVersion && (
        <p className="notice open">
          {say(
            'Эти две проверки выполнены по разным версиям правил.',
            'The two audits used different versions of the rules.',
          )}
        </p>
      )}
      <Chips
        label={say('Что показать', 'What to show')}
        value={change}
        onChange={setChosen}
        options={CHANGES.map(([each, ru, en]) => [each, say(ru, en), changes[each].totalCount])}
      />
      <ChangedFindings change={change} since={since} />
      <h2>{say('Изменённые исходные данные', 'Inputs that changed')}</h2>
      <ChangedInputs since={since} />
    </>
  );
}
