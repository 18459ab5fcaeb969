import { useCallback } from 'react';
import { useShallow } from 'zustand/react/shallow';
import { subjectOf, type Choice, type View } from '../../formats/scenario/scenario';
import { setView, useWorkspace } from './workspace';

export function setChoice(key: string, value: Choice): void {
  setView({ choices: { ...useWorkspace.getState().view.choices, [key]: value } });
}

/**
 * Like `useState`, but kept in the view, so that files, links and examples carry it. A stored value of another type
 * than the fallback, or outside `allowed`, is passed over.
 */
export function useChoice<Value extends Choice>(
  key: string,
  fallback: Value,
  allowed?: readonly Value[],
): [Value, (value: Value) => void] {
  const stored = useWorkspace((state) => state.view.choices[key]) as Value;
  const fits = allowed ? allowed.includes(stored) : typeof stored === typeof fallback;
  return [fits ? stored : fallback, useCallback((value) => setChoice(key, value), [key])];
}

/** The view, for a query about the victim. It keeps its identity while only tabs and choices change. */
export function useSubject(): View {
  return useWorkspace(useShallow((state) => subjectOf(state.view)));
}
