import type { Named } from '@normcheck/facts';

export const ALLOWED_STRESS: Named = ['resistance', 'Ry/γn', 'Ry/γn'];
export const ANCHORED_MOMENT: Named = ['moment', 'момент в крайнем пролёте', 'moment in an end span'];
export const ANCHORAGE: Named = [
  'resistance',
  'несущая способность по анкеровке настила',
  'resistance by the anchorage of the deck',
];
