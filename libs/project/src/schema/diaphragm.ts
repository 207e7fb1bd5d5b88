import { text } from '../text/localised';
import { choice, count, flag, group, list, name, quantity, size } from './field';
import { standards } from './standards';

const LENGTH = [0, 1_000_000] as const;

const building = group('здание или отсек', 'building or block', {
  name: name('название отсека, если их несколько', 'name of the block, if there are several'),
  length: size([3000, 1_000_000], 'длина здания', 'length of the building'),
  frameSpacing: size([1000, 36_000], 'шаг рам или ферм', 'spacing of the frames'),
  spans: list(
    size([3000, 120_000], 'пролёт здания', 'span of the building'),
    'пролёты здания',
    'spans of the building',
    1,
  ),
});

const frames = group('поперечные рамы', 'cross frames', {
  stiffness: quantity('kN/mm', [0.001, 1000], 'жёсткость рамы на уровне ригеля K', 'sway stiffness K of a frame'),
  force: quantity('kN', [0, 5000], 'расчётная сила на уровне ригеля Q', 'design force Q at the eaves'),
  loaded: choice(
    { one: text('одна рама', 'one frame'), all: text('все рамы', 'every frame') },
    'нагруженные рамы',
    'loaded frames',
  ),
  endsHeld: flag('торцевые рамы закреплены от смещения', 'the end frames cannot sway'),
  swayLimit: size([1, 1000], 'предельное смещение рамы', 'sway limit'),
});

const opening = group('отверстие', 'opening', {
  length: size([10, 100_000], 'размер отверстия вдоль диафрагмы', 'size of the opening along the diaphragm'),
  width: size([10, 100_000], 'размер отверстия поперёк диафрагмы', 'size of the opening across the diaphragm'),
  position: size(
    LENGTH,
    'расстояние от начала диафрагмы до отверстия',
    'distance from the start of the diaphragm to the opening',
  ),
  offset: size(
    LENGTH,
    'расстояние от продольного края диафрагмы до отверстия',
    'distance from a long edge to the opening',
  ),
});

const referencePanel = group(
  'эталонная панель, если её нет в таблице Б1',
  'reference panel, where Table Б1 has none',
  {
    stiffness: quantity(
      'N/mm',
      [50, 100_000],
      'сдвиговая жёсткость эталонной панели Co',
      'shear stiffness Co of the reference panel',
    ),
    length: size([500, 30_000], 'длина эталонной панели ao', 'length ao of the reference panel'),
    width: size([500, 30_000], 'ширина эталонной панели bo', 'width bo of the reference panel'),
  },
  { optionalPart: true },
);

export const diaphragm = group('диафрагма жёсткости', 'diaphragm', {
  standards,
  roofDeck: name('настил диафрагмы', 'roof deck of the diaphragm'),
  direction: choice(
    { transverse: text('поперечная', 'transverse'), longitudinal: text('продольная', 'longitudinal') },
    'вид диафрагмы',
    'kind of diaphragm',
  ),
  building,
  width: size([1000, 120_000], 'ширина диафрагмы B', 'width B of the diaphragm'),
  position: size(
    LENGTH,
    'расстояние от первого торца до поперечной диафрагмы',
    'distance from the first gable to a transverse diaphragm',
  ),
  row: count([1, 100], 'номер ряда колонн у продольной диафрагмы', 'column row of a longitudinal diaphragm'),
  purlins: choice(
    {
      none: text('без прогонов', 'no purlins'),
      hinged: text('шарнирное', 'hinged seats'),
      held: text('препятствует кручению', 'seats that prevent twisting'),
    },
    'опирание прогонов',
    'purlin seats',
  ),
  edgeFastenerSpacing: size(
    [20, 12_000],
    'шаг креплений по краям диафрагмы вдоль гофров',
    'spacing of the fasteners on the edges along the ribs',
  ),
  fixingFactor: quantity('', [0.1, 2], 'коэффициент типа креплений Ko', 'factor Ko of the fasteners'),
  referencePanel,
  action: choice(
    { wind: text('ветровая', 'wind'), crane: text('крановая', 'crane'), seismic: text('сейсмическая', 'seismic') },
    'горизонтальная нагрузка',
    'horizontal action',
  ),
  load: quantity(
    'kN/m',
    [0, 500],
    'расчётная нагрузка на поперечную диафрагму',
    'design load on a transverse diaphragm',
  ),
  chordReserve: quantity('kN', [0, 50_000], 'запас несущей способности пояса', 'spare resistance of a chord'),
  deflectionLimit: size([1, 1000], 'предельный прогиб диафрагмы', 'deflection limit of the diaphragm'),
  frames,
  openings: list(opening, 'отверстия', 'openings'),
});
