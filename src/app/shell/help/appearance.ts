/** Light, dark, or whichever the system uses. The choice stays with the browser. */
import { create } from 'zustand';

export type Appearance = 'system' | 'light' | 'dark';

export const APPEARANCES = [
  { value: 'system', label: 'System' },
  { value: 'light', label: 'Light' },
  { value: 'dark', label: 'Dark' },
] as const;

const KEY = 'crosstalk-explorer.appearance';

function remembered(): Appearance {
  try {
    const stored = localStorage.getItem(KEY);
    return stored === 'light' || stored === 'dark' ? stored : 'system';
  } catch {
    return 'system';
  }
}

export const useAppearance = create<Appearance>(remembered);

export function applyAppearance(): void {
  document.documentElement.dataset.appearance = useAppearance.getState();
}

export function chooseAppearance(appearance: Appearance): void {
  useAppearance.setState(appearance, true);
  applyAppearance();
  try {
    localStorage.setItem(KEY, appearance);
  } catch {
    // With storage blocked, the choice lasts until the page is closed.
  }
}
