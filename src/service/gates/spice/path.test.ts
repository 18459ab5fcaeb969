import { expect, it } from 'vitest';
import type { Trace, Trial } from '../../../engine/gates/simulator/trial';
import { findExample } from '../../../examples/examples';
import type { Variant } from './cells/path-stage';
import { runStage } from './path';
import { chainPlan } from './path-plans';

/** A gate that crosses at one time in quiet, and at another against its aggressors. */
function variant(pattern: string, quiet: number, noisy: number): Variant {
  const run = ({ actors }: Trial): Promise<Trace> => {
    const at = actors.slice(1).some(({ move }) => typeof move !== 'number') ? noisy : quiet;
    const sink = [0, 0, 1, 1];
    return Promise.resolve({ times: [at - 20, at - 10, at + 10, at + 20], sink, receiver: sink } as unknown as Trace);
  };
  return { pattern, run };
}

it('ranks side inputs by their delay with noise', async () => {
  const { scenario, view } = findExample('false-path').saved;
  const [stage] = chainPlan(scenario, view).stages;
  const gate = { title: '', variants: [variant('slow', 100, 110), variant('weak', 90, 130)], patternCount: 4 };
  const { row } = await runStage(stage, gate, 'slowdown', null, () => undefined);
  expect(row).toMatchObject({ pattern: 'weak', delay: 100, crosstalk: 30, patterns: { run: 2, all: 4 } });
});
