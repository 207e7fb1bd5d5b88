import { given, minus, over, PI, plus, squared, step, times, type Term } from '../term';

export function toppingDepth(slabDepth: number, deckHeight: number): Term {
  return step('hc', minus(given('h', slabDepth), given('hp', deckHeight)), 'mm');
}

export function toppingArea(depth: number): Term {
  return step('Ac', times(1000, given('hc', depth)), 'mm²/m');
}

export function barArea(diameter: number): Term {
  return over(times(PI, squared(given('d', diameter))), 4);
}

export function barAreaPerMetre(symbol: string, diameter: number, spacing: number): Term {
  return step(symbol, over(times(barArea(diameter), 1000), given('s', spacing)), 'mm²/m');
}

export function totalMeshArea(along: number, across: number): Term {
  return step('ΣAs', plus(given('As,x', along), given('As,y', across)), 'mm²/m');
}

/** From the top of the slab to the underside of both layers of a mesh. */
export function meshDepth(cover: number, diameter: number, crossDiameter: number): Term {
  return step('am', plus(given('c', cover), given('dx', diameter), given('dy', crossDiameter)), 'mm');
}

/** The height above the soffit of the top of a mesh. */
export function meshLevel(slabDepth: number, cover: number): Term {
  return step('ys', minus(given('h', slabDepth), given('c', cover)), 'mm');
}

/** The height of the top of a bar whose cover is measured from below. */
export function barLevel(cover: number, diameter: number): Term {
  return step('ys', plus(given('c', cover), given('ds', diameter)), 'mm');
}

export function steelOverSupport(topBars: Term, mesh: number): Term {
  return step('ΣAs', plus(topBars, given('As,x', mesh)), 'mm²/m');
}
