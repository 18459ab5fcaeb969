export const CORNER_QUERIES = {};
