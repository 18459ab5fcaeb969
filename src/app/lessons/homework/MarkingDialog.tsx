import { Download, FilePlus } from 'lucide-react';
import { useEffect, useRef, useState, type ReactElement } from 'react';
import { describe } from '../../../engine/circuit/problems';
import type { RawFile } from '../../../formats/text/decode';
import { countOf } from '../../../formats/text/display';
import { bytesOf } from '../../../formats/text/offered';
import { marksCsv, type Marks } from '../../../service/lessons/marking';
import { Dialog } from '../../kit/controls/Dialog';
import { FileInput } from '../../kit/controls/FileInput';
import { Button } from '../../kit/controls/controls';
import { download } from '../../state/download';
import { Cancelled, EngineClient, messageOf } from '../../state/worker/client';
import { useMarking } from '../place';
import { markFiles } from './mark-files';
import './marking.css';

interface Outcome {
  readonly files: readonly RawFile[];
  readonly status: string;
  readonly marks?: Marks;
}

function useMarks(files: readonly RawFile[]): Outcome {
  const [outcome, setOutcome] = useState<Outcome | null>(null);
  useEffect(() => {
    if (files.length === 0) return;
    const engine = new EngineClient();
    let left = false;
    const say = (status: string, marks?: Marks): void => (left ? undefined : setOutcome({ files, status, marks }));
    markFiles(
      files,
      (scenario, name, ...args) => (left ? Promise.reject(new Cancelled()) : engine.query(scenario, name, ...args)),
      (done, of) => say(`Marking ${done + 1} of ${of}…`),
    ).then(
      (marks) => say(`${countOf(marks.students.length, 'student')} marked for “${marks.assignment}”.`, marks),
      (error: unknown) => say(messageOf(error)),
    );
    return () => {
      left = true;
      engine.cancel();
    };
  }, [files]);
  return outcome?.files === files ? outcome : { files, status: files.length > 0 ? 'Reading…' : '' };
}

const NO_FILES: readonly RawFile[] = [];

export default function MarkingDialog(): ReactElement {
  const { status, marks } = useMarks(useMarking((state) => state.files ?? NO_FILES));
  const picker = useRef<HTMLInputElement>(null);
  const add = async (chosen: readonly File[]): Promise<void> => {
    const read = await Promise.all(chosen.map((blob) => bytesOf({ name: blob.name, blob })));
    useMarking.setState(({ files }) => ({ files: [...(files ?? []), ...read] }));
  };
  return (
    <Dialog title="Mark homework" onClose={() => useMarking.setState({ files: null })}>
      <div className="marking">
        <p>
          Drop the class’s files on the page, or a folder or a zip of them. Add your own file of the assignment too,
          unless you wrote it in this browser. The engine works every mark out afresh, and nothing is uploaded.
        </p>
        <div className="marking-actions">
          <Button icon={<FilePlus />} onClick={() => picker.current?.click()}>
            Add files
          </Button>
          <FileInput ref={picker} onPick={(chosen) => void add(chosen)} />
          {marks && (
            <Button
              icon={<Download />}
              onClick={() => download(`${marks.assignment} marks`, 'csv', `\uFEFF${marksCsv(marks)}`)}
            >
              Download the marks as CSV
            </Button>
          )}
        </div>
        <p role="status">{status}</p>
        {marks && marks.problems.length > 0 && (
          <ul className="marking-problems" aria-label="Files to look at" tabIndex={0}>
            {marks.problems.map((problem, k) => (
              <li key={k}>{describe(problem)}</li>
            ))}
          </ul>
        )}
        {marks && marks.students.length > 0 && <MarksTable marks={marks} />}
      </div>
    </Dialog>
  );
}

function MarksTable({ marks: { tasks, students, outOf } }: { readonly marks: Marks }): ReactElement {
  const [picked, setPicked] = useState<string | null>(null);
  const reasons = students.find(({ student }) => student === picked)?.reasons;
  return (
    <>
      <div className="marking-table" role="group" aria-label="Marks" tabIndex={0}>
        <table>
          <thead>
            <tr>
              <th>Student</th>
              <th>Of {outOf}</th>
              {tasks.map(({ step, title }) => (
                <th key={step} title={title}>
                  Step {step}
                </th>
              ))}
              <th>Notes</th>
            </tr>
          </thead>
          <tbody>
            {students.map(({ student, total, points, notes }) => (
              <tr key={student}>
                <th scope="row">
                  <button
                    type="button"
                    className="plain-button"
                    aria-pressed={student === picked}
                    onClick={() => setPicked(student)}
                  >
                    {student}
                  </button>
                </th>
                <td>
                  <b>{total}</b>
                </td>
                {points.map((each, k) => (
                  <td key={k}>{each ?? '–'}</td>
                ))}
                <td>{notes.join(' ')}</td>
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      <div className="marking-reasons" aria-live="polite">
        {reasons ? <b>{picked}</b> : <p className="hint">Pick a student to see their answers beside the right ones.</p>}
        {reasons?.map((reason, k) => (
          <p key={k}>
            Step {tasks[k].step}, {tasks[k].title}: {reason}
          </p>
        ))}
      </div>
    </>
  );
}
