import { useState, type ReactNode } from 'react';
import { ItemsDocument, RuleProgressDocument, type ItemFragment } from '../api/generated';
import { useAsk } from '../api/hooks';
import { AnswerBox, needsReviewer } from '../findings/decisions';
import { ItemState } from '../findings/item-table';
import { useReview } from '../review/context';
import { useSay } from '../shell/language';
import { useIsReviewer } from '../shell/viewer';
import { Badge } from '../ui/badges';
import { Pending } from '../ui/feedback';
import { Pager, usePaging } from '../ui/pager';

const PAGE = 100;

function Questions({ rule }: { rule: string }): ReactNode {
  const [say, { auditId: id, isOpen, showFinding }, paging] = [useSay(), useReview(), usePaging()];
  const asked = useAsk(ItemsDocument, { id, rule, isQuestion: true, after: paging.after }, { keepsLast: true });
  const [ticked, setTicked] = useState<Record<string, boolean>>({});
  const isReviewer = useIsReviewer();
  const mayAnswer = (item: ItemFragment): boolean => isOpen && (isReviewer || !needsReviewer(item));
  const page = asked.data?.audit?.review?.items;
  if (!page) return <Pending query={asked} />;
  const keyOf = (item: (typeof page.nodes)[number]): string => `${item.id} ${item.answer?.at}`;
  const chosen = page.nodes.filter((item) => mayAnswer(item) && (ticked[keyOf(item)] ?? item.state === 'MANUAL'));
  return (
    <>
      {chosen.length > 0 && (
        <AnswerBox
          rule={rule}
          elements={chosen.map(({ finding }) => finding.element)}
          label={say(
            `Основание ответа для отмеченных (${chosen.length})`,
            `What the answer rests on, for those ticked (${chosen.length})`,
          )}
        />
      )}
      <table className="questions">
        <tbody>
          {page.nodes.map((item) => (
            <tr key={item.id}>
              <td>
                <input
                  type="checkbox"
                  aria-label={item.finding.element}
                  disabled={!mayAnswer(item)}
                  checked={chosen.includes(item)}
                  onChange={({ target }) => setTicked({ ...ticked, [keyOf(item)]: target.checked })}
                />
              </td>
              <td>
                <button className="link" onClick={() => showFinding(item.finding)}>
                  {item.finding.element}
                </button>
              </td>
              <td>
                {item.finding.message}
                {item.answer && <small>{[item.answer.by, item.answer.text].filter(Boolean).join(': ')}</small>}
              </td>
              <td>
                <ItemState item={item} />
              </td>
            </tr>
          ))}
        </tbody>
      </table>
      <Pager paging={paging} page={page} />
    </>
  );
}

export function ChecklistTab(): ReactNode {
  const [say, { auditId: id, counts, isOpen }] = [useSay(), useReview()];
  const asked = useAsk(RuleProgressDocument, { id, questionsOnly: true }, { keepsLast: true });
  const [opened, setOpened] = useState<Record<string, boolean>>({});
  const rules = asked.data?.audit?.review?.rules.nodes;
  if (!rules) return <Pending query={asked} />;
  const answered = counts.questions - counts.manual;
  const next = rules.find(({ unanswered }) => unanswered > 0);
  return (
    <>
      <label className="row">
        <progress max={counts.questions || 1} value={counts.questions ? answered : 1} />
        {say(`Отвечено ${answered} из ${counts.questions}`, `${answered} of ${counts.questions} answered`)}
      </label>
      {rules.map(({ example: { rule, title, citation }, total, open, unanswered, stale }) => {
        const isShown = opened[rule] ?? rule === next?.example.rule;
        return (
          <details
            key={rule}
            className="card"
            open={isShown}
            onToggle={({ newState }) => setOpened((all) => ({ ...all, [rule]: newState === 'open' }))}
          >
            <summary>
              {title} <span className="muted">{citation}</span>{' '}
              <Badge
                look={[
                  unanswered > 0 ? 'open' : open > 0 ? 'failed' : 'passed',
                  `отвечено ${total - unanswered} из ${total}`,
                  `${total - unanswered} of ${total} answered`,
                ]}
              />{' '}
              {stale > 0 && <Badge look={['warned', `устарело: ${stale}`, `stale: ${stale}`]} />}
            </summary>
            {isShown && <Questions rule={rule} />}
            {isShown && isOpen && unanswered > PAGE && (
              <AnswerBox
                rule={rule}
                label={say(
                  `Основание ответа для всех ожидающих (${unanswered})`,
                  `What the answer rests on, for all that wait (${unanswered})`,
                )}
              />
            )}
          </details>
        );
      })}
    </>
  );
}
