import { useState, type ReactElement } from 'react';
import { countOf } from '../../formats/display';
import { useResults } from '../store/results';
import { Panel } from '../ui/Panel';
import { ClusterPicture } from './ClusterPicture';
import { NetList } from './NetList';
import './extraction.css';

/** Takes the drawing's place for an imported circuit: its nets, and a picture of the chosen one's cluster. */
export default function ExtractionPanel(): ReactElement {
  const netCount = useResults((state) => state.exploration?.netCount ?? 0);
  const [search, setSearch] = useState('');
  const searchBox = (
    <input
      className="text-input"
      type="search"
      aria-label="Search nets"
      placeholder="Search nets"
      value={search}
      onChange={(event) => setSearch(event.target.value)}
    />
  );
  return (
    <div className="extraction">
      <Panel title="Nets" note={countOf(netCount, 'net')} controls={searchBox}>
        <NetList search={search} />
      </Panel>
      <ClusterPicture />
    </div>
  );
}
