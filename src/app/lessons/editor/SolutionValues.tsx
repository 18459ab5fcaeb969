import type { ReactElement } from 'react';
import type { Change } from '../../../formats/lesson/schema';
import { nameOf } from '../../../service/lessons/fields';
import { pathsIn, valueAt, withValueAt } from '../../../service/lessons/stage';
import { useEditing } from './context';
import { FormulaField } from './inputs';

const SYMBOLS = { ps: ' ps', fF: ' fF', ohm: ' Ω', um: ' µm', V: ' V', '': '' };

/** One fixed solution may not suit every student, so each of its numbers can become a formula. */
export function SolutionValues({
  solution,
  onChange,
}: {
  readonly solution: Change;
  readonly onChange: (solution: Change) => void;
}): ReactElement {
  const { fields } = useEditing();
  return (
    <details className="editor-more">
      <summary>The solution’s values, which may be formulas</summary>
      {pathsIn(solution).flatMap((path) =>
        fields
          .filter((field) => field.path === path.join('.'))
          .map((field) => {
            const value = valueAt(solution, path);
            const formula =
              typeof value === 'string' ? value.replace(/^= ?/, '') : `${Number(value)}${SYMBOLS[field.unit]}`;
            return (
              <FormulaField
                key={field.path}
                label={nameOf(field)}
                value={formula}
                atStart
                onChange={(to) => onChange(withValueAt(solution, path, `= ${to}`))}
              />
            );
          }),
      )}
    </details>
  );
}
