/**
 * The package's import. Options are the command line's flags in camel case, and answers are what `--json` prints: see
 * the manual's page on the command line. Times are in ps, and an unbounded one is null. Noise is a fraction of the supply.
 * Bad input rejects with an error whose `name` is `InputError`.
 */

/** Opens any files that open together, in any order, plain or gzipped. */
export function open(files: readonly InputFile[], options?: OpenOptions): Promise<Circuit>;
/** Every net's windows, and the slacks. */
export function analyze(circuit: Circuit, options?: AnalyzeOptions): Promise<Analysis>;
/** One net's worst alignments. */
export function probe(circuit: Circuit, options: ProbeOptions): Promise<Probe>;
/** Every self-consistent set of windows. */
export function fixpoints(circuit: Circuit, options?: Options): Promise<Fixpoints>;
/** A routed design's bottlenecks and worst paths. */
export function report(circuit: Circuit, options?: ReportOptions): Promise<Report>;

export interface InputFile {
  readonly name: string;
  readonly bytes: Uint8Array | ArrayBuffer;
}

/** Only `open` makes one. It keeps what has been worked out, so later questions are quicker. */
export interface Circuit {
  readonly title: string;
  /** What was ignored or assumed in the files. */
  readonly warnings: readonly string[];
}

export interface OpenOptions {
  /** The clock port and period of a design with no SDC. */
  readonly clock?: string;
  readonly period?: number;
  readonly seed?: number;
  readonly corners?: readonly { readonly name: string; readonly files: readonly InputFile[] }[];
  readonly onlyCorner?: string;
  readonly fixes?: InputFile;
}

export interface Options {
  readonly model?: string;
  readonly start?: 'least' | 'greatest';
  readonly schedule?: string;
  readonly driverModel?: string;
  readonly reach?: number;
  readonly set?: Readonly<Record<string, number>>;
  /** Is given what the command line would print as warnings. */
  readonly onWarning?: (text: string) => void;
}

export interface LogicOptions extends Options {
  readonly logic?: Logic | 'none';
  readonly logicSeconds?: number;
}

export interface AnalyzeOptions extends LogicOptions {
  /** Adds `violations` and `coverage`. A violation rejects nothing. */
  readonly check?: boolean;
  readonly maxGlitch?: number;
  readonly glitchMargin?: boolean;
  readonly minGlitchMargin?: number;
}

export interface ProbeOptions extends LogicOptions {
  readonly net: string;
}

export interface ReportOptions extends Options {
  readonly paths?: number;
  readonly hold?: boolean;
  readonly baseline?: Report;
}

export type Edge = 'rise' | 'fall';
export type Logic = 'zero-delay' | 'timed';
export type Window = { earlyPs: number | null; latePs: number | null } | null;

export interface Net {
  name: string;
  rise: Window;
  fall: Window;
  anyTime?: true;
}

export interface DriverModel {
  id: string;
  title: string;
  notices: readonly string[];
}

export interface Margin {
  glitchMargin: number;
  marginAt: {
    pin: string;
    held: 'low' | 'high';
    basis: 'cell' | 'inverter' | 'stand-in' | 'assumed';
    cell: string | null;
    height: number;
    widthPs: number;
    limit: number;
  };
}

export interface Slacks<Value = number | null> {
  worstSetupSlackPs: Value;
  worstHoldSlackPs: Value;
  quietSetupSlackPs: Value;
  quietHoldSlackPs: Value;
}

export interface Endpoint {
  pin: string;
  setupSlackPs: number | null;
  holdSlackPs: number | null;
}

/** The optional keys come with a routed design, with corners, or with an option. */
export interface Analysis extends Partial<Slacks> {
  model: string;
  driverModel?: DriverModel;
  start: 'least' | 'greatest';
  status: 'converged' | 'cycle' | 'diverged' | 'capped';
  converged: boolean;
  iterations: number;
  updates: number;
  nets: readonly AnalysedNet[];
  worstSetupSlackPs: number | null;
  worstHoldSlackPs: number | null;
  checks: readonly Check[];
  verdictNotices?: readonly string[];
  endpoints?: readonly (Endpoint & { net: string; setupCorner?: string; holdCorner?: string })[];
  corners?: readonly (Slacks & { name: string })[];
  worstCorners?: Slacks<string | null>;
  logic?: { model: Logic; seconds: number; exact: number; bounded: number; unsearched: number };
  /** Under `time-slots`: how many nets pass the glitch limit, in slots and in continuous windows. */
  slotNoise?: { slotPs: number; limit: number; density: number; violations: number; continuousViolations: number };
  violations?: readonly Violation[];
  coverage?: {
    endpointsChecked: number;
    endpointsNotChecked: number;
    notChecked: readonly string[];
    glitchesOnly: boolean;
    nothingTimed: string | null;
    corner?: string;
  };
}

export interface AnalysedNet extends Net, Partial<Margin> {
  slowdownPs?: number;
  speedupPs?: number;
  slackPs?: number | null;
  slowdownCorner?: string;
  marginCorner?: string;
  glitch?: number;
  timingOnlyGlitch?: number;
  logic?: Logic | 'none';
  exact?: boolean;
}

