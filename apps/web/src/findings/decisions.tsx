import type { ReactNode } from 'react';
import {
  AnswerDocument,
  WaiveDocument,
  WithdrawDocument,
  type DecidedFragment,
  type ItemFragment,
} from '../api/generated';
import { useAct } from '../api/hooks';
import { useReview } from '../review/context';
import { SignerField, useSigner } from '../review/signer';
import { useSay } from '../shell/language';
import { useIsReviewer } from '../shell/viewer';
import { Moment, TextAction } from '../ui/controls';
import { Failure } from '../ui/feedback';

export const needsReviewer = ({ answer, waiver }: ItemFragment): boolean =>
  [answer, waiver].some((each) => each?.byReviewer && (!each.isStale || each.answer === 'FAIL'));

/** With no `elements`, it answers for all that wait. */
export function AnswerBox({ rule, elements, label }: { rule: string; elements?: string[]; label: string }): ReactNode {
  const [say, { auditId }, answer] = [useSay(), useReview(), useAct(AnswerDocument)];
  const asked = { auditId, rule, elements, signer: useSigner().signer };
  return (
    <>
      <TextAction
        label={label}
        isBusy={answer.isPending}
        actions={[
          [say('Выполнено', 'Met'), (comment, clear) => answer.mutate({ ...asked, comment, answer: 'PASS' }, clear)],
          [
            say('Не выполнено', 'Not met'),
            (comment, clear) => answer.mutate({ ...asked, comment, answer: 'FAIL' }, clear),
          ],
        ]}
      />
      <Failure error={answer.error} />
    </>
  );
}

function DecisionNote({
  decision: { answer, by, at, text, isStale, byReviewer },
}: {
  decision: DecidedFragment;
}): ReactNode {
  const say = useSay();
  const what = { PASS: say('Ответ: выполнено', 'Answer: met'), FAIL: say('Ответ: не выполнено', 'Answer: not met') };
  return (
    <p className={`notice ${answer === 'PASS' && !isStale ? 'passed' : 'warned'}`}>
      {answer ? what[answer] : say('Отступление согласовано', 'Waived')} · {by}, <Moment at={at} />
      {text && ` · ${text}`}
      {isStale && (
        <strong>
          {' '}
          {answer === 'FAIL' && byReviewer
            ? say(
                'Исходные данные с тех пор изменились; снять замечание может только эксперт.',
                'Its inputs have changed since; only a reviewer can close it.',
              )
            : say(
                'Исходные данные с тех пор изменились: решение не действует.',
                'Its inputs have changed since, so it no longer counts.',
              )}
        </strong>
      )}
    </p>
  );
}

export function Decisions({ item }: { item: ItemFragment }): ReactNode {
  const [{ finding, state, isQuestion, answer, waiver }, { signer, isNamed }] = [item, useSigner()];
  const [say, isReviewer, { auditId, isOpen }] = [useSay(), useIsReviewer(), useReview()];
  const [waive, withdraw] = [useAct(WaiveDocument), useAct(WithdrawDocument)];
  const key = { auditId, element: finding.element, rule: finding.rule, signer };
  return (
    <>
      {answer && <DecisionNote decision={answer} />}
      {waiver && <DecisionNote decision={waiver} />}
      {isOpen && isQuestion && (isReviewer || !needsReviewer(item)) && (
        <AnswerBox
          rule={finding.rule}
          elements={[finding.element]}
          label={say('Основание ответа', 'What the answer rests on')}
        />
      )}
      {isOpen && isReviewer && ['FAIL', 'MISSING_DATA', 'ERROR'].includes(state) && (
        <>
          <SignerField />
          <TextAction
            label={say('Обоснование отступления (обязательно)', 'Reason for a waiver (required)')}
            isRequired
            isBusy={waive.isPending || !isNamed}
            actions={[[say('Согласовать', 'Waive'), (reason, clear) => waive.mutate({ ...key, reason }, clear)]]}
          />
        </>
      )}
      {isOpen && isReviewer && (answer ?? waiver) && (
        <button disabled={withdraw.isPending} onClick={() => withdraw.mutate(key)}>
          {waiver ? say('Отменить согласование', 'Withdraw the waiver') : say('Отменить ответ', 'Withdraw the answer')}
        </button>
      )}
      <Failure error={waive.error ?? withdraw.error} />
    </>
  );
}
