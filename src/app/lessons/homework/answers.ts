/** A student's answers, kept in this browser by assignment and id until they are handed in. */
import { useEffect, useSyncExternalStore } from 'react';
import { readHandIn, writeHandIn, type Answer, type HandIn } from '../../../formats/lesson/hand-in';
import { captured } from '../../../service/lessons/authoring';
import { editionOf } from '../../../service/lessons/homework';
import { startOf, studentKey, type Variant } from '../../../service/lessons/script';
import { changeBetween } from '../../../service/lessons/stage';
import { attempt } from '../../state/keeping/snapshot';
import { useWorkspace } from '../../state/workspace';
import { PLACE } from '../place';

const PREFIX = 'crosstalk-explorer:homework:';
const NONE: readonly Answer[] = [];

/** The answers last while the tab does, even where storage is blocked. */
const inMemory = new Map<string, readonly Answer[]>();
const listeners = new Set<() => void>();
const editions = new WeakMap<object, string>();
let isKept = true;

// The same homework may be open in another tab.
addEventListener('storage', ({ key }) => {
  if (key !== null && inMemory.delete(key)) listeners.forEach((notify) => notify());
});

function edition({ lesson }: Variant): string {
  if (!editions.has(lesson)) editions.set(lesson, editionOf(lesson));
  return editions.get(lesson) ?? '';
}

const keyOf = (variant: Variant): string =>
  PREFIX + JSON.stringify([variant.lesson.id, edition(variant), studentKey(variant.student)]);

export function answersOf(variant: Variant): readonly Answer[] {
  if (!variant.lesson.homework) return NONE;
  const key = keyOf(variant);
  const stored = (): readonly Answer[] =>
    readHandIn({ name: key, text: localStorage.getItem(key) ?? '' }).handIn.answers;
  if (!inMemory.has(key)) inMemory.set(key, attempt(stored) ?? NONE);
  return inMemory.get(key) ?? NONE;
}

export function handInOf(variant: Variant): HandIn {
  const { lesson, student } = variant;
  const answers = answersOf(variant).toSorted((a, b) => a.step - b.step);
  return { assignment: lesson.id, edition: edition(variant), student, savedAt: new Date().toISOString(), answers };
}

/** Null takes the answer back. */
export function setAnswer(variant: Variant, index: number, answer: Omit<Answer, 'step'> | null): void {
  const others = answersOf(variant).filter(({ step }) => step !== index + 1);
  inMemory.set(keyOf(variant), answer ? [...others, { step: index + 1, ...answer }] : others);
  isKept = attempt(() => localStorage.setItem(keyOf(variant), writeHandIn(handInOf(variant)))) !== null;
  listeners.forEach((notify) => notify());
}

/** False once the browser has refused to store an answer. */
export const areAnswersKept = (): boolean => isKept;

function subscribe(notify: () => void): () => void {
  listeners.add(notify);
  return () => listeners.delete(notify);
}

export function useAnswers(variant: Variant): readonly Answer[] {
  return useSyncExternalStore(subscribe, () => answersOf(variant));
}

/** A goal's answer is the workspace, so each change to it is kept. */
export function useKeptWork(variant: Variant, index: number): void {
  useEffect(() => {
    if (!variant.lesson.homework || !variant.lesson.steps[index].goal) return;
    const start = captured(startOf(variant, index));
    return useWorkspace.subscribe((now, before) => {
      // An undo across a load brings back another step's circuit a moment before its view.
      if (now.origin !== before.origin) return;
      const { choices } = now.view;
      const isHere =
        choices[PLACE.step] === index &&
        choices[PLACE.id] === variant.lesson.id &&
        choices[PLACE.student] === variant.student;
      if (!isHere || (now.scenario === before.scenario && now.view === before.view)) return;
      const work = changeBetween(start, { ...captured(now), playhead: start.playhead });
      setAnswer(variant, index, Object.keys(work).length > 0 ? { work } : null);
    });
  }, [variant, index]);
}
