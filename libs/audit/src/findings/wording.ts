import { factNamed, type FactDescription, type FactTable } from '@normcheck/facts';
import { digitsToTellApart, formatNumber, withUnit, type Locale } from '@normcheck/project';
import {
  isClose,
  isFactReference,
  isOrdering,
  OPPOSITE,
  partsOf,
  type Comparison,
  type Condition,
  type FactReference,
  type Ground,
  type Measure,
  type Operator,
  type Ordering,
  type RuleSet,
  type Value,
} from '@normcheck/rules';

const SIGNS: Record<Operator, string> = {
  atLeast: '≥',
  atMost: '≤',
  greaterThan: '>',
  lessThan: '<',
  equal: '=',
  notEqual: '≠',
  in: '=',
  notIn: '≠',
};
const MOST_CHOICES_LISTED = 3;
const WORDS = {
  ru: {
    true: 'да',
    false: 'нет',
    all: ' и ',
    any: ' или ',
    except: 'кроме',
    atLeast: 'не менее',
    atMost: 'не более',
  },
  en: {
    true: 'yes',
    false: 'no',
    all: ' and ',
    any: ' or ',
    except: 'other than',
    atLeast: 'at least',
    atMost: 'at most',
  },
};

/** Puts the facts and conditions of one element kind into words. */
export class Wording {
  private readonly words: (typeof WORDS)[Locale];

  constructor(
    private readonly facts: FactTable,
    private readonly tables: RuleSet['tables'],
    private readonly locale: Locale,
  ) {
    this.words = WORDS[locale];
  }

  describe(name: string): FactDescription {
    const table = this.tables.get(name);
    return table ? { type: 'number', label: table.title, unit: table.unit } : factNamed(this.facts, name);
  }

  value(name: string, value: Value, digits?: number): string {
    const { choices, prefix, unit = '' } = this.describe(name);
    if (typeof value === 'boolean') return this.words[`${value}`];
    if (typeof value === 'string') return choices?.[value]?.[this.locale] ?? value;
    const number = formatNumber(value, this.locale, digits);
    return prefix ? prefix + number : withUnit(number, unit, this.locale);
  }

  bound(name: string, ordering: Ordering, limit: number): string {
    return `${SIGNS[ordering]} ${this.value(name, limit)}`;
  }

  /** What a rule asks for: "anchor diameter ≤ 2.5 × flange thickness". */
  condition(condition: Condition, nested = false): string {
    if ('fact' in condition) return this.comparison(condition);
    const parts = partsOf(condition);
    const joined = parts
      .map((part) => this.condition(part, nested || parts.length > 1))
      .join(this.words['all' in condition ? 'all' : 'any']);
    return nested && parts.length > 1 ? `(${joined})` : joined;
  }

  /** What was found: "bearing 35 mm < 40 mm". */
  ground(ground: Ground): string {
    const { comparison, actual, measure } = ground;
    if (measure) return this.measured(ground, measure);
    return `${this.operand(comparison)}: ${actual.known ? this.value(comparison.fact, actual.value) : '?'}`;
  }

  private measured({ comparison, truth, actual }: Ground, measure: Measure): string {
    const { fact, operator, value, params } = comparison;
    const { label, short } = this.describe(fact);
    const digits = isClose(measure.actual, measure.limit)
      ? undefined
      : digitsToTellApart(measure.actual, measure.limit);
    const shown = truth === 'true' ? operator : OPPOSITE[operator];
    const bound =
      actual.known || actual.exhaustive
        ? ''
        : `${this.words[shown === 'greaterThan' || shown === 'atLeast' ? 'atLeast' : 'atMost']} `;
    const subject = params?.times === undefined ? (short ?? label)[this.locale] : this.operand(comparison);
    const basis = isFactReference(value) ? ` (${this.operand(value)})` : '';
    return `${subject} ${bound}${this.value(fact, measure.actual, digits)} ${SIGNS[shown]} ${this.value(fact, measure.limit, digits)}${basis}`;
  }

  private operand({ fact, params }: FactReference): string {
    const { label, unit } = this.describe(fact);
    const name = label[this.locale];
    const times = params?.times;
    if (times === undefined) return name;
    // A third, or a small part of a span, reads better as a division.
    const isAwkward = String(times).length > 8 || (unit === 'mm' && times < 0.01);
    const isFraction = isAwkward && isClose(1 / times, Math.round(1 / times));
    return isFraction ? `${name} / ${Math.round(1 / times)}` : `${formatNumber(times, this.locale)} × ${name}`;
  }

  private comparison(comparison: Comparison): string {
    const { fact, operator, value } = comparison;
    const subject = this.operand(comparison);
    if (isFactReference(value)) return `${subject} ${SIGNS[operator]} ${this.operand(value)}`;
    if (isOrdering(operator)) return `${subject} ${this.bound(fact, operator, value as number)}`;
    const listed = [value].flat();
    const names = (values: Value[]): string => values.map((each) => this.value(fact, each)).join(' / ');
    if (operator === 'equal' || operator === 'in') return `${subject}: ${names(listed)}`;
    // Naming what is left avoids a double negative, such as "not non-aggressive".
    const others = Object.keys(this.describe(fact).choices ?? {}).filter((choice) => !listed.includes(choice));
    return others.length > 0 && others.length <= MOST_CHOICES_LISTED
      ? `${subject}: ${names(others)}`
      : `${subject}: ${this.words.except} ${names(listed)}`;
  }
}
