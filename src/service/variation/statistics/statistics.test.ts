import { describe, expect, it } from 'vitest';
import { CURVE_METHODS } from '../../../engine/estimates/curves/methods';
import { between, drawn, driver } from '../../../examples/build';
import { uncertainArrivals } from '../../../examples/variation/statistics';
import '../../../formats/opening/compiled-design';
import { openFiles } from '../../../formats/opening/open';
import { DEFAULT_VIEW, type Scenario, type View } from '../../../formats/scenario/scenario';
import { rawFile } from '../../../testing/designs';
import { hasShared, sharedPath } from '../../../testing/shared';
import { compiled } from '../../core/compiled';
import { explore } from '../../explore';
import { sharedDesign } from '../../design/fixes/fixtures/shared-design';
import { chooseVictim, solveVictim } from '../../core/solve';
import { arrivalKey, SAMPLES_KEY } from './choices';
import { delayStatistics, type DelayStatistics } from './delay-statistics';
import { skewMap, type SkewMap } from './skew-map';

const { scenario, view } = uncertainArrivals.saved;
const sampled = (choices: View['choices']) =>
  delayStatistics(scenario, { ...view, choices: { [SAMPLES_KEY]: 1000, ...choices } }) as DelayStatistics;
const everyAggressor = (phase: string) =>
  Object.fromEntries(Array.from({ length: 10 }, (_, k) => [arrivalKey('phase', `a${k + 1}`), phase]));

function curveAnswers(of: Scenario) {
  const { circuit } = compiled(of);
  const victim = solveVictim(circuit, of.analysis, chooseVictim(circuit, 'victim')).linear;
  const subject = { victim, sink: 0, edge: 'rise', aggressor: 0, settings: {} } as const;
  return CURVE_METHODS.map((method) => {
    const [answer, exact] = [method.answer(subject), method.question.reference(subject)];
    return 'value' in answer && 'value' in exact ? { ...answer, error: answer.value / exact.value - 1 } : null;
  });
}

describe('the example', () => {
  it('stays far from the worst case, and the quadratic curve has the nearer σ', () => {
    const { distributions, worstPs, quietPs } = delayStatistics(scenario, view) as DelayStatistics;
    const [exact, quadratic, inSitu] = distributions;
    expect(exact.largest - quietPs).toBeLessThan(0.85 * (worstPs - quietPs));
    expect(Math.abs(quadratic.sigma - exact.sigma)).toBeLessThan(Math.abs(inSitu.sigma - exact.sigma) / 2);
    expect([exact.beyond[0], exact.beyond.at(-1)]).toEqual([1, 0]);
  });

  it('takes a window as the mean ± 3σ, and passes over unusable choices', () => {
    const { arrivals } = sampled({ [arrivalKey('sigma', 'victim')]: -4, [arrivalKey('mean', 'victim')]: 'soon' });
    expect(arrivals[0]).toMatchObject({ mean: 600, sigma: 10 });
  });

  it('is faster than quiet in phase, and at the quiet delay without aggressors', () => {
    const helped = sampled(everyAggressor('in'));
    for (const { largest } of helped.distributions) expect(largest).toBeLessThan(helped.quietPs);
    const still = sampled(everyAggressor('quiet'));
    for (const { mean } of still.distributions) expect(mean).toBeCloseTo(still.quietPs, 5);
  });

  it.each(['slowdown', 'speedup'] as const)('maps a %s whose worst point tops the reachable region', (effect) => {
    const { across, up, changes, worst } = skewMap(scenario, { ...view, effect }, ['a3', 'a3']) as SkewMap;
    expect(across.name).toBe('a3');
    expect(up.name).not.toBe('a3');
    const reaches = ({ reachable, skews }: typeof up, k: number) =>
      reachable.some(({ early, late }) => early <= skews[k] && skews[k] <= late);
    const side = across.skews.length;
    const inside = changes.filter((_, k) => reaches(across, k % side) && reaches(up, Math.floor(k / side)));
    const gap = Math.abs(worst?.change ?? NaN) - Math.max(...inside.map(Math.abs));
    expect(gap).toBeGreaterThan(-1e-6);
    expect(gap).toBeLessThan(1);
    expect(worst?.change).toBeCloseTo(explore(scenario, { ...view, effect }).victim?.delay?.[effect] ?? NaN, 3);
  });
});

it('holds the analytic curve of two like lines to the paper’s 8% and 17%', () => {
  const wires = ['victim', 'a'].map((name, track) => ({
    name,
    track,
    toUm: 500,
    driver: driver(1000, 60),
    loadFf: 40,
  }));
  const answers = curveAnswers(drawn({ name: '', title: '', description: '', wires }).saved.scenario);
  expect(answers[0]?.note).toMatch(/two-pole/);
  expect(Math.abs(answers[0]?.error ?? NaN)).toBeLessThan(0.08);
  expect(Math.abs(answers[3]?.error ?? NaN)).toBeLessThan(0.17);
});

it('says why a constant victim has neither curves nor statistics', () => {
  const wires = [
    { name: 'victim', input: between(0, 0, 'none') },
    { name: 'a', track: 1 },
  ];
  const { saved } = drawn({ name: '', title: '', description: '', wires });
  expect(curveAnswers(saved.scenario).filter(Boolean)).toEqual([]);
  expect(delayStatistics(saved.scenario, saved.view)).toMatch(/never switches/);
});

describe.skipIf(!hasShared)('an imported victim', () => {
  const extracted = () =>
    openFiles(['gcd.spef', 'drivers.csv'].map((name) => rawFile(sharedPath(`designs/gcd/${name}`)))).saved.scenario;

  it.each(['routed', 'extracted'])('has curves, statistics and a map when %s', (kind) => {
    const design = kind === 'routed' ? sharedDesign('gcd') : extracted();
    for (const answer of curveAnswers(design)) expect(Math.abs(answer?.error ?? NaN)).toBeLessThan(0.5);
    const { distributions, worstPs, quietPs } = delayStatistics(design, DEFAULT_VIEW) as DelayStatistics;
    expect(distributions[0].mean).toBeGreaterThan(quietPs);
    expect(distributions[0].largest).toBeLessThan(worstPs);
    expect((skewMap(design, DEFAULT_VIEW, ['', '']) as SkewMap).worst?.change).toBeGreaterThan(0);
  });
});
