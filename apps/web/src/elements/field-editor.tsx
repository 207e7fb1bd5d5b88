import { createContext, useContext, useId, useState, type ReactNode } from 'react';
import type { FormFieldFragment as Field } from '../api/generated';
import { useSay, type Say } from '../shell/language';
import { Badge } from '../ui/badges';
import { isFields, pathText, valueAt, type Fields, type Path } from './draft';

export interface FormState {
  fields: Field[];
  /** The element as it would be written. */
  draft: Fields;
  /** The same with its defaults, as last checked. */
  inEffect: unknown;
  missing: string[];
  problems: { path: string; message: string }[];
  put: (path: Path, value: unknown) => void;
}

export const FormContext = createContext<FormState>({
  fields: [],
  draft: {},
  inEffect: {},
  missing: [],
  problems: [],
  put: () => undefined,
});

interface Placed {
  field: Field;
  path: Path;
}

/** Cancels a default, as in a spreadsheet. */
const NONE = '—';

const isUnder = (written: string, path: Path): boolean =>
  `${written}.`.replaceAll('[', '.[').startsWith(`${pathText(path)}.`.replaceAll('[', '.['));

function optionsOf({ type, isChoice, options }: Field, say: Say): Field['options'] | undefined {
  const flags = [
    { value: 'true', label: say('да', 'yes') },
    { value: 'false', label: say('нет', 'no') },
  ];
  return type === 'BOOLEAN' ? flags : isChoice ? options : undefined;
}

function ValueEditor({ field, path }: Placed): ReactNode {
  const [say, id, { draft, inEffect, missing, problems, put }] = [useSay(), useId(), useContext(FormContext)];
  const textOf = (value: unknown): string =>
    typeof value === 'number'
      ? say(String(value).replace('.', ','), String(value))
      : typeof value === 'string' || typeof value === 'boolean'
        ? String(value)
        : '';
  const [own, inherited] = [valueAt(draft, path), textOf(valueAt(inEffect, path))];
  const [options, problem] = [optionsOf(field, say), problems.find((each) => each.path === pathText(path))];
  const isMissing = missing.includes(pathText(path));
  const shown = own === null ? NONE : textOf(own);
  const common = {
    id,
    name: pathText(path),
    'aria-invalid': problem !== undefined,
    'aria-describedby': problem && `${id}-problem`,
    onChange: ({ target: { value } }: { target: { value: string } }): void => {
      const typed =
        field.type === 'BOOLEAN'
          ? value === 'true'
          : field.type === 'NUMBER' && /^[1-9]\d{0,8}$/.test(value)
            ? Number(value)
            : value;
      put(path, value === '' ? undefined : [NONE, '--'].includes(value) ? null : typed);
    },
  };
  const labelOf = (value: string): string | undefined => options?.find((option) => option.value === value)?.label;
  return (
    <div className={isMissing ? 'field wanted' : 'field'}>
      <label htmlFor={id}>
        {field.label}
        {field.unit && `, ${field.unit}`} {isMissing && <Badge look={['open', 'нужно указать', 'needed']} />}
      </label>
      {options ? (
        <select
          {...common}
          className={shown === '' ? 'inherits' : ''}
          value={shown === '' || own === null || labelOf(shown) ? shown : inherited}
        >
          <option value="">{(own === undefined && labelOf(inherited)) || ''}</option>
          {options.map(({ value, label }) => (
            <option key={value} value={value}>
              {label}
            </option>
          ))}
          <option value={NONE}>{say('— не задано', '— not given')}</option>
        </select>
      ) : (
        <input
          {...common}
          value={shown}
          placeholder={own === undefined ? inherited : ''}
          list={`${id}-names`}
          autoComplete="off"
        />
      )}
      {!options && field.options.length > 0 && (
        <datalist id={`${id}-names`}>
          {field.options.map(({ value }) => (
            <option key={value} value={value} />
          ))}
        </datalist>
      )}
      {problem && (
        <small id={`${id}-problem`} className="problem">
          {problem.message}
        </small>
      )}
    </div>
  );
}

function ListEditor({ field, path }: Placed): ReactNode {
  const [say, { fields, draft, inEffect, put }] = [useSay(), useContext(FormContext)];
  const item = fields.find(({ parent }) => parent === field.path);
  const own = valueAt(draft, path);
  const items = ((own === undefined ? valueAt(inEffect, path) : own) ?? []) as unknown[];
  return (
    item && (
      <>
        {items.map((_, index) => (
          <div key={index} className="item">
            <FieldEditor field={{ ...item, label: `${item.label} ${index + 1}` }} path={[...path, index]} />
            <button
              type="button"
              aria-label={`${say('Удалить', 'Remove')}: ${item.label} ${index + 1}`}
              onClick={() => put(path, items.toSpliced(index, 1))}
            >
              ×
            </button>
          </div>
        ))}
        <button type="button" onClick={() => put(path, [...items, items.at(-1) ?? (item.type === 'GROUP' ? {} : '')])}>
          {say('Добавить', 'Add')}
        </button>
      </>
    )
  );
}

function Section({ field, path }: Placed): ReactNode {
  const [say, { draft, inEffect, missing, problems, put }] = [useSay(), useContext(FormContext)];
  const own = valueAt(draft, path);
  const isPresent = isFields(own === undefined ? valueAt(inEffect, path) : own);
  const isWanted = missing.some((each) => isUnder(each, path));
  const hasProblem = problems.some((each) => isUnder(each.path, path));
  const [isOpen, setIsOpen] = useState(isWanted || isFields(own));
  return (
    <details
      open={isOpen || hasProblem}
      onToggle={({ target, currentTarget, newState }) => target === currentTarget && setIsOpen(newState === 'open')}
    >
      <summary>
        {field.label} {!isPresent && <span className="muted">{field.isOptionalPart ? say('нет', 'none') : NONE}</span>}{' '}
        {isWanted && <Badge look={['open', 'нужны данные', 'data needed']} />}
      </summary>
      {field.isOptionalPart && (
        <label className="row">
          <input type="checkbox" checked={isPresent} onChange={({ target }) => put(path, target.checked ? {} : null)} />
          {say('есть в конструкции', 'the design has it')}
        </label>
      )}
      {field.type === 'LIST' ? (
        <ListEditor field={field} path={path} />
      ) : (
        (isPresent || !field.isOptionalPart) && <GroupEditor parent={field.path} path={path} />
      )}
    </details>
  );
}

const isHolder = ({ type }: Field): boolean => type === 'GROUP' || type === 'LIST';

const FieldEditor = (placed: Placed): ReactNode =>
  isHolder(placed.field) ? <Section {...placed} /> : <ValueEditor {...placed} />;

export function GroupEditor({ parent, path }: { parent: string; path: Path }): ReactNode {
  const own = useContext(FormContext).fields.filter((field) => field.parent === parent);
  const editor = (field: Field): ReactNode => (
    <FieldEditor key={field.path} field={field} path={[...path, field.path.split('.').at(-1) ?? '']} />
  );
  return (
    <>
      <div className="fields">{own.filter((field) => !isHolder(field)).map(editor)}</div>
      {own.filter(isHolder).map(editor)}
    </>
  );
}
