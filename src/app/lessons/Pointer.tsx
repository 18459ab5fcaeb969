import { useEffect, useRef, useState, type ReactElement } from 'react';
import { createPortal } from 'react-dom';
import type { Target } from '../../formats/lesson/schema';

/** A view that is still loading is not yet missing. */
const PATIENCE_MS = 1500;
const MARGIN_PX = 4;

/** A ring that follows the step's target wherever layout, scrolling or a drag takes it. */
export function Pointer({
  target,
  mayBeHidden,
}: {
  readonly target: Target;
  readonly mayBeHidden: boolean;
}): ReactElement {
  const ring = useRef<HTMLDivElement>(null);
  const [missing, setMissing] = useState(false);
  useEffect(() => {
    let element: Element | undefined;
    let seen = performance.now();
    let frame = requestAnimationFrame(function follow(now) {
      if (!element || !matches(element, target)) {
        element = find(target);
        if (element) scrollInspectorTo(element);
      }
      if (element) seen = now;
      setMissing(now - seen > PATIENCE_MS);
      if (ring.current) surround(ring.current, element?.closest('.quantity') ?? element);
      frame = requestAnimationFrame(follow);
    });
    return () => cancelAnimationFrame(frame);
  }, [target]);
  return (
    <>
      {missing && !mayBeHidden && (
        <p className="hint">What this step points at is out of sight. Reset the step to see it.</p>
      )}
      {createPortal(<div ref={ring} className="lesson-ring" aria-hidden hidden />, document.body)}
    </>
  );
}

function matches(element: Element, target: Target): boolean {
  if (!element.isConnected) return false;
  if ('wire' in target) return element.getAttribute('data-wire') === target.wire;
  const name = element.getAttribute('aria-label') ?? element.textContent.trim();
  if (element.closest('.lesson') && !element.closest('.lesson-controls')) return false;
  return name === ('region' in target ? target.region : target.control);
}

function find(target: Target): Element | undefined {
  const kinds = 'wire' in target ? '[data-wire]' : 'region' in target ? 'section' : '[aria-label], label, button';
  const found = [...document.querySelectorAll(`.app :is(${kinds})`)].filter((each) => matches(each, target));
  found.forEach(unfold);
  return found.find((each) => each.getClientRects().length > 0);
}

function unfold(element: Element): void {
  element.closest('.fold')?.querySelector('details')?.setAttribute('open', '');
}

/** Only the inspector: scrolling the page would take the lesson away from a reader on a phone. */
function scrollInspectorTo(element: Element): void {
  const inspector = element.closest('.inspector');
  if (!inspector) return;
  const [box, port] = [element.getBoundingClientRect(), inspector.getBoundingClientRect()];
  inspector.scrollTop += box.top - port.top - Math.max(0, (port.height - box.height) / 2);
}

function surround(ring: HTMLElement, element: Element | undefined): void {
  if (!element) return void (ring.hidden = true);
  const box = element.getBoundingClientRect();
  const port = (element.closest('.inspector, .tabbed, .lesson-body') ?? document.body).getBoundingClientRect();
  const left = Math.max(box.left - MARGIN_PX, port.left);
  const top = Math.max(box.top - MARGIN_PX, port.top);
  const width = Math.min(box.right + MARGIN_PX, port.right) - left;
  const height = Math.min(box.bottom + MARGIN_PX, port.bottom) - top;
  ring.hidden = width <= 0 || height <= 0;
  Object.assign(ring.style, { left: `${left}px`, top: `${top}px`, width: `${width}px`, height: `${height}px` });
}
