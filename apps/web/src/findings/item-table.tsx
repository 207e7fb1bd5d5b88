import { Fragment, type ReactNode } from 'react';
import type { FindingOrder, ItemFragment } from '../api/generated';
import { useReview } from '../review/context';
import { useSay } from '../shell/language';
import { Badge, StateBadge, Utilisation } from '../ui/badges';
import { Head } from '../ui/controls';

export function ItemState({ item: { finding, state, answer, waiver } }: { item: ItemFragment }): ReactNode {
  return (
    <>
      <StateBadge finding={finding} state={state} />{' '}
      {answer?.isStale && (
        <Badge
          look={
            answer.byReviewer && answer.answer === 'FAIL'
              ? ['failed', 'замечание эксперта не снято', 'objection still open']
              : ['warned', 'ответ устарел', 'stale answer']
          }
        />
      )}
      {waiver?.isStale && <Badge look={['warned', 'согласование устарело', 'stale waiver']} />}
    </>
  );
}

export function ItemTable({ items, order }: { items: ItemFragment[]; order: FindingOrder }): ReactNode {
  const [say, { showFinding }] = [useSay(), useReview()];
  const isByElement = order === 'ELEMENT';
  const groupOf = ({ finding }: ItemFragment): string =>
    isByElement ? finding.element : `${finding.citation} · ${finding.title}`;
  return (
    <table className="card findings">
      <Head
        columns={[
          isByElement ? say('Проверка', 'Check') : say('Элемент', 'Element'),
          say('Что найдено', 'Found'),
          say('Использование', 'Utilisation'),
          say('Результат', 'Result'),
        ]}
      />
      <tbody>
        {items.map((item, index) => {
          const [{ finding }, before] = [item, items[index - 1]];
          return (
            <Fragment key={item.id}>
              {(!before || groupOf(before) !== groupOf(item)) && (
                <tr>
                  <th colSpan={4} scope="rowgroup">
                    {groupOf(item)}
                  </th>
                </tr>
              )}
              <tr className="opens" onClick={() => showFinding(finding)}>
                <td>
                  <button className="link">{isByElement ? finding.title : finding.element}</button>
                  {isByElement && <small>{finding.citation}</small>}
                </td>
                <td>{finding.message}</td>
                <td>
                  <Utilisation finding={finding} />
                </td>
                <td>
                  <ItemState item={item} />
                </td>
              </tr>
            </Fragment>
          );
        })}
      </tbody>
    </table>
  );
}
