import { useCallback, useState, type ReactElement } from 'react';
import { countOf, formatPercent, formatTime, formatTimeChange } from '../../../formats/text/display';
import type { AggressorOrder, AggressorRow } from '../../../service/design/aggressor-table';
import type { DesignNetRow, NetOrder } from '../../../service/design/net-table';
import { EmptyState, Panel } from '../../kit/controls/Panel';
import { Segmented, Select } from '../../kit/controls/controls';
import { ClusterPicture } from '../../kit/nets/ClusterPicture';
import { NetList, NetSearch, type Column } from '../../kit/nets/NetList';
import { useChoice } from '../../state/choices';
import { useCornerName } from '../../state/corners';
import { FIRST_NETS } from '../../state/open';
import { useQuery } from '../../state/worker/useQuery';
import { useWorkspace } from '../../state/workspace';
import { openCase } from './open-case';
import './design.css';

const COLUMNS: Readonly<Record<NetOrder, Column<DesignNetRow>>> = {
  name: { title: 'Net', widthRem: 4, cell: ({ name }) => name },
  gain: {
    title: 'Gain',
    hint: 'The setup slack that removing its crosstalk would win, added up over the endpoints that are short of it. An estimate: other nets keep their slowdown',
    widthRem: 4.7,
    cell: ({ gainPs }) => (gainPs > 0 ? formatTime(gainPs) : '–'),
    cellHint: ({ worstGainPs }) => `The worst slack would win ${formatTime(worstGainPs)}`,
  },
  slowdown: {
    title: 'Slowdown',
    hint: 'The most that its own aggressors delay it, at any receiver',
    widthRem: 5,
    cell: ({ slowdownPs }) => formatTimeChange(slowdownPs),
  },
  speedup: {
    title: 'Speedup',
    hint: 'The most that its own aggressors hurry it, at any receiver',
    widthRem: 4.7,
    optional: true,
    cell: ({ speedupPs }) => formatTimeChange(speedupPs),
  },
  glitch: {
    title: 'Glitch',
    hint: 'The largest glitch, held low or held high, as a share of the supply',
    widthRem: 3.4,
    cell: ({ glitch }) => formatPercent(glitch),
  },
  margin: {
    title: 'Margin',
    hint: 'How much higher the coupled glitch could be, at its width, before a receiver lets it through, as a share of the supply. A * marks a port or an unknown pin, assumed to pass 30%',
    widthRem: 3.9,
    cell: ({ glitchMargin, marginAt }) =>
      `${marginAt.basis === 'assumed' ? '*' : ''}${formatPercent(glitchMargin).replace('-', '−')}`,
    isBad: ({ glitchMargin }) => glitchMargin < 0,
  },
  slack: {
    title: 'Slack',
    hint: 'Setup slack, with crosstalk, of the worst path through it',
    widthRem: 4.7,
    cell: ({ slackPs }) => (slackPs === null ? '–' : formatTime(slackPs)),
    isBad: ({ slackPs }) => slackPs !== null && slackPs < 0,
  },
};

const ORDERS = Object.keys(COLUMNS) as NetOrder[];

const AGGRESSOR_COLUMNS: readonly (Column<AggressorRow> & { readonly order?: AggressorOrder })[] = [
  { title: 'Aggressor', widthRem: 5, cell: ({ name }) => name },
  {
    order: 'cost',
    title: 'Slack cost',
    hint: 'Its share of the setup slack that crosstalk costs, added up over its victims and their endpoints',
    widthRem: 5.4,
    cell: ({ costPs }) => (costPs > 0 ? formatTime(costPs) : '–'),
  },
  {
    order: 'slowdown',
    title: 'Slowdown',
    hint: 'Its share of each victim’s worst slowdown, added up',
    widthRem: 5.4,
    cell: ({ slowdownPs }) => formatTimeChange(slowdownPs),
  },
  { order: 'victims', title: 'Victims', widthRem: 4, cell: ({ victims }) => String(victims) },
  { title: 'Chief victim', widthRem: 7, cell: ({ chief }) => chief.victim, cellHint: ({ chief }) => chief.victim },
];

const ROLES = [
  { value: 'victims', label: 'Victims', hint: 'Nets by what crosstalk does to them' },
  { value: 'aggressors', label: 'Aggressors', hint: 'Nets by the harm that they do to all their victims' },
] as const;

