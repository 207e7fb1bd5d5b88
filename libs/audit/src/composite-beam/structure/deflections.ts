import { given, sto0047, type Check } from '@normcheck/calc';
import type { Derivation } from '../../facts/work';
import { beamOf } from './member';
import { imposed, type serviceLoadsWith } from './service-loads';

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
