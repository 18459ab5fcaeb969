/** What every field of the editor needs to know about the step that it belongs to. */
import { createContext, use, useEffect, useMemo, useState } from 'react';
import type { Lesson, Step } from '../../../formats/lesson/schema';
import type { Fault } from '../../../service/lessons/check';
import type { Field } from '../../../service/lessons/fields';
import type { Live } from '../../../service/lessons/live';
import { Cancelled, messageOf } from '../../state/worker/client';
import { latestOnly } from '../../state/worker/latest-only';

export interface Editing {
  readonly lesson: Lesson;
  readonly index: number;
  readonly step: Step;
  readonly update: (fields: Partial<Step> | ((step: Step) => Partial<Step>)) => void;
  /** The workspace as the author has it. */
  readonly live: Live;
  /** Those of the step's start. */
  readonly fields: readonly Field[];
  readonly faults: readonly Fault[];
}

export const EditingContext = createContext<Editing | null>(null);

export function useEditing(): Editing {
  const editing = use(EditingContext);
  if (!editing) throw new Error('A field is outside the editor.');
  return editing;
}

/** The fault at a key of the step, such as `goal.met`. */
export function useFault(key: string): string | undefined {
  const { faults, index } = useEditing();
  return faults.find(({ path }) => path.join('.') === `steps.${index}.${key}`)?.cause;
}

/** Runs `work` whenever it changes. The last outcome stays until the next is ready. */
export function useWorked<Result>(work: () => Promise<Result>): { result?: Result; problem?: string } {
  const run = useMemo(() => latestOnly(), []);
  const [outcome, setOutcome] = useState<{ result?: Result; problem?: string }>({});
  useEffect(() => {
    run(() =>
      work().then(
        (result) => setOutcome({ result }),
        (error: unknown) => (error instanceof Cancelled ? undefined : setOutcome({ problem: messageOf(error) })),
      ),
    );
  }, [run, work]);
  return outcome;
}
