import { useState, type ReactNode } from 'react';
import { Link, useLocation } from 'wouter';
import { useHistoryState } from 'wouter/use-browser-location';
import { isEditConflict } from '../api/client';
import { FormsDocument, PreviewDocument, ReviseDocument, type PreviewQuery } from '../api/generated';
import { useAct, useAsk } from '../api/hooks';
import { AuditProgress, useTicket } from '../projects/audit-progress';
import { elementPath, useReview } from '../review/context';
import { useSay } from '../shell/language';
import { StateBadge, Utilisation } from '../ui/badges';
import { useSettled } from '../ui/controls';
import { Failure, Pending } from '../ui/feedback';
import { changeBetween, rebased, withValue, type Fields } from './draft';
import { FormContext, GroupEditor } from './field-editor';

type Preview = NonNullable<PreviewQuery['revision']>['preview'];

/** Edits on their way to a newer revision, after a conflict. */
interface CarriedDraft {
  element: string;
  saved: unknown;
  draft: Fields;
}

const MOST_OTHERS_NAMED = 8;
const WORST_FIRST = ['FAIL', 'ERROR', 'MISSING_DATA', 'MANUAL'];

function LiveFindings({
  element,
  preview: { problems, findings, otherElements },
}: {
  element: string;
  preview: Preview;
}): ReactNode {
  const say = useSay();
  if (problems.length > 0)
    return problems.map((each, index) => (
      <p key={index} className="notice failed">
        {each.element !== element && `${each.element ?? ''} `}
        {each.message}
      </p>
    ));
  const remarks = WORST_FIRST.flatMap((status) => findings.filter((finding) => finding.status === status));
  return (
    <>
      <p>
        {say(
          `Замечаний: ${remarks.length}, выполнено: ${findings.length - remarks.length}`,
          `Remarks: ${remarks.length}, passed: ${findings.length - remarks.length}`,
        )}
      </p>
      {remarks.map((finding) => (
        <p key={finding.rule} className="remark">
          <StateBadge finding={finding} /> <Utilisation finding={finding} />
          <br />
          {finding.message}
          {[...new Set(finding.missingInputs.map((input) => input.element))].map(
            (other) =>
              other !== element && (
                <Link key={other} to={elementPath(other)}>
                  {' '}
                  → {other}
                </Link>
              ),
          )}
          <small>{finding.citation}</small>
        </p>
      ))}
      {otherElements.length > 0 && (
        <p className="muted">
          {say('Изменение может затронуть', 'A change may also affect')}:{' '}
          {otherElements.slice(0, MOST_OTHERS_NAMED).join(', ')}
          {otherElements.length > MOST_OTHERS_NAMED && '…'}
        </p>
      )}
    </>
  );
}

function Editor({
  element,
  saved,
  first,
}: {
  element: string;
  saved: NonNullable<Preview['element']>;
  first: Preview;
}): ReactNode {
  const [say, ticket, { revisionId, project }, [, go]] = [useSay(), useTicket(), useReview(), useLocation()];
  const form = useAsk(FormsDocument, {}, { isFixed: true, keepsLast: true }).data?.elementForms.find(
    ({ kind }) => kind === saved.kind,
  );
  const carried = useHistoryState<CarriedDraft | null>();
  const [draft, setDraft] = useState(
    (carried?.element === element ? rebased(carried.saved, carried.draft, saved.written) : saved.written) as Fields,
  );
  const settled = useSettled(draft);
  const change = changeBetween(element, saved.written as Fields, settled);
  const asked = useAsk(PreviewDocument, { revisionId, change }, { keepsLast: true, isFixed: true });
  const save = useAct(ReviseDocument, ({ reviseProject }) => go(`~/audits/${reviseProject.audit.id}/changes`));

  const preview = asked.data?.revision?.preview ?? first;
  const isChecked = settled === draft && !asked.isPlaceholderData && asked.isSuccess;
  const isChanged = JSON.stringify(draft) !== JSON.stringify(saved.written);
  const canSave = !project.isArchived && isChanged && isChecked && preview.problems.length === 0 && !save.isPending;
  const inEffect = (preview.element ?? saved).values;
  const state = {
    ...{ fields: form?.fields ?? [], draft, inEffect },
    missing: preview.findings.flatMap(({ missingInputs }) =>
      missingInputs.flatMap((input) => (input.element === element ? [input.field] : [])),
    ),
    problems: preview.problems.flatMap((each) =>
      each.element === element ? [{ ...each, path: each.path.replace(/^elements\[\d+]\.?/, '') }] : [],
    ),
    put: (path: readonly (string | number)[], value: unknown): void =>
      setDraft((old) => withValue(old, inEffect, path, value) as Fields),
  };
  return (
    <>
      <section className="card">
        <h2>
          {element} — {form?.label}
        </h2>
        <p className="muted">
          {say(
            'Серым показаны общие значения проекта; чтобы отменить такое, введите «--». Число можно дать с единицей: «3 м».',
            'Grey values come from the project\'s defaults; type "--" to cancel one. A number may carry its unit: "3 m".',
          )}
        </p>
        <FormContext value={state}>
          <GroupEditor parent="" path={[]} />
        </FormContext>
      </section>
      <aside className="card live" aria-label={say('Проверка элемента', 'Check of the element')}>
        <div className="row">
          <button
            className="primary"
            disabled={!canSave}
            onClick={() => save.mutate({ revisionId, changes: [change], ticket })}
          >
            {say('Сохранить как новую редакцию', 'Save as a new revision')}
          </button>
          <button disabled={!isChanged} onClick={() => setDraft(saved.written as Fields)}>
            {say('Сбросить', 'Reset')}
          </button>
        </div>
        {save.isPending && <AuditProgress ticket={ticket} />}
        <Failure error={save.error ?? asked.error} />
        {isEditConflict(save.error) && (
          <button
            onClick={() =>
              go(`~/audits/${project.latestRevision.audit.id}${elementPath(element)}`, {
                state: { element, saved: saved.written, draft },
              })
            }
          >
            {say('Перенести мои правки в последнюю редакцию', 'Carry my edits to the newest revision')}
          </button>
        )}
        <div aria-live="polite" aria-busy={!isChecked}>
          {!asked.error && <LiveFindings element={element} preview={preview} />}
        </div>
      </aside>
    </>
  );
}

export function ElementForm({ element }: { element: string }): ReactNode {
  const { revisionId } = useReview();
  const asked = useAsk(
    PreviewDocument,
    { revisionId, change: changeBetween(element, {}, {}) },
    { isFixed: true, keepsLast: true },
  );
  const first = asked.data?.revision?.preview;
  if (!first) return <Pending query={asked} />;
  return first.element ? (
    <Editor element={element} saved={first.element} first={first} />
  ) : (
    <div>
      <LiveFindings element={element} preview={first} />
    </div>
  );
}
