import type { ReactElement } from 'react';
import { countOf, formatTime } from '../../../formats/text/display';
import type { DifferenceSummary } from '../../../service/design-fixpoints';
import { Button, Select } from '../../kit/controls/controls';
import { shortName } from '../../kit/plot';
import { useSlowQuery } from '../../state/worker/useQuery';
import { setAnalysis, setVictim, useWorkspace } from '../../state/workspace';

const MOST_OFFERED = 200;
const DISCRETE_MODEL = 'switch-factor';

function slackWords({ slacks }: DifferenceSummary): string {
  const [least = null, greatest = null] = [slacks?.least.worstSetupSlackPs, slacks?.greatest.worstSetupSlackPs];
  if (least === null || greatest === null) return '';
  const [from, to] = [least, greatest].map(formatTime);
  return from === to ? ` Setup slack is ${from} in both.` : ` Setup slack: ${from} and ${to}.`;
}

/** Where a whole design's two fixpoints differ. */
export function DesignDifferences(): ReactElement {
  const { data } = useSlowQuery('fixpointGroups');
  return <p className="design-differences">{data && wordsOf(data)}</p>;
}

function wordsOf(summary: DifferenceSummary): string {
  const { groups, differing } = summary;
  const nets = countOf(differing.length, 'net');
  if (groups.length > 0) return `Least and greatest differ on ${nets}.${slackWords(summary)}`;
  if (differing.length === 0) return 'The least and the greatest agree on every net of the design.';
  return `The two runs end up to ${formatTime(differing[0].gapPs)} apart, on ${nets}.`;
}

/** Choosing a group makes its chief net the victim. */
export function GroupPicker({ group }: { readonly group: number }): ReactElement | null {
  const groups = useSlowQuery('fixpointGroups').data?.groups;
  const model = useWorkspace(({ scenario }) => scenario.analysis.model);
  if (!groups) return null;
  if (groups.length === 0) {
    return model === DISCRETE_MODEL ? null : (
      <Button onClick={() => setAnalysis({ model: DISCRETE_MODEL })}>Try switch factors</Button>
    );
  }
  const options = groups
    .map(({ nets, gapPs }, k) => ({
      value: String(k),
      label: `Group ${k + 1} of ${groups.length}: ${shortName(nets[0], 12)}`,
      hint: `${countOf(nets.length, 'net')} that choose independently of the other groups, up to ${formatTime(gapPs)} apart`,
    }))
    .filter((_, k) => k < MOST_OFFERED || k === group);
  return (
    <Select
      label="Group of nets"
      value={String(group)}
      options={options}
      onChange={(k) => setVictim(groups[Number(k)].nets[0])}
    />
  );
}
