import type { ReactElement } from 'react';
import type { Mark } from '../../engine/logic/paths/path-logic';
import { countOf } from '../../formats/display';
import type { PathReport, StageReport } from '../../service/critical-paths/path-report';
import { hoverHandlers, useHover } from '../store/hover';
import { useResults } from '../store/results';
import { select, setVictim } from '../store/workspace';
import { NetName } from '../ui/NetName';

const MARKS: Readonly<Record<Mark, { sign: string; meaning: string }>> = {
  obedient: { sign: '=', meaning: 'Always settles to the same value as the path’s net, so it cannot slow it' },
  disobedient: { sign: '≠', meaning: 'Always settles to the opposite value, so it cannot speed it up' },
  active: { sign: '?', meaning: 'May settle either way' },
};
/** Of a routed net's many active neighbours, only the most coupled are named. */
const NAMED_ACTIVE = 6;

const figure = (ps: number | null): string => (ps === null ? '–' : ps.toFixed(1).replace('-', '−'));

export function PathStages({ path }: { readonly path: PathReport }): ReactElement {
  return (
    <div className="true-stages" tabIndex={0} role="group" aria-label="The chosen path">
      <Verdict path={path} />
      <table aria-label="Arrival at each stage, in ps">
        <thead>
          <tr>
            <th scope="col">Arrival (ps)</th>
            <th scope="col">Nominal</th>
            <th scope="col">Topological</th>
            <th scope="col">Functional</th>
            <th scope="col">
              {Object.entries(MARKS).map(([mark, { sign, meaning }]) => (
                <span key={mark} className="true-mark" data-mark={mark} title={meaning}>
                  {sign} {mark}
                </span>
              ))}
              <span className="visually-hidden">neighbours</span>
            </th>
          </tr>
        </thead>
        <tbody>
          {path.stages.map((stage, k) => (
            <StageRow key={k} stage={stage} blocked={k === path.blockedAt} />
          ))}
        </tbody>
      </table>
    </div>
  );
}

function Verdict({ path: { verdict, blockedAt, stages, vector } }: { readonly path: PathReport }): ReactElement {
  if (verdict === 'undecided') return <p>The solver ran out of time, so this path is taken as true.</p>;
  if (blockedAt !== null) {
    const { net, edge } = stages[blockedAt];
    return (
      <p>
        <b data-false>False path.</b> No input vector lets {net} settle to {Number(edge === 'rise')}
        {blockedAt > 0 && ' along with the stages before it'}.
      </p>
    );
  }
  return (
    <details open={vector.length <= 8}>
      <summary>
        <b>True path,</b> sensitised by this vector of {countOf(vector.length, 'input')}
      </summary>
      {vector.map(({ name, value }) => (
        <span key={name} className="true-mark" {...hoverHandlers(name)}>
          {name} = {Number(value)}
        </span>
      ))}
    </details>
  );
}

function StageRow({ stage, blocked }: { readonly stage: StageReport; readonly blocked: boolean }): ReactElement {
  const { net, edge, neighbours } = stage;
  const lit = useHover((hover) => hover.net === net);
  const colour = useResults(({ exploration }) => exploration?.nets.find(({ name }) => name === net)?.colour ?? -1);
  const named = neighbours.filter(({ mark }, rank) => rank < NAMED_ACTIVE || (mark && mark !== 'active'));
  const choose = (): void => {
    select([]);
    setVictim(net);
  };
  return (
    <tr data-lit={lit} data-blocked={blocked}>
      <th scope="row" {...hoverHandlers(net)}>
        <button type="button" aria-label={`${net}, ${edge}s`} onClick={choose}>
          <NetName name={net} colour={colour} />
          {edge === 'rise' ? '↑' : '↓'}
        </button>
      </th>
      <td>{figure(stage.nominal)}</td>
      <td>{figure(stage.topological)}</td>
      <td>{figure(stage.functional)}</td>
      <td>
        {named.map(({ name, mark }) => (
          <span
            key={name}
            className="true-mark"
            data-mark={mark}
            title={mark ? `${name} is ${mark}` : name}
            {...hoverHandlers(name)}
          >
            {mark && <span aria-hidden>{MARKS[mark].sign} </span>}
            {name}
            {mark && <span className="visually-hidden"> is {mark}</span>}
          </span>
        ))}
        {named.length < neighbours.length && `and ${neighbours.length - named.length} more`}
      </td>
    </tr>
  );
}
