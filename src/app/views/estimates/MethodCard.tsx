import katex from 'katex';
import 'katex/dist/katex.min.css';
import { useMemo, type ReactElement } from 'react';
import type { ComparedMethod, Comparison } from '../../../service/estimates/comparison';
import { PAPERS } from '../../../formats/papers/papers';
import { PaperLink } from '../../kit/PaperLink';
import { Dialog } from '../../kit/controls/Dialog';
import { formatError, formatValue } from '../../kit/overlays/words';

interface CardProps {
  readonly method: ComparedMethod;
  readonly comparison: Comparison;
  readonly onClose: () => void;
}

export default function MethodCard({ method, comparison, onClose }: CardProps): ReactElement {
  const { idea, formula, assumptions, source, claim } = method.card;
  const html = useMemo(() => katex.renderToString(formula, { displayMode: true, throwOnError: false }), [formula]);
  const { authors, title } = PAPERS[source.paper];
  return (
    <Dialog title={method.title} onClose={onClose}>
      <div className="compare-card">
        <p>{idea}</p>
        <div className="compare-formula" dangerouslySetInnerHTML={{ __html: html }} />
        <dl>
          <dt>Here</dt>
          <dd>{findingOf(method, comparison)}</dd>
          <dt>Assumes</dt>
          <dd>{assumptions}</dd>
          {claim && (
            <>
              <dt>Claim</dt>
              <dd>{claim}</dd>
            </>
          )}
          <dt>Source</dt>
          <dd onClick={({ defaultPrevented }) => defaultPrevented && onClose()}>
            {authors},{' '}
            <PaperLink id={source.paper}>
              <cite>{title}</cite>
            </PaperLink>
            {source.where && `, ${source.where}`}
          </dd>
        </dl>
      </div>
    </Dialog>
  );
}

function findingOf({ value, error, verdict, declined, note = '' }: ComparedMethod, comparison: Comparison): string {
  if (value === null) return declined ?? '';
  const { reference, question } = comparison;
  const own = formatValue(value, comparison);
  if (reference.value === null) return `${own}, with nothing to hold it against. ${reference.declined} ${note}`;
  const how = error === null ? verdict : `${formatError(error)}, ${verdict}`;
  return `${own} (${how}). ${question.referenceTitle}: ${formatValue(reference.value, comparison)}. ${note}`;
}
