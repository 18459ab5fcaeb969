import type { ReactElement } from 'react';
import { countOf, formatTime } from '../../../formats/text/display';
import type { DifferenceSummary } from '../../../service/fixpoints/groups';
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
  return from === to ? ` Setup slack is ${from} in both.` : ` Setup slack falls from ${from} to ${to}.`;
}

/** Where a whole design's two fixpoints differ. Choosing a group makes its chief net the victim. */
export function DesignGroups({ group }: { readonly group: number }): ReactElement {
  const { data } = useSlowQuery('fixpointGroups');
  const model = useWorkspace(({ scenario }) => scenario.analysis.model);
  if (!data) return <div className="design-groups" />;
  const { groups, differing } = data;
  if (groups.length === 0) {
    return (
      <div className="design-groups">
        <span>
          {differing.length === 0
            ? 'The least and the greatest agree on every net of the design.'
            : `The two runs end up to ${formatTime(differing[0].gapPs)} apart, on ${countOf(differing.length, 'net')}.`}
        </span>
        {model !== DISCRETE_MODEL && (
          <Button onClick={() => setAnalysis({ model: DISCRETE_MODEL })}>Try switch factors</Button>
        )}
      </div>
    );
  }
  const options = groups
    .map(({ nets, gapPs }, k) => ({
      value: String(k),
      label: `Group ${k + 1}: ${shortName(nets[0], 14)} +${nets.length - 1}, ${formatTime(gapPs)}`,
    }))
    .filter((_, k) => k < MOST_OFFERED || k === group);
  return (
    <div className="design-groups">
      <Select
        label="Group of nets"
        value={String(group)}
        options={options}
        onChange={(k) => setVictim(groups[Number(k)].nets[0])}
      />
      <span>
        Least and greatest differ on {countOf(differing.length, 'net')}, from{' '}
        {countOf(groups.length, 'independent group')}.{slackWords(data)}
      </span>
    </div>
  );
}
