import { describe, expect, it } from 'vitest';
import { currentShare } from '../../../engine/circuit/output-stage';
import { SLOT, type Arrivals } from '../../../engine/windows/arrivals';
import { couplingTable, wireSwingOf } from '../../../engine/windows/coupling-table';
import { ActiveDrop } from '../../../engine/windows/models/active-drop';
import { WINDOW_MODELS } from '../../../engine/windows/models/models';
import { routedDesign } from '../../../examples/design/routed-design';
import type { Analysis, Scenario } from '../../../formats/scenario/scenario';
import { hasShared } from '../../../testing/shared';
import { analysedDesign } from '../../design/analysed';
import { sharedDesign } from '../../design/fixes/fixtures/shared-design';

const { scenario } = routedDesign.saved;
const under = (change: Partial<Analysis>, base: Scenario = scenario) =>
  analysedDesign({ ...base, analysis: { ...base.analysis, ...change } });
const latest = ({ times }: Arrivals): number => Math.max(...times.filter(Number.isFinite));

describe.each(['auto', 'linear'])('with %s drivers', (driverModel) => {
  it.each(WINDOW_MODELS)('$id adds its crosstalk to the library’s quiet timing', ({ id }) => {
    const quiet = under({ model: 'none', driverModel });
    const { solver } = under({ model: id, driverModel });
    const { times } = quiet.outcome.arrivals;
    expect([
      ...solver.bound('least').times.filter((time, k) => time !== times[k] && !(Math.abs(time - times[k]) < 1e-6)),
    ]).toEqual([]);
  });
});

it('times a doubled coupling as the library does, once slopes are passed on', () => {
  if (scenario.circuit.kind !== 'design') throw new Error('The example is not a design.');
  const { spef } = scenario.circuit;
  const text = spef.text.replace(/\*CAP[^]*?\*RES/g, (caps) =>
    caps.replace(/^(\d+ \S+ \S+ )(\S+)$/gm, (_, nodes: string, value: string) => nodes + 2 * Number(value)),
  );
  const doubled = under({ model: 'none' }, { ...scenario, circuit: { ...scenario.circuit, spef: { ...spef, text } } });
  const quiet = latest(under({ model: 'none' }).outcome.arrivals);
  const library = latest(doubled.outcome.arrivals) - quiet;
  const [factor, withSlopes] = ['switch-factor', 'stability-intervals'].map(
    (model) => latest(under({ model }).solver.bound('greatest')) - quiet,
  );
  expect(library).toBeGreaterThan(50);
  expect(factor).toBeLessThan(withSlopes);
  expect(Math.abs(withSlopes / library - 1)).toBeLessThan(0.1);
});

it('loses the time that the cell’s transistors take to recover from Ringe’s drop', () => {
  const { circuit } = under({});
  const table = couplingTable(circuit);
  const net = circuit.nets.findIndex(({ name }) => name === 'bus_a[0]');
  const gate = circuit.nets[net].driver.rise.gate?.slowest;
  if (!gate) throw new Error('The bus has no gate.');
  const couplings = table.capacitance.subarray(table.firstLink[net], table.firstLink[net + 1]);
  const load = table.load[net] + gate.stage.capacitance;
  const crossing = (drop: number): number => {
    let [time, level] = [0, 0];
    for (; drop > 0 || level < 0.5; time += 0.01) {
      const on = Math.min(1, time / gate.inputRamp);
      level += (0.01 * on * gate.stage.current * currentShare(1 - level, gate.stage.knee)) / load;
      if (drop > 0 && level >= 0.06 + drop) [level, drop] = [0.06, 0];
    }
    return time;
  };
  const all = couplings.map(() => 1);
  const stepped = crossing(couplings.reduce((sum, each) => sum + each) / load) - crossing(0);
  const lost = new ActiveDrop(circuit, 0.06).timeLost(net, 0, 0, all) - wireSwingOf(table, net, 0, all);
  expect(lost / stepped).toBeCloseTo(1, 2);
});

it.each([1, 100])('never gives wider windows or less slack in slots of %i ps than without', (slotPs) => {
  const [whole, slotted] = [under({}), under({ model: 'time-slots', settings: { slotPs } })];
  const { times } = whole.outcome.arrivals;
  const beyond = slotted.outcome.arrivals.times.filter(
    (time, k) => ((k % SLOT) % 2 === 1 ? time - times[k] : times[k] - time) > 0.02,
  );
  expect([...beyond]).toEqual([]);
  expect(slotted.slack.worstSetup).toBeGreaterThan(Number(whole.slack.worstSetup) - 0.02);
  expect(slotted.slack.worstSetup).toBeLessThan(Number(whole.quietSlack.worstSetup) - 50);
});

it.skipIf(!hasShared)('costs gcd no slack in slots of 1 ps', () => {
  const gcd = sharedDesign('gcd');
  const { slack } = under({ model: 'time-slots', settings: { slotPs: 1 } }, gcd);
  expect(slack.worstSetup).toBeGreaterThan(Number(under({}, gcd).slack.worstSetup) - 0.02);
});
