import { Download } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import { writeHandIn } from '../../../formats/lesson/hand-in';
import { taskOf } from '../../../service/lessons/homework';
import type { Variant } from '../../../service/lessons/script';
import { Dialog } from '../../kit/controls/Dialog';
import { Button } from '../../kit/controls/controls';
import { download } from '../../state/download';
import { handInOf, useAnswers } from './answers';

export function HandInButton({ variant }: { readonly variant: Variant }): ReactElement {
  const { lesson, student } = variant;
  const [open, setOpen] = useState(false);
  const answers = useAnswers(variant);
  const missing = lesson.steps.flatMap((step, k) =>
    taskOf(step) && !answers.some((each) => each.step === k + 1) ? [`${k + 1} (${step.title})`] : [],
  );
  const save = (): void => download(`${student} ${lesson.title}`, 'hand-in.json', writeHandIn(handInOf(variant)));
  return (
    <>
      <Button className="lesson-next" onClick={() => setOpen(true)}>
        Hand in
      </Button>
      {open && (
        <Dialog title="Hand in" onClose={() => setOpen(false)}>
          <p>
            These are the answers of <b>{student}</b>.{' '}
            {missing.length === 0 ? 'Every task has one.' : `There is none yet for step ${missing.join(', ')}.`}
          </p>
          <p>Download the file, and give it to your teacher. If you hand in twice, the later file counts.</p>
          <Button icon={<Download />} onClick={save}>
            Download the file
          </Button>
        </Dialog>
      )}
    </>
  );
}
