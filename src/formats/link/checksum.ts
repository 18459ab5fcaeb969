/** FNV-1a over UTF-16 units, in base 36. It detects accidents only. Links and autosaves hold it, so it never changes. */
export function checksum(text: string): string {
  let hash = 0x811c9dc5;
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
  return (hash >>> 0).toString(36);
}
