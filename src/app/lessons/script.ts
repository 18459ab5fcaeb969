/** The workspace that each step starts from and ends in, worked out from the lesson alone. */
import { findExample } from '../../examples/examples';
import type { SavedScenario } from '../../formats/scenario/scenario';
import type { Change, Lesson, Live, Step, Text } from './lesson';

export interface Stage extends SavedScenario {
  readonly playhead: number | null;
}

export function changed(stage: Stage, change: Change | undefined): Stage {
  const result = change?.(stage) ?? {};
  // An edit starts the iteration afresh, as it does in the page.
  const playhead = (result.scenario ?? stage.scenario) === stage.scenario ? stage.playhead : null;
  return { ...stage, playhead, ...result };
}

/** With its prediction tried out and its exercise solved. */
export function finished(stage: Stage, { predict, exercise }: Step): Stage {
  return changed(changed(stage, predict?.reveal), exercise?.solution);
}

export function startOf(lesson: Lesson, index: number): Stage {
  const { example, prepare } = lesson.steps[index];
  if (example !== undefined) return changed({ ...findExample(example).saved, playhead: null }, prepare);
  return changed(finished(startOf(lesson, index - 1), lesson.steps[index - 1]), prepare);
}

export async function written(text: Text, live: Live): Promise<string> {
  return typeof text === 'string' ? text : text(live);
}
