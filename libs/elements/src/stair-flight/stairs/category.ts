import { derived, known, type Derivation } from '@normcheck/facts';
import type { Flight } from '../../stair-parts/service';

type Category = NonNullable<Flight['category']>;
type Purpose = NonNullable<Flight['purpose']>;

const IN_ANY_BUILDING: Partial<Record<Purpose, Category>> = {
  'within-flat': '3',
  'not-for-escape': '5',
  'small-room': '7',
  inspection: '4-inspection',
  open: 'open',
  'open-occasional': 'open-occasional',
};
const IN_INDUSTRY: Partial<Record<Purpose, Category>> = {
  basement: '4-basement',
  'single-workplace': '4-single-workplace',
  'evacuation-50': '4-evacuation-50',
  unenclosed: '4',
};
const ON_STANDS: Partial<Record<Purpose, Category>> = { stand: '6', 'stand-with-handrails': '6-handrails' };

/** Row 8 of Table А.1. */
const CROWD = 200;

/** A purpose that the building's class has no row for counts as a stair to its floors. A crowd outweighs rows 1 and 2. */
const derivedCategory: Derivation<Category> = (work) => {
  const purpose = work.read<Purpose>('purpose');
  if (IN_ANY_BUILDING[purpose]) return IN_ANY_BUILDING[purpose];
  const fireClass = work.read<string>('building.fireClass');
  if (fireClass.startsWith('Ф5')) return IN_INDUSTRY[purpose] ?? '4-tread-300';
  if (purpose === 'basement') return '3';
  if (fireClass === 'Ф2.3' && ON_STANDS[purpose]) return ON_STANDS[purpose];
  if (work.get('building.mostOnAFloor') >= CROWD) return '8-crowded';
  if (['Ф1.1', 'Ф3.4', 'Ф4.1'].includes(fireClass)) return '2';
  if (!['Ф1.2', 'Ф1.3'].includes(fireClass)) return '8';
  if (work.read<string>('building.layout') === 'corridor') return '1b';
  return work.get('building.storeys') > 2 ? '1a' : '1a-two-storey';
};

export const impliedCategory = derived((work) => known(work.get(derivedCategory)));

/** Whether what the project says of the building rules out the row that it states. */
export function hasForeignCategory({ category = '3', building = {} }: Flight): boolean {
  const { fireClass, layout, storeys = 0, mostOnAFloor = 0 } = building;
  const isOutside = (...classes: string[]): boolean =>
    fireClass !== undefined && !classes.some((each) => fireClass.startsWith(each));
  if (category.startsWith('4')) return category !== '4-inspection' && isOutside('Ф5');
  if (category.startsWith('6')) return isOutside('Ф2.3');
  if (!/^(1|2$|8$)/.test(category)) return false;
  if (mostOnAFloor >= CROWD && !fireClass?.startsWith('Ф5')) return true;
  if (category === '8') return ['Ф1.1', 'Ф3.4', 'Ф4.1'].includes(fireClass ?? '');
  if (category.startsWith('1a') && layout === 'corridor') return true;
  return (category.startsWith('1') && isOutside('Ф1.2', 'Ф1.3')) || (category === '1a-two-storey' && storeys > 2);
}
