import { lessonMenu } from '../../lessons/entries';
import { showProblem } from '../../state/messages';
import { messageOf } from '../../state/worker/client';
import { load } from '../../state/workspace';

const report = (error: unknown): void => showProblem(messageOf(error));

export function startLearning(): void {
  lessonMenu()
    .then(([first]) => first.items[0].run())
    .catch(report);
}

export function startDrawing(): void {
  import('../../../examples/examples').then(({ EMPTY_CANVAS }) => load(EMPTY_CANVAS)).catch(report);
}

export function openSampleDesign(): void {
  import('../../../examples/design/routed-design').then(({ routedDesign }) => load(routedDesign.saved)).catch(report);
}
