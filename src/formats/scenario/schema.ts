/** The keys of a scenario file. A new optional key needs one line here, and no new version. */
import * as z from 'zod/mini';
import { DEFAULT_SEED, MAX_SEED } from '../benchmark/assumptions';
import { fix } from '../fixes/schema';
import { DEFAULT_ANALYSIS, DEFAULT_VIEW } from './scenario';

export const FORMAT = 'crosstalk-explorer';
export const VERSION = 1;

const size = z.number().check(z.gte(0));
const name = z.string().check(z.minLength(1));

/** Stops at the first faulty item, where `z.array` would fill the memory with the faults of millions. */
function list<Item>(item: z.ZodMiniType<Item>): z.ZodMiniType<Item[]> {
  const checkEach = z.transform((given: unknown[], { issues }) => {
    const items: Item[] = [];
    for (const each of given) {
      const result = item.safeParse(each, { reportInput: true });
      if (!result.success) {
        const [issue] = result.error.issues;
        issues.push({ ...issue, path: [items.length, ...issue.path] } as z.core.$ZodRawIssue);
        break;
      }
      items.push(result.data);
    }
    return items;
  });
  return z.pipe(z.array(z.unknown()), checkEach);
}

function listOf<Item>(item: z.ZodMiniType<Item>): z.ZodMiniDefault<z.ZodMiniType<Item[]>> {
  return z._default(list(item), []);
}

const inputWindow = z.object({
  kind: z.literal('window'),
  earlyPs: z.number(),
  latePs: z.number(),
  edges: z._default(z.enum(['both', 'rise', 'fall', 'none']), 'both'),
});

const receivers = list(z.object({ wire: name, receiver: z._default(z.int().check(z.gte(0)), 0) }));

const gateInput = z.object({
  kind: z.literal('gate'),
  gate: z.enum(['buffer', 'inverter', 'and', 'or', 'nand', 'nor', 'xor']),
  from: receivers,
  riseDelayPs: size,
  fallDelayPs: size,
});

const storageInput = z.object({
  kind: z.literal('storage'),
  element: z.enum(['flip-flop', 'latch']),
  phase: name,
  from: z._default(receivers, []),
  clockDelayPs: size,
  dataDelayPs: z._default(size, 0),
  setupPs: size,
  holdPs: size,
});

export const clock = z.object({ periodPs: size, phases: list(z.object({ name, opensPs: size, closesPs: size })) });

const stage = z.object({ driveOhm: size, knee: size, ownFf: size });
const cellEdge = z.object({ switching: stage, holding: stage, turnOnPs: size, slewPs: size, atLoadFf: size });
const cell = z.object({ name, rise: cellEdge, fall: cellEdge });

export const wire = z.object({
  name,
  colour: z.optional(z.int().check(z.gte(0))),
  track: z.int(),
  fromUm: z.number(),
  toUm: z.number(),
  widthUm: z.optional(size),
  shield: z.optional(z.boolean()),
  driver: z.object({ resistanceOhm: size, rampPs: size, size: z.optional(size), cell: z.optional(cell) }),
  receiver: z.optional(z.object({ size, loadFf: size })),
  input: z.discriminatedUnion('kind', [inputWindow, gateInput, storageInput]),
  loadFf: size,
  branches: listOf(z.object({ atUm: z.number(), track: z.int(), toUm: z.number(), loadFf: size })),
  resistanceOhm: z.optional(size),
  groundFf: z.optional(size),
});

const drawing = z.object({
  kind: z.literal('drawing'),
  technology: name,
  clock: z.optional(clock),
  wires: list(wire),
  couplingOverrides: listOf(z.object({ wires: z.tuple([name, name]), capacitanceFf: size })),
});

export const driverRow = z.object({
  net: name,
  resistanceOhm: size,
  rampPs: size,
  loadFf: size,
  window: z._default(z.nullable(z.object({ earlyPs: z.number(), latePs: z.number() })), null),
});

const storedFile = z.object({ name, lines: list(z.string()) });

export type StoredFile = z.infer<typeof storedFile>;

const extraction = z.object({
  kind: z.literal('extraction'),
  drivers: listOf(driverRow),
  spef: storedFile,
});

const positive = z.number().check(z.gt(0));

/** In full, or by the name of one that came before. */
const cornerFile = z.union([name, storedFile]);

/** What it leaves out is the design's own. */
const corner = z.object({
  name,
  sdc: z.optional(list(cornerFile)),
  spef: z.optional(cornerFile),
  blocks: z.optional(list(cornerFile)),
  liberty: z.optional(list(cornerFile).check(z.minLength(1))),
});

const design = z.object({
  kind: z.literal('design'),
  clock: z._default(z.nullable(z.object({ port: name, periodPs: positive })), null),
  periods: z.optional(z.record(z.string(), positive)),
  fixes: listOf(fix),
  sdc: listOf(storedFile),
  verilog: z.array(storedFile).check(z.minLength(1)),
  spef: storedFile,
  liberty: z.array(storedFile).check(z.minLength(1)),
  blocks: z.optional(list(storedFile)),
  spice: z.optional(z.array(storedFile)),
  def: z.optional(storedFile),
  lef: z.optional(list(storedFile)),
  corners: z.optional(list(corner).check(z.minLength(1))),
});

export type StoredDesign = z.infer<typeof design>;

const benchmark = z.object({
  kind: z.literal('benchmark'),
  seed: z._default(z.int().check(z.gte(0), z.lte(MAX_SEED)), DEFAULT_SEED),
  netlist: storedFile,
});

export const analysis = z.object({
  model: z._default(name, DEFAULT_ANALYSIS.model),
  start: z._default(z.enum(['least', 'greatest']), DEFAULT_ANALYSIS.start),
  schedule: z._default(name, DEFAULT_ANALYSIS.schedule),
  settings: z._default(z.record(z.string(), z.number()), {}),
  driverModel: z.optional(name),
  reach: z.optional(z.int().check(z.gte(1))),
  corner: z.optional(name),
});

export const view = z.object({
  victim: z._default(z.nullable(z.string()), DEFAULT_VIEW.victim),
  sink: z._default(z.nullable(z.string()), DEFAULT_VIEW.sink),
  edge: z._default(z.nullable(z.enum(['rise', 'fall'])), DEFAULT_VIEW.edge),
  effect: z._default(z.enum(['slowdown', 'speedup', 'glitch']), DEFAULT_VIEW.effect),
  aggressor: z._default(z.nullable(z.string()), DEFAULT_VIEW.aggressor),
  others: z._default(z.enum(['worst', 'quiet']), DEFAULT_VIEW.others),
  skewPs: z._default(z.nullable(z.number()), DEFAULT_VIEW.skewPs),
  measuredAt: z.optional(z.enum(['input', 'output'])),
  tabs: z._default(z.record(z.string(), z.string()), {}),
  choices: z._default(z.record(z.string(), z.union([z.string(), z.number(), z.boolean(), z.null()])), {}),
});

export const scenarioFile = z.object({
  format: z.literal(FORMAT),
  version: z.literal(VERSION),
  title: z.optional(z.string()),
  description: z._default(z.string(), ''),
  analysis: z.prefault(analysis, {}),
  exclusive: z.optional(list(list(name))),
  view: z.prefault(view, {}),
  circuit: z.discriminatedUnion('kind', [drawing, extraction, design, benchmark]),
});

export type ScenarioFile = z.infer<typeof scenarioFile>;
