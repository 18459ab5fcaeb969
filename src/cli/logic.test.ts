import { expect, test } from 'vitest';
import { run } from './run';

async function cli(...argv) {
  const result = { out: '', err: '' };
  const [out, err] = ['out', 'err'].map((stream) => (text) => (result[stream] += text));
  const status = await run([...argv, '--example', 'false-noise'], { out, err, pageFolder: '' });
  return { ...result, status };
}

const json = async (...argv) => JSON.parse((await cli(...argv, '--json')).out);

test('probe and analyze give the chosen bound as the glitch', async () => {
  const [plain] = (await json('probe', '--net', 'victim')).sinks;
  for (const [model, key] of Object.entries({ 'zero-delay': 'zeroDelay', timed: 'timed' })) {
    const [sink] = (await json('probe', '--net', 'victim', '--logic', model)).sinks;
    expect(sink).toMatchObject({ exact: true, glitch: sink.bounds[key], bounds: { timingOnly: plain.glitch } });
    expect(sink.witness.noise).toBeCloseTo(sink.glitch, 6);
    const { nets } = await json('analyze', '--logic', model);
    expect(nets.find(({ name }) => name === 'victim')).toMatchObject({ glitch: sink.glitch, exact: true });
  }
});

test('probe says how the victim is held under its witness', async () => {
  const { out } = await cli('probe', '--net', 'victim', '--logic', 'timed');
  expect(out).toMatch(/give a glitch of [\d.]+% at \S+, held (low|high):/);
});

test('--check judges the logic-aware glitch, or the safe one when there is no time', async () => {
  const { glitch } = (await json('probe', '--net', 'victim')).sinks[0];
  const check = ['analyze', '--max-glitch', `${0.9 * glitch}`];
  expect((await cli(...check)).status).toBe(1);
  expect((await cli(...check, '--logic', 'timed')).status).toBe(0);
  const hurried = await cli(...check, '--logic', 'timed', '--logic-seconds', '1e-9');
  expect(hurried.status).toBe(1);
  expect(hurried.err).toContain('timing-only bound');
});

test('refuses an unknown model and a time that is not positive', async () => {
  expect((await cli('analyze', '--logic', 'exact')).status).toBe(2);
  expect((await cli('analyze', '--logic-seconds', '0')).status).toBe(2);
});
