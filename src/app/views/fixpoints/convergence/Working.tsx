import { useLayoutEffect, useRef, type ReactElement } from 'react';
import type { Pass, Working as Answer } from '../../../../service/fixpoints/working/working';
import { EmptyState } from '../../../kit/controls/Panel';
import { useSubject } from '../../../state/choices';
import { useQuery } from '../../../state/worker/useQuery';
import { UpdateTables } from './UpdateTables';
import './working.css';

/** The sums behind one frame of the iteration, or behind the result if `frame` is null. */
export default function Working({ frame }: { readonly frame: number | null }): ReactElement {
  const { data, problem, pending } = useQuery('working', { ...useSubject(), skewPs: null }, frame);
  const page = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => page.current?.scrollTo({ top: 0 }), [frame]);
  if (!data) return <EmptyState>{problem ?? 'Working through the passes…'}</EmptyState>;
  // The start reads no windows, so where it is the result already, the pass that confirms it says more.
  const passes = data.passes[0].number === 0 ? data.passes.toReversed() : data.passes;
  return (
    <div className="working" ref={page} role="region" aria-label="Working" aria-busy={pending} tabIndex={0}>
      {passes.map((pass) => (
        <section key={pass.number}>
          <p>
            <strong>{pass.number === 0 ? 'Start' : `Pass ${pass.number}`}</strong> {storyOf(pass, data)}
          </p>
          <div className="working-nets">
            {pass.nets.map(
              ({ update, ...net }) =>
                update && <UpdateTables key={net.name} {...net} update={update} supplyVolts={data.supplyVolts} />,
            )}
          </div>
          <PassedOver nets={pass.nets} />
        </section>
      ))}
      <p>
        <strong>{data.model}.</strong> {data.rule}
      </p>
    </div>
  );
}

function storyOf({ number, confirms }: Pass, { start, simultaneous }: Answer): string {
  if (number === 0) return start === 'least' ? 'assumes that no neighbour acts.' : 'assumes that every neighbour acts.';
  if (confirms) return 'gives back the same windows, so they are an answer. Times are in ps.';
  return `${simultaneous ? 'works every net from the pass before' : 'works each net from the newest windows'}. Times are in ps.`;
}

function PassedOver({ nets }: Pick<Pass, 'nets'>): ReactElement | null {
  const names = nets.filter(({ update }) => !update).map(({ name }) => name);
  return names.length > 0 ? <p>Left as they were in this pass: {names.join(', ')}.</p> : null;
}
