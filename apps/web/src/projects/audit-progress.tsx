import { useState, type ReactNode } from 'react';
import { ProgressDocument } from '../api/generated';
import { useAsk } from '../api/hooks';
import { useSay } from '../shell/language';

export const useTicket = (): string => useState(() => String(Math.random()))[0];

export function AuditProgress({ ticket }: { ticket: string }): ReactNode {
  const say = useSay();
  const { done = 0, total = 0 } = useAsk(ProgressDocument, { ticket }, { refetchInterval: 300 }).data?.progress ?? {};
  const isChecking = done < total;
  return (
    <p role="status" className="row">
      <progress max={total || 1} value={isChecking ? done : undefined} />
      {isChecking
        ? `${say('Проверка', 'Checking')}: ${Math.floor((100 * done) / total)} %`
        : total > 0
          ? say('Сохранение…', 'Storing…')
          : say('Чтение проекта…', 'Reading the project…')}
    </p>
  );
}
