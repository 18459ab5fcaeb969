import { eitherEdge, happens, type Interval } from '../../../engine/circuit/windows';
import { plain, ps, share } from '../../../formats/lesson/amounts';
import { formatTime } from '../../../formats/text/display';
import type { Frame } from '../../core/exploration';
import type { CheckReport } from '../../windows/clocks/check-reports';
import type { Live } from '../live';
import { needs, netName, type Argument, type Quantities, type Quantity } from './quantity';

/** Pass 0 is the start. Without a pass, or past the last, it is the result. */
async function timesOf(live: Live, net: Argument, pass: Argument = Infinity): Promise<Frame['nets'][number]> {
  const name = await netName(live, net);
  const shown = await live.explore();
  // A large circuit shows only the nets around its victim.
  const { nets, iteration } = shown.nets.some((each) => each.name === name)
    ? shown
    : await live.explore({ victim: name, sink: null, aggressor: null, skewPs: null });
  if (typeof pass === 'string' || pass < 0 || pass !== Math.floor(pass)) needs('a pass that is a whole number, from 0');
  const { frames } = iteration[iteration.start];
  const row = nets.findIndex((each) => each.name === name);
  return row < 0 ? needs(`a net named “${name}”`) : frames[Math.min(pass, frames.length - 1)].nets[row];
}

async function windowOf(live: Live, net: Argument, pass?: Argument): Promise<Interval> {
  const window = eitherEdge((await timesOf(live, net, pass)).arrival);
  return happens(window) ? window : needs(`“${await netName(live, net)}” to switch`);
}

function ofWindow(title: string, end: keyof Interval): Quantity {
  return {
    title,
    takes: ['net?', 'pass?'],
    read: async (live, net, pass) => ps((await windowOf(live, net, pass))[end]),
  };
}

/** Where it may rise or fall, in order. */
async function stretchesOf(live: Live, net: Argument, pass?: Argument): Promise<Interval[]> {
  const whole = await windowOf(live, net, pass);
  const { intervals } = await timesOf(live, net, pass);
  const joined: Interval[] = [];
  for (const next of (intervals ? [...intervals.rise, ...intervals.fall] : [whole]).sort((a, b) => a.early - b.early)) {
    const last = joined.at(-1);
    if (!last || last.late < next.early) joined.push(next);
    else joined[joined.length - 1] = { early: last.early, late: Math.max(last.late, next.late) };
  }
  return joined;
}

function inWords({ early, late }: Interval): string {
  const [from, to] = [early, late].map(formatTime);
  return from === to ? `at ${to}` : `from ${from} to ${to}`;
}

/** Of the flip-flop or latch that drives the net, or of them all. */
async function checksAt(live: Live, net: Argument, method: 'accumulated' | 'steady'): Promise<CheckReport[]> {
  const checks = (await live.ask('clocking'))[method].checks.filter((check) => net === undefined || check.net === net);
  if (checks.length > 0) return checks;
  return needs(`data to reach a flip-flop or a latch${net === undefined ? '' : ` that drives “${net}”`}`);
}

async function slackOf(live: Live, kind: 'setup' | 'hold', net: Argument): Promise<number> {
  if (live.scenario.circuit.kind !== 'design') {
    return Math.min(...(await checksAt(live, net, 'accumulated')).map((check) => check[`${kind}SlackPs`]));
  }
  if (kind === 'hold' && net !== undefined) needs('holdSlack without a net, in a routed design');
  const { netSlack, worstSetup, worstHold } = await live.ask('standing', await netName(live, net));
  if (net !== undefined) return netSlack ?? needs(`a checked path through “${net}”`);
  return (kind === 'setup' ? worstSetup : worstHold) ?? needs('a clock');
}

function ofSlots(title: string, windows: 'slots' | 'continuous'): Quantity {
  return {
    title,
    takes: ['net?'],
    async read(live, net) {
      const noise = await live.ask('slotNoise', await netName(live, net));
      return share((noise ?? needs('the model “Time slots”'))[windows].peak);
    },
  };
}

export const WINDOW_QUANTITIES: Quantities = {
  earliest: ofWindow('Earliest arrival, in the end or after a pass', 'early'),
  latest: ofWindow('Latest arrival, in the end or after a pass', 'late'),
  window: {
    title: 'When a net may arrive, in words',
    takes: ['net?', 'pass?'],
    read: async (live, net, pass) => (await stretchesOf(live, net, pass)).map(inWords).join(' and '),
  },
  stretches: {
    title: 'How many separate stretches a window has',
    takes: ['net?'],
    read: async (live, net) => plain((await stretchesOf(live, net)).length),
  },
  setupSlack: {
    title: 'Setup slack: the worst, at a net’s flip-flop or latch, or through a routed net',
    takes: ['at?'],
    read: async (live, net) => ps(await slackOf(live, 'setup', net)),
  },
  holdSlack: {
    title: 'Hold slack: the worst, or at a net’s flip-flop or latch',
    takes: ['at?'],
    read: async (live, net) => ps(await slackOf(live, 'hold', net)),
  },
  steadySetupSlack: {
    title: 'Setup slack in the steady state alone',
    takes: ['at?'],
    read: async (live, net) =>
      ps(Math.min(...(await checksAt(live, net, 'steady')).map((check) => check.setupSlackPs))),
  },
  borrowed: {
    title: 'Time borrowed: the most, or by a net’s latch',
    takes: ['at?'],
    read: async (live, net) =>
      ps(Math.max(...(await checksAt(live, net, 'accumulated')).map((each) => each.borrowedPs))),
  },
  slotPeak: ofSlots('Largest sum of the pulses that share a time slot', 'slots'),
  continuousPeak: ofSlots('The same sum, with no gaps in the windows', 'continuous'),
};
