import type { ReactNode } from 'react';
import { ApiError, type InputProblem } from '../api/client';
import { useLocale, useSay } from '../shell/language';
import { Head } from './controls';

const MOST_PROBLEMS_SHOWN = 200;

function InputErrors({ problems }: { problems: InputProblem[] }): ReactNode {
  const [say, locale] = [useSay(), useLocale()];
  const placeOf = ({ sheet, cell, line }: InputProblem): string =>
    cell ? [sheet, cell].filter(Boolean).join(', ') : line ? `${say('строка', 'line')} ${line}` : '';
  return (
    <div role="alert" className="notice failed">
      <strong>
        {say(
          'Проект не проверен и не сохранён. Ошибок во входных данных',
          'The project was neither audited nor stored. Input errors',
        )}
        : {problems.length}
      </strong>
      <table>
        <Head
          columns={[say('Где', 'Where'), say('Элемент', 'Element'), say('Что не так', 'Problem'), say('Поле', 'Field')]}
        />
        <tbody>
          {problems.slice(0, MOST_PROBLEMS_SHOWN).map((problem, index) => (
            <tr key={index}>
              <td>{placeOf(problem)}</td>
              <td>{problem.element}</td>
              <td>{problem.message[locale]}</td>
              <td>
                <code>{problem.path}</code>
              </td>
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

export function Failure({ error }: { error: Error | null | undefined }): ReactNode {
  const [say, locale] = [useSay(), useLocale()];
  if (!error) return null;
  const { problems, text } = error instanceof ApiError ? error.details : {};
  if (problems) return <InputErrors problems={problems} />;
  return (
    <p role="alert" className="notice failed">
      {say('Не выполнено', 'Not done')}: {text?.[locale] ?? error.message}
    </p>
  );
}

/** Stands in for an answer that has not come. */
export function Pending({ query }: { query: { error: Error | null } }): ReactNode {
  const say = useSay();
  return query.error ? (
    <Failure error={query.error} />
  ) : (
    <p role="status" className="muted">
      {say('Загрузка…', 'Loading…')}
    </p>
  );
}