export interface Check {
  net: string;
  element: 'flip-flop' | 'latch';
  phase: string;
  dataPin: string;
  opensPs: number;
  closesPs: number;
  earlyPs: number | null;
  latePs: number | null;
  holdLimitPs: number;
  setupLimitPs: number;
  setupSlackPs: number | null;
  holdSlackPs: number | null;
  borrowedPs: number | null;
  runaway: boolean;
}

export type Violation = { corner?: string } & (
  | { kind: 'convergence' }
  | { kind: 'nothing-timed'; reason: string }
  | { kind: 'setup' | 'hold'; pin: string; slackPs: number | null }
  | { kind: 'glitch'; net: string; glitch: number }
  | ({ kind: 'margin'; net: string } & Margin)
);

export interface Probe extends Margin {
  net: string;
  anyTime: boolean;
  aggressors: readonly Aggressor[];
  indirect: readonly { net: string; through: string }[];
  sinks: readonly Sink[];
  driverModel?: DriverModel;
  logic?: Logic;
  /** The largest over its sinks and edges. Null for a net that never switches. */
  slowdownPs?: number | null;
  /** That slowdown, or else the highest glitch. */
  worst?: {
    effect: 'slowdown' | 'speedup' | 'glitch';
    pin: string;
    edge: Edge;
    quietDelayPs: number | null;
    glitch: number;
    aggressors: readonly Cause[];
  };
}

/** An aggressor's part in the worst case. `edge` and `timePs` are null if it stays quiet. */
export interface Cause {
  net: string;
  couplingFf: number;
  through?: string;
  edge: Edge | null;
  timePs: number | null;
  share: number;
  reason: string;
  why: string;
}

export interface Aggressor {
  net: string;
  couplingFf: number;
  /** With a DEF, the victim's stretches beside it, longest first. */
  runs?: readonly ({ layer: string } & Record<'x1Um' | 'y1Um' | 'x2Um' | 'y2Um' | 'lengthUm' | 'distanceUm', number>)[];
}

export interface Sink extends Margin {
  pin: string;
  quietDelayPs: number;
  earliestPs: number | null;
  latestPs: number | null;
  glitch: number;
  alignments: Record<'slowdown' | 'speedup' | 'glitch', readonly Move[]>;
  /** The rest come with `logic`. */
  exact?: boolean;
  limit?: 'time' | 'cone' | null;
  stepPs?: number | null;
  bounds?: Record<'aligned' | 'timingOnly' | 'zeroDelay' | 'timed', number>;
  boundsExact?: Record<'zeroDelay' | 'timed', boolean>;
  witness?: Witness | null;
}

export interface Move {
  net: string;
  edge: Edge;
  timePs: number | null;
  noise: number;
}

export interface Activity {
  net: string;
  before: 0 | 1;
  after: 0 | 1;
  timesPs: readonly number[];
}

export interface Witness {
  edge: Edge;
  noise: number;
  momentPs: number;
  inputs: readonly Activity[];
  victim: Activity;
  aggressors: readonly (Activity & { countedPs: number | null; noise: number; reversed?: true })[];
}

export interface Fixpoints extends FixpointList {
  model: string;
  /** The rest come with a routed design. */
  differing?: readonly { net: string; gapPs: number | null }[];
  groups?: readonly ({ nets: readonly string[]; gapPs: number | null; followers: number } & Partial<FixpointList>)[];
  slacks?: Record<'least' | 'greatest', Pick<Slacks, 'worstSetupSlackPs' | 'worstHoldSlackPs'>>;
}

export interface FixpointList {
  complete: boolean;
  partial: 'cap' | 'continuous' | 'unsettled' | null;
  fixpoints: readonly { active: readonly (readonly string[])[]; nets: readonly Net[] }[];
}

export interface Report extends Slacks {
  design: string;
  model: string;
  converged: boolean;
  totalNegativeSlackPs: number;
  quietTotalNegativeSlackPs: number;
  corner?: string;
  caveats: readonly string[];
  goalSlackPs: number;
  bottlenecks: readonly {
    net: string;
    slowdownPs: number;
    slackPs: number | null;
    gainPs: number;
    worstGainPs: number;
  }[];
  paths: readonly Path[];
  endpoints: readonly (Endpoint & { quietSetupSlackPs: number | null })[];
  slowedNets: readonly { net: string; slowdownPs: number }[];
  baseline?: {
    worstSetupSlackPs: number | null;
    worstHoldSlackPs: number | null;
    totalNegativeSlackPs: number;
    better: readonly Change[];
    worse: readonly Change[];
    newlyChecked: readonly string[];
    noLongerChecked: readonly string[];
  };
}

export interface Path {
  endpoint: string;
  slackPs: number;
  startpoint: string;
  type: 'max' | 'min';
  check: string;
  launchClock: string | null;
  captureClock: string | null;
  corner?: string;
  arrivalPs: number;
  requiredPs: number;
  deltaPs: number;
  launch: readonly { label: string; delayPs: number }[];
  capture: readonly { label: string; delayPs: number }[];
  stages: readonly Stage[];
}

/** A gate or an input port, and its net as far as `pin`. `deltaPs` is what crosstalk adds. */
export interface Stage {
  pin: string;
  net: string;
  edge: Edge;
  arrivalPs: number;
  deltaPs: number;
  driverPin: string;
  cell: string | null;
  gatePs: number;
  wirePs: number;
  slewPs: number;
}

export interface Change {
  name: string;
  figure: 'setup' | 'hold' | 'slowdown';
  beforePs: number;
  afterPs: number;
}
