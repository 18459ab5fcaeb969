import { useEffect, useLayoutEffect, useRef, type RefObject } from 'react';
import { create } from 'zustand';

export interface Table {
  columns: string[];
  rows: (string | number)[][];
}

export interface RegisteredPlot {
  readonly name: string;
  readonly svg: () => SVGSVGElement | null;
  readonly table: () => Table;
}

/** The plots on screen, for whatever exports them. It changes only when one comes or goes. */
export const usePlots = create<{ readonly plots: readonly RegisteredPlot[] }>(() => ({ plots: [] }));

export function useRegistration(name: string, svg: RefObject<SVGSVGElement | null>, table: () => Table): void {
  const latest = useRef(table);
  useLayoutEffect(() => {
    latest.current = table;
  });
  useEffect(() => {
    const plot = { name, svg: () => svg.current, table: () => latest.current() };
    usePlots.setState(({ plots }) => ({ plots: [...plots, plot] }));
    return () => usePlots.setState(({ plots }) => ({ plots: plots.filter((other) => other !== plot) }));
  }, [name, svg]);
}
