import type { Page } from '@playwright/test';
import { expect, openApp, openFiles, panel, test } from '../support';
import { button, downloaded, enter, exercise, heading } from './support';

const editor = (page: Page) => panel(page, 'Lesson editor');
const press = (page: Page, name: string) => editor(page).getByRole('button', { name, exact: true }).click();
const field = (page: Page, label: string) => editor(page).getByLabel(label, { exact: true });

async function fromLessons(page: Page, item: string | RegExp) {
  await page.getByRole('button', { name: 'Lessons' }).click();
  await page.getByRole('menuitem', { name: item }).click();
}

test('a teacher writes homework, a student does it from the link, and the teacher marks it', async ({
  page,
  browser,
}) => {
  await openApp(page, './?example=first-glitch');
  await fromLessons(page, /^Write a lesson/);
  await field(page, 'Title').fill('Glitches');
  await press(page, 'Homework');
  await field(page, 'Vary').selectOption({ label: 'Driver resistance of victim' });
  await field(page, 'Text').fill('<img src=x> With 10 fF, what is $RC$ for ');
  await editor(page)
    .getByRole('group', { name: 'Text, with its tools' })
    .getByLabel('Live value')
    .selectOption({ label: 'Driver resistance' });
  await press(page, 'Numeric question');
  await field(page, 'Right answer').fill('driverResistance * 10 fF');
  await field(page, 'Tolerance').or(field(page, 'Tolerance, in points')).fill('1%');
  await expect(field(page, 'Unit')).toHaveValue('ps');

  await press(page, 'Capture a new step');
  await press(page, 'Goal');
  await field(page, 'Met when').fill('glitch < 15%');
  await enter(page.getByRole('complementary').getByLabel('Driver resistance', { exact: true }), '100');
  await press(page, 'Use as the solution');
  await expect(editor(page).getByRole('group', { name: 'The student may change' })).toContainText(
    'Driver resistance of victim',
  );

  await enter(page.getByRole('complementary').getByLabel('Name', { exact: true }), 'quiet');
  await press(page, 'Rename it in every step');
  await expect(editor(page).getByRole('group', { name: 'Driver resistance of quiet' })).toBeVisible();
  await press(page, 'Remove the goal');
  await press(page, 'Take back the last change to the draft');

  await page.reload();
  await expect(field(page, 'Met when')).toHaveValue('glitch < 15%');
  await press(page, 'Share the lesson');
  await expect(page.getByRole('dialog').getByRole('status').first()).toContainText(
    'Played through as 50 different students',
  );
  const link = await page.getByLabel('Link for students').inputValue();
  await page.keyboard.press('Escape');

  const student = await (await browser.newContext({ serviceWorkers: 'block' })).newPage();
  await openApp(student, link);
  await enter(student.getByLabel('Student id'), 'Ada');
  await expect(student.locator('.lesson-body')).toContainText(/<img src=x> With 10\sfF.*kΩ/);
  await expect(panel(student, 'Waveforms')).toHaveCount(0);
  const kiloOhms = Number(/([\d.]+)\skΩ/.exec(await student.locator('.lesson-body').innerText())?.[1]);
  await enter(student.getByLabel('Your answer in ps'), `${kiloOhms / 100} ns`);
  await button(student, 'Next').click();
  await enter(student.getByLabel('Driver resistance of quiet'), '200');
  await expect(exercise(student)).toHaveAttribute('data-met', 'true');
  await expect(button(student, 'Show me')).toHaveCount(0);

  await student.goto('about:blank');
  await openApp(student, link);
  await enter(student.getByLabel('Student id'), 'ada');
  await expect(student.getByLabel('Your answer in ps')).toHaveValue(/ns$/);
  await button(student, 'Next').click();
  await expect(student.getByLabel('Driver resistance of quiet')).toHaveValue('200');
  await student.getByRole('button', { name: 'Undo', exact: true }).click();
  await expect(student.getByLabel('Your answer in ps')).toBeVisible();
  await button(student, 'Next').click();
  await expect(student.getByLabel('Driver resistance of quiet')).toHaveValue('200');
  await button(student, 'Hand in').click();
  const handIn = await downloaded(student.getByRole('button', { name: 'Download the file' }));

  await openFiles(page, [handIn, { ...handIn, name: 'cut.json', buffer: handIn.buffer.subarray(0, 90) }]);
  await expect(page.getByRole('list', { name: 'Files to look at' })).toContainText('cut.json');
  await page.getByRole('button', { name: 'ada', exact: true }).click();
  await expect(page.getByRole('dialog')).toContainText(`The right answer is ${Math.round(kiloOhms * 10)} ps`);
  const csv = await downloaded(page.getByRole('button', { name: 'Download the marks as CSV' }));
  expect(String(csv.buffer)).toContain('\nada,2,2,1,1,');
});

test('a built-in lesson is copied, edited, previewed and shared as a file, and a bad file is located', async ({
  page,
}) => {
  await openApp(page, './?lesson=first-glitch');
  await button(page, 'Copy and edit').click();
  await press(page, 'Delete the step');
  await field(page, 'Text').fill('It peaks at {= glitsh}.');
  await expect(editor(page)).toContainText('There is no value called “glitsh”');
  await field(page, 'Text').fill('It peaks at {glitch}.');
  await expect(editor(page)).toContainText('For its value, write {= glitch}.');
  await field(page, 'Text').fill('It peaks at $V_{p$.');
  await expect(editor(page)).toContainText('cannot be typeset');
  await field(page, 'Text').fill('It peaks at {= glitch}.');
  await press(page, 'Preview');
  await expect(page.locator('.lesson-body')).toContainText('It peaks at 36%.');
  await button(page, 'Back to editing').click();
  await press(page, 'Share the lesson');
  const file = await downloaded(page.getByRole('button', { name: 'Download the file' }));
  await page.keyboard.press('Escape');
  await press(page, 'Close the editor');

  await openFiles(page, {
    ...file,
    name: 'bad.json',
    buffer: Buffer.from(String(file.buffer).replace('{= glitch}', '{= 1 +}')),
  });
  await expect(page.getByRole('alert')).toContainText(/bad\.json:\d+: steps\[0\]\.text/);
  await openFiles(page, file);
  await expect(heading(page)).toHaveText('One switches, the other twitches');
  await page.reload();
  await expect(page.locator('.lesson-body')).toContainText('It peaks at 36%.');
});
