import { create } from 'zustand';

/** The paper whose card is open, an empty string for the list of papers, or null. `?paper=ID` opens one. */
export const useOpenPaper = create<string | null>(() => new URLSearchParams(location.search).get('paper'));

export function openPaper(id = ''): void {
  useOpenPaper.setState(id, true);
}
