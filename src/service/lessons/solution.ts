/** A goal's solution. Where students' values differ, a number in it may be a formula, such as "= driverResistance / 2". */
import { commonUnit, fF, ohms, plain, ps, um, type Amount } from '../../formats/lesson/amounts';
import type { Change, Goal, Lesson } from '../../formats/lesson/schema';
import { evaluate } from './evaluate';
import { asAmount } from './functions';
import type { Live } from './live';
import { changed, formulasIn, withValueAt, type Stage } from './stage';

/** Each key ends in its unit. */
function unitAt(path: readonly string[]): Amount {
  const key = path[0] === 'couplingFf' ? path[0] : (path.at(-1) ?? '');
  return key.endsWith('Ps')
    ? ps(1)
    : key.endsWith('Ohm')
      ? ohms(1)
      : key.endsWith('Ff')
        ? fF(1)
        : key.endsWith('Um')
          ? um(1)
          : plain(1);
}

/** `start` is the workspace as the goal was set, which is what the formulas read. */
export async function solvedFrom(start: Live, { solution = {} }: Goal, lesson: Lesson): Promise<Stage> {
  let change: Change = solution;
  for (const { path, formula } of formulasIn(solution)) {
    const [value, unit] = [asAmount(await evaluate(formula, lesson, start)), unitAt(path)];
    commonUnit(unit, value);
    change = withValueAt(change, path, Number((value.value / unit.value).toPrecision(6)));
  }
  return changed(start, change);
}
