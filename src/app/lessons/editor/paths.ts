/** The parts of a workspace, named for the editor's lists. */
import type { Scenario } from '../../../formats/scenario/scenario';
import { nameOf, type Field } from '../../../service/lessons/fields';
import type { Option } from './inputs';

export function fieldOptions(fields: readonly Field[]): Option[] {
  return fields.map((field) => ({ value: field.path, label: nameOf(field), group: field.wire ?? 'The whole circuit' }));
}

/** What a goal can allow: any field, and what is more than a number. */
export function changeOptions(fields: readonly Field[], { circuit }: Scenario): Option[] {
  const group = 'The whole circuit';
  const wires = [...new Set(fields.flatMap(({ wire }) => wire ?? []))];
  const general = [
    ...(circuit.kind === 'drawing'
      ? [
          ['shields', 'Add shields'],
          ['wires.*.track', 'Any wire’s track'],
          ['wires.*.input', 'Any wire’s input'],
          ['wires', 'Anything about the wires'],
        ]
      : []),
    ...(circuit.kind === 'design' ? [['fixes', 'Apply fixes']] : []),
    ['analysis.model', 'The window model'],
    ['analysis.start', 'The iteration’s start'],
    ['view.victim', 'Which net is the victim'],
  ];
  return [
    ...fieldOptions(fields),
    ...wires.map((wire) => ({ value: `wires.${wire}`, label: `Anything about ${wire}`, group: wire })),
    ...general.map(([value, label]) => ({ value, label, group })),
  ];
}
