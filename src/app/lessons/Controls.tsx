import { useMemo, type ReactElement } from 'react';
import type { Step } from '../../formats/lesson/schema';
import { covers, fieldsOf, nameOf, type Field } from '../../service/lessons/fields';
import { changed } from '../../service/lessons/stage';
import { QuantityField } from '../kit/controls/QuantityField';
import { edit, useWorkspace } from '../state/workspace';

/** More than this many, and the goal is better met in the views. */
const MOST_BY_DEFAULT = 4;

/** The values that the step invites the student to change, beside its text. */
export function Controls({ step: { controls, goal } }: { readonly step: Step }): ReactElement | null {
  const scenario = useWorkspace((state) => state.scenario);
  const patterns = controls ?? goal?.mayChange;
  const fields = useMemo(
    () =>
      patterns?.length
        ? fieldsOf(scenario).filter(({ path, wire }) => patterns.some((each) => covers(each, path, wire)))
        : [],
    [patterns, scenario],
  );
  if (fields.length === 0 || (!controls && fields.length > MOST_BY_DEFAULT)) return null;
  const set = (field: Field, value: number): boolean =>
    edit(() => changed(useWorkspace.getState(), field.change(value)).scenario);
  return (
    <div className="lesson-controls">
      {fields.map((field) => (
        <QuantityField
          key={field.path}
          label={nameOf(field)}
          unit={field.unit}
          value={field.value}
          step={field.path.endsWith('.track') ? 1 : undefined}
          onChange={(value) => set(field, value)}
        />
      ))}
    </div>
  );
}
