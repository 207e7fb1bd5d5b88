import { LIMITS } from '../limits';
import { list, size } from './field';

export const spans = list(
  size([200, 20_000], 'пролёт', 'span'),
  'расчётные пролёты',
  'effective spans',
  1,
  LIMITS.spans,
);
