/** The editor's fields. Each shows at once what the student will see, or what is wrong. */
import { X } from 'lucide-react';
import { useCallback, useId, useRef, type ReactElement, type ReactNode, type RefObject } from 'react';
import { TOPIC_TITLES } from '../../../engine/circuit/topics';
import { MAX_TEXT_CHARACTERS } from '../../../formats/lesson/schema';
import { evaluate, formatValue } from '../../../service/lessons/evaluate';
import { nameOf } from '../../../service/lessons/fields';
import { QUANTITIES_BY_TOPIC } from '../../../service/lessons/quantities/quantities';
import { written } from '../../../service/lessons/tasks';
import { Button, IconButton } from '../../kit/controls/controls';
import { useResults } from '../../state/results';
import { Prose } from '../Prose';
import { slipIn } from './advice';
import { useEditing, useWorked } from './context';

export interface Option {
  readonly value: string;
  readonly label: string;
  readonly group?: string;
}

/** A list that acts when something is picked, and then shows its prompt again. */
export function Picker({
  prompt,
  options,
  onPick,
}: {
  readonly prompt: string;
  readonly options: readonly Option[];
  readonly onPick: (value: string) => void;
}): ReactElement {
  const groups = [...new Set(options.map(({ group }) => group))];
  const within = (group: string | undefined): ReactElement[] =>
    options
      .filter((option) => option.group === group)
      .map(({ value, label }) => (
        <option key={value} value={value}>
          {label}
        </option>
      ));
  return (
    <select
      className="select editor-picker"
      aria-label={prompt}
      value=""
      onChange={({ target }) => onPick(target.value)}
    >
      <option value="">{prompt}…</option>
      {groups.map((group) =>
        group === undefined ? (
          within(group)
        ) : (
          <optgroup key={group} label={group}>
            {within(group)}
          </optgroup>
        ),
      )}
    </select>
  );
}

interface ChipsProps {
  readonly label: string;
  readonly prompt: string;
  readonly chosen: readonly string[];
  readonly options: readonly Option[];
  readonly onChange: (chosen: string[]) => void;
  readonly fault?: string;
}

/** A few picked from many. */
export function Chips({ label, prompt, chosen, options, onChange, fault }: ChipsProps): ReactElement {
  return (
    <div className="editor-field" role="group" aria-label={label}>
      <span>{label}</span>
      <div className="editor-row">
        {chosen.map((value) => {
          const name = options.find((option) => option.value === value)?.label ?? value;
          return (
            <span key={value} className="editor-chip">
              {name}
              <IconButton
                label={`Remove ${name}`}
                icon={<X />}
                onClick={() => onChange(chosen.filter((each) => each !== value))}
              />
            </span>
          );
        })}
        <Picker
          prompt={prompt}
          options={options.filter(({ value }) => !chosen.includes(value))}
          onPick={(value) => onChange([...chosen, value])}
        />
      </div>
      <Problem>{fault}</Problem>
    </div>
  );
}

export function Problem({ children }: { readonly children: ReactNode }): ReactElement | null {
  return children ? <p className="editor-problem">{children}</p> : null;
}

interface FieldProps {
  readonly label: string;
  readonly value: string | undefined;
  readonly onChange: (value: string) => void;
  readonly placeholder?: string;
  /** Found by playing the step. */
  readonly fault?: string;
  /** Worked out at the step's start, whatever the workspace shows. */
  readonly atStart?: boolean;
}

export function LineField({ label, value = '', onChange, placeholder }: FieldProps): ReactElement {
  return (
    <label className="editor-field">
      <span>{label}</span>
      <input
        className="text-input"
        maxLength={MAX_TEXT_CHARACTERS}
        placeholder={placeholder}
        value={value}
        onChange={({ target }) => onChange(target.value)}
      />
    </label>
  );
}

