/** Turns the mouse, fingers and keys on the canvas into drags and commands. */
import { clamp } from '../../../kit/plot/frame';
import { currentDrawing } from '../../../state/drawing';
import { dragFor, pan, type Pointer, type Press, startOfWire } from './drags';
import { type Session, startSession } from './session';
import { shortcutFor, SHORTCUTS } from './shortcuts';
import { showFeedback, steer, type Target, useCanvas } from './state';
import { panned, type Point, rulerHeight, zoomed } from './viewport';

const MIDDLE_BUTTON = 1;
const PIXELS_PER_WHEEL_LINE = 16;

/** Marks an element as something to press. */
export function targetProps(target: Target): Record<string, string> {
  return { 'data-part': target.part, 'data-target': JSON.stringify(target) };
}

function targetOf(event: Event): Target | null {
  const marked = (event.target as Element).closest('[data-target]')?.getAttribute('data-target');
  return marked ? (JSON.parse(marked) as Target) : null;
}

class CanvasInput {
  private readonly pointers = new Map<number, Point>();
  private session: Session | null = null;
  private spaceHeld = false;
  /** The canvas's place at the press. Measuring it at each move would lay out the plots twice a frame. */
  private place: DOMRect | null = null;

  constructor(private readonly svg: SVGSVGElement) {}

  private pointerOf(event: MouseEvent): Pointer {
    if (!this.place || this.pointers.size === 0) this.place = this.svg.getBoundingClientRect();
    const { left, top } = this.place;
    return { x: event.clientX - left, y: event.clientY - top, shift: event.shiftKey, alt: event.altKey };
  }

  private pressOf(event: MouseEvent): Press | null {
    const drawing = currentDrawing();
    const { view } = useCanvas.getState();
    return drawing && view && { drawing, view, at: this.pointerOf(event) };
  }

  cancel(): void {
    this.session?.cancel();
    this.session = null;
  }

  down(event: PointerEvent): void {
    if (event.button > MIDDLE_BUTTON) return;
    // First, so that a field with unsaved text commits before the drawing is read.
    this.svg.focus({ preventScroll: true });
    this.svg.setPointerCapture(event.pointerId);
    this.pointers.set(event.pointerId, this.pointerOf(event));
    this.cancel();
    const press = this.pressOf(event);
    if (!press || this.pointers.size > 1) return;
    const panning = this.spaceHeld || event.button === MIDDLE_BUTTON || press.at.y < rulerHeight(press.view);
    showFeedback(null);
    this.session = startSession(press, panning ? pan : () => dragFor(press, targetOf(event)));
  }

  move(event: PointerEvent): void {
    const pointer = this.pointerOf(event);
    const before = this.pointers.get(event.pointerId);
    if (!before) return this.hover(event);
    // Otherwise the panel dividers measure the page on every move.
    event.preventDefault();
    const other = [...this.pointers.values()].find((point) => point !== before);
    this.pointers.set(event.pointerId, pointer);
    if (other) pinch(other, before, pointer);
    else this.session?.move(pointer);
  }

  up(event: PointerEvent): void {
    if (!this.pointers.delete(event.pointerId)) return;
    if (event.type === 'pointerup') this.session?.release(this.pointerOf(event));
    else this.session?.cancel();
    this.session = null;
  }

  private hover(event: PointerEvent): void {
    const target = targetOf(event);
    const press = this.pressOf(event);
    const free = press && !target && !this.spaceHeld && !event.shiftKey && press.at.y > rulerHeight(press.view);
    useCanvas.setState({
      pointingAt: target?.part ?? null,
      feedback: free ? { kind: 'ghost', ...startOfWire(press) } : null,
    });
  }

  wheel(event: WheelEvent): void {
    event.preventDefault();
    if (this.session) return;
    const unit = event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : PIXELS_PER_WHEEL_LINE;
    const [dx, dy] = [event.deltaX * unit, event.deltaY * unit];
    showFeedback(null);
    // A touchpad's pinch arrives as many small turns of the wheel with Ctrl held.
    if (event.ctrlKey || event.metaKey) {
      steer((view) => zoomed(view, Math.exp(-clamp(dy, -25, 25) / 100), this.pointerOf(event)));
    } else steer((view) => (event.shiftKey ? panned(view, -dx - dy, 0) : panned(view, -dx, -dy)));
  }

  key(event: KeyboardEvent): void {
    if (this.session) {
      // No other edit, not even undo, may cut into a drag.
      event.preventDefault();
      event.stopPropagation();
      if (event.key === 'Escape') this.cancel();
      return;
    }
    const shortcut = shortcutFor(event);
    if (shortcut || event.key === ' ') event.preventDefault();
    // The focus would be lost with its wire.
    if (shortcut === SHORTCUTS.remove) this.svg.focus({ preventScroll: true });
    shortcut?.run();
  }

  holdSpace(held: boolean): void {
    this.spaceHeld = held;
    this.svg.toggleAttribute('data-panning', held);
  }
}

function pinch(still: Point, from: Point, to: Point): void {
  const spread = (point: Point): number => Math.max(1, Math.hypot(point.x - still.x, point.y - still.y));
  const centre = { x: (still.x + to.x) / 2, y: (still.y + to.y) / 2 };
  steer((view) => zoomed(panned(view, (to.x - from.x) / 2, (to.y - from.y) / 2), spread(to) / spread(from), centre));
}

/** Returns the function that stops listening. */
export function listenTo(svg: SVGSVGElement): () => void {
  const input = new CanvasInput(svg);
  const listening = new AbortController();
  const options = { signal: listening.signal, passive: false };
  const leave = (): void => useCanvas.setState({ pointingAt: null, feedback: null });
  const space = (event: KeyboardEvent): void => {
    if (event.key === ' ') input.holdSpace(event.type === 'keydown');
  };
  svg.addEventListener('pointerdown', (event) => input.down(event), options);
  svg.addEventListener('pointermove', (event) => input.move(event), options);
  svg.addEventListener('pointerup', (event) => input.up(event), options);
  svg.addEventListener('pointercancel', (event) => input.up(event), options);
  svg.addEventListener('pointerleave', leave, options);
  // A wire selects itself when Tab reaches it, so a click must not focus it as well.
  svg.addEventListener('mousedown', (event) => event.preventDefault(), options);
  svg.addEventListener('wheel', (event) => input.wheel(event), options);
  svg.addEventListener('keydown', (event) => input.key(event), options);
  window.addEventListener('keydown', space, options);
  window.addEventListener('keyup', space, options);
  window.addEventListener('blur', () => input.holdSpace(false), options);
  return () => {
    input.cancel();
    listening.abort();
  };
}
