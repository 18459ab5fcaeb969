/** How many net colours the theme has. Later indices start over. */
export const PALETTE_SIZE = 11;
