import { expect, test, vi } from 'vitest';
import { routedDesign } from '../../../examples/design/routed-design';
import { TINY } from '../../../formats/fixtures/tiny';
import { sortByKind } from '../../../formats/opening/file-kinds';
import { unflatten } from '../../../formats/spef/flat';
import { readFlatSpef, readSpef } from '../../../formats/spef/read';
import { listed } from '../../../testing/listed';
import { designReport } from '../report';
import { openSharing, solveSharing } from './share';
import { tasks } from './tasks';
import { withThread } from './thread';

const { verilog, liberty, sdc, spef } = routedDesign.saved.scenario.circuit;
const raw = ({ name, text }) => ({ name, bytes: new TextEncoder().encode(text) });
const never = new Promise(() => undefined);

/** The tasks in this thread, behind the copying and handing over that a real one involves. */
function copyingThread() {
  const inner = tasks((result, transfer) => structuredClone(result, { transfer }));
  const remote = (task) => vi.fn(async (input) => task(structuredClone(input)));
  return { tasks: { readSpef: remote(inner.readSpef), solveClusters: remote(inner.solveClusters) }, failed: never };
}

async function reportWith(thread, parasitics = spef) {
  const { saved, notices } = await openSharing(
    thread,
    sortByKind([...verilog, ...liberty, ...sdc, parasitics].map(raw)),
    undefined,
    {},
  );
  await solveSharing(thread, saved.scenario);
  return { notices, report: designReport(saved.scenario) };
}

test('two threads give exactly what one gives', async () => {
  const thread = copyingThread();
  const shared = await reportWith(thread);
  expect(shared).toEqual(await reportWith(null));
  expect(thread.tasks.readSpef).toHaveBeenCalledOnce();
  const sent = thread.tasks.solveClusters.mock.calls[0][0].clusters.length;
  expect(sent).toBeGreaterThan(shared.report.nets.length / 4);
});

test('a thread that dies or throws changes nothing', async () => {
  const alone = await reportWith(null);
  const every = (task) => ({ readSpef: task, solveClusters: task });
  expect(await reportWith({ tasks: every(() => never), failed: Promise.resolve() })).toEqual(alone);
  expect(await reportWith({ tasks: every(() => Promise.reject(new RangeError())), failed: never })).toEqual(alone);
});

test('a fault in the SPEF is told in the same words', async () => {
  const broken = { name: 'broken.spef', text: spef.text.replace('*CAP\n1 ', '*CAP\nx ') };
  const [shared, alone] = await Promise.all(
    [copyingThread(), null].map((each) => reportWith(each, broken).catch((error) => error)),
  );
  expect(shared.message).toMatch(/^broken\.spef:\d+: Expected an element's number/);
  expect(shared).toEqual(alone);
});

test('parasitics cross between threads whole', () => {
  const undriven = TINY['tiny.spef'].replace(/ O\b/, ' I');
  for (const text of [spef.text, TINY['tiny.spef'], undriven]) {
    const file = { name: 'a.spef', text };
    expect(unflatten(structuredClone(readFlatSpef(file))).nets.map(listed)).toEqual(readSpef(file).nets.map(listed));
  }
});

test('a thread is started only for large files, stopped after a fault too, and done without if it cannot start', async () => {
  const thread = { stop: vi.fn() };
  const given = async (each) => each;
  expect(await withThread(1000, () => thread, given)).toBeNull();
  const renewAndFail = async (each) => {
    each.renew();
    throw new RangeError();
  };
  await expect(withThread(2e6, () => thread, renewAndFail)).rejects.toThrow(RangeError);
  expect(thread.stop).toHaveBeenCalledTimes(2);
  const refuse = () => {
    throw new ReferenceError('Worker is not defined');
  };
  expect(await withThread(2e6, refuse, given)).toBeNull();
});
