import fc from 'fast-check';
import { frameSways } from './frames';

const [K, C, Q] = [1.5, 4, 30];
// The chain's roots are exp(±λ).
const LAMBDA = Math.acosh(1 + K / (2 * C));
const chainOf = (bays, endsHeld) => ({ frameStiffness: K, panels: Array(bays).fill(C), endsHeld });
const forcesOn = (bays, forceOn) => Array.from({ length: bays + 1 }, (_, frame) => forceOn(frame));
const expectSways = (sways, closedForm) =>
  sways.forEach((sway, frame) => expect(sway).toBeCloseTo(closedForm(frame), 9));

test.each([0, 2, 5, 10])('free ends, with frame %d of eleven loaded', (loaded) => {
  const sways = frameSways(
    chainOf(10, false),
    forcesOn(10, (frame) => (frame === loaded ? Q : 0)),
  );
  const shape = (frame) =>
    Math.cosh(LAMBDA * (Math.min(frame, loaded) + 0.5)) * Math.cosh(LAMBDA * (10.5 - Math.max(frame, loaded)));
  expectSways(sways, (frame) => (Q * shape(frame)) / (C * Math.sinh(LAMBDA) * Math.sinh(11 * LAMBDA)));
});

test.each([1, 2, 7, 12])('held ends, with every frame of %d bays loaded', (bays) => {
  const sways = frameSways(
    chainOf(bays, true),
    forcesOn(bays, () => Q),
  );
  expectSways(
    sways,
    (frame) => (Q / K) * (1 - Math.cosh(LAMBDA * (frame - bays / 2)) / Math.cosh((LAMBDA * bays) / 2)),
  );
});

test('with free ends, the deck takes nothing off frames that are all loaded alike', () => {
  expectSways(
    frameSways(
      chainOf(6, false),
      forcesOn(6, () => Q),
    ),
    () => Q / K,
  );
});

test('every free frame is in equilibrium, whatever the panels', () => {
  const bays = fc.array(fc.record({ panel: fc.integer({ min: 0, max: 50 }), force: fc.integer({ min: 0, max: 90 }) }), {
    minLength: 1,
    maxLength: 20,
  });
  const property = fc.property(bays, fc.boolean(), (all, endsHeld) => {
    const [panels, forces] = [all.map(({ panel }) => panel), [Q, ...all.map(({ force }) => force)]];
    const sways = frameSways({ frameStiffness: K, panels, endsHeld }, forces);
    const pull = (frame, other, panel = 0) => panel * (sways[frame] - (sways[other] ?? 0));
    sways.forEach((sway, frame) => {
      const resisted = K * sway + pull(frame, frame - 1, panels[frame - 1]) + pull(frame, frame + 1, panels[frame]);
      if (endsHeld && (frame === 0 || frame === panels.length)) expect(sway).toBe(0);
      else expect(resisted).toBeCloseTo(forces[frame], 8);
    });
  });
  fc.assert(property, { seed: 43, numRuns: 100 });
});
