import { useState, type ReactNode } from 'react';
import { ApiError } from '../api/client';
import { FormsDocument, type FormFieldFragment } from '../api/generated';
import { useAsk } from '../api/hooks';
import { useSay } from '../shell/language';

export interface ColumnChoice {
  header: string;
  field: string | null;
}

const SKIP = '#';

/** Each header once, with the kind of element in its rows. */
export function unmappedIn(error: Error | null): Map<string, string> {
  const problems = (error instanceof ApiError && error.details.problems) || [];
  return new Map(problems.flatMap(({ unmapped }) => (unmapped ? [[unmapped.header, unmapped.kind]] : [])));
}

/** The fields that one cell can hold. */
function optionsOf(fields: readonly FormFieldFragment[]): ReactNode[] {
  const labels = new Map(fields.map(({ path, label }) => [path, label]));
  return fields.flatMap(({ path, parent, type, label, unit }) => {
    const field = path.replace(/\[]$/, '');
    if (/^(group|list)$/i.test(type) || field.includes('[')) return [];
    const part = field === path ? labels.get(parent) : undefined;
    return (
      <option key={field} value={field}>
        {[part && `${part}: `, label, unit && `, ${unit}`].join('')}
      </option>
    );
  });
}

interface Props {
  unmapped: Map<string, string>;
  onChosen: (choices: ColumnChoice[]) => void;
}

export function ColumnChoices({ unmapped, onChosen }: Props): ReactNode {
  const say = useSay();
  const forms = useAsk(FormsDocument, {}, { isFixed: true }).data?.elementForms ?? [];
  const [chosen, setChosen] = useState(new Map<string, string>());
  const fieldsOf = (kind: string): readonly FormFieldFragment[] =>
    forms.find((form) => form.kind.toLowerCase().replaceAll('_', '-') === kind)?.fields ?? [];
  return (
    <form
      className="notice open"
      onSubmit={(event) => {
        event.preventDefault();
        onChosen([...chosen].map(([header, field]) => ({ header, field: field === SKIP ? null : field })));
      }}
    >
      <p>
        {say(
          'Укажите, что записано в этих столбцах. Выбор сохранится для следующих редакций проекта.',
          'Say what these columns hold. The choice is kept for the next revisions of the project.',
        )}
      </p>
      {[...unmapped].map(([header, kind]) => (
        <label key={header} className="row">
          {header}
          <select
            required
            value={chosen.get(header) ?? ''}
            onChange={({ target }) => setChosen(new Map(chosen).set(header, target.value))}
          >
            <option value="">{say('выберите поле…', 'choose a field…')}</option>
            <option value={SKIP}>{say('пропустить столбец', 'skip the column')}</option>
            {optionsOf(fieldsOf(kind))}
          </select>
        </label>
      ))}
      <button>{say('Загрузить с этим выбором', 'Upload with these choices')}</button>
    </form>
  );
}
