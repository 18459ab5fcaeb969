/**
 * Xiao's find_critical_paths, which can be paused. It first proves which path is longest, diving from the partial path
 * of greatest esperance, and then counts the paths that reach the specification, depth first.
 */
import { Frontier } from './frontier';
import type { Stage, Transition } from './path-graph';
import type { PathLogic } from './path-logic';
import { NO_NEIGHBOURS, type PathTiming } from './path-timing';

/** Delays this close, in ps, are equal. */
const TIE = 1e-3;
const KEPT_PATHS = 6;
/** More partial paths than this would strain the memory. */
const MAX_WAITING = 1_000_000;

export interface FoundPath {
  readonly stages: readonly Stage[];
  readonly delay: number;
}

interface PartialPath {
  readonly parent: PartialPath | null;
  /** The parent's net, and the step taken from it. */
  readonly stage: Stage | null;
  /** Null once the path is complete. */
  readonly head: Transition | null;
  readonly depth: number;
  /** The head's launch, or the complete path's delay. */
  time: number;
  esperance: number;
  /** Proved unsensitisable, along with all that extend it. */
  isFalse: boolean;
}

export class PathSearch {
  /** How many paths have been shown to reach the specification. */
  critical = 0;
  /** The longest found, longest first. */
  readonly paths: FoundPath[] = [];
  private readonly frontier = new Frontier<PartialPath>();
  private readonly stack: PartialPath[] = [];
  /** The partial path whose values are assumed, by depth, each with the mark that undoes it. */
  private readonly assumed: { partial: PartialPath; mark: number }[] = [];
  /** The longest delay of a path that the solver gave up on. */
  private undecided = -Infinity;

  /** Without `logic`, every path counts as true and every neighbour as active. */
  constructor(
    private readonly timing: PathTiming,
    private readonly specification: number,
    private readonly logic: PathLogic | null = null,
  ) {
    for (const head of timing.graph.starts) {
      const time = timing.latestLaunch(head);
      const esperance = time + timing.remainder(head);
      if (esperance > -Infinity)
        this.frontier.push({ parent: null, stage: null, head, depth: 0, time, esperance, isFalse: false });
    }
  }

  /** Of the longest path found. */
  get longest(): number {
    return this.paths.at(0)?.delay ?? -Infinity;
  }

  /** No path is longer, wherever the search stands. */
  get bound(): number {
    const open = this.stack.reduce((most, { esperance }) => Math.max(most, esperance), this.frontier.greatest);
    return Math.max(this.longest, Math.min(this.timing.longest, Math.max(open, this.undecided)));
  }

  get boundIsExact(): boolean {
    return this.bound <= this.longest + TIE && this.logic?.complete !== false;
  }

  get countIsExact(): boolean {
    return this.exhausted && !this.reaches(this.undecided) && this.logic?.complete !== false;
  }

  get finished(): boolean {
    return this.exhausted || this.frontier.size > MAX_WAITING;
  }

  private get exhausted(): boolean {
    return this.stack.length === 0 && !this.matters(this.frontier.greatest);
  }

  /** Goes on until it has finished, or until this time of `performance.now()`. */
  advance(until = Infinity): void {
    while (!this.finished && performance.now() < until) {
      const diving = this.stack.length > 0;
      const partial = this.stack.pop() ?? this.frontier.pop();
      if (!partial || !this.assume(partial)) continue;
      if (!diving || !partial.head) this.retime(partial);
      if (!this.matters(partial.esperance)) continue;
      if (this.proving && !this.improves(partial.esperance)) this.frontier.push(partial);
      else if (partial.head) this.extend(partial, partial.head);
      else this.complete(partial);
    }
  }

  private reaches(delay: number): boolean {
    return delay >= this.specification - TIE;
  }

  private improves(delay: number): boolean {
    return Math.min(delay, this.timing.longest) > this.longest + TIE;
  }

  private matters(esperance: number): boolean {
    return this.improves(esperance) || this.reaches(esperance);
  }

  /** Some partial path may still beat the longest. */
  private get proving(): boolean {
    return this.improves(this.frontier.greatest);
  }

