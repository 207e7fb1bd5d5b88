import { useEffect, useRef, useState, type ReactNode } from 'react';
import { Link, useLocation } from 'wouter';
import { useLocale, useSay } from '../shell/language';

export function Tab({ to, children }: { to: string; children: ReactNode }): ReactNode {
  const [location] = useLocation();
  const isCurrent = location === to || location.startsWith(`${to}/`);
  return (
    <Link to={to} aria-current={isCurrent ? 'page' : undefined}>
      {children}
    </Link>
  );
}

interface ChipsProps<T> {
  label: string;
  value: T;
  options: [value: T, label: string, count?: number][];
  onChange: (value: T) => void;
}

export function Chips<T extends string>({ label, value, options, onChange }: ChipsProps<T>): ReactNode {
  return (
    <div className="chips" role="group" aria-label={label}>
      {options.map(([each, name, count]) => (
        <button key={each} type="button" aria-pressed={each === value} onClick={() => onChange(each)}>
          {name} {count !== undefined && <b>{count}</b>}
        </button>
      ))}
    </div>
  );
}

/** The browser's own dialog keeps the focus inside, closes on Escape, and gives the focus back. */
export function Drawer({
  title,
  onClose,
  children,
}: {
  title: string;
  onClose: () => void;
  children: ReactNode;
}): ReactNode {
  const [dialog, say] = [useRef<HTMLDialogElement>(null), useSay()];
  useEffect(() => dialog.current?.showModal(), [dialog]);
  return (
    <dialog ref={dialog} className="drawer" aria-label={title} onClose={onClose} closedby="any">
      <form method="dialog" className="spread">
        <h2>{title}</h2>
        <button>{say('Закрыть', 'Close')}</button>
      </form>
      {children}
    </dialog>
  );
}

interface TextActionProps {
  label: string;
  isRequired?: boolean;
  isBusy: boolean;
  /** Each calls `clear` once the text has been taken. */
  actions: [label: string, act: (text: string, clear: { onSuccess: () => void }) => void][];
}

/** A line of text and the buttons that send it. */
export function TextAction({ label, isRequired, isBusy, actions }: TextActionProps): ReactNode {
  const [text, setText] = useState('');
  const isBarred = isBusy || (isRequired === true && text.trim() === '');
  const run = (act: TextActionProps['actions'][number][1]): void => act(text, { onSuccess: () => setText('') });
  const [only, other] = actions;
  return (
    <div className="row">
      <input
        className="wide"
        aria-label={label}
        placeholder={label}
        value={text}
        maxLength={5000}
        onChange={({ target }) => setText(target.value)}
        onKeyDown={({ key }) => key === 'Enter' && isRequired && only && !other && !isBarred && run(only[1])}
      />
      {actions.map(([name, act]) => (
        <button key={name} disabled={isBarred} onClick={() => run(act)}>
          {name}
        </button>
      ))}
    </div>
  );
}

export function Moment({ at }: { at: string }): ReactNode {
  const locale = useLocale() === 'ru' ? 'ru' : 'en-GB';
  return <time dateTime={at}>{new Date(at).toLocaleString(locale, { dateStyle: 'short', timeStyle: 'short' })}</time>;
}

export function Head({ columns }: { columns: string[] }): ReactNode {
  return (
    <thead>
      <tr>
        {columns.map((column, index) => (
          <th key={index} scope="col">
            {column}
          </th>
        ))}
      </tr>
    </thead>
  );
}

/** The value, once it has stopped changing. */
export function useSettled<T>(value: T, milliseconds = 150): T {
  const [settled, setSettled] = useState(value);
  useEffect(() => {
    const timer = setTimeout(() => setSettled(value), milliseconds);
    return () => clearTimeout(timer);
  }, [value, milliseconds]);
  return settled;
}
