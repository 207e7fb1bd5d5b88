import { useState, type ReactNode } from 'react';
import {
  SelectDocument,
  type DesignRowFragment,
  type SelectionKind,
  type SelectQueryVariables,
} from '../api/generated';
import { useAsk } from '../api/hooks';
import { useLocale, useSay } from '../shell/language';
import { Chips, Head } from '../ui/controls';
import { Pending } from '../ui/feedback';
import { Basis, BriefForm, NumberField } from './brief-form';

function Designs({ title, designs }: { title: string; designs: DesignRowFragment[] }): ReactNode {
  const [say, locale] = [useSay(), useLocale()];
  if (designs.length === 0) return null;
  return (
    <>
      <h2>{title}</h2>
      <table className="designs">
        <Head
          columns={[
            say('Вариант', 'Design'),
            say('Определяющая проверка', 'Governing check'),
            say('Использование', 'Utilisation'),
            say('Замечания', 'Remarks'),
          ]}
        />
        <tbody>
          {designs.map(({ name, governing, warnings, undecided }) => (
            <tr key={name}>
              <th scope="row">{name}</th>
              <td>
                {governing &&
                  governing.title + (/\d/.test(governing.clause) ? ` (${say('п.', 'cl.')} ${governing.clause})` : '')}
              </td>
              <td>
                {governing?.utilisation?.toLocaleString(locale, { minimumFractionDigits: 2, maximumFractionDigits: 2 })}
              </td>
              <td>{[...new Set([...undecided, ...warnings].map(({ message }) => message))].join('; ')}</td>
            </tr>
          ))}
        </tbody>
      </table>
    </>
  );
}

function Selection({ brief }: { brief: SelectQueryVariables }): ReactNode {
  const [say, asked] = [useSay(), useAsk(SelectDocument, brief, { isFixed: true })];
  const selection = asked.data?.select;
  if (!selection) return <Pending query={asked} />;
  return (
    <>
      {selection.designs.length === 0 && (
        <p className="notice failed">{say('Подходящих вариантов нет.', 'No design passes.')}</p>
      )}
      <Designs
        title={say('Проходят, начиная с самого лёгкого', 'These pass, the lightest first')}
        designs={selection.designs}
      />
      <Designs
        title={say('Не подтверждены: часть проверок без результата', 'Not confirmed: some checks have no result')}
        designs={selection.unconfirmed}
      />
      <Basis {...selection} />
    </>
  );
}

export function SelectScreen(): ReactNode {
  const [say, [kind, setKind], [brief, setBrief]] = [
    useSay(),
    useState<SelectionKind>('SLAB'),
    useState<SelectQueryVariables>(),
  ];
  return (
    <>
      <h1>{say('Подбор', 'Selection')}</h1>
      <Chips
        label={say('Что подбирать', 'What to choose')}
        value={kind}
        onChange={(next) => [setKind(next), setBrief(undefined)]}
        options={[
          ['SLAB', say('Плита', 'Slab')],
          ['BEAM', say('Балка', 'Beam')],
          ['ROOF', say('Настил покрытия', 'Roof deck')],
        ]}
      />
      <BriefForm
        key={kind}
        isRoof={kind === 'ROOF'}
        offersAnyDeck
        action={say('Подобрать', 'Select')}
        onSubmit={({ numbers: { span = 0, load = 0, ...numbers }, ...rest }) =>
          setBrief({ kind, span, load, ...numbers, ...rest })
        }
      >
        <NumberField name="span" label={say('Пролёт, мм', 'Span, mm')} initial={kind === 'BEAM' ? '7500' : '3000'} />
        {kind === 'BEAM' && (
          <NumberField name="spacing" label={say('Шаг балок, мм', 'Beam spacing, mm')} initial="2500" />
        )}
        <NumberField
          name="load"
          label={
            kind === 'ROOF'
              ? say('Полная расчётная нагрузка, кПа', 'Total design load, kPa')
              : say('Нормативная временная нагрузка, кПа', 'Characteristic imposed load, kPa')
          }
          initial="3"
        />
        {kind !== 'ROOF' && (
          <NumberField
            name="depth"
            label={say('Толщина плиты, если задана, мм', 'Slab depth, if fixed, mm')}
            isOptional
          />
        )}
      </BriefForm>
      {brief && <Selection brief={brief} />}
    </>
  );
}
