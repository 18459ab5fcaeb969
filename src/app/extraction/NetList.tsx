import { useVirtualizer } from '@tanstack/react-virtual';
import { useRef, type ReactElement } from 'react';
import { formatCapacitance, formatPercent } from '../../formats/display';
import { hoverHandlers, useHover } from '../store/hover';
import { useResults } from '../store/results';
import { select, setVictim } from '../store/workspace';
import { EmptyState } from '../ui/Panel';
import { useQuery } from '../worker/useQuery';

const ROW_HEIGHT = 26;

export function NetList({ search }: { readonly search: string }): ReactElement {
  const rows = useQuery('listNets', search).data;
  const victim = useResults((state) => state.exploration?.victim?.name);
  const hovered = useHover((state) => state.net);
  const scroller = useRef<HTMLDivElement>(null);
  const list = useVirtualizer({
    count: rows?.length ?? 0,
    getScrollElement: () => scroller.current,
    estimateSize: () => ROW_HEIGHT,
  });
  const choose = (name: string): void => {
    select([]);
    setVictim(name);
  };
  return (
    <>
      <div className="net-row net-heading" aria-hidden>
        <span>Net</span>
        <span>Coupling ↓</span>
        <span>of all C</span>
        <span>Aggr.</span>
      </div>
      {rows?.length === 0 && <EmptyState>No net’s name contains “{search}”.</EmptyState>}
      <div className="net-list" ref={scroller}>
        <div style={{ height: list.getTotalSize() }}>
          {list.getVirtualItems().map(({ index, start }) => {
            const row = rows?.[index];
            return (
              row && (
                <button
                  key={row.name}
                  type="button"
                  className="net-row"
                  style={{ top: start, height: ROW_HEIGHT }}
                  aria-pressed={row.name === victim}
                  data-lit={row.name === hovered}
                  onClick={() => choose(row.name)}
                  {...hoverHandlers(row.name)}
                >
                  <span title={row.name}>{row.name}</span>
                  <span>{formatCapacitance(row.couplingFf)}</span>
                  <span>{formatPercent(row.couplingShare)}</span>
                  <span>{row.aggressors}</span>
                </button>
              )
            );
          })}
        </div>
      </div>
    </>
  );
}
