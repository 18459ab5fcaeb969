/** Runs decks through ngspice, compiled to WebAssembly, as the reference for tests and benchmarks. */
import { Simulation } from 'eecircuit-engine';

export interface SpiceRun {
  /** In ps. */
  readonly times: readonly number[];
  /** By node name, matching `times`. */
  readonly voltages: ReadonlyMap<string, readonly number[]>;
  /** The results of the deck's `.measure` lines, by name. */
  readonly measures: ReadonlyMap<string, number>;
}

let started: Promise<Simulation> | undefined;

async function start(): Promise<Simulation> {
  const simulation = new Simulation();
  await simulation.start();
  return simulation;
}

/** One run at a time: await each before the next. */
export async function runNgspice(deck: string): Promise<SpiceRun> {
  const simulation = await (started ??= start());
  simulation.setNetList(deck);
  const result = await simulation.runSim();
  const errors = simulation.getError().filter((line) => /error/i.test(line));
  if (errors.length > 0 || result.dataType !== 'real') throw new Error(`ngspice failed: ${errors.join('\n')}`);
  const [time, ...others] = result.data;
  const printed = simulation.getInfo().matchAll(/^(\w+)\s*=\s*(-?[\d.]+e[+-]\d+)/gm);
  return {
    times: time.values.map((seconds) => seconds * 1e12),
    voltages: new Map(others.map(({ name, values }) => [name.replace(/^v\((.*)\)$/, '$1'), values])),
    measures: new Map(Array.from(printed, ([, name, value]) => [name, Number(value)])),
  };
}

/** Every time at which a node passes 50%, interpolated between steps. */
export function crossingsOf({ times, voltages }: SpiceRun, node: string): number[] {
  const values = voltages.get(node);
  if (!values) throw new Error(`The deck does not save ${node}.`);
  const crossings: number[] = [];
  for (let at = 1; at < times.length; at++) {
    const [before, after] = [values[at - 1] - 0.5, values[at] - 0.5];
    if (before < 0 !== after < 0)
      crossings.push(times[at - 1] + ((times[at] - times[at - 1]) * before) / (before - after));
  }
  return crossings;
}
