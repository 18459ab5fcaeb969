import type { ReactNode } from 'react';
import { useSlowQuery } from '../../state/worker/useQuery';

/** Shown only while nothing is dragged, since its simulations would slow the drag. */
export function SecondOpinion({ victim }: { readonly victim: string }): ReactNode {
  const { data, pending } = useSlowQuery('secondOpinion', victim);
  return (pending ? [] : (data ?? [])).map((notice) => (
    <p key={notice} className="notices" role="status">
      {notice}
    </p>
  ));
}
