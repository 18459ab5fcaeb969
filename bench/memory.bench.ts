// Whether the built page or its worker grows over a long run of edits.
import { heaps } from './heap';
import { withPage, type Figure } from './measure';

const EDITS = 2000;
/** More than the undo history holds, and enough for the heap to have settled. */
const EDITS_BEFORE = 1500;
/** 8 bytes an edit, less than the smallest object. */
const DATA_NOISE_KB = 16;

/** Steps a window to and fro by keyboard, each step its own undo step, and waits for each answer. */
async function editMany(slider: Element, count: number): Promise<void> {
  const app = document.querySelector('.app') ?? document.body;
  for (let edit = 0; edit < count; edit++) {
    await new Promise<void>((resolve) => {
      const observer = new MutationObserver(() => {
        if (app.getAttribute('data-state') !== 'ready') return;
        observer.disconnect();
        resolve();
      });
      observer.observe(app, { attributeFilter: ['data-state'] });
      const key = edit % 20 < 10 ? 'ArrowRight' : 'ArrowLeft';
      slider.dispatchEvent(new KeyboardEvent('keydown', { key, bubbles: true }));
    });
  }
}

export function measure(): Promise<Figure[]> {
  return withPage(['--example', 'eight-aggressors'], async (page) => {
    const session = await page.context().newCDPSession(page);
    const after = async (edits: number): ReturnType<typeof heaps> => {
      await page.getByRole('slider', { name: 'Input window of a2', exact: true }).evaluate(editMany, edits);
      // Until the autosave is done.
      await page.waitForTimeout(1000);
      return heaps(session);
    };
    const [first, last] = [await after(EDITS_BEFORE), await after(EDITS)];
    return (['page', 'worker'] as const).flatMap((part) => [
      { name: `The ${part}'s data with the undo history full`, value: first[part].data, unit: 'kB' },
      {
        name: `its growth over ${EDITS} more edits`,
        value: last[part].data - first[part].data,
        unit: 'kB',
        atMost: DATA_NOISE_KB,
      },
      {
        name: "compiled code and the browser's own records added meanwhile",
        value: last[part].browser - first[part].browser,
        unit: 'kB',
      },
    ]);
  });
}
