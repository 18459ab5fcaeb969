/** `--logic`: its options, and the readable form of what it adds to the answers of `probe` and `analyze`. */

import { InvalidArgumentError, Option, type Command } from 'commander';
import type { LogicModel } from '../engine/logic/true-noise/witness';
import { HELD } from '../formats/text/display';
import type { Analyzed } from '../package/analyze';
import type { Probed } from '../package/probe';
import type { WitnessReport } from '../service/logic/true-noise/bounds';
import type { SinkLogic } from '../service/logic/true-noise/reports';
import { victimAside } from '../service/logic/true-noise/victim-aside';
import { percentCell, printable, psCell, table } from './output';

export function logicSecondsOption(seconds: number): Option {
  return new Option('--logic-seconds <seconds>', 'how long the search of the logic may take in all')
    .argParser((text) => {
      if (Number(text) > 0 && Number.isFinite(Number(text))) return Number(text);
      throw new InvalidArgumentError('Give a positive number of seconds.');
    })
    .default(seconds);
}

export function withLogic(command: Command, seconds: number): Command {
  const model = new Option('--logic <model>', 'count only the glitch noise that the gates’ logic allows');
  return command
    .addOption(model.choices(['none', 'zero-delay', 'timed']).default('none'))
    .addOption(logicSecondsOption(seconds));
}

const LIMITS = { time: 'no: out of time', cone: 'no: cone cut' };

export function probeLogicText({ logic, sinks: all }: Probed): string {
  if (!logic) return '';
  const sinks = all.filter((sink): sink is typeof sink & SinkLogic => 'bounds' in sink);
  const worst = sinks.reduce((best, sink) => (sink.glitch > best.glitch ? sink : best));
  const witness = worst.witness ? `\n${witnessTable(worst.pin, worst.witness)}` : '';
  return `\n${boundsTable(sinks, logic)}${witness}`;
}

function boundsTable(sinks: readonly (SinkLogic & { pin: string })[], logic: LogicModel): string {
  const rows = sinks.map(({ pin, limit, bounds, boundsExact }) => [
    pin,
    limit ? LIMITS[limit] : 'yes',
    percentCell(bounds.aligned),
    percentCell(bounds.timingOnly),
    ...(['zeroDelay', 'timed'] as const).map((key) => `${boundsExact[key] ? '' : '≤ '}${percentCell(bounds[key])}`),
  ]);
  const headings = ['Sink', 'Finished', 'All aligned', 'Timing only', 'Logic only (no bound)', 'Logic and delays'];
  return `Four figures for the glitch (% of supply), searched with --logic ${logic}:\n\n${table(headings, rows, 2)}`;
}

function witnessTable(pin: string, witness: WitnessReport): string {
  const { edge, noise, inputs } = witness;
  const rows = inputs.map(({ net, before, after, timesPs }) => [
    net,
    `${before}`,
    `${after}`,
    timesPs.map(psCell).join(' '),
  ]);
  const heading = `These two vectors give a glitch of ${percentCell(noise)}% at ${printable(pin)}, ${HELD[edge]}:`;
  const aside = victimAside(witness);
  return `${heading}\n\n${table(['Input', 'Before', 'After', 'Switches at (ps)'], rows)}${aside ? `${printable(aside)}\n` : ''}`;
}

const LISTED = 20;

export function analyzeLogicText({ logic, nets }: Analyzed): string {
  if (!logic) return '';
  const rows = nets
    .toSorted((a, b) => (b.glitch ?? 0) - (a.glitch ?? 0))
    .slice(0, LISTED)
    .map((each) => [
      each.name,
      each.exact ? 'yes' : each.logic === 'none' ? 'no: not searched' : 'no',
      percentCell(each.timingOnlyGlitch ?? 0),
      percentCell(each.glitch ?? 0),
    ]);
  const heading = `The highest glitches (% of supply), after at most ${logic.seconds} s of logic search:`;
  return `\n${heading}\n\n${table(['Net', 'Finished', 'Timing only', `With --logic ${logic.model}`], rows, 2)}`;
}
