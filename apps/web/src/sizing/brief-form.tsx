import { useState, type ReactNode } from 'react';
import { DecksDocument } from '../api/generated';
import { useAsk } from '../api/hooks';
import { useSay } from '../shell/language';

export interface Brief {
  standard: string;
  deck?: string;
  propped?: boolean;
  numbers: Partial<Record<string, number>>;
}

interface NumberProps {
  name: string;
  label: string;
  initial?: string;
  isOptional?: boolean;
}

/** Text, since a number input refuses a decimal comma in some browsers. */
export function NumberField({ name, label, initial, isOptional }: NumberProps): ReactNode {
  return (
    <label>
      {label}
      <input
        name={name}
        defaultValue={initial}
        required={!isOptional}
        inputMode="decimal"
        pattern="-?[0-9]+([.,][0-9]+)?"
        size={8}
      />
    </label>
  );
}

interface BriefFormProps {
  isRoof: boolean;
  /** Whether the deck may be left to the search. */
  offersAnyDeck: boolean;
  /** Formwork carries no floor. */
  isFormwork?: boolean;
  action: string;
  onSubmit: (brief: Brief) => void;
  children?: ReactNode;
}

const NOT_NUMBERS = ['standard', 'deck', 'propped'];

function briefOf(form: HTMLFormElement): Brief {
  const filled = new Map([...new FormData(form)].filter((entry): entry is [string, string] => entry[1] !== ''));
  const numbers = [...filled]
    .filter(([name]) => !NOT_NUMBERS.includes(name))
    .map(([name, value]) => [name, Number(value.replace(',', '.'))] as const);
  return {
    standard: filled.get('standard') ?? 'sto-0043',
    deck: filled.get('deck'),
    propped: filled.has('propped'),
    numbers: Object.fromEntries(numbers),
  };
}

export function BriefForm({
  isRoof,
  offersAnyDeck,
  isFormwork,
  action,
  onSubmit,
  children,
}: BriefFormProps): ReactNode {
  const [say, [standard, setStandard]] = [useSay(), useState('sto-0047')];
  const decks = useAsk(DecksDocument, {}, { isFixed: true }).data?.decks.nodes;
  const isFloor = !isRoof && !isFormwork;
  return (
    <form
      className="card brief"
      onSubmit={(event) => {
        event.preventDefault();
        onSubmit(briefOf(event.currentTarget));
      }}
    >
      {children}
      {!isRoof && (
        <label>
          {say('Норма', 'Standard')}
          <select name="standard" value={standard} onChange={({ target }) => setStandard(target.value)}>
            <option value="sto-0047">{say('СТО 0047-2005', 'STO 0047-2005')}</option>
            <option value="sto-035">{say('СТО 57398459-035-2014', 'STO 57398459-035-2014')}</option>
          </select>
        </label>
      )}
      <label>
        {say('Настил', 'Deck')}
        <select key={decks?.length} name="deck" defaultValue={offersAnyDeck ? '' : 'Н75-750'}>
          {offersAnyDeck && <option value="">{say('любой', 'any')}</option>}
          {decks?.map(({ name }) => (
            <option key={name}>{name}</option>
          ))}
        </select>
      </label>
      <NumberField name="spanCount" label={say('Пролётов настила', 'Spans of the deck')} initial="2" />
      {isRoof && (
        <NumberField
          name="loadFactor"
          label={say('Расчётная / нормативная', 'Design / characteristic')}
          initial={say('1,2', '1.2')}
        />
      )}
      {isFloor && <NumberField name="finishes" label={say('Вес пола, кПа', 'Finishes, kPa')} initial="1" />}
      {isFloor &&
        standard === 'sto-035' &&
        ['m', 'k'].map((name) => (
          <NumberField key={name} name={name} label={`${name}, ${say('МПа', 'MPa')}`} isOptional />
        ))}
      {!isRoof && (
        <label className="tick">
          <input type="checkbox" name="propped" /> {say('Временные опоры', 'Props')}
        </label>
      )}
      <button className="primary">{action}</button>
    </form>
  );
}

export function Basis({ notes, assumptions }: { notes: string[]; assumptions: string[] }): ReactNode {
  const say = useSay();
  const listed = (lines: string[]): ReactNode => (
    <ul>
      {lines.map((line) => (
        <li key={line}>{line}</li>
      ))}
    </ul>
  );
  return (
    <>
      {listed(notes)}
      <details>
        <summary>{say('Что принято в расчёте', 'What is assumed')}</summary>
        {listed(assumptions)}
      </details>
    </>
  );
}
