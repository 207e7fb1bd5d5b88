import { factNamed, known, type Fact, type FactTable } from '@normcheck/facts';

const sameUnder = (beamPrefix: string, slabPrefix: string, names: string[]): [string, string][] =>
  names.map((name) => [beamPrefix + name, slabPrefix + name]);

const SLAB_FACT_FOR = [
  ...sameUnder('connectors.', 'anchors.', ['type', 'model', 'cover', 'perRib', 'orientation', 'webDistance']),
  ...sameUnder('connectors.', 'anchors.', ['spacing', 'largestSpacing', 'spacingInRib']),
  ...sameUnder('slab.', '', [
    'thickness',
    'deck.height',
    'deck.thickness',
    'deck.troughBottomWidth',
    'deck.troughRatio',
    'environment.exposureClass',
  ]),
  ['section.flangeThickness', 'support.thickness'],
  ['steel.ultimateStrength', 'support.steel.ultimateStrength'],
] as const;

/** A slab's end anchors under the names of a beam's connectors, so that one X-HVB rule serves both kinds. */
export function endAnchorsAsConnectors(slab: FactTable, beam: FactTable): [string, Fact][] {
  return [
    ...SLAB_FACT_FOR.map(([alias, name]): [string, Fact] => [
      alias,
      { ...factNamed(slab, name), compute: (scope) => scope.read(name) },
    ]),
    // End anchors stand in the troughs, on a beam that the ribs cross.
    ['ribs', { ...factNamed(beam, 'ribs'), compute: () => known('across') }],
    ['solidSlab', { ...factNamed(beam, 'solidSlab'), compute: () => known(false) }],
  ];
}
