import { useState, type ReactNode } from 'react';
import { TablesDocument, type TableKind, type TablesQueryVariables } from '../api/generated';
import { useAsk } from '../api/hooks';
import { useLocale, useSay } from '../shell/language';
import { Chips, Head } from '../ui/controls';
import { Drawing } from '../ui/drawing';
import { Pending } from '../ui/feedback';
import { Basis, BriefForm } from './brief-form';

function Tables({ brief }: { brief: TablesQueryVariables }): ReactNode {
  const [locale, asked] = [useLocale(), useAsk(TablesDocument, brief, { isFixed: true })];
  const all = asked.data?.tables;
  if (!all) return <Pending query={asked} />;
  return (
    <>
      <p>{all.axes}</p>
      {all.tables.map(({ title, columns, rows, chart }) => (
        <section key={title}>
          <h2>{title}</h2>
          <table className="span-table">
            <Head columns={['', ...columns.map(String)]} />
            <tbody>
              {rows.map(({ value, cells }) => (
                <tr key={value}>
                  <th scope="row">{value.toLocaleString(locale)}</th>
                  {cells.map((cell, place) => (
                    <td key={place} title={cell.limit?.title} className={cell.value === null ? 'muted' : undefined}>
                      {cell.text} <sup>{cell.mark}</sup>
                    </td>
                  ))}
                </tr>
              ))}
            </tbody>
          </table>
          {rows.some(({ cells }) => cells.some(({ value }) => value !== null)) && (
            <Drawing svg={chart} caption={title} />
          )}
        </section>
      ))}
      <Basis notes={[...all.legend, ...all.notes]} assumptions={all.assumptions} />
    </>
  );
}

export function TablesScreen(): ReactNode {
  const [say, [kind, setKind], [brief, setBrief]] = [
    useSay(),
    useState<TableKind>('SLAB'),
    useState<TablesQueryVariables>(),
  ];
  return (
    <>
      <h1>{say('Таблицы нагрузок и пролётов', 'Load-span tables')}</h1>
      <Chips
        label={say('Вид таблицы', 'Kind of table')}
        value={kind}
        onChange={(next) => [setKind(next), setBrief(undefined)]}
        options={[
          ['SLAB', say('Плита', 'Slab')],
          ['FORMWORK', say('Настил как опалубка', 'Deck as formwork')],
          ['ROOF', say('Настил покрытия', 'Roof deck')],
        ]}
      />
      <BriefForm
        isRoof={kind === 'ROOF'}
        isFormwork={kind === 'FORMWORK'}
        offersAnyDeck={false}
        action={say('Рассчитать', 'Calculate')}
        onSubmit={({ numbers, deck = '', ...rest }) => setBrief({ kind, deck, ...numbers, ...rest })}
      />
      {brief && <Tables brief={brief} />}
    </>
  );
}
