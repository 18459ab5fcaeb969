import { plain } from '../../../formats/lesson/amounts';
import { needs, type Quantities } from './quantity';

export const DESIGN_QUANTITIES: Quantities = {
  fixes: {
    title: 'How many fixes have been applied',
    takes: [],
    read: ({ scenario: { circuit } }) =>
      circuit.kind === 'design' ? plain(circuit.fixes.length) : needs('a routed design'),
  },
};
