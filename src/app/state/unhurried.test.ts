import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { setDragging, useUnhurried } from './unhurried';
import { edit } from './workspace';

const retitle = (title: string) => edit((scenario) => ({ ...scenario, title }));
const shown = () => useUnhurried.getState().scenario.title;

beforeEach(() => void vi.useFakeTimers());
afterEach(() => {
  setDragging(false);
  vi.useRealTimers();
});

it('follows at once outside a drag, and is up to date on release', () => {
  retitle('typed');
  expect(shown()).toBe('typed');
  setDragging(true);
  retitle('dragged');
  expect(shown()).toBe('typed');
  setDragging(false);
  expect(shown()).toBe('dragged');
});

it('waits for a pause in a drag', () => {
  setDragging(true);
  retitle('before');
  vi.advanceTimersByTime(150);
  for (let move = 0; move < 100; move++) {
    retitle(`move ${move}`);
    vi.advanceTimersByTime(16);
    expect(shown()).toBe('before');
  }
  vi.advanceTimersByTime(150);
  expect(shown()).toBe('move 99');
});
