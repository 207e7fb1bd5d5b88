import { given, type Term } from '../../term';
import { DECK_MODULUS, flangeWidth, opposite, webRun, type Flange, type SheetShape, type Stiffeners } from './shape';
import { elasticProperties, plasticProperties, stripBetween, type Strip } from './strips';

/** How a standard reduces the compressed plates at a given stress. */
export interface PlateRule {
  effectiveWidth(flat: Term, thickness: Term, stress: Term, mark: string): Term;
  /** Whether the bends are left out of a flange's flat width. */
  deductsBends: boolean;
  /** The length of web that stays effective beside the compressed flange; the webs are whole if it is left out. */
  webStrip?(thickness: number, stress: number): number;
}

/** Per metre of width. The moduli are those of the top and the bottom face. */
export interface SheetValues extends Record<Flange, number> {
  inertia: number;
}

export interface SheetProperties extends SheetValues {
  area: number;
  /** Above the underside. */
  centroid: number;
}

const NO_STIFFENERS: Stiffeners = { count: 0, width: 0, depth: 0 };

const levelOf = ({ height, thickness }: SheetShape, flange: Flange): number =>
  flange === 'top' ? height - thickness / 2 : thickness / 2;
const stiffenersOf = (shape: SheetShape, flange: Flange): Stiffeners => shape.stiffeners?.[flange] ?? NO_STIFFENERS;
const girthOf = ({ width, depth }: Stiffeners): number => 2 * Math.hypot(width / 2, depth);
const webSlant = (shape: SheetShape): number => Math.hypot(shape.height - shape.thickness, webRun(shape));

/** A flange less the flat width `lost`, with the share `kept` of its stiffeners. */
function flangeStrips(shape: SheetShape, flange: Flange, lost = 0, kept = 1): Strip[] {
  const [level, stiffeners] = [levelOf(shape, flange), stiffenersOf(shape, flange)];
  const { count, width, depth } = stiffeners;
  return [
    stripBetween(level, level, shape.thickness * (flangeWidth(shape, flange) - count * width - lost)),
    stripBetween(
      level,
      level + (flange === 'top' ? -depth : depth),
      shape.thickness * kept * count * girthOf(stiffeners),
    ),
  ];
}

/** Both webs of a rib, between two distances measured along them from `flange`. */
function webStrip(shape: SheetShape, flange: Flange, from = 0, to = webSlant(shape)): Strip {
  const [near, far] = [levelOf(shape, flange), levelOf(shape, opposite(flange))];
  const heightAt = (distance: number): number => near + ((far - near) * distance) / webSlant(shape);
  return stripBetween(heightAt(from), heightAt(to), 2 * shape.thickness * (to - from));
}

function perMetre({ pitch, height }: SheetShape, strips: readonly Strip[]): SheetProperties {
  const { area, centroid, inertia: ofRib } = elasticProperties(strips);
  const inertia = (1000 * ofRib) / pitch;
  return {
    area: (1000 * area) / pitch,
    centroid,
    inertia,
    top: inertia / (height - centroid),
    bottom: inertia / centroid,
  };
}

function wholeStrips(shape: SheetShape, lostOnTop = 0): Strip[] {
  return [...flangeStrips(shape, 'top', lostOnTop), ...flangeStrips(shape, 'bottom'), webStrip(shape, 'top')];
}

/** Of the centre line, with sharp corners. */
export function grossProperties(shape: SheetShape): SheetProperties {
  return perMetre(shape, wholeStrips(shape));
}

/** Per metre of width, in sagging, counting no more than `widestFlat` of each flat of the top flange. */
export function plasticSection(shape: SheetShape, widestFlat = Infinity): { axis: number; modulus: number } {
  const { count, width } = stiffenersOf(shape, 'top');
  const lost = Math.max(0, flangeWidth(shape, 'top') - count * width - (count + 1) * widestFlat);
  const { axis, modulus } = plasticProperties(wholeStrips(shape, lost));
  return { axis, modulus: (1000 * modulus) / shape.pitch };
}

/** The share of a stiffener, and of the flats beside it, that its own buckling leaves: EN 1993-1-3, 5.5.3.4.2. */
function stiffenerShare(
  stiffeners: Stiffeners,
  thickness: number,
  flat: number,
  effective: number,
  stress: number,
): number {
  const { count, width, depth } = stiffeners;
  const girth = girthOf(stiffeners);
  const { inertia } = elasticProperties([
    stripBetween(0, 0, thickness * Math.min(flat, 30 * thickness)),
    stripBetween(0, depth, thickness * girth),
  ]);
  const toStiffener = flat + width / 2;
  const flexibility =
    count === 1
      ? 4 * flat ** 2 * (2 * flat + 3 * girth)
      : 8 * toStiffener ** 2 * (3 * ((count + 1) * flat + count * girth) - 4 * toStiffener);
  const critical =
    ((4.2 * DECK_MODULUS) / (thickness * (effective + girth))) * Math.sqrt((inertia * thickness ** 3) / flexibility);
  const slenderness = Math.sqrt(stress / critical);
  return Math.min(1, slenderness < 1.38 ? 1.47 - 0.723 * slenderness : 0.66 / slenderness);
}

function effectiveWebs(
  shape: SheetShape,
  compressed: Flange,
  flanges: readonly Strip[],
  besideFlange: number,
): Strip[] {
  const whole = webStrip(shape, compressed);
  const { centroid } = elasticProperties([...flanges, whole]);
  const toAxis = (webSlant(shape) * Math.abs(levelOf(shape, compressed) - centroid)) / (whole.high - whole.low);
  const gapEnd = toAxis - 1.5 * besideFlange;
  if (gapEnd <= besideFlange) return [whole];
  return [webStrip(shape, compressed, 0, besideFlange), webStrip(shape, compressed, gapEnd)];
}

export interface EffectiveSheet extends SheetProperties {
  /** Of one flat of the compressed flange. */
  effectiveWidth: Term;
  isWhole: boolean;
}

/** What is left of the sheet when `compressed` carries `stress`. `mark` tells the steps of an iteration apart. */
export function effectiveProperties(
  shape: SheetShape,
  compressed: Flange,
  stress: Term,
  rule: PlateRule,
  mark = '',
): EffectiveSheet {
  const { thickness, bendRadius } = shape;
  const stiffeners = stiffenersOf(shape, compressed);
  const holding = stiffeners.tooWeak ? 0 : stiffeners.count;
  const bends = rule.deductsBends ? 2 * bendRadius : 0;
  const flat = Math.max(
    thickness,
    (flangeWidth(shape, compressed) - bends - stiffeners.count * stiffeners.width) / (holding + 1),
  );
  const effectiveWidth = rule.effectiveWidth(given('bi', flat), given('t', thickness), stress, mark);
  // A stiffener that does not hold its flange buckles with it.
  const kept =
    holding === 0
      ? effectiveWidth.value / flat
      : stiffenerShare(stiffeners, thickness, flat, effectiveWidth.value, stress.value);
  const lost = (holding + 1) * (flat - effectiveWidth.value) + holding * (1 - kept) * effectiveWidth.value;
  const flanges = [...flangeStrips(shape, compressed, lost, kept), ...flangeStrips(shape, opposite(compressed))];
  const webs = effectiveWebs(shape, compressed, flanges, rule.webStrip?.(thickness, stress.value) ?? Infinity);
  return { ...perMetre(shape, [...flanges, ...webs]), effectiveWidth, isWhole: lost <= 0 && webs.length === 1 };
}