  /** Makes the implications those of this partial path. False if it cannot be sensitised. */
  private assume(partial: PartialPath): boolean {
    const { logic, assumed } = this;
    if (!logic) return true;
    const missing: PartialPath[] = [];
    let shared: PartialPath | null = partial;
    for (; shared && assumed.at(shared.depth)?.partial !== shared; shared = shared.parent) missing.push(shared);
    this.retract(shared ? shared.depth + 1 : 0);
    for (const each of missing.reverse()) {
      assumed.push({ partial: each, mark: logic.implications.mark });
      each.isFalse ||= each.head !== null && !logic.implications.assume(logic.signalOf(each.head));
      if (!each.isFalse) continue;
      this.retract(each.depth);
      return false;
    }
    return true;
  }

  private retract(depth: number): void {
    const first = this.assumed.splice(depth).at(0);
    if (first) this.logic?.implications.undoTo(first.mark);
  }

  /** What a path implies further on can make the neighbours of its earlier stages obedient. */
  private retime(partial: PartialPath): void {
    if (!this.logic || !partial.parent) return;
    partial.time = this.timing.delayOf(stagesOf(partial), this.logic.impliedObedient);
    partial.esperance = partial.time + (partial.head ? this.timing.remainder(partial.head) : 0);
  }

  private extend(parent: PartialPath, { net, edge }: Transition): void {
    const obedient = this.logic?.impliedObedient({ net, edge }) ?? NO_NEIGHBOURS;
    const children: PartialPath[] = [];
    for (const step of this.timing.graph.steps[net][edge]) {
      const stage = { net, edge, step };
      const time = this.timing.arrival(stage, parent.time, obedient) + step.gateDelay;
      const esperance = time + (step.to ? this.timing.remainder(step.to) : 0);
      const child = { parent, stage, head: step.to, depth: parent.depth + 1, time, esperance, isFalse: false };
      if (this.matters(esperance)) children.push(child);
    }
    children.sort((a, b) => a.esperance - b.esperance);
    if (this.improves(parent.esperance))
      for (const child of children.splice(0, children.length - 1)) this.frontier.push(child);
    this.stack.push(...children);
  }

  private complete(partial: PartialPath): void {
    const stages = stagesOf(partial);
    const delay = this.logic ? this.functionalDelay(this.logic, stages, partial.time) : partial.time;
    if (delay === null) return;
    if (this.reaches(delay)) this.critical++;
    if (!this.isAmongLongest(delay)) return;
    this.paths.push({ stages, delay });
    this.paths.sort((a, b) => b.delay - a.delay).splice(KEPT_PATHS);
  }

  private isAmongLongest(delay: number): boolean {
    return delay > (this.paths.at(KEPT_PATHS - 1)?.delay ?? -Infinity);
  }

  /** Null for a false or an undecided path. Where only the count depends on it, a lower bound may stand for it. */
  private functionalDelay(logic: PathLogic, stages: readonly Stage[], atMost: number): number | null {
    const verdict = logic.sensitise(stages);
    if (verdict === 'unsatisfiable') return this.pruneFalsePrefix(logic, stages);
    if (verdict === 'satisfiable') {
      const atLeast = this.timing.delayOf(stages, logic.possiblyObedient);
      if (this.reaches(atLeast) && !this.isAmongLongest(atMost)) return atLeast;
      const markOf = logic.correlate(stages);
      if (markOf) {
        return this.timing.delayOf(stages, (at) =>
          logic.relatedTo(at.net).filter((net) => markOf(at, net) === 'obedient'),
        );
      }
    }
    this.undecided = Math.max(this.undecided, atMost);
    return null;
  }

  /** So that no other path with the same false start is tried. */
  private pruneFalsePrefix(logic: PathLogic, stages: readonly Stage[]): null {
    const depth = logic.shortestFalsePrefix(stages) - 1;
    this.assumed[depth].partial.isFalse = true;
    this.retract(depth);
    return null;
  }
}

function stagesOf(partial: PartialPath): Stage[] {
  const stages: Stage[] = [];
  for (let at: PartialPath | null = partial; at?.stage; at = at.parent) stages.push(at.stage);
  return stages.reverse();
}
