import { given, lookedUp, type Term } from '../term';
import { itemAt } from './numeric';
import { elasticProperties, stripBetween } from './sheet/strips';

/** Of structural steel, in MPa. */
export const STEEL_MODULUS = 210_000;

export interface Plate {
  width: number;
  thickness: number;
}

/** An I-section or a channel, in mm. */
export interface SteelShape {
  height: number;
  top: Plate;
  bottom: Plate;
  webThickness: number;
  /** What a rolled section, or a channel, has beyond its three plates. */
  rolled?: { radius: number; area: number; inertia: number; weakAxisInertia?: number; isChannel: boolean };
}

/** A level slice of the section, `from` below its top. */
export interface Layer extends Plate {
  from: number;
}

export const webDepth = ({ height, top, bottom }: SteelShape): number => height - top.thickness - bottom.thickness;

/** A fillet's centroid lies this share of its radius from the flange. */
const FILLET_CENTROID = 0.2234;

/** From the top down. What a rolled section has beyond its plates goes into fillets. `webShare` thins the web for shear. */
export function layersOf(shape: SteelShape, webShare = 1): Layer[] {
  const { top, bottom, webThickness, rolled } = shape;
  const [web, plates] = [webShare * webThickness, top.width * top.thickness + bottom.width * bottom.thickness];
  const extra = rolled ? rolled.area - plates - webThickness * webDepth(shape) : 0;
  const filletDepth = rolled && extra > 0 ? 2 * FILLET_CENTROID * rolled.radius : 0;
  const fillets = filletDepth > 0 ? [{ width: web + extra / 2 / filletDepth, thickness: filletDepth }] : [];
  // Tapered flanges can hold less than their nominal plates.
  const narrowed = (plate: Plate): Plate => ({
    width: plate.width * (1 + Math.min(0, extra) / plates),
    thickness: plate.thickness,
  });
  const slices = [
    narrowed(top),
    ...fillets,
    { width: web, thickness: webDepth(shape) - 2 * filletDepth },
    ...fillets,
    narrowed(bottom),
  ];
  let depth = 0;
  return slices.map(({ width, thickness }) => {
    const from = depth;
    depth += thickness;
    return { width, thickness, from };
  });
}

export function upsideDown(shape: SteelShape): SteelShape {
  return { ...shape, top: shape.bottom, bottom: shape.top };
}

export interface SteelProperties {
  area: Term;
  /** From the centroid to the top and to the bottom. */
  toTop: Term;
  toBottom: Term;
  inertia: Term;
}

export function layerProperties(layers: readonly Layer[]): { area: number; centroid: number; inertia: number } {
  return elasticProperties(
    layers.map(({ from, thickness, width }) => stripBetween(from, from + thickness, width * thickness)),
  );
}

export function steelProperties(shape: SteelShape): SteelProperties {
  const { area, centroid, inertia } = layerProperties(layersOf(shape));
  const { height, top, webThickness, rolled } = shape;
  const sizes = [given('h', height), given('bf', top.width), given('tf', top.thickness), given('tw', webThickness)];
  return {
    area: rolled ? given('Aa', area) : lookedUp('Aa', sizes, area, 'mm²'),
    toTop: given('v′a', centroid),
    toBottom: given('va', height - centroid),
    inertia: rolled ? given('Ia', rolled.inertia) : lookedUp('Ia', sizes, inertia, 'mm⁴'),
  };
}

/** The top slices that hold `area`; the last of them is cut to size. */
export function topSlices(layers: readonly Layer[], area: number): Layer[] {
  const slices: Layer[] = [];
  let left = area;
  for (const layer of layers.filter(({ width }) => width > 0)) {
    if (left <= 1e-9) break;
    slices.push({ width: layer.width, thickness: Math.min(layer.thickness, left / layer.width), from: layer.from });
    left -= itemAt(slices, -1).thickness * layer.width;
  }
  return slices;
}

export type PlateSizes = Record<'height' | 'flangeWidth' | 'flangeThickness' | 'webThickness', number>;

/** Of a section with parallel flanges and fillets of that radius: four for an I-section, two for a channel. */
export function filletedValues(
  { height, flangeWidth, flangeThickness, webThickness }: PlateSizes,
  radius: number,
  isChannel: boolean,
): Record<'area' | 'inertia', number> {
  const web = height - 2 * flangeThickness;
  const fillets = (isChannel ? 2 : 4) * (1 - Math.PI / 4) * radius ** 2;
  return {
    area: 2 * flangeWidth * flangeThickness + web * webThickness + fillets,
    inertia:
      (flangeWidth * height ** 3 - (flangeWidth - webThickness) * web ** 3) / 12 +
      fillets * (web / 2 - FILLET_CENTROID * radius) ** 2,
  };
}
