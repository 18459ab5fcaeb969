import { X } from 'lucide-react';
import type { ReactElement } from 'react';
import type { Range } from '../../../formats/lesson/schema';
import { nameOf, type Field } from '../../../service/lessons/fields';
import { QuantityField } from '../../kit/controls/QuantityField';
import { IconButton } from '../../kit/controls/controls';
import { useEditing, useFault } from './context';
import { Picker, Problem } from './inputs';
import { fieldOptions } from './paths';

/** About a third either way, in round steps. */
function rangeAround({ value, path }: Field): Range {
  if (path.endsWith('.track')) return { from: value, to: value + 2, step: 1 };
  const size = Math.abs(value) || 100;
  const step = 10 ** Math.floor(Math.log10(size / 10));
  const onStep = (each: number): number => Number((Math.round(each / step) * step).toPrecision(12));
  return { from: onStep(value === 0 ? 0 : value - size / 3), to: onStep(value + size / 3), step };
}

/** The values that each student draws. */
export function VaryForm(): ReactElement {
  const { step, update, fields } = useEditing();
  const { vary = {} } = step;
  const ranges = Object.entries(vary);
  const set = (path: string, range: Range): void => update({ vary: { ...vary, [path]: range } });
  return (
    <div className="editor-field" role="group" aria-label="Each student’s own values">
      <div className="editor-row">
        <span>Each student’s own values</span>
        <Picker
          prompt="Vary"
          options={fieldOptions(fields.filter(({ path }) => !(path in vary)))}
          onPick={(picked) =>
            fields.filter(({ path }) => path === picked).forEach((field) => set(picked, rangeAround(field)))
          }
        />
      </div>
      {ranges.map(([path, range]) => {
        const field = fields.find((each) => each.path === path);
        const [name, unit] = [field ? nameOf(field) : path, field?.unit ?? ''];
        return (
          <div key={path} className="editor-range" role="group" aria-label={name}>
            <b>{name}</b>
            <IconButton
              label={`Stop varying ${name}`}
              icon={<X />}
              onClick={() => update({ vary: Object.fromEntries(ranges.filter(([each]) => each !== path)) })}
            />
            <div>
              <QuantityField
                label="From"
                unit={unit}
                value={range.from}
                onChange={(from) => set(path, { ...range, from })}
              />
              <QuantityField label="To" unit={unit} value={range.to} onChange={(to) => set(path, { ...range, to })} />
              <QuantityField
                label="In steps of"
                unit={unit}
                value={range.step}
                onChange={(size) => size > 0 && set(path, { ...range, step: size })}
              />
            </div>
          </div>
        );
      })}
      <p className="hint">
        {ranges.length === 0
          ? 'With none, every student gets the same circuit.'
          : 'To tell the student, pick them from the top of the text’s “Live value” list.'}
      </p>
      <Problem>{useFault('vary')}</Problem>
    </div>
  );
}
