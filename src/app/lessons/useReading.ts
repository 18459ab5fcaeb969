import { useEffect, useMemo, useState } from 'react';
import { withoutLiveValues } from '../../formats/lesson/markup';
import type { Step } from '../../formats/lesson/schema';
import { evaluate, formatValue } from '../../service/lessons/evaluate';
import { liveAt, type Ask, type Live } from '../../service/lessons/live';
import { revealed, startOf, type Variant } from '../../service/lessons/script';
import type { Stage } from '../../service/lessons/stage';
import {
  rightChoice,
  rightNumber,
  verdictOn,
  written,
  type RightNumber,
  type Verdict,
} from '../../service/lessons/tasks';
import { Cancelled, EngineClient, messageOf } from '../state/worker/client';
import { latestOnly } from '../state/worker/latest-only';
import { useLoadCount, useWorkspace } from '../state/workspace';

/** A step's words and right answers for the workspace as it stands. */
export interface Reading {
  readonly text: string;
  readonly choices: readonly string[];
  readonly goal: string;
  readonly prediction?: { readonly right: number; readonly why: string };
  readonly question?: { readonly right: RightNumber; readonly why: string };
  readonly verdict?: Verdict;
  /** Why something cannot be worked out. The words stay, with the values that the step began with. */
  readonly problem?: string;
  /** True until the engine has first answered. */
  readonly pending?: boolean;
}

/** A lesson may ask slow questions, and a drag must not wait for them. */
const engine = new EngineClient();
export const askWorker: Ask = (scenario, name, ...args) => engine.query(scenario, name, ...args);

interface Setting {
  readonly start: Live;
  /** With the prediction tried out. */
  readonly tried: Live;
  /** The same, as a goal's own start. */
  readonly goalStart: Live;
}

function settingOf(variant: Variant, index: number): Setting {
  const step = variant.lesson.steps[index];
  const start = liveAt(startOf(variant, index), askWorker);
  if (!step.predict?.set) return { start, tried: start, goalStart: start };
  const stage = revealed(start, step);
  return { start, tried: liveAt(stage, askWorker, start), goalStart: liveAt(stage, askWorker) };
}

function outline({ text, predict, goal }: Step): Reading {
  const choices = predict?.choices.map(withoutLiveValues) ?? [];
  return { text: withoutLiveValues(text), choices, goal: withoutLiveValues(goal?.text ?? ''), pending: true };
}

/** The last reading stays until the next is ready, so that the text does not flicker in a drag. */
export function useReading(variant: Variant, index: number, guessed: boolean): Reading {
  const scenario = useWorkspace((state) => state.scenario);
  const view = useWorkspace((state) => state.view);
  const playhead = useWorkspace((state) => state.playhead);
  const loads = useLoadCount();
  const run = useMemo(() => latestOnly(), []);
  const setting = useMemo(() => settingOf(variant, index), [variant, index]);
  const [last, setLast] = useState<{ loads: number; reading: Reading } | null>(null);
  useEffect(() => {
    run(async () => {
      try {
        setLast({ loads, reading: await read(variant, index, guessed, setting, { scenario, view, playhead }) });
      } catch (error) {
        if (error instanceof Cancelled) return;
        setLast({
          loads,
          reading: { ...outline(variant.lesson.steps[index]), pending: false, problem: messageOf(error) },
        });
      }
    });
  }, [run, variant, index, guessed, setting, scenario, view, playhead, loads]);
  return last?.loads === loads ? last.reading : outline(variant.lesson.steps[index]);
}

async function read(
  { lesson }: Variant,
  index: number,
  guessed: boolean,
  setting: Setting,
  stage: Stage,
): Promise<Reading> {
  const { text, predict, question, goal } = lesson.steps[index];
  const { start, tried, goalStart } = setting;
  const live = liveAt(stage, askWorker, start);
  let problem: string | undefined;
  const noted = (error: unknown): undefined => {
    if (error instanceof Cancelled) throw error;
    problem ??= messageOf(error);
  };
  const write = (words = '', at = live, otherwise = tried): Promise<string> =>
    written(words, lesson, at, (formula, fault) => {
      noted(fault);
      return evaluate(formula, lesson, otherwise).then(formatValue, () => '?');
    });
  const tellsAnswers = !lesson.homework && (guessed || !predict);
  const answered = async (): Promise<Pick<Reading, 'prediction' | 'question'>> => ({
    prediction: predict && { right: await rightChoice(predict, lesson, tried), why: await write(predict.why, tried) },
    question: question && { right: await rightNumber(question, lesson, tried), why: await write(question.why, tried) },
  });
  const choices: string[] = [];
  for (const choice of predict?.choices ?? []) choices.push(await write(choice, start));
  const reading = {
    // A question is about the circuit as it was set, so its words must not follow the answer or later edits.
    text: await write(text, (predict ?? question) && !goal ? start : live),
    choices,
    goal: await write(goal?.text, goalStart),
    ...(tellsAnswers && (await answered().catch(noted))),
    verdict:
      goal && (guessed || !predict)
        ? await verdictOn(goal, lesson, stage, goalStart, askWorker).catch(noted)
        : undefined,
  };
  return { ...reading, problem };
}
