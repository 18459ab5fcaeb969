import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { inverterDeck, inverterOutput } from '../../../formats/spice/inverter';
import { traceOf, transistorDeck } from '../../../formats/spice/transistors';
import { runNgspice } from '../../../testing/ngspice';
import { sizedCluster } from '../../../testing/sized-clusters';
import { GLITCH } from '../../estimates/glitch/question';
import { lines, subjectOf, valueOf } from '../../estimates/test-support';
import { buildCluster } from '../../waveforms/cluster';
import { evenlySpaced } from '../../waveforms/delay-curve';
import { Arrivals } from '../../windows/arrivals';
import { Victim } from '../../windows/victim';
import { inverterOf } from '../simulator/simulate';
import { glitchTrialAt, simulateGlitch, sinkBump, worstGlitchTrial } from './combined-glitch';
import { inputGlitch } from './input-glitch';
import { passGlitch, peakOf } from './lumped-gate';
import { linearDriver } from './noise-ceff';
import { leastPassingHeight } from './rejection';
import { COMBINED_GLITCH, su } from './su';
import { sizedSubject } from './test-support';
import { matchTriangle, throughPole } from './thevenin';

describe('Su’s linear driver', () => {
  it('peaks when and where the noise rules say, with their area after it', () => {
    const share = fc.double({ min: 0.05, max: 0.6, noNaN: true });
    fc.assert(
      fc.property(share, fc.integer({ min: 80, max: 200 }), (tauShare, tail) => {
        const [rules, tau] = [{ start: 0, toPeak: 100, peak: 0.4, areaAfter: 0.4 * tail }, 50 * tauShare];
        const triangle = matchTriangle(rules, tau);
        const after = Array.from({ length: 2000 }, (_, k) => throughPole(triangle, tau, 100.5 + k));
        expect(throughPole(triangle, tau, 100)).toBeCloseTo(0.4, 6);
        expect(Math.max(after[0], throughPole(triangle, tau, 99.5))).toBeLessThan(0.4);
        expect(after.reduce((a, b) => a + b) / rules.areaAfter).toBeCloseTo(1, 2);
      }),
      { numRuns: 20 },
    );
  });

  it('sees all of a short wire, and only part of a resistive one', () => {
    const gate = { source: inverterOf({ technology: 'ptm65', size: 8 }), edge: 'rise' };
    const seen = (wire) => {
      const cluster = buildCluster(lines([{ driver: 1, ramp: 1, ground: 100, wire }], 8), [0]);
      return linearDriver(gate, { height: 0.8, width: 60 }, { cluster, others: [] }, 0).effectiveCapacitance;
    };
    expect(seen(0.001)).toBeCloseTo(100, 0);
    expect(seen(3)).toBeLessThan(70);
  });
});

describe('the combined glitch', () => {
  it('settles when the gate lets almost nothing through', () => {
    const gate = { source: inverterOf({ technology: 'ptm65', size: 1 }), edge: 'rise' };
    for (let height = 0; height < 0.4; height += 0.01)
      expect(passGlitch(gate, { height, width: 94 }, 52).times.at(-1)).toBeLessThan(2000);
  });

  it('has a reference that a dense scan does not beat, with Su’s method near it, for any input glitch', () => {
    const [seed, percent, width] = [
      [0, 63],
      [0, 100],
      [5, 2000],
    ].map(([min, max]) => fc.integer({ min, max }));
    fc.assert(
      fc.property(seed, percent, width, (cluster, height, inputGlitchPs) => {
        const subject = { ...sizedCluster(cluster).subject, settings: { inputGlitch: height / 100, inputGlitchPs } };
        const { pulses } = subject.victim.model.response(0, subject.edge, 'glitch');
        const reach = Math.max(50, inputGlitchPs);
        const heights = evenlySpaced(-2 * reach, 3 * reach, 40).map((time) => {
          const times = pulses.map(({ turns }) => time - turns.peakTime);
          return peakOf(sinkBump(subject, simulateGlitch(glitchTrialAt(subject, inputGlitch(subject), times)))).height;
        });
        const reference = valueOf(COMBINED_GLITCH.reference(subject));
        expect(reference).toBeGreaterThan(0.99 * Math.max(...heights));
        expect(Math.abs(valueOf(su.answer(subject)) / reference - 1)).toBeLessThan(0.15);
      }),
      { numRuns: 15, seed: 1 },
    );
  });
});

describe('against transistors', () => {
  const peakError = async (seed) => {
    const subject = sizedSubject(seed);
    const { trial, input } = worstGlitchTrial(subject);
    const options = { inputs: [input] };
    const trace = traceOf(await runNgspice(transistorDeck(trial, options)), trial, options);
    return valueOf(su.answer(subject)) / peakOf(sinkBump(subject, trace)).height - 1;
  };

  it.each([201, 204, 206, 207])(
    'the combined peak of cluster %i is within 10%',
    async (seed) => expect(Math.abs(await peakError(seed))).toBeLessThan(0.1),
    30_000,
  );

  it('a coupled glitch of 60% of the supply is 12% low, as the manual says', async () => {
    expect(await peakError(200)).toBeCloseTo(-0.12, 2);
  }, 30_000);

  it.each([
    ['sky130', 'fall', 80],
    ['sky130', 'rise', 400],
    ['ptm65', 'fall', 30],
    ['ptm130', 'rise', 150],
  ])(
    'the %s rejection curve for a %s at %i ps is within 2%',
    async (technology, edge, width) => {
      const gate = { technology, size: 1, load: 3 };
      const limit = leastPassingHeight({ source: inverterOf(gate), edge }, gate.load, width);
      const moved = async (height) => {
        const input = { times: [-width, 0, width], values: edge === 'fall' ? [0, height, 0] : [1, 1 - height, 1] };
        const trial = { ...gate, input, end: 2 * width };
        const { values } = inverterOutput(await runNgspice(inverterDeck(trial)), trial);
        return edge === 'fall' ? 1 - Math.min(...values) : Math.max(...values);
      };
      expect(await moved(0.98 * limit)).toBeLessThan(0.5);
      expect(await moved(1.02 * limit)).toBeGreaterThan(0.5);
    },
    30_000,
  );
});

describe('the glitch at the driver’s input', () => {
  const line = { driver: 2, ramp: 50, ground: 20 };
  const wires = lines([line, { ...line, coupling: 10 }, { ...line, coupling: 1 }]);
  const arcs = [{ fromNet: 0, fromSink: 0, fromEdge: 'rise', toEdge: 'fall', minDelay: 10, maxDelay: 10 }];
  const circuit = { ...wires, nets: wires.nets.with(2, { ...wires.nets[2], arcs }) };
  const fed = { ...subjectOf(circuit), victim: new Victim(circuit, 2, Arrivals.empty(circuit)), edge: 'fall' };

  it('is the upstream net’s own, unless a setting overrides it', () => {
    const glitch = inputGlitch(fed);
    expect(glitch.from).toBe(0);
    expect(glitch.height).toBeCloseTo(valueOf(GLITCH.reference(subjectOf(circuit))), 6);
    expect(inputGlitch({ ...fed, settings: { inputGlitch: 0.7 } })).toEqual({ ...glitch, height: 0.7 });
  });

  it('is refused above the supply', () => {
    expect(() => inputGlitch({ ...fed, settings: { inputGlitch: 2 } })).toThrow('between 0 and 1');
  });
});
