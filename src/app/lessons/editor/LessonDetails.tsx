import { Trash2 } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import type { Lesson } from '../../../formats/lesson/schema';
import { Button, Segmented } from '../../kit/controls/controls';
import { useEditing } from './context';
import { removeDraft } from './drafts';
import { describeFault } from './faults';
import { LineField, Problem } from './inputs';

interface LessonDetailsProps {
  readonly draft: string;
  readonly lesson: Lesson;
  readonly change: (edit: (lesson: Lesson) => Lesson) => void;
}

const KINDS = [
  { value: 'lesson', label: 'Lesson', hint: 'Students see at once whether they are right' },
  { value: 'homework', label: 'Homework', hint: 'Each student has their own values, and hands in a file to be marked' },
];

function valuesIn(text: string): Lesson['values'] {
  const lines = text.split('\n').filter((line) => line.trim() !== '');
  const entries = lines.map(
    (line) =>
      /^([^=]*)=?(.*)$/s
        .exec(line)
        ?.slice(1)
        .map((part) => part.trim()) ?? [],
  );
  return entries.length > 0 ? (Object.fromEntries(entries) as Record<string, string>) : undefined;
}

/** What belongs to the whole lesson. */
export function LessonDetails({ draft, lesson, change }: LessonDetailsProps): ReactElement {
  const { faults } = useEditing();
  const set = (fields: Partial<Lesson>): void => change((now) => ({ ...now, ...fields }));
  const [values, setValues] = useState(() =>
    Object.entries(lesson.values ?? {})
      .map((entry) => entry.join(' = '))
      .join('\n'),
  );
  const fault = faults.find(({ path }) => path[0] === 'values');
  const remove = (): void =>
    confirm(`Delete “${lesson.title}” from this browser? This cannot be undone.`) ? removeDraft(draft) : undefined;
  return (
    <>
      <div className="editor-pair editor-title">
        <LineField label="Title" value={lesson.title} onChange={(title) => set({ title })} />
        <Segmented
          label="Kind"
          value={lesson.homework ? 'homework' : 'lesson'}
          options={KINDS}
          onChange={(kind) => set({ homework: kind === 'homework' || undefined })}
        />
      </div>
      <details className="editor-more">
        <summary>Summary, named values and deleting</summary>
        <LineField
          label="Summary"
          value={lesson.summary}
          onChange={(summary) => set({ summary: summary || undefined })}
        />
        <label className="editor-field">
          <span>Named values, one a line, for use in any formula</span>
          <textarea
            className="text-input editor-formula"
            rows={3}
            maxLength={5000}
            spellCheck={false}
            placeholder="tau = driverResistance * load"
            value={values}
            onChange={({ target }) => {
              setValues(target.value);
              set({ values: valuesIn(target.value) });
            }}
          />
        </label>
        <Problem>{fault && describeFault(fault)}</Problem>
        <Button icon={<Trash2 />} onClick={remove}>
          Delete this draft
        </Button>
      </details>
    </>
  );
}
