/** The switch between a circuit's wires and its schematic, which is fetched when first shown. */
import { lazy, Suspense, type ReactElement } from 'react';
import { useChoice } from '../../state/choices';
import { Segmented } from '../controls/controls';

const LOOKS = [
  { value: 'wires', label: 'Wires', hint: 'Where the wires run' },
  { value: 'schematic', label: 'Schematic', hint: 'Their resistors and capacitors' },
] as const;

export function useCircuitLook(): ReturnType<typeof useChoice<'wires' | 'schematic'>> {
  return useChoice('circuit.as', 'wires', ['wires', 'schematic']);
}

export function CircuitLookSwitch(): ReactElement {
  const [look, setLook] = useCircuitLook();
  return <Segmented label="Show the circuit as" value={look} options={LOOKS} onChange={setLook} />;
}

const Schematic = lazy(() => import('./Schematic'));

export function LazySchematic(): ReactElement {
  return (
    <Suspense>
      <Schematic />
    </Suspense>
  );
}
