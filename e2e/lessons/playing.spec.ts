import { readdirSync, readFileSync } from 'node:fs';
import { dragBy, expect, headline, openApp, panel, settled, test } from '../support';
import { button, enter, exercise, heading } from './support';

const LESSONS = readdirSync('src/course', { recursive: true })
  .filter((path) => path.endsWith('.json'))
  .map((path) => JSON.parse(readFileSync(`src/course/${path}`, 'utf8')))
  .filter(({ homework }) => !homework);

for (const { id, steps } of LESSONS) {
  test(`shows every step of ${id} with its own views`, async ({ page }) => {
    await page.setViewportSize({ width: 1280, height: 720 });
    await openApp(page, `./?lesson=${id}`);
    for (const [index, step] of steps.entries()) {
      if (index > 0) await button(page, 'Next').click();
      await expect(heading(page)).toHaveText(step.title);
      await expect(page.locator('.lesson-body')).toHaveAttribute('aria-busy', 'false');
      if (step.predict) {
        await page.locator('.lesson-choice').first().click();
        await expect(page.locator('.lesson-choice[data-outcome=right]')).toBeVisible();
      }
      if (step.question)
        await page.getByRole('group', { name: 'Question' }).getByRole('button', { name: 'Show me' }).click();
      if (step.point) await expect(page.locator('.lesson-ring'), step.title).toBeInViewport();
      if (step.goal) {
        await expect(exercise(page)).toHaveAttribute('data-met', 'false');
        await button(page, 'Show me').click();
        await expect(exercise(page)).toHaveAttribute('data-met', 'true');
      }
      await expect(page.locator('.lesson-problem, .katex-error, .lesson-cover, .message.problem')).toHaveCount(0);
    }
  });
}

test('a student does a lesson by dragging, and a reload keeps the place', async ({ page }) => {
  await openApp(page, './?lesson=first-glitch');
  await expect(page.locator('.tabbed')).toHaveCount(1);
  await button(page, 'coupling capacitance').click();
  await expect(page.getByRole('dialog')).toContainText('between two wires');
  await page.keyboard.press('Escape');
  await button(page, /Make some room/).click();
  await expect(exercise(page)).toHaveAttribute('data-met', 'false');

  await dragBy(page.locator('[data-wire="victim"]'), 0, -60);
  await expect(exercise(page)).toContainText('changed Track of victim');
  await button(page, 'Reset step').click();
  await expect(exercise(page)).toContainText('The glitch is');
  await dragBy(page.locator('[data-wire="aggressor"]'), 0, 70);
  await expect(exercise(page)).toHaveAttribute('data-met', 'true');

  await page.reload();
  await expect(exercise(page)).toHaveAttribute('data-met', 'true');
  await button(page, 'Next').click();
  await expect(exercise(page)).toHaveAttribute('data-met', 'false');
  await enter(page.getByLabel('Driver resistance of victim'), '400');
  await expect(exercise(page)).toHaveAttribute('data-met', 'true');
  const own = await headline(page, 'glitch');
  await button(page, 'Next').click();
  expect(await headline(page, 'glitch')).toBe(own);
});

test('results wait for the prediction, and the circuit cannot be tried before it', async ({ page }) => {
  await openApp(page, './?lesson=two-answers&step=2');
  await expect(page.getByRole('group', { name: 'Prediction' })).toBeVisible();
  await expect(page.getByText(/Two answers, \d+ ps apart/)).toHaveCount(0);
  await expect(page.locator('.headline')).toBeHidden();
  await openApp(page, './?lesson=first-glitch&step=3');
  await expect(heading(page)).toHaveText('A slower aggressor');
  const before = await headline(page, 'glitch');
  await dragBy(page.locator('[data-wire="aggressor"]'), 0, 70);
  await expect(page.getByRole('alert')).toContainText('Answer first');
  expect(await headline(page, 'glitch')).toBe(before);
});

test('a stray click or key changes neither the victim nor the instructions', async ({ page }) => {
  await openApp(page, './?lesson=first-glitch&step=2');
  const text = page.locator('.lesson-body');
  await expect(text).toContainText('0.64 V');
  await page.locator('[data-wire="aggressor"]').click();
  await settled(page);
  await expect(page.locator('.headline-victim')).toHaveText(/^victim/);
  await page.locator('[data-wire="victim"]').click();
  await page.keyboard.press('Delete');
  await expect(page.locator('.lesson-problem')).toContainText('Reset step');
  await expect(text).toContainText('0.64 V');
});

test('a presentation keeps its size in a lesson, and a clicker steps through it', async ({ page }) => {
  await openApp(page);
  await page.getByRole('button', { name: /^Presentation/ }).click();
  const size = () => page.evaluate(() => getComputedStyle(document.documentElement).fontSize);
  const large = await size();
  await openApp(page, './?lesson=first-glitch&step=2');
  await expect(heading(page)).toBeVisible();
  expect(await size()).toBe(large);
  await page.keyboard.press('PageDown');
  await expect(heading(page)).toHaveText('A slower aggressor');
  await page.keyboard.press('ArrowRight');
  await expect(page.locator('.lesson-choice[data-outcome=right]')).toHaveText('It gets lower and wider');
  await page.keyboard.press('PageDown');
  await expect(exercise(page)).toHaveAttribute('data-met', 'false');
  await page.keyboard.press('PageDown');
  await expect(exercise(page)).toHaveAttribute('data-met', 'true');
  await page.keyboard.press('PageUp');
  await expect(heading(page)).toHaveText('A slower aggressor');
});

test('on a phone the text and its views are on screen together', async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await openApp(page, './?lesson=first-glitch&step=2');
  for (const part of [heading(page), panel(page, 'Circuit'), panel(page, 'Waveforms'), button(page, 'Next')]) {
    await expect(part).toBeInViewport({ ratio: 0.99 });
  }
});

test('undo returns from a lesson to the work before it', async ({ page }) => {
  await openApp(page);
  await dragBy(page.locator('[data-wire="a1"]'), 60, 0);
  const before = await headline(page, 'slowdown');
  await page.getByRole('button', { name: 'Lessons' }).click();
  await page.getByRole('menuitem', { name: 'A first glitch' }).click();
  await expect(heading(page)).toBeVisible();
  await page.getByRole('button', { name: 'Undo' }).click();
  await expect(panel(page, 'Lesson')).toHaveCount(0);
  expect(await headline(page, 'slowdown')).toBe(before);
});
