import { text } from '../text/localised';
import { connectorModel } from './connectors';
import { testedDeck } from './deck';
import { choice, count, designation, flag, group, list, marker, quantity, size, verbatim } from './field';
import { standards } from './standards';

const LOAD = [0.1, 20_000] as const;
const measuredStrength = quantity(
  'MPa',
  [3, 200],
  'средняя цилиндрическая прочность бетона при испытании',
  'mean cylinder strength at the test',
);
const controlSpecimens = count([0, 1000], 'число контрольных образцов бетона', 'concrete control specimens');

const loading = {
  cycles: count([0, 10_000_000], 'число циклов нагружения', 'load cycles'),
  lowerLoad: quantity(
    '%',
    [0, 100],
    'нижняя нагрузка цикла, от разрушающей',
    'lower load of a cycle, of the failure load',
  ),
  upperLoad: quantity(
    '%',
    [0, 100],
    'верхняя нагрузка цикла, от разрушающей',
    'upper load of a cycle, of the failure load',
  ),
  timeToFailure: quantity(
    'min',
    [0, 100_000],
    'наименьшее время нагружения до разрушения',
    'shortest time of loading to failure',
  ),
};

export const pushTest = group('испытания упоров на сдвиг', 'series of push tests', {
  standards,
  type: choice(
    { standard: text('стандартные', 'standard'), specific: text('специальные', 'specific') },
    'вид испытаний',
    'kind of test',
  ),
  slabDepth: size([30, 1000], 'толщина плит образца', "depth of a specimen's slabs"),
  sizesConform: flag(
    'размеры и армирование образцов отвечают п. А.2.2',
    'the sizes and bars of the specimens follow А.2.2',
  ),
  castFlat: flag('плиты бетонировались горизонтально', 'the slabs were cast flat'),
  bondPrevented: flag('сцепление полок с бетоном исключено', 'bond to the flanges was prevented'),
  airCured: flag('образцы твердели в естественных условиях', 'the specimens were air-cured'),
  connectors: group('испытанные упоры', 'tested connectors', {
    count: count([1, 100], 'число упоров в образце', 'connectors in a specimen'),
    perRib: count([1, 10], 'число упоров в одном гофре образца', 'connectors in one rib of a specimen'),
    model: connectorModel,
    diameter: size([4, 50], 'диаметр испытанного анкера', 'diameter of the tested stud'),
    height: size([20, 600], 'высота испытанного упора', 'height of the tested connector'),
    ultimateStrength: quantity(
      'MPa',
      [100, 1500],
      'заданное временное сопротивление стали упора',
      'specified tensile strength',
    ),
    measuredStrength: quantity(
      'MPa',
      [100, 1500],
      'фактическое временное сопротивление стали упора',
      'measured tensile strength',
    ),
  }),
  concrete: group('бетон', 'concrete', {
    class: designation(
      'concrete',
      'класс бетона балок, для которых ведутся испытания',
      'concrete class of the beams that the tests serve',
    ),
    measuredStrength,
    controlSpecimens,
  }),
  loading: group('нагружение', 'loading', loading),
  specimens: list(
    group('образец', 'specimen', {
      failureLoad: quantity('kN', LOAD, 'разрушающая нагрузка на образец', 'failure load of the specimen'),
      slip: size([0, 200], 'сдвиг δu при характеристической нагрузке', 'slip δu at the characteristic load'),
    }),
    'образцы',
    'specimens',
  ),
  claimed: group('заявленные значения', 'claimed values', {
    resistance: quantity(
      'kN',
      [0.1, 1000],
      'заявленная расчётная несущая способность упора',
      'claimed design resistance of a connector',
    ),
    ductile: marker('упор заявлен податливым', 'the connector is claimed ductile'),
  }),
});

export const slabTest = group('испытания плит на продольный сдвиг', 'series of slab tests', {
  standards,
  method: choice(
    {
      'm-k': text('метод m-k', 'm-k method'),
      'partial-connection': text('частичное объединение', 'partial connection'),
    },
    'метод, для которого ведутся испытания',
    'method that the tests serve',
  ),
  deck: testedDeck,
  width: size([100, 10_000], 'ширина образцов', 'width of the specimens'),
  sheetWidth: size([100, 10_000], 'монтажная ширина листа', 'cover width of a sheet'),
  overhang: size([0, 2000], 'свес образца за ось опоры', 'overhang past the support axis'),
  plateWidth: size([5, 1000], 'ширина опорных и нагрузочных пластин', 'width of the bearing and loading plates'),
  asRolled: flag(
    'настил не обезжирен, выштамповки в допуске',
    'the sheet is as rolled, its embossments within tolerance',
  ),
  crackInducers: flag('под нагрузками установлены инициаторы трещин', 'crack inducers lie under the loads'),
  castFullySupported: flag('образцы бетонировались на сплошном основании', 'the specimens were cast fully supported'),
  supportFriction: marker('трение на опоре вычитается из τu', 'the friction at the support is taken off τu'),
  concrete: group('бетон', 'concrete', { measuredStrength, controlSpecimens }),
  loading: group('нагружение', 'loading', {
    ...loading,
    cyclingTime: quantity('min', [0, 100_000], 'длительность циклического нагружения', 'duration of the cycles'),
  }),
  specimens: list(
    group('образец', 'specimen', {
      group: choice(
        verbatim('A', 'B', 'C'),
        'группа; A — с длинным участком сдвига',
        'group; A has the long shear span',
      ),
      depth: size([30, 1000], 'толщина образца', 'depth of the specimen'),
      span: size([200, 20_000], 'пролёт образца', 'span of the specimen'),
      failureLoad: quantity(
        'kN',
        LOAD,
        'разрушающая нагрузка с весом плиты и траверс',
        'failure load, with the slab and the spreader beams',
      ),
      slipLoad: quantity('kN', LOAD, 'полная нагрузка при сдвиге торца 0,1 мм', 'whole load at an end slip of 0.1 mm'),
      slabWeight: quantity('kN', [0, 500], 'вес образца', 'weight of the specimen'),
    }),
    'образцы',
    'specimens',
  ),
  claimed: group('заявленные значения', 'claimed values', {
    m: quantity('MPa', [1, 1000], 'заявленный коэффициент m', 'claimed factor m'),
    k: quantity('MPa', [-1, 2], 'заявленный коэффициент k', 'claimed factor k'),
    shearStrength: quantity('MPa', [0, 2], 'заявленное τu,Rd', 'claimed τu,Rd'),
  }),
});
