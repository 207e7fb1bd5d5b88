import { given, sto0047, type Check, type Term } from '@normcheck/calc';
import type { Derivation, Work } from '@normcheck/facts';
import { text } from '@normcheck/project';
import { outOfRange } from '@normcheck/rules';
import { beamOf } from './member';
import { imposed, type serviceLoadsWith } from './service-loads';

const SHORT_BEAM = text('таблица 6 дана для пролётов от 5 м', 'Table 6 is given for spans from 5 m');

/** A beam with as much of its connection as Table 6 of СТО 0047 lets count. */
export function withConnection(
  work: Work,
  { span, ...beam }: Omit<sto0047.ServiceBeam, 'degree' | 'exponent'> & { span: number },
  degree: Term,
): sto0047.ServiceBeam {
  // The exponent grows as the span shortens, and at its limit a partial connection adds nothing.
  const isTabulated = span >= sto0047.SHORTEST_TABULATED_BEAM || degree.value === 1;
  const counted = isTabulated
    ? degree
    : work.tryBothShowFirst('short beam', degree, given('η', 0), outOfRange(SHORT_BEAM));
  return { ...beam, degree: counted, exponent: sto0047.connectionExponent(span) };
}

/** By 8.10.2 of СТО 0047, for the section and the loads that a method takes. The capacity is the span. */
export function deflectionsOf(
  serviceBeam: Derivation<sto0047.ServiceBeam>,
  { partitions, serviceLoads }: ReturnType<typeof serviceLoadsWith>,
): Record<'serviceDeflection' | 'totalDeflection', Derivation<Check>> {
  return {
    serviceDeflection: (work) => {
      const { beam, ...loads } = work.need({ beam: serviceBeam, imposed, partitions });
      return { demand: sto0047.serviceDeflection(beam, loads), capacity: given('L', loads.imposed.span) };
    },
    totalDeflection: (work) => {
      const { beam, loads } = work.need({ beam: serviceBeam, loads: serviceLoads });
      return {
        demand: sto0047.totalDeflection(beam, loads, beamOf(work).camber ?? 0),
        capacity: given('L', loads.imposed.span),
      };
    },
  };
}
