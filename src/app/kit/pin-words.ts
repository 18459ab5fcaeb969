/** How the page names a receiver. A drawing's pins, such as `victim.r1:A`, are names for files; an import's are the user's own. */
import { useWorkspace } from '../state/workspace';

function drawnPin(pin: string): { readonly net: string; readonly number: string } | null {
  const parts = useWorkspace.getState().scenario.circuit.kind === 'drawing' ? /^(.*)\.r(\d+):A$/.exec(pin) : null;
  return parts && { net: parts[1], number: parts[2] };
}

/** "victim’s receiver", and for a branch "victim’s receiver 2". */
export function pinWords(pin: string): string {
  const drawn = drawnPin(pin);
  return drawn ? `${drawn.net}’s receiver${drawn.number === '1' ? '' : ` ${drawn.number}`}` : pin;
}

/** Among the pins of a net that is already named: "the receiver", or "receiver 2". */
export function receiverWords(pin: string, pins: readonly string[]): string {
  const drawn = drawnPin(pin);
  return !drawn ? pin : pins.length > 1 ? `receiver ${drawn.number}` : 'the receiver';
}
