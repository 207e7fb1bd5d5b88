import { text } from '@normcheck/project';
import type { MethodTable, Topic } from '../definition';

const TOPICS: readonly Topic[] = [
  [
    'construction',
    'deck-bending',
    text('Прочность на изгиб', 'Bending'),
    ['10.5/deck-bending'],
    ['deck/stress'],
    ['7.1.2.2/deck-span-stress', '7.1.2.2/deck-support-stress'],
  ],
  [
    'construction',
    'deck-shear',
    text('Стенки на опорах', 'Webs at the supports'),
    ['10.5/deck-shear'],
    ['deck/shear'],
    ['7.1.2.4/web-crippling'],
  ],
  [
    'construction',
    'deck-deflection',
    text('Прогиб', 'Deflection'),
    ['10.6/deck-deflection'],
    ['deck/deflection'],
    ['7.1.2.3/deck-deflection'],
  ],
  ['service', 'sagging', text('Изгиб в пролёте', 'Sagging'), ['10.7.2/sagging'], ['slab/bending'], ['7.2.1.2/bending']],
  [
    'service',
    'hogging',
    text('Изгиб над опорой', 'Hogging'),
    ['10.7.2/hogging'],
    ['slab/hogging'],
    ['7.2.1.3/hogging'],
  ],
  [
    'service',
    'vertical-shear',
    text('Поперечная сила', 'Vertical shear'),
    ['10.7.6/vertical-shear'],
    ['slab/shear'],
    ['7.2.1.4/shear', '7.2.1.4/strut'],
  ],
  [
    'service',
    'longitudinal-shear',
    text('Сдвиг, анкеровка', 'Bond, anchorage'),
    ['10.7.3/longitudinal-shear', '10.7.3/partial-connection'],
    ['slab/anchorage'],
    ['7.2.2.1/anchorage'],
  ],
  ['service', 'rib-crushing', text('Смятие рёбер', 'Rib crushing'), [], [], ['7.2.2.8/rib-crushing']],
  ['service', 'punching', text('Продавливание', 'Punching'), ['10.7.8/punching'], [], []],
  ['service', 'cracks', text('Трещины', 'Cracks'), ['10.8.1/crack-width'], [], ['7.2.4/crack-width']],
  [
    'service',
    'deflection',
    text('Прогиб', 'Deflection'),
    ['10.8.2/deflection'],
    ['slab/deflection'],
    ['7.2.3.1/deflection'],
  ],
];

/** The methods are in the order of Table Б.4. */
export const comparison: MethodTable = { methods: ['sto-035', 'niizhb-1987', 'sto-0047'], topics: TOPICS };
