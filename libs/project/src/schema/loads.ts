import { group, quantity } from './field';

export const floorLoads = group('нормативные нагрузки', 'characteristic loads', {
  selfWeight: quantity('kPa', [0.3, 30], 'собственный вес плиты с настилом', 'weight of the slab and deck'),
  finishes: quantity('kPa', [0, 30], 'вес пола', 'finishes'),
  imposed: quantity('kPa', [0, 100], 'временная нагрузка', 'imposed load'),
});

export const roofLoads = group('полные нагрузки с весом настила', 'total loads, with the weight of the deck', {
  design: quantity('kPa', [0, 40], 'расчётная нагрузка', 'design load'),
  characteristic: quantity('kPa', [0, 40], 'нормативная нагрузка', 'characteristic load'),
});
