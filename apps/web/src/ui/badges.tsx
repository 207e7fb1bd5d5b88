import type { ReactNode } from 'react';
import type { BriefFragment, ReviewState, ReviewVerdict } from '../api/generated';
import { useSay } from '../shell/language';

type Look = [tone: 'failed' | 'warned' | 'open' | 'passed', ru: string, en: string];

const VERDICTS: Record<ReviewVerdict, Look> = {
  COMPLIANT: ['passed', 'Соответствует проверенным требованиям', 'Compliant with the rules checked'],
  COMPLIANT_WITH_WAIVERS: ['warned', 'Принято с согласованными отступлениями', 'Accepted on waivers'],
  NON_COMPLIANT: ['failed', 'Не соответствует', 'Non-compliant'],
  INCOMPLETE: ['open', 'Проверка не завершена', 'Incomplete'],
};

const STATES: Record<ReviewState | 'WARNING', Look> = {
  PASS: ['passed', 'выполнено', 'passed'],
  FAIL: ['failed', 'нарушение', 'violation'],
  WARNING: ['warned', 'предупреждение', 'warning'],
  MISSING_DATA: ['open', 'нет данных', 'missing data'],
  MANUAL: ['open', 'ждёт ответа', 'to answer'],
  ERROR: ['failed', 'ошибка программы', 'internal error'],
  WAIVED: ['warned', 'отступление согласовано', 'waived'],
  NOT_APPLICABLE: ['open', 'не применяется', 'not applicable'],
};

export function Badge({ look: [tone, ru, en] }: { look: Look }): ReactNode {
  return <span className={`badge ${tone}`}>{useSay()(ru, en)}</span>;
}

export const VerdictBadge = ({ verdict }: { verdict: ReviewVerdict }): ReactNode => <Badge look={VERDICTS[verdict]} />;

export function StateBadge({
  finding,
  state = finding.status,
}: {
  finding: BriefFragment;
  state?: ReviewState;
}): ReactNode {
  return <Badge look={STATES[state === 'FAIL' && finding.level === 'RECOMMENDED' ? 'WARNING' : state]} />;
}

const FULL_BAR = 1.5;

export function Utilisation({
  finding: { utilisation, status },
}: {
  finding: Pick<BriefFragment, 'utilisation' | 'status'>;
}): ReactNode {
  const say = useSay();
  if (utilisation === null) return null;
  // A breach never reads 1.00.
  const shown = (status === 'FAIL' ? Math.max(1.01, utilisation) : utilisation).toFixed(2);
  return (
    <span className="utilisation">
      <span className="bar" aria-hidden>
        <span
          className={status === 'FAIL' ? 'over' : ''}
          style={{ width: `${100 * Math.min(1, utilisation / FULL_BAR)}%` }}
        />
      </span>
      {say(shown.replace('.', ','), shown)}
    </span>
  );
}