const LIMITS = [
  { value: '', label: 'Any slack' },
  { value: '0', label: 'Failing' },
  ...[20, 50, 100, 200, 500, 1000].map((ps) => ({ value: String(ps), label: `Slack < ${ps} ps` })),
];

/** Rows are fetched in blocks of this many, with one to spare on either side of those in sight. */
const BLOCK = 8;

function useRange(): [from: number, to: number, show: (first: number, last: number) => void] {
  const [from, setFrom] = useState(0);
  const [to, setTo] = useState(2 * BLOCK);
  const show = useCallback((first: number, last: number): void => {
    setFrom(Math.max(0, Math.floor(first / BLOCK) - 1) * BLOCK);
    setTo((Math.floor(last / BLOCK) + 2) * BLOCK);
  }, []);
  return [from, to, show];
}

/** Takes the drawing's place for a routed design: its nets, most important first, and the chosen one's cluster. */
export default function NetsPanel(): ReactElement {
  const [search, setSearch] = useState('');
  const [role, setRole] = useChoice<(typeof ROLES)[number]['value']>('nets.role', 'victims', ['victims', 'aggressors']);
  const [limit, setLimit] = useChoice<string>(
    'nets.slack',
    '',
    LIMITS.map(({ value }) => value),
  );
  const List = role === 'victims' ? Victims : Aggressors;
  const controls = (
    <>
      <Segmented label="Rank" value={role} options={ROLES} onChange={setRole} />
      <Select label="Victims’ setup slack" value={limit} options={LIMITS} onChange={setLimit} />
      <NetSearch value={search} onChange={setSearch} />
    </>
  );
  return (
    <div className="extraction design-nets">
      <Panel title="Nets" controls={controls}>
        <List search={search} slackBelow={limit === '' ? null : Number(limit)} />
      </Panel>
      <ClusterPicture />
    </div>
  );
}

interface ListProps {
  readonly search: string;
  readonly slackBelow: number | null;
}

function Victims({ search, slackBelow }: ListProps): ReactElement {
  const [order, setOrder] = useChoice<NetOrder>('nets.order', 'gain', ORDERS);
  const [from, to, showRange] = useRange();
  const { data: answer, problem } = useQuery('designNets', search, order, from, to, slackBelow);
  const first = useWorkspace(({ scenario }) => FIRST_NETS.get(scenario));
  const data = answer ?? (first?.order === order && search === '' && slackBelow === null ? first : answer);
  const columns = ORDERS.map((key) => ({ ...COLUMNS[key], sorted: key === order, onSort: () => setOrder(key) }));
  const corner = useCornerName();
  const goal = data?.goalPs ? `setup passes, so gains count up to a slack of ${formatTime(data.goalPs)} · ` : '';
  const note =
    data?.order === order
      ? `${countOf(data.total, 'net')}${corner ? ` in ${corner}` : ''} · ${goal}${data.model}`
      : `Ranking by ${order}…`;
  const empty =
    slackBelow === null ? undefined : `No ${search && 'such '}net has a setup slack under ${slackBelow} ps.`;
  return (
    <>
      <NetList columns={columns} page={data} search={search} empty={empty} onRange={showRange} />
      <p className="nets-note">{problem ?? note}</p>
    </>
  );
}

function Aggressors({ search, slackBelow }: ListProps): ReactElement {
  const [order, setOrder] = useChoice<AggressorOrder>('nets.harm', 'cost', ['cost', 'slowdown', 'victims']);
  const [from, to, showRange] = useRange();
  const { data, problem, pending } = useQuery('designAggressors', search, order, from, to, slackBelow);
  const corner = useCornerName();
  if (!data)
    return (
      <EmptyState>{problem ?? 'Sharing out each victim’s slowdown… A slack limit makes this quicker.'}</EmptyState>
    );
  const columns = AGGRESSOR_COLUMNS.map(({ order: own, ...column }) =>
    own ? { ...column, sorted: own === order, onSort: () => setOrder(own) } : column,
  );
  return (
    <>
      <NetList
        columns={columns}
        page={data}
        search={search}
        empty={`No ${search && 'such '}net slows a victim${slackBelow === null ? '' : ` with a slack under ${slackBelow} ps`}.`}
        onRange={showRange}
        onChoose={({ name, chief }) => openCase(chief, name)}
      />
      <p className="nets-note">
        {pending ? 'Ranking…' : `${countOf(data.total, 'aggressor')}${corner ? ` in ${corner}` : ''} · ${data.model}`}
      </p>
    </>
  );
}
