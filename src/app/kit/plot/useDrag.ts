import { useEffect, useRef, type DOMAttributes, type PointerEvent } from 'react';
import { setDragging } from '../../state/unhurried';
import { beginGesture, endGesture } from '../../state/workspace';
import { useFrame, type Point } from './frame';

/** Called on the press, with the pointer in data units. Returns what to do at each move. */
export type DragStart = (from: Point) => (to: Point) => void;

interface Held {
  readonly pointerId: number;
  /** From the screen to the plot, at the press. Measuring it at each move would lay out the plots twice a frame. */
  readonly toPlot: DOMMatrix | undefined;
  readonly move: (to: Point) => void;
}

/** Pointer handlers for an untransformed element of a plot. A drag holds the axes still and is one undo step. */
export function useDrag(start: DragStart): DOMAttributes<SVGGraphicsElement> {
  const { xScale, yScale, freeze } = useFrame();
  const drag = useRef<Held | null>(null);
  const finish = (): void => {
    if (!drag.current) return;
    drag.current = null;
    endGesture();
    setDragging(false);
    freeze(false);
  };
  // An element that goes away under the pointer never hears the release.
  const finishOnUnmount = useRef(finish);
  useEffect(() => finishOnUnmount.current, []);

  const locate = ({ clientX, clientY }: PointerEvent, toPlot: Held['toPlot']): Point => {
    const { x, y } = new DOMPoint(clientX, clientY).matrixTransform(toPlot);
    return [xScale.invert(x), yScale.invert(y)];
  };
  return {
    onPointerDown: (event) => {
      if (event.button !== 0 || drag.current) return;
      event.currentTarget.setPointerCapture(event.pointerId);
      beginGesture();
      setDragging(true);
      freeze(true);
      const toPlot = event.currentTarget.getScreenCTM()?.inverse();
      drag.current = { pointerId: event.pointerId, toPlot, move: start(locate(event, toPlot)) };
    },
    onPointerMove: (event) => {
      if (drag.current?.pointerId !== event.pointerId) return;
      // Otherwise the panels' dividers measure the whole layout, to see whether the pointer is over one.
      event.preventDefault();
      drag.current.move(locate(event, drag.current.toPlot));
    },
    onLostPointerCapture: finish,
  };
}
