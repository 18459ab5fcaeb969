import { expect, it } from 'vitest';
import { routedDesign } from '../../examples/design/routed-design';
import { cli, written } from '../test-support';

const ADDER = ['--example', 'routed-design'];

async function json(...argv: string[]) {
  const { status, out, err } = await cli(...argv, '--json');
  if (status !== 0) throw new Error(err);
  return JSON.parse(out);
}

it('paths starts from the report’s slacks, and recovers pessimism without adding any', async () => {
  const [{ paths }, report] = [
    await json('paths', ...ADDER, '--paths', '3'),
    await json('report', ...ADDER, '--paths', '3'),
  ];
  expect(paths.map(({ endpoint, graph }) => [endpoint, graph.slackPs])).toEqual(
    report.paths.map(({ endpoint, slackPs }) => [endpoint, slackPs]),
  );
  for (const { graph, pathBased, stages } of paths) {
    expect(pathBased.slackPs).toBeGreaterThan(graph.slackPs);
    expect(stages.at(-1).pathBased.arrivalPs).toBe(pathBased.arrivalPs);
  }
  expect((await json('paths', ...ADDER, '--endpoint', paths[2].endpoint)).paths).toEqual([paths[2]]);
  expect((await cli('paths', ...ADDER, '--hold')).out).toContain('path-based');
  expect(await cli('paths', ...ADDER, '--endpoint', 'nowhere')).toMatchObject({ status: 2 });
  expect((await cli('paths', '--example', 'false-path')).err).toContain('needs a routed design');
});

it('true-paths gives the three delays, and the false path', async () => {
  const { delays, paths, finished } = await json('true-paths', '--example', 'false-path');
  expect(finished).toBe(true);
  expect(paths[0].stages.map(({ net }) => net)).toEqual(['bus', 'gated', 'out']);
  expect(paths[0].stages[2].functionalPs).toBeCloseTo(delays.functional.delayPs, 6);
  expect(delays.topological.delayPs - delays.functional.delayPs).toBeGreaterThan(20);
  const { out } = await cli('true-paths', '--example', 'false-path', '--critical-from', '1us');
  expect(out).toMatch(/topological +[\d.]+ +0\n/);
  expect(out).toContain('blocked at blocked');
});

it('fixpoints splits a design into groups whose fixpoints multiply', async () => {
  const flags = [...ADDER, '--model', 'switch-factor'];
  const { groups, fixpoints, slacks } = await json('fixpoints', ...flags);
  expect(groups.reduce((all, group) => all * group.fixpoints.length, 1)).toBe(fixpoints.length);
  const greatest = await json('analyze', ...flags, '--start', 'greatest');
  expect(slacks.greatest.worstSetupSlackPs).toBe(greatest.worstSetupSlackPs);
  expect((await json('fixpoints', ...flags, '--group', '2')).fixpoints).toEqual(groups[1].fixpoints);
  expect((await cli('fixpoints', ...flags)).out).toContain(groups[0].nets[0]);
  expect((await cli('fixpoints', ...flags, '--group', '0')).err).toContain(`from 1 to ${groups.length}`);
});

it('analyze counts the noise violations that time slots clear', async () => {
  const counts = async (slotPs: number) =>
    (await json('analyze', ...ADDER, '--model', 'time-slots', '--set', `slotPs=${slotPs}`, '--set', 'glitchLimit=0.05'))
      .slotNoise;
  const [fine, coarse] = [await counts(5), await counts(1000)];
  expect(fine.violations).toBeGreaterThan(0);
  expect(fine.violations).toBeLessThan(coarse.violations);
  expect(fine.continuousViolations).toBe(coarse.continuousViolations);
  expect((await json('analyze', '--example', 'gaps-in-a-window')).slotNoise).toMatchObject({
    violations: 0,
    continuousViolations: 1,
  });
});

it('corners finds a routed net fastest in the SPEF with the most coupling', async () => {
  const { circuit } = routedDesign.saved.scenario;
  if (circuit.kind !== 'design') throw new Error('The example is not a design.');
  const coupled = (scale: number): string =>
    circuit.spef.text.replace(/\*CAP[^]*?\*RES/g, (caps) =>
      caps.replace(/^(\d+ \S+ \S+ )(\S+)$/gm, (_, nodes: string, value: string) => nodes + scale * Number(value)),
    );
  const common = written({
    'a.v': circuit.verilog[0].text,
    'a.lib': circuit.liberty[0].text,
    'a.sdc': circuit.sdc[0].text,
  });
  const [thin, thick] = written({ 'thin.spef': coupled(0.7), 'thick.spef': coupled(1.3) });
  const flags = [...common, '--corner', `thin=${thin}`, '--corner', `thick=${thick}`, '--net', 'bus_a[0]'];
  const { corners, found } = await json('corners', ...flags);
  expect(corners[1].couplingFf / corners[0].couplingFf).toBeCloseTo(1.3 / 0.7, 3);
  expect(found).toEqual({ blind: 0, exact: 1, elmore: 1 });
  const worst = await json('corners', ...flags, '--goal', 'worst');
  expect(worst.found).toEqual({ blind: 1, exact: 1, elmore: 1 });
  const { slowdownPs } = await json('probe', ...flags, '--only-corner', 'thick');
  expect(worst.corners[1].noisyPs - worst.corners[1].quietPs).toBeGreaterThanOrEqual(slowdownPs - 0.01);
  expect((await cli('corners', ...ADDER, '--net', 'bus_a[0]')).err).toContain('two or more corners');
  expect((await cli('corners', '--example', 'fast-corner', '--net', 'victim')).out).toContain('Ignoring aggressors');
});
