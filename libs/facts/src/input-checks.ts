import {
  didYouMean,
  formatNumber,
  inEachLocale,
  quote,
  text,
  withUnit,
  type Fault,
  type Path,
  type Text,
} from '@normcheck/project';
import { factNamed } from './table';
import type { Scope } from './types';

/** An input error, at a field of the element. */
export interface FieldFault extends Fault {
  field: Path;
}

export function unknownDesignation(
  field: Path,
  name: string,
  guess: string | undefined,
  advice = text('', ''),
): FieldFault {
  const hint = didYouMean(guess ?? '', guess === undefined ? [] : [guess]);
  const message = text(
    `неизвестное обозначение ${quote(name)}${advice.ru}${hint.ru}`,
    `unknown designation ${quote(name)}${advice.en}${hint.en}`,
  );
  return { field, code: 'unknown-designation', message };
}

export function impossible(field: string, message: Text): FieldFault {
  return { field: field.split('.'), code: 'impossible-geometry', message };
}

/** Reports two sizes that cannot be built: `part`, taken `times` over, must be less than `whole`. */
export function mustFit(scope: Scope, part: string, whole: string, times = 1, touching?: 'may-touch'): FieldFault[] {
  const [inner, outer] = [scope.number(part), scope.number(whole)];
  if (inner === undefined || outer === undefined || inner * times < outer) return [];
  if (touching && inner * times === outer) return [];
  const message = inEachLocale((locale) => {
    const show = (name: string, value: number): string =>
      `${factNamed(scope.facts, name).label[locale]} ${withUnit(formatNumber(value, locale), 'mm', locale)}`;
    const sizes = `${times === 1 ? '' : `${times} × `}${show(part, inner)} ${touching ? '>' : '≥'} ${show(whole, outer)}`;
    return locale === 'ru' ? `невозможная геометрия: ${sizes}` : `impossible geometry: ${sizes}`;
  });
  // The size that the project states is the likelier slip, not the one from the catalogue.
  return [impossible(scope.written(part) === undefined && scope.written(whole) !== undefined ? whole : part, message)];
}
