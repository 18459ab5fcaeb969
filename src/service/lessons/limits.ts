/** Holds a student's work to what a goal lets them change. */
import type { Goal } from '../../formats/lesson/schema';
import { covers, fieldsOf, nameOf } from './fields';
import { changeBetween, pathsIn, type Stage } from './stage';

/** They decide what is measured, so a milder edge or receiver could otherwise meet a goal. */
const MEASURED = ['victim', 'sink', 'edge', 'effect', 'aggressor', 'others', 'measuredAt'] as const;

const NAMES: Readonly<Record<string, string>> = {
  analysis: 'the analysis',
  couplingFf: 'a coupling',
  exclusive: 'the exclusive groups',
};

export function mayChange({ mayChange }: Goal, path: string, wire?: string): boolean {
  return mayChange.some((pattern) => covers(pattern, path, wire));
}

/** The workspace, looked at as the goal was set. */
export function measuredAsSet(goal: Goal, now: Stage, start: Stage): Stage {
  const moved = now.view.victim !== start.view.victim && mayChange(goal, 'view.victim');
  const fixed = moved ? [] : MEASURED.filter((key) => !mayChange(goal, `view.${key}`));
  return { ...now, view: { ...now.view, ...Object.fromEntries(fixed.map((key) => [key, start.view[key]])) } };
}

/** The paths at which the circuit or its analysis differs. A net's colour is only for show. */
export function changedPaths(start: Stage, now: Stage): (readonly string[])[] {
  const change = changeBetween(start, { ...now, view: start.view, playhead: start.playhead });
  return pathsIn(change).filter((path) => path.length > 0 && !(path[0] === 'wires' && path[2] === 'colour'));
}

/** What has been changed that may not be, in words, or null. */
export function brokenLimit(goal: Goal, now: Stage, start: Stage): string | null {
  if (now.scenario.circuit.kind !== start.scenario.circuit.kind) return 'This is not the step’s circuit.';
  for (const path of changedPaths(start, now)) {
    const wire = path[0] === 'wires' ? path[1] : undefined;
    if (mayChange(goal, path.join('.'), wire)) continue;
    const [was, is] = [start, now].map(({ scenario: { circuit } }) =>
      circuit.kind === 'drawing' ? circuit.wires.find(({ name }) => name === wire) : undefined,
    );
    if (is && !was && mayChange(goal, 'shields')) {
      if (is.shield) continue;
      return `Make {{${is.name}}} a shield: select it, and press **G** or the shield button.`;
    }
    const field = fieldsOf(start.scenario).find((each) => each.path === path.join('.'));
    const what =
      wire === undefined || (was && is)
        ? `changed ${field ? `**${nameOf(field)}**` : wire === undefined ? (NAMES[path[0]] ?? `the ${path[0]}`) : `{{${wire}}}`}`
        : `${is ? 'added' : 'removed'} {{${wire}}}`;
    return `You have ${what}, which this goal does not allow. Undo that, or reset the step.`;
  }
  return null;
}