/** Each quantity as a formula that works on the open circuit, where the author need only change a name. */
function useQuantities(): Option[] {
  const victim = useResults((state) => state.exploration?.victim);
  const { lesson, step, fields } = useEditing();
  const quoted = (name = 'a'): string => (name.includes("'") ? `"${name}"` : `'${name}'`);
  const sample = (takes: string): string =>
    takes === 'net'
      ? quoted(victim?.name)
      : /^(aggressor|other)$/.test(takes)
        ? quoted(victim?.aggressors.at(0)?.name)
        : takes;
  const drawn = fields
    .filter(({ path }) => lesson.homework && path in (step.vary ?? {}))
    .map((field) => ({
      value: `value(${quoted(field.path)})`,
      label: nameOf(field),
      group: 'Each student’s own values',
    }));
  const general = QUANTITIES_BY_TOPIC.flatMap(([topic, quantities]) =>
    Object.entries(quantities).map(([name, { title, takes }]) => {
      const given = takes
        .filter((each, k) => !each.endsWith('?') || (k === 0 && each === 'net?'))
        .map((each) => sample(each.replace('?', '')));
      return {
        value: given.length > 0 ? `${name}(${given.join(', ')})` : name,
        label: title,
        group: TOPIC_TITLES[topic],
      };
    }),
  );
  return [...drawn, ...general];
}

/** Puts `before` and `after` round what is selected, or round `sample`, which it then selects. */
function insertInto(
  field: RefObject<HTMLInputElement | HTMLTextAreaElement | null>,
  onChange: (value: string) => void,
  before: string,
  sample = '',
  after = '',
): void {
  const input = field.current;
  if (!input) return;
  const [start, end] = [input.selectionStart ?? input.value.length, input.selectionEnd ?? input.value.length];
  const inner = sample === '' ? '' : input.value.slice(start, end) || sample;
  input.setRangeText(before + inner + after, start, end, 'end');
  onChange(input.value);
  input.focus();
  if (inner !== '') input.setSelectionRange(start + before.length, start + before.length + inner.length);
}

export function TextField({ label, value = '', onChange, placeholder }: FieldProps): ReactElement {
  const { lesson, live } = useEditing();
  const id = useId();
  const field = useRef<HTMLTextAreaElement>(null);
  const { result, problem } = useWorked(useCallback(() => written(value, lesson, live), [value, lesson, live]));
  const hasMarks = /[$*[{]/.test(value);
  return (
    <div className="editor-field" role="group" aria-label={`${label}, with its tools`}>
      <div className="editor-row">
        <label htmlFor={id}>{label}</label>
        <Button className="quiet" title="Bold" onClick={() => insertInto(field, onChange, '**', 'words', '**')}>
          <b>Bold</b>
        </Button>
        <Button
          className="quiet"
          title="A formula in TeX"
          onClick={() => insertInto(field, onChange, '$', 'R\\,C', '$')}
        >
          Formula
        </Button>
        <Picker
          prompt="Live value"
          options={useQuantities()}
          onPick={(formula) => insertInto(field, onChange, `{= ${formula}}`)}
        />
      </div>
      <textarea
        id={id}
        ref={field}
        className="text-input"
        rows={Math.min(9, 2 + Math.floor(value.length / 45))}
        maxLength={MAX_TEXT_CHARACTERS}
        placeholder={placeholder}
        value={value}
        onChange={({ target }) => onChange(target.value)}
      />
      <Problem>{problem ?? slipIn(value, lesson)}</Problem>
      {hasMarks && result !== undefined && (
        <div className="editor-preview">
          <Prose text={result} />
        </div>
      )}
    </div>
  );
}

export function FormulaField({ label, value = '', onChange, placeholder, fault, atStart }: FieldProps): ReactElement {
  const { lesson, live: shown } = useEditing();
  const live = atStart ? shown.start : shown;
  const id = useId();
  const field = useRef<HTMLInputElement>(null);
  const { result, problem } = useWorked(useCallback(() => evaluate(value, lesson, live), [value, lesson, live]));
  // One value picked over another replaces it. Within a longer formula it is inserted.
  const pick = (formula: string): void =>
    /^\s*\w*(\([^()]*\))?\s*$/.test(value) ? onChange(formula) : insertInto(field, onChange, formula);
  return (
    <div className="editor-field" role="group" aria-label={`${label}, with its tools`}>
      <div className="editor-row">
        <label htmlFor={id}>{label}</label>
        <Picker prompt="Live value" options={useQuantities()} onPick={pick} />
      </div>
      <input
        id={id}
        ref={field}
        className="text-input editor-formula"
        spellCheck={false}
        autoCapitalize="off"
        maxLength={1000}
        placeholder={placeholder}
        value={value}
        onChange={({ target }) => onChange(target.value)}
      />
      {result !== undefined && (
        <p className="hint">
          {atStart ? 'At the step’s start' : 'On the circuit shown'}: {formatValue(result)}
        </p>
      )}
      <Problem>{problem ?? fault}</Problem>
    </div>
  );
}
