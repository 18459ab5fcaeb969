/** The page names a hand-in NAME.hand-in.json. A course's site adds to the name, and may drop its punctuation. */
export const HAND_IN_NAME = /hand[-_ ]?in[^/]*\.json$/i;
